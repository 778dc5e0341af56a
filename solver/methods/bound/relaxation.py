"""The linear relaxation, by Bienstock and Zuckerberg's algorithm (IPCO 2010).

For any dual prices π on the rows, the Lagrangian

    L(π) = π · limit + max Σ (δ · v − π · use) · x,  over the schedules that keep the arcs

is one maximum closure, and no feasible schedule is worth more. Each round takes that closure,
refines a partition of the variables by it, and solves the small master program over the classes,
whose duals are the next π. The master's optimum rises and L falls until they meet.
"""

from collections.abc import Callable

import numpy as np

from ..core import tuning
from ..core.graph import hold_back
from ..core.instance import Candidate, Instance
from ..core.run import Run
from .coarse import coarsen, merge_periods
from .master import Master, Relaxation
from .pricing import Priced, Pricing

_MOST_ROUNDS = 400


def relax(instance: Instance, run: Run, tolerance: float, least: float = -np.inf) -> Relaxation:
    """Solve until the bound is within `tolerance` of the optimum or below `least`."""
    if least > -np.inf and (rough := relax(instance, run.aside(0.3), 0.01)).bound < least:
        return rough
    return converge(Master(instance, run), Pricing(instance), run, tolerance)


def converge(master: Master, pricing: Pricing, run: Run, tolerance: float) -> Relaxation:
    instance, duals, smoothing = master.instance, master.optimum.duals, tuning.DUAL_SMOOTHING

    def restricted(duals: np.ndarray, run: Run) -> Priced | None:
        first, last = master.relaxation(np.inf, duals).window()
        reach = max(instance.periods // tuning.MERGED_PERIODS, 1)
        return pricing.restricted((first - reach, last + reach), duals, run)

    # Exact pricing is dear, so cheaper answers bring the duals close first.
    huge = (
        instance.blocks > tuning.HUGE_BLOCKS and instance.cells is not None and not instance.stock
    )
    if not huge and instance.periods > 2 * tuning.MERGED_PERIODS:
        duals, smoothing = _refine_from_merged(master, run.part(0, 0.2, 0.3)), 0.7
    if huge:
        duals, smoothing = _refine_from_coarse(master, run.part(0, 0.3, 0.3)), 0.9
    elif instance.periods > 3 and instance.blocks > tuning.HEURISTIC_FROM_BLOCKS:
        if instance.periods <= 2 * tuning.MERGED_PERIODS:
            part = run.part(0, 0.2, 0.4)
            duals = _rounds(master, pricing.heuristic, duals, 0.02, smoothing, part)[1]
        part = run.part(0.2, 0.6, 0.6)
        duals = _rounds(master, restricted, duals, tolerance / 2, smoothing, part)[1]
    bound, impossible = pricing.loosest_bound(), False
    while not impossible:
        lowest, at = _rounds(master, pricing.exact, duals, tolerance, smoothing, run.part(0.6, 1))
        if lowest <= bound:
            bound, duals = lowest, at
        if not master.optimum.shortfall.any() or run.must_end():
            break
        impossible = _proves_impossible(pricing, master.optimum.duals, instance, run)
        if not impossible and not master.raise_penalty():
            break
    if huge and not impossible:  # it stops early, and a better schedule is cheaper than a proof
        _rounds(master, restricted, duals, tolerance / 4, smoothing, run.aside())
    return master.relaxation(bound, duals, impossible)


def _refine_from_coarse(master: Master, run: Run) -> np.ndarray:
    """Refine the master by a copy with an eighth of the blocks. Gives its duals."""
    instance = master.instance
    coarse, parent = coarsen(instance)
    rough = relax(coarse, run, tuning.ROUGH_TOLERANCE)
    for share in (1e-6, 0.25, 0.5, 0.75, 1 - 1e-6):
        period = (rough.by <= share).sum(axis=1)[rough.group[parent]]
        period = np.maximum(period, instance.earliest)
        period = hold_back(instance.precedence, period, instance.periods)
        master.refine(instance.routed(period, rough.duals))
    return rough.duals


def _refine_from_merged(master: Master, run: Run) -> np.ndarray:
    """The same by a copy with fewer periods. Its undiscounted duals are interpolated in time."""
    instance, each = master.instance, np.arange(master.instance.periods)
    length = -(-instance.periods // tuning.MERGED_PERIODS)
    merged = merge_periods(instance, length)
    rough, duals = relax(merged, run, 2e-3), np.zeros(len(instance.lower))
    middle = np.bincount(each // length, each) / np.bincount(each // length)
    for rows, own in zip(instance.row.T, merged.row.T, strict=True):
        duals[rows] = (
            np.interp(each, middle, rough.duals[own] / merged.discount) * instance.discount
        )
    duals[~np.isfinite(instance.limits_at(duals))] = 0
    if not instance.stock:  # each merged period's blocks, in its first, last and middle period
        for share, offset in ((1e-6, 0), (1 - 1e-6, length - 1), (0.5, length // 2)):
            period = (rough.by <= share).sum(axis=1)[rough.group] * length + offset
            period = hold_back(
                instance.precedence, np.maximum(period, instance.earliest), instance.periods
            )
            master.refine(instance.routed(period, duals))
    return duals


def _rounds(
    master: Master,
    price: Callable[[np.ndarray, Run], tuple[float, Candidate] | None],
    duals: np.ndarray,
    tolerance: float,
    smoothing: float,
    run: Run,
) -> tuple[float, np.ndarray]:
    """Price and refine in turn. Gives the lowest Lagrangian that was found, and its duals.

    The master's duals swing wildly while it has few classes, so they are smoothed towards the best
    so far, unless the last smoothed ones did not improve it.
    """
    lowest, best_duals, stalled = np.inf, duals, 0
    for _ in range(_MOST_ROUNDS):
        priced = price(duals, run)
        if priced is None:
            break
        (lagrangian, candidate), before = priced, master.optimum.objective
        enough = tolerance * max(abs(min(lowest, lagrangian)), master.scale)
        fell = lagrangian < lowest - 0.01 * enough
        if lagrangian < lowest:
            lowest, best_duals = lagrangian, duals
        if lowest - before > enough:
            master.refine(candidate)
        gap = lowest - master.optimum.objective
        rose = master.optimum.objective - before > 0.01 * enough
        stalled = 0 if rose or fell else stalled + 1
        if gap <= enough or stalled > master.patience:
            break
        run.progress(1 - np.log(gap / enough) / -np.log(tolerance))
        share = smoothing if rose or lagrangian == lowest else 0.0
        duals = share * best_duals + (1 - share) * master.optimum.duals
    return lowest, best_duals


def _proves_impossible(pricing: Pricing, duals: np.ndarray, instance: Instance, run: Run) -> bool:
    """Without earnings a feasible schedule is worth zero, so a bound below zero leaves none."""
    priced = pricing.exact(duals, run, earning=0)
    return priced is not None and priced[0] < -1e-6 * np.abs(duals * instance.unit).max()
