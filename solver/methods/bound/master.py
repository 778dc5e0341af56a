"""The relaxation's master program, over the classes of a partition, and its answer."""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..core import tuning
from ..core.highs import solve_linear
from ..core.instance import Candidate, Instance, Window
from ..core.program import Columns, SoftRows, build_program, duals_of, no_columns
from ..core.run import Run
from .partition import Partition


@dataclass(frozen=True)
class Relaxation:
    bound: float  # no feasible schedule is worth more
    objective: float  # of the fractional schedule found; it meets the bound at the optimum
    duals: np.ndarray  # (rows,) above zero at an upper limit, below zero at a lower one
    group: np.ndarray  # (blocks,)
    by: np.ndarray  # (groups, periods) the share that is out by the end of each period
    shortfall: np.ndarray  # (rows,) how far it breaks each limit, signed as Instance.excess
    impossible: bool = False  # it is proven that no schedule keeps every limit

    def expected_period(self) -> np.ndarray:
        """(blocks,) where the share that is never mined counts as the period after the last."""
        return (1 - self.by).sum(axis=1)[self.group]

    def window(self) -> Window:
        """(blocks,) the first and the last period in which any share of each block is mined."""
        first, last = ((self.by <= share).sum(axis=1) for share in (1e-6, 1 - 1e-6))
        return first[self.group].astype(np.int32), last[self.group].astype(np.int32)


class Optimum(NamedTuple):
    objective: float  # NPV, less the penalties
    level: np.ndarray  # (classes,)
    duals: np.ndarray
    shortfall: np.ndarray


class Master:
    """A limit that mining nothing would break may be broken here, for a penalty."""

    patience = np.inf
    """Rounds without progress after which to stop. An exact master always closes the gap."""

    def __init__(self, instance: Instance, run: Run, tolerance: float) -> None:
        self.instance, self._run, self.tolerance = instance, run, tolerance
        self.scale = instance.typical_gain
        self.penalty = max(
            float(np.abs(instance.value).max() * instance.discount.max()), self.scale
        )
        self._merged_at = -np.inf
        self.partition = self._first_partition()
        self.solve()

    def refine(self, candidate: Candidate, box: Columns | None = None) -> None:
        """Split the classes so that they can express a candidate, and solve again."""
        partition, objective = self.partition, self.optimum.objective
        rough = (
            self.tolerance > tuning.ROUGH_TOLERANCE
            and self.instance.blocks < tuning.HEURISTIC_FROM_BLOCKS
        )
        most = min(tuning.CLASSES_A_SLOT * partition.label.shape[1], tuning.CLASSES_IN_ALL[rough])
        # Merging only after a real gain is what makes the algorithm end.
        gained = objective > self._merged_at + 1e-9 * abs(objective)
        if partition.classes > most and (gained or box is not None):
            level = np.unique(self.optimum.level.round(9), return_inverse=True)[1]
            partition = partition.merge(level)
            self._merged_at = objective if box is None else -np.inf
        self.partition = partition.split(candidate).free_destinations()
        self.solve(box)

    def solve(self, box: Columns | None = None) -> None:
        """Within a `box` from trust_region.py, the optimum has only duals to offer, no schedule."""
        self.optimum = self._solve(box or no_columns(self.instance))

    def relaxation(self, bound: float, duals: np.ndarray, impossible: bool = False) -> Relaxation:
        found, partition = self.optimum, self.partition
        by = found.level[partition.period_ends()]
        return Relaxation(
            bound, found.objective, duals, partition.group, by, found.shortfall, impossible
        )

    def raise_penalty(self) -> bool:
        """Make breaking a limit dearer, unless the penalty already drowns the values."""
        if self.penalty > 1e8 * self.scale:
            return False
        self.penalty, self._merged_at = self.penalty * 30, -np.inf
        self.solve()
        return True

    def _first_partition(self) -> Partition:
        return Partition.whole(self.instance)

    def _solve(self, box: Columns) -> Optimum:
        instance, partition = self.instance, self.partition
        soft = SoftRows(instance, instance.upper < 0, instance.lower > 0, self.penalty)
        columns, slack = [partition.columns()], [*soft.columns, box]
        program = build_program(instance, columns, partition.arcs(), slack, 0, self.scale)
        program.ceiling[partition.too_early()] = 0
        program.ceiling[len(program.gain) - len(box.gain) :] = instance.blocks
        x, duals = solve_linear(program, self._run)
        return Optimum(
            float((program.gain * x).sum()) * self.scale,
            x[: partition.classes].clip(0, 1),
            duals_of(instance, duals, self.scale),
            soft.shortfall(x[partition.classes :]),
        )
