"""Holds the numbers that QGIS made of a text file against the file's own text.

QGIS reads 16.380 as a fraction beside decimal commas, empties a typed cell that it cannot read, and
leaves out a row whose coordinates it cannot read, all in silence.
"""

import shutil
from collections.abc import Callable
from itertools import chain
from pathlib import Path
from tempfile import TemporaryDirectory

import numpy as np
from qgis.core import QgsProviderRegistry, QgsVectorLayer
from qgis.PyQt.QtCore import QUrl, QUrlQuery

from ...solver.formats.common.columns import ColumnTable, cell_text
from ...solver.formats.common.numerals import COMMA
from ...solver.formats.common.text_files import read_bytes
from ...solver.model.common.errors import InputError
from ...solver.model.common.feedback import Feedback, Stage
from ...solver.model.common.language import tr
from ..layers.layer_data import LayerData, cells
from ..layers.layer_source import LayerSource
from .layer_rows import read_features

_INTERPRETING = (  # the settings of a delimited text layer that do more than split its lines
    *("xField", "yField", "zField", "mField", "wktField", "geomType", "spatialIndex"),
    *("field", "detectTypes", "subset", "watchFile"),
)
_LOST = "\ufffd"  # stands for bytes that could not be decoded
_SPLITTING = ("HEADERS=", "SEPARATOR=", "MERGE_SEPARATOR=")  # and GDAL's that do no more


def declared_mark(source: LayerSource) -> str | None:
    """The comma, where the user ticked "Decimal separator is comma" on adding the layer."""
    if source.provider != "delimitedtext":
        return None
    decoded = QUrl.ComponentFormattingOption.FullyDecoded
    return COMMA if _settings(source).queryItemValue("decimalPoint", decoded) == COMMA else None


def check_encoding(source: LayerSource, data: LayerData) -> None:
    """A layer that reads a code page as UTF-8 has lost its accents, and with them its zones."""
    if not (source.is_text_file and source.path and source.path.is_file()):
        return
    content = read_bytes(source.path)
    if content.isascii() or _LOST.encode() in content:
        return
    texts = (cells(column) for column in data.columns.values() if column.dtype.kind in "SO")
    for cell in chain(data.columns, chain.from_iterable(texts)):
        if isinstance(cell, str) and _LOST in cell:
            raise InputError(
                tr(
                    '{source}: QGIS has lost accented letters, as in "{value}". Choose the '
                    "file's encoding, such as windows-1252, in the layer's properties under "
                    "Source, or read the file with Import block model.",
                    source=source.name,
                    value=cell[:60],
                )
            )


def check_typed_text(
    source: LayerSource,
    ids: np.ndarray,
    data: LayerData,
    where: Callable[[int], str],
    feedback: Feedback,
) -> None:
    typed = {name: column for name, column in data.columns.items() if column.dtype.kind in "iuf"}
    if not (source.is_text_file and source.path and source.path.is_file()):
        return
    if not typed and source.provider == "ogr":
        return
    lines, texts = _read_as_text(source, source.path, Stage(feedback, 1, 1))
    if source.provider == "delimitedtext" and len(lost := _left_out(source, ids, lines)):
        raise InputError(
            tr(
                "{source}: QGIS left out rows whose coordinates it cannot read ({count} in all, "
                "the first on line {line}). Correct them, or read the file with Import block "
                "model.",
                source=source.name,
                count=len(lost),
                line=int(lost[0]),
            )
        )
    rows = np.flatnonzero(np.isin(ids, lines) & ~np.isin(ids, source.edited_ids))
    places = np.searchsorted(lines, ids[rows])
    written = ColumnTable(
        source.name,
        texts,
        lambda name: texts[name][places],
        len(rows),
        where=lambda at: where(int(rows[at])),
        shown=declared_mark(source),
    )
    for name in (name for name in typed if name in texts and len(rows)):
        taken = np.ma.filled(typed[name][rows].astype(np.float64), np.nan)
        wrong = ~np.isclose(taken, written.numbers(name), rtol=1e-6, atol=0, equal_nan=True)
        if wrong.any():
            at = int(wrong.argmax())
            raise InputError(
                tr(
                    '{source}, {where}: QGIS has misread "{value}" in field "{field}" as '
                    '"{taken}". Read the file with Import block model instead.',
                    source=source.name,
                    where=written.where(at),
                    value=written.texts(name)[at],
                    field=name,
                    taken=cell_text(taken[at]),
                )
            )


def _left_out(source: LayerSource, ids: np.ndarray, lines: np.ndarray) -> np.ndarray:
    """The file's rows that the layer lacks, whatever its selection and filter."""
    if source.partial:
        settings, url = _settings(source), QUrl.fromEncoded(source.uri.encode())
        settings.removeAllQueryItems("subset")
        url.setQuery(settings)
        whole = QgsVectorLayer(bytes(url.toEncoded()).decode(), "", source.provider)
        ids = np.array([feature.id() for feature in whole.getFeatures()], np.int64)
    return np.setdiff1d(lines, ids)


def _read_as_text(
    source: LayerSource, path: Path, feedback: Feedback
) -> tuple[np.ndarray, dict[str, np.ndarray]]:
    """Feature ids, rising, and columns. From a copy, since a .csvt beside a file always applies."""
    with TemporaryDirectory(ignore_cleanup_errors=True) as folder:
        copy = shutil.copyfile(path, Path(folder) / path.name)
        options = QgsVectorLayer.LayerOptions(loadDefaultStyle=False)
        layer = QgsVectorLayer(_untyped(source, copy), "", source.provider, options)
        try:
            if source.provider == "ogr":
                layer.setProviderEncoding(source.encoding)
            ids, columns, _ = read_features(layer, layer.getFeatures(), feedback)
            return ids, dict(zip(layer.fields().names(), columns, strict=True))
        finally:
            del layer  # closes the copy


def _untyped(source: LayerSource, copy: Path) -> str:
    if source.provider == "ogr":
        registry = QgsProviderRegistry.instance()
        given = registry.decodeUri("ogr", source.uri).get("openOptions") or []
        kept = [option for option in given if option.upper().startswith(_SPLITTING)]
        return str(registry.encodeUri("ogr", {"path": str(copy), "openOptions": kept}))
    settings, url = _settings(source), QUrl.fromLocalFile(str(copy))
    for name in _INTERPRETING:
        settings.removeAllQueryItems(name)
    settings.addQueryItem("detectTypes", "no")
    settings.addQueryItem("geomType", "none")
    url.setQuery(settings)
    return bytes(url.toEncoded()).decode()


def _settings(source: LayerSource) -> QUrlQuery:
    return QUrlQuery(QUrl.fromEncoded(source.uri.encode()))
