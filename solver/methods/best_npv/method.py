"""Method 1: the relaxation, starts priced by it, then improvement over the whole life."""

import threading
from dataclasses import replace

import numpy as np

from ...model.common.errors import present
from ...model.data.problem import Problem
from ...model.data.schedule import Settings
from ..bound.found import Found
from ..bound.master import Relaxation
from ..bound.relaxation import relax
from ..core.instance import Instance
from ..core.run import Run
from ..core.tuning import BUDGETS, Budget, bound_tolerance
from ..life import Lives
from ..penalised.period_loop import PublishedLoop
from ..stockpiles.search import with_stockpiles
from .search import search
from .widening import widen


def best_npv(
    problem: Problem, instance: Instance, settings: Settings, run: Run
) -> tuple[Found, Lives]:
    budget, seed, rival = BUDGETS[settings.effort], settings.seed % 2**63, None
    tolerance, relaxation = bound_tolerance(budget, instance.blocks, instance.periods), None
    plain = (
        not (problem.width or problem.totals or problem.stockpiles) and problem.life_cost is None
    )
    if plain:
        rival = PublishedLoop(instance, problem.streams)
    if rival is not None and budget.races:
        relaxation = _relax_beside(rival, instance, tolerance, run.part(0, 0.3, 0.6))
    lives = Lives(instance, problem.life_cost, budget, run.part(0, 0.3, 0.5), relaxation)

    def by_blocks(
        instance: Instance, relaxation: Relaxation, run: Run, budget: Budget = budget
    ) -> Found:
        if problem.width is None:
            return search(instance, relaxation, budget, seed, run)
        # The last fractions of a per cent would not survive the widening.
        gaps = tuple(max(gap, 0.02) for gap in budget.gaps[:3])
        brief = replace(budget, gaps=gaps, ceiling_gap=max(budget.ceiling_gap, 0.02))
        found = search(instance, relaxation, brief, seed, run.part(0, 0.45, 0.6))
        if not instance.feasible(found.candidate):
            return found
        duals = (found.relaxation or relaxation).duals
        wide = widen(
            instance, problem.width, duals, found.candidate, brief, seed, run.part(0.45, 1)
        )
        return found._replace(candidate=wide)

    def without_stock(instance: Instance, least: float, run: Run) -> Found | None:
        relaxation = relax(instance, run.part(0, 0.3, 0.4), tolerance, least)
        if relaxation.bound < least:
            return None
        # Its bound would not hold with the piles.
        return by_blocks(instance, relaxation, run.rest(), replace(budget, ceiling_gap=np.inf))

    def by_piles(instance: Instance, relaxation: Relaxation, run: Run) -> Found:
        return with_stockpiles(instance, relaxation, budget, without_stock, run)

    part = run.part(0.3, 0.95, 0.95)
    found = lives.search(by_piles if instance.stock else by_blocks, budget.lives, part)
    if rival is not None and not lives.impossible and (budget.races or found.rank()[0]):
        while not rival.finished and _could_beat(rival, found) and not run.must_end():
            rival.advance(run.aside())
        found = found._replace(candidate=max(found.candidate, rival.candidate, key=instance.rank))
    return found, lives


def _relax_beside(
    rival: PublishedLoop, instance: Instance, tolerance: float, run: Run
) -> Relaxation:
    """The relaxation keeps one core busy; method 0 gets as far as it can on another."""
    relaxed: list[Relaxation] = []
    over = threading.Event()

    def lead(part: Run) -> None:
        try:
            relaxed.append(relax(instance, run, tolerance))
        finally:
            over.set()

    def follow(part: Run) -> None:
        while not (over.is_set() or rival.finished or part.must_end()):
            rival.advance(part.aside())

    run.together([lead, follow])
    return relaxed[0]


def _could_beat(rival: PublishedLoop, found: Found) -> bool:
    """Whether method 0 might yet end above this candidate.

    A schedule falls short of the bound by at least the dual price of the slack that it leaves, and
    the reduced profit that each block loses by its destination.
    """
    instance, best, relaxation = found.instance, found.candidate, present(found.relaxation)
    if not instance.feasible(best):
        return True
    duals, load = relaxation.duals, instance.loads(rival.candidate)[0]
    lost = (duals * (instance.limits_at(duals) - load))[instance.row[: rival.done]].sum()
    for period in range(rival.done):
        blocks = np.flatnonzero(rival.candidate.period == period)
        profit = instance.reduced_profit(period, duals, blocks)
        chosen = profit[np.arange(len(blocks)), rival.candidate.destination[blocks]]
        lost += (profit.max(axis=1) - chosen).sum()
    return bool(relaxation.bound - lost > instance.npv(best) - 1e-9 * abs(relaxation.bound))
