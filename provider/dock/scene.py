"""Opens QGIS's 3D view on the pit. Before 3.36, Python can reach that view only as a widget."""

from importlib.util import find_spec
from typing import Any

from qgis.core import QgsProject, QgsRectangle, QgsVector3D
from qgis.gui import QgisInterface
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QObject
from qgis.PyQt.QtGui import QColor
from qgis.PyQt.QtWidgets import QAction, QToolButton, QWidget

from ...solver.model.common.errors import SchedulerError, present
from ...solver.model.common.language import tr
from ...solver.results.maps.tallies import Tally, View
from ..plans.naming import free_of
from .followed import Followed
from .pit_view import add_pit_view, draw_pit, find_pit_view

_PITCH = 42  # degrees from looking straight down
_DISTANCE = 1.5  # times the model's longer side
_SUNLIGHT = (0.45, 0.3, -0.84)  # east, north and up


class Scene:
    def __init__(self, iface: QgisInterface) -> None:
        self._iface = iface
        self._view: Any = None
        self._can_aim = hasattr(iface, "createNewMapCanvas3D")  # else it looks at elevation zero
        self._drawn: object = None

    def show(self, followed: Followed, view: View) -> None:
        """Bring the project's 3D pit, if it has one, up to date with the dock."""
        layer, tally = find_pit_view(QgsProject.instance()), followed.tally
        if layer is None or layer.id() in followed.leaving or tally is None:
            return
        by_phase = followed.steps.by_phase
        drawn = (layer.id(), followed.layer.id(), tally, view.period, view.phase, by_phase)
        if drawn != self._drawn:
            self._drawn = drawn
            layer.setCrs(followed.layer.crs())
            draw_pit(layer, tally, view, by_phase, 0.0 if self._can_aim else _middle(tally))

    def open(self, followed: Followed, view: View) -> None:
        self._require()
        project, canvas = QgsProject.instance(), self._iface.mapCanvas()
        if (layer := find_pit_view(project)) is None:
            layer = add_pit_view(project)
        project.layerTreeRoot().findLayer(layer.id()).setItemVisibilityCheckedParentRecursive(True)
        self.show(followed, view)
        if self._view is not None and not sip.isdeleted(self._view) and self._view.isVisible():
            return
        extent = canvas.mapSettings().layerExtentToOutputExtent(layer, layer.extent())
        if self._can_aim:
            self._open_aimed(extent, _middle(present(followed.tally)))
        else:
            self._open_by_menu(extent)

    def _require(self) -> None:
        has_view = self._can_aim or self._action() is not None
        if not has_view or find_spec("qgis._3d") is None:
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
        self._view = view = self._iface.createNewMapCanvas3D(self._free_name())
        if view is None:
            return
        settings, camera = view.mapSettings(), view.cameraController()
        settings.setExtent(extent.buffered(extent.width() / 10))
        _without_flat_ground(settings)
        middle = QgsVector3D(extent.center().x(), extent.center().y(), elevation)
        distance = _DISTANCE * max(extent.width(), extent.height())
        camera.setLookingAtPoint(settings.mapToWorldCoordinates(middle), distance, _PITCH, 0)

    def _free_name(self) -> str:
        taken = QgsProject.instance().viewsManager().get3DViewsNames()
        return free_of(tr("Pit in 3D"), taken.__contains__)

    def _open_by_menu(self, extent: QgsRectangle) -> None:
        """The view starts where the map is, and is tilted with its own button."""
        from qgis._3d import Qgs3DMapSettings

        canvas, before = self._iface.mapCanvas(), self._views()
        shown = canvas.extent()
        canvas.setExtent(extent.scaled(_DISTANCE))
        self._action().trigger()
        canvas.setExtent(shown)
        canvas.refresh()
        self._view = view = next((each for each in self._views() if each not in before), None)
        if view is None:
            return
        for settings in view.findChildren(Qgs3DMapSettings):
            _without_flat_ground(settings)
        for navigation in _children(view, "Qgs3DNavigationWidget"):
            tilt_down = navigation.findChildren(QToolButton)[3]
            for _ in range(_PITCH):
                tilt_down.click()

    def _action(self) -> QAction:
        return self._iface.mainWindow().findChild(QAction, "mActionNew3DMapCanvas")

    def _views(self) -> list[QWidget]:
        return _children(self._iface.mainWindow(), "Qgs3DMapCanvas")


def _middle(tally: Tally) -> float:
    """The elevation that the view turns about."""
    return float(tally.grid.toes((tally.cells[:, 2].min() + tally.cells[:, 2].max() + 1) / 2))


def _children(parent: QObject, kind: str) -> list[QWidget]:
    return [each for each in parent.findChildren(QWidget) if each.inherits(kind)]


def _without_flat_ground(settings: Any) -> None:
    """QGIS would lay a sheet at elevation zero, and light the pit from a lamp just above it."""
    from qgis._3d import QgsDirectionalLightSettings

    settings.setTerrainRenderingEnabled(False)
    settings.setBackgroundColor(QColor("white"))
    sun = QgsDirectionalLightSettings()
    start, end = (settings.mapToWorldCoordinates(QgsVector3D(*at)) for at in ((0, 0, 0), _SUNLIGHT))
    sun.setDirection(end - start)
    sun.setIntensity(1.0)
    if hasattr(settings, "setLightSources"):
        settings.setLightSources([sun])
    else:
        settings.setPointLights([])
        settings.setDirectionalLights([sun])
