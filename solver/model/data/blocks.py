"""The block model as it is scheduled: one block a cell, whatever the rows looked like."""

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from .grid import Grid
from .scenario import ByBlock

NO_BLOCK = -1


@dataclass(frozen=True)
class BlockModel:
    """Blocks are sorted from the top bench down, then by j and i, so row order changes nothing."""

    grid: Grid  # of the blocks: after `reblock`
    cells: np.ndarray  # (blocks, 3) int32, from 0
    tonnes: np.ndarray  # (blocks,)
    fields: Mapping[str, np.ndarray]  # (blocks,) float64, by the name as the scenario spells it
    zones: np.ndarray | None  # (blocks,) str objects: the slope's zone field
    kept_out: np.ndarray  # (blocks,) bool: may never be mined
    filled: np.ndarray  # (blocks,) bool: waste made by `fill_density`, which has no row
    row_grid: Grid  # of the rows, or of their parents where they are sub-blocks: before `reblock`
    row_block: np.ndarray  # (rows,) each row's block; NO_BLOCK if off the grid or above the ground
    row_points: np.ndarray  # (rows, 3) each row's centroid in map coordinates
    row_tonnes: np.ndarray  # (rows,) each row's part of its block's tonnes; 0 with NO_BLOCK

    def __len__(self) -> int:
        return len(self.cells)

    def by_block(self, setting: ByBlock | None) -> np.ndarray:
        """(blocks,) a by-block setting's values; zero where it was left out."""
        if isinstance(setting, str):
            return self.fields[setting]
        return np.full(len(self), float(setting or 0.0))
