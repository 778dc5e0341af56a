"""Pricing: the best schedule when use is bought and sold at given dual prices.

With p[b, t] the block's highest reduced profit in period t, and p = 0 for "never", the node "b is
out by t" weighs p[b, t] − p[b, t + 1]. The best schedule is the maximum closure of those nodes.
"""

from functools import cached_property

import numpy as np

from ..closure.maximum_closure import Closure
from ..closure.pit import PitFinder
from ..core.compiled import hot
from ..core.graph import hold_back, within_classes
from ..core.instance import Candidate, Coefficients, Instance, Window, reduced_profit
from ..core.run import Run

Priced = tuple[float, Candidate]  # a schedule, after its value in the Lagrangian

_BLOCKS_AT_ONCE = 200_000  # of the ground left out, to spare memory


class Pricing:
    """Each way to an answer gives None when time is up."""

    def __init__(self, instance: Instance) -> None:
        self._instance = instance

    @cached_property
    def _closure(self) -> Closure:
        return Closure(self._instance.precedence, self._instance.periods)

    def loosest_bound(self) -> float:
        """Every paying block at once, and no waste."""
        instance = self._instance
        paying = (
            it.value.max(axis=(0, 2), initial=0) for it in (instance, instance.left_out) if it
        )
        return float(sum(it.sum() for it in paying) * instance.discount.max())

    def exact(self, duals: np.ndarray, run: Run, earning: float = 1) -> Priced | None:
        """The best schedule, whose value no feasible schedule's NPV exceeds."""
        instance = self._instance
        return self._between(instance.earliest, instance.nothing().period, duals, earning, run)

    def restricted(self, window: Window, duals: np.ndarray, run: Run) -> Priced | None:
        """The best schedule with each block inside its window, as far as the arcs allow."""
        instance = self._instance
        soonest, latest = (
            hold_back(instance.precedence, np.maximum(edge, instance.earliest), instance.periods)
            for edge in window
        )
        return self._between(soonest, latest, duals, 1, run)

    def heuristic(self, duals: np.ndarray, run: Run) -> Priced | None:
        """A good schedule, which proves nothing, in a fraction of the time.

        Each block's range of periods is halved until one is left, by a closure over the blocks
        alone. That is exact where each period's best pit holds those of the periods before it.
        """
        instance = self._instance
        weights, where, constant = self.weigh(duals)
        blocks = np.arange(instance.blocks)
        low = np.zeros(instance.blocks, np.int32)
        high = np.full(instance.blocks, instance.periods, np.int32)
        while (low < high).any():
            middle = (low + high) // 2
            free = (low < high) & (instance.earliest <= middle)
            closure = Closure(within_classes(instance.precedence, low), 1)
            layer = weights[np.minimum(middle, instance.periods - 1), blocks]
            out = closure.solve(layer, free[None], run.must_end)
            if out is None:
                return None
            low = np.where(out[0] | (low == high), low, middle + 1)
            high = np.where(out[0], middle, high)
        period = hold_back(instance.precedence, low, instance.periods)
        return _priced(weights, where, constant, period)

    def of_left_out(
        self, duals: np.ndarray, run: Run, earning: float = 1
    ) -> tuple[float, np.ndarray]:
        """The most that the ground left out could add to L, and the part of it that is priced in.

        With weights w that never rise and q = max p[t] / w[t], a block gains at most w[t] · q. So
        no nested pits gain more than w[0] times the best closure of q.
        """
        rest = self._instance.left_out
        if rest is None:
            return 0.0, np.zeros(0, np.bool_)
        weight = np.maximum.accumulate(rest.discount[::-1])[::-1, None].clip(1e-200)
        most, part = np.empty(rest.blocks), np.arange(rest.blocks) // _BLOCKS_AT_ONCE
        for at in range(part[-1] + 1):
            run.check()
            own = rest.part(part == at)
            profit = type(self)(own).profits(duals[: len(rest.lower)], earning)[0] / weight
            in_time = np.arange(rest.periods)[:, None] >= own.earliest
            most[part == at] = profit.max(axis=0, initial=-np.inf, where=in_time)
        pit = PitFinder(rest.precedence).best(most, run) if (most > 0).any() else most > 0
        return float(weight[0, 0] * most[pit].sum()), pit

    def profits(self, duals: np.ndarray, earning: float) -> tuple[np.ndarray, np.ndarray, float]:
        """(periods, blocks) p, (periods + 1, blocks) its destinations, and the constant of L."""
        instance = self._instance
        profit = np.zeros((instance.periods, instance.blocks))
        where = np.zeros((instance.periods + 1, instance.blocks), np.int16)
        coefficients = instance.coefficients._replace(discount=instance.discount * earning)
        _best_destinations(coefficients, duals, profit, where)
        return profit, where, float((duals * instance.limits_at(duals)).sum())

    def _between(
        self, soonest: np.ndarray, latest: np.ndarray, duals: np.ndarray, earning: float, run: Run
    ) -> Priced | None:
        weights, where, constant = self.weigh(duals, earning)
        periods = np.arange(self._instance.periods, dtype=np.int32)[:, None]
        out = self._closure.solve(weights, (soonest <= periods) & (periods < latest), run.must_end)
        if out is None:
            return None
        return _priced(weights, where, constant, latest - out.sum(axis=0, dtype=np.int32))

    def weigh(self, duals: np.ndarray, earning: float = 1) -> tuple[np.ndarray, np.ndarray, float]:
        """As `profits`, with the weight p[t] − p[t + 1] of each node."""
        weights, where, constant = self.profits(duals, earning)
        for period in range(len(weights) - 1):
            weights[period] -= weights[period + 1]
        return weights, where, constant


def _priced(weights: np.ndarray, where: np.ndarray, constant: float, period: np.ndarray) -> Priced:
    closure = sum(layer[period <= at].sum() for at, layer in enumerate(weights))
    destination = where[period, np.arange(len(period))].astype(np.int32)
    return float(closure + constant), Candidate(period, destination)


@hot
def _best_destinations(
    of: Coefficients, duals: np.ndarray, profit: np.ndarray, where: np.ndarray
) -> None:
    for period in range(profit.shape[0]):
        for block in range(profit.shape[1]):
            best = -np.inf
            for destination in range(of.use.shape[1]):
                own = reduced_profit(of, duals, block, period, destination)
                if own > best:
                    best, where[period, block] = own, destination
            profit[period, block] = best
