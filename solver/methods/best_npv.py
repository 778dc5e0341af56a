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
from .reopening import fits_whole, reopen
from .run import Run
from .widening import widen

_BUDGETS = {
    Effort.QUICK: Budget(
        gaps=(1e-2,), patience=1, annealings=1, visits=5e6, solves=0, windows=0, nodes=10
    ),
    Effort.NORMAL: Budget(
        gaps=(2e-4, 3e-3, 1e-2),
        patience=1,
        annealings=2,
        visits=2e7,
        solves=100,
        windows=1,
        nodes=50,
    ),
    Effort.THOROUGH: Budget(
        gaps=(1e-5,) * 21, patience=6, annealings=3, visits=8e7, solves=500, windows=3, nodes=300
    ),
}
_LOOSE = 0.02  # a gap, as a share of the NPV, that is worth a tighter relaxation
_TOLERANCES = {Effort.QUICK: 5e-4, Effort.NORMAL: 5e-5, Effort.THOROUGH: 5e-6}


def bound(instance: Instance, settings: Settings, run: Run) -> Relaxation:
    # A round's work grows faster than the blocks, so very large models stop a few rounds sooner.
    looser = np.clip((instance.blocks / 120_000) ** 3, 1, 200)
    return relax(instance, run, min(_TOLERANCES[settings.effort] * looser, 0.01))


def best_npv(
    problem: Problem, instance: Instance, settings: Settings, run: Run
) -> tuple[Draft, Relaxation]:
    """The best draft found, valid if any was, and the relaxation that bounds it."""
    budget, seed, rival = _BUDGETS[settings.effort], settings.seed % 2**63, None
    if problem.room is None and not problem.totals:
        rival = PublishedLoop(instance, problem.streams)
    relaxation = _bound_beside(rival, instance, settings, run.part(0, 0.3, 0.6))
    if relaxation.impossible:
        return instance.nothing(), relaxation

    end = 0.95
    if problem.room is not None:  # the last fractions of a per cent would not survive the widening
        budget, end = replace(budget, gaps=tuple(max(gap, 0.02) for gap in budget.gaps[:3])), 0.6
    draft, relaxation = _search(instance, relaxation, budget, settings, run.part(0.3, end, end))
    if problem.room is not None and instance.valid(draft):
        draft = widen(
            instance, problem.room, relaxation.prices, draft, budget, seed, run.part(end, 1)
        )
    if rival is not None:
        while not rival.finished and _could_beat(rival, draft, instance, relaxation):
            if run.must_end():
                break
            rival.advance(run.aside())
        draft = max(draft, rival.draft, key=instance.rank)
    return draft, relaxation


def _search(
    instance: Instance, relaxation: Relaxation, budget: Budget, settings: Settings, run: Run
) -> tuple[Draft, Relaxation]:
    """Improve, and where that ends far from the bound, tighten the relaxation and improve again."""
    dice = np.random.default_rng(settings.seed % 2**63)
    tiny = fits_whole(instance)
    if tiny:  # HiGHS does better than more rounds would
        budget = replace(budget, gaps=budget.gaps[:1], windows=0)
    draft = improve(instance, relaxation, budget, dice.integers(2**62), run.part(0, 0.8, 0.8))
    if tiny:
        draft = reopen(instance, draft, 1, 2 * budget.nodes**2, dice, run.aside(0.8))
    fault, npv = instance.rank(draft)
    if (
        not fault and relaxation.bound - npv <= _LOOSE * abs(npv)
    ) or instance.blocks > reach.MOST_BLOCKS:
        return draft, relaxation
    held = replace(instance, earliest=reach.earliest_periods(instance, run.aside(0.3)))
    if (held.earliest == instance.earliest).all():
        return draft, relaxation
    tighter = bound(held, settings, run.part(0.8, 0.85, 0.6))
    if tighter.bound >= relaxation.bound and not tighter.impossible:
        return draft, relaxation
    if not (tighter.impossible or tiny):
        again = replace(budget, gaps=budget.gaps[: len(budget.gaps) // 3 + bool(fault)])
        if again.gaps:
            draft = improve(held, tighter, again, dice.integers(2**62), run.part(0.85, 1), draft)
    return draft, tighter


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
