"""Where rows lie whose coordinates count cells."""

import numpy as np

from ..common.errors import InputError
from ..common.feedback import Feedback
from ..common.language import tr
from ..data.grid import Grid
from ..data.scenario import BlockSettings
from ..data.table import Table
from .spacing import tolerance


def from_indices(
    table: Table, settings: BlockSettings, indices: np.ndarray, feedback: Feedback
) -> tuple[np.ndarray, float]:
    """Centroids and the grid's rotation: on the layer's own geometry where that agrees.

    Along any other axis, index 0 is at the origin.
    """
    if settings.size is None:
        raise InputError(tr("With indices = true, give the block size as size under [blocks]."))
    stored, geometry = table.placement.grid, table.placement.points
    rotation = settings.rotation
    if rotation is None and stored is not None:
        rotation = stored.rotation
    if rotation is None:
        rotation = 0.0 if geometry is None else _drawn_rotation(geometry, indices, settings.size)
    points = Grid((0.0, 0.0, 0.0), settings.size, rotation).centres(indices)
    if geometry is None:
        return points, rotation
    for axis, side in enumerate(settings.size):
        drawn = geometry[:, axis]
        if _in_step(drawn, points[:, axis], side):
            points[:, axis] += np.median(drawn - points[:, axis])
        elif np.nan_to_num(drawn).any() and not np.array_equal(drawn, indices[:, axis]):
            feedback.warn(
                tr(
                    "The indices do not match the layer's geometry along {axis}, so each block is "
                    "put at its index times the size. Check size and rotation under [blocks], and "
                    "that levels count upward.",
                    axis="xyz"[axis],
                )
            )
    return points, rotation


def _in_step(drawn: np.ndarray, counted: np.ndarray, side: float) -> bool:
    shift = drawn - counted
    return bool(np.isfinite(shift).all() and np.ptp(shift) <= 2 * tolerance(side))


def _drawn_rotation(
    geometry: np.ndarray, indices: np.ndarray, size: tuple[float, float, float]
) -> float:
    """The roundest turn that lays the indices on the geometry; 0 where none does."""
    drawn, counted = (xyz[:, 0] + 1j * xyz[:, 1] for xyz in (geometry, indices * size))
    turn = np.angle(((drawn - drawn.mean()) * (counted - counted.mean()).conj()).sum(), deg=True)

    def miss(rotation: float) -> float:
        shift = drawn - counted * np.exp(1j * np.radians(rotation))
        return float(np.abs(shift - shift.mean()).max())

    least = miss(turn)
    if not least <= tolerance(max(size[:2])):
        return 0.0
    rounder = (round(float(turn), decimals) + 0.0 for decimals in range(10))
    return next(rotation for rotation in rounder if miss(rotation) <= 1.5 * least + 1e-3)
