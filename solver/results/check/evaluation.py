"""The plugin's own check of a schedule. It shares no logic with the search."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from ...model.common.feedback import Feedback
from ...model.common.language import tr
from ...model.data.blocks import NO_PHASE, BlockModel
from ...model.data.scenario import Scenario
from ...model.data.schedule import NEVER, Schedule
from ..common.figures import apart
from .cones import Cones, whole_cones
from .destinations import overdrawn_stocks, refused_blocks
from .ledger import Ledger, book
from .limits import Kind, Limit, measure_limits
from .phase_rules import PhaseUse, check_phases
from .violation import Violation, periods_of
from .walls import LAST, by_column, column_undercuts, lateness_of, undercuts


@dataclass(frozen=True)
class Evaluation:
    """What a schedule is worth under a scenario, and which of its rules it breaks."""

    schedule: Schedule  # as it is counted; it has a `phase` exactly where there is `[phases]`
    ledger: Ledger
    limits: tuple[Limit, ...]
    sinking: np.ndarray | None  # (periods,) the most blocks out of one column; with `max_sinking`
    violations: tuple[Violation, ...]
    phase_use: PhaseUse | None  # with `[phases]`

    @property
    def npv(self) -> float:
        return self.ledger.npv

    @property
    def violation_count(self) -> int:
        """Once for each block, period, column or bench that a rule is about."""
        return sum(violation.count for violation in self.violations)


def evaluate(
    model: BlockModel, scenario: Scenario, schedule: Schedule, feedback: Feedback
) -> Evaluation:
    """Value a schedule and hold it against every rule of a scenario, its own or another.

    Blocks in a period past the scenario's last break a rule, and count as never mined.
    """
    violations = [*_too_late(scenario, schedule)]
    # With phases, a block that weighs nothing is as an empty cell, whatever is said of it.
    present = model.tonnes > 0 if scenario.phases else np.ones(len(model), dtype=bool)
    counted = present & (schedule.period != NEVER) & (schedule.period < scenario.periods)
    phase = None
    if scenario.phases is not None:
        given = model.phase if scenario.phases.field else schedule.phase
        phase = np.where(present, NO_PHASE if given is None else given, NO_PHASE).astype(np.int32)
    schedule = replace(
        schedule,
        period=np.where(counted, schedule.period, NEVER),
        destination=np.where(counted, schedule.destination, NEVER),
        phase=phase,
    )

    ledger = book(model, scenario, schedule)
    limits = measure_limits(scenario, ledger)
    cones = whole_cones(model, scenario.slope)
    violations += _ground_violations(model, scenario, schedule, cones, present, feedback)
    violations += refused_blocks(model, scenario, schedule)
    sinking = phase_use = None
    if scenario.mining.max_sinking is not None:
        sinking, too_fast = _sinking(model, ledger, scenario.mining.max_sinking)
        violations += too_fast
    if scenario.phases is not None and phase is not None:
        phase_use, out_of_phase = check_phases(
            model, scenario.phases, schedule, phase, scenario.periods, cones, feedback
        )
        violations += out_of_phase
    violations += overdrawn_stocks(scenario, ledger)
    for limit in limits:
        violations += _limit_violations(limit, ledger, len(model))
    return Evaluation(schedule, ledger, limits, sinking, tuple(violations), phase_use)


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
        None if schedule.phase is None else np.where(found, schedule.phase[block], NO_PHASE),
        schedule.reclaimed,
    )


def _too_late(scenario: Scenario, schedule: Schedule) -> Iterator[Violation]:
    last = scenario.periods
    if len(blocks := np.flatnonzero(schedule.period >= last)):
        summary = tr(
            "Blocks mined after the last period, {last}, and so left out of the NPV: {count:,}.",
            last=last,
            count=len(blocks),
        )
        yield Violation("schedule.periods", summary, np.full(len(blocks), NEVER), blocks)
    if schedule.reclaimed is not None and (late := schedule.reclaimed[:, last:]).any():
        summary = tr(
            "{tonnes:,.0f} t is reclaimed after the last period, {last}, and so left out of the "
            "NPV.",
            tonnes=late.sum(),
            last=last,
        )
        yield Violation("schedule.periods", summary, np.full(np.count_nonzero(late), NEVER))


def _undercuts(
    model: BlockModel, lateness: np.ndarray, cones: Cones, present: np.ndarray, feedback: Feedback
) -> tuple[np.ndarray, np.ndarray]:
    """In a planner's own phases, a block needs only the rock of its phase and of earlier ones."""
    mined = lateness != LAST
    if model.phase is None or not mined.any():
        return undercuts(model, cones, lateness, mined, present, feedback)
    order = np.where(model.phase == NO_PHASE, LAST, model.phase)
    found = [
        undercuts(
            model, cones, lateness, mined & (order == own), present & (order <= own), feedback
        )
        for own in np.unique(order[mined])
    ]
    early, causes = map(np.concatenate, zip(*found, strict=True))
    return early, causes


def _ground_violations(
    model: BlockModel,
    scenario: Scenario,
    schedule: Schedule,
    cones: Cones,
    present: np.ndarray,
    feedback: Feedback,
) -> Iterator[Violation]:
    lateness = lateness_of(schedule)
    early, causes = _undercuts(model, lateness, cones, present, feedback)
    if len(early):
        summary = tr(
            "Blocks mined before one that the slope needs out first: {count:,} (period {periods}).",
            count=len(early),
            periods=periods_of(schedule, early),
        )
        yield Violation("slope", summary, schedule.period[early], early, causes)

    if scenario.mining.max_sinking is not None:
        under, causes = column_undercuts(model, lateness, present)
        unreported = ~np.isin(under, early)
        under, causes = under[unreported], causes[unreported]
        if len(under):
            summary = tr(
                "Blocks mined before the next one up their column: {count:,} (period {periods}).",
                count=len(under),
                periods=periods_of(schedule, under),
            )
            yield Violation("mining.max_sinking", summary, schedule.period[under], under, causes)

    barred = np.flatnonzero(model.kept_out & (schedule.period != NEVER))
    if len(barred):
        summary = tr(
            "Blocks mined in a keep-out area: {count:,} (period {periods}).",
            count=len(barred),
            periods=periods_of(schedule, barred),
        )
        yield Violation("keep_out", summary, schedule.period[barred], barred)


def _sinking(model: BlockModel, ledger: Ledger, most: int) -> tuple[np.ndarray, list[Violation]]:
    mined, when = ledger.blocks[ledger.mined], ledger.period[ledger.mined]
    column = by_column(model, mined, when)
    depth = np.bincount(column)[column]
    deepest = np.zeros(len(ledger.discount), np.int64)
    np.maximum.at(deepest, when, depth)
    violations = []
    for period in np.flatnonzero(deepest > most):
        too_deep = (when == period) & (depth > most)
        columns = len(np.unique(column[too_deep]))
        summary = tr(
            "Columns that sink by more than the limit of {most} in period {period}: {count:,}. "
            "The fastest sinks by {deepest} blocks.",
            most=most,
            period=period + 1,
            count=columns,
            deepest=deepest[period],
        )
        periods, blocks = np.full(columns, period), mined[too_deep]
        violations.append(Violation("mining.max_sinking", summary, periods, blocks))
    return deepest, violations


def _limit_violations(limit: Limit, ledger: Ledger, in_model: int) -> Iterator[Violation]:
    for period in np.flatnonzero(limit.broken):
        level, bound = apart(limit.level[period], limit.bound[period])
        if limit.unit:
            level, bound = f"{level} {limit.unit}", f"{bound} {limit.unit}"
        facts = {"rule": limit.label, "period": period + 1, "level": level, "bound": bound}
        summary = (
            tr("{rule}, period {period}: {level} is above the limit of {bound}.", **facts)
            if limit.upper
            else tr("{rule}, period {period}: {level} is below the limit of {bound}.", **facts)
        )
        counting = (ledger.period == period) | (limit.kind is Kind.TOTAL)
        blocks = np.unique(ledger.blocks[limit.draws & counting])
        yield Violation(limit.key, summary, np.array([period]), blocks[blocks < in_model])
