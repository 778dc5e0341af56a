"""The rules of `[phases]`, held against a schedule."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ...model.common.feedback import Feedback
from ...model.common.language import tr
from ...model.data.blocks import NO_PHASE, BlockModel
from ...model.data.scenario import PhaseRules
from ...model.data.schedule import NEVER, Schedule
from ..common.figures import spans
from .cones import Cones
from .violation import Violation, periods_of
from .walls import LAST, lateness_of, undercuts


@dataclass(frozen=True)
class PhaseUse:
    active: np.ndarray  # (periods,) how many phases are mined from
    benches: np.ndarray  # (periods,) the most benches of one phase that are mined from


def check_phases(
    model: BlockModel,
    rules: PhaseRules,
    schedule: Schedule,
    phase: np.ndarray,
    periods: int,
    cones: Cones,
    feedback: Feedback,
) -> tuple[PhaseUse, list[Violation]]:
    violations = []
    outside = np.flatnonzero((phase == NO_PHASE) & (schedule.period != NEVER))
    if len(outside):
        summary = tr(
            "Blocks mined that are in no phase: {count:,} (period {periods}).",
            count=len(outside),
            periods=periods_of(schedule, outside),
        )
        violations.append(Violation("phases", summary, schedule.period[outside], outside))
    if rules.count is not None:
        violations += _design(model, rules.count, phase, cones, feedback)
    violations += _order(model, rules, lateness_of(schedule), phase)
    use, too_many = _rates(model, rules, schedule.period, phase, periods)
    return use, violations + too_many


def _design(
    model: BlockModel, count: int, phase: np.ndarray, cones: Cones, feedback: Feedback
) -> Iterator[Violation]:
    beyond = np.flatnonzero(phase > count)
    if len(beyond):
        summary = tr(
            "There is a phase {number}, and phases.count allows {count}.",
            number=int(phase.max()),
            count=count,
        )
        yield Violation("phases.count", summary, np.array([NEVER]), beyond)
    order = np.where(phase == NO_PHASE, LAST, phase)
    under, _ = undercuts(model, cones, order, phase != NO_PHASE, model.tonnes > 0, feedback)
    if len(under):
        summary = tr(
            "Blocks whose cone holds rock of a later phase, or of none: {count:,} (phase "
            "{numbers}). To have your own design trusted over the cones, set field in place of "
            "count under [phases].",
            count=len(under),
            numbers=spans(np.unique(phase[under])),
        )
        yield Violation("phases.slope", summary, np.full(len(under), NEVER), under)


def _order(
    model: BlockModel, rules: PhaseRules, lateness: np.ndarray, phase: np.ndarray
) -> Iterator[Violation]:
    """Each bench of each phase is begun only once the benches that it waits for are finished."""
    blocks = np.flatnonzero(phase != NO_PHASE)
    numbers, rank = np.unique(phase[blocks], return_inverse=True)
    level = model.cells[blocks, 2]
    levels = int(level.max(initial=0)) + 1
    begun, finished = np.full((len(numbers), levels), LAST), np.full((len(numbers), levels + 1), -1)
    np.minimum.at(begun, (rank, level), lateness[blocks])
    np.maximum.at(finished, (rank, level), lateness[blocks])
    finished_down_to = np.maximum.accumulate(finished[:, ::-1], axis=1)[:, ::-1]

    for own, bench in np.argwhere(begun < LAST).tolist():
        waits = [("phases.bench_order", own, bench + 1)]
        if rules.min_lead is not None and own > 0:
            waits.append(("phases.min_lead", own - 1, bench - rules.min_lead))
        if rules.max_lead is not None and own + 1 < len(numbers):
            waits.append(("phases.max_lead", own + 1, bench + rules.max_lead + 1))
        for key, other, lowest in waits:
            lowest = min(max(lowest, 0), levels)
            ready = finished_down_to[other, lowest]
            if begun[own, bench] >= ready:
                continue
            unfinished = lowest + int(finished[other, lowest:].argmax())
            facts = {
                "rule": key,
                "phase": numbers[own],
                "toe": float(model.grid.toes(np.array(bench))),
                "period": begun[own, bench] + 1,
                "other": numbers[other],
                "other_toe": float(model.grid.toes(np.array(unfinished))),
            }
            summary = (
                tr(
                    "Phase {phase} begins bench {toe:g} in period {period}, but phase {other} "
                    "never finishes bench {other_toe:g}, which must come first ({rule}).",
                    **facts,
                )
                if ready == LAST
                else tr(
                    "Phase {phase} begins bench {toe:g} in period {period}, but only in period "
                    "{ready} does phase {other} finish bench {other_toe:g}, which must come first "
                    "({rule}).",
                    ready=ready + 1,
                    **facts,
                )
            )
            early = blocks[(rank == own) & (level == bench) & (lateness[blocks] < ready)]
            yield Violation(key, summary, np.array([begun[own, bench]]), early)


def _rates(
    model: BlockModel, rules: PhaseRules, period: np.ndarray, phase: np.ndarray, periods: int
) -> tuple[PhaseUse, list[Violation]]:
    mined = (period != NEVER) & (phase != NO_PHASE)
    panels = np.unique(np.column_stack([period, phase, model.cells[:, 2]])[mined], axis=0)
    worked, benches = np.unique(panels[:, :2], axis=0, return_counts=True)
    use = PhaseUse(np.bincount(worked[:, 0], minlength=periods), np.zeros(periods, np.int64))
    np.maximum.at(use.benches, worked[:, 0], benches)

    violations = []
    for at in np.flatnonzero(benches > (rules.max_benches or np.inf)):
        when, number = worked[at]
        summary = tr(
            "Period {period} mines from {count} benches of phase {phase}, and phases.max_benches "
            "allows {most}.",
            period=when + 1,
            count=benches[at],
            phase=number,
            most=rules.max_benches,
        )
        blocks = np.flatnonzero((period == when) & (phase == number))
        violations.append(Violation("phases.max_benches", summary, np.array([when]), blocks))
    for when in np.flatnonzero(use.active > (rules.max_active or np.inf)):
        summary = tr(
            "Period {period} mines from {count} phases ({numbers}), and phases.max_active allows "
            "{most}.",
            period=when + 1,
            count=use.active[when],
            numbers=spans(worked[worked[:, 0] == when, 1]),
            most=rules.max_active,
        )
        blocks = np.flatnonzero(mined & (period == when))
        violations.append(Violation("phases.max_active", summary, np.array([when]), blocks))
    return use, violations
