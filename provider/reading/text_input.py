"""A text file that is given as a layer, read as Import block model reads it.

QGIS garbles code pages, cannot open UTF-16, and takes titles and rows of units for blocks.
"""

from pathlib import Path

import numpy as np

from ...solver.formats.blocks.block_import import read_unplaced
from ...solver.formats.blocks.block_source import ReadOptions
from ...solver.formats.common.columns import ColumnTable
from ...solver.model.common.feedback import Feedback
from ...solver.model.common.language import tr
from ..dependencies import require
from ..layers.layer_data import LayerData
from ..layers.layer_source import LayerSource


def read_text_input(
    source: LayerSource, path: Path, feedback: Feedback
) -> tuple[LayerData, ColumnTable]:
    """The cells as they are written, for the outputs, and as the importer would have typed them."""
    require("pandas")
    options = ReadOptions(code_page=source.code_page, as_text=True)
    written, typed = read_unplaced(path, options, feedback)
    columns = {name: written.column(name) for name in written.names}
    untyped = LayerData(columns)
    return LayerData(columns, types={name: untyped.field(name) for name in columns}), typed


def check_rows_match(source: LayerSource, ids: np.ndarray, names: list[str]) -> None:
    """Raise OSError unless QGIS's layer has the rows that were read, as editing it needs."""
    if not source.is_plain_text:
        return
    if source.storage != "CSV":
        raise OSError(tr("QGIS cannot open it as a table"))
    if source.features.featureCount() != len(ids) or source.features.fields().count() != len(names):
        raise OSError(tr("it has titles, units, empty rows or empty columns beside its blocks"))
