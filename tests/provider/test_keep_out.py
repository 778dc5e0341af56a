"""KEEP_OUT in QGIS and keep_out in Python bar the same blocks, however the land was drawn."""

import ezdxf
import geopandas as gpd
import numpy as np
import pytest
import shapely
from qgis.core import QgsCoordinateReferenceSystem, QgsProcessingContext
from qgis_support import Log, memory_layer, provider

from pit_scheduler.provider.feedback import ProcessingFeedback
from pit_scheduler.provider.reading.ground import GroundLayers
from pit_scheduler.solver.formats.common.frame_ground import frame_ground
from pit_scheduler.solver.model.common.errors import InputError
from pit_scheduler.solver.model.data.grid import Grid

UTM = "EPSG:32719"
CORNER = np.array([500_000.0, 7_000_000.0])
GRID = Grid((*(CORNER + 10), 5), (20, 20, 10))  # five blocks in a row, from x = 0 to 100
CELLS = np.array([(i, 0, 0) for i in range(5)])
QUIET = ProcessingFeedback(Log())


def ring(east):
    return CORNER + np.array([(-50, -50), (east, -50), (east, 70), (-50, 70), (-50, -50)])


def from_layer(layer, crs=UTM):
    context = QgsProcessingContext()
    layers = GroundLayers(provider().algorithm("ultimatepit"), {"KEEP_OUT": layer}, context)
    ground = layers.in_crs(QgsCoordinateReferenceSystem(crs or ""), QUIET)
    return ground.kept_out(GRID, CELLS, QUIET).sum()


def in_qgis(shapes, crs=UTM):
    records = [{"id": 1}] * len(shapes)
    kind = shapes[0].geom_type
    return from_layer(
        memory_layer(kind, records, list(shapes.to_wkt(rounding_precision=-1)), shapes.crs.srs), crs
    )


def in_python(shapes, crs=UTM):
    ground = frame_ground(gpd.GeoSeries([], crs=crs), None, shapes)
    return ground.kept_out(GRID, CELLS, QUIET).sum()


DRAWN = {
    "polygon": lambda xy: [shapely.Polygon(xy)],
    "closed line": lambda xy: [shapely.LineString(xy)],
    "loose pieces": lambda xy: [
        shapely.LineString(xy[at]) for at in ([2, 3], [1, 0], [4, 3], [1, 2])
    ],
    "multi-line": lambda xy: [shapely.MultiLineString([xy[:3], xy[2:] + 0.002])],
}
both = pytest.mark.parametrize("barred", [in_qgis, in_python])


@both
@pytest.mark.parametrize("drawn", DRAWN)
@pytest.mark.parametrize("crs", [UTM, "EPSG:4326"])
def test_an_overlap_counts_from_a_thousandth_of_half_a_block(barred, drawn, crs):
    for east, count in ((59.9, 3), (60.005, 3), (60.02, 4)):
        shapes = gpd.GeoSeries(DRAWN[drawn](ring(east)), crs=UTM).to_crs(crs)
        assert barred(gpd.GeoSeries(shapes.values)) == count


@both
@pytest.mark.parametrize("corners", [[0, 1, 2, 3], [0, 1, 0]])
def test_a_line_that_encloses_nothing_is_refused(barred, corners):
    with pytest.raises(InputError, match=r"ends or forks at x 499950\.00.*do not buffer"):
        barred(gpd.GeoSeries([shapely.LineString(ring(60)[corners])], crs=UTM))


@both
def test_degrees_need_the_blocks_crs_unless_they_are_no_degrees(barred):
    lease = [shapely.Polygon(ring(60))]
    with pytest.raises(InputError, match="in degrees"):
        barred(gpd.GeoSeries(lease, crs=UTM).to_crs("EPSG:4326"), None)
    for crs in (None, UTM):  # as a GeoJSON file that names no CRS is read
        assert barred(gpd.GeoSeries(lease, crs="EPSG:4326"), crs) == 3


def test_a_drawing_with_a_label_a_ring_and_a_circle(tmp_path):
    drawing = ezdxf.new()
    drawing.modelspace().add_text("RESERVE").set_placement(tuple(CORNER))
    drawing.modelspace().add_lwpolyline(ring(40)[:4].tolist(), close=True)
    drawing.modelspace().add_circle(tuple(CORNER + np.array([120, 10])), 35)
    drawing.saveas(tmp_path / "reserve.dxf")
    assert from_layer(str(tmp_path / "reserve.dxf")) == 2 + 1
