"""Method 1: the relaxation, starts priced by it, then improvement over the whole life."""

import threading
from dataclasses import replace

import numpy as np

from ..model.data.problem import Problem
from ..model.data.schedule import Settings
from .effort import BUDGETS, bound
from .instance import Draft, Instance
from .penalised import PublishedLoop
from .relaxation import Relaxation
from .run import Run
from .search import Found, search
from .widening import widen


def best_npv(problem: Problem, instance: Instance, settings: Settings, run: Run) -> Found:
    budget, seed, rival = BUDGETS[settings.effort], settings.seed % 2**63, None
    if problem.width is None and not problem.totals:
        rival = PublishedLoop(instance, problem.streams)
    relaxation = _bound_beside(rival, instance, settings, run.part(0, 0.3, 0.6))
    if relaxation.impossible:
        return Found(instance.nothing(), relaxation)

    end = 0.95
    if problem.width is not None:  # the last fractions of a per cent would not survive the widening
        budget, end = replace(budget, gaps=tuple(max(gap, 0.02) for gap in budget.gaps[:3])), 0.6
    draft, relaxation, proven = search(
        instance, relaxation, budget, settings, run.part(0.3, end, end)
    )
    if problem.width is not None and instance.valid(draft):
        draft = widen(
            instance, problem.width, relaxation.prices, draft, budget, seed, run.part(end, 1)
        )
    if rival is not None:
        while not rival.finished and _could_beat(rival, draft, instance, relaxation):
            if run.must_end():
                break
            rival.advance(run.aside())
        draft = max(draft, rival.draft, key=instance.rank)
    return Found(draft, relaxation, proven)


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
