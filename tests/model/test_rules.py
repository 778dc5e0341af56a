import itertools

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from model_support import Log, box, build, on_map, settings, table

from pit_scheduler.solver.formats.scenario.scenario_file import scenario_from_mapping
from pit_scheduler.solver.model.build.building import build_blocks
from pit_scheduler.solver.model.data.problem import WorkingWidth
from pit_scheduler.solver.model.data.schedule import NEVER, Schedule
from pit_scheduler.solver.model.rules.economics import block_values, discount_factors
from pit_scheduler.solver.model.rules.formulation import build_problem
from pit_scheduler.solver.model.rules.workable import workable

ONE = {"size": [10, 10, 5]}  # 1,000 t


def two_metals(cu=None, au=None):
    given = settings(blocks=ONE, cu={"refining_cost": 1000} | (cu or {}))
    given["metals"]["au"] = {"grade": "au", "grade_unit": "g/t", "price": 60, "price_per": "g"}
    given["metals"]["au"] |= au or {}
    given["plants"]["mill"]["recovery"]["au"] = 50
    given["plants"]["leach"] = {"cost": 3, "recovery": {"cu": 40}}
    return scenario_from_mapping(given, "scenario.toml")


@pytest.mark.parametrize(
    ("cu", "au", "grades"),
    [
        ({}, {}, (1, 2)),
        ({"grade_unit": "ppm", "price": 5, "refining_cost": 1, "price_per": "kg"}, {}, (1e4, 2)),
        ({"price": 2.26796185, "refining_cost": 0.45359237, "price_per": "lb"}, {}, (1, 2)),
        ({}, {"grade_unit": "oz/t", "price": 1866.208608, "price_per": "oz"}, (1, 0.0643014931)),
        ({}, {"grade_unit": "oz/st"}, (1, 7 / 120)),
    ],
)
def test_two_metals_and_two_plants_by_hand_in_every_unit(cu, au, grades):
    # 10 t of copper at 4,000 net and 2,000 g of gold at 60; mining costs 2,000.
    # Mill: 32,000 + 60,000 − 10,000 − 2,000. Leach: 16,000 − 3,000 − 2,000.
    rows = table([(5, 5, 5)], cu=grades[0], au=grades[1])
    values = block_values(*build_blocks(rows, two_metals(cu, au), Log()))
    assert values[0] == pytest.approx([-2000, 80_000, 11_000])


def test_a_revenue_factor_scales_the_price_and_no_cost():
    model, scenario = build_blocks(table([(5, 5, 5)], cu=1, au=2), two_metals(), Log())
    assert block_values(model, scenario, revenue_factor=0.5)[0] == pytest.approx(
        [-2000, 8 * 1500 + 30_000 - 12_000, 4 * 1500 - 5000]
    )


def test_haulage_is_paid_only_below_its_level():
    rows = table([(5, 5, 90), (5, 5, 105)], cu=0.0)
    model, scenario = build(rows, blocks=ONE, mining={"haul_cost": 0.01, "haul_level": 100})
    assert block_values(model, scenario)[model.row_block, 0] == pytest.approx([-2100, -2000])
    assert build_problem(model, scenario, Log()).streams == ()


@pytest.mark.parametrize(("first", "factors"), [(True, [0.8, 0.64]), (False, [1, 0.8])])
def test_discounting(first, factors):
    keys = {"periods": 2, "discount_rate": 25, "discount_first_period": first}
    _, scenario = build(table([(5, 5, 5)], cu=0.0), blocks=ONE, schedule=keys)
    assert discount_factors(scenario) == pytest.approx(factors)


def test_equal_prices_share_their_values_and_streams_add_up_to_them():
    rows = table([(5, 5, 5), (5, 5, 10)], cu=[1, 0.5], au=[2, 0])
    scenario = two_metals(cu={"price": [6000, 5000, 6000]})
    problem = build_problem(*build_blocks(rows, scenario, Log()), Log())
    assert problem.price_set.tolist() == [0, 1, 0]
    assert problem.values[:, 1, 1] == pytest.approx([88_000, 80_000])
    assert problem.resources == ()
    for period, prices in enumerate(problem.price_set):
        cash = sum(stream.rate[period] * stream.amount for stream in problem.streams)
        assert cash == pytest.approx(problem.values[prices])
    assert [each.stock[1] for each in problem.streams] == pytest.approx([1000] * 3 + [12, 1000])


def test_minimum_and_blend_are_resources():
    rows = table([(5, 5, 10), (5, 5, 5)], cu=[1, 0.2], s=[0, 4])
    mill = {"capacity": 5000, "minimum": [900, 0], "blend": {"cu": [0.5, 2], "s": [0, 3]}}
    feed, floor, ceiling = build_problem(*build(rows, blocks=ONE, mill=mill), Log()).resources
    assert (feed.lower.tolist(), feed.upper.tolist()) == ([900, -np.inf, -np.inf], [5000] * 3)
    assert "end the list with 0" in feed.advice
    assert floor.use == pytest.approx(np.array([[0, 500], [0, -300]]))
    assert ceiling.use == pytest.approx(np.array([[0, -3000], [0, 1000]]))
    assert (floor.lower[0], floor.upper[0]) == (0, np.inf)
    assert (ceiling.lower[0], ceiling.upper[0]) == (-np.inf, 0)


@pytest.mark.parametrize("most", [1, 2, 3, 9])
def test_lagged_arcs_allow_just_the_schedules_that_sink_slowly_enough(most):
    cells = [(0, 0, 7), (0, 0, 6), (0, 0, 3), (0, 0, 2), (0, 0, 0), (5, 0, 6), (5, 0, 1)]
    model, scenario = build(
        table(on_map(cells), cu=0.0),
        blocks={"size": [10, 10, 10]},
        slope={"benches": 1},
        mining={"max_sinking": most},
    )
    arcs = build_problem(model, scenario, Log()).precedence
    period = np.array(list(itertools.product(range(3), repeat=len(cells))))
    tails = np.repeat(np.arange(len(cells)), np.diff(arcs.start))
    assert len(set(zip(tails, arcs.needs, strict=True))) == len(tails)
    allowed = (period[:, tails] >= period[:, arcs.needs] + arcs.lag).all(axis=1)
    expected = np.ones(len(period), dtype=bool)
    for column in (model.row_block[:5], model.row_block[5:]):
        expected &= (np.diff(period[:, column]) >= 0).all(axis=1)
        expected &= ((period[:, column, None] == range(3)).sum(axis=1) <= most).all(axis=1)
    assert (allowed == expected).all()


def test_a_width_is_rounded_up_to_blocks_each_way():
    rows = table(on_map(box(2, 2, 2), (10, 20, 5)), cu=0.0)
    assert build_problem(*build(rows, mining={"min_width": 30}), Log()).width.width == (3, 2)


@given(st.integers(0, 999), st.tuples(st.integers(1, 6), st.integers(1, 3)))
def test_workable_blocks_by_trying_every_square(seed, width):
    random = np.random.default_rng(seed)
    cells = box(4, 5, 3)[random.random(60) < 0.75]
    period = np.clip(2 - cells[:, 2] + random.integers(-1, 2, len(cells)), 0, 3)
    when = dict(zip(map(tuple, cells.tolist()), period, strict=True))
    square = list(itertools.product(*map(range, width)))
    expected = [
        t < 3
        and any(
            all(
                when.get((i - a + c, j - b + d, k), t) <= t
                and when.get((i - a + c, j - b + d, k - 1), t) >= t
                for c, d in square
            )
            for a, b in square
        )
        for (i, j, k), t in when.items()
    ]
    schedule = Schedule(np.where(period < 3, period, NEVER), np.zeros(len(cells), int))
    assert workable(WorkingWidth(cells, np.ones(len(cells)), width), schedule).tolist() == expected
