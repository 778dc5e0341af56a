"""The conventional model's linear relaxation, by Bienstock and Zuckerberg's algorithm.

With a price on each limit, the best schedule is one maximum closure, and its value bounds the NPV
whatever the prices are. Each round takes that closure, splits the classes by it, and solves the
small linear program over the classes, whose duals are the next prices.
"""

from collections.abc import Callable
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from .coarse import coarsen
from .graph import hold_back
from .highs import optimise, order_program
from .instance import Draft, Instance, Window
from .partition import Partition, steps
from .pricing import Pricing
from .run import Run

_MOST_CLASSES = 32  # a slot, before those with equal values are merged
_MOST_CLASSES_IN_ALL = 3000
_GUESS_FROM = 50_000  # nodes; below this a proof is as quick as a guess
HUGE = 200_000  # blocks, from which a coarse copy is worth its time
_MOST_ROUNDS = 400


@dataclass(frozen=True)
class Relaxation:
    bound: float  # no valid schedule is worth more
    worth: float  # of the fractional schedule found; it meets the bound at the optimum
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

    def window(self) -> Window:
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
        self._fine = max(float(richest.max(initial=0)), self.scale)  # for a typical block
        self._merged_at = -np.inf
        self.partition = Partition.whole(instance).split(self._opens)
        self.mix = self._solve()

    def learn(self, draft: Draft) -> None:
        """Split the classes by a draft and solve again."""
        slots = self.partition.label.shape[1]
        crowded = self.partition.classes > min(_MOST_CLASSES * slots, _MOST_CLASSES_IN_ALL)
        # Merging only after a real gain is what makes the algorithm end.
        if crowded and self.mix.worth > self._merged_at + 1e-9 * abs(self.mix.worth):
            level = np.unique(self.mix.level.round(9), return_inverse=True)[1]
            self.partition = self.partition.merge(level).split(self._opens)
            self._merged_at = self.mix.worth
        self.partition = self.partition.split(steps(self._instance, draft))
        self.partition = self.partition.free_destinations(self._instance.destinations)
        self.mix = self._solve()

    def answer(self, bound: float, prices: np.ndarray, impossible: bool = False) -> Relaxation:
        shape = (-1, self._instance.periods, self._instance.destinations)
        gone = self.mix.level[self.partition.label].reshape(shape)
        return Relaxation(
            bound,
            self.mix.worth,
            prices,
            self.partition.group,
            gone,
            self.mix.shortfall,
            impossible,
        )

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
    prices, pull = master.mix.prices, 0.4

    def near(prices: np.ndarray, run: Run) -> tuple[float, Draft] | None:
        first, last = master.answer(np.inf, prices).window()
        return pricing.within((first - 1, last + 1), prices, run)

    # Proofs are dear, so cheaper answers bring the prices close first.
    huge = instance.blocks > HUGE and instance.cells is not None
    if huge:
        prices, pull = _learn_from_coarse(master, instance, run.part(0, 0.3, 0.3)), 0.9
    elif instance.periods > 3 and instance.periods * instance.blocks > _GUESS_FROM:
        prices = _converge(master, pricing.guess, prices, 0.02, pull, run.part(0, 0.2, 0.4))[1]
        prices = _converge(master, near, prices, tolerance / 2, pull, run.part(0.2, 0.6, 0.6))[1]
    # Until there is a proof: every paying block at once, and no waste.
    bound = float(instance.value.max(axis=(0, 2), initial=0).sum() * instance.discount.max())
    impossible = False
    while not impossible:
        worth, at = _converge(master, pricing.prove, prices, tolerance, pull, run.part(0.6, 1))
        if worth <= bound:
            bound, prices = worth, at
        if not master.mix.shortfall.any() or run.must_end():
            break
        impossible = _proves_impossible(pricing, master.mix.prices, instance, run)
        if not impossible and not master.raise_fine():
            break
    if huge and not impossible:  # it stops early, and a better schedule is cheaper than a proof
        _converge(master, near, prices, tolerance / 4, pull, run.aside())
    return master.answer(bound, prices, impossible)


def _learn_from_coarse(master: _Master, instance: Instance, run: Run) -> np.ndarray:
    """Teach the master the drafts of a copy with an eighth of the blocks. Gives its prices."""
    coarse, parent = coarsen(instance)
    rough = relax(coarse, run, 5e-4)
    going = np.array(
        [instance.priced(t, rough.prices).argmax(axis=1) for t in range(instance.periods)], np.int16
    )
    for share in (1e-6, 0.25, 0.5, 0.75, 1 - 1e-6):
        period = (rough.mined_by() <= share).sum(axis=1)[rough.group[parent]]
        period = hold_back(
            instance.precedence, np.maximum(period, instance.earliest), instance.periods
        )
        destination = going[np.minimum(period, instance.periods - 1), np.arange(instance.blocks)]
        master.learn(Draft(period, destination))
    return rough.prices


def _converge(
    master: _Master,
    best_at: Callable[[np.ndarray, Run], tuple[float, Draft] | None],
    prices: np.ndarray,
    tolerance: float,
    pull: float,
    run: Run,
) -> tuple[float, np.ndarray]:
    """Price and learn in turn. Gives the lowest worth that `best_at` found, and its prices.

    The master's prices swing wildly while it knows little, so they are pulled towards the best so
    far, unless that has just taught it nothing.
    """
    lowest, lowest_prices = np.inf, prices
    for _ in range(_MOST_ROUNDS):
        priced = best_at(prices, run)
        if priced is None:
            break
        (worth, draft), before = priced, master.mix.worth
        if worth < lowest:
            lowest, lowest_prices = worth, prices
        enough = tolerance * max(abs(lowest), master.scale)
        if lowest - before > enough:
            master.learn(draft)
        gap = lowest - master.mix.worth
        if gap <= enough:
            break
        run.progress(1 - np.log(gap / enough) / -np.log(tolerance))
        taught = master.mix.worth - before > 0.01 * enough or worth == lowest
        share = pull if taught else 0.0
        prices = share * lowest_prices + (1 - share) * master.mix.prices
    return lowest, lowest_prices


def _proves_impossible(pricing: Pricing, prices: np.ndarray, instance: Instance, run: Run) -> bool:
    """Without earnings a valid schedule is worth zero, so a bound below zero leaves none."""
    priced = pricing.prove(prices, run, earning=0)
    return priced is not None and priced[0] < -1e-6 * np.abs(prices * instance.unit).max()
