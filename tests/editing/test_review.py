"""What the editor tells of a draft: mistakes, break-even grades, a first scenario, plans' names."""

import math
import tomllib

import numpy as np
import pytest
import tiny_mine

from pit_scheduler.solver.editing.break_even import break_even_grades
from pit_scheduler.solver.editing.cone_height import benches_for
from pit_scheduler.solver.editing.deposit import describe
from pit_scheduler.solver.editing.draft import Draft
from pit_scheduler.solver.editing.first_scenario import first_scenario
from pit_scheduler.solver.editing.plan_names import plan_name
from pit_scheduler.solver.editing.review import Level, review
from pit_scheduler.solver.editing.typed import Notation
from pit_scheduler.solver.formats.common.columns import ColumnTable
from pit_scheduler.solver.formats.scenario.scenario_file import scenario_from_mapping
from pit_scheduler.solver.model.build.building import build_blocks
from pit_scheduler.solver.model.common.feedback import SilentFeedback, Stage
from pit_scheduler.solver.model.data.scenario import BlockSettings
from pit_scheduler.solver.model.slopes.precedence import build_precedence


def table(levels=3, **fields):
    """Blocks of 20 × 20 × 15, whose fields go round the values that are given."""
    cells = np.indices((3, 3, levels)).reshape(3, -1)
    columns = dict(zip("xyz", 1000.0 + cells * [[20], [20], [15]], strict=True))
    for name, values in fields.items():
        kind = object if isinstance(values[0], str) else float
        columns[name] = np.resize(np.array(values, kind), cells.shape[1])
    return ColumnTable("blocks", columns, columns.get, cells.shape[1])


def deposit(**fields):
    return describe(table(**fields), BlockSettings(), SilentFeedback())


MINE = deposit(tonnes=[1000], cu=[0, 1, 2], rock=["ox", "fresh"], milling=[9, 10, 11])


def changed(changes):
    draft = Draft(tomllib.loads(tiny_mine.SCENARIO), "tiny")
    for key, value in changes.items():
        draft.set(tuple(key.split(".")), value)
    return draft.values


@pytest.mark.parametrize(
    ("changes", "key", "level", "words"),
    [
        ({"metals.cu.price": None}, "metals.cu.price", Level.MISSING, "needed"),
        ({"phases.max_active": 2}, "phases.count", Level.MISSING, "Phase field"),
        ({"metals.cu.grade": "cuu"}, "metals.cu.grade", Level.MISTAKE, 'nearest is "cu"'),
        ({"mining.cost": "rock"}, "mining.cost", Level.MISTAKE, "only numbers"),
        ({"mining.haul_cost": 1}, "mining.haul_cost", Level.MISTAKE, '"Haulage level"'),
        ({"mining.cots": 1}, "mining.cots", Level.MISTAKE, '"cost"'),
        ({"limits.a.amount": 1}, "limits.a", Level.MISTAKE, "Minimum, Capacity, Total"),
        ({"plants.mill.recovery.cu": 101}, "plants.mill.recovery", Level.MISTAKE, "at most 100"),
        ({"plants.mill.recovery.cu": 0.8}, "plants.mill.recovery", Level.WARNING, "fraction"),
        ({"plants.mill.accepts.rock": ["Ox"]}, "plants.mill.accepts", Level.WARNING, '"Ox"'),
        ({"stockpiles.low.plant": "mil"}, "stockpiles.low.plant", Level.MISTAKE, "no plant"),
        ({"study": {"mining.cost": [1, -2]}}, "study", Level.MISTAKE, "too low"),
    ],
)
def test_a_mistake_is_told_at_its_key(changes, key, level, words):
    assert review(changed({}), MINE).notes == []
    (note,) = review(changed(changes), MINE).notes
    assert (".".join(note.place), note.level) == (key, level)
    assert words in note.text


def test_all_mistakes_are_told_at_once_and_a_study_stops_no_schedule():
    wrong = {"schedule.periods": 2.5, "mining.cost": -1, "metals.cu.grade": None}
    assert {".".join(note.place) for note in review(changed(wrong), MINE).obstacles} == set(wrong)
    assert review(changed({"study": {"mining.cost": []}}), MINE).obstacles == []
    study = {"mining.cost": [1, 2, 3], "metals.cu.price": [5, 6]}
    assert review(changed({"study": study}), MINE).cases == 6


def test_ready_made_values_need_no_price():
    values = changed({"plants.mill.value": "milling", "metals.cu.price": None})
    assert review(values, MINE).obstacles == []


@pytest.mark.parametrize(
    ("changes", "processing", "with_mining"),
    [
        # A tonne at 1% gives 0.008 t of metal, which earns 8.
        ({}, 10 / 8, 12 / 8),
        ({"plants.mill.cost": "milling", "slope.pattern": None}, 10 / 8, 12 / 8),
        # A tonne of metal earns 0.9 × (950 − 150) = 720.
        (
            {"metals.cu.payable": 90, "metals.cu.royalty": 5, "metals.cu.refining_cost": 150},
            10 / 5.76,
            12 / 5.76,
        ),
        # A tonne of rock becomes 1 t of feed, with 80% of its metal.
        ({"mining.ore_loss": 20, "mining.dilution": 25}, 10 / 6.4, 12 / 6.4),
        # 10 g × (0.2 + 0.15 g) is 10 at g = 2, and 12 at the root of 3 g² + 4 g − 24.
        ({"plants.mill.recovery.cu": [[0, 20], [4, 80]]}, 2, (math.sqrt(304) - 4) / 6),
        ({"plants.mill.recovery.cu": [[0.1, 20], [0.2, 80]]}, 10 / 8, 12 / 8),
        ({"metals.cu.refining_cost": 1000}, math.inf, math.inf),
    ],
)
def test_break_even_grades_by_hand(changes, processing, with_mining):
    (found,) = break_even_grades(changed(changes), "mill", MINE)
    assert found.processing == pytest.approx((processing,) * 2)
    assert found.with_mining == pytest.approx((with_mining,) * 2)


def test_break_even_follows_prices_and_units():
    gold = {"metals.cu.grade_unit": "g/t", "metals.cu.price_per": "oz"}
    (found,) = break_even_grades(changed(gold | {"metals.cu.price": [1000, 2000, 1]}), "mill", MINE)
    assert found.processing == pytest.approx((311.034768 / 1600, 311.034768 / 800))
    assert break_even_grades(changed({"metals.cu.price": None}), "mill", MINE) == []


def test_a_first_scenario_has_what_can_be_detected_and_guesses_no_more():
    fields = {"Densidad": [2700], "cu_rec": [88], "CuT": [-99, 0.4], "Au": [0.1], "Ag (g/t)": [9]}
    found = deposit(**fields, Zn=[40, 9000], categoria=["medido"])
    values = first_scenario(found)
    assert values["blocks"] == {
        "density": "Densidad",
        "density_unit": "kg/m3",
        "class": "categoria",
        "missing": [-99],
    }
    units = {each["grade"]: each.get("grade_unit") for each in values["metals"].values()}
    assert units == {"CuT": "%", "Au": None, "Ag (g/t)": "g/t", "Zn": None}
    missing = {note.place[-1] for note in review(values, found).obstacles}
    assert missing == {"angle", "cost", "price", "grade_unit"}


@pytest.mark.parametrize("angle", [38, 45, 55])
def test_the_editors_benches_are_the_fewest_that_bring_no_warning(angle):
    fields = {"levels": 30, "tonnes": [1000], "cu": [1]}
    values = changed({"slope.angle": angle})

    def warnings(benches):
        values["slope"]["benches"] = benches
        model, scenario = build_blocks(
            table(**fields), scenario_from_mapping(values), SilentFeedback()
        )
        build_precedence(model, scenario, log := Stage(SilentFeedback()))
        return log.warnings

    enough = benches_for(values, deposit(**fields), 2)
    assert warnings(enough) == []
    assert f"Set benches = {enough}" in warnings(enough - 1)[0]


@pytest.mark.parametrize(
    ("changes", "name"),
    [
        ({"study": {"mining.cost": [1]}}, "tiny"),
        ({"metals.cu.price": 2200.5}, "tiny, cu price 2200.5"),
        (
            {"mining.capacity": None, "phases.count": 4},
            "tiny, phases to design 4, no mining capacity",
        ),
        ({"stockpiles.low.plant": "mill"}, "tiny, low"),
    ],
)
def test_a_plans_name_says_what_was_changed(changes, name):
    assert plan_name("tiny", changed({}), changed(changes), Notation()) == name


def test_a_plans_name_forgets_an_overruled_change_and_cuts_no_number():
    before, now = changed({}), changed({"metals.cu.price": 1800})
    assert plan_name("kd, cu price 1000", before, now, Notation()) == "kd, cu price 1800"
    assert plan_name("kd" * 21, before, now, Notation()) == "kd" * 21 + " +1"
