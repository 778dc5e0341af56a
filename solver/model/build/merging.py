"""From rows to blocks: sub-blocks join their parent, and `reblock` joins cells."""

from dataclasses import dataclass

import numpy as np

from ..common.errors import InputError
from ..common.language import tr
from ..data.labels import Labels
from ..data.table import Table
from ..detection.locating import Location
from ..detection.strays import name_rows
from .fields import RowFields


def cell_keys(cells: np.ndarray, shape: np.ndarray) -> np.ndarray:
    """One number for each cell of a box, rising in the blocks' order: from the top bench down."""
    i, j, k = cells.astype(np.int64).T
    return ((shape[2] - 1 - k) * shape[1] + j) * shape[0] + i


@dataclass(frozen=True)
class Members:
    """The rows of each block. Their order is by place, so that sums ignore the rows' order."""

    rows: np.ndarray  # (members,) block by block
    first: np.ndarray  # (blocks,) where each block's rows start
    block: np.ndarray  # (members,)

    @classmethod
    def group(cls, rows: np.ndarray, cells: np.ndarray, points: np.ndarray) -> "Members":
        """Group some `rows`, given the cells and points of all."""
        keys = cell_keys(cells[rows], cells[rows].max(axis=0).astype(np.int64) + 1)
        order = np.argsort(keys, kind="stable")
        starts = np.diff(keys[order], prepend=-1) > 0
        if not starts.all():
            order = np.lexsort((*points[rows].T, keys))
        return cls(rows[order], np.flatnonzero(starts), np.cumsum(starts) - 1)

    def total(self, column: np.ndarray) -> np.ndarray:
        return np.add.reduceat(column[self.rows], self.first)

    def mean(self, column: np.ndarray, weights: np.ndarray) -> np.ndarray:
        """A block without weight takes its first row's value, as does one of a single row."""
        base = column[self.rows[self.first]]
        if len(self.first) == len(self.rows):
            return base
        above = (column[self.rows] - base[self.block]) * weights[self.rows]
        weight = self.total(weights)
        return base + np.add.reduceat(above, self.first) / np.where(weight > 0, weight, 1)

    def commonest(self, codes: np.ndarray, weights: np.ndarray) -> np.ndarray:
        """The whole number from 0 with the most weight in each block; the lowest in a tie."""
        if len(self.first) == len(self.rows):
            return codes[self.rows]
        count = int(codes.max()) + 1
        keys = self.block.astype(np.int64) * count + codes[self.rows]
        pairs, pair = np.unique(keys, return_inverse=True)
        block, code = np.divmod(pairs, count)
        order = np.lexsort((-np.bincount(pair, weights[self.rows]), block))
        return code[order][np.diff(block[order], prepend=-1) > 0].astype(codes.dtype)

    def labels(self, labels: Labels, weights: np.ndarray) -> Labels:
        return Labels(labels.names, self.commonest(labels.codes, weights))


def merge_fields(
    members: Members, fields: RowFields, tonnes: np.ndarray, share: np.ndarray
) -> dict[str, np.ndarray]:
    """Each block's fields, from its rows' `tonnes` and each row's `share` that is in the ground."""
    merged = {}
    for name, column in fields.numbers.items():
        if name in fields.totals:
            merged[name] = members.total(column * share)
        elif name in fields.angles:
            merged[name] = np.minimum.reduceat(column[members.rows], members.first)
        elif name in fields.recoveries:  # by metal, so that the block recovers what its rows do
            merged[name] = members.mean(column, tonnes * fields.numbers[fields.recoveries[name]])
        else:
            merged[name] = members.mean(column, tonnes)
    return merged


def refuse_overlaps(table: Table, location: Location, cells: Members, volume: np.ndarray) -> None:
    """`cells` groups the rows by the cell of their own grid; `volume` is each row's, in cells."""
    if len(cells.first) == len(cells.rows):
        return
    twins = np.diff(cells.block) == 0
    if location.sub_sizes is not None:
        # Neighbours in the order by place; the volumes below catch what lies deeper.
        apart = np.abs(np.diff(location.grid.cells_at(location.points[cells.rows]), axis=0))
        own = location.sub_sizes[cells.rows] / location.grid.size
        apart[:, :2] += 2 * location.rounding / np.array(location.grid.size[:2])
        twins &= (apart < 0.45 * (own[1:] + own[:-1])).all(axis=1)
    if twins.any():
        at = int(twins.argmax())
        raise InputError(
            tr(
                "{source}: two blocks are in one cell: {rows}. Rows that repeat a place: "
                "{count:,}. If they are sub-blocks, name their size fields as sub_size under "
                "[blocks]; if they are on different benches, check z and size; if they are parts "
                "of one block, such as its ore and its waste, add them up into one row. Remove "
                "only true duplicates.",
                source=table.source,
                rows=name_rows(table, np.sort(cells.rows[at : at + 2]), location.points),
                count=int(twins.sum()),
            )
        )
    filled = cells.total(volume)
    if (overfull := filled > 1.02).any():
        parent = int(overfull.argmax())
        raise InputError(
            tr(
                "{source}: sub-blocks overlap, and fill {filled:.0%} of one cell: {rows}. Remove "
                "any parent that is listed beside its sub-blocks, and check sub_size under "
                "[blocks].",
                source=table.source,
                filled=filled[parent],
                rows=name_rows(table, np.sort(cells.rows[cells.block == parent]), location.points),
            )
        )
