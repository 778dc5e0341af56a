"""Improving drafts over the whole life: anneal, fuse, and fit to the limits, in rounds.

Two lanes work side by side and meet after each round. There are always two, however many cores
there are, and all work is counted in sweeps and nodes, so a seed always gives the same schedule.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import partial
from typing import NamedTuple

import numpy as np

from .annealing import Annealer, Heat, draft_of
from .fitting import fit, pack
from .fusion import fuse
from .instance import Draft, Instance, Window
from .penalised import priced_loop
from .pricing import Pricing
from .relaxation import HUGE, Relaxation
from .reopening import fits_whole, reopen
from .rounding import round_relaxation
from .run import Run

LANES = 2
_FAR = 0.01  # from the bound, as a share of it
_PRICE_SHIFTS = (0.02, 0.08)


@dataclass(frozen=True)
class Budget:
    gaps: tuple[float, ...]  # one for each round, which is run only while the gap is wider
    patience: int  # it stops when so many rounds have not closed a hundredth of the gap
    annealings: int  # in each lane and round
    visits: float  # blocks looked at by one annealing
    solves: int  # linear programs in one fusion
    windows: int  # of periods reopened, in each lane and round
    nodes: int  # of one search by HiGHS
    reaching: float  # blocks looked at to limit one period's buried ore


class _Recipe(NamedTuple):
    cones: bool  # start afresh from the relaxation, cone by cone; otherwise from the lane's lead
    window: int  # 0 the relaxation's fractional band, 1 and 2 wider, 3 everything
    heat: float
    stiffness: float
    steering: float = 0.05


_RECIPES = (
    _Recipe(True, 0, 10.0, 0.5),
    _Recipe(False, 1, 4.0, 0.5),
    _Recipe(False, 3, 0.2, 2.0, 0.003),
    _Recipe(False, 3, 0.7, 4.0, 0.003),
    _Recipe(False, 3, 0.1, 1.0, 0.003),
    _Recipe(True, 1, 0.5, 4.0),
    _Recipe(False, 2, 1.5, 16.0),
    _Recipe(False, 3, 0.4, 2.0, 0.003),
    _Recipe(False, 1, 10.0, 4.0),
    _Recipe(True, 0, 2.0, 4.0),
    _Recipe(True, 2, 4.0, 2.0),
    _Recipe(False, 3, 1.0, 32.0),
    _Recipe(False, 2, 0.7, 1.0),
)
"""No one of these suits every deposit. They are taken in turn."""


def improve(
    instance: Instance,
    relaxation: Relaxation,
    budget: Budget,
    seed: int,
    run: Run,
    known: Draft | None = None,
    enough: Callable[[Draft], bool] = lambda _: False,
) -> Draft:
    """The best draft found, no worse than the `known` one: valid, unless none was.

    `enough` is asked after the first round, and may end the search there.
    """
    search = _Search(instance, relaxation, budget, seed)
    best = max([search.rounded, instance.nothing(), known or search.rounded], key=instance.rank)
    leads = run.part(0, 0.1, 0.2).together([partial(search.start, lane) for lane in range(LANES)])
    best = max([best, *leads], key=instance.rank)
    rounds = np.linspace(0.1, 1, len(budget.gaps) + 1)
    gaps: list[float] = []
    for at, gap in enumerate(budget.gaps):
        turn = at + (known is not None)  # with a known draft, skip the first round's recipes
        fault, npv = instance.rank(best)
        if (not fault and relaxation.worth - npv <= gap * abs(npv)) or run.must_end():
            break
        part = run.part(rounds[at], rounds[at + 1])
        if not at and budget.solves:
            search.look_around(part.aside(0.2))
        lanes = [partial(search.lane, turn, lane, [*leads, best]) for lane in range(LANES)]
        leads, fitted = map(list, zip(*part.together(lanes), strict=True))
        best = max([best, *fitted], key=instance.rank)
        if not at and enough(best):
            break
        gaps.append(relaxation.worth - instance.npv(best) if instance.valid(best) else np.inf)
        if len(gaps) > budget.patience and gaps[-1] > 0.99 * gaps[-1 - budget.patience]:
            break
    return best


class _Search:
    def __init__(
        self, instance: Instance, relaxation: Relaxation, budget: Budget, seed: int
    ) -> None:
        self._instance, self._relaxation = instance, relaxation
        self._budget, self._seed = budget, seed
        self.rounded = round_relaxation(instance, relaxation)
        self._annealer = Annealer(instance, relaxation.prices, self.rounded)
        self._outlines = list(relaxation.window())
        self._windows: list[Window | None] = [relaxation.window(), None, None, None]

    def start(self, lane: int, run: Run) -> Draft:
        """The priced loop; and where that ends far from the bound, the best of some cone starts."""
        instance, annealer, dice = self._instance, self._annealer, self._dice(0, lane)
        best = self.rounded
        if fits_whole(instance):  # HiGHS will have the last word
            return best
        if not instance.has_totals and instance.blocks <= HUGE:  # the loop cannot see a total
            best = priced_loop(instance, self._relaxation, dice.integers(2**62), run.aside(0.7))
        if self._relaxation.worth - self.promise(best) <= _FAR * abs(self._relaxation.worth):
            return best
        most = min(12, 1 + instance.blocks // 100)
        for _ in range(int(np.clip(self._budget.visits / (200 * instance.blocks), 1, most))):
            if run.must_end():
                break
            state = annealer.state(round_relaxation(instance, self._relaxation, dice))
            prices = annealer.cool(state, Heat(0.1, 200, 0.02, 2.0, 0.003), run.aside())
            annealer.settle(state, prices, run)
            best = max(best, draft_of(state), key=self.promise)
        return best

    def look_around(self, run: Run) -> None:
        """Find the pits of slightly other prices: the ground that is cheapest to move in time."""
        pricing, prices = Pricing(self._instance), self._relaxation.prices
        for at, shift in enumerate(_PRICE_SHIFTS, start=1):
            jobs = [partial(pricing.guess, prices * (1 + way * shift)) for way in (-1, 1)]
            self._outlines += [found[1].period for found in run.together(jobs) if found]
            self._windows[at] = np.min(self._outlines, axis=0), np.max(self._outlines, axis=0)

    def lane(self, turn: int, lane: int, known: Sequence[Draft], run: Run) -> tuple[Draft, Draft]:
        """One round's work: the lane's next lead, and the best that it fitted to the limits."""
        instance, budget, annealer = self._instance, self._budget, self._annealer
        dice, count = self._dice(turn + 1, lane), budget.annealings
        lead = max(known[lane], known[-1], key=self.promise)
        drafts = list(known)
        for at in range(count):
            if at and run.must_end():
                break
            recipe = _RECIPES[((turn * count + at) * LANES + lane) % len(_RECIPES)]
            part = run.part(0.7 * at / count, 0.7 * (at + 1) / count, 1 / (count - at + 1))
            origin = round_relaxation(instance, self._relaxation, dice) if recipe.cones else lead
            window = self._windows[recipe.window]
            drafts.append(
                annealer.anneal(origin, self._heat(recipe), dice.integers(2**62), part, window)
            )
        fresh = max(drafts[len(known) :], key=self.promise)
        drafts.sort(key=self.promise, reverse=True)
        chosen = [fresh]
        if budget.solves:
            outlines = (
                self._outlines
                if not turn or dice.random() < 0.25
                else self._around(drafts[0], dice, run)
            )
            chosen.append(
                fuse(instance, drafts, outlines, annealer.prices, budget.solves, run.aside(0.4))
            )
        if not turn:  # later rounds fit both, for the sake of variety
            chosen = [max(chosen, key=self.promise)]
        run.progress(0.85)
        cooling = self._heat(
            _Recipe(False, 3, 0.15, dice.choice([0.5, 4, 16]) if turn else 0.5), share=0.2
        )
        fitted = [
            fit(annealer, draft, cooling, budget.nodes, dice, run.aside(0.5)) for draft in chosen
        ]
        best, *others = sorted([*fitted, known[-1]], key=instance.rank, reverse=True)
        if turn:
            best = pack(annealer, [best, *others], budget.nodes, dice, run.aside(0.5))
        best = reopen(instance, best, budget.windows, budget.nodes, dice, run.aside())
        return max([known[lane], *chosen, *fitted], key=self.promise), best

    def _around(self, draft: Draft, dice: np.random.Generator, run: Run) -> list[np.ndarray]:
        """Outlines of what is best added to a draft's pits, or taken off them, at a few prices."""
        pricing, outlines = Pricing(self._instance), self._outlines[:2]
        for shift in (0.08, 0.02, -0.02):
            for way in (-1, 1):
                window = tuple(np.sort([draft.period, draft.period + way], axis=0))
                prices = self._annealer.prices * (1 - way * shift * dice.uniform(0.2, 1.8))
                if found := pricing.within(window, prices, run):
                    outlines.append(found[1].period)
        return outlines

    def promise(self, draft: Draft) -> float:
        """What a draft may be worth once fitted: a block's worth of room or excess is only luck."""
        instance, prices = self._instance, self._annealer.prices
        room = np.sign(prices) * (instance.limits_at(prices) - instance.loads(draft)[0])
        luck = np.abs(prices) * np.minimum(room, instance.unit)
        excess = np.maximum(np.abs(instance.excess(draft)) / instance.unit - 2, 0)
        return instance.npv(draft) + float(luck.sum() - excess.sum() * self._annealer.between.max())

    def _dice(self, turn: int, lane: int) -> np.random.Generator:
        return np.random.default_rng([self._seed, turn, lane])

    def _heat(self, recipe: _Recipe, share: float = 1.0) -> Heat:
        window = self._windows[recipe.window]
        movable = self._instance.blocks if window is None else int((window[0] < window[1]).sum())
        sweeps = np.clip(self._budget.visits / max(movable, 1), 400, 400 + 5 * movable)
        end = min(0.02, recipe.heat / 20)
        return Heat(recipe.heat, int(share * sweeps), end, recipe.stiffness, recipe.steering)
