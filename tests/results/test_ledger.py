"""Stockpiles, ore rules, limits and finance, against arithmetic by hand."""

import numpy as np
import pandas as pd
import pytest
from result_support import (
    BENCH,
    TO_PILE,
    WHOLE,
    Log,
    checked,
    offenders,
    planned,
    scenario,
    section,
    settings,
)

from pit_scheduler.solver import schedule
from pit_scheduler.solver.formats.common.frames import frame_table
from pit_scheduler.solver.formats.scenario.scenario_file import scenario_warnings
from pit_scheduler.solver.model.common.errors import InputError
from pit_scheduler.solver.model.rules.formulation import build_problem
from pit_scheduler.solver.planning import run_block_values, run_ultimate_pit
from pit_scheduler.solver.results.check.reclaiming import read_reclaimed
from pit_scheduler.solver.results.tables.phases import phase_table
from pit_scheduler.solver.shells import run_shells

PILE = {"low": {"plant": "mill"}}


def test_a_whole_project_worked_by_hand():
    """Each ore block gives 990 t, at 2% and 1%. A tonne of copper fed earns 80% × 720 = 576.

    Period 1 feeds the rich block (19.8 t of copper) and half the opening stock (2 t). The pile then
    holds 1,490 t with 11.9 t, of which period 2 feeds half, when mining has ended.
    """
    check = checked(BENCH, [1, 1, 1], TO_PILE, reclaimed={"low": [500, 745]}, **WHOLE)
    first = 21.8 * 576 - 3000 - 1490 * 2 - 250 - 500
    second = 5.95 * 576 - 745 * 2 - 372.5 - 500 - 200 - 300
    npv = first / 1.1 + second / 1.331 - 4000
    tax = (first - 1000) / 4  # period 2 writes off the other 3,200, and makes a loss
    expected = {
        "years": [0.5, 1],
        "tonnes_ore": [2000, 0],
        "stocked_low": [990, 0],
        "reclaimed_low": [500, 745],
        "stock_low": [1490, 745],
        "stock_grade_low_cu": [1190 / 1490] * 2,
        "feed_mill": [1490, 745],
        "head_grade_mill_cu": [2180 / 1490, 1190 / 1490],
        "refined_cu": [17.44, 4.76],
        "revenue": [17.44 * 900, 4.76 * 900],
        "royalty": [17.44 * 90, 4.76 * 90],
        "reclaim_cost": [250, 372.5],
        "closure_cost": [0, 300],
        "costs": [17.44 * 900 - first, 4.76 * 900 - second],
        "cash_flow": [first, second],
        "cumulative_npv": [first / 1.1 - 4000, npv],
        "depreciation": [1000, 3200],
        "tax": [tax, 0],
    }
    for name, column in expected.items():
        assert check.periods[name].tolist() == pytest.approx(column), name
    assert (check.violations, check.npv) == (0, pytest.approx(npv))
    assert check.returns.npv_after_tax == pytest.approx(npv - tax / 1.1)
    assert check.returns.payback == pytest.approx(0.5 * 4000 / first)
    growth = 1 + check.returns.irr / 100
    assert first / growth**0.5 + second / growth**1.5 == pytest.approx(4000)
    benches = phase_table(check.evaluation)
    assert benches["grade_cu"].tolist() == pytest.approx([1.65])
    assert benches["cash_flow"].tolist() == pytest.approx([19.8 * 576 - 3000 - 990 * 2])

    problem = build_problem(check.model, check.scenario, Log())
    assert problem.values[0, 1].tolist() == pytest.approx([-1000, 9.9 * 576 - 2980, -1000])
    assert problem.stockpiles[0].opening.value.tolist() == pytest.approx([4 * 576 - 2000])
    assert problem.life_cost[:3] == pytest.approx(
        [4000, 4000 + 800 / 1.1, 4000 + 500 / 1.1 + 1000 / 1.331]
    )


def test_losses_are_carried_forward_against_tax():
    finance = {"initial_capital": 20_000, "tax_rate": 50}
    check = checked(section([1, 1, 1]), [1, 2, 3], finance=finance)
    assert check.periods["tax"].tolist() == pytest.approx([0, 0, 500])
    assert check.returns.payback == pytest.approx(2 + 6 / 7)


def test_the_irr_is_not_the_rate_at_which_closure_breaks_even():
    finance = {"initial_capital": 5000, "closure_cost": 1400}  # -5,000 + 7,000 / g - 2,400 / g²
    check = checked(section([1, 0]), [1, 2], finance=finance)
    assert check.returns.irr == pytest.approx(-20)  # the other root is -40
    assert check.returns.payback is None
    assert any("does not repay its capital" in warning for warning in check.warnings)


def test_figures_without_a_meaning_are_empty():
    for sections in {}, {"finance": {"fixed_cost": 10}}:
        assert set(vars(checked(section([1]), [1], **sections).returns).values()) == {None}


def test_a_fixed_cost_below_the_interest_on_closure_brings_a_warning():
    assert not scenario_warnings(scenario(finance={"fixed_cost": 251, "closure_cost": 1000}))
    [warning] = scenario_warnings(
        scenario(finance={"fixed_cost": [300, 300, 249], "closure_cost": 1000})
    )
    assert warning.startswith("In period 3") and "putting closure off" in warning


def test_a_reclaimed_ready_made_value_does_not_pay_for_mining_twice():
    blocks = BENCH.assign(dump=-700.0, milled=5000.0)
    sections = {
        "mining": {"cost": None, "value": "dump"},
        "mill": {"cost": None, "value": "milled"},
    }
    check = checked(
        blocks, [None, 1, None], TO_PILE, reclaimed={"low": [0, 500]}, stockpiles=PILE, **sections
    )
    assert check.periods["cash_flow"].tolist() == pytest.approx([-700, 5700 / 2])


@pytest.mark.parametrize(
    ("sections", "reclaimed", "rule", "rows", "words"),
    [
        ({}, [1], "stockpiles.low", [], "low, period 1: 1.00 t is reclaimed, but it holds 0.00"),
        ({}, [0, 1001], "stockpiles.low", [], "1,001 t is reclaimed, but it holds 1,000"),
        ({}, [0, 0, 0, 5], "schedule.periods", [], "after the last period"),
        ({"low": {"capacity": 999}}, [0, 2], "stockpiles.low.capacity", [1], "1,000 t is above"),
        ({"low": {"reclaim": 99}}, [0, 100], "stockpiles.low.reclaim", [1], "100 t is above"),
        ({"low": {"accepts": {"rock": "ox"}}}, [0], "stockpiles.low.accepts", [1], "their rock"),
        ({"mill": {"accepts": {"rock": ["ox"]}}}, [0], "plants.mill.accepts", [1], "their rock"),
        ({"mill": {"cutoff": {"cu": 1.2}}}, [0], "plants.mill.cutoff.cu", [1], "cut-off of 1.2"),
        ({"mill": {"capacity": [1000, 99]}}, [0, 100], "plants.mill.capacity", [1], "period 2"),
        ({"mill": {"blend": {"cu": [2, 3]}}}, [0, 1], "plants.mill.blend.cu", [1], "1.10 is below"),
        (
            {"limits": {"hours": {"amount": 0.5, "to": "mill", "capacity": [500, 49]}}},
            [0, 100],
            "limits.hours.capacity",
            [1],
            "period 2: 50.0 is above",
        ),
        (
            {"limits": {"dump": {"to": ["waste"], "total": 1899}}},
            [0, 100],
            "limits.dump.total",
            [1, 2],
            "period 2: 1,900 t is above",
        ),
        (
            {"limits": {"ox": {"where": {"rock": ["ox"]}, "minimum": [2001, 0]}}},
            [0],
            "limits.ox.minimum",
            [0, 2],
            "2,000 t is below",
        ),
    ],
)
def test_each_rule_is_named_with_its_rows(sections, reclaimed, rule, rows, words):
    sections = dict(sections)
    piles = {"low": PILE["low"] | sections.pop("low", {})}
    blocks, given = BENCH.assign(rock=["ox", "fresh", "ox"]), {"low": reclaimed}
    check = checked(blocks, [1, 1, 1], TO_PILE, reclaimed=given, stockpiles=piles, **sections)
    [violation] = check.evaluation.violations
    assert (violation.key, check.violations, offenders(check)) == (rule, 1, rows)
    assert words in violation.summary


def test_piled_blocks_are_not_valued_without_the_reclaimed_tonnes():
    with pytest.raises(InputError, match=r"stockpile low.*RECLAIM"):
        checked(BENCH, [1, 1, 1], TO_PILE, stockpiles=PILE)


@pytest.mark.parametrize(
    ("table", "said"),
    [
        ({"period": [1]}, 'no field "reclaimed_low"'),
        ({"period": [1, 1], "reclaimed_low": [0, 0]}, 'row 2.*field "period"'),
        ({"period": [1.5], "reclaimed_low": [0]}, 'row 1.*field "period"'),
        ({"period": [1, 2], "reclaimed_low": [0, -5]}, 'row 2.*field "reclaimed_low"'),
        ({"period": [1], "reclaimed_low": ["some"]}, "reclaimed_low"),
    ],
)
def test_a_wrong_period_table_names_its_row(table, said):
    with pytest.raises(InputError, match=said):
        read_reclaimed(frame_table(pd.DataFrame(table)), scenario(stockpiles=PILE))


def test_a_period_table_may_have_gaps_in_any_order():
    table = frame_table(
        pd.DataFrame({"Period": [4, 1, 2, None], "RECLAIMED_LOW": [7, None, 5, None]})
    )
    assert read_reclaimed(table, scenario(stockpiles=PILE)) == {"low": [0, 5, 0, 7]}


def test_pits_and_values_follow_the_ore_rules_and_need_no_phases():
    rows, log = frame_table(BENCH.assign(kind=["inferred", "measured", "measured"])), Log()
    mill = {
        "accepts": {"kind": ["measured", "indicated"]},
        "recovery": {"cu": [[0.5, 60], [1.5, 100]]},
    }
    given = scenario(mining={"dilution": 10}, mill=mill, stockpiles=PILE, phases={"field": "pb"})
    value = 11 * 0.8 * 1000 - 1000 - 2200
    values = run_block_values(rows, given, log).rows.columns
    assert list(values) == ["value_waste", "value_mill", "best_value", "best_destination"]
    assert values["value_mill"].tolist() == pytest.approx([np.nan, value, -3200], nan_ok=True)
    assert 'No block has "indicated" in field "kind", which plants.mill.accepts' in log.text
    pit = run_ultimate_pit(rows, given, log)
    assert (pit.value, pit.scenario.phases) == (pytest.approx(value), given.phases)
    shells = run_shells(rows, given, [1], log).shells
    found = [shells[name][0] for name in ("value", "tonnes_ore", "head_grade_cu")]
    assert found == pytest.approx([value, 1000, 1])


def test_the_search_and_the_check_agree_on_ore_rules_limits_and_years():
    """The mill's hours take one hard block or two soft ones a period, and the dump two in all."""
    blocks = section([0, 0, 0], [3, None, 2]).assign(hard=1.0)
    blocks = pd.concat([blocks, section([None] * 5 + [1.1, 0.55])], ignore_index=True).fillna(0.5)
    limits = {"hours": {"amount": "hard", "to": "mill", "capacity": 1100}}
    limits["dump"] = {"to": "waste", "total": 2000}
    plan = planned(
        blocks,
        schedule={"years": 2},
        mining={"dilution": 10},
        mill={"cutoff": {"cu": 0.5}},
        limits=limits,
    )
    # The richest block with its two of waste; then both soft ones, as the third waste has no room.
    assert plan.solution.npv == pytest.approx((26_800 - 2000) / 1.25**2 + (7800 + 2300) / 1.25**4)
    assert plan.periods["use_limit_hours"].tolist() == pytest.approx([100, 100])
    assert plan.periods["use_limit_dump"].tolist() == pytest.approx([100, 100])


def test_the_python_entry_gives_the_projects_figures():
    given = settings(mining={"capacity": 1000}, finance={"tax_rate": 50})
    result = schedule(section([0], [1]), given, effort=0)  # -1,000, then 7,000
    figures = (result.npv, result.npv_after_tax, result.irr, result.payback, result.life)
    assert figures == pytest.approx((3680, 3680 - 3000 * 0.64, 600, 1 + 1 / 7, 2))
    assert (result.bound_in_phases, result.phases["tonnes_ore"].tolist()) == (None, [0, 1000])
