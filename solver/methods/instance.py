"""A problem cut down to the blocks worth scheduling, and packed for the kernels."""

from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ..model.common.size_limits import check_nodes
from ..model.data.problem import Precedence, Problem
from ..model.data.schedule import NEVER, Schedule
from .graph import hold_back, reverse, subgraph
from .pit import PitFinder
from .run import Run

TOLERANCE = 2e-10
"""A limit may be passed by this share of the summed use, which is rounding and no more."""

Window = tuple[np.ndarray, np.ndarray]  # (blocks,) the soonest and the latest period of each

_EVERY = slice(None)


class Draft(NamedTuple):
    """A schedule that keeps the slopes, but perhaps not the limits."""

    period: np.ndarray  # (blocks,) int32; the number of periods for a block that is never mined
    destination: np.ndarray  # (blocks,) int32; meaningless for such a block


@dataclass(frozen=True)
class Instance:
    """Every value is finite: a forbidden destination is a copy of an allowed one.

    Limits are *rows*. Resource r in period t adds to `row[t, r]`, which is a row of its own unless
    a total shares it between periods.
    """

    source: np.ndarray  # (blocks,) each block's number in the problem
    value: np.ndarray  # (price sets, blocks, destinations)
    price_set: np.ndarray  # (periods,)
    discount: np.ndarray  # (periods,)
    use: np.ndarray  # (blocks, destinations, resources)
    row: np.ndarray  # (periods, resources) int64
    lower: np.ndarray  # (rows,)
    upper: np.ndarray  # (rows,)
    precedence: Precedence
    earliest: np.ndarray  # (blocks,) int32: no valid schedule mines a block sooner
    cells: np.ndarray | None = None  # (blocks, 3)

    @property
    def blocks(self) -> int:
        return len(self.source)

    @property
    def periods(self) -> int:
        return len(self.discount)

    @property
    def destinations(self) -> int:
        return int(self.value.shape[2])

    @cached_property
    def needed_by(self) -> Precedence:
        return reverse(self.precedence)

    @cached_property
    def unit(self) -> np.ndarray:
        """(rows,) a typical block's use, which makes rows in different units comparable."""
        most = np.abs(self.use).max(axis=1, initial=0)
        typical = (most**2).sum(axis=0) / np.maximum(most.sum(axis=0), 1e-300)
        unit = np.zeros(len(self.lower))
        np.maximum.at(unit, self.row, np.broadcast_to(typical, self.row.shape))
        return np.where(unit > 0, unit, 1.0)

    @cached_property
    def given_back(self) -> np.ndarray:
        """(resources,) whether some block's use is negative, as in a blend."""
        return np.any(self.use < 0, axis=(0, 1))

    @cached_property
    def only_capacities(self) -> bool:
        """Whether mining less can never break a limit."""
        limited = np.isfinite(self.lower) | np.isfinite(self.upper)
        return not (
            (self.lower > 0).any()
            or (self.upper < 0).any()
            or limited[self.row[:, self.given_back]].any()
        )

    @property
    def has_totals(self) -> bool:
        return bool((self.row.ravel() != np.arange(self.row.size)).any())

    def part(self, keep: np.ndarray) -> "Instance":
        """The kept blocks; arcs to the others are taken as met."""
        return replace(
            self,
            source=self.source[keep],
            value=np.ascontiguousarray(self.value[:, keep]),
            use=self.use[keep],
            precedence=subgraph(self.precedence, keep),
            earliest=self.earliest[keep],
            cells=None if self.cells is None else self.cells[keep],
        )

    def nothing(self) -> Draft:
        return Draft(np.full(self.blocks, self.periods, np.int32), np.zeros(self.blocks, np.int32))

    def priced(
        self, period: int, prices: np.ndarray, blocks: np.ndarray | slice = _EVERY
    ) -> np.ndarray:
        """(blocks, destinations) discounted values in a period, less what the use costs."""
        priced = self.discount[period] * self.value[self.price_set[period]][blocks]
        for resource, row in enumerate(self.row[period]):
            if prices[row]:
                priced -= prices[row] * self.use[blocks, :, resource]
        return priced

    def npv(self, draft: Draft) -> float:
        mined = np.flatnonzero(draft.period < self.periods)
        when = draft.period[mined]
        cash = self.value[self.price_set[when], mined, draft.destination[mined]]
        return float((cash * self.discount[when]).sum())

    def loads(self, draft: Draft) -> tuple[np.ndarray, np.ndarray]:
        """(rows,) the sum of each row's use, and the sum of its absolute values."""
        mined = np.flatnonzero(draft.period < self.periods)
        rows = self.row[draft.period[mined]].ravel()
        use = self.use[mined, draft.destination[mined]].ravel()
        count = len(self.lower)
        return np.bincount(rows, use, count) * 1.0, np.bincount(rows, np.abs(use), count) * 1.0

    def excess(self, draft: Draft) -> np.ndarray:
        """(rows,) how far each load lies above its upper limit, or (negative) below its lower."""
        load, gross = self.loads(draft)
        beyond = load - np.clip(load, self.lower, self.upper)
        return np.where(np.abs(beyond) > TOLERANCE * gross, beyond, 0.0)

    def rank(self, draft: Draft) -> tuple[float, float]:
        """Higher is better: valid drafts by NPV, after them the others by how near they come."""
        return -float(np.abs(self.excess(draft) / self.unit).sum()), self.npv(draft)

    def limits_at(self, prices: np.ndarray) -> np.ndarray:
        """(rows,) the limit that each price is for; zero where there is no price."""
        return np.where(prices > 0, self.upper, np.where(prices < 0, self.lower, 0.0))

    def valid(self, draft: Draft) -> bool:
        return not self.excess(draft).any()


def pack(problem: Problem, run: Run) -> Instance:
    """Keep the ultimate pit, or every block that may be mined where a limit could call for more."""
    allowed = np.isfinite(problem.values).all(axis=0)
    stand_in = _stand_ins(allowed)
    block = np.arange(problem.blocks)[:, None]
    columns, row, lower, upper = _rows(problem)
    use = np.zeros((problem.blocks, problem.destinations, len(columns)))
    for at, resource in enumerate(columns):
        use[:, :, at] = problem.resources[resource].use[block, stand_in]
    value = problem.values[:, block, stand_in]
    earliest = hold_back(
        problem.precedence, np.where(allowed.any(axis=1), 0, problem.periods), problem.periods
    )
    whole = Instance(
        np.arange(problem.blocks),
        value,
        problem.price_set.astype(np.int64),
        problem.discount.astype(np.float64),
        use,
        row,
        lower,
        upper,
        problem.precedence,
        earliest,
        problem.cells,
    )
    keep = earliest < problem.periods
    if whole.only_capacities and (np.diff(problem.discount) <= 0).all():
        best = np.where(keep, value.max(axis=(0, 2)), -np.inf)
        keep = PitFinder(problem.precedence).best(best, run)
    check_nodes(int(keep.sum()), problem.periods)
    return whole.part(keep)


def unpack(problem: Problem, instance: Instance, draft: Draft) -> Schedule:
    mined = draft.period < instance.periods
    blocks = instance.source[mined]
    stand_in = _stand_ins(np.isfinite(problem.values[:, blocks]).all(axis=0))
    period, destination = np.full((2, problem.blocks), NEVER, np.int32)
    period[blocks] = draft.period[mined]
    destination[blocks] = stand_in[np.arange(len(blocks)), draft.destination[mined]]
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
