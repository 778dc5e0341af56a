"""Writes the pit's surfaces as a GeoTIFF, and styles one when it is opened."""

from pathlib import Path

import numpy as np
from osgeo import gdal
from qgis.core import (
    QgsContrastEnhancement,
    QgsCoordinateReferenceSystem,
    QgsRasterLayer,
    QgsSingleBandGrayRenderer,
)

from ...solver.model.common.errors import InputError
from ...solver.model.common.feedback import Feedback
from ...solver.model.common.language import tr
from ...solver.results.maps.surfaces import Surfaces
from ..layers.gdal_files import checked

NO_DATA = -9999.0

_OPTIONS = ["COMPRESS=DEFLATE", "ZLEVEL=1", "TILED=YES", "INTERLEAVE=BAND", "BIGTIFF=IF_SAFER"]


def check_geotiff(path: Path) -> None:
    if path.suffix.lower() not in (".tif", ".tiff"):
        raise InputError(
            tr("The surfaces are a GeoTIFF, so {name} must end in .tif.", name=path.name)
        )


def write_surfaces(
    path: Path, surfaces: Surfaces, crs: QgsCoordinateReferenceSystem, feedback: Feedback
) -> None:
    """A band a period. Raises OSError."""
    lines, pixels = surfaces.start.shape
    workings = surfaces.workings
    create = gdal.GetDriverByName("GTiff").Create
    raster = checked(create, str(path), pixels, lines, workings.life, gdal.GDT_Float32, _OPTIONS)
    try:
        (west, north), (width, height) = surfaces.corner, surfaces.pixel
        raster.SetGeoTransform([float(west), width, 0, float(north), 0, -height])
        if crs.isValid():
            raster.SetProjection(
                crs.toWkt(QgsCoordinateReferenceSystem.WktVariant.WKT_PREFERRED_GDAL)
            )
        raster.GetRasterBand(1).SetNoDataValue(NO_DATA)  # a GeoTIFF has one for all its bands
        for period, ground in enumerate(surfaces.by_period(feedback), 1):
            raster.GetRasterBand(period).SetDescription(tr("End of period {period}", period=period))
            raster.GetRasterBand(period).SetUnitType(workings.length_unit)
            heights = np.nan_to_num(ground, nan=NO_DATA).astype(np.float32).tobytes()
            checked(raster.WriteRaster, 0, 0, pixels, lines, heights, None, None, None, [period])
        checked(raster.FlushCache)
    finally:
        del raster  # closes the file, which a traceback would otherwise keep open


def style_surfaces(layer: QgsRasterLayer) -> None:
    """The final pit, darker with depth; QGIS would take three periods for red, green and blue."""
    layer.setRenderer(QgsSingleBandGrayRenderer(layer.dataProvider(), layer.bandCount()))
    layer.setContrastEnhancement(
        QgsContrastEnhancement.ContrastEnhancementAlgorithm.StretchToMinimumMaximum
    )
