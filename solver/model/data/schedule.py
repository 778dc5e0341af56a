"""What the methods are asked for, and what they answer."""

from dataclasses import dataclass
from enum import IntEnum

import numpy as np

NEVER = -1


class Method(IntEnum):
    PENALISED = 0
    BEST_NPV = 1
    EXACT = 2


class Effort(IntEnum):
    QUICK = 0
    NORMAL = 1
    THOROUGH = 2


@dataclass(frozen=True)
class Settings:
    method: Method = Method.BEST_NPV
    effort: Effort = Effort.NORMAL
    seed: int = 0
    time_limit: float | None = None  # seconds
    bound: bool = True
    threads: int | None = None  # None = this machine's cores; it never changes the result


@dataclass(frozen=True)
class Schedule:
    period: np.ndarray  # (blocks,) int32 from 0; NEVER for a block that stays in the ground
    destination: np.ndarray  # (blocks,) int32; NEVER likewise
    phase: np.ndarray | None = None  # (blocks,) from 1, or as the planner numbers them; 0 for none
    reclaimed: np.ndarray | None = None  # (stockpiles, periods) tonnes


@dataclass(frozen=True)
class Solution:
    schedule: Schedule
    npv: float
    upper_bound: float | None
    duals: np.ndarray | None  # (resources, periods) NPV that one more unit of limit would add in
    # the relaxation: above zero where the upper limit binds, below where the lower one does
    bound_in_phases: float | None = None  # holds for the schedule's phases

    @property
    def gap(self) -> float | None:
        """Per cent; None without a bound, or where only the NPV is zero."""
        if self.upper_bound is None:
            return None
        if self.npv == 0:
            return 0.0 if self.upper_bound == 0 else None
        return (self.upper_bound - self.npv) / abs(self.npv) * 100
