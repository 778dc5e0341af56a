"""What lies on the model: the surface, and land that may not be mined."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from ..common.errors import present
from ..common.feedback import Feedback, stop_if_cancelled
from .grid import CORNERS, Grid

_SPOTS = np.array([(i, j) for i in (-1, 0, 1) for j in (-1, 0, 1)]) / 3
_COLUMNS_AT_ONCE = 20_000
_SLIVER = 1e-6  # of a block: less than this is rounding, not rock
_TOUCHING = 1e-3  # of a block's half-width: an overlap this thin is a shared edge, rounded
_LOWEST, _HIGHEST = -9998.0, 30_000.0  # beyond any ground on Earth, in metres or feet


@dataclass(frozen=True)
class Ground:
    """Both functions take map coordinates in the model's CRS."""

    elevation: Callable[[np.ndarray], np.ndarray] | None = None  # (n, 2) -> (n,); NaN = unknown
    keep_out: Callable[[np.ndarray], np.ndarray] | None = None  # corners (n, 4, 2) -> (n,) bool

    def surface(
        self, grid: Grid, middles: np.ndarray, sides: np.ndarray, feedback: Feedback
    ) -> np.ndarray:
        """(n, 9) elevations spread over footprints, whose middles and sides (n, 2) are in cells."""
        heights = np.empty((len(middles), len(_SPOTS)))
        for first in range(0, len(middles), _COLUMNS_AT_ONCE):
            stop_if_cancelled(feedback)
            part = slice(first, first + _COLUMNS_AT_ONCE)
            spots = (middles[part, None] + sides[part, None] * _SPOTS).reshape(-1, 2)
            points = grid.centres(np.column_stack([spots, np.zeros(len(spots))]))
            heights[part] = np.reshape(present(self.elevation)(points[:, :2]), (-1, len(_SPOTS)))
        heights[~np.isfinite(heights)] = np.nan
        return heights

    def kept_out(self, grid: Grid, cells: np.ndarray, feedback: Feedback) -> np.ndarray:
        """(blocks,) bool: the footprint overlaps forbidden land. A shared edge is no overlap."""
        if self.keep_out is None:
            return np.zeros(len(cells), dtype=bool)
        keys = cells[:, 0].astype(np.int64) << 32 | cells[:, 1]
        _, one, column = np.unique(keys, return_index=True, return_inverse=True)
        barred = np.empty(len(one), dtype=bool)
        for first in range(0, len(one), _COLUMNS_AT_ONCE):
            stop_if_cancelled(feedback)
            part = slice(first, first + _COLUMNS_AT_ONCE)
            corners = cells[one[part], None] + CORNERS * (1 - _TOUCHING)
            points = grid.centres(corners.reshape(-1, 3))
            barred[part] = self.keep_out(points[:, :2].reshape(-1, 4, 2))
        return barred[column]


def is_no_data(heights: np.ndarray) -> np.ndarray:
    """Whether each is a code for no data, such as -9999, which files often do not declare."""
    return (heights < _LOWEST) | (heights > _HIGHEST)


def rock_share(
    surface: np.ndarray, column: np.ndarray, toes: np.ndarray, heights: np.ndarray | float
) -> np.ndarray:
    """(blocks,) how much of each block is under its column's surface. Unknown ground is rock."""
    share = np.zeros(len(toes))
    for spot in np.where(np.isnan(surface), np.inf, surface).T:
        share += np.clip((spot[column] - toes) / heights, 0, 1)
    share /= surface.shape[1]
    share[share < _SLIVER] = 0
    share[share > 1 - _SLIVER] = 1
    return share
