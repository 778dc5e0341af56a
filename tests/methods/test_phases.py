"""Scheduling in phases, against a check and an optimum that are written out here."""

import itertools
from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy import ndimage
from small_problems import Listener, random_problem, valued

from pit_scheduler.solver.methods.solve import solve
from pit_scheduler.solver.model.common.errors import InputError, NoScheduleError
from pit_scheduler.solver.model.data.problem import Phases
from pit_scheduler.solver.model.data.schedule import NEVER, Effort, Method, Schedule, Settings

QUICK = Settings(effort=Effort.QUICK)
PHASE_RULES = [{}, {"max_benches": 1}, {"max_active": 1}, {"min_lead": 1}, {"max_lead": 0}]


def phased(problem, **rules):
    """Unless there is a `count`, in phases whose wall leans west by a block a bench."""
    i, _, k = problem.cells.T
    given = None if "count" in rules else np.where(i - k < max(i.max() // 2 - 1, 1), 10, 30)
    return replace(
        problem, phases=Phases(problem.cells, problem.resources[0].use[:, 0], given=given, **rules)
    )


def keeps_phase_rules(problem, period, phase):
    rules, level = problem.phases, problem.cells[:, 2]
    period = np.where(period == NEVER, 99, period)
    numbers = sorted(set(phase) - {0})
    for block in np.flatnonzero(period < 99):
        if not phase[block]:
            return False
        at, z = numbers.index(phase[block]), level[block]
        first = (phase == phase[block]) & (level > z)
        if rules.min_lead is not None and at:
            first |= (phase == numbers[at - 1]) & (level >= z - rules.min_lead)
        if rules.max_lead is not None and at + 1 < len(numbers):
            first |= (phase == numbers[at + 1]) & (level > z + rules.max_lead)
        now = period == period[block]
        if (
            (period[first] > period[block]).any()
            or len(set(level[now & (phase == phase[block])])) > (rules.max_benches or 99)
            or len(set(phase[now])) > (rules.max_active or 99)
        ):
            return False
    return True


def solved(problem, settings=QUICK):
    solution = solve(problem, settings, Listener())
    assert valued(problem, solution.schedule) == pytest.approx(solution.npv)
    assert keeps_phase_rules(problem, solution.schedule.period, solution.schedule.phase)
    assert solution.npv <= solution.bound_in_phases <= solution.upper_bound
    return solution


@pytest.mark.parametrize("rules", PHASE_RULES)
def test_method_2_is_brute_force(rules):
    problem = random_problem(4, (3, 1, 2), periods=3)
    fleet = replace(problem.resources[0], upper=np.full(3, 330.0))
    problem = phased(replace(problem, resources=(fleet,)), **rules)
    going, best = problem.values[0].argmax(axis=1), 0.0
    for period in map(np.array, itertools.product(range(-1, 3), repeat=6)):
        if keeps_phase_rules(problem, period, problem.phases.given):
            try:
                best = max(best, valued(problem, Schedule(period, going)))
            except AssertionError:
                continue
    proven = solved(problem, replace(QUICK, method=Method.EXACT))
    assert best > 0 and proven.npv == pytest.approx(best) == proven.upper_bound


@pytest.mark.parametrize("rules", PHASE_RULES)
@settings(max_examples=3)
@given(
    seed=st.integers(0, 9999), rule=st.sampled_from(["capacities", "sinking", "prices", "blend"])
)
def test_each_rule_agrees_with_method_2(rules, seed, rule):
    problem = phased(random_problem(seed, (5, 1, 3), periods=4, rule=rule), **rules)
    found, proven = solved(problem), solved(problem, replace(QUICK, method=Method.EXACT))
    assert (
        0.99 * proven.npv - 1e-6 <= found.npv <= proven.npv + 1e-6 <= found.bound_in_phases + 2e-6
    )


def test_a_bench_that_spans_periods_is_taken_in_connected_cuts():
    problem = phased(random_problem(1, (16, 14, 3), periods=8), width=(3, 3))
    solution = solved(problem)
    period, phase = solution.schedule.period, solution.schedule.phase
    cuts = {
        *zip(period[period >= 0], phase[period >= 0], problem.cells[period >= 0, 2], strict=True)
    }
    assert len(cuts) > 9 and solution.npv > 0.7 * solution.bound_in_phases
    for when, number, level in cuts:
        panel, out = (
            (phase == number) & (problem.cells[:, 2] == level),
            (period >= 0) & (period <= when),
        )
        for part in (panel & out, panel & ~out):
            cells = np.zeros((16, 14), bool)
            cells[tuple(problem.cells[part, :2].T)] = True
            assert ndimage.label(cells)[1] == part.any()


def ore_body(seed=0):
    """Rich in the west and poor in the east, so that the order of the phases matters."""
    problem = random_problem(seed, (24, 14, 5), periods=6)
    gain = problem.values - problem.values[:, :, :1]
    tilt = np.linspace(2.0, 0.4, 24)[problem.cells[:, 0], None]
    return replace(
        problem, values=problem.values[:, :, :1] + np.where(gain > 0, gain * tilt, gain), streams=()
    )


def test_designed_phases_are_nested_wide_bodies_that_beat_one_phase():
    problem = phased(ore_body(), count=3, width=(4, 4), max_benches=3)
    solution, one = (
        solved(problem),
        solved(phased(ore_body(), count=1, width=(4, 4), max_benches=3)),
    )
    phase = solution.schedule.phase
    assert set(phase) - {0} == {1, 2, 3} and solution.npv > 1.02 * one.npv
    valued(replace(problem, resources=()), Schedule(phase - 1, np.zeros_like(phase)))  # the slopes
    wide = 0
    for number in (1, 2, 3):
        body = np.zeros((24, 14, 5), bool)
        body[tuple(problem.cells[phase == number].T)] = True
        assert ndimage.label(body, np.ones((3, 3, 3)))[1] == 1
        wide += ndimage.binary_opening(body, np.ones((4, 4, 1))).sum()
    assert wide > 0.95 * (phase > 0).sum()
    alone = solve(problem, replace(QUICK, threads=1), Listener()).schedule
    assert (alone.period == solution.schedule.period).all() and (alone.phase == phase).all()


def test_the_free_bound_holds_for_a_plan_without_phases():
    free = random_problem(2, (5, 2, 3))
    designed = solved(phased(free, count=2))
    assert designed.upper_bound >= solve(free, Settings(), Listener()).npv > 0 < designed.npv


def test_a_minimum_that_the_benches_cannot_reach_names_the_phase_rule():
    problem = random_problem(1, (4, 2, 3), rule="minimum", cover=1)
    problem.values[:, :8, 1] = -np.inf
    problem.resources[0].upper[:] = 2000
    with pytest.raises(
        NoScheduleError, match=r"the mill in period 1.* proves .*phases\.max_benches = 1"
    ):
        solve(phased(problem, max_benches=1), QUICK, Listener())


def test_a_block_out_of_reach_keeps_its_bench_unfinished():
    problem = phased(random_problem(0, (5, 1, 4), periods=1))
    for resource in problem.resources:
        resource.upper[:] = 1e6
    graph = problem.precedence
    graph.lag[graph.start[5]] = 1  # the first block of the second bench needs a period more
    period = solved(problem).schedule.period
    assert period[5] == NEVER and (period[:5] == 0).any()


def test_method_0_refuses_phases():
    with pytest.raises(InputError, match=r"\[phases\]"):
        solve(phased(random_problem(1)), Settings(Method.PENALISED), Listener())
