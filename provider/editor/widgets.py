"""Small parts that the editor's pages share."""

from html import escape
from typing import Any

from qgis.core import Qgis
from qgis.gui import QgsMapLayerComboBox
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QColor, QPalette
from qgis.PyQt.QtWidgets import QApplication, QLabel, QVBoxLayout, QWidget

from ...solver.editing.review import Level

_ON_LIGHT = {
    None: "#5f6368",
    Level.WARNING: "#8a5a00",
    Level.MISSING: "#0b57d0",
    Level.MISTAKE: "#c5221f",
}
_ON_DARK = {
    None: "#b0b4b8",
    Level.WARNING: "#fdd663",
    Level.MISSING: "#8ab4f8",
    Level.MISTAKE: "#f28b82",
}


def colour(level: Level | None) -> QColor:
    """None is for help."""
    dark = QApplication.palette().color(QPalette.ColorRole.Window).lightness() < 128
    return QColor((_ON_DARK if dark else _ON_LIGHT)[level])


def coloured(text: str, level: Level | None = None) -> str:
    """Plain text as HTML."""
    lines = escape(text).replace("\n", "<br>")
    return f'<span style="color: {colour(level).name()}">{lines}</span>'


def link(text: str, target: str) -> str:
    return f'<a href="{escape(target)}">{escape(text)}</a>'


def plain_label(text: str, wrap: bool = False) -> QLabel:
    label = QLabel()
    label.setTextFormat(Qt.TextFormat.PlainText)
    label.setText(text)
    label.setWordWrap(wrap)
    return label


def rich_label(name: str, html: str = "") -> QLabel:
    label = QLabel(html)
    label.setObjectName(name)
    label.setTextFormat(Qt.TextFormat.RichText)
    label.setWordWrap(True)
    return label


def column_in(widget: QWidget) -> QVBoxLayout:
    column = QVBoxLayout(widget)
    column.setContentsMargins(0, 0, 0, 0)
    column.setSpacing(4)
    return column


def page_column(page: QWidget, title: str, about: str) -> QVBoxLayout:
    column = QVBoxLayout(page)
    column.addWidget(rich_label("", f"<big><b>{escape(title)}</b></big> &nbsp; {coloured(about)}"))
    return column


def discard(widget: QWidget) -> None:
    """Its signal may be under way, so it goes later; but nothing finds it by name from now on."""
    widget.hide()
    for each in widget, *widget.findChildren(QWidget):
        each.setObjectName("")
        each.blockSignals(True)
    widget.deleteLater()


def layer_box(kinds: Any) -> QgsMapLayerComboBox:
    box = QgsMapLayerComboBox()
    box.setFilters(Qgis.LayerFilters(kinds) if hasattr(Qgis, "LayerFilters") else kinds)  # 3.34
    box.setAllowEmptyLayer(True)
    box.setLayer(None)
    return box
