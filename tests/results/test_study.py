"""What the cases say together."""

import itertools
from dataclasses import replace
from types import SimpleNamespace

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from pit_scheduler.solver.formats.common.columns import ColumnTable
from pit_scheduler.solver.model.build.building import build_blocks
from pit_scheduler.solver.model.build.sample import sample_deposit
from pit_scheduler.solver.model.common.feedback import LogFeedback
from pit_scheduler.solver.model.data.schedule import NEVER, Settings
from pit_scheduler.solver.results.plan import Recipe
from pit_scheduler.solver.results.study.study_blocks import Mined, Tally
from pit_scheduler.solver.results.study.study_cases import (
    Case,
    Figures,
    Study,
    bands,
    case_table,
    swings,
)
from pit_scheduler.solver.results.study.study_report import study_report

SAMPLE = sample_deposit(100, seed=1)
MODEL, SCENARIO = build_blocks(
    ColumnTable("sample", SAMPLE.columns, SAMPLE.columns.get, 100), SAMPLE.scenario, LogFeedback()
)


def figures(npv):
    return Figures(npv, 9.0, 2, 2.0, np.array([npv, 0.0]), np.ones((1, 2)), np.ones((1, 2, 2)))


def mined(period, fill=()):
    """Row 0 alone is mined, and the fill blocks (x, period, tonnes)."""
    rows = np.full(100, NEVER, np.int16)
    rows[0] = period
    x, periods, tonnes = np.reshape(fill, (-1, 3)).T
    points = np.column_stack([x, x * 0, x * 0])
    return Mined(rows, points, periods.astype(np.int16), {"tonnes": tonnes} if fill else {})


@given(st.lists(st.integers(NEVER, 5), min_size=1, max_size=40))
def test_a_blocks_periods_are_percentiles_of_the_cases_that_mine_it(periods):
    tally = Tally(100, 6)
    for number, period in enumerate(periods, start=1):
        tally.add(number, mined(period))
    columns = tally.rows(MODEL).columns
    known = [period + 1 for period in periods if period != NEVER]
    assert columns["mined_share"][0] == len(known) / len(periods)
    for name, percent in (("period_early", 10), ("period_middle", 50), ("period_late", 90)):
        enough = [p for p in known if 100 * sum(q <= p for q in known) >= percent * len(known)]
        assert columns[name].tolist()[:2] == [min(enough, default=None), None]


def test_fill_is_the_union_of_the_cases_whatever_their_order():
    cases = {1: mined(0, [(5, 0, 70)]), 2: mined(0), 3: mined(0, [(9, 2, 81), (5, 1, 80)])}
    for order in itertools.permutations(cases):
        tally = Tally(100, 3)
        for number in order:
            tally.add(number, cases[number])
        rows = tally.rows(MODEL)
        assert list(rows.fill_points[:, 0]) == [5, 9]
        assert list(rows.fill_columns["mined_share"]) == [2 / 3, 1 / 3]
        assert list(rows.fill_columns["period_late"]) == [2, 3]
        assert list(rows.fill_inputs["tonnes"]) == [70, 81]


def test_a_closed_mine_feeds_nothing_and_has_no_grade():
    series = [np.array([10.0]), np.array([20.0, 8.0])]
    assert bands(series, 2, 0.0) == pytest.approx(np.array([[11, 0.8], [15, 4], [19, 7.2]]))
    assert list(bands(series, 2, np.nan)[:, 1]) == [8, 8, 8]


def test_a_failed_case_does_not_pass_for_a_keys_effect():
    varied = {"plant": [1, 1, 2, 2], "price": [10, 20, 10, 20]}
    cases = [Case(figures(100)), Case(figures(300)), Case(error="no"), Case(figures(290))]
    price, plant = swings(SimpleNamespace(varied=varied, cases=cases))
    assert (price.key, price.low, price.high, price.high_value) == ("price", 100, 300, "20")
    assert (plant.low, plant.low_value, plant.high) == (290, "2", 300)


@pytest.fixture
def study():
    tally = Tally(100, 2)
    tally.add(1, mined(1))
    scenario = replace(SCENARIO, plants=(replace(SCENARIO.plants[0], name="<b>it's</b>"),))
    cases = [Case(figures(1000.0 * n), base_plan=figures(900.0 * n)) for n in range(1, 12)]
    cases[-1] = replace(cases[-1], base_plan_violations=2)
    cases.append(Case(error="<script>no plan</script>"))
    varied = {"plants.<b>it's</b>.capacity": [[n, 2.5] for n in range(12)]}
    recipe = Recipe("sample", "format = 1", False, False)
    return Study(
        MODEL, scenario, tally.rows(MODEL), (), recipe, Settings(), cases[0], varied, cases, varied
    )


def test_a_failed_case_is_a_row_of_nulls(study):
    row = {name: column.tolist()[-1] for name, column in case_table(study).items()}
    assert {name: value for name, value in row.items() if value == value and value is not None} == {
        "case": 12,
        "plants.<b>it's</b>.capacity": "[11, 2.5]",
        "error": "<script>no plan</script>",
    }


def test_the_report_has_the_figures_and_keeps_users_text_as_text(study):
    page = study_report(study)
    assert "<dt>Low NPV (P10)</dt><dd>2,000</dd>" in page
    assert "<dt>High NPV (P90)</dt><dd>10,000</dd>" in page
    assert (
        "(10 of 11 cases), planning anew adds 550 on average, and at most 1,000, in case 10" in page
    )
    assert "differs from it by 1,100" in page
    assert "&lt;script&gt;no plan" in page
    assert "<script>" not in page
    assert "<b>it" not in page


def test_the_report_of_a_study_in_which_every_case_failed(study):
    page = study_report(replace(study, cases=[Case(error="no plan")] * 12))
    assert "12 of 12" in page
    assert "P50" not in page
