"""The ground at the end of each period or phase, as rasters with north up."""

import math
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ...model.build.topography import Relief
from ...model.common.errors import InputError
from ...model.common.feedback import Feedback, stop_if_cancelled
from ...model.common.language import tr
from ...model.data.ground import Ground
from ...model.data.pixels import MOST_PIXELS, Pixels
from .workings import Workings

_PIXELS_A_TURNED_BLOCK = 4  # along its shorter side
_USUAL_PIXELS = 4_000_000  # a turned grid gets fewer pixels a block rather than pass this
_PLACES_AT_ONCE = 250_000


@dataclass(frozen=True)
class Terrain:
    """The columns of blocks, and how deep each is dug. Column -1 stands for none."""

    workings: Workings
    low: np.ndarray  # (2,) the least cell (i, j)
    span: np.ndarray  # (2,) cells
    keys: np.ndarray  # (columns,) rising: each one's place in the box, counted along j first
    column: np.ndarray  # (rows,)

    @classmethod
    def of(cls, workings: Workings) -> "Terrain":
        cells = workings.cells[:, :2].astype(np.int64)
        low, span = cells.min(axis=0), np.ptp(cells, axis=0) + 1
        keys, column = np.unique((cells - low) @ (span[1], 1), return_inverse=True)
        return cls(workings, low, span, keys, column)

    @property
    def stages(self) -> list[int]:
        """The phases, or the periods to the last that mines."""
        workings = self.workings
        return workings.phases if workings.by_phase else list(range(1, workings.life + 1))

    def columns_at(self, cells: np.ndarray) -> np.ndarray:
        """(n,) the column in each of the (n, 2) cells."""
        key = np.where(self._in_box(cells), (cells - self.low) @ (self.span[1], 1), -1)
        nearest = np.minimum(np.searchsorted(self.keys, key), len(self.keys) - 1)
        return np.where(self.keys[nearest] == key, nearest, -1)

    def before_mining(
        self, places: np.ndarray, ground: Ground | None, feedback: Feedback
    ) -> tuple[np.ndarray, np.ndarray]:
        """At (n, 2) map coordinates: the column, and the topography, else the top of the rock."""
        workings = self.workings
        top = np.full(len(self.keys) + 1, np.nan)
        np.fmax.at(top, self.column[workings.rock], workings.tops[workings.rock])
        columns, heights = np.empty(len(places), np.int32), np.empty(len(places))
        surveyed = np.full(len(places), np.nan)
        for first in range(0, len(places), _PLACES_AT_ONCE):
            stop_if_cancelled(feedback)
            part = slice(first, first + _PLACES_AT_ONCE)
            points = np.pad(places[part], ((0, 0), (0, 1)))
            cells = np.rint(workings.grid.cells_at(points)[:, :2]).astype(np.int64)
            columns[part] = self.columns_at(cells)
            heights[part] = top[columns[part]]
            if workings.fill_top is not None:
                heights[part] = np.where(self._in_box(cells), workings.fill_top, np.nan)
            if ground is not None and ground.elevation is not None:
                surveyed[part] = ground.elevation(places[part])
        if np.isfinite(surveyed).any():
            relief = Relief.of(surveyed[columns >= 0], workings.grid, workings.cells)
            surveyed = relief.screened(surveyed, places)
        return columns, np.where(np.isfinite(surveyed), surveyed, heights)

    def floors(self, feedback: Feedback) -> Iterator[np.ndarray]:
        """(columns + 1,) the elevation that each is dug to after each stage; NaN if it is not."""
        floor, stages = np.full(len(self.keys) + 1, np.nan), self.stages
        exposed = self._exposed()
        toes = self.workings.grid.toes(self.workings.cells[:, 2])
        for done, stage in enumerate(stages, 1):
            stop_if_cancelled(feedback)
            rows = np.flatnonzero(exposed == stage)
            np.fmin.at(floor, self.column[rows], toes[rows])
            yield floor
            feedback.progress(done / len(stages))

    def _in_box(self, cells: np.ndarray) -> np.ndarray:
        return ((cells >= self.low) & (cells < self.low + self.span)).all(axis=1)

    def _exposed(self) -> np.ndarray:
        """(rows,) the stage by whose end a row and all the rock above it are out.

        It is the row's own, unless a plan edited by hand mines under standing rock.
        """
        workings = self.workings
        never, stage = self.stages[-1] + 1, workings.stage.astype(np.int64)
        out = np.where(workings.mined, stage, np.where(workings.rock, never, 0))
        order = np.lexsort((-out, -workings.cells[:, 2], self.column))
        # This restarts the running maximum in each column.
        step = self.column[order].astype(np.int64) * (never + 1)
        exposed = np.empty_like(step)
        exposed[order] = np.maximum.accumulate(out[order] + step) - step
        return np.where(workings.mined, exposed, never)


@dataclass(frozen=True)
class Surfaces:
    """Terrain tools ignore a raster's rotation, so a turned grid is sampled on finer pixels."""

    terrain: Terrain
    pixels: Pixels
    columns: np.ndarray  # (pixels,) the column of blocks under each
    start: np.ndarray  # (pixels,) the ground before mining; NaN where it is unknown

    @property
    def names(self) -> list[str]:
        if self.terrain.workings.by_phase:
            return [tr("End of phase {phase}", phase=each) for each in self.terrain.stages]
        return [tr("End of period {period}", period=each) for each in self.terrain.stages]

    def bands(self, feedback: Feedback) -> Iterator[np.ndarray]:
        """The elevations after each stage."""
        for floor in self.terrain.floors(feedback):
            yield np.fmin(self.start, floor[self.columns]).reshape(self.pixels.shape)


def pit_surfaces(workings: Workings, feedback: Feedback, ground: Ground | None = None) -> Surfaces:
    grid, terrain = workings.grid, Terrain.of(workings)
    low, high = terrain.low, terrain.low + terrain.span - 1
    corners = [
        (i, j, 0) for i in (low[0] - 0.5, high[0] + 0.5) for j in (low[1] - 0.5, high[1] + 0.5)
    ]
    outline = grid.centres(np.array(corners))[:, :2]
    (west, south), (east, north) = outline.min(axis=0), outline.max(axis=0)
    width, height = _pixel(grid.size, grid.rotation, (east - west) * (north - south))
    pixels, lines = (
        math.ceil(length - 1e-6) for length in ((east - west) / width, (north - south) / height)
    )
    if pixels * lines > MOST_PIXELS:
        raise InputError(
            tr(
                "The surfaces would have {pixels:,} by {lines:,} pixels, which is too many. Select "
                "the blocks around one pit, and run this on the selection.",
                pixels=pixels,
                lines=lines,
            )
        )
    x, y = np.meshgrid(
        west + (np.arange(pixels) + 0.5) * width, north - (np.arange(lines) + 0.5) * height
    )
    columns, start = terrain.before_mining(
        np.column_stack([x.ravel(), y.ravel()]), ground, feedback
    )
    return Surfaces(
        terrain, Pixels((west, north), (width, height), (lines, pixels)), columns, start
    )


def _pixel(size: tuple[float, float, float], rotation: float, area: float) -> tuple[float, float]:
    if rotation % 90 == 0:
        return (size[0], size[1]) if rotation % 180 == 0 else (size[1], size[0])
    shorter = min(size[:2])
    affordable = int(shorter * math.sqrt(_USUAL_PIXELS / area))
    side = shorter / min(max(affordable, 2), _PIXELS_A_TURNED_BLOCK)
    return side, side
