"""KEEP_OUT's polygons and closed lines, and the blocks' footprints that overlap them."""

import numpy as np
from qgis.core import (
    QgsCoordinateTransform,
    QgsCsException,
    QgsFeature,
    QgsFeatureRequest,
    QgsGeometry,
    QgsPointXY,
    QgsWkbTypes,
)

from ...solver.model.build.keep_out import PIECES, points_error, rings
from ...solver.model.common.errors import InputError
from ...solver.model.common.feedback import Feedback, stop_if_cancelled
from ...solver.model.common.language import tr
from ..layers.layer_data import batches
from ..layers.layer_source import LayerSource
from .layer_rows import features


def read_areas(
    source: LayerSource, transform: QgsCoordinateTransform | None, feedback: Feedback
) -> list[QgsGeometry]:
    """In the block model's CRS."""
    name, kinds = f"KEEP_OUT ({source.name})", QgsWkbTypes.GeometryType
    areas, lines = [], []
    for feature in features(source, QgsFeatureRequest()):
        stop_if_cancelled(feedback)
        if feature.geometry().isEmpty() or (source.storage == "DXF" and is_label(feature)):
            continue
        for part in single_parts(feature.geometry()):
            if part.type() == kinds.PointGeometry:
                raise points_error(name)
            placed = part if transform is None else _reprojected(part, transform, name)
            if part.type() == kinds.PolygonGeometry:
                areas.append(placed)
            else:
                lines.append(np.array([(point.x(), point.y()) for point in placed.vertices()]))
    for ring in rings(lines, name):
        areas.append(QgsGeometry.fromPolygonXY([[QgsPointXY(x, y) for x, y in ring.tolist()]]))
    if not areas:
        feedback.warn(tr("{source} holds no polygon and no closed line.", source=name))
    return [area if area.isGeosValid() else area.makeValid() for area in areas]


def is_label(feature: QgsFeature) -> bool:
    """GDAL reads a drawing's text as a point."""
    is_point = feature.geometry().type() == QgsWkbTypes.GeometryType.PointGeometry
    return is_point and feature.fieldNameIndex("Text") >= 0 and bool(feature["Text"])


def single_parts(shape: QgsGeometry) -> list[QgsGeometry]:
    """Its points, lines and polygons, with curves made of straight pieces."""
    if shape.isMultipart():
        return [part for member in shape.asGeometryCollection() for part in single_parts(member)]
    shape.convertToStraightSegment()
    return [] if shape.isEmpty() else [shape]


def _reprojected(shape: QgsGeometry, transform: QgsCoordinateTransform, name: str) -> QgsGeometry:
    shape = shape.densifyByDistance(max(shape.length(), 1e-9) / PIECES)
    try:
        shape.transform(transform)
    except QgsCsException:
        raise InputError(
            tr(
                "{source} cannot be brought into the block model's CRS. Check the CRS of both.",
                source=name,
            )
        ) from None
    return shape


def overlapping(areas: list[QgsGeometry], feedback: Feedback, corners: np.ndarray) -> np.ndarray:
    """(n,) whether each footprint (n, 4, 2) meets one of the areas."""
    low, high = corners.min(axis=1), corners.max(axis=1)
    overlaps = np.zeros(len(corners), bool)
    for area in areas:
        box = area.boundingBox()
        near = (high >= (box.xMinimum(), box.yMinimum())) & (
            low <= (box.xMaximum(), box.yMaximum())
        )
        candidates = np.flatnonzero(near.all(axis=1) & ~overlaps)
        engine = QgsGeometry.createGeometryEngine(area.constGet())
        engine.prepareGeometry()
        for batch in batches(len(candidates), feedback):
            for at in candidates[batch]:
                ring = [QgsPointXY(x, y) for x, y in corners[at].tolist()]
                footprint = QgsGeometry.fromPolygonXY([ring])
                overlaps[at] = engine.intersects(footprint.constGet())
    return overlaps
