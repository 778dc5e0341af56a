"""A run's layers in the project, and the list of plans."""

from pathlib import Path

import pytest
import tiny_mine as tiny
from desktop_support import TEMPORARY, named, opened, run_and_open, tiny_layer
from qgis.core import QgsApplication, QgsProject
from qgis_support import column, run

from pit_scheduler.provider.parameters.preselection import likeliest_blocks
from pit_scheduler.provider.plans.panel import PlanList

project = QgsProject.instance()


@pytest.fixture
def given(tmp_path, qgis_processing):
    project.clear()
    yield {
        "INPUT": tiny_layer(),
        "SCENARIO": str(tiny.scenario_file(tmp_path, name="base.toml")),
        "EFFORT": 0,
        "OUTPUT": opened(),
        "OUTPUT_PERIODS": opened(),
    }
    project.clear()


def tree():
    groups = project.layerTreeRoot().children()
    return {group.name(): [node.name() for node in group.children()] for group in groups}


def test_runs_are_named_after_their_scenarios_and_grouped(given):
    report = Path(run_and_open("schedule", **given, OUTPUT_REPORT=TEMPORARY)["OUTPUT_REPORT"])
    assert report.name == "base.html" and "<title>base: " in report.read_text()
    run_and_open("schedule", **given)
    run_and_open("schedule", **given, PRICE=1100)
    assert [*tree().items()] == [
        (name, [f"{name}: Scheduled blocks", f"{name}: Periods"])
        for name in ("base, metal price 1100", "base (2)", "base")
    ]


def test_a_check_joins_its_plan_and_is_never_taken_for_one(given):
    run_and_open("schedule", **given)
    plan = named("base: Scheduled blocks")
    for _ in range(2):
        run_and_open("checkschedule", INPUT=plan, OUTPUT=opened())
    newer, older, *_ = project.layerTreeRoot().findLayers()
    assert tree()["base"][:3] == ["base: Offending blocks (2)", older.name(), plan.name()]
    assert newer.isVisible() and not older.isVisible()
    assert likeliest_blocks(project, newer.layer(), True) is plan


@pytest.mark.parametrize("file", ["plan.gpkg", "plan.geojson"])
def test_tables_are_readable_and_outlive_the_session_with_the_schedule(given, tmp_path, file):
    for price in (900, 1000):  # the second replaces the first
        tiny.scenario_file(tmp_path, "price = 1000", f"price = {price}", name="base.toml")
        run_and_open("schedule", **given | {"OUTPUT": opened(tmp_path / file)})
    assert project.write(str(tmp_path / "mine.qgs")) and project.read(str(tmp_path / "mine.qgs"))
    assert tree() == {"base": ["base: Scheduled blocks", "base: Periods"]}
    periods = named("base: Periods")
    assert column(periods, "revenue") == [0, 80_000]
    fields = periods.fields()
    assert [field.name() for field in fields if not field.alias()] == ["fid"]
    assert fields.field("head_grade_mill_cu").alias() == "Grade of cu at mill (%)"
    at = fields.lookupField("cumulative_npv")
    setup = periods.editorWidgetSetup(at)
    shown = QgsApplication.fieldFormatterRegistry().fieldFormatter(setup.type())
    text = shown.representValue(periods, at, setup.config(), None, tiny.NPV)
    assert text.replace(",", "") == f"{tiny.NPV:.0f}"


def test_a_table_of_the_planners_own_is_not_replaced(given, tmp_path):
    path = tmp_path / "plan.gpkg"
    run(
        "blockvalues",
        INPUT=given["INPUT"],
        SCENARIO=given["SCENARIO"],
        OUTPUT=f"{path}|layername=plan_periods",
    )
    results = run_and_open("schedule", **given | {"OUTPUT": opened(path)})
    assert results["OUTPUT_PERIODS"].endswith("=plan_periods_1")
    assert len(column(f"{path}|layername=plan_periods", "best_value")) == 75


def test_the_list_has_each_plans_figures_and_the_newest_two_selected(given, qgis_iface):
    panel = PlanList(qgis_iface)
    panel.refresh()
    assert not panel.compare.isEnabled()
    for price in (100, 900, 1000):
        run_and_open("schedule", **given, PRICE=price)
    run_and_open(
        "checkschedule", INPUT=named("base, metal price 900: Scheduled blocks"), OUTPUT=opened()
    )
    named("base, metal price 100: Scheduled blocks").setName("Slump")
    panel.refresh()
    items = [panel.plans.topLevelItem(at) for at in range(panel.plans.topLevelItemCount())]
    newest, _, oldest = ([item.text(at) for at in (0, 1, 3, 4, 5)] for item in items)
    assert newest == ["base, metal price 1000", f"{tiny.NPV:,.0f}", "2", "1,000", "18,000"]
    assert oldest == ["Slump", "0", "0", "0", "0"] and items[2].text(2) == "0.00"
    assert [item.isSelected() for item in items] == [True, True, False]
    assert panel.compare.isEnabled()
