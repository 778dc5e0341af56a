"""Method 1: the relaxation, starts priced by it, then improvement over the whole life."""

import threading
from dataclasses import replace

import numpy as np

from ..model.problem import Problem
from ..model.schedule import Effort, Settings
from . import reach
from .improvement import Budget, improve
from .instance import Draft, Instance
from .penalised import PublishedLoop
from .relaxation import Relaxation, relax
from .run import Run
from .widening import widen

_BUDGETS = {
    Effort.QUICK: Budget(gaps=(1e-2,), annealings=1, visits=5e6, solves=0, nodes=10),
    Effort.NORMAL: Budget(gaps=(2e-4, 3e-3, 1e-2), annealings=2, visits=2e7, solves=100, nodes=50),
    Effort.THOROUGH: Budget(gaps=(1e-5,) * 16, annealings=3, visits=8e7, solves=500, nodes=300),
}
_TOLERANCES = {Effort.QUICK: 5e-4, Effort.NORMAL: 5e-5, Effort.THOROUGH: 5e-6}


def bound(instance: Instance, settings: Settings, run: Run) -> Relaxation:
    # A round's work grows faster than the blocks, so very large models stop a few rounds sooner.
    looser = np.clip((instance.blocks / 120_000) ** 2.5, 1, 100)
    return relax(instance, run, min(_TOLERANCES[settings.effort] * looser, 0.01))


def best_npv(
    problem: Problem, instance: Instance, settings: Settings, run: Run
) -> tuple[Draft, Relaxation]:
    """The best draft found, valid if any was, and the relaxation that bounds it."""
    budget, rival = _BUDGETS[settings.effort], None
    if problem.room is None and not problem.totals:
        rival = PublishedLoop(instance, problem.streams)
    relaxation = _bound_beside(rival, instance, settings, run.part(0, 0.3, 0.6))
    if relaxation.impossible:
        return instance.nothing(), relaxation
    if problem.room is not None:  # the last fractions of a per cent would not survive the widening
        budget = replace(budget, gaps=tuple(max(gap, 0.02) for gap in budget.gaps[:3]))
    draft = improve(instance, relaxation, budget, settings.seed, run.part(0.3, 0.8, 0.7))
    if _far_from(relaxation, instance, draft) and instance.blocks <= reach.MOST_BLOCKS:
        held = replace(instance, earliest=reach.earliest_periods(instance, run.aside(0.2)))
        if (held.earliest > instance.earliest).any():
            tighter = bound(held, settings, run.part(0.8, 0.85, 0.5))
            if tighter.impossible:
                return draft, tighter
            if tighter.bound < relaxation.bound:
                instance, relaxation = held, tighter
                draft = improve(
                    held, tighter, budget, settings.seed + 1, run.part(0.85, 0.98), draft
                )
    if problem.room is not None and instance.valid(draft):
        draft = widen(
            instance,
            problem.room,
            relaxation.prices,
            draft,
            budget,
            settings.seed,
            run.part(0.85, 1),
        )
    if rival is not None:
        while not rival.finished and _could_beat(rival, draft, instance, relaxation):
            if run.must_end():
                break
            rival.advance(run.aside())
        draft = max(draft, rival.draft, key=instance.rank)
    return draft, relaxation


def _far_from(relaxation: Relaxation, instance: Instance, draft: Draft) -> bool:
    """Whether the relaxation is so loose, or the limits so hard, that a tighter one is worth its time."""
    fault, npv = instance.rank(draft)
    return bool(fault) or relaxation.bound - npv > 0.02 * abs(npv)


def _bound_beside(
    rival: PublishedLoop | None, instance: Instance, settings: Settings, run: Run
) -> Relaxation:
    """The relaxation keeps one core busy; method 0 gets as far as it can on another."""
    if rival is None:
        return bound(instance, settings, run)
    relaxed: list[Relaxation] = []
    over = threading.Event()

    def lead(part: Run) -> None:
        try:
            relaxed.append(bound(instance, settings, run))
        finally:
            over.set()

    def follow(part: Run) -> None:
        while not (over.is_set() or rival.finished or part.must_end()):
            rival.advance(part.aside())

    run.together([lead, follow])
    return relaxed[0]


def _could_beat(
    rival: PublishedLoop, draft: Draft, instance: Instance, relaxation: Relaxation
) -> bool:
    """Whether method 0 might yet end above this draft.

    A schedule falls short of the bound by at least the price of the room that it leaves unused,
    and of each block that it sends to a worse destination than the prices favour.
    """
    if not instance.valid(draft):
        return True
    prices, load = relaxation.prices, instance.loads(rival.draft)[0]
    limit = instance.limits_at(prices)
    lost = (prices * (limit - load))[instance.row[: rival.done]].sum()
    for period in range(rival.done):
        blocks = np.flatnonzero(rival.draft.period == period)
        priced = instance.priced(period, prices, blocks)
        chosen = priced[np.arange(len(blocks)), rival.draft.destination[blocks]]
        lost += (priced.max(axis=1) - chosen).sum()
    return bool(relaxation.bound - lost > instance.npv(draft) - 1e-9 * abs(relaxation.bound))
