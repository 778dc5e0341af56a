"""The pit of limited size that is worth most, by branch and bound.

The relaxation of this knapsack is a mix of two closures: it takes a share of all the ground between
them, where a real pit has to choose a side. Deciding one block in the midst of that ground, with
its cone or with all that lies under it, costs the mix so much that few branches are needed.
"""

import heapq
import itertools
from typing import NamedTuple

import numpy as np

from ..model.data.problem import Precedence
from .compiled import kernel
from .graph import reverse, without_lags
from .pit import PitFinder
from .run import Run

_DUG, _FREE, _BARRED = 1, 0, -1
_TRIED = 64  # blocks compared for each branching: one bit each
_DIVES = 0.25  # the share of branches that are followed to their end, for a pit
_OVERHEAD = 1000  # of a closure, counted in blocks


class Knapsack(NamedTuple):
    precedence: Precedence  # its lags are ignored
    worth: np.ndarray  # (blocks,)
    size: np.ndarray  # (blocks,) never negative
    room: float


class Richest(NamedTuple):
    ceiling: float  # no pit that fits is worth more
    pit: np.ndarray  # (blocks,) bool: the richest that was found


class Patience(NamedTuple):
    """When a search ends."""

    work: float  # counted in the blocks of each closure
    near: float = 0.0  # the ceiling is this near the best pit's worth
    crumbs: float = 0.0  # a pit may be too large or small by this size, at the going price


class _Mix(NamedTuple):
    """A branch's relaxation: the `small` pit, and a share of the blocks `between`."""

    ceiling: float
    price: float
    small: np.ndarray
    between: np.ndarray
    share: float


def richest_pit(
    knapsack: Knapsack,
    patience: Patience,
    dice: np.random.Generator,
    run: Run,
    known: np.ndarray | None = None,
    price: float = 0.0,
) -> Richest:
    """`known` is a pit that fits, and `price` a guess at the worth of one more unit of room."""
    pit = np.zeros(len(knapsack.worth), np.bool_) if known is None else known
    search, order = _Search(knapsack, run), itertools.count()
    most = float(knapsack.worth[pit].sum())
    everything = float(knapsack.worth.clip(0).sum())
    waiting = [(-everything, next(order), np.zeros(len(pit), np.int8), price)]
    while waiting and -waiting[0][0] > most + patience.near and not run.must_end():
        if search.work > patience.work:
            break
        run.progress(search.work / (patience.work or 1))
        dives = not search.work or dice.random() < _DIVES
        _, _, decided, price = heapq.heappop(waiting)
        while mix := search.relax(decided, price, most):
            fractional = min(mix.share, 1 - mix.share) * knapsack.size[mix.between].sum()
            if fractional <= patience.crumbs:
                most = mix.ceiling
                pit = mix.small | mix.between if mix.share > 0.5 else mix.small
                break
            decided, other = search.split(decided, mix, dice)
            price = mix.price
            heapq.heappush(waiting, (-mix.ceiling, next(order), other, price))
            if not dives or run.must_end():
                heapq.heappush(waiting, (-mix.ceiling, next(order), decided, price))
                break
    return Richest(max(most, -waiting[0][0]) if waiting else most, pit)


class _Search:
    def __init__(self, knapsack: Knapsack, run: Run) -> None:
        self._knapsack, self._run = knapsack, run
        self._above = without_lags(knapsack.precedence)
        self._below, self._finder = reverse(self._above), PitFinder(self._above)
        self._typical_price = np.abs(knapsack.worth).sum() / (knapsack.size.sum() or 1.0)
        self.work = 0

    def relax(self, decided: np.ndarray, price: float, most: float) -> _Mix | None:
        """None if no pit of this branch fits and is worth over `most`.

        The price moves in growing steps until there is a pit on each side of the room, and then to
        where those two are worth the same. Any price proves a ceiling.
        """
        _, worth, size, room = self._knapsack
        small, large = decided == _DUG, decided != _BARRED
        if size[small].sum() > room:
            return None
        ceiling, step = np.inf, 0.02 * (price or self._typical_price or 1.0)
        fits, overflows, mixed = None, None, -np.inf
        while True:
            pit = small | self._best(worth - price * size, large & ~small)
            found = float(worth[pit].sum()), float(size[pit].sum())
            ceiling = min(ceiling, found[0] + price * (room - found[1]))
            if ceiling <= most:
                return None
            if fits and overflows and ceiling - mixed <= 1e-4 * (ceiling - most):
                share = (room - fits[1]) / (overflows[1] - fits[1])
                return _Mix(ceiling, price, small, large & ~small, share)
            if found[1] > room:
                same, large, overflows = found == overflows, pit, found
            elif price:
                same, small, fits = found == fits, pit, found
            else:
                return _Mix(ceiling, price, pit, np.zeros_like(pit), 0.0)
            if fits and overflows:
                price = max((overflows[0] - fits[0]) / (overflows[1] - fits[1]), 0.0)
                mixed = np.inf if same else fits[0] + price * (room - fits[1])
            else:
                price, step = max(price + (step if overflows else -step), 0.0), 4 * step

    def split(
        self, decided: np.ndarray, mix: _Mix, dice: np.random.Generator
    ) -> tuple[np.ndarray, np.ndarray]:
        """Two branches, the likelier first, on the block that costs most both to dig and to bar."""
        blocks = np.flatnonzero(mix.between)
        tried = dice.choice(blocks, min(_TRIED, len(blocks)), replace=False)
        priced = self._knapsack.worth - mix.price * self._knapsack.size
        cone, under = _sum_cones(self._above.start, self._above.needs, blocks, tried, priced)
        least = 1e-3 * np.abs(priced[blocks]).mean()
        at = (np.maximum(-cone, least) * np.maximum(under, least)).argmax()
        dug, barred = decided.copy(), decided.copy()
        _decide(self._above.start, self._above.needs, dug, tried[at], _DUG)
        _decide(self._below.start, self._below.needs, barred, tried[at], _BARRED)
        return (
            (barred, dug) if -cone[at] * (1 - mix.share) > under[at] * mix.share else (dug, barred)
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
