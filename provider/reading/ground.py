"""TOPOGRAPHY and KEEP_OUT as the solver's Ground, in the block model's CRS."""

import os
from collections.abc import Mapping
from functools import partial
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsRectangle,
)

from ...solver.model.build.keep_out import are_degrees, degrees_error
from ...solver.model.common.errors import InputError
from ...solver.model.common.feedback import Feedback, Stage
from ...solver.model.common.language import tr
from ...solver.model.data.ground import Ground
from ..layers.layer_source import LayerSource
from ..parameters import is_given
from .keep_out import overlapping, read_areas
from .rasters import ElevationRaster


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
        self._raster: ElevationRaster | None = None
        self.vectors: list[LayerSource] = []
        if "KEEP_OUT" in self.names:
            if algorithm.parameterAsSource(parameters, "KEEP_OUT", context) is None:
                raise InputError(
                    tr(
                        "KEEP_OUT: {value} cannot be opened as a layer. Give polygons or closed "
                        "lines as a GeoPackage, a shapefile or a DXF file in text form.",
                        value=algorithm.parameterAsString(parameters, "KEEP_OUT", context),
                    )
                )
            self.vectors.append(LayerSource(algorithm, parameters, "KEEP_OUT", context))
        if "TOPOGRAPHY" in self.names:
            self._raster = ElevationRaster(
                "TOPOGRAPHY",
                algorithm.parameterAsRasterLayer(parameters, "TOPOGRAPHY", context),
                algorithm.parameterAsString(parameters, "TOPOGRAPHY", context),
            )

    @property
    def raster_path(self) -> Path | None:
        return None if self._raster is None else self._raster.path

    def in_crs(self, crs: QgsCoordinateReferenceSystem, feedback: Feedback) -> Ground | None:
        if not self.names:
            return None
        quiet = Stage(feedback, 0, 0)
        elevation = keep_out = None
        if (raster := self._raster) is not None:
            if len(raster.bands) > 1:
                feedback.warn(
                    tr(
                        "{source} has {count} bands, and the first is taken as the ground. To use "
                        "another, take it out with Rearrange bands.",
                        source=raster.name,
                        count=len(raster.bands),
                    )
                )
            transform = to_raster(raster, crs, self._transforms, feedback)
            elevation = partial(raster.elevations, 1, transform, quiet)
        for source in self.vectors:
            own, extent = source.features.sourceCrs(), source.features.sourceExtent()
            transform = None
            if _needs_transform(f"KEEP_OUT ({source.name})", own, extent, crs, feedback):
                transform = QgsCoordinateTransform(own, crs, self._transforms)
            keep_out = partial(overlapping, read_areas(source, transform, feedback), quiet)
        return Ground(elevation, keep_out)


def unreadable_ground(
    algorithm: QgsProcessingAlgorithm, parameters: Mapping[str, Any], context: QgsProcessingContext
) -> str:
    """Why a file that is there cannot be TOPOGRAPHY or KEEP_OUT. QGIS would call it "not found"."""
    files = {
        name: value
        for name, value in parameters.items()
        if isinstance(value, str) and os.path.isfile(value)
    }
    try:
        GroundLayers(algorithm, files, context)
    except InputError as error:
        return str(error)
    return ""


def to_raster(
    raster: ElevationRaster,
    crs: QgsCoordinateReferenceSystem,
    transforms: QgsCoordinateTransformContext,
    feedback: Feedback,
) -> QgsCoordinateTransform | None:
    """From the block model's CRS; None where the two share their coordinates."""
    if _needs_transform(raster.name, raster.crs, raster.extent, crs, feedback):
        return QgsCoordinateTransform(crs, raster.crs, transforms)
    return None


def has_crs(crs: QgsCoordinateReferenceSystem, extent: QgsRectangle | None = None) -> bool:
    """GDAL gives degrees to a GeoPackage or a GeoJSON file that was saved without a CRS."""
    if not crs.isValid() or crs.description().startswith("Undefined"):
        return False
    if extent is None or not crs.isGeographic():
        return True
    return are_degrees(extent.xMinimum(), extent.yMinimum(), extent.xMaximum(), extent.yMaximum())


def _needs_transform(
    name: str,
    own: QgsCoordinateReferenceSystem,
    extent: QgsRectangle,
    blocks: QgsCoordinateReferenceSystem,
    feedback: Feedback,
) -> bool:
    known = has_crs(own, extent), has_crs(blocks)
    if all(known):
        return bool(own != blocks)
    if known[0] and own.isGeographic():
        raise degrees_error(name)
    if any(known):
        feedback.warn(
            tr(
                "Only one of {parameter} and the block model has a CRS, so they are taken to "
                "share their coordinates. If they do not, give the other its CRS.",
                parameter=name,
            )
        )
    return False
