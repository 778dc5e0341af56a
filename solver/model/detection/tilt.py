"""Whether rows lie on a grid that dips or plunges, whose layers are not benches."""

import math

import numpy as np

_PATCH = 300  # rows, among which neighbours are sought


def tilt(points: np.ndarray, sizes: np.ndarray | None) -> float | None:
    """Degrees between the grid's own vertical and the true one; None for a level grid, or none."""
    if sizes is not None:  # sub-blocks of two sizes are neighbours along diagonals
        _, kind, counts = np.unique(sizes.prod(axis=1), return_inverse=True, return_counts=True)
        points = points[kind == counts.argmax()]
    distances = np.linalg.norm(points - np.median(points, axis=0), axis=1)
    patch = points[np.argsort(distances, kind="stable")[:_PATCH]]
    links = patch[:, None] - patch
    level, upright = np.abs(links[..., 2]) < 0.02, np.hypot(links[..., 0], links[..., 1]) < 0.02
    if (upright & ~level).any(axis=1).mean() > 0.3:
        return None
    nearest = np.argsort(np.linalg.norm(links, axis=2), axis=1, kind="stable")[:, 1:27]
    links = np.take_along_axis(links, nearest[..., None], axis=1).reshape(-1, 3)
    steps, counts = np.unique((links / 0.25).round(), axis=0, return_counts=True)
    axes: list[np.ndarray] = []
    for step in sorted(steps[counts >= max(3, len(patch) / 10)] * 0.25, key=np.linalg.norm):
        link = links[(np.abs(links - step) <= 0.25).all(axis=1)].mean(axis=0)
        if (length := np.linalg.norm(link)) and all(
            abs(link @ axis) < 0.02 * length for axis in axes
        ):
            axes.append(link / length)
    if len(axes) < 3:
        return None
    angle = math.degrees(math.acos(min(max(abs(axis[2]) for axis in axes), 1)))
    return angle if angle > 0.3 else None
