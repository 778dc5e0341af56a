"""Three measures of whether a fleet could follow a plan in phases."""

from dataclasses import dataclass

import numpy as np

from ...model.data.blocks import BlockModel
from ...model.data.schedule import NEVER

_AIR, _UNKNOWN = -1, -2


@dataclass(frozen=True)
class PhaseMeasures:
    """A cut is a set of blocks of one bench, phase and period that join side by side."""

    width: tuple[int, int]  # of the square, in blocks
    wide_share: float  # per cent of the mined tonnes in a square of their own phase and air
    large_cut_share: float  # per cent of them in cuts of as many blocks as a square, or more
    cuts: np.ndarray  # (periods,)

    @property
    def cuts_a_period(self) -> float:
        """The mean over the periods that mine."""
        return float(self.cuts[self.cuts > 0].mean())


def measure_phases(
    model: BlockModel, period: np.ndarray, phase: np.ndarray, width: tuple[int, int], periods: int
) -> PhaseMeasures | None:
    """None where no rock is mined."""
    mined = np.flatnonzero((period != NEVER) & (model.tonnes > 0))
    if not len(mined):
        return None
    shares = model.tonnes[mined] / model.tonnes[mined].sum() * 100
    cut = _cuts(model.cells[mined], period[mined], phase[mined])
    _, one_of_each, sizes = np.unique(cut, return_index=True, return_counts=True)
    return PhaseMeasures(
        width,
        float(shares[_wide(model, phase, width)[mined]].sum()),
        float(shares[sizes[cut] >= width[0] * width[1]].sum()),
        np.bincount(period[mined][one_of_each], minlength=periods),
    )


def _cuts(cells: np.ndarray, period: np.ndarray, phase: np.ndarray) -> np.ndarray:
    """Each block's cut, numbered from 0."""
    from scipy.sparse import coo_matrix
    from scipy.sparse.csgraph import connected_components

    pairs = []
    for along, across in (0, 1), (1, 0):
        keys = np.stack([cells[:, along], cells[:, across], cells[:, 2], period, phase])
        order = np.lexsort(keys)
        steps = np.diff(keys[:, order], axis=1)
        joined = (steps[0] == 1) & ~steps[1:].any(axis=0)
        pairs.append(np.stack([order[:-1][joined], order[1:][joined]]))
    first, second = np.concatenate(pairs, axis=1)
    sides = coo_matrix((np.ones(len(first)), (first, second)), shape=(len(cells), len(cells)))
    return np.asarray(connected_components(sides, directed=False)[1])


def _wide(model: BlockModel, phase: np.ndarray, width: tuple[int, int]) -> np.ndarray:
    """(blocks,) bool. Air is a block that weighs nothing, or a cell above a column's rock."""
    from scipy.ndimage import binary_opening

    wide = np.zeros(len(model), dtype=bool)
    shape = model.cells[:, :2].max(axis=0) + 1
    if (width > shape).any():
        return wide
    empty = np.full(shape, _UNKNOWN, np.int32)  # what a cell without a block is, going down
    empty[model.cells[:, 0], model.cells[:, 1]] = _AIR
    for blocks in np.split(np.arange(len(model)), np.flatnonzero(np.diff(model.cells[:, 2])) + 1):
        i, j, _ = model.cells[blocks].T
        rock, bench = model.tonnes[blocks] > 0, empty.copy()
        bench[i, j] = np.where(rock, phase[blocks], _AIR)
        empty[i[rock], j[rock]] = _UNKNOWN
        for number in np.unique(bench[bench > 0]):
            in_square = binary_opening((bench == number) | (bench == _AIR), np.ones(width))
            wide[blocks] |= in_square[i, j] & (bench[i, j] == number)
    return wide
