"""The benches and periods of a result layer, and the condition that picks some of them."""

from collections.abc import Iterable
from contextlib import suppress
from dataclasses import dataclass

from qgis.core import QgsAggregateCalculator, QgsExpression, QgsMapLayer, QgsVectorLayer

from ..styles.symbols import find_field

_PERIOD_FIELDS = ("period", "period_middle", "period_early", "period_late")
_TOE_TOLERANCE = 0.001  # map units; a format that stores text rounds an elevation


@dataclass(frozen=True)
class Steps:
    toe_field: str
    period_field: str
    toes: tuple[float, ...]  # of the benches from the first mined to the last, top down
    life: int  # the last period

    def condition(self, toe: float | None, period: int | None, earlier_too: bool) -> str:
        """Plain comparisons, which QGIS hands to the GeoPackage instead of testing each row."""
        parts = []
        if toe is not None:
            column = QgsExpression.quotedColumnRef(self.toe_field)
            parts += [f"{column} > {toe - _TOE_TOLERANCE}", f"{column} < {toe + _TOE_TOLERANCE}"]
        if period is not None:
            column = QgsExpression.quotedColumnRef(self.period_field)
            parts.append(f"{column} {'<=' if earlier_too else '='} {period}")
        return " AND ".join(parts)


def is_steppable(layer: QgsMapLayer | None) -> bool:
    return (
        isinstance(layer, QgsVectorLayer)
        and layer.isSpatial()
        and find_field(layer, "bench_toe") is not None
        and any(find_field(layer, name) for name in _PERIOD_FIELDS)
    )


def read_steps(layer: QgsVectorLayer) -> Steps:
    """A study's layer steps by the period that it is coloured by, else by its middle one."""
    toe_field = find_field(layer, "bench_toe") or "bench_toe"
    fields = [field for name in _PERIOD_FIELDS if (field := find_field(layer, name))]
    drawn = getattr(layer.renderer(), "classAttribute", str)()
    period_field = drawn if drawn in fields else fields[0]

    mined = QgsAggregateCalculator.AggregateParameters()
    mined.filter = (
        f"{QgsExpression.quotedColumnRef(find_field(layer, 'mined_share') or fields[0])} > 0"
    )
    ends = (QgsAggregateCalculator.Aggregate.Min, QgsAggregateCalculator.Aggregate.Max)
    span = _numbers([layer.aggregate(end, toe_field, mined)[0] for end in ends])
    toes = _numbers(layer.uniqueValues(layer.fields().lookupField(toe_field)))
    periods = _numbers(layer.uniqueValues(layer.fields().lookupField(period_field)))
    return Steps(
        toe_field,
        period_field,
        tuple(toe for toe in reversed(toes) if span and span[0] <= toe <= span[-1]),
        int(max(periods, default=0)),
    )


def _numbers(values: Iterable[object]) -> list[float]:
    """In rising order, without NULL. A CSV file's numbers come as text."""
    numbers = set()
    for value in values:
        if isinstance(value, int | float | str):
            with suppress(ValueError):
                numbers.add(float(value))
    return sorted(numbers)
