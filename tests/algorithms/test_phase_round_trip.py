"""The planner's round trips, with the real designer and scheduler."""

import pytest
from qgis_support import column, failure, open_layer, rows, run

from pit_scheduler.benchmarks.generated import generated


@pytest.fixture(scope="module")
def designed(tmp_path_factory):
    folder = tmp_path_factory.mktemp("design")
    case = generated(folder, "mine", 5, 900, 4, ["width", "phases"])
    given = {"INPUT": case.blocks, "SCENARIO": case.scenario, "CRS": "EPSG:32719", "EFFORT": 0}
    run("designphases", **given, COUNT=2, OUTPUT=folder / "design.gpkg")
    return folder, given


@pytest.mark.gdal_errors  # QGIS 3.40 prints one whenever a GeoPackage with metadata is edited
def test_an_edited_design_is_scheduled_as_edited_and_passes_the_check(designed):
    folder, _ = designed
    layer = open_layer(folder / "design.gpkg")
    last = [row for row in layer.getFeatures() if row["phase"] == 2]
    floor, field = min(float(row["z"]) for row in last), layer.fields().indexOf("phase")
    edits = {row.id(): {field: 7} for row in last if float(row["z"]) == floor}
    assert edits and layer.dataProvider().changeAttributeValues(edits)
    edited = column(layer, "phase")

    plan = run("schedule", INPUT=layer, EFFORT=0, OUTPUT=folder / "plan.gpkg")
    assert column(folder / "plan.gpkg", "phase") == edited
    assert {row["phase"] for row in rows(folder / "plan.gpkg") if row["period"]} >= {1, 2}
    assert 0.9 * plan["UPPER_BOUND"] < plan["NPV"] <= plan["UPPER_BOUND"] == plan["BOUND_IN_PHASES"]
    check = run("checkschedule", INPUT=folder / "plan.gpkg")
    assert (check["VIOLATIONS"], check["NPV"]) == (0, pytest.approx(plan["NPV"]))


def test_a_design_goes_to_cad_and_back_and_is_scheduled(designed, tmp_path):
    folder, _ = designed
    design, back = folder / "design.gpkg", tmp_path / "back.gpkg"
    run(
        "pitsurfaces", INPUT=design, BY=1, OUTPUT=tmp_path / "a.tif", OUTPUT_MESH=tmp_path / "a.dxf"
    )
    run("importsurface", INPUT=tmp_path / "a.dxf", CRS="EPSG:32719", OUTPUT=tmp_path / "b.tif")
    run("phasesfromsurfaces", INPUT=design, SURFACES=[str(tmp_path / "b.tif")], OUTPUT=back)
    assert [bool(it) for it in column(back, "phase")] == [
        bool(it) for it in column(design, "phase")
    ]
    assert run("schedule", INPUT=back, EFFORT=0, OUTPUT=tmp_path / "plan.gpkg")["NPV"] > 0


def test_leads_that_cannot_hold_together_are_named(designed, tmp_path):
    _, given = designed
    scenario = tmp_path / "leads.toml"
    text = given["SCENARIO"].read_text().replace("[phases]", "[phases]\nmin_lead = 3\nmax_lead = 2")
    scenario.write_text(text)
    said = failure("schedule", **given | {"SCENARIO": scenario}, OUTPUT=tmp_path / "plan.gpkg")
    assert "min_lead is 3 and max_lead is 2" in said
