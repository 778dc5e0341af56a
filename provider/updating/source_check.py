"""Whether the input still holds what was scheduled.

Rows are compared, not files: a sort keeps a file's size, and a GeoPackage holds other layers too.
"""

import copy
from functools import partial

import numpy as np
from qgis.core import QgsFields, QgsProcessingContext, QgsProcessingFeatureSource

from ...solver.model.common.errors import InputError
from ...solver.model.common.feedback import Feedback, SilentFeedback
from ...solver.model.common.language import tr
from ..layers.layer_data import batches, plain_cells
from ..layers.layer_source import LayerSource
from ..layers.layer_thread import on_thread_of
from ..layers.reloading import reload_layer
from ..reading.layer_reading import InputLayer, read_layer


def check_unchanged(layer: InputLayer, feedback: Feedback) -> None:
    context = QgsProcessingContext()  # it must outlive the features
    source = on_thread_of(layer.source.layer, partial(_afresh, layer.source, context))
    silent = SilentFeedback(feedback.cancelled)
    try:
        now = read_layer(source, None, silent)
    except InputError:
        raise changed_error(layer.source) from None
    if not _same(layer, now, silent):
        raise changed_error(layer.source)


def changed_error(source: LayerSource) -> InputError:
    return InputError(
        tr(
            "UPDATE_INPUT: {source} was changed during the run, so the schedule may no longer fit "
            "its rows. Nothing was written. Run again, and leave it alone until the run ends.",
            source=source.name,
        )
    )


def _afresh(source: LayerSource, context: QgsProcessingContext) -> LayerSource:
    """The layer as it is now, whatever is selected in it."""
    layer, fresh = source.layer, copy.copy(source)
    reload_layer(layer)
    fresh.features = QgsProcessingFeatureSource(layer, context)
    fresh.partial = bool(layer.subsetString())
    fresh.as_saved = source.as_saved and not layer.isModified()
    return fresh


def _same(read: InputLayer, now: InputLayer, feedback: Feedback) -> bool:
    if list(read.data.columns) != list(now.data.columns) or not np.isin(read.ids, now.ids).all():
        return False
    if not read.source.partial and len(now.ids) != len(read.ids):
        return False
    order = np.argsort(now.ids)
    rows = order[np.searchsorted(now.ids, read.ids, sorter=order)]
    fields = read.source.features.fields()
    virtual = {  # such a field may give another value each time
        field.name()
        for at, field in enumerate(fields)
        if fields.fieldOrigin(at) == QgsFields.FieldOrigin.OriginExpression
    }
    pairs = [(c, now.data.columns[n]) for n, c in read.data.columns.items() if n not in virtual]
    if read.data.shapes is not None and now.data.shapes is not None:
        pairs.append((read.data.shapes, now.data.shapes))
    return all(
        plain_cells(before[batch]) == plain_cells(after[rows[batch]])
        for batch in batches(len(rows), feedback)
        for before, after in pairs
    )
