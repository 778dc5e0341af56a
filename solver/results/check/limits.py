"""The scenario's limits on each period's sums, and what a schedule puts on them."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from enum import Enum, auto

import numpy as np

from ...model.common.language import tr
from ...model.data.scenario import WASTE, ByPeriod, Plant, Scenario, SumLimit, each_period
from ..common.columns import ratio
from .ledger import PIT, Ledger

ROUNDING = 1e-9  # of the amounts summed: all that a sum may be over by
_ROUNDING_OF_PARTS = 1e-8  # likewise, of those reclaimed, which pass through a table as tonnes
FULL = 0.005  # blocks go whole, so a limit that is met to within this share is what binds


class Kind(Enum):
    CAPACITY = auto()
    MINIMUM = auto()
    BLEND = auto()
    STOCK = auto()  # a pile's capacity
    RECLAIM = auto()
    TOTAL = auto()  # its level is the sum so far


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
    draws: np.ndarray  # (entries,) bool: the ledger's entries that count towards it


def measure_limits(scenario: Scenario, ledger: Ledger) -> tuple[Limit, ...]:
    """Every capacity, minimum, total and side of a blend that the scenario sets."""
    limits: list[Limit] = []

    def add(
        kind: Kind, names: tuple[str, str, str], unit: str, use: np.ndarray, by: ByPeriod | None
    ) -> None:
        if by is not None:
            bound = np.array(each_period(by, scenario.periods), dtype=float)
            limits.append(_sum_limit(kind, names, unit, use, bound, ledger))

    names = ("mining.capacity", tr("Mining capacity"), "use_mining")
    add(Kind.CAPACITY, names, "t", ledger.tonnes, scenario.mining.capacity)
    for number, plant in scenario.numbered_plants:
        name, fed = plant.name, ledger.delivered_to(number)
        label = tr("Capacity of {plant}", plant=name)
        names = (f"plants.{name}.capacity", label, f"use_plant_{name}")
        add(Kind.CAPACITY, names, "t", fed, plant.capacity)
        label = tr("Minimum feed of {plant}", plant=name)
        names = (f"plants.{name}.minimum", label, f"over_minimum_{name}")
        add(Kind.MINIMUM, names, "t", fed, plant.minimum)
        limits += _blend_limits(plant, fed, ledger)
    for metal in scenario.metals:
        label = tr("Refining capacity for {metal}", metal=metal.name)
        names = (f"metals.{metal.name}.capacity", label, f"use_refining_{metal.name}")
        add(Kind.CAPACITY, names, metal.price_per, ledger.refined[metal.name], metal.capacity)
    limits += _pile_limits(scenario, ledger)
    for own in scenario.limits:
        name, use = own.name, limit_use(own, ledger)
        unit = "t" if own.amount == 1 else ""
        names = (
            f"limits.{name}.capacity",
            tr("Capacity of {limit}", limit=name),
            f"use_limit_{name}",
        )
        add(Kind.CAPACITY, names, unit, use, own.capacity)
        label = tr("Minimum of {limit}", limit=name)
        names = (f"limits.{name}.minimum", label, f"over_minimum_limit_{name}")
        add(Kind.MINIMUM, names, unit, use, own.minimum)
        if own.total is not None:
            limits.append(_total_limit(own, own.total, unit, use, ledger))
    return tuple(limits)


def limit_use(limit: SumLimit, ledger: Ledger) -> np.ndarray:
    """(entries,) what each adds to one of `[limits]`."""
    tonnes = ledger.tonnes
    if limit.to is not None:
        counted = np.isin(ledger.destination, [*map(ledger.scenario.destinations.index, limit.to)])
        tonnes = np.where(counted, ledger.delivered, 0.0)
    return tonnes * _amount_a_tonne(limit, ledger)[ledger.blocks]


def _amount_a_tonne(limit: SumLimit, ledger: Ledger) -> np.ndarray:
    return np.where(ledger.rock.passes(limit.where), ledger.rock.by_block(limit.amount), 0.0)


def _tolerance(use: np.ndarray, ledger: Ledger) -> np.ndarray:
    """(periods,)"""
    rounding = np.where(ledger.source == PIT, ROUNDING, _ROUNDING_OF_PARTS)
    return ledger.by_period(np.abs(use) * rounding)


def _total_limit(
    limit: SumLimit, total: float, unit: str, use: np.ndarray, ledger: Ledger
) -> Limit:
    """It is broken once, if at all: in the period from which the sum stays over it."""
    added, tolerance = ledger.by_period(use), _tolerance(use, ledger).sum()
    last, draws = max(ledger.life - 1, 0), use != 0
    if WASTE in (limit.to or ()):
        as_waste = ledger.rock.tonnes * _amount_a_tonne(limit, ledger)
        for stock in ledger.stocks:
            added[last] += stock.left @ as_waste[stock.blocks]
            tolerance += _ROUNDING_OF_PARTS * np.abs(as_waste[stock.blocks]).sum()
            left = stock.blocks[stock.left * as_waste[stock.blocks] != 0]
            draws |= (ledger.source == PIT) & np.isin(ledger.blocks, left)
    level, period = added.cumsum(), np.arange(len(added))
    within = np.flatnonzero(level <= total + tolerance)
    return Limit(
        kind=Kind.TOTAL,
        key=f"limits.{limit.name}.total",
        label=tr("Total of {limit}", limit=limit.name),
        column=f"use_limit_{limit.name}" if limit.capacity is None else f"use_total_{limit.name}",
        unit=unit,
        upper=True,
        level=level,
        bound=np.full(len(level), total),
        broken=period == within.max(initial=-1) + 1,
        binds=total - level <= FULL * abs(total),
        draws=draws,
    )


def _pile_limits(scenario: Scenario, ledger: Ledger) -> Iterator[Limit]:
    for pile, stock in zip(scenario.stockpiles, ledger.stocks, strict=True):
        name = pile.name
        if pile.capacity is not None:
            label = tr("Capacity of stockpile {pile}", pile=name)
            names = (f"stockpiles.{name}.capacity", label, f"use_stock_{name}")
            bound = np.array(each_period(pile.capacity, scenario.periods), dtype=float)
            arriving = ledger.delivered_to(stock.destination)
            level, limit = stock.at_end, _sum_limit(Kind.STOCK, names, "t", arriving, bound, ledger)
            broken = level - bound > ROUNDING * np.maximum(level, stock.at_start)
            yield replace(limit, level=level, broken=broken, binds=bound - level <= FULL * bound)
        if pile.reclaim is not None:
            label = tr("Reclaim rate of {pile}", pile=name)
            names = (f"stockpiles.{name}.reclaim", label, f"use_reclaim_{name}")
            bound = np.array(each_period(pile.reclaim, scenario.periods), dtype=float)
            leaving = np.where(ledger.source == stock.destination, ledger.delivered, 0.0)
            yield _sum_limit(Kind.RECLAIM, names, "t", leaving, bound, ledger)


def _sum_limit(
    kind: Kind,
    names: tuple[str, str, str],
    unit: str,
    use: np.ndarray,
    bound: np.ndarray,
    ledger: Ledger,
) -> Limit:
    upper = kind is not Kind.MINIMUM
    level = ledger.by_period(use)
    slack = bound - level if upper else level - bound
    broken = slack < -_tolerance(use, ledger)
    draws = use != 0
    one_block = np.nan_to_num(ratio(level, ledger.by_period(draws)))
    binds = np.isfinite(bound) & ((slack <= FULL * np.abs(bound)) | (slack < one_block))
    if not upper:
        binds &= (bound > 0) | (use < 0).any()
    return Limit(kind, *names, unit, upper, level, bound, broken, binds, draws)


def _blend_limits(plant: Plant, fed: np.ndarray, ledger: Ledger) -> Iterator[Limit]:
    for field, (low, high) in plant.blend.items():
        values = ledger.grade(field)
        average = ratio(ledger.by_period(fed * values), ledger.by_period(fed))
        floor = tr("Lowest blend of {field} at {plant}", field=field, plant=plant.name)
        ceiling = tr("Highest blend of {field} at {plant}", field=field, plant=plant.name)
        for label, edge, upper in ((floor, low, False), (ceiling, high, True)):
            if not np.isfinite(edge):
                continue
            beyond = fed * (values - edge if upper else edge - values)
            broken = ledger.by_period(beyond) > _tolerance(beyond, ledger)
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
