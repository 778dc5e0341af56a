"""The benchmarks' audit must see every kind of fault, and a table must keep the others' rows."""

import contextlib
import sqlite3
import sys

import numpy as np
import pandas as pd
import pytest

from pit_scheduler.benchmarks import audit, cases, instances, shared_audit
from pit_scheduler.benchmarks.measure import FailedError, measure
from pit_scheduler.benchmarks.mines import Deposit
from pit_scheduler.benchmarks.page import Part, put_row
from pit_scheduler.benchmarks.sections.projects import grouped

NPV = -300 / 2 + (100 * 0.02 * 0.5 * 1000 - 100 * 3) / 4


def confirm(folder, periods, claimed=NPV, bound=None, **mining):
    """Three blocks of waste over one of ore."""
    blocks = pd.DataFrame({"x": [0, 10, 20, 10], "y": 0, "z": [10, 10, 10, 0], "cu": [0, 0, 0, 2]})
    document = {
        "schedule": {"periods": 2, "discount_rate": 100},
        "blocks": {"size": [10, 10, 10], "tonnes": 100},
        "slope": {"angle": 45},
        "mining": {"cost": 1, "capacity": 400} | mining,
        "metals": {"cu": {"grade": "cu", "grade_unit": "%", "price": [9, 1000], "price_per": "t"}},
        "plants": {"mill": {"cost": 2, "recovery": {"cu": 50}}},
    }
    with contextlib.closing(sqlite3.connect(folder / "plan.gpkg")) as file:
        listed = pd.DataFrame({"table_name": ["plan"], "data_type": "features"})
        listed.to_sql("gpkg_contents", file)
        plan = pd.DataFrame({"period": periods, "destination": ["waste"] * 3 + ["mill"]})
        plan.to_sql("plan", file)
    deposit = Deposit(cases.write(folder, "mine", blocks, document))
    return deposit, *deposit.confirm(folder / "plan.gpkg", claimed, bound)


def test_a_sound_schedule_is_valued(tmp_path):
    deposit, value, _ = confirm(tmp_path, [1, 1, 1, 2])
    assert value == pytest.approx(NPV)
    # The west block has room beside the model; the middle one lies between two that wait.
    assert deposit.workable_share(np.array([1, 0, 1, -1]), 20) == pytest.approx(2 / 3)


@pytest.mark.parametrize(
    ("periods", "given", "fault"),
    [
        ([1, 1, None, 2], {}, "before one that it needs"),
        ([1, 1, 1, 3], {}, "outside the mine's life"),
        ([1, 1, 1, 2], {"capacity": 299}, "fleet is broken in period 1"),
        ([1, 1, 1, 1], {"max_sinking": 1}, "sinks too far"),
        ([1, 1, 1, 2], {"claimed": NPV + 1}, "the NPV is"),
        ([1, 1, 1, 2], {"bound": NPV - 1}, "below the NPV"),
    ],
)
def test_a_fault_is_seen(tmp_path, periods, given, fault):
    with pytest.raises(FailedError, match=fault):
        confirm(tmp_path, periods, **given)


@pytest.mark.parametrize(("kind", "published"), [("cpit", 23_483_671), ("pcpsp", 23_658_230)])
def test_minelibs_own_schedules_have_their_published_value(shared, kind, published):
    mine = instances.read_instance(shared / f"minelib/newman1.{kind}")
    moves = instances.read_solution(shared / f"minelib/newman1_{kind}.sol")
    assert audit.faults(mine, moves, rounding=1e-5) == []
    assert round(audit.npv(mine, moves)) == published


def test_a_row_replaces_only_itself(tmp_path):
    page = tmp_path / "benchmarks.md"
    page.write_text("Before.\n<!-- a -->\n<!-- /a -->\nAfter.\n")
    first, second = (Part(name, name.upper(), ("case",), ("NPV",)) for name in "ab")
    for part, case, npv in [
        (first, "x", "1"),
        (second, "x", "2"),
        (first, "y", "3"),
        (first, "x", "4"),
    ]:
        put_row(page, part, {"case": case, "NPV": npv}, "one machine")
    text = page.read_text()
    assert text.startswith(
        "Before.\n<!-- a -->\n| case | NPV |\n| --- | ---: |\n| x | 4 |\n| y | 3 |\n"
    )
    assert "on one machine.\n<!-- /a -->\nAfter.\n\n## B\n" in text
    put_row(page, first, {"case": "x", "NPV": "5"}, "another machine")
    assert [line for line in page.read_text().splitlines() if line[:3] in ("| x", "| y")] == [
        "| x | 5 |",
        "| x | 2 |",
    ]


def test_a_process_is_weighed_without_its_parent_and_stopped_at_its_cap():
    light, heavy = (measure(sys.executable, "-S", "-c", f"b'x' * {n}").peak for n in (1, 10**8))
    assert light < 4e7
    assert 0.9e8 < heavy - light < 1.2e8
    assert measure("sleep", 600, cap=0.1).stopped
    with pytest.raises(FailedError, match="exit status 1"):
        measure("false")


def test_a_pile_gives_back_the_same_share_of_every_block():
    """Blocks of 10 t and 30 t are piled in periods 1 and 2. 5 t come back, and then 7 t of 35."""
    blocks, tonnes = np.arange(2), np.array([10.0, 30.0])
    values = np.array([[-1.0, 99.0], [-3.0, 7.0]])
    mill = audit.Limit("the mill", np.outer(tonnes, [0, 1]), np.zeros(3), np.array([0, 5, 7]))
    mine = audit.Mine([values] * 3, np.array([1, 0.5, 0.25]), [mill], list)
    mined = audit.Moves.whole(blocks, np.zeros(2, int))

    def value(*reclaimed):
        fed = audit.mixed(blocks, mined.period, tonnes, np.array(reclaimed), plant=1)
        return audit.confirm(mine, mined, None, fed=fed)

    assert value(0, 5, 7) == pytest.approx(-1 + (-3 + 50) / 2 + (0.1 * 100 + 0.2 * 10) / 4)
    with pytest.raises(FailedError, match="period 2 reclaims 11 t of 10"):
        value(0, 11, 0)
    with pytest.raises(FailedError, match="mill is broken in period 3"):
        value(0, 5, 8)


def test_the_shared_audit_values_a_project_and_sees_its_faults(shared):
    scenario = {
        "schedule": {"periods": 2, "discount_rate": 100},
        "blocks": {"x": "x", "y": "y", "z": "z", "size": [10, 10, 10], "tonnes": 100},
        "slope": {"angle": 45},
        "mining": {"cost": 1},
        "plants": {"mill": {}},
        "finance": {"initial_capital": 7},
    }

    def value(periods, claimed):
        blocks = {"x": 0, "y": 0, "z": [10, 0], "period": periods, "destination": "waste"}
        return shared_audit.confirm(scenario, pd.DataFrame(blocks), None, claimed, None)[0]

    assert shared_audit.is_needed(scenario)
    assert value([1, None], -57) == -57
    with pytest.raises(FailedError, match="the NPV is"):
        value([1, None], -59)
    with pytest.raises(FailedError, match="before a block above"):
        value([2, 1], -82)


def test_shells_are_grouped_into_phases_of_about_equal_tonnes():
    shell, tonnes = np.array([0, 2, 3, 5, 6, 7]), np.array([99.0, 10, 22, 25, 5, 28])
    assert grouped(shell, tonnes, 3).tolist() == [0, 1, 1, 2, 2, 3]
