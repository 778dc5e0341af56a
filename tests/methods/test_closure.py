import itertools

import numpy as np
from hypothesis import given
from hypothesis import strategies as st
from small_problems import Listener, arcs_of, graph_of, optimum, random_problem

from pit_scheduler.solver.methods.closure.maximum_closure import Closure
from pit_scheduler.solver.methods.closure.pit import nested_pits, ultimate_pit
from pit_scheduler.solver.methods.core.graph import hold_back
from pit_scheduler.solver.model.data.problem import Problem


@st.composite
def graphs(draw, most, lags=0):
    needed = [
        draw(st.sets(st.integers(0, block - 1), max_size=3)) if block else set()
        for block in range(draw(st.integers(1, most)))
    ]
    return graph_of([[(other, draw(st.integers(0, lags))) for other in own] for own in needed])


def smallest_best(graph, weights):
    """By trying every period for every block."""
    periods, blocks = weights.shape
    arcs = arcs_of(graph)
    closures = [
        np.arange(periods)[:, None] >= when
        for when in itertools.product(range(periods + 1), repeat=blocks)
        if all(when[block] >= min(when[needed] + lag, periods) for block, needed, lag in arcs)
    ]
    return max(closures, key=lambda out: (weights[out].sum(), -out.sum()))


@given(graphs(10), st.integers(0, 999))
def test_the_pit_is_the_smallest_best_closure(graph, seed):
    values = np.random.default_rng(seed).integers(-3, 4, len(graph.start) - 1).astype(float)
    assert (ultimate_pit(values, graph, Listener()) == smallest_best(graph, values[None])[0]).all()


@given(graphs(5, lags=1), st.integers(0, 999))
def test_each_warm_start_over_periods_equals_brute_force(graph, seed):
    rng, blocks = np.random.default_rng(seed), len(graph.start) - 1
    closure = Closure(graph, 3)
    free = np.arange(3)[:, None] >= hold_back(graph, np.zeros(blocks), 3)
    for _ in range(3):
        weights = rng.integers(-4, 5, (3, blocks)).astype(float)
        assert (closure.solve(weights, free, lambda: False) == smallest_best(graph, weights)).all()


def test_a_larger_pit_equals_the_linear_program():
    problem = random_problem(1, (9, 8, 6))
    values = problem.values[0].max(axis=1) - 350
    alone = Problem(values[None, :, None], np.zeros(1, int), np.ones(1), problem.precedence)
    pit = ultimate_pit(values, problem.precedence, Listener())
    assert 0 < pit.sum() < len(pit)
    assert np.isclose(values[pit].sum(), optimum(alone, whole=False))


def test_a_barred_block_keeps_what_lies_under_it_in_the_ground():
    graph = graph_of([[], [], [(0, 0)], [(1, 0)]])
    pit = ultimate_pit(np.array([-np.inf, -1, 9, 2]), graph, Listener())
    assert pit.tolist() == [False, True, False, True]


def test_pits_nest_even_where_the_values_do_not():
    graph = graph_of([[], [], [(0, 0)]])
    values = [np.array([-1.0, -1, 3]), np.array([-1.0, 5, 2]), np.array([-1.0, 5, 1])]
    pits = nested_pits(values, graph, Listener())
    assert [pit.tolist() for pit in pits] == [[1, 0, 1], [1, 0, 1], [0, 0, 0]]
