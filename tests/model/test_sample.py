import numpy as np
import pytest
from model_support import Log, table

from pit_scheduler.solver.formats.scenario.scenario_file import (
    parse_scenario,
    scenario_text,
    scenario_warnings,
)
from pit_scheduler.solver.methods.closure.pit import ultimate_pit
from pit_scheduler.solver.model.build.building import build_blocks
from pit_scheduler.solver.model.build.model_warnings import model_warnings, pit_warnings
from pit_scheduler.solver.model.build.sample import sample_deposit
from pit_scheduler.solver.model.build.sample_detail import with_detail
from pit_scheduler.solver.model.rules.formulation import build_problem


@pytest.mark.parametrize(("blocks", "seed"), [(2000, 0), (5000, 1), (20_000, 0), (20_000, 42)])
def test_the_sample_runs_without_a_warning_and_its_capacities_suit_it(blocks, seed):
    sample, log = sample_deposit(blocks, seed), Log()
    scenario = parse_scenario(scenario_text(sample.scenario), "sample.toml")
    model, scenario = build_blocks(table(**sample.columns), scenario, log)
    problem = build_problem(model, scenario, log)
    pit = ultimate_pit(problem.values[0].max(axis=1), problem.precedence, log)
    assert (len(model), model.grid) == (blocks, sample.grid)
    assert log.warnings + model_warnings(model, scenario) + pit_warnings(model, scenario, pit) == []
    ore = model.tonnes[pit & (problem.values[0].argmax(axis=1) == 1)].sum()
    assert 6 < ore / scenario.plants[0].capacity[-1] < scenario.periods


@pytest.mark.parametrize(("blocks", "seed"), [(2000, 0), (5000, 1), (20_000, 42)])
def test_the_detailed_sample_has_the_same_rock_and_pays_without_a_warning(blocks, seed):
    plain, log = sample_deposit(blocks, seed, simulations=1), Log()
    sample = with_detail(plain, seed)
    assert all((sample.columns[name] == column).all() for name, column in plain.columns.items())
    assert set(sample.columns["class"]) == {"measured", "indicated", "inferred"}
    assert parse_scenario(scenario_text(sample.scenario)) == sample.scenario
    model, scenario = build_blocks(table(**sample.columns), sample.scenario, log)
    problem = build_problem(model, scenario, log)
    values = problem.values[0].max(axis=1)
    pit = ultimate_pit(values, problem.precedence, log)
    warnings = model_warnings(model, scenario) + pit_warnings(model, scenario, pit)
    assert log.warnings + warnings + scenario_warnings(scenario) == []
    assert 2 < values[pit].sum() / scenario.finance.initial_capital < 4


def test_ore_lies_under_hills_and_barren_cover():
    columns = sample_deposit(20_000, 3, cover=100).columns
    _, first, column = np.unique(
        columns["x"] + 1j * columns["y"], return_index=True, return_inverse=True
    )
    ground = columns["z"][first]
    assert np.ptp(ground) >= 40
    assert np.quantile((ground[column] - columns["z"])[columns["cu"] > 0.3], 0.05) > 70
    assert len(set(columns["rock"])) == 5


def test_simulations_scatter_about_an_estimate_that_they_leave_alone():
    columns = sample_deposit(2000, 5, simulations=12).columns
    assert (columns["cu"] == sample_deposit(2000, 5).columns["cu"]).all()
    assert (columns["cu"] != sample_deposit(2000, 6).columns["cu"]).any()
    means = np.array([columns[f"cu_{number:02}"].mean() for number in range(1, 13)])
    assert means.mean() == pytest.approx(columns["cu"].mean(), rel=0.06)
    assert means.std() > 0.02 * means.mean()
