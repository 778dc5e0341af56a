"""Method 1: the relaxation, starts priced by it, then improvement over the whole life."""

import threading
from dataclasses import replace

import numpy as np

from ...model.data.problem import Problem
from ...model.data.schedule import Settings
from ..bound.master import Relaxation
from ..bound.relaxation import relax
from ..core.instance import Candidate, Instance
from ..core.run import Run
from ..core.tuning import BUDGETS, bound_tolerance
from ..penalised.period_loop import PublishedLoop
from .search import Found, search
from .widening import widen


def best_npv(problem: Problem, instance: Instance, settings: Settings, run: Run) -> Found:
    budget, seed, rival = BUDGETS[settings.effort], settings.seed % 2**63, None
    if problem.width is None and not problem.totals:
        rival = PublishedLoop(instance, problem.streams)
    tolerance = bound_tolerance(budget, instance.blocks)
    relaxation = _relax_beside(rival, instance, tolerance, run.part(0, 0.3, 0.6))
    if relaxation.impossible:
        return Found(instance.nothing(), relaxation)

    end = 0.95
    if problem.width is not None:  # the last fractions of a per cent would not survive the widening
        budget, end = replace(budget, gaps=tuple(max(gap, 0.02) for gap in budget.gaps[:3])), 0.6
    found = search(instance, relaxation, budget, seed, run.part(0.3, end, end))
    best, relaxation = found.candidate, found.relaxation or relaxation
    if problem.width is not None and instance.feasible(best):
        best = widen(
            instance, problem.width, relaxation.duals, best, budget, seed, run.part(end, 1)
        )
    if rival is not None:
        while not rival.finished and _could_beat(rival, best, instance, relaxation):
            if run.must_end():
                break
            rival.advance(run.aside())
        best = max(best, rival.candidate, key=instance.rank)
    return found._replace(candidate=best)


def _relax_beside(
    rival: PublishedLoop | None, instance: Instance, tolerance: float, run: Run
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
        while rival is not None and not (over.is_set() or rival.finished or part.must_end()):
            rival.advance(part.aside())

    run.together([lead, follow])
    return relaxed[0]


def _could_beat(
    rival: PublishedLoop, best: Candidate, instance: Instance, relaxation: Relaxation
) -> bool:
    """Whether method 0 might yet end above this candidate.

    A schedule falls short of the bound by at least the dual price of the slack that it leaves, and
    the reduced profit that each block loses by its destination.
    """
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
