"""Two checked schedules of one block model, row against row."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ...model.build.filling import earlier_fill
from ...model.common.errors import InputError
from ...model.common.language import tr
from ...model.data.blocks import NO_BLOCK, NO_PHASE
from ...model.data.grid import Grid
from ...model.data.schedule import NEVER
from ...model.data.table import Table
from ..common.columns import Columns, texts, whole_numbers
from ..common.rows import PHASE_FIELD, RowResults, row_shares
from ..plan import Check

CHANGES = ("earlier", "later", "added", "dropped", "destination", "phase", "same")
"""The values of the field `change`. A row takes the first that is true of it."""

_UNMATCHED = -1
_STEPS_A_CELL = 1920  # no usual sub-block's centroid falls halfway between two of them
_SAME_PLACE = 0.02  # of a cell: coordinates are rounded in files
_OF_ONE_PLAN = ("fid", "period", "destination", PHASE_FIELD, "cash_flow", "workable")


def change_labels() -> dict[str, str]:
    """What the other plan does with a block."""
    labels = (
        tr("Mined earlier"),
        tr("Mined later"),
        tr("Added to the pit"),
        tr("Dropped from the pit"),
        tr("Sent elsewhere"),
        tr("In another phase"),
        tr("Unchanged"),
    )
    return dict(zip(CHANGES, labels, strict=True))


def npv_sentence(first: str, other: str, difference: float) -> str:
    facts = {"first": first, "other": other, "amount": abs(difference)}
    if round(difference) > 0:
        return tr('The NPV of "{other}" is {amount:,.0f} above that of "{first}".', **facts)
    if round(difference) < 0:
        return tr('The NPV of "{other}" is {amount:,.0f} below that of "{first}".', **facts)
    return tr('"{first}" and "{other}" have the same NPV.', first=first, other=other)


@dataclass(frozen=True)
class Side:
    """One of the plans. Its arrays are by row, with one more entry that stands for no row."""

    name: str
    table: Table
    check: Check

    @cached_property
    def fill(self) -> np.ndarray:
        """(rows,) bool"""
        return earlier_fill(self.table, self.check.scenario.blocks)

    @cached_property
    def period(self) -> np.ndarray:
        return self._by_row(self.check.evaluation.schedule.period, NEVER)

    @cached_property
    def destination(self) -> np.ndarray:
        names = texts([*self.check.scenario.destinations, None])
        return names[self._by_row(self.check.evaluation.schedule.destination, NEVER)]

    @cached_property
    def phase(self) -> np.ndarray | None:
        phase = self.check.evaluation.schedule.phase
        return None if phase is None else self._by_row(phase, NO_PHASE)

    @cached_property
    def tonnes(self) -> np.ndarray:
        return self._divided(self.check.model.tonnes)

    @cached_property
    def cash(self) -> np.ndarray:
        ledger, cash = self.check.evaluation.ledger, np.zeros(len(self.check.model))
        cash[ledger.blocks[ledger.mined]] = ledger.cash[ledger.mined]
        return self._divided(cash)

    def _by_row(self, by_block: np.ndarray, none: float) -> np.ndarray:
        block = np.append(self.check.model.row_block, NO_BLOCK)
        return np.where(block == NO_BLOCK, none, by_block[block])

    def _divided(self, by_block: np.ndarray) -> np.ndarray:
        return self._by_row(by_block, 0.0) * np.append(row_shares(self.check.model), 0.0)


@dataclass(frozen=True)
class Comparison:
    """Its entries are the first plan's rows, then the fill that only the other plan has."""

    first: Side
    other: Side
    mine: np.ndarray  # (entries,) the row in the first plan, or _UNMATCHED
    theirs: np.ndarray  # (entries,) likewise in the other

    @property
    def npv_difference(self) -> float:
        return float(self.other.check.npv - self.first.check.npv)

    @cached_property
    def periods(self) -> tuple[np.ndarray, np.ndarray]:
        """(entries,) in each plan, from 0; NEVER where it is not mined."""
        return self.first.period[self.mine], self.other.period[self.theirs]

    @cached_property
    def tonnes(self) -> np.ndarray:
        """(entries,) as the first plan weighs them, unless only the other mines them."""
        added = self.periods[0] == NEVER
        return np.where(added, self.other.tonnes[self.theirs], self.first.tonnes[self.mine])

    @cached_property
    def change(self) -> np.ndarray:
        """(entries,) one of CHANGES; None where neither plan mines the row."""
        (before, after), first, other = self.periods, self.first, self.other
        both = (before != NEVER) & (after != NEVER)
        rephased = np.zeros(len(both), dtype=bool)
        if first.phase is not None and other.phase is not None:
            rephased = first.phase[self.mine] != other.phase[self.theirs]
        tests = [
            both & (after < before),
            both & (after > before),
            (before == NEVER) & (after != NEVER),
            (before != NEVER) & (after == NEVER),
            both & (first.destination[self.mine] != other.destination[self.theirs]),
            both & rephased,
            both,
        ]
        return texts([*CHANGES, None])[np.select(tests, range(len(tests)), -1)]

    @property
    def rows(self) -> RowResults:
        columns, count = self._columns(), len(self.first.table)
        fill = self.theirs[count:]
        return RowResults(
            {name: column[:count] for name, column in columns.items()},
            self.other.check.model.row_points[fill],
            {name: column[count:] for name, column in columns.items()},
            {name: numbers[fill] for name, _, numbers in self._fields()} if len(fill) else {},
        )

    def differing_grades(self) -> Iterator[tuple[str, int]]:
        """Each grade field that the two layers disagree on, and in how many rows."""
        metals = (*self.first.check.scenario.metals, *self.other.check.scenario.metals)
        grades = {self.first.table.find(metal.grade) for metal in metals}
        own = np.flatnonzero(~self.first.fill)
        for name, mine, theirs in self._fields(grades):
            alike = np.isclose(mine[own], theirs[self.theirs[own]], rtol=1e-4, equal_nan=True)
            if not alike.all():
                yield name, int((~alike).sum())

    def _columns(self) -> Columns:
        (before, after), other = self.periods, self.other
        phase = {}
        if other.phase is not None:
            numbers = other.phase[self.theirs]
            phase["other_phase"] = whole_numbers(numbers, numbers == NO_PHASE)
        gain = other.cash[self.theirs] - self.first.cash[self.mine]
        return {
            "change": self.change,
            "period_change": whole_numbers(after - before, (before == NEVER) | (after == NEVER)),
            "other_period": whole_numbers(after + 1, after == NEVER),
            "other_destination": other.destination[self.theirs],
            **phase,
            "cash_flow_change": np.where((before == NEVER) & (after == NEVER), np.nan, gain),
        }

    def _fields(
        self, wanted: set[str | None] | None = None
    ) -> Iterator[tuple[str, np.ndarray, np.ndarray]]:
        """The model's numeric fields that both layers have."""
        mine, theirs = self.first.table, self.other.table
        for name in mine.names:
            if name.casefold() not in _OF_ONE_PLAN and (wanted is None or name in wanted):
                with suppress(InputError):
                    yield name, mine.numbers(name), theirs.numbers(name)


def compare(first: Side, other: Side) -> Comparison:
    """Rows are paired by where they are, in whatever order they come."""
    grid = first.check.model.row_grid
    places = [_places(side, grid) for side in (first, other)]
    own, others = (
        _in_order(cells, np.flatnonzero(~side.fill))
        for cells, side in zip(places, (first, other), strict=True)
    )
    _refuse_other_model(first, other, places[0][own], places[1][others], own)
    theirs = np.full(len(first.table), _UNMATCHED, np.int64)
    theirs[own] = others

    def fill_by_cell(side: Side, cells: np.ndarray) -> dict[tuple[float, ...], int]:
        rows = np.flatnonzero(side.fill)
        return dict(zip(map(tuple, np.rint(cells[rows]).tolist()), rows.tolist(), strict=True))

    left = fill_by_cell(other, places[1])
    for cell, row in fill_by_cell(first, places[0]).items():
        theirs[row] = left.pop(cell, _UNMATCHED)
    mine = np.append(np.arange(len(theirs), dtype=np.int64), np.full(len(left), _UNMATCHED))
    return Comparison(first, other, mine, np.append(theirs, np.array([*left.values()], np.int64)))


def _places(side: Side, grid: Grid) -> np.ndarray:
    return np.nan_to_num(grid.cells_at(side.check.model.row_points))


def _in_order(places: np.ndarray, rows: np.ndarray) -> np.ndarray:
    """By cell, and sub-blocks by their place in it."""
    fine, cells = np.rint(places[rows] * _STEPS_A_CELL), np.rint(places[rows])
    return rows[np.lexsort((*fine.T, *cells.T))]


def _refuse_other_model(
    first: Side, other: Side, mine: np.ndarray, theirs: np.ndarray, rows: np.ndarray
) -> None:
    advice = tr("Choose two schedules of one block model, with no filter or selection.")
    if len(mine) != len(theirs):
        fault = tr(
            "{first} has {count:,} blocks, and {other} has {other_count:,}.",
            first=first.table.source,
            other=other.table.source,
            count=len(mine),
            other_count=len(theirs),
        )
        raise InputError(f"{fault} {advice}")
    if (apart := (np.abs(mine - theirs) > _SAME_PLACE).any(axis=1)).any():
        fault = tr(
            "The blocks of {first} and {other} are not in the same places, from {where} of the "
            "first.",
            first=first.table.source,
            other=other.table.source,
            where=first.table.where(int(rows[apart.argmax()])),
        )
        raise InputError(f"{fault} {advice}")
