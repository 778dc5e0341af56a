"""Improve by rounds; where that ends far from the bound, tighten the bound and improve again."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial

import numpy as np

from ..annealing.exchanges import few_blocks
from ..bound.ceiling import PeriodPits
from ..bound.found import Found
from ..bound.knapsack_cuts import KnapsackCuts
from ..bound.master import Relaxation
from ..bound.relaxation import relax
from ..construct.nested_pits import nested_starts
from ..construct.rounding import round_relaxation
from ..core import tuning
from ..core.instance import Candidate, Instance
from ..core.run import Run
from ..core.tuning import WORKERS, Budget
from ..neighbourhoods.sub_mip import fits_whole, solve_whole
from ..routing.flows import solve_flows, supply_of
from ..routing.types import material_types
from ..routing.whole_blocks import largest_gain
from .workers import Workers


def search(
    instance: Instance, relaxation: Relaxation, budget: Budget, seed: int, run: Run
) -> Found:
    rng, proven = np.random.default_rng(seed), np.inf
    if fits_whole(instance):  # HiGHS does better than more rounds would
        first = replace(budget, gaps=budget.gaps[:1])
        best = improve(instance, relaxation, first, rng, run.part(0, 0.8, 0.8))
        best = solve_whole(instance, best, 2 * budget.nodes**2, run.aside(0.8))
        return Found(instance, best, relaxation)
    budget, work = budget.for_blocks(instance.blocks), budget.cut_visits

    def gap(candidate: Candidate, bound: float = np.inf) -> float:
        npv = instance.npv(candidate)
        return (min(relaxation.bound, bound) - npv) / (abs(npv) or 1e-300)

    def loose(candidate: Candidate) -> bool:
        return bool(work) and instance.feasible(candidate) and gap(candidate) > tuning.LOOSE_GAP

    has_ceiling, drawn = work and PeriodPits(instance, relaxation, work), list[Candidate]()
    size = instance.blocks / tuning.CUT_GAP_BLOCKS  # beyond 1 the cuts' relaxations become dear
    large = size > 1  # in a smaller pit, other starts keep minimums and blends better
    may_draw = has_ceiling and (large or (instance.only_capacities and not few_blocks(instance)))
    if may_draw and gap(round_relaxation(instance, relaxation)) > tuning.BURIED_GAP:
        drawn, proven = nested_starts(instance, relaxation, work, rng, run.part(0, 0.2, 0.3))
    part = run.rest().part(0, 0.6, 0.8)
    best = improve(instance, relaxation, budget, rng, part, drawn=drawn, enough=loose)
    has_enough = proven < np.inf and (large or loose(best))
    if has_ceiling and not has_enough and gap(best) > budget.ceiling_gap:
        priced = _towards(instance, relaxation, best, run) if loose(best) else relaxation
        part = run.rest().part(0, 0.5, 0.5 if loose(best) else 1)
        ceiling = PeriodPits(instance, priced, work).ceiling(best, part, dives=False).bound
        proven = min(proven, ceiling)
    if not loose(best):
        return Found(instance, best, relaxation, proven)

    for _ in range(tuning.REDRAWS if drawn and large else 0):
        if gap(best, proven) <= tuning.LOOSE_GAP or run.must_end():
            break
        best, ceiling = _redraw(
            instance, relaxation, best, budget, rng, run.rest().part(0, 0.3, 0.4)
        )
        proven = min(proven, ceiling)

    run, gaps = run.rest(), budget.gaps[1:]
    if gap(best, proven) > tuning.CUT_GAP * max(size, 1) and (
        cuts := KnapsackCuts(instance, relaxation, best, work, run.part(0, 0.5, 0.4))
    ):
        tolerance = tuning.bound_tolerance(budget, instance.blocks, instance.periods)
        tolerance = max(tolerance, tuning.ROUGH_TOLERANCE)
        proven = min(proven, relax(cuts.as_rows(), run.part(0.5, 0.55, 0.3), tolerance).bound)
        committed = cuts.committed(run.aside(0.2))
        guide = relax(committed, run.part(0.55, 0.6, 0.15), tolerance)
        # With the first pits chosen, the relaxation is a good guide again.
        if not guide.impossible and guide.bound > instance.npv(best):
            once = replace(budget, gaps=budget.gaps[:1])
            start = improve(committed, guide, once, rng, run.part(0.6, 0.8, 0.5))
            best, gaps = max(best, start, key=instance.rank), gaps[1:]
    if drawn and not large and gap(best, proven) > tuning.LOOSE_GAP and not run.must_end():
        part = run.rest().part(0, 0.8, 0.5)
        best, gaps = _redraw(instance, relaxation, best, budget, rng, part)[0], gaps[1:]
    if gaps and gap(best, proven) > gaps[0]:
        bound = min(relaxation.bound, proven)
        aim = replace(relaxation, bound=bound, objective=min(relaxation.objective, bound))
        best = improve(instance, aim, replace(budget, gaps=gaps), rng, run.rest(), best)
    return Found(instance, best, relaxation, proven)


def improve(
    instance: Instance,
    relaxation: Relaxation,
    budget: Budget,
    rng: np.random.Generator,
    run: Run,
    known: Candidate | None = None,
    drawn: Sequence[Candidate] = (),
    enough: Callable[[Candidate], bool] = lambda _: False,
) -> Candidate:
    """The best candidate found, no worse than the `known` one: feasible, unless none was.

    `drawn` has a start for each worker, if any.
    The workers meet after each round. `enough` is asked after the first, and may end it there.
    """
    workers = Workers(instance, relaxation, budget, int(rng.integers(2**62)))
    best = max([workers.rounded, instance.nothing(), known or workers.rounded], key=instance.rank)
    leads = spare = [best] * WORKERS
    if drawn or known is None or not instance.feasible(known):
        if workers.starts_by_knapsack:
            workers.find_windows(run.aside(0.1))
        starts = [partial(workers.start, at, drawn[at] if drawn else None) for at in range(WORKERS)]
        leads, spare = map(list, zip(*run.part(0, 0.1, 0.2).together(starts), strict=True))
    best = max([best, *leads], key=instance.rank)
    rounds = np.linspace(0.1, 1, len(budget.gaps) + 1)
    gaps: list[float] = []
    # A master that was cut short may be far below the optimum.
    aim = max(relaxation.objective, relaxation.bound - 0.01 * abs(relaxation.bound))
    for at, gap in enumerate(budget.gaps):
        turn = at + (known is not None)  # with a known candidate, skip the first round's recipes
        fault, npv = instance.rank(best)
        if (not fault and aim - npv <= gap * abs(npv)) or run.must_end():
            break
        part = run.part(rounds[at], rounds[at + 1])
        if budget.recombination_solves:
            workers.find_windows(part.aside(0.2))
        jobs = [partial(workers.round, turn, worker, [*leads, best]) for worker in range(WORKERS)]
        leads, repaired = map(list, zip(*part.together(jobs), strict=True))
        best = max([best, *repaired, *spare], key=instance.rank)
        if not at and enough(best):
            break
        gaps.append(aim - instance.npv(best) if instance.feasible(best) else np.inf)
        if len(gaps) > budget.patience and gaps[-1] > 0.99 * gaps[-1 - budget.patience]:
            break
    return max([best, *spare], key=instance.rank)


def _redraw(
    instance: Instance,
    relaxation: Relaxation,
    best: Candidate,
    budget: Budget,
    rng: np.random.Generator,
    run: Run,
) -> tuple[Candidate, float]:
    """A round from nested pits at other duals, and their ceiling."""
    priced = _towards(instance, relaxation, best, run)
    drawn, ceiling = nested_starts(instance, priced, budget.cut_visits, rng, run.part(0, 0.4, 0.4))
    once = replace(budget, gaps=(0,))
    return improve(instance, priced, once, rng, run.rest(), best, drawn), ceiling


def _towards(
    instance: Instance, relaxation: Relaxation, candidate: Candidate, run: Run
) -> Relaxation:
    """With its duals part of the way to those that route the candidate's periods best.

    Whole pits feed the plants less evenly than the relaxation does, and the ceiling is lower there.
    """
    supply = supply_of(instance, material_types(instance), candidate.period)
    flows = solve_flows(supply, instance.typical_gain, largest_gain(instance), run)
    step = tuning.CEILING_DUAL_STEP * (flows.duals - relaxation.duals)
    step[instance.row[:, instance.unrouted]] = 0
    if flows.shortfall.any():  # then its duals are penalties
        return relaxation
    return replace(relaxation, duals=relaxation.duals + step)
