"""The linear relaxation, by Bienstock and Zuckerberg's algorithm (IPCO 2010).

For any dual prices π on the rows, the Lagrangian

    L(π) = π · limit + max Σ (δ · v − π · use) · x,  over the schedules that keep the arcs

is one maximum closure, and no feasible schedule is worth more. Each round takes that closure,
refines a partition of the variables by it, and solves the small master program over the classes,
whose duals are the next π. The master's optimum rises and L falls until they meet.
"""

import numpy as np

from ..core import tuning
from ..core.instance import Instance
from ..core.run import Run
from .coarse import around, coarsen, has_coarse_copy, held_back, merge_periods
from .master import Master, Relaxation
from .pricing import Priced, Pricing
from .rounds import Price, boxed_rounds, smoothed_rounds
from .trust_region import box_around

_MOST_ROUNDS = 400
_GOLDEN = 0.618  # its multiples' fractions spread evenly


def relax(instance: Instance, run: Run, tolerance: float, least: float = -np.inf) -> Relaxation:
    """Solve until the bound is within `tolerance` of the optimum or below `least`."""
    if least > -np.inf and (rough := relax(instance, run.aside(0.3), 0.01)).bound < least:
        return rough
    return converge(Master(instance, run, tolerance), Pricing(instance), run)


def converge(master: Master, pricing: Pricing, run: Run) -> Relaxation:
    instance, tolerance = master.instance, master.tolerance
    duals, large, long = master.optimum.duals, has_coarse_copy(instance), instance.long

    def restricted(duals: np.ndarray, run: Run) -> Priced | None:
        first, last = master.relaxation(np.inf, duals).window()
        if large:
            return pricing.restricted(around(instance, (first, last)), duals, run)
        reach = max(instance.periods // tuning.MERGED_PERIODS, 1)
        return pricing.restricted((first - reach, last + reach), duals, run)

    def rounds(price: Price, tolerance: float, most: float, run: Run) -> tuple[float, np.ndarray]:
        method = boxed_rounds if large or long else smoothed_rounds
        return method(master, price, duals, tolerance, int(min(most, _MOST_ROUNDS)), run)

    # Exact pricing is dear, so cheaper answers bring the duals close first.
    exact_rounds = np.inf
    if large:
        duals = _refine_from_coarse(master, pricing, run.part(0, 0.2, 0.3))
        nodes = instance.blocks * instance.periods
        exact_rounds = max(tuning.EXACT_NODES / nodes, tuning.LARGE_ROUNDS / tolerance**0.5, 1)
    elif long:
        duals = _refine_from_merged(master, run.part(0, 0.2, 0.3))
        exact_rounds = max(tuning.LONG_ROUNDS / (instance.periods * tolerance**0.5), 4)
    first, last = master.relaxation(np.inf, duals).window()
    narrow = (last - first).mean() <= tuning.WIDE_WINDOW * instance.periods
    if narrow if large else instance.periods > 3 and instance.blocks > tuning.HEURISTIC_FROM_BLOCKS:
        if not (large or long):
            duals = rounds(pricing.heuristic, 0.02, np.inf, run.part(0, 0.2, 0.4))[1]
        most = tuning.RESTRICTED_ROUNDS * max(exact_rounds, 2)
        duals = rounds(restricted, tolerance / 2, most, run.part(0.2, 0.6, 0.6))[1]
    bound, impossible = np.inf, False
    while not impossible:
        lowest, at = rounds(pricing.exact, tolerance, exact_rounds, run.part(0.6, 1))
        if lowest <= bound:
            bound, duals = lowest, at
        if not master.optimum.shortfall.any() or run.must_end():
            break
        impossible = _proves_impossible(pricing, master.optimum.duals, instance, run)
        if not impossible and not master.raise_penalty():
            break
        exact_rounds *= 2
    bound = min(bound + pricing.of_left_out(duals, run)[0], pricing.loosest_bound())
    return master.relaxation(bound, duals, impossible)


def _refine_from_coarse(master: Master, pricing: Pricing, run: Run) -> np.ndarray:
    """Refine the master by a copy with an eighth of the blocks. Gives its duals.

    Pricing near the copy's walls, which are steps of two blocks, finds the true ones.
    """
    instance = master.instance
    coarse, parent = coarsen(instance)
    tolerance = max(master.tolerance, 2 * tuning.ROUGH_TOLERANCE)
    rough = converge(type(master)(coarse, run, tolerance), type(pricing)(coarse), run)
    shares, duals = (0.5, 0.25, 0.75, 1e-6, 1 - 1e-6), rough.duals
    box = box_around(instance, duals, tuning.TRUST_RADII[False])
    for turn in range(tuning.WALL_ROUNDS):
        share = shares[turn] if turn < len(shares) else turn * _GOLDEN % 1
        period = (rough.by <= share).sum(axis=1)[rough.group[parent]]
        priced = pricing.restricted(around(instance, (period, period)), duals, run)
        if priced is None:  # time is up, and the copy's own walls must do
            priced = 0.0, master.partition.instance.routed(held_back(instance, period), duals)
        master.refine(priced[1])
        if turn + 1 >= len(shares):
            short = rough.objective - master.optimum.objective
            if short <= tuning.WALL_SHORTFALL * abs(rough.objective) or run.must_end():
                break
            master.solve(box)
            duals = master.optimum.duals
    master.solve()
    return rough.duals


def _refine_from_merged(master: Master, run: Run) -> np.ndarray:
    """The same by a copy with fewer periods. Its undiscounted duals are interpolated in time."""
    instance, each = master.instance, np.arange(master.instance.periods)
    length = -(-instance.periods // tuning.MERGED_PERIODS)
    merged = merge_periods(instance, length)
    rough, duals = relax(merged, run, max(master.tolerance, 2e-3)), np.zeros(len(instance.lower))
    middle = np.bincount(each // length, each) / np.bincount(each // length)
    for rows, own in zip(instance.row.T, merged.row.T, strict=True):
        duals[rows] = (
            np.interp(each, middle, rough.duals[own] / merged.discount) * instance.discount
        )
    duals[~np.isfinite(instance.limits_at(duals))] = 0
    # Each merged period's blocks, in its first, last and middle period.
    for share, offset in ((1e-6, 0), (1 - 1e-6, length - 1), (0.5, length // 2)):
        period = (rough.by <= share).sum(axis=1)[rough.group] * length + offset
        master.refine(master.partition.instance.routed(held_back(instance, period), duals))
    return duals


def _proves_impossible(pricing: Pricing, duals: np.ndarray, instance: Instance, run: Run) -> bool:
    """Without earnings a feasible schedule is worth zero, so a bound below zero leaves none."""
    priced = pricing.exact(duals, run, earning=0)
    if priced is None:
        return False
    most = priced[0] + pricing.of_left_out(duals, run, earning=0)[0]
    return bool(most < -1e-6 * np.abs(duals * instance.unit).max())
