"""Stockpiles that mix, and the life, against accounts that are kept here block by block."""

import itertools
from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from small_problems import Listener, arcs_of, in_run, optimum, packed, random_problem, valued

from pit_scheduler.solver.methods.bound.relaxation import relax
from pit_scheduler.solver.methods.solve import solve
from pit_scheduler.solver.model.common.errors import InputError, NoScheduleError
from pit_scheduler.solver.model.data.problem import OpeningStock, Phases, Stockpile
from pit_scheduler.solver.model.data.schedule import NEVER, Effort, Method, Settings

QUICK = Settings(effort=Effort.QUICK)
MILL = 1


def with_piles(problem, count=1, capacity=np.inf, reclaim=np.inf, opening=None):
    def widened(array):
        return np.concatenate([array, *[array[..., :1]] * count], axis=-1)

    tonnes, each = problem.resources[0].use[:, 0], np.ones(problem.periods)
    piles = [
        Stockpile(f"pile {at}", 3 + at, MILL, tonnes, 0.2, capacity * each, reclaim * each, opening)
        for at in range(count)
    ]
    resources = tuple(replace(it, use=widened(it.use)) for it in problem.resources)
    return replace(
        problem,
        values=widened(problem.values),
        resources=resources,
        stockpiles=tuple(piles),
        streams=(),
    )


def mixed(problem, period, destination, take):
    """The NPV, or None if a rule is broken. `take(pile, period, held)` is what is reclaimed."""
    for block, needed, lag in arcs_of(problem.precedence):
        if period[block] != NEVER and not NEVER != period[needed] <= period[block] - lag:
            return None
    use = np.array([it.use for it in problem.resources])
    left, npv = (
        [dict[object, float]({"opening": 1.0} if it.opening else {}) for it in problem.stockpiles],
        0.0,
    )
    for now, discount in enumerate(problem.discount):
        value, mined = problem.values[problem.price_set[now]], np.flatnonzero(period == now)
        cash, load = (
            value[mined, destination[mined]].sum(),
            use[:, mined, destination[mined]].sum(axis=1),
        )
        for at, (pile, held) in enumerate(zip(problem.stockpiles, left, strict=True)):
            weight = {b: pile.opening.tonnes if b == "opening" else pile.tonnes[b] for b in held}
            stock = sum(held[b] * weight[b] for b in held)
            out = take(at, now, stock)
            if out > min(stock, pile.reclaim[now]) + 1e-6:
                return None
            for b in held if out else ():
                share, held[b] = held[b] * out / stock, held[b] * (1 - out / stock)
                if b == "opening":
                    cash, load = (
                        cash + share * pile.opening.value[now],
                        load + share * pile.opening.use_fed,
                    )
                else:
                    cash += share * (value[b, MILL] - value[b, pile.destination])
                    load = load + share * (use[:, b, MILL] - use[:, b, pile.destination])
            new = mined[destination[mined] == pile.destination]
            held |= dict.fromkeys(new, 1.0)
            cash -= out * pile.cost
            if stock - out + pile.tonnes[new].sum() > pile.capacity[now] + 1e-6:
                return None
        for used, it in zip(load, problem.resources, strict=True):
            if not it.lower[now] - 1e-6 <= used <= it.upper[now] + 1e-6:
                return None
        npv += discount * cash
    return npv


def solved(problem, settings=QUICK):
    solution = solve(problem, settings, Listener())
    plan = solution.schedule
    npv = mixed(
        problem, plan.period, plan.destination, lambda pile, now, _: plan.reclaimed[pile, now]
    )
    assert npv == pytest.approx(solution.npv) and solution.npv <= solution.upper_bound
    return solution


@settings(max_examples=4)
@given(st.integers(0, 9999), st.sampled_from([np.inf, 110]))
def test_brute_force_over_schedules_and_shares_never_beats_the_bound(seed, capacity):
    problem = random_problem(seed, (2, 1, 2), periods=3, rule="prices")
    fleet, mill, _ = problem.resources
    limits = replace(fleet, upper=np.array([500.0, 0, 250])), replace(mill, upper=np.full(3, 125.0))
    problem = with_piles(replace(problem, resources=limits), capacity=capacity)
    problem.values[:, :, 2] = -np.inf
    choices, best = [(NEVER, 0), (0, 0), (0, MILL), (0, 3), (2, MILL)], 0.0
    for plan in itertools.product(choices, repeat=4):
        period, destination = np.array(plan).T
        for shares in itertools.product(
            [0], *[np.linspace(0, 1, 4 if 3 in destination else 1)] * 2
        ):
            npv = mixed(problem, period, destination, lambda _, now, held, s=shares: s[now] * held)
            best = max(best, npv or 0)
    found = solved(problem, Settings())
    assert found.upper_bound >= best - 1e-6 and found.npv >= 0.9 * best


@pytest.mark.parametrize("rule", ["capacities", "minimum", "blend"])
def test_a_pile_adds_value_beside_each_rule(rule):
    plain = random_problem(7, (12, 10, 4), periods=5, rule=rule)
    plain.resources[1].upper[:] *= 0.5
    plain.resources[0].upper[3:] = 0  # the mill has only the pile then
    plain.resources[1].lower[3:] = -np.inf
    found = solved(with_piles(plain, 2, 9000, 1500))
    assert found.npv > in_run(lambda run: relax(packed(plain), run, 1e-5)).bound and found.gap < 7
    assert found.schedule.reclaimed[:, 3:].any() and not found.schedule.reclaimed[:, 0].any()


@settings(max_examples=4)
@given(st.integers(0, 9999), st.sampled_from(["capacities", "blend", "sinking"]))
def test_adding_a_pile_costs_nothing(seed, rule):
    plain = random_problem(seed, (5, 3, 3), rule=rule)
    assert (
        solved(with_piles(plain, capacity=150)).npv >= 0.9995 * solve(plain, QUICK, Listener()).npv
    )


def test_an_opening_stock_is_fed_where_no_block_pays():
    problem = random_problem(1, cover=3)
    problem.resources[1].upper[:] = 400
    stock = OpeningStock(1000, np.full(3, 5000.0), np.array([0, 1000.0, 0]), np.zeros(3))
    found = solved(with_piles(problem, opening=stock))
    assert found.schedule.reclaimed == pytest.approx(np.array([[400, 400, 200]]), rel=1e-5)
    assert found.npv == pytest.approx(4.8 * (400 / 1.15 + 400 / 1.15**2 + 200 / 1.15**3), rel=1e-5)
    with pytest.raises(NoScheduleError, match="stockpile pile 0 within its capacity in period 1"):
        solve(with_piles(problem, capacity=500, opening=stock), QUICK, Listener())


def test_piles_work_in_phases():
    plain = random_problem(7, (12, 10, 4), periods=6)
    plain.resources[1].upper[:] *= 0.4
    plain = replace(
        plain, phases=Phases(plain.cells, plain.resources[0].use[:, 0], (2, 2), 2, max_benches=2)
    )
    found = solved(with_piles(plain))
    assert found.npv >= solve(plain, QUICK, Listener()).npv and found.schedule.reclaimed.any()
    assert found.npv > 0.93 * found.bound_in_phases


def test_an_opening_stock_that_overfills_its_pile_is_not_left_lying():
    problem = random_problem(1, cover=3)
    problem.resources[1].upper[:] = 400
    stock = OpeningStock(600, np.full(3, -600.0), np.array([0, 600.0, 0]), np.zeros(3))
    found = solved(with_piles(problem, capacity=300, opening=stock))
    assert found.npv == pytest.approx(-1.2 * 300 / 1.15, rel=1e-5)


@pytest.mark.parametrize("method", [Method.PENALISED, Method.EXACT])
def test_the_other_methods_refuse_piles(method):
    with pytest.raises(InputError, match=r"\[stockpiles\]"):
        solve(with_piles(random_problem(1)), Settings(method), Listener())


def within(problem, life):
    resources = (
        replace(it, lower=it.lower[:life], upper=it.upper[:life]) for it in problem.resources
    )
    return replace(
        problem,
        price_set=problem.price_set[:life],
        discount=problem.discount[:life],
        resources=tuple(resources),
    )


@settings(max_examples=5)
@given(st.integers(0, 9999), st.sampled_from([60, 250, 5000]))
def test_the_life_is_the_best_of_all(seed, fixed_cost):
    problem = random_problem(seed, (4, 1, 3), periods=4)
    cost = 700 + np.append(0, np.cumsum(fixed_cost * problem.discount))
    best = max(-700, *(optimum(within(problem, life)) - cost[life] for life in range(1, 5)))
    problem = replace(problem, life_cost=cost)
    found, proven = (
        solve(problem, Settings(method), Listener()) for method in (Method.BEST_NPV, Method.EXACT)
    )
    life = found.schedule.period.max() + 1
    assert found.npv == pytest.approx(valued(problem, found.schedule) - cost[life])
    assert proven.npv == pytest.approx(best) == proven.upper_bound
    assert found.npv == pytest.approx(best, abs=20) and found.upper_bound >= best - 1e-6
    published = solve(problem, Settings(Method.PENALISED), Listener())
    assert published.npv <= best + 1e-6 <= published.upper_bound + 2e-6


def test_no_token_block_puts_closure_off():
    problem = random_problem(3, (4, 3, 3), periods=6, rule="none")
    found = solve(
        replace(problem, life_cost=np.append(0, 2000 * problem.discount)), Settings(), Listener()
    )
    assert found.schedule.period.max() == 0 and found.npv > 0
    assert found.upper_bound > found.npv + 500  # a plan with one would be worth that much more
