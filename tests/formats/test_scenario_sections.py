"""Phases, stockpiles, ore rules, limits and finance in a scenario file."""

import copy
import functools
import operator
import tomllib

import pytest
from hypothesis import given
from hypothesis import strategies as st

from pit_scheduler.solver.formats.scenario.scenario_file import (
    parse_scenario,
    scenario_from_mapping,
    scenario_text,
    scenario_to_mapping,
    scenario_warnings,
)
from pit_scheduler.solver.model.common.errors import InputError

STUDY = tomllib.loads("""
format = 1
schedule = { periods = 9, discount_rate = 8, years = [0.5, 1] }
blocks = { density = 2.7, class = "cat" }
slope = { angle = 45 }
mining = { cost = 2, ore_loss = 3, dilution = "dil" }
phases = { count = 4, max_benches = 6, max_active = 2, min_lead = 0, max_lead = 5 }
limits.hours = { amount = "bwi", to = ["mill"], where = { rock = [1, "ox"] }, capacity = 8000 }
limits.dump = { to = ["waste"], minimum = [5, 0], total = 4e7 }
[metals.cu]
grade = "cu_pct"
grade_unit = "%"
price = 9000
price_per = "t"
payable = 96
royalty = 0.5
[plants.mill]
cost = 9
recovery = { cu = [[0.2, 70], [0.8, 90]] }
accepts = { cat = ["measured"] }
cutoff = { cu_pct = 0.2 }
[stockpiles.low]
plant = "mill"
cost = 0.8
capacity = [1e6, 2e6]
reclaim = 5e5
accepts = { rock = [1] }
opening = { tonnes = 1e5, cu = 0.4, bwi = 14, rock = "ox" }
[finance]
initial_capital = 3e8
fixed_cost = 6e6
capital = [0, 8e6]
closure_cost = 4e7
tax_rate = 25
depreciation = 8
""")


def paths(table):
    for key, value in table.items():
        yield (key,)
        yield from ((key, *rest) for rest in (paths(value) if isinstance(value, dict) else ()))


def changed(path, value):
    mapping = copy.deepcopy(STUDY)
    functools.reduce(operator.getitem, path[:-1], mapping)[path[-1]] = value
    return scenario_from_mapping(mapping, "mine.toml")


def test_they_are_written_as_they_were_read():
    scenario = scenario_from_mapping(STUDY)
    assert scenario_to_mapping(scenario) == STUDY
    assert scenario.destinations == ("waste", "mill", "low")
    assert scenario_warnings(scenario) == []


def test_names_match_in_any_case():
    assert changed(("stockpiles", "low", "plant"), " Mill").stockpiles[0].plant == "mill"
    assert changed(("limits", "hours", "to"), ["MILL", "mill"]).limits[0].to == ("mill",)


@pytest.mark.parametrize(
    ("key", "value", "said"),
    [
        ("stockpiles.low.plant", "leach", 'low.plant: There is no plant "leach". Use one of: mill'),
        ("stockpiles.Mill", {"plant": "mill"}, "stockpiles.Mill: .* already the name"),
        ("stockpiles.waste", {"plant": "mill"}, "stockpiles.waste: .* already the name"),
        ("stockpiles.low.opening", {"cu": 1}, 'opening: .* no "tonnes"'),
        ("stockpiles.low.opening", {"tonnes": 1, "cu": 1, "bwi": 1}, 'opening: .* no "rock"'),
        ("stockpiles.low.opening.cu", 101, "opening.cu_pct: 101.* is too high"),
        ("plants.mill.recovery.cu", [[0.8, 90], [0.2, 70]], "recovery.cu: .* 0.2 follows 0.8"),
        ("plants.mill.recovery.cu", [[0.8, 101]], "recovery.cu: 101.* is too high"),
        ("plants.mill.recovery.cu", [80, 90], "recovery.cu: .* cannot vary by period"),
        ("plants.mill.accepts.cat", [], "accepts.cat: The list is empty"),
        ("plants.mill", {"value": "nsr"}, "mining.ore_loss: Plant mill has a ready-made value"),
        ("limits.hours.to", ["low"], 'hours.to: There is no plant "low". .* mill, waste'),
        ("limits.hours.minimum", [0, 8001], "hours.minimum: In period 2"),
        ("phases.field", "pb", '"count" and "field" cannot both'),
        ("phases", {"max_benches": 3}, "phases: One of these keys is needed: count, field"),
        ("schedule.years", [1, 0], "schedule.years: 0 is too low"),
    ],
)
def test_a_mistake_is_named_by_its_key(key, value, said):
    with pytest.raises(InputError, match=said):
        changed(key.split("."), value)


@pytest.mark.parametrize(
    ("key", "value", "said"),
    [
        ("metals.cu.payable", 0.96, "write 96"),
        ("metals.cu.royalty", 0.03, "write 3"),
        ("mining.ore_loss", 0.05, "write 5"),
        ("finance.tax_rate", 0.3, "write 30"),
        ("plants.mill.recovery.cu", [[0.2, 0.7], [0.8, 0.9]], "write 90"),
        ("stockpiles.low.opening.cat", "inferred", "would not take"),
    ],
)
def test_a_likely_mistake_is_warned_of(key, value, said):
    [warning] = scenario_warnings(changed(key.split("."), value))
    assert said in warning


ANYTHING = st.recursive(
    st.one_of(st.booleans(), st.integers(-2, 200), st.floats(), st.sampled_from(["", "mill", "é"])),
    lambda inner: (
        st.lists(inner, max_size=3) | st.dictionaries(st.sampled_from(["cu", "to"]), inner)
    ),
    max_leaves=5,
)


@given(st.sampled_from([*paths(STUDY)]), ANYTHING)
def test_any_value_is_refused_by_name_or_written_back_whole(path, value):
    try:
        scenario = changed(path, value)
    except InputError as error:
        assert str(error).startswith("mine.toml, ")
    else:
        scenario_warnings(scenario)
        assert parse_scenario(scenario_text(scenario)) == scenario
