"""A layer's contents as arrays: what is read from a layer, and what is written to one."""

import json
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from typing import Any

import numpy as np
from qgis.core import Qgis, QgsCoordinateReferenceSystem, QgsField, QgsFields, QgsWkbTypes
from qgis.PyQt import QtCore

from ...solver.formats.common.columns import cell_text
from ...solver.formats.common.numerals import COMMA, shown_marks
from ...solver.model.common.feedback import Feedback, stop_if_cancelled
from .stored import Stored

FieldType = QtCore.QMetaType.Type if Qgis.QGIS_VERSION_INT >= 33800 else QtCore.QVariant
TEXT = FieldType.QString if Qgis.QGIS_VERSION_INT >= 33800 else FieldType.String
WHOLE = (FieldType.Int, FieldType.UInt, FieldType.LongLong)
NO_GEOMETRY = QgsWkbTypes.Type.NoGeometry

_BATCH = 10_000


@dataclass(frozen=True)
class LayerData:
    """A column is floats with NaN for NULL, integers or UTF-8 bytes that may be masked, or
    objects with None for NULL."""

    columns: Mapping[str, np.ndarray]
    shapes: np.ndarray | None = None  # (rows,) objects: WKB, or None
    wkb_type: Any = NO_GEOMETRY
    crs: QgsCoordinateReferenceSystem = field(default_factory=QgsCoordinateReferenceSystem)
    types: Mapping[str, QgsField] = field(default_factory=dict)  # of the columns from a layer
    stored: Stored | None = None
    coordinates: Mapping[str, np.ndarray] = field(default_factory=dict)  # those of x, y and z
    # that only the geometry holds, for formats that have none

    def __len__(self) -> int:
        if self.shapes is not None:
            return len(self.shapes)
        return len(next(iter(self.columns.values()), ()))

    def field(self, name: str) -> QgsField:
        if (own := self.types.get(name)) is not None:
            return QgsField(name, own.type(), "", own.length(), own.precision(), "", own.subType())
        values = self.columns[name]
        if values.dtype.kind == "f":
            return QgsField(name, FieldType.Double)
        if values.dtype.kind in "biu":
            large = np.abs(np.ma.filled(values, 0).astype(np.float64)).max(initial=0) >= 1e9
            return QgsField(name, FieldType.LongLong if large else FieldType.Int)
        return QgsField(name, TEXT)

    def fields(self) -> QgsFields:
        fields = QgsFields()
        for name in self.columns:
            fields.append(self.field(name))
        return fields


def batches(rows: int, feedback: Feedback) -> Iterator[slice]:
    """Slices short enough for Cancel to be heard between them."""
    for start in range(0, rows, _BATCH):
        stop_if_cancelled(feedback)
        feedback.progress(start / rows)
        yield slice(start, min(start + _BATCH, rows))


def cells(column: np.ndarray) -> list[Any]:
    """Python's own values, with None for NULL: QGIS drops a feature that holds a numpy scalar."""
    if column.dtype.kind == "S":
        return [None if cell is None else cell.decode(errors="replace") for cell in column.tolist()]
    if column.dtype.kind == "f" and (empty := np.isnan(column)).any():
        column = np.ma.masked_array(column, empty)
    elif column.dtype.kind == "b":
        column = column.astype(np.int64)
    values: list[Any] = column.tolist()
    return values


def plain_cells(column: np.ndarray) -> list[Any]:
    """As `cells`, but only None, numbers, text and bytes: dates and lists become text."""
    values = cells(column)
    if column.dtype.kind != "O" or set(map(type, values)) <= {str, type(None)}:
        return values
    return [_plain(value) for value in values]


def _plain(value: Any) -> Any:
    if value is None or isinstance(value, str | int | float | bytes):
        return value
    if isinstance(value, np.generic):
        return value.item()
    if isinstance(value, QtCore.QDateTime | QtCore.QTime):
        return value.toString(QtCore.Qt.DateFormat.ISODateWithMs) or None
    if isinstance(value, QtCore.QDate):
        return value.toString(QtCore.Qt.DateFormat.ISODate) or None
    if isinstance(value, QtCore.QByteArray):
        return bytes(value)
    if isinstance(value, list | dict):
        return json.dumps(value, default=str, ensure_ascii=False)
    return str(value)


def has_decimal_commas(columns: Iterable[np.ndarray]) -> bool:
    texts = (cell for column in columns for cell in cells(column[:1000]) if isinstance(cell, str))
    return bool(shown_marks(texts) == {COMMA})


def as_texts(column: np.ndarray, comma: bool = False) -> list[str | None]:
    """A column's cells for a text field, with None for NULL."""
    if column.dtype.kind not in "iuf":
        return cells(column)
    return [cell_text(cell).replace(".", "," if comma else ".") or None for cell in cells(column)]


def objects(values: list[Any]) -> np.ndarray:
    """(n,) objects, also where the values are lists themselves."""
    return np.fromiter(values, dtype=object, count=len(values))


def free_name(name: str, taken: set[str], letters: int | None = None) -> str:
    """`name`, or it with a number, that is not in `taken` (in lower case); it is then added."""

    def cut(suffix: str) -> str:
        room = None if letters is None else letters - len(suffix)
        return name.encode()[:room].decode(errors="ignore") + suffix

    free, number = cut(""), 0
    while free.lower() in taken:
        number += 1
        free = cut(f"_{number}")
    taken.add(free.lower())
    return free
