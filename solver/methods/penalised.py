"""The period-by-period loop: mine one period, take its blocks away, go on."""

import numpy as np

from ..model.data.problem import Stream
from .instance import Draft, Instance
from .period import candidates, finish_period, search_period
from .relaxation import Relaxation
from .remainder import Remainder
from .run import Run

_HEATS = (8.0, 2.0, 3.0, 6.0)  # of the fast path's annealings

_THRIFT = 0.02
"""The fast path charges this share of the worth of the ore that it digs, so that of two periods
with nearly the same cash it takes the one that leaves more in the ground."""


class PublishedLoop:
    """Method 0. It goes a period at a time, so that method 1 can stop it once it has lost."""

    def __init__(self, instance: Instance, streams: tuple[Stream, ...]) -> None:
        self._instance, self._streams = instance, streams
        self.draft = instance.nothing()
        self.done = 0
        """How many periods are decided."""
        self.stuck = False
        """Whether the last of them breaks a limit."""
        self._idle = False

    @property
    def finished(self) -> bool:
        return self.stuck or self.done == self._instance.periods

    def finish(self, run: Run) -> Draft:
        periods = self._instance.periods
        while not self.finished:
            self.advance(run.aside(min(1, 2 / (periods - self.done))))
            run.progress(self.done / periods)
        return self.draft

    def advance(self, run: Run) -> None:
        instance, now = self._instance, self.done
        self.done += 1
        if self._idle and self._like_the_last(now):
            return
        left = self.draft.period == instance.periods
        period = candidates(instance, now, left, instance.value[instance.price_set[now]], run)
        ore = np.maximum(period.value.max(axis=2, keepdims=True, initial=0), 0)
        searched = search_period(period, run, _HEATS, thrift=_THRIFT * ore)
        draft = finish_period(period, searched, self._remainder(period, now), run)
        _keep(self.draft, period, draft, now)
        self._idle, self.stuck = not (draft.period == 0).any(), not period.valid(draft)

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
        gone = source[self.draft.period < now]
        return Remainder(
            float(discount[now]),
            float(discount[now + 1]),
            [stream.amount[source[period.source]] for stream in self._streams],
            [float(stream.rate[now]) for stream in self._streams],
            [float(stream.stock.sum() - stream.stock[gone].sum()) for stream in self._streams],
            [0.0] * len(self._streams),
        )


def priced_loop(instance: Instance, relaxation: Relaxation, seed: int, run: Run) -> Draft:
    """The same loop with the penalty priced: a block is worth what it would lose by waiting."""
    draft, first = instance.nothing(), relaxation.window()[0]
    for now in range(instance.periods):
        if run.must_end():
            break
        value = instance.discount[now] * instance.value[instance.price_set[now]]
        if now + 1 < instance.periods:
            value -= instance.priced(now + 1, relaxation.prices).max(axis=1, keepdims=True)
        left = (draft.period == instance.periods) & (first <= now)
        period = candidates(instance, now, left, value, run)
        _keep(
            draft,
            period,
            search_period(period, run, (8.0,), seed=seed + now, tolerance=2e-3).drafts[0],
            now,
        )
    return draft


def _keep(whole: Draft, period: Instance, draft: Draft, now: int) -> None:
    mined = draft.period == 0
    whole.period[period.source[mined]] = now
    whole.destination[period.source[mined]] = draft.destination[mined]
