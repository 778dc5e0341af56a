"""The pit of limited tonnes that holds the most ore, by branch and bound.

The relaxation of this knapsack takes a share of one wide pit. A real pit has one block of ore whose
cone is the heaviest, its *anchor*. It holds that whole cone, no ore with a heavier one, and no ore
whose cone does not fit beside it. A branch is a set of possible anchors; when one is left, it is
dug, and the same is asked of the rest of the pit.
"""

import heapq
import itertools
from functools import partial
from typing import NamedTuple

import numpy as np

from ..model.problem import Precedence
from .closure import Closure
from .cone_bits import ConeBits
from .graph import subgraph, without_lags
from .run import Run

_MOST_PRICES = 6  # tried in one branch
_AT_ONCE = 4  # branches split side by side, whatever the number of threads
_OVERHEAD = 1000  # of a closure, counted in blocks


class Knapsack(NamedTuple):
    precedence: Precedence
    ore: np.ndarray  # (blocks,) what each is worth, never negative
    tonnes: np.ndarray  # (blocks,) never negative
    room: float


class Richest(NamedTuple):
    ceiling: float  # no pit that fits holds more ore
    pit: np.ndarray  # (blocks,) bool: the richest that was found


class _Branch(NamedTuple):
    ceiling: float
    dug: np.ndarray  # bits of the blocks that are in the pit
    ore: np.ndarray  # blocks of ore that may be too, the lightest cone first
    anchors: np.ndarray  # the last of `ore` that is in the pit is one of these
    price: float  # of a tonne, where the search for a lower ceiling starts


class _Outcome(NamedTuple):
    branches: list[_Branch]
    pits: list[np.ndarray]  # that fit
    work: int


def richest_pit(
    knapsack: Knapsack, known: np.ndarray, near: float, work: float, run: Run
) -> Richest:
    """Start from a `known` pit. End when the ceiling is `near` a pit's ore, or `work` is spent.

    Work is counted in the blocks of each closure.
    """
    search, order = _Search(knapsack, near), itertools.count()
    waiting = [(-search.root.ceiling, next(order), search.root)]
    pit, most = known, float(knapsack.ore[known].sum())
    while work > 0 and not run.must_end():
        jobs: list[partial[_Outcome]] = []
        while waiting and -waiting[0][0] > most + near and len(jobs) < _AT_ONCE:
            jobs.append(partial(search.explore, heapq.heappop(waiting)[2], most))
        if not jobs:
            break
        for outcome in run.together(jobs):
            work -= outcome.work
            for branch in outcome.branches:
                heapq.heappush(waiting, (-branch.ceiling, next(order), branch))
            pit = max([pit, *outcome.pits], key=lambda blocks: knapsack.ore[blocks].sum())
        most = float(knapsack.ore[pit].sum())
    return Richest(max(most, -waiting[0][0] if waiting else 0.0), pit)


class _Search:
    """It keeps no state, so threads may share it."""

    def __init__(self, knapsack: Knapsack, near: float) -> None:
        self._graph = without_lags(knapsack.precedence)
        self._ore, self._tonnes, self._room = knapsack.ore, knapsack.tonnes, knapsack.room
        self._cones, self._near = ConeBits(self._graph, self._tonnes), near
        ore = np.flatnonzero(self._ore > 0)
        self.root = self._anew(_Branch(float(self._ore.sum()), self._cones.none, ore, ore, 0.0))

    def explore(self, parent: _Branch, most: float, run: Run) -> _Outcome:
        """Split a branch and lower its parts' ceilings, though not below the `most` yet found."""
        branches, pits, work = [], [], _OVERHEAD
        if len(parent.anchors) == 1:
            pits.append(self._cones.mask(parent.dug))
            parent = self._anew(parent)
        for anchors in self._halves(parent.anchors):
            if branch := self._narrow(parent._replace(anchors=anchors)):
                outcome = self._relax(branch, most, run)
                branches += outcome.branches
                pits += outcome.pits
                work += outcome.work
        return _Outcome(branches, pits, work)

    def _anew(self, branch: _Branch) -> _Branch:
        """The branch's pits that hold more ore than is dug."""
        ore = branch.ore[~self._cones.mask(branch.dug)[branch.ore]]
        ore = ore[np.lexsort([ore, self._cones.beyond(ore, branch.dug)])]
        return branch._replace(ore=ore, anchors=ore)

    def _halves(self, anchors: np.ndarray) -> list[np.ndarray]:
        """Part the anchors by which of two far apart cones each is more like."""
        if len(anchors) <= 1:
            return [anchors] * len(anchors)
        unlike = partial(self._cones.unlike, anchors)
        to_one = unlike(anchors[unlike(anchors[-1]).argmax()])
        order = np.argsort(to_one - unlike(anchors[to_one.argmax()]), kind="stable")
        return [anchors[np.sort(half)] for half in np.array_split(order, 2)]

    def _narrow(self, branch: _Branch) -> _Branch | None:
        """Dig what all the anchors need, and drop the ore that no longer fits, if any is left."""
        dug = branch.dug | self._cones.in_all(branch.anchors)
        room = self._room - self._tonnes[self._cones.mask(dug)].sum()
        ore = branch.ore[: np.flatnonzero(branch.ore == branch.anchors[-1])[0] + 1]
        ore = ore[self._cones.beyond(ore, dug) <= room]
        anchors = branch.anchors[np.isin(branch.anchors, ore, assume_unique=True)]
        narrower = branch._replace(dug=dug, ore=ore, anchors=anchors)
        if len(anchors) == len(branch.anchors):
            return narrower
        return self._narrow(narrower) if len(anchors) else None

    def _relax(self, branch: _Branch, most: float, run: Run) -> _Outcome:
        """Any price of a tonne proves a ceiling; the best lies between a small and a large pit."""
        dug = self._cones.mask(branch.dug)
        free = self._cones.mask(self._cones.in_any(branch.ore)) & ~dug
        ore, tonnes, held = self._ore[free], self._tonnes[free], self._ore[dug].sum()
        room = self._room - self._tonnes[dug].sum()
        small, large = (held, 0.0), (held + ore.sum(), tonnes.sum())
        if large[1] <= room:
            return _Outcome([], [dug | free], 0)
        closure, every = Closure(subgraph(self._graph, free), 1), np.ones((1, len(ore)), np.bool_)
        ceiling, price, pit, work = branch.ceiling, branch.price, dug.copy(), 0
        for _ in range(_MOST_PRICES):
            work += len(ore) + _OVERHEAD
            more = closure.solve((ore - price * tonnes)[None], every, run.must_end)
            if more is None:
                break
            found = (held + ore[more[0]].sum(), tonnes[more[0]].sum())
            ceiling = min(ceiling, found[0] + price * (room - found[1]))
            if found[1] > room:
                large = found
            else:
                small, pit[free] = found, more[0]
            price = max((large[0] - small[0]) / (large[1] - small[1]), 0.0)
            mixed = small[0] + price * (room - small[1])
            # A branch that will be split anyway needs no exact ceiling.
            if ceiling - max(mixed, most) <= max(self._near, mixed - most):
                break
        return _Outcome([branch._replace(ceiling=ceiling, price=price)], [pit], work)
