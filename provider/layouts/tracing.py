"""Dissolves cells into polygons with GDAL, which every QGIS has; shapely it may lack."""

import math

import numpy as np
from osgeo import gdal, ogr
from qgis.core import QgsGeometry, QgsPointXY

from ...solver.results.maps.sheets import Slice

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


def stripes(plane: Slice, chosen: np.ndarray, gap: float) -> QgsGeometry | None:
    """Diagonal lines, `gap` map units apart, over the chosen (n,) rows' cells.

    QGIS 3.22 would print a hatched fill as a blurred picture, many megabytes to an atlas.
    """
    if not chosen.any():
        return None
    # In the grid's own axes, line n is y = x + n · rise. It is clipped to each cell that it meets.
    size, rise = np.array(plane.grid.size[:2]), gap * math.sqrt(2)
    left, bottom = ((plane.cells[chosen] - 0.5) * size).T
    first = np.ceil((bottom - left - size[0]) / rise)
    counts = (np.floor((bottom + size[1] - left) / rise) - first + 1).astype(np.int64)
    if not counts.any():
        return None
    cell = np.repeat(np.arange(len(counts)), counts)
    line = first[cell] + np.arange(len(cell)) - np.repeat(np.cumsum(counts) - counts, counts)
    start = np.maximum(left[cell], bottom[cell] - line * rise)
    end = np.minimum(left[cell] + size[0], bottom[cell] + size[1] - line * rise)

    order = np.lexsort((end, start, line))
    line, start, end = line[order], start[order], end[order]
    breaks = (np.diff(line) != 0) | (start[1:] - end[:-1] > gap / 100)
    opens, closes = np.r_[True, breaks], np.r_[breaks, True]
    x = np.column_stack([start[opens], end[closes]]).ravel()
    y = x + np.repeat(line[opens], 2) * rise
    ends = plane.grid.centres(np.column_stack([x / size[0], y / size[1], np.zeros(len(x))]))
    points = [QgsPointXY(east, north) for east, north, _ in ends.tolist()]
    return QgsGeometry.fromMultiPolylineXY([points[at : at + 2] for at in range(0, len(points), 2)])
