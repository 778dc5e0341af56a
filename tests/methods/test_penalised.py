import numpy as np
import pyomo.core as pyo
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from small_problems import (
    RULES,
    Listener,
    first_period,
    in_run,
    optimum,
    packed,
    random_problem,
    valued,
)

from pit_scheduler.solver.methods.bound.relaxation import relax
from pit_scheduler.solver.methods.core import tuning
from pit_scheduler.solver.methods.exact.pyomo_models import period_model, solve_model
from pit_scheduler.solver.methods.exact.remainder import Remainder
from pit_scheduler.solver.methods.reduction import schedule_of
from pit_scheduler.solver.methods.solve import solve
from pit_scheduler.solver.model.data.schedule import Effort, Method, Settings

PUBLISHED = Settings(Method.PENALISED, bound=False)


def literal(problem, by_streams=True, gap=0.0):
    """The best first period by the published model on all its blocks, and that model."""
    instance = packed(first_period(problem))
    streams = problem.streams if by_streams else ()
    remainder = Remainder(
        0.9,
        0.8,
        [stream.amount[instance.source] for stream in streams],
        [stream.rate[0] for stream in streams],
        [stream.stock.sum() for stream in streams],
        [0] * len(streams),
    )
    model = period_model(instance, remainder, np.zeros(instance.blocks))
    candidate, answer = in_run(lambda run: solve_model(model, instance, None, run, mip_rel_gap=gap))
    return instance, candidate, answer, model


@settings(max_examples=10)
@given(st.integers(0, 9999), st.booleans())
def test_the_penalised_objective_is_the_cash_and_a_constant(seed, by_streams):
    problem = random_problem(seed)
    instance, candidate, answer, model = literal(problem, by_streams)
    cash = (
        valued(first_period(problem), schedule_of(first_period(problem), instance, candidate))
        * 1.15
    )
    assert cash == pytest.approx(optimum(first_period(problem)) * 1.15)
    assert model.objective.sense == pyo.maximize
    if by_streams:
        in_the_ground = sum(stream.rate[0] * stream.stock.sum() for stream in problem.streams)
        assert answer.bound == pytest.approx(0.9 * cash - 0.8 * (in_the_ground - cash))


@settings(max_examples=10)
@given(st.integers(0, 9999), st.sampled_from(sorted(set(RULES) - {"sinking"})))
def test_a_period_is_valid_and_within_tolerance_of_the_literal_model(seed, rule):
    problem = first_period(random_problem(seed, (4, 4, 3), rule=rule))
    instance, best, _, _ = literal(problem)
    if best is not None:
        found = valued(problem, solve(problem, PUBLISHED, Listener()).schedule)
        assert found >= instance.npv(best) * (1 - tuning.CASH_TOLERANCE) - 1e-6


@pytest.mark.parametrize("seed", [0, 21])
def test_a_middling_period_is_within_half_a_per_cent(seed):
    problem = first_period(random_problem(seed, (8, 7, 4)))
    instance, best, _, _ = literal(problem, by_streams=False, gap=5e-4)
    assert tuning.SMALL_PERIOD < instance.blocks <= tuning.MIDDLING_PERIOD
    found = valued(problem, solve(problem, PUBLISHED, Listener()).schedule)
    assert found >= instance.npv(best) * 0.995


@pytest.mark.parametrize("rule", ["capacities", "minimum", "blend"])
def test_so_is_a_large_one_by_the_fast_path_alone(rule):
    problem = first_period(random_problem(3, (24, 20, 5), rule=rule))
    found = valued(problem, solve(problem, PUBLISHED, Listener()).schedule)
    assert found >= in_run(lambda run: relax(packed(problem), run, 1e-6)).bound * 0.995


def test_buried_ore_is_left_with_a_pointer_to_the_other_method():
    problem = random_problem(1, (5, 5, 4), periods=12, cover=3)
    problem.values[:, 75:] *= 10
    listener = Listener()
    assert solve(problem, PUBLISHED, listener).npv == 0
    assert "method for the best NPV" in listener.warnings[0]
    assert solve(problem, Settings(effort=Effort.QUICK), Listener()).npv > 0


def test_an_empty_period_does_not_end_the_loop():
    problem = random_problem(2)
    problem.resources[0].upper[:2] = 0
    assert set(solve(problem, PUBLISHED, Listener()).schedule.period) == {-1, 2}
