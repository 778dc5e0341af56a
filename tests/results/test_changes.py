"""Comparing, finding edits and naming columns, with phases, a stockpile and finance."""

import numpy as np
from result_support import BENCH, TO_PILE, WHOLE, Page, checked

from pit_scheduler.solver.formats.common.frames import frame_table
from pit_scheduler.solver.results.changes.comparison import Side, compare
from pit_scheduler.solver.results.changes.scenario_changes import KeyChange, scenario_changes
from pit_scheduler.solver.results.reports.comparison_report import comparison_report
from pit_scheduler.solver.results.tables.headings import headings
from pit_scheduler.solver.results.tables.phases import phase_table
from pit_scheduler.solver.results.tables.reserves import reserve_table


def whole():
    blocks, piled = BENCH.assign(phase=1), {"low": [500, 745]}
    return checked(blocks, [1, 1, 1], TO_PILE, reclaimed=piled, phases={"count": 1}, **WHOLE)


def test_a_figure_that_only_one_plan_has_gets_no_difference():
    plain, table = checked(BENCH, [1, 1, None]), frame_table(BENCH)
    comparison = compare(Side("plain", table, plain), Side("whole", table, whole()))
    assert comparison.change.tolist() == ["same", "destination", "added"]
    assert np.ma.compressed(comparison.rows.columns["period_change"]).tolist() == [0, 0]
    page = Page(comparison_report(comparison, [], []))
    assert ["Reclaimed (t)", "–", "1,245", "–"] in page.tables[0]
    assert "Stock in low" in page.words


def test_keys_that_one_scenario_lacks_are_listed_but_not_a_study():
    first = {"mining": {"cost": 2, "capacity": [1e6, 2e6]}, "study": {"mining.cost": [3]}}
    other = {"mining": {"cost": 2, "capacity": 2500}, "phases": {"count": 3}}
    assert scenario_changes(first, other) == [
        KeyChange("mining.capacity", "[1000000, 2000000]", "2,500"),
        KeyChange("phases.count", "", "3"),
    ]


def test_every_column_of_a_plans_tables_has_a_heading():
    check = whole()
    for table in (check.periods, phase_table(check.evaluation), reserve_table(check.evaluation)):
        assert [*headings([*table], check.scenario)] == [*table]
