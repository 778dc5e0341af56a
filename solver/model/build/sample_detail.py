"""The sample as a pre-feasibility study would have it: more fields, and every kind of rule."""

from collections.abc import Mapping
from dataclasses import replace

import numpy as np

from ..data.scenario import (
    Finance,
    Mining,
    PhaseRules,
    Pile,
    Plant,
    Scenario,
    Slope,
    SumLimit,
    Wall,
)
from .sample import Sample, noise, rounded

_WORK_INDEX = {"gravel": 8.0, "leached": 10.0, "enriched": 11.5, "porphyry": 14.0, "andesite": 17.0}
_GRINDING_SHARE = 0.7  # of the work index, that a tonne takes in the mill
_POWER_COST = 0.12  # for a kWh
_PERIODS, _FEEDING_YEARS = 14, 10
_WIDTH, _SINKING = 80.0, 120.0  # metres: a fleet's working width, and its most in a year


def with_detail(sample: Sample, seed: int) -> Sample:
    """The same blocks and grades, with `class`, `hardness`, `mill_kwh` and `mill_cost`."""
    random = np.random.default_rng([seed % 2**64, 1])
    given = sample.columns
    points = np.column_stack([given[axis] for axis in "xyz"])
    place = (points - points.min(axis=0)) / np.maximum(np.ptp(points, axis=0), 1.0)

    # Drilling is closest over the middle of the deposit, and thins out with depth.
    spacing = np.sqrt((((place - (0.5, 0.5, 0.75)) / (0.4, 0.4, 0.72)) ** 2).sum(axis=1))
    spacing *= np.exp(0.08 * noise(place, 0.1, random))
    classes = np.array(["measured", "indicated", "inferred"], dtype=object)
    work_index = sum(index * (given["rock"] == rock) for rock, index in _WORK_INDEX.items())
    hardness = work_index * (1.1 - 0.2 * place[:, 2]) * np.exp(0.06 * noise(place, 0.08, random))
    energy = np.round(_GRINDING_SHARE * hardness, 2)
    added = {
        "class": classes[np.searchsorted([0.45, 0.8], spacing)],
        "hardness": np.round(hardness, 1),  # Bond's work index, kWh/t
        "mill_kwh": energy,
        "mill_cost": np.round(9.0 + _POWER_COST * energy, 2),
    }
    simulated = {name: column for name, column in given.items() if name.startswith("cu_")}
    columns = {name: given[name] for name in given if name not in simulated} | added | simulated
    return Sample(sample.grid, columns, _scenario(sample, columns))


def _scenario(sample: Sample, columns: Mapping[str, np.ndarray]) -> Scenario:
    """The mill is built in the first period. The capital and the fixed costs go with its size."""
    tonnes, side = columns["tonnes"], sample.grid.size[2]
    known = columns["class"] != "inferred"
    ore = tonnes[known & (columns["cu"] + 0.55 * columns["au"] > 0.25)].sum()
    feed = rounded(max(ore / _FEEDING_YEARS, 2 * tonnes.max()))
    copper, gold = sample.scenario.metals
    mill = Plant(
        "mill",
        cost="mill_cost",
        capacity=(0.0, rounded(0.8 * feed), feed),
        recovery={"cu": ((0.1, 75.0), (0.4, 87.0), (1.0, 92.0)), "au": 65.0},
        accepts={"class": ("measured", "indicated")},
    )
    return Scenario(
        periods=_PERIODS,
        discount_rate=8.0,
        blocks=replace(sample.scenario.blocks, resource_class="class"),
        slope=Slope(angle=45.0, benches=9, zone="rock", zones={"gravel": Wall(angle=37.0)}),
        mining=Mining(
            cost=2.5,
            capacity=(rounded(2 * feed), rounded(2.6 * feed)),
            min_width=max(_WIDTH // side, 1) * side,
            ore_loss=3.0,
            dilution=5.0,
        ),
        phases=PhaseRules(count=3, max_benches=max(round(_SINKING / side), 2), max_active=2),
        metals=(
            replace(copper, price=(9000.0,), refining_cost=(700.0,), payable=96.5, royalty=3.0),
            replace(gold, price=(2000.0,), refining_cost=(6.0,), payable=92.0, royalty=3.0),
        ),
        plants=(mill,),
        stockpiles=(
            Pile("high_grade", "mill", cost=0.8, capacity=(rounded(0.5 * feed),)),
            Pile("low_grade", "mill", cost=0.8, capacity=(rounded(2 * feed),)),
        ),
        limits=(SumLimit("grinding_kwh", "mill_kwh", ("mill",), capacity=(rounded(10 * feed),)),),
        finance=Finance(
            initial_capital=rounded(110 * feed),
            fixed_cost=(rounded(2.5 * feed),),
            capital=(0.0, 0.0, rounded(1.5 * feed)),
            closure_cost=rounded(8 * feed),
            tax_rate=27.0,
            depreciation=6,
        ),
    )
