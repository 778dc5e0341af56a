"""Method 1 with a minimum width: trade as little NPV as it takes for cuts that a fleet can work."""

from functools import partial

import numpy as np

from ..model.problem import Room
from . import floors as kernels
from .annealing import Annealer, Heat, draft_of
from .fitting import pack
from .floors import EMPTY, Floors
from .instance import Draft, Instance
from .moves import Climate, Mine, State
from .run import Run

TARGET = 0.9
"""The share of the mined tonnes that is to be workable."""


class Benches:
    """One annealing's view of the working room. Blocks outside the instance stay in the ground."""

    def __init__(self, instance: Instance, room: Room) -> None:
        along, across = room.width
        own = room.cells[instance.source]
        margin = np.array([along, across, 1])
        cells = room.cells - own.min(axis=0) + margin
        shape = own.max(axis=0) - own.min(axis=0) + 2 * margin + [1, 1, 2]
        strides = np.array([1, shape[0], shape[0] * shape[1]], np.int64)
        flat = (cells * strides).sum(axis=1)
        period = np.full(shape.prod(), EMPTY, np.int16)
        period[flat[((cells >= 0) & (cells < shape)).all(axis=1)]] = instance.periods
        cell, tonnes = flat[instance.source], room.tonnes[instance.source]
        weight = np.zeros(len(period), np.float32)
        weight[cell] = tonnes / (tonnes.mean() or 1)
        self._floors = Floors(
            cell,
            (np.arange(across)[:, None] * strides[1] + np.arange(along)).ravel(),
            np.array([-1, 1, -strides[1], strides[1]]),
            int(strides[2]),
            instance.periods,
            weight,
            period,
            *(np.zeros_like(period) for _ in range(4)),
        )
        self.reward = self.company = 0.0

    def lay_out(self, period: np.ndarray) -> None:
        self._floors.period[self._floors.cell] = period
        kernels.survey(self._floors)

    def share(self) -> float:
        """The workable share of the mined tonnes."""
        floors = self._floors
        mined = floors.cell[floors.period[floors.cell] < floors.never]
        weight = floors.weight[mined].astype(np.float64)
        return float(weight[floors.served[mined] > 0].sum() / weight.sum()) if weight.any() else 1.0

    def sweep(
        self,
        mine: Mine,
        state: State,
        climate: Climate,
        movable: np.ndarray,
        marginal: np.ndarray,
        sweeps: int,
    ) -> None:
        kernels.sweep(
            self._floors, self.reward, self.company, mine, state, climate, movable, marginal, sweeps
        )
