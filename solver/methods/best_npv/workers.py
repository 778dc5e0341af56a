"""A worker's part of the search: its start, then annealing, recombination and repair."""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial

import numpy as np

from ...model.common.errors import present
from ..annealing.annealer import Annealer, Cooling, candidate_of
from ..annealing.exchanges import exchange, few_blocks
from ..bound.coarse import around, has_coarse_copy
from ..bound.master import Relaxation
from ..bound.pricing import Pricing
from ..construct.knapsack_start import KnapsackStart
from ..construct.rounding import last_early_start, round_relaxation
from ..core import tuning
from ..core.instance import Candidate, Instance, Window
from ..core.run import Run
from ..core.tuning import WORKERS, Budget, Recipe
from ..neighbourhoods.recombination import recombine
from ..neighbourhoods.repair import repair, search_edge_blocks
from ..neighbourhoods.sub_mip import fits_whole
from ..penalised.period_loop import dual_priced_loop


class Workers:
    """What the workers share. They only read it, so they can work side by side."""

    def __init__(
        self, instance: Instance, relaxation: Relaxation, budget: Budget, seed: int
    ) -> None:
        self._instance, self._relaxation = instance, relaxation
        self._budget, self._seed = budget, seed
        self.rounded = round_relaxation(instance, relaxation)
        self._annealer = Annealer(instance, relaxation.duals, self.rounded)
        self._pits = list(relaxation.window())  # each is (blocks,) periods
        self._windows: list[Window | None] = [relaxation.window(), None, None, None]
        self._knapsack = KnapsackStart(instance, relaxation, budget.knapsack_visits)
        self._may_redraw = bool(budget.knapsack_visits)
        slow = has_coarse_copy(instance) or instance.long or budget.share(instance.periods) < 0.8
        self._may_loop = not (instance.has_totals or slow)
        self.starts_by_knapsack = self._may_redraw and self._knapsack.exact

    def start(self, worker: int, drawn: Candidate | None, run: Run) -> tuple[Candidate, Candidate]:
        """From `drawn` pits, or another start; far from the bound, the best of some cone starts.

        The second candidate is the one before the cone starts. It may be the only one that keeps a
        tight blend.
        """
        instance, relaxation, annealer = self._instance, self._relaxation, self._annealer
        best, rng = self.rounded, self._rng(0, worker)
        if fits_whole(instance):  # HiGHS will have the last word
            return best, best
        by_knapsack = worker and self.starts_by_knapsack
        if drawn is not None and not by_knapsack:
            cooling = self._cooling(tuning.SETTLING)
            best = annealer.anneal(drawn, cooling, rng.integers(2**62), run.aside(0.5))
        elif few_blocks(instance):
            best = self._exchanged(best, 1, rng, run.aside(0.7))
        elif by_knapsack:
            best = self._knapsack.draw(self._span(), rng, run.aside(0.7))
        elif self._may_loop:
            best = dual_priced_loop(instance, relaxation, rng.integers(2**62), run.aside(0.7))
        short = relaxation.objective - self.penalised_objective(best)
        if short <= tuning.CONE_START_GAP * abs(relaxation.objective):
            return best, best
        first, latest = best, last_early_start(instance, relaxation)
        most = min(12, 1 + instance.blocks // 100)
        for at in range(int(np.clip(self._budget.visits / (200 * instance.blocks), 1, most))):
            if run.must_end():
                break
            opening = int(rng.integers(latest + 1)) if at or worker else latest
            state = annealer.state(round_relaxation(instance, relaxation, rng, opening))
            duals = annealer.cool(state, Cooling(0.1, 200, 0.02, 2.0, 0.003), run.aside())
            annealer.settle(state, duals, run)
            best = max(best, candidate_of(state), key=self.penalised_objective)
        return best, first

    def find_windows(self, run: Run) -> None:
        """Find the pits of slightly other duals: the ground that is cheapest to move in time."""
        if self._windows[1] is not None:
            return
        pricing, duals = Pricing(self._instance), self._relaxation.duals
        if has_coarse_copy(self._instance):  # there the pricing would take longer than the round
            for at in (1, 2):
                self._windows[at] = around(self._instance, present(self._windows[at - 1]))
            return
        for at, shift in enumerate(tuning.DUAL_SHIFTS, start=1):
            jobs = [partial(pricing.heuristic, duals * (1 + way * shift)) for way in (-1, 1)]
            self._pits += [found[1].period for found in run.together(jobs) if found]
            self._windows[at] = self._span()

    def round(
        self, turn: int, worker: int, known: Sequence[Candidate], run: Run
    ) -> tuple[Candidate, Candidate]:
        """The candidate that the worker goes on from, and the best that it has within the limits.

        `known` holds each worker's candidate, and then the best so far.
        """
        instance, budget, annealer = self._instance, self._budget, self._annealer
        rng = self._rng(turn + 1, worker)
        count = budget.annealings
        merit = self.penalised_objective
        lead, annealed = max(known[worker], known[-1], key=merit), list[Candidate]()
        for at in range(count):
            if at and run.must_end():
                break
            recipe = self._recipe((turn * count + at) * WORKERS + worker, rng)
            part = run.part(0.7 * at / count, 0.7 * (at + 1) / count, 1 / (count - at + 1))
            origin = round_relaxation(instance, self._relaxation, rng) if recipe.restart else lead
            cooling, window = self._cooling(recipe), self._windows[recipe.window]
            annealed.append(annealer.anneal(origin, cooling, rng.integers(2**62), part, window))
        chosen = [max(annealed, key=merit)]
        if turn and self._may_redraw and (self.starts_by_knapsack or not has_coarse_copy(instance)):
            chosen.append(self._redrawn(lead, rng, run.aside(0.3)))
        if solves := budget.recombination_solves:
            parents = sorted([*known, *annealed, *chosen[1:]], key=merit, reverse=True)
            chosen.append(
                recombine(instance, parents, self._pits, annealer.duals, solves, run.aside(0.4))
            )
        if not turn or has_coarse_copy(instance):  # otherwise all, for the sake of variety
            chosen = [max(chosen, key=merit)]
        run.progress(0.85)
        weight = rng.choice([0.5, 4, 16]) if turn else 0.5
        cooling = self._cooling(Recipe(False, 3, 0.15, weight, 0.05), share=0.2)
        repaired = [repair(annealer, it, cooling, budget, rng, run.aside(0.5)) for it in chosen]
        if few_blocks(instance):
            repaired.append(self._exchanged(known[-1], 0.4, rng, run.aside(0.5)))
        # Over more periods than it has nodes for, HiGHS takes long and seldom gains.
        if 2 * instance.periods <= budget.nodes:
            finest = max(repaired, key=instance.rank)
            repaired.append(search_edge_blocks(annealer, finest, budget.nodes, rng, run.aside(0.7)))
        best = max([*repaired, known[-1]], key=instance.rank)
        return max([known[worker], *chosen, *repaired], key=merit), best

    def penalised_objective(self, candidate: Candidate) -> float:
        """What a candidate may be worth once repaired.

        Repair makes up a typical block's slack or excess on any row, so that much counts at the
        row's dual price. Excess beyond two blocks is penalised.
        """
        instance, duals = self._instance, self._annealer.duals
        slack = np.sign(duals) * (instance.limits_at(duals) - instance.loads(candidate)[0])
        made_up = (np.abs(duals) * np.minimum(slack, instance.unit)).sum()
        excess = np.maximum(np.abs(instance.excess(candidate)) / instance.unit - 2, 0).sum()
        return instance.npv(candidate) + float(made_up - excess * self._annealer.between.max())

    def _exchanged(
        self, origin: Candidate, share: float, rng: np.random.Generator, run: Run
    ) -> Candidate:
        instance, heat = self._instance, tuning.EXCHANGE_SEARCH
        visits = min(self._budget.visits * share, 5 * instance.blocks**2)
        return exchange(self._annealer, origin, heat, visits, rng.integers(2**62), run)

    def _redrawn(self, lead: Candidate, rng: np.random.Generator, run: Run) -> Candidate:
        """At the duals that annealing finds: a limit may bind only because blocks are whole."""
        state = self._annealer.state(lead, rng.integers(2**62))
        cooling = replace(self._cooling(Recipe(False, 3, 0.3, 4.0, 0.02), share=0.2), end=0.3)
        duals = self._annealer.cool(state, cooling, run.aside(0.3))
        instance, window = self._instance, self._span()
        if instance.blocks * tuning.REDRAW_CLOSURES <= self._budget.knapsack_visits:
            window = instance.earliest, instance.nothing().period
        return self._knapsack.redraw(lead, window, duals, rng, run)

    def _span(self) -> Window:
        """The periods that each block has in any of the pits."""
        return np.min(self._pits, axis=0), np.max(self._pits, axis=0)

    def _rng(self, turn: int, worker: int) -> np.random.Generator:
        return np.random.default_rng([self._seed, turn, worker])

    @staticmethod
    def _recipe(number: int, rng: np.random.Generator) -> Recipe:
        """The recipes in turn. None suits every deposit, so they vary once each has been tried."""
        repeats, at = divmod(number, len(tuning.RECIPES))
        recipe = tuning.RECIPES[at]
        if not repeats:
            return recipe
        warmer, stiffer = rng.lognormal([0, 0.7], tuning.RECIPE_SPREAD)
        return recipe._replace(
            window=recipe.window + rng.integers(2) * (recipe.window < 2),
            temperature=recipe.temperature * warmer,
            quadratic_weight=recipe.quadratic_weight * stiffer,
        )

    def _cooling(self, recipe: Recipe, share: float = 1.0) -> Cooling:
        window = self._windows[recipe.window]
        movable = self._instance.blocks if window is None else int((window[0] < window[1]).sum())
        sweeps = int(share * np.clip(self._budget.visits / max(movable, 1), 400, 400 + 5 * movable))
        end = min(0.02, recipe.temperature / 20)
        return Cooling(
            recipe.temperature, sweeps, end, recipe.quadratic_weight, recipe.multiplier_step
        )
