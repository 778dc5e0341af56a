"""The outlines of the cuts as a layer, and as lines for CAD."""

from collections.abc import Iterator

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsGeometry, QgsWkbTypes

from ...solver.model.common.feedback import Feedback, stop_if_cancelled
from ...solver.results.maps.meshes import cad_name
from ...solver.results.maps.outlines import Outlines
from ..layers.layer_data import LayerData, objects
from ..layouts.tracing import covered
from ..styles.symbols import elevation_text


def outline_layer(
    outlines: Outlines, crs: QgsCoordinateReferenceSystem, feedback: Feedback
) -> LayerData:
    shapes = [bytes(shape.asWkb()) for shape in _traced(outlines, feedback)]
    return LayerData(outlines.columns, objects(shapes), QgsWkbTypes.Type.MultiPolygonZ, crs)


def cad_layer(
    outlines: Outlines, crs: QgsCoordinateReferenceSystem, feedback: Feedback
) -> LayerData:
    """Each ring as a closed line. A polygon would become a hatch, which design programs skip."""
    stages = outlines.columns["phase" if outlines.by_phase else "period"].tolist()
    toes, last = outlines.columns["bench_toe"].tolist(), max(stages)
    names, lines = [], []
    for stage, toe, shape in zip(stages, toes, _traced(outlines, feedback), strict=True):
        bench = elevation_text(toe).replace(".", "_")
        for ring in QgsGeometry(shape.constGet().boundary()).asGeometryCollection():
            names.append(f"{cad_name(outlines.by_phase, stage, last)}_B{bench}")
            lines.append(bytes(ring.asWkb()))
    return LayerData({"Layer": objects(names)}, objects(lines), QgsWkbTypes.Type.LineStringZ, crs)


def _traced(outlines: Outlines, feedback: Feedback) -> Iterator[QgsGeometry]:
    """Each cut as a multipolygon at the elevation of its toe."""
    toes = outlines.columns["bench_toe"].tolist()
    for number, (cut, toe) in enumerate(zip(outlines.cuts, toes, strict=True), 1):
        stop_if_cancelled(feedback)
        shape = QgsGeometry.collectGeometry(covered(cut, np.ones(len(cut.rows), bool)))
        if not shape.isGeosValid():  # older GDAL lets a ring touch itself at a cell's corner
            shape = shape.makeValid()
        shape.convertToMultiType()
        shape.get().addZValue(toe)
        yield shape
        feedback.progress(number / len(toes))
