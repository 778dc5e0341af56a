"""The shape of one cone, and the wall angle that whole blocks make of it."""

import math

import numpy as np

from ..common.size_limits import check_cone
from ..data.grid import Grid
from ..data.scenario import ByAzimuth

TOUCH = 1 + 1e-9  # a centroid on the cone's surface is inside it
BEARINGS = np.arange(0.0, 360.0, 2.5)

Extent = tuple[int, int, int]  # the farthest that one block can be from another, in cells


def pattern_offsets(pattern: str) -> np.ndarray:
    reach = {"1:5": 1, "1:9": 2}[pattern]
    steps = (-1, 0, 1)
    return np.array([(i, j, 1) for j in steps for i in steps if abs(i) + abs(j) <= reach])


def angles_at(wall: ByAzimuth, bearings: np.ndarray) -> np.ndarray:
    known, angles = zip(*wall, strict=True)
    return np.interp(bearings, known, angles, period=360)


def cone_offsets(wall: ByAzimuth, grid: Grid, benches: int, extent: Extent) -> np.ndarray:
    """(m, 3) every cell of the cone, relative to its block, that lies within `extent`."""
    benches = min(benches, extent[2])
    i, j, first = _first_levels(wall, grid, benches, extent)
    check_cone(float((benches + 1 - first).sum()))
    return np.concatenate(
        [
            np.column_stack([i, j, np.full(len(i), level)])[first <= level]
            for level in range(1, benches + 1)
        ]
    )


def built_angles(wall: ByAzimuth, grid: Grid, benches: int, extent: Extent) -> np.ndarray:
    """The overall angle of a high wall at each of BEARINGS.

    Cones stack, so a wall can follow any mix of their steps: its run for each unit of rise is the
    edge of the convex hull of the steps' runs.
    """
    from scipy.spatial import ConvexHull

    i, j, first = _first_levels(wall, grid, benches, extent)
    runs = np.column_stack([i * grid.size[0], j * grid.size[1]]) / (first * grid.size[2])[:, None]
    speck = 1e-6 * np.array([(1, 0), (0, 1), (-1, 0), (0, -1)])  # a hull needs an area
    edges = ConvexHull(np.concatenate([runs, speck])).equations
    turned = np.radians(BEARINGS + grid.rotation)
    approach = edges[:, :2] @ np.array([np.sin(turned), np.cos(turned)])
    return np.degrees(np.arctan((approach / -edges[:, 2:]).max(axis=0)))


def reach(wall: ByAzimuth, grid: Grid, benches: int) -> tuple[float, float]:
    """How many cells the cone can spread along i and j."""
    run = benches * grid.size[2] * TOUCH / math.tan(math.radians(min(a for _, a in wall)))
    return run / grid.size[0], run / grid.size[1]


def _first_levels(
    wall: ByAzimuth, grid: Grid, benches: int, extent: Extent
) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """The columns (i, j) that the cone meets, and the lowest level at which it meets each."""
    far_i, far_j = (
        int(min(pair)) for pair in zip(reach(wall, grid, benches), extent, strict=False)
    )
    check_cone((2 * far_i + 1) * (2 * far_j + 1) / 4)
    j, i = (steps.ravel() for steps in np.mgrid[-far_j : far_j + 1, -far_i : far_i + 1])
    along, across = i * grid.size[0], j * grid.size[1]
    # The grid's y axis is `rotation` anticlockwise of north, and bearings run clockwise.
    bearings = np.degrees(np.arctan2(along, across)) - grid.rotation
    rise = np.hypot(along, across) * np.tan(np.radians(angles_at(wall, bearings)))
    first = np.maximum(np.ceil(rise / (grid.size[2] * TOUCH)), 1)
    inside = first <= benches
    return i[inside], j[inside], first[inside].astype(np.int64)
