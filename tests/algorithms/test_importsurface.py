"""A survey of level ground at 125 over the tiny mine halves its top bench."""

import pytest
import tiny_mine as tiny
from osgeo import gdal
from qgis.core import QgsPointXY, QgsRasterLayer
from qgis_support import failure, memory_layer, run, saved

WEST, EAST, SOUTH, NORTH = tiny.EAST - 30, tiny.EAST + 130, tiny.NORTH - 30, tiny.NORTH + 70
CORNERS = [(WEST, SOUTH), (EAST, SOUTH), (EAST, NORTH), (WEST, NORTH)]


def wkt(corners, *z):
    return ", ".join(" ".join(map(str, (*corner, *z))) for corner in corners)


def text_file(folder):
    (folder / "survey.csv").write_text(wkt(CORNERS, 125).replace(", ", "\n"), encoding="utf-16")
    return folder / "survey.csv"


def contours(_, field="ELEV"):
    lines = [f"LineString({wkt(CORNERS[at : at + 2])})" for at in (0, 2)]
    return memory_layer("LineString", [{"id": 1, field: 125.0}] * 2, lines)


def points(_):
    shapes = [f"PointZ({wkt([corner], 125)})" for corner in CORNERS]
    return memory_layer("PointZ", [{"id": 1}] * 4, shapes)


def triangles(folder):
    shapes = [f"PolygonZ(({wkt([CORNERS[at] for at in (0, n, n + 1, 0)], 125)}))" for n in (1, 2)]
    return saved(memory_layer("PolygonZ", [{"id": 1}] * 2, shapes), folder / "tin.gpkg")


@pytest.mark.parametrize("survey", [text_file, contours, points, triangles])
def test_the_raster_serves_as_topography(survey, tmp_path):
    ground = run(
        "importsurface", INPUT=survey(tmp_path), CRS="EPSG:32719", OUTPUT=tmp_path / "g.tif"
    )
    assert QgsRasterLayer(ground["OUTPUT"]).crs().authid() == "EPSG:32719"
    blocks = memory_layer("PointZ", tiny.attributes(), tiny.points())
    scenario = tiny.scenario_file(tmp_path)
    pit = run("ultimatepit", INPUT=blocks, SCENARIO=scenario, TOPOGRAPHY=ground["OUTPUT"])
    assert pit["TONNES"] == pytest.approx(tiny.TONNES - 13 * 500)


@pytest.mark.gdal_errors
def test_a_layer_is_reprojected_and_its_field_can_be_named(tmp_path):
    layer, path = contours(tmp_path, "metres"), tmp_path / "g.tif"
    assert "Z_FIELD" in failure("importsurface", INPUT=layer, OUTPUT=path)
    run("importsurface", INPUT=layer, Z_FIELD="metres", CRS="EPSG:32619", CELL_SIZE=10, OUTPUT=path)
    raster = QgsRasterLayer(str(path))
    north_zone = QgsPointXY(tiny.EAST, tiny.NORTH - 10_000_000)  # it has no false northing
    assert raster.dataProvider().sample(north_zone, 1)[0] == 125
    assert gdal.Open(str(path)).GetGeoTransform()[1] == 10
    assert "a raster already" in failure("importsurface", INPUT=path, OUTPUT=tmp_path / "h.tif")
    assert "no file or layer" in failure("importsurface", INPUT=tmp_path / "no.xyz", OUTPUT=path)
