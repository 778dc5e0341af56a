"""Solve a MineLib instance, and check the answer against the files' own numbers."""

import math
import os
from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from .formats.minelib.instance import FORBIDDEN_BELOW, Instance
from .formats.minelib.problem_files import MineLib, read_minelib
from .model.common.errors import SchedulerError
from .model.common.feedback import Feedback, Stage
from .model.common.language import tr
from .model.data.schedule import NEVER, Schedule, Settings, Solution

_ROUNDING = 1e-9  # of the sum of a constraint's terms without their signs


@dataclass(frozen=True)
class MineLibResult:
    minelib: MineLib
    solution: Solution  # its schedule is in the file's numbering

    def columns(self) -> dict[str, np.ndarray]:
        """The layer's fields, a row a block id. Periods count from 1, as on every layer."""
        schedule, values = self.solution.schedule, self.minelib.instance.values
        blocks, stays = np.arange(len(values)), schedule.period == NEVER
        destinations = schedule.destination.astype(str).astype(object)
        destinations[stays] = None
        return {
            "block": blocks,
            **dict(zip("xyz", self.minelib.cells.T, strict=True)),
            "period": np.ma.masked_array(schedule.period + 1, stays),
            "destination": destinations,
            "bench_toe": self.minelib.cells[:, 2] - 0.5,
            "cash_flow": np.where(stays, np.nan, values[blocks, schedule.destination]),
        }


def run_minelib(
    path: str | os.PathLike[str], settings: Settings, feedback: Feedback
) -> MineLibResult:
    minelib = read_minelib(path, feedback)
    problem = minelib.problem
    feedback.info(
        tr(
            "{source}: {kind} with {blocks:,} blocks and {arcs:,} precedences. Periods: "
            "{periods}. Destinations: {destinations}.",
            source=minelib.instance.source,
            kind=minelib.kind,
            blocks=problem.blocks,
            arcs=len(minelib.arcs.needs),
            periods=problem.periods,
            destinations=problem.destinations,
        )
    )
    found = _solve(minelib, settings, Stage(feedback, 0.03, 1))
    schedule = minelib.by_file_id(found.schedule)
    npv, faults = check_minelib(minelib, schedule)
    if not faults and not math.isclose(npv, found.npv, rel_tol=1e-7, abs_tol=1e-6):
        faults = [tr("It is worth {npv:,.2f}, not {claimed:,.2f}.", npv=npv, claimed=found.npv)]
    if faults:
        raise SchedulerError(
            tr(
                "The schedule failed its check, so nothing was written. This is a fault in Pit "
                "Scheduler; please report it. {faults}",
                faults=" ".join(faults[:5]),
            )
        )
    return MineLibResult(minelib, replace(found, schedule=schedule))


def _solve(minelib: MineLib, settings: Settings, feedback: Feedback) -> Solution:
    if minelib.kind != "UPIT":
        from .methods.solve import solve

        return solve(minelib.problem, settings, feedback)
    from .methods.closure.pit import ultimate_pit

    values = minelib.problem.values[0, :, 0]
    pit = ultimate_pit(values, minelib.problem.precedence, feedback)
    first = np.where(pit, 0, NEVER).astype(np.int32)
    value = float(values[pit].sum())
    return Solution(Schedule(first, first), value, value, None)  # the pit is exact


def check_minelib(minelib: MineLib, schedule: Schedule) -> tuple[float, list[str]]:
    """The NPV and the broken rules of a schedule in the file's numbering.

    It reads the instance as it was written, never the problem that the methods were given.
    """
    instance, arcs = minelib.instance, minelib.arcs
    mined = np.flatnonzero(schedule.period != NEVER)
    when, where = schedule.period[mined], schedule.destination[mined]
    outside = (
        (when < 0) | (when >= instance.periods) | (where < 0) | (where >= instance.values.shape[1])
    )
    if outside.any():
        return math.nan, [
            tr(
                "Block {block} has a period or destination that does not exist.",
                block=mined[outside][0],
            )
        ]
    values = instance.values[mined, where]
    faults = [
        tr("Block {block} goes to a forbidden destination.", block=block)
        for block in mined[values < FORBIDDEN_BELOW][:1]
    ]
    out = np.where(schedule.period == NEVER, instance.periods, schedule.period)
    faults += [
        tr(
            "Block {block} is mined before block {needed}, which it needs.",
            block=arcs.block[arc],
            needed=arcs.needs[arc],
        )
        for arc in np.flatnonzero(out[arcs.needs] > out[arcs.block])[:1]
    ]
    faults += _broken_constraints(instance, schedule)
    return float((values / (1 + instance.discount_rate) ** when).sum()), faults


def _broken_constraints(instance: Instance, schedule: Schedule) -> Iterator[str]:
    terms = instance.resources
    when = schedule.period[terms.block]
    taken = (when != NEVER) & (schedule.destination[terms.block] == terms.destination)
    rows = (terms.row * instance.periods + when)[taken]
    for row, total in _outside(rows, terms.amount[taken], terms.limits.reshape(-1, 2)):
        yield tr(
            "Resource {number} comes to {total:,.2f} in period {period}, outside its limits.",
            number=row // instance.periods,
            period=row % instance.periods,
            total=total,
        )
    terms = instance.generals
    taken = schedule.period[terms.block] == terms.period
    taken &= schedule.destination[terms.block] == terms.destination
    for row, total in _outside(terms.row[taken], terms.amount[taken], terms.limits):
        yield tr(
            "General side constraint {number} comes to {total:,.2f}, outside its limits.",
            number=row,
            total=total,
        )


def _outside(rows: np.ndarray, amounts: np.ndarray, limits: np.ndarray) -> list[tuple[int, float]]:
    totals = np.bincount(rows, amounts, len(limits))
    slack = _ROUNDING * np.bincount(rows, np.abs(amounts), len(limits))
    broken = (totals < limits[:, 0] - slack) | (totals > limits[:, 1] + slack)
    return [(int(row), float(totals[row])) for row in np.flatnonzero(broken)]
