"""The one statement of the problem. Every bound, search and program is built from it.

    maximise    Σ δ[t] · v[t, b, d] · x[b, t, d]
    subject to  lower[i] ≤ Σ use[b, d, r] · x[b, t, d] ≤ upper[i]    over the (t, r) of row i
                b is out by t only if each a that it needs is out by t − lag

x[b, t, d] is 1 if block b goes to destination d in period t. `Instance.terms` gives each x's
coefficients; `objective` and `reduced_profit` are the same for compiled code. stock.py adds what
falls in a later period, and docs/method.md has the whole model.
"""

from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ...model.common.errors import present
from ...model.data.problem import Precedence
from . import tuning
from .compiled import kernel, step
from .graph import reverse, subgraph
from .stock import TONNES, Stock, priced

TOLERANCE = 2e-10
"""A limit may be passed by this share of the summed use, which is rounding and no more."""

Window = tuple[np.ndarray, np.ndarray]  # (blocks,) the soonest and the latest period of each

_EVERY = slice(None)


class Candidate(NamedTuple):
    """A schedule that keeps the arcs, but perhaps not the limits."""

    period: np.ndarray  # (blocks,) int32; the number of periods for a block that is never mined
    destination: np.ndarray  # (blocks,) int32; meaningless for such a block


class Terms(NamedTuple):
    """The coefficients of some decisions: each one's block, period and destination are given."""

    gain: np.ndarray  # (decisions,) in the objective
    row: np.ndarray  # (decisions, entries) the rows that each one uses
    use: np.ndarray  # (decisions, entries) and how much of them


class Coefficients(NamedTuple):
    """An Instance's arrays, as the kernels take them."""

    value: np.ndarray
    price_set: np.ndarray
    discount: np.ndarray
    use: np.ndarray
    row: np.ndarray


@dataclass(frozen=True)
class Instance:
    """A problem cut down to the blocks worth scheduling, with its limits as rows.

    Every value is finite: a forbidden destination is a copy of an allowed one. Resource r in period
    t adds to `row[t, r]`, which is a row of its own unless a total shares it between periods. A
    "block" may be any node, such as one without value or use that stands for a finished bench.
    """

    source: np.ndarray  # (blocks,) each block's number in the problem; −1 for another node
    value: np.ndarray  # (price sets, blocks, destinations)
    price_set: np.ndarray  # (periods,)
    discount: np.ndarray  # (periods,)
    use: np.ndarray  # (blocks, destinations, resources)
    row: np.ndarray  # (periods, resources) int64
    lower: np.ndarray  # (rows,)
    upper: np.ndarray  # (rows,)
    unit: np.ndarray  # (rows,) a typical block's use, which makes the rows comparable
    blend: np.ndarray  # (rows,) bool: a limit on an average, which only a whole feed can keep
    precedence: Precedence
    earliest: np.ndarray  # (blocks,) int32: no feasible schedule mines a block sooner
    cells: np.ndarray | None = None  # (blocks, 3)
    stock: Stock | None = None  # the kernels never see it
    left_out: "Instance | None" = None  # ground that only the bounds count: see bound/priced_out.py

    def __post_init__(self) -> None:
        # Any other layout in memory would make every kernel compile once more.
        for name in ("value", "use", "row", "price_set", "discount"):
            object.__setattr__(self, name, np.ascontiguousarray(getattr(self, name)))

    @property
    def blocks(self) -> int:
        return len(self.source)

    @property
    def periods(self) -> int:
        return len(self.discount)

    @property
    def destinations(self) -> int:
        return int(self.value.shape[2])

    @property
    def coefficients(self) -> Coefficients:
        return Coefficients(self.value, self.price_set, self.discount, self.use, self.row)

    def terms(self, block: np.ndarray, period: np.ndarray, destination: np.ndarray) -> Terms:
        """The period after the last stands for "never", which gains and uses nothing."""
        mined, when = period < self.periods, np.minimum(period, self.periods - 1)
        gain = self.value[self.price_set[when], block, destination] * self.discount[when]
        terms = Terms(gain * mined, self.row[when], self.use[block, destination] * mined[:, None])
        if self.stock is None or self.stock.shares is None:
            return terms
        later = self.stock.effect(block, period, destination)
        every_row = np.broadcast_to(np.arange(len(self.lower)), later[:, 1:].shape)
        row, use = np.hstack([terms.row, every_row]), np.hstack([terms.use, later[:, 1:]])
        return Terms(terms.gain + later[:, 0], row, use)

    def reduced_profit(
        self, period: int, duals: np.ndarray, blocks: np.ndarray | slice = _EVERY
    ) -> np.ndarray:
        """(blocks, destinations) the gain in a period, less the use at the rows' dual prices."""
        numbers = np.arange(self.blocks, dtype=np.int64)[blocks]
        profits = _reduced_profits(self.coefficients, duals, numbers, int(period))
        stock = self.stock
        if stock is not None and stock.shares is not None:
            later = priced(stock.stocking[:, period], duals)
            profits[:, stock.destination] += np.einsum("bps,ps->bp", stock.content[blocks], later)
        return profits

    def npv(self, candidate: Candidate) -> float:
        return float(self._mined(candidate).gain.sum() + self.opening_effect()[0])

    def opening_effect(self) -> np.ndarray:
        """The gain, and then each row's load, that opening stocks add to every schedule."""
        if self.stock is None or self.stock.shares is None:
            return np.zeros(1 + len(self.lower))
        return self.stock.opening_effect()

    def reclaimed(self, candidate: Candidate) -> np.ndarray:
        """(piles, periods) tonnes."""
        stock = self.stock
        if stock is None or stock.shares is None:
            return np.zeros((0 if stock is None else stock.piles, self.periods))
        return stock.held(self.inflow(candidate), stock.shares)[:, :, TONNES] * stock.shares

    def inflow(self, candidate: Candidate) -> np.ndarray:
        """(piles, periods, sums) the content that goes to the piles."""
        sent = candidate.destination[:, None] == np.arange(self.destinations)
        return present(self.stock).inflow(np.arange(self.blocks), candidate.period, sent)

    def life(self, candidate: Candidate) -> int:
        """The number of periods up to the last in which anything is mined or fed."""
        fed = np.flatnonzero(self.reclaimed(candidate).any(axis=0)).max(initial=-1)
        return int(candidate.period[candidate.period < self.periods].max(initial=fed)) + 1

    def loads(self, candidate: Candidate) -> tuple[np.ndarray, np.ndarray]:
        """(rows,) the sum of each row's use, and the sum of its absolute values."""
        terms, count = self._mined(candidate), len(self.lower)
        rows, use = terms.row.ravel(), terms.use.ravel()
        opening = self.opening_effect()[1:]
        gross = np.bincount(rows, np.abs(use), count) + np.abs(opening)
        return np.bincount(rows, use, count) + opening, gross

    def excess(self, candidate: Candidate) -> np.ndarray:
        """(rows,) how far each load lies above its upper limit, or (negative) below its lower."""
        load, gross = self.loads(candidate)
        beyond = load - np.clip(load, self.lower, self.upper)
        return np.where(np.abs(beyond) > TOLERANCE * gross, beyond, 0.0)

    def feasible(self, candidate: Candidate) -> bool:
        return not self.excess(candidate).any()

    def rank(self, candidate: Candidate) -> tuple[float, float]:
        """Higher is better: feasible candidates by NPV, then the others by how near they come."""
        return -float(np.abs(self.excess(candidate) / self.unit).sum()), self.npv(candidate)

    def limits_at(self, duals: np.ndarray) -> np.ndarray:
        """(rows,) the limit that each dual price is for; zero where there is no price."""
        return np.where(duals > 0, self.upper, np.where(duals < 0, self.lower, 0.0))

    def routed(self, period: np.ndarray, duals: np.ndarray) -> Candidate:
        """These periods, with each block at its destination of highest reduced profit."""
        candidate = Candidate(period.astype(np.int32), np.zeros(self.blocks, np.int32))
        for now in range(self.periods):
            blocks = np.flatnonzero(period == now)
            candidate.destination[blocks] = self.reduced_profit(now, duals, blocks).argmax(axis=1)
        return candidate

    def nothing(self) -> Candidate:
        return Candidate(
            np.full(self.blocks, self.periods, np.int32), np.zeros(self.blocks, np.int32)
        )

    @property
    def needed_by(self) -> Precedence:
        return reverse(self.precedence)

    @cached_property
    def typical_gain(self) -> float:
        """A block's largest discounted gain or loss, on average: a program's unit of money."""
        largest = np.abs(self.value).max(axis=(0, 2), initial=0) * self.discount.max()
        return float(largest.mean()) if largest.any() else 1.0

    @cached_property
    def given_back(self) -> np.ndarray:
        """(resources,) whether some block's use is negative."""
        return np.any(self.use < 0, axis=(0, 1))

    @cached_property
    def unrouted(self) -> np.ndarray:
        """(resources,) whether each block uses it alike at every destination, as the fleet."""
        return np.all(self.use == self.use[:, :1], axis=(0, 1))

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
    def long(self) -> bool:
        """Whether there are so many periods that a program over all of them is slow."""
        return self.periods > 2 * tuning.MERGED_PERIODS

    @property
    def has_totals(self) -> bool:
        return len(np.unique(self.row)) < self.row.size

    def part(self, keep: np.ndarray) -> "Instance":
        """The kept blocks; arcs to the others are taken as met."""
        return replace(
            self,
            source=self.source[keep],
            value=self.value[:, keep],
            use=self.use[keep],
            precedence=subgraph(self.precedence, keep),
            earliest=self.earliest[keep],
            cells=None if self.cells is None else self.cells[keep],
            stock=self.stock and replace(self.stock, content=self.stock.content[keep]),
            left_out=None,
        )

    def until(self, periods: int) -> "Instance":
        """The same rows, with nothing mined or fed after so many periods."""
        if periods == self.periods:
            return self
        return replace(
            self,
            price_set=self.price_set[:periods],
            discount=self.discount[:periods],
            row=self.row[:periods],
            earliest=np.minimum(self.earliest, periods),
            stock=self.stock and self.stock.until(periods),
            left_out=self.left_out and self.left_out.until(periods),
        )

    def at_shares(self, shares: np.ndarray | None) -> "Instance":
        return replace(self, stock=self.stock and replace(self.stock, shares=shares))

    def merged(self, label: np.ndarray, count: int) -> "Instance":
        """`count` blocks without arcs: each is the sum of the blocks with its label.

        `label` is (blocks,), or (blocks, n) for blocks that each count towards n of the sums.
        """
        label = np.ascontiguousarray(label if label.ndim > 1 else label[:, None], np.int64)

        def summed(amounts: np.ndarray) -> np.ndarray:
            flat = amounts.reshape(self.blocks, int(np.prod(amounts.shape[1:])))
            return sum_by(label, count, np.ascontiguousarray(flat)).reshape(
                count, *amounts.shape[1:]
            )

        no_arcs = np.zeros(count + 1, np.int64), np.zeros(0, np.int32), np.zeros(0, np.uint8)
        return replace(
            self,
            source=np.arange(count),
            value=np.stack([summed(value) for value in self.value]),
            use=summed(self.use),
            precedence=Precedence(*no_arcs),
            earliest=np.zeros(count, np.int32),
            cells=None,
            stock=self.stock and replace(self.stock, content=summed(self.stock.content)),
            left_out=None,
        )

    def summed(self, candidate: Candidate) -> tuple["Instance", Candidate]:
        """The same gain and loads, from one block for each period and destination."""
        slot = candidate.period.astype(np.int64) * self.destinations + candidate.destination
        slots = np.arange((self.periods + 1) * self.destinations)
        return self.merged(slot, len(slots)), Candidate(*np.divmod(slots, self.destinations))

    def _mined(self, candidate: Candidate) -> Terms:
        if self.stock is not None:  # a pile's terms are long, so like decisions are summed first
            sums, slots = self.summed(candidate)
            return sums.terms(np.arange(sums.blocks), *slots)
        mined = np.flatnonzero(candidate.period < self.periods)
        return self.terms(mined, candidate.period[mined], candidate.destination[mined])


def typical_use(use: np.ndarray, row: np.ndarray, rows: int, otherwise: float = 1.0) -> np.ndarray:
    """(rows,) an Instance's `unit`: the blocks' mean use, weighted by itself."""
    most = np.abs(use).max(axis=1, initial=0)
    typical = (most**2).sum(axis=0) / np.maximum(most.sum(axis=0), 1e-300)
    unit = np.zeros(rows)
    np.maximum.at(unit, row, np.broadcast_to(typical, row.shape))
    return np.where(unit > 0, unit, otherwise)


@step
def objective(of: Coefficients, block: int, period: int, destination: int) -> float:
    if period == len(of.discount):
        return 0.0
    prices = np.uint64(of.price_set[np.uint64(period)])
    value = of.value[prices, np.uint64(block), np.uint64(destination)]
    return of.discount[np.uint64(period)] * value


@step
def reduced_profit(
    of: Coefficients, duals: np.ndarray, block: int, period: int, destination: int
) -> float:
    """For a period in which the block is mined."""
    profit = objective(of, block, period, destination)
    for resource in range(of.use.shape[2]):
        row = np.uint64(of.row[np.uint64(period), resource])
        profit -= duals[row] * of.use[np.uint64(block), np.uint64(destination), resource]
    return profit


@kernel
def _reduced_profits(
    of: Coefficients, duals: np.ndarray, blocks: np.ndarray, period: int
) -> np.ndarray:
    profits = np.empty((len(blocks), of.use.shape[1]))
    for at in range(len(blocks)):
        for destination in range(of.use.shape[1]):
            profits[at, destination] = reduced_profit(of, duals, blocks[at], period, destination)
    return profits


@kernel
def sum_by(label: np.ndarray, count: int, amounts: np.ndarray) -> np.ndarray:
    """(count, columns) sums of the rows of `amounts`, each under every label in its own row."""
    sums = np.zeros((count, amounts.shape[1]))
    for at in range(len(label)):
        for own in label[at]:
            for column in range(amounts.shape[1]):
                sums[own, column] += amounts[at, column]
    return sums
