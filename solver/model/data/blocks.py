"""The block model as it is scheduled: one block a cell, whatever the rows looked like."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace

import numpy as np

from .grid import Grid
from .labels import Labels
from .scenario import ByBlock, Filter, Scenario

NO_BLOCK = -1
NO_PHASE = 0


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
    labels: Mapping[str, Labels] = field(default_factory=dict)  # the filters' fields, and `class`
    phase: np.ndarray | None = None  # (blocks,) int32, with `phases.field`; air has NO_PHASE
    openings: int = 0  # how many of the last blocks are opening stocks: see `with_opening_stocks`

    def __len__(self) -> int:
        return len(self.cells)

    def by_block(self, setting: ByBlock | None) -> np.ndarray:
        """(blocks,) a by-block setting's values; zero where it was left out."""
        if isinstance(setting, str):
            return self.fields[setting]
        return np.full(len(self), float(setting or 0.0))

    def passes(self, wanted: Filter) -> np.ndarray:
        """(blocks,) bool."""
        passing = np.ones(len(self), dtype=bool)
        for name, values in wanted.items():
            passing &= self.labels[name].among(values)
        return passing

    @property
    def in_ground(self) -> np.ndarray:
        """(blocks,) bool: not an opening stock."""
        return np.arange(len(self)) < len(self) - self.openings


def with_opening_stocks(model: BlockModel, scenario: Scenario) -> BlockModel:
    """The blocks, and after them each stockpile's opening stock as if it were one more.

    It serves to value and count what is fed. A stock is mined and diluted already, and has no cell.
    """
    piles = scenario.stockpiles
    if not any(pile.opening_tonnes for pile in piles):
        return model

    def numbers(name: str) -> list[float]:
        given = (scenario.in_opening_stock(pile, name) for pile in piles)
        return [value if isinstance(value, float) else 0.0 for value in given]

    def labelled(name: str, labels: Labels) -> Labels:
        given = (scenario.in_opening_stock(pile, name) for pile in piles)
        own = [f"{value:.15g}" if isinstance(value, float) else value or "" for value in given]
        names = tuple(dict.fromkeys([*labels.names, *own]))
        return Labels(names, np.append(labels.codes, np.array([*map(names.index, own)], np.int32)))

    no = np.zeros(len(piles), dtype=bool)
    return replace(
        model,
        cells=np.concatenate([model.cells, np.zeros((len(piles), 3), np.int32)]),
        tonnes=np.append(model.tonnes, [pile.opening_tonnes for pile in piles]),
        fields={name: np.append(column, numbers(name)) for name, column in model.fields.items()},
        labels={name: labelled(name, labels) for name, labels in model.labels.items()},
        zones=None,
        phase=None,
        kept_out=np.append(model.kept_out, no),
        filled=np.append(model.filled, no),
        openings=len(piles),
    )
