"""The pit after each period or phase, as triangles for CAD.

Each dug column has a level floor. Steep walls join it to its neighbours, and at the rim to the
ground. No wall is vertical, so a program that allows one elevation a place takes the surface.
"""

from collections.abc import Iterator

import numpy as np

from ...model.common.feedback import Feedback
from ...model.data.grid import Grid
from ...model.data.ground import Ground
from .surfaces import Terrain
from .workings import Workings

_INSET = 0.05  # of a block: how far a wall reaches into the cell on each side of it
_AROUND = np.array([(0, 0), (1, 0), (1, 1), (0, 1)])  # a square's corners, anticlockwise


def pit_meshes(
    workings: Workings, ground: Ground | None, feedback: Feedback
) -> Iterator[tuple[str, np.ndarray]]:
    """The CAD layer and the (n, 3, 3) triangles of each stage by which something is dug."""
    terrain, dug = Terrain.of(workings), workings.cells[workings.mined, :2]
    low, shape = dug.min(axis=0) - 1, tuple(np.ptp(dug, axis=0) + 3)
    cells = np.argwhere(np.ones(shape, bool)) + low
    places = workings.grid.centres(np.pad(cells, ((0, 0), (0, 1))))[:, :2]
    columns, start = terrain.before_mining(places, ground, feedback)
    start = _with_rim(start.reshape(shape))
    for stage, floors in zip(terrain.stages, terrain.floors(feedback), strict=True):
        floor = floors[columns].reshape(shape)
        if (in_pit := ~np.isnan(floor)).any():
            heights = np.nan_to_num(np.where(in_pit, floor, start), nan=np.nanmax(floor))
            name = cad_name(workings.by_phase, stage, terrain.stages[-1])
            yield name, _triangles(heights, in_pit, low, workings.grid)


def cad_name(by_phase: bool, stage: int, last: int) -> str:
    """P03 for a period and PH03 for a phase, which sort in their order."""
    return f"{'PH' if by_phase else 'P'}{stage:0{max(2, len(str(last)))}}"


def _with_rim(ground: np.ndarray) -> np.ndarray:
    """Beyond the model's side, the ground is as high as the highest beside it."""
    padded = np.pad(ground, 1, constant_values=np.nan)
    beside = np.lib.stride_tricks.sliding_window_view(padded, (3, 3))
    return np.where(np.isnan(ground), np.fmax.reduce(beside, axis=(2, 3)), ground)


def _triangles(heights: np.ndarray, in_pit: np.ndarray, low: np.ndarray, grid: Grid) -> np.ndarray:
    """From cells (i, j), of which those on the border are outside the pit.

    Each cell has its own four corners, so the corners make a lattice twice as fine, whose squares
    are floors, walls and the joints between walls. Where the ground is level the corners of
    neighbouring cells meet, and the squares between them vanish.
    """
    z, inside = (each.repeat(2, axis=0).repeat(2, axis=1)[1:-1, 1:-1] for each in (heights, in_pit))
    lattice = np.indices(z.shape)
    steps = (heights[1:] != heights[:-1], heights[:, 1:] != heights[:, :-1])
    uneven = (steps[0][:, 1:] | steps[0][:, :-1], steps[1][1:] | steps[1][:-1])
    inset = np.array(uneven).repeat(2, axis=1).repeat(2, axis=2) * _INSET
    i, j = lattice // 2 + 0.5 + (2 * (lattice % 2) - 1) * inset
    corners = np.stack([i + low[0], j + low[1], z], axis=-1)

    squares = np.argwhere(inside[1:, 1:] | inside[1:, :-1] | inside[:-1, 1:] | inside[:-1, :-1])
    four = corners[tuple((squares[:, None] + _AROUND).transpose(2, 0, 1))]
    triangles = four[:, [(0, 1, 2), (0, 2, 3)]].reshape(-1, 3, 3)
    triangles = triangles[(triangles != np.roll(triangles, 1, axis=1)).any(axis=2).all(axis=1)]
    placed = grid.centres(triangles.reshape(-1, 3)).reshape(-1, 3, 3)
    placed[..., 2] = triangles[..., 2]
    return placed
