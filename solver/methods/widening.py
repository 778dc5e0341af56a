"""Method 1 with a minimum width: trade as little NPV as it takes for cuts that a fleet can work."""

from functools import partial
from typing import NamedTuple

import numpy as np

from ..model.common.language import tr
from ..model.data.problem import WorkingWidth
from . import floors as kernels
from .annealing import Annealer, Heat, draft_of
from .effort import Budget
from .fitting import pack
from .floors import EMPTY, Floors
from .instance import Draft, Instance
from .lanes import LANES
from .moves import Climate, Mine, Offered, State
from .run import Run

TARGET = 0.9
"""The share of the mined tonnes that is to be workable."""

_REWARDS = (1.0, 2.5, 6.0)  # for a workable block, in what a typical block loses by a period's wait
_MOST_LOSS = 0.15  # of the NPV: a width that costs more is not forced


class Benches:
    """One annealing's view of the working room. Blocks outside the instance stay in the ground."""

    def __init__(self, instance: Instance, room: WorkingWidth) -> None:
        # A square wider than the model covers no other blocks than one just as wide.
        along, across = np.minimum(room.width, np.ptp(room.cells, axis=0)[:2] + 1)
        own = room.cells[instance.source]
        margin = np.array([along, across, 1])
        cells = room.cells - own.min(axis=0) + margin
        shape = own.max(axis=0) - own.min(axis=0) + 2 * margin + [1, 1, 2]
        strides = np.array([1, shape[0], shape[0] * shape[1]], np.int64)
        flat = (cells * strides).sum(axis=1)
        period = np.full(shape.prod(), EMPTY, np.int16)
        period[flat[((cells >= 0) & (cells < shape)).all(axis=1)]] = instance.periods
        cell, tonnes = flat[instance.source], room.tonnes[instance.source]
        weight = np.zeros(len(period), np.float32)
        weight[cell] = tonnes / (tonnes.mean() or 1)
        self._floors = Floors(
            cell,
            (np.arange(across)[:, None] * strides[1] + np.arange(along)).ravel(),
            np.array([-1, 1, -strides[1], strides[1]]),
            int(strides[2]),
            instance.periods,
            weight,
            period,
            *(np.zeros_like(period) for _ in range(4)),
        )
        self.reward = 0.0
        self.cost = 4 + along * across / 2

    def lay_out(self, period: np.ndarray) -> None:
        self._floors.period[self._floors.cell] = period
        kernels.survey(self._floors)

    def weights(self) -> tuple[float, float]:
        """What is mined, and how much of that without room, in average blocks."""
        floors = self._floors
        mined = floors.cell[floors.period[floors.cell] < floors.never]
        weight = floors.weight[mined].astype(np.float64)
        return float(weight.sum()), float(weight[floors.served[mined] == 0].sum())

    def sweep(
        self, mine: Mine, state: State, climate: Climate, offered: Offered, sweeps: int
    ) -> None:
        kernels.sweep(self._floors, self.reward, mine, state, climate, offered, sweeps)


class _Candidate(NamedTuple):
    draft: Draft
    npv: float
    share: float  # workable
    cramped: float  # average blocks that are not


def widen(
    instance: Instance,
    room: WorkingWidth,
    prices: np.ndarray,
    plain: Draft,
    budget: Budget,
    seed: int,
    run: Run,
) -> Draft:
    """Anneal a valid draft with a reward for room, which rises until the target is met."""
    mined = plain.period < instance.periods
    if not mined.any():
        return plain
    stake = float(Annealer(instance, prices, plain).within[plain.period[mined]].mean())

    def attempt(reward: float, dice: np.random.Generator, run: Run) -> _Candidate | None:
        benches = Benches(instance, room)
        benches.lay_out(plain.period)
        benches.reward = reward
        annealer = Annealer(instance, prices, plain, reward, benches)
        state = annealer.state(plain, dice.integers(2**62))
        sweeps = int(np.clip(8 * budget.visits / (benches.cost * instance.blocks), 150, 10_000))
        annealer.settle(state, annealer.cool(state, Heat(1.0, sweeps, 0.05), run), run)
        draft = draft_of(state)
        for _ in range(3):
            if not instance.valid(draft):
                draft = pack(annealer, [draft], budget.nodes, dice, run)
        return _candidate(instance, benches, draft) if instance.valid(draft) else None

    found = [_candidate(instance, Benches(instance, room), plain)]
    least = found[0].npv - _MOST_LOSS * abs(found[0].npv)
    for turn, reward in enumerate(_REWARDS):
        if not found[0].cramped or run.must_end():
            break
        dice = [np.random.default_rng([seed, turn, lane]) for lane in range(LANES)]
        part = run.part(1 - 0.5**turn, 1 - 0.5 ** (turn + 1), 0.7)
        tried = part.together([partial(attempt, reward * stake, own) for own in dice])
        found += [candidate for candidate in tried if candidate and candidate.npv >= least]
        if any(candidate.share >= TARGET for candidate in found[1:]):
            break
    price = _REWARDS[1] * stake
    best = max(found, key=lambda it: (it.share >= TARGET, it.npv - price * it.cramped))
    run.info(
        tr(
            "Seeking the minimum width took the workable share from {before:.0%} to {after:.0%}, "
            "and the NPV from {plain:,.0f} to {npv:,.0f}.",
            before=found[0].share,
            after=best.share,
            plain=found[0].npv,
            npv=best.npv,
        )
    )
    if best.share < TARGET:
        run.warn(
            tr(
                "Less than {target:.0%} of the tonnes are workable: no plan with more was found "
                "within {loss:.0%} of the NPV. Try more effort, or a smaller `min_width`.",
                target=TARGET,
                loss=_MOST_LOSS,
            )
        )
    return best.draft


def _candidate(instance: Instance, benches: Benches, draft: Draft) -> _Candidate:
    benches.lay_out(draft.period)
    mined, cramped = benches.weights()
    return _Candidate(draft, instance.npv(draft), 1 - cramped / mined if mined else 1.0, cramped)
