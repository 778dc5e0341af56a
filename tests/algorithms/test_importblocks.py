import pytest
from qgis_support import Log, column, failure, open_layer, rows, run

SCENARIO = """\
schedule = { periods = 1, discount_rate = 10 }
blocks = { density = 2 }
slope = { pattern = "1:5" }
mining = { cost = 1 }
metals.au = { grade = "au", grade_unit = "g/t", price = 10, price_per = "g" }
plants.mill = { cost = 4, recovery = { au = 100 } }
"""


@pytest.fixture
def file(tmp_path):
    def file(content, name="pit.csv"):
        (tmp_path / name).write_text(content)
        return tmp_path / name

    return file


def test_a_layer_of_3d_points_with_numeric_fields(file):
    blocks = "".join(f"{x};{y};{z};1,5;OX\n" for x in (10, 30) for y in (5, 15) for z in (-2, 3))
    log = Log()
    results = run(
        "importblocks",
        log,
        INPUT=file("Este;Norte;Cota;au;rock\n" + blocks),
        CRS="EPSG:32719",
        OUTPUT="TEMPORARY_OUTPUT",
    )
    layer = results.pop("OUTPUT")
    assert results == {"BLOCKS": 8, "SIZE_X": 20, "SIZE_Y": 10, "SIZE_Z": 5, "ROTATION": 0}
    assert rows(layer)[0] == {"Este": 10, "Norte": 5, "Cota": -2, "au": 1.5, "rock": "OX"}
    assert next(layer.getFeatures()).geometry().constGet().z() == -2
    assert layer.crs().authid() == "EPSG:32719"
    for words in (
        "UTF-8",
        "semicolons",
        "Decimal mark: comma",
        "Este, Norte, Cota",
        "20 × 10 × 5",
        "au: 1.5 to 1.5",
    ):
        assert words in log.text


def test_the_size_travels_with_the_layer_and_a_scenario_wins(file, tmp_path):
    bench = file("x,y,z,au\n0,0,100,1\n10,0,100,0\n0,10,100,0\n10,10,100,0\n")
    layer = run("importblocks", INPUT=bench, SIZE_Z=4, OUTPUT=tmp_path / "pit.gpkg")["OUTPUT"]
    pit = run("ultimatepit", INPUT=layer, SCENARIO=file(SCENARIO, "a.toml"))
    assert (pit["TONNES"], pit["VALUE"]) == pytest.approx((800, 800 * (10 - 4 - 1)))
    taller = file(SCENARIO.replace("density = 2", "density = 2, size = [10, 10, 6]"), "b.toml")
    assert run("ultimatepit", INPUT=layer, SCENARIO=taller)["TONNES"] == pytest.approx(1200)


def test_overrides(file):
    content = "1 2 3\na|b|c|t\n9|9|9|9\n" + "".join(
        f"{i}|1|{k}|1,250\n" for i in (1, 2) for k in (1, 2)
    )
    layer = run(
        "importblocks",
        INPUT=file(content),
        OUTPUT="TEMPORARY_OUTPUT",
        ENCODING="cp1251",
        SEPARATOR=5,
        DECIMAL=1,
        HEADER_LINE=2,
        DATA_LINE=4,
        X_FIELD="A",
        Y_FIELD="b",
        Z_FIELD="c",
        SIZE_X=10,
        SIZE_Y=20,
        SIZE_Z=5,
        COORDINATES=2,
        ANCHOR=2,
        LEVELS_FROM_TOP=True,
        FIRST_INDEX=1,
        ORIGIN_X=1000,
        ORIGIN_Y=2000,
        ORIGIN_Z=300,
    )["OUTPUT"]
    points = [feature.geometry().vertexAt(0) for feature in layer.getFeatures()]
    assert [(point.x(), point.y(), point.z()) for point in points[:2]] == [
        (1005, 2010, 297.5),
        (1005, 2010, 292.5),
    ]
    assert column(layer, "t") == [1250] * 4


@pytest.mark.parametrize(
    ("parameters", "words"),
    [
        ({}, "1250 or as 1.25"),
        ({"DECIMAL": 1, "X_FIELD": "east"}, "x, y, z, t"),
        ({"ENCODING": "klingon"}, "klingon"),
        ({"SIZE_X": 0}, "SIZE_X"),
        ({"COUNT_X": 3}, "COUNT_Y"),
        ({"FIELD_NAMES": "a,b"}, "2 names"),
        ({"CRS": "EPSG:4326"}, "degrees"),
    ],
)
def test_a_refusal_writes_nothing(file, tmp_path, parameters, words):
    source = file("x;y;z;t\n0;0;0;1,250\n10;0;0;1,300\n")
    assert words in failure(
        "importblocks", INPUT=source, OUTPUT=tmp_path / "pit.gpkg", **parameters
    )
    assert list(tmp_path.iterdir()) == [source]


@pytest.mark.parametrize(
    ("name", "value"),
    [
        ("copper_semicolon", 1_018_487_560),
        ("iron_desenvolver_minus99", 2_214_984_515),
        ("pygslib_gold_bmodel", 36_392_765),
    ],
)
def test_published_exports_directly_and_imported(shared, tmp_path, name, value):
    export = shared / "exports" / f"{name}.csv"
    for source in (
        export,
        run("importblocks", INPUT=export, OUTPUT=tmp_path / "pit.gpkg")["OUTPUT"],
    ):
        pit = run("ultimatepit", INPUT=source, SCENARIO=export.with_suffix(".toml"))
        assert pit["VALUE"] == pytest.approx(value, abs=1)


def test_a_rotated_sub_blocked_export(shared, tmp_path):
    results = run(
        "importblocks",
        INPUT=shared / "exports" / "bunny_rotated_subblocked.csv",
        OUTPUT=tmp_path / "bunny.gpkg",
    )
    assert [results[name] for name in ("SIZE_X", "SIZE_Y", "SIZE_Z", "ROTATION")] == [
        400,
        400,
        400,
        10,
    ]
    assert open_layer(results["OUTPUT"]).featureCount() == results["BLOCKS"] == 5123
