"""The benches, periods and phases of a layer, and the condition that picks some of them."""

from collections.abc import Iterable
from contextlib import suppress
from dataclasses import dataclass

import numpy as np
from qgis.core import QgsAggregateCalculator, QgsExpression, QgsMapLayer, QgsVectorLayer

from ...solver.model.common.errors import InputError
from ...solver.model.data.grid import Grid
from ...solver.model.data.scenario import Scenario
from ...solver.results.maps.weighing import phase_field
from ..layers.stored import read_stored
from ..styles.results import elevation_expression
from ..styles.symbols import find_field, whole_values

_PERIOD_FIELDS = ("period", "period_middle", "period_early", "period_late")
_TOE_TOLERANCE = 0.001  # map units; a format that stores text rounds an elevation


@dataclass(frozen=True)
class Benches:
    level: str = ""  # an expression: a row's toe, or else its elevation
    toes: tuple[float, ...] = ()  # from the first mined to the last, top down
    height: float = 2 * _TOE_TOLERANCE  # over which the level of a bench's rows ranges


@dataclass(frozen=True)
class Steps:
    benches: Benches
    period_field: str
    life: int  # the last period; 0 for a layer of phases alone
    phase_field: str
    phases: tuple[int, ...]

    def condition(
        self, toe: float | None, period: int | None, earlier_too: bool, phase: int | None
    ) -> str:
        """Plain comparisons, which QGIS hands to the GeoPackage instead of testing each row."""
        parts = []
        if toe is not None:
            level, low = self.benches.level, toe - _TOE_TOLERANCE
            parts += [f"{level} > {low}", f"{level} < {low + self.benches.height}"]
        if period is not None:
            column = QgsExpression.quotedColumnRef(self.period_field)
            parts.append(f"{column} {'<=' if earlier_too else '='} {period}")
        if phase is not None:
            parts.append(f"{QgsExpression.quotedColumnRef(self.phase_field)} = {phase}")
        return " AND ".join(parts)


def is_steppable(layer: QgsMapLayer | None) -> bool:
    if not (isinstance(layer, QgsVectorLayer) and layer.isSpatial()):
        return False
    has_toes = find_field(layer, "bench_toe") is not None
    if has_toes and any(find_field(layer, name) for name in _PERIOD_FIELDS):
        return True
    grid, scenario = _carried(layer)
    return (has_toes or grid is not None) and find_field(layer, phase_field(scenario)) is not None


def read_steps(layer: QgsVectorLayer) -> Steps:
    """A study's layer steps by the period that it is coloured by, else by its middle one."""
    grid, scenario = _carried(layer)
    phases = find_field(layer, phase_field(scenario)) or ""
    fields = [field for name in _PERIOD_FIELDS if (field := find_field(layer, name))]
    drawn = getattr(layer.renderer(), "classAttribute", str)()
    periods = drawn if drawn in fields else next(iter(fields), "")
    dug = [find_field(layer, "mined_share") or next(iter(fields), ""), phases]
    in_pit = " OR ".join(
        f"try(to_real({QgsExpression.quotedColumnRef(field)})) > 0" for field in dug if field
    )
    return Steps(
        _benches(layer, in_pit, grid, scenario),
        periods,
        max(whole_values(layer, periods), default=0),
        phases,
        tuple(whole_values(layer, phases)),
    )


def _carried(layer: QgsVectorLayer) -> tuple[Grid | None, Scenario | None]:
    """The algorithms say what is wrong with a damaged record; the dock does without it."""
    try:
        stored = read_stored(layer)
        return stored.grid, stored.scenario()
    except InputError:
        return None, None


def _benches(
    layer: QgsVectorLayer, in_pit: str, grid: Grid | None, scenario: Scenario | None
) -> Benches:
    """From `bench_toe`. A layer of phases alone has none, and its grid tells the benches."""
    level = elevation_expression(layer, scenario.blocks if scenario else None)
    if level is None:
        return Benches()
    chosen = QgsAggregateCalculator.AggregateParameters()
    chosen.filter = in_pit
    ends = (QgsAggregateCalculator.Aggregate.Min, QgsAggregateCalculator.Aggregate.Max)
    span = _numbers([layer.aggregate(end, f"to_real({level})", chosen)[0] for end in ends])
    if span and (field := find_field(layer, "bench_toe")):
        toes = _numbers(layer.uniqueValues(layer.fields().lookupField(field)))
        return Benches(level, tuple(toe for toe in toes[::-1] if span[0] <= toe <= span[-1]))
    if not span or grid is None:
        return Benches()
    lowest, highest = (round((z - grid.origin[2]) / grid.size[2]) for z in (span[0], span[-1]))
    return Benches(
        level, tuple(grid.toes(np.arange(highest, lowest - 1, -1)).tolist()), grid.size[2]
    )


def _numbers(values: Iterable[object]) -> list[float]:
    """In rising order, without NULL. A CSV file's numbers come as text."""
    numbers = set()
    for value in values:
        if isinstance(value, int | float | str):
            with suppress(ValueError):
                numbers.add(float(value))
    return sorted(numbers)
