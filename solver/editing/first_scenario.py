"""A scenario to start from. Prices, costs and slopes are never guessed: they are left empty."""

from typing import Any

from ..formats.scenario.keys import FORMAT
from ..model.common.language import tr
from ..model.data.density import is_rock
from ..model.detection.names import says_feet
from ..model.detection.usual_fields import DENSITY, TONNES, metal_fields, named, words_of
from .deposit import Deposit, Field

_CLASS = "class rescat resclass classification category categoria clase classe categ"
_PRECIOUS = ("au", "ag", "pt", "pd")
_IN_PER_CENT = ("cu", "fe", "zn", "pb", "ni", "li2o")  # in ppm, their ores would pass 100
_UNITS = {"%": "% pct perc percent", "g/t": "gpt gt", "ppm": "ppm"}


def first_scenario(deposit: Deposit) -> dict[str, Any]:
    numeric = {name: field for name, field in deposit.fields.items() if field.mean is not None}
    blocks: dict[str, Any] = {}
    if tonnes := named(numeric, TONNES):
        blocks["tonnes"] = tonnes
    elif density := named(numeric, DENSITY):
        blocks["density"] = density
        if is_rock(numeric[density].mean or 0, "kg/m3"):
            blocks["density_unit"] = "kg/m3"
    if resource_class := named(deposit.fields, _CLASS):
        blocks["class"] = resource_class
    if not deposit.length_unit and any(says_feet(name or "") for name in deposit.coordinates):
        blocks["length_unit"] = "ft"
    metals = {
        metal: _metal(metal, grade, numeric[grade])
        for metal, grade in metal_fields(numeric).items()
    }
    read = [tonnes or blocks.get("density"), *(metal["grade"] for metal in metals.values())]
    if codes := {code for name in read for code in deposit.field(name).codes}:
        blocks["missing"] = sorted(codes)
    values = {
        "format": FORMAT,
        "schedule": {"periods": 10, "discount_rate": 10},
        "blocks": blocks,
        "metals": metals or {tr("metal"): {}},
        "plants": {tr("mill"): {}},
    }
    return {name: section for name, section in values.items() if section}


def _metal(metal: str, grade: str, field: Field) -> dict[str, Any]:
    """Gold may be in g/t or oz/t, so its unit is left to the planner unless its name has it."""
    said = [unit for unit, words in _UNITS.items() if set(words.split()) & set(words_of(grade))]
    unit = said or (["%"] if metal in _IN_PER_CENT and (field.high or 0) <= 100 else [])
    price_per = "oz" if metal in _PRECIOUS else "t"
    return {"grade": grade, **({"grade_unit": unit[0]} if unit else {}), "price_per": price_per}
