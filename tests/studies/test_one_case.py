"""Which plan a case gets, on a row of four blocks that can be worked by hand."""

import numpy as np
import pandas as pd
import pytest

from pit_scheduler.solver.formats.common.frames import frame_table
from pit_scheduler.solver.formats.scenario.scenario_file import (
    scenario_from_mapping,
    scenario_to_mapping,
)
from pit_scheduler.solver.model.build.building import build_blocks
from pit_scheduler.solver.model.common.feedback import LogFeedback
from pit_scheduler.solver.model.data.schedule import NEVER, Effort, Method, Schedule, Settings
from pit_scheduler.solver.results.study.study_blocks import Mined
from pit_scheduler.solver.results.study.study_cases import Case
from pit_scheduler.solver.studies.one_case import BasePlan, _evaluate_base, schedule_case
from pit_scheduler.solver.studies.outcome import Outcome

# Two columns, each of waste over ore. Method 0 cannot strip: one block a period loses money.
TABLE = frame_table(
    pd.DataFrame({"x": [0, 100, 0, 100], "y": 0, "z": [10, 10, 0, 0], "ore": [-9, -9, 120, 40]})
)
BASE = Schedule(np.array([0, NEVER, 1, NEVER]), np.array([0, NEVER, 1, NEVER]))
BASE_NPV = -10 / 2 + 120 / 4


def scenario(blocks=None, periods=2, **mining):
    return scenario_from_mapping(
        {
            "format": 1,
            "schedule": {"periods": periods, "discount_rate": 100},
            "blocks": {"size": [100, 100, 10], "tonnes": 1} | (blocks or {}),
            "slope": {"angle": 45},
            "mining": {"cost": 10, "capacity": 1} | mining,
            "plants": {"mill": {"value": "ore"}},
        }
    )


def run(case):
    base = BasePlan(*build_blocks(TABLE, scenario(), LogFeedback()), BASE)
    settings = Settings(Method.PENALISED, Effort.QUICK, threads=1)
    outcome = schedule_case(TABLE, None, case, settings, base, LogFeedback())
    return Outcome.unpacked(outcome.packed())


def test_a_valid_base_plan_that_is_worth_more_is_the_plan():
    outcome = run(scenario())
    assert outcome.case.keeps_base_plan
    assert outcome.case.plan.npv == outcome.case.base_plan.npv == pytest.approx(BASE_NPV)
    assert list(outcome.case.plan.cash) == [-10, 120]
    assert outcome.case.plan.feed.tolist() == [[0, 1]]
    assert list(outcome.mined.row_period) == [0, NEVER, 1, NEVER]


def test_a_base_plan_that_breaks_a_rule_is_valued_but_not_taken():
    case = run(scenario(capacity=[1, 0.5])).case
    assert (case.keeps_base_plan, case.base_plan_violations, case.plan.npv) == (False, 1, 0)
    assert case.base_plan.npv == pytest.approx(BASE_NPV)


def test_a_shorter_life_cuts_the_base_plan_off():
    case = run(scenario(periods=1)).case
    assert (case.base_plan.npv, case.base_plan_violations) == (-5, 1)


def test_a_narrow_base_plan_does_not_hide_the_cost_of_width():
    case = run(scenario(min_width=200)).case
    assert (case.keeps_base_plan, case.base_plan_violations) == (False, 0)


def test_a_base_plan_that_merged_blocks_cannot_hold_is_not_valued():
    case = run(scenario({"reblock": [2, 1, 1]}, capacity=4)).case
    assert case.base_plan is None
    assert any("could not be valued" in warning for warning in case.warnings)
    assert case.plan.npv == pytest.approx((-18 + 160) / 2)


def test_the_base_plan_keeps_its_phases_and_its_share_of_each_pile():
    def piled(tonnes, periods=3):
        document = scenario_to_mapping(scenario({"tonnes": tonnes}, periods, capacity=9))
        more = {"phases": {"count": 1}, "stockpiles": {"low": {"plant": "mill"}}}
        return build_blocks(TABLE, scenario_from_mapping(document | more), LogFeedback())

    phase, half = np.array([1, 0, 1, 0]), np.array([[0, 0, 0.5]])
    base = BasePlan(*piled(1), Schedule(BASE.period, np.array([0, NEVER, 2, NEVER]), phase, half))
    heavier = _evaluate_base(base, *piled(4, periods=4), LogFeedback())
    assert heavier.schedule.reclaimed.tolist() == [[0, 0, 2, 0]]
    assert (heavier.violations, heavier.ledger.life) == ((), 3)
    assert heavier.npv == pytest.approx(-40 / 2 - 40 / 4 + (120 + 40) / 2 / 8)
    assert _evaluate_base(base, *piled(1, periods=1), LogFeedback()).violation_count == 2

    mined = Mined.of(TABLE, base.model, base.scenario, base.schedule)
    again = Outcome.unpacked(Outcome(Case(), base.schedule, mined).packed()).schedule
    assert (again.phase.tolist(), again.reclaimed.tolist()) == (phase.tolist(), half.tolist())
