"""Triangles sampled at the middles of a raster's pixels."""

import math
from collections.abc import Iterator

import numpy as np

from ...model.common.feedback import Feedback, stop_if_cancelled
from ...model.data.pixels import Pixels
from .triangulation import plan_areas

_AT_ONCE = 500_000  # lines of triangles, or pixels
_EDGE = 1e-6  # of a pixel: one whose middle is this near to a triangle is in it
_SAME_HEIGHT = 0.1  # map units


def pixels_over(vertices: np.ndarray, size: float) -> Pixels:
    """Square pixels, at whole multiples of their size, that cover the (n, 3) vertices."""
    west, south = (math.floor(least / size) for least in vertices[:, :2].min(axis=0))
    east, north = (math.ceil(most / size) for most in vertices[:, :2].max(axis=0))
    return Pixels((west * size, north * size), (size, size), (north - south, east - west))


def sampled(
    triangles: np.ndarray, pixels: Pixels, feedback: Feedback
) -> tuple[np.ndarray, np.ndarray]:
    """The lowest elevation at each pixel, NaN for none; and whether it has several."""
    heights = np.full(math.prod(pixels.shape), np.inf, np.float32)
    several = np.zeros(len(heights), bool)
    for places, values in _samples(triangles, pixels):
        stop_if_cancelled(feedback)
        before = heights[places]
        several[places[np.isfinite(before) & (np.abs(values - before) > _SAME_HEIGHT)]] = True
        # Of repeated places an assignment keeps one, so it is repeated until the lowest stays.
        while (lower := values < heights[places]).any():
            heights[places[lower]] = values[lower]
        several[places[values - heights[places] > _SAME_HEIGHT]] = True
    heights[np.isinf(heights)] = np.nan
    return heights.reshape(pixels.shape), several.reshape(pixels.shape)


def _samples(triangles: np.ndarray, pixels: Pixels) -> Iterator[tuple[np.ndarray, np.ndarray]]:
    """Batches of pixels' numbers and elevations, found line by line across each triangle."""
    lines, width = pixels.shape
    corners = triangles.copy()  # in pixels, whose middles are at whole numbers
    corners[..., :2] = (corners[..., :2] - pixels.corner) / pixels.size * (1, -1) - 0.5
    corners = corners[np.abs(plan_areas(corners)) > _EDGE**2]  # a vertical face has no elevation
    normals = np.cross(corners[:, 1] - corners[:, 0], corners[:, 2] - corners[:, 0])
    slopes = -normals[:, :2] / normals[:, 2:]
    lowest, highest = corners[..., 2].min(axis=1), corners[..., 2].max(axis=1)
    for triangle, line in _whole_numbers(corners[..., 1].min(1), corners[..., 1].max(1), lines):
        start, end = corners[triangle], np.roll(corners[triangle], 1, axis=1)
        below, above = start[..., 1] - line[:, None], end[..., 1] - line[:, None]
        along = np.divide(below, below - above, out=np.zeros_like(below), where=below != above)
        crossing = start[..., 0] + np.clip(along, 0, 1) * (end[..., 0] - start[..., 0])
        meets = (np.minimum(below, above) <= _EDGE) & (np.maximum(below, above) >= -_EDGE)
        left = np.where(meets, crossing, width).min(axis=1)
        right = np.where(meets, crossing, -1).max(axis=1)
        for span, column in _whole_numbers(left, right, width):
            owner, row = triangle[span], line[span]
            x, y, z = corners[owner, 0].T
            z = z + slopes[owner, 0] * (column - x) + slopes[owner, 1] * (row - y)
            yield row * width + column, np.clip(z, lowest[owner], highest[owner]).astype(np.float32)


def _whole_numbers(
    low: np.ndarray, high: np.ndarray, limit: int
) -> Iterator[tuple[np.ndarray, np.ndarray]]:
    """In batches, the whole numbers from 0 below `limit` in each range, after the range's index."""
    first = np.maximum(np.ceil(low - _EDGE), 0).astype(np.int64)
    last = np.minimum(np.floor(high + _EDGE), limit - 1).astype(np.int64)
    counts = np.maximum(last - first + 1, 0)
    breaks = np.flatnonzero(np.diff(np.cumsum(counts) // _AT_ONCE)) + 1
    for part in np.split(np.arange(len(counts)), breaks):
        index = np.repeat(part, counts[part])
        starts = np.repeat(np.cumsum(counts[part]) - counts[part], counts[part])
        yield index, first[index] + np.arange(len(index)) - starts
