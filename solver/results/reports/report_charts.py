"""The charts of a schedule's report. Their figures are the ledger's, as the layer's are."""

from collections.abc import Iterator

import numpy as np

from ...model.common.language import tr
from ...model.data.scenario import WASTE
from ...model.data.schedule import NEVER
from ..check.ledger import PIT
from ..check.limits import Kind, limit_use
from ..common.figures import figure
from ..common.palette import destination_colours, distinct_colours
from ..plan import Plan
from ..tables.cutoffs import cutoff_policies, plant_metals
from ..tables.periods import feed_grades
from .charts import GAIN, INK, LOSS, MUTED, Chart, Key, Picture, scale_for
from .phase_charts import phase_keys
from .views import PitViews, numbered_keys, topmost

_TAX, _AFTER_TAX = "#a9cfe5", "#009e73"


def tonnes_chart(plan: Plan) -> Picture:
    ledger = plan.evaluation.ledger
    layers = [
        (key.label, key.colour, _sums(plan, ledger.sent_to(number)))
        for number, key in enumerate(_destination_keys(plan))
    ]
    layers = [*layers[1:], layers[0]]
    return _against_capacity(plan, tr("Tonnes by destination"), "t", layers, "mining", wide=True)


def cash_chart(plan: Plan) -> Picture:
    """Period 0 holds the initial capital, where there is any."""
    table, capital = plan.periods, plan.evaluation.ledger.finance.initial_capital
    first = 0 if capital else 1

    def column(name: str) -> np.ndarray:
        return np.append(-capital, table[name])[first:]

    cash, npv, taxed = column("cash_flow"), column("cumulative_npv"), "tax" in table
    scale, unit = scale_for(cash, npv)
    title = tr("Cash flow and cumulative NPV")
    chart = Chart(title, unit, tr("Period"), wide=True, height=2.2 if capital else 1.85)
    chart.count_along(plan.evaluation.ledger.life, first)
    kept = column("cash_flow_after_tax") if taxed else cash
    label = tr("Cash flow after tax") if taxed else tr("Cash flow, undiscounted")
    chart.bars(label, GAIN, np.maximum(kept, 0) / scale)
    if taxed:
        chart.bars(tr("Tax"), _TAX, (cash - kept) / scale, np.maximum(kept, 0) / scale)
    if (kept < 0).any():
        chart.bars(tr("Cash outflow"), LOSS, np.minimum(kept, 0) / scale)
        chart.axes.axhline(0, color=MUTED, linewidth=0.6)
    chart.line(tr("Cumulative NPV"), INK, npv / scale)
    if taxed:
        chart.line(
            tr("Cumulative NPV after tax"), _AFTER_TAX, column("cumulative_npv_after_tax") / scale
        )
    chart.from_zero()
    return chart.finish()


def production_charts(plan: Plan) -> Iterator[Picture]:
    """Each plant's feed and blends, then each metal's grades and output."""
    scenario, ledger = plan.scenario, plan.evaluation.ledger
    colours = destination_colours(scenario.destinations)
    grades = {metal.grade.casefold() for metal in scenario.metals}
    for number, plant in enumerate(scenario.plants, start=1):
        fed = ledger.delivered_to(number)
        piles = [(at, pile) for at, pile in scenario.numbered_piles if pile.plant == plant.name]
        direct = _sums(plan, fed * (ledger.source == PIT))
        feed = [(tr("Direct feed") if piles else tr("Feed"), colours[number], direct)]
        for at, pile in piles:
            label = tr("Reclaimed from {pile}", pile=pile.name)
            feed.append((label, colours[at], _sums(plan, fed * (ledger.source == at))))
        title = tr("Feed to {plant}", plant=plant.name)
        yield _against_capacity(plan, title, "t", feed, f"plants.{plant.name}")
        if not fed.any():
            continue
        for metal in plant_metals(scenario, plant):
            title = tr("Grade of {metal} at {plant}", metal=metal.name, plant=plant.name)
            yield _grade_chart(plan, title, metal.grade_unit, number, metal.grade)
        for field in plant.blend:
            if field.casefold() not in grades:
                title = tr("Blend of {field} at {plant}", field=field, plant=plant.name)
                yield _grade_chart(plan, title, None, number, field)
    metal_colours = distinct_colours(len(scenario.plants) + len(scenario.metals))
    for metal, colour in zip(scenario.metals, metal_colours[len(scenario.plants) :], strict=True):
        refined = [(tr("Metal refined"), colour, _sums(plan, ledger.refined[metal.name]))]
        title = tr("Output of {metal}", metal=metal.name)
        yield _against_capacity(plan, title, metal.price_per, refined, f"metals.{metal.name}")


def cutoff_charts(plan: Plan) -> Iterator[Picture]:
    colours = destination_colours(plan.scenario.destinations)
    for policy in cutoff_policies(plan):
        metal, plant = policy.metal, policy.plant
        if np.isnan(policy.direct).all() and policy.stocked is None:
            continue
        unit = f"{metal.name}, {metal.grade_unit}" if metal else tr("net smelter return a tonne")
        chart = _by_period(plan, tr("Cut-off policy at {plant}", plant=plant.name), unit)
        colour = colours[plan.scenario.destinations.index(plant.name)]
        chart.line(tr("Lowest fed directly"), colour, policy.direct)
        if policy.stocked is not None:
            chart.line(tr("Lowest stocked"), MUTED, policy.stocked)
        if metal is None and isinstance(plant.cost, float):
            chart.limit(tr("Processing cost"), INK, np.full(len(policy.direct), plant.cost))
        chart.from_zero()
        yield chart.finish()


def stock_charts(plan: Plan) -> Iterator[Picture]:
    """One for each pile that is used."""
    ledger, colours = plan.evaluation.ledger, destination_colours(plan.scenario.destinations)
    for pile, stock in zip(plan.scenario.stockpiles, ledger.stocks, strict=True):
        if not len(stock.blocks):
            continue
        held = [
            (tr("At the period's end"), colours[stock.destination], stock.at_end[: ledger.life])
        ]
        title = tr("Stock in {pile}", pile=pile.name)
        yield _against_capacity(plan, title, "t", held, f"stockpiles.{pile.name}")


def limit_charts(plan: Plan) -> Iterator[Picture]:
    """Each of `[limits]` by period and, where it has a total, over the life."""
    ledger = plan.evaluation.ledger
    for own in plan.scenario.limits:
        unit, section = "t" if own.amount == 1 else "", f"limits.{own.name}"
        if own.capacity is not None or own.minimum is not None or own.total is None:
            used = [(tr("In the period"), GAIN, _sums(plan, limit_use(own, ledger)))]
            yield _against_capacity(plan, tr("Limit {limit}", limit=own.name), unit, used, section)
        for limit in plan.evaluation.limits:
            if limit.key == f"{section}.total":
                so_far = [(tr("So far"), GAIN, limit.level[: ledger.life])]
                yield _against_capacity(plan, limit.label, unit, so_far, section, most="total")


def pit_views(plan: Plan) -> Iterator[Picture]:
    model, ledger, schedule = plan.model, plan.evaluation.ledger, plan.evaluation.schedule
    unit = plan.scenario.blocks.length_unit or "m"
    mined = ledger.blocks[ledger.mined]
    views = PitViews(model, mined, np.maximum(ledger.cash[ledger.mined], 0), unit)
    periods = (schedule.period, numbered_keys(ledger.life), tr("Period"))

    ground = topmost(model, np.append(mined, np.flatnonzero(schedule.period == NEVER)))
    yield views.plan(tr("When the ground is opened"), ground, *periods)
    levels = model.cells[mined, 2]
    benches = np.unique(levels)
    bench = benches[np.bincount(levels, ledger.revenue[ledger.mined])[benches].argmax()]
    toe = float(model.grid.toes(bench))
    title = tr("The richest bench, toe {toe}", toe=figure(toe, 0 if toe.is_integer() else 1))
    yield views.plan(title, model.cells[:, 2] == bench, *periods)
    if schedule.phase is not None:
        keys = phase_keys(plan)
        rank = np.where(schedule.period == NEVER, NEVER, np.searchsorted([*keys], schedule.phase))
        yield views.plan(tr("The phases at the surface"), ground, rank, [*keys.values()])
        title = tr("The phases on the richest bench")
        yield views.plan(title, model.cells[:, 2] == bench, rank, [*keys.values()])
        yield views.section(tr("Section A–B by phase"), rank, [*keys.values()])
    yield views.section(tr("Section A–B by period"), *periods)
    destinations = _destination_keys(plan)
    yield views.section(tr("Section A–B by destination"), schedule.destination, destinations)


def _destination_keys(plan: Plan) -> list[Key]:
    names = plan.scenario.destinations
    return [
        Key(tr("Waste") if name == WASTE else name, colour)
        for name, colour in zip(names, destination_colours(names), strict=True)
    ]


def _sums(plan: Plan, amount: np.ndarray) -> np.ndarray:
    ledger = plan.evaluation.ledger
    return ledger.by_period(amount)[: ledger.life]


def _by_period(plan: Plan, title: str, unit: str, wide: bool = False) -> Chart:
    chart = Chart(title, unit, tr("Period"), wide, height=1.85 if wide else 1.9)
    chart.count_along(plan.evaluation.ledger.life)
    return chart


def _against_capacity(
    plan: Plan,
    title: str,
    unit: str,
    layers: list[tuple[str, str, np.ndarray]],
    section: str,
    wide: bool = False,
    most: str = "capacity",
) -> Picture:
    """Stacked bars under the capacity, and over the minimum, of one section of the scenario."""
    total = np.sum([heights for _, _, heights in layers], axis=0)
    scale, unit = scale_for(total, unit=unit)
    chart = _by_period(plan, title, unit, wide)
    chart.stack([(label, colour, heights / scale) for label, colour, heights in layers])
    for limit in plan.evaluation.limits:
        bound = limit.bound[: len(total)]
        if limit.key == f"{section}.minimum":
            chart.limit(limit.label, LOSS, np.where(bound > 0, bound, np.nan) / scale)
        elif limit.key == f"{section}.{most}":
            # A capacity that stands for "unlimited" would flatten the bars.
            near = np.where(bound <= 5 * np.abs(total).max(), bound, np.nan)
            if np.isfinite(near).any():
                chart.limit(limit.label, INK, near / scale)
    chart.from_zero()
    return chart.finish()


def _grade_chart(plan: Plan, title: str, unit: str | None, plant: int, field: str) -> Picture:
    """A metal's grades at a plant or, without a unit, another field's blend."""
    ledger = plan.evaluation.ledger
    chart = _by_period(plan, title, unit or "")
    head, lowest = feed_grades(ledger, plant, field)
    colour = destination_colours(plan.scenario.destinations)[plant]
    chart.line(tr("Head grade") if unit else tr("Average"), colour, head[: ledger.life])
    if unit:
        chart.line(tr("Lowest grade fed"), MUTED, lowest[: ledger.life])
    blend = f"plants.{plan.scenario.destinations[plant]}.blend.{field}".casefold()
    for limit in plan.evaluation.limits:
        if limit.kind is Kind.BLEND and limit.key.casefold() == blend:
            chart.limit(tr("Blend limits"), LOSS, limit.bound[: ledger.life])
    chart.from_zero()
    return chart.finish()
