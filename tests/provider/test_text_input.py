"""A text file gives the same result directly as through the importer, however it was saved."""

import pytest
import tiny_mine as tiny
from qgis.core import QgsProcessingFeatureSourceDefinition, QgsProject, QgsVectorLayer
from qgis_support import Log, column, failure, memory_layer, open_layer, run

pytestmark = pytest.mark.usefixtures("qgis_new_project")

NAMES = ["x", "y", "z", "tonnes", "cu", "rock", "hole"]
ROWS = [
    [*(str(row[name]) for name in NAMES[:5]), "Óxido", f"{at:03}"]
    for at, row in enumerate(tiny.table())
]
# With vertical walls in the zone, the pit is the ore block and the two above it.
ZONED = ("[mining]", 'zone = "rock"\n[slope.zones."Óxido"]\nangle = 90\n[mining]')
VALUE = tiny.VALUE + 16 * 2000


def text(separator=",", above=(), below=(), between="", header=NAMES, rows=ROWS):
    lines = [separator.join(row) for row in rows]
    lines[40:40] = [between] if between else []
    return "\n".join([*above, separator.join(header), *below, *lines, ""])


EUROPEAN = text(";").replace("1000.0", "1.000,0").replace(".0;", ",0;")
FILES = {
    "code page.csv": text().replace("\n", "\r\n").encode("cp1252"),
    "utf-16.csv": text().encode("utf-16"),
    "unicode text.txt": text("\t").encode("utf-16"),
    "MARK.CSV": text().encode("utf-8-sig"),
    "old mac.csv": text().replace("\n", "\r").encode(),
    "titles.csv": text(above=["North pit", "", "Model,2024"]).encode(),
    "units.csv": text(below=["m,m,m,t,%,,"]).encode(),
    "empty rows.csv": text(below=[""], between=",,,,,,").encode(),
    "joined.csv": text(between=",".join(NAMES)).encode(),
    "decimal commas.csv": ("sep=;\n" + EUROPEAN).encode("cp1252"),
    "spaces.dat": text("   ", above=["# blocks"]).encode(),
    "gslib.out": text(" ", above=["pit", "7", *NAMES], header=[]).encode(),
    "corners.csv": text(header=["xmin", "ymin", "zmin", *NAMES[3:]]).encode(),
}


def both_ways(path, scenario):
    imported = run("importblocks", INPUT=path, OUTPUT=path.with_name("imported.gpkg"))["OUTPUT"]
    return [
        run("ultimatepit", INPUT=source, SCENARIO=scenario, OUTPUT=path.with_name(f"{at}.gpkg"))
        for at, source in enumerate((path, imported))
    ]


@pytest.mark.parametrize("name", FILES)
def test_directly_as_through_the_importer(name, tmp_path):
    (tmp_path / name).write_bytes(FILES[name])
    results = both_ways(tmp_path / name, tiny.scenario_file(tmp_path, *ZONED))
    for result in results:
        assert result["VALUE"] == pytest.approx(VALUE)
        assert set(column(result["OUTPUT"], "rock")) == {"Óxido"}
        assert column(result["OUTPUT"], "hole") == [row[-1] for row in ROWS]
    direct, imported = (
        [feature.geometry().asWkt(3) for feature in open_layer(result["OUTPUT"]).getFeatures()]
        for result in results
    )
    assert direct == imported


def test_a_file_with_no_header(tmp_path):
    (tmp_path / "blocks.csv").write_text(text(header=[]), encoding="utf-8")
    names = ('tonnes = "tonnes"', 'tonnes = "field_4"', 'grade = "cu"', 'grade = "field_5"')
    for result in both_ways(tmp_path / "blocks.csv", tiny.scenario_file(tmp_path, *names)):
        assert result["VALUE"] == pytest.approx(tiny.VALUE)


@pytest.mark.parametrize("header", [["cu", "CU"], ["CU", "cu"]])
def test_names_that_differ_only_in_case_stay_apart(header, tmp_path):
    grades = [{"cu": "0", "CU": row[4]} for row in ROWS]
    rows = [[*row[:4], *map(own.get, header)] for row, own in zip(ROWS, grades, strict=True)]
    path = tmp_path / "blocks.csv"
    path.write_text(text(header=NAMES[:4] + header, rows=rows))
    for result in both_ways(path, tiny.scenario_file(tmp_path, 'grade = "cu"', 'grade = "CU"')):
        assert result["VALUE"] == pytest.approx(tiny.VALUE)
    unclear = tiny.scenario_file(tmp_path, 'grade = "cu"', 'grade = "Cu"')
    for source in (path, tmp_path / "imported.gpkg"):
        assert "could be any of" in failure("ultimatepit", INPUT=source, SCENARIO=unclear)


def test_a_layers_names_that_clash_go_into_a_geopackage(tmp_path):
    layer, log = memory_layer("PointZ", tiny.attributes(CU=lambda _: 0.0), tiny.points()), Log()
    scenario, output = tiny.scenario_file(tmp_path), tmp_path / "pit.gpkg"
    run("ultimatepit", log, INPUT=layer, SCENARIO=scenario, OUTPUT=output)
    assert "cu (1), CU (2)" in log.warnings[0]
    assert run("ultimatepit", INPUT=output)["VALUE"] == pytest.approx(tiny.VALUE)


def test_a_layer_in_a_code_page_is_read_in_the_encoding_that_was_chosen(tmp_path):
    path = tmp_path / "blocks.csv"
    path.write_bytes(text().replace("Óxido", "руда").encode("cp1251"))
    scenario = tiny.scenario_file(tmp_path, ZONED[0], ZONED[1].replace("Óxido", "руда"))
    layer = QgsProject.instance().addMapLayer(QgsVectorLayer(str(path), "blocks", "ogr"))
    layer.selectAll()
    selection = QgsProcessingFeatureSourceDefinition(layer.id(), True)
    assert "lost accented letters" in failure("ultimatepit", INPUT=selection, SCENARIO=scenario)
    layer.setProviderEncoding("windows-1251")
    for source in (layer, selection):
        assert run("ultimatepit", INPUT=source, SCENARIO=scenario)["VALUE"] == pytest.approx(VALUE)


@pytest.mark.parametrize("name", ["utf-16.csv", "titles.csv", "units.csv", "empty rows.csv"])
def test_a_file_whose_rows_qgis_counts_otherwise_is_not_written_to(name, tmp_path):
    path, scenario = tmp_path / name, tiny.scenario_file(tmp_path)
    path.write_bytes(FILES[name])
    assert "use OUTPUT" in failure("schedule", INPUT=path, SCENARIO=scenario, UPDATE_INPUT=True)
    assert "overwrite" in failure("ultimatepit", INPUT=path, SCENARIO=scenario, OUTPUT=path)
    assert path.read_bytes() == FILES[name]


def test_a_schedule_is_added_to_a_file_in_its_own_code_page(tmp_path):
    path = tmp_path / "blocks.csv"
    path.write_bytes(FILES["code page.csv"])
    scenario = tiny.scenario_file(tmp_path, "plants.mill", 'plants."lixiviación"')
    npv = run("schedule", INPUT=path, SCENARIO=scenario, EFFORT=0, UPDATE_INPUT=True)["NPV"]
    assert "Óxido,062,2,lixiviación" in path.read_text(encoding="cp1252")
    assert run("checkschedule", INPUT=path, SCENARIO=scenario)["NPV"] == pytest.approx(npv)


@pytest.mark.parametrize("name", ["MINE.TOML", "Mine.Toml", "mine.toml.txt", "mine"])
def test_a_scenario_is_read_whatever_its_ending(name, tmp_path):
    scenario = tiny.scenario_file(tmp_path).rename(tmp_path / name)
    layer = memory_layer("PointZ", tiny.attributes(), tiny.points())
    assert run("ultimatepit", INPUT=layer, SCENARIO=scenario)["VALUE"] == pytest.approx(tiny.VALUE)
    if name.endswith(".txt"):
        assert name in failure("ultimatepit", INPUT=layer, SCENARIO=tmp_path / "mine.toml")
