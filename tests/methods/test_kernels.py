"""The annealing's running accounts, held against accounts made afresh."""

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from small_problems import RULES, arcs_of, in_run, keeps_slopes, packed, random_problem

from pit_scheduler.solver.methods.annealing import Annealer, Heat, draft_of
from pit_scheduler.solver.methods.cones import cone_order
from pit_scheduler.solver.methods.fusion import fuse
from pit_scheduler.solver.methods.instance import Draft, unpack
from pit_scheduler.solver.methods.pieces import cut_pieces
from pit_scheduler.solver.methods.relaxation import relax
from pit_scheduler.solver.methods.rounding import round_relaxation
from pit_scheduler.solver.methods.widening import Benches
from pit_scheduler.solver.model.data.problem import WorkingWidth
from pit_scheduler.solver.model.rules.workable import workable

HOT = Heat(3.0, 20, end=1.0)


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
    assert np.allclose(state.rows["load"], instance.loads(draft_of(state))[0], atol=1e-6)
    above, below = np.zeros((2, instance.blocks), int)
    for block, needed, lag in arcs_of(instance.precedence):
        above[block] += period[block] - 1 < period[needed] + lag
        below[needed] += period[block] < min(period[needed] + 1 + lag, never)
    assert (state.held_above == above).all() and (state.held_below == below).all()


@given(st.integers(0, 9999), st.sampled_from(RULES), st.integers(1, 4), st.integers(1, 9))
def test_the_running_count_of_room_is_the_definitions(seed, rule, along, across):
    problem = random_problem(seed, (7, 6, 4), periods=4, rule=rule)
    instance = packed(problem)
    room = WorkingWidth(
        problem.cells, np.random.default_rng(seed).uniform(1, 2, 168), (along, across)
    )
    benches = Benches(instance, room)
    benches.lay_out(instance.nothing().period)
    benches.reward = 20.0
    draft = in_run(
        lambda run: annealer_of(instance, kind=benches).anneal(instance.nothing(), HOT, seed, run)
    )
    schedule = unpack(problem, instance, draft)
    mined, cramped = benches.weights()
    assert keeps_slopes(instance, draft.period)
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
    for period in periods:
        taken = np.zeros(pieces.total, bool)
        taken[pieces.piece] = period[pieces.block] <= pieces.period
        assert (pieces.periods(taken) == period).all()
    taken = np.random.default_rng(seed).random(pieces.total) < 0.2
    while not taken[needed := pieces.arcs[taken[pieces.arcs[:, 0]], 1]].all():
        taken[needed] = True
    assert keeps_slopes(instance, pieces.periods(taken))


def test_fusion_takes_each_drafts_better_half():
    instance = packed(random_problem(1, (12, 1, 1), periods=2, rule="none"))
    left = np.arange(instance.blocks) < instance.blocks // 2
    going = instance.value[0].argmax(axis=1)
    drafts = [Draft(side.astype(np.int32), going) for side in (left, ~left)]
    fused = in_run(lambda run: fuse(instance, drafts, [], np.zeros(1), 10, run))
    assert instance.blocks > 2 and not fused.period.any()


@given(st.integers(0, 9999), st.sampled_from(["capacities", "sinking", "forbidden"]), st.booleans())
def test_rounding_keeps_the_slopes_and_the_capacities(seed, rule, by_cones):
    instance = packed(random_problem(seed, (6, 5, 4), rule=rule, cover=1))
    if instance.blocks:
        relaxation = in_run(lambda run: relax(instance, run, 1e-4))
        draft = round_relaxation(
            instance, relaxation, np.random.default_rng(seed) if by_cones else None
        )
        assert instance.valid(draft) and keeps_slopes(instance, draft.period)


def test_the_richest_cone_is_dug_first_and_alone():
    instance = packed(random_problem(0, (9, 1, 3), rule="minimum", cover=3))
    instance.value[:, 18 + 2], instance.value[:, 18 + 7] = 5_000, 50_000
    prices, stage = np.zeros(len(instance.lower)), np.zeros(27, int)
    turn = cone_order(instance, prices, stage, np.random.default_rng(0))
    assert np.flatnonzero(turn == 0).tolist() == [5, 6, 7, 8, 15, 16, 17, 25]
    assert np.flatnonzero(turn == 1).tolist() == [0, 1, 2, 3, 4, 10, 11, 12, 20]
