"""Writes surfaces as a GeoTIFF, and styles one when it is opened."""

from collections.abc import Iterable, Sequence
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
from ...solver.model.common.language import tr
from ...solver.model.data.pixels import Pixels
from ..layers.gdal_files import checked

NO_DATA = -9999.0

_OPTIONS = ["COMPRESS=DEFLATE", "ZLEVEL=1", "TILED=YES", "INTERLEAVE=BAND", "BIGTIFF=IF_SAFER"]


def check_geotiff(path: Path) -> None:
    if path.suffix.lower() not in (".tif", ".tiff"):
        raise InputError(
            tr("The surfaces are a GeoTIFF, so {name} must end in .tif.", name=path.name)
        )


def write_elevations(
    path: Path,
    pixels: Pixels,
    names: Sequence[str],
    bands: Iterable[np.ndarray],
    crs: QgsCoordinateReferenceSystem,
    unit: str = "",
) -> None:
    """A band for each name, with NaN for no data. Raises OSError."""
    lines, across = pixels.shape
    create = gdal.GetDriverByName("GTiff").Create
    raster = checked(create, str(path), across, lines, len(names), gdal.GDT_Float32, _OPTIONS)
    try:
        (west, north), (width, height) = pixels.corner, pixels.size
        raster.SetGeoTransform([float(west), width, 0, float(north), 0, -height])
        if crs.isValid():
            raster.SetProjection(
                crs.toWkt(QgsCoordinateReferenceSystem.WktVariant.WKT_PREFERRED_GDAL)
            )
        raster.GetRasterBand(1).SetNoDataValue(NO_DATA)  # a GeoTIFF has one for all its bands
        for band, (name, ground) in enumerate(zip(names, bands, strict=True), 1):
            raster.GetRasterBand(band).SetDescription(name)
            raster.GetRasterBand(band).SetUnitType(unit)
            heights = np.nan_to_num(ground, nan=NO_DATA).astype(np.float32).tobytes()
            checked(raster.WriteRaster, 0, 0, across, lines, heights, None, None, None, [band])
        checked(raster.FlushCache)
    finally:
        del raster  # closes the file, which a traceback would otherwise keep open


def style_surfaces(layer: QgsRasterLayer) -> None:
    """The last band, darker with depth; QGIS would take three bands for red, green and blue."""
    layer.setRenderer(QgsSingleBandGrayRenderer(layer.dataProvider(), layer.bandCount()))
    layer.setContrastEnhancement(
        QgsContrastEnhancement.ContrastEnhancementAlgorithm.StretchToMinimumMaximum
    )
