import itertools
from dataclasses import replace

import numpy as np
import pytest
from hypothesis import assume, given
from hypothesis import strategies as st
from small_problems import (
    RULES,
    arcs_of,
    graph_of,
    in_run,
    keeps_slopes,
    packed,
    random_problem,
    with_small_fleet,
)

from pit_scheduler.solver.methods.annealing.annealer import Annealer
from pit_scheduler.solver.methods.bound.relaxation import relax
from pit_scheduler.solver.methods.closure.knapsack import Knapsack, StopRule, richest_pit
from pit_scheduler.solver.methods.construct.knapsack_start import KnapsackStart
from pit_scheduler.solver.methods.construct.rounding import round_relaxation
from pit_scheduler.solver.methods.neighbourhoods.edges import cheap_moves
from pit_scheduler.solver.methods.neighbourhoods.repair import search_edge_blocks


@given(st.integers(0, 9999), st.sampled_from([0, 5000, 1e9]), st.sampled_from([0, 0.7, 40]))
def test_the_richest_pit_is_brute_forces_and_stopping_early_keeps_a_true_ceiling(seed, work, price):
    rng = np.random.default_rng(seed)
    graph = graph_of([[(n, 0) for n in range(b) if rng.random() < 0.2] for b in range(12)])
    objective, size = rng.integers(-5, 9, 12) * 1.0, rng.integers(0, 5, 12) * 1.0
    room = rng.integers(0, 40) / 2
    pits = np.array([*itertools.product([False, True], repeat=12)])
    for block, needed, _ in arcs_of(graph):
        pits = pits[pits[:, block] <= pits[:, needed]]
    fitting = pits[pits @ size <= room]
    knapsack, best = Knapsack(graph, objective, size, room), (fitting @ objective).max()

    found = in_run(lambda run: richest_pit(knapsack, StopRule(work), rng, run, price=price))
    assert (fitting == found.pit).all(axis=1).any()
    assert found.ceiling >= best - 1e-9
    assert work < 1e9 or objective[found.pit].sum() == best == pytest.approx(
        found.ceiling, abs=1e-5
    )

    rough = in_run(lambda run: richest_pit(knapsack, StopRule(work, 1, 2), rng, run, price=price))
    assert (pits == rough.pit).all(axis=1).any()
    assert rough.ceiling >= best - 1e-9
    assert size[rough.pit].sum() <= room + 2 + 1e-9


@given(st.integers(0, 9999), st.sampled_from(RULES))
def test_knapsack_starts_and_edges_keep_the_slopes_and_most_of_the_value(seed, rule):
    instance, rng = packed(random_problem(seed, (6, 4, 4), rule=rule)), np.random.default_rng(seed)
    assume(instance.blocks)
    relaxation = in_run(lambda run: relax(instance, run, 1e-4))
    knapsack_start = KnapsackStart(instance, relaxation, 1e4)
    anywhere = np.zeros(instance.blocks, np.int32), instance.nothing().period
    drawn = in_run(lambda run: knapsack_start.draw(anywhere, rng, run))
    again = in_run(
        lambda run: knapsack_start.redraw(drawn, anywhere, relaxation.duals * 0.9, rng, run)
    )
    sooner, later = cheap_moves(Annealer(instance, relaxation.duals, drawn), drawn, 5, seed)
    for period in (drawn.period, again.period, sooner, later):
        assert keeps_slopes(instance, period) and (period >= instance.earliest).all()
    # Where prices rise, a block gains by waiting, so a period's best pit says little of the whole.
    floor = 0 if rule == "prices" else 0.5 * relaxation.bound
    assert min(instance.npv(drawn), instance.npv(again)) > floor
    assert {*(drawn.period - sooner), *(later - drawn.period)} <= {0, 1}


def test_where_only_the_fleet_binds_a_knapsack_start_once_repaired_beats_the_rounded_relaxation():
    problem = with_small_fleet(random_problem(2, (12, 12, 6), periods=4, cover=1), 0.1)
    instance = packed(replace(problem, resources=problem.resources[:1]))
    rng = np.random.default_rng(0)
    relaxation = in_run(lambda run: relax(instance, run, 1e-6))
    knapsack_start, rounded = (
        KnapsackStart(instance, relaxation, 1e6),
        round_relaxation(instance, relaxation),
    )
    drawn = in_run(lambda run: knapsack_start.draw(relaxation.window(), rng, run))
    annealer = Annealer(instance, relaxation.duals, drawn)
    searched = in_run(lambda run: search_edge_blocks(annealer, drawn, 50, rng, run))
    assert knapsack_start.exact and instance.feasible(searched)
    assert relaxation.bound - instance.npv(searched) < 0.5 * (
        relaxation.bound - instance.npv(rounded)
    )


def test_a_knapsack_start_is_not_exact_where_the_mill_has_a_price():
    instance = packed(random_problem(2, (8, 8, 4)))
    assert not KnapsackStart(instance, in_run(lambda run: relax(instance, run, 1e-4)), 1e4).exact
