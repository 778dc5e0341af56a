"""The relaxation with stockpiles, in which a pile gives back any block on demand.

No mixed pile can do better (Bley, Boland, Froyland and Zuckerberg, 2012). A block in a pile at the
start of period t is then worth

    later[t] = max(the reduced profit of feeding it in t, later[t + 1] − the price of holding it)

so pricing is still one closure, and exact. The master routes material types, which only guides the
duals: the bound is the Lagrangian's.
"""

from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from ...model.common.errors import present
from ..bound.coarse import coarsen, has_coarse_copy
from ..bound.master import Master, Optimum, Relaxation
from ..bound.partition import Partition
from ..bound.pricing import Pricing
from ..bound.relaxation import converge
from ..core import tuning
from ..core.instance import Instance, sum_by
from ..core.program import Columns
from ..core.run import Run
from ..core.stock import Stock, priced
from ..routing.flows import Advances, Flows, Supply, solve_flows
from ..routing.on_demand import distinct_piles
from ..routing.types import material_types


@dataclass(frozen=True, kw_only=True)
class StockRelaxation(Relaxation):
    supply: Supply  # with the master's classes as its advances
    flows: Flows


def pricing_of(instance: Instance) -> Pricing:
    return Pricing(instance) if instance.stock is None else _StockPricing(instance)


def relax_on_demand(instance: Instance, run: Run, tolerance: float) -> Relaxation:
    """The relaxation of any instance: with piles, a StockRelaxation."""
    master = (Master if instance.stock is None else _StockMaster)(instance, run, tolerance)
    return converge(master, pricing_of(instance), run)


def guess_duals(instance: Instance, run: Run) -> np.ndarray:
    """(rows,) near those of the relaxation, in a fraction of its time."""
    while has_coarse_copy(instance):
        instance = coarsen(instance)[0]
    return relax_on_demand(instance, run, 4 * tuning.ROUGH_TOLERANCE).duals


def values_held(
    stock: Stock, pile: int, content: np.ndarray, duals: np.ndarray, earning: float = 1.0
) -> Iterator[tuple[int, np.ndarray]]:
    """From the last period back, what each content is worth in the pile at the period's end.

    Period −1 is the start.
    """
    feeding, holding, leaving = (
        priced(effect[pile], duals, earning)
        for effect in (stock.reclaiming, stock.holding, stock.leaving)
    )
    later = np.einsum("bs,s->b", content, leaving)
    for period in reversed(range(len(feeding))):
        if holding[period].any():
            later = later + np.einsum("bs,s->b", content, holding[period])
        yield period, later
        later = np.maximum(later, np.einsum("bs,s->b", content, feeding[period]))
    yield -1, later


class _StockPricing(Pricing):
    def __init__(self, instance: Instance) -> None:
        super().__init__(instance)
        self._stock, self._piles = present(instance.stock), np.flatnonzero(distinct_piles(instance))

    def loosest_bound(self) -> float:
        return super().loosest_bound() + self._opening(np.zeros(len(self._instance.lower)), 1)

    def profits(self, duals: np.ndarray, earning: float) -> tuple[np.ndarray, np.ndarray, float]:
        instance, stock = self._instance, self._stock
        own = replace(instance, discount=instance.discount * earning, stock=None)
        piled = np.zeros((instance.periods, instance.blocks)) - np.inf
        direct = np.setdiff1d(np.arange(instance.destinations), stock.destination)
        profits = [own.reduced_profit(period, duals) for period in range(instance.periods)]
        for pile in self._piles:
            content = np.ascontiguousarray(stock.content[:, pile])
            for period, later in values_held(stock, pile, content, duals, earning):
                if period >= 0:
                    now = profits[period][:, stock.destination[pile]]
                    np.maximum(piled[period], now + later, out=piled[period])
        for period, profit in enumerate(profits):
            for destination in direct:
                np.maximum(piled[period], profit[:, destination], out=piled[period])
        constant = float((duals * instance.limits_at(duals)).sum()) + self._opening(duals, earning)
        return piled, np.zeros((instance.periods + 1, instance.blocks), np.int16), constant

    def _opening(self, duals: np.ndarray, earning: float) -> float:
        stock = self._stock
        return sum(
            float(dict(values_held(stock, pile, stock.opening[[pile]], duals, earning))[-1][0])
            for pile in range(stock.piles)
        )


class _StockMaster(Master):
    """Its classes tie only the periods. Types stand for the blocks, so its gap may never close."""

    patience = 3

    def __init__(self, instance: Instance, run: Run, tolerance: float) -> None:
        rough = tuning.ROUGH_TOLERANCE
        fewer = 6 if tolerance > 4 * rough else 3 if tolerance > rough / 4 else 1
        self._types = material_types(instance, tuning.MATERIAL_TYPES // fewer)
        super().__init__(instance, run, tolerance)

    def relaxation(self, bound: float, duals: np.ndarray, impossible: bool = False) -> Relaxation:
        plain = vars(super().relaxation(bound, duals, impossible))
        return StockRelaxation(**plain, supply=self._supply, flows=self._flows)

    def _first_partition(self) -> Partition:
        instance = self.instance
        value, use = instance.value[..., :1], instance.use[:, :1]
        return Partition.whole(replace(instance, value=value, use=use, stock=None))

    def _solve(self, box: Columns) -> Optimum:
        instance, partition, types = self.instance, self.partition, self._types
        by_group = types.content(partition.group, len(partition.label))
        content = sum_by(partition.label, partition.classes, by_group)
        advances = Advances(
            partition.columns(), content, partition.slots(), partition.arcs(), partition.too_early()
        )
        nothing = np.zeros((instance.periods, types.sums.blocks))
        self._supply = Supply(types.sums, nothing, 0.0, np.zeros(len(instance.lower)), advances)
        steps = box, np.zeros(len(box.gain)), np.full(len(box.gain), instance.blocks)
        self._flows = flows = solve_flows(self._supply, self.scale, self.penalty, self._run, steps)
        return Optimum(flows.objective, flows.advanced, flows.duals, flows.shortfall)
