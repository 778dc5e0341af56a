"""Branch and bound that splits on the largest pieces first, and stops at crumbs.

A few large pieces decide a fusion. HiGHS's own search treats them like the thousand small ones,
and takes ten times as long to lose its way among those.
"""

import heapq

import numpy as np

from .highs import LinearProgram, Program
from .run import Run

_CRUMBS = 20  # blocks in split pieces: so few are simply rounded


def plunge(program: Program, size: np.ndarray, solves: int, run: Run) -> np.ndarray | None:
    """(pieces,) nearly whole values for the first columns, whose blocks `size` counts."""
    linear = LinearProgram(program)
    best, best_worth = None, -np.inf
    waiting: list[tuple[float, int, dict[int, float]]] = [(-np.inf, 0, {})]
    spent = 0
    while waiting and -waiting[0][0] > best_worth and (spent < solves or best is None):
        fixed = heapq.heappop(waiting)[2]
        while not run.must_end() and spent < 3 * solves:
            worth, x = linear.solve(fixed)
            spent += 1
            if x is None or worth <= best_worth:
                break
            x = x[: len(size)]
            fractional = np.minimum(x, 1 - x) * size
            if fractional.sum() <= _CRUMBS / 4 or not (fractional > 1e-6 * size).any():
                best, best_worth = x, worth
                break
            piece = int(fractional.argmax())
            nearer = float(x[piece] > 0.5)
            heapq.heappush(waiting, (-worth, spent, fixed | {piece: 1 - nearer}))
            fixed = fixed | {piece: nearer}
        else:
            break
    return best
