"""A layer's rows with their tonnes and grades, to be summed for any bench, period or phase."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from ...model.build.building import build_blocks
from ...model.common.errors import InputError
from ...model.common.feedback import Feedback
from ...model.common.language import tr
from ...model.data.blocks import NO_BLOCK
from ...model.data.grid import Grid
from ...model.data.scenario import WASTE, Scenario
from ...model.data.table import Table
from ..changes.comparison import change_labels
from ..common.rows import row_shares
from .weighing import weighing
from .workings import Grade


@dataclass(frozen=True)
class View:
    """A part of a layer. None stands for all."""

    toe: float | None = None
    period: int | None = None
    earlier_too: bool = True
    phase: int | None = None


@dataclass(frozen=True)
class Line:
    label: str
    amount: float  # tonnes, or blocks where tonnes are unknown
    grades: tuple[float, ...]  # NaN where there is nothing
    is_total: bool = False


@dataclass(frozen=True, eq=False)
class Tally:
    """Of the rows that are in a block."""

    grid: Grid
    cells: np.ndarray  # (rows, 3)
    toes: np.ndarray  # (rows,)
    weights: np.ndarray  # (rows,)
    in_tonnes: bool
    grades: tuple[Grade, ...]
    periods: np.ndarray  # (plans, rows) from 1; 0 for never. A comparison has two plans.
    phase: np.ndarray  # (rows,) 0 for none
    parts: tuple[tuple[str, np.ndarray], ...]  # a label and (rows,) bool; the last is the whole

    def lines(self, view: View) -> list[Line]:
        shown = np.ones(len(self.weights), dtype=bool)
        if view.toe is not None:
            shown &= np.abs(self.toes - view.toe) < self.grid.size[2] / 2
        if view.period is not None:
            first = 1 if view.earlier_too else view.period
            shown &= ((self.periods >= first) & (self.periods <= view.period)).any(axis=0)
        if view.phase is not None:
            shown &= self.phase == view.phase
        lines = [self._line(label, shown & rows) for label, rows in self.parts]
        return [*lines[:-1], replace(lines[-1], is_total=True)]

    def _line(self, label: str, rows: np.ndarray) -> Line:
        weights = self.weights[rows]
        amount = float(weights.sum())
        grades = (
            weights @ each.values[rows] / amount if amount else np.nan for each in self.grades
        )
        return Line(label, amount, tuple(map(float, grades)))


def read_tally(
    table: Table,
    scenario: Scenario | None,
    feedback: Feedback,
    period_fields: tuple[str, ...] = (),
    phase_field: str = "",
    grade_field: str | None = None,
) -> Tally:
    """A period that is no number counts as none: it is for the check to complain of it."""
    scales = weighing(table, scenario, feedback, grade_field=grade_field)
    model, _ = build_blocks(table, scales.scenario, feedback)
    rows = np.flatnonzero(model.row_block != NO_BLOCK)
    block = model.row_block[rows]
    cells = np.rint(model.row_grid.cells_at(model.row_points[rows])).astype(np.int64)
    by_row = table.find("bench_toe") is None
    periods = np.array([_counted(table, field)[rows] for field in period_fields or ("",)])
    phase = _counted(table, phase_field)[rows]
    grades = tuple(Grade(label, model.fields[name][block]) for label, name in scales.grades)
    if period_fields:
        mined = periods.any(axis=0)
        parts = [*_mined(table, rows, mined, scenario)]
        if len(period_fields) == 1 and (left := (phase > 0) & ~mined).any():
            parts.append((tr("Left in phases"), left))
            parts.append((tr("Total"), mined | left))
    else:
        parts = [*_unscheduled(table, rows, phase * (grade_field is None), grades)]
    return Tally(
        model.row_grid,
        cells,
        model.row_grid.toes(cells[:, 2]) if by_row else table.numbers("bench_toe")[rows],
        model.tonnes[block] * row_shares(model)[rows],
        scales.in_tonnes,
        grades,
        periods,
        phase,
        tuple(parts),
    )


def _counted(table: Table, field: str) -> np.ndarray:
    """(rows,) whole numbers from 1; 0 for anything else."""
    if not field or table.find(field) is None:
        return np.zeros(len(table), np.int64)
    try:
        numbers = table.numbers(field)
    except InputError:
        numbers = np.array([float(text) if text.isdecimal() else 0 for text in table.texts(field)])
    usable = (numbers >= 1) & (numbers < 2**31) & (numbers == np.floor(numbers))
    return np.where(usable, numbers, 0).astype(np.int64)


def _mined(
    table: Table, rows: np.ndarray, mined: np.ndarray, scenario: Scenario | None
) -> Iterator[tuple[str, np.ndarray]]:
    if table.find("change") and table.find("period_change"):
        change = table.texts("change")[rows]
        for name, label in change_labels().items():
            if (changed := change == name).any():
                yield label, changed
        yield tr("In either pit"), mined
        return
    if table.find("destination"):
        typed = table.texts("destination")[rows]
        spelt = {name.casefold(): name for name in (scenario.destinations if scenario else ())}
        sent: dict[str, np.ndarray] = {}
        for text in sorted(set(typed[mined])):
            name = spelt.get(text.casefold(), text or WASTE)
            sent[name] = sent.get(name, False) | (mined & (typed == text))
        order = dict.fromkeys([*spelt.values(), *sent])
        yield from ((name, sent[name]) for name in order if name in sent and name != WASTE)
        yield tr("Waste"), sent.get(WASTE, np.zeros(len(rows), dtype=bool))
    yield tr("Mined"), mined


def _unscheduled(
    table: Table, rows: np.ndarray, phase: np.ndarray, grades: tuple[Grade, ...]
) -> Iterator[tuple[str, np.ndarray]]:
    label, shown = tr("All blocks"), np.ones(len(rows), dtype=bool)
    if table.find("in_pit"):
        label, shown = tr("In the pit"), np.isin(table.texts("in_pit")[rows], ("1", "True", "true"))
    elif table.find("shell"):
        label, shown = tr("In the shells"), _counted(table, "shell")[rows] > 0
    elif phase.any():
        label, shown = tr("In phases"), phase > 0
    if grades:
        yield tr("With a grade"), shown & (grades[0].values > 0)
    yield label, shown
