"""The rounds of the relaxation, with two ways to steady the master's duals."""

from collections.abc import Callable

import numpy as np

from ..core import tuning
from ..core.run import Run
from .coarse import has_coarse_copy
from .master import Master
from .pricing import Priced
from .trust_region import box_around

Price = Callable[[np.ndarray, Run], Priced | None]


def smoothed_rounds(
    master: Master, price: Price, duals: np.ndarray, tolerance: float, most: int, run: Run
) -> tuple[float, np.ndarray]:
    """Price and refine in turn. Gives the lowest Lagrangian that was found, and its duals.

    The master's duals swing wildly while it has few classes, so they are smoothed towards the best
    so far, unless the last smoothed ones did not improve it.
    """
    lowest, best_duals, stalled = np.inf, duals, 0
    for _ in range(most):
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
        share = tuning.DUAL_SMOOTHING if rose or lagrangian == lowest else 0.0
        duals = share * best_duals + (1 - share) * master.optimum.duals
    return lowest, best_duals


def boxed_rounds(
    master: Master, price: Price, duals: np.ndarray, tolerance: float, most: int, run: Run
) -> tuple[float, np.ndarray]:
    """The same from good duals, within a trust region around the best so far.

    It widens after a step that gains half of what the master expected, and narrows after one that
    loses as much. Only the master without it has a schedule, so that one says when to stop.
    """
    instance, lowest, centre, expected, stalled = master.instance, np.inf, duals, np.inf, 0
    radius = tuning.TRUST_RADII[has_coarse_copy(instance)]
    for _ in range(most):
        priced = price(duals, run)
        if priced is None:
            break
        (lagrangian, candidate), before = priced, expected
        gain = lowest - lagrangian
        enough = tolerance * max(abs(min(lowest, lagrangian)), master.scale)
        radius *= 1.5 if gain > expected / 2 else 0.6 if gain < -expected else 1
        if gain > 0:
            lowest, centre = lagrangian, duals
        master.refine(candidate, box_around(instance, centre, radius))
        duals, expected = master.optimum.duals, lowest - master.optimum.objective
        stalled = 0 if max(gain, before - expected) > 0.01 * enough else stalled + 1
        if expected <= enough:
            master.solve()
            if lowest - master.optimum.objective <= enough:
                return lowest, centre
        if expected <= 0.3 * enough:
            radius = min(3 * radius, 1e6)
            master.solve(box_around(instance, centre, radius))
            duals, expected = master.optimum.duals, lowest - master.optimum.objective
        if stalled > master.patience:
            break
        run.progress(1 - np.log(max(expected / enough, 1)) / -np.log(tolerance))
    master.solve()
    return lowest, centre
