"""Every kind of layer gives the pit that is worked by hand in tiny_mine."""

import csv

import numpy as np
import pytest
import tiny_mine as tiny
from qgis.core import (
    QgsFeature,
    QgsField,
    QgsGeometry,
    QgsProcessingFeatureSourceDefinition,
    QgsProject,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QDate, QDateTime, QTime, QVariant
from qgis_support import Log, column, failure, memory_layer, open_layer, rows, run, saved, write_csv

from pit_scheduler.provider.layers.stored import read_stored
from pit_scheduler.provider.reading import layer_rows

pytestmark = pytest.mark.usefixtures("qgis_new_project")


@pytest.fixture
def scenario(tmp_path):
    return tiny.scenario_file(tmp_path)


def pit(source, scenario, **more):
    return run("ultimatepit", **{"INPUT": source, "SCENARIO": scenario, "OUTPUT": "memory:"} | more)


def shapes_of(source):
    return [feature.geometry().asWkt(3) for feature in open_layer(source).getFeatures()]


def flat_points():
    return ["POINT ({} {})".format(*tiny.place(i, j)) for i, j, _ in tiny.CELLS]


def squares(turn=0):
    return [f"POLYGON ({tiny.ring(i, j, turn)})" for i, j, _ in tiny.CELLS]


def ragged(turn):
    """The east side is clipped at a boundary, and one block is split in two by a road."""
    cut = ((-0.5, -0.5), (0.2, -0.5), (0.3, 0.1), (0.1, 0.5), (-0.5, 0.5))
    parts = [
        f"({tiny.ring(i, j, turn, cut) if i == 4 else tiny.ring(i, j, turn)})"
        for i, j, _ in tiny.CELLS
    ]
    halves = (((x, -0.5), (x + 0.4, -0.5), (x + 0.4, 0.5), (x, 0.5)) for x in (-0.5, 0.1))
    parts[12] = ", ".join(f"({tiny.ring(2, 2, turn, half)})" for half in halves)
    return [f"MULTIPOLYGON ({part})" for part in parts]


LAYERS = {
    "points with Z": ("PointZ", tiny.points(), 0),
    "turned points": ("PointZ", tiny.points(25), 25),
    "points with Z and M": (
        "PointZM",
        [p.replace("Z", "ZM").replace(")", " 7)") for p in tiny.points()],
        0,
    ),
    "flat points": ("Point", flat_points(), 0),
    "multipoints": ("MultiPoint", [f"MULTIPOINT ({p[6:]})" for p in flat_points()], 0),
    "polygons": ("Polygon", squares(), 0),
    "turned polygons": ("Polygon", squares(-17), -17),
    "clipped multipart polygons": ("MultiPolygon", ragged(25), 25),
}


@pytest.mark.parametrize("ending", [None, ".gpkg", ".shp"])
@pytest.mark.parametrize("form", LAYERS)
def test_every_geometry_gives_the_pit_and_is_kept(form, ending, scenario, tmp_path):
    kind, shapes, turn = LAYERS[form]
    levels = {} if "Z" in kind else {"RL": lambda row: tiny.level(tiny.CELLS[row][2])}
    source = memory_layer(kind, tiny.attributes(**levels), shapes)
    if ending:
        source = saved(source, tmp_path / f"blocks{ending}")
    results = pit(source, scenario, OUTPUT=tmp_path / "pit.gpkg")
    output = open_layer(results["OUTPUT"])
    assert (results["VALUE"], results["TONNES"]) == pytest.approx((tiny.VALUE, tiny.TONNES))
    assert column(output, "in_pit") == tiny.IN_PIT
    assert shapes_of(output) == shapes_of(source)
    assert output.crs().authid() == "EPSG:32719"
    grid = read_stored(output).grid
    assert (*grid.size, grid.rotation) == pytest.approx((20, 10, 10, turn), abs=0.01)


@pytest.mark.parametrize("crs", [None, "EPSG:32719"])
def test_a_table_comes_out_as_3d_points(crs, scenario, tmp_path):
    blocks = write_csv(tmp_path / "blocks.csv", tiny.table(hole=lambda row: f"{row:04}"))
    output = pit(blocks, scenario, CRS=crs)["OUTPUT"]
    assert shapes_of(output) == [QgsGeometry.fromWkt(point).asWkt(3) for point in tiny.points()]
    assert output.crs().authid() == (crs or "")
    assert column(output, "hole")[7] == "0007"


def test_a_layer_without_a_crs_can_be_read_again(scenario, tmp_path):
    blocks = write_csv(tmp_path / "blocks.csv", tiny.table())
    pit(blocks, scenario, OUTPUT=tmp_path / "pit.gpkg")
    assert not open_layer(tmp_path / "pit.gpkg").crs().isGeographic()
    assert pit(tmp_path / "pit.gpkg", None)["VALUE"] == pytest.approx(tiny.VALUE)


def test_a_crs_in_feet_makes_the_blocks_smaller(tmp_path):
    scenario = tiny.scenario_file(tmp_path, 'tonnes = "tonnes"', "density = 2")
    layer = memory_layer("PointZ", tiny.attributes(), tiny.points(), "EPSG:2229")
    assert pit(layer, scenario)["TONNES"] == pytest.approx(19 * 2000 * 0.3048**3 * 2, rel=1e-5)


def test_numbers_as_text_with_decimal_commas(scenario, tmp_path):
    lines = [";".join(f"{v:.2f}".replace(".", ",") for v in row.values()) for row in tiny.table()]
    (tmp_path / "blocks.csv").write_text("\n".join(["X;Y;Z;id;Tonnes;CU", *lines]))
    assert pit(tmp_path / "blocks.csv", scenario)["VALUE"] == pytest.approx(tiny.VALUE)


def test_a_delimited_text_layer(scenario, tmp_path):
    uri = write_csv(tmp_path / "my blocks.csv", tiny.table()).as_uri()
    layer = QgsVectorLayer(f"{uri}?type=csv&xField=x&yField=y&crs=EPSG:32719", "b", "delimitedtext")
    assert column(pit(layer, scenario)["OUTPUT"], "in_pit") == tiny.IN_PIT
    assert "overwrite" in failure(
        "ultimatepit", INPUT=layer, SCENARIO=scenario, OUTPUT=tmp_path / "my blocks.csv"
    )


@pytest.mark.gdal_errors
def test_a_file_that_qgis_cannot_open_is_sent_to_the_importer(scenario, tmp_path):
    path = tmp_path / "blocks.bmf"
    path.write_bytes(bytes(range(256)))
    assert "Import block model" in failure("ultimatepit", INPUT=path, SCENARIO=scenario)


def text_layer(tmp_path, settings, tonnes="1000", mark=",", first_x=None, types=None):
    """The tiny deposit with semicolons, as a delimited text layer or, with "|", through GDAL."""
    lines = [
        f"{row['x']:.0f};{row['y']:.0f};{row['z']:.0f};{tonnes};"
        + f"{row['cu']:.2f}".replace(".", mark)
        for row in tiny.table()
    ]
    if first_x:
        lines[0] = first_x + lines[0][lines[0].index(";") :]
    path = tmp_path / "my blocks.csv"
    path.write_text("\n".join(["x;y;z;tonnes;cu", *lines, "", ""]))
    if types:
        path.with_suffix(".csvt").write_text(",".join([types] * 5))
    if settings.startswith("|"):
        return QgsVectorLayer(f"{path}{settings.rstrip('|')}", "blocks", "ogr")
    return QgsVectorLayer(f"{path.as_uri()}?delimiter=;&{settings}", "blocks", "delimitedtext")


TYPED = [
    ("geomType=none", None),
    ("xField=x&yField=y&decimalPoint=,", None),
    ("geomType=none&decimalPoint=,", "Real"),
    ("|", "Real"),
    ("|option:AUTODETECT_TYPE=YES", None),
]


@pytest.mark.parametrize(("settings", "types"), TYPED)
def test_thousands_that_qgis_took_for_a_fraction_are_refused(scenario, tmp_path, settings, types):
    layer = text_layer(tmp_path, settings, "1.000", types=types)
    message = failure("ultimatepit", INPUT=layer, SCENARIO=scenario)
    assert 'misread "1.000" in field "tonnes" as "1"' in message


@pytest.mark.parametrize("mark", [",", "."])
@pytest.mark.parametrize(("settings", "types"), TYPED)
def test_text_that_qgis_typed_rightly_is_read(scenario, tmp_path, settings, types, mark):
    layer = text_layer(tmp_path, settings, f"1000{mark}000", mark, types=types)
    assert pit(layer, scenario)["VALUE"] == pytest.approx(tiny.VALUE)


@pytest.mark.parametrize("settings", ["|", "geomType=none"])
def test_a_typed_cell_that_qgis_emptied_is_refused(scenario, tmp_path, settings):
    layer = text_layer(tmp_path, settings, "1 000", ".", types="Real")
    assert 'misread "1 000"' in failure("ultimatepit", INPUT=layer, SCENARIO=scenario)


@pytest.mark.parametrize("subset", ["", "z > 0"])
def test_rows_that_qgis_left_out_are_refused(scenario, tmp_path, subset):
    layer = text_layer(tmp_path, "xField=x&yField=y", first_x="500005,5")
    layer.setSubsetString(subset)
    message = failure("ultimatepit", INPUT=layer, SCENARIO=scenario)
    assert "1 in all, the first on line 2" in message


def test_filters_and_unsaved_edits_are_no_misreading(scenario, tmp_path):
    layer = text_layer(tmp_path, "xField=x&yField=y")
    layer.setSubsetString(f"z < {max(row['z'] for row in tiny.table()) - 1}")
    assert pit(layer, scenario)["VALUE"] == pytest.approx(tiny.VALUE + 13 * 2000)
    layer = text_layer(tmp_path, "|", types="Real")
    layer.startEditing()
    assert layer.changeAttributeValue(1, 3, 5.0)
    assert column(pit(layer, scenario)["OUTPUT"], "tonnes")[:2] == [5, 1000]
    layer.rollBack()


@pytest.fixture(params=["memory", ".gpkg", ".shp"])
def layer(request, tmp_path):
    layer = memory_layer("PointZ", tiny.attributes(), tiny.points())
    if request.param != "memory":
        layer = open_layer(saved(layer, tmp_path / f"blocks{request.param}"))
    return QgsProject.instance().addMapLayer(layer)


def test_only_the_selection_is_read(layer, scenario):
    layer.selectByExpression("id >= 25")  # without the top bench and its 13 blocks of waste
    results = pit(QgsProcessingFeatureSourceDefinition(layer.id(), True), scenario)
    assert results["VALUE"] == pytest.approx(tiny.VALUE + 13 * 2000)
    assert column(results["OUTPUT"], "id") == list(range(25, 75))
    assert pit(layer, scenario)["VALUE"] == pytest.approx(tiny.VALUE)


def test_only_the_filtered_rows_are_read(layer, scenario):
    layer.setSubsetString("id >= 25")
    assert pit(layer, scenario)["VALUE"] == pytest.approx(tiny.VALUE + 13 * 2000)
    layer.setSubsetString("id < 0")
    assert "selection or filter" in failure("ultimatepit", INPUT=layer, SCENARIO=scenario)


def test_unsaved_edits_are_read(layer, scenario):
    features = list(layer.getFeatures())
    layer.startEditing()
    layer.changeAttributeValue(features[tiny.ORE].id(), layer.fields().indexOf("cu"), 20.0)
    layer.deleteFeatures([features[12].id(), features[13].id()])  # both are in the pit
    again = QgsFeature(features[12])
    again["id"] = 99
    layer.addFeature(again)
    results = pit(layer, scenario)
    layer.rollBack()
    assert results["VALUE"] == pytest.approx(tiny.VALUE + 80_000 + 2000)
    assert column(results["OUTPUT"], "id") == [*range(12), *range(14, 75), 99]


def test_a_virtual_field_is_read(layer, tmp_path):
    layer.addExpressionField("cu * 2", QgsField("rich", QVariant.Double))
    scenario = tiny.scenario_file(tmp_path, 'grade = "cu"', 'grade = "rich"')
    assert pit(layer, scenario)["VALUE"] == pytest.approx(tiny.VALUE + 80_000)


@pytest.mark.parametrize("ending", [".gpkg", ".shp", ".csv"])
@pytest.mark.parametrize("in_bulk", [True, False])
def test_attributes_survive_either_way_of_reading(ending, in_bulk, scenario, tmp_path, monkeypatch):
    layer = memory_layer(
        "PointZ", tiny.table(rock=lambda row: "ab" * (row % 4), n=int), tiny.points()
    )
    layer.dataProvider().changeAttributeValues({4: {6: None}, 5: {7: None}, 6: {5: None}})
    source = saved(layer, tmp_path / f"blocks{ending}")
    if in_bulk:
        monkeypatch.delattr(layer_rows, "_column")  # only reading one by one needs it
    else:
        monkeypatch.delattr("osgeo.ogr.Layer.GetArrowStreamAsNumPy")  # as before GDAL 3.6
    written = rows(pit(source, scenario, OUTPUT=tmp_path / "pit.gpkg")["OUTPUT"])
    given = rows(source)
    assert [{name: row[name] for name in given[0]} for row in written] == given


def test_dates_flags_and_accents_survive(scenario, tmp_path):
    layer = memory_layer("PointZ", tiny.attributes(rock=lambda _: "pórfido"), tiny.points())
    kinds = {"day": QVariant.Date, "moment": QVariant.DateTime, "ok": QVariant.Bool}
    layer.dataProvider().addAttributes([QgsField(name, kind) for name, kind in kinds.items()])
    layer.updateFields()
    day = QDate(2024, 2, 29)
    values = {4: day, 5: QDateTime(day, QTime(13, 5, 9)), 6: True}
    layer.dataProvider().changeAttributeValues({1: values, 2: {6: False}})
    for source in (layer, saved(layer, tmp_path / "blocks.gpkg")):
        for output in ("memory:", tmp_path / "pit.gpkg"):
            first, second, third, *_ = rows(pit(source, scenario, OUTPUT=output)["OUTPUT"])
            assert [first[name] for name in ("rock", *kinds)] == ["pórfido", *values.values()]
            assert (second["ok"], third["ok"], third["day"]) == (False, None, None)


def test_a_layer_of_several_batches_with_gaps_in_its_ids(tmp_path):
    run("samplemodel", BLOCKS=70_000, OUTPUT=tmp_path / "blocks.gpkg")
    layer = open_layer(tmp_path / "blocks.gpkg")
    layer.dataProvider().deleteFeatures([1, 2, 65_000])
    run("blockvalues", INPUT=layer, OUTPUT=tmp_path / "values.csv")
    with open(tmp_path / "values.csv", newline="") as file:
        written = np.array([(row["fid"], row["cu"]) for row in csv.DictReader(file)], dtype=float)
    assert written.tolist() == [[f.id(), f["cu"]] for f in layer.getFeatures()]


def test_a_fault_is_named_by_its_row_and_line(scenario, tmp_path):
    records = tiny.table()
    records[9]["tonnes"] = "heavy"
    blocks = write_csv(tmp_path / "blocks.csv", records)
    blocks.write_text(blocks.read_text().replace("\n", "\n\n", 1))
    assert "row 10 (line 12)" in failure("ultimatepit", INPUT=blocks, SCENARIO=scenario)


def test_lines_and_empty_geometry_are_named(scenario):
    lines = memory_layer("LineString", tiny.attributes(), ["LINESTRING (0 0, 1 1)"] * 75)
    assert "row 1 is a LineString" in failure("ultimatepit", INPUT=lines, SCENARIO=scenario)
    holed = memory_layer("PointZ", tiny.attributes(), [*tiny.points()[:-1], None])
    assert "row 75" in failure("ultimatepit", INPUT=holed, SCENARIO=scenario)


def test_the_crs_parameter_does_not_replace_the_layers_own(scenario):
    layer, log = memory_layer("PointZ", tiny.attributes(), tiny.points()), Log()
    assert pit(layer, scenario, CRS="EPSG:2229", log=log)["OUTPUT"].crs() == layer.crs()
    assert "CRS parameter is ignored" in log.text


@pytest.mark.parametrize(
    ("name", "value"),
    [
        ("copper_semicolon", 1_018_487_560),
        ("iron_desenvolver_minus99", 2_214_984_515),
        ("pygslib_gold_bmodel", 36_392_765),
    ],
)
def test_published_exports_work_directly(name, value, shared):
    stem = shared / "exports" / name
    results = run("ultimatepit", INPUT=f"{stem}.csv", SCENARIO=f"{stem}.toml")
    assert results["VALUE"] == pytest.approx(value, abs=1)


def test_the_rotated_sub_blocked_export_works_directly(shared, tmp_path):
    changes = ('tonnes = "tonnes"', "density = 2", 'grade = "cu"', 'grade = "Id"', '"%"', '"ppm"')
    scenario = tiny.scenario_file(tmp_path, *changes)
    output = pit(shared / "exports" / "bunny_rotated_subblocked.csv", scenario)["OUTPUT"]
    grid = read_stored(output).grid
    assert (*grid.size, grid.rotation) == pytest.approx((400, 400, 400, 10))
