"""A schedule's accounts, worked out from the blocks and the scenario alone.

The search values blocks with model/economics.py. This is the second, separate calculation that the
search's NPV is held against, so it must never call that one.
"""

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from ...model.data.blocks import BlockModel
from ...model.data.scenario import GRAMS, GRAMS_PER_TONNE, ByPeriod, Scenario, each_period
from ...model.data.schedule import NEVER, Schedule


@dataclass(frozen=True)
class Ledger:
    """One entry for each mined block. Money is undiscounted, and costs are above zero."""

    blocks: np.ndarray  # (mined,) their numbers in the model, rising
    period: np.ndarray  # (mined,) from 0
    destination: np.ndarray  # (mined,)
    tonnes: np.ndarray  # (mined,)
    refined: Mapping[str, np.ndarray]  # (mined,) by metal, in its `price_per` unit
    revenue: np.ndarray  # (mined,)
    mining_cost: np.ndarray  # (mined,)
    processing_cost: np.ndarray  # (mined,)
    refining_cost: np.ndarray  # (mined,)
    discount: np.ndarray  # (periods,) factors

    @property
    def costs(self) -> np.ndarray:
        return self.mining_cost + self.processing_cost + self.refining_cost

    @property
    def cash(self) -> np.ndarray:
        return self.revenue - self.costs

    @property
    def npv(self) -> float:
        return float(self.by_period(self.cash) @ self.discount)

    @property
    def life(self) -> int:
        """The last period in which anything is mined, from 1; 0 for an empty plan."""
        return int(self.period.max(initial=NEVER)) + 1

    def by_period(self, amount: np.ndarray) -> np.ndarray:
        """(periods,) the sums of an amount by entry."""
        return np.bincount(self.period, amount, len(self.discount)).astype(float)

    def sent_to(self, destination: int) -> np.ndarray:
        """(mined,) each entry's tonnes that go to a destination."""
        return np.where(self.destination == destination, self.tonnes, 0.0)


def book(model: BlockModel, scenario: Scenario, schedule: Schedule) -> Ledger:
    """Enter every mined block at its period's prices and its destination's costs."""
    blocks = np.flatnonzero(schedule.period != NEVER)
    period, destination = schedule.period[blocks], schedule.destination[blocks]
    tonnes = model.tonnes[blocks]

    def when_mined(setting: ByPeriod) -> np.ndarray:
        return np.array(each_period(setting, scenario.periods))[period]

    mining = tonnes * mining_rate(model, scenario)[blocks]
    revenue, processing, refining = np.zeros((3, len(blocks)))
    refined = {metal.name: np.zeros(len(blocks)) for metal in scenario.metals}
    for number, plant in enumerate(scenario.plants, start=1):
        fed = np.where(destination == number, tonnes, 0.0)
        processing += fed * model.by_block(plant.cost)[blocks]
        for metal in scenario.metals:
            grams = fed * model.fields[metal.grade][blocks] * GRAMS_PER_TONNE[metal.grade_unit]
            recovery = model.by_block(plant.recovery.get(metal.name))[blocks] / 100
            refined[metal.name] += grams * recovery / GRAMS[metal.price_per]
    for metal in scenario.metals:
        revenue += refined[metal.name] * when_mined(metal.price)
        refining += refined[metal.name] * when_mined(metal.refining_cost)

    ready_made = (scenario.mining.value, *(plant.value for plant in scenario.plants))
    for number, field in enumerate(ready_made):
        if field is not None:
            # Such a value has no parts: a gain is entered as revenue, and a loss as a cost.
            here = destination == number
            value = model.fields[field][blocks[here]]
            mining[here] = processing[here] = refining[here] = 0.0
            revenue[here] = np.maximum(value, 0.0)
            (processing if number else mining)[here] = np.maximum(-value, 0.0)

    discount = discounts(scenario, scenario.periods)
    return Ledger(
        blocks, period, destination, tonnes, refined,
        revenue, mining, processing, refining, discount,
    )  # fmt: skip


def discounts(scenario: Scenario, periods: int) -> np.ndarray:
    waits = np.arange(periods, dtype=float) + scenario.discount_first_period
    return (1 + scenario.discount_rate / 100) ** -waits


def mining_rate(model: BlockModel, scenario: Scenario) -> np.ndarray:
    """(blocks,) the cost of mining a tonne, haulage included."""
    mining = scenario.mining
    rate = model.by_block(mining.cost)
    if not mining.haul_cost:
        return rate
    elevation = model.grid.origin[2] + model.cells[:, 2] * model.grid.size[2]
    return rate + mining.haul_cost * np.maximum((mining.haul_level or 0.0) - elevation, 0.0)
