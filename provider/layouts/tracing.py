"""Dissolves cells into polygons with GDAL, which every QGIS has; shapely it may lack."""

import numpy as np
from osgeo import gdal, ogr
from qgis.core import QgsGeometry

from ...solver.results.sheets import Slice

_MEMORY = "MEM" if int(gdal.VersionInfo()) >= 3_110_000 else "Memory"


def dissolve(plane: Slice, classes: np.ndarray) -> dict[int, list[QgsGeometry]]:
    """The patches of each class (n,). A row below zero is left out; in one cell, the last wins."""
    drawn = classes >= 0
    if not drawn.any():
        return {}
    cells = plane.cells[drawn]
    low = cells.min(axis=0)
    width, height = (cells.max(axis=0) - low + 1).tolist()
    picture = np.zeros((height, width), np.int32)
    picture[tuple((cells - low).T[::-1])] = classes[drawn] + 1

    steps = np.array([(0, 0, 0), (1, 0, 0), (0, 1, 0)]) + np.array([*(low - 0.5), 0])
    corner, along, across = plane.grid.centres(steps)[:, :2]
    raster = gdal.GetDriverByName("MEM").Create("", width, height, 1, gdal.GDT_Int32)
    raster.SetGeoTransform(
        np.column_stack([corner, along - corner, across - corner]).ravel().tolist()
    )
    band = raster.GetRasterBand(1)
    band.WriteRaster(0, 0, width, height, picture.tobytes())

    store = ogr.GetDriverByName(_MEMORY).CreateDataSource("")
    found = store.CreateLayer("patches", geom_type=ogr.wkbPolygon)
    found.CreateField(ogr.FieldDefn("class", ogr.OFTInteger))
    gdal.Polygonize(band, band, found, 0)
    patches: dict[int, list[QgsGeometry]] = {}
    for feature in found:
        shape = QgsGeometry()
        shape.fromWkb(bytes(feature.GetGeometryRef().ExportToIsoWkb()))
        patches.setdefault(feature.GetField(0) - 1, []).append(shape)
    return patches


def covered(plane: Slice, chosen: np.ndarray) -> list[QgsGeometry]:
    """The patches that the chosen (n,) rows cover."""
    return dissolve(plane, np.where(chosen, 0, -1)).get(0, [])
