"""Each block's whole cone, straight from the definition of a slope.

The search has its own cones in model/slopes. These are held against them, so share no code.
"""

import math
from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from ...model.common.size_limits import check_cone
from ...model.data.blocks import BlockModel
from ...model.data.scenario import Slope, Wall

Cones = list[tuple[np.ndarray, np.ndarray]]  # (blocks, the (m, 3) cells above each, as offsets)

_ON_THE_WALL = 1e-9  # a centroid this near the cone's surface, as a share of its height, is inside
_PATTERNS = {
    "1:5": [(0, 0, 1), (-1, 0, 1), (1, 0, 1), (0, -1, 1), (0, 1, 1)],
    "1:9": [(i, j, 1) for i in (-1, 0, 1) for j in (-1, 0, 1)],
}


def whole_cones(model: BlockModel, slope: Slope) -> Cones:
    cones: Cones = []
    unzoned = np.ones(len(model), dtype=bool)
    for name, wall in slope.zones.items():
        blocks = np.flatnonzero(model.zones == name)
        unzoned[blocks] = False
        cones += _cones_of(model, blocks, wall, slope.benches)
    blocks = np.flatnonzero(unzoned)
    if slope.pattern is not None:
        return [*cones, (blocks, np.array(_PATTERNS[slope.pattern], np.int64))]
    return [*cones, *_cones_of(model, blocks, Wall(slope.angle, slope.by_azimuth), slope.benches)]


def _cones_of(
    model: BlockModel, blocks: np.ndarray, wall: Wall, benches: int
) -> Iterator[tuple[np.ndarray, np.ndarray]]:
    """A cell is in the cone if it is seen at the wall's angle or a steeper one."""
    if not len(blocks):
        return
    if wall.by_azimuth:
        bearings, angles = np.array(wall.by_azimuth).T
        offsets, bearing, gradient = _cells_above(model, angles.min(), benches)
        needed = np.tan(np.radians(np.interp(bearing, bearings, angles, period=360)))
        yield blocks, offsets[gradient >= needed]
        return
    angles = model.by_block(wall.angle)[blocks]
    offsets, _, gradient = _cells_above(model, angles.min(), benches)
    flattest_first = np.argsort(gradient)
    outside = np.searchsorted(gradient[flattest_first], np.tan(np.radians(angles)))
    alike = np.argsort(outside, kind="stable")
    for group in np.split(alike, np.flatnonzero(np.diff(outside[alike])) + 1):
        yield blocks[group], offsets[flattest_first[outside[group[0]] :]]


def _cells_above(
    model: BlockModel, flattest: float, benches: int
) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """The offsets that a wall this flat could hold, and the bearing and rise over run of each."""
    grid, span = replace(model.grid, origin=(0.0, 0.0, 0.0)), model.cells.max(axis=0).tolist()
    least = math.tan(math.radians(flattest))
    found = [(np.empty((0, 3), np.int64), np.empty(0), np.empty(0))]
    for level in range(1, min(benches, span[2]) + 1):
        run = level * grid.size[2] / least
        far_i, far_j = (int(min(run / grid.size[axis] + 1, span[axis])) for axis in (0, 1))
        check_cone(far_i * far_j)
        offsets = np.mgrid[-far_i : far_i + 1, -far_j : far_j + 1, level : level + 1]
        offsets = offsets.reshape(3, -1).T.astype(np.int64)
        east, north, up = grid.centres(offsets).T
        with np.errstate(divide="ignore"):
            gradient = up * (1 + _ON_THE_WALL) / np.hypot(east, north)
        near = gradient >= least
        found.append((offsets[near], np.degrees(np.arctan2(east, north))[near], gradient[near]))
        check_cone(sum(len(each[0]) for each in found))
    offsets, bearing, gradient = (np.concatenate(parts) for parts in zip(*found, strict=True))
    return offsets, bearing, gradient
