"""The period-by-period loop: mine one period, take its blocks away, go on.

    maximise  δ[t] · cash(mined now) − δ[t + 1] · cash(left in the ground)

From "A heuristic method for production scheduling of an open pit mining operation", International
Journal of Mining, Reclamation and Environment, 2023, doi:10.1080/17480930.2023.2281201.
"""

import numpy as np

from ...model.data.problem import Stream
from ..bound.master import Relaxation
from ..core import tuning
from ..core.instance import Candidate, Instance
from ..core.run import Run
from ..exact.remainder import Remainder
from .period import finish_period, period_instance, search_period


class PublishedLoop:
    """Method 0. It goes a period at a time, so that method 1 can stop it once it has lost."""

    def __init__(self, instance: Instance, streams: tuple[Stream, ...]) -> None:
        self._instance, self._streams = instance, streams
        self.candidate = instance.nothing()
        self.done = 0
        """How many periods are decided."""
        self.stuck = False
        """Whether the last of them breaks a limit."""
        self._idle = False

    @property
    def finished(self) -> bool:
        return self.stuck or self.done == self._instance.periods

    def finish(self, run: Run) -> Candidate:
        periods = self._instance.periods
        while not self.finished:
            self.advance(run.aside(min(1, 2 / (periods - self.done))))
            run.progress(self.done / periods)
        return self.candidate

    def advance(self, run: Run) -> None:
        instance, now = self._instance, self.done
        self.done += 1
        if self._idle and self._like_the_last(now):
            return
        left = self.candidate.period == instance.periods
        period = period_instance(instance, now, left, instance.value[instance.price_set[now]], run)
        ore = np.maximum(period.value.max(axis=2, keepdims=True, initial=0), 0)
        searched = search_period(
            period, run, tuning.PERIOD_TEMPERATURES, charge=tuning.ORE_CHARGE * ore
        )
        candidate = finish_period(period, searched, self._remainder(period, now), run)
        _keep(self.candidate, period, candidate, now)
        self._idle, self.stuck = not (candidate.period == 0).any(), not period.feasible(candidate)

    def _like_the_last(self, now: int) -> bool:
        instance = self._instance
        before, after = instance.row[now - 1], instance.row[now]
        return bool(
            instance.price_set[now - 1] == instance.price_set[now]
            and (instance.lower[before] == instance.lower[after]).all()
            and (instance.upper[before] == instance.upper[after]).all()
        )

    def _remainder(self, period: Instance, now: int) -> Remainder:
        source, discount = self._instance.source, self._instance.discount
        # After the last period, the discounting goes on as it did.
        discount = np.append(discount, discount[-1] ** 2 / discount[-2:][0])
        by = source[self.candidate.period < now]
        return Remainder(
            float(discount[now]),
            float(discount[now + 1]),
            [stream.amount[source[period.source]] for stream in self._streams],
            [float(stream.rate[now]) for stream in self._streams],
            [float(stream.stock.sum() - stream.stock[by].sum()) for stream in self._streams],
            [0.0] * len(self._streams),
        )


def dual_priced_loop(instance: Instance, relaxation: Relaxation, seed: int, run: Run) -> Candidate:
    """The same loop with the penalty priced: a block is worth what it would lose by waiting."""
    candidate, first = instance.nothing(), relaxation.window()[0]
    for now in range(instance.periods):
        if run.must_end():
            break
        value = instance.discount[now] * instance.value[instance.price_set[now]]
        if now + 1 < instance.periods:
            value -= instance.reduced_profit(now + 1, relaxation.duals).max(axis=1, keepdims=True)
        left = (candidate.period == instance.periods) & (first <= now)
        period = period_instance(instance, now, left, value, run)
        _keep(
            candidate,
            period,
            search_period(period, run, (8.0,), seed=seed + now, tolerance=2e-3).candidates[0],
            now,
        )
    return candidate


def _keep(whole: Candidate, period: Instance, candidate: Candidate, now: int) -> None:
    mined = candidate.period == 0
    whole.period[period.source[mined]] = now
    whole.destination[period.source[mined]] = candidate.destination[mined]
