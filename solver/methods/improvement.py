"""Improving drafts over the whole life: anneal, fuse, and fit to the limits, in rounds.

Two lanes work side by side and meet after each round. There are always two, however many cores
there are, and all work is counted in sweeps and nodes, so a seed always gives the same schedule.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial

import numpy as np

from .annealing import Annealer, Heat, Window, draft_of
from .fringe import cheap_moves
from .fusion import fuse
from .instance import Draft, Instance
from .pricing import Pricing
from .relaxation import Relaxation
from .rounding import round_relaxation
from .run import Run

import os, time
LANES = 2
_GIVE = float(os.environ.get("GV", 0.3))
_PRICE_SHIFTS = (0.02, 0.08)
_RECIPES = ((0, 10.0), (1, 5.0), (2, 1.5), (0, 4.0), (1, 2.0), (3, 0.7), (1, 10.0), (2, 4.0))
"""Which window an annealing works in, from the narrowest up, and how hot it starts."""


@dataclass(frozen=True)
class Budget:
    rounds: int
    annealings: int  # in each lane and round
    visits: float  # blocks looked at by one annealing
    close_enough: float  # the gap, as a share of the bound, at which to stop


class Improvement:
    def __init__(
        self, instance: Instance, relaxation: Relaxation, budget: Budget, seed: int
    ) -> None:
        self._instance, self._relaxation = instance, relaxation
        self._budget, self._seed = budget, seed
        self.rounded = round_relaxation(instance, relaxation)
        self.annealer = Annealer(instance, relaxation.prices, self.rounded)
        self._outlines = list(relaxation.window())
        self._windows: list[Window | None] = [relaxation.window()]

    def search(self, run: Run, starts: Sequence[Draft] = ()) -> Draft:
        """The best draft found: a valid one, unless none was."""
        instance, budget = self._instance, self._budget
        best = max([self.rounded, instance.nothing(), *starts], key=instance.rank)
        leads = [self.rounded, *starts]
        for turn in range(budget.rounds):
            if self._good_enough(best) or run.must_end():
                break
            part = run.part(turn / budget.rounds, (turn + 1) / budget.rounds)
            if not turn:
                self._look_around(part.aside(0.2))
            lanes = [partial(self._lane, turn, lane, leads, best) for lane in range(LANES)]
            leads, fitted = map(list, zip(*part.together(lanes), strict=True))
            best = max([best, *fitted], key=instance.rank)
            if os.environ.get("VI"): print("   turn", turn, [round((self._relaxation.bound/v-1)*100,4) for v in [*(instance.merit(l, self.annealer.prices) for l in leads), *map(self._promise, leads), *map(instance.npv, fitted), instance.npv(best)]], [round(instance.rank(f)[0],2) for f in fitted], round(time.process_time(),1), flush=True)
        return best

    def fit(self, draft: Draft, seed: int, run: Run) -> Draft:
        """Bring a draft within its limits, and as near to them as pays."""
        instance, annealer = self._instance, self.annealer
        state = annealer.state(draft, seed)
        prices = annealer.cool(state, self._heat(0.15, None, 0.3), run.aside(0.5))
        cooled = draft_of(state)
        annealer.settle(state, prices, run)
        draft = max(draft_of(state), draft, key=instance.rank)
        packed = self._pack(cooled, seed, run)
        draft = max(draft, packed, key=instance.rank)
        for again in range(1, 4):
            packed = self._pack(draft, seed + again, run)
            if instance.rank(packed) <= instance.rank(draft):
                break
            draft = packed
            if instance.valid(draft):
                break
        return draft

    def _pack(self, draft: Draft, seed: int, run: Run) -> Draft:
        outlines = cheap_moves(self.annealer, draft, int(os.environ.get("FR", 24)), seed)
        return fuse(self._instance, [draft], outlines, self.annealer.prices, run)

    def _good_enough(self, draft: Draft) -> bool:
        bound, (fault, npv) = self._relaxation.bound, self._instance.rank(draft)
        return not fault and bound - npv <= self._budget.close_enough * abs(bound)

    def _look_around(self, run: Run) -> None:
        """Find the pits of slightly other prices: the ground that is cheapest to move in time."""
        pricing, prices = Pricing(self._instance), self._relaxation.prices
        for shift in _PRICE_SHIFTS:
            jobs = [partial(pricing.guess, prices * (1 + way * shift)) for way in (-1, 1)]
            self._outlines += [found[1].period for found in run.together(jobs) if found]
            self._windows.append((np.min(self._outlines, axis=0), np.max(self._outlines, axis=0)))
        self._windows.append(None)

    def _heat(self, start: float, window: Window | None, share: float = 1.0) -> Heat:
        movable = self._instance.blocks if window is None else int((window[0] < window[1]).sum())
        sweeps = np.clip(self._budget.visits / max(movable, 1), 500, 500 + 10 * movable)
        return Heat(start, int(share * sweeps), end=min(0.02, start / 20))

    def _promise(self, draft: Draft) -> float:
        """What a draft that is near its limits may be worth once it is fitted to them."""
        instance, prices = self._instance, self.annealer.prices
        excess = np.abs(instance.excess(draft))
        merit = instance.merit(draft, prices)
        limit = np.where(prices > 0, instance.upper, np.where(prices < 0, instance.lower, 0.0))
        astray = np.maximum(np.abs(instance.loads(draft)[0] - limit) * (prices != 0), excess)
        typical = np.abs(prices * instance.unit).max(initial=0) / instance.unit
        return merit - _GIVE * float((np.abs(prices) * astray + 0.05 * typical * excess).sum())

    def _lane(
        self, turn: int, lane: int, leads: Sequence[Draft], best: Draft, run: Run
    ) -> tuple[Draft, Draft]:
        """One round's work: the lane's next lead, and that lead fitted to the limits."""
        count = self._budget.annealings
        dice = np.random.default_rng([self._seed % 2**63, turn, lane])
        drafts = [*leads, best] if turn else list(leads[1:])
        for at in range(count):
            which, start = _RECIPES[((turn * count + at) * LANES + lane) % len(_RECIPES)]
            window, seed = self._windows[which], int(dice.integers(2**62))
            part = run.part(0.7 * at / count, 0.7 * (at + 1) / count, 1 / (count - at + 1))
            # In the narrowest window a fresh start is better: no drift out of it is inherited.
            origin = leads[lane % len(leads)] if which else self.rounded
            drafts.append(self.annealer.anneal(origin, self._heat(start, window), seed, part, window))
        drafts.sort(key=self._promise, reverse=True)
        prices = self.annealer.prices
        fused = fuse(self._instance, drafts, self._outlines, prices, run.aside(0.4), _GIVE)
        run.progress(0.85)
        fitted = self.fit(max(fused, drafts[0], key=self._promise), seed, run.aside())
        return max(fused, drafts[0], fitted, key=self._promise), fitted
