"""Phases, stockpiles and finance through the algorithms, on the mine worked by hand."""

import json

import pytest
import tiny_mine as tiny
from qgis_support import column, failure, memory_layer, run, write_csv

from pit_scheduler.provider.layers.stored import KEY, Stored, store
from pit_scheduler.solver import read_scenario

PILE = """
[stockpiles.low]
plant = "mill"
cost = 1
[finance]
initial_capital = 10000
tax_rate = 50
"""


@pytest.fixture
def piled(tmp_path):
    """The whole pit in period 1, for 38,000. All of the pile earns 69,000 when it is fed."""
    records = tiny.attributes(
        period=lambda row: tiny.IN_PIT[row],
        destination=lambda row: "low" if row == tiny.ORE else "waste",
    )
    records = [record | {"period": "1" if record["period"] else ""} for record in records]
    scenario = tiny.scenario_file(tmp_path, "13000", "19000", blocks=PILE)
    return {"INPUT": memory_layer("PointZ", records, tiny.points()), "SCENARIO": scenario}


def test_the_layer_carries_what_is_reclaimed_and_a_table_wins(piled, tmp_path):
    assert "RECLAIM" in failure("checkschedule", **piled)
    layer, scenario = piled["INPUT"], read_scenario(piled["SCENARIO"])
    store(layer, Stored.of(None, scenario, 0.0, {"low": [0, 1000]}))
    periods = tmp_path / "periods.csv"
    results = run("checkschedule", INPUT=layer, OUTPUT_PERIODS=periods, OUTPUT_PHASES="memory:")
    npv = -10_000 - 38_000 / 1.1 + 69_000 / 1.21
    assert [results[name] for name in ("NPV", "NPV_AFTER_TAX", "PAYBACK", "LIFE")] == pytest.approx(
        [npv, npv - 10_500 / 1.21, 1 + 48 / 69, 2]
    )
    assert column(results["OUTPUT_PHASES"], "tonnes_mined") == [13_000, 5000, 1000]

    store(layer, Stored.of(None, scenario, 0.0, {"low": [0, 0]}))
    assert run("checkschedule", INPUT=layer, RECLAIM=periods)["NPV"] == pytest.approx(npv)
    greedy = write_csv(tmp_path / "more.csv", [{"period": 2, "reclaimed_low": 1500}])
    assert run("checkschedule", INPUT=layer, RECLAIM=greedy)["VIOLATIONS"] == 1
    (tmp_path / "wide.csv").write_text("period\treclaimed_low\n2\t1000\n", encoding="utf-16")
    assert "UTF-8" in failure("checkschedule", INPUT=layer, RECLAIM=tmp_path / "wide.csv")
    assert "would overwrite RECLAIM" in failure(
        "checkschedule", INPUT=layer, RECLAIM=periods, OUTPUT_PERIODS=periods
    )

    record = json.loads(layer.customProperty(KEY)) | {"reclaimed": {"low": [-1]}}
    layer.setCustomProperty(KEY, json.dumps(record))
    assert "damaged" in failure("checkschedule", INPUT=layer)


def test_a_design_needs_a_count(piled):
    assert "COUNT" in failure("designphases", **piled)


def test_the_scenario_follows_a_displaced_field_only_where_it_names_a_field():
    mill = {"cost": "phase", "cutoff": {"phase": 1}, "accepts": {"rock": ["phase"]}}
    settings = {"plants": {"mill": mill}, "stockpiles": {"low": {"plant": "phase"}}}
    settings["phases"] = {"field": "phase"}
    moved = Stored(settings=settings).with_fields_renamed({"Phase": "old_Phase"}).settings
    mill |= {"cost": "old_Phase", "cutoff": {"old_Phase": 1}}
    assert moved == settings
