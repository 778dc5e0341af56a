"""Each rule of [phases] on a section that can be read by eye, and the three measures."""

from dataclasses import replace

import numpy as np
import pandas as pd
import pytest
from result_support import Log, checked, offenders, scenario, section

from pit_scheduler.solver.formats.common.frames import frame_table
from pit_scheduler.solver.model.common.errors import InputError, SchedulerError
from pit_scheduler.solver.model.data.schedule import Solution
from pit_scheduler.solver.results.check.verifying import verify
from pit_scheduler.solver.results.common.rows import SCHEDULE_FIELDS, kept_fields
from pit_scheduler.solver.results.tables.outputs import schedule_rows
from pit_scheduler.solver.results.tables.phases import phase_table

N = None
TWO = section([1, 1], [1, 1], [1, 1]).assign(phase=[1, 2] * 3)  # two phases, side by side


@pytest.mark.parametrize(
    ("rules", "periods", "rule", "rows", "words"),
    [
        ({"max_benches": 2}, [1, N, 1, N, 1, N], "max_benches", [0, 2, 4], "3 benches of phase 1"),
        ({"max_active": 1}, [1, 1, 2, N, N, N], "max_active", [0, 1], "2 phases (1–2)"),
        ({"min_lead": 1}, [1, 1, 2, N, N, N], "min_lead", [1], "period 2 does phase 1 finish"),
        ({"max_lead": 1}, [1, N, 1, N, 2, N], "max_lead", [4], "2 never finishes bench 90"),
    ],
)
def test_each_rule_is_named_with_its_rows(rules, periods, rule, rows, words):
    check = checked(TWO, periods, phases={"field": "phase"} | rules)
    [violation] = check.evaluation.violations
    assert (violation.key, offenders(check)) == (f"phases.{rule}", rows)
    assert words in violation.summary
    eased = {key: 0 if key == "min_lead" else most + 1 for key, most in rules.items()}
    assert checked(TWO, periods, phases={"field": "phase"} | eased).violations == 0


def test_a_bench_waits_for_the_whole_bench_above_but_not_for_air():
    blocks, periods = section([1, 1, 1], [1, N, N]).assign(phase=1), [1, 1, 2, 1]
    check = checked(blocks, periods, phases={"count": 1})
    assert (offenders(check), check.rows.columns["rule"][3]) == ([3], "phases.bench_order")
    with_air = blocks.assign(tonnes=[1000, 0, 0, 1000.0])
    assert checked(with_air, [1, N, 3, 1], phases={"count": 1}).periods["violations"].tolist() == [
        0
    ]


def test_designed_phases_keep_the_slopes_and_their_count():
    check = checked(TWO, [1, N, N, N, N, N], phases={"count": 1})
    found = {violation.key: violation.blocks.tolist() for violation in check.evaluation.violations}
    assert found == {"phases.count": [1, 3, 5], "phases.slope": [2, 4]}
    with pytest.raises(InputError, match='no field "phase"'):
        checked(TWO.drop(columns="phase"), [1] * 6, phases={"count": 1})


def test_a_block_in_no_phase_is_never_mined():
    check = checked(section([1, 1]).assign(pb=[1, N]), [1, 1], phases={"field": "pb"})
    assert (offenders(check), check.rows.columns["rule"][1]) == ([1], "phases")


def test_the_measures_and_the_table_of_one_bench():
    """Phase 1 is two blocks wide and phase 2 one; period 1 takes phase 1's two ends."""
    rows = [(10.0 * i, 10.0 * j, 5.0, 1000.0, 1.0, 1 + i // 2) for i in range(3) for j in range(4)]
    blocks, log = pd.DataFrame(rows, columns=["x", "y", "z", "tonnes", "cu", "phase"]), Log()
    periods = [1, 2, 2, 1] * 2 + [2] * 4
    check = checked(blocks, periods, log=log, phases={"count": 2}, mining={"min_width": 20})
    found = (check.measures.wide_share, check.measures.large_cut_share)
    assert found == pytest.approx((200 / 3, 200 / 3))
    assert check.periods["cuts"].tolist() == [2, 2] and "2.0 separate cuts" in log.text
    table = phase_table(check.evaluation)
    assert [table[name].tolist() for name in ("phase", "period", "tonnes_ore", "cash_flow")] == [
        [1, 1, 2],
        [1, 2, 2],
        [4000] * 3,
        [28_000] * 3,
    ]


def test_all_fill_in_a_phase_is_written_with_its_phase_and_its_labels():
    blocks = section([N, N, N, N, 0], [1]).assign(pb=[N, 4], pit=["east", "west"])
    limits = {"west": {"where": {"pit": "west"}, "capacity": 1e9}}
    sections = {"phases": {"field": "pb"}, "blocks": {"fill_density": 2}, "limits": limits}
    check = checked(blocks, [N, N], **sections)
    rows = schedule_rows(frame_table(blocks), check.model, check.scenario, check.evaluation, None)
    assert rows.fill_inputs["pb"].tolist() == [4] * 5 and "phase" not in rows.columns
    assert set(rows.fill_inputs["pit"]) == {"west"}


def test_the_search_must_give_its_phases_and_a_true_bound_in_them():
    check = checked(section([1]).assign(phase=1), [1], phases={"count": 1})
    model, schedule = check.model, check.evaluation.schedule
    solution = Solution(schedule, 5600.0, 6000.0, None, 5600.0)
    assert verify(model, check.scenario, solution, Log()).npv == pytest.approx(5600)
    for wrong, words in (
        ({"bound_in_phases": 5599.0}, "5,599"),
        ({"schedule": replace(schedule, phase=None)}, "in no phase"),
        ({"schedule": replace(schedule, reclaimed=np.ones((1, 3)))}, "reclaimed"),
    ):
        with pytest.raises(SchedulerError, match=words):
            verify(model, scenario(phases={"count": 1}), replace(solution, **wrong), Log())


def test_a_new_design_replaces_an_earlier_runs_and_keeps_the_planners():
    new = [*SCHEDULE_FIELDS, "phase"]
    assert kept_fields(["period", "destination", "phase", "bench_toe", "cash_flow"], new) == {}
    assert kept_fields(["phase", *SCHEDULE_FIELDS], new) == {"phase": "old_phase"}
