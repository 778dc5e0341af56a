"""The whole-block ceiling: each period's best pit by itself, within the capacity up to then.

At any duals, with p the reduced profit and S[t] the ground that is out by the end of period t,

    NPV ≤ π · limit + Σ over t of  Σ over S[t] of (p[t] − p[t + 1])

A capacity that every destination uses alike, such as the fleet's, need not be priced: it limits the
size of S[t], and closure/knapsack.py proves the most that a pit of that size holds. The relaxation
takes a share of a larger pit instead, so this is the tighter bound where such a capacity binds and
the best pits nearly nest. Made to nest, they are also a start for the search.
"""

from collections.abc import Sequence
from functools import cached_property, partial
from typing import NamedTuple

import numpy as np

from ..closure.knapsack import Knapsack, Richest, StopRule, richest_pit
from ..core import tuning
from ..core.graph import subgraph
from ..core.instance import Candidate, Instance, Window
from ..core.run import Run
from .coarse import held_back
from .early_starts import CumulativeCapacity, cumulative_capacities
from .master import Relaxation
from .pricing import Pricing


class _Size(NamedTuple):
    capacity: CumulativeCapacity
    price: np.ndarray  # (periods + 1,) the part of its duals that never rises, and then zero


class Ceiling(NamedTuple):
    bound: float  # no feasible schedule is worth more
    pits: list[np.ndarray]  # the best that was found for each period


class PeriodPits:
    """False where no capacity of that kind binds."""

    def __init__(self, instance: Instance, relaxation: Relaxation, work: float) -> None:
        """`work` is what one period's knapsack may take in a large pit with a loose gap."""
        self._instance, self._relaxation, self._sizes = instance, relaxation, list[_Size]()
        self._duals = relaxation.duals.copy()
        self._work = work * min(instance.blocks / tuning.CEILING_FULL_WORK_BLOCKS, 1)
        for capacity in cumulative_capacities(instance):
            rows = instance.row[:, capacity.resource]
            own_rows = np.isin(instance.row, rows).sum() == len(set(rows))
            if own_rows and instance.unrouted[capacity.resource]:
                price = np.minimum.accumulate(self._duals[rows].clip(0))
                self._sizes.append(_Size(capacity, np.append(price, 0)))
                self._duals[rows] -= price

    def __bool__(self) -> bool:
        return any(size.price.any() for size in self._sizes)

    def ceiling(self, candidate: Candidate, run: Run, dives: bool = True) -> Ceiling:
        """The further the candidate is from the bound, the rougher. Its pits are those to beat."""
        instance, bound, npv = self._instance, self._relaxation.bound, self._instance.npv(candidate)
        loose = float(np.clip((bound - npv) / (tuning.LOOSE_GAP * abs(npv) or 1e-300), 0, 1))
        stop, nothing = self._stop(loose)._replace(dives=dives), np.zeros(instance.blocks, np.bool_)
        weights, constant = self._weights
        jobs = [
            partial(
                self._best, stop, at, (nothing, instance.earliest <= at), candidate.period <= at
            )
            for at in range(len(weights))
        ]
        found, left_out = run.together(jobs), Pricing(instance).of_left_out(self._duals, run)[0]
        most = constant + left_out + sum(richest.ceiling for richest in found)
        return Ceiling(most, [richest.pit for richest in found])

    def nested(
        self, pits: Sequence[np.ndarray], window: Window, order: np.ndarray, run: Run
    ) -> Candidate:
        """In this order of periods, a pit is kept if it nests, or else drawn within the window.

        Without `pits`, all are drawn.
        """
        instance, (soonest, latest), stop = self._instance, window, self._stop(1)
        for done, period in enumerate(order):
            inner, outer = latest <= period, soonest <= period
            pit = pits[period] if pits else inner
            if not pits or (inner & ~pit).any() or (pit & ~outer).any():
                part = run.aside(min(2 / (len(order) - done), 1))
                pit = self._best(stop, period, (inner, outer), pit & outer | inner, part).pit
            soonest = np.where(pit, soonest, np.maximum(soonest, period + 1))
            latest = np.where(pit, np.minimum(latest, period), latest)
        return instance.routed(held_back(instance, latest), self._relaxation.duals)

    @cached_property
    def _weights(self) -> tuple[np.ndarray, float]:
        """(periods, blocks), and the constant."""
        return Pricing(self._instance).weigh(self._duals)[::2]

    def _stop(self, loose: float) -> StopRule:
        """Its size tolerance is a share of the capacity."""
        near = tuning.CEILING_TOLERANCE * abs(self._relaxation.bound) / self._instance.periods
        return StopRule(self._work, loose * near, loose * tuning.CEILING_SIZE_TOLERANCE)

    def _best(
        self,
        stop: StopRule,
        period: int,
        between: tuple[np.ndarray, np.ndarray],
        known: np.ndarray,
        run: Run,
    ) -> Richest:
        """The best pit between two others, and the most that it adds to the inner one.

        The scarcest capacity is tried first, and then any other that its pit breaks.
        """
        inner, free, weight = between[0], between[1] & ~between[0], self._weights[0][period]
        graph, rng = subgraph(self._instance.precedence, free), np.random.default_rng(period)
        best = Richest(np.inf, inner)

        def scarcity(size: _Size) -> tuple[float, float]:
            limit = size.capacity.limit[period]
            fall = size.price[period] - size.price[period + 1]
            return fall and fall * limit, size.capacity.least[known].sum() / (limit or 1)

        for (_, use, limits), price in sorted(self._sizes, key=scarcity, reverse=True):
            if best.ceiling < np.inf and use[best.pit].sum() <= limits[period]:
                continue
            limit = min(limits[period], use.sum())
            tolerance = max(stop.size_tolerance * limit, use.max() / 2)
            found = richest_pit(
                Knapsack(graph, weight[free], use[free], max(limit - use[inner].sum(), 0)),
                stop._replace(size_tolerance=tolerance),
                rng,
                run,
                known[free] if use[known].sum() <= limit else None,
                price[period] - price[period + 1],
            )
            if found.ceiling < best.ceiling:
                best = Richest(found.ceiling, inner.copy())
                best.pit[free] = found.pit
        return best
