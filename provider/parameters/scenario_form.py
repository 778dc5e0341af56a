"""What is typed into Define scenario, as a Scenario. The scenario's own check judges the values."""

import re
from collections.abc import Callable, Iterator, Mapping
from typing import Any

from qgis.core import NULL

from ...solver.formats.common.columns import cell_text
from ...solver.formats.common.numerals import COMMA, POINT, Numerals, is_number
from ...solver.formats.scenario.scenario_file import scenario_from_mapping
from ...solver.formats.scenario.values import ScenarioError
from ...solver.model.common.errors import InputError
from ...solver.model.common.language import tr
from ...solver.model.data.scenario import Scenario
from . import refuse_point_in_thousands

Section = dict[str, Any]


def _two_ways(text: str) -> InputError:
    return InputError(
        tr(
            '"{value}" can be read in two ways. Write it with a decimal point and no thousands '
            "separator, and put semicolons between the entries of a list.",
            value=text,
        )
    )


def _number(text: str) -> float | str:
    """Text that is no number stays text, for the scenario's check to name."""
    if not is_number(text):
        return text
    refuse_point_in_thousands(text)
    numerals = Numerals([text])
    marks = numerals.marks()
    if "," in text and len(marks) > 1:
        raise _two_ways(text)
    return float(numerals.values(POINT if POINT in marks else COMMA)[0])


def _by_block(text: str) -> float | str:
    value = _number(text)
    if isinstance(value, str) and re.match(r"[-+$.]*\d", value):
        raise InputError(
            tr('"{value}" must be one number, with no unit, or the name of a field.', value=text)
        )
    return value


def _entries(text: str) -> list[str]:
    return [entry.strip() for entry in text.strip("[]").split(";") if entry.strip()]


def _numbers(text: str) -> list[float | str]:
    if re.search(r"\d\s+\d{3}(?!\d)", text):  # 100 200 is one number or two
        raise _two_ways(text)
    return [_number(part) for entry in _entries(text) for part in re.split(r",?\s+", entry)]


def _missing(text: str) -> Any:
    return text if text.isalpha() else _numbers(text)


def _same(value: Any) -> Any:
    return value


_KEYS: dict[str, tuple[str, str, Callable[[Any], Any]]] = {
    "PERIODS": ("schedule", "periods", _same),
    "DISCOUNT_RATE": ("schedule", "discount_rate", _same),
    "DISCOUNT_FIRST_PERIOD": ("schedule", "discount_first_period", _same),
    "TONNES": ("blocks", "tonnes", _by_block),
    "DENSITY": ("blocks", "density", _by_block),
    "DENSITY_UNIT": ("blocks", "density_unit", _same),
    "X_FIELD": ("blocks", "x", _same),
    "Y_FIELD": ("blocks", "y", _same),
    "Z_FIELD": ("blocks", "z", _same),
    "INDICES": ("blocks", "indices", _same),
    "SIZE": ("blocks", "size", _numbers),
    "ROTATION": ("blocks", "rotation", _same),
    "LENGTH_UNIT": ("blocks", "length_unit", _same),
    "SUB_SIZE": ("blocks", "sub_size", _entries),
    "REBLOCK": ("blocks", "reblock", _numbers),
    "MISSING": ("blocks", "missing", _missing),
    "SKIP_OFF_GRID": ("blocks", "off_grid", lambda skip: "skip" if skip else "error"),
    "FILL_DENSITY": ("blocks", "fill_density", _same),
    "SLOPE_ANGLE": ("slope", "angle", _by_block),
    "SLOPE_PATTERN": ("slope", "pattern", _same),
    "BENCHES": ("slope", "benches", _same),
    "ZONE_FIELD": ("slope", "zone", _same),
    "MINING_COST": ("mining", "cost", _by_block),
    "MINING_CAPACITY": ("mining", "capacity", _numbers),
    "WASTE_VALUE_FIELD": ("mining", "value", _same),
    "HAUL_COST": ("mining", "haul_cost", _same),
    "HAUL_LEVEL": ("mining", "haul_level", _same),
    "MAX_SINKING": ("mining", "max_sinking", _same),
    "MIN_WIDTH": ("mining", "min_width", _same),
}
_METAL: dict[str, Callable[[str], Any]] = {
    "grade": _same,
    "grade_unit": _same,
    "price": _numbers,
    "price_per": _same,
    "refining_cost": _numbers,
    "capacity": _numbers,
}
_PLANT: dict[str, Callable[[str], Any]] = {
    "cost": _by_block,
    "recovery": _same,
    "capacity": _numbers,
    "minimum": _numbers,
    "value": _same,
}


def scenario_from_form(form: Mapping[str, Any]) -> Scenario:
    """`form` has the parameters that are given; a table is its cells, row after row."""
    _check_complete(form)
    mapping: dict[str, Section] = {"slope": {}}
    for parameter, (section, key, read) in _KEYS.items():
        value = form.get(parameter, "")
        if (value := value.strip() if isinstance(value, str) else value) != "":
            mapping.setdefault(section, {})[key] = _at(parameter, read, value)
    mapping["metals"] = _named("METALS", form, _METAL)
    mapping["plants"] = plants = _named("PLANTS", form, _PLANT)
    for plant in plants.values():
        if "recovery" in plant:
            plant["recovery"] = _at("PLANTS", _recoveries, plant["recovery"], mapping["metals"])
    _add_blends(form, plants)
    _add_walls(form, mapping["slope"])
    try:
        return scenario_from_mapping(mapping)
    except ScenarioError as error:
        raise InputError(f"{_parameter_of(error.key)} → {error}".removeprefix(" → ")) from None


def _check_complete(form: Mapping[str, Any]) -> None:
    needed = (
        ("TONNES", "DENSITY"),
        ("SLOPE_ANGLE", "SLOPE_PATTERN", "WALLS"),
        ("MINING_COST", "WASTE_VALUE_FIELD"),
        ("PLANTS",),
    )
    if missing := [" / ".join(names) for names in needed if form.keys().isdisjoint(names)]:
        raise InputError(tr("Fill in these parameters: {names}.", names=", ".join(missing)))


def _parameter_of(key: str) -> str:
    for parameter, (section, name, _) in _KEYS.items():
        if key == f"{section}.{name}":
            return parameter
    tables = {
        r"plants\..*\.blend": "BLENDS",
        "plants": "PLANTS",
        "metals": "METALS",
        r"slope\.": "WALLS",
    }
    return next((table for start, table in tables.items() if re.match(start, key)), "")


def _at(parameter: str, read: Callable[..., Any], *typed: Any) -> Any:
    try:
        return read(*typed)
    except InputError as error:
        raise InputError(f"{parameter}: {error}") from None


def _rows(parameter: str, form: Mapping[str, Any], width: int) -> Iterator[list[str]]:
    cells = ["" if cell == NULL else cell_text(cell) for cell in form.get(parameter, ())]
    if len(cells) % width and any(cells):
        raise InputError(
            tr(
                "{parameter} has {count} cells, which do not make rows of {width}. Empty cells "
                "count too, and a list inside a cell takes semicolons.",
                parameter=parameter,
                count=len(cells),
                width=width,
            )
        )
    return filter(any, (cells[start : start + width] for start in range(0, len(cells), width)))


def _add(section: Section, name: str, value: Any) -> None:
    if not name:
        raise InputError(tr("A row has no name. Give it one, or remove the row."))
    if name in section:
        raise InputError(tr('"{name}" is given twice. Remove one.', name=name))
    section[name] = value


def _named(
    parameter: str, form: Mapping[str, Any], keys: Mapping[str, Callable[[str], Any]]
) -> Section:
    sections: Section = {}
    for name, *row in _rows(parameter, form, 1 + len(keys)):
        typed = zip(keys.items(), row, strict=True)
        given = {key: _at(parameter, read, cell) for (key, read), cell in typed if cell}
        _at(parameter, _add, sections, name, given)
    return sections


def _recoveries(text: str, metals: Section) -> Section:
    if "=" not in text:
        return dict.fromkeys(metals, _by_block(text))
    recoveries: Section = {}
    for entry in _entries(text):
        metal, _, share = entry.rpartition("=")
        if not metal or "=" in metal[1:]:
            raise InputError(
                tr('Write the recoveries "{value}" in this way: cu=88; au=65', value=text)
            )
        _add(recoveries, metal.strip(), _by_block(share.strip()))
    return recoveries


def _add_blends(form: Mapping[str, Any], plants: Section) -> None:
    by_name = {name.casefold(): plant for name, plant in plants.items()}
    for plant, field, *limits in _rows("BLENDS", form, 4):
        if plant.casefold() not in by_name:
            raise InputError(
                tr(
                    'BLENDS: there is no plant "{name}". The plants are: {plants}.',
                    name=plant,
                    plants=", ".join(plants),
                )
            )
        blend = by_name[plant.casefold()].setdefault("blend", {})
        _at("BLENDS", _add, blend, field, [_at("BLENDS", _number, limit) for limit in limits])


def _add_walls(form: Mapping[str, Any], slope: Section) -> None:
    for zone, bearing, angle in _rows("WALLS", form, 3):
        wall = slope.setdefault("zones", {}).setdefault(zone, {}) if zone else slope
        if bearing:
            pair = [_at("WALLS", _number, text) for text in (bearing, angle)]
            wall.setdefault("by_azimuth", []).append(pair)
        elif "angle" in wall:
            raise InputError(
                tr("WALLS: one wall has two angles. Give each a bearing, or remove one.")
            )
        else:
            wall["angle"] = _at("WALLS", _by_block, angle)
