"""The scheduling problem as arrays. The methods see nothing else; docs/method.md has the model."""

from dataclasses import dataclass

import numpy as np

FORBIDDEN = -np.inf
"""The value of a block at a destination where it may not go. With none left it is never mined."""


@dataclass(frozen=True, eq=False)
class Precedence:
    """Node b needs the nodes `needs[start[b]:start[b + 1]]`.

    In a Problem the nodes are the blocks, and each needs only blocks with smaller numbers.
    """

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
    blend: bool = False  # a limit on an average: only a whole period's feed can keep it


@dataclass(frozen=True)
class Total:
    """Limits on one sum over several periods. The resources named have no limits of their own."""

    label: str
    resources: np.ndarray  # (periods,) the resource whose use counts in each period; -1 for none
    lower: float
    upper: float
    counts_stock_left: bool = False  # what stays in a stockpile counts as if it were dumped
    advice: str = ""


@dataclass(frozen=True)
class OpeningStock:
    """What a stockpile holds at the start. The amounts are for all of it."""

    tonnes: float
    value: np.ndarray  # (price sets,) of feeding it, before the cost of reclaiming
    use_fed: np.ndarray  # (resources,) when it is fed
    use_dumped: np.ndarray  # (resources,) as waste, for the totals that count what is left


@dataclass(frozen=True)
class Stockpile:
    """A destination whose blocks are perfectly mixed, and fed to a plant in later periods.

    A block that is sent here has this destination's value and use in the period of its mining. A
    share that is reclaimed later has that share of the plant's value and use, less the pile's.
    """

    name: str
    destination: int
    plant: int  # the destination that it feeds, which takes every block that the pile takes
    tonnes: np.ndarray  # (blocks,) what each adds to the pile, after loss and dilution
    cost: float  # of reclaiming a tonne
    capacity: np.ndarray  # (periods,) tonnes held at the end; +inf where there is no limit
    reclaim: np.ndarray  # (periods,) tonnes reclaimed; likewise
    opening: OpeningStock | None = None


@dataclass(frozen=True)
class Phases:
    """The phases to mine in, or how many to design, and the rules for working them.

    A block that weighs nothing is air: it has no arcs and no phase, and is never mined.
    """

    cells: np.ndarray  # (blocks, 3) int32, as in BlockModel
    tonnes: np.ndarray  # (blocks,)
    width: tuple[int, int] = (1, 1)  # cells along i and j that a design seeks
    count: int | None = None  # design at most this many; otherwise they are `given`
    given: np.ndarray | None = None  # (blocks,) the planner's numbers, in rising order; 0 for none
    max_benches: int | None = None
    max_active: int | None = None
    min_lead: int | None = None
    max_lead: int | None = None


@dataclass(frozen=True)
class Stream:
    """One of the published model's totals: tonnes mined, tonnes fed to a plant, or a metal."""

    amount: np.ndarray  # (blocks, destinations) what a block adds when it is mined
    stock: np.ndarray  # (blocks,) what it adds to "what is left" while it is in the ground
    rate: np.ndarray  # (periods,) cash for one unit; below zero for a cost


@dataclass(frozen=True)
class WorkingWidth:
    """The working room that the fleet wants: a target, not a rule."""

    cells: np.ndarray  # (blocks, 3) int32, as in BlockModel
    tonnes: np.ndarray  # (blocks,)
    width: tuple[int, int]  # cells along i and j


@dataclass(frozen=True)
class Problem:
    """Destination 0 is the dump. Those that `stockpiles` name are piles, and the rest plants."""

    values: np.ndarray  # (price sets, blocks, destinations) float64, undiscounted
    price_set: np.ndarray  # (periods,) int64: which of `values` holds in each period
    discount: np.ndarray  # (periods,) factors
    precedence: Precedence
    resources: tuple[Resource, ...] = ()
    totals: tuple[Total, ...] = ()
    width: WorkingWidth | None = None  # never beside `phases`, which has its own
    cells: np.ndarray | None = None  # (blocks, 3) only to make a coarse copy of a large problem
    streams: tuple[Stream, ...] = ()  # only where values = Σ rate · amount, for every block
    stockpiles: tuple[Stockpile, ...] = ()
    phases: Phases | None = None  # given ones: no block needs a block of a later phase, or of none
    life_cost: np.ndarray | None = None  # (periods + 1,) for a life of 0, 1, … periods: the present
    # value of the money that belongs to no block (capital, fixed costs and closure)

    @property
    def blocks(self) -> int:
        return int(self.values.shape[1])

    @property
    def destinations(self) -> int:
        return int(self.values.shape[2])

    @property
    def periods(self) -> int:
        return len(self.discount)
