"""The tables of a schedule's report: the period table, cut to fit a page, and the prices."""

from collections.abc import Iterator

import numpy as np

from ...model.common.language import tr
from ..check.limits import Kind, Limit
from ..common.columns import ratio
from ..common.figures import decimals_for, figure
from ..plan import Plan, ShadowPrice
from ..tables.periods import feed_grades, workable_share
from .page import Column, amounts, numbers

_MOST_COLUMNS = 8  # beside the period's, on a printed page

Sheet = tuple[str, list[Column]]


def period_sheets(plan: Plan) -> Iterator[Sheet]:
    scenario = plan.scenario
    yield from _sheets(plan, tr("Mining"), _mining(plan))
    for number, plant in enumerate(scenario.plants, start=1):
        yield from _sheets(plan, tr("Plant {plant}", plant=plant.name), _plant(plan, number))
    yield from _sheets(plan, tr("Metal refined"), _metals(plan))
    yield from _sheets(plan, tr("Cash"), _cash(plan))


def limit_sheets(plan: Plan) -> Iterator[Sheet]:
    """What limits each period, and what one more unit of each limit would be worth."""
    words = [rules or tr("No limit is reached") for rules in plan.periods["limited_by"]]
    columns = [Column(tr("Limited by"), words, words=True), *_shadow_prices(plan)]
    yield from _sheets(plan, "", iter(columns), most=5)


def _shadow_prices(plan: Plan) -> Iterator[Column]:
    ledger = plan.evaluation.ledger
    for limit in plan.evaluation.limits if plan.shadow_prices else ():
        if limit.kind in (Kind.STOCK, Kind.RECLAIM, Kind.TOTAL):
            continue  # the search gives no price for these
        gain = np.zeros(len(limit.bound))
        for price in plan.shadow_prices:
            if _prices_the_rule(price, limit):
                gain += np.maximum(price.gain if limit.upper else -price.gain, 0)
        step = f"1 {limit.unit}"
        if limit.kind is Kind.BLEND:
            # Its price is for one tonne at one unit of the field, and the limit holds for them all.
            decimals = decimals_for(limit.bound[0], digits=2)
            gain *= ledger.by_period(ledger.delivered * limit.draws) * 10.0**-decimals
            step = figure(10.0**-decimals, decimals)
        unit = (
            tr("NPV of {step} more", step=step)
            if limit.upper
            else tr("NPV of {step} less", step=step)
        )
        gain = gain[: ledger.life]
        # The relaxation stops at a tolerance, so a fourth digit would be noise.
        decimals = decimals_for(gain.max(initial=0))
        cells = [figure(price, decimals) if price > 1e-9 else "0" for price in gain]
        yield Column(limit.label, cells, unit)


def _prices_the_rule(price: ShadowPrice, limit: Limit) -> bool:
    """A plant's minimum and capacity are one resource, whose price is below zero for the first."""
    if limit.kind is Kind.MINIMUM and price.key == limit.key.removesuffix("minimum") + "capacity":
        return True
    return price.key == limit.key


def _sheets(
    plan: Plan, caption: str, given: Iterator[Column], most: int = _MOST_COLUMNS
) -> Iterator[Sheet]:
    columns = list(given)
    for start in range(0, len(columns), most):
        some = columns[start : start + most]
        closing = tr("Total") if any(column.total for column in some) else ""
        periods = Column(tr("Period"), [str(t) for t in plan.periods["period"]], total=closing)
        yield caption, [periods, *some]


def _mining(plan: Plan) -> Iterator[Column]:
    table = plan.periods
    ore, waste = table["tonnes_ore"], table["tonnes_waste"]
    yield amounts(tr("Mined"), table["tonnes_mined"], "t")
    yield amounts(tr("Ore"), ore, "t")
    yield amounts(tr("Waste"), waste, "t")
    strip = float(ratio(waste.sum(), ore.sum()))
    yield numbers(tr("Strip ratio"), table["strip_ratio"], tr("waste : ore"), strip, decimals=2)
    yield from _use(plan, "mining.capacity", tr("Capacity used"))
    if "sinking" in table:
        yield numbers(tr("Fastest sinking"), table["sinking"], tr("blocks"))
    if plan.workable is not None:
        share = workable_share(plan.evaluation.ledger, plan.workable)
        yield numbers(tr("Workable"), table["workable_share"], "%", share, decimals=1)


def _plant(plan: Plan, number: int) -> Iterator[Column]:
    ledger, plant = plan.evaluation.ledger, plan.scenario.plants[number - 1]
    fed, life = ledger.delivered_to(number), ledger.life
    yield amounts(tr("Feed"), ledger.by_period(fed)[:life], "t")
    yield from _use(plan, f"plants.{plant.name}.capacity", tr("Capacity used"))
    for limit in plan.evaluation.limits:
        if limit.key == f"plants.{plant.name}.minimum":
            yield numbers(tr("Minimum"), limit.bound[:life], "t")

    def average(heading: str, field: str, unit: str) -> Column:
        overall = float(ratio(fed @ ledger.grade(field), fed.sum()))
        by_period = feed_grades(ledger, number, field)[0][:life]
        return numbers(heading, by_period, unit, overall, decimals=None)

    for metal in plan.scenario.metals:
        name, unit = metal.name, metal.grade_unit
        yield average(tr("Head grade, {metal}", metal=name), metal.grade, unit)
        lowest = feed_grades(ledger, number, metal.grade)[1][:life]
        yield numbers(tr("Cut-off, {metal}", metal=name), lowest, unit, decimals=None)
    for field, (low, high) in plant.blend.items():
        allowed = tr("{low:g} to {high:g}", low=low, high=high)
        yield average(tr("Blend of {field}", field=field), field, allowed)


def _metals(plan: Plan) -> Iterator[Column]:
    ledger = plan.evaluation.ledger
    for metal in plan.scenario.metals:
        refined = ledger.by_period(ledger.refined[metal.name])[: ledger.life]
        yield amounts(metal.name, refined, metal.price_per)
        heading = tr("Capacity used, {metal}", metal=metal.name)
        yield from _use(plan, f"metals.{metal.name}.capacity", heading)


def _cash(plan: Plan) -> Iterator[Column]:
    table = plan.periods
    yield amounts(tr("Revenue"), table["revenue"])
    for heading, name in (
        (tr("Mining cost"), "mining_cost"),
        (tr("Processing cost"), "processing_cost"),
        (tr("Refining cost"), "refining_cost"),
    ):
        if table[name].any():
            yield amounts(heading, table[name])
    yield amounts(tr("Cash flow"), table["cash_flow"])
    yield amounts(tr("Discounted"), table["discounted_cash_flow"])
    yield numbers(tr("Cumulative NPV"), table["cumulative_npv"], decimals=None)


def _use(plan: Plan, key: str, heading: str) -> Iterator[Column]:
    for limit in plan.evaluation.limits:
        if limit.kind is Kind.CAPACITY and limit.key == key:
            used = ratio(limit.level, limit.bound)[: plan.evaluation.ledger.life] * 100
            yield Column(heading, [figure(share, 1) for share in used], "%")
