"""The plugin's own check of a schedule. It shares no logic with the search."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ...model.common.feedback import Feedback
from ...model.common.language import tr
from ...model.data.blocks import BlockModel
from ...model.data.scenario import Scenario
from ...model.data.schedule import NEVER, Schedule
from ...model.slopes.precedence import cones
from ..common.figures import apart, spans
from .ledger import Ledger, book
from .limits import Kind, Limit, measure_limits
from .walls import column_undercuts, cuts, undercuts


@dataclass(frozen=True)
class Violation:
    """One rule that is broken, and the blocks that break it."""

    key: str  # the scenario's key, or the field at fault; not translated
    summary: str  # a sentence on all of it
    periods: np.ndarray  # (count,) the period of each breach, from 0; NEVER where it has none
    blocks: np.ndarray  # (offenders,) none where the fault is that nothing was mined
    causes: np.ndarray | None = None  # (offenders,) the block in the way of each, if there is one

    @property
    def count(self) -> int:
        return len(self.periods)


@dataclass(frozen=True)
class Evaluation:
    """What a schedule is worth under a scenario, and which of its rules it breaks."""

    schedule: Schedule
    ledger: Ledger
    limits: tuple[Limit, ...]
    sinking: np.ndarray | None  # (periods,) the most blocks out of one column; with `max_sinking`
    violations: tuple[Violation, ...]

    @property
    def npv(self) -> float:
        return self.ledger.npv

    @property
    def violation_count(self) -> int:
        """A limit counts once a period, sinking once a column and period, the rest once a block."""
        return sum(violation.count for violation in self.violations)


def evaluate(
    model: BlockModel, scenario: Scenario, schedule: Schedule, feedback: Feedback
) -> Evaluation:
    """Value a schedule and hold it against every rule of a scenario, its own or another.

    Blocks in a period past the scenario's last break a rule, and count as never mined.
    """
    violations = []
    late = schedule.period >= scenario.periods
    if late.any():
        summary = tr(
            "Blocks mined after the last period, {last}, and so left out of the NPV: {count:,}.",
            last=scenario.periods,
            count=int(late.sum()),
        )
        blocks = np.flatnonzero(late)
        violations.append(
            Violation("schedule.periods", summary, np.full(len(blocks), NEVER), blocks)
        )
        schedule = Schedule(
            np.where(late, NEVER, schedule.period), np.where(late, NEVER, schedule.destination)
        )

    ledger = book(model, scenario, schedule)
    limits = measure_limits(model, scenario, ledger)
    violations += _ground_violations(model, scenario, schedule, feedback)
    sinking = None
    if scenario.mining.max_sinking is not None:
        sinking, too_fast = _sinking(model, ledger, scenario.mining.max_sinking)
        violations += too_fast
    for limit in limits:
        violations += _limit_violations(limit, ledger)
    return Evaluation(schedule, ledger, limits, sinking, tuple(violations))


def carried(schedule: Schedule, source: BlockModel, target: BlockModel) -> Schedule:
    """A schedule moved to another model of the same rows, such as one with more waste filled in.

    Each block follows the one that holds its centre, and is never mined where there is none.
    """
    if source.grid == target.grid and np.array_equal(source.cells, target.cells):
        return schedule
    cells = np.floor(source.grid.cells_at(target.grid.centres(target.cells)) + 0.5 + 1e-6)
    shape = source.cells.max(axis=0) + 1
    inside = ((cells >= 0) & (cells < shape)).all(axis=1)
    have = np.ravel_multi_index(tuple(source.cells.T), shape)
    want = np.ravel_multi_index(tuple(cells.astype(np.int64).T), shape, mode="clip")
    order = np.argsort(have)
    block = order[np.minimum(np.searchsorted(have, want, sorter=order), len(have) - 1)]
    found = inside & (have[block] == want)
    return Schedule(
        np.where(found, schedule.period[block], NEVER),
        np.where(found, schedule.destination[block], NEVER),
    )


def reasons(violation: Violation, model: BlockModel, schedule: Schedule) -> list[str]:
    """Why each of a violation's blocks offends."""
    if violation.causes is None:
        return [violation.summary] * len(violation.blocks)
    causes, which = np.unique(violation.causes, return_inverse=True)
    said = []
    for centre, period in zip(
        model.grid.centres(model.cells[causes]).round(2).tolist(),
        schedule.period[causes].tolist(),
        strict=True,
    ):
        place = "({:.12g}, {:.12g}, {:.12g})".format(*centre)
        said.append(
            tr("It lies under the block at {place}, which is never mined.", place=place)
            if period == NEVER
            else tr(
                "It lies under the block at {place}, which is not mined until period {period}.",
                place=place,
                period=period + 1,
            )
        )
    return [said[cause] for cause in which.tolist()]


def _ground_violations(
    model: BlockModel, scenario: Scenario, schedule: Schedule, feedback: Feedback
) -> Iterator[Violation]:
    def periods_of(blocks: np.ndarray) -> str:
        return spans(np.unique(schedule.period[blocks]) + 1)

    early, causes = undercuts(model, cones(model, scenario), schedule, feedback)
    if len(early):
        summary = tr(
            "Blocks mined before one that the slope needs out first: {count:,} (period {periods}).",
            count=len(early),
            periods=periods_of(early),
        )
        yield Violation("slope", summary, schedule.period[early], early, causes)

    if scenario.mining.max_sinking is not None:
        under, causes = column_undercuts(model, schedule)
        unreported = ~np.isin(under, early)
        under, causes = under[unreported], causes[unreported]
        if len(under):
            summary = tr(
                "Blocks mined before the next one up their column: {count:,} (period {periods}).",
                count=len(under),
                periods=periods_of(under),
            )
            yield Violation("mining.max_sinking", summary, schedule.period[under], under, causes)

    barred = np.flatnonzero(model.kept_out & (schedule.period != NEVER))
    if len(barred):
        summary = tr(
            "Blocks mined in a keep-out area: {count:,} (period {periods}).",
            count=len(barred),
            periods=periods_of(barred),
        )
        yield Violation("keep_out", summary, schedule.period[barred], barred)

    fed = np.flatnonzero(model.filled & (schedule.destination > 0))
    if len(fed):
        summary = tr(
            "Blocks of filled-in waste, whose grades are unknown, sent to a plant: {count:,} "
            "(period {periods}).",
            count=len(fed),
            periods=periods_of(fed),
        )
        yield Violation("blocks.fill_density", summary, schedule.period[fed], fed)


def _sinking(model: BlockModel, ledger: Ledger, most: int) -> tuple[np.ndarray, list[Violation]]:
    cut = cuts(model, ledger.blocks, ledger.period)
    depth = np.bincount(cut)[cut]
    deepest = np.zeros(len(ledger.discount), np.int64)
    np.maximum.at(deepest, ledger.period, depth)
    violations = []
    for period in np.flatnonzero(deepest > most):
        too_deep = (ledger.period == period) & (depth > most)
        columns = len(np.unique(cut[too_deep]))
        summary = tr(
            "Columns that sink by more than the limit of {most} in period {period}: {count:,}. "
            "The fastest sinks by {deepest} blocks.",
            most=most,
            period=period + 1,
            count=columns,
            deepest=deepest[period],
        )
        periods, blocks = np.full(columns, period), ledger.blocks[too_deep]
        violations.append(Violation("mining.max_sinking", summary, periods, blocks))
    return deepest, violations


def _limit_violations(limit: Limit, ledger: Ledger) -> Iterator[Violation]:
    for period in np.flatnonzero(limit.broken):
        level, bound = apart(limit.level[period], limit.bound[period])
        if limit.kind is not Kind.BLEND:
            level, bound = f"{level} {limit.unit}", f"{bound} {limit.unit}"
        facts = {"rule": limit.label, "period": period + 1, "level": level, "bound": bound}
        summary = (
            tr("{rule}, period {period}: {level} is above the limit of {bound}.", **facts)
            if limit.upper
            else tr("{rule}, period {period}: {level} is below the limit of {bound}.", **facts)
        )
        blocks = ledger.blocks[limit.draws & (ledger.period == period)]
        yield Violation(limit.key, summary, np.array([period]), blocks)
