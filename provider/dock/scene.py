"""Opens QGIS's 3D view on the pit. Before 3.36, Python can reach that view only as a widget."""

from importlib import import_module
from importlib.util import find_spec

from qgis.core import QgsProject, QgsRectangle, QgsVector3D
from qgis.gui import QgisInterface
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QPoint, QRect
from qgis.PyQt.QtWidgets import QAction, QApplication, QToolButton, QWidget

from ...solver.model.common.errors import SchedulerError, present
from ...solver.model.common.language import tr
from ...solver.results.maps.tallies import Tally, View
from .followed import Followed
from .pit_view import add_pit_view, draw_pit, find_pit_view

_PITCH = 42  # degrees from looking straight down
_DISTANCE = 1.5  # times the model's longer side
_CLEARANCE = 1.0  # times the model's height, around it, for a view that cannot be aimed
_MOST_VIEWS = 100
_TILT_DOWN = 3  # that button's place among the view's own


class Scene:
    def __init__(self, iface: QgisInterface) -> None:
        self._iface = iface
        self._view: QWidget | None = None
        self._can_aim = hasattr(iface, "createNewMapCanvas3D")  # else it looks at elevation zero
        self._drawn: object = None

    def show(self, followed: Followed, view: View) -> None:
        """Bring the project's 3D pit, if it has one, up to date with the dock."""
        layer, tally = find_pit_view(QgsProject.instance()), followed.tally
        if layer is None or layer.id() in followed.leaving or tally is None or not _has_3d():
            return
        by_phase = followed.steps.by_phase
        drawn = (layer.id(), tally, view.period, view.phase, by_phase)
        if drawn != self._drawn:
            self._drawn = drawn
            layer.setCrs(followed.layer.crs())
            draw_pit(layer, tally, view, by_phase, 0.0 if self._can_aim else _floor(tally))

    def open(self, followed: Followed, view: View) -> None:
        """Over the map, so that the dock stays within reach."""
        self._require()
        project, canvas = QgsProject.instance(), self._iface.mapCanvas()
        if (layer := find_pit_view(project)) is None:
            layer = add_pit_view(project)
        project.layerTreeRoot().findLayer(layer.id()).setItemVisibilityCheckedParentRecursive(True)
        self._iface.layerTreeCanvasBridge().setCanvasLayers()
        self.show(followed, view)
        if self._view is None or sip.isdeleted(self._view) or not self._view.isVisible():
            before = self._views()
            extent = canvas.mapSettings().layerExtentToOutputExtent(layer, layer.extent())
            if self._can_aim:
                self._open_aimed(extent, _middle(present(followed.tally)))
            else:
                self._open_by_menu(extent.buffered(_CLEARANCE * _height(present(followed.tally))))
            self._view = next((each for each in self._views() if each not in before), None)
            if self._view is None:
                return
            if not self._can_aim:
                _tilt(self._view)
            if self._view.window() is not self._iface.mainWindow():
                self._view.window().setGeometry(QRect(canvas.mapToGlobal(QPoint()), canvas.size()))
        self._view.window().raise_()

    def _require(self) -> None:
        if not (_has_3d() and (self._can_aim or self._action() is not None)):
            raise SchedulerError(
                tr("This QGIS has no 3D view. The schedule's report shows the pit in 3D.")
            )
        if self._iface.mapCanvas().mapSettings().destinationCrs().isGeographic():
            raise SchedulerError(
                tr(
                    "QGIS has no 3D view of a project in degrees. Give the project the plan's "
                    "CRS, under Project > Properties."
                )
            )

    def _open_aimed(self, extent: QgsRectangle, elevation: float) -> None:
        import_module("qgis._3d")  # or the view comes back as a bare window
        # QGIS gives nothing for a name that one of the project's views has, open or closed.
        name = tr("Pit in 3D")
        names = (name, *(f"{name} ({number})" for number in range(2, _MOST_VIEWS)))
        if view := next(filter(None, map(self._iface.createNewMapCanvas3D, names)), None):
            settings, camera = view.mapSettings(), view.cameraController()
            settings.setExtent(extent.buffered(extent.width() / 10))
            settings.setTerrainRenderingEnabled(False)  # the map, on a sheet at elevation zero
            middle = QgsVector3D(extent.center().x(), extent.center().y(), elevation)
            distance = _DISTANCE * max(extent.width(), extent.height())
            camera.setLookingAtPoint(settings.mapToWorldCoordinates(middle), distance, _PITCH, 0)

    def _open_by_menu(self, extent: QgsRectangle) -> None:
        """The view starts above whatever the map shows."""
        canvas = self._iface.mapCanvas()
        shown = canvas.extent()
        canvas.setExtent(extent)
        self._action().trigger()
        canvas.setExtent(shown)
        canvas.refresh()

    def _action(self) -> QAction:
        return self._iface.mainWindow().findChild(QAction, "mActionNew3DMapCanvas")

    def _views(self) -> list[QWidget]:
        kind = "Qgs3DMapCanvasWidget" if self._can_aim else "Qgs3DMapCanvas"
        return [each for each in QApplication.allWidgets() if each.inherits(kind)]


def _has_3d() -> bool:
    return find_spec("qgis._3d") is not None


def _height(tally: Tally) -> float:
    return float((tally.cells[:, 2].max() - tally.cells[:, 2].min() + 1) * tally.grid.size[2])


def _floor(tally: Tally) -> float:
    """Just under the model. A view that cannot be aimed finds the pit standing on its sheet."""
    return float(tally.grid.toes(tally.cells[:, 2].min() - 0.5))


def _middle(tally: Tally) -> float:
    """The elevation that the view turns about."""
    return float(tally.grid.toes((tally.cells[:, 2].min() + tally.cells[:, 2].max() + 1) / 2))


def _tilt(view: QWidget) -> None:
    """With the view's own button, a degree a click."""
    for panel in view.findChildren(QWidget):
        if panel.inherits("Qgs3DNavigationWidget"):
            for button in panel.findChildren(QToolButton)[_TILT_DOWN : _TILT_DOWN + 1] * _PITCH:
                button.click()
            panel.hide()
