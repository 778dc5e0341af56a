import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from pit_scheduler.solver.formats.common.columns import ColumnTable
from pit_scheduler.solver.model.common.errors import InputError

NAN = float("nan")


def table(decimal=None, **columns):
    rows = len(next(iter(columns.values())))
    return ColumnTable(
        "pit.csv",
        columns,
        lambda name: np.array(columns[name], dtype=object),
        rows,
        decimal=decimal,
    )


@pytest.mark.parametrize(
    ("cells", "expected"),
    [
        (["1", "-2.5", "+.5", "3.", "1e3", "2.5E-2"], [1, -2.5, 0.5, 3, 1000, 0.025]),
        (["0,5", "-12,25", "1,5e2", "1,250"], [0.5, -12.25, 150, 1.25]),
        (["0,125", "1,250"], [0.125, 1.25]),
        (["1,250", "3,000,000"], [1250, 3e6]),
        (["1,250", "0.5"], [1250, 0.5]),
        (["1.250", "1.234,5"], [1250, 1234.5]),
        (["2.700", "2.650"], [2.7, 2.65]),
        (["1 250", "1\xa0250,5", "1\u202f000\u202f000"], [1250, 1250.5, 1e6]),
        (["1'250.5", "1’000"], [1250.5, 1000]),
        (["12,34,567"], [1234567]),
        (['"12.5"', " 7 ", "'3", "\t4\r"], [12.5, 7, 3, 4]),
        (["\u22125", "1.5D+02"], [-5, 150]),
        (["", " ", None, "-", "NULL", "nan", "#N/A", "1"], [NAN] * 7 + [1]),
        ([1.125, "0,5", 3, None], [1.125, 0.5, 3, NAN]),
        ([], []),
    ],
)
def test_numbers_as_people_write_them(cells, expected):
    np.testing.assert_array_equal(table(t=cells).numbers("t"), expected)


@pytest.mark.parametrize(
    "cell",
    [
        "abc",
        "1_000",
        "inf",
        "1e999",
        "12 t",
        "5%",
        "1 2",
        "1,2,3",
        "--1",
        "1e",
        ".",
        "<0.01",
        "1\n2",
    ],
)
def test_text_is_named_with_its_row(cell):
    with pytest.raises(InputError) as error:
        table(tonnes=["1", "", cell, "2"]).numbers("tonnes")
    assert f'pit.csv, row 3: field "tonnes" holds "{cell}"' in str(error.value)


def test_a_thousand_or_one_stops_and_names_the_choice():
    with pytest.raises(InputError, match=r'row 2: "1,250" .* 1250 or as 1\.25.*DECIMAL'):
        table(x=["1", "2"], t=["900", "1,250"]).numbers("t")


@pytest.mark.parametrize(
    ("cell", "other", "expected"),
    [
        ("1,250", "0.5", 1250),
        ("1,250", "0,5", 1.25),
        ("1.250", "0,5", 1250),
        ("1.250", "0.5", 1.25),
    ],
)
def test_other_fields_settle_it(cell, other, expected):
    assert table(t=[cell], rock=["a,b"], cu=[other]).numbers("t")[0] == expected


def test_fields_that_disagree_settle_nothing():
    with pytest.raises(InputError, match=r"1250 or as 1\.25"):
        table(t=["1,250"], cu=["0.5"], au=["0,5"]).numbers("t")


def test_the_user_settles_it():
    assert table(".", t=["1,250"]).numbers("t")[0] == 1250
    assert table(",", t=["1,250"]).numbers("t")[0] == 1.25


def test_both_marks_in_one_field_are_refused():
    with pytest.raises(InputError, match=r'"0\.5" in row 2 and "0,7" in row 3'):
        table(cu=["1", "0.5", "0,7"]).numbers("cu")


def test_fields_match_in_any_case_and_a_missing_one_lists_the_rest():
    blocks = table(**{" Cu ": ["1"], "Tonnes": ["2"]})
    assert (blocks.find("CU"), blocks.find("au")) == (" Cu ", None)
    with pytest.raises(InputError, match=r'no field "tones".* Cu , Tonnes.*Did you mean "Tonnes"'):
        blocks.numbers("tones")


def test_accents_match_however_they_are_stored():
    assert table(zóna=["o\u0301xido"]).texts("ZÓNA")[0] == "óxido"


def test_a_row_of_units_points_to_the_importer():
    with pytest.raises(InputError, match="Import block model"):
        table(x=["m", "1", "2"]).numbers("x")


def test_names_that_differ_only_in_case_need_the_exact_one():
    blocks = table(cu=["1"], CU=["2"])
    assert blocks.numbers("CU")[0] == 2
    with pytest.raises(InputError, match="cu, CU"):
        blocks.numbers("Cu")


def test_a_field_is_fetched_once_and_cannot_be_spoilt():
    fetched = []

    def fetch(name):
        fetched.append(name)
        return np.array([3.0, NAN, 2.5])

    blocks = ColumnTable("pit", ["zone", "cu"], fetch, 3)
    blocks.numbers("ZONE")[0] = 9
    assert blocks.numbers("zone")[0] == 3
    assert list(blocks.texts("zone")) == ["3", "", "2.5"]
    assert fetched == ["zone"]


@given(
    st.lists(st.integers(-(10**11), 10**11), min_size=1), st.sampled_from([",.", ".,", " ,", "'."])
)
def test_any_notation_reads_back(cents, marks):
    cells = [f"{value / 100:,.2f}".translate(str.maketrans(",.", marks)) for value in cents]
    np.testing.assert_array_equal(table(t=cells).numbers("t"), np.array(cents) / 100)
