"""The benches, periods and phases of a layer, and the condition that picks some of them."""

from collections.abc import Iterable
from contextlib import suppress
from dataclasses import dataclass, replace

import numpy as np
from qgis.core import (
    QgsAggregateCalculator,
    QgsExpression,
    QgsGraduatedSymbolRenderer,
    QgsMapLayer,
    QgsVectorLayer,
)

from ...solver.model.common.errors import InputError
from ...solver.model.data.grid import Grid
from ...solver.model.data.scenario import Scenario
from ...solver.results.maps.tallies import Tally, View
from ...solver.results.maps.weighing import phase_field
from ..layers.layer_kinds import is_comparison
from ..layers.stored import read_stored
from ..styles.painter import elevation_expression
from ..styles.symbols import find_field, unique_values, whole_values

_PERIOD_FIELDS = ("period", "period_middle", "period_early", "period_late")
_TOE_TOLERANCE = 0.001  # map units; a format that stores text rounds an elevation
_TOE_DECIMALS = 4
_MOST_SCANNED = 100_000  # rows whose geometry is read while the window waits


@dataclass(frozen=True)
class Benches:
    level: str = ""  # an expression: a row's toe, or else its elevation
    toes: tuple[float, ...] = ()  # from the first mined to the last, top down
    height: float = 2 * _TOE_TOLERANCE  # over which the level of a bench's rows ranges

    def around(self, toe: float | None) -> list[float]:
        """The toes, and this one too if it is of a bench above or below them."""
        if toe is None or not self.toes:
            return [*self.toes]
        spacing = min(-np.diff(self.toes), default=0.0)
        benches = (toe - self.toes[0]) / spacing if spacing else 0.0
        fits = abs(benches - round(benches)) < 0.01
        return sorted({*self.toes, *([toe] if fits else [])}, reverse=True)


@dataclass(frozen=True)
class Steps:
    benches: Benches
    period_fields: tuple[str, ...]  # two where plans are compared
    life: int  # the last period; 0 for a layer of phases alone
    phase_field: str
    phases: tuple[int, ...]
    grade_field: str | None = None  # that a block model is coloured by
    by_phase: bool = False  # it is coloured by phase, or has no periods

    def with_benches_of(self, tally: Tally) -> "Steps":
        """For a large layer without toes, whose benches are known only once it has been read."""
        if self.benches.toes or not self.benches.level:
            return self
        toes = np.unique(tally.toes[tally.parts[-1][1]].round(_TOE_DECIMALS))[::-1]
        return replace(self, benches=replace(self.benches, toes=tuple(toes.tolist())))

    def condition(self, view: View) -> str:
        """Plain comparisons, which QGIS hands to the GeoPackage instead of testing each row."""
        parts, toe, period, phase = [], view.toe, view.period, view.phase
        if toe is not None:
            level, low = self.benches.level, toe - _TOE_TOLERANCE
            parts += [f"{level} > {low}", f"{level} < {low + self.benches.height}"]
        if period is not None:
            columns = map(QgsExpression.quotedColumnRef, self.period_fields)
            tests = (f"{column} {'<=' if view.earlier_too else '='} {period}" for column in columns)
            parts.append(f"({' OR '.join(tests)})")
        if phase is not None:
            parts.append(f"{QgsExpression.quotedColumnRef(self.phase_field)} = {phase}")
        return " AND ".join(parts)


NO_STEPS = Steps(Benches(), (), 0, "", ())


def is_steppable(layer: QgsMapLayer | None) -> bool:
    if not (isinstance(layer, QgsVectorLayer) and layer.isSpatial()):
        return False
    has_toes = find_field(layer, "bench_toe") is not None
    if has_toes and any(find_field(layer, name) for name in _PERIOD_FIELDS):
        return True
    grid, scenario = _carried(layer)
    return grid is not None or (has_toes and find_field(layer, phase_field(scenario)) is not None)


def read_steps(layer: QgsVectorLayer) -> Steps:
    """A study's layer steps by the period that it is coloured by, else by its middle one."""
    grid, scenario = _carried(layer)
    phases = find_field(layer, phase_field(scenario)) or ""
    fields = [field for name in _PERIOD_FIELDS if (field := find_field(layer, name))]
    drawn = getattr(layer.renderer(), "classAttribute", str)()
    periods = [drawn] if drawn in fields else fields[:1]
    dug = [find_field(layer, "mined_share") or next(iter(fields), ""), phases]
    if is_comparison(layer):
        periods = dug = [find_field(layer, name) or name for name in ("period", "other_period")]
    is_graded = isinstance(layer.renderer(), QgsGraduatedSymbolRenderer) and not periods
    if is_graded:
        dug = []
    in_pit = " OR ".join(
        f"try(to_real({QgsExpression.quotedColumnRef(field)})) > 0" for field in dug if field
    )
    return Steps(
        _benches(layer, in_pit, grid, scenario),
        tuple(periods),
        max((each for field in periods for each in whole_values(layer, field)), default=0),
        phases,
        tuple(whole_values(layer, phases)),
        find_field(layer, drawn) if is_graded else None,
        bool(phases) and (drawn == phases or not periods),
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
    """From `bench_toe`. A block model has none, and its grid tells the benches."""
    level = elevation_expression(layer, scenario.blocks if scenario else None)
    if level is None:
        return Benches()
    if grid is not None and not find_field(layer, "bench_toe") and len(layer) > _MOST_SCANNED:
        return Benches(level, (), grid.size[2])
    chosen = QgsAggregateCalculator.AggregateParameters()
    chosen.filter = in_pit
    ends = (QgsAggregateCalculator.Aggregate.Min, QgsAggregateCalculator.Aggregate.Max)
    span = _numbers([layer.aggregate(end, f"to_real({level})", chosen)[0] for end in ends])
    if span and (field := find_field(layer, "bench_toe")):
        toes = _numbers(unique_values(layer, field))
        mined = (round(toe, _TOE_DECIMALS) for toe in toes[::-1] if span[0] <= toe <= span[-1])
        return Benches(level, tuple(mined))
    if not span or grid is None:
        return Benches()
    lowest, highest = (round((z - grid.origin[2]) / grid.size[2]) for z in (span[0], span[-1]))
    levels = np.arange(highest, lowest - 1, -1)
    return Benches(level, tuple(grid.toes(levels).round(_TOE_DECIMALS).tolist()), grid.size[2])


def _numbers(values: Iterable[object]) -> list[float]:
    """In rising order, without NULL. A CSV file's numbers come as text."""
    numbers = set()
    for value in values:
        if isinstance(value, int | float | str):
            with suppress(ValueError):
                numbers.add(float(value))
    return sorted(numbers)
