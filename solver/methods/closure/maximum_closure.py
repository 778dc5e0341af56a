"""The maximum closure over blocks × periods, for one set of weights after another."""

import math
from collections.abc import Callable

import numpy as np

from ...model.data.problem import Precedence
from . import pseudoflow
from .pseudoflow import NONE, Forest

_WORK_BETWEEN_CHECKS = 500_000


class Closure:
    """Each solve starts from the forest of the one before, so small changes are cheap."""

    def __init__(self, precedence: Precedence, periods: int) -> None:
        blocks = len(precedence.start) - 1
        self._shape = (periods, blocks)
        self._start, self._reach = precedence.start, precedence.needs
        if precedence.lag.any():
            self._reach = precedence.needs - precedence.lag.astype(np.int32) * np.int32(blocks)
        self._node = np.zeros(periods * blocks, pseudoflow.NODE)
        self._node["parent"] = self._node["child"] = NONE
        self._label = np.full((periods + 1) * blocks, pseudoflow.FIXED, np.int32)

    def solve(
        self, weights: np.ndarray, free: np.ndarray, give_up: Callable[[], bool]
    ) -> np.ndarray | None:
        """The smallest best closure among the `free` nodes; None if it gave up.

        All three arrays are (periods, blocks). Whatever a free node needs must be free, or else
        be taken as in the closure already. Weights are rounded to 2^-60 of their absolute sum.
        """
        nodes = len(self._node)
        total = float(np.abs(weights).sum())
        scale = 2.0 ** min(60 - math.frexp(total)[1], 900)
        # Whole numbers make the flows exact, and the one taken off breaks ties towards less rock.
        whole = (weights.ravel() * scale).astype(np.int64)
        whole -= 1
        order = np.empty(nodes, np.int32)
        by_label = (np.zeros(nodes + 2, np.int32) for _ in range(2))
        forest = Forest(self._start, self._reach, self._node, self._label, *by_label)
        pseudoflow.reweigh(forest, whole, free.ravel(), order)
        label = 1
        while label != NONE:
            if give_up():
                return None
            label = pseudoflow.grow(forest, label, _WORK_BETWEEN_CHECKS)
        strong = np.empty(nodes, np.bool_)
        pseudoflow.mark_strong(self._node, order, strong)
        return strong.reshape(self._shape) & free
