import ast
import time
from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from small_problems import RULES, Listener, optimum, packed, random_problem, valued

from pit_scheduler.solver.methods.core.run import supervise
from pit_scheduler.solver.methods.exact import pyomo_models, whole_model
from pit_scheduler.solver.methods.solve import solve
from pit_scheduler.solver.model.common.errors import CancelledError, InputError, NoScheduleError
from pit_scheduler.solver.model.data.problem import Total, WorkingWidth
from pit_scheduler.solver.model.data.schedule import Effort, Method, Settings
from pit_scheduler.solver.model.rules.workable import workable

QUICK = Settings(effort=Effort.QUICK)
EXACT = replace(QUICK, method=Method.EXACT)


def solved(problem, settings=QUICK):
    solution = solve(problem, settings, Listener())
    assert valued(problem, solution.schedule) == pytest.approx(solution.npv)
    return solution


@pytest.mark.parametrize("rule", RULES)
@settings(max_examples=3)
@given(seed=st.integers(0, 9999))
def test_the_methods_are_valid_and_in_order_under_the_bound(rule, seed):
    problem = random_problem(seed, (4, 1, 3), rule=rule)
    best = optimum(problem)
    if best is None:
        for method in Method:
            with pytest.raises(NoScheduleError):
                solve(problem, replace(QUICK, method=method), Listener())
        return
    proven, found = solved(problem, EXACT), solved(problem, Settings())
    assert proven.npv == pytest.approx(best) and proven.upper_bound == pytest.approx(best)
    assert 0.99 * best - 1e-6 <= found.npv <= best + 1e-6 <= found.upper_bound + 2e-6
    try:
        published = solved(problem, Settings(Method.PENALISED))
    except NoScheduleError:  # it cannot look ahead to a later period's minimum
        assert rule == "minimum"
    else:
        assert published.npv <= found.npv + 1e-6 and published.upper_bound >= best - 1e-6


@pytest.mark.parametrize("rule", RULES)
def test_a_larger_deposit_ends_near_its_bound(rule):
    solution = solved(random_problem(7, (16, 14, 6), periods=5, rule=rule), Settings())
    assert 0 <= solution.gap < 1.5


def test_the_seed_and_not_the_threads_decides_the_schedule():
    problem = random_problem(7, (16, 14, 6), periods=5)
    # At quick effort, since longer searches may well meet at the same best schedule.
    one, two, other = (
        solved(problem, replace(QUICK, seed=seed, threads=threads)).schedule
        for seed, threads in ((5, 1), (5, 2), (-6, 2))
    )
    assert (one.period == two.period).all() and (one.destination == two.destination).all()
    assert (one.period != other.period).any()


def test_no_method_sums_by_blas_whose_last_digits_depend_on_the_cores():
    files = sorted(Path(whole_model.__file__).parents[1].rglob("*.py"))
    products = [
        file.name
        for file in files
        for node in ast.walk(ast.parse(file.read_text(encoding="utf-8")))
        if isinstance(node, ast.MatMult) or getattr(node, "attr", "") in ("dot", "matmul")
    ]
    assert {"solve.py", "moves.py"} <= {file.name for file in files} and not products


@pytest.mark.parametrize("method", Method)
def test_a_time_limit_gives_a_valid_schedule_a_valid_bound_and_a_warning(method):
    problem, listener = random_problem(1, (8, 6, 4)), Listener()
    solution = solve(problem, Settings(method, time_limit=1e-6), listener)
    assert valued(problem, solution.schedule) == pytest.approx(solution.npv)
    assert solution.npv > 0
    assert solution.upper_bound >= optimum(problem, whole=False) - 1e-6
    assert "time limit" in listener.warnings[-1]


def test_a_model_that_was_slow_to_write_is_not_handed_over_too_late(monkeypatch):
    monkeypatch.setattr(pyomo_models, "conventional_model", lambda *_: time.sleep(0.3) or "model")
    monkeypatch.setattr(pyomo_models, "solve_model", lambda *_, **__: pytest.fail("handed over"))
    instance = packed(random_problem(1))
    start = instance.nothing()

    def search(run):
        return whole_model.solve_exactly(instance, start, run), run.hurried

    assert supervise(search, Listener(), 0.8) == ((start, np.inf), True)


def test_progress_rises_and_cancel_stops_the_search():
    listener = Listener(cancel_after=0.3)
    with pytest.raises(CancelledError):
        solve(random_problem(1, (20, 20, 8), periods=6), Settings(effort=Effort.THOROUGH), listener)
    assert listener.fractions == sorted(listener.fractions) and listener.fractions[-1] < 1


@pytest.mark.parametrize("method", Method)
def test_an_impossible_minimum_is_named_and_proven(method):
    problem = random_problem(1, rule="minimum")
    problem.resources[0].upper[1] = 50
    with pytest.raises(NoScheduleError, match=r"the mill .* period 2: .* reaches 50 t .* proves"):
        solve(problem, replace(QUICK, method=method), Listener())


def test_a_rule_that_only_whole_blocks_break_is_not_called_proven_by_the_relaxation():
    problem = random_problem(1, (3, 2, 2), rule="minimum")
    problem.resources[1].lower[:], problem.resources[1].upper[:] = 10, 20
    with pytest.raises(NoScheduleError, match="does not prove"):
        solve(problem, QUICK, Listener())
    with pytest.raises(NoScheduleError, match="It is proven"):
        solve(problem, EXACT, Listener())


def test_a_minimum_takes_ore_from_outside_the_ultimate_pit():
    problem = random_problem(1, rule="minimum", cover=3)  # nothing pays
    solution = solved(problem)
    assert solution.npv < 0 and set(solution.schedule.period) == {-1, 0, 1, 2}


def test_nothing_pays():
    solution = solved(random_problem(1, cover=3))
    assert (solution.npv, solution.upper_bound, solution.gap) == (0, 0, 0)


def test_totals_over_periods_hold_even_where_they_share_a_resource():
    problem = random_problem(3, (3, 2, 3))
    free = replace(problem.resources[1], upper=np.full(3, np.inf))
    totals = (
        Total("early feed", np.array([3, 3, -1]), -np.inf, 150),
        Total("late feed", np.array([-1, 3, 3]), 250, 330),
    )
    problem = replace(problem, resources=(*problem.resources, free), totals=totals)
    assert solved(problem, EXACT).npv == pytest.approx(optimum(problem))
    assert solved(problem, Settings()).npv > 0.99 * optimum(problem)
    with pytest.raises(InputError, match="early feed"):
        solve(problem, Settings(Method.PENALISED), Listener())


def test_the_exact_method_refuses_a_large_model(monkeypatch):
    monkeypatch.setattr(whole_model, "MOST_ROWS", 100)
    with pytest.raises(InputError, match="for small models"):
        solve(random_problem(1), EXACT, Listener())


def test_a_width_makes_the_plan_workable_for_a_little_npv():
    plain = random_problem(2, (20, 18, 5), periods=4)
    wide = replace(plain, width=WorkingWidth(plain.cells, plain.resources[0].use[:, 0], (3, 3)))
    before, after = solved(plain), solved(wide)
    shares = [
        workable(wide.width, it.schedule).sum() / (it.schedule.period >= 0).sum()
        for it in (before, after)
    ]
    assert shares[0] < 0.7 and shares[1] > 0.89
    assert after.npv > 0.85 * before.npv
