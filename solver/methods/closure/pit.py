"""The ultimate pit, and pits nested within it."""

from collections.abc import Callable, Iterable

import numpy as np

from ...model.common.errors import present
from ...model.common.feedback import Feedback
from ...model.data.problem import Precedence
from ..core.graph import hold_back, without_lags
from ..core.run import Run, supervise
from .maximum_closure import Closure


def ultimate_pit(values: np.ndarray, precedence: Precedence, feedback: Feedback) -> np.ndarray:
    """(blocks,) bool: the smallest closure of highest value. A value of -inf is never mined."""
    return nested_pits([values], precedence, feedback)[0]


def nested_pits(
    values: Iterable[np.ndarray], precedence: Precedence, feedback: Feedback
) -> list[np.ndarray]:
    """The best pit for each set of values, each within the one before."""
    finder = PitFinder(precedence)
    pits: list[np.ndarray] = []

    def search(block_values: np.ndarray) -> Callable[[Run], np.ndarray]:
        return lambda run: finder.best(block_values, run, pits[-1] if pits else None)

    for block_values in values:
        pits.append(supervise(search(block_values), feedback))
    return pits


class PitFinder:
    """Best pits of one precedence graph, whatever the lags."""

    def __init__(self, precedence: Precedence) -> None:
        self._precedence = without_lags(precedence)
        self._closure = Closure(self._precedence, 1)

    def minable(self, values: np.ndarray) -> np.ndarray:
        """The blocks that have a value and need no block without one."""
        barred = ~np.isfinite(values)
        return hold_back(self._precedence, barred, 1) == 0 if barred.any() else ~barred

    def best(self, values: np.ndarray, run: Run, within: np.ndarray | None = None) -> np.ndarray:
        free = self.minable(values)
        if within is not None:
            free &= within
        pit = self._closure.solve(np.where(free, values, 0.0), free[None], lambda: run.stopped)
        run.check()
        return present(pit)[0]
