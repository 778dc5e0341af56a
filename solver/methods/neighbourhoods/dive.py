"""Branch and bound by diving, which branches on the piece with the most fractional blocks.

A few large pieces decide a recombination, and it may end once only a few blocks are fractional.
HiGHS cannot be told either, and does worse in more time: see the ablation in docs/benchmarks.md.
"""

import heapq

import numpy as np

from ..core import tuning
from ..core.highs import LinearProgram, Program
from ..core.run import Run


def dive(program: Program, size: np.ndarray, solves: int, run: Run) -> np.ndarray | None:
    """(pieces,) nearly whole values for the first columns, whose blocks `size` counts."""
    linear = LinearProgram(program)
    best, best_objective, spent = None, -np.inf, 0
    waiting: list[tuple[float, int, dict[int, float]]] = [(-np.inf, 0, {})]
    while waiting and -waiting[0][0] > best_objective and (spent < solves or best is None):
        fixed = heapq.heappop(waiting)[2]
        while not run.must_end() and spent < 3 * solves:
            objective, x = linear.solve(fixed)
            spent += 1
            if x is None or objective <= best_objective:
                break
            x = x[: len(size)]
            fractional = np.minimum(x, 1 - x) * size
            if fractional.sum() <= tuning.ROUNDED_BLOCKS or not (fractional > 1e-6 * size).any():
                best, best_objective = x, objective
                break
            piece = int(fractional.argmax())
            nearer = float(x[piece] > 0.5)
            heapq.heappush(waiting, (-objective, spent, fixed | {piece: 1 - nearer}))
            fixed = fixed | {piece: nearer}
        else:
            break
    return best
