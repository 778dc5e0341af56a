"""Values a schedule again from the files, and finds the rules that it breaks.

It shares no code with the plugin. `Mine` is the problem as a list of rules, read either from a
scenario (mines.py) or from MineLib's files (instances.py).
"""

from collections.abc import Callable, Iterable
from dataclasses import dataclass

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


def npv(mine: Mine, moves: Moves) -> float:
    total = 0.0
    for period, (values, factor) in enumerate(zip(mine.values, mine.discount, strict=True)):
        now = moves.period == period
        total += factor * (values[moves.block[now], moves.destination[now]] @ moves.share[now])
    return float(total)


def faults(mine: Mine, moves: Moves, rounding: float = _ROUNDING) -> list[str]:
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
    for limit in mine.limits:
        use = limit.use[moves.block, moves.destination] * moves.share
        load = np.bincount(moves.period, use, periods)
        slack = rounding * np.bincount(moves.period, np.abs(use), periods)
        broken = np.flatnonzero((load - slack > limit.high) | (load + slack < limit.low))
        found += [f"{limit.name} is broken in period {period + 1}" for period in broken]
    return found


def confirm(mine: Mine, moves: Moves, claimed: float | None, bound: float | None = None) -> float:
    """The NPV of a schedule that keeps every rule and is worth what was claimed."""
    if found := faults(mine, moves):
        raise FailedError("; ".join(found))
    value = npv(mine, moves)
    tolerance = _ROUNDING * abs(value) + 0.01
    if claimed is not None and not abs(value - claimed) <= tolerance:
        raise FailedError(f"the NPV is {value:,.2f}, not {claimed:,.2f}")
    if bound is not None and bound < value - tolerance:
        raise FailedError(f"the bound {bound:,.2f} is below the NPV {value:,.2f}")
    return value
