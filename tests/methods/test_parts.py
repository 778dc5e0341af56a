"""Each part of method 1 does what it is there for, and the search calls it."""

from dataclasses import replace
from functools import partial
from unittest import mock

import numpy as np
import pytest
from small_problems import Listener, in_run, packed, random_problem, valued, with_small_fleet

from pit_scheduler.solver.methods.annealing.annealer import Annealer, Cooling
from pit_scheduler.solver.methods.best_npv import method, workers
from pit_scheduler.solver.methods.bound.found import Found
from pit_scheduler.solver.methods.bound.relaxation import relax
from pit_scheduler.solver.methods.construct.knapsack_start import KnapsackStart
from pit_scheduler.solver.methods.construct.rounding import round_relaxation
from pit_scheduler.solver.methods.core import tuning
from pit_scheduler.solver.methods.neighbourhoods.repair import repair
from pit_scheduler.solver.methods.penalised.period_loop import dual_priced_loop
from pit_scheduler.solver.methods.solve import solve
from pit_scheduler.solver.model.common.errors import NoScheduleError
from pit_scheduler.solver.model.data.problem import FORBIDDEN
from pit_scheduler.solver.model.data.schedule import Effort, Method, Settings

QUICK = tuning.BUDGETS[Effort.QUICK]


def relaxed(problem):
    instance = packed(problem)
    relaxation = in_run(lambda run: relax(instance, run, 1e-5))
    rounded = round_relaxation(instance, relaxation)
    return instance, relaxation, rounded, Annealer(instance, relaxation.duals, rounded)


@pytest.fixture(scope="module")
def fleet_only():
    problem = with_small_fleet(random_problem(2, (12, 12, 6), periods=4, cover=1), 0.1)
    return replace(problem, resources=problem.resources[:1])


def test_the_priced_loop_beats_the_rounding(fleet_only):
    instance, relaxation, rounded, _ = relaxed(fleet_only)
    looped = in_run(lambda run: dual_priced_loop(instance, relaxation, 0, run))
    assert instance.feasible(looped) and instance.npv(looped) > 1.01 * instance.npv(rounded)


def test_redrawing_improves_the_rounding(fleet_only):
    instance, relaxation, rounded, _ = relaxed(fleet_only)
    rng, anywhere = np.random.default_rng(0), (instance.earliest, instance.nothing().period)
    start = KnapsackStart(instance, relaxation, 1e6)
    redrawn = in_run(lambda run: start.redraw(rounded, anywhere, relaxation.duals, rng, run))
    assert instance.npv(redrawn) > 1.002 * instance.npv(rounded)


def test_the_recipes_and_the_repair_give_a_good_schedule_within_a_blend():
    instance, relaxation, rounded, annealer = relaxed(random_problem(3, (10, 8, 4), rule="blend"))
    annealed, rng = rounded, np.random.default_rng(0)
    for _, _, temperature, weight, step in tuning.RECIPES:
        cooling = Cooling(temperature, 400, 0.01, weight, step)
        annealed = in_run(partial(annealer.anneal, annealed, cooling, 0))
    repaired = in_run(partial(repair, annealer, annealed, Cooling(0.15, 100), QUICK, rng))
    assert not instance.feasible(rounded) and instance.feasible(repaired)
    assert min(instance.npv(annealed), instance.npv(repaired)) > 0.95 * relaxation.bound


def test_quick_effort_keeps_a_tight_blend_at_a_few_blocks_a_period():
    problem = random_problem(5, (8, 6, 4), periods=30, rule="blend")
    fleet, mill, _, floor, ceiling = problem.resources
    mill.upper[:] = 450  # four blocks, whose grade must lie between 1.0 and 1.1
    ceiling = replace(ceiling, use=floor.use - 0.1 * mill.use)
    values = np.where([True, True, False], problem.values, FORBIDDEN)
    problem = replace(problem, values=values, resources=(fleet, mill, floor, ceiling), streams=())
    found = solve(problem, Settings(effort=Effort.QUICK), Listener())
    assert valued(problem, found.schedule) == pytest.approx(found.npv)
    assert found.npv > 0.8 * found.upper_bound > 0


def test_the_search_calls_every_part(fleet_only, monkeypatch):
    budget = replace(tuning.BUDGETS[Effort.NORMAL], gaps=(0, 0), cut_visits=0, visits=1e5, nodes=5)
    monkeypatch.setitem(tuning.BUDGETS, Effort.NORMAL, budget)
    monkeypatch.setattr(tuning, "CONE_START_GAP", -1)
    parts = [(workers, name) for name in ("dual_priced_loop", "recombine", "repair")]
    parts += [(KnapsackStart, "draw"), (KnapsackStart, "redraw"), (workers, "candidate_of")]
    spies = {}
    for owner, name in [*parts, (method.PublishedLoop, "advance")]:
        spies[name] = mock.create_autospec(getattr(owner, name), side_effect=getattr(owner, name))
        monkeypatch.setattr(owner, name, spies[name])
    solve(fleet_only, Settings(), Listener())
    assert [name for name, spy in spies.items() if not spy.called] == []


def test_quick_effort_turns_to_method_0_where_its_own_search_finds_no_plan(monkeypatch):
    problem = random_problem(7, (5, 4, 3), rule="minimum")
    monkeypatch.setattr(
        method, "search", lambda instance, relaxation, *_: Found.nothing(instance, relaxation)
    )
    monkeypatch.setitem(tuning.BUDGETS, Effort.NORMAL, QUICK)
    published = solve(problem, Settings(Method.PENALISED), Listener())
    assert solve(problem, Settings(effort=Effort.QUICK), Listener()).npv == published.npv > 0


def test_thorough_effort_never_ends_below_normal(monkeypatch):
    useless = replace(tuning.BUDGETS[Effort.QUICK], gaps=(), visits=1)
    monkeypatch.setitem(tuning.BUDGETS, Effort.THOROUGH, useless)
    monkeypatch.setitem(tuning.BUDGETS, Effort.NORMAL, tuning.BUDGETS[Effort.QUICK])
    problem = random_problem(7, (8, 6, 4))
    normal, thorough = (solve(problem, Settings(effort=it), Listener()) for it in list(Effort)[1:])
    assert thorough.npv >= normal.npv > 0.97 * normal.upper_bound


def test_a_time_limit_is_used_up_while_there_is_no_plan_and_is_named_first():
    problem = random_problem(1, (3, 2, 2), rule="minimum")
    problem.resources[1].lower[:], problem.resources[1].upper[:] = 10, 20  # no block is so light
    with pytest.raises(NoScheduleError, match=r"^The time limit of 0\.5 s ran out.* the mill"):
        solve(problem, Settings(effort=Effort.QUICK, time_limit=0.5), Listener())
