"""Elevation rasters, sampled at points of the block model."""

from pathlib import Path
from typing import Any

import numpy as np
from qgis.core import (
    QgsCoordinateTransform,
    QgsCsException,
    QgsRaster,
    QgsRasterLayer,
    QgsRectangle,
)

from ...solver.model.common.errors import InputError
from ...solver.model.common.feedback import Feedback, stop_if_cancelled
from ...solver.model.common.language import parameter_name, tr
from ...solver.model.data.ground import is_no_data
from ..layers.layer_data import batches

_TILE = 1024  # pixels read at once, each way


class ElevationRaster:
    """Made on the layer's own thread; it may then be read on another."""

    def __init__(self, parameter: str, layer: Any, value: object) -> None:
        """`layer` is what Processing made of the parameter's `value`."""
        if not (
            isinstance(layer, QgsRasterLayer) and layer.isValid() and layer.dataProvider().xSize()
        ):
            raise InputError(
                tr(
                    "{parameter}: {value} cannot be opened as a raster of elevations. If it holds "
                    "triangles, contours or surveyed points, make a raster of it with Import "
                    "surface (importsurface).",
                    parameter=parameter,
                    value=value,
                )
            )
        self.path, self.crs, self.extent = Path(layer.source()), layer.crs(), layer.extent()
        self.name = f"{parameter_name(parameter)} ({self.path.name})"
        self._raster = raster = layer.dataProvider().clone()
        colours = QgsRaster.ColorInterpretation
        kinds = {band: raster.colorInterpretation(band) for band in range(1, layer.bandCount() + 1)}
        if kinds[1] == colours.RedBand:
            raise InputError(
                tr(
                    "{source} is a picture in colours, not a raster of elevations. Give the "
                    "elevation model that it was drawn from.",
                    source=self.name,
                )
            )
        self._masks = [band for band in kinds if band > 1 and kinds[band] == colours.AlphaBand]
        self.bands = [band for band in kinds if band not in self._masks]

    def elevations(
        self,
        band: int,
        transform: QgsCoordinateTransform | None,
        feedback: Feedback,
        xy: np.ndarray,
    ) -> np.ndarray:
        """(n,) the height of the pixel under each point; NaN in a hole and beyond the edge."""
        if transform is not None:
            xy = _transformed(xy, transform, feedback)
        raster = self._raster
        extent, shape = raster.extent(), np.array([raster.xSize(), raster.ySize()])
        corner = np.array([extent.xMinimum(), extent.yMaximum()])
        step = np.array([extent.width(), -extent.height()]) / shape
        pixels = np.floor((xy - corner) / step)
        inside = np.flatnonzero(((pixels >= 0) & (pixels < shape)).all(axis=1))
        pixels = pixels[inside].astype(np.int64)
        heights = np.full(len(xy), np.nan)
        for tile in np.unique(pixels // _TILE, axis=0):
            stop_if_cancelled(feedback)
            here = (pixels // _TILE == tile).all(axis=1)
            low, high = pixels[here].min(axis=0), pixels[here].max(axis=0) + 1
            window = QgsRectangle(*map(float, [*(corner + low * step), *(corner + high * step)]))
            size, places = (high - low).tolist(), (pixels[here] - low).tolist()
            values = self._values(raster.block(band, window, *size), places)
            for mask in self._masks:
                values[~(self._values(raster.block(mask, window, *size), places) > 0)] = np.nan
            heights[inside[here]] = values
        heights[is_no_data(heights)] = np.nan
        return heights

    def _values(self, block: Any, places: list[list[int]]) -> np.ndarray:
        if not block.isValid():
            raise InputError(tr("{source} cannot be read. It may be damaged.", source=self.name))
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
