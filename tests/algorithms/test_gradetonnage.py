"""What goes into a study's report, through the algorithms."""

import pytest
import tiny_mine as tiny
from qgis_support import column, failure, memory_layer, rows, run

from pit_scheduler.provider.parameters.number_lists import numbers_in
from pit_scheduler.solver.formats.common.xlsx import load_openpyxl


def test_the_detailed_sample_has_a_curve_for_each_class(tmp_path):
    sample = run("samplemodel", BLOCKS=600, DETAIL=1, OUTPUT="memory:")["OUTPUT"]
    given = {"INPUT": sample, "GRADE_FIELD": "au", "OUTPUT_TABLE": tmp_path / "curve.gpkg"}
    table = rows(run("gradetonnage", **given, CUTOFFS="0:0.2:0.1")["OUTPUT_TABLE"])
    assert [row["cutoff"] for row in table] == [0, 0.1, 0.2]
    for row in table:
        above = [block for block in rows(sample) if block["au"] >= row["cutoff"]]
        ounces = sum(block["tonnes"] * block["au"] for block in above) / 31.1034768
        measured = sum(block["tonnes"] for block in above if block["class"] == "measured")
        assert [row["metal"], row["tonnes_measured"]] == pytest.approx([ounces, measured])
    assert 'CUTOFFS: "1:0:1"' in failure("gradetonnage", **given, CUTOFFS="1:0:1")


@pytest.mark.parametrize("text", ["0,1,2", "0, 1, 2", "0;1;2", "0:2:1", "0,0; 1,0; 2,0"])
def test_cut_offs_may_start_from_zero(text):
    assert numbers_in(text, "CUTOFFS") == [0, 1, 2]


@pytest.mark.parametrize("algorithm", ["schedule", "checkschedule"])
def test_the_reserves_and_the_workbook_are_written(algorithm, tmp_path):
    records = tiny.attributes(
        period=lambda row: 1 + (row >= 25) if tiny.IN_PIT[row] else 0,
        destination=lambda row: "mill" if row == tiny.ORE else "waste",
    )
    records = [record | {"period": str(record["period"] or "")} for record in records]
    layer = memory_layer("PointZ", records, tiny.points())
    mine = {"INPUT": layer, "SCENARIO": tiny.scenario_file(tmp_path)}
    assert "must end in .xlsx" in failure(algorithm, **mine, OUTPUT_WORKBOOK=tmp_path / "plan.xls")
    results = run(
        algorithm,
        **mine,
        OUTPUT_RESERVES=tmp_path / "r.gpkg",
        OUTPUT_WORKBOOK=tmp_path / "plan.xlsx",
    )
    assert column(results["OUTPUT_RESERVES"], "tonnes") == [1000]
    summary = load_openpyxl().load_workbook(results["OUTPUT_WORKBOOK"]).worksheets[0]
    stated = {row[0]: row[1] for row in summary.values}
    assert stated["Net present value (NPV)"] == pytest.approx(results["NPV"])
