from dataclasses import replace

import numpy as np
import pytest
from hypothesis import assume, given
from hypothesis import strategies as st
from small_problems import RULES, arcs_of, in_run, optimum, packed, random_problem

from pit_scheduler.solver.methods.bound import relaxation
from pit_scheduler.solver.methods.bound.coarse import coarsen
from pit_scheduler.solver.methods.bound.early_starts import with_early_starts
from pit_scheduler.solver.methods.bound.master import Master
from pit_scheduler.solver.methods.bound.pricing import Pricing
from pit_scheduler.solver.methods.bound.trust_region import box_around
from pit_scheduler.solver.methods.core import tuning


def relaxed(problem, tolerance=1e-7):
    return in_run(lambda run: relaxation.relax(packed(problem), run, tolerance))


@given(st.integers(0, 9999), st.sampled_from(RULES))
def test_the_bound_is_the_linear_programs_optimum(seed, rule):
    problem = random_problem(seed, rule=rule)
    expected, found = optimum(problem, whole=False), relaxed(problem)
    assert found.impossible == (expected is None)
    assert found.impossible or found.bound == pytest.approx(expected, rel=1e-6, abs=1e-6)


@pytest.mark.parametrize(
    "shortcut", ["HEURISTIC_FROM_BLOCKS", "COARSE_FROM_BLOCKS", "MERGED_PERIODS"]
)
@pytest.mark.parametrize("rule", ["capacities", "blend", "sinking", "minimum"])
def test_the_shortcuts_for_large_models_reach_the_same_bound(monkeypatch, shortcut, rule):
    problem = random_problem(3, (6, 5, 4), periods=5, rule=rule)
    monkeypatch.setattr(tuning, shortcut, 2 if "PERIODS" in shortcut else 50)
    assert relaxed(problem).bound == pytest.approx(optimum(problem, whole=False), rel=1e-6)


@given(st.integers(0, 9999), st.sampled_from(RULES))
def test_any_prices_give_a_valid_bound_which_no_guess_exceeds(seed, rule):
    problem = random_problem(seed, rule=rule)
    instance = packed(problem)
    duals = np.random.default_rng(seed).uniform(-3, 3, len(instance.lower))
    duals[~np.isfinite(instance.limits_at(duals))] = 0
    proven = in_run(lambda run: Pricing(instance).exact(duals, run))[0]
    assert proven >= (optimum(problem, whole=False) or -np.inf) - 1e-6
    assert proven >= in_run(lambda run: Pricing(instance).heuristic(duals, run))[0] - 1e-6


def test_a_price_is_what_one_more_unit_would_add():
    problem = random_problem(5, (5, 4, 3))
    arrays, mill, leach = problem.resources
    more = replace(mill, upper=mill.upper + np.array([0.5, 0, 0]))
    gain = optimum(replace(problem, resources=(arrays, more, leach)), False) - optimum(
        problem, False
    )
    assert gain > 0
    assert relaxed(problem, 1e-9).duals[1] == pytest.approx(gain / 0.5, rel=1e-3)


@pytest.mark.parametrize("with_cells", [True, False])
def test_a_block_is_reached_when_the_capacities_have_moved_its_cone(with_cells):
    problem = random_problem(2, (13, 12, 8), periods=40, rule="minimum")
    fleet, *others = problem.resources
    drilling = replace(fleet, use=fleet.use * problem.cells[:, :1] / 6)
    cells = problem.cells if with_cells else None
    instance = packed(replace(problem, resources=(fleet, *others, drilling), cells=cells))
    cones = [{block} for block in range(instance.blocks)]
    for block, needed, _ in arcs_of(instance.precedence):
        cones[block] |= cones[needed]
    waits = [
        [int((np.cumsum(it.upper) < it.use[list(cone), 0].sum()).sum()) for cone in cones]
        for it in (fleet, drilling)
    ]
    assert instance.blocks > 1024 and np.max(waits) > 5 and set(np.argmax(waits, axis=0)) == {0, 1}
    found = in_run(lambda run: with_early_starts(instance, run)).earliest
    assert found.tolist() == np.max(waits, axis=0).tolist()


@given(st.integers(0, 9999), st.sampled_from(RULES))
def test_the_masters_duals_fall_from_period_to_period_as_the_trust_region_allows(seed, rule):
    instance = packed(random_problem(seed, rule=rule))
    assume(instance.blocks > 30 and instance.row.size)
    centre = np.zeros(len(instance.lower))
    centre[instance.row[:, 0]] = [3.0, 2.0, 1.5]

    def duals(run):
        master = Master(instance, run, 1e-6)
        master.refine(Pricing(instance).exact(centre, run)[1], box_around(instance, centre, 1e-4))
        return master.optimum.duals

    assert in_run(duals) == pytest.approx(centre, abs=0.01)


def test_a_coarse_copy_keeps_the_sums_and_the_pattern():
    instance = packed(random_problem(0, (6, 6, 4), rule="minimum"))
    coarse, parent = coarsen(instance)
    assert np.bincount(parent).tolist() == [8] * 18
    assert np.allclose(coarse.value.sum(axis=1), instance.value.sum(axis=1))
    middle = 9 + 4
    assert {needed for b, needed, _ in arcs_of(coarse.precedence) if b == middle} == {1, 3, 4, 5, 7}
