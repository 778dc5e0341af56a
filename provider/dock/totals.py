"""The dock's table of tonnes and grades."""

from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QResizeEvent
from qgis.PyQt.QtWidgets import QAbstractItemView, QHeaderView, QTableWidget, QTableWidgetItem

from ...solver.model.common.language import tr
from ...solver.results.common.figures import figure, significant
from ...solver.results.maps.tallies import Tally, View

_RIGHT = Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter
_LETTERS_OF_A_LABEL = 11


class Totals(QTableWidget):
    def __init__(self) -> None:
        super().__init__()
        self.setObjectName("totals")
        self.setEditTriggers(QAbstractItemView.EditTrigger.NoEditTriggers)
        self.setSelectionMode(QAbstractItemView.SelectionMode.NoSelection)
        self.setHorizontalScrollMode(QAbstractItemView.ScrollMode.ScrollPerPixel)
        self.setShowGrid(False)
        self.verticalHeader().hide()
        self.horizontalHeader().setDefaultAlignment(_RIGHT)
        self.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
        self.horizontalHeader().setMinimumSectionSize(1)

    def show_view(self, tally: Tally | None, view: View) -> None:
        self.clear()
        lines = [] if tally is None else tally.lines(view)
        self.setRowCount(len(lines))
        self.setColumnCount(0 if tally is None else 2 + len(tally.grades))
        if tally is None:
            return
        amount = tr("Tonnes") if tally.in_tonnes else tr("Blocks")
        self.setHorizontalHeaderLabels(["", amount, *(grade.label for grade in tally.grades)])
        self.horizontalHeader().setSectionResizeMode(0, QHeaderView.ResizeMode.Fixed)
        for row, line in enumerate(lines):
            texts = (line.label, figure(line.amount), *map(significant, line.grades))
            for column, text in enumerate(texts):
                item = QTableWidgetItem(text)
                item.setToolTip(text)
                if column:
                    item.setTextAlignment(_RIGHT)
                font = item.font()
                font.setBold(line.is_total)
                item.setFont(font)
                self.setItem(row, column, item)
        self._fit_labels()

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._fit_labels()

    def _fit_labels(self) -> None:
        """The labels take what width the figures leave, and wrap in it."""
        header = self.horizontalHeader()
        figures = sum(
            max(self.sizeHintForColumn(column), header.sectionSizeHint(column))
            for column in range(1, self.columnCount())
        )
        narrowest = _LETTERS_OF_A_LABEL * self.fontMetrics().averageCharWidth()
        self.setColumnWidth(0, max(self.viewport().width() - figures, narrowest))
        self.resizeRowsToContents()
