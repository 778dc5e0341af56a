"""The scenario's limits on sums, as resources that blocks use."""

from collections.abc import Iterator

import numpy as np

from ..common.language import tr
from ..data.blocks import BlockModel
from ..data.problem import Resource, Total
from ..data.scenario import WASTE, ByPeriod, Plant, Scenario, SumLimit, each_period
from .economics import feed_grade, feed_tonnes, recovered_metal


def build_resources(
    model: BlockModel, scenario: Scenario
) -> tuple[tuple[Resource, ...], tuple[Total, ...]]:
    """Capacities, minimums, blends and `[limits]`. One that limits no period is left out."""
    resources = [
        resource
        for resource in _resources(model, scenario)
        if np.isfinite(resource.lower).any() or np.isfinite(resource.upper).any()
    ]
    totals = []
    for limit in scenario.limits:
        if limit.total is None:
            continue
        key, label = f"limits.{limit.name}.total", tr("the total of limit {name}", name=limit.name)
        advice = tr("Raise {key}, or lower the minimums.", key=key)
        counted = np.full(scenario.periods, len(resources), np.int64)
        totals.append(
            Total(label, counted, -np.inf, limit.total, WASTE in (limit.to or ()), advice)
        )
        use, endless = _limit_use(model, scenario, limit), by_period(None, scenario, np.inf)
        resources.append(Resource(key, label, _unit(limit), use, -endless, endless, advice))
    return tuple(resources), tuple(totals)


def by_period(setting: ByPeriod | None, scenario: Scenario, otherwise: float) -> np.ndarray:
    return np.array(each_period(setting or (otherwise,), scenario.periods), dtype=float)


def tonnes_moved(model: BlockModel, scenario: Scenario) -> np.ndarray:
    """(blocks, destinations) the tonnes mined, wherever they go."""
    return np.repeat(model.tonnes[:, None], len(scenario.destinations), axis=1)


def tonnes_fed(model: BlockModel, scenario: Scenario, plant: int) -> np.ndarray:
    """(blocks, destinations) the tonnes that one plant receives."""
    fed = np.zeros((len(model), len(scenario.destinations)))
    fed[:, plant] = feed_tonnes(model, scenario)
    return fed


def _resources(model: BlockModel, scenario: Scenario) -> Iterator[Resource]:
    no_floor = by_period(None, scenario, -np.inf)
    yield Resource(
        key="mining.capacity",
        label=tr("the mining capacity"),
        unit="t",
        use=tonnes_moved(model, scenario),
        lower=no_floor,
        upper=by_period(scenario.mining.capacity, scenario, np.inf),
        advice=tr("Raise mining.capacity, or ask less of the plants in that period."),
    )
    for destination, plant in scenario.numbered_plants:
        fed = tonnes_fed(model, scenario, destination)
        yield _feed(plant, fed, scenario)
        for field in plant.blend:
            yield from _blend(plant, field, fed, feed_grade(model, scenario, field), scenario)
    for metal in scenario.metals:
        yield Resource(
            key=f"metals.{metal.name}.capacity",
            label=tr("the refining capacity for {metal}", metal=metal.name),
            unit=metal.price_per,
            use=recovered_metal(model, scenario, metal),
            lower=no_floor,
            upper=by_period(metal.capacity, scenario, np.inf),
            advice=tr(
                "Raise metals.{metal}.capacity, or lower the plants' minimums.", metal=metal.name
            ),
        )
    for limit in scenario.limits:
        if limit.minimum or limit.capacity:
            yield _own_limit(model, scenario, limit)


def _feed(plant: Plant, fed: np.ndarray, scenario: Scenario) -> Resource:
    """A plant's capacity and minimum limit the same tonnes, so they are one resource."""
    lower = by_period(plant.minimum, scenario, 0)
    lower[lower <= 0] = -np.inf  # a minimum of nothing is no rule
    upper = by_period(plant.capacity, scenario, np.inf)
    key, label = "capacity", tr("the capacity of plant {plant}", plant=plant.name)
    advice = tr("Raise plants.{plant}.capacity.", plant=plant.name)
    if np.isfinite(lower).any():
        if np.isfinite(upper).any():
            label = tr("the minimum and capacity of plant {plant}", plant=plant.name)
        else:
            key, label = "minimum", tr("the minimum feed of plant {plant}", plant=plant.name)
        advice = tr(
            "plants.{plant}.minimum holds in every period, as its last entry repeats: end the list "
            "with 0 before the ore runs out, and start it low while the cover is being stripped.",
            plant=plant.name,
        )
    return Resource(f"plants.{plant.name}.{key}", label, "t", fed, lower, upper, advice)


def _blend(
    plant: Plant, field: str, fed: np.ndarray, grades: np.ndarray, scenario: Scenario
) -> Iterator[Resource]:
    """An average within limits is a sum of tonnes × (grade − limit) on the right side of zero."""
    low, high = plant.blend[field]
    key, unit = f"plants.{plant.name}.blend.{field}", f"t × {field}"
    zero, endless = np.zeros(scenario.periods), np.full(scenario.periods, np.inf)
    advice = tr(
        "Widen the range of {field} in plants.{plant}.blend, or lower the plant's minimum.",
        field=field,
        plant=plant.name,
    )
    # A limit that every block keeps by itself is no rule, and would only slow the search.
    if low > grades.min():
        label = tr(
            "the lowest average {field} of {low:g} at plant {plant}",
            field=field,
            low=low,
            plant=plant.name,
        )
        yield Resource(
            key, label, unit, fed * (grades - low)[:, None], zero, endless, advice, blend=True
        )
    if high < grades.max():
        label = tr(
            "the highest average {field} of {high:g} at plant {plant}",
            field=field,
            high=high,
            plant=plant.name,
        )
        yield Resource(
            key, label, unit, fed * (grades - high)[:, None], -endless, zero, advice, blend=True
        )


def _limit_use(model: BlockModel, scenario: Scenario, limit: SumLimit) -> np.ndarray:
    if limit.to is None:
        tonnes = tonnes_moved(model, scenario)
    else:
        tonnes = np.zeros((len(model), len(scenario.destinations)))
        for name in limit.to:
            arriving = model.tonnes if name == WASTE else feed_tonnes(model, scenario)
            tonnes[:, scenario.destinations.index(name)] = arriving
    return tonnes * (model.by_block(limit.amount) * model.passes(limit.where))[:, None]


def _unit(limit: SumLimit) -> str:
    if isinstance(limit.amount, str):
        return f"t × {limit.amount}"
    return "t" if limit.amount == 1 else f"t × {limit.amount:g}"


def _own_limit(model: BlockModel, scenario: Scenario, limit: SumLimit) -> Resource:
    use, name = _limit_use(model, scenario, limit), limit.name
    lower = by_period(limit.minimum, scenario, -np.inf)
    if (use >= 0).all():
        lower[lower <= 0] = -np.inf
    upper = by_period(limit.capacity, scenario, np.inf)
    key, label = "capacity", tr("the capacity of limit {name}", name=name)
    advice = tr("Raise {key}, or lower the minimums.", key=f"limits.{name}.capacity")
    if np.isfinite(lower).any():
        if np.isfinite(upper).any():
            label = tr("the minimum and capacity of limit {name}", name=name)
        else:
            key, label = "minimum", tr("the minimum of limit {name}", name=name)
        advice = tr(
            "limits.{name}.minimum holds in every period, as its last entry repeats: lower it, or "
            "end the list with 0.",
            name=name,
        )
    return Resource(f"limits.{name}.{key}", label, _unit(limit), use, lower, upper, advice)
