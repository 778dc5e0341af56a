"""Schedule, block values, the check, shells and the sample, on the mine worked by hand."""

import tomllib

import pytest
import tiny_mine as tiny
from qgis.core import QgsVectorLayer, QgsWkbTypes
from qgis_support import Log, column, failure, memory_layer, rows, run, write_csv

from pit_scheduler.provider.parameters.number_lists import numbers_in

PLAIN = {
    "PERIODS": 2,
    "DISCOUNT_RATE": 10,
    "SLOPE_ANGLE": 80,  # only the two blocks straight above the ore
    "TONNES_FIELD": "tonnes",
    "GRADE_FIELD": "CU",
    "GRADE_UNIT": 0,
    "PRICE": 1,
    "PRICE_PER": 1,
    "RECOVERY": 80,
    "MINING_COST": 2,
    "PROCESSING_COST": 10,
}


@pytest.fixture
def mine(tmp_path):
    layer = memory_layer("PointZ", tiny.attributes(), tiny.points())
    return {"INPUT": layer, "SCENARIO": tiny.scenario_file(tmp_path)}


def test_a_schedule_has_every_output(mine, tmp_path):
    report, scenario = tmp_path / "plan.html", tmp_path / "run.toml"
    outputs = {"OUTPUT_PERIODS": "memory:", "OUTPUT_REPORT": report, "OUTPUT_SCENARIO": scenario}
    results = run("schedule", **mine, METHOD=2, EFFORT=0, OUTPUT="memory:", **outputs)
    assert (results["NPV"], results["UPPER_BOUND"]) == pytest.approx((tiny.NPV,) * 2, rel=1e-3)
    assert results["GAP"] == pytest.approx(0, abs=0.1)
    blocks = rows(results["OUTPUT"])
    new = ("period", "destination", "bench_toe", "cash_flow")
    assert list(blocks[0]) == ["id", "tonnes", "cu", *new]
    assert [blocks[tiny.ORE][name] for name in new] == [2, "mill", 100, 68_000]
    assert [blocks[0][name] for name in new[:2]] == [None, None]
    assert column(results["OUTPUT_PERIODS"], "cash_flow") == pytest.approx([-12_000, 44_000])
    assert f"{tiny.NPV:,.0f}" in report.read_text(encoding="utf-8")
    assert tomllib.loads(scenario.read_text())["blocks"]["size"] == [20, 10, 10]


def test_the_plain_form_needs_no_file(mine):
    results = run("schedule", INPUT=mine["INPUT"], **PLAIN, METHOD=0, BOUND=False, OUTPUT="memory:")
    assert results["NPV"] == pytest.approx((68_000 - 2 * 2000) / 1.1)
    assert column(results["OUTPUT"], "destination")[tiny.ORE] == "plant"
    assert not results["UPPER_BOUND"] and not results["GAP"]


def test_a_zero_overrides_the_scenario_too(mine):
    assert run("schedule", **mine, EFFORT=0, DISCOUNT_RATE=0)["NPV"] == pytest.approx(tiny.VALUE)


def test_a_field_in_the_way_is_kept_and_still_used(tmp_path):
    layer = memory_layer("PointZ", tiny.attributes(cash_flow=lambda _: 2.0), tiny.points())
    scenario, log = tiny.scenario_file(tmp_path, "cost = 2", 'cost = "cash_flow"'), Log()
    plan = run("schedule", log, INPUT=layer, SCENARIO=scenario, EFFORT=0, OUTPUT="memory:")[
        "OUTPUT"
    ]
    assert column(plan, "old_cash_flow") == [2] * 75
    assert "kept as old_cash_flow" in log.text
    assert run("checkschedule", INPUT=plan)["NPV"] == pytest.approx(tiny.NPV)


def test_nothing_pays(mine):
    log = Log()
    results = run("schedule", log, **mine, PRICE=100, OUTPUT="memory:", OUTPUT_PERIODS="memory:")
    assert results["NPV"] == 0
    assert column(results["OUTPUT"], "period") == [None] * 75
    assert any("break-even" in text and "10" in text for text in log.warnings)


def test_doubtful_figures_are_warned_of(mine):
    log = Log()
    run("schedule", log, **mine, EFFORT=0, RECOVERY=0.88, MINING_CAPACITY=500, COLOUR="red")
    for word in ("0.88", "500", "COLOUR"):
        assert any(word in text for text in log.warnings)


def changed(row, **values):
    return lambda records: records[row].update(values)


def in_degrees(records):
    for record in records:
        record.update(x=-70 + record["x"] * 1e-5, y=-100 + record["y"] * 1e-5)


BAD_INPUTS = {
    "no such field": (None, {"GRADE_FIELD": "au"}, ['"au"', "x, y, z, id, tonnes, cu"]),
    "text for tonnes": (changed(6, tonnes="n.d."), {}, ["row 7", "n.d.", "tonnes"]),
    "no tonnes": (changed(6, tonnes=""), {}, ["row 7", "NULL", "tonnes"]),
    "negative tonnes": (changed(6, tonnes=-5), {}, ["row 7", "-5"]),
    "text for a coordinate": (changed(6, y="north"), {}, ["row 7", "north"]),
    "no coordinate": (changed(6, z=""), {}, ["row 7", "NULL"]),
    "two in one cell": (lambda records: records.append(records[6]), {}, ["row 7", "row 76"]),
    "off the grid": (changed(6, x=tiny.EAST + 27), {}, ["row 7", "off_grid"]),
    "degrees": (in_degrees, {}, ["degrees"]),
    "a grade above 100%": (changed(6, cu=250), {}, ["row 7", "250"]),
    "a misspelt parameter": (None, {"PRICES": 900}, ["PRICES", "Did you mean PRICE?"]),
    "a recovery above 100%": (None, {"RECOVERY": 880}, ["RECOVERY", "880"]),
    "no time": (None, {"TIME_LIMIT": 0}, ["TIME_LIMIT"]),
    "no such scenario": (None, {"SCENARIO": "lost.toml"}, ["lost.toml"]),
    "no scenario": (None, {"SCENARIO": None}, ["SCENARIO", "PERIODS"]),
    "no such CRS": (None, {"CRS": "EPSG:1"}, ["CRS", "EPSG:1"]),
}


@pytest.mark.parametrize("fault", BAD_INPUTS)
@pytest.mark.gdal_errors
def test_bad_input_gets_one_message_and_writes_nothing(fault, mine, tmp_path):
    spoil, parameters, words = BAD_INPUTS[fault]
    records, log = tiny.table(), Log()
    if spoil:
        spoil(records)
    mine["INPUT"] = write_csv(tmp_path / "blocks.csv", records)
    message = failure("schedule", log=log, **mine | parameters, OUTPUT=tmp_path / "plan.gpkg")
    assert all(word in message for word in words), message
    assert log.progress() < 15
    assert {path.name for path in tmp_path.iterdir()} == {"blocks.csv", "tiny.toml"}


def test_an_empty_layer_and_a_misspelt_key(mine, tmp_path):
    (tmp_path / "blocks.csv").write_text("x,y,z,tonnes,cu\n")
    assert "No blocks" in failure("schedule", **mine | {"INPUT": tmp_path / "blocks.csv"})
    empty = QgsVectorLayer("PointZ?field=cu:double", "blocks", "memory")
    assert "is empty" in failure("schedule", **mine | {"INPUT": empty})
    tiny.scenario_file(tmp_path, "capacity", "capcity")
    assert '"capacity"' in failure("schedule", **mine)


def test_block_values(mine):
    values = rows(run("blockvalues", **mine, OUTPUT="memory:")["OUTPUT"])
    assert list(values[tiny.ORE].values())[3:] == [-2000, 68_000, 68_000, "mill"]
    assert list(values[0].values())[3:] == [-2000, -12_000, -2000, "waste"]


def test_the_check_finds_an_unsaved_edit_and_its_cost(mine):
    plan, log = run("schedule", **mine, EFFORT=0, OUTPUT="memory:")["OUTPUT"], Log()
    plan.startEditing()
    plan.changeAttributeValue(tiny.ORE + 1, plan.fields().indexOf("period"), 1)
    results = run("checkschedule", log, INPUT=plan, OUTPUT="memory:", OUTPUT_PERIODS="memory:")
    plan.rollBack()
    gain = 68_000 / 1.1 - 68_000 / 1.1**2
    assert (results["NPV"], results["VIOLATIONS"]) == pytest.approx((tiny.NPV + gain, 1))
    (offender,) = rows(results["OUTPUT"])
    assert offender["id"] == tiny.ORE and offender["reason"]
    assert f"{gain:,.0f}" in log.text
    assert column(results["OUTPUT_PERIODS"], "cash_flow") == pytest.approx([56_000, -24_000])


def test_the_check_takes_other_field_names(mine, tmp_path):
    def sent(row):
        return "mill" if row == tiny.ORE else "waste" * tiny.IN_PIT[row]

    records = tiny.table(year=lambda row: tiny.IN_PIT[row] or "", sent=sent)
    mine["INPUT"] = write_csv(tmp_path / "theirs.csv", records)
    results = run("checkschedule", **mine, PERIOD_FIELD="year", DESTINATION_FIELD="sent")
    assert (results["NPV"], results["VIOLATIONS"]) == pytest.approx((tiny.VALUE / 1.1, 1))
    assert "no field period" in failure("checkschedule", **mine)


def test_the_pit_appears_at_the_factor_that_pays_for_it(mine):
    """80,000 × factor must cover 48,000."""
    outputs = {"OUTPUT": "memory:", "OUTPUT_SHELLS": "memory:"}
    results = run("pitshells", **mine, REVENUE_FACTORS="1, 0.55:0.65:0.1", **outputs)
    assert column(results["OUTPUT"], "shell") == [2 * inside or None for inside in tiny.IN_PIT]
    assert column(results["OUTPUT_SHELLS"], "revenue_factor") == [0.55, 0.65, 1]
    assert "0.5:x" in failure("pitshells", **mine, REVENUE_FACTORS="0.5:x")


@pytest.mark.parametrize(
    "text",
    ["0.5,1,1.5", "0.5 1 1.5", "0,5; 1; 1,5", "0.5 : 1.5 : 0.5", "0,5:1,5:0,5", "[0.5, 1, 1.5]"],
)
def test_ways_to_write_factors(text):
    assert numbers_in(text, "REVENUE_FACTORS") == [0.5, 1, 1.5]


def test_the_sample_is_the_same_as_points_and_as_polygons(tmp_path):
    sample = {"BLOCKS": 600, "SIMULATIONS": 2, "SEED": 3, "OUTPUT": "memory:"}
    points = run("samplemodel", **sample, OUTPUT_SCENARIO=tmp_path / "sample.toml")["OUTPUT"]
    polygons = run("samplemodel", **sample, GEOMETRY=1)["OUTPUT"]
    assert (points.wkbType(), polygons.wkbType()) == (QgsWkbTypes.PointZ, QgsWkbTypes.PolygonZ)
    assert len(rows(points)) == 600 and rows(points) == rows(polygons)
    assert points.fields().names()[-2:] == ["cu_01", "cu_02"]
    assert rows(run("samplemodel", **sample | {"SEED": 4})["OUTPUT"]) != rows(points)
    value = run("ultimatepit", INPUT=points, SCENARIO=tmp_path / "sample.toml")["VALUE"]
    assert run("ultimatepit", INPUT=polygons)["VALUE"] == value > 0
