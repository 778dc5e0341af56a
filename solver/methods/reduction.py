"""From a Problem to the Instance that the methods solve, and from a candidate to a Schedule."""

import numpy as np

from ..model.common.size_limits import check_nodes
from ..model.data.problem import Problem
from ..model.data.schedule import NEVER, Schedule
from .closure.pit import PitFinder
from .core.graph import hold_back
from .core.instance import Candidate, Instance
from .core.run import Run


def instance_of(problem: Problem, run: Run) -> Instance:
    """Keep the ultimate pit, or every block that may be mined where a limit could call for more."""
    whole = whole_instance(problem)
    keep = whole.earliest < problem.periods
    if whole.only_capacities and (np.diff(problem.discount) <= 0).all():
        best = np.where(keep, whole.value.max(axis=(0, 2)), -np.inf)
        keep = PitFinder(problem.precedence).best(best, run)
    check_nodes(int(keep.sum()), problem.periods)
    return whole.part(keep)


def whole_instance(problem: Problem) -> Instance:
    allowed = np.isfinite(problem.values).all(axis=0)
    stand_in = _stand_ins(allowed)
    block = np.arange(problem.blocks)[:, None]
    columns, row, lower, upper = _rows(problem)
    use, blend = np.zeros((*allowed.shape, len(columns))), np.zeros(len(lower), np.bool_)
    for at, resource in enumerate(problem.resources[column] for column in columns):
        use[:, :, at] = resource.use[block, stand_in]
        blend[row[:, at]] |= resource.blend
    barred = np.where(allowed.any(axis=1), 0, problem.periods)
    return Instance(
        np.arange(problem.blocks),
        problem.values[:, block, stand_in],
        problem.price_set.astype(np.int64),
        problem.discount.astype(np.float64),
        use,
        row,
        lower,
        upper,
        blend,
        problem.precedence,
        hold_back(problem.precedence, barred, problem.periods),
        problem.cells,
    )


def schedule_of(problem: Problem, instance: Instance, candidate: Candidate) -> Schedule:
    mined = candidate.period < instance.periods
    blocks = instance.source[mined]
    stand_in = _stand_ins(np.isfinite(problem.values[:, blocks]).all(axis=0))
    period, destination = np.full((2, problem.blocks), NEVER, np.int32)
    period[blocks] = candidate.period[mined]
    destination[blocks] = stand_in[np.arange(len(blocks)), candidate.destination[mined]]
    return Schedule(period, destination)


def _stand_ins(allowed: np.ndarray) -> np.ndarray:
    """(blocks, destinations) each destination itself, or the first allowed one."""
    return np.where(allowed, np.arange(allowed.shape[1]), allowed.argmax(axis=1)[:, None])


def _rows(problem: Problem) -> tuple[list[int], np.ndarray, np.ndarray, np.ndarray]:
    """The resource in each column of `use`, and then `row`, `lower` and `upper`.

    The rows are those of each period and resource, those of the totals, and one without limits.
    A resource that counts towards two totals in one period gets a second column.
    """
    columns = list(range(len(problem.resources)))
    own = problem.periods * len(columns)
    row = np.arange(own, dtype=np.int64).reshape(problem.periods, len(columns))
    idle = own + len(problem.totals)
    lower, upper = np.full(idle + 1, -np.inf), np.full(idle + 1, np.inf)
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
