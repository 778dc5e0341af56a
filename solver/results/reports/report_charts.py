"""The charts of a schedule's report. Their figures are the ledger's, as the layer's are."""

from collections.abc import Iterator

import numpy as np

from ...model.common.language import tr
from ...model.data.scenario import WASTE
from ...model.data.schedule import NEVER
from ..check.limits import Kind
from ..common.figures import figure
from ..common.palette import destination_colours, distinct_colours
from ..plan import Plan
from ..tables.periods import feed_grades
from .charts import GAIN, INK, LOSS, MUTED, Chart, Key, Picture, scale_for
from .views import PitViews, numbered_keys, topmost


def tonnes_chart(plan: Plan) -> Picture:
    ledger = plan.evaluation.ledger
    layers = [
        (key.label, key.colour, _sums(plan, ledger.sent_to(number)))
        for number, key in enumerate(_destination_keys(plan))
    ]
    layers = [*layers[1:], layers[0]]
    return _against_capacity(plan, tr("Tonnes by destination"), "t", layers, "mining", wide=True)


def cash_chart(plan: Plan) -> Picture:
    cash, npv = plan.periods["cash_flow"], plan.periods["cumulative_npv"]
    scale, unit = scale_for(cash, npv)
    chart = _by_period(plan, tr("Cash flow and cumulative NPV"), unit, wide=True)
    chart.bars(tr("Cash flow, undiscounted"), GAIN, np.maximum(cash, 0) / scale)
    if (cash < 0).any():
        chart.bars(tr("Cash outflow"), LOSS, np.minimum(cash, 0) / scale)
        chart.axes.axhline(0, color=MUTED, linewidth=0.6)
    chart.line(tr("Cumulative NPV"), INK, npv / scale)
    chart.from_zero()
    return chart.finish()


def production_charts(plan: Plan) -> Iterator[Picture]:
    """Each plant's feed and blends, then each metal's grades and output."""
    scenario, ledger = plan.scenario, plan.evaluation.ledger
    colours = destination_colours(scenario.destinations)
    grades = {metal.grade.casefold() for metal in scenario.metals}
    for number, plant in enumerate(scenario.plants, start=1):
        feed = [(tr("Feed"), colours[number], _sums(plan, ledger.delivered_to(number)))]
        title = tr("Feed to {plant}", plant=plant.name)
        yield _against_capacity(plan, title, "t", feed, f"plants.{plant.name}")
        if not feed[0][2].any():
            continue
        for metal in scenario.metals:
            if metal.name in plant.recovery or plant.value is not None:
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
        elif limit.key == f"{section}.capacity":
            # A capacity that stands for "unlimited" would flatten the bars.
            near = np.where(bound <= 5 * total.max(), bound, np.nan)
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
        chart.line(tr("Cut-off (lowest grade fed)"), MUTED, lowest[: ledger.life])
    blend = f"plants.{plan.scenario.destinations[plant]}.blend.{field}".casefold()
    for limit in plan.evaluation.limits:
        if limit.kind is Kind.BLEND and limit.key.casefold() == blend:
            chart.limit(tr("Blend limits"), LOSS, limit.bound[: ledger.life])
    chart.from_zero()
    return chart.finish()
