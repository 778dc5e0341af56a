import tomllib

import numpy as np
import pytest
from study_support import scenario

from pit_scheduler.solver import InputError
from pit_scheduler.solver.formats.scenario.scenario_file import scenario_from_mapping
from pit_scheduler.solver.studies.variations import read_variations

FIELDS = ("x", "cu", "CU_02", "cu_01", "au_01", "s [%] 1")


def varied(study, document=None):
    document = (document or scenario(None)) | {"study": study}
    return read_variations(scenario_from_mapping(document, "mine.toml"), FIELDS)


def test_the_last_key_varies_fastest():
    cases = varied({"metals.cu.price": [1, [2, 3]], "mining.max_sinking": [4, 5, 6]})
    found = [cases.scenario(number) for number in cases.numbers]
    assert [(case.metals[0].price, case.mining.max_sinking) for case in found] == [
        ((1,), 4), ((1,), 5), ((1,), 6), ((2, 3), 4), ((2, 3), 5), ((2, 3), 6),
    ]  # fmt: skip
    assert cases.base.metals[0].price == (8000,)
    assert not any(case.study for case in found)


@pytest.mark.parametrize(
    ("given", "fields"),
    [
        ("cu_*", ["CU_02", "cu_01"]),
        (["cu", "??_01"], ["cu", "cu_01", "au_01"]),
        ("s [%] *", ["s [%] 1"]),
    ],
)
def test_a_pattern_takes_every_field_that_matches(given, fields):
    assert varied({"metals.cu.grade": given}).values == {"metals.cu.grade": fields}


def test_keys_without_quotes_and_values_from_numpy():
    study = tomllib.loads("metals.cu.price = [1, 2]") | {"schedule.periods": np.arange(2, 4)}
    assert varied(study).values == {"metals.cu.price": [1, 2], "schedule.periods": [2, 3]}


def test_names_with_dots_and_tables_that_the_base_lacks():
    document = scenario(None)
    document["plants"] = {"no. 2": document["plants"]["mill"]}
    study = {"plants.no. 2.recovery.cu": [70], "plants.no. 2.blend.s.pct": [[0, 2]]}
    (plant,) = varied(study, document).scenario(1).plants
    assert (plant.recovery, plant.blend) == ({"cu": 70, "au": 65}, {"s.pct": (0, 2)})


def test_a_minimum_above_the_capacity_fails_only_its_own_case():
    cases = varied({"plants.mill.minimum": [5], "plants.mill.capacity": [4, 6]})
    assert "no schedule exists" in cases.clash(1)
    assert cases.clash(2) is None


def test_the_limit_is_ten_thousand_cases():
    assert len(varied({"mining.cost": [*range(100)], "metals.cu.price": [*range(100)]})) == 10_000
    with pytest.raises(InputError, match=r"10,100 cases \(101 × 100\).*10,000"):
        varied({"mining.cost": [*range(101)], "metals.cu.price": [*range(100)]})


@pytest.mark.parametrize(
    ("study", "words"),
    [
        ({}, r"no \[study\]"),
        ({"mining.cost": []}, "mining.cost in .* needs a list"),
        ({"mining.cost": 2}, "needs a list"),
        ({"mining.cost": [1], "mining": {"cost": [2]}}, "mining.cost twice"),
        ({"mining.cots": [1]}, "cots.*cost"),
        ({"metals.zn.price": [1]}, "metals.zn.price.*cu, au"),
        ({"metals.cu.price.1": [1]}, "metals.cu.price is not a table"),
        ({"metals.cu.grade": "zn_*"}, r'no field matches "zn_\*".*cu_01'),
        ({"metals.cu.price_per": ["t", "lb"]}, "cannot vary"),
        ({"plants.mill.recovery": [{"cu": 80}]}, "cannot vary"),
        ({"schedule.discount_first_period": [True]}, "cannot vary"),
        ({"mining.cost, slope.angle": [[1, 40], [2]]}, "one value for each of its 2 keys"),
        ({"mining.cost, slope.angle": [[1, 40]], "slope.angle": [9]}, "slope.angle twice"),
        ({"metals.cu.grade, metals.au.grade": [["cu_*", "au_*"]]}, "cannot be paired"),
        ({"stockpiles.low.cost": [1]}, "has no stockpiles"),
        ({"plants.mill.minimum": [-1]}, "minimum"),
        ({"slope.angle": [120]}, r"mine.toml, case 1 .*slope.angle = 120"),
    ],
)
def test_a_wrong_study_is_explained(study, words):
    with pytest.raises(InputError, match=words):
        varied(study).clash(1)


def test_keys_that_are_joined_by_commas_vary_together():
    joined = "plants.mill.capacity,finance.initial_capital"
    cases = varied({joined: [[8, 500], [[5, 10], 580]], "schedule.years": [1, 0.5]})
    found = [cases.scenario(number) for number in cases.numbers]
    assert [(s.plants[0].capacity, s.finance.initial_capital, *s.years) for s in found] == [
        ((8,), 500, 1), ((8,), 500, 0.5), ((5, 10), 580, 1), ((5, 10), 580, 0.5),
    ]  # fmt: skip
    assert cases.by_key()["finance.initial_capital"] == [500, 500, 580, 580]


def test_patterns_in_one_row_are_paired():
    cases = varied({"metals.cu.grade, metals.au.grade, mining.cost": [["cu_*", "??_01", 3]]})
    assert [*cases.values.values()] == [[["CU_02", "cu_01", 3], ["cu_01", "au_01", 3]]]


def test_filters_stocks_and_limits_vary():
    document = scenario(None) | {
        "stockpiles": {"low": {"plant": "mill", "opening": {"tonnes": 5, "cu": 1, "au": 0}}},
        "limits": {"a, b": {"minimum": 5, "capacity": 9}},
    }
    study = {
        "plants.mill.accepts.class": [["measured", "indicated"], "ore?"],
        "stockpiles.low.opening.tonnes": [7],
        "limits.a, b.capacity": [6, 4],
        "phases.count": [3],
    }
    cases = varied(study, document)
    case = cases.scenario(3)
    assert (case.plants[0].accepts, case.phases.count) == ({"class": ("ore?",)}, 3)
    assert (case.stockpiles[0].opening_tonnes, case.limits[0].capacity) == (7, (6,))
    assert "no schedule exists" in cases.clash(2)
