"""Writes LayerData as CSV, or feature by feature to anything else that QGIS can write."""

import csv
import re
from dataclasses import replace
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsCoordinateTransformContext,
    QgsFeature,
    QgsFeatureSink,
    QgsVectorFileWriter,
)

from ...solver.formats.common.columns import field_key
from ...solver.model.common.feedback import Feedback
from ...solver.model.common.language import tr
from ..layers.gdal_files import checked, opened
from ..layers.layer_data import TEXT, LayerData, batches, cells, free_name, plain_cells
from ..layers.layer_shapes import geometry
from ..layers.spreadsheet_text import guarded

_WITHOUT_GEOMETRY = ("CSV", "XLSX", "ODS")
_READ_BACK = ("GeoJSON", "GeoJSONSeq", "FlatGeobuf", "XLSX", "ODS", "SQLite")
_SHEET_LETTERS = 31
SHAPEFILE_LETTERS = 10
_SHAPEFILE_TEXT = 254


def write_file(path: Path, data: LayerData, feedback: Feedback) -> None:
    driver = QgsVectorFileWriter.driverForExtension(path.suffix)
    if driver in _WITHOUT_GEOMETRY:
        data = _with_coordinates(data)
    if driver == "CSV":
        _write_csv(path, data, feedback)
        return
    if driver == "ESRI Shapefile":
        data = _with_short_names(data, feedback)
    elif driver == "DXF":  # it holds no fields, but CAD programs sort by this one
        data = replace(data, columns={n: c for n, c in data.columns.items() if n == "Layer"})
    # FlatGeobuf's index would put the rows in another order.
    options = ["SPATIAL_INDEX=NO"] if driver == "FlatGeobuf" else []
    writer = create_layer(path, _layer_name(path, driver), data, driver, options)
    try:
        add_features(writer, data, feedback)
    finally:
        del writer  # closes the file, which a traceback would otherwise keep open
    if driver in _READ_BACK:
        check_complete(path, 0, len(data))


def check_complete(path: Path, table: str | int, rows: int) -> None:
    """Raise OSError unless the file has its rows. QGIS hears of no failure as a file is closed."""
    with opened(path) as dataset:
        layer = None if dataset is None else checked(dataset.GetLayer, table)
        if rows and (layer is None or checked(layer.GetFeatureCount) < rows):
            raise OSError(tr("not every row was written; the disk may be full"))


def _layer_name(path: Path, driver: str) -> str:
    if driver in ("XLSX", "ODS"):  # what a spreadsheet takes for a sheet
        return re.sub(r"""[][:*?/\\'"<>&]""", "_", path.stem)[:_SHEET_LETTERS]
    if driver in ("SQLite", "GML"):
        return re.sub(r"^(?=\d|sqlite_)", "layer_", re.sub(r"\W", "_", path.stem), flags=re.I)
    return path.stem


def create_layer(
    path: Path, name: str, data: LayerData, driver: str, layer_options: list[str]
) -> QgsVectorFileWriter:
    """An empty layer with these fields. Its file closes when the writer is dropped."""
    options = QgsVectorFileWriter.SaveVectorOptions()
    options.driverName, options.layerName, options.fileEncoding = driver, name, "UTF-8"
    options.datasourceOptions = QgsVectorFileWriter.defaultDatasetOptions(driver)
    options.layerOptions = layer_options or QgsVectorFileWriter.defaultLayerOptions(driver)
    options.skipAttributeCreation = driver == "DXF"
    if path.exists():
        options.actionOnExistingFile = (
            QgsVectorFileWriter.ActionOnExistingFile.CreateOrOverwriteLayer
        )
    writer = QgsVectorFileWriter.create(
        str(path),
        data.fields(),
        data.wkb_type,
        data.crs,
        QgsCoordinateTransformContext(),
        options,
    )
    if writer.hasError() != QgsVectorFileWriter.WriterError.NoError:
        raise OSError(writer.errorMessage())
    return writer


def add_features(sink: QgsFeatureSink, data: LayerData, feedback: Feedback) -> None:
    fields = data.fields()
    try:
        for batch in batches(len(data), feedback):
            columns = [cells(column[batch]) for column in data.columns.values()]
            features = [QgsFeature(fields) for _ in range(batch.start, batch.stop)]
            for feature, values in zip(features, zip(*columns, strict=True), strict=False):
                feature.setAttributes(list(values))
            if data.shapes is not None:
                for feature, shape in zip(features, data.shapes[batch].tolist(), strict=True):
                    feature.setGeometry(geometry(shape))
            if not sink.addFeatures(features, QgsFeatureSink.Flag.FastInsert):
                raise OSError(sink.lastError())
        sink.flushBuffer()
    finally:
        del sink


def _with_coordinates(data: LayerData) -> LayerData:
    """A format without geometry must still say where each block is."""
    taken = set(map(field_key, data.columns))
    added = {axis: values for axis, values in data.coordinates.items() if axis not in taken}
    return LayerData({**data.columns, **added}, types=data.types)


def _write_csv(path: Path, data: LayerData, feedback: Feedback) -> None:
    def shown(cell: Any) -> Any:
        if isinstance(cell, bytes):
            return cell.hex()
        return guarded(cell) if isinstance(cell, str) else cell

    with open(path, "w", encoding="utf-8", newline="") as file:
        writer = csv.writer(file, lineterminator="\n")
        writer.writerow(map(guarded, data.columns))
        for batch in batches(len(data), feedback):
            columns = [
                cells(part) if part.dtype.kind in "biuf" else map(shown, plain_cells(part))
                for part in (column[batch] for column in data.columns.values())
            ]
            writer.writerows(zip(*columns, strict=True))


def _with_short_names(data: LayerData, feedback: Feedback) -> LayerData:
    """Cut the names to differ. Names that fit choose first, then results, then the input's."""
    taken: set[str] = set()
    first = sorted(
        data.columns, key=lambda n: (len(n.encode()) > SHAPEFILE_LETTERS, n in data.types)
    )
    short = {name: free_name(name, taken, SHAPEFILE_LETTERS) for name in first}
    if cut := [f"{name} → {short[name]}" for name in data.columns if short[name] != name]:
        feedback.warn(
            tr(
                "A shapefile's field names have ten letters at most: {names}. A GeoPackage keeps "
                "them whole, and carries the grid and the scenario too.",
                names=", ".join(cut),
            )
        )
    types = {short[name]: data.field(name) for name in data.columns}
    for field in types.values():
        if field.type() == TEXT and not 0 < field.length() <= _SHAPEFILE_TEXT:
            field.setLength(_SHAPEFILE_TEXT)  # or GDAL prints a warning for each
    return replace(
        data, columns={short[name]: column for name, column in data.columns.items()}, types=types
    )
