"""From a Problem to the Instance that the methods solve, and from a candidate to a Schedule."""

from dataclasses import replace

import numpy as np

from ..model.data.problem import Problem
from ..model.data.schedule import NEVER, Schedule
from .closure.pit import PitFinder
from .core.graph import hold_back
from .core.instance import Candidate, Instance, typical_use
from .core.run import Run
from .core.stock import TONNES, Stock


def instance_of(problem: Problem, run: Run) -> Instance:
    """Keep the ultimate pit, or every block that may be mined where a rule could call for more."""
    whole = _whole(problem)
    keep = whole.earliest < problem.periods
    if problem.phases is not None and problem.phases.given is not None:
        # Even a block that is out of reach stays, as it keeps its bench from being finished.
        keep = (problem.phases.given > 0) & (problem.phases.tonnes > 0)
    elif pit_suffices(whole):
        best = np.where(keep, whole.value.max(axis=(0, 2)), -np.inf)
        keep = PitFinder(problem.precedence).best(best, run)
    keep[0] |= any(pile.opening for pile in problem.stockpiles)  # those may be fed without mining
    kept = whole if keep.all() else whole.part(keep)
    tonnes = max((float(pile.tonnes.mean()) for pile in problem.stockpiles), default=0) or 1.0
    return replace(kept, unit=typical_use(kept.use, kept.row, len(kept.lower), tonnes))


def pit_suffices(instance: Instance) -> bool:
    """Whether some best schedule lies within the ultimate pit."""
    return instance.only_capacities and bool((np.diff(instance.discount) <= 0).all())


def _whole(problem: Problem) -> Instance:
    allowed = np.isfinite(problem.values).all(axis=0)
    stand_in = _stand_ins(allowed)
    block = np.arange(problem.blocks)[:, None]
    columns, row, lower, upper = _rows(problem)
    use, blend = np.zeros((*allowed.shape, len(columns))), np.zeros(len(lower), np.bool_)
    for at, resource in enumerate(problem.resources[column] for column in columns):
        use[:, :, at] = resource.use[block, stand_in]
        blend[row[:, at]] |= resource.blend
    barred = np.where(allowed.any(axis=1), 0, problem.periods)
    whole = Instance(
        np.arange(problem.blocks),
        np.nan_to_num(problem.values[:, block, stand_in], copy=False, neginf=0),
        problem.price_set.astype(np.int64),
        problem.discount.astype(np.float64),
        use,
        row,
        lower,
        upper,
        np.ones(len(lower)),
        blend,
        problem.precedence,
        hold_back(problem.precedence, barred, problem.periods),
        problem.cells,
    )
    return replace(whole, stock=_stock(problem, whole, columns)) if problem.stockpiles else whole


def pile_rows(problem: Problem) -> np.ndarray:
    """(piles, 2, periods) the rows of the tonnes that each pile holds, and of those reclaimed."""
    first = problem.periods * len(problem.resources) + len(problem.totals) + 1
    shape = (len(problem.stockpiles), 2, problem.periods)
    return first + np.arange(np.prod(shape), dtype=np.int64).reshape(shape)


def _stock(problem: Problem, whole: Instance, columns: list[int]) -> Stock:
    piles, sets, resources = problem.stockpiles, len(whole.value), len(columns)
    gain, fed = 1 + whole.price_set, 1 + sets + np.arange(resources)
    sums, each = 1 + sets + 2 * resources, np.arange(problem.periods)
    content, opening = np.zeros((whole.blocks, len(piles), sums)), np.zeros((len(piles), sums))
    reclaiming, holding = np.zeros((2, len(piles), problem.periods, sums, 1 + len(whole.lower)))
    for at, (pile, (held, reclaimed)) in enumerate(zip(piles, pile_rows(problem), strict=True)):
        own = np.flatnonzero(np.isfinite(problem.values[:, :, pile.destination]).all(axis=0))
        value, use = whole.value[:, own], whole.use[own]
        more_value = value[:, :, pile.plant] - value[:, :, pile.destination]
        more_use = (use[:, to] - use[:, pile.destination] for to in (pile.plant, 0))
        content[own, at] = np.column_stack([pile.tonnes[own], more_value.T, *more_use])
        if start := pile.opening:
            uses = start.use_fed[columns], start.use_dumped[columns]
            opening[at] = np.concatenate([[start.tonnes], start.value, *uses])
        reclaiming[at, each, gain, 0] = whole.discount
        reclaiming[at, each, TONNES, 0] = -pile.cost * whole.discount
        reclaiming[at, each[:, None], fed, 1 + whole.row] = 1
        reclaiming[at, each, TONNES, 1 + reclaimed] = holding[at, each, TONNES, 1 + held] = 1
    leaving, first = np.zeros_like(holding[:, 0]), problem.periods * len(problem.resources)
    for row, total in enumerate(problem.totals, start=first):
        leaving[:, fed[whole.row[-1] == row] + resources, 1 + row] = total.counts_stock_left
    destination, plant = np.array([(pile.destination, pile.plant) for pile in piles]).T
    return Stock(destination, plant, content, opening, reclaiming, holding, leaving)


def schedule_of(problem: Problem, instance: Instance, candidate: Candidate) -> Schedule:
    mined = (candidate.period < instance.periods) & (instance.source >= 0)
    blocks = instance.source[mined]
    stand_in = _stand_ins(np.isfinite(problem.values[:, blocks]).all(axis=0))
    period, destination = np.full((2, problem.blocks), NEVER, np.int32)
    period[blocks] = candidate.period[mined]
    destination[blocks] = stand_in[np.arange(len(blocks)), candidate.destination[mined]]
    if instance.stock is None:
        return Schedule(period, destination)
    reclaimed = np.pad(
        instance.reclaimed(candidate), [(0, 0), (0, problem.periods - instance.periods)]
    )
    return Schedule(period, destination, reclaimed=reclaimed)


def _stand_ins(allowed: np.ndarray) -> np.ndarray:
    """(blocks, destinations) each destination itself, or the first allowed one."""
    return np.where(allowed, np.arange(allowed.shape[1]), allowed.argmax(axis=1)[:, None])


def _rows(problem: Problem) -> tuple[list[int], np.ndarray, np.ndarray, np.ndarray]:
    """The resource in each column of `use`, and then `row`, `lower` and `upper`.

    The rows are each period's resources, the totals, one without limits, and the piles.
    A resource that counts towards two totals in one period gets a second column.
    """
    columns = list(range(len(problem.resources)))
    own = problem.periods * len(columns)
    row = np.arange(own, dtype=np.int64).reshape(problem.periods, len(columns))
    idle = own + len(problem.totals)
    piles = pile_rows(problem)
    lower, upper = np.full(idle + 1 + piles.size, -np.inf), np.full(idle + 1 + piles.size, np.inf)
    for pile, rows in zip(problem.stockpiles, piles, strict=True):
        upper[rows] = pile.capacity, pile.reclaim
    for at, resource in enumerate(problem.resources):
        lower[row[:, at]], upper[row[:, at]] = resource.lower, resource.upper
    for at, total in enumerate(problem.totals, start=own):
        lower[at], upper[at] = total.lower, total.upper
        for resource in np.unique(total.resources[total.resources >= 0]).tolist():
            counted = total.resources == resource
            if (row[counted, resource] < own).all():
                row[counted, resource] = at
            else:
                columns.append(resource)
                row = np.column_stack([row, np.where(counted, at, idle)])
    return columns, row, lower, upper
