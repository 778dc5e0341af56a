"""Simulated annealing of a draft, with the limits priced by an augmented Lagrangian."""

from dataclasses import dataclass
from typing import Protocol

import numpy as np

from . import moves
from .instance import Draft, Instance, Window
from .moves import Climate, Mine, Offered, State
from .run import Run

_STAGES = 50
_VISITS_BETWEEN_CHECKS = 3_000_000


class Moves(Protocol):
    """A kind of sweep over the blocks."""

    cost: float  # of looking at a block, where a plain sweep's is 1

    def sweep(
        self, mine: Mine, state: State, climate: Climate, offered: Offered, sweeps: int
    ) -> None: ...


class _PlainMoves:
    cost = 1.0

    def sweep(
        self, mine: Mine, state: State, climate: Climate, offered: Offered, sweeps: int
    ) -> None:
        moves.sweep(mine, state, climate, offered, sweeps)


@dataclass(frozen=True)
class Heat:
    """Temperatures are in units of what a typical block gains or loses by moving one period."""

    start: float
    sweeps: int
    end: float = 0.005
    stiffness: float = 0.5  # a typical block over a limit costs half of this many temperatures
    steering: float = 0.05  # slow steering keeps the relaxation's prices, which pay for stripping


class Annealer:
    """What all annealings of one instance share. With plain moves, threads may share it."""

    def __init__(
        self,
        instance: Instance,
        prices: np.ndarray,
        draft: Draft,
        extra_stake: float = 0.0,
        kind: Moves | None = None,
    ) -> None:
        self._moves = kind or _PlainMoves()
        self.instance, self.prices = instance, prices
        above, below = instance.precedence, instance.needed_by
        self.mine = Mine(
            instance.value, instance.price_set, instance.discount, instance.use, instance.row,
            above.start, above.needs, above.lag, below.start, below.needs, below.lag,
        )  # fmt: skip
        self.between = _stakes(instance, prices, draft) + extra_stake
        self.within = np.minimum(
            self.between, np.concatenate([self.between[:1], self.between[:-1]])
        )
        self._row_stake = np.full(len(prices), self.between.mean())
        self._row_stake[instance.row] = self.within[:, None]

    def state(self, draft: Draft, seed: int = 0, window: Window | None = None) -> State:
        instance = self.instance
        soonest, latest = window or (instance.earliest, instance.nothing().period)
        state = State(
            draft.period.astype(np.int16),
            draft.destination.astype(np.int16),
            np.zeros(instance.blocks, np.int32),
            np.zeros(instance.blocks, np.int32),
            np.zeros(len(self.prices), moves.ROW),
            np.minimum(np.maximum(soonest, instance.earliest), draft.period).astype(np.int16),
            np.maximum(latest, draft.period).astype(np.int16),
            np.random.SeedSequence(seed).generate_state(32, np.uint64) | np.uint64(1),
        )
        moves.count_holds(self.mine, state)
        state.rows["load"] = instance.loads(draft)[0]
        return state

    def anneal(
        self, draft: Draft, heat: Heat, seed: int, run: Run, window: Window | None = None
    ) -> Draft:
        """The result is near its limits, on either side."""
        state = self.state(draft, seed, window)
        self.cool(state, heat, run)
        return draft_of(state)

    def cool(self, state: State, heat: Heat, run: Run) -> np.ndarray:
        """Cool a state in place, faster where time is short. Gives the prices that it ends with."""
        prices, stages = self.prices, min(_STAGES, heat.sweeps)
        for stage in range(stages):
            done = stage / max(stages - 1, 1)
            if run.time_used() > (stage + 2) / stages:
                run.hurry()
                continue
            temperature = heat.start * (heat.end / heat.start) ** done
            self._fine(state, prices, heat.stiffness * temperature, toll=0)
            self._sweep(state, prices, temperature, heat.steering, heat.sweeps // stages, run)
            prices = state.rows["shift"] * state.rows["stiffness"]
            run.progress(done)
        return prices

    def settle(self, state: State, prices: np.ndarray, run: Run) -> None:
        """Raise the fines until every limit holds, or until nothing more gives way."""
        for severity in np.geomspace(0.01, 1e5, 24):
            self._fine(state, prices, severity, toll=0.2)
            self._sweep(state, prices, 0.005, 0.0, 8, run)
            if self.instance.valid(draft_of(state)) or run.must_end():
                break

    def regrets(self, state: State, prices: np.ndarray) -> np.ndarray:
        """(blocks,) what each would lose by its best other destination; infinite if it has none."""
        regret = np.empty(self.instance.blocks)
        moves.regrets(self.mine, state, prices, regret)
        return regret

    def _fine(self, state: State, prices: np.ndarray, severity: float, toll: float) -> None:
        """Set the fines so that, on a limit, one more unit of use costs its price."""
        instance, rows = self.instance, state.rows
        rows["stiffness"] = severity * self._row_stake / instance.unit**2
        rows["toll"] = toll * rows["stiffness"] * instance.unit
        rows["shift"] = 0 if toll else prices / rows["stiffness"]
        if toll:
            rows["toll"] += np.abs(prices)
        rows["low"], rows["high"] = instance.lower - rows["shift"], instance.upper - rows["shift"]

    def _sweep(
        self,
        state: State,
        prices: np.ndarray,
        temperature: float,
        steering: float,
        sweeps: int,
        run: Run,
    ) -> None:
        instance = self.instance
        between, within = temperature * self.between, temperature * self.within
        climate = Climate(between, within, instance.lower, instance.upper, steering)
        movable = np.flatnonzero(state.soonest < state.latest).astype(np.int32)
        marginal = movable[:0]
        if instance.destinations > 1:
            regret = self.regrets(state, prices)
            reach = np.append(10 * within + 0.1 * self.within, 0)
            # Without steering the prices say little: any block may be the one that makes room.
            worth_trying = regret < (reach[state.period] if steering else np.inf)
            marginal = np.flatnonzero(worth_trying).astype(np.int32)
        visits = (len(movable) + len(marginal) + 1) * self._moves.cost
        batch = max(1, int(_VISITS_BETWEEN_CHECKS / visits))
        for done in range(0, sweeps, batch):
            run.check()
            offered = Offered(movable, marginal)
            self._moves.sweep(self.mine, state, climate, offered, min(batch, sweeps - done))


def draft_of(state: State) -> Draft:
    return Draft(state.period.astype(np.int32), state.destination.astype(np.int32))


def _stakes(instance: Instance, prices: np.ndarray, draft: Draft) -> np.ndarray:
    """(periods,) what the blocks of periods t and t + 1 gain or lose, on average, by changing."""
    stakes, later = np.zeros(instance.periods), np.zeros(instance.blocks)
    for period in reversed(range(instance.periods)):
        best = instance.priced(period, prices).max(axis=1)
        near = (draft.period == period) | (draft.period == period + 1)
        change = np.abs(best - later)
        stakes[period], later = (change[near] if near.sum() > 20 else change).mean(), best
    # With no discounting and no limit that binds, nothing is at stake; fines still need a scale.
    least = 1e-3 * np.abs(instance.value).mean() * instance.discount
    return np.maximum(stakes, np.where(least > 0, least, 1.0))
