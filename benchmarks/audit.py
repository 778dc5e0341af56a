"""Values a schedule again from the files, and finds the rules that it breaks.

It shares no code with the plugin. `Mine` is the problem as a list of rules, read either from a
scenario (mines.py) or from MineLib's files (instances.py).
"""

from collections.abc import Callable, Iterable
from dataclasses import astuple, dataclass

import numpy as np

from .measure import FailedError

_ROUNDING = 1e-8


@dataclass(frozen=True)
class Limit:
    name: str
    use: np.ndarray  # (blocks, destinations)
    low: np.ndarray  # (periods,)
    high: np.ndarray


@dataclass(frozen=True)
class Mine:
    values: list[np.ndarray]  # for each period, (blocks, destinations), undiscounted
    discount: np.ndarray  # (periods,)
    limits: list[Limit]
    arcs: Callable[[], Iterable[tuple[np.ndarray, np.ndarray]]]  # lots of (blocks, what they need)


@dataclass(frozen=True)
class Moves:
    """A schedule, as one entry for each block, or part of one, that is mined."""

    block: np.ndarray
    destination: np.ndarray
    period: np.ndarray  # from 0
    share: np.ndarray

    @classmethod
    def whole(cls, period: np.ndarray, destination: np.ndarray) -> "Moves":
        """From (blocks,) arrays in which a period below zero means never."""
        block = np.flatnonzero(period >= 0)
        return cls(block, destination[block], period[block], np.ones(len(block)))

    def joined(self, other: "Moves | None") -> "Moves":
        if other is None:
            return self
        return Moves(*map(np.concatenate, zip(astuple(self), astuple(other), strict=True)))


def mixed(
    block: np.ndarray, period: np.ndarray, tonnes: np.ndarray, reclaimed: np.ndarray, plant: int
) -> Moves:
    """What a perfectly mixed pile of these blocks feeds, given the tonnes reclaimed by period.

    A piled block counts as dumped. A share that is reclaimed leaves the dump for the plant.
    """
    left, shares = np.zeros(len(block)), np.zeros((len(reclaimed), len(block)))
    for now, taken in enumerate(reclaimed):
        held = left @ tonnes
        if not 0 <= taken <= held * (1 + _ROUNDING) + 1e-3:
            raise FailedError(f"period {now + 1} reclaims {taken:,.0f} t of {held:,.0f}")
        shares[now] = left * (taken / held if held else 0)
        left += (period == now) - shares[now]
    when, which = np.nonzero(shares)
    fed = Moves(block[which], np.full(len(when), plant), when, shares[when, which])
    return fed.joined(Moves(fed.block, np.zeros_like(when), when, -fed.share))


def npv(mine: Mine, moves: Moves) -> float:
    total = 0.0
    for period, (values, factor) in enumerate(zip(mine.values, mine.discount, strict=True)):
        now = moves.period == period
        total += factor * (values[moves.block[now], moves.destination[now]] @ moves.share[now])
    return float(total)


def faults(
    mine: Mine, moves: Moves, rounding: float = _ROUNDING, fed: Moves | None = None
) -> list[str]:
    blocks, periods = len(mine.values[0]), len(mine.discount)
    if ((moves.period < 0) | (moves.period >= periods)).any():
        return ["a period lies outside the mine's life"]
    found = []
    mined = np.bincount(moves.block, moves.share, blocks)
    if (np.minimum(mined, np.abs(mined - 1)) > rounding).any():
        found.append("a block is mined twice or in part")
    when = np.full(blocks, periods, dtype=np.int16)
    when[moves.block] = moves.period
    if any((when[needed] > when[block]).any() for block, needed in mine.arcs()):
        found.append("a block is mined before one that it needs")
    moves = moves.joined(fed)
    for limit in mine.limits:
        use = limit.use[moves.block, moves.destination] * moves.share
        load = np.bincount(moves.period, use, periods)
        slack = rounding * np.bincount(moves.period, np.abs(use), periods)
        broken = np.flatnonzero((load - slack > limit.high) | (load + slack < limit.low))
        found += [f"{limit.name} is broken in period {period + 1}" for period in broken]
    return found


def confirm(
    mine: Mine,
    moves: Moves,
    claimed: float | None,
    bound: float | None = None,
    fed: Moves | None = None,
) -> float:
    """The NPV of a schedule that keeps every rule and is worth what was claimed.

    `fed` is what a pile gives back, from `mixed`.
    """
    if found := faults(mine, moves, fed=fed):
        raise FailedError("; ".join(found))
    value = npv(mine, moves.joined(fed))
    agree(value, claimed, bound)
    return value


def agree(value: float, claimed: float | None, bound: float | None, error: float = 0.01) -> None:
    """An audited NPV, known to within `error`, must be the one claimed and under the bound."""
    tolerance = _ROUNDING * abs(value) + error
    if claimed is not None and not abs(value - claimed) <= tolerance:
        raise FailedError(f"the NPV is {value:,.2f}, not {claimed:,.2f}")
    if bound is not None and bound < value - tolerance:
        raise FailedError(f"the bound {bound:,.2f} is below the NPV {value:,.2f}")
