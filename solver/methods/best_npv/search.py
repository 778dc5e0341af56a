"""Improve by rounds; where that ends far from the bound, tighten the bound and improve again."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial

import numpy as np

from ..bound.early_starts import earliest_periods
from ..bound.found import Found
from ..bound.knapsack_cuts import KnapsackCuts
from ..bound.master import Relaxation
from ..bound.relaxation import relax
from ..core import tuning
from ..core.instance import Candidate, Instance
from ..core.run import Run
from ..core.tuning import WORKERS, Budget
from ..neighbourhoods.sub_mip import fits_whole, solve_whole
from .workers import Workers


def search(
    instance: Instance, relaxation: Relaxation, budget: Budget, seed: int, run: Run
) -> Found:
    rng, may_tighten = np.random.default_rng(seed), instance.blocks <= tuning.EARLY_START_BLOCKS

    def loose(candidate: Candidate) -> bool:
        npv = instance.npv(candidate)
        near = relaxation.bound - npv <= tuning.LOOSE_GAP * abs(npv)
        return may_tighten and instance.feasible(candidate) and not near

    tiny = fits_whole(instance)
    if tiny:  # HiGHS does better than more rounds would
        budget = replace(budget, gaps=budget.gaps[:1])
    best = improve(instance, relaxation, budget, rng, run.part(0, 0.8, 0.8), enough=loose)
    if tiny:
        best = solve_whole(instance, best, 2 * budget.nodes**2, run.aside(0.8))
    if not may_tighten or (instance.feasible(best) and not loose(best)):
        return Found(instance, best, relaxation)

    run = run.rest()
    held = replace(instance, earliest=earliest_periods(instance, run.aside(0.2)))
    tightened = False
    if (held.earliest != instance.earliest).any():
        tighter = relax(held, run.part(0, 0.05, 0.2), tuning.bound_tolerance(budget, held.blocks))
        if tightened := tighter.impossible or tighter.bound < relaxation.bound:
            relaxation = tighter
    if tiny or relaxation.impossible:
        return Found(instance, best, relaxation)
    gaps, proven = budget.gaps[1:], np.inf
    if not instance.feasible(best):  # every round has been tried
        gaps = budget.gaps[: len(budget.gaps) // 3 + 1 if tightened else 0]
    elif budget.cut_visits and (
        cuts := KnapsackCuts(held, relaxation, best, budget.cut_visits, run.part(0.05, 0.5, 0.4))
    ):
        proven = relax(cuts.as_rows(), run.part(0.5, 0.55, 0.3), tuning.ROUGH_TOLERANCE).bound
        if committed := cuts.committed(best, run.aside(0.2)):
            start = _first_round(committed, budget, rng, run.part(0.55, 0.8, 0.5))
            best, gaps = max(best, start, key=instance.rank), gaps[1:]
    if gaps:
        aim = replace(relaxation, objective=min(relaxation.objective, proven))
        best = improve(held, aim, replace(budget, gaps=gaps), rng, run.rest(), best)
    return Found(instance, best, relaxation, proven)


def improve(
    instance: Instance,
    relaxation: Relaxation,
    budget: Budget,
    rng: np.random.Generator,
    run: Run,
    known: Candidate | None = None,
    enough: Callable[[Candidate], bool] = lambda _: False,
) -> Candidate:
    """The best candidate found, no worse than the `known` one: feasible, unless none was.

    The workers meet after each round. `enough` is asked after the first, and may end it there.
    """
    workers = Workers(instance, relaxation, budget, int(rng.integers(2**62)))
    best = max([workers.rounded, instance.nothing(), known or workers.rounded], key=instance.rank)
    leads = spare = [best] * WORKERS
    if known is None or not instance.feasible(known):
        if workers.starts_by_knapsack:
            workers.find_windows(run.aside(0.1))
        starts = [partial(workers.start, at) for at in range(WORKERS)]
        leads, spare = map(list, zip(*run.part(0, 0.1, 0.2).together(starts), strict=True))
    best = max([best, *leads], key=instance.rank)
    rounds = np.linspace(0.1, 1, len(budget.gaps) + 1)
    gaps: list[float] = []
    for at, gap in enumerate(budget.gaps):
        turn = at + (known is not None)  # with a known candidate, skip the first round's recipes
        fault, npv = instance.rank(best)
        if (not fault and relaxation.objective - npv <= gap * abs(npv)) or run.must_end():
            break
        part = run.part(rounds[at], rounds[at + 1])
        if budget.recombination_solves:
            workers.find_windows(part.aside(0.2))
        jobs = [partial(workers.round, turn, worker, [*leads, best]) for worker in range(WORKERS)]
        leads, repaired = map(list, zip(*part.together(jobs), strict=True))
        best = max([best, *repaired, *spare], key=instance.rank)
        if not at and enough(best):
            break
        gaps.append(
            relaxation.objective - instance.npv(best) if instance.feasible(best) else np.inf
        )
        if len(gaps) > budget.patience and gaps[-1] > 0.99 * gaps[-1 - budget.patience]:
            break
    return max([best, *spare], key=instance.rank)


def _first_round(
    committed: Instance, budget: Budget, rng: np.random.Generator, run: Run
) -> Candidate:
    """With the first pits chosen, the relaxation is a good guide again."""
    relaxation = relax(committed, run.part(0, 0.2, 0.3), tuning.ROUGH_TOLERANCE)
    if relaxation.impossible:
        return committed.nothing()
    return improve(committed, relaxation, replace(budget, gaps=budget.gaps[:1]), rng, run.rest())
