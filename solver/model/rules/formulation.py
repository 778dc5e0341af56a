"""The scenario's rules as arrays. Each rule enters the problem here, and nowhere else."""

import math
from dataclasses import replace

import numpy as np

from ..common.feedback import Feedback, stop_if_cancelled
from ..common.size_limits import check_problem
from ..data.blocks import BlockModel, with_opening_stocks
from ..data.problem import (
    FORBIDDEN,
    OpeningStock,
    Phases,
    Precedence,
    Problem,
    Resource,
    Stockpile,
    Stream,
    WorkingWidth,
)
from ..data.scenario import Mining, Plant, Scenario
from ..slopes.precedence import build_precedence, in_play
from .economics import (
    block_values,
    discount_factors,
    feed_tonnes,
    life_costs,
    margins,
    recovered_metal,
)
from .resources import build_resources, by_period, tonnes_fed, tonnes_moved


def build_problem(model: BlockModel, scenario: Scenario, feedback: Feedback) -> Problem:
    first_periods, price_set = _price_sets(scenario)
    rules = 1 + len(scenario.metals) + sum(2 + 2 * len(plant.blend) for plant in scenario.plants)
    columns = (len(first_periods) + rules + 2 * len(scenario.limits)) * len(scenario.destinations)
    check_problem(len(model), scenario.periods, columns)

    playing = in_play(model, scenario)
    precedence = build_precedence(model, scenario, feedback)
    if scenario.mining.max_sinking is not None:
        precedence = _with_sinking(precedence, model.cells, playing, scenario.mining.max_sinking)
    rock = with_opening_stocks(model, scenario)
    values = np.empty((len(first_periods), len(rock), len(scenario.destinations)))
    for at, period in enumerate(first_periods):
        stop_if_cancelled(feedback)
        values[at] = block_values(rock, scenario, period)
    resources, totals = build_resources(rock, scenario)
    stockpiles = _stockpiles(model, scenario, values, resources)
    values = np.ascontiguousarray(values[:, : len(model)])
    values[:, model.kept_out | ~playing] = FORBIDDEN
    return Problem(
        values=values,
        price_set=price_set,
        discount=discount_factors(scenario),
        precedence=precedence,
        resources=tuple(replace(each, use=each.use[: len(model)]) for each in resources),
        totals=totals,
        width=None if scenario.phases else working_width(model, scenario),
        cells=model.cells,
        streams=_streams(model, scenario),
        stockpiles=stockpiles,
        phases=_phases(model, scenario),
        life_cost=life_costs(scenario),
    )


def working_width(model: BlockModel, scenario: Scenario) -> WorkingWidth | None:
    width = scenario.mining.min_width
    if width is None:
        return None
    along, across = (max(1, math.ceil(width / side - 1e-9)) for side in model.grid.size[:2])
    return WorkingWidth(model.cells, model.tonnes, (along, across))


def _price_sets(scenario: Scenario) -> tuple[list[int], np.ndarray]:
    """The first period of each different set of prices, and each period's set."""
    by_metal = [margins(scenario, metal) for metal in scenario.metals]
    prices = [tuple(margin[period] for margin in by_metal) for period in range(scenario.periods)]
    distinct = list(dict.fromkeys(prices))
    price_set = np.array([distinct.index(each) for each in prices], dtype=np.int64)
    return [prices.index(each) for each in distinct], price_set


def _stockpiles(
    model: BlockModel, scenario: Scenario, values: np.ndarray, resources: tuple[Resource, ...]
) -> tuple[Stockpile, ...]:
    """`values` and the resources' use run on past the blocks, to the opening stocks."""
    piles, tonnes = [], feed_tonnes(model, scenario)
    for stock, (destination, pile) in enumerate(scenario.numbered_piles, start=len(model)):
        plant, opening = scenario.destinations.index(pile.plant), None
        if pile.opening_tonnes:
            use = np.array([each.use[stock] - each.use[stock, destination] for each in resources])
            use = use.reshape(len(resources), len(scenario.destinations))
            value = values[:, stock, plant].copy()
            opening = OpeningStock(
                pile.opening_tonnes, value, use[:, plant].copy(), use[:, 0].copy()
            )
        capacity, reclaim = (
            by_period(most, scenario, np.inf) for most in (pile.capacity, pile.reclaim)
        )
        piles.append(
            Stockpile(pile.name, destination, plant, tonnes, pile.cost, capacity, reclaim, opening)
        )
    return tuple(piles)


def _phases(model: BlockModel, scenario: Scenario) -> Phases | None:
    rules, working = scenario.phases, working_width(model, scenario)
    if rules is None:
        return None
    return Phases(
        cells=model.cells,
        tonnes=model.tonnes,
        width=working.width if working else (1, 1),
        count=rules.count,
        given=model.phase,
        max_benches=rules.max_benches,
        max_active=rules.max_active,
        min_lead=rules.min_lead,
        max_lead=rules.max_lead,
    )


def _streams(model: BlockModel, scenario: Scenario) -> tuple[Stream, ...]:
    """The published model's totals, which tell the cash only where each cost is one number."""
    sections: tuple[Mining | Plant, ...] = (scenario.mining, *scenario.plants)
    by_block = any(isinstance(each.cost, str) or each.value for each in sections)
    if by_block or scenario.mining.haul_cost or scenario.stockpiles:
        return ()

    def rate(section: Mining | Plant) -> np.ndarray:
        return np.full(scenario.periods, -float(section.cost or 0))

    streams = [Stream(tonnes_moved(model, scenario), model.tonnes, rate(scenario.mining))]
    for destination, plant in scenario.numbered_plants:
        fed = tonnes_fed(model, scenario, destination)
        streams.append(Stream(fed, feed_tonnes(model, scenario), rate(plant)))
    for metal in scenario.metals:
        recovered = recovered_metal(model, scenario, metal)
        streams.append(Stream(recovered, recovered.sum(axis=1), margins(scenario, metal)))
    return tuple(streams)


def _with_sinking(
    walls: Precedence, cells: np.ndarray, playing: np.ndarray, most: int
) -> Precedence:
    """A column is mined from the top, and a block waits a period for the one `most` above it."""
    downward = np.lexsort((-cells[:, 2], cells[:, 0], cells[:, 1]))
    downward = downward[playing[downward]]
    column = cells[downward, :2]
    start, needs, lag = walls.start, walls.needs, walls.lag.copy()
    for steps, wait in ((1, 0), (most, 1)):
        same = (column[steps:] == column[:-steps]).all(axis=1)
        above = np.full(len(cells), -1, np.int32)
        above[downward[steps:][same]] = downward[:-steps][same]
        there = np.flatnonzero(needs == np.repeat(above, np.diff(start)))
        lag[there] = wait
        new = above >= 0
        new[np.searchsorted(start, there, side="right") - 1] = False
        needs = np.insert(needs, start[1:][new], above[new])
        lag = np.insert(lag, start[1:][new], wait)
        start = start + np.concatenate([[0], np.cumsum(new)])
    return Precedence(start, needs, lag)
