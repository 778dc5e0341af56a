"""The regular grid that the blocks sit on."""

import math
from dataclasses import dataclass

import numpy as np

CORNERS = np.array([(-1, -1, 0), (1, -1, 0), (1, 1, 0), (-1, 1, 0)]) / 2
"""A footprint's corners, anticlockwise, in cells from its middle."""


@dataclass(frozen=True)
class Grid:
    """Cells (i, j, k) count along the grid's own x and y, and upward."""

    origin: tuple[float, float, float]  # map coordinates of the centroid of cell (0, 0, 0)
    size: tuple[float, float, float]  # map units
    rotation: float = 0.0  # degrees anticlockwise from the map's x axis to the grid's

    def centres(self, cells: np.ndarray) -> np.ndarray:
        """Map coordinates (n, 3) of cells (n, 3). Halves give a cell's corners."""
        along, across, up = (np.asarray(cells) * self.size).T
        cos, sin = self._turn()
        turned = np.column_stack([along * cos - across * sin, along * sin + across * cos, up])
        return turned + self.origin

    def cells_at(self, points: np.ndarray) -> np.ndarray:
        """The inverse of `centres`, not rounded."""
        east, north, up = (np.asarray(points) - self.origin).T
        cos, sin = self._turn()
        return np.column_stack([east * cos + north * sin, north * cos - east * sin, up]) / self.size

    def toes(self, levels: np.ndarray) -> np.ndarray:
        """The elevation of the floor of each level k."""
        return self.origin[2] + (np.asarray(levels) - 0.5) * self.size[2]

    def _turn(self) -> tuple[float, float]:
        angle = math.radians(self.rotation)
        return math.cos(angle), math.sin(angle)
