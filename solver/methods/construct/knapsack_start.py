"""Candidates whose periods end at the best pits of their size, drawn one after another.

At given duals, the ground that is out by the end of period t is a knapsack of its own: maximise
Σ (p[b, t] − p[b, t + 1]) over the pits of the size that the relaxation has out by then, with p the
reduced profit. Only the nesting ties the periods together, so the order in which they are drawn
matters. Such a candidate may miss its limits by a few blocks.
"""

import numpy as np

from ..bound.master import Relaxation
from ..closure.knapsack import Knapsack, StopRule, richest_pit
from ..core import tuning
from ..core.graph import hold_back, subgraph
from ..core.instance import Candidate, Instance, Window
from ..core.run import Run


class KnapsackStart:
    """It keeps no state, so threads may share it."""

    def __init__(self, instance: Instance, relaxation: Relaxation, work: float) -> None:
        self._instance, self._relaxation, self._work = instance, relaxation, work

    @property
    def exact(self) -> bool:
        """Whether a pit's size is fixed by its blocks: no priced use depends on the destination."""
        instance = self._instance
        priced = instance.use[:, :, self._relaxation.duals[instance.row].any(axis=0)]
        return bool((priced == priced[:, :1]).all())

    def draw(self, window: Window, rng: np.random.Generator, run: Run) -> Candidate:
        """Every period's pit, within the window."""
        order = rng.permutation(self._instance.periods)
        return self._draw(window, order, self._relaxation.duals, rng, run)

    def redraw(
        self,
        candidate: Candidate,
        window: Window,
        duals: np.ndarray,
        rng: np.random.Generator,
        run: Run,
    ) -> Candidate:
        """The pits of a few periods in a row, most likely where the candidate's lose most."""
        periods, own = self._instance.periods, candidate.period
        loss = [
            (self._weigh(at, self._relaxation.duals)[0] * (self._share(at) - (own <= at))).sum()
            for at in range(periods)
        ]
        odds = np.sqrt(np.maximum(loss, 1e-300))
        middle = rng.choice(periods, p=odds / odds.sum())
        first = max(middle - rng.integers(tuning.REDRAWN_PERIODS + 1), 0)
        after = min(middle + rng.integers(tuning.REDRAWN_PERIODS + 1) + 1, periods)
        inside = (first <= own) & (own <= after)
        soonest = np.where(inside, np.clip(window[0], first, own), own)
        latest = np.where(inside, np.clip(window[1], own, after), own)
        order = first + rng.permutation(after - first)
        return self._draw((soonest, latest), order, duals, rng, run)

    def _draw(
        self,
        window: Window,
        order: np.ndarray,
        duals: np.ndarray,
        rng: np.random.Generator,
        run: Run,
    ) -> Candidate:
        instance, (soonest, latest) = self._instance, window
        soonest = np.maximum(soonest, instance.earliest)
        for period in order:
            soonest = hold_back(instance.precedence, soonest, instance.periods)
            latest = np.maximum(latest, soonest)
            pit, free = latest <= period, (soonest <= period) & (period < latest)
            gain, size = self._weigh(period, duals)
            capacity = max(float((size * (self._share(period) - pit)).sum()), 0.0)
            graph, gain, size = subgraph(instance.precedence, free), gain[free], size[free]
            stop = StopRule(
                self._work, 0.0, tuning.PIT_SIZE_TOLERANCE * (size**2).sum() / (size.sum() or 1)
            )
            knapsack = Knapsack(graph, gain + size, size, capacity)
            pit[free] = richest_pit(knapsack, stop, rng, run, price=1.0).pit
            soonest = np.where(pit, soonest, np.maximum(soonest, period + 1))
            latest = np.where(pit, np.minimum(latest, period), latest)
        return instance.routed(hold_back(instance.precedence, latest, instance.periods), duals)

    def _share(self, period: int) -> np.ndarray:
        """(blocks,) how much of each the relaxation has out by the end of a period."""
        return self._relaxation.by[self._relaxation.group, period]

    def _weigh(self, period: int, duals: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """What each block gains by being out one period sooner, and the price of its use then."""
        instance = self._instance
        profit = instance.reduced_profit(period, duals)
        gain = profit.max(axis=1)
        if period + 1 < instance.periods:
            gain -= instance.reduced_profit(period + 1, duals).max(axis=1)
        use = instance.use[np.arange(instance.blocks), profit.argmax(axis=1)]
        price = np.where(instance.given_back, 0, duals[instance.row[period]].clip(0))
        return gain, (use * price).sum(axis=1)
