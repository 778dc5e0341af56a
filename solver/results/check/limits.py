"""The scenario's limits on each period's sums, and what a schedule puts on them."""

from collections.abc import Iterator
from dataclasses import dataclass
from enum import Enum, auto

import numpy as np

from ...model.common.language import tr
from ...model.data.blocks import BlockModel
from ...model.data.scenario import ByPeriod, Plant, Scenario, each_period
from ..common.columns import ratio
from .ledger import Ledger

ROUNDING = 1e-9  # of the amounts summed: all that a sum may be over by
FULL = 0.005  # blocks go whole, so a limit that is met to within this share is what binds


class Kind(Enum):
    CAPACITY = auto()
    MINIMUM = auto()
    BLEND = auto()


@dataclass(frozen=True)
class Limit:
    """One side of one rule."""

    kind: Kind
    key: str  # the scenario's key
    label: str  # a name that can stand alone, such as "Capacity of mill"
    column: str  # in the period table
    unit: str
    upper: bool  # the level may not be above the bound; otherwise not below it
    level: np.ndarray  # (periods,) the sum, or a blend's average; NaN where nothing is blended
    bound: np.ndarray  # (periods,)
    broken: np.ndarray  # (periods,) bool
    binds: np.ndarray  # (periods,) bool: reached or passed, give or take a block
    draws: np.ndarray  # (mined,) bool: the ledger's entries that count towards it


def measure_limits(model: BlockModel, scenario: Scenario, ledger: Ledger) -> tuple[Limit, ...]:
    """Every capacity, minimum and side of a blend that the scenario sets."""
    limits: list[Limit] = []

    def add(
        kind: Kind, names: tuple[str, str, str], unit: str, use: np.ndarray, by: ByPeriod | None
    ) -> None:
        if by is not None:
            bound = np.array(each_period(by, scenario.periods), dtype=float)
            limits.append(_sum_limit(kind, names, unit, use, bound, ledger))

    names = ("mining.capacity", tr("Mining capacity"), "use_mining")
    add(Kind.CAPACITY, names, "t", ledger.tonnes, scenario.mining.capacity)
    for number, plant in enumerate(scenario.plants, start=1):
        name, fed = plant.name, ledger.sent_to(number)
        label = tr("Capacity of {plant}", plant=name)
        names = (f"plants.{name}.capacity", label, f"use_plant_{name}")
        add(Kind.CAPACITY, names, "t", fed, plant.capacity)
        label = tr("Minimum feed of {plant}", plant=name)
        names = (f"plants.{name}.minimum", label, f"over_minimum_{name}")
        add(Kind.MINIMUM, names, "t", fed, plant.minimum)
        limits += _blend_limits(model, plant, fed, ledger)
    for metal in scenario.metals:
        label = tr("Refining capacity for {metal}", metal=metal.name)
        names = (f"metals.{metal.name}.capacity", label, f"use_refining_{metal.name}")
        add(Kind.CAPACITY, names, metal.price_per, ledger.refined[metal.name], metal.capacity)
    return tuple(limits)


def _sum_limit(
    kind: Kind,
    names: tuple[str, str, str],
    unit: str,
    use: np.ndarray,
    bound: np.ndarray,
    ledger: Ledger,
) -> Limit:
    upper = kind is Kind.CAPACITY
    level = ledger.by_period(use)
    room = bound - level if upper else level - bound
    broken = room < -ROUNDING * ledger.by_period(np.abs(use))
    draws = use != 0
    one_block = np.nan_to_num(ratio(level, ledger.by_period(draws)))
    binds = np.isfinite(bound) & ((room <= FULL * bound) | (room < one_block))
    if not upper:
        binds &= bound > 0
    return Limit(kind, *names, unit, upper, level, bound, broken, binds, draws)


def _blend_limits(
    model: BlockModel, plant: Plant, fed: np.ndarray, ledger: Ledger
) -> Iterator[Limit]:
    for field, (low, high) in plant.blend.items():
        values = model.fields[field][ledger.blocks]
        average = ratio(ledger.by_period(fed * values), ledger.by_period(fed))
        floor = tr("Lowest blend of {field} at {plant}", field=field, plant=plant.name)
        ceiling = tr("Highest blend of {field} at {plant}", field=field, plant=plant.name)
        for label, edge, upper in ((floor, low, False), (ceiling, high, True)):
            if not np.isfinite(edge):
                continue
            beyond = fed * (values - edge if upper else edge - values)
            broken = ledger.by_period(beyond) > ROUNDING * ledger.by_period(np.abs(beyond))
            yield Limit(
                kind=Kind.BLEND,
                key=f"plants.{plant.name}.blend.{field}",
                label=label,
                column=f"blend_{plant.name}_{field}",
                unit="",
                upper=upper,
                level=average,
                bound=np.full(len(average), float(edge)),
                broken=broken,
                binds=broken | (np.abs(average - edge) < FULL * abs(edge)),
                draws=fed != 0,
            )
