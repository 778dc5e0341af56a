"""The period table in parts, with headings, units and totals."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from ...model.common.language import tr
from ...model.data.scenario import Pile, SumLimit, each_period
from ..check.ledger import PIT, diluted
from ..check.limits import Kind, limit_use
from ..check.stock import Stock
from ..common.columns import ratio
from ..plan import Valued
from ..tables.cutoffs import cutoff_policies
from ..tables.periods import feed_grades, workable_share
from .series import Series, Statement, averaged, figures, summed


def production(plan: Valued) -> Iterator[Statement]:
    """Mining, the phases, each plant, its cut-offs, and the metal."""
    yield tr("Mining"), [*_mining(plan)]
    if plan.evaluation.phase_use is not None:
        yield tr("Mining by phase"), [*_phases(plan)]
    for number, plant in plan.scenario.numbered_plants:
        yield tr("Plant {plant}", plant=plant.name), [*_plant(plan, number)]
    yield tr("Cut-off policy"), [*_cutoffs(plan)]
    yield tr("Metal refined"), [*_metals(plan)]


def stockpiles(plan: Valued) -> Iterator[Statement]:
    for pile, stock in zip(plan.scenario.stockpiles, plan.evaluation.ledger.stocks, strict=True):
        yield tr("Stockpile {pile}", pile=pile.name), [*_stockpile(plan, pile, stock)]


def limits(plan: Valued) -> Iterator[Statement]:
    yield tr("Other limits"), [each for own in plan.scenario.limits for each in _limit(plan, own)]


def money(plan: Valued) -> Iterator[Statement]:
    """One statement, unless `[finance]` calls for more. Costs are above zero."""
    table, finance = plan.periods, plan.scenario.finance
    operating = [_column(plan, tr("Revenue"), "revenue")]
    for heading, name in (
        (tr("Mining cost"), "mining_cost"),
        (tr("Reclaim cost"), "reclaim_cost"),
        (tr("Processing cost"), "processing_cost"),
        (tr("Refining cost"), "refining_cost"),
        (tr("Royalty"), "royalty"),
        (tr("Fixed cost"), "fixed_cost"),
    ):
        if name in table and table[name].any():
            operating.append(_column(plan, heading, name))
    if finance is None:
        yield tr("Cash"), [*operating, *_discounted(plan, tr("Cash flow"), "", None)]
        return
    spent = finance.initial_capital
    margin = _life(plan, table["cash_flow"] + table["capital"] + table["closure_cost"])
    margins = replace(summed(tr("Operating cash flow"), margin), result=True)
    yield tr("Revenue and operating costs"), [*operating, margins]
    capital = _from(spent, _column(plan, tr("Capital"), "capital"))
    closure = _column(plan, tr("Closure cost"), "closure_cost")
    before = _discounted(plan, tr("Cash flow before tax"), "", -spent)
    yield tr("Capital, and cash flow before tax"), [capital, closure, *before]
    if finance.tax_rate is not None:
        tax = [_column(plan, tr("Depreciation"), "depreciation"), _column(plan, tr("Tax"), "tax")]
        yield (
            tr("After tax"),
            [*tax, *_discounted(plan, tr("Cash flow after tax"), "_after_tax", -spent)],
        )


def phase_tonnes(plan: Valued) -> dict[int, np.ndarray]:
    """(life,) the tonnes mined, for each phase that has any."""
    ledger, phase = plan.evaluation.ledger, plan.evaluation.schedule.phase
    if phase is None:
        return {}
    mined = ledger.mined
    own, period, tonnes = phase[ledger.blocks[mined]], ledger.period[mined], ledger.tonnes[mined]
    return {
        int(number): np.bincount(period, tonnes * (own == number), ledger.life)
        for number in np.unique(own)
    }


def _life(plan: Valued, by_period: np.ndarray) -> np.ndarray:
    return by_period[: plan.evaluation.ledger.life]


def _sums(plan: Valued, by_entry: np.ndarray) -> np.ndarray:
    return _life(plan, plan.evaluation.ledger.by_period(by_entry))


def _column(plan: Valued, heading: str, name: str, unit: str = "") -> Series:
    return summed(heading, _life(plan, plan.periods[name]), unit)


def _from(start: float | None, series: Series) -> Series:
    """With an amount at time zero, which its total then includes."""
    if start is None:
        return series
    whole = summed("", np.append(start, series.values))
    total = None if series.total is None else whole.total
    return replace(series, start=start, total=total, decimals=whole.decimals)


def _discounted(plan: Valued, heading: str, suffix: str, start: float | None) -> Iterator[Series]:
    cash = _column(plan, heading, f"cash_flow{suffix}")
    discount = _life(plan, plan.evaluation.ledger.discount)
    yield replace(_from(start, cash), result=True)
    yield _from(start, summed(tr("Discounted"), cash.values * discount))
    so_far = _life(plan, plan.periods[f"cumulative_npv{suffix}"])
    yield _from(start, figures(tr("Cumulative NPV"), so_far))


def _mining(plan: Valued) -> Iterator[Series]:
    table = plan.periods
    if "years" in table:
        yield replace(_column(plan, tr("Length"), "years", tr("years")), decimals=2)
    ore = _column(plan, tr("Ore"), "tonnes_ore", "t")
    waste = _column(plan, tr("Waste"), "tonnes_waste", "t")
    yield from (_column(plan, tr("Mined"), "tonnes_mined", "t"), ore, waste)
    yield averaged(tr("Strip ratio"), waste.values, ore.values, tr("waste : ore"), 2)
    yield from _use(plan, "mining.capacity", tr("Capacity used"))
    if "sinking" in table:
        yield figures(
            tr("Fastest sinking"), _life(plan, table["sinking"]), tr("blocks"), decimals=0
        )
    if plan.workable is not None:
        share = workable_share(plan.evaluation.ledger, plan.workable)
        yield figures(tr("Workable"), _life(plan, table["workable_share"]), "%", share, 1)


def _phases(plan: Valued) -> Iterator[Series]:
    for number, tonnes in phase_tonnes(plan).items():
        yield summed(tr("Phase {phase}", phase=number) if number else tr("No phase"), tonnes, "t")
    for heading, name in (
        (tr("Active phases"), "active_phases"),
        (tr("Most benches of a phase"), "most_benches"),
        (tr("Cuts"), "cuts"),
    ):
        yield figures(heading, _life(plan, plan.periods[name]), decimals=0)


def _plant(plan: Valued, number: int) -> Iterator[Series]:
    ledger, plant = plan.evaluation.ledger, plan.scenario.plants[number - 1]
    fed = ledger.delivered_to(number)
    feed = summed(tr("Feed"), _sums(plan, fed), "t")
    if any(pile.plant == plant.name for pile in plan.scenario.stockpiles):
        yield summed(tr("Direct feed"), _sums(plan, fed * (ledger.source == PIT)), "t")
        yield summed(tr("Reclaimed feed"), _sums(plan, fed * (ledger.source != PIT)), "t")
        feed = replace(feed, result=True)
    yield feed
    yield from _use(plan, f"plants.{plant.name}.capacity", tr("Capacity used"))
    for limit in plan.evaluation.limits:
        if limit.key == f"plants.{plant.name}.minimum":
            yield figures(tr("Minimum"), _life(plan, limit.bound), "t", decimals=0)

    def average(heading: str, field: str, unit: str) -> Series:
        return averaged(heading, _sums(plan, fed * ledger.grade(field)), feed.values, unit)

    for metal in plan.scenario.metals:
        name, unit = metal.name, metal.grade_unit
        yield average(tr("Head grade, {metal}", metal=name), metal.grade, unit)
        lowest = _life(plan, feed_grades(ledger, number, metal.grade)[1])
        yield figures(tr("Lowest grade, {metal}", metal=name), lowest, unit)
    for field, (low, high) in plant.blend.items():
        allowed = tr("{low:g} to {high:g}", low=low, high=high)
        yield average(tr("Blend of {field}", field=field), field, allowed)


def _cutoffs(plan: Valued) -> Iterator[Series]:
    for policy in cutoff_policies(plan):
        metal, name = policy.metal, policy.plant.name
        unit = f"{metal.name}, {metal.grade_unit}" if metal else tr("NSR a tonne")
        yield figures(tr("Cut-off for {plant}", plant=name), policy.direct, unit)
        if policy.stocked is not None:
            heading = tr("Cut-off for the stockpiles of {plant}", plant=name)
            yield figures(heading, policy.stocked, unit)


def _metals(plan: Valued) -> Iterator[Series]:
    for metal in plan.scenario.metals:
        refined = _sums(plan, plan.evaluation.ledger.refined[metal.name])
        yield summed(metal.name, refined, metal.price_per)
        heading = tr("Capacity used, {metal}", metal=metal.name)
        yield from _use(plan, f"metals.{metal.name}.capacity", heading)


def _stockpile(plan: Valued, pile: Pile, stock: Stock) -> Iterator[Series]:
    scenario, rock = plan.scenario, plan.evaluation.ledger.rock
    yield figures(tr("Opening stock"), _life(plan, stock.at_start), "t")
    yield summed(tr("Stocked"), _life(plan, stock.stocked), "t")
    yield summed(tr("Reclaimed"), _life(plan, stock.reclaimed), "t")
    yield replace(figures(tr("Closing stock"), _life(plan, stock.at_end), "t"), result=True)
    for metal in scenario.metals:
        held = stock.holding(stock.tonnes * diluted(rock, scenario, metal.grade)[stock.blocks])
        grade = _life(plan, ratio(held[1:], stock.at_end))
        yield figures(tr("Closing grade, {metal}", metal=metal.name), grade, metal.grade_unit)
    yield from _use(plan, f"stockpiles.{pile.name}.capacity", tr("Capacity used"))
    yield from _use(plan, f"stockpiles.{pile.name}.reclaim", tr("Reclaim rate used"))


def _limit(plan: Valued, own: SumLimit) -> Iterator[Series]:
    name, unit = own.name, "t" if own.amount == 1 else ""
    yield summed(name, _sums(plan, limit_use(own, plan.evaluation.ledger)), unit)
    if own.minimum is not None:
        least = np.array(each_period(own.minimum, plan.evaluation.ledger.life))
        yield figures(tr("Minimum of {limit}", limit=name), least, unit)
    yield from _use(plan, f"limits.{name}.capacity", tr("Capacity used, {limit}", limit=name))
    yield from _use(plan, f"limits.{name}.total", tr("Total used so far, {limit}", limit=name))


def _use(plan: Valued, key: str, heading: str) -> Iterator[Series]:
    for limit in plan.evaluation.limits:
        if limit.key == key and limit.kind is not Kind.BLEND:
            yield figures(heading, _life(plan, ratio(limit.level, limit.bound)) * 100, "%", None, 1)
