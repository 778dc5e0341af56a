"""Ground that the duals price out is not searched, and yet every bound holds for it."""

from dataclasses import replace
from unittest import mock

import numpy as np
import pytest
from hypothesis import assume, given
from hypothesis import strategies as st
from small_problems import RULES, Listener, in_run, optimum, packed, random_problem, valued

from pit_scheduler.solver.methods import solve as solving
from pit_scheduler.solver.methods.bound import pricing
from pit_scheduler.solver.methods.bound.priced_out import without_priced_out
from pit_scheduler.solver.methods.bound.relaxation import relax
from pit_scheduler.solver.methods.core import tuning
from pit_scheduler.solver.methods.core.graph import with_cones
from pit_scheduler.solver.methods.life import Lives
from pit_scheduler.solver.methods.stockpiles.bound import guess_duals, pricing_of
from pit_scheduler.solver.model.common.errors import NoScheduleError
from pit_scheduler.solver.model.data.schedule import Effort, Method, Settings

QUICK = Settings(effort=Effort.QUICK)


def split(whole, keep):
    return replace(whole.part(keep), left_out=whole.part(~keep))


def any_pit(whole, seed):
    tips = np.random.default_rng(seed).random(whole.blocks) < 0.15
    return with_cones(whole.precedence, tips)


def in_waste(problem, ore):
    """The same, with no metal outside the `ore` blocks."""
    values = np.where(ore[:, None], problem.values, problem.values[:, :, :1] * [1, 3.5, 2])
    return replace(problem, values=values, streams=())


@pytest.fixture
def always(monkeypatch):
    monkeypatch.setattr(tuning, "LEFT_OUT_BLOCKS", 1)


@given(st.integers(0, 9999), st.sampled_from(RULES), st.booleans())
def test_whatever_is_left_out_the_lagrangian_is_no_less_than_the_whole_models(seed, rule, rising):
    problem = random_problem(seed, (5, 3, 3), rule=rule)
    whole = packed(replace(problem, discount=problem.discount[:: -1 if rising else 1].copy()))
    keep = any_pit(whole, seed)
    assume(keep.any() and not keep.all())
    duals = np.random.default_rng(seed).uniform(-3, 3, len(whole.lower))
    duals[~np.isfinite(whole.limits_at(duals))] = 0
    kept = pricing.Pricing(split(whole, keep))
    with mock.patch.object(pricing, "_BLOCKS_AT_ONCE", 7):
        parts = in_run(lambda run: kept.exact(duals, run)[0] + kept.of_left_out(duals, run)[0])
    assert parts >= in_run(lambda run: pricing.Pricing(whole).exact(duals, run))[0] - 1e-6


@given(st.integers(0, 9999), st.sampled_from(["minimum", "blend"]))
def test_a_poor_choice_of_ground_loosens_the_bounds_but_proves_nothing_false(seed, rule):
    problem = random_problem(seed, rule=rule)
    whole, best = packed(problem), optimum(problem, whole=False)
    keep = any_pit(whole, seed)
    assume(best is not None and keep.any() and not keep.all())
    found = in_run(lambda run: relax(split(whole, keep), run, 1e-6))
    assert not found.impossible and found.bound >= best - 1e-6
    cost, budget = 150.0 * np.arange(4), tuning.BUDGETS[Effort.NORMAL]
    lives = in_run(lambda run: Lives(split(whole, keep), cost, budget, run))
    in_all = in_run(lambda run: Lives(whole, cost, budget, run))
    most = max(it.objective - cost[life] for life, it in in_all.relaxations.items())
    assert lives.bound >= most - 1e-6


@pytest.mark.parametrize("minimum", [0, 900])
def test_the_search_gets_the_pit_and_what_a_minimum_calls_for(always, minimum):
    problem = random_problem(4, (12, 5, 3), rule="minimum")
    problem = in_waste(problem, problem.cells[:, 0] < 2)
    problem.resources[1].lower[:] = minimum + 1
    problem.resources[1].use[problem.cells[:, 0] > 4] *= 0.01  # such rock is no use as feed
    whole = packed(problem)
    kept = in_run(lambda run: without_priced_out(whole, guess_duals, pricing_of, run))
    assert kept.blocks < 0.6 * whole.blocks == 0.6 * (kept.blocks + kept.left_out.blocks)
    assert (problem.cells[kept.source, 0].max() >= 4) == bool(minimum)
    found = solving.solve(problem, Settings(), Listener())
    assert valued(problem, found.schedule) == pytest.approx(found.npv)
    relaxed = optimum(problem, whole=False)
    assert found.npv <= found.upper_bound <= relaxed + 0.002 * abs(relaxed)


def test_an_impossible_minimum_is_still_proven(always):
    problem = random_problem(1, (12, 3, 3), rule="minimum")
    problem = in_waste(problem, problem.cells[:, 0] < 2)
    problem.resources[0].upper[1] = 50
    with pytest.raises(NoScheduleError, match="relaxation proves"):
        solving.solve(problem, QUICK, Listener())


@pytest.mark.parametrize("method", [Method.PENALISED, Method.BEST_NPV])
def test_all_the_ground_is_searched_where_the_kept_part_has_no_schedule(monkeypatch, method):
    problem = random_problem(1, (6, 3, 3), rule="minimum")
    monkeypatch.setattr(
        solving, "without_priced_out", lambda whole, *_: split(whole, np.arange(whole.blocks) < 2)
    )
    found = solving.solve(problem, replace(QUICK, method=method), Listener())
    assert valued(problem, found.schedule) == pytest.approx(found.npv)
    assert (found.schedule.period >= 0).sum() > 20
