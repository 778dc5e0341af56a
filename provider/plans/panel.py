"""The list of the project's plans."""

from collections.abc import Callable

from qgis.core import QgsProject, QgsVectorLayer
from qgis.gui import QgisInterface
from qgis.PyQt.QtCore import Qt, QTimer, pyqtSignal
from qgis.PyQt.QtGui import QCloseEvent, QShowEvent
from qgis.PyQt.QtWidgets import (
    QAbstractItemView,
    QDockWidget,
    QHBoxLayout,
    QHeaderView,
    QLabel,
    QPushButton,
    QTreeWidget,
    QTreeWidgetItem,
    QVBoxLayout,
    QWidget,
)

from ...solver.model.common.language import tr
from ...solver.results.common.figures import figure
from .actions import compare_plans, open_report
from .project_plans import project_plans

_LAYER, _REPORT = Qt.ItemDataRole.UserRole, Qt.ItemDataRole.UserRole + 1
_RIGHT = Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter


class PlanList(QDockWidget):
    chosen = pyqtSignal(QgsVectorLayer)  # a plan that is to be shown on the map

    def __init__(self, iface: QgisInterface) -> None:
        super().__init__(tr("Plans"), iface.mainWindow())
        self.setObjectName("PitSchedulerPlanList")
        self._iface, self._watching = iface, False
        self.plans = QTreeWidget(objectName="plans", rootIsDecorated=False)
        self.plans.setSelectionMode(QAbstractItemView.SelectionMode.ExtendedSelection)
        headings = [tr("Plan"), tr("NPV"), tr("Gap (%)"), tr("Life (periods)")]
        headings += [f"{each} (t)" for each in (tr("Ore"), tr("Waste"))]
        self.plans.setHeaderLabels(headings)
        header = self.plans.header()
        header.setStretchLastSection(False)
        header.setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
        header.setSectionResizeMode(0, QHeaderView.ResizeMode.Stretch)
        for column in range(1, len(headings)):
            self.plans.headerItem().setTextAlignment(column, _RIGHT)
        self.note = QLabel(objectName="note", wordWrap=True)
        buttons = QHBoxLayout()
        buttons.addWidget(self.note, 1)
        self.show_plan = self._button(buttons, "showPlan", tr("Show"), self._show)
        self.report = self._button(buttons, "report", tr("Report"), self._open_report)
        self.compare = self._button(buttons, "compare", tr("Compare"), self._compare)
        body = QWidget()
        layout = QVBoxLayout(body)
        layout.setContentsMargins(4, 0, 4, 2)
        layout.addWidget(self.plans)
        layout.addLayout(buttons)
        self.setWidget(body)

        self._timer = QTimer(self, singleShot=True)  # one listing for a burst of changes
        self._timer.timeout.connect(self.refresh)
        self.plans.itemSelectionChanged.connect(self._selection_changed)
        self.plans.itemDoubleClicked.connect(self._show)
        root = QgsProject.instance().layerTreeRoot()
        self._signals = (root.addedChildren, root.removedChildren, root.nameChanged)

    def showEvent(self, event: QShowEvent) -> None:
        if not self._watching:
            self._watching = True
            for signal in self._signals:
                signal.connect(self._refresh_soon)
        self.refresh()
        super().showEvent(event)

    def closeEvent(self, event: QCloseEvent) -> None:
        if self._watching:
            self._watching = False
            for signal in self._signals:
                signal.disconnect(self._refresh_soon)
        super().closeEvent(event)

    def refresh(self) -> None:
        """A new plan is selected with the one before it, ready to be compared."""
        listed = {self._item(at).data(0, _LAYER) for at in range(self.plans.topLevelItemCount())}
        selected = [item.data(0, _LAYER) for item in self.plans.selectedItems()]
        plans = project_plans(QgsProject.instance())
        if any(plan.layer.id() not in listed for plan in plans):
            selected = [plan.layer.id() for plan in plans[:2]]
        self.plans.clear()
        for plan in plans:
            totals, known = plan.stored.figures, ["–"] * 4
            if totals is not None:
                known = [
                    figure(totals.gap, 2),
                    *map(figure, (totals.life, totals.ore, totals.waste)),
                ]
            item = QTreeWidgetItem(self.plans, [plan.name, figure(plan.stored.npv), *known])
            item.setData(0, _LAYER, plan.layer.id())
            item.setData(0, _REPORT, plan.report)
            for column in range(1, item.columnCount()):
                item.setTextAlignment(column, _RIGHT)
            item.setSelected(plan.layer.id() in selected)
        self._selection_changed()

    def _refresh_soon(self) -> None:
        self._timer.start(0)

    def _button(
        self, row: QHBoxLayout, name: str, text: str, act: Callable[[], None]
    ) -> QPushButton:
        button = QPushButton(text, objectName=name)
        button.clicked.connect(lambda: act())
        row.addWidget(button)
        return button

    def _item(self, at: int) -> QTreeWidgetItem:
        return self.plans.topLevelItem(at)

    def _selected(self) -> list[QTreeWidgetItem]:
        """From the top down."""
        return sorted(self.plans.selectedItems(), key=self.plans.indexOfTopLevelItem)

    def _layers(self) -> list[QgsVectorLayer]:
        found = (QgsProject.instance().mapLayer(item.data(0, _LAYER)) for item in self._selected())
        return [layer for layer in found if layer is not None]

    def _selection_changed(self) -> None:
        selected = self._selected()
        self.show_plan.setEnabled(bool(selected))
        self.report.setEnabled(any(item.data(0, _REPORT) for item in selected))
        self.compare.setEnabled(len(selected) == 2)
        if not self.plans.topLevelItemCount():
            self.note.setText(tr("Each schedule in the project is listed here."))
        elif len(selected) == 2:
            self.note.setText(tr("The figures are as scheduled, before any edits."))
        else:
            self.note.setText(tr("Hold Ctrl to select two plans."))

    def _show(self) -> None:
        for layer in self._layers()[:1]:
            self.chosen.emit(layer)

    def _open_report(self) -> None:
        for item in self._selected():
            if path := item.data(0, _REPORT):
                open_report(path)

    def _compare(self) -> None:
        if len(layers := self._layers()) == 2:
            newer, older = layers
            compare_plans(older, newer, self._iface)
