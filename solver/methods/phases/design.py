"""Designing phases for the NPV of the schedule that they allow.

Many first designs are scheduled, and the best are improved in steps: shape the phases for the
timetable, then find the timetable for the phases. After each round the worse half is dropped.
"""

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import partial

import numpy as np

from ..bound.master import Relaxation
from ..core import tuning
from ..core.run import Run
from ..core.tuning import WORKERS, Budget
from .sequence import Sequence
from .shaping import Shaper
from .shells import Shells
from .timetable import Timetable, Timetables


@dataclass(frozen=True)
class _Design:
    timetable: Timetable
    merit: float  # its NPV, less the charges for narrow ground and for separate pieces
    duals: np.ndarray  # to shape it by
    reward: float = 0.6  # a factor on the rewards, which follows the width reached
    values: np.ndarray | None = None  # those that it was shaped for


def design(
    timetables: Timetables, relaxation: Relaxation, budget: Budget, seed: int, run: Run
) -> Timetable:
    designer = _Designer(timetables, relaxation)

    def each(jobs: list[Callable[..., _Design]], turn: int, part: Run) -> list[_Design]:
        seeded = [
            partial(job, np.random.default_rng([seed, turn, at])) for at, job in enumerate(jobs)
        ]
        return sorted(part.together(seeded), key=lambda it: -it.merit)

    # Timetables that piles or totals link take about three times as long.
    share = budget.share(relaxation.by.shape[1])
    work = round(budget.designs * share / (3 if timetables.linked else 1))
    starts = max(work // 4, WORKERS)
    designs = each(
        [partial(designer.start, at % 3 == 0) for at in range(starts)], 0, run.part(0, 0.15, 0.25)
    )
    rounds = min(max(work, 1), 3)
    for turn in range(rounds):
        kept = designs[: max(starts // 2 ** (turn + 1) // WORKERS, 1) * WORKERS]
        if turn + 1 == rounds:
            kept = designs[:1] * WORKERS
        steps = max((work - starts // 2) // (rounds * len(kept)), 2 if share > 0.7 else 1)
        part = run.part(
            0.15 + 0.85 * turn / rounds, 0.15 + 0.85 * (turn + 1) / rounds, 1 / (rounds - turn)
        )
        designs = each(
            [partial(designer.improve, it, steps, turn == rounds // 2) for it in kept],
            turn + 1,
            part,
        )
    return designs[0].timetable


class _Designer:
    def __init__(self, timetables: Timetables, relaxation: Relaxation) -> None:
        self._timetables = timetables
        self._duals = relaxation.duals
        benches = timetables.benches
        self._life, instance = relaxation.by.shape[1], benches.instance
        self._count = min(benches.rules.count or 1, instance.blocks)
        mined = max(float(relaxation.by[relaxation.group, -1].sum()), 1)
        self._value = max(abs(relaxation.objective), 0.05 * instance.typical_gain * mined)
        self._shells = Shells(benches, relaxation)
        self._shaper = Shaper(benches, self._count, self._value / mined)
        self._unit = self._value / mined

    def start(self, plain: bool, rng: np.random.Generator, run: Run) -> _Design:
        phase = self._shells.phases(self._count, rng, run, plain or run.must_end())
        planner = self._timetables.planner(Sequence(self._timetables.benches, phase, self._count))
        timetable = planner.plan(self._life, self._duals, 2, 0.25, rng, run)
        return _Design(
            timetable,
            timetable.npv - 0.1 * self._value * self._shaper.narrow_share(phase),
            planner.guide(timetable, self._duals, run),
        )

    def improve(
        self, now: _Design, steps: int, new_life: bool, rng: np.random.Generator, run: Run
    ) -> _Design:
        """The best design of so many steps. A few in a row may be worse before it goes back.

        With `new_life`, the first step also chooses the life anew.
        """
        best, worse = (now if now.values is not None else None), 0
        for step in range(steps):
            if best is not None and run.must_end():
                break
            now = self._step(now, new_life and not step, rng, run)
            worse = 0 if best is None or now.merit > best.merit else worse + 1
            if best is None or not worse:
                best = now
            elif worse % tuning.WORSE_STEPS == 0:
                now = replace(best, reward=now.reward, values=now.values)
            run.progress((step + 1) / steps)
        return best or now

    def _step(self, now: _Design, new_life: bool, rng: np.random.Generator, run: Run) -> _Design:
        shaper, timetables, timetable = self._shaper, self._timetables, now.timetable
        values = shaper.values(timetable, now.duals)
        if now.values is not None:  # the duals swing from one step to the next
            values = values + tuning.VALUE_MEMORY * (now.values - values)
        phase, crests = timetable.sequence.panels.block_phase, shaper.crests(timetable, rng)
        capped = shaper.below(crests, values)
        reward = tuning.REWARD_DECAY * now.reward
        least, most = tuning.SMOOTHING
        smoothing = most if now.values is None else least * (most / least) ** rng.random()
        phase = shaper.smooth(phase, capped, smoothing * max(reward, 1), run)
        for _ in range(tuning.WIDENINGS):
            phase = shaper.widen(
                shaper.join_bodies(phase, crests), capped, reward * tuning.WIDE_REWARD, rng, run
            )
            phase = shaper.join_bodies(phase, crests)
            shortfall, pieces = self._shortfall(phase)
            if not shortfall or run.must_end():
                break
            reward = min(1.5 * reward, 20)
        planner = timetables.planner(Sequence(timetables.benches, phase, self._count))
        timetable = planner.plan(len(timetable.faces), timetable, 2, 0.5, rng, run)
        if new_life:
            timetable = planner.best_life(timetable, rng, run)
        charge = (
            tuning.NARROW_CHARGE * self._value * shortfall + tuning.CUT_CHARGE * self._unit * pieces
        )
        return _Design(
            timetable,
            timetable.npv - charge,
            planner.guide(timetable, now.duals, run),
            max(reward, 0.05),
            values,
        )

    def _shortfall(self, phase: np.ndarray) -> tuple[float, int]:
        """The share of the tonnes by which the targets are missed, and the pieces of benches."""
        _, size, owner = self._shaper.bodies(phase, by_bench=True)
        size, square = size[owner < self._count], np.prod(self._timetables.benches.rules.width)
        narrow = self._shaper.narrow_share(phase) - (1 - tuning.WIDE_TARGET)
        small = size[size < square - 0.5].sum() / (size.sum() or 1) - tuning.SMALL_PIECES
        return max(narrow, 0) + max(small, 0), len(size)
