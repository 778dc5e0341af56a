"""When each segment of each phase is mined: annealing and the routing program take turns."""

from collections.abc import Sequence as Many
from typing import NamedTuple

import numpy as np

from ...model.common.errors import present
from ..core import tuning
from ..core.instance import Candidate, sum_by
from ..core.program import moves
from ..core.run import Run
from ..routing.flows import Advances, Flows, Supply, solve_flows
from ..routing.types import Types, material_types
from ..routing.whole_blocks import largest_gain
from .cuts import face_values
from .faces import Rules, anneal_faces, hold_back_faces
from .sequence import Benches, Sequence

_REACH = 0.15  # of a period's segments, by which the program that gives the duals may move a face


class Timetable(NamedTuple):
    sequence: Sequence
    faces: np.ndarray  # (life, phases) positions
    npv: float  # of the routing program, less its penalties and the cost of the life
    flows: Flows
    duals: Many[np.ndarray]  # those found so far; the last are this timetable's

    def periods(self) -> np.ndarray:
        """(blocks,)"""
        return self.sequence.periods(self.faces)[self.sequence.segment]


class Timetables:
    """What the timetables of all designs share."""

    def __init__(self, benches: Benches, life_cost: np.ndarray | None) -> None:
        instance = benches.instance
        self.benches, self.types = benches, material_types(instance, tuning.MATERIAL_TYPES // 2)
        self.life_cost = np.zeros(instance.periods + 1) if life_cost is None else life_cost
        self._penalty = largest_gain(instance)

    def planner(self, sequence: Sequence) -> "Planner":
        return Planner(sequence, self.types, self.life_cost, self._penalty)


class Planner:
    """Timetables for one design."""

    def __init__(
        self, sequence: Sequence, types: Types, life_cost: np.ndarray, penalty: float
    ) -> None:
        self._sequence, self._types, self._life_cost, self.penalty = (
            sequence,
            types,
            life_cost,
            penalty,
        )
        benches, count = sequence.benches, sequence.positions + 1
        self._scale = benches.instance.typical_gain
        self._segments = benches.plain.merged(sequence.segment, count).part(
            np.arange(count) < count - 1
        )
        self._content = types.content(sequence.segment, count)[:-1]
        self._tonnes = np.bincount(sequence.segment, benches.tonnes, count)[:-1]
        most = benches.rules.max_active or len(sequence.first)
        self._rules = Rules(sequence.first, sequence.last, sequence.needs, sequence.allows, most)

    def plan(
        self,
        life: int,
        start: Timetable | np.ndarray,
        rounds: int,
        effort: float,
        rng: np.random.Generator,
        run: Run,
        reheat: bool = False,
    ) -> Timetable:
        """From another timetable, of this design or a like one, or else from some duals."""
        sequence, phases = self._sequence, len(self._sequence.first)
        segments, types = self._segments.until(life), self._types.sums.until(life)
        faces = np.tile(sequence.first, (life + 1, 1))
        known, last, best = (
            [start] if isinstance(start, np.ndarray) else list(start.duals),
            None,
            None,
        )
        if isinstance(start, Timetable):
            depth = start.sequence.depth[
                start.faces[np.minimum(np.arange(life), len(start.faces) - 1)]
            ]
            faces[1:] = sequence.faces_at(depth)
            hold_back_faces(self._rules, faces)
            last = start.flows if len(start.faces) == life else None
            if start.sequence is sequence and last is not None:
                best = start
        else:  # one phase after another, at an even pace
            done = np.arange(1, life + 1)[:, None] * sequence.positions // max(0.8 * life, 1)
            faces[1:] = np.clip(done, sequence.first, sequence.last)
            hold_back_faces(self._rules, faces)
        cold, warm, _ = tuning.FACE_TEMPERATURES
        value = float(
            (types.value.max(axis=(0, 2)) - types.value[0, :, 0]).sum() * types.discount.mean()
        )
        value = max(value, self._scale)
        for turn in range(rounds):
            if turn and run.must_end():
                break
            hot = not turn and (reheat or not isinstance(start, Timetable))
            period = sequence.periods(faces[1:])[:-1]
            values = face_values(segments, types, self._content, self._tonnes, known, last, period)
            count = int(effort * (2 if hot else 1) * tuning.FACE_MOVES * phases * life)
            heat = cold if hot else warm / (1 + turn)
            anneal_faces(self._rules, values, faces, value, heat, count, rng.integers(2**62))
            self._close_extra_phases(faces)
            fixed, free = (
                solve_flows(self.supply(faces[1:], reach), self._scale, self.penalty, run)
                for reach in (0, _REACH)
            )
            known = [*known, fixed.duals, free.duals][-tuning.BENDERS_CUTS :]
            found = Timetable(
                sequence, faces[1:].copy(), fixed.objective - self._life_cost[life], fixed, known
            )
            best = found if best is None or found.npv > best.npv else best
            faces[1:], last, known = best.faces, best.flows, [*known, best.duals[-1]]
        return present(best)

    def best_life(self, best: Timetable, rng: np.random.Generator, run: Run) -> Timetable:
        """Shorten the life while that pays, or else lengthen it."""
        for way in (-1, 1) if np.ptp(self._life_cost) else ():
            first = best
            while 0 < len(best.faces) + way < len(self._life_cost) and not run.must_end():
                other = self.plan(len(best.faces) + way, best, 2, 1, rng, run, reheat=True)
                # Idle periods at the end cost less only where they would put closure off.
                idle = (
                    way < 0
                    and (best.faces[-1] == best.faces[-2]).all()
                    and not best.flows.out[:, -1].any()
                )
                if other.npv <= best.npv and not idle:
                    break
                best = other
            if best is not first:
                break
        return best

    def supply(self, faces: np.ndarray, reach: float) -> Supply:
        """What these faces deliver. With a `reach`, each may also move either way."""
        sequence, life = self._sequence, len(faces)
        segments, types = self._segments.until(life), self._types.sums.until(life)
        back, ahead = self._leeway(faces, int(np.ceil(reach * sequence.positions / life)))
        period = sequence.periods(back)[:-1]
        dumped = Candidate(period, np.zeros_like(period))
        content = sum_by(period[:, None].astype(np.int64), life + 1, self._content)[:-1]
        supply = Supply(types, content, segments.npv(dumped), segments.loads(dumped)[0])
        if not reach:
            return supply
        soonest = sequence.periods(ahead)[:-1]
        own = np.flatnonzero(soonest < period)
        beyond = sequence.periods(faces)[own] > soonest[own]
        face = soonest[own].astype(np.int64) * faces.shape[1] + sequence.phase_at[own]
        pieces, column = np.unique(2 * face + beyond, return_inverse=True)
        sooner, later = (segments.terms(own, it[own], 0 * own) for it in (soonest, period))
        second = np.flatnonzero(np.diff(pieces // 2, prepend=-1) == 0)
        advances = Advances(
            moves(segments, column, len(pieces), sooner, later),
            sum_by(column[:, None].astype(np.int64), len(pieces), self._content[own]),
            pieces // 2 // faces.shape[1],
            np.column_stack([second, second - 1]),
            second[:0],
        )
        return supply._replace(advances=advances)

    def _leeway(self, faces: np.ndarray, most: int) -> tuple[np.ndarray, np.ndarray]:
        """How far back and ahead each face could go by itself, and at most halfway to the next."""
        rules = self._rules
        before, after = (
            np.vstack([rules.first, faces[:-1]]),
            np.vstack([faces[1:], 2 * rules.last - faces[-1]]),
        )
        back = np.maximum(faces - most, (before + faces + 1) // 2)
        ahead = np.minimum(faces + most, (faces + after) // 2)
        others = ~np.eye(len(rules.first), dtype=bool)
        back = np.maximum(back, np.where(others, rules.needs[0, faces], 0).max(axis=1))
        back[:-1] = np.maximum(back[:-1], rules.needs[1, faces[1:]].max(axis=1))
        ahead = np.minimum(ahead, np.where(others, rules.allows[0, faces], rules.last).min(axis=1))
        ahead = np.minimum(ahead, rules.allows[1, before].min(axis=1))
        return np.minimum(back, faces), np.maximum(ahead, faces)

    def _close_extra_phases(self, faces: np.ndarray) -> None:
        """Put off the least worked phase of a period with too many. Annealing seldom leaves one."""
        while len(
            crowded := np.flatnonzero(
                (np.diff(faces, axis=0) > 0).sum(axis=1) > self._rules.max_active
            )
        ):
            before, after = faces[crowded[0]], faces[crowded[0] + 1]
            phase = np.where(after > before, after - before, np.inf).argmin()
            after[phase] = before[phase]
            hold_back_faces(self._rules, faces)
