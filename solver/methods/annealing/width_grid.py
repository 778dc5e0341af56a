"""An instance's blocks on the padded grid that floors.py works on."""

import copy
from functools import partial

import numpy as np

from ...model.data.problem import WorkingWidth
from ..core.instance import Instance
from . import floors as kernels
from .annealer import Moves
from .floors import EMPTY, Floors


class WidthGrid:
    """One annealing's view of the working width. Blocks outside the instance stay in the ground."""

    def __init__(self, instance: Instance, working: WorkingWidth, phases: bool = False) -> None:
        """With `phases` in place of periods, a square holds only one of them and air."""
        # A square wider than the model covers no other blocks than one just as wide.
        along, across = np.minimum(working.width, np.ptp(working.cells, axis=0)[:2] + 1)
        own = working.cells[instance.source]
        margin = np.array([along, across, 1])
        cells = working.cells - own.min(axis=0) + margin
        shape = own.max(axis=0) - own.min(axis=0) + 2 * margin + [1, 1, 2]
        strides = np.array([1, shape[0], shape[0] * shape[1]], np.int64)
        flat = (cells * strides).sum(axis=1)
        period = np.full(shape.prod(), EMPTY, np.int16)
        inside = ((cells >= 0) & (cells < shape)).all(axis=1)
        if phases:
            over = ((cells >= 0) & (cells < shape))[:, :2].all(axis=1)
            top = np.full(strides[2], np.iinfo(np.int64).min)
            np.maximum.at(top, cells[over, 0] + cells[over, 1] * strides[1], cells[over, 2])
            air = (np.arange(shape[2])[:, None] > top) & (top > np.iinfo(np.int64).min)
            period[~air.ravel()] = instance.periods
        period[flat[inside]] = np.where(
            phases & (working.tonnes[inside] == 0), EMPTY, instance.periods
        )
        cell, tonnes = flat[instance.source], working.tonnes[instance.source]
        weight = np.zeros(len(period), np.float32)
        weight[cell] = tonnes / (tonnes.mean() or 1)
        self._floors = Floors(
            cell,
            (np.arange(across)[:, None] * strides[1] + np.arange(along)).ravel(),
            np.array([-1, 1, -strides[1], strides[1]]),
            0 if phases else int(strides[2]),
            instance.periods,
            weight,
            period,
            *(np.zeros_like(period) for _ in range(4)),
        )

    def copy(self) -> "WidthGrid":
        """For another annealing, perhaps on another thread."""
        return copy.deepcopy(self)

    def set_periods(self, period: np.ndarray) -> None:
        self._floors.period[self._floors.cell] = period
        kernels.fill_squares(self._floors)

    def weights(self) -> tuple[float, float]:
        """What is mined, and how much of that is not workable, in average blocks."""
        floors = self._floors
        mined = floors.cell[floors.period[floors.cell] < floors.never]
        weight = floors.weight[mined].astype(np.float64)
        return float(weight.sum()), float(weight[floors.served[mined] == 0].sum())

    def moves(self, reward: float) -> Moves:
        return Moves(partial(kernels.sweep, self._floors, reward), 4 + len(self._floors.square) / 2)
