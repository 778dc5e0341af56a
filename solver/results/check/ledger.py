"""A schedule's accounts, worked out from the blocks and the scenario alone.

The search values blocks with model/rules/economics.py. This is the second, separate calculation
that the search's NPV is held against, so it must never call that one.
"""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass

import numpy as np

from ...model.data.blocks import BlockModel, with_opening_stocks
from ...model.data.scenario import GRAMS, GRAMS_PER_TONNE, ByPeriod, Finance, Scenario, each_period
from ...model.data.schedule import NEVER, Schedule
from .stock import OPENING, Stock, reclaimed_shares

PIT = -1
"""The source of an entry that is mined."""


@dataclass(frozen=True)
class Ledger:
    """An entry for each mined block, then one for each part of a block that is reclaimed.

    Money is undiscounted, and costs are above zero.
    """

    scenario: Scenario
    rock: BlockModel  # the model and, after its blocks, the opening stocks
    blocks: np.ndarray  # (entries,) numbers in `rock`; those of `mined` rise, and are the model's
    period: np.ndarray  # (entries,) from 0
    source: np.ndarray  # (entries,) PIT, or the destination that is its stockpile
    destination: np.ndarray  # (entries,)
    tonnes: np.ndarray  # (entries,) mined, as it lay; 0 for what is reclaimed
    delivered: np.ndarray  # (entries,) tonnes that arrive: after loss and dilution, but for waste
    refined: Mapping[str, np.ndarray]  # (entries,) by metal, in its `price_per` unit
    revenue: np.ndarray  # (entries,) of the payable metal
    mining_cost: np.ndarray  # (entries,)
    reclaim_cost: np.ndarray  # (entries,)
    processing_cost: np.ndarray  # (entries,)
    refining_cost: np.ndarray  # (entries,)
    royalty: np.ndarray  # (entries,)
    stocks: tuple[Stock, ...]  # in the scenario's order
    discount: np.ndarray  # (periods,) factors

    @property
    def mined(self) -> slice:
        """The entries that come from the pit."""
        return slice(0, int((self.source == PIT).sum()))

    @property
    def costs(self) -> np.ndarray:
        """(entries,)"""
        costs = self.mining_cost + self.processing_cost + self.refining_cost
        return costs + self.reclaim_cost + self.royalty

    @property
    def cash(self) -> np.ndarray:
        """(entries,)"""
        return self.revenue - self.costs

    @property
    def life(self) -> int:
        """The last period in which anything is mined or fed, from 1; 0 for an empty plan."""
        return int(self.period.max(initial=NEVER)) + 1

    @property
    def finance(self) -> Finance:
        return self.scenario.finance or Finance()

    @property
    def overheads(self) -> dict[str, np.ndarray]:
        """(periods,) the money that belongs to no block, by its key in `[finance]`."""
        periods, finance = len(self.discount), self.finance
        number = np.arange(1, periods + 1)
        return {
            "fixed_cost": np.where(
                number <= self.life, each_period(finance.fixed_cost, periods), 0.0
            ),
            "capital": np.where(number <= self.life, each_period(finance.capital, periods), 0.0),
            "closure_cost": np.where(number == self.life, finance.closure_cost, 0.0),
        }

    @property
    def cash_flow(self) -> np.ndarray:
        """(periods,) before tax, and after all else but the initial capital."""
        return self.by_period(self.cash) - sum(self.overheads.values())

    @property
    def npv(self) -> float:
        return float(self.cash_flow @ self.discount) - self.finance.initial_capital

    def by_period(self, amount: np.ndarray) -> np.ndarray:
        """(periods,) the sums of an amount by entry."""
        return np.bincount(self.period, amount, len(self.discount)).astype(float)

    def sent_to(self, destination: int) -> np.ndarray:
        """(entries,) the tonnes, as they lay, that go from the pit to a destination."""
        return np.where(self.destination == destination, self.tonnes, 0.0)

    def delivered_to(self, destination: int) -> np.ndarray:
        """(entries,) the tonnes that arrive at a destination. A plant's are its feed."""
        return np.where(self.destination == destination, self.delivered, 0.0)

    def grade(self, field: str) -> np.ndarray:
        """(entries,) a field as a plant would receive it."""
        return diluted(self.rock, self.scenario, field)[self.blocks]


def book(model: BlockModel, scenario: Scenario, schedule: Schedule) -> Ledger:
    """Enter all that is mined or reclaimed, at its period's prices and its destination's costs."""
    rock = with_opening_stocks(model, scenario)
    ore = _ore_tonnes(rock, scenario)
    stocks = tuple(_stocks(scenario, schedule, ore))
    mined = np.flatnonzero(schedule.period != NEVER)
    entries = [
        (
            mined,
            schedule.period[mined],
            np.ones(len(mined)),
            np.full(len(mined), PIT),
            schedule.destination[mined],
        )
    ]
    for stock in stocks:
        parts = stock.parts()
        route = (np.full(len(parts[0]), end) for end in (stock.destination, stock.plant))
        entries.append((*parts, next(route), next(route)))
    blocks, period, share, source, destination = map(np.concatenate, zip(*entries, strict=True))
    tonnes = np.where(source == PIT, rock.tonnes[blocks], 0.0)
    delivered = np.where(destination == 0, tonnes, share * ore[blocks])

    def at_the_time(setting: ByPeriod) -> np.ndarray:
        return np.array(each_period(setting, scenario.periods))[period]

    mining = tonnes * mining_rate(rock, scenario)[blocks]
    revenue, reclaiming, processing, refining, royalty = np.zeros((5, len(blocks)))
    for number, pile in scenario.numbered_piles:
        reclaiming += np.where(source == number, delivered * pile.cost, 0.0)
    refined = {metal.name: np.zeros(len(blocks)) for metal in scenario.metals}
    for number, plant in scenario.numbered_plants:
        fed = np.where(destination == number, delivered, 0.0)
        processing += fed * rock.by_block(plant.cost)[blocks]
        for metal in scenario.metals:
            grade = diluted(rock, scenario, metal.grade)[blocks]
            setting = plant.recovery.get(metal.name)
            if isinstance(setting, tuple):
                recovery = np.interp(grade, [x for x, _ in setting], [y for _, y in setting])
            else:
                recovery = rock.by_block(setting)[blocks]
            grams = fed * grade * GRAMS_PER_TONNE[metal.grade_unit]
            refined[metal.name] += grams * (recovery / 100) / GRAMS[metal.price_per]
    for metal in scenario.metals:
        sold = refined[metal.name] * (metal.payable / 100)
        revenue += sold * at_the_time(metal.price)
        royalty += sold * at_the_time(metal.price) * metal.royalty / 100
        refining += sold * at_the_time(metal.refining_cost)

    for number, here, value in _ready_made(rock, scenario, blocks, source, destination):
        # Such a value has no parts: a gain is entered as revenue, and a loss as a cost.
        mining[here] = processing[here] = refining[here] = royalty[here] = 0.0
        revenue[here] = np.maximum(value, 0.0) * share[here]
        (processing if number else mining)[here] = np.maximum(-value, 0.0) * share[here]

    return Ledger(
        scenario, rock, blocks, period, source, destination, tonnes, delivered, refined,
        revenue, mining, reclaiming, processing, refining, royalty,
        stocks, discounts(scenario, scenario.periods),
    )  # fmt: skip


def waits(scenario: Scenario, periods: int) -> np.ndarray:
    """(periods,) the years from time zero to each period's cash."""
    ends = np.cumsum([0.0, *each_period(scenario.years, periods)])
    return ends[1:] if scenario.discount_first_period else ends[:-1]


def discounts(scenario: Scenario, periods: int) -> np.ndarray:
    return (1 + scenario.discount_rate / 100) ** -waits(scenario, periods)


def mining_rate(model: BlockModel, scenario: Scenario) -> np.ndarray:
    """(blocks,) the cost of mining a tonne, haulage included."""
    mining = scenario.mining
    rate = model.by_block(mining.cost)
    if not mining.haul_cost:
        return rate
    elevation = model.grid.origin[2] + model.cells[:, 2] * model.grid.size[2]
    return rate + mining.haul_cost * np.maximum((mining.haul_level or 0.0) - elevation, 0.0)


def diluted(rock: BlockModel, scenario: Scenario, field: str) -> np.ndarray:
    """(blocks,) a field, in the ore that each gives."""
    given = rock.fields[field]
    if not (scenario.mining.dilution and scenario.is_metal_grade(field)):
        return given
    return np.where(
        rock.in_ground, given * 100 / (100 + rock.by_block(scenario.mining.dilution)), given
    )


def _ore_tonnes(rock: BlockModel, scenario: Scenario) -> np.ndarray:
    won = rock.tonnes - rock.tonnes * rock.by_block(scenario.mining.ore_loss) / 100
    with_barren = won + won * rock.by_block(scenario.mining.dilution) / 100
    return np.where(rock.in_ground, with_barren, rock.tonnes)


def _stocks(scenario: Scenario, schedule: Schedule, ore: np.ndarray) -> Iterator[Stock]:
    for at, (number, pile) in enumerate(scenario.numbered_piles):
        blocks = np.flatnonzero((schedule.destination == number) & (schedule.period != NEVER))
        arrival = schedule.period[blocks].astype(np.int64)
        if pile.opening_tonnes:
            blocks = np.append(blocks, len(schedule.period) + at)
            arrival = np.append(arrival, OPENING)
        asked = np.zeros(scenario.periods)
        if schedule.reclaimed is not None:
            given = schedule.reclaimed[at, : scenario.periods]
            asked[: len(given)] = given
        share = reclaimed_shares(arrival, ore[blocks], asked)
        plant = scenario.destinations.index(pile.plant)
        yield Stock(number, plant, blocks, arrival, ore[blocks], asked, share)


def _ready_made(
    rock: BlockModel,
    scenario: Scenario,
    blocks: np.ndarray,
    source: np.ndarray,
    destination: np.ndarray,
) -> Iterator[tuple[int, np.ndarray, np.ndarray]]:
    """The dump or a plant, its entries that have a ready-made value, and their whole blocks'."""
    as_waste = -rock.tonnes * mining_rate(rock, scenario)
    if scenario.mining.value is not None:
        as_waste = rock.fields[scenario.mining.value]
        unfed = np.isin(destination, [0, *(number for number, _ in scenario.numbered_piles)])
        yield 0, unfed, as_waste[blocks[unfed]]
    for number, plant in scenario.numbered_plants:
        if plant.value is not None:
            here = destination == number
            # The value includes the mining, which a piled block has paid for already.
            paid = np.where(source == PIT, 0.0, (as_waste * rock.in_ground)[blocks])
            yield number, here, (rock.fields[plant.value][blocks] - paid)[here]
