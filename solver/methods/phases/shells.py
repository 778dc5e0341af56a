"""First designs: nested pits, cut into phases of about equal tonnes.

Concentric shells are thin, and ignore how long it takes to sink to the ore. So each design also
discounts the ore by its depth, and favours one side of the deposit, by amounts drawn at random.
"""

import numpy as np

from ...model.common.errors import present
from ..bound.master import Relaxation
from ..closure.pit import PitFinder
from ..core import tuning
from ..core.graph import hold_back, without_lags
from ..core.run import Run
from .sequence import Benches


class Shells:
    def __init__(self, benches: Benches, relaxation: Relaxation) -> None:
        instance = benches.instance.until(relaxation.by.shape[1])
        self._benches, self._walls = benches, without_lags(instance.precedence)
        self._pit = relaxation.by[relaxation.group, -1] > 0.25
        self._expected = relaxation.expected_period()
        highest = hold_back(self._walls, benches.level, np.iinfo(np.int32).max)
        sinking = benches.rules.max_benches or np.inf
        self._waits = np.interp(
            (highest - benches.level) / sinking, np.arange(instance.periods), instance.discount
        )
        early = slice(0, max(instance.periods // 2, 1))
        rates = (relaxation.duals[instance.row] / instance.discount[:, None])[early].mean(axis=0)
        self._value = instance.value[0]
        self._charge = (instance.use * rates).sum(axis=2)

    def phases(
        self, count: int, rng: np.random.Generator, run: Run, plain: bool = False
    ) -> np.ndarray:
        """(blocks,) each one's phase, or `count`. `plain` cuts the relaxation's own order."""
        benches, cells = self._benches, present(self._benches.instance.cells)
        bearing = rng.uniform(0, 2 * np.pi)
        side = cells[:, 0] * np.cos(bearing) + cells[:, 1] * np.sin(bearing)
        side = (side - np.average(side, weights=benches.richness + 1e-300)) / (side.std() or 1)
        if plain:
            turn = np.rint(self._expected * 1000)
        else:
            turn = self._shells(
                np.exp(-rng.uniform(0, 1) * side)
                * (self._waits / self._waits.max()) ** rng.uniform(0, 2),
                run,
            )
        # Within a shell the wall advances from one side, each block after all of its cone.
        key = np.unique(turn, return_inverse=True)[1] * 1024 + (side - side.min()) * (
            1000 / (np.ptp(side) or 1)
        )
        key = hold_back(self._walls, key, np.iinfo(np.int32).max)
        order = np.argsort(key, kind="stable")
        order = order[self._pit[order]]
        sizes = np.exp(np.arange(count) * rng.uniform(-0.1, 0.4)) * rng.lognormal(0, 0.25, count)
        ends = np.cumsum(sizes) / sizes.sum() * benches.tonnes[order].sum()
        phase = np.full(len(key), count)
        phase[order] = np.searchsorted(ends[:-1], np.cumsum(benches.tonnes[order]))
        return hold_back(self._walls, phase, count)

    def _shells(self, favour: np.ndarray, run: Run) -> np.ndarray:
        """(blocks,) the first pit that holds each, as the ore is worth more."""
        finder, pit = PitFinder(self._walls), self._pit
        turn, dumped = np.full(len(pit), tuning.SHELLS), self._value[:, 0] - self._charge[:, 0]
        cost = (
            np.abs(dumped).sum() / self._benches.tonnes.sum() or 1e-3 * np.abs(self._value).mean()
        )
        ore = (
            (self._value - 0.5 * self._charge).max(axis=1)
            - self._value[:, 0]
            + 0.5 * self._charge[:, 0]
        )
        ore, dumped = ore * favour, np.minimum(dumped, -0.1 * cost * self._benches.tonnes)
        least = -dumped[pit].sum() / (ore[pit].sum() or 1)
        for factor in least * np.geomspace(3, 0.15, tuning.SHELLS):
            pit = finder.best(factor * ore + dumped, run, pit)
            turn -= pit
        return turn
