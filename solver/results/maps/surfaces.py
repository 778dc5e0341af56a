"""The ground at the end of each period, as rasters with north up."""

import math
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ...model.common.errors import InputError
from ...model.common.feedback import Feedback, stop_if_cancelled
from ...model.common.language import tr
from ...model.data.ground import Ground
from .workings import Workings

_PIXELS_A_TURNED_BLOCK = 4  # along its shorter side
_USUAL_PIXELS = 4_000_000  # a turned grid gets fewer pixels a block rather than pass this
_MOST_PIXELS = 100_000_000


@dataclass(frozen=True)
class Surfaces:
    """Terrain tools ignore a raster's rotation, so a turned grid is sampled on finer pixels."""

    corner: tuple[float, float]  # map coordinates of the north-west corner
    pixel: tuple[float, float]  # width and height in map units
    column_at: np.ndarray  # (lines, pixels) the column of blocks under each pixel; -1 for none
    start: np.ndarray  # (lines, pixels) the ground before mining; NaN where it is unknown
    workings: Workings
    column: np.ndarray  # (rows,) each row's column of blocks

    def by_period(self, feedback: Feedback) -> Iterator[np.ndarray]:
        """(lines, pixels) elevations at the end of each period, to the last that mines."""
        floor = np.full(self.column.max() + 2, np.nan)  # the spare last entry serves column -1
        exposed = self._exposed()
        toes = self.workings.grid.toes(self.workings.cells[:, 2])
        for period in range(1, self.workings.life + 1):
            stop_if_cancelled(feedback)
            rows = np.flatnonzero(exposed == period)
            np.fmin.at(floor, self.column[rows], toes[rows])
            yield np.fmin(self.start, floor[self.column_at])
            feedback.progress(period / self.workings.life)

    def _exposed(self) -> np.ndarray:
        """(rows,) the period by whose end a row and all the rock above it are out.

        It is the row's own period, unless a plan edited by hand mines under standing rock.
        """
        workings = self.workings
        never = workings.life + 1
        out = np.where(workings.mined, workings.period, np.where(workings.rock, never, 0))
        order = np.lexsort((-out, -workings.cells[:, 2], self.column))
        step = self.column[order] * (never + 1)  # restarts the running maximum in each column
        exposed = np.empty_like(step)
        exposed[order] = np.maximum.accumulate(out[order] + step) - step
        return np.where(workings.mined, exposed, never)


def pit_surfaces(workings: Workings, feedback: Feedback, ground: Ground | None = None) -> Surfaces:
    """Before mining, the ground is the topography where there is one, else the top of the rock."""
    grid = workings.grid
    low, high = workings.cells[:, :2].min(axis=0), workings.cells[:, :2].max(axis=0)
    span = high - low + 1
    corners = [
        (i, j, 0) for i in (low[0] - 0.5, high[0] + 0.5) for j in (low[1] - 0.5, high[1] + 0.5)
    ]
    outline = grid.centres(np.array(corners))[:, :2]
    (west, south), (east, north) = outline.min(axis=0), outline.max(axis=0)
    width, height = _pixel(grid.size, grid.rotation, (east - west) * (north - south))
    pixels, lines = (
        math.ceil(length - 1e-6) for length in ((east - west) / width, (north - south) / height)
    )
    if pixels * lines > _MOST_PIXELS:
        raise InputError(
            tr(
                "The surfaces would have {pixels:,} by {lines:,} pixels, which is too many. Select "
                "the blocks around one pit, and run this on the selection.",
                pixels=pixels,
                lines=lines,
            )
        )

    keys, column = np.unique(
        (workings.cells[:, :2] - low).astype(np.int64) @ (span[1], 1), return_inverse=True
    )
    top = np.full(len(keys) + 1, np.nan)
    np.fmax.at(top, column[workings.rock], workings.tops[workings.rock])

    column_at = np.empty((lines, pixels), np.int32)
    start = np.empty((lines, pixels))
    at_once = max(1, 250_000 // pixels)
    for first in range(0, lines, at_once):
        stop_if_cancelled(feedback)
        part = slice(first, first + at_once)
        x, y = np.meshgrid(
            west + (np.arange(pixels) + 0.5) * width,
            north - (np.arange(lines)[part] + 0.5) * height,
        )
        points = np.column_stack([x.ravel(), y.ravel(), np.zeros(x.size)])
        cells = np.rint(grid.cells_at(points)[:, :2]).astype(np.int64) - low
        key = np.where(((cells >= 0) & (cells < span)).all(axis=1), cells @ (span[1], 1), -1)
        nearest = np.minimum(np.searchsorted(keys, key), len(keys) - 1)
        column_at[part] = np.where(keys[nearest] == key, nearest, -1).reshape(x.shape)
        start[part] = top[column_at[part]]
        if workings.fill_top is not None:
            start[part] = np.where(key >= 0, workings.fill_top, np.nan).reshape(x.shape)
        if ground is not None and ground.elevation is not None:
            surveyed = np.reshape(ground.elevation(points[:, :2]), x.shape)
            start[part] = np.where(np.isfinite(surveyed), surveyed, start[part])
    return Surfaces((west, north), (width, height), column_at, start, workings, column)


def _pixel(size: tuple[float, float, float], rotation: float, area: float) -> tuple[float, float]:
    if rotation % 90 == 0:
        return (size[0], size[1]) if rotation % 180 == 0 else (size[1], size[0])
    shorter = min(size[:2])
    affordable = int(shorter * math.sqrt(_USUAL_PIXELS / area))
    side = shorter / min(max(affordable, 2), _PIXELS_A_TURNED_BLOCK)
    return side, side
