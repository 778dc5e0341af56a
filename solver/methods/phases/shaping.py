"""One step in the design of phases: better phases for a given timetable.

If phase p mines level z at known times, a block there is worth its reduced profit at those times.
The phases of the highest sum are then one maximum closure, with phases in the place of periods.
Each block is also rewarded for the share of its surroundings that is in its phase now, which keeps
the step short and wears thin strips away (threshold dynamics; Merriman, Bence and Osher, 1992).
Annealing then rewards the exact measure of width.
"""

from dataclasses import replace

import numpy as np
from scipy.sparse.csgraph import connected_components

from ...model.data.problem import WorkingWidth
from ..annealing.annealer import Annealer, Cooling, candidate_of
from ..annealing.width_grid import WidthGrid
from ..bound.pricing import Pricing
from ..core import tuning
from ..core.graph import hold_back, without_lags
from ..core.instance import Candidate, Instance
from ..core.program import matrix_of
from ..core.run import Run
from ..stockpiles.bound import pricing_of
from .sequence import Benches
from .timetable import Timetable


class Shaper:
    """Threads may share it."""

    def __init__(self, benches: Benches, count: int, unit: float) -> None:
        """`unit` is the money in which the rewards of tuning.py are counted."""
        instance, rules, self._unit = benches.instance, benches.rules, unit
        self._benches, self._count = benches, count
        self._weight = benches.tonnes / benches.tonnes.mean()
        self._by_phase = Instance(
            instance.source,
            np.zeros((count, instance.blocks, 1)),
            np.arange(count, dtype=np.int64),
            np.ones(count),
            self._weight[:, None, None].copy(),
            np.arange(count, dtype=np.int64)[:, None],
            np.full(count, -np.inf),
            np.full(count, np.inf),
            np.ones(count),
            np.zeros(count, np.bool_),
            without_lags(instance.precedence),
            np.where(instance.earliest < instance.periods, 0, count).astype(np.int32),
        )
        self._grid = WidthGrid(
            self._by_phase, WorkingWidth(rules.cells, rules.tonnes, rules.width), True
        )

    def values(self, timetable: Timetable, duals: np.ndarray) -> np.ndarray:
        """(phases, blocks) what each block would be worth in each phase."""
        benches, panels, life = self._benches, timetable.sequence.panels, len(timetable.faces)
        profit = pricing_of(benches.instance.until(life)).profits(duals, 1)[0]
        place = panels.of_block * (life + 1) + timetable.periods()
        share = np.bincount(place, benches.tonnes, (len(panels) + 1) * (life + 1)).reshape(
            -1, life + 1
        )
        share = share[:-1] / share[:-1].sum(axis=1, keepdims=True)
        values, levels = np.zeros((self._count, len(place))), np.arange(benches.level.max() + 1)
        for phase in range(self._count):
            own = np.flatnonzero(panels.phase == phase)[::-1]
            if not len(own):
                values[phase] = -self._unit
                continue
            by_level = share[own[np.searchsorted(panels.level[own], levels).clip(max=len(own) - 1)]]
            for period in np.flatnonzero(by_level[:, :-1].any(axis=0)):
                values[phase] += by_level[benches.level, period] * profit[period]
        return values

    def crests(self, timetable: Timetable, rng: np.random.Generator) -> np.ndarray:
        """(phases + 1,) the highest level that each may have.

        Where `max_benches` holds a phase up, one more bench on top delays all of it, which no
        block's own value shows. So its crest stays, or now and then comes down.
        """
        panels, most = timetable.sequence.panels, self._benches.rules.max_benches
        crests, life = np.full(self._count + 1, self._benches.level.max()), len(timetable.faces)
        worked = np.unique(panels.of_block * (life + 1) + timetable.periods())
        panel, period = np.divmod(worked[worked < len(panels) * (life + 1)], life + 1)
        benches = np.zeros((self._count, life + 1), np.int64)
        np.add.at(benches, (panels.phase[panel], period), 1)
        held_up = np.flatnonzero((benches[:, :-1] == most).any(axis=1))
        for phase in held_up:
            crests[phase] = panels.level[panels.phase == phase].max()
        if len(held_up) and rng.random() < tuning.LOWER_CREST:
            crests[held_up[int(len(held_up) * rng.random() ** 3)]] -= rng.integers(1, 3)
        return crests

    def below(self, crests: np.ndarray, values: np.ndarray) -> np.ndarray:
        """The values, with a loss above each phase's crest that no cone makes up for."""
        above = self._benches.level > crests[:-1, None]
        return values - above * np.abs(values).max(axis=0).sum()

    def smooth(self, phase: np.ndarray, values: np.ndarray, reward: float, run: Run) -> np.ndarray:
        benches = self._benches
        spread = np.maximum(benches.rules.width, 2) * 0.6
        near = np.array([benches.blurred(phase == own, spread) for own in range(self._count)])
        outside = benches.blurred(phase == self._count, spread) + benches.rock_outside(spread)
        near = (near - outside) / (near.sum(axis=0) + outside)
        instance = self._valued(values + reward * self._unit * self._weight * near)
        found = Pricing(instance).exact(np.zeros(self._count), run)
        return phase if found is None else found[1].period

    def widen(
        self,
        phase: np.ndarray,
        values: np.ndarray,
        reward: float,
        rng: np.random.Generator,
        run: Run,
    ) -> np.ndarray:
        """Each phase keeps about its tonnes, as the values hold only for a short step."""
        tonnes, grid = np.bincount(phase, self._weight, self._count + 1)[:-1], self._grid.copy()
        instance = replace(self._valued(values), lower=0.9 * tonnes, upper=1.1 * tonnes + 1)
        start, reward = Candidate(phase, np.zeros_like(phase)), reward * self._unit
        grid.set_periods(phase)
        annealer = Annealer(instance, np.zeros(self._count), start, kind=grid.moves(reward))
        annealer.between[:] = annealer.within[:] = reward
        sweeps = int(np.clip(tuning.DESIGN_VISITS / instance.blocks, 40, 400))
        state = annealer.state(start, rng.integers(2**62))
        annealer.cool(state, Cooling(0.9, sweeps, 0.15, 0.002, 0.0), run.aside())
        return candidate_of(state).period

    def join_bodies(self, phase: np.ndarray, crests: np.ndarray) -> np.ndarray:
        """Give a small separate body to the phase before it if the slopes allow, or the next."""
        count, walls = self._count, self._by_phase.precedence
        for _ in range(count):
            body, size, owner = self.bodies(phase)
            small = size < tuning.BODY_SHARE * np.bincount(owner, size)[owner]
            small &= (owner < count) & (
                size
                < np.array([size[owner == it].max(initial=0) for it in range(count + 1)])[owner]
            )
            if not small.any():
                break
            sooner = hold_back(walls, np.maximum(phase - small[body], 0), count)
            touches = np.bincount(
                body, (np.append(phase, -2)[self._benches.beside] == phase[:, None] - 1).any(axis=1)
            )
            moved = (
                np.bincount(body, (sooner == phase) | (self._benches.level > crests[sooner])) == 0
            ) & (touches > 0)
            phase = hold_back(walls, phase + np.where(moved, -1, 1)[body] * small[body], count)
        return phase

    def bodies(
        self, phase: np.ndarray, by_bench: bool = False
    ) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        """Each block's body, and each body's size in blocks and its phase."""
        beside = self._benches.beside[:, ::2] if by_bench else self._benches.around
        block, side = np.nonzero(np.append(phase, -1)[beside] == phase[:, None])
        joins = matrix_of(np.ones(len(block)), block, beside[block, side], len(phase), len(phase))
        count, body = connected_components(joins, directed=False)
        owner = np.zeros(count, np.int64)
        owner[body] = phase
        return body, np.bincount(body, self._weight), owner

    def narrow_share(self, phase: np.ndarray) -> float:
        grid = self._grid.copy()
        grid.set_periods(phase)
        weight, narrow = grid.weights()
        return narrow / (weight or 1)

    def _valued(self, values: np.ndarray) -> Instance:
        return replace(self._by_phase, value=values[:, :, None])
