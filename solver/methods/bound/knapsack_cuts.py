"""Knapsack cuts, for buried ore: how much of it the first periods can reach, and in which pits.

The relaxation strips a share of a wide pit and takes its ore at once. Let a block's *ore* be what
it gains, at the relaxation's duals, by being out one period sooner. Then

    Σ ore[b] · (b is out by t)  ≤  the most ore in any pit that the capacities up to t can move

holds for whole blocks, and closure/knapsack.py proves the right side. Its pits also start a search.
"""

from dataclasses import replace
from functools import partial
from typing import NamedTuple

import numpy as np

from ...model.common.language import tr
from ..closure.knapsack import Knapsack, Richest, StopRule, richest_pit
from ..core import tuning
from ..core.graph import hold_back, subgraph
from ..core.instance import TOLERANCE, Candidate, Instance, typical_use
from ..core.run import Run
from .early_starts import cumulative_capacities
from .master import Relaxation


class _Cut(NamedTuple):
    """What can be out by the end of a period."""

    period: int
    ore: np.ndarray  # (blocks,)
    tonnes: np.ndarray  # (blocks,) the least use of the scarcest resource
    limit: float


class KnapsackCuts:
    """Cuts for the periods in which the relaxation is furthest ahead of a feasible candidate."""

    def __init__(
        self,
        instance: Instance,
        relaxation: Relaxation,
        candidate: Candidate,
        work: float,
        run: Run,
    ) -> None:
        work *= min(1, instance.blocks / tuning.CUT_FULL_WORK_BLOCKS)
        self._instance, self._work = instance, work
        self._near = tuning.CUT_TOLERANCE * abs(relaxation.bound)
        cuts = _furthest_ahead(instance, relaxation, candidate)
        if cuts:
            run.info(tr("Working out how much ore the first periods can uncover."))
        jobs = [
            partial(self._solve, cut, instance.earliest, candidate.period <= cut.period, work)
            for cut in cuts
        ]
        self._found = list(zip(cuts, run.together(jobs), strict=True))

    def __bool__(self) -> bool:
        return bool(self._found)

    def as_rows(self) -> Instance:
        """The same feasible schedules. Each cut is a resource, with one row up to its period."""
        instance, cuts = self._instance, [cut for cut, _ in self._found]
        ceilings = [richest.ceiling * (1 + 10 * TOLERANCE) for _, richest in self._found]
        own = len(instance.lower) + np.arange(len(cuts))
        counted = np.arange(instance.periods)[:, None] <= [cut.period for cut in cuts]
        ore = np.column_stack([cut.ore for cut in cuts])[:, None]
        return replace(
            instance,
            use=np.dstack([instance.use, ore.repeat(instance.destinations, axis=1)]),
            row=np.hstack([instance.row, np.where(counted, own, own[-1] + 1)]),
            lower=np.append(instance.lower, np.full(len(own) + 1, -np.inf)),
            upper=np.append(instance.upper, [*ceilings, np.inf]),
            unit=np.append(
                instance.unit, typical_use(ore, np.arange(len(own))[None], len(own) + 1)
            ),
            blend=np.pad(instance.blend, (0, len(own) + 1)),
        )

    def committed(self, run: Run) -> Instance:
        """Only the schedules that keep to the last cut's richest pit, and to pits inside it."""
        instance, earliest = self._instance, self._instance.earliest
        for cut, richest in reversed(self._found):
            pit = richest.pit
            if (earliest[pit] > cut.period).any():
                pit = self._solve(
                    cut, earliest, np.zeros_like(pit), self._work / 4, run.aside(0.5)
                ).pit
            waits = np.where((cut.ore > 0) & ~pit, cut.period + 1, 0)
            earliest = hold_back(instance.precedence, np.maximum(earliest, waits), instance.periods)
        return replace(instance, earliest=earliest)

    def _solve(
        self, cut: _Cut, earliest: np.ndarray, known: np.ndarray, work: float, run: Run
    ) -> Richest:
        keep = earliest <= cut.period
        graph = subgraph(self._instance.precedence, keep)
        knapsack = Knapsack(graph, cut.ore[keep], cut.tonnes[keep], cut.limit)
        stop = StopRule(work, self._near, tuning.CUT_TOLERANCE * cut.limit)
        rng = np.random.default_rng(cut.period)
        found = richest_pit(knapsack, stop, rng, run, known[keep])
        pit = keep.copy()
        pit[keep] = found.pit
        return Richest(found.ceiling, pit)


def _furthest_ahead(instance: Instance, relaxation: Relaxation, candidate: Candidate) -> list[_Cut]:
    """In order of their periods."""
    scarce = list(cumulative_capacities(instance))
    leads: list[tuple[float, _Cut]] = []
    for period in range(instance.periods - 1 if scarce else 0):
        capacity = min(scarce, key=lambda it: it.limit[period] / it.least.sum())
        limit, within = float(capacity.limit[period]), instance.earliest <= period
        if capacity.least[within].sum() <= limit:
            continue
        duals = relaxation.duals.copy()
        duals[instance.row[:, capacity.resource]] = 0
        now, later = (instance.reduced_profit(at, duals).max(axis=1) for at in (period, period + 1))
        ore = np.maximum(now - later, 0)
        ahead = relaxation.by[relaxation.group, period] - (candidate.period <= period)
        if (lead := float((ore * ahead).sum())) > tuning.CUT_LEAD * abs(relaxation.bound):
            leads.append((lead, _Cut(period, ore, capacity.least, limit)))
            leads = sorted(leads, key=lambda it: -it[0])[: tuning.MOST_CUTS]
    return sorted((cut for _, cut in leads), key=lambda cut: cut.period)
