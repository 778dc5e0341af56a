"""The best draft when use is bought and sold at given prices, and the bound that it proves."""

from functools import cached_property

import numpy as np

from .closure import Closure
from .compiled import hot
from .graph import hold_back, within_classes
from .instance import Draft, Instance, Window
from .run import Run


class Pricing:
    """Each way to an answer gives a worth and a draft, or None when time is up."""

    def __init__(self, instance: Instance) -> None:
        self._instance = instance

    @cached_property
    def _closure(self) -> Closure:
        return Closure(self._instance.precedence, self._instance.periods)

    def prove(self, prices: np.ndarray, run: Run, earning: float = 1) -> tuple[float, Draft] | None:
        """The best draft, and its worth, which no valid schedule's NPV exceeds."""
        instance = self._instance
        return self._between(instance.earliest, instance.nothing().period, prices, earning, run)

    def within(self, window: Window, prices: np.ndarray, run: Run) -> tuple[float, Draft] | None:
        """The best draft with each block inside its window, as far as the slopes allow."""
        instance = self._instance
        soonest, latest = (
            hold_back(instance.precedence, np.maximum(edge, instance.earliest), instance.periods)
            for edge in window
        )
        return self._between(soonest, latest, prices, 1, run)

    def guess(self, prices: np.ndarray, run: Run) -> tuple[float, Draft] | None:
        """A good draft and its worth, which proves nothing, in a fraction of the time.

        Each block's range of periods is halved until one is left, by a closure over the blocks
        alone. That is exact where each period's best pit holds those of the periods before it.
        """
        instance = self._instance
        weights, where = self._weigh(prices, 1)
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
            low, high = (
                np.where(out[0] | (low == high), low, middle + 1),
                np.where(out[0], middle, high),
            )
        period = hold_back(instance.precedence, low, instance.periods)
        return self._value(prices, weights, where, period)

    def _between(
        self, soonest: np.ndarray, latest: np.ndarray, prices: np.ndarray, earning: float, run: Run
    ) -> tuple[float, Draft] | None:
        weights, where = self._weigh(prices, earning)
        periods = np.arange(self._instance.periods, dtype=np.int32)[:, None]
        out = self._closure.solve(weights, (soonest <= periods) & (periods < latest), run.must_end)
        if out is None:
            return None
        return self._value(prices, weights, where, latest - out.sum(axis=0, dtype=np.int32))

    def _weigh(self, prices: np.ndarray, earning: float) -> tuple[np.ndarray, np.ndarray]:
        instance = self._instance
        weights = np.zeros((instance.periods, instance.blocks))
        where = np.zeros((instance.periods + 1, instance.blocks), np.int16)
        discount, by_period = instance.discount * earning, prices[instance.row]
        _weigh(
            instance.value, instance.price_set, discount, instance.use, by_period, weights, where
        )
        return weights, where

    def _value(
        self, prices: np.ndarray, weights: np.ndarray, where: np.ndarray, period: np.ndarray
    ) -> tuple[float, Draft]:
        instance = self._instance
        limit = instance.limits_at(prices)
        worth = sum(layer[period <= at].sum() for at, layer in enumerate(weights))
        destination = where[period, np.arange(instance.blocks)].astype(np.int32)
        return float(worth + (prices * limit).sum()), Draft(period, destination)


@hot
def _weigh(
    value: np.ndarray,
    price_set: np.ndarray,
    discount: np.ndarray,
    use: np.ndarray,
    prices: np.ndarray,
    weights: np.ndarray,
    where: np.ndarray,
) -> None:
    """What a block gains by being out in t rather than t + 1, at its best destination in each."""
    periods, blocks = weights.shape
    for period in range(periods):
        for block in range(blocks):
            best = -np.inf
            for destination in range(use.shape[1]):
                worth = discount[period] * value[price_set[period], block, destination]
                for resource in range(use.shape[2]):
                    worth -= prices[period, resource] * use[block, destination, resource]
                if worth > best:
                    best, where[period, block] = worth, destination
            weights[period, block] = best
            if period:
                weights[period - 1, block] -= best
