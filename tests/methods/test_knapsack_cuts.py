from dataclasses import replace

import numpy as np
import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st
from small_problems import in_run, keeps_slopes, packed, random_problem, valued, with_small_fleet

from pit_scheduler.solver.methods.bound.early_starts import with_early_starts
from pit_scheduler.solver.methods.bound.knapsack_cuts import KnapsackCuts
from pit_scheduler.solver.methods.bound.relaxation import relax
from pit_scheduler.solver.methods.solve import solve
from pit_scheduler.solver.model.common.feedback import LogFeedback
from pit_scheduler.solver.model.data.problem import Total
from pit_scheduler.solver.model.data.schedule import Effort, Method, Settings


@settings(max_examples=15)
@given(st.integers(0, 9999), st.sampled_from(["capacities", "blend", "sinking", "prices"]))
def test_limits_on_the_ore_cut_off_no_valid_schedule(seed, rule):
    problem = with_small_fleet(random_problem(seed, (5, 1, 3), rule=rule, cover=1), 0.3)
    instance = packed(problem)

    def bound(run):
        plain = relax(instance, run, 1e-6)
        limits = KnapsackCuts(instance, plain, instance.nothing(), 1e9, run)
        return relax(limits.as_rows(), run, 1e-6).bound if limits else None

    assume(instance.blocks and (limited := in_run(bound)) is not None)
    best = solve(problem, Settings(method=Method.EXACT, effort=Effort.QUICK), LogFeedback())
    assert limited >= best.npv - 1e-6


def test_buried_ore_gets_a_bound_well_below_the_relaxations():
    problem = with_small_fleet(random_problem(1, (7, 7, 4), periods=5, cover=2), 0.12)
    held = in_run(lambda run: with_early_starts(packed(problem), run))
    relaxed = in_run(lambda run: relax(held, run, 1e-6)).bound
    found, alone = (solve(problem, Settings(threads=n), LogFeedback()) for n in (2, 1))
    assert (found.schedule.period == alone.schedule.period).all()
    assert (found.npv, found.upper_bound) == (alone.npv, alone.upper_bound)
    assert valued(problem, found.schedule) == pytest.approx(found.npv)
    assert 0 < found.upper_bound - found.npv < 0.8 * (relaxed - found.npv)


def test_committing_to_the_cuts_pits_leaves_no_more_ore_than_they_allow():
    problem = with_small_fleet(random_problem(1, (7, 7, 4), periods=5, cover=2), 0.12)
    instance = in_run(lambda run: with_early_starts(packed(problem), run))
    relaxation = in_run(lambda run: relax(instance, run, 1e-6))
    cuts = in_run(lambda run: KnapsackCuts(instance, relaxation, instance.nothing(), 1e9, run))
    committed, rows = in_run(cuts.committed), cuts.as_rows()
    assert keeps_slopes(instance, committed.earliest)
    assert (committed.earliest >= instance.earliest).all()

    def beyond_cuts(earliest):
        at_once = instance.nothing()._replace(period=earliest)
        return (rows.loads(at_once)[0] > rows.upper)[len(instance.upper) :].sum()

    assert beyond_cuts(instance.earliest) >= 2 and beyond_cuts(committed.earliest) == 0


def test_a_total_that_another_resource_relieves_holds_no_block_back():
    problem = random_problem(0, periods=2, rule="minimum")
    fleet = replace(problem.resources[0], upper=np.full(2, np.inf))
    slack = replace(fleet, key="relief", use=-fleet.use)
    total = Total("a total", np.array([0, 1]), -np.inf, 50.0)
    instance = packed(replace(problem, resources=(fleet, slack), totals=(total,)))
    assert not in_run(lambda run: with_early_starts(instance, run)).earliest.any()
