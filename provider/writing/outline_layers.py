"""The outlines of the cuts as a layer, and as lines for CAD."""

import shapely
from qgis.core import QgsCoordinateReferenceSystem, QgsWkbTypes

from ...solver.results.maps.outlines import Outlines
from ..layers.layer_data import LayerData, objects
from ..styles.symbols import elevation_text


def outline_layer(outlines: Outlines, crs: QgsCoordinateReferenceSystem) -> LayerData:
    shapes = shapely.to_wkb(outlines.shapes, flavor="iso", byte_order=1)
    return LayerData(outlines.columns, shapes, QgsWkbTypes.Type.MultiPolygonZ, crs)


def cad_layer(outlines: Outlines, crs: QgsCoordinateReferenceSystem) -> LayerData:
    """Each ring as a closed line. A polygon would become a hatch, which design programs skip."""
    parts, outline = shapely.get_parts(outlines.shapes, return_index=True)
    rings, part = shapely.get_rings(parts, return_index=True)
    periods, toes = outlines.columns["period"], outlines.columns["bench_toe"]
    digits = max(2, len(str(periods.max())))
    names = [
        f"P{period:0{digits}}_B{elevation_text(toe).replace('.', '_')}"
        for period, toe in zip(periods.tolist(), toes.tolist(), strict=True)
    ]
    lines = shapely.to_wkb(rings, flavor="iso", byte_order=1)  # WKB has no ring but a line
    return LayerData(
        {"Layer": objects(names)[outline[part]]}, lines, QgsWkbTypes.Type.LineStringZ, crs
    )
