"""Headings and number formats for a table. Its names and values stay as they are."""

import sys

from qgis.core import QgsEditorWidgetSetup, QgsVectorLayer

from ...solver.model.data.scenario import Scenario
from ...solver.results.common.figures import decimals_for
from ...solver.results.tables.headings import headings
from ..layers.layer_data import FieldType

_LETTER, _MARGIN = 8, 24  # pixels: enough for a heading in the usual fonts
_DIGITS = 4


def style_table(layer: QgsVectorLayer, scenario: Scenario | None) -> None:
    fields = layer.fields()
    known = headings(fields.names(), scenario)
    for index, field in enumerate(fields):
        layer.setFieldAlias(index, known.get(field.name(), ""))
        if field.type() == FieldType.Double and field.name() in known:
            ends = (layer.minimumValue(index), layer.maximumValue(index))
            largest = max((abs(end) for end in ends if isinstance(end, float)), default=0.0)
            layer.setEditorWidgetSetup(index, _number(decimals_for(largest, _DIGITS)))
    keys = {fields[index].name() for index in layer.primaryKeyAttributes()}
    table = layer.attributeTableConfig()
    table.update(layer.fields())
    columns = table.columns()
    for column in columns:
        column.hidden = column.hidden or column.name in keys
        column.width = _MARGIN + _LETTER * max(len(known.get(column.name, column.name)), 11)
    table.setColumns(columns)
    layer.setAttributeTableConfig(table)


def _number(decimals: int) -> QgsEditorWidgetSetup:
    """QGIS shows such a field in the user's locale, with this many decimals."""
    most = sys.float_info.max
    settings = {"Precision": decimals, "Min": -most, "Max": most, "Step": 1.0, "AllowNull": True}
    return QgsEditorWidgetSetup("Range", {**settings, "Style": "SpinBox"})
