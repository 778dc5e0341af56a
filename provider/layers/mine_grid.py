"""Shows a model that has no CRS in its own units. QGIS would take its coordinates for degrees."""

from collections.abc import Iterable

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsMapLayer,
    QgsProcessingContext,
    QgsProcessingUtils,
    QgsProject,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QThread

from ...solver.model.common.language import tr
from ...solver.model.data.scenario import METRES
from .stored import read_stored

_UNIT_NAMES = {"m": "metre", "ft": "foot"}


def prepare_project(addresses: Iterable[str], context: QgsProcessingContext) -> None:
    """For those of a run's outputs that are about to open in a project."""
    to_open = context.layersToLoadOnCompletion()
    for address in filter(to_open.__contains__, addresses):
        project, hint = to_open[address].project, to_open[address].layerTypeHint
        # A model's steps end on the model's thread in older QGIS.
        if project is not None and project.thread() == QThread.currentThread():
            layer = QgsProcessingUtils.mapLayerFromString(address, context, True, hint)
            if layer is not None:
                _show_in_map_units(layer, project)


def _is_real(crs: QgsCoordinateReferenceSystem) -> bool:
    """Older GDAL reads a GeoPackage layer that has no CRS as one in undefined degrees."""
    return bool(crs.isValid() and not crs.description().startswith("Undefined"))


def _show_in_map_units(layer: QgsMapLayer, project: QgsProject) -> None:
    """Give a project in degrees a flat grid, unless another of its layers has a place on Earth.

    The layer stays without a CRS, so it is drawn at its own coordinates and claims no unit.
    """
    if not layer.isSpatial() or _is_real(layer.crs()):
        return
    layer.setCrs(QgsCoordinateReferenceSystem())
    if project.crs().isValid() and not project.crs().isGeographic():
        return
    if any(other.isSpatial() and _is_real(other.crs()) for other in project.mapLayers().values()):
        return
    project.setCrs(_mine_grid(_length_unit(layer)))
    project.setEllipsoid("NONE")
    project.setDistanceUnits(project.crs().mapUnits())


def _length_unit(layer: QgsMapLayer) -> str:
    settings = read_stored(layer).settings if isinstance(layer, QgsVectorLayer) else None
    return str((settings or {}).get("blocks", {}).get("length_unit", "m"))


def _mine_grid(unit: str) -> QgsCoordinateReferenceSystem:
    """An engineering CRS: PROJ relates it to no other, so nothing is drawn in a false place."""
    name = tr("Mine grid")
    return QgsCoordinateReferenceSystem.fromWkt(
        f'LOCAL_CS["{name}",LOCAL_DATUM["{name}",0],UNIT["{_UNIT_NAMES[unit]}",{METRES[unit]}],'
        'AXIS["Easting",EAST],AXIS["Northing",NORTH]]'
    )
