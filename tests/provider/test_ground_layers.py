"""TOPOGRAPHY and KEEP_OUT, in the model's CRS and in another."""

import numpy as np
import pytest
import tiny_mine as tiny
from osgeo import gdal, osr
from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransform, QgsGeometry, QgsProject
from qgis_support import Log, failure, memory_layer, run


@pytest.fixture
def mine(tmp_path):
    layer = memory_layer("PointZ", tiny.attributes(), tiny.points())
    return {"INPUT": layer, "SCENARIO": tiny.scenario_file(tmp_path)}


def raster(path, heights, no_data=None, west=tiny.EAST - 10, north=tiny.NORTH + 45):
    """A pixel for each column of blocks, from the north-west."""
    dataset = gdal.GetDriverByName("GTiff").Create(
        str(path), *heights.shape[::-1], 1, gdal.GDT_Float32
    )
    dataset.SetGeoTransform((west, 20, 0, north, 0, -10))
    system = osr.SpatialReference()
    system.ImportFromEPSG(32719)
    dataset.SetSpatialRef(system)
    dataset.GetRasterBand(1).WriteArray(heights)
    if no_data is not None:
        dataset.GetRasterBand(1).SetNoDataValue(no_data)
    return path


@pytest.mark.parametrize(("height", "gone"), [(130, 0), (127.5, 13 / 4), (120, 13)])
def test_rock_above_the_ground_is_gone(height, gone, mine, tmp_path):
    ground = raster(tmp_path / "ground.tif", np.full((5, 5), height))
    results = run("ultimatepit", **mine, TOPOGRAPHY=ground)
    assert results["TONNES"] == pytest.approx(tiny.TONNES - 1000 * gone)
    assert results["VALUE"] == pytest.approx(tiny.VALUE + 2000 * gone)


def test_each_column_takes_its_own_pixel_of_a_large_raster(mine, tmp_path):
    heights = np.full((1030, 1030), 130.0)
    heights[1022, 1024] = 120  # over the pit's northern tip, where four tiles meet
    heights[1026, 1022] = 120  # over a corner outside the pit
    corner = {"west": tiny.EAST - 10 - 20 * 1022, "north": tiny.NORTH + 45 + 10 * 1022}
    ground = raster(tmp_path / "ground.tif", heights, **corner)
    assert run("ultimatepit", **mine, TOPOGRAPHY=ground)["TONNES"] == pytest.approx(18_000)


@pytest.mark.parametrize(
    ("code", "declared"), [(0, 0), (np.nan, None), (-9999, None), (-3e38, None), (0, None)]
)
def test_a_hole_is_not_air(code, declared, mine, tmp_path):
    heights = np.full((5, 5), 120.0)
    heights[2, 2] = code
    ground = raster(tmp_path / "ground.tif", heights, declared)
    assert run("ultimatepit", **mine, TOPOGRAPHY=ground)["TONNES"] == pytest.approx(7000)


@pytest.mark.gdal_errors
def test_a_survey_given_as_a_raster_is_sent_to_the_importer(mine, tmp_path):
    (tmp_path / "survey.xyz").write_text("1 2 3\n7.5 1 4\n2 9.1 5\n3.3 0 2\n")
    assert "importsurface" in failure("ultimatepit", **mine, TOPOGRAPHY=tmp_path / "survey.xyz")


@pytest.mark.gdal_errors
def test_a_picture_is_no_topography(mine, tmp_path):
    gdal.GetDriverByName("GTiff").Create(str(tmp_path / "photo.tif"), 5, 5, 3, gdal.GDT_Byte)
    assert "picture" in failure("ultimatepit", **mine, TOPOGRAPHY=tmp_path / "photo.tif")


def test_beyond_the_edge_is_not_air(mine, tmp_path):
    ground = raster(tmp_path / "ground.tif", np.full((5, 2), 120.0))  # over 1 + 3 of the pit's top
    assert run("ultimatepit", **mine, TOPOGRAPHY=ground)["TONNES"] == pytest.approx(15_000)


def test_a_raster_in_degrees_is_reprojected(mine, tmp_path):
    heights = np.full((25, 25), 130.0)
    heights[:, :12] = 120  # over the two western rows of columns
    utm = raster(tmp_path / "utm.tif", heights, west=tiny.EAST - 210, north=tiny.NORTH + 145)
    gdal.Warp(str(tmp_path / "ground.tif"), str(utm), dstSRS="EPSG:4326", width=600, height=600)
    results = run("ultimatepit", **mine, TOPOGRAPHY=tmp_path / "ground.tif")
    assert results["TONNES"] == pytest.approx(15_000)


def lease(corners, crs):
    area = QgsGeometry.fromWkt(f"POLYGON ({tiny.ring(0, 0, 0, corners)})")
    systems = map(QgsCoordinateReferenceSystem, ("EPSG:32719", crs))
    area.transform(QgsCoordinateTransform(*systems, QgsProject.instance()))
    return memory_layer("Polygon", [{"id": 1}], [area.asWkt()], crs)


@pytest.mark.parametrize("crs", ["EPSG:32719", "EPSG:4326"])
@pytest.mark.parametrize(("reach", "value"), [(-0.5, tiny.VALUE), (-0.45, 0)])
def test_an_overlap_keeps_a_block_out_and_a_touch_does_not(reach, value, crs, mine):
    area = lease(((-3, 0), (reach, 0), (reach, 4), (-3, 4)), crs)
    assert run("ultimatepit", **mine, KEEP_OUT=area)["VALUE"] == pytest.approx(value)


def test_a_small_twisted_polygon_inside_a_block_counts(mine, tmp_path):
    area = lease(((0.1, 2.1), (0.3, 2.3), (0.3, 2.1), (0.1, 2.3)), "EPSG:32719")
    plan = run("schedule", **mine, EFFORT=0, OUTPUT="memory:")["OUTPUT"]
    assert run("checkschedule", INPUT=plan, KEEP_OUT=area)["VIOLATIONS"] == 1


def test_a_plan_remembers_that_it_had_a_topography(mine, tmp_path):
    ground, log = raster(tmp_path / "ground.tif", np.full((5, 5), 125.0)), Log()
    plan = run("schedule", **mine, EFFORT=0, TOPOGRAPHY=ground, OUTPUT="memory:")
    checked = run("checkschedule", log, INPUT=plan["OUTPUT"], TOPOGRAPHY=ground)
    assert (checked["NPV"], checked["VIOLATIONS"]) == pytest.approx((plan["NPV"], 0))
    assert "TOPOGRAPHY" not in log.text
    run("checkschedule", log, INPUT=plan["OUTPUT"])
    assert "was made with TOPOGRAPHY" in log.text


def test_points_cannot_keep_out(mine):
    assert "must hold polygons" in failure("ultimatepit", **mine, KEEP_OUT=mine["INPUT"])
