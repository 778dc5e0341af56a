"""Simulated annealing of a candidate, with the limits in an augmented Lagrangian.

It maximises NPV − Σ ρ/2 · (load − limit + λ/ρ)₊² over the rows. The multipliers λ start at the
relaxation's duals and follow the loads, and a move that loses Δ is taken with probability
exp(−Δ / temperature) (Kirkpatrick, Gelatt and Vecchi, Science 220, 1983).
"""

from collections.abc import Callable
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..core import tuning
from ..core.instance import Candidate, Instance, Window
from ..core.run import Run
from . import moves
from .moves import Arrays, Offered, State, Temperatures

_VISITS_BETWEEN_CHECKS = 3_000_000


class Moves(NamedTuple):
    """A kind of sweep over the blocks."""

    sweep: Callable[[Arrays, State, Temperatures, Offered, int], None] = moves.sweep
    cost: float = 1.0  # of looking at a block


@dataclass(frozen=True)
class Cooling:
    """Temperatures are in units of what a typical block gains or loses by moving one period."""

    start: float
    sweeps: int
    end: float = 0.005
    quadratic_weight: float = 0.5  # as in tuning.Recipe
    multiplier_step: float = 0.05


class Annealer:
    """What all annealings of one instance share. With plain moves, threads may share it."""

    def __init__(
        self,
        instance: Instance,
        duals: np.ndarray,
        candidate: Candidate,
        extra_cost: float = 0.0,
        kind: Moves | None = None,
    ) -> None:
        self._moves = kind or Moves()
        self.instance, self.duals = instance, duals
        above, below = instance.precedence, instance.needed_by
        self.arrays = Arrays(
            instance.coefficients,
            above.start, above.needs, above.lag, below.start, below.needs, below.lag,
        )  # fmt: skip
        self.between = _delay_costs(instance, duals, candidate) + extra_cost
        self.within = np.minimum(
            self.between, np.concatenate([self.between[:1], self.between[:-1]])
        )
        self.row_cost = np.full(len(duals), self.between.mean())
        self.row_cost[instance.row] = self.within[:, None]

    def state(self, candidate: Candidate, seed: int = 0, window: Window | None = None) -> State:
        instance = self.instance
        soonest, latest = window or (instance.earliest, instance.nothing().period)
        state = State(
            candidate.period.astype(np.int16),
            candidate.destination.astype(np.int16),
            np.zeros(instance.blocks, np.int32),
            np.zeros(instance.blocks, np.int32),
            np.zeros(len(self.duals), moves.ROW),
            np.minimum(np.maximum(soonest, instance.earliest), candidate.period).astype(np.int16),
            np.maximum(latest, candidate.period).astype(np.int16),
            np.random.SeedSequence(seed).generate_state(32, np.uint64) | np.uint64(1),
        )
        moves.count_holds(self.arrays, state)
        state.rows["load"] = instance.loads(candidate)[0]
        return state

    def anneal(
        self,
        candidate: Candidate,
        cooling: Cooling,
        seed: int,
        run: Run,
        window: Window | None = None,
    ) -> Candidate:
        """The result is near its limits, on either side."""
        state = self.state(candidate, seed, window)
        self.cool(state, cooling, run)
        return candidate_of(state)

    def cool(self, state: State, cooling: Cooling, run: Run) -> np.ndarray:
        """Cool a state in place, faster where time is short. Gives its last multipliers."""
        duals, stages = self.duals, min(tuning.COOLING_STAGES, cooling.sweeps)
        for stage in range(stages):
            done = stage / max(stages - 1, 1)
            if run.time_used() > (stage + 2) / stages:
                run.hurry()
                continue
            temperature = cooling.start * (cooling.end / cooling.start) ** done
            self._set_penalties(
                state, duals, cooling.quadratic_weight * temperature, linear_weight=0
            )
            self._sweep(
                state, duals, temperature, cooling.multiplier_step, cooling.sweeps // stages, run
            )
            duals = state.rows["shift"] * state.rows["quadratic_weight"]
            run.progress(done)
        return duals

    def settle(self, state: State, duals: np.ndarray, run: Run) -> None:
        """Raise the penalties until every limit holds, or until nothing more gives way."""
        for severity in np.geomspace(0.01, 1e5, 24):
            self._set_penalties(state, duals, severity, linear_weight=0.2)
            self._sweep(state, duals, 0.005, 0.0, 8, run)
            if self.instance.feasible(candidate_of(state)) or run.must_end():
                break

    def switching_losses(self, state: State, duals: np.ndarray) -> np.ndarray:
        """(blocks,) what each would lose by its best other destination; infinite if it has none."""
        switching_loss = np.empty(self.instance.blocks)
        moves.switching_losses(self.arrays, state, duals, switching_loss)
        return switching_loss

    def _set_penalties(
        self, state: State, duals: np.ndarray, severity: float, linear_weight: float
    ) -> None:
        """On a limit, one more unit of use is to cost its dual price."""
        instance, rows = self.instance, state.rows
        rows["quadratic_weight"] = severity * self.row_cost / instance.unit**2
        rows["linear_weight"] = linear_weight * rows["quadratic_weight"] * instance.unit
        rows["shift"] = 0 if linear_weight else duals / rows["quadratic_weight"]
        if linear_weight:
            rows["linear_weight"] += np.abs(duals)
        rows["low"], rows["high"] = instance.lower - rows["shift"], instance.upper - rows["shift"]

    def _sweep(
        self,
        state: State,
        duals: np.ndarray,
        temperature: float,
        multiplier_step: float,
        sweeps: int,
        run: Run,
    ) -> None:
        instance = self.instance
        between, within = temperature * self.between, temperature * self.within
        temperatures = Temperatures(
            between, within, instance.lower, instance.upper, multiplier_step
        )
        movable = np.flatnonzero(state.soonest < state.latest).astype(np.int32)
        marginal = movable[:0]
        if instance.destinations > 1:
            switching_loss = self.switching_losses(state, duals)
            threshold = np.append(10 * within + 0.1 * self.within, 0)
            # Multipliers that stand still say little: any block may be the one to give way.
            worth_trying = switching_loss < (threshold[state.period] if multiplier_step else np.inf)
            marginal = np.flatnonzero(worth_trying).astype(np.int32)
        visits = (len(movable) + len(marginal) + 1) * self._moves.cost
        batch = max(1, int(_VISITS_BETWEEN_CHECKS / visits))
        for done in range(0, sweeps, batch):
            run.check()
            offered = Offered(movable, marginal)
            self._moves.sweep(self.arrays, state, temperatures, offered, min(batch, sweeps - done))


def candidate_of(state: State) -> Candidate:
    return Candidate(state.period.astype(np.int32), state.destination.astype(np.int32))


def _delay_costs(instance: Instance, duals: np.ndarray, candidate: Candidate) -> np.ndarray:
    """(periods,) what the blocks of periods t and t + 1 gain or lose, on average, by changing."""
    costs, later = np.zeros(instance.periods), np.zeros(instance.blocks)
    for period in reversed(range(instance.periods)):
        best = instance.reduced_profit(period, duals).max(axis=1)
        near = (candidate.period == period) | (candidate.period == period + 1)
        change = np.abs(best - later)
        costs[period], later = (change[near] if near.sum() > 20 else change).mean(), best
    # With no discounting and no limit that binds, a delay is free; penalties need a scale.
    least = 1e-3 * np.abs(instance.value).mean() * instance.discount
    return np.maximum(costs, np.where(least > 0, least, 1.0))
