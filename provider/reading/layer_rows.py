"""A layer's rows as LayerData: in bulk where the file alone tells them, else one by one."""

from collections.abc import Iterator
from itertools import islice
from typing import Any

import numpy as np
from qgis.core import (
    NULL,
    QgsFeature,
    QgsFeatureRequest,
    QgsFeatureSource,
    QgsField,
    QgsProcessingFeatureSource,
)

from ...solver.model.common.feedback import Feedback, stop_if_cancelled
from ..layers.gdal_files import checked, opened
from ..layers.layer_data import NO_GEOMETRY, TEXT, WHOLE, FieldType, LayerData, cells, objects
from ..layers.layer_shapes import as_type
from ..layers.layer_source import LayerSource

_BULK_FORMATS = ("GPKG", "CSV", "ESRI Shapefile")
_BULK_TYPES = (*WHOLE, FieldType.Double, TEXT)
_NUMBERED_IN_ORDER = ("ogr", "memory", "delimitedtext")
_BATCH = 5_000

_Rows = tuple[np.ndarray, list[np.ndarray], np.ndarray | None]  # ids, columns, shapes


def read_rows(source: LayerSource, feedback: Feedback) -> tuple[np.ndarray, LayerData]:
    """Each row's feature id, and the rows in the layer's order."""
    ids, columns, shapes = _in_bulk(source, feedback) or read_features(
        source.features, features(source, QgsFeatureRequest()), feedback
    )
    # A selection comes in no order. Unsaved new features count down from -1, and go last.
    order = np.where(ids < 0, ids.max(initial=0) - ids.astype(np.float64), ids)
    if source.provider in _NUMBERED_IN_ORDER and (np.diff(order) < 0).any():
        ids, columns, shapes = _take((ids, columns, shapes), np.lexsort((-ids, order)))
    fields = source.features.fields()
    return ids, LayerData(
        dict(zip(fields.names(), columns, strict=True)),
        shapes,
        source.features.wkbType(),
        source.features.sourceCrs(),
        {field.name(): QgsField(field) for field in fields},
    )


def features(source: LayerSource, request: QgsFeatureRequest) -> Iterator[QgsFeature]:
    """Validity does not matter to a footprint, and checking it takes longer than reading."""
    unchecked = QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks
    return iter(source.features.getFeatures(request, unchecked))


def _take(rows: _Rows, which: np.ndarray) -> _Rows:
    ids, columns, shapes = rows
    return ids[which], [c[which] for c in columns], None if shapes is None else shapes[which]


def _in_batches(found: Iterator[QgsFeature], feedback: Feedback) -> Iterator[list[QgsFeature]]:
    while batch := list(islice(found, _BATCH)):
        stop_if_cancelled(feedback)
        yield batch


def read_features(
    source: QgsFeatureSource, found: Iterator[QgsFeature], feedback: Feedback
) -> _Rows:
    """The features found in a source, one by one."""
    fields = source.fields()
    spatial = source.wkbType() != NO_GEOMETRY
    expected = max(source.featureCount(), 1)
    ids: list[int] = []
    shapes: list[bytes | None] = []
    parts = [[_column(field, ())] for field in fields]
    for batch in _in_batches(found, feedback):
        ids.extend(feature.id() for feature in batch)
        by_field = zip(*(feature.attributes() for feature in batch), strict=True)
        for part, field, values in zip(parts, fields, by_field, strict=True):
            part.append(_column(field, values))
        if spatial:
            shapes.extend(bytes(feature.geometry().asWkb()) or None for feature in batch)
        feedback.progress(min(len(ids) / expected, 1))
    return np.array(ids, np.int64), list(map(_joined, parts)), objects(shapes) if spatial else None


def _column(field: QgsField, values: tuple[Any, ...]) -> np.ndarray:
    null = type(NULL)
    column = objects([None if type(value) is null else value for value in values])
    kinds = set(map(type, column.tolist())) - {type(None)}
    # The values decide too: an unsaved edit or a virtual field can hold any type.
    if field.type() == FieldType.Double and kinds <= {int, float}:
        return column.astype(np.float64)
    if field.type() in WHOLE and kinds <= {int}:
        empty = np.equal(column, np.array(None))
        return np.ma.masked_array(np.where(empty, 0, column).astype(np.int64), empty)
    return column


def _joined(parts: list[np.ndarray]) -> np.ndarray:
    if len({part.dtype.kind for part in parts}) > 1:
        parts = [objects(cells(part)) for part in parts]
    if not any(np.ma.is_masked(part) for part in parts):
        return np.concatenate([np.ma.getdata(part) for part in parts])
    column = np.ma.concatenate(parts)
    if column.dtype.kind == "O":
        return objects(column.tolist())
    return np.ma.filled(column, np.nan) if column.dtype.kind == "f" else column


def _in_bulk(source: LayerSource, feedback: Feedback) -> _Rows | None:
    """Through GDAL's Arrow stream (3.6 and later). None where it cannot be trusted to agree."""
    fields = source.features.fields()
    if not (
        source.as_saved
        and source.storage in _BULK_FORMATS
        and all(field.type() in _BULK_TYPES for field in fields)
    ):
        return None
    try:
        rows = _stream(source, feedback)
    except (OSError, RuntimeError, ImportError):  # such as GDAL built for another numpy
        return None
    if rows is None or not source.partial:
        return rows
    request = QgsFeatureRequest().setFlags(QgsFeatureRequest.Flag.NoGeometry).setNoAttributes()
    chosen = _in_batches(features(source, request), feedback)
    ids = [feature.id() for batch in chosen for feature in batch]
    wanted = np.isin(rows[0], ids)
    return _take(rows, wanted) if wanted.sum() == len(ids) else None


def _stream(source: LayerSource, feedback: Feedback) -> _Rows | None:
    with opened(source.path) as dataset:
        layer = None if dataset is None else dataset.GetLayer(source.table)
        if layer is None or not hasattr(layer, "GetArrowStreamAsNumPy"):
            return None
        names = source.features.fields().names()
        own = [layer.GetFIDColumn()] if layer.GetFIDColumn() else []
        if names != own + [field.GetName() for field in layer.schema]:
            return None
        keys = [layer.GetFIDColumn() or "OGC_FID", *names]
        spatial = source.features.wkbType() != NO_GEOMETRY
        if spatial:
            keys.append(layer.GetGeometryColumn() or "wkb_geometry")
        if len(set(keys)) != len(keys) - len(own):
            return None
        parts: list[list[np.ndarray]] = [[] for _ in keys]
        for batch in checked(layer.GetArrowStreamAsNumPy):
            stop_if_cancelled(feedback)
            if not batch.keys() >= set(keys):
                return None
            for part, key in zip(parts, keys, strict=True):
                part.append(batch[key].copy())  # the stream reuses its memory
        count = sum(map(len, parts[0]))
        if not count or (source.in_geopackage and count != layer.GetFeatureCount()):
            return None
    ids, *columns = map(_joined, parts)
    shapes = objects(columns.pop().tolist()) if spatial else None
    if shapes is not None and source.storage == "ESRI Shapefile":
        shapes = as_type(shapes, source.features.wkbType(), feedback)  # QGIS makes them multipart
    recoded = source.storage == "ESRI Shapefile" or source.encoding.upper() != "UTF-8"
    if recoded and not all(_is_ascii(column) for column in columns):
        return None
    return ids, [c.astype(np.float64) if c.dtype.kind == "f" else c for c in columns], shapes


def _is_ascii(column: np.ndarray) -> bool:
    if column.dtype.kind == "S":
        return bool(np.ma.getdata(column).tobytes().isascii())
    return column.dtype.kind != "O" or all(str(cell).isascii() for cell in column.tolist())
