"""The figures are those of map_support.pit_records, worked by hand."""

import json
import subprocess

import pytest
from map_support import pages, pit_layer, pit_records
from qgis.core import QgsLayoutExporter, QgsProcessingException, QgsProject
from qgis_support import Log, failure, memory_layer, rows, run, run_process, write_csv

from pit_scheduler.provider.parameters.preselection import likeliest_blocks

SCENARIO = """
format = 1
[schedule]
periods = 3
discount_rate = 10
[blocks]
density = 2
[slope]
pattern = "1:5"
[mining]
cost = 1
[metals.copper]
grade = "cu"
grade_unit = "%"
price = 5000
price_per = "t"
"""


def scenario_file(folder, *plants):
    sections = (f"[plants.{json.dumps(name)}]\ncost = 5\nrecovery.copper = 90\n" for name in plants)
    (folder / "mine.toml").write_text(SCENARIO + "".join(sections))
    return folder / "mine.toml"


def test_a_page_for_each_mined_bench_and_two_sections_headless(tmp_path):
    table = write_csv(tmp_path / "plan.csv", pit_records(rotation=30))
    pdf = run_process("benchmaps", INPUT=table, PAPER=0, OUTPUT=tmp_path / "maps.pdf")["OUTPUT"]
    upper, lower, *sections = pages(pdf)
    assert "Bench 110" in upper and "From 110 to 115 m" in upper and "Sheet 1 of 4" in upper
    assert "1 3,000 6,000 9,000 2.00" in upper
    assert "2 1,000 2,000 3,000 4.00" in upper
    assert "Total 4,000 8,000 12,000 2.50" in upper
    assert "Bench 105" in lower and "3 0 1,000 1,000 –" in lower
    for page, letter in zip(sections, "AB", strict=True):
        assert f"Section {letter}–{letter}′" in page
        assert "Total 5,000 9,000 14,000 3.00" in page
    assert "(A4)" in subprocess.run(["pdfinfo", pdf], capture_output=True, text=True).stdout


def test_a_scenario_gives_tonnes_and_units_and_plants_stay_text(tmp_path):
    plants = ("<b>it's</b>", "=1+1", "[% 1 %]")
    records = pit_records()
    for row, plant in zip(
        (r for r in records if r["destination"] == "mill"), plants * 2, strict=False
    ):
        row["destination"] = plant
    layer = pit_layer(records)
    layer.setName("[% 2 %] plan")
    scenario = scenario_file(tmp_path, *plants)
    upper = pages(
        run("benchmaps", INPUT=layer, SCENARIO=scenario, THEME=1, OUTPUT=tmp_path / "m.pdf")[
            "OUTPUT"
        ]
    )[0]
    assert "Total 8,000 16,000 24,000 2.50" in upper  # 1,000 m³ at 2 t/m³
    assert "copper (%)" in upper and "[% 2 %] plan" in upper
    assert "=1+1 2,000 2.00" in upper
    for plant in plants:
        assert upper.replace(" ", "").count(plant.replace(" ", "")) == 2  # table and legend


def test_grade_theme_without_tonnes_counts_blocks(tmp_path):
    records = [
        {("assay" if k == "cu" else k): v for k, v in row.items() if k != "tonnes"}
        for row in pit_records()
    ]
    layer, log, pdf = pit_layer(records), Log(), tmp_path / "m.pdf"
    assert "GRADE_FIELD" in failure("benchmaps", INPUT=layer, THEME=2, OUTPUT=pdf)
    run("benchmaps", log, INPUT=layer, THEME=2, GRADE_FIELD="assay", OUTPUT=pdf)
    assert "tonnes are unknown" in log.warnings[0]
    upper = pages(pdf)[0]
    assert "Grade of assay" in upper and "Ore blocks" in upper and "Total 4 8 12 2.50" in upper


@pytest.mark.parametrize(
    ("theme", "line"), [(0, "2 3,000"), (3, "Every case 9,000"), (5, "7 12,000")]
)
def test_a_study(tmp_path, theme, line):
    records = pit_records()
    for row in records:
        period, _ = row.pop("period"), row.pop("destination")
        row |= {"mined_share": 1 / period if period else 0.0, "period_middle": period}
        row |= {"period_early": period and 1, "period_late": period and 7}
    run("benchmaps", INPUT=pit_layer(records), THEME=theme, OUTPUT=tmp_path / "m.pdf")
    assert line in pages(tmp_path / "m.pdf")[0]


def test_the_layout_outlives_the_project_being_saved(tmp_path):
    project = QgsProject.instance()
    project.clear()
    run("benchmaps", INPUT=pit_layer(), ADD_LAYOUT=True, OUTPUT_LAYERS=tmp_path / "layers.gpkg")
    assert project.write(str(tmp_path / "mine.qgs"))
    project.clear()
    assert project.read(str(tmp_path / "mine.qgs"))
    (layout,) = project.layoutManager().printLayouts()
    settings = QgsLayoutExporter.PdfExportSettings()
    settings.textRenderFormat = type(settings.textRenderFormat).AlwaysText
    QgsLayoutExporter.exportToPdf(layout.atlas(), str(tmp_path / "m.pdf"), settings)
    project.clear()
    printed = pages(tmp_path / "m.pdf")
    assert len(printed) == 4 and "Total 1,000 1,000 2,000 5.00" in printed[1]


def test_cancel_leaves_the_earlier_file_and_the_project(tmp_path):
    pdf = tmp_path / "m.pdf"
    pdf.write_text("earlier")
    with pytest.raises(QgsProcessingException, match="cancelled"):
        run("benchmaps", Log(cancel_at=50), INPUT=pit_layer(), ADD_LAYOUT=True, OUTPUT=pdf)
    assert pdf.read_text() == "earlier" and list(tmp_path.iterdir()) == [pdf]
    assert not QgsProject.instance().layoutManager().printLayouts()


@pytest.mark.parametrize(
    ("change", "theme", "words"),
    [
        (lambda row: {k: v for k, v in row.items() if k != "period"}, 0, "holds no schedule"),
        (lambda row: row | {"period": None}, 0, "no pit to draw"),
        (lambda row: row | {"period": 1.5}, 0, "whole number"),
        (lambda row: row | {"destination": None}, 0, "no destination"),
        (dict, 3, "not a study's layer"),
    ],
)
def test_bad_input(tmp_path, change, theme, words):
    table = write_csv(tmp_path / "plan.csv", [change(row) for row in pit_records()])
    assert words in failure("benchmaps", INPUT=table, THEME=theme, OUTPUT=tmp_path / "m.pdf")
    assert list(tmp_path.iterdir()) == [table]


def test_reblocked_and_filled_figures_are_the_period_table(tmp_path):
    scenario = scenario_file(tmp_path, "mill")
    merged = "density = 2\nreblock = [2, 2, 1]\nfill_density = 2.5"
    scenario.write_text(scenario.read_text().replace("density = 2", merged))
    blocks = [{name: row[name] for name in ("x", "y", "z", "cu")} for row in pit_records()]
    plan = run(
        "schedule",
        INPUT=pit_layer(blocks),
        SCENARIO=scenario,
        EFFORT=0,
        OUTPUT=tmp_path / "plan.gpkg",
        OUTPUT_PERIODS=tmp_path / "periods.gpkg",
    )
    section = pages(run("benchmaps", INPUT=plan["OUTPUT"], OUTPUT=tmp_path / "m.pdf")["OUTPUT"])[-1]
    first = rows(plan["OUTPUT_PERIODS"])[0]
    assert first["tonnes_mined"] % 2000  # whole blocks weigh 8,000 or 10,000: some is part fill
    assert "1 {tonnes_ore:,.0f} {tonnes_waste:,.0f} {tonnes_mined:,.0f}".format(**first) in section


def test_the_dialog_opens_on_the_schedule_whichever_layer_is_active():
    project = QgsProject()
    periods = memory_layer("None", [{"period": 1, "cash_flow": 5.0}])
    outlines = run("pitsurfaces", INPUT=pit_layer(), OUTPUT_OUTLINES="memory:")["OUTPUT_OUTLINES"]
    blocks = memory_layer("None", [{"East": 5.0, "North": 5.0, "RL": 5.0}])
    first, second = pit_layer(), pit_layer()
    for layer in (first, second, blocks, outlines, periods):
        project.addMapLayer(layer, False)
        project.layerTreeRoot().insertLayer(0, layer)
    for active in (None, periods, outlines, blocks):
        assert likeliest_blocks(project, active, scheduled=True) is second
    assert likeliest_blocks(project, first, scheduled=True) is first
    assert likeliest_blocks(project, periods, scheduled=False) is blocks


def test_the_period_table_is_refused_with_advice_that_can_be_followed(tmp_path):
    periods = memory_layer("None", [{"period": 1, "cash_flow": 5.0}])
    message = failure("benchmaps", INPUT=periods, OUTPUT=tmp_path / "m.pdf")
    assert "choose the layer of blocks" in message and "_FIELD" not in message
