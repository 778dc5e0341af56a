"""Geometry as WKB, to and from arrays. The usual shapes never become objects of their own."""

from collections.abc import Callable
from typing import Any

import numpy as np
from qgis.core import QgsGeometry, QgsWkbTypes

from ...solver.model.common.errors import InputError
from ...solver.model.common.feedback import Feedback
from ...solver.model.common.language import tr
from ...solver.model.data.grid import Grid
from .layer_data import batches, objects

_POINT, _POLYGON, _MULTI, _Z = 1, 3, 3, 1000  # WKB's codes, and what multipart and Z add to them
_OLD_Z = 0x80000000
_CORNERS = np.array([[-1, -1, 0], [1, -1, 0], [1, 1, 0], [-1, 1, 0], [-1, -1, 0]]) / 2
_OWN_HULL = 5  # vertices of a closed ring that is measured as it is


def point_shapes(points: np.ndarray) -> np.ndarray:
    """PointZ of each (n, 3); None where a coordinate is missing."""
    return _packed([_Z + _POINT], points[:, None, :])


def footprint_shapes(points: np.ndarray, grid: Grid) -> np.ndarray:
    """PolygonZ of the cell around each (n, 3), at its centroid's level."""
    ring = grid.centres(_CORNERS) - grid.origin
    return _packed([_Z + _POLYGON, 1, len(ring)], points[:, None, :] + ring)


def _packed(header: list[int], vertices: np.ndarray) -> np.ndarray:
    layout = [
        ("order", "u1"),
        ("header", "<u4", (len(header),)),
        ("xyz", "<f8", vertices.shape[1:]),
    ]
    records = np.empty(len(vertices), layout)
    records["order"], records["header"], records["xyz"] = 1, header, vertices
    shapes = objects(records.view(f"V{records.itemsize}").tolist())
    shapes[np.isnan(vertices).any(axis=(1, 2))] = None
    return shapes


def geometry(shape: bytes | None) -> QgsGeometry:
    result = QgsGeometry()
    if shape:
        result.fromWkb(bytes(shape))
    return result


def as_type(shapes: np.ndarray, wkb_type: Any, feedback: Feedback) -> np.ndarray:
    """The shapes with the parts, Z and M that a layer of this type wants."""
    code = int(wkb_type).to_bytes(4, "little", signed=int(wkb_type) < 0)

    def fitted(shape: bytes | None) -> bytes | None:
        if not shape or shape[1:5] == code:
            return shape
        if shape[0] == 1 and _count(code, 0) == _count(shape, 1) + _MULTI:
            return b"\x01" + code + (1).to_bytes(4, "little") + shape
        coerced = geometry(shape).coerceToType(wkb_type)
        return bytes(coerced[0].asWkb()) if len(coerced) == 1 else shape

    result = shapes.copy()
    for batch in batches(len(shapes), feedback):
        result[batch] = objects([fitted(shape) for shape in shapes[batch].tolist()])
    return result


def measure(
    shapes: np.ndarray, describe: Callable[[int], str], feedback: Feedback
) -> tuple[np.ndarray | None, np.ndarray | None]:
    """A Placement's `points` and `footprints`. `describe` names a row for an error."""
    points = np.full((len(shapes), 3), np.nan)
    footprints = points.copy()
    for batch in batches(len(shapes), feedback):
        lengths = np.array([len(shape or b"") for shape in shapes[batch].tolist()])
        for length in np.unique(lengths[lengths > 0]):
            rows = batch.start + np.flatnonzero(lengths == length)
            if (vertices := _alike_vertices(shapes[rows])) is not None:
                points[rows], footprints[rows] = _extent(vertices)
                continue
            for row in rows:
                if len(outline := _outline(shapes[row], describe, row)):
                    points[[row]], footprints[[row]] = _extent(outline[None])
    if np.isnan(points).all():
        return None, None
    return points, None if np.isnan(footprints).all() else footprints


def bounds(shapes: np.ndarray) -> list[float] | None:
    """West, south, east and north of points or footprints; None for any other shapes."""
    each = shapes.tolist()
    if not all(each) or len(set(map(len, each))) != 1:
        return None
    if (vertices := _alike_vertices(shapes)) is None:
        return None
    x, y = vertices[..., 0], vertices[..., 1]
    found = [float(edge) for edge in (x.min(), y.min(), x.max(), y.max())]
    return found if np.isfinite(found).all() else None


def _alike_vertices(shapes: np.ndarray) -> np.ndarray | None:
    """(n, vertices, 3) where all are single points, or all quadrangles, with the same header."""
    first = bytes(shapes[0])
    start = 0
    kind, dimensions, has_z = _kind(first, start)
    if kind in (_POINT + _MULTI, _POLYGON + _MULTI) and _count(first, 5) == 1:
        start = 9
        kind, dimensions, has_z = _kind(first, start)
    if kind == _POINT:
        start, count = start + 5, 1
    elif kind == _POLYGON and (_count(first, start + 5), _count(first, start + 9)) == (
        1,
        _OWN_HULL,
    ):
        start, count = start + 13, _OWN_HULL
    else:
        return None
    raw = np.frombuffer(b"".join(shapes.tolist()), np.uint8).reshape(len(shapes), -1)
    if len(first) != start + 8 * count * dimensions or (raw[:, :start] != raw[0, :start]).any():
        return None
    numbers = raw[:, start:].copy().view("<f8").reshape(len(shapes), count, dimensions)
    vertices = np.full((len(shapes), count, 3), np.nan)
    vertices[..., : 2 + has_z] = numbers[..., : 2 + has_z]
    return vertices


def _count(shape: bytes, start: int) -> int:
    return int.from_bytes(shape[start : start + 4], "little")


def _kind(shape: bytes, start: int) -> tuple[int, int, bool]:
    """The flat type, the numbers in a vertex, and whether the third is Z."""
    code = _count(shape, start + 1) if shape[start : start + 1] == b"\x01" else 0
    if code & _OLD_Z:
        code += _Z - _OLD_Z
    extra, kind = divmod(code, _Z)
    return (kind, (2, 3, 3, 4)[extra], extra % 2 == 1) if extra < 4 else (0, 2, False)


def _outline(shape: bytes, describe: Callable[[int], str], row: int) -> np.ndarray:
    """(vertices, 3) of any shape's convex hull, with Z midway between its extremes."""
    whole = geometry(shape)
    if whole.isEmpty():
        return np.empty((0, 3))
    kinds = QgsWkbTypes.GeometryType
    vertices = [(vertex.x(), vertex.y(), vertex.z()) for vertex in whole.vertices()]
    if whole.type() == kinds.PointGeometry and len(vertices) == 1:
        return np.array(vertices)
    if whole.type() != kinds.PolygonGeometry:
        raise InputError(
            tr(
                "{where} is a {kind}. A block must be one point or a polygon.",
                where=describe(row),
                kind=QgsWkbTypes.displayString(whole.wkbType()),
            )
        )
    levels = [vertex[2] for vertex in vertices]
    level = (min(levels) + max(levels)) / 2
    hull = whole.convexHull()  # kept in a name: its iterator does not keep it alive
    return np.array([(vertex.x(), vertex.y(), level) for vertex in hull.vertices()] or vertices)


def _extent(vertices: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The middle (n, 3), and the sides and rotation (n, 3), of each smallest enclosing rectangle.

    One of its sides lies along an edge of the hull, so each edge is tried.
    """
    middle = (vertices.min(axis=1) + vertices.max(axis=1)) / 2
    if vertices.shape[1] < 4:
        return middle, np.full_like(middle, np.nan)
    plane = (vertices[..., 0] - middle[:, :1]) + 1j * (vertices[..., 1] - middle[:, 1:2])
    angles = (np.angle(np.diff(plane, axis=1)) + np.pi / 4) % (np.pi / 2) - np.pi / 4
    turned = plane[:, None, :] * np.exp(-1j * angles)[:, :, None]  # (n, edges, vertices)
    along, across = np.ptp(turned.real, axis=2), np.ptp(turned.imag, axis=2)
    # The perimeter settles a tie: a cell cut along its diagonal has two rectangles of one area.
    best = np.arange(len(plane)), (along * across + 1e-3 * (along + across) ** 2).argmin(axis=1)
    corner = turned[best].real.min(axis=1) + 1j * turned[best].imag.min(axis=1)
    shift = (corner + (along[best] + 1j * across[best]) / 2) * np.exp(1j * angles[best])
    middle[:, 0] += shift.real
    middle[:, 1] += shift.imag
    footprints = np.column_stack([along[best], across[best], np.degrees(angles[best])])
    footprints[~(along[best] * across[best] > 0)] = np.nan
    return middle, footprints
