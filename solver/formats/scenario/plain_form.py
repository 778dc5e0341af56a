"""The plain form: a few parameters that make a scenario, or override one."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from ...model.common.errors import InputError
from ...model.common.language import parameter_name, tr
from ...model.data.density import in_unit
from ...model.data.scenario import Scenario
from .scenario_file import scenario_from_mapping, scenario_to_mapping
from .values import ScenarioError

_METAL, _PLANT = "<metal>", "<plant>"
_KEYS = {
    "PERIODS": ("schedule", "periods"),
    "DISCOUNT_RATE": ("schedule", "discount_rate"),
    "SLOPE_ANGLE": ("slope", "angle"),
    "X_FIELD": ("blocks", "x"),
    "Y_FIELD": ("blocks", "y"),
    "Z_FIELD": ("blocks", "z"),
    "TONNES_FIELD": ("blocks", "tonnes"),
    "DENSITY": ("blocks", "density"),
    "GRADE_FIELD": ("metals", _METAL, "grade"),
    "GRADE_UNIT": ("metals", _METAL, "grade_unit"),
    "PRICE": ("metals", _METAL, "price"),
    "PRICE_PER": ("metals", _METAL, "price_per"),
    "REFINING_COST": ("metals", _METAL, "refining_cost"),
    "RECOVERY": ("plants", _PLANT, "recovery", _METAL),
    "MINING_COST": ("mining", "cost"),
    "PROCESSING_COST": ("plants", _PLANT, "cost"),
    "MINING_CAPACITY": ("mining", "capacity"),
    "PROCESSING_CAPACITY": ("plants", _PLANT, "capacity"),
    "REFINING_CAPACITY": ("metals", _METAL, "capacity"),
}
_REPLACES = {
    "SLOPE_ANGLE": ("pattern", "by_azimuth"),
    "TONNES_FIELD": ("density",),
    "DENSITY": ("tonnes",),
}
_NEEDED = (
    "PERIODS",
    "DISCOUNT_RATE",
    "SLOPE_ANGLE",
    "GRADE_FIELD",
    "GRADE_UNIT",
    "PRICE",
    "PRICE_PER",
    "RECOVERY",
    "MINING_COST",
    "PROCESSING_COST",
)


def apply_plain_form(scenario: Scenario | None, given: Mapping[str, object]) -> Scenario:
    """The scenario with each given parameter in its key's place.

    With no scenario, the plant is called "plant" and the metal is named after its grade field.
    """
    if scenario is not None and not given:
        return scenario
    if "TONNES_FIELD" in given and "DENSITY" in given:
        raise InputError(tr("TONNES_FIELD and DENSITY cannot both be given. Clear one."))
    mapping = _blank(given) if scenario is None else scenario_to_mapping(scenario)
    parameters = {}
    for parameter, value in given.items():
        *sections, key = path = [_part(part, parameter, mapping) for part in _KEYS[parameter]]
        section = mapping
        for name in sections:
            section = section.setdefault(name, {})
        for replaced in _REPLACES.get(parameter, ()):
            section.pop(replaced, None)
        section[key] = value
        if parameter == "DENSITY" and scenario and isinstance(value, int | float) and value > 0:
            section[key] = in_unit(value, scenario.blocks.density_unit)  # the form's is in t/m³
        parameters[".".join(path)] = parameter
    source = scenario.source if scenario else ""
    try:
        changed = scenario_from_mapping(mapping, source)
    except ScenarioError as error:
        if error.key not in parameters:
            raise
        # The file is not at fault, so it is not named.
        problem = str(error).removeprefix(f"{source}, ")
        raise InputError(f"{parameter_name(parameters[error.key])} → {problem}") from None
    return replace(changed, code_page=scenario.code_page) if scenario else changed


def _blank(given: Mapping[str, object]) -> dict[str, Any]:
    missing = [parameter for parameter in _NEEDED if parameter not in given]
    if "TONNES_FIELD" not in given and "DENSITY" not in given:
        missing.append("TONNES_FIELD / DENSITY")
    if missing:
        raise InputError(
            tr(
                "Choose a scenario file (SCENARIO), or fill in these parameters too: {parameters}.",
                parameters=", ".join(missing),
            )
        )
    return {"metals": {str(given["GRADE_FIELD"]).strip(): {}}, "plants": {"plant": {}}}


def _part(part: str, parameter: str, mapping: Mapping[str, Any]) -> str:
    """A part of a key, with the scenario's only metal or plant in place of its stand-in."""
    if part not in (_METAL, _PLANT):
        return part
    names = list(mapping.get("metals" if part == _METAL else "plants", {}))
    if len(names) == 1:
        return names[0]
    if not names:
        message = tr(
            "{parameter} does not apply, because the scenario has no metal. Clear it.",
            parameter=parameter,
        )
    elif part == _METAL:
        message = tr(
            "{parameter} could mean any of the metals {names}. Clear it, and set the value in the "
            "scenario file.",
            parameter=parameter,
            names=", ".join(names),
        )
    else:
        message = tr(
            "{parameter} could mean any of the plants {names}. Clear it, and set the value in the "
            "scenario file.",
            parameter=parameter,
            names=", ".join(names),
        )
    raise InputError(message)
