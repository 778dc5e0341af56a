import io
import random
import zipfile

import numpy as np
import openpyxl
import pandas as pd
import pytest
from fuzzing import Listener, mutated

from pit_scheduler.solver.formats.blocks.block_file import read_block_file
from pit_scheduler.solver.formats.blocks.block_source import GridDefinition, ReadOptions
from pit_scheduler.solver.model.common.errors import CancelledError, InputError

NAMES = ("x", "y", "z", "t", "cu")
VALUES = [[5, 15, -25, 1250, 0.5], [15, 15, -25, 16380, 1.25], [25, 15, -25, 900, 0]]
HEADER = "x,y,z,t,cu\n"
ROWS = "5,15,-25,1250,0.5\n15,15,-25,16380,1.25\n25,15,-25,900,0\n"
CSV = HEADER + ROWS
SPACED = CSV.replace(",", " ")
EUROPEAN = CSV.replace(",", ";").replace(".", ",")
VULCAN = """\
Variable descriptions:,,,mass,copper
Variable types:,,,float,float
Variable defaults:,,,0,-99
"""

FORMS = {
    "commas": CSV,
    "no last line end": CSV.rstrip(),
    "padded": CSV.replace(",", " , "),
    "padded with NUL": CSV.replace("cu", "cu\0\0"),
    "semicolons": CSV.replace(",", ";"),
    "tabs": CSV.replace(",", "\t"),
    "bars": CSV.replace(",", "|"),
    "spaces": SPACED,
    "aligned": "".join(f"  {line}  \n" for line in CSV.replace(",", "    ").splitlines()),
    "tabs and spaces": SPACED.replace("15 -", "15\t\t-"),
    "decimal commas": EUROPEAN,
    "decimal commas and spaces": EUROPEAN.replace(";", " "),
    "points in thousands": EUROPEAN.replace("1250", "1.250").replace("16380", "16.380"),
    "spaces in thousands": EUROPEAN.replace(";", "\t").replace("16380", "16 380"),
    "commas in thousands": CSV.replace("1250", '"1,250"').replace("16380", '"16,380"'),
    "quoted": "".join('"' + line.replace(";", '","') + '"\n' for line in EUROPEAN.splitlines()),
    "exponents": CSV.replace("1250", "1.25E+03").replace("0.5", "5D-1"),
    "trailing separators": CSV.replace("\n", ",\n"),
    "trailing separators in the data": HEADER + ROWS.replace("\n", ",,\n"),
    "trailing separators in the header": "x,y,z,t,cu,,\n" + ROWS,
    "empty rows": "\n" + CSV.replace("\n", "\n\n,,,,\n") + "  \n",
    "rows of separators": CSV.replace("\n", "\n,,,,\n"),
    "titles": "North pit, version 3\nOrigin,0,10,-30\n\n" + CSV,
    "padded titles": "North pit,,,,\nSize,10,10,10,\n" + CSV,
    "a title of five words": "Model of the north pit\n" + SPACED,
    "Excel's hint": "sep=;\n" + EUROPEAN,
    "comments": "# x y z in metres\n" + CSV.replace("\n15", "\n# 1,2,3,4,5\n15") + "# end\n",
    "a commented header": "# " + SPACED,
    "units": HEADER + "m,m,m,t,%\n" + ROWS,
    "Vulcan": HEADER + VULCAN + ROWS,
    "units, types and defaults": HEADER
    + "m,m,m,t,%\n"
    + "double," * 4
    + "float\n0,0,0,0,-99\n"
    + ROWS,
    "types and the origin": HEADER + "REAL," * 4 + "REAL\n0,10,10,Centre\n" + ROWS,
    "joined files": CSV.replace("\n15", "\n" + HEADER + "15"),
    "GSLIB": "North pit\n5\nx\ny\nz\nt\ncu\n" + ROWS.replace(",", "  "),
}


@pytest.fixture
def read(tmp_path):
    def read(content, name="pit.csv", feedback=None, **options):
        path = tmp_path / name
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        return read_block_file(path, ReadOptions(**options), feedback)

    return read


def values(table):
    return np.column_stack([table.numbers(name) for name in table.names]).tolist()


@pytest.mark.parametrize("form", FORMS)
def test_every_form_gives_the_same_table(read, form):
    table = read(FORMS[form]).table
    assert table.names == NAMES
    assert values(table) == VALUES


@pytest.mark.parametrize("ends", ["\r\n", "\r"])
@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-32", "cp1252"]
)
def test_encodings_and_line_ends(read, encoding, ends):
    table = read(CSV.replace("cu", "Teor médio").replace("\n", ends).encode(encoding)).table
    assert table.names == (*NAMES[:4], "Teor médio")
    assert values(table) == VALUES


def test_a_code_page_is_a_guess_that_can_be_overridden(read):
    content, listener = CSV.replace("cu", "медь").encode("cp1251"), Listener()
    read(content, feedback=listener)
    assert "ENCODING" in listener.warnings[0]
    assert read(content, encoding="cp1251").table.names[-1] == "медь"


def test_a_pasted_byte_does_not_garble_the_rest_of_utf_8(read):
    content = "x,y,z,rock\n1,2,3,Óxido\n".encode() + "1,2,4,Pórfido\n".encode("cp1252")
    assert list(read(content).table.texts("rock")) == ["Óxido", "Pórfido"]


def test_a_rock_type_that_starts_as_a_comment_does_is_a_block(read):
    rocks = ["*ox", "fresh", "#vein"]
    rows = (f"{rock},{row}" for rock, row in zip(rocks, ROWS.splitlines(True), strict=True))
    assert list(read("rock," + HEADER + "".join(rows)).table.texts("rock")) == rocks


def test_no_header(read):
    file = read("A title\n" + ROWS)
    assert not file.has_header
    assert file.table.names[:2] == ("field_1", "field_2")
    assert values(file.table) == VALUES
    assert read(ROWS, names=NAMES).table.names == NAMES


def test_lines_can_be_named(read):
    table = read("1,2,3,4,5\n" + HEADER + "0,0,0,0,0\n" + ROWS, header_line=2, data_line=4).table
    assert (table.names, values(table)) == (NAMES, VALUES)


def test_names_are_trimmed_and_made_distinct(read):
    assert read(" x ,y,z,X,\n" + ROWS).table.names == ("x (1)", "y", "z", "X (2)", "field_5")
    assert read("x (m) y (m) z (m) t Cu (%)\n" + ROWS.replace(",", " ")).table.names[-1] == "Cu (%)"


def test_simulations_may_be_named_by_numbers(read):
    table = read("x,y,z,1,2,3\n" + ROWS.replace("\n", ",7\n")).table
    assert (table.names, len(table)) == (("x", "y", "z", "1", "2", "3"), 3)


def test_text_stays_as_written(read):
    table = read(
        'x,y,z,rock,ok\n1,2,3,NA,TRUE\n1,2,4,"ox, ""wet""\nclay",FALSE\n1,2,5,,TRUE\n'
    ).table
    assert list(table.texts("rock")) == ["NA", 'ox, "wet"\nclay', ""]
    assert list(table.texts("ok")) == ["TRUE", "FALSE", "TRUE"]
    assert table.where(2) == "line 5"


@pytest.mark.parametrize(
    "first", ["5,15,-25,heavy,0.5", "5,15,-25,,0.5", "#REF!,15,-25,1250,0.5", "east,15,-25,1,1"]
)
def test_a_damaged_first_block_is_not_taken_for_a_row_of_units(read, first):
    assert len(read(f"{HEADER}{first}\n{ROWS * 5}").table) == 16


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (CSV + "\n35,15,-25,9\n", "line 6: This line has 4 values"),
        (CSV + "35,15,-25,900,0,5\n", "line 5: This line has 6 values"),
        (SPACED + "35 15 900 0.5\n", "line 5: This line has 4 values"),
        (HEADER + ROWS.replace("\n", ",7\n"), "line 2: This line has 6 values"),
        (CSV.replace("0.5", '"0.5'), "line 2: A quote"),
        (CSV + "\n35,15,-25,lots,0\n", 'line 6: field "t" holds "lots"'),
        (CSV + "35,15,-25,inf,0\n", 'line 5: field "t" holds "inf"'),
        ("x;y;z;t\n1;2;3;1,250\n", "line 2: .* 1250 or as 1.25"),
        ("x;y;z;t\n1;2;3;1.250\n", "line 2: .* 1250 or as 1.25"),
        ('x,y,z,t\n1,2,3,"1,250"\n', "line 2: .* 1250 or as 1.25"),
        (HEADER, "No blocks"),
        ("", "is empty"),
        (b"\x01\x02\0\0\0\x03" * 50, "not a text file"),
        (b"PK\x03\x04 and no more", "Excel workbook"),
        (b"PAR1 and no more", "Parquet"),
    ],
)
def test_a_fault_names_its_line(read, content, message):
    with pytest.raises(InputError, match=message):
        values(read(content).table)


def test_the_decimal_mark_can_be_named(read):
    assert read("x;y;z;t\n1;2;3;1,250\n", decimal=",").table.numbers("t")[0] == 1.25
    assert read("x;y;z;t\n1;2;3;1,250\n", decimal=".").table.numbers("t")[0] == 1250


def test_one_late_row_settles_the_decimal_mark(read):
    table = read("x;y;z;t;cu\n" + "1;2;3;1.250;0\n" * 5000 + "1;2;3;1.250;0,5\n1;2;3;4;0\n").table
    assert table.numbers("t")[0] == 1250


def test_gslib_with_a_grid(read):
    file = read("sgsim\n1 2 1 2 5.0 5.0 2.5 10 10 5 1\nCu value\n1\n2\n3\n4\n", "cu.out")
    assert file.definition == GridDefinition((2, 1, 2), (5, 5, 2.5), (10, 10, 5))
    assert list(file.table.numbers("Cu value")) == [1, 2, 3, 4]


@pytest.mark.parametrize(
    "origin", ["412000,10,7315000,10,1200,10", "412000,10,7315000,10,1200,10,1"]
)
def test_the_origin_under_the_types_is_no_block(read, origin):
    blocks = "".join(f"{412005 + 10 * at},7315005,1205,10,10,10,1\n" for at in range(4))
    head, listener = "EAST,NORTH,RL,_EAST,_NORTH,_RL,cu\n" + "REAL," * 6 + "REAL\n", Listener()
    assert len(read(f"{head}{origin}\n{blocks}", feedback=listener).table) == 4
    assert listener.warnings[0].startswith("Line 3 is not taken as a block")
    assert len(read(f"{head}412005,731505,1205,10,10,10,-9999\n{blocks}").table) == 5


@pytest.mark.parametrize("name", ["pit.str", "pit.txt"])
def test_surpac_strings(read, name):
    end = "0, 0.000, 0.000, 0.000,"
    content = (
        f"pit,1-Jan-24,,\n0{', 0.000' * 6}\n1, 15, 5, -25, 1250, 0.5\n{end}\n"
        f"2, 15, 25, -25, 900, 0\n{end}\n{end} END\n"
    )
    table = read(content, name).table
    assert table.names == ("string", "y", "x", "z", "d1", "d2")
    assert values(table) == [[1, 15, 5, -25, 1250, 0.5], [2, 15, 25, -25, 900, 0]]
    assert table.where(1) == "line 5"


@pytest.mark.parametrize(
    ("member", "cause"),
    [
        ("project.json", "Open Mining Format"),
        ("index.json.gz", "Open Mining Format"),
        ("content.xml", "kind of spreadsheet"),
        ("blocks.csv", "Unpack it"),
    ],
)
def test_a_zip_that_is_no_workbook_is_named_for_what_it_is(read, member, cause):
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w") as archive:
        archive.writestr(member, "{}")
    with pytest.raises(InputError, match=cause):
        read(content.getvalue(), "pit.bin")


def test_long_numbers_are_read_to_their_last_digit(read):
    grades = np.random.default_rng(0).random(50).tolist()
    table = read("x,y,z,cu\n" + "".join(f"1,2,3,{grade!r}\n" for grade in grades)).table
    assert table.numbers("cu").tolist() == grades


def test_minelib_blocks(read):
    file = read("% two blocks\n0 0 1 20 OX 0.5\n1 1 1 15 FR 1.5\n", "pit.blocks")
    assert file.indices
    assert file.table.names == ("id", "x", "y", "z", "field_5", "field_6")
    assert list(file.table.numbers("z")) == [20, 15]


def test_workbooks(tmp_path):
    book = openpyxl.Workbook()
    book.active.append(["Read me first"])
    sheet = book.create_sheet("Blocks")
    for row in [["North pit"], [], NAMES, ["m", "m", "m", "t", "%"], VALUES[0], [], *VALUES[1:]]:
        sheet.append([None, *row])
    sheet["F5"].number_format = "0.0%"
    sheet["F7"] = "1,25"
    book.save(tmp_path / "one.xlsx")
    listener = Listener()
    table = read_block_file(tmp_path / "one.xlsx", feedback=listener).table
    assert (table.names, values(table), table.where(1)) == (NAMES, VALUES, "line 7")
    assert '"cu" is formatted as a percentage' in listener.warnings[0]

    book.copy_worksheet(sheet).title = "Old"
    book.save(tmp_path / "two.xlsx")
    with pytest.raises(InputError, match="several sheets: Blocks, Old"):
        read_block_file(tmp_path / "two.xlsx")
    assert len(read_block_file(tmp_path / "two.xlsx", ReadOptions(sheet="old")).table) == 3


def test_parquet(tmp_path):
    pytest.importorskip("pyarrow")
    pd.DataFrame(VALUES, columns=NAMES).set_index(["t", "cu"]).to_parquet(tmp_path / "pit.parquet")
    table = read_block_file(tmp_path / "pit.parquet").table
    assert (table.names, values(table)) == (NAMES, VALUES)


def test_cancel(read):
    with pytest.raises(CancelledError):
        read(CSV, feedback=Listener(cancel=True))


@pytest.mark.parametrize("seed", range(4))
def test_any_damage_ends_in_a_table_or_in_our_error(read, seed):
    chance, outcomes = random.Random(seed), set()
    for _ in range(150):
        content = mutated(chance.choice(list(FORMS.values())).encode(), chance)
        try:
            table = read(content, chance.choice(["pit.csv", "pit.blocks"])).table
            assert {len(table.texts(name)) for name in table.names} == {len(table)}
            values(table)
            outcomes.add("read")
        except InputError as error:
            assert "pit." in str(error)
            outcomes.add("refused")
    assert outcomes == {"read", "refused"}
