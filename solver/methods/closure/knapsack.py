"""The pit of limited size that is worth most, by branch and bound.

    maximise Σ value · x  over the closures x with  Σ size · x ≤ capacity

This is the precedence-constrained knapsack. Its relaxation is a mix of two closures (Chicoisne and
others, Operations Research 60, 2012): it takes a share of all the ground between them, where a real
pit has to choose a side. Deciding one block in the midst of that ground, with its cone or with all
that lies under it, costs the mix so much that few branches are needed.
"""

import heapq
import itertools
from typing import NamedTuple

import numpy as np

from ...model.data.problem import Precedence
from ..core.compiled import kernel
from ..core.graph import reverse, without_lags
from ..core.run import Run
from .pit import PitFinder

_MINED, _FREE, _BARRED = 1, 0, -1
_TRIED = 64  # blocks compared for each branching: one bit each
_DIVES = 0.25  # the share of branches that are followed to their end, for a pit
_OVERHEAD = 1000  # of a closure, counted in blocks


class Knapsack(NamedTuple):
    precedence: Precedence  # its lags are ignored
    value: np.ndarray  # (blocks,)
    size: np.ndarray  # (blocks,) never negative
    capacity: float


class Richest(NamedTuple):
    ceiling: float  # no pit that fits is worth more
    pit: np.ndarray  # (blocks,) bool: the richest that was found


class StopRule(NamedTuple):
    """When a search ends."""

    work: float  # counted in the blocks of each closure
    near: float = 0.0  # the ceiling is this near the best pit's value
    size_tolerance: float = 0.0  # a pit may be too large or small by this size, at the going price
    dives: bool = True  # without them the ceiling falls sooner, but a good pit may never be found


class _Relaxed(NamedTuple):
    """A branch's relaxation: the `small` pit, and a share of the blocks `between`."""

    ceiling: float
    price: float
    small: np.ndarray
    between: np.ndarray
    share: float


def richest_pit(
    knapsack: Knapsack,
    stop: StopRule,
    rng: np.random.Generator,
    run: Run,
    known: np.ndarray | None = None,
    price: float = 0.0,
) -> Richest:
    """`known` is a pit that fits, and `price` a guess at the value of one more unit of capacity."""
    pit = np.zeros(len(knapsack.value), np.bool_) if known is None else known
    search, order = _Search(knapsack, stop.near, run), itertools.count()
    most = float(knapsack.value[pit].sum())
    everything = float(knapsack.value.clip(0).sum())
    waiting = [(-everything, next(order), np.zeros(len(pit), np.int8), price)]
    while waiting and -waiting[0][0] > most + stop.near and not run.must_end():
        if search.work > stop.work:
            break
        run.progress(search.work / (stop.work or 1))
        dives = stop.dives and (not search.work or rng.random() < _DIVES)
        _, _, decided, price = heapq.heappop(waiting)
        while relaxed := search.relax(decided, price, most):
            fractional = (
                min(relaxed.share, 1 - relaxed.share) * knapsack.size[relaxed.between].sum()
            )
            if fractional <= stop.size_tolerance:
                most = relaxed.ceiling
                pit = relaxed.small | relaxed.between if relaxed.share > 0.5 else relaxed.small
                break
            decided, other = search.split(decided, relaxed, rng)
            price = relaxed.price
            heapq.heappush(waiting, (-relaxed.ceiling, next(order), other, price))
            if not dives or run.must_end():
                heapq.heappush(waiting, (-relaxed.ceiling, next(order), decided, price))
                break
    return Richest(max(most, search.dropped, -waiting[0][0] if waiting else most), pit)


class _Search:
    def __init__(self, knapsack: Knapsack, near: float, run: Run) -> None:
        self._knapsack, self._near, self._run = knapsack, near, run
        self._above = without_lags(knapsack.precedence)
        self._below, self._finder = reverse(self._above), PitFinder(self._above)
        self._typical_price = np.abs(knapsack.value).sum() / (knapsack.size.sum() or 1.0)
        self.work = 0
        self.dropped = -np.inf  # the highest ceiling of a branch that came only near the best pit

    def relax(self, decided: np.ndarray, price: float, most: float) -> _Relaxed | None:
        """None if no pit of this branch fits and is worth clearly over `most`.

        The price moves in growing steps until there is a pit on each side of the capacity, and then
        to where those two are worth the same. Any price proves a ceiling.
        """
        _, value, size, capacity = self._knapsack
        small, large = decided == _MINED, decided != _BARRED
        if size[small].sum() > capacity:
            return None
        ceiling, step = np.inf, 0.02 * (price or self._typical_price or 1.0)
        fits, overflows, mixed = None, None, -np.inf
        while True:
            pit = small | self._best(value - price * size, large & ~small)
            found = float(value[pit].sum()), float(size[pit].sum())
            ceiling = min(ceiling, found[0] + price * (capacity - found[1]))
            if ceiling <= most + self._near:
                self.dropped = max(self.dropped, ceiling)
                return None
            close = max(1e-4 * (ceiling - most), self._near / 4)
            if fits and overflows and ceiling - mixed <= close:
                share = (capacity - fits[1]) / (overflows[1] - fits[1])
                return _Relaxed(ceiling, price, small, large & ~small, share)
            if found[1] > capacity:
                same, large, overflows = found == overflows, pit, found
            elif price:
                same, small, fits = found == fits, pit, found
            else:
                return _Relaxed(ceiling, price, pit, np.zeros_like(pit), 0.0)
            if fits and overflows:
                price = max((overflows[0] - fits[0]) / (overflows[1] - fits[1]), 0.0)
                mixed = np.inf if same else fits[0] + price * (capacity - fits[1])
            else:
                price, step = max(price + (step if overflows else -step), 0.0), 4 * step

    def split(
        self, decided: np.ndarray, relaxed: _Relaxed, rng: np.random.Generator
    ) -> tuple[np.ndarray, np.ndarray]:
        """Two branches, the likelier first, on the block that costs most both to dig and to bar."""
        blocks = np.flatnonzero(relaxed.between)
        tried = rng.choice(blocks, min(_TRIED, len(blocks)), replace=False)
        reduced_profit = self._knapsack.value - relaxed.price * self._knapsack.size
        cone, under = _sum_cones(
            self._above.start, self._above.needs, blocks, tried, reduced_profit
        )
        least = 1e-3 * np.abs(reduced_profit[blocks]).mean()
        at = (np.maximum(-cone, least) * np.maximum(under, least)).argmax()
        mined, barred = decided.copy(), decided.copy()
        _decide(self._above.start, self._above.needs, mined, tried[at], _MINED)
        _decide(self._below.start, self._below.needs, barred, tried[at], _BARRED)
        return (
            (barred, mined)
            if -cone[at] * (1 - relaxed.share) > under[at] * relaxed.share
            else (mined, barred)
        )

    def _best(self, weights: np.ndarray, free: np.ndarray) -> np.ndarray:
        self.work += int(free.sum()) + _OVERHEAD
        return self._finder.best(weights, self._run, free)


@kernel
def _sum_cones(
    start: np.ndarray, needs: np.ndarray, blocks: np.ndarray, tried: np.ndarray, weights: np.ndarray
) -> np.ndarray:
    """(2, tried) among the `blocks`: the weight that each tried one needs, and that needs it."""
    bits, one = np.zeros((2, len(weights)), np.uint64), np.uint64(1)
    for at in range(len(tried)):
        bits[0, tried[at]] = bits[1, tried[at]] = one << np.uint64(at)
    for block in blocks[::-1]:
        for arc in range(start[block], start[block + 1]):
            bits[0, needs[arc]] |= bits[0, block]
    for block in blocks:
        for arc in range(start[block], start[block + 1]):
            bits[1, block] |= bits[1, needs[arc]]
    sums = np.zeros((2, len(tried)))
    for way in range(2):
        for block in blocks:
            for at in range(len(tried)):
                sums[way, at] += weights[block] * np.int64(bits[way, block] >> np.uint64(at) & one)
    return sums


@kernel
def _decide(start: np.ndarray, arcs: np.ndarray, decided: np.ndarray, first: int, how: int) -> None:
    """Decide a block, and alike every free block that the arcs lead to from it."""
    stack, count = np.empty(len(decided), np.int32), 1
    stack[0], decided[first] = first, how
    while count:
        count -= 1
        block = stack[count]
        for arc in range(start[block], start[block + 1]):
            if decided[arcs[arc]] == _FREE:
                stack[count], decided[arcs[arc]] = arcs[arc], how
                count += 1
