"""The layer that QGIS's 3D view shows: the ground with the pit in it, as the dock has it."""

import struct

import numpy as np
from qgis.core import (
    Qgis,
    QgsFeature,
    QgsGeometry,
    QgsMapLayer,
    QgsNullSymbolRenderer,
    QgsProject,
    QgsVectorLayer,
)
from qgis.PyQt.QtGui import QColor

from ...solver.model.common.language import tr
from ...solver.results.common.palette import distinct_colours, period_colours
from ...solver.results.maps.pit_faces import GROUND, pit_faces
from ...solver.results.maps.tallies import Tally, View

_MARK = "pitscheduler/pit_view"
_GROUND_COLOUR = "#cfc6b4"
_MULTIPOLYGON_Z, _POLYGON_Z = 1006, 1003
_TRIANGLE = np.dtype(
    [("order", "u1"), ("kind", "<u4"), ("rings", "<u4"), ("points", "<u4"), ("xyz", "<f8", (4, 3))]
)


def is_pit_view(layer: QgsMapLayer | None) -> bool:
    return layer is not None and bool(layer.customProperty(_MARK))


def find_pit_view(project: QgsProject) -> QgsVectorLayer | None:
    return next(filter(is_pit_view, project.mapLayers().values()), None)


def add_pit_view(project: QgsProject) -> QgsVectorLayer:
    """It draws nothing on the flat map. It is made again at each step, so it need not be saved."""
    layer = QgsVectorLayer("MultiPolygonZ?field=stage:integer", tr("Pit in 3D"), "memory")
    layer.setCustomProperty(_MARK, 1)
    layer.setCustomProperty("skipMemoryLayersCheck", 1)
    layer.setRenderer(QgsNullSymbolRenderer())
    project.addMapLayer(layer, False)
    project.layerTreeRoot().addLayer(layer)
    return layer


def draw_pit(
    layer: QgsVectorLayer, tally: Tally, view: View, by_phase: bool, lowered_by: float
) -> None:
    """A feature for each period or phase, with the faces that it laid bare."""
    faces, features = pit_faces(tally, view, by_phase), []
    for stage in np.unique(faces.stage).tolist():
        feature = QgsFeature(layer.fields())
        feature.setAttributes([stage])
        feature.setGeometry(_triangles(faces.corners[faces.stage == stage]))
        features.append(feature)
    layer.dataProvider().truncate()
    layer.dataProvider().addFeatures(features)
    layer.updateExtents()
    if by_phase:
        phases = np.unique(tally.phase[tally.phase > 0]).tolist()
        colours = dict(zip(phases, distinct_colours(len(phases)), strict=True))
    else:
        colours = dict(enumerate(period_colours(min(int(tally.periods.max()), 1000)), 1))
    _colour(layer, {GROUND: _GROUND_COLOUR} | colours, lowered_by)


def _triangles(corners: np.ndarray) -> QgsGeometry:
    """QGIS draws triangles as they are, and any other polygon only after much work."""
    rings = corners[:, [(0, 1, 2, 0), (0, 2, 3, 0)]].reshape(-1, 4, 3)
    parts = np.empty(len(rings), _TRIANGLE)
    parts["order"], parts["kind"], parts["rings"], parts["points"] = 1, _POLYGON_Z, 1, 4
    parts["xyz"] = rings
    geometry = QgsGeometry()
    geometry.fromWkb(struct.pack("<BII", 1, _MULTIPOLYGON_Z, len(parts)) + parts.tobytes())
    return geometry


def _colour(layer: QgsVectorLayer, colours: dict[int, str], lowered_by: float) -> None:
    from qgis import _3d

    clamping = getattr(Qgis, "AltitudeClamping", None)  # from QGIS 3.26
    root = _3d.QgsRuleBased3DRenderer.Rule(None).clone()  # as in `new_rule`
    for stage in sorted(layer.uniqueValues(0)):
        colour = QColor(colours.get(stage, _GROUND_COLOUR))
        material = _3d.QgsPhongMaterialSettings()
        material.setDiffuse(colour.darker(170))
        material.setAmbient(colour.darker(170))
        material.setSpecular(QColor("black"))
        symbol = _3d.QgsPolygon3DSymbol()
        symbol.setAltitudeClamping(
            clamping.Absolute if clamping else _3d.Qgs3DTypes.AltClampAbsolute
        )
        (getattr(symbol, "setMaterialSettings", None) or symbol.setMaterial)(material)
        (getattr(symbol, "setOffset", None) or symbol.setHeight)(-lowered_by)
        root.appendChild(_3d.QgsRuleBased3DRenderer.Rule(symbol, f'"stage" = {stage}').clone())
    renderer = _3d.QgsRuleBased3DRenderer(root)
    whole = _3d.QgsVectorLayer3DTilingSettings()
    whole.setZoomLevelsCount(1)
    renderer.setTilingSettings(whole)
    renderer.setLayer(layer)
    layer.setRenderer3D(renderer)
