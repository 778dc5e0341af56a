from collections import Counter

import pytest
import tiny_mine as tiny
from qgis_support import Log, column, failure, rows, run, write_csv
from result_support import Page

TEMPORARY = "TEMPORARY_OUTPUT"
FIRST = {row: 1 + (row >= 25) for row, inside in enumerate(tiny.IN_PIT) if inside}
# Row 2 waits a period, the corner is added, and the ore is dumped.
OTHER = FIRST | {2: 2, 0: 1}
DIFFERENCE = (-2_000 - 70_000) / 1.1**2


def plan(periods, ore="mill", **more):
    return tiny.table(
        period=periods.get,
        destination=lambda row: (ore if row == tiny.ORE else "waste") * (row in periods),
        **more,
    )


@pytest.fixture
def pair(tmp_path):
    return {
        "INPUT": write_csv(tmp_path / "base.csv", plan(FIRST)),
        "OTHER": write_csv(tmp_path / "a<b>.csv", plan(OTHER, "waste")[::-1]),
        "SCENARIO": tiny.scenario_file(tmp_path),
        "OUTPUT": TEMPORARY,
    }


def test_blocks_are_paired_by_place_and_valued_by_hand(pair, tmp_path):
    results = run("compareplans", **pair, OUTPUT_REPORT=tmp_path / "r.html")
    assert results["NPV_DIFFERENCE"] == pytest.approx(DIFFERENCE)
    found = rows(results["OUTPUT"])
    fields = ("change", "period_change", "other_period", "other_destination", "cash_flow_change")
    assert {row: [found[row][name] for name in fields] for row in (0, 1, 2, 7, tiny.ORE)} == {
        0: ["added", None, 1, "waste", -2_000],
        1: [None] * 5,
        2: ["later", 1, 2, "waste", 0],
        7: ["same", 0, 1, "waste", 0],
        tiny.ORE: ["destination", 0, 2, "waste", -70_000],
    }
    assert results["OUTPUT"].renderer().classAttribute() == "change"
    page = Page((tmp_path / "r.html").read_text())
    totals, moved, _ = page.tables
    assert [cell.strip() for cell in totals[0]] == ["", "base", "a<b>", "Difference"]
    assert ["Waste (t)", "18,000", "20,000", "+2,000"] in totals
    assert ["Unchanged", "17", "17,000", "85.0"] in moved
    assert "b" not in dict(page.tags)


def test_the_plans_can_change_places(pair):
    results = run("compareplans", **pair | {"INPUT": pair["OTHER"], "OTHER": pair["INPUT"]})
    assert results["NPV_DIFFERENCE"] == pytest.approx(-DIFFERENCE)
    counts = Counter(column(results["OUTPUT"], "change"))
    assert counts == {"same": 17, "earlier": 1, "dropped": 1, "destination": 1, None: 55}


def test_each_plan_is_valued_under_its_own_scenario(tmp_path):
    model = {"INPUT": write_csv(tmp_path / "m.csv", tiny.table()), "EFFORT": 0}
    model["SCENARIO"] = tiny.scenario_file(tmp_path)
    plans = {
        "INPUT": run("schedule", **model, OUTPUT=tmp_path / "a.gpkg")["OUTPUT"],
        "OTHER": run("schedule", **model, PRICE=1100, OUTPUT=TEMPORARY)["OUTPUT"],
    }
    log = Log()
    results = run("compareplans", log, **plans, OUTPUT_REPORT=tmp_path / "r.html")
    assert results["NPV_DIFFERENCE"] == pytest.approx(8_000 / 1.1**2) and not log.warnings
    keys = Page((tmp_path / "r.html").read_text()).tables[0]
    assert keys[1:] == [["metals.cu.price", "1,000", "1,100"]]
    under_one = run("compareplans", **plans, SCENARIO=model["SCENARIO"])
    assert under_one["NPV_DIFFERENCE"] == pytest.approx(0)


def test_fill_that_only_one_plan_mines_is_on_the_map(tmp_path):
    holed = [row for row in tiny.table() if row["id"] != 7]
    model = {"INPUT": write_csv(tmp_path / "m.csv", holed), "EFFORT": 0, "OUTPUT": TEMPORARY}
    model["SCENARIO"] = tiny.scenario_file(tmp_path, blocks="fill_density = 0.5\n")
    dug, idle = (run("schedule", **model, PRICE=price)["OUTPUT"] for price in (1000, 100))
    for first, other, change in ((idle, dug, "added"), (dug, idle, "dropped")):
        results = run("compareplans", INPUT=first, OTHER=other, OUTPUT=TEMPORARY)
        assert Counter(column(results["OUTPUT"], "change")) == {change: 19, None: 56}
        assert abs(results["NPV_DIFFERENCE"]) == pytest.approx(tiny.NPV)


def test_a_change_of_phase_alone_is_found(pair, tmp_path):
    for name, late in (("INPUT", ()), ("OTHER", (tiny.ORE,))):
        phased = plan(FIRST, phase=lambda row, late=late: tiny.IN_PIT[row] + (row in late))
        write_csv(pair[name], phased)
    tiny.scenario_file(tmp_path, blocks='[phases]\nfield = "phase"')
    ore = rows(run("compareplans", **pair)["OUTPUT"])[tiny.ORE]
    assert (ore["change"], ore["other_phase"]) == ("phase", 2)


def test_other_grades_and_broken_rules_are_warned_of(pair):
    write_csv(pair["OTHER"], plan(FIRST | {tiny.ORE: 1}, cu=lambda row: 1.0 * (row == tiny.ORE)))
    run("compareplans", log := Log(), **pair)
    assert "breaks rules" in log.warnings[0] and 'Field "cu" differs' in log.warnings[1]


@pytest.mark.parametrize(
    ("records", "words"),
    [
        (plan(FIRST)[:-1], "base.csv has 75 blocks, and a<b>.csv has 74"),
        ([row | {"x": row["x"] + 20} for row in plan(FIRST)], "not in the same places"),
        (tiny.table(), "a<b>.csv has no field period"),
    ],
)
def test_what_is_no_schedule_of_the_same_model_is_refused(pair, records, words):
    write_csv(pair["OTHER"], records)
    assert words in failure("compareplans", **pair)


def test_a_plan_that_cannot_be_valued_is_refused(pair, tmp_path):
    assert "neither of the two" in failure("compareplans", **pair | {"SCENARIO": None})
    tiny.scenario_file(tmp_path, blocks='[stockpiles.low]\nplant = "mill"')
    write_csv(pair["OTHER"], plan(FIRST, "low"))
    assert "reclaimed from stockpile low" in failure("compareplans", **pair)


def test_neither_plan_is_overwritten(pair):
    assert "would overwrite OTHER" in failure("compareplans", **pair | {"OUTPUT": pair["OTHER"]})
