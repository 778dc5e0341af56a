"""The elevations and areas are those of map_support.pit_records, worked by hand."""

import itertools

import numpy as np
import pytest
import shapely
from hypothesis import example, given
from hypothesis import strategies as st
from map_support import ORIGIN, SIZE, centre, pit_layer, pit_records
from osgeo import gdal
from qgis.core import QgsCoordinateReferenceSystem, QgsPointXY, QgsRasterLayer
from qgis_support import failure, open_layer, rows, run

from pit_scheduler.provider.writing.outline_layers import cad_layer, outline_layer
from pit_scheduler.provider.writing.rasters import style_surfaces
from pit_scheduler.solver.model.common.feedback import SilentFeedback
from pit_scheduler.solver.model.data.grid import Grid
from pit_scheduler.solver.results.maps.outlines import Outlines
from pit_scheduler.solver.results.maps.sheets import Slice


def heights(path, cell, rotation=0.0):
    """The ground over a place (i, j) at the end of each period."""
    raster = QgsRasterLayer(str(path))
    point = QgsPointXY(*centre(*cell, rotation))
    return [raster.dataProvider().sample(point, band + 1)[0] for band in range(raster.bandCount())]


def surfaces(tmp_path, layer, **more):
    results = run(
        "pitsurfaces",
        INPUT=layer,
        OUTPUT=tmp_path / "s.tif",
        OUTPUT_OUTLINES=tmp_path / "o.gpkg",
        **more,
    )
    return results["OUTPUT"], results["OUTPUT_OUTLINES"]


def cuts(outlines):
    return [
        (
            cut["bench_toe"],
            cut["period"],
            round(cut.geometry().area(), 1),
            cut["tonnes"],
            cut["ore"],
        )
        for cut in open_layer(outlines).getFeatures()
    ]


CUTS = [
    (110, 1, 1800, 9000, 3000),
    (110, 2, 600, 3000, 1000),
    (105, 2, 200, 1000, 1000),
    (105, 3, 200, 1000, 0),
]


@pytest.mark.parametrize("rotation", [0, 30, -20])
def test_surfaces_and_outlines(tmp_path, rotation):
    raster, outlines = surfaces(tmp_path, pit_layer(rotation=rotation))
    assert heights(raster, (1, 1), rotation) == [110, 105, 105]
    assert heights(raster, (2.3, 1.35), rotation) == [110, 110, 105]
    assert heights(raster, (3.3, 0), rotation) == [115, 110, 110]
    assert heights(raster, (3.7, 0), rotation) == [115, 115, 115]
    assert np.isnan(heights(raster, (4.8, 1), rotation)).all()
    assert gdal.Open(raster).GetGeoTransform()[2::2] == (0, 0)
    assert QgsRasterLayer(raster).crs().authid() == "EPSG:32719"

    assert cuts(outlines) == CUTS
    first = next(open_layer(outlines).getFeatures()).geometry()
    corners = sorted({(v.x(), v.y(), v.z()) for v in first.vertices()})
    by_hand = sorted((*centre(i, j, rotation), 110) for i in (-0.5, 2.5) for j in (-0.5, 2.5))
    assert np.allclose(corners, by_hand, atol=0.01, rtol=0)


def test_dxf_has_closed_lines_at_their_elevations(tmp_path):
    path = run("pitsurfaces", INPUT=pit_layer(), OUTPUT_OUTLINES=tmp_path / "o.dxf")[
        "OUTPUT_OUTLINES"
    ]
    found = {}
    for line in open_layer(path).getFeatures():
        points = list(line.geometry().vertices())
        assert points[0] == points[-1]
        found[line["Layer"]] = {point.z() for point in points}
    assert found == {"P01_B110": {110}, "P02_B110": {110}, "P02_B105": {105}, "P03_B105": {105}}


@given(
    st.sets(st.tuples(st.integers(0, 4), st.integers(0, 4)), min_size=1), st.sampled_from([0, 30])
)
@example({(0, 0), (1, 0), (2, 0), (0, 1), (2, 1), (0, 2), (1, 2)}, 30)  # a hole open at a corner
@example({(i, j) for i in range(5) for j in range(5)} - {(1, 1), (2, 2), (3, 1)}, 0)
def test_an_outline_is_a_valid_polygon_over_its_cells_and_no_others(cells, rotation):
    cut = Slice(np.arange(len(cells)), np.array(sorted(cells)), Grid((*ORIGIN, 0), SIZE, rotation))
    outlines = Outlines([cut], {"period": np.array([1]), "bench_toe": np.array([12.5])})
    crs = QgsCoordinateReferenceSystem()
    shape = shapely.from_wkb(outline_layer(outlines, crs, SilentFeedback()).shapes[0])
    assert shape.is_valid and shape.geom_type == "MultiPolygon"
    assert shape.area == pytest.approx(200 * len(cells))
    assert all(shapely.contains_xy(shape, *centre(*cell, rotation)) for cell in cells)
    rings = shapely.from_wkb(cad_layer(outlines, crs, SilentFeedback()).shapes)
    assert all(ring.is_closed and ring.is_simple for ring in rings)
    assert shapely.length(rings).sum() == pytest.approx(shape.length)
    assert set(shapely.get_coordinates([shape, *rings], include_z=True)[:, 2]) == {12.5}


def test_sub_blocks_give_their_parents_outlines_and_their_own_ground(tmp_path):
    records = []
    for row in pit_records():
        if row["period"]:
            records.append(row | {"dx": 10.0, "dy": 20.0, "dz": 5.0})
        for east, up in itertools.product((-2.5, 2.5), (-1.25, 1.25)) if not row["period"] else ():
            if row["z"] + up < 113:  # the unmined edge of the top bench is half air
                place = {"x": row["x"] + east, "z": row["z"] + up, "tonnes": 250.0}
                records.append(row | place | {"dx": 5.0, "dy": 20.0, "dz": 2.5})
    raster, outlines = surfaces(tmp_path, pit_layer(records))
    assert cuts(outlines) == CUTS
    assert heights(raster, (4, 0)) == [112.5] * 3
    assert heights(raster, (1, 1)) == [110, 105, 105]


def test_a_reblocked_layer_keeps_its_benches_without_a_scenario(tmp_path):
    records = pit_records()
    for row in records:
        upper, west = row["z"] > 105, row["x"] < ORIGIN[0] + 15
        row |= {"bench_toe": 105.0 if upper else 95.0, "period": 1 if upper and west else None}
        row["destination"] = "waste"
    raster, outlines = surfaces(tmp_path, pit_layer(records))
    assert cuts(outlines) == [(105, 1, 1200, 12_000, 0)]
    assert (heights(raster, (1, 1)), heights(raster, (2, 1))) == ([105], [115])


def test_standing_rock_is_the_ground_and_air_is_not(tmp_path):
    records = pit_records()
    for row in records:
        if row["x"] == ORIGIN[0] + 40 and row["z"] == 107.5:  # dug from under an unmined block
            row |= {"period": 1, "destination": "waste"}
        if (row["x"], row["y"], row["z"]) == (*centre(4, 2), 112.5):
            row["tonnes"] = 0.0
    raster, _ = surfaces(tmp_path, pit_layer(records))
    assert (heights(raster, (4, 0)), heights(raster, (4, 2))) == ([115] * 3, [105] * 3)


def test_topography_is_the_ground_before_mining(tmp_path):
    ground = gdal.GetDriverByName("GTiff").Create(
        str(tmp_path / "g.tif"), 4, 4, 1, gdal.GDT_Float32
    )
    ground.SetGeoTransform([ORIGIN[0] - 100, 50, 0, ORIGIN[1] + 100, 0, -50])
    ground.GetRasterBand(1).Fill(112)
    del ground
    raster, outlines = surfaces(tmp_path, pit_layer(), TOPOGRAPHY=tmp_path / "g.tif")
    assert heights(raster, (3, 0)) == [112, 110, 110]
    assert rows(outlines)[0]["tonnes"] == pytest.approx(9000 * 2 / 5)


def test_another_raster_format_is_refused(tmp_path):
    assert ".tif" in failure("pitsurfaces", INPUT=pit_layer(), OUTPUT=tmp_path / "s.asc")
    assert not list(tmp_path.iterdir())


def test_the_raster_opens_on_the_final_pit(tmp_path):
    raster = QgsRasterLayer(surfaces(tmp_path, pit_layer())[0])
    style_surfaces(raster)
    stretch = raster.renderer().contrastEnhancement()
    assert raster.renderer().usesBands() == [3]
    assert (stretch.minimumValue(), stretch.maximumValue()) == (105, 115)
