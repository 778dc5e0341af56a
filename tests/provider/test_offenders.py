"""A check tells the blocks that were edited from the others."""

from dataclasses import replace

import pytest
import tiny_mine as tiny
from desktop_support import TEMPORARY, tiny_layer
from qgis_support import Log, memory_layer, open_layer, rows, run

from pit_scheduler.provider.layers.stored import read_stored, store


@pytest.fixture
def plan(tmp_path):
    given = {"INPUT": tiny_layer(), "SCENARIO": tiny.scenario_file(tmp_path), "EFFORT": 0}
    return open_layer(run("schedule", **given, OUTPUT=tmp_path / "plan.gpkg")["OUTPUT"])


def edit(layer, row, **values):
    layer.startEditing()
    for name, value in values.items():
        layer.changeAttributeValue(row + 1, layer.fields().lookupField(name), value)


def legend(layer):
    """The label under which each row is drawn."""
    labels = {}
    for rule in layer.renderer().rootRule().children():
        for feature in layer.getFeatures(rule.filterExpression()):
            assert labels.setdefault(feature["id"], rule.label()) == rule.label()
    return labels


def test_an_added_block_is_set_apart_from_those_that_share_its_period(plan):
    edit(plan, 0, period=2, destination="waste")
    full = [row["id"] for row in rows(plan) if row["period"] == 2]
    edit(plan, tiny.ORE, destination="Mill")  # no change
    offenders = run("checkschedule", log := Log(), INPUT=plan, OUTPUT=TEMPORARY)["OUTPUT"]
    assert "scheduled: 1. Offending ones among them: 1." in log.text
    shared = dict.fromkeys(full, "Shares the period: Mining capacity")
    assert legend(offenders) == shared | {0: "Edited: Mining capacity"}


def test_a_block_under_an_edit_offends_in_its_own_right(plan):
    edit(plan, 37, period=None)  # the one above the ore
    offenders = run("checkschedule", log := Log(), INPUT=plan, OUTPUT=TEMPORARY)["OUTPUT"]
    assert "scheduled: 1. Offending ones among them: 0." in log.text
    assert legend(offenders) == {tiny.ORE: "Slope"}


@pytest.mark.parametrize("blocks", ["fill_density = 0.5", "reblock = [1, 1, 3]"])
def test_only_the_edited_row_is_found_among_turned_filled_or_merged_blocks(tmp_path, blocks):
    kept = [row for row in range(len(tiny.CELLS)) if row != 7]
    records = tiny.attributes(z=lambda row: tiny.level(tiny.CELLS[row][2]))
    shapes = [f"POLYGON({tiny.ring(*tiny.CELLS[row][:2], 30)})" for row in kept]
    model = memory_layer("Polygon", [records[row] for row in kept], shapes)
    scenario = tiny.scenario_file(tmp_path, blocks=blocks)
    plan = run("schedule", INPUT=model, SCENARIO=scenario, EFFORT=0, OUTPUT=TEMPORARY)["OUTPUT"]
    edit(plan, 0, period=9)
    offenders = run("checkschedule", log := Log(), INPUT=plan, OUTPUT=TEMPORARY)["OUTPUT"]
    assert "scheduled: 1." in log.text and legend(offenders) == {0: "Edited: Period"}


def test_an_edit_of_a_designed_phase_is_found(tmp_path):
    scenario = tiny.scenario_file(tmp_path, blocks="[phases]\ncount = 1")
    given = {"INPUT": tiny_layer(), "SCENARIO": scenario, "EFFORT": 0}
    plan = run("schedule", **given, OUTPUT=TEMPORARY)["OUTPUT"]
    edit(plan, tiny.ORE, phase=None)
    offenders = run("checkschedule", log := Log(), INPUT=plan, OUTPUT=TEMPORARY)["OUTPUT"]
    assert "scheduled: 1." in log.text and legend(offenders) == {tiny.ORE: "Edited: No phase"}


def test_another_scenario_makes_no_edits(plan, tmp_path):
    shorter = tiny.scenario_file(tmp_path, "periods = 2", "periods = 1")
    offenders = run("checkschedule", INPUT=plan, SCENARIO=shorter, OUTPUT=TEMPORARY)["OUTPUT"]
    assert offenders.featureCount() == 13 and "edited" not in offenders.fields().names()


@pytest.mark.parametrize("record", [7, {"rows": "?"}, {"choices": [], "low": [0], "shape": "x"}])
def test_a_damaged_record_of_decisions_is_done_without(plan, record):
    store(plan, replace(read_stored(plan), decisions=record))
    edit(plan, 37, period=None)
    assert legend(run("checkschedule", INPUT=plan, OUTPUT=TEMPORARY)["OUTPUT"]) == {62: "Slope"}
