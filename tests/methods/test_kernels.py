"""The annealing's running accounts, held against accounts made afresh."""

from dataclasses import replace
from functools import partial

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from small_problems import RULES, arcs_of, in_run, keeps_slopes, packed, random_problem

from pit_scheduler.solver.methods.annealing.annealer import Annealer, Cooling, candidate_of
from pit_scheduler.solver.methods.annealing.exchanges import exchange
from pit_scheduler.solver.methods.best_npv.widening import WidthGrid
from pit_scheduler.solver.methods.bound.relaxation import relax
from pit_scheduler.solver.methods.construct.cones import cone_order
from pit_scheduler.solver.methods.construct.rounding import round_relaxation
from pit_scheduler.solver.methods.core.instance import Candidate
from pit_scheduler.solver.methods.neighbourhoods.pieces import cut_pieces
from pit_scheduler.solver.methods.neighbourhoods.recombination import recombine
from pit_scheduler.solver.methods.reduction import schedule_of
from pit_scheduler.solver.model.data.problem import WorkingWidth
from pit_scheduler.solver.model.rules.workable import workable

HOT = Cooling(3.0, 20, end=1.0)


def annealer_of(instance, **options):
    return Annealer(instance, np.zeros(len(instance.lower)), instance.nothing(), **options)


@given(st.integers(0, 9999), st.sampled_from(RULES))
def test_sweeps_keep_the_slopes_the_loads_and_the_holds(seed, rule):
    instance = packed(random_problem(seed, (5, 4, 4), rule=rule))
    annealer = annealer_of(instance)
    state = annealer.state(instance.nothing(), seed)
    in_run(lambda run: annealer.cool(state, HOT, run))
    period, never = state.period, instance.periods
    assert (period < never).any() and keeps_slopes(instance, period)
    assert np.allclose(state.rows["load"], instance.loads(candidate_of(state))[0], atol=1e-6)
    above, below = np.zeros((2, instance.blocks), int)
    for block, needed, lag in arcs_of(instance.precedence):
        above[block] += period[block] - 1 < period[needed] + lag
        below[needed] += period[block] < min(period[needed] + 1 + lag, never)
    assert (state.held_above == above).all() and (state.held_below == below).all()


@given(st.integers(0, 9999), st.sampled_from(RULES), st.sampled_from([0.1, 30.0]))
def test_exchanges_keep_the_slopes_the_loads_and_the_holds(seed, rule, temperature):
    instance = packed(random_problem(seed, (5, 4, 4), periods=7, rule=rule))
    annealer, states = annealer_of(instance), []
    real = annealer.state
    annealer.state = lambda *given: states.append(real(*given)) or states[-1]
    found = in_run(partial(exchange, annealer, instance.nothing(), temperature, 1e4, seed))
    state, afresh = states[0], real(candidate_of(states[0]))
    assert keeps_slopes(instance, state.period) and keeps_slopes(instance, found.period)
    assert instance.rank(found) > instance.rank(instance.nothing())
    assert np.allclose(state.rows["load"], afresh.rows["load"], atol=1e-6)
    assert (state.held_above == afresh.held_above).all()
    assert (state.held_below == afresh.held_below).all()


@given(st.integers(0, 9999), st.sampled_from(RULES), st.integers(1, 4), st.integers(1, 9))
def test_the_running_count_of_workable_blocks_is_the_definitions(seed, rule, along, across):
    problem = random_problem(seed, (7, 6, 4), periods=4, rule=rule)
    instance = packed(problem)
    room = WorkingWidth(
        problem.cells, np.random.default_rng(seed).uniform(1, 2, 168), (along, across)
    )
    grid, nothing = WidthGrid(instance, room), instance.nothing()
    grid.set_periods(nothing.period)
    annealer = annealer_of(instance, kind=grid.moves(20.0))
    candidate = in_run(lambda run: annealer.anneal(nothing, HOT, seed, run))
    assert (candidate.period < instance.periods).mean() > 0.2
    schedule = schedule_of(problem, instance, candidate)
    mined, cramped = grid.weights()
    assert keeps_slopes(instance, candidate.period)
    assert mined * room.tonnes[workable(room, schedule)].sum() == pytest.approx(
        (mined - cramped) * room.tonnes[schedule.period >= 0].sum(), rel=1e-5
    )


@settings(max_examples=20)
@given(st.integers(0, 9999), st.sampled_from(["capacities", "sinking"]))
def test_pieces_express_every_draft_and_only_valid_slopes(seed, rule):
    instance = packed(random_problem(seed, (5, 4, 4), rule=rule))
    annealer = annealer_of(instance)
    periods = in_run(
        lambda run: [annealer.anneal(instance.nothing(), HOT, at, run).period for at in range(3)]
    )
    pieces = cut_pieces(instance, np.array(periods))
    assert pieces.total > 1
    for period in periods:
        taken = np.zeros(pieces.total, bool)
        taken[pieces.piece] = period[pieces.block] <= pieces.period
        assert (pieces.periods(taken) == period).all()
    taken = np.random.default_rng(seed).random(pieces.total) < 0.2
    while not taken[needed := pieces.arcs[taken[pieces.arcs[:, 0]], 1]].all():
        taken[needed] = True
    assert keeps_slopes(instance, pieces.periods(taken))


def test_an_instance_has_the_one_layout_that_the_kernels_are_compiled_for():
    instance = packed(random_problem(0))
    turned = replace(instance, use=instance.use[:, [2, 0, 1]], value=instance.value[:, :, ::-1])
    assert all(array.flags.c_contiguous for array in turned.coefficients)


def test_recombination_takes_each_candidates_better_half():
    instance = packed(random_problem(1, (12, 1, 1), periods=2, rule="none"))
    left = np.arange(instance.blocks) < instance.blocks // 2
    going = instance.value[0].argmax(axis=1)
    candidates = [Candidate(side.astype(np.int32), going) for side in (left, ~left)]
    recombined = in_run(lambda run: recombine(instance, candidates, [], np.zeros(1), 10, run))
    assert instance.blocks > 2 and not recombined.period.any()


@given(st.integers(0, 9999), st.sampled_from(["capacities", "sinking", "forbidden"]), st.booleans())
def test_rounding_keeps_the_slopes_and_the_capacities(seed, rule, by_cones):
    instance = packed(random_problem(seed, (8, 7, 4), rule=rule, cover=1))
    if instance.blocks:
        relaxation = in_run(lambda run: relax(instance, run, 1e-4))
        candidate = round_relaxation(
            instance, relaxation, np.random.default_rng(seed) if by_cones else None
        )
        assert instance.feasible(candidate) and keeps_slopes(instance, candidate.period)
        assert instance.npv(candidate) > 0.5 * relaxation.bound


def test_the_richest_cone_is_dug_first_and_alone():
    instance = packed(random_problem(0, (9, 1, 3), rule="minimum", cover=3))
    instance.value[:, 18 + 2], instance.value[:, 18 + 7] = 5_000, 50_000
    duals, stage = np.zeros(len(instance.lower)), np.zeros(27, int)
    turn = cone_order(instance, duals, stage, np.random.default_rng(0))
    assert np.flatnonzero(turn == 0).tolist() == [5, 6, 7, 8, 15, 16, 17, 25]
    assert np.flatnonzero(turn == 1).tolist() == [0, 1, 2, 3, 4, 10, 11, 12, 20]
