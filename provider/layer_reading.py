"""A layer as the solver's Table, with what is needed to write its rows out again."""

import csv
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass, replace
from itertools import islice
from pathlib import Path

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsUnitTypes

from ..solver.formats.columns import ColumnTable
from ..solver.model.errors import InputError
from ..solver.model.feedback import Feedback
from ..solver.model.language import tr
from ..solver.model.scenario import METRES
from ..solver.model.table import Placement
from .layer_rows import read_rows
from .layer_shapes import measure
from .layer_source import LayerSource
from .sheet import Sheet, objects, plain_cells
from .spreadsheet_text import unguarded, unguarded_column
from .stored import Stored
from .typed_text import check_typed_text, declared_mark

LONG_RESULTS = {"destinatio": "destination", "mined_shar": "mined_share"}
"""Results that are read again, by what a shapefile leaves of their names."""


@dataclass(frozen=True)
class InputLayer:
    table: ColumnTable
    stored: Stored  # `.grid` and `.scenario()`, each None where the layer carries none
    crs: QgsCoordinateReferenceSystem  # the layer's, else the CRS parameter; may be invalid
    sheet: Sheet
    ids: np.ndarray  # (rows,) feature ids
    source: LayerSource


def read_layer(
    source: LayerSource, given_crs: QgsCoordinateReferenceSystem | None, feedback: Feedback
) -> InputLayer:
    ids, sheet = read_rows(source, feedback)
    where = _row_names(source, ids)
    check_typed_text(source, ids, sheet, where, feedback)
    if not len(ids):
        raise InputError(
            tr("{source} has no blocks in its selection or filter. Clear them.", source=source.name)
            if source.partial
            else tr(
                "{source} is empty: it has no blocks. Choose another layer.", source=source.name
            )
        )
    sheet = replace(_as_written(sheet, source), crs=_crs(sheet, given_crs, source.name, feedback))
    points = footprints = None
    if sheet.shapes is not None:
        points, footprints = measure(
            sheet.shapes, lambda row: f"{source.name}, {where(row)}", feedback
        )
    placement = Placement(
        points, footprints, sheet.crs.isGeographic(), length_unit(sheet.crs), source.stored.grid
    )

    def fetch(name: str) -> np.ndarray:
        column = sheet.columns[name]
        if column.dtype.kind not in "iuf":
            return objects(plain_cells(column))
        if np.ma.is_masked(column):
            return np.ma.filled(column.astype(np.float64), np.nan)
        return np.ma.getdata(column)

    table = ColumnTable(
        source.name, sheet.columns, fetch, len(ids), placement, where, shown=declared_mark(source)
    )
    return InputLayer(table, source.stored, sheet.crs, sheet, ids, source)


def length_unit(crs: QgsCoordinateReferenceSystem) -> str | None:
    """A key of METRES; None where the CRS does not say."""
    units = QgsUnitTypes.DistanceUnit
    if not crs.isValid() or crs.isGeographic() or crs.mapUnits() == units.DistanceUnknownUnit:
        return None
    metres = QgsUnitTypes.fromUnitToUnitFactor(crs.mapUnits(), units.DistanceMeters)
    return next((name for name, size in METRES.items() if abs(metres / size - 1) < 1e-4), None)


def _crs(
    sheet: Sheet, given: QgsCoordinateReferenceSystem | None, source: str, feedback: Feedback
) -> QgsCoordinateReferenceSystem:
    own = sheet.crs
    # GDAL reads a GeoPackage layer that was saved without a CRS as one in undefined degrees.
    if sheet.shapes is None or not own.isValid() or own.description().startswith("Undefined"):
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


def _as_written(sheet: Sheet, source: LayerSource) -> Sheet:
    """Undo what a format did to an earlier output: cut names, and guarded text."""
    is_text_file = source.is_text_file
    present = {name.lower() for name in sheet.columns}
    columns, types = {}, {}
    for name, column in sheet.columns.items():
        whole = LONG_RESULTS.get(name.lower(), unguarded(name) if is_text_file else name)
        restored = name if whole.lower() in present else whole
        columns[restored] = unguarded_column(column) if is_text_file else column
        types[restored] = sheet.types[name]
    return replace(sheet, columns=columns, types=types)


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
