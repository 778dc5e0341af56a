"""A layer of contours, points or triangles as a Survey."""

import os
from collections.abc import Mapping
from pathlib import Path
from typing import Any

import numpy as np
from qgis.core import (
    QgsAbstractGeometry,
    QgsCoordinateTransform,
    QgsCsException,
    QgsFeature,
    QgsFeatureRequest,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsWkbTypes,
)

from ...solver.formats.common.columns import ColumnTable
from ...solver.formats.common.text_files import read_bytes
from ...solver.formats.surfaces.survey import Survey, face_triangles
from ...solver.formats.surfaces.xyz import axis_names
from ...solver.model.common.errors import InputError
from ...solver.model.common.feedback import Feedback, stop_if_cancelled
from ...solver.model.common.language import tr
from ..layers.layer_data import objects, plain_cells
from ..layers.layer_source import LayerSource, only_we_can_read
from .keep_out import is_label, single_parts
from .layer_rows import features

_POINT, _LINE, _FACE = range(3)
_OUR_OWN = (".dxf", ".xyz", ".txt", ".xlsx", ".parquet")  # a .csv file may hold geometries


def survey_source(
    algorithm: QgsProcessingAlgorithm, parameters: Mapping[str, Any], context: QgsProcessingContext
) -> Path | LayerSource:
    """INPUT: the path of a drawing or a table, which our own readers take, or else a layer."""
    value = parameters.get("INPUT")
    path = Path(value) if isinstance(value, str) and os.path.isfile(value) else None
    if path is not None and _is_raster(path):
        raise InputError(
            tr(
                "{source} is a raster already. Give it straight as TOPOGRAPHY or SURFACES.",
                source=path.name,
            )
        )
    if path is not None and (path.suffix.lower() in _OUR_OWN or only_we_can_read(value)):
        return path
    layer = algorithm.parameterAsVectorLayer(parameters, "INPUT", context)
    if layer is None and path is not None:
        return path
    if layer is None:
        raise InputError(
            tr('INPUT: there is no file or layer "{value}". Check its name.', value=value or "")
        )
    source = LayerSource(algorithm, parameters, "INPUT", context)
    is_drawing = source.storage == "DXF" and source.as_saved and not source.partial
    if source.path is not None and (is_drawing or source.is_plain_text):
        return source.path
    if not source.layer.isSpatial():
        raise InputError(
            tr(
                "{source} has no geometry. Make points of it, or save it as CSV.",
                source=source.name,
            )
        )
    return source


def _is_raster(path: Path) -> bool:
    head = read_bytes(path, 20)
    return head.startswith((b"II*\0", b"MM\0*", b"II+\0")) or head.lower().startswith(b"ncols")


def read_survey(
    source: LayerSource,
    z_field: str | None,
    transform: QgsCoordinateTransform | None,
    feedback: Feedback,
) -> Survey:
    """Elevations are from `z_field`, else from the geometry, else from a field of a usual name."""
    found: list[list[Any]] = []  # each feature's attributes
    parts: list[tuple[int, int, np.ndarray]] = []  # the feature, the kind, and (n, 3) vertices
    is_drawing = source.storage == "DXF"
    for feature in features(source, QgsFeatureRequest()):
        stop_if_cancelled(feedback)
        if not (feature.geometry().isEmpty() or (is_drawing and is_label(feature))):
            parts += [(len(found), *part) for part in _parts(feature, transform, source.name)]
            found.append(feature.attributes())
    names = source.features.fields().names()

    def fetch(name: str) -> np.ndarray:
        return objects(plain_cells(objects([row[names.index(name)] for row in found])))

    table = ColumnTable(source.name, names, fetch, len(found))
    if z_field is None and not any(np.nan_to_num(xyz[:, 2]).any() for _, _, xyz in parts):
        z_field = next(iter(axis_names(names)[2]), None)
    if z_field is not None:
        heights = table.numbers(z_field)
        feedback.info(tr('Elevations are from field "{field}".', field=z_field))
        if empty := int(np.isnan(heights).sum()):
            feedback.warn(
                tr("{count:,} features have no elevation. They are left out.", count=empty)
            )
        for row, _, xyz in parts:
            xyz[:, 2] = heights[row]

    layers = table.texts("Layer") if is_drawing else [source.name] * len(found)
    faces: dict[str, list[np.ndarray]] = {}
    for row, kind, xyz in parts:
        if kind == _FACE:
            faces.setdefault(layers[row], []).extend(face_triangles(xyz[:-1]))
    return Survey(
        source.name,
        {name: np.array(triangles) for name, triangles in faces.items() if triangles},
        [xyz for _, kind, xyz in parts if kind == _LINE],
        np.reshape([xyz for _, kind, xyz in parts if kind == _POINT], (-1, 3)),
    )


def _parts(
    feature: QgsFeature, transform: QgsCoordinateTransform | None, source: str
) -> list[tuple[int, np.ndarray]]:
    """A polygon of three or four corners in 3D is a face; any other is a contour."""
    shape, kinds = feature.geometry(), QgsWkbTypes.GeometryType
    try:
        if transform is not None:
            shape.transform(transform)
    except QgsCsException:
        raise InputError(
            tr("{source} cannot be brought into that CRS. Check both.", source=source)
        ) from None
    parts = []
    for part in single_parts(shape):
        xyz = _vertices(part.constGet())
        if part.type() != kinds.PolygonGeometry:
            parts.append((_POINT if part.type() == kinds.PointGeometry else _LINE, xyz))
        elif len(xyz) <= 5 and np.nan_to_num(xyz[:, 2]).any():
            parts.append((_FACE, xyz))
        else:
            polygon = part.constGet()
            holes = map(polygon.interiorRing, range(polygon.numInteriorRings()))
            parts += [(_LINE, _vertices(ring)) for ring in (polygon.exteriorRing(), *holes)]
    return parts


def _vertices(shape: QgsAbstractGeometry) -> np.ndarray:
    return np.array([(vertex.x(), vertex.y(), vertex.z()) for vertex in shape.vertices()])
