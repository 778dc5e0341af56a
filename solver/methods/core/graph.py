"""Walks over the precedence graph."""

from weakref import WeakKeyDictionary

import numpy as np

from ...model.data.problem import Precedence
from .compiled import kernel

_REVERSED: WeakKeyDictionary[Precedence, Precedence] = WeakKeyDictionary()


def graph_of(nodes: int, tail: np.ndarray, head: np.ndarray, lag: np.ndarray) -> Precedence:
    """From arcs in any order and direction: each `tail` needs its `head`."""
    order = np.argsort(tail, kind="stable")
    start = np.searchsorted(tail[order], np.arange(nodes + 1)).astype(np.int64)
    return Precedence(start, head[order].astype(np.int32), lag[order].astype(np.uint8))


def subgraph(precedence: Precedence, keep: np.ndarray) -> Precedence:
    """The arcs between the kept blocks, which are numbered anew in their old order."""
    return Precedence(*_subgraph(precedence.start, precedence.needs, precedence.lag, keep))


def reverse(precedence: Precedence) -> Precedence:
    """The same arcs the other way: for each block, the blocks that need it."""
    if precedence not in _REVERSED:
        arcs = _reverse(precedence.start, precedence.needs, precedence.lag)
        _REVERSED[precedence] = Precedence(*arcs)
    return _REVERSED[precedence]


def without_lags(precedence: Precedence) -> Precedence:
    return Precedence(precedence.start, precedence.needs, np.zeros_like(precedence.lag))


def hold_back(precedence: Precedence, period: np.ndarray, never: int) -> np.ndarray:
    """The earliest periods, none before those given, that keep every arc."""
    held = period.astype(np.int32)
    _hold_back(precedence.start, precedence.needs, precedence.lag, held, never)
    return held


def within_classes(precedence: Precedence, kind: np.ndarray) -> Precedence:
    """The arcs between blocks of the same `kind`."""
    return Precedence(*_within_classes(precedence.start, precedence.needs, kind))


def spread(precedence: Precedence, amount: np.ndarray) -> np.ndarray:
    """For each block, the highest `amount` among itself and the blocks that its arcs lead to."""
    return _spread(precedence.start, precedence.needs, amount.astype(np.int32))


def with_cones(precedence: Precedence, tips: np.ndarray) -> np.ndarray:
    """(blocks,) bool: the tips and all that they need. Every arc must lead to a smaller number."""
    return _with_cones(precedence.start, precedence.needs, tips.copy())


def tails(precedence: Precedence) -> np.ndarray:
    """(arcs,) the block at which each arc starts."""
    counts = np.diff(precedence.start)
    return np.repeat(np.arange(len(counts), dtype=np.int32), counts)


@kernel
def _subgraph(
    start: np.ndarray, needs: np.ndarray, lag: np.ndarray, keep: np.ndarray
) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    number = np.empty(len(keep), np.int32)
    kept, most = 0, 0
    for block in range(len(keep)):
        number[block] = kept
        if keep[block]:
            kept += 1
            most += start[block + 1] - start[block]
    new_start = np.zeros(kept + 1, np.int64)
    new_needs, new_lag = np.empty(most, np.int32), np.empty(most, np.uint8)
    arcs = 0
    for block in range(len(keep)):
        if keep[block]:
            for arc in range(start[block], start[block + 1]):
                if keep[needs[arc]]:
                    new_needs[arcs], new_lag[arcs] = number[needs[arc]], lag[arc]
                    arcs += 1
            new_start[number[block] + 1] = arcs
    return new_start, new_needs[:arcs], new_lag[:arcs]


@kernel
def _reverse(
    start: np.ndarray, needs: np.ndarray, lag: np.ndarray
) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    blocks = len(start) - 1
    new_start = np.zeros(blocks + 2, np.int64)
    for needed in needs:
        new_start[needed + 2] += 1
    for block in range(blocks):
        new_start[block + 2] += new_start[block + 1]
    needed_by, new_lag = np.empty(len(needs), np.int32), np.empty(len(needs), np.uint8)
    for block in range(blocks):
        for arc in range(start[block], start[block + 1]):
            at = new_start[needs[arc] + 1]
            needed_by[at], new_lag[at] = block, lag[arc]
            new_start[needs[arc] + 1] += 1
    return new_start[:-1], needed_by, new_lag


@kernel
def _hold_back(
    start: np.ndarray, needs: np.ndarray, lag: np.ndarray, period: np.ndarray, never: int
) -> None:
    """One pass does where every arc leads to a smaller number. Otherwise it repeats until still."""
    again = True
    while again:
        changed = unordered = False
        for block in range(len(period)):
            earliest = period[block]
            for arc in range(start[block], start[block + 1]):
                earliest = max(earliest, period[needs[arc]] + lag[arc])
                unordered |= needs[arc] > block
            changed |= min(earliest, never) != period[block]
            period[block] = min(earliest, never)
        again = changed and unordered


@kernel
def _within_classes(
    start: np.ndarray, needs: np.ndarray, kind: np.ndarray
) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    new_start, new_needs = np.zeros(len(start), np.int64), np.empty(len(needs) + 1, np.int32)
    arcs = 0
    for block in range(len(kind)):
        for arc in range(start[block], start[block + 1]):
            new_needs[arcs] = needs[arc]
            arcs += kind[np.uint32(needs[arc])] == kind[block]
        new_start[block + 1] = arcs
    return new_start, new_needs[:arcs], np.zeros(arcs, np.uint8)


@kernel
def _with_cones(start: np.ndarray, needs: np.ndarray, taken: np.ndarray) -> np.ndarray:
    for block in range(len(taken) - 1, -1, -1):
        if taken[block]:
            for arc in range(start[block], start[block + 1]):
                taken[needs[arc]] = True
    return taken


@kernel
def _spread(start: np.ndarray, needs: np.ndarray, amount: np.ndarray) -> np.ndarray:
    highest = amount.copy()
    for block in range(len(amount)):
        for arc in range(start[block], start[block + 1]):
            highest[block] = max(highest[block], amount[needs[arc]])
    return highest
