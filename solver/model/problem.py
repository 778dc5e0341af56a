"""The scheduling problem as arrays. The methods see nothing else, and know no rule by name."""

from dataclasses import dataclass

import numpy as np

FORBIDDEN = -np.inf
"""The value of a block at a destination where it may not go. With none left it is never mined."""


@dataclass(frozen=True)
class Precedence:
    """Block b needs the blocks `needs[start[b]:start[b + 1]]`, which all have smaller numbers."""

    start: np.ndarray  # (blocks + 1,) int64
    needs: np.ndarray  # (arcs,) int32
    lag: np.ndarray  # (arcs,) uint8: 0 = out by the same period, 1 = out in an earlier one


@dataclass(frozen=True)
class Resource:
    """Something that blocks use, with limits on each period's sum."""

    key: str  # the scenario's key, such as "plants.mill.capacity"; not translated
    label: str  # the rule in the planner's words, such as "the capacity of plant mill"
    unit: str  # of the use, such as "t"
    use: np.ndarray  # (blocks, destinations) float64
    lower: np.ndarray  # (periods,) -inf where there is none
    upper: np.ndarray  # (periods,) +inf where there is none
    advice: str = ""  # a sentence on what to change when it cannot be kept


@dataclass(frozen=True)
class Total:
    """Limits on one sum over several periods. The resources named have no limits of their own."""

    label: str
    resources: np.ndarray  # (periods,) the resource whose use counts in each period; -1 for none
    lower: float
    upper: float


@dataclass(frozen=True)
class Stream:
    """One of the published model's totals: tonnes mined, tonnes fed to a plant, or a metal."""

    amount: np.ndarray  # (blocks, destinations) what a block adds when it is mined
    stock: np.ndarray  # (blocks,) what it adds to "what is left" while it is in the ground
    rate: np.ndarray  # (periods,) cash for one unit; below zero for a cost


@dataclass(frozen=True)
class Room:
    """The working room that the fleet wants: a target, not a rule."""

    cells: np.ndarray  # (blocks, 3) int32, as in BlockModel
    tonnes: np.ndarray  # (blocks,)
    width: tuple[int, int]  # cells along i and j


@dataclass(frozen=True)
class Problem:
    values: np.ndarray  # (price sets, blocks, destinations) float64, undiscounted
    price_set: np.ndarray  # (periods,) int64: which of `values` holds in each period
    discount: np.ndarray  # (periods,) factors
    precedence: Precedence
    resources: tuple[Resource, ...] = ()
    totals: tuple[Total, ...] = ()
    room: Room | None = None
    cells: np.ndarray | None = None  # (blocks, 3) only to make a coarse copy of a large problem
    streams: tuple[Stream, ...] = ()  # only where values = Σ rate · amount, for every block

    @property
    def blocks(self) -> int:
        return int(self.values.shape[1])

    @property
    def destinations(self) -> int:
        return int(self.values.shape[2])

    @property
    def periods(self) -> int:
        return len(self.discount)
