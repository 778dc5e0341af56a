"""Numbers in the user's locale, and cells from a spreadsheet."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from pit_scheduler.solver.editing.study_rows import case_text, case_value
from pit_scheduler.solver.editing.typed import Notation, Unreadable, pasted_lists

ENGLISH, BRAZILIAN, FRENCH = Notation(), Notation(",", "."), Notation(",", "\xa0")


@pytest.mark.parametrize(
    ("notation", "text", "value"),
    [
        (ENGLISH, "2,125", 2125),
        (ENGLISH, "2.125", 2.125),
        (ENGLISH, " $1,250,000.50 ", 1250000.5),
        (ENGLISH, "25e6", 25_000_000),
        (ENGLISH, "−99", -99),
        (ENGLISH, " ", None),
        (BRAZILIAN, "2,125", 2.125),
        (BRAZILIAN, "2.125", 2125),
        (BRAZILIAN, "R$ 1.250,5", 1250.5),
        (BRAZILIAN, "2,5E+06", 2_500_000),
        (FRENCH, "1\u202f250,5", 1250.5),
    ],
)
def test_a_number_is_read_as_the_locale_has_it(notation, text, value):
    assert notation.number(text) == value


@pytest.mark.parametrize(
    ("notation", "text"),
    [
        *((ENGLISH, text) for text in ("2,5", "0,125", "8%", "3 Mt", "nan", "-", "1e999", "1\n2")),
        *((BRAZILIAN, text) for text in ("2.5", "0.125", "1,250.5", "$")),
    ],
)
def test_anything_else_is_refused(notation, text):
    assert isinstance(notation.number(text), Unreadable)


@given(st.sampled_from([ENGLISH, BRAZILIAN, FRENCH]), st.floats(-1e18, 1e18))
def test_what_is_shown_reads_back_exactly(notation, value):
    assert notation.number(notation.text(value)) == value


def test_numbers_are_shown_in_the_locale():
    assert BRAZILIAN.text([25e6, 2200, 0.75]) == "25.000.000; 2200; 0,75"


@pytest.mark.parametrize(
    ("text", "count", "lists"),
    [
        ("4\t5\t6\r\n", 1, [["4", "5", "6"]]),
        ("4\r\n5\r\n6\r\n", 1, [["4", "5", "6"]]),
        ("\n5\n6\n", 1, [["", "5", "6"]]),
        ("N/A\n5\n", 1, [["N/A", "5"]]),
        ("Price\n4\n5\n", 1, [["4", "5"]]),
        ("Year\tPrice\n2031\t9\n2032\t7\n2033\t5\n", 1, [["9", "7", "5"]]),
        ("Period\t1\t2\t3\nPrice\t9\t7\t5\n", 1, [["9", "7", "5"]]),
        ("5\t9\n7\t7\n3\t1\n", 1, []),
        ("Grade\tRecovery\n0,2\t70\n0,8\t90\n", 2, [["0,2", "0,8"], ["70", "90"]]),
        ("0\t120\t240\n45\t38\t42\n", 2, [["0", "120", "240"], ["45", "38", "42"]]),
        ("", 1, []),
    ],
)
def test_pasted_cells_become_lists(text, count, lists):
    assert pasted_lists(text, count) == lists


@pytest.mark.parametrize("value", [3.5, "cu_*", [1.5, 2e6], ["a"], ["a", "b"], [[0.2, 70]]])
def test_a_value_of_a_study_reads_back(value):
    assert case_value(case_text(value, BRAZILIAN), BRAZILIAN) == value
