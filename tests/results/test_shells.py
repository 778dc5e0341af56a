from dataclasses import replace

import numpy as np
import pandas as pd
import pytest
from result_support import Log, scenario, section

from pit_scheduler.solver.formats.common.frames import frame_table
from pit_scheduler.solver.model.build.sample import sample_deposit
from pit_scheduler.solver.model.common.errors import InputError
from pit_scheduler.solver.planning import run_ultimate_pit
from pit_scheduler.solver.results.reports.shell_report import shell_report
from pit_scheduler.solver.shells import run_shells

FACTORS = tuple(tenths / 10 for tenths in range(3, 16))

# Two columns far apart. The rich one pays from a factor of 0.2, and the poor one from 0.8.
COLUMNS = frame_table(section([0, None, None, 0], [2, None, None, 0.5]))


def test_the_pit_by_pit_table_by_hand():
    result = run_shells(COLUMNS, scenario(mining={"capacity": 2000}), [1, 0.1, 0.5, 0.5], Log())
    assert result.rows.columns["shell"].tolist() == [2, 3, 2, 3]
    expected = {
        "shell": [1, 2, 3],
        "revenue_factor": [0.1, 0.5, 1],
        "tonnes_mined": [0, 2000, 4000],
        "tonnes_ore": [0, 1000, 2000],
        "tonnes_waste": [0, 1000, 2000],
        "strip_ratio": [np.nan, 1, 1],
        "head_grade_cu": [np.nan, 2, 1.25],
        "refined_cu": [0, 20, 25],
        "value": [0, 16000, 17000],
        "best_case": [0, 16000 * 0.8, 16000 * 0.8 + 1000 * 0.64],
        "worst_case": [0, 16000 * 0.8, -2000 * 0.8 + 19000 * 0.64],
        "best_case_life": [0, 1, 2],
        "worst_case_life": [0, 1, 2],
    }
    assert [*result.shells] == [*expected]
    for name, values in expected.items():
        assert result.shells[name].tolist() == pytest.approx(values, nan_ok=True), name


def test_a_pit_runs_on_past_the_last_period_and_splits_a_bench():
    slow = scenario(schedule={"periods": 1}, mill={"capacity": 800})
    table = run_shells(COLUMNS, slow, [1], Log()).shells
    cash = [-2000 + 0.4 * 19000, 0.4 * 19000, 0.2 * 19000]
    assert table["worst_case"][0] == pytest.approx(np.dot(cash, [0.8, 0.64, 0.512]))
    assert table["worst_case_life"][0] == pytest.approx(2.5)


def test_a_pit_that_the_capacities_never_finish_has_no_life():
    table = run_shells(COLUMNS, scenario(mining={"capacity": [2000, 0]}), [1], Log()).shells
    assert table["best_case"][0] == pytest.approx(-2000 * 0.8)
    assert np.isnan(table["best_case_life"][0])


def test_shells_nest_and_each_is_the_ultimate_pit_at_its_prices():
    sample = sample_deposit(2000, seed=3)
    table = frame_table(pd.DataFrame(sample.columns))
    result = run_shells(table, sample.scenario, FACTORS, Log())
    shell = result.rows.columns["shell"].filled(len(FACTORS) + 1)
    assert len(set(shell)) > 5
    for factor in (0.5, 1.0, 1.5):
        metals = tuple(
            replace(metal, price=tuple(factor * price for price in metal.price))
            for metal in sample.scenario.metals
        )
        pit = run_ultimate_pit(table, replace(sample.scenario, metals=metals), Log())
        at = FACTORS.index(factor)
        assert ((shell <= at + 1) == pit.rows.columns["in_pit"]).all()
        if factor == 1:
            assert result.shells["value"][at] == pytest.approx(pit.value)
            assert result.shells["value"].max() == pytest.approx(pit.value)
            assert f"{pit.value:,.0f}" in shell_report(result)


@pytest.mark.parametrize("factors", [[], [0, 1], [-1], [float("nan")], range(1, 500)])
def test_bad_factors_are_refused(factors):
    with pytest.raises(InputError, match="revenue factor"):
        run_shells(COLUMNS, scenario(), factors, Log())


def test_empty_shells_are_explained():
    page = shell_report(run_shells(COLUMNS, scenario(cu={"price": 10}), [0.5, 1], Log()))
    assert "break-even grade of cu at mill is 30.0 %" in page
