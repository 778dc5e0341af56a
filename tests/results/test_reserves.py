"""The reserves and the workbook, against the period table and arithmetic by hand."""

import io
import zipfile

import pandas as pd
import pytest
from result_support import BENCH, TO_PILE, WHOLE, as_plan, checked, section, settings

from pit_scheduler.solver import schedule
from pit_scheduler.solver.formats.common.xlsx import load_openpyxl
from pit_scheduler.solver.results.tables.frames import table_frame
from pit_scheduler.solver.results.tables.reserves import by_confidence, reserve_table
from pit_scheduler.solver.workbook import schedule_workbook


def opened(contents):
    return load_openpyxl().load_workbook(io.BytesIO(contents))


def lines(sheet, label):
    """The filled cells after the label, in each row that starts with it."""
    rows = (row for row in sheet.values if row[0] == label)
    return [[cell for cell in row[1:] if cell is not None] for row in rows]


def figures(sheet, label):
    [line] = lines(sheet, label)
    return [cell for cell in line if not isinstance(cell, str)]


@pytest.fixture(scope="module")
def project():
    blocks = BENCH.assign(kind=["Measured", "Inferred", "Measured"], pushback=[10, 20, 20])
    sections = WHOLE | {"blocks": {"class": "kind"}, "phases": {"field": "pushback"}}
    return checked(blocks, [1, 1, 1], TO_PILE, reclaimed={"low": [500, 745]}, **sections)


def test_the_reserves_are_those_worked_by_hand(project):
    """Each block gives 990 t, at 2% and 1%. Half the opening stock is fed, then half the pile."""
    table = table_frame(reserve_table(project.evaluation)).astype(object)
    assert table.where(table.notna(), None).to_dict("list") == {
        "class": ["Measured", "Inferred", None],
        "phase": [10, 20, None],
        "plant": ["mill"] * 3,
        "feed": ["direct", "reclaimed", "reclaimed"],
        "stockpile": [None, "low", "low"],
        "opening_stock": [0, 0, 1],
        "tonnes": pytest.approx([990, 495, 750]),
        "grade_cu": pytest.approx([2, 1, 0.4]),
        "contained_cu": pytest.approx([19.8, 4.95, 3]),
        "refined_cu": pytest.approx([15.84, 3.96, 2.4]),
    }


def test_the_reserves_the_period_table_and_the_workbook_agree(project):
    reserves, periods = table_frame(reserve_table(project.evaluation)), table_frame(project.periods)
    book = opened(schedule_workbook(as_plan(project), "blocks"))
    summary, across, stated, benches, piles, scenario = book.worksheets

    feed, contained = periods.feed_mill.sum(), periods.feed_mill @ periods.head_grade_mill_cu / 100
    assert [feed, contained] == pytest.approx([2235, 27.75])
    assert [reserves.tonnes.sum(), reserves.contained_cu.sum()] == pytest.approx([feed, contained])
    assert reserves.refined_cu.sum() == pytest.approx(periods.refined_cu.sum())
    assert reserves.tonnes[reserves.feed == "reclaimed"].sum() == periods.reclaimed_low.sum()
    assert lines(stated, "Total") == [pytest.approx([feed, contained / feed * 100, contained])] * 4
    assert lines(stated, "Inferred")[0] == pytest.approx([495, 1, 4.95])
    assert any("495 t of the feed is inferred" in str(row[0]) for row in stated.values)

    assert next(across.values) == ("Period", "Unit", "Total", 0, 1, 2)
    for sheet, label, name in (
        (across, "Mined", "tonnes_mined"),
        (across, "Feed", "feed_mill"),
        (across, "Reclaimed feed", "reclaimed_low"),
        (across, "Revenue", "revenue"),
        (across, "Royalty", "royalty"),
        (across, "Tax", "tax"),
        (piles, "Stocked", "stocked_low"),
    ):
        assert figures(sheet, label) == pytest.approx([periods[name].sum(), *periods[name]]), label
    assert figures(piles, "Opening stock") == pytest.approx([1000, 1490])
    assert figures(piles, "Closing stock") == pytest.approx([1490, 745])

    first, second = 5826.8, 564.7  # see test_ledger.py
    npv = first / 1.1 + second / 1.331 - 4000
    cash = [first + second - 4000, -4000, first, second]
    assert figures(across, "Cash flow before tax") == pytest.approx(cash)
    after_tax = npv - (first - 1000) / 4 / 1.1
    assert [line[0] for line in lines(across, "Discounted")] == pytest.approx([npv, after_tax])
    assert [line[-1] for line in lines(across, "Cumulative NPV")] == pytest.approx([npv, after_tax])
    assert figures(summary, "Net present value (NPV)") == pytest.approx([npv])
    assert figures(summary, "NPV after tax") == pytest.approx([after_tax])
    parts = ("Operating costs", "Initial capital", "Later capital and closure", "Total cash flow")
    assert sum(figures(summary, part)[0] for part in parts) == pytest.approx(22.2 * 900)
    assert lines(benches, "Total")[1][:3] == [3000, 2000, 1000]
    assert lines(scenario, "schedule.years") == [[0.5, 1]]
    assert lines(scenario, "stockpiles.low.opening.cu") == [[0.4]]
    assert (across.freeze_panes, across["E3"].number_format) == ("D2", "#,##0.00")


def test_a_workbook_of_a_broken_schedule_says_so():
    check = checked(section([1, 1]), [1, 1], mill={"capacity": 1500})
    summary = opened(schedule_workbook(check, "blocks")).worksheets[0]
    assert figures(summary, "Violations") == [1]
    said = " ".join(str(row[0]) for row in summary.values)
    assert "breaks the rules" in said and "2,000 t is above the limit" in said


def test_an_empty_plan_has_no_reserves_and_a_workbook():
    check = checked(section([1]).assign(phase=1), [None], phases={"count": 2}, **WHOLE)
    assert len(reserve_table(check.evaluation)["tonnes"]) == 0
    summary = opened(schedule_workbook(check, "blocks")).worksheets[0]
    assert figures(summary, "Net present value (NPV)") == [-4000]


@pytest.mark.parametrize("name", ["=1+1", "#N/A", "@A1", "007", "<b>&選鉱"])
def test_users_text_stays_text(name):
    sections = {
        "blocks": {"class": "kind"},
        "plants": {name: {"cost": 2, "recovery": {"cu": 100}}},
        "limits": {name: {"capacity": 5000}},
    }
    check = checked(section([1, 1]).assign(kind=[name, "a\x07b"]), [1, 1], [name] * 2, **sections)
    contents = schedule_workbook(check, name)
    book = opened(contents)
    cells = [cell for sheet in book for row in sheet.rows for cell in row if cell.value == name]
    assert len(cells) >= 4
    assert {(cell.data_type, cell.quotePrefix) for cell in cells} == {("s", name[0] in "=@")}
    with zipfile.ZipFile(io.BytesIO(contents)) as parts:
        assert not [part for part in parts.namelist() if b"<f>" in parts.read(part)]


def test_classes_come_in_order_of_confidence():
    expected = ["Medido", "INDICATED", "inferred", "2", "10", "other", ""]
    assert by_confidence(sorted(expected)) == expected


def test_the_python_entry_has_both():
    result = schedule(section([2, 0]), settings(), effort=0)
    assert result.reserves[["tonnes", "contained_cu"]].to_numpy().tolist() == [[1000, 20]]
    summary = pd.read_excel(io.BytesIO(result.workbook()), header=None, index_col=0)
    assert summary.loc["Net present value (NPV)", 1] == pytest.approx(17_000 * 0.8)
