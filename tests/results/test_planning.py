import importlib.util
import tomllib

import numpy as np
import pandas as pd
import pytest
from result_support import Log, planned, scenario, section

from pit_scheduler.solver import read_scenario, schedule
from pit_scheduler.solver.formats.common.frames import frame_table
from pit_scheduler.solver.model.data.ground import Ground
from pit_scheduler.solver.planning import run_block_values, run_check, run_ultimate_pit


def test_the_log_says_what_limited_each_period_and_what_was_left():
    log = Log()
    planned(section([5, 4, 3, 2, 1]), log, mill={"capacity": 1000})
    assert "What limits period 1–3: Capacity of mill." in log.infos
    assert "periods ran out, 2,000 t of paying ore was left in the ground, worth 24,000" in log.text
    assert log.fractions == sorted(log.fractions)


def test_ore_that_cannot_pay_for_its_stripping_is_not_called_paying():
    log = Log()
    planned(section([5, None, 0], [None, None, 0], [None, None, 0.4]), log)
    assert "No ore that would pay" in log.text


def test_where_nothing_pays_the_plan_is_empty_and_says_why():
    plan = planned(section([0.1, 0.25]))
    assert (plan.solution.npv, len(plan.periods["period"])) == (0, 0)
    assert plan.rows.columns["period"].mask.all()
    assert "is 0.300 %; the highest grade found is 0.250 %" in " ".join(plan.warnings)


def test_an_empty_pit_blames_the_cover_or_the_keep_out_area():
    buried = run_ultimate_pit(frame_table(section([0], [0], [0.4])), scenario(), Log())
    assert "weigh 1,000 t, but they do not pay for the waste" in " ".join(buried.warnings)
    everywhere = Ground(keep_out=lambda corners: np.ones(len(corners), bool))
    barred = run_ultimate_pit(frame_table(section([5])), scenario(), Log(), everywhere)
    assert (barred.value, barred.tonnes) == (0, 0)
    assert "keep-out" in " ".join(barred.warnings)


def test_doubts_about_the_scenario_reach_the_plan():
    plan = planned(section([5]), mill={"recovery": {"cu": 0.88}})
    assert any("0.88" in warning for warning in plan.warnings)


def test_block_values_use_the_last_prices():
    result = run_block_values(
        frame_table(section([0, 1])), scenario(cu={"price": [1, 2000]}), Log()
    )
    assert {name: column.tolist() for name, column in result.rows.columns.items()} == {
        "value_waste": [-1000, -1000],
        "value_mill": [-3000, 17000],
        "best_value": [-1000, 17000],
        "best_destination": ["waste", "mill"],
    }


def test_the_rows_of_a_merged_block_share_its_cash_by_tonnes():
    blocks = section([1, 1]).assign(tonnes=[500.0, 1500.0])
    columns = planned(blocks, blocks={"reblock": [2, 1, 1]}).rows.columns
    assert columns["cash_flow"].tolist() == pytest.approx([3500, 10500])
    assert columns["bench_toe"].tolist() == [90, 90]


def test_a_width_marks_the_blocks_that_are_not_workable():
    log = Log()
    plan = planned(
        section([9, 9, -99, -99, -99, 9, -99]).assign(
            tonnes=lambda b: np.where(b.cu < 0, 1e6, 1000)
        ),
        log,
        mining={"min_width": 20},
        blocks={"missing": [-99]},
    )
    marked = plan.rows.columns["workable"]
    assert (marked.mask == plan.rows.columns["period"].mask).all()
    assert marked[:2].tolist() == [1, 1]
    assert f"{100 * marked.mean():.1f}% of the tonnes are workable" in log.text


@pytest.mark.parametrize(
    ("name", "value"),
    [
        ("kd", 648_764_380),
        ("kd_two_plants", 655_197_000),
        ("p4hd", 144_979_033),
        ("mclaughlin", 2_174_117_961),
    ],
)
def test_the_published_ultimate_pits(shared, name, value):
    blocks = pd.read_csv(shared / "deposits" / f"{name.split('_')[0]}.csv")
    given = read_scenario(shared / "deposits" / f"{name}.toml")
    pit = run_ultimate_pit(frame_table(blocks), given, Log())
    assert round(pit.value) == value
    assert blocks.tonnes[pit.rows.columns["in_pit"] == 1].sum() == pytest.approx(pit.tonnes)


@pytest.fixture(scope="module")
def kd(shared):
    blocks = pd.read_csv(shared / "deposits" / "kd.csv")
    return blocks, schedule(blocks, shared / "deposits" / "kd.toml", effort=0)


def audited(shared, blocks, name):
    spec = importlib.util.spec_from_file_location("outside_audit", shared / "audit.py")
    audit = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(audit)
    table = {field: blocks[field].astype("string").fillna("").tolist() for field in blocks}
    return audit.audit(table, tomllib.loads((shared / "deposits" / name).read_text()))


def test_an_outside_audit_agrees_on_kd(shared, kd):
    result = kd[1]
    npv, faults = audited(shared, result.blocks, "kd.toml")
    assert faults == []
    assert result.npv == pytest.approx(npv, rel=1e-10)
    assert result.npv > 0.97 * 322_518_469


def test_an_outside_audit_finds_the_same_faults_under_stricter_rules(shared, kd):
    blocks = kd[1].blocks
    npv, faults = audited(shared, blocks, "kd_mineable.toml")
    stricter = read_scenario(shared / "deposits" / "kd_mineable.toml")
    check = run_check(frame_table(blocks), stricter, Log())
    counts = [int(fault.split()[0]) if fault[0].isdigit() else 1 for fault in faults]
    assert check.npv == pytest.approx(npv, rel=1e-10)
    assert check.violations == sum(counts) > 100


def test_shuffling_the_rows_changes_nothing(shared, kd):
    blocks, result = kd
    shuffled = blocks.sample(frac=1, random_state=1)
    again = schedule(shuffled, shared / "deposits" / "kd.toml", effort=0)
    assert again.blocks.index.equals(shuffled.index)
    pd.testing.assert_frame_equal(again.blocks.sort_index(), result.blocks, check_exact=True)
