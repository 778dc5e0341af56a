"""Keep-out areas: how they are read, the same in QGIS and in Python, and the blocks they bar."""

from collections.abc import Iterable
from dataclasses import replace

import numpy as np

from ..common.errors import InputError
from ..common.feedback import Feedback
from ..common.language import tr
from ..data.blocks import BlockModel
from ..data.ground import Ground

PIECES = 1024
"""Of an outline that is reprojected, because a long straight edge bends in another CRS."""

_SNAP = 0.01  # map units: line ends that are this near meet


def rings(lines: Iterable[np.ndarray], source: str) -> list[np.ndarray]:
    """The closed outlines that (n, 2) lines make, alone or end to end. CAD draws areas so."""
    closed, loose = [], []
    for line in lines:
        if not _meets(line[0], line[-1]):
            loose.append(line)
        elif not _meets(line[0], line).all():  # else it is a stray click, with no length
            closed.append(line)
    ends = np.array([(line[0], line[-1]) for line in loose]).reshape(-1, 2, 2)
    free = np.ones(len(loose), bool)
    for first, line in enumerate(loose):
        if not free[first]:
            continue
        free[first], chain = False, [line]
        while not _meets(line[0], chain[-1][-1]):
            following = np.argwhere(_meets(chain[-1][-1], ends) & free[:, None])
            if len(following) != 1:
                raise _not_closed(source, chain[-1][-1])
            at, backwards = following[0]
            free[at] = False
            chain.append(loose[at][::-1] if backwards else loose[at])
        closed.append(np.concatenate(chain))
    for ring in closed:
        if np.linalg.matrix_rank(ring - ring[0], tol=_SNAP) < 2:  # it runs out and back
            raise _not_closed(source, ring[0])
    return [np.concatenate([ring, ring[:1]]) for ring in closed]


def _meets(point: np.ndarray, others: np.ndarray) -> np.ndarray:
    return np.abs(others - point).max(axis=-1) <= _SNAP


def _not_closed(source: str, end: np.ndarray) -> InputError:
    return InputError(
        tr(
            "{source}: a line ends or forks at x {x:.2f}, y {y:.2f}, so it encloses no area. If it "
            "is the boundary of an area, close it, and do not buffer it: a buffer guards only the "
            "edge. If it is a road, a river or a pipeline, buffer it by the distance to keep.",
            source=source,
            x=end[0],
            y=end[1],
        )
    )


def points_error(source: str) -> InputError:
    return InputError(
        tr(
            "{source} must hold polygons or closed lines, but has points. If they are the corners "
            "of an area, join them into a polygon. If each is a place to protect, buffer them by "
            "the distance to keep.",
            source=source,
        )
    )


def are_degrees(west: float, south: float, east: float, north: float) -> bool:
    """Whether these can be longitudes and latitudes. GeoJSON claims so of any coordinates."""
    return max(abs(west), abs(east)) <= 361 and max(abs(south), abs(north)) <= 91


def degrees_error(source: str) -> InputError:
    return InputError(
        tr(
            "{source} is in degrees, and the blocks have no CRS to reproject it to. Give the "
            "blocks their CRS. If both are on one mine grid, save it without a CRS.",
            source=source,
        )
    )


def with_keep_out(model: BlockModel, ground: Ground, feedback: Feedback) -> BlockModel:
    if ground.keep_out is None:
        return model
    kept_out = ground.kept_out(model.grid, model.cells, feedback)
    if kept_out.all():
        feedback.warn(
            tr(
                "Every block overlaps the keep-out areas, so nothing can be mined. If they are the "
                "lease, inside which mining is allowed, give the land around it instead."
            )
        )
    elif kept_out.any():
        feedback.info(tr("{count:,} blocks overlap the keep-out areas.", count=int(kept_out.sum())))
    else:
        feedback.warn(
            tr(
                "No block overlaps the keep-out areas, so they change nothing. If some should, "
                "check the CRS of both layers."
            )
        )
    return replace(model, kept_out=kept_out)
