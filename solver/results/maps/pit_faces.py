"""The ground and the pit in it as the faces of their blocks, for a 3D view."""

from dataclasses import dataclass

import numpy as np

from .tallies import Tally, View

GROUND = 0  # the stage of a face that mining has not laid bare


@dataclass(frozen=True)
class Faces:
    corners: np.ndarray  # (faces, 4, 3) map coordinates, anticlockwise as seen from the air
    stage: np.ndarray  # (faces,) the period or phase that laid each bare, or GROUND


def pit_faces(tally: Tally, view: View, by_phase: bool) -> Faces:
    """At the end of the view's period, with the phases up to the view's taken out.

    Each column shows the floor of its lowest block that is out, so a tunnel would look open.
    """
    period = tally.periods[0]
    stage = tally.phase if by_phase else period
    out = stage > 0
    if view.period is not None:
        out &= (period > 0) & (period <= view.period)
    if view.phase is not None:
        out &= (tally.phase > 0) & (tally.phase <= view.phase)
    solid = tally.weights > 0
    cells, stage = tally.cells[solid], np.where(out, stage, GROUND)[solid]
    if not len(cells):
        return Faces(np.empty((0, 4, 3)), np.empty(0, np.int64))
    low = cells.min(axis=0) - (1, 1, 0)  # a border of empty columns lies around the model
    cells = cells - low
    shape = tuple(cells.max(axis=0) + 2)
    dug, columns = stage > 0, tuple(cells[:, :2].T)

    top = np.full(shape[:2], -1, np.int64)  # levels, at the cells' floors; -1 where there is none
    np.maximum.at(top, columns, cells[:, 2] + 1)
    height = top.copy()
    np.minimum.at(height, tuple(cells[dug, :2].T), cells[dug, 2])
    stage_at = _Stages(cells[dug], stage[dug], shape)

    found = [_floors(height, stage_at), *(_walls(height, top, stage_at, side) for side in _SIDES)]
    corners, stages = (np.concatenate(each) for each in zip(*found, strict=True))
    placed = tally.grid.centres(corners.reshape(-1, 3) + low - 0.5)
    return Faces(placed.reshape(-1, 4, 3), stages)


class _Stages:
    """The stage that takes each cell out."""

    def __init__(self, cells: np.ndarray, stage: np.ndarray, shape: tuple[int, ...]) -> None:
        self._shape = shape
        keys, first = np.unique(np.ravel_multi_index(tuple(cells.T), shape), return_index=True)
        self._keys, self._stage = (
            np.append(keys, np.iinfo(np.int64).max),
            np.append(stage[first], 0),
        )

    def __call__(self, i: np.ndarray, j: np.ndarray, k: np.ndarray) -> np.ndarray:
        keys = np.ravel_multi_index((i, j, k), self._shape, mode="clip")
        at = np.searchsorted(self._keys, keys)
        return np.where(self._keys[at] == keys, self._stage[at], GROUND)


# Towards the higher neighbour, and the ends of the edge between them, from the cell's low corner.
_SIDES = (
    ((1, 0), (1, 1), (1, 0)),
    ((-1, 0), (0, 0), (0, 1)),
    ((0, 1), (0, 1), (1, 1)),
    ((0, -1), (1, 0), (0, 0)),
)


def _runs(*alike: np.ndarray, along: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The first and last of each run of entries that are alike and follow one another."""
    order = np.lexsort((along, *alike))
    joined = np.diff(along[order]) == 1
    for values in alike:
        joined &= np.diff(values[order]) == 0
    return order[np.append(True, ~joined)[: len(order)]], order[
        np.append(~joined, True)[: len(order)]
    ]


def _floors(height: np.ndarray, stage_at: _Stages) -> tuple[np.ndarray, np.ndarray]:
    i, j = np.nonzero(height >= 0)
    k = height[i, j]
    stage = stage_at(i, j, k)
    first, last = _runs(j, k, stage, along=i)
    west, east, south, level = i[first], i[last] + 1, j[first], k[first]
    ring = ((west, south), (east, south), (east, south + 1), (west, south + 1))
    return np.stack([np.column_stack([*at, level]) for at in ring], axis=1), stage[first]


def _walls(
    height: np.ndarray, top: np.ndarray, stage_at: _Stages, side: tuple[tuple[int, int], ...]
) -> tuple[np.ndarray, np.ndarray]:
    """A wall belongs to the stage that took out the block in front of it."""
    step, left, right = side
    beside = np.roll(height, (-step[0], -step[1]), axis=(0, 1))
    i, j = np.nonzero((height >= 0) & (beside > height))
    rise = beside[i, j] - height[i, j]
    up = np.arange(rise.sum(), dtype=np.int64) - np.repeat(rise.cumsum() - rise, rise)
    i, j = np.repeat(i, rise), np.repeat(j, rise)
    k = height[i, j] + up
    stage = np.where(k < top[i, j], stage_at(i, j, k), GROUND)
    first, last = _runs(i, j, stage, along=k)
    i, j, toe, crest = i[first], j[first], k[first], k[last] + 1
    ring = ((left, toe), (right, toe), (right, crest), (left, crest))
    corners = [np.column_stack([i + end[0], j + end[1], level]) for end, level in ring]
    return np.stack(corners, axis=1), stage[first]
