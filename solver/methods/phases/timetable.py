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
from .cuts import face_values, kept_by_faces
from .faces import Rules, anneal_faces, hold_back_faces
from .sequence import Benches, Sequence

_MORE_ROUNDS = 2  # while a limit is missed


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

    def __init__(self, benches: Benches, life_cost: np.ndarray | None, pace: float = 1) -> None:
        """`pace` is a factor on the moves and the rounds of every timetable."""
        instance, self._pace = benches.instance, pace
        self.benches, self.linked = benches, instance.stock is not None or instance.has_totals
        self.types = material_types(instance, tuning.MATERIAL_TYPES // (3 if self.linked else 2))
        self.life_cost = np.zeros(instance.periods + 1) if life_cost is None else life_cost
        # A limit that the faces must keep by themselves is penalised at a few times the pit's mean
        # value for its use. The duals of a timetable that just misses it then still guide the next.
        gain = (
            instance.value.max(axis=(0, 2)) - instance.value[0, :, 0]
        ).sum() + instance.typical_gain
        used, own = np.abs(instance.use).max(axis=1).sum(axis=0), kept_by_faces(instance)
        rows = instance.row[:, own]
        self._penalty = np.full(len(instance.lower), largest_gain(instance))
        self._penalty[rows] = (
            2 * gain * instance.unit[rows] / np.maximum(used[own], instance.unit[rows])
        )

    def planner(self, sequence: Sequence) -> "Planner":
        return Planner(sequence, self.types, self.life_cost, self._penalty, self._pace)


class Planner:
    """Timetables for one design."""

    def __init__(
        self,
        sequence: Sequence,
        types: Types,
        life_cost: np.ndarray,
        penalty: np.ndarray,
        pace: float,
    ) -> None:
        self._sequence = sequence
        self._types = types
        self._life_cost = life_cost
        self.penalty, self._pace = penalty, pace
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
        """From another timetable, of this design or a like one, or else from some duals.

        Where piles or totals link the periods, their prices hold only near the faces that they
        were found for. The routing program then moves the faces, within a trust region, and the
        annealing keeps near its answer.
        """
        sequence, types = self._sequence, self._types.sums.until(life)
        faces, last, best = self._first_faces(life, start), None, None
        known = [start] if isinstance(start, np.ndarray) else list(start.duals)
        if isinstance(start, Timetable) and len(start.faces) == life:
            last, best = start.flows, start if start.sequence is sequence else None
        cold, warm, _ = tuning.FACE_TEMPERATURES
        linked = types.stock is not None or types.has_totals
        effort *= self._pace
        count = int(
            effort * min(tuning.FACE_MOVES, sequence.positions + 200) * len(sequence.first) * life
        )
        reach = 2 * tuning.FACE_REACH
        rounds = max(round(rounds * (1 + linked) * self._pace), 2)
        for turn in range(rounds + _MORE_ROUNDS):
            if (
                best
                and turn
                and (run.must_end() or (turn >= rounds and not best.flows.shortfall.any()))
            ):
                break
            if not turn and (reheat or isinstance(start, np.ndarray)):
                self._anneal(faces, known, None, cold, 2 * count, sequence.positions, rng)
            elif linked:
                last, faces[1:] = self._moved(faces[1:], reach, self.penalty, run)
                hold_back_faces(self._rules, faces)
                known.append(last.duals)
                near = int(np.ceil(reach / 4 * sequence.positions / life)) + 1
                self._anneal(faces, known, last, warm / 10, count // 3, near, rng)
            else:
                self._anneal(faces, known, last, warm / (1 + turn), count, sequence.positions, rng)
            fixed = solve_flows(
                self._supply(faces[1:], faces[1:], faces[1:]), self._scale, self.penalty, run
            )
            last = (
                last
                if linked and last
                else self._moved(faces[1:], tuning.FACE_REACH, self.penalty, run)[0]
            )
            known = [*known, fixed.duals, last.duals][-tuning.BENDERS_CUTS :]
            found = Timetable(
                sequence, faces[1:].copy(), fixed.objective - self._life_cost[life], fixed, known
            )
            reach *= 0.85 if best is None or found.npv > best.npv else 0.4
            best = found if best is None or found.npv > best.npv else best
            faces[1:], last, known = best.faces, best.flows, [*known, best.duals[-1]]
        return present(best)

    def guide(self, timetable: Timetable, before: np.ndarray, run: Run) -> np.ndarray:
        """Dual prices to shape the phases by, none far above what it was `before`.

        A limit that is very dear to keep in these phases may be cheap to keep in slightly other
        ones.
        """
        types = self._types.sums
        first_price = np.where(types.blend | (types.lower > 0), 0.5, np.inf)
        first_price[types.row[:, kept_by_faces(types)]] = 0.02
        penalty = np.minimum(
            self.penalty, 1.4 * np.abs(before) * types.unit + self._scale * first_price
        )
        return self._moved(timetable.faces, tuning.FACE_REACH, penalty, run)[0].duals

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

    def _first_faces(self, life: int, start: Timetable | np.ndarray) -> np.ndarray:
        """(life + 1, phases) as deep as the start's, or else one phase after another."""
        sequence = self._sequence
        if isinstance(start, Timetable):
            own = start.faces[np.minimum(np.arange(life), len(start.faces) - 1)]
            faces = sequence.faces_at(start.sequence.depth[own])
        else:
            done = np.arange(1, life + 1)[:, None] * sequence.positions // max(0.8 * life, 1)
            faces = np.clip(done, sequence.first, sequence.last).astype(np.int64)
        faces = np.vstack([sequence.first, faces])
        hold_back_faces(self._rules, faces)
        return faces

    def _anneal(
        self,
        faces: np.ndarray,
        known: Many[np.ndarray],
        last: Flows | None,
        temperature: float,
        moves: int,
        near: int,
        rng: np.random.Generator,
    ) -> None:
        life = len(faces) - 1
        segments, types = self._segments.until(life), self._types.sums.until(life)
        period = self._sequence.periods(faces[1:])[:-1]
        values = face_values(segments, types, self._content, self._tonnes, known, last, period)
        gain = (types.value.max(axis=(0, 2)) - types.value[0, :, 0]).sum() * types.discount.mean()
        anneal_faces(
            self._rules, values, faces, max(gain, self._scale), temperature, moves, near, rng
        )
        self._close_extra_phases(faces)

    def _moved(
        self, faces: np.ndarray, reach: float, penalty: np.ndarray, run: Run
    ) -> tuple[Flows, np.ndarray]:
        """The routing where each face may move by a share of a period, and the faces it takes."""
        sequence = self._sequence
        back, ahead = self._leeway(faces, int(np.ceil(reach * sequence.positions / len(faces))))
        flows = solve_flows(self._supply(back, faces, ahead), self._scale, penalty, run)
        lengths = np.stack([faces - back, ahead - faces], axis=-1) * 1.0
        lengths[lengths > 0] *= flows.advanced
        return flows, back + np.rint(lengths.sum(axis=-1)).astype(np.int64)

    def _supply(self, back: np.ndarray, faces: np.ndarray, ahead: np.ndarray) -> Supply:
        """What the faces deliver from `back`, with an advance to each of the other two."""
        sequence, life = self._sequence, len(faces)
        segments, types = self._segments.until(life), self._types.sums.until(life)
        period = sequence.periods(back)[:-1]
        dumped = Candidate(period, np.zeros_like(period))
        content = sum_by(period[:, None].astype(np.int64), life + 1, self._content)[:-1]
        supply = Supply(types, content, segments.npv(dumped), segments.loads(dumped)[0])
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
        before = np.vstack([rules.first, faces[:-1]])
        after = np.vstack([faces[1:], 2 * rules.last - faces[-1]])
        back = np.maximum(faces - most, (before + faces + 1) // 2)
        ahead = np.minimum(faces + most, (faces + after) // 2)
        others = ~np.eye(len(rules.first), dtype=bool)
        back = np.maximum(back, np.where(others, rules.needs[0, faces], 0).max(axis=1))
        back[:-1] = np.maximum(back[:-1], rules.needs[1, faces[1:]].max(axis=1))
        ahead = np.minimum(ahead, np.where(others, rules.allows[0, faces], rules.last).min(axis=1))
        ahead = np.minimum(ahead, rules.allows[1, before].min(axis=1))
        idle = (faces == before) & ((faces > before).sum(axis=1, keepdims=True) >= rules.max_active)
        ahead[idle], back[:-1][idle[1:]] = 0, rules.last[-1]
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
