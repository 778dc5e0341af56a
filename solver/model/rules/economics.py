"""What a block is worth at each destination, and the money that belongs to no block."""

import numpy as np

from ..data.blocks import BlockModel
from ..data.problem import FORBIDDEN
from ..data.scenario import GRAMS, GRAMS_PER_TONNE, Metal, Plant, Scenario, each_period


def discount_factors(scenario: Scenario) -> np.ndarray:
    """(periods,) what one unit of each period's cash is worth today."""
    years = np.array(each_period(scenario.years, scenario.periods), dtype=float)
    waits = years.cumsum() - (0 if scenario.discount_first_period else years)
    return (1 + scenario.discount_rate / 100) ** -waits


def life_costs(scenario: Scenario) -> np.ndarray | None:
    """(periods + 1,) the present value of `[finance]` for a life of 0, 1, … periods."""
    finance, periods = scenario.finance, scenario.periods
    if finance is None:
        return None
    discount = discount_factors(scenario)
    running = np.add(
        each_period(finance.fixed_cost, periods), each_period(finance.capital, periods)
    )
    by_life = np.cumsum(running * discount) + finance.closure_cost * discount
    return finance.initial_capital + np.append(0.0, by_life)


def margins(scenario: Scenario, metal: Metal, revenue_factor: float = 1.0) -> np.ndarray:
    """(periods,) what one `price_per` unit of recovered metal earns."""
    prices = revenue_factor * np.array(each_period(metal.price, scenario.periods))
    costs = np.array(each_period(metal.refining_cost, scenario.periods))
    return metal.payable / 100 * (prices * (1 - metal.royalty / 100) - costs)


def feed_tonnes(model: BlockModel, scenario: Scenario) -> np.ndarray:
    """(blocks,) what each gives a plant or a stockpile, after loss and dilution."""
    mining = scenario.mining
    if not (mining.ore_loss or mining.dilution):
        return model.tonnes
    kept = 1 - model.by_block(mining.ore_loss) * model.in_ground / 100
    return model.tonnes * kept * _dilution_factor(model, scenario)


def feed_grade(model: BlockModel, scenario: Scenario, field: str) -> np.ndarray:
    """(blocks,) a field as a plant receives it. Dilution lowers the metals' grades alone."""
    if scenario.mining.dilution and scenario.is_metal_grade(field):
        return model.fields[field] / _dilution_factor(model, scenario)
    return model.fields[field]


def _dilution_factor(model: BlockModel, scenario: Scenario) -> np.ndarray:
    return 1 + model.by_block(scenario.mining.dilution) * model.in_ground / 100


def recovery(model: BlockModel, scenario: Scenario, plant: Plant, metal: Metal) -> np.ndarray:
    """(blocks,) per cent."""
    setting = plant.recovery.get(metal.name)
    if isinstance(setting, tuple):
        grades, shares = np.array(setting).T
        return np.interp(feed_grade(model, scenario, metal.grade), grades, shares)
    return model.by_block(setting)


def _mining_rates(model: BlockModel, scenario: Scenario) -> np.ndarray:
    """(blocks,) the cost of mining a tonne, haulage included."""
    mining = scenario.mining
    rates = model.by_block(mining.cost)
    if mining.haul_cost:
        elevations = model.grid.origin[2] + model.cells[:, 2] * model.grid.size[2]
        rates = rates + mining.haul_cost * np.maximum((mining.haul_level or 0) - elevations, 0)
    return rates * model.in_ground


def recovered_metal(model: BlockModel, scenario: Scenario, metal: Metal) -> np.ndarray:
    """(blocks, destinations) the metal that is refined, in its `price_per` unit."""
    unit = GRAMS_PER_TONNE[metal.grade_unit] / GRAMS[metal.price_per]
    contained = feed_tonnes(model, scenario) * feed_grade(model, scenario, metal.grade) * unit
    recovered = np.zeros((len(model), len(scenario.destinations)))
    for destination, plant in scenario.numbered_plants:
        recovered[:, destination] = contained * recovery(model, scenario, plant, metal) / 100
    return recovered


def accepted(model: BlockModel, scenario: Scenario) -> np.ndarray:
    """(blocks, destinations) bool: where each may go."""
    allowed = np.ones((len(model), len(scenario.destinations)), dtype=bool)
    for destination, plant in scenario.numbered_plants:
        # Fill's grades are unknown, so it may dilute no blend.
        allowed[:, destination] = model.passes(plant.accepts) & ~model.filled
        for field, lowest in plant.cutoff.items():
            allowed[:, destination] &= model.fields[field] >= lowest
    for destination, pile in scenario.numbered_piles:
        by_plant = allowed[:, scenario.destinations.index(pile.plant)]
        allowed[:, destination] = by_plant & model.passes(pile.accepts)
    allowed[~model.in_ground] = True
    return allowed


def block_values(
    model: BlockModel, scenario: Scenario, period: int = -1, revenue_factor: float = 1.0
) -> np.ndarray:
    """(blocks, destinations) undiscounted values at the prices of a period, which counts from 0.

    A block is worth as much on a stockpile as on the dump, and FORBIDDEN where it may not go.
    The revenue factor scales the prices and no cost. A ready-made value does not tell its revenue,
    so there it scales what the plant gains over the dump, where that is a gain.
    """
    values = np.empty((len(model), len(scenario.destinations)))
    values[:] = (-_mining_rates(model, scenario) * model.tonnes)[:, None]
    feed = feed_tonnes(model, scenario)
    for destination, plant in scenario.numbered_plants:
        values[:, destination] -= model.by_block(plant.cost) * feed
    for metal in scenario.metals:
        margin = margins(scenario, metal, revenue_factor)[period]
        values += margin * recovered_metal(model, scenario, metal)
    if scenario.mining.value is not None:
        values[:, 0] = model.fields[scenario.mining.value] * model.in_ground
    for destination, plant in scenario.numbered_plants:
        if plant.value is not None:
            ready = model.fields[plant.value]
            gain = np.maximum(ready - values[:, 0], 0)
            values[:, destination] = ready + (revenue_factor - 1) * gain
    for destination, _ in scenario.numbered_piles:
        values[:, destination] = values[:, 0]
    values[~accepted(model, scenario)] = FORBIDDEN
    return values
