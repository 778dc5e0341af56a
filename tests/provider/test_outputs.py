"""Outputs: their formats, what they carry, and that a run writes all of them or none."""

import csv
import json
import os
import sqlite3
from contextlib import closing

import pytest
import tiny_mine as tiny
from hypothesis import example, given, strategies
from osgeo import ogr
from osgeo_utils.samples import validate_gpkg
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsProcessingContext,
    QgsProcessingOutputLayerDefinition,
    QgsProject,
)
from qgis_support import Log, column, failure, memory_layer, open_layer, rows, run, saved, write_csv

from pit_scheduler.provider.layers.spreadsheet_text import guarded, unguarded
from pit_scheduler.provider.layers.stored import read_stored
from pit_scheduler.provider.writing import geopackage, outputs

pytestmark = pytest.mark.usefixtures("qgis_new_project")


@pytest.fixture
def mine(tmp_path):
    layer = memory_layer("PointZ", tiny.attributes(), tiny.points())
    return {"INPUT": layer, "SCENARIO": tiny.scenario_file(tmp_path), "EFFORT": 0}


def files(folder):
    return {path.name: path.is_dir() or path.read_bytes() for path in folder.iterdir()}


def dump(path):
    with closing(sqlite3.connect(path)) as database:
        return list(database.iterdump())


def in_package(path, name):
    return f"ogr:dbname='{path}' table=\"{name}\" (geom)"


@pytest.mark.parametrize(
    "ending",
    [
        *(".gpkg", ".shp", ".csv", ".geojson", ".fgb", ".xlsx"),
        pytest.param(".sqlite", marks=pytest.mark.gdal_errors),  # QGIS renames the input's ogc_fid
    ],
)
def test_every_format_can_be_checked_and_scheduled_again(ending, mine, tmp_path):
    plan, again = tmp_path / f"plan{ending}", tmp_path / f"again{ending}"
    assert run("schedule", **mine, OUTPUT=plan)["OUTPUT"] == str(plan)
    checked = run("checkschedule", INPUT=plan, SCENARIO=mine["SCENARIO"])
    assert (checked["NPV"], checked["VIOLATIONS"]) == pytest.approx((tiny.NPV, 0))
    run("schedule", **mine | {"INPUT": plan}, OUTPUT=again)
    assert [row | earlier for row, earlier in zip(rows(again), rows(plan), strict=True)] == rows(
        again
    )
    assert not any(name.startswith("old_") for name in rows(again)[0])


def test_a_geopackage_meets_the_standard_new_or_replaced(mine, tmp_path):
    for _ in range(2):
        run("schedule", **mine, OUTPUT=tmp_path / "plan.gpkg")
        with closing(sqlite3.connect(tmp_path / "plan.gpkg")) as database:
            indexed = database.execute("SELECT count(*) FROM rtree_plan_geom").fetchone()
            styles = database.execute("SELECT styleName, useAsDefault FROM layer_styles").fetchall()
            extent = database.execute(
                "SELECT min_x, min_y, max_x, max_y FROM gpkg_contents WHERE table_name = 'plan'"
            ).fetchone()
        assert indexed == (75,)
        assert extent == (500_000, 7_400_000, 500_080, 7_400_040)
        assert sorted(styles) == [("By destination", 0), ("By period", 1)]
        layer = open_layer(tmp_path / "plan.gpkg")
        assert (layer.featureCount(), layer.extent().width(), layer.extent().height()) == (
            75,
            80,
            40,
        )
        assert layer.renderer().classAttribute() == "period"
        run("blockvalues", INPUT=layer, OUTPUT=tmp_path / "values.gpkg")
        validate_gpkg.check(str(tmp_path / "values.gpkg"))
        del layer


def test_other_layers_of_a_geopackage_are_kept(mine, tmp_path):
    package = tmp_path / "it's a mine.gpkg"
    blocks = saved(mine["INPUT"], package, "blocks")
    before = rows(blocks)
    results = run("schedule", **mine | {"INPUT": blocks}, OUTPUT=package, OUTPUT_PERIODS=package)
    assert rows(blocks) == before
    assert column(results["OUTPUT"], "period")[tiny.ORE] == 2
    assert column(results["OUTPUT_PERIODS"], "period") == [1, 2]
    assert run("checkschedule", INPUT=results["OUTPUT"])["NPV"] == pytest.approx(tiny.NPV)


def test_named_layers_share_a_new_geopackage(mine, tmp_path):
    package = tmp_path / "mine.gpkg"
    names = {"OUTPUT": "my plan", "OUTPUT_PERIODS": "años"}
    results = run("schedule", **mine, **{key: in_package(package, n) for key, n in names.items()})
    assert [results[key] for key in names] == [f"{package}|layername={n}" for n in names.values()]
    assert [len(rows(results[key])) for key in names] == [75, 2]


@pytest.mark.parametrize(
    ("name", "layer"),
    [
        ("(old) plan.gpkg", "layer_(old) plan"),
        ("gpkg_plan.gpkg", "layer_gpkg_plan"),
        ("SQLite_1.gpkg", "layer_SQLite_1"),
        ("layer_styles.gpkg", "layer_layer_styles"),
        ("plan;.gpkg", "plan_"),
        ('6" pit %1 .gpkg', "6_ pit _1"),
        ("año's 10% (v2.1).gpkg", "año's 10% (v2.1)"),
        ("mine.gpkg|layername=#2", "layer_#2"),
        ('(a) "b"; 1.sqlite', "_a___b___1"),
        ("[2024] schedule: north & south, as approved.xlsx", "_2024_ schedule_ north _ south,"),
    ],
)
def test_a_legal_layer_name_is_derived(name, layer, mine, tmp_path, capfd):
    del mine["EFFORT"]
    for _ in ("new", "replaced"):
        log = Log()
        written = run("ultimatepit", log, **mine, OUTPUT=tmp_path / name)["OUTPUT"]
        assert "styles" not in "".join(log.warnings)
    opened = open_layer(written)
    assert len(rows(opened)) == 75
    assert ogr.Open(written).GetLayerByName(layer) is not None
    assert ".gpkg" not in name or opened.renderer().classAttribute() == "in_pit"
    assert "ERROR" not in capfd.readouterr().err


def test_a_layer_added_beside_an_open_one_opens_styled(mine, tmp_path, capfd):
    package = tmp_path / "mine.gpkg"
    blocks = QgsProject.instance().addMapLayer(open_layer(saved(mine["INPUT"], package, "blocks")))
    assert len(rows(blocks)) == 75
    plan = open_layer(run("schedule", **mine | {"INPUT": blocks}, OUTPUT=package)["OUTPUT"])
    assert plan.renderer().classAttribute() == "period"
    assert len(rows(blocks)) == blocks.featureCount() == 75
    assert "ERROR" not in capfd.readouterr().err


def test_a_local_crs_keeps_its_own_id_in_a_shared_geopackage(mine, tmp_path):
    local = [f"+proj=tmerc +lon_0={east} +ellps=GRS80 +units=m" for east in (-70.3, 12.5)]
    mine["INPUT"].setCrs(QgsCoordinateReferenceSystem.fromProj(local[0]))
    saved(mine["INPUT"], tmp_path / "mine.gpkg", "other")
    mine["INPUT"].setCrs(QgsCoordinateReferenceSystem.fromProj(local[1]))
    del mine["EFFORT"]
    results = run("blockvalues", **mine, OUTPUT=tmp_path / "mine.gpkg")
    assert "lon_0=12.5" in open_layer(results["OUTPUT"]).crs().toProj()
    validate_gpkg.check(str(tmp_path / "mine.gpkg"))


def test_an_open_layer_is_replaced_in_place(mine, tmp_path):
    run("schedule", **mine, OUTPUT=tmp_path / "plan.gpkg")
    shown = QgsProject.instance().addMapLayer(open_layer(tmp_path / "plan.gpkg"))
    assert column(shown, "cash_flow")[tiny.ORE] == 68_000
    run("schedule", **mine, PRICE=2000, OUTPUT=tmp_path / "plan.gpkg")
    shown.reload()
    assert column(shown, "cash_flow")[tiny.ORE] == 148_000
    assert read_stored(shown).scenario().metals[0].price == (2000,)


@pytest.mark.parametrize("name", ["fid", "geom"])
def test_fields_named_like_a_geopackages_own_are_kept(name, mine, tmp_path):
    mine["INPUT"] = memory_layer(
        "PointZ", tiny.attributes(**{name: lambda r: r % 7}), tiny.points()
    )
    run("schedule", **mine, OUTPUT=tmp_path / "plan.gpkg")
    assert column(tmp_path / "plan.gpkg", name) == [row % 7 for row in range(75)]


def every_output(folder):
    names = {"OUTPUT": "plan.gpkg", "OUTPUT_PERIODS": "periods.shp", "OUTPUT_SCENARIO": "run.toml"}
    return {key: folder / name for key, name in names.items()}


@pytest.mark.parametrize("cancel_at", [1, 50, 95])
def test_a_cancelled_run_leaves_earlier_outputs(cancel_at, mine, tmp_path):
    run("schedule", **mine, **every_output(tmp_path))
    before = files(tmp_path)
    message = failure("schedule", **mine, **every_output(tmp_path), PRICE=2000, log=Log(cancel_at))
    assert "cancelled" in message
    assert files(tmp_path) == before


def test_a_failure_at_the_last_step_undoes_the_others(mine, tmp_path, monkeypatch):
    targets = every_output(tmp_path)
    mine["INPUT"] = saved(mine["INPUT"], tmp_path / "blocks.gpkg")
    saved(open_layer(mine["INPUT"]), targets["OUTPUT"], "roads")
    run("schedule", **mine, **targets)
    before, package, blocks = files(tmp_path), dump(targets["OUTPUT"]), rows(mine["INPUT"])
    move = os.replace

    def locked(source, target):
        if target == targets["OUTPUT_SCENARIO"] and source.parent.name == "new":
            raise PermissionError(13, "Permission denied")
        move(source, target)

    monkeypatch.setattr(os, "replace", locked)
    message = failure("schedule", **mine, **targets, PRICE=2000, UPDATE_INPUT=True)
    assert "OUTPUT_SCENARIO" in message and "Permission denied" in message
    assert dump(targets["OUTPUT"]) == package
    assert rows(mine["INPUT"]) == blocks
    after = files(tmp_path)
    assert all(".gpkg" in name or before.get(name) == after.get(name) for name in before | after)


def test_a_full_disk_is_explained(mine, tmp_path, monkeypatch):
    def full(*_):
        raise sqlite3.OperationalError("database or disk is full")

    monkeypatch.setattr(geopackage, "_fill", full)
    before = files(tmp_path)
    assert "disk is full" in failure("schedule", **mine, OUTPUT=tmp_path / "plan.gpkg")
    assert files(tmp_path) == before


@pytest.mark.parametrize(
    ("key", "name", "reason"),
    [
        ("OUTPUT", "nowhere/plan.gpkg", "folder does not exist"),
        ("OUTPUT_REPORT", "nowhere/plan.html", "folder does not exist"),
        ("OUTPUT_PERIODS", "folder.csv", "not a file"),
        ("OUTPUT_SCENARIO", "tiny.toml", "would overwrite SCENARIO"),
        ("OUTPUT", "blocks.gpkg", "would overwrite INPUT"),
        ("OUTPUT", "link.gpkg|layername=BLOCKS", "would overwrite INPUT"),
    ],
)
def test_a_bad_destination_is_refused_before_any_work(key, name, reason, mine, tmp_path):
    mine["INPUT"] = saved(mine["INPUT"], tmp_path / "blocks.gpkg")
    (tmp_path / "folder.csv").mkdir()
    (tmp_path / "link.gpkg").symlink_to(tmp_path / "blocks.gpkg")
    log = Log()
    message = failure("schedule", **mine, **{key: tmp_path / name}, log=log)
    assert key in message and reason in message
    assert log.progress() == 0


@pytest.mark.skipif(os.geteuid() == 0, reason="root may write anywhere")
@pytest.mark.parametrize("protected", ["out", "out/plan.csv"])
def test_read_only_places_are_refused(protected, mine, tmp_path):
    (tmp_path / "out").mkdir()
    (tmp_path / "out/plan.csv").write_text("earlier")
    (tmp_path / protected).chmod(0o555)
    assert "cannot be written" in failure("schedule", **mine, OUTPUT=tmp_path / "out/plan.csv")


def test_two_outputs_cannot_share_a_plain_file(mine, tmp_path):
    both = dict.fromkeys(("OUTPUT", "OUTPUT_PERIODS"), tmp_path / "plan.csv")
    assert "Give each its own file" in failure("schedule", **mine, **both)


def test_outputs_that_are_left_out_cost_nothing(mine, tmp_path, monkeypatch):
    monkeypatch.delattr(outputs.Outputs, "file")
    monkeypatch.setattr("pit_scheduler.provider.writing.layer_writing.result_layer", None)
    results = run("schedule", **mine, OUTPUT=None, OUTPUT_REPORT="")
    figures = {"NPV", "UPPER_BOUND", "GAP", "BOUND_IN_PHASES"}
    assert results.keys() == figures | {"NPV_AFTER_TAX", "IRR", "PAYBACK", "LIFE"}


def test_a_replaced_shapefile_loses_its_old_crs(mine, tmp_path):
    run("schedule", **mine, OUTPUT=tmp_path / "plan.shp")
    mine["INPUT"] = write_csv(tmp_path / "blocks.csv", tiny.table())
    run("schedule", **mine, OUTPUT=tmp_path / "plan.shp")
    assert not open_layer(tmp_path / "plan.shp").crs().isValid()


def test_a_shapefiles_short_names_lose_no_result(tmp_path):
    plants = "[plants.mill_south]\ncost = 11\nrecovery = { cu = 80 }\n[plants.mill_north]"
    scenario = tiny.scenario_file(tmp_path, "[plants.mill]", plants)
    layer = memory_layer("PointZ", tiny.attributes(destination_2019=str), tiny.points())
    log = Log()
    run("blockvalues", log, INPUT=layer, SCENARIO=scenario, OUTPUT=tmp_path / "values.shp")
    ore = rows(tmp_path / "values.shp")[tiny.ORE]
    assert (ore["value_mill"], ore["value_mi_1"]) == (67_000, 68_000)
    assert "value_mill_north → value_mi_1" in log.text
    run("schedule", INPUT=layer, SCENARIO=scenario, EFFORT=0, OUTPUT=tmp_path / "plan.shp")
    ore = rows(tmp_path / "plan.shp")[tiny.ORE]
    assert (ore["destinatio"], ore["destinat_1"]) == ("mill_north", "62")


def test_a_formula_stays_text_in_csv_and_comes_back(mine, tmp_path):
    mine["SCENARIO"] = tiny.scenario_file(tmp_path, "plants.mill", 'plants."=1+1"')
    plan, periods = tmp_path / "plan.csv", tmp_path / "periods.csv"
    run("schedule", **mine, OUTPUT=plan, OUTPUT_PERIODS=periods)
    cells = [
        c
        for path in (plan, periods)
        for row in csv.reader(path.read_text().splitlines())
        for c in row
    ]
    assert "'=1+1" in cells and "-2000.0" in cells
    assert not any(cell.startswith("=") for cell in cells)
    checked = run("checkschedule", INPUT=plan, SCENARIO=mine["SCENARIO"])
    assert (checked["NPV"], checked["VIOLATIONS"]) == pytest.approx((tiny.NPV, 0))


@given(strategies.text("'=+-@1,.e A\t", max_size=6))
@example("'=1")
def test_guarding_text_loses_nothing(text):
    assert unguarded(guarded(text)) == text
    assert not guarded(text).startswith(("=", "@", "\t"))


def test_negative_numbers_are_not_guarded():
    texts = ["-99", "-1,5", "+3e-4", "-", "-1+1", "+cmd"]
    assert list(map(guarded, texts)) == [*texts[:4], "'-1+1", "'+cmd"]


@pytest.mark.parametrize("name", ["memory:", "plan.gpkg"])
def test_a_layer_carries_the_scenario_as_run(name, mine, tmp_path):
    output = name if name == "memory:" else tmp_path / name
    plan = open_layer(run("schedule", **mine, PRICE=2000, OUTPUT=output)["OUTPUT"])
    for style in plan.styleManager().styles():
        plan.styleManager().setCurrentStyle(style)
        assert run("ultimatepit", INPUT=plan)["VALUE"] == pytest.approx(tiny.VALUE + 80_000)
    given_one = run("ultimatepit", INPUT=plan, SCENARIO=mine["SCENARIO"])
    assert given_one["VALUE"] == pytest.approx(tiny.VALUE)


@pytest.mark.parametrize(
    ("text", "reason"), [(json.dumps({"format": 2}), "later version"), ("{", "damaged")]
)
def test_a_record_that_cannot_be_read_is_explained(text, reason, mine, tmp_path):
    dataset = ogr.Open(str(saved(mine["INPUT"], tmp_path / "blocks.gpkg")), 1)
    dataset.GetLayer(0).SetMetadataItem("PIT_SCHEDULER", text)
    del dataset
    assert reason in failure("ultimatepit", INPUT=tmp_path / "blocks.gpkg")


@pytest.mark.parametrize("name", ["TEMPORARY_OUTPUT", "plan.gpkg", "plan.shp"])
def test_a_layer_opens_styled(name, mine, tmp_path):
    context = QgsProcessingContext()
    sink = name if name == "TEMPORARY_OUTPUT" else str(tmp_path / name)
    output = QgsProcessingOutputLayerDefinition(sink, QgsProject.instance())
    layer = open_layer(run("schedule", context=context, **mine, OUTPUT=output)["OUTPUT"])
    (address,) = context.layersToLoadOnCompletion()
    if finisher := context.layerToLoadOnCompletionDetails(address).postProcessor():
        finisher.postProcessLayer(layer, context, Log())
    assert layer.renderer().classAttribute() == "period"
    assert layer.styleManager().styles() == ["By destination", "By period"]


@pytest.mark.parametrize("form", ["points", "flat polygons", "decimal commas"])
def test_fill_blocks_are_appended_and_read_again(form, tmp_path):
    """Only the ore and the top bench are given; fill adds the five blocks between them."""
    scenario = tiny.scenario_file(tmp_path, blocks="size = [20, 10, 10]\nfill_density = 0.50025")
    present = [*range(25), tiny.ORE]
    records = [tiny.table()[row] for row in present]
    if form == "points":
        source = memory_layer("PointZ", records, [tiny.points()[row] for row in present])
        source = saved(source, tmp_path / "blocks.gpkg")
    elif form == "flat polygons":
        rings = [f"MULTIPOLYGON (({tiny.ring(*tiny.CELLS[row][:2])}))" for row in present]
        source = memory_layer("MultiPolygon", records, rings)
    else:
        texts = [{k: f"{v:.1f}".replace(".", ",") for k, v in row.items()} for row in records]
        source = write_csv(tmp_path / "blocks.csv", texts)
    plan = tmp_path / "plan.gpkg"
    npv = run("schedule", INPUT=source, SCENARIO=scenario, MINING_CAPACITY=1e6, OUTPUT=plan)["NPV"]
    assert npv == pytest.approx((tiny.VALUE - 5 * 0.5 * 2) / 1.1)
    fill = rows(plan)[len(present) :]
    tonnes = "1000,5" if form == "decimal commas" else 1000.5
    assert [(row["id"], row["tonnes"], row["destination"]) for row in fill] == [
        (None, tonnes, "waste")
    ] * 5
    layer = open_layer(plan)
    assert {feature.geometry().wkbType() for feature in layer.getFeatures()} == {layer.wkbType()}
    checked = run("checkschedule", INPUT=plan)
    assert (checked["NPV"], checked["VIOLATIONS"]) == pytest.approx((npv, 0))
