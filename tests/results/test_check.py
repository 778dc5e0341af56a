import itertools
import math

import numpy as np
import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st
from result_support import Log, checked, offenders, scenario, section

from pit_scheduler.solver.formats.common.frames import frame_table
from pit_scheduler.solver.model.common.errors import InputError, SchedulerError
from pit_scheduler.solver.model.data.ground import Ground
from pit_scheduler.solver.model.data.schedule import NEVER, Schedule, Solution
from pit_scheduler.solver.planning import prepare, run_check
from pit_scheduler.solver.results.check.evaluation import carried, evaluate
from pit_scheduler.solver.results.check.verifying import verify

PIT = section([0, 0, 0], [0, 2, 0])
VALID = [1, 1, 1, None, 2, None]


def test_a_valid_schedule_is_valued_and_has_no_offenders():
    check = checked(PIT, VALID)
    assert (check.violations, offenders(check)) == (0, [])
    assert check.npv == pytest.approx(-3000 / 1.25 + 17000 / 1.25**2)


@pytest.mark.parametrize(("corner", "words"), [(3, "until period 3"), (None, "never mined")])
def test_an_undercut_names_the_block_in_the_way(corner, words):
    check = checked(PIT, [1, 1, corner, None, 2, None])
    assert (check.violations, offenders(check)) == (1, [4])
    assert check.rows.columns["rule"][4] == "slope"
    assert "(1025, 2005, 95)" in check.rows.columns["reason"][4]
    assert words in check.rows.columns["reason"][4]


@given(st.integers(0, 2**32 - 1), st.integers(1, 5))
def test_undercuts_are_those_of_a_search_of_every_pair(seed, benches):
    random = np.random.default_rng(seed)
    cells = np.array([*itertools.product(range(11), range(4), range(5))])
    cells = cells[random.random(len(cells)) < random.uniform(0.15, 1)]
    angle = random.choice([21.0, 37.0, 50.0, 72.0], len(cells))
    period = np.where(random.random(len(cells)) < 0.06, random.integers(2, 5, len(cells)), 1)
    blocks = pd.DataFrame(cells * 10.0 + 1005, columns=[*"xyz"])
    check = checked(
        blocks.assign(tonnes=1000.0, cu=0.0, angle=angle),
        np.where(period == 4, None, period),
        slope={"angle": "angle", "benches": benches},
    )
    expected = []
    for block, cell in enumerate(cells):
        east, north, up = (cells - cell).T
        reach = up / math.tan(math.radians(angle[block]))
        in_cone = (up > 0) & (up <= benches) & (np.hypot(east, north) <= reach)
        if (period[in_cone] > period[block]).any():
            expected.append(block)
    assert offenders(check) == expected


@pytest.mark.parametrize(
    ("sections", "rule", "rows", "words"),
    [
        ({"mining": {"capacity": 2999}}, "mining.capacity", [0, 1, 2], "3,000 t is above"),
        ({"mill": {"capacity": [5000, 999]}}, "plants.mill.capacity", [4], "limit of 999 t"),
        ({"mill": {"minimum": [0, 1001, 0]}}, "plants.mill.minimum", [4], "1,000 t is below"),
        ({"cu": {"capacity": 19.99}}, "metals.cu.capacity", [4], "20.00 t is above"),
        ({"mill": {"blend": {"cu": [0, 1.5]}}}, "plants.mill.blend.cu", [4], "2.00 is above"),
        ({"mill": {"blend": {"cu": [2.5, 3]}}}, "plants.mill.blend.cu", [4], "2.00 is below"),
    ],
)
def test_each_limit_is_checked(sections, rule, rows, words):
    check = checked(PIT, VALID, **sections)
    assert (check.violations, offenders(check)) == (1, rows)
    assert set(check.rows.columns["rule"][rows]) == {rule}
    assert words in check.rows.columns["reason"][rows[0]]


def test_limits_that_are_met_exactly_are_kept():
    mill = {"capacity": 1000, "minimum": [0, 1000, 0], "blend": {"cu": [2, 2]}}
    check = checked(PIT, VALID, mining={"capacity": 3000}, mill=mill, cu={"capacity": 20})
    assert check.violations == 0


def test_a_minimum_holds_after_mining_has_ended():
    log = Log()
    check = checked(PIT, VALID, log=log, mill={"minimum": [0, 1000]})
    assert check.violations == 1
    assert check.periods["violations"].tolist() == [0, 0, 1]
    assert "Minimum feed of mill, period 3" in log.text


def test_sinking_counts_each_column_and_period():
    column = section([1], [1], [1], [1])
    check = checked(column, [1, 1, 1, 2], mining={"max_sinking": 2})
    assert (check.violations, offenders(check)) == (1, [0, 1, 2])
    assert check.periods["sinking"].tolist() == [3, 1]


def test_with_sinking_a_column_is_mined_from_the_top_across_a_gap():
    gap = section([1], [None], [1])
    assert checked(gap, [2, 1]).violations == 0
    assert offenders(checked(gap, [2, 1], mining={"max_sinking": 2})) == [1]


def test_a_kept_out_block_may_not_be_mined():
    ground = Ground(keep_out=lambda corners: corners[:, :, 0].max(axis=1) > 1025)
    check = checked(PIT, VALID, ground=ground)
    assert offenders(check) == [2]
    assert check.rows.columns["rule"][2] == "keep_out"


@pytest.mark.parametrize("typed", [0, -1, 4, 1.5, "soon", "nan", "inf"])
def test_a_bad_period_is_a_violation_and_earns_nothing(typed):
    log = Log()
    check = checked(PIT, [1, 1, 1, None, typed, None], log=log)
    assert (check.violations, offenders(check)) == (1, [4])
    assert str(typed) in check.rows.columns["reason"][4]
    assert check.npv == pytest.approx(-3000 / 1.25)
    assert "row 5" in log.text


def test_text_fields_and_other_letter_case_are_understood():
    periods = ["1", " 1 ", "1.0", "", "2,0", None]
    check = checked(PIT, periods, ["Waste", "WASTE ", "waste", "mill", " Mill", None])
    assert check.violations == 0
    assert check.npv == pytest.approx(-3000 / 1.25 + 17000 / 1.25**2)


@pytest.mark.parametrize(("typed", "words"), [("mil", "waste, mill"), (None, "no destination")])
def test_an_unknown_destination_counts_as_waste(typed, words):
    check = checked(PIT, VALID, ["waste"] * 4 + [typed, None])
    assert (check.violations, offenders(check)) == (1, [4])
    assert words in check.rows.columns["reason"][4]
    assert check.npv == pytest.approx(-3000 / 1.25 - 1000 / 1.25**2)


def test_rows_of_one_block_that_disagree_follow_most_of_its_tonnes():
    blocks = section([1, 1]).assign(tonnes=[500.0, 1500.0])
    check = checked(blocks, [1, 2], blocks={"reblock": [2, 1, 1]})
    assert (check.violations, offenders(check)) == (1, [0])
    assert check.npv == pytest.approx(14000 / 1.25**2)


def test_a_row_with_several_faults_shows_them_all():
    check = checked(
        PIT, [1, 1, 2, None, 1, None], ["waste"] * 4 + ["mil", None], mining={"capacity": 2000}
    )
    assert check.rows.columns["rule"][4] == "destination; slope; mining.capacity"
    assert check.periods["violations"].tolist() == [2, 0]


def test_the_log_says_what_an_edit_cost():
    log, destinations = Log(), ["waste"] * 4 + ["mill", None]
    table = frame_table(PIT.assign(when=[1, 1, 1, None, 3, None], to=destinations))
    run_check(table, scenario(), log, None, "WHEN", "to", earlier_npv=8480.0)
    assert "2,176 less than the 8,480" in log.text  # 17,000 × (0.64 - 0.512)


def test_a_layer_without_a_schedule_is_refused_with_its_fields():
    with pytest.raises(InputError, match=r"no field period.*x, y, z, tonnes, cu"):
        run_check(frame_table(PIT), scenario(), Log())


def built(blocks=PIT, **sections):
    return prepare(frame_table(blocks), scenario(**sections), Log(), None)


PLAN = Schedule(np.array([0, 0, 0, NEVER, 1, NEVER]), np.array([0, 0, 0, NEVER, 1, NEVER]))


@pytest.mark.parametrize(
    ("solution", "words"),
    [
        (Solution(PLAN, 8481.0, None, None), "8,481.00"),
        (Solution(PLAN, math.nan, None, None), "nan"),
        (Solution(PLAN, 8480.0, 8479.0, None), "upper bound"),
        (Solution(Schedule(PLAN.period, np.full(6, NEVER)), 0.0, None, None), "no destination"),
        (Solution(Schedule(PLAN.period[::-1], PLAN.destination[::-1]), 0.0, None, None), "slope"),
    ],
)
def test_a_wrong_answer_from_the_search_stops_the_run(solution, words):
    assert verify(*built(), Solution(PLAN, 8480.0, 8480.0, None), Log()).ledger.life == 2
    with pytest.raises(SchedulerError, match=words):
        verify(*built(), solution, Log())


def test_a_schedule_is_valued_and_checked_under_another_scenario():
    dearer = evaluate(*built(cu={"price": 2000}, mining={"capacity": 2000}), PLAN, Log())
    assert (dearer.npv, dearer.violation_count) == (pytest.approx(-2400 + 37000 * 0.64), 1)
    shorter = evaluate(*built(schedule={"periods": 1}), PLAN, Log())
    assert (shorter.npv, shorter.violation_count) == (pytest.approx(-2400), 1)


def test_a_schedule_is_carried_to_a_model_with_more_blocks():
    wider = pd.concat([PIT, PIT.iloc[[0]].assign(x=995.0)], ignore_index=True)
    moved = carried(PLAN, built()[0], built(wider)[0])
    assert moved.period.tolist() == [NEVER, *PLAN.period]
