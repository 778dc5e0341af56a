"""The bench dock and the list of plans. Each opens by itself once, when it first has a use."""

from typing import TYPE_CHECKING

from qgis.core import QgsProject, QgsVectorLayer
from qgis.gui import QgisInterface
from qgis.PyQt.QtCore import QObject, Qt
from qgis.PyQt.QtWidgets import QDockWidget

from .plans.grouping import arrivals

if TYPE_CHECKING:
    from .dock import BenchDock
    from .plans.panel import PlanList

_DOCK_WIDTH, _LIST_HEIGHT = 300, 160  # pixels


class Docks(QObject):
    def __init__(self, iface: QgisInterface) -> None:
        super().__init__()
        self._iface = iface
        self._benches: BenchDock | None = None
        self._plans: PlanList | None = None
        # Queued, so that all the layers of a run are in their places by then.
        arrivals().opened.connect(self._opened, Qt.ConnectionType.QueuedConnection)

    def remove(self) -> None:
        arrivals().opened.disconnect(self._opened)
        for dock in (self._benches, self._plans):
            if dock is not None:
                dock.close()
                self._iface.removeDockWidget(dock)
                dock.deleteLater()

    def show_benches(self) -> "BenchDock":
        from .dock import BenchDock

        if self._benches is None:
            self._benches = dock = BenchDock(self._iface)
            area = Qt.DockWidgetArea.RightDockWidgetArea
            self._iface.addTabifiedDockWidget(area, dock, raiseTab=True)
            self._iface.mainWindow().resizeDocks([dock], [_DOCK_WIDTH], Qt.Orientation.Horizontal)
        self._benches.show()
        self._benches.raise_()
        return self._benches

    def show_plans(self) -> None:
        from .plans.panel import PlanList

        if self._plans is None:
            self._plans = dock = PlanList(self._iface)
            dock.chosen.connect(self._show_plan)
            self._iface.addDockWidget(Qt.DockWidgetArea.BottomDockWidgetArea, dock)
            self._iface.mainWindow().resizeDocks([dock], [_LIST_HEIGHT], Qt.Orientation.Vertical)
        self._plans.show()
        self._plans.raise_()

    def _show_plan(self, layer: QgsVectorLayer) -> None:
        (self._benches or self.show_benches()).show_layer(layer)

    def _opened(self, key: str) -> None:
        from .dock.steps import is_steppable
        from .plans.project_plans import project_plans

        if not is_steppable(layer := QgsProject.instance().mapLayer(key)):
            return
        dock = self._benches or self.show_benches()
        dock.layer_opened(layer)
        self._share_with_results(dock)
        if self._plans is None and len(project_plans(QgsProject.instance())) > 1:
            self.show_plans()

    def _share_with_results(self, dock: QDockWidget) -> None:
        """Processing opens its Results Viewer for each report, which would halve the dock."""
        window = self._iface.mainWindow()
        for viewer in window.findChildren(QDockWidget):
            is_beside = window.dockWidgetArea(viewer) == window.dockWidgetArea(dock)
            both_docked = all(each.isVisible() and not each.isFloating() for each in (viewer, dock))
            if type(viewer).__name__ == "ResultsDock" and is_beside and both_docked:
                window.tabifyDockWidget(dock, viewer)
                dock.raise_()
