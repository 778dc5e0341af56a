"""The scenario's rules as arrays. Each rule enters the problem here, and nowhere else."""

import math
from collections.abc import Iterator

import numpy as np

from ..common.feedback import Feedback, stop_if_cancelled
from ..common.language import tr
from ..common.size_limits import check_problem
from ..data.blocks import BlockModel
from ..data.problem import FORBIDDEN, Precedence, Problem, Resource, Stream, WorkingWidth
from ..data.scenario import ByPeriod, Mining, Plant, Scenario, each_period
from ..slopes.precedence import build_precedence
from .economics import block_values, discount_factors, margins, recovered_metal


def build_problem(model: BlockModel, scenario: Scenario, feedback: Feedback) -> Problem:
    first_periods, price_set = _price_sets(scenario)
    rules = 1 + len(scenario.metals) + sum(2 + 2 * len(plant.blend) for plant in scenario.plants)
    columns = (len(first_periods) + rules) * len(scenario.destinations)
    check_problem(len(model), scenario.periods, columns)

    precedence = build_precedence(model, scenario, feedback)
    if scenario.mining.max_sinking is not None:
        precedence = _with_sinking(precedence, model.cells, scenario.mining.max_sinking)
    values = np.empty((len(first_periods), len(model), len(scenario.destinations)))
    for at, period in enumerate(first_periods):
        stop_if_cancelled(feedback)
        values[at] = block_values(model, scenario, period)
    values[:, model.kept_out] = FORBIDDEN
    values[:, model.filled, 1:] = FORBIDDEN  # its grades are unknown, so it may dilute no blend
    return Problem(
        values=values,
        price_set=price_set,
        discount=discount_factors(scenario),
        precedence=precedence,
        resources=_build_resources(model, scenario),
        width=working_width(model, scenario),
        cells=model.cells,
        streams=_streams(model, scenario),
    )


def _build_resources(model: BlockModel, scenario: Scenario) -> tuple[Resource, ...]:
    """Capacities, minimums and blends. One that limits no period is left out."""
    return tuple(
        resource
        for resource in _resources(model, scenario)
        if np.isfinite(resource.lower).any() or np.isfinite(resource.upper).any()
    )


def working_width(model: BlockModel, scenario: Scenario) -> WorkingWidth | None:
    width = scenario.mining.min_width
    if width is None:
        return None
    along, across = (max(1, math.ceil(width / side - 1e-9)) for side in model.grid.size[:2])
    return WorkingWidth(model.cells, model.tonnes, (along, across))


def _price_sets(scenario: Scenario) -> tuple[list[int], np.ndarray]:
    """The first period of each different set of prices, and each period's set."""
    by_metal = [margins(scenario, metal) for metal in scenario.metals]
    prices = [tuple(margin[period] for margin in by_metal) for period in range(scenario.periods)]
    distinct = list(dict.fromkeys(prices))
    price_set = np.array([distinct.index(each) for each in prices], dtype=np.int64)
    return [prices.index(each) for each in distinct], price_set


def _limits(setting: ByPeriod | None, scenario: Scenario, otherwise: float) -> np.ndarray:
    return np.array(each_period(setting or (otherwise,), scenario.periods), dtype=float)


def _moved(model: BlockModel, scenario: Scenario, destination: int | None = None) -> np.ndarray:
    """(blocks, destinations) tonnes at one destination, or at any."""
    moved = np.zeros((len(model), len(scenario.destinations)))
    moved[:, slice(None) if destination is None else [destination]] = model.tonnes[:, None]
    return moved


def _resources(model: BlockModel, scenario: Scenario) -> Iterator[Resource]:
    no_floor = _limits(None, scenario, -np.inf)
    yield Resource(
        key="mining.capacity",
        label=tr("the mining capacity"),
        unit="t",
        use=_moved(model, scenario),
        lower=no_floor,
        upper=_limits(scenario.mining.capacity, scenario, np.inf),
        advice=tr("Raise mining.capacity, or ask less of the plants in that period."),
    )
    for destination, plant in enumerate(scenario.plants, start=1):
        fed = _moved(model, scenario, destination)
        yield _feed(plant, fed, scenario)
        for field in plant.blend:
            yield from _blend(plant, field, fed, model.fields[field], scenario)
    for metal in scenario.metals:
        yield Resource(
            key=f"metals.{metal.name}.capacity",
            label=tr("the refining capacity for {metal}", metal=metal.name),
            unit=metal.price_per,
            use=recovered_metal(model, scenario, metal),
            lower=no_floor,
            upper=_limits(metal.capacity, scenario, np.inf),
            advice=tr(
                "Raise metals.{metal}.capacity, or lower the plants' minimums.", metal=metal.name
            ),
        )


def _feed(plant: Plant, fed: np.ndarray, scenario: Scenario) -> Resource:
    """A plant's capacity and minimum limit the same tonnes, so they are one resource."""
    lower = _limits(plant.minimum, scenario, 0)
    lower[lower <= 0] = -np.inf  # a minimum of nothing is no rule
    upper = _limits(plant.capacity, scenario, np.inf)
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


def _streams(model: BlockModel, scenario: Scenario) -> tuple[Stream, ...]:
    """The published model's totals, which tell the cash only where each cost is one number."""
    sections: tuple[Mining | Plant, ...] = (scenario.mining, *scenario.plants)
    by_block = any(isinstance(each.cost, str) or each.value for each in sections)
    if by_block or scenario.mining.haul_cost:
        return ()
    streams = [
        Stream(
            _moved(model, scenario, destination or None),
            model.tonnes,
            np.full(scenario.periods, -float(section.cost or 0)),
        )
        for destination, section in enumerate(sections)
    ]
    for metal in scenario.metals:
        recovered = recovered_metal(model, scenario, metal)
        streams.append(Stream(recovered, recovered.sum(axis=1), margins(scenario, metal)))
    return tuple(streams)


def _with_sinking(walls: Precedence, cells: np.ndarray, most: int) -> Precedence:
    """A column is mined from the top, and a block waits a period for the one `most` above it."""
    downward = np.lexsort((-cells[:, 2], cells[:, 0], cells[:, 1]))
    column = cells[downward, :2]
    start, needs, lag = walls.start, walls.needs, walls.lag.copy()
    for steps, wait in ((1, 0), (most, 1)):
        same = (column[steps:] == column[:-steps]).all(axis=1)
        above = np.full(len(cells), -1, np.int32)
        above[downward[steps:][same]] = downward[:-steps][same]
        there = np.flatnonzero(needs == np.repeat(above, np.diff(start)))
        lag[there] = wait
        new = above >= 0
        new[np.searchsorted(start, there, side="right") - 1] = False
        needs = np.insert(needs, start[1:][new], above[new])
        lag = np.insert(lag, start[1:][new], wait)
        start = start + np.concatenate([[0], np.cumsum(new)])
    return Precedence(start, needs, lag)
