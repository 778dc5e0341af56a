"""The whole-block ceiling, held against the optimum that SciPy finds."""

from dataclasses import replace
from unittest import mock

import numpy as np
import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st
from small_problems import (
    RULES,
    Listener,
    in_run,
    keeps_slopes,
    optimum,
    packed,
    random_problem,
    valued,
    with_small_fleet,
)

from pit_scheduler.solver.methods.best_npv import search
from pit_scheduler.solver.methods.bound.ceiling import PeriodPits
from pit_scheduler.solver.methods.bound.early_starts import with_early_starts
from pit_scheduler.solver.methods.bound.relaxation import relax
from pit_scheduler.solver.methods.construct.rounding import last_early_start, round_relaxation
from pit_scheduler.solver.methods.core import tuning
from pit_scheduler.solver.methods.solve import solve
from pit_scheduler.solver.model.data.schedule import Effort, Settings


def anywhere(instance):
    return instance.earliest, instance.nothing().period


def relaxed(problem):
    instance = in_run(lambda run: with_early_starts(packed(problem), run))
    assume(instance.blocks)
    return instance, in_run(lambda run: relax(instance, run, 1e-6))


@settings(max_examples=40)
@given(st.integers(0, 9999), st.sampled_from(RULES[:-1]), st.sampled_from([0, 1e9]), st.booleans())
def test_no_schedule_is_above_it_at_any_duals_or_work(seed, rule, work, other_duals):
    problem = with_small_fleet(random_problem(seed, (5, 1, 3), rule=rule), 0.25)
    fleet, rng = problem.resources[0], np.random.default_rng(seed)
    drilling = replace(fleet, use=fleet.use * rng.uniform(0.3, 1.7, (problem.blocks, 1)))
    problem = replace(problem, resources=(*problem.resources, drilling))
    instance, relaxation = relaxed(problem)
    if other_duals:
        duals = rng.uniform(-1, 3, len(instance.lower))
        relaxation = replace(relaxation, duals=duals * np.isfinite(instance.limits_at(duals)))
    pits, best = PeriodPits(instance, relaxation, work), optimum(problem)
    assume(pits and best is not None)
    ceiling = in_run(lambda run: pits.ceiling(instance.nothing(), run))
    assert ceiling.bound >= best - 1e-6
    nested = in_run(
        lambda run: pits.nested(ceiling.pits, anywhere(instance), rng.permutation(3), run)
    )
    assert keeps_slopes(instance, nested.period) and (nested.period >= instance.earliest).all()


@pytest.fixture(scope="module")
def buried():
    problem = with_small_fleet(random_problem(2, (12, 12, 6), periods=4, cover=2), 0.1)
    return replace(problem, resources=problem.resources[:1])


def test_its_pits_are_a_far_better_start_than_the_rounded_relaxation(buried):
    instance = packed(buried)
    relaxation = in_run(lambda run: relax(instance, run, 1e-6))
    pits, rounded = PeriodPits(instance, relaxation, 1e9), round_relaxation(instance, relaxation)
    ceiling = in_run(lambda run: pits.ceiling(rounded, run))
    nested = in_run(
        lambda run: pits.nested(ceiling.pits, anywhere(instance), np.arange(4)[::-1], run)
    )
    beyond = np.cumsum((instance.loads(nested)[0] - instance.upper)[:4] / instance.unit[:4])
    assert beyond.max() < 2
    assert instance.npv(nested) > (instance.npv(rounded) + ceiling.bound) / 2


def test_cones_that_ignore_the_rings_of_early_starts_are_another_start_within_the_rules(buried):
    instance = in_run(lambda run: with_early_starts(packed(buried), run))
    relaxation = in_run(lambda run: relax(instance, run, 1e-6))
    latest = last_early_start(instance, relaxation)
    assert latest > 0
    rings, cones = (
        round_relaxation(instance, relaxation, np.random.default_rng(0), opening)
        for opening in (0, latest)
    )
    assert instance.feasible(cones) and keeps_slopes(instance, cones.period)
    assert (cones.period >= instance.earliest).all()
    assert (cones.period != rings.period).any()


def test_it_is_the_bound_reported_where_it_is_tighter(buried, monkeypatch):
    monkeypatch.setattr(tuning, "MOST_CUTS", 0)
    held = in_run(lambda run: with_early_starts(packed(buried), run))
    relaxation, found = (
        in_run(lambda run: relax(held, run, 1e-6)),
        solve(buried, Settings(), Listener()),
    )
    assert 0 <= found.upper_bound - found.npv < 0.6 * (relaxation.bound - found.npv)


def test_a_capacity_that_the_dump_relieves_gives_none():
    problem = random_problem(2, (6, 6, 3))
    instance = packed(replace(problem, resources=problem.resources[1:]))
    relaxation = in_run(lambda run: relax(instance, run, 1e-6))
    assert relaxation.duals.any() and not PeriodPits(instance, relaxation, 1e9)


@pytest.mark.parametrize("coarse", [False, True])
def test_a_large_buried_pit_starts_from_them_and_draws_them_again(buried, monkeypatch, coarse):
    plain = solve(buried, Settings(effort=Effort.QUICK), Listener())
    for name, value in {"CUT_GAP_BLOCKS": 1, "BURIED_GAP": 0, "LOOSE_GAP": 1e-4}.items():
        monkeypatch.setattr(tuning, name, value)
    monkeypatch.setattr(tuning, "COARSE_FROM_BLOCKS", 300 if coarse else 10**6)
    drawing = mock.Mock(side_effect=search.nested_starts)
    monkeypatch.setattr(search, "nested_starts", drawing)
    found = solve(buried, Settings(), Listener())
    assert drawing.call_count == 1 + tuning.REDRAWS
    assert valued(buried, found.schedule) == pytest.approx(found.npv)
    assert 0.995 * plain.npv <= found.npv <= found.upper_bound < plain.upper_bound
