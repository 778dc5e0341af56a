"""A layer as the solver's Table, with what is needed to write its rows out again."""

import csv
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass, replace
from itertools import islice
from pathlib import Path

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsUnitTypes

from ...solver.formats.common.columns import ColumnTable, distinct_names, warn_of_namesakes
from ...solver.model.common.errors import InputError
from ...solver.model.common.feedback import Feedback
from ...solver.model.common.language import tr
from ...solver.model.data.scenario import METRES
from ...solver.model.data.table import Placement
from ..layers.layer_data import LayerData, objects, plain_cells
from ..layers.layer_shapes import measure
from ..layers.layer_source import LayerSource
from ..layers.spreadsheet_text import unguarded, unguarded_column
from ..layers.stored import Stored
from .layer_rows import read_rows
from .text_input import read_text_input
from .typed_text import check_encoding, check_typed_text, declared_mark

LONG_RESULTS = {"destinatio": "destination", "mined_shar": "mined_share"}
"""Results that are read again, by what a shapefile leaves of their names."""


@dataclass(frozen=True)
class InputLayer:
    table: ColumnTable
    stored: Stored  # `.grid` and `.scenario()`, each None where the layer carries none
    crs: QgsCoordinateReferenceSystem  # the layer's, else the CRS parameter; may be invalid
    data: LayerData
    ids: np.ndarray  # (rows,) feature ids
    source: LayerSource


def read_layer(
    source: LayerSource, given_crs: QgsCoordinateReferenceSystem | None, feedback: Feedback
) -> InputLayer:
    if source.is_plain_text and source.path is not None:
        return _read_text_file(source, source.path, given_crs, feedback)
    ids, data = read_rows(source, feedback)
    check_encoding(source, data)
    where = _row_names(source, ids)
    check_typed_text(source, ids, data, where, feedback)
    if not len(ids):
        raise InputError(
            tr("{source} has no blocks in its selection or filter. Clear them.", source=source.name)
            if source.partial
            else tr(
                "{source} is empty: it has no blocks. Choose another layer.", source=source.name
            )
        )
    data = replace(_as_written(data, source), crs=_crs(data, given_crs, source.name, feedback))
    points = footprints = None
    if data.shapes is not None:
        points, footprints = measure(
            data.shapes, lambda row: f"{source.name}, {where(row)}", feedback
        )
    placement = Placement(
        points, footprints, data.crs.isGeographic(), length_unit(data.crs), source.stored.grid
    )

    def fetch(name: str) -> np.ndarray:
        column = data.columns[name]
        if column.dtype.kind not in "iuf":
            return objects(plain_cells(column))
        if np.ma.is_masked(column):
            return np.ma.filled(column.astype(np.float64), np.nan)
        return np.ma.getdata(column)

    table = ColumnTable(
        source.name, data.columns, fetch, len(ids), placement, where, shown=declared_mark(source)
    )
    warn_of_namesakes(table, feedback)
    return InputLayer(table, source.stored, data.crs, data, ids, source)


def _read_text_file(
    source: LayerSource,
    path: Path,
    given_crs: QgsCoordinateReferenceSystem | None,
    feedback: Feedback,
) -> InputLayer:
    data, typed = read_text_input(source, path, feedback)
    data = replace(_as_written(data, source), crs=_crs(data, given_crs, source.name, feedback))
    written = dict(zip(data.columns, typed.names, strict=True))
    table = ColumnTable(
        source.name,
        data.columns,
        lambda name: unguarded_column(typed.column(written[name])),
        len(data),
        replace(
            typed.placement, geographic=data.crs.isGeographic(), length_unit=length_unit(data.crs)
        ),
        typed.where,
    )
    return InputLayer(
        table, source.stored, data.crs, data, np.arange(1, len(data) + 1, dtype=np.int64), source
    )


def length_unit(crs: QgsCoordinateReferenceSystem) -> str | None:
    """A key of METRES; None where the CRS does not say."""
    units = QgsUnitTypes.DistanceUnit
    if not crs.isValid() or crs.isGeographic() or crs.mapUnits() == units.DistanceUnknownUnit:
        return None
    metres = QgsUnitTypes.fromUnitToUnitFactor(crs.mapUnits(), units.DistanceMeters)
    return next((name for name, size in METRES.items() if abs(metres / size - 1) < 1e-4), None)


def _crs(
    data: LayerData, given: QgsCoordinateReferenceSystem | None, source: str, feedback: Feedback
) -> QgsCoordinateReferenceSystem:
    own = data.crs
    # GDAL reads a GeoPackage layer that was saved without a CRS as one in undefined degrees.
    if data.shapes is None or not own.isValid() or own.description().startswith("Undefined"):
        return QgsCoordinateReferenceSystem() if given is None else given
    if given is not None and given != own:
        feedback.warn(
            tr(
                "{source} has a CRS of its own ({crs}), so the CRS parameter is ignored.",
                source=source,
                crs=own.userFriendlyIdentifier(),
            )
        )
    return own


def _as_written(data: LayerData, source: LayerSource) -> LayerData:
    """Undo what a format did to an earlier output: cut names, and guarded text.

    Names that clash are numbered, so that any format can hold them.
    """
    is_text_file = source.is_text_file
    present = {name.lower() for name in data.columns}
    columns, types = {}, {}
    for (name, column), own in zip(
        data.columns.items(), distinct_names(list(data.columns)), strict=True
    ):
        whole = LONG_RESULTS.get(own.lower(), unguarded(own) if is_text_file else own)
        restored = own if whole.lower() in present else whole
        columns[restored] = unguarded_column(column) if is_text_file else column
        types[restored] = data.types[name]
    return replace(data, columns=columns, types=types)


def _row_names(source: LayerSource, ids: np.ndarray) -> Callable[[int], str]:
    def where(row: int) -> str:
        fid = int(ids[row])
        if source.storage == "CSV" and source.path and (line := _line(source.path, fid)):
            return tr("row {row} (line {line})", row=fid, line=line)
        if fid >= 0 and (source.partial or fid not in (row, row + 1)):
            return tr("row {row} (feature id {id})", row=row + 1, id=fid)
        return tr("row {row}", row=row + 1)

    return where


def _line(path: Path, fid: int) -> int | None:
    """Where a CSV file's row ends. GDAL counts neither the header nor empty lines."""
    with (
        suppress(OSError, csv.Error, ValueError),
        open(path, encoding="latin-1", newline="") as file,
    ):
        reader = csv.reader(file)
        if next(islice(filter(None, reader), fid, None), None):
            return reader.line_num
    return None
