"""UPDATE_INPUT for a CSV file. GDAL would quote every cell anew, and lose a renamed field's."""

import codecs
import csv
import io
from collections.abc import Mapping
from pathlib import Path

import numpy as np

from ...solver.formats.common.text_files import MIXED, decode
from ...solver.model.common.errors import present
from ...solver.model.common.language import tr
from ...solver.results.common.rows import kept_fields
from ..layers.layer_data import as_texts, has_decimal_commas
from ..layers.spreadsheet_text import guarded
from ..reading.layer_reading import InputLayer


def write_updated_csv(layer: InputLayer, columns: Mapping[str, np.ndarray], copy: Path) -> None:
    """The copy keeps the file's separator, decimal mark, line ends and every other cell."""
    copy.write_bytes(_with_columns(present(layer.source.path).read_bytes(), layer, columns))


def check_csv(layer: InputLayer) -> None:
    """Raise OSError where the file is not laid out as the layer is."""
    with open(present(layer.source.path), encoding="utf-8-sig", errors="surrogateescape") as file:
        _separator(file.readline(), layer)


def _separator(header: str, layer: InputLayer) -> str:
    names = layer.source.features.fields().names()
    for separator in ",;\t| ":
        cells = next(csv.reader([header], delimiter=separator), [])
        if len(cells) == len(names) and any(map(str.__eq__, map(str.strip, cells), names)):
            return separator
    raise OSError(tr("its first line does not name its fields"))


def _with_columns(content: bytes, layer: InputLayer, columns: Mapping[str, np.ndarray]) -> bytes:
    encoding = _encoding(content, layer)
    lines = io.StringIO(content.decode(encoding, "surrogateescape"), newline="").readlines()
    separator = _separator(lines[0], layer)
    try:
        rows = list(filter(None, csv.reader(lines, delimiter=separator)))
    except csv.Error as error:
        raise OSError(error) from None
    if len(rows) - 1 < layer.ids.max() or not (
        layer.source.partial or len(rows) - 1 == len(layer.ids)
    ):
        raise OSError(tr("its rows were changed during the run"))

    names = list(layer.data.columns)
    kept = kept_fields(names, columns)
    earlier = {name.casefold(): at for at, name in enumerate(names) if name not in kept}
    added = [name for name in columns if name.casefold() not in earlier]
    for row in rows:
        row.extend([""] * (len(names) - len(row)))
        row[len(names) : len(names)] = [""] * len(added)
    for at, name in enumerate(names):
        if kept.get(name, name) != name:
            rows[0][at] = kept[name]
    comma = has_decimal_commas(layer.data.columns.values())
    for name, column in columns.items():
        at = len(names) + added.index(name) if name in added else earlier[name.casefold()]
        rows[0][at] = name
        for row, text in zip(layer.ids.tolist(), as_texts(column, comma), strict=True):
            rows[row][at] = guarded(text or "")

    written = io.StringIO()
    ending = "\r\n" if lines[0].endswith("\r\n") else "\n"
    csv.writer(written, delimiter=separator, lineterminator=ending).writerows(rows)
    try:
        return written.getvalue().encode(encoding, "surrogateescape")
    except UnicodeError:
        raise OSError(
            tr("its encoding, {encoding}, cannot hold the destinations' names", encoding=encoding)
        ) from None


def _encoding(content: bytes, layer: InputLayer) -> str:
    """The one that the file is read in, so that what is added reads back."""
    if content.startswith(codecs.BOM_UTF8):
        return "utf-8-sig"
    found = decode(content, layer.source.name, code_page=layer.source.code_page).encoding
    return "utf-8" if found == MIXED else found
