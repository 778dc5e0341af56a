"""An output is as good an input as the model that it came from, in every format."""

import pytest
import tiny_mine as tiny
from map_support import pages
from osgeo import gdal
from qgis_support import Log, column, memory_layer, rows, run, write_csv

ROOMY = ("capacity = 13000", "capacity = 60000")


def topography(folder):
    """Flat at 124, which leaves 40% of the top bench."""
    path = str(folder / "ground.tif")
    ground = gdal.GetDriverByName("GTiff").Create(path, 8, 8, 1, gdal.GDT_Float32)
    ground.SetGeoTransform([tiny.EAST - 200, 50, 0, tiny.NORTH + 200, 0, -50])
    ground.GetRasterBand(1).Fill(124)
    return path


def cut(folder):
    layer = memory_layer("PointZ", tiny.attributes(), tiny.points(30))
    return layer, tiny.scenario_file(folder), {"TOPOGRAPHY": topography(folder)}


def filled(folder):
    """Only the middle rows of blocks, so the walls need fill on both sides."""
    records = [row for row, (_, j, _) in zip(tiny.table(), tiny.CELLS, strict=True) if j in (2, 3)]
    scenario = tiny.scenario_file(folder, blocks="fill_density = 0.5")
    return write_csv(folder / "ore.csv", records), scenario, {"TOPOGRAPHY": topography(folder)}


def merged(folder):
    rich = ("price = 1000", "price = 9000")
    blocks = "reblock = [2, 2, 1]\nfill_density = 0.5"
    shapes = [f"POLYGON ({tiny.ring(i, j)})" for i, j, _ in tiny.CELLS]
    records = tiny.attributes(rl=lambda row: tiny.level(tiny.CELLS[row][2]))
    layer = memory_layer("Polygon", records, shapes)
    return layer, tiny.scenario_file(folder, *ROOMY, *rich, blocks=blocks), {}


def split(folder):
    records = []
    for row in tiny.table(dx=lambda _: 20.0, dy=lambda _: 10.0, dz=lambda _: 10.0):
        halves = [row | {"x": row["x"] + east, "dx": 10.0, "tonnes": 500} for east in (-5, 5)]
        records += [row] if row["id"] % 2 else halves
    return write_csv(folder / "sub.csv", records), tiny.scenario_file(folder), {}


@pytest.mark.parametrize("suffix", [".gpkg", ".csv", ".shp"])
@pytest.mark.parametrize("mine", [cut, filled, merged, split])
def test_an_output_gives_the_same_answers_again(tmp_path, mine, suffix):
    blocks, scenario, ground = mine(tmp_path)
    given = {"SCENARIO": scenario, **ground}
    plan = run("schedule", INPUT=blocks, EFFORT=0, OUTPUT=tmp_path / f"plan{suffix}", **given)
    pit = run("ultimatepit", INPUT=blocks, OUTPUT=tmp_path / f"pit{suffix}", **given)
    assert 0 < plan["NPV"] < pit["VALUE"]
    npv = pytest.approx(plan["NPV"])
    for again in [given, ground] if suffix == ".gpkg" else [given]:
        check = run("checkschedule", INPUT=plan["OUTPUT"], **again)
        assert (check["NPV"], check["VIOLATIONS"]) == (npv, 0)
        value = run("ultimatepit", INPUT=plan["OUTPUT"], **again)["VALUE"]
        assert value == pytest.approx(pit["VALUE"])
        assert run("schedule", INPUT=pit["OUTPUT"], EFFORT=0, **again)["NPV"] == npv
        second = run("schedule", INPUT=plan["OUTPUT"], EFFORT=0, OUTPUT="memory:", **again)
        assert second["NPV"] == npv
        assert not any(name.startswith("old_") for name in rows(second["OUTPUT"])[0])
        assert len(column(second["OUTPUT"], "period")) == len(rows(plan["OUTPUT"]))


@pytest.fixture
def plan_under_topography(tmp_path):
    blocks, scenario, ground = cut(tmp_path)
    output = tmp_path / "plan.gpkg"
    run("schedule", INPUT=blocks, SCENARIO=scenario, EFFORT=0, OUTPUT=output, **ground)
    return output, scenario, ground


@pytest.mark.parametrize("with_file", [False, True])
@pytest.mark.parametrize("name", ["checkschedule", "ultimatepit", "pitsurfaces"])
def test_forgotten_topography_is_warned_of(plan_under_topography, name, with_file):
    plan, scenario, ground = plan_under_topography
    for again in ({}, ground):
        log = Log()
        run(name, log, INPUT=plan, SCENARIO=scenario if with_file else None, **again)
        assert any("made with TOPOGRAPHY" in line for line in log.warnings) == (not again)


def test_the_maps_say_when_they_lack_the_topography(plan_under_topography, tmp_path):
    plan, _, ground = plan_under_topography
    for again, tonnes in (({}, "13,000"), (ground, "5,200")):
        printed = pages(run("benchmaps", INPUT=plan, OUTPUT=tmp_path / "m.pdf", **again)["OUTPUT"])
        assert f"Total 0 {tonnes} {tonnes}" in printed[0]
        assert {"Without the topography" in page for page in printed} == {not again}
