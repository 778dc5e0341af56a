"""Annealing moves that also weigh working width, kept up to date square by square.

A square of w × w cells *serves* period t if t is the latest period on it and no cell under it goes
before t. A block is workable when a square that holds it serves its period. The grid is flat and
padded; a square is known by its first cell.
"""

from typing import NamedTuple

import numpy as np

from ..core.compiled import hot, signed, step
from .moves import (
    Arrays,
    Offered,
    State,
    Temperatures,
    best_destination,
    free_way,
    move,
    random_below,
    random_bits,
    switch_some,
    update_multipliers,
)

EMPTY = -1  # the period of a cell without a block, and of a square that serves none


class Floors(NamedTuple):
    cell: np.ndarray  # (blocks,) int64
    square: np.ndarray  # (w * w,) int64: a square's cells, from its first
    beside: np.ndarray  # (4,) int64: a cell's neighbours on its bench
    bench: int  # from a cell to the one above it; 0 for a square that is all of one period
    never: int
    weight: np.ndarray  # (cells,) float32: tonnes, in average blocks
    period: np.ndarray  # (cells,) int16
    latest: np.ndarray  # (cells,) int16: of the periods in each square
    soonest: np.ndarray  # (cells,) int16; `never` for an empty square
    serves: np.ndarray  # (cells,) int16
    served: np.ndarray  # (cells,) int16: how many squares serve each cell's period


@step
def _extremes(floors: Floors, square: int) -> tuple[int, int]:
    soonest, latest = signed(floors.never), signed(EMPTY)
    for offset in floors.square:
        period = floors.period[np.uint64(square + offset)]
        latest = max(latest, period)
        soonest = min(soonest, period if period != EMPTY else floors.never)
    return soonest, latest


@step
def _holds(floors: Floors, square: int, period: int) -> bool:
    for offset in floors.square:  # noqa: SIM110 (numba has no `any` over a generator)
        if floors.period[np.uint64(square + offset)] == period:
            return True
    return False


@step
def _update_square(floors: Floors, square: int) -> float:
    """Work out anew what a square serves. Gives the weight that has become workable."""
    at = np.uint64(square)
    before, latest = floors.serves[at], floors.latest[at]
    repair = (latest < floors.never) & (floors.soonest[np.uint64(square - floors.bench)] >= latest)
    after = latest if repair else EMPTY
    gained = 0.0
    if after != before:
        floors.serves[at] = after
        for offset in floors.square:
            cell = np.uint64(square + offset)
            period, served = floors.period[cell], floors.served[cell]
            now = served + np.int16(period == after) - np.int16(period == before)
            floors.served[cell] = now
            gained += floors.weight[cell] * (np.float32(now > 0) - np.float32(served > 0))
    return gained


@hot
def shift(floors: Floors, cell: int, period: int) -> float:
    """Give a cell another period. Gives the fall in the weight that is mined and not workable."""
    old, weight = floors.period[cell], floors.weight[cell]
    gained = weight * ((old < floors.never) & (floors.served[cell] == 0))
    floors.period[cell], floors.weight[cell] = period, 0  # its own account is settled last
    for offset in floors.square:
        square = cell - offset
        at = np.uint64(square)
        soonest, latest = floors.soonest[at], floors.latest[at]
        if (old in (soonest, latest)) and not _holds(floors, square, old):
            floors.soonest[at], floors.latest[at] = _extremes(floors, square)
        else:
            floors.soonest[at], floors.latest[at] = min(soonest, period), max(latest, period)
        if floors.latest[at] != latest:
            gained += _update_square(floors, square)
        if floors.soonest[at] != soonest:
            gained += _update_square(floors, square + floors.bench)
    served = 0
    for offset in floors.square:
        served += floors.serves[np.uint64(cell - offset)] == period
    floors.served[cell], floors.weight[cell] = served, weight
    return gained - weight * ((period < floors.never) & (served == 0))


@hot
def fill_squares(floors: Floors) -> None:
    """Fill in the squares from the cells' periods."""
    squares = len(floors.period) - floors.square[-1]
    floors.serves[:], floors.served[:] = EMPTY, 0
    for square in range(squares):
        floors.soonest[square], floors.latest[square] = _extremes(floors, square)
    for square in range(floors.bench, squares):
        _update_square(floors, square)


@step
def _like_neighbours(floors: Floors, cell: int, old: int, period: int) -> int:
    """How many more neighbours would share the cell's period."""
    gained = 0
    for offset in floors.beside:
        other = floors.period[np.uint64(cell + offset)]
        gained += signed(other == period) - signed(other == old)
    return gained


@step
def _may_jump(arrays: Arrays, state: State, block: int, period: int) -> bool:
    """Whether the slopes let a block go to a period that is not next to its own."""
    if not state.soonest[block] <= period <= state.latest[block]:
        return False
    if period < state.period[block]:
        for arc in range(arrays.above_start[block], arrays.above_start[block + 1]):
            if state.period[arrays.above[arc]] + arrays.above_lag[arc] > period:
                return False
        return True
    for arc in range(arrays.below_start[block], arrays.below_start[block + 1]):
        if state.period[arrays.below[arc]] < min(
            period + arrays.below_lag[arc], len(arrays.of.discount)
        ):
            return False
    return True


@hot
def sweep(
    floors: Floors,
    reward: float,
    arrays: Arrays,
    state: State,
    temperatures: Temperatures,
    offered: Offered,
    sweeps: int,
) -> None:
    """As moves.sweep, with a `reward` for each workable block and for each like neighbour.

    The second smooths the way to the first, which a cut earns only once it is a full square wide.
    A block may also jump to a neighbour's period, so that two walls can move as one.
    """
    most = reward * (2 + len(floors.square) / 8)  # few moves gain more than this
    for _ in range(sweeps):
        for block in offered.movable:
            way = free_way(state, block)
            if not way:
                continue
            cell, old = floors.cell[block], signed(state.period[block])
            period, other = (
                old + way,
                signed(floors.period[cell + floors.beside[random_below(state, 4)]]),
            )
            if (other - old) * way > 1 and _may_jump(arrays, state, block, other):
                period = other
            destination, gain = best_destination(arrays, state, block, period)
            gain += reward * _like_neighbours(floors, cell, old, period)
            noise = -np.log((random_bits(state) + 1) / 2.0**32)
            gain += noise * temperatures.between[min(old, period)]
            if gain + most < 0:
                continue
            if gain + reward * shift(floors, cell, period) > 0:
                move(arrays, state, block, period, destination)
            else:
                shift(floors, cell, old)
        switch_some(arrays, state, temperatures, offered.marginal)
        update_multipliers(state.rows, temperatures)
