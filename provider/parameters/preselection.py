"""The layer that a dialog opens on. QGIS takes the active one, which may be a table of results."""

from qgis.core import QgsMapLayer, QgsProject, QgsVectorLayer

from ...solver.model.detection.names import coordinate_names, index_names
from ..layers.layer_kinds import is_comparison, is_offenders, is_outlines

_OF_A_SCHEDULE = {
    "period",
    "phase",
    "mined_share",
    "mined_shar",
}  # the last as a shapefile shortens it


def likeliest_blocks(
    project: QgsProject, active: QgsMapLayer | None, scheduled: bool
) -> QgsVectorLayer | None:
    """The active layer if it can serve, else the highest in the layers panel that can."""
    layers = [active, *(node.layer() for node in project.layerTreeRoot().findLayers())]
    return next((layer for layer in layers if _serves(layer, scheduled)), None)


def _serves(layer: QgsMapLayer | None, scheduled: bool) -> bool:
    if not isinstance(layer, QgsVectorLayer) or not layer.isValid():
        return False
    names = {name.casefold() for name in layer.fields().names()}
    has_coordinates = all(coordinate_names(names)) or all(index_names(names))
    if not has_coordinates and (not layer.isSpatial() or is_outlines(layer)):
        return False
    if is_offenders(layer) or is_comparison(layer):
        return False
    return not scheduled or bool(names & _OF_A_SCHEDULE)
