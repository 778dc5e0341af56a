"""Coarser copies of an instance, in space or in time, for a first idea of the duals."""

from dataclasses import replace

import numpy as np
from scipy.ndimage import maximum_filter

from ...model.common.errors import present
from ...model.data.problem import Precedence
from ..core import tuning
from ..core.compiled import kernel
from ..core.graph import hold_back, without_lags
from ..core.instance import Instance, Window


def has_coarse_copy(instance: Instance) -> bool:
    """Whether the first duals come from one. A node that is no block has no cell."""
    return instance.blocks > tuning.COARSE_FROM_BLOCKS and instance.cells is not None


def coarsen(instance: Instance) -> tuple[Instance, np.ndarray]:
    """The copy, and (blocks,) each block's number in it. It bounds nothing: its slopes are rough.

    A cone looks the same at twice the size, so a merged block takes the arcs of its lowest block,
    as steps on the coarse grid.
    """
    own_cells = present(instance.cells).astype(np.int64)
    halved = (own_cells - own_cells.min(axis=0)) // 2
    side = 3 * (halved.max() + 1)  # room for a step of any length in any direction
    strides = np.array([1, side, -side * side])  # the top comes first
    codes, parent = np.unique((halved * strides).sum(axis=1), return_inverse=True)
    lowest = np.zeros(len(codes), np.int64)
    lowest[parent] = np.arange(instance.blocks)

    graph = instance.precedence
    counts = np.diff(graph.start)[lowest]
    own = np.repeat(np.arange(len(codes)), counts)
    arc = np.arange(len(own)) + np.repeat(graph.start[lowest] - np.cumsum(counts) + counts, counts)
    code = (own_cells * strides).sum(axis=1)
    wanted = codes[own] + code[graph.needs[arc]] - code[lowest[own]]
    needed = np.searchsorted(codes, wanted).clip(max=len(codes) - 1)
    found = (codes[needed] == wanted) & (needed < own)
    start = np.concatenate([[0], np.cumsum(np.bincount(own[found], minlength=len(codes)))])
    needs = needed[found].astype(np.int32)
    walls = Precedence(start, needs, np.zeros(len(needs), np.uint8))
    earliest = np.rint(np.bincount(parent, instance.earliest) / np.bincount(parent))

    coarse = replace(
        instance.merged(parent, len(codes)),
        source=lowest,
        precedence=walls,
        earliest=hold_back(walls, earliest, instance.periods),
        cells=halved[lowest],
    )
    return coarse, parent


def held_back(instance: Instance, period: np.ndarray) -> np.ndarray:
    """(blocks,) the periods of a copy's schedule, put off until they keep the instance's arcs."""
    return hold_back(instance.precedence, np.maximum(period, instance.earliest), instance.periods)


def around(instance: Instance, window: Window) -> Window:
    """The window widened by the periods of the blocks up to two or three cells away."""
    cells = present(instance.cells)
    at = tuple(((cells - cells.min(axis=0)) // 2).T)
    shape, edges = [int(axis.max()) + 1 for axis in at], []
    place = np.ravel_multi_index(at, shape)
    for sign, period in zip((-1, 1), window, strict=True):
        grid = np.full(shape, -instance.periods, np.int16)
        _highest_in_place(place, sign * period.astype(np.int16), grid.ravel())
        edges.append(sign * maximum_filter(grid, 3).ravel()[place].astype(np.int32))
    return edges[0], edges[1]


@kernel
def _highest_in_place(place: np.ndarray, amount: np.ndarray, most: np.ndarray) -> None:
    for at in range(len(place)):
        most[place[at]] = max(most[place[at]], amount[at])


def merge_periods(instance: Instance, length: int) -> Instance:
    """A copy whose periods are each so many of the instance's, without lags or piles.

    Each has the rows of its first period, with the limits of all of them summed.
    """
    merged = np.arange(instance.periods) // length
    row = instance.row[::length]
    own = np.bincount(instance.row.ravel(), minlength=len(instance.lower))[instance.row] == 1
    lower, upper = instance.lower.copy(), instance.upper.copy()
    for limits, whole, none in ((lower, instance.lower, -np.inf), (upper, instance.upper, np.inf)):
        limits[instance.row[own]], limits[row[own[::length]]] = none, 0
        # A period without a minimum adds nothing to the others'.
        amounts = whole[instance.row]
        counted = own & ~((amounts == -np.inf) & ~instance.given_back)
        np.add.at(limits, row[merged][counted], amounts[counted])
    return replace(
        instance,
        price_set=instance.price_set[::length],
        discount=np.bincount(merged, instance.discount) / np.bincount(merged),
        row=row,
        lower=lower,
        upper=upper,
        precedence=without_lags(instance.precedence),
        earliest=(instance.earliest + (instance.earliest == instance.periods) * (length - 1))
        // length,
        stock=None,
        left_out=None,
    )
