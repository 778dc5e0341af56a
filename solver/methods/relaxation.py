"""The conventional model's linear relaxation, by Bienstock and Zuckerberg's algorithm.

With a price on each limit, the best schedule is one maximum closure, and its value bounds the NPV
whatever the prices are. Each round takes that closure, splits the classes by it, and solves the
small linear program over the classes, whose duals are the next prices.
"""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from .highs import optimise, order_program
from .instance import Draft, Instance
from .partition import Partition, steps
from .pricing import Pricing
from .run import Run

import os, time
_MOST_CLASSES = float(os.environ.get("MC", 8))  # a slot, before those with equal values are merged
_GUESS_FROM = 50_000  # nodes; below this a proof is as quick as a guess
_MOST_ROUNDS = 400


@dataclass(frozen=True)
class Relaxation:
    bound: float  # no valid schedule is worth more
    prices: np.ndarray  # (rows,) above zero at an upper limit, below zero at a lower one
    group: np.ndarray  # (blocks,)
    gone: np.ndarray  # (groups, periods, destinations) the share that has gone by each slot
    shortfall: np.ndarray  # (rows,) how far it breaks each limit, signed as Instance.excess
    impossible: bool = False  # it is proven that no schedule keeps every limit

    def mined_by(self) -> np.ndarray:
        """(groups, periods) the share that is out by the end of each period."""
        return self.gone[:, :, -1]

    def expected_period(self) -> np.ndarray:
        """(blocks,) where the share that is never mined counts as the period after the last."""
        return (1 - self.mined_by()).sum(axis=1)[self.group]

    def window(self) -> tuple[np.ndarray, np.ndarray]:
        """(blocks,) the first and the last period in which any share of each block is mined."""
        first, last = ((self.mined_by() <= share).sum(axis=1) for share in (1e-6, 1 - 1e-6))
        return first[self.group].astype(np.int32), last[self.group].astype(np.int32)


class _Mix(NamedTuple):
    """The small program's answer."""

    worth: float  # NPV, less the fines
    level: np.ndarray  # (classes,)
    prices: np.ndarray
    shortfall: np.ndarray


class _Master:
    """The small program. A limit that mining nothing would break may be broken, for a fine."""

    def __init__(self, instance: Instance, run: Run) -> None:
        self._instance, self._run = instance, run
        self._opens = instance.earliest.astype(np.int64) * instance.destinations
        richest = np.abs(instance.value).max(axis=(0, 2), initial=0) * instance.discount.max()
        self.scale = float(richest.mean()) if richest.any() else 1.0
        self._fine = 100 * max(float(richest.max(initial=0)), self.scale)  # for a typical block
        self._merged_at = -np.inf
        self.partition = Partition.whole(instance).split(self._opens)
        self.mix = self._solve()

    def learn(self, draft: Draft) -> None:
        """Split the classes by a draft and solve again."""
        crowded = self.partition.classes > _MOST_CLASSES * self.partition.label.shape[1]
        # Merging only after a real gain is what makes the algorithm end.
        if crowded and self.mix.worth > self._merged_at + 1e-9 * abs(self.mix.worth):
            level = np.unique(self.mix.level.round(9), return_inverse=True)[1]
            self.partition = self.partition.merge(level).split(self._opens)
            self._merged_at = self.mix.worth
        self.partition = self.partition.split(steps(self._instance, draft))
        self.mix = self._solve()

    def raise_fine(self) -> bool:
        """Make breaking a limit dearer, unless the fine already drowns the values."""
        if self._fine > 1e8 * self.scale:
            return False
        self._fine, self._merged_at = self._fine * 30, -np.inf
        self.mix = self._solve()
        return True

    def _solve(self) -> _Mix:
        instance, partition = self._instance, self.partition
        gain, use, arcs = partition.aggregate(instance)
        unit, classes = instance.unit, partition.classes
        soft = np.flatnonzero((instance.lower > 0) | (instance.upper < 0))
        relief = np.zeros((len(unit), len(soft)))
        relief[soft, np.arange(len(soft))] = np.where(instance.lower[soft] > 0, 1.0, -1.0)
        program = order_program(
            np.concatenate([gain, np.full(len(soft), -self._fine)]) / self.scale,
            arcs,
            np.hstack([use / unit[:, None], relief]),
            instance.lower / unit,
            instance.upper / unit,
        )
        opens = np.zeros(len(partition.label), np.int64)
        opens[partition.group] = self._opens
        program.ceiling[partition.label[np.arange(partition.label.shape[1]) < opens[:, None]]] = 0
        program.ceiling[classes:] = np.inf
        answer = optimise(program, self._run, presolve="off")
        if answer.x is None:  # rounding trouble, which another road through HiGHS gets round
            answer = optimise(program, self._run, solver="ipm")
        assert answer.x is not None, "mining nothing and paying the fines is always possible"
        prices = answer.duals[: len(unit)] * self.scale / unit
        limited = np.isfinite(np.where(prices > 0, instance.upper, instance.lower))
        broken = np.where(answer.x[classes:] > 1e-6, answer.x[classes:], 0.0)
        return _Mix(
            float((program.gain * answer.x).sum()) * self.scale,
            answer.x[:classes].clip(0, 1),
            np.where(limited, prices, 0.0),
            -(relief * broken).sum(axis=1) * unit,
        )


def relax(instance: Instance, run: Run, tolerance: float) -> Relaxation:
    """Solve until the bound is within `tolerance` of the optimum, or time is up."""
    pricing, master = Pricing(instance), _Master(instance, run)
    # Until there is a proof: every paying block at once, and no waste.
    bound = float(instance.value.max(axis=(0, 2), initial=0).sum() * instance.discount.max())
    bound_prices, impossible = master.mix.prices, False
    guessing = instance.periods > 3 and instance.periods * instance.blocks > _GUESS_FROM
    for _ in range(_MOST_ROUNDS):
        prices = master.mix.prices
        t0 = time.thread_time(); w0 = pricing.work
        guessing &= run.time_used() < 0.5
        priced = pricing.guess(prices, run) if guessing else pricing.prove(prices, run)
        t1 = time.thread_time()
        if priced is None:
            break
        if guessing or priced[0] <= bound:
            bound, bound_prices = bound if guessing else priced[0], prices
        gap = ((priced[0] if guessing else bound) - master.mix.worth) / max(abs(bound), master.scale)
        run.progress(np.log(max(gap, tolerance)) / np.log(tolerance) * (0.7 if guessing else 1))
        if gap > tolerance or guessing:
            master.learn(priced[1])
        if os.environ.get("V"): print(guessing, f"{priced[0]:.0f} {master.mix.worth:.0f} gap {gap:.2e} K {master.partition.classes} G {len(master.partition.label)} clo {t1-t0:.2f} work {(pricing.work-w0)/1e6:.1f} lp {time.thread_time()-t1:.2f}")
        if guessing:
            guessing = gap > tolerance
        elif bound - master.mix.worth <= tolerance * max(abs(bound), master.scale):
            if not master.mix.shortfall.any():
                break
            impossible = _proves_impossible(pricing, master.mix.prices, instance, run)
            if impossible or not master.raise_fine():
                break
    mix, partition = master.mix, master.partition
    gone = mix.level[partition.label].reshape(-1, instance.periods, instance.destinations)
    return Relaxation(bound, bound_prices, partition.group, gone, mix.shortfall, impossible)


def _proves_impossible(pricing: Pricing, prices: np.ndarray, instance: Instance, run: Run) -> bool:
    """Without earnings a valid schedule is worth zero, so a bound below zero leaves none."""
    priced = pricing.prove(prices, run, earning=0)
    return priced is not None and priced[0] < -1e-6 * np.abs(prices * instance.unit).max()
