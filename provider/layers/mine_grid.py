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
    project.setCrs(flat_crs(_length_unit(layer)))
    project.setEllipsoid("NONE")
    project.setDistanceUnits(project.crs().mapUnits())


def _length_unit(layer: QgsMapLayer) -> str:
    settings = read_stored(layer).settings if isinstance(layer, QgsVectorLayer) else None
    return str((settings or {}).get("blocks", {}).get("length_unit", "m"))


def flat_crs(unit: str) -> QgsCoordinateReferenceSystem:
    """A stand-in that gives a map its unit, and has its origin in the middle of the Atlantic.

    An engineering CRS would be truer, but QGIS then reports failed transformations to WGS 84.
    """
    name = tr("Mine grid")
    return QgsCoordinateReferenceSystem.fromWkt(
        f'PROJCS["{name}",GEOGCS["WGS 84",DATUM["WGS_1984",SPHEROID["WGS 84",6378137,'
        '298.257223563]],PRIMEM["Greenwich",0],UNIT["degree",0.0174532925199433]],'
        'PROJECTION["Equirectangular"],PARAMETER["central_meridian",-30],'
        f'UNIT["{_UNIT_NAMES[unit]}",{METRES[unit]}]]'
    )
