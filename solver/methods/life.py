"""The mine's life, where money belongs to the periods: capital, fixed costs and closure.

With R(L) the best operating value within L periods and cost(L) the present value of that money,

    NPV ≤ max over L of  R(L) − cost(L)

R never falls as L grows, so one relaxation bounds every shorter life too. Branch and bound over L
solves only those that could be the best, and the search then takes them in order of promise.
"""

from collections.abc import Callable

import numpy as np

from .bound.found import Found
from .bound.master import Relaxation
from .core import tuning
from .core.instance import Instance
from .core.run import Run
from .core.tuning import Budget
from .stockpiles.bound import pricing_of, relax_on_demand

Search = Callable[[Instance, Relaxation, Run], Found]


class Lives:
    def __init__(
        self,
        instance: Instance,
        cost: np.ndarray | None,
        budget: Budget,
        run: Run,
        longest: Relaxation | None = None,
        leeway: float = -tuning.LIFE_TOLERANCE,
    ) -> None:
        """`longest` is the relaxation over all the periods, if it is known.

        A life is left unsolved if its bound is less than `leeway` above the best one's, as a share
        of the operating value. Below zero, that also solves the lives that are nearly as good.
        """
        self._instance, periods = instance, instance.periods
        self.cost = np.zeros(periods + 1) if cost is None else cost
        self.varies = bool(np.ptp(self.cost))
        self._tolerance = tuning.bound_tolerance(
            budget, instance.blocks, periods, bool(instance.stock)
        )
        self._rough = (
            max(self._tolerance, tuning.ROUGH_TOLERANCE) if self.varies else self._tolerance
        )
        self._operating = np.where(_possible_lives(instance), np.inf, -np.inf)
        self._operating[0] = min(self._operating[0], 0)
        self.relaxations: dict[int, Relaxation] = {}
        first = run.part(0, 0.3, 0.4) if self.varies else run
        self._keep(periods, longest or relax_on_demand(instance, first, self._rough))
        if self.varies and not self.impossible:
            most = 4 * budget.lives * budget.share(periods) ** 0.5
            self._branch(round(most), leeway, run.rest())

    @property
    def bound(self) -> float:
        return float((self._operating - self.cost).max())

    @property
    def impossible(self) -> bool:
        return self.relaxations[self._instance.periods].impossible

    @property
    def best(self) -> int:
        """The life whose relaxation is worth most."""
        return max(self.relaxations, key=lambda life: (self._promise(life), -life))

    def search(self, search: Search, tries: int, run: Run) -> Found:
        """The best of the lives that promise most. Each search may tighten the bound."""
        whole = self._instance
        lives = sorted(self.relaxations, key=lambda it: (-self._promise(it), it))
        best = Found.nothing(whole, self.relaxations[whole.periods])
        settled: set[int] = set()
        for life in lives if not self.impossible else []:
            fault, npv = best.rank(self.cost)
            margin = tuning.LIFE_TOLERANCE * abs(self.relaxations[life].objective)
            hopeless = not fault and self._operating[life] - self.cost[life] <= npv + margin
            if life in settled or (settled and (hopeless or run.must_end())):
                continue
            if not tries and not fault:
                break
            part, instance, tries = run.rest(), whole.until(life), max(tries - 1, 0)
            if self._rough > self._tolerance and not settled:
                self._keep(life, relax_on_demand(instance, part.part(0, 0.1, 0.2), self._tolerance))
            part = part.part(0.1, 0.7, 0.7) if self.varies else part
            found = search(instance, self.relaxations[life], part)
            self.tighten(
                life, min(found.proven, (found.relaxation or self.relaxations[life]).bound)
            )
            ends = (
                found.instance.life(found.candidate)
                if found.instance.feasible(found.candidate)
                else life
            )
            settled |= set(range(ends, life + 1))
            best = max(found, best, key=lambda it: it.rank(self.cost))
        return best

    def prove(self, exact: Callable[[Instance, Run], Found], best: Found, run: Run) -> Found:
        """Solve exactly each life whose bound is above the best NPV so far, the highest first."""
        left = (
            list(range(self._instance.periods, 0, -1)) if self.varies else [self._instance.periods]
        )
        while left and not self.impossible:
            life = max(left, key=lambda it: self._operating[it] - self.cost[it])
            fault, npv = best.rank(self.cost)
            if self._operating[life] - self.cost[life] <= (
                -np.inf if fault else npv + 1e-9 * abs(npv)
            ):
                break
            left.remove(life)
            found = exact(self._instance.until(life), run.aside(0.6 if left else 1))
            self.tighten(life, found.proven)
            best = max(best, found, key=lambda it: it.rank(self.cost))
        return best

    def tighten(self, life: int, bound: float) -> None:
        np.minimum(self._operating[: life + 1], bound, out=self._operating[: life + 1])

    def _promise(self, life: int) -> float:
        relaxation = self.relaxations[life]
        return -np.inf if relaxation.impossible else relaxation.objective - float(self.cost[life])

    def _keep(self, life: int, relaxation: Relaxation) -> None:
        self.relaxations[life] = relaxation
        self.tighten(life, -np.inf if relaxation.impossible else relaxation.bound)

    def _branch(self, most: int, leeway: float, run: Run) -> None:
        """Split the run of open lives with the highest bound, first by a longer life's duals."""
        priced_by: dict[int, int] = {}
        while not run.must_end():
            best = self.relaxations[self.best]
            enough = best.bound - self.cost[self.best] + leeway * abs(best.bound)
            bounds = self._operating - self.cost
            bounds[[0, *self.relaxations]] = -np.inf
            if len(self.relaxations) > most:  # what is left can only be priced
                bounds[list(priced_by)] = -np.inf
            if not bounds.max() > enough:
                break
            low = high = int(bounds.argmax())
            while bounds[low - 1] > enough:
                low -= 1
            while bounds[high + 1] > enough:
                high += 1
            life = (low + 2 * high + 2) // 3
            instance = self._instance.until(life)
            longer = min(it for it in self.relaxations if it > life)
            if priced_by.get(life) != longer:
                priced_by[life], duals = longer, self.relaxations[longer].duals
                pricing, duals = pricing_of(instance), duals * _rows_in_use(instance)
                if priced := pricing.exact(duals, run):
                    self.tighten(life, priced[0] + pricing.of_left_out(duals, run)[0])
            else:
                self._keep(life, relax_on_demand(instance, run.aside(0.3), self._rough))
                run.progress(len(self.relaxations) / (most + 1))


def _rows_in_use(instance: Instance) -> np.ndarray:
    used = np.zeros(len(instance.lower), np.bool_)
    used[instance.row] = True
    if stock := instance.stock:
        for effect in (stock.reclaiming, stock.holding, stock.leaving[:, None]):
            used |= effect[..., 1:].any(axis=(0, 1, 2))
    return used


def _possible_lives(instance: Instance) -> np.ndarray:
    """(periods + 1,) False for a life that ends before a period with a minimum."""
    first = np.full(len(instance.lower), -1)
    for period in reversed(range(instance.periods)):
        first[instance.row[period]] = period  # a total can be met from its first period on
    needed = first[(instance.lower > 0) | (instance.upper < 0)]
    return np.arange(instance.periods + 1) > needed.max(initial=-1)
