import numpy as np
import pytest
from result_support import checked, section

from pit_scheduler.solver.results.common.columns import named
from pit_scheduler.solver.results.common.palette import destination_colours, period_colours
from pit_scheduler.solver.results.common.rows import SCHEDULE_FIELDS, kept_fields

BLOCKS = section([0, 1, 2, 0], [0, 4, 0.5, 0])
PERIODS = [1, 1, 1, 2, None, 2, 2, None]


def test_every_figure_of_the_period_table():
    table = checked(
        BLOCKS,
        PERIODS,
        mining={"capacity": [3000, 6000], "haul_cost": 0.1, "haul_level": 95, "max_sinking": 3},
        cu={"price": [1000, 2000], "refining_cost": 100, "capacity": 72},
        mill={
            "capacity": [4000, 2000],
            "minimum": [500, 0],
            "blend": {"cu": [1, 3]},
            "recovery": {"cu": 80},
        },
    ).periods
    expected = {
        "period": [1, 2],
        "tonnes_mined": [3000, 3000],
        "tonnes_ore": [2000, 2000],
        "tonnes_waste": [1000, 1000],
        "strip_ratio": [0.5, 0.5],
        "feed_mill": [2000, 2000],
        "head_grade_mill_cu": [1.5, 2.25],
        "lowest_grade_mill_cu": [1, 0.5],
        "refined_cu": [24, 36],
        "use_mining": [100, 50],
        "use_plant_mill": [50, 100],
        "over_minimum_mill": [1500, 2000],
        "blend_mill_cu": [1.5, 2.25],
        "use_refining_cu": [100 / 3, 50],
        "sinking": [1, 1],
        "revenue": [24000, 72000],
        "mining_cost": [3000, 5000],
        "processing_cost": [4000, 4000],
        "refining_cost": [2400, 3600],
        "costs": [9400, 12600],
        "cash_flow": [14600, 59400],
        "discounted_cash_flow": [11680, 38016],
        "cumulative_npv": [11680, 49696],
        "limited_by": ["Mining capacity", "Capacity of mill"],
        "violations": [0, 0],
    }
    assert [*table] == [*expected]
    for name, values in expected.items():
        assert table[name].tolist() == pytest.approx(values), name


def test_a_period_without_ore_has_no_grade_and_no_strip_ratio():
    table = checked(section([0], [1]), [1, 2]).periods
    for name in ("strip_ratio", "head_grade_mill_cu", "lowest_grade_mill_cu"):
        assert np.isnan(table[name]).tolist() == [True, False]


def test_ready_made_values_still_add_up():
    blocks = section([0], [1], [1]).assign(dump=-700.0, fed=[0.0, 5000.0, -200.0])
    table = checked(
        blocks,
        [1, 1, 2],
        mining={"cost": None, "value": "dump"},
        mill={"cost": None, "recovery": None, "value": "fed"},
        metals={"cu": None},
    ).periods
    assert table["revenue"].tolist() == [5000, 0]
    assert table["costs"].tolist() == [700, 200]
    assert table["cash_flow"].tolist() == [4300, -200]


def test_the_workable_share_is_of_each_periods_tonnes():
    table = checked(section([1, 1, 1, 1, 1]), [1, 1, None, 1, 2], mining={"min_width": 20}).periods
    assert table["workable_share"].tolist() == pytest.approx([200 / 3, 100])


def test_names_that_meet_are_numbered():
    assert [*named((name, np.zeros(1)) for name in ("a", "A", "a"))] == ["a", "A_2", "a_3"]


def test_a_field_in_the_way_is_kept_under_a_free_name():
    kept = kept_fields(["id", "Period", "old_period"], SCHEDULE_FIELDS)
    assert kept == {"id": "id", "Period": "old_old_Period", "old_period": "old_period"}


def test_only_an_earlier_schedule_is_replaced():
    earlier = ["id", "PERIOD", "destination", "bench_toe", "cash_flow", "workable"]
    assert kept_fields(earlier, [*SCHEDULE_FIELDS, "workable"]) == {"id": "id"}
    assert kept_fields(earlier, SCHEDULE_FIELDS) == {"id": "id", "workable": "old_workable"}
    assert kept_fields([*earlier, "shell"], ["shell"])["shell"] == "old_shell"


def test_later_periods_are_lighter_and_waste_is_grey():
    def lightness(colour):
        return np.dot([*bytes.fromhex(colour[1:])], [0.2126, 0.7152, 0.0722])

    assert (np.diff([lightness(colour) for colour in period_colours(20)]) > 0).all()
    waste, mill, leach = destination_colours(["waste", "mill", "leach"])
    assert len(set(bytes.fromhex(waste[1:]))) == 1
    assert len({waste, mill, leach}) == 3
