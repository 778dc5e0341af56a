"""Where a drawing takes its tonnes, grades and phases from, with a scenario or without one."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

from ...model.common.errors import InputError
from ...model.common.feedback import Feedback
from ...model.common.language import tr
from ...model.data.scenario import BlockSettings, Metal, Mining, Scenario, Slope
from ...model.data.table import Table

_TONNES = ("tonnes", "tonnage", "tonne", "tons", "ton", "toneladas", "tonelaje", "tonelagem")
_GRADES = ("grade", "ley", "teor", "cu", "au", "ag", "fe", "zn", "pb", "ni", "mo")


@dataclass(frozen=True)
class Weighing:
    scenario: Scenario  # one that builds the blocks with these fields; it may price nothing
    in_tonnes: bool  # if not, a whole block weighs one
    grades: tuple[tuple[str, str], ...]  # label and field; the chosen one is first


def weighing(
    table: Table,
    scenario: Scenario | None,
    feedback: Feedback,
    tonnes_field: str | None = None,
    grade_field: str | None = None,
) -> Weighing:
    """A field that is named wins over the scenario, and the scenario over a usual name."""
    in_tonnes = True
    if scenario is None:
        scenario = bare_scenario()
        if tonnes_field is None and (tonnes_field := next(_usual(table, _TONNES), None)):
            feedback.info(
                tr('With no scenario, tonnes are from field "{field}".', field=tonnes_field)
            )
        in_tonnes = tonnes_field is not None
    scenario = replace(scenario, phases=None)  # a drawing shows phases; it does not check them
    if not in_tonnes:
        feedback.warn(
            tr(
                "{source} carries no scenario and has no field called tonnes, so its tonnes are "
                "unknown. Give the scenario file to have them.",
                source=table.source,
            )
        )
    if tonnes_field is not None:
        blocks = replace(scenario.blocks, tonnes=tonnes_field, density=None)
        scenario = replace(scenario, blocks=blocks)

    grades = [(f"{metal.name} ({metal.grade_unit})", metal.grade) for metal in scenario.metals]
    fields = [grade_field] if grade_field else [] if grades else list(_usual(table, _GRADES))
    for field in reversed(fields):
        same = [grade for grade in grades if table.find(grade[1]) == table.find(field)]
        if not same:
            same = [(field, field)]
            scenario = replace(scenario, metals=(*scenario.metals, _unpriced(field)))
        grades = [same[0], *(grade for grade in grades if grade != same[0])]
    return Weighing(scenario, in_tonnes, tuple(grades))


def bare_scenario() -> Scenario:
    """For a layer without one: the grid is detected, and a block weighs one."""
    blocks = BlockSettings(tonnes=1.0, missing="negative")
    return Scenario(1, 0.0, Slope(), Mining(), (), (), blocks)


def phase_field(scenario: Scenario | None) -> str:
    """The field that a layer's phases are in, if it has any."""
    rules = None if scenario is None else scenario.phases
    return "phase" if rules is None or rules.field is None else rules.field


def _usual(table: Table, names: tuple[str, ...]) -> Iterator[str]:
    """The fields with one of these names that hold numbers."""
    for field in filter(None, map(table.find, names)):
        try:
            table.numbers(field)
        except InputError:
            continue
        yield field


def _unpriced(field: str) -> Metal:
    """In the unit that allows the largest numbers, since the field's own is unknown."""
    return Metal(field, field, "ppm", (0.0,), "t")
