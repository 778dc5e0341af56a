"""TOPOGRAPHY and KEEP_OUT as the solver's Ground, in the block model's CRS."""

from collections.abc import Mapping
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCsException,
    QgsFeatureRequest,
    QgsGeometry,
    QgsPointXY,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsRaster,
    QgsRectangle,
    QgsWkbTypes,
)

from ...solver.model.common.errors import InputError
from ...solver.model.common.feedback import Feedback, Stage, stop_if_cancelled
from ...solver.model.common.language import tr
from ...solver.model.data.ground import Ground
from ..layers.layer_data import batches
from ..layers.layer_source import LayerSource
from ..parameters import is_given
from .layer_rows import features

_TILE = 1024  # pixels read at once, each way
_LOWEST = -9998.0  # below this a height is a no-data code that the raster did not declare
_HIGHEST = 30_000.0
_TOUCHING = 1e-3  # of a block's half-width: an overlap this thin is a shared edge, rounded
_BENDS = 16  # points added to an edge, which is no longer straight in another CRS


class GroundLayers:
    """Made on the layers' own thread; `in_crs` may then be called on another."""

    def __init__(
        self,
        algorithm: QgsProcessingAlgorithm,
        parameters: Mapping[str, Any],
        context: QgsProcessingContext,
    ) -> None:
        self.names = tuple(
            name
            for name in ("TOPOGRAPHY", "KEEP_OUT")
            if algorithm.parameterDefinition(name) and is_given(parameters, name)
        )
        self._transforms = context.transformContext()
        self.raster_path: Path | None = None
        self.vectors: list[LayerSource] = []
        if "KEEP_OUT" in self.names:
            self.vectors.append(LayerSource(algorithm, parameters, "KEEP_OUT", context))
        if "TOPOGRAPHY" in self.names:
            layer = algorithm.parameterAsRasterLayer(parameters, "TOPOGRAPHY", context)
            if layer is None or not layer.isValid() or not layer.dataProvider().xSize():
                raise InputError(
                    tr(
                        "TOPOGRAPHY: {value} cannot be opened as a raster of elevations.",
                        value=algorithm.parameterAsString(parameters, "TOPOGRAPHY", context),
                    )
                )
            self.raster_path = Path(layer.source())
            self._raster, self._raster_crs = layer.dataProvider().clone(), layer.crs()

    def in_crs(self, crs: QgsCoordinateReferenceSystem, feedback: Feedback) -> Ground | None:
        if not self.names:
            return None
        quiet = Stage(feedback, 0, 0)
        elevation = keep_out = None
        if "TOPOGRAPHY" in self.names:
            transform = self._transform("TOPOGRAPHY", crs, self._raster_crs, feedback)
            elevation = partial(_elevations, self._raster, transform, quiet)
        for source in self.vectors:
            transform = self._transform("KEEP_OUT", source.features.sourceCrs(), crs, feedback)
            keep_out = partial(_overlaps, _areas(source, transform, feedback), quiet)
        return Ground(elevation, keep_out)

    def _transform(
        self,
        name: str,
        start: QgsCoordinateReferenceSystem,
        end: QgsCoordinateReferenceSystem,
        feedback: Feedback,
    ) -> QgsCoordinateTransform | None:
        known = [
            crs.isValid() and not crs.description().startswith("Undefined") for crs in (start, end)
        ]
        if all(known):
            return None if start == end else QgsCoordinateTransform(start, end, self._transforms)
        if any(known):
            feedback.warn(
                tr(
                    "Only one of {parameter} and the block model has a CRS, so they are taken to "
                    "share their coordinates. If they do not, give the other its CRS.",
                    parameter=name,
                )
            )
        return None


def _elevations(
    raster: Any, transform: QgsCoordinateTransform | None, feedback: Feedback, xy: np.ndarray
) -> np.ndarray:
    """(n,) the height of the pixel under each point; NaN in a hole and beyond the edge."""
    if transform is not None:
        xy = _transformed(xy, transform, feedback)
    extent, shape = raster.extent(), np.array([raster.xSize(), raster.ySize()])
    corner = np.array([extent.xMinimum(), extent.yMaximum()])
    step = np.array([extent.width(), -extent.height()]) / shape
    pixels = np.floor((xy - corner) / step)
    inside = np.flatnonzero(((pixels >= 0) & (pixels < shape)).all(axis=1))
    pixels = pixels[inside].astype(np.int64)
    alpha = [
        band
        for band in range(2, raster.bandCount() + 1)
        if raster.colorInterpretation(band) == QgsRaster.ColorInterpretation.AlphaBand
    ]
    heights = np.full(len(xy), np.nan)
    for tile in np.unique(pixels // _TILE, axis=0):
        stop_if_cancelled(feedback)
        here = (pixels // _TILE == tile).all(axis=1)
        low, high = pixels[here].min(axis=0), pixels[here].max(axis=0) + 1
        window = QgsRectangle(*map(float, [*(corner + low * step), *(corner + high * step)]))
        places = (pixels[here] - low).tolist()
        values = _pixel_values(raster.block(1, window, *(high - low).tolist()), places)
        for band in alpha:
            seen = _pixel_values(raster.block(band, window, *(high - low).tolist()), places)
            values[~(seen > 0)] = np.nan
        heights[inside[here]] = values
    heights[(heights < _LOWEST) | (heights > _HIGHEST)] = np.nan
    return heights


def _pixel_values(block: Any, places: list[list[int]]) -> np.ndarray:
    if not block.isValid():
        raise InputError(tr("TOPOGRAPHY: the raster cannot be read. It may be damaged."))
    return np.array(
        [np.nan if block.isNoData(row, col) else block.value(row, col) for col, row in places]
    )


def _transformed(
    xy: np.ndarray, transform: QgsCoordinateTransform, feedback: Feedback
) -> np.ndarray:
    def moved(x: float, y: float) -> tuple[float, float]:
        try:
            point = transform.transform(x, y)
        except QgsCsException:
            return np.nan, np.nan
        return point.x(), point.y()

    result = np.empty((len(xy), 2))
    for batch in batches(len(xy), feedback):
        result[batch] = [moved(x, y) for x, y in xy[batch].tolist()]
    return result


def _areas(
    source: LayerSource, transform: QgsCoordinateTransform | None, feedback: Feedback
) -> list[QgsGeometry]:
    areas = []
    for feature in features(source, QgsFeatureRequest().setNoAttributes()):
        stop_if_cancelled(feedback)
        area = feature.geometry()
        if area.isEmpty():
            continue
        if area.type() != QgsWkbTypes.GeometryType.PolygonGeometry:
            raise InputError(
                tr(
                    "KEEP_OUT: {source} must hold polygons. Buffer lines or points first.",
                    source=source.name,
                )
            )
        area.convertToStraightSegment()
        if transform is not None:
            area = area.densifyByCount(_BENDS)
            try:
                area.transform(transform)
            except QgsCsException:
                raise InputError(
                    tr(
                        "KEEP_OUT: {source} cannot be brought into the block model's CRS. "
                        "Check the CRS of both.",
                        source=source.name,
                    )
                ) from None
        areas.append(area if area.isGeosValid() else area.makeValid())
    if not areas:
        feedback.warn(tr("KEEP_OUT: {source} holds no polygon.", source=source.name))
    return areas


def _overlaps(areas: list[QgsGeometry], feedback: Feedback, corners: np.ndarray) -> np.ndarray:
    """(n,) whether each footprint (n, 4, 2) shares some area with a polygon; touching is free."""
    corners = corners + _TOUCHING * (corners.mean(axis=1, keepdims=True) - corners)
    low, high = corners.min(axis=1), corners.max(axis=1)
    overlaps = np.zeros(len(corners), bool)
    for area in areas:
        box = area.boundingBox()
        near = (high >= (box.xMinimum(), box.yMinimum())) & (
            low <= (box.xMaximum(), box.yMaximum())
        )
        candidates = np.flatnonzero(near.all(axis=1) & ~overlaps)
        engine = QgsGeometry.createGeometryEngine(area.constGet())
        engine.prepareGeometry()
        for batch in batches(len(candidates), feedback):
            for at in candidates[batch]:
                ring = [QgsPointXY(x, y) for x, y in corners[at].tolist()]
                footprint = QgsGeometry.fromPolygonXY([ring])
                overlaps[at] = engine.intersects(footprint.constGet())
    return overlaps
