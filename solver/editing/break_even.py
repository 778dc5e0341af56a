"""The grades at which a tonne of rock pays for its processing, and for its mining too."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np

from ..formats.scenario.scenario_file import scenario_from_mapping
from ..model.common.errors import InputError
from ..model.data.scenario import GRAMS, GRAMS_PER_TONNE, ByBlock, Curve, Scenario
from ..model.rules.economics import margins
from .deposit import Deposit
from .typed import unreadable


@dataclass(frozen=True)
class BreakEven:
    """For one metal as the only one, before dilution. A grade is inf where none pays."""

    metal: str
    unit: str
    processing: tuple[float, float]  # the lowest and the highest over the periods
    with_mining: tuple[float, float] | None  # haulage apart; None where no mining cost is given
    averaged: bool  # a field's mean stood for a cost, a recovery, a loss or a dilution


def break_even_grades(values: Mapping[str, Any], plant: str, deposit: Deposit) -> list[BreakEven]:
    """For each metal of a draft that has all that this takes, whatever else is unfinished."""
    return [
        found
        for scenario in _by_metal(values, plant)
        if (found := _break_even(scenario, "cost" in values.get("mining", {}), deposit))
    ]


def _by_metal(values: Mapping[str, Any], plant: str) -> Iterator[Scenario]:
    own, mining = values["plants"][plant], values.get("mining", {})
    recoveries = own.get("recovery") if isinstance(own.get("recovery"), Mapping) else {}
    periods = values.get("schedule", {}).get("periods")
    for name, metal in values.get("metals", {}).items():
        recovery = {k: v for k, v in recoveries.items() if k.casefold() == name.casefold()}
        part = {
            "schedule": {"periods": periods if isinstance(periods, int) else 1, "discount_rate": 0},
            "blocks": {"tonnes": 1},
            "slope": {"angle": 45},
            "mining": {"cost": 0}
            | {key: mining[key] for key in ("cost", "ore_loss", "dilution") if key in mining},
            "metals": {name: {key: value for key, value in metal.items() if key != "capacity"}},
            "plants": {plant: {"cost": own.get("cost"), "recovery": recovery}},
        }
        try:
            if recovery and not any(unreadable(part)):
                yield scenario_from_mapping(part)
        except InputError:
            continue  # the review shows it beside its field


def _break_even(scenario: Scenario, has_mining: bool, deposit: Deposit) -> BreakEven | None:
    (metal,), (plant,), mining = scenario.metals, scenario.plants, scenario.mining
    recovery = plant.recovery[metal.name]
    flat = None if isinstance(recovery, tuple) else recovery
    settings: list[ByBlock | None] = [
        plant.cost,
        mining.cost,
        mining.ore_loss,
        mining.dilution,
        flat,
    ]
    means = [deposit.field(s).mean if isinstance(s, str) else s or 0.0 for s in settings]
    if None in means:
        return None
    cost, mining_cost, loss, dilution, share = (mean or 0.0 for mean in means)
    curve = recovery if isinstance(recovery, tuple) else ((0.0, share),)
    swell = 1 + dilution / 100
    feed = (1 - loss / 100) * swell  # tonnes from a tonne of rock
    earns = margins(scenario, metal) * GRAMS_PER_TONNE[metal.grade_unit] / GRAMS[metal.price_per]

    def grades(to_pay: float) -> tuple[float, float]:
        low, high = (
            swell * _feed_grade(curve, to_pay / each) if each > 0 and feed > 0 else np.inf
            for each in (earns.max(), earns.min())
        )
        return float(low), float(high)

    with_mining = grades(cost + mining_cost / (feed or 1)) if has_mining else None
    averaged = any(isinstance(setting, str) for setting in settings)
    return BreakEven(metal.name, metal.grade_unit, grades(cost), with_mining, averaged)


def _feed_grade(curve: Curve, recovered: float) -> float:
    """The lowest grade g with g × recovery(g) = `recovered`."""
    if recovered <= 0:
        return 0.0
    grades, shares = (np.array(column, dtype=float) for column in zip(*curve, strict=True))
    shares = shares / 100
    starts = np.append(0.0, grades)
    slopes = [0.0, *(np.diff(shares) / np.diff(grades)), 0.0]
    pieces = zip(starts, [*grades, np.inf], np.append(shares[0], shares), slopes, strict=True)
    for start, end, share, slope in pieces:
        # On this piece: slope × g² + level × g = recovered.
        level = share - slope * start
        square = level**2 + 4 * slope * recovered
        if square >= 0 and (divisor := level + np.sqrt(square)) > 0:
            grade = 2 * recovered / divisor
            if start * (1 - 1e-9) <= grade <= end * (1 + 1e-9):
                return float(grade)
    return np.inf
