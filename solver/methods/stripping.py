"""Where ore is buried: how much of it the first periods can reach, and in which pits.

The relaxation strips a share of a wide pit and takes its ore at once. A knapsack over whole blocks
proves a ceiling on that ore, which tightens the bound, and finds pits to start a search from.
Here a block's *ore* is what it gains, at the relaxation's prices, by being out one period sooner.
"""

from dataclasses import replace
from functools import partial
from typing import NamedTuple

import numpy as np

from ..model.common.language import tr
from .graph import hold_back, subgraph
from .instance import TOLERANCE, Draft, Instance
from .knapsack import Knapsack, Patience, Richest, richest_pit
from .reach import burdens
from .relaxation import Relaxation
from .run import Run

_MOST_LIMITS = 8
_FULL_WORK_FROM = 12_000  # blocks; a smaller model should not wait as long
_LEAD = 0.002  # of the relaxation's ore over a draft's, as a share of the bound: worth a limit
_CRUMBS = 5e-4  # of the room: a pit that misses its size by less is not split further
_NEAR = 5e-4  # a limit within this share of the bound of what a pit holds is tight enough


class _Reach(NamedTuple):
    """What can be out by the end of a period."""

    period: int
    ore: np.ndarray  # (blocks,)
    tonnes: np.ndarray  # (blocks,) the least use of the scarcest resource
    room: float


class OreLimits:
    """The limits of the periods in which the relaxation is furthest ahead of a valid draft."""

    def __init__(
        self, instance: Instance, relaxation: Relaxation, draft: Draft, work: float, run: Run
    ) -> None:
        work *= min(1, instance.blocks / _FULL_WORK_FROM)
        self._instance, self._work = instance, work
        self._near = _NEAR * abs(relaxation.bound)
        reaches = _furthest_ahead(instance, relaxation, draft)
        if reaches:
            run.info(tr("Working out how much ore the first periods can uncover."))
        jobs = [
            partial(self._solve, reach, instance.earliest, draft.period <= reach.period, work)
            for reach in reaches
        ]
        self._found = list(zip(reaches, run.together(jobs), strict=True))

    def __bool__(self) -> bool:
        return bool(self._found)

    def as_rows(self) -> Instance:
        """The same valid schedules. Each limit is a resource, with one row up to its period."""
        instance, reaches = self._instance, [reach for reach, _ in self._found]
        ceilings = [richest.ceiling * (1 + 10 * TOLERANCE) for _, richest in self._found]
        own = len(instance.lower) + np.arange(len(reaches))
        counted = np.arange(instance.periods)[:, None] <= [reach.period for reach in reaches]
        ore = np.column_stack([reach.ore for reach in reaches])[:, None]
        return replace(
            instance,
            use=np.dstack([instance.use, ore.repeat(instance.destinations, axis=1)]),
            row=np.hstack([instance.row, np.where(counted, own, own[-1] + 1)]),
            lower=np.append(instance.lower, np.full(len(own) + 1, -np.inf)),
            upper=np.append(instance.upper, [*ceilings, np.inf]),
        )

    def committed(self, draft: Draft, run: Run) -> Instance | None:
        """Only the schedules that dig the pit which beats the draft's most, the richest way.

        None where no pit is clearly better than the draft's.
        """
        instance = self._instance
        gains = [
            reach.ore[richest.pit].sum() - reach.ore[draft.period <= reach.period].sum()
            for reach, richest in self._found
        ]
        if max(gains) <= self._near:
            return None
        earliest, nest = instance.earliest, self._found[: int(np.argmax(gains)) + 1]
        for reach, richest in reversed(nest):
            pit = richest.pit
            if (earliest[pit] > reach.period).any():
                pit = self._solve(
                    reach, earliest, np.zeros_like(pit), self._work / 4, run.aside(0.5)
                ).pit
            waits = np.where((reach.ore > 0) & ~pit, reach.period + 1, 0)
            earliest = hold_back(instance.precedence, np.maximum(earliest, waits), instance.periods)
        return replace(instance, earliest=earliest)

    def _solve(
        self, reach: _Reach, earliest: np.ndarray, known: np.ndarray, work: float, run: Run
    ) -> Richest:
        keep = earliest <= reach.period
        graph = subgraph(self._instance.precedence, keep)
        knapsack = Knapsack(graph, reach.ore[keep], reach.tonnes[keep], reach.room)
        patience = Patience(work, self._near, _CRUMBS * reach.room)
        dice = np.random.default_rng(reach.period)
        found = richest_pit(knapsack, patience, dice, run, known[keep])
        pit = keep.copy()
        pit[keep] = found.pit
        return Richest(found.ceiling, pit)


def _furthest_ahead(instance: Instance, relaxation: Relaxation, draft: Draft) -> list[_Reach]:
    """In order of their periods."""
    scarce = list(burdens(instance))
    leads: list[tuple[float, _Reach]] = []
    for period in range(instance.periods - 1 if scarce else 0):
        burden = min(scarce, key=lambda it: it.room[period] / it.least.sum())
        room, within = float(burden.room[period]), instance.earliest <= period
        if burden.least[within].sum() <= room:
            continue
        prices = relaxation.prices.copy()
        prices[instance.row[:, burden.resource]] = 0
        now, later = (instance.priced(at, prices).max(axis=1) for at in (period, period + 1))
        ore = np.maximum(now - later, 0)
        ahead = relaxation.mined_by()[relaxation.group, period] - (draft.period <= period)
        if (lead := float((ore * ahead).sum())) > _LEAD * abs(relaxation.bound):
            leads.append((lead, _Reach(period, ore, burden.least, room)))
            leads = sorted(leads, key=lambda it: -it[0])[:_MOST_LIMITS]
    return sorted((reach for _, reach in leads), key=lambda reach: reach.period)
