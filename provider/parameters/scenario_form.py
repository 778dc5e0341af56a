"""What is typed into Define scenario, as a Scenario. The scenario's own check judges the values."""

import re
from collections.abc import Callable, Mapping
from typing import Any

from ...solver.formats.scenario.scenario_file import scenario_from_mapping
from ...solver.formats.scenario.values import ScenarioError
from ...solver.model.common.errors import InputError
from ...solver.model.common.language import parameter_name, tr
from ...solver.model.data.scenario import Scenario
from .form_cells import (
    Section,
    add_once,
    as_typed,
    block_filter,
    by_block,
    by_field,
    entries,
    missing_codes,
    named_rows,
    numbers,
    one_number,
    read_in,
    table_rows,
)

_KEYS: dict[str, tuple[str, str, Callable[[Any], Any]]] = {
    "PERIODS": ("schedule", "periods", as_typed),
    "DISCOUNT_RATE": ("schedule", "discount_rate", as_typed),
    "DISCOUNT_FIRST_PERIOD": ("schedule", "discount_first_period", as_typed),
    "TONNES": ("blocks", "tonnes", by_block),
    "DENSITY": ("blocks", "density", by_block),
    "DENSITY_UNIT": ("blocks", "density_unit", as_typed),
    "X_FIELD": ("blocks", "x", as_typed),
    "Y_FIELD": ("blocks", "y", as_typed),
    "Z_FIELD": ("blocks", "z", as_typed),
    "INDICES": ("blocks", "indices", as_typed),
    "SIZE": ("blocks", "size", numbers),
    "ROTATION": ("blocks", "rotation", as_typed),
    "LENGTH_UNIT": ("blocks", "length_unit", as_typed),
    "SUB_SIZE": ("blocks", "sub_size", entries),
    "REBLOCK": ("blocks", "reblock", numbers),
    "MISSING": ("blocks", "missing", missing_codes),
    "SKIP_OFF_GRID": ("blocks", "off_grid", lambda skip: "skip" if skip else "error"),
    "FILL_DENSITY": ("blocks", "fill_density", as_typed),
    "SLOPE_ANGLE": ("slope", "angle", by_block),
    "SLOPE_PATTERN": ("slope", "pattern", as_typed),
    "BENCHES": ("slope", "benches", as_typed),
    "ZONE_FIELD": ("slope", "zone", as_typed),
    "MINING_COST": ("mining", "cost", by_block),
    "MINING_CAPACITY": ("mining", "capacity", numbers),
    "WASTE_VALUE_FIELD": ("mining", "value", as_typed),
    "HAUL_COST": ("mining", "haul_cost", as_typed),
    "HAUL_LEVEL": ("mining", "haul_level", as_typed),
    "MAX_SINKING": ("mining", "max_sinking", as_typed),
    "MIN_WIDTH": ("mining", "min_width", as_typed),
    "ORE_LOSS": ("mining", "ore_loss", by_block),
    "DILUTION": ("mining", "dilution", by_block),
    "CLASS_FIELD": ("blocks", "class", as_typed),
    "YEARS": ("schedule", "years", numbers),
    "PHASE_COUNT": ("phases", "count", as_typed),
    "PHASE_FIELD": ("phases", "field", as_typed),
    "MAX_BENCHES": ("phases", "max_benches", as_typed),
    "MAX_ACTIVE": ("phases", "max_active", as_typed),
    "MIN_LEAD": ("phases", "min_lead", as_typed),
    "MAX_LEAD": ("phases", "max_lead", as_typed),
    "INITIAL_CAPITAL": ("finance", "initial_capital", one_number),
    "FIXED_COST": ("finance", "fixed_cost", numbers),
    "CAPITAL": ("finance", "capital", numbers),
    "CLOSURE_COST": ("finance", "closure_cost", one_number),
    "TAX_RATE": ("finance", "tax_rate", as_typed),
    "DEPRECIATION": ("finance", "depreciation", as_typed),
}
_METAL: dict[str, Callable[[str], Any]] = {
    "grade": as_typed,
    "grade_unit": as_typed,
    "price": numbers,
    "price_per": as_typed,
    "refining_cost": numbers,
    "capacity": numbers,
}
_PLANT: dict[str, Callable[[str], Any]] = {
    "cost": by_block,
    "recovery": as_typed,
    "capacity": numbers,
    "minimum": numbers,
    "value": as_typed,
}
_METAL_TERMS: dict[str, Callable[[str], Any]] = {"payable": one_number, "royalty": one_number}
_PLANT_RULES: dict[str, Callable[[str], Any]] = {"accepts": block_filter, "cutoff": by_field}
_STOCKPILE: dict[str, Callable[[str], Any]] = {
    "plant": as_typed,
    "cost": one_number,
    "capacity": numbers,
    "reclaim": numbers,
    "accepts": block_filter,
    "opening": by_field,
}
_LIMIT: dict[str, Callable[[str], Any]] = {
    "amount": by_block,
    "to": entries,
    "where": block_filter,
    "minimum": numbers,
    "capacity": numbers,
    "total": one_number,
}


def scenario_from_form(form: Mapping[str, Any]) -> Scenario:
    """`form` has the parameters that are given; a table is its cells, row after row."""
    _check_complete(form)
    mapping: dict[str, Section] = {"slope": {}}
    for parameter, (section, key, read) in _KEYS.items():
        value = form.get(parameter, "")
        if (value := value.strip() if isinstance(value, str) else value) != "":
            mapping.setdefault(section, {})[key] = read_in(parameter, read, value)
    mapping["metals"] = named_rows("METALS", form, _METAL)
    mapping["plants"] = plants = named_rows("PLANTS", form, _PLANT)
    for plant in plants.values():
        if "recovery" in plant:
            plant["recovery"] = read_in("PLANTS", _recoveries, plant["recovery"], mapping["metals"])
    for parameter, sections, keys in (
        ("METAL_TERMS", mapping["metals"], _METAL_TERMS),
        ("PLANT_RULES", plants, _PLANT_RULES),
    ):
        for name, given in named_rows(parameter, form, keys).items():
            sections[_spelt(parameter, name, sections)].update(given)
    _add_blends(form, plants)
    curves = _add_curves(form, plants, mapping["metals"])
    mapping["stockpiles"] = named_rows("STOCKPILES", form, _STOCKPILE)
    mapping["limits"] = named_rows("LIMITS", form, _LIMIT)
    _add_walls(form, mapping["slope"])
    try:
        return scenario_from_mapping(mapping)
    except ScenarioError as error:
        parameter = "RECOVERY_CURVES" if error.key in curves else _parameter_of(error.key)
        raise InputError(f"{parameter_name(parameter)} → {error}".removeprefix(" → ")) from None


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
        r"plants\..*\.(accepts|cutoff)": "PLANT_RULES",
        r"metals\..*\.(payable|royalty)$": "METAL_TERMS",
        "stockpiles": "STOCKPILES",
        "limits": "LIMITS",
        "phases": "PHASE_COUNT / PHASE_FIELD",
        "plants": "PLANTS",
        "metals": "METALS",
        r"slope\.": "WALLS",
    }
    return next((table for start, table in tables.items() if re.match(start, key)), "")


def _recoveries(text: str, metals: Section) -> Section:
    if "=" not in text:
        return dict.fromkeys(metals, by_block(text))
    recoveries: Section = {}
    for entry in entries(text):
        metal, _, share = entry.rpartition("=")
        if not metal or "=" in metal[1:]:
            raise InputError(
                tr('Write the recoveries "{value}" in this way: cu=88; au=65', value=text)
            )
        add_once(recoveries, metal.strip(), by_block(share.strip()))
    return recoveries


def _spelt(parameter: str, name: str, sections: Section) -> str:
    """A metal's or a plant's name as its own row has it."""
    for own in sections:
        if own.casefold() == name.casefold():
            return own
    raise InputError(
        tr(
            '{parameter}: there is no "{name}". Use one of: {options}.',
            parameter=parameter,
            name=name,
            options=", ".join(sections),
        )
    )


def _add_curves(form: Mapping[str, Any], plants: Section, metals: Section) -> set[str]:
    """A curve replaces the plant's own recovery of that metal. Returns the curves' keys."""
    curves: dict[tuple[str, str], list[Any]] = {}
    for plant, metal, *point in table_rows("RECOVERY_CURVES", form, 4):
        names = _spelt("RECOVERY_CURVES", plant, plants), _spelt("RECOVERY_CURVES", metal, metals)
        curves.setdefault(names, []).append(
            [read_in("RECOVERY_CURVES", one_number, x) for x in point]
        )
    for (plant, metal), curve in curves.items():
        given = plants[plant].get("recovery", {}).items()
        others = {name: share for name, share in given if name.casefold() != metal.casefold()}
        plants[plant]["recovery"] = others | {metal: curve}
    return {f"plants.{plant}.recovery.{metal}" for plant, metal in curves}


def _add_blends(form: Mapping[str, Any], plants: Section) -> None:
    for plant, field, *limits in table_rows("BLENDS", form, 4):
        blend = plants[_spelt("BLENDS", plant, plants)].setdefault("blend", {})
        read_in(
            "BLENDS",
            add_once,
            blend,
            field,
            [read_in("BLENDS", one_number, limit) for limit in limits],
        )


def _add_walls(form: Mapping[str, Any], slope: Section) -> None:
    for zone, bearing, angle in table_rows("WALLS", form, 3):
        wall = slope.setdefault("zones", {}).setdefault(zone, {}) if zone else slope
        if bearing:
            pair = [read_in("WALLS", one_number, text) for text in (bearing, angle)]
            wall.setdefault("by_azimuth", []).append(pair)
        elif "angle" in wall:
            raise InputError(
                tr("WALLS: one wall has two angles. Give each a bearing, or remove one.")
            )
        else:
            wall["angle"] = read_in("WALLS", by_block, angle)
