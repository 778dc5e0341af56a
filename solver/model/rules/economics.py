"""What a block is worth at each destination."""

import numpy as np

from ..data.blocks import BlockModel
from ..data.scenario import GRAMS, GRAMS_PER_TONNE, Metal, Scenario, each_period


def discount_factors(scenario: Scenario) -> np.ndarray:
    """(periods,) what one unit of each period's cash is worth today."""
    waits = np.arange(scenario.periods, dtype=float) + scenario.discount_first_period
    return (1 + scenario.discount_rate / 100) ** -waits


def margins(scenario: Scenario, metal: Metal, revenue_factor: float = 1.0) -> np.ndarray:
    """(periods,) the price less the refining cost, for one `price_per` unit."""
    prices = np.array(each_period(metal.price, scenario.periods))
    return revenue_factor * prices - np.array(each_period(metal.refining_cost, scenario.periods))


def _mining_rates(model: BlockModel, scenario: Scenario) -> np.ndarray:
    """(blocks,) the cost of mining a tonne, haulage included."""
    mining = scenario.mining
    rates = model.by_block(mining.cost)
    if mining.haul_cost:
        elevations = model.grid.origin[2] + model.cells[:, 2] * model.grid.size[2]
        rates = rates + mining.haul_cost * np.maximum((mining.haul_level or 0) - elevations, 0)
    return rates


def recovered_metal(model: BlockModel, scenario: Scenario, metal: Metal) -> np.ndarray:
    """(blocks, destinations) the metal that is refined, in its `price_per` unit."""
    unit = GRAMS_PER_TONNE[metal.grade_unit] / GRAMS[metal.price_per]
    contained = model.tonnes * model.fields[metal.grade] * unit
    recovered = np.zeros((len(model), len(scenario.destinations)))
    for destination, plant in enumerate(scenario.plants, start=1):
        recovered[:, destination] = contained * model.by_block(plant.recovery.get(metal.name)) / 100
    return recovered


def block_values(
    model: BlockModel, scenario: Scenario, period: int = -1, revenue_factor: float = 1.0
) -> np.ndarray:
    """(blocks, destinations) undiscounted values at the prices of a period, which counts from 0.

    The revenue factor scales the prices and no cost. A ready-made value does not tell its revenue,
    so there it scales what the plant gains over the dump, where that is a gain.
    """
    values = np.empty((len(model), len(scenario.destinations)))
    values[:] = (-_mining_rates(model, scenario) * model.tonnes)[:, None]
    for destination, plant in enumerate(scenario.plants, start=1):
        values[:, destination] -= model.by_block(plant.cost) * model.tonnes
    for metal in scenario.metals:
        margin = margins(scenario, metal, revenue_factor)[period]
        values += margin * recovered_metal(model, scenario, metal)
    if scenario.mining.value is not None:
        values[:, 0] = model.fields[scenario.mining.value]
    for destination, plant in enumerate(scenario.plants, start=1):
        if plant.value is not None:
            ready = model.fields[plant.value]
            gain = np.maximum(ready - values[:, 0], 0)
            values[:, destination] = ready + (revenue_factor - 1) * gain
    return values
