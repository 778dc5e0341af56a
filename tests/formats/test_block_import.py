import io
import math
import tempfile
from functools import cache
from pathlib import Path

import numpy as np
import pandas as pd
import pytest
from fuzzing import Listener
from hypothesis import given, settings
from hypothesis import strategies as st

from pit_scheduler.solver.formats.blocks.block_import import import_blocks
from pit_scheduler.solver.formats.blocks.block_places import PlaceOptions
from pit_scheduler.solver.formats.blocks.block_source import ReadOptions
from pit_scheduler.solver.formats.common.columns import ColumnTable
from pit_scheduler.solver.formats.scenario.scenario_file import scenario_from_mapping
from pit_scheduler.solver.model.common.errors import InputError
from pit_scheduler.solver.model.data.table import Placement
from pit_scheduler.solver.planning import run_ultimate_pit

SIZE = (20.0, 20.0, 10.0)
SHAPE = (7, 6, 4)
CELLS = np.array([(i, j, k) for k in range(4) for j in range(6) for i in range(7)])
SCENARIO = scenario_from_mapping(
    {
        "schedule": {"periods": 1, "discount_rate": 10},
        "blocks": {"tonnes": "t"},
        "slope": {"angle": 45},
        "mining": {"cost": 2},
        "metals": {"cu": {"grade": "cu", "grade_unit": "%", "price": 5000, "price_per": "t"}},
        "plants": {"mill": {"cost": 10, "recovery": {"cu": 90}}},
    }
)


@pytest.fixture
def load(tmp_path):
    def load(content, name="pit.csv", feedback=None, counts=None, **placing):
        (tmp_path / name).write_text(content)
        return import_blocks(
            tmp_path / name, ReadOptions(), PlaceOptions(**placing), feedback or Listener(), counts
        )

    return load


def lines(header, rows):
    return "\n".join(
        [*filter(None, [header]), *(",".join(map(str, row)) for row in np.asarray(rows).tolist())]
    )


def placed(cells, origin, degrees=0, size=SIZE):
    plan = (cells[:, 0] * size[0] + 1j * cells[:, 1] * size[1]) * np.exp(1j * math.radians(degrees))
    return np.column_stack([plan.real, plan.imag, cells[:, 2] * size[2]]) + origin


def assert_at(imported, points):
    np.testing.assert_allclose(imported.location.points, points, atol=1e-6)
    assert imported.location.on_grid.all()


@pytest.mark.parametrize(("header", "first"), [("i,j,k", 0), ("IX,IY,IZ", 1), ("x,y,z", 1)])
def test_indices_with_an_origin_and_a_size(load, header, first):
    imported = load(lines(header, CELLS + first), size=SIZE, origin=(1000, 2000, -50), rotation=30)
    assert_at(imported, placed(CELLS, (1000, 2000, -50), 30))
    assert imported.location.grid.rotation == 30


def test_a_size_alone_shows_that_x_y_and_z_count_cells(load):
    assert_at(load(lines("x,y,z", CELLS), size=SIZE), CELLS * SIZE)


def test_indices_need_a_size_and_may_need_their_start(load):
    with pytest.raises(InputError, match=r"i, j, k count cells.*SIZE_X, SIZE_Y, SIZE_Z"):
        load(lines("i,j,k", CELLS))
    sparse = lines("i,j,k", CELLS + np.array([1, 6, 4]))
    with pytest.raises(InputError, match=r"1, 6, 4.*FIRST_INDEX"):
        load(sparse, size=SIZE, origin=(0, 0, 0))
    assert_at(load(sparse, size=SIZE, origin=(0, 0, 0), first_index=1), placed(CELLS, (0, 100, 30)))


def test_map_coordinates_win_over_indices(load):
    points = placed(CELLS, (500_000, 7_000_000, 100))
    assert_at(load(lines("i,j,k,Este,Norte,Cota", np.hstack([CELLS, points]))), points)


def test_levels_from_the_top(load):
    cells = CELLS * (1, 1, -1)
    imported = load(
        lines("i,j,k", CELLS + 1), size=SIZE, origin=(0, 0, 300), from_top=True, corners=True
    )
    assert_at(imported, placed(cells, (10, 10, 295)))
    benches = np.column_stack([placed(CELLS, (70, 70, 0))[:, :2], CELLS[:, 2] + 1])
    imported = load(
        lines("x,y,level", benches), size=(None, None, 10), origin=(None, None, 295), from_top=True
    )
    assert_at(imported, placed(cells, (70, 70, 295)))


@pytest.mark.parametrize(("header", "corners"), [("x,y,z", True), ("XMIN,YMIN,ZMIN", None)])
def test_corners_of_a_turned_grid(load, header, corners):
    imported = load(lines(header, placed(CELLS - 0.5, (900, 800, 5), 25)), corners=corners)
    assert_at(imported, placed(CELLS, (900, 800, 5), 25))


def test_corners_of_sub_blocks(load):
    halves = CELLS[0] + np.array([[-0.25, 0, 0], [0.25, 0, 0]])
    centres, parts = np.vstack([halves, CELLS[1:]]), np.ones((len(CELLS) + 1, 3))
    parts[:2, 0] = 0.5
    rows = np.hstack([placed(centres - parts / 2, (900, 800, 5), 25), parts * SIZE])
    imported = load(lines("x,y,z,dx,dy,dz", rows), corners=True)
    assert_at(imported, placed(centres, (900, 800, 5), 25))
    assert imported.location.grid.size == SIZE


@pytest.mark.parametrize(
    "header",
    [
        "centroid_y,centroid_x,centroid_z,dim_x,dim_y,dim_z,au\nVariable descriptions:,,,,,,gold\n"
        "Variable types:,,,,,,float\nVariable defaults:,,,,,,-99",
        "YC,XC,ZC,XINC,YINC,ZINC,au",
        "# pit.csv\n#   parent block size: 20 20 10\n#   azimuth: 0 degrees\nY,X,Z,dX,dY,dZ,au",
        "Y,X,Z,size(X),size(Y),size(Z),au",
        "NORTH,EAST,RL,_EAST,_NORTH,_RL,au",
    ],
    ids=["Vulcan", "Datamine", "Leapfrog", "Surpac", "Micromine"],
)
def test_sub_blocked_exports(load, header):
    points = placed(np.vstack([[[0, 0, -0.25], [0, 0, 0.25]], CELLS[1:]]), (900, 800, 5))
    rows = [[y, x, z, *SIZE, 0.5] for x, y, z in points.tolist()]
    rows[0][5:] = rows[1][5:] = 5, "-"
    imported = load(lines(header, rows))
    assert_at(imported, points)
    assert imported.location.grid.size == SIZE
    assert imported.location.cells[:3].tolist() == [[0, 0, 0], [0, 0, 0], [1, 0, 0]]
    np.testing.assert_array_equal(imported.columns["au"][:3], [np.nan, np.nan, 0.5])


def test_one_bench_takes_its_height_from_the_user(load):
    bench = lines("x,y,z", placed(CELLS[:42], (900, 800, 5)))
    assert load(bench).location.guessed == (2,)
    location = load(bench, size=(None, None, 12)).location
    assert (location.grid.size, location.guessed) == ((20, 20, 12), ())


def test_no_header_with_row_numbers(load):
    points, listener = placed(CELLS, (900, 800, 5)), Listener()
    assert_at(load(lines("", np.column_stack([np.arange(168), points])), feedback=listener), points)
    assert "field_2, field_3, field_4" in listener.warnings[0]


def test_gslib_realisations(load):
    imported = load("sgsim\n1 2 1 2 5 5 2.5 10 10 5 2\ncu\n" + "\n".join("12345678"), "cu.out")
    assert_at(imported, [[5, 5, 2.5], [15, 5, 2.5], [5, 5, 7.5], [15, 5, 7.5]])
    assert list(imported.columns["cu_02"]) == [5, 6, 7, 8]


def test_gslib_without_a_grid_asks_for_one(load):
    content = "kt3d\n1\ncu\n" + "\n".join("123456")
    with pytest.raises(InputError, match="COUNT_X"):
        load(content)
    with pytest.raises(InputError, match=r"6 rows.* 4 cells"):
        load(content, counts=(2, 2, 1), size=SIZE)
    assert_at(
        load(content, counts=(1, 2, 3), size=SIZE),
        [(0, 20 * j, 10 * k) for k in range(3) for j in range(2)],
    )


@pytest.mark.parametrize(
    ("head", "form"), [("", "{}"), ("value\n", "{},5"), ("cu au\n", "{} 7"), ("", "{};0,5")]
)
def test_bare_values_are_a_grid_once_it_is_given(load, head, form):
    content = head + "\n".join(map(form.format, range(6)))
    with pytest.raises(InputError, match=r"If its 6 rows.*COUNT_X"):
        load(content, "values.dat")
    imported = load(content, "values.dat", counts=(3, 1, 2), size=SIZE)
    assert_at(imported, [(20 * i, 0, 10 * k) for k in range(2) for i in range(3)])
    assert list(imported.columns.values())[3].astype(int).tolist() == list(range(6))


def test_minelib_blocks(load):
    content = "\n".join(f"{at} {i} {j} {k} OX" for at, (i, j, k) in enumerate(CELLS))
    assert_at(load(content, "pit.blocks"), CELLS)
    assert_at(load(content, "pit.blocks", size=SIZE), CELLS * SIZE)


def test_suspect_rows_are_kept_with_a_warning(load):
    rows = [[*point, 1, 0.5] for point in placed(CELLS, (900, 800, 5)).tolist()]
    rows[3][0] += 7
    rows[5][3], rows[6][4] = "heavy", -99
    listener = Listener()
    imported = load(lines("x,y,z,t,cu", [*rows, rows[0]]), feedback=listener)
    assert list(np.flatnonzero(~imported.location.on_grid)) == [3]
    assert (len(imported.columns["t"]), imported.columns["t"][5], imported.columns["cu"][6]) == (
        169,
        "heavy",
        -99,
    )
    for words in ("line 5 (967", 'line 7: field "t" holds "heavy"', "cu (-99)", "line 170"):
        assert any(words in warning for warning in listener.warnings), words
    assert "cu: -99 to 0.5. Empty rows: 0." in listener.lines


@cache
def deposit(seed):
    """Tonnes, grades, and the pit's value from a linear program over whole cones."""
    from scipy.optimize import linprog

    chance = np.random.default_rng(seed)
    tonnes = chance.integers(9000, 12_000, len(CELLS))
    grades = np.round(chance.random(len(CELLS)) ** 12 * 1.5, 3)
    values = tonnes * (np.maximum(grades / 100 * 0.9 * 5000 - 10, 0) - 2)
    offsets = (CELLS[None] - CELLS[:, None]) * SIZE
    blocks, needed = np.nonzero(
        (offsets[..., 2] > 0) & (offsets[..., 2] >= np.hypot(*offsets.T[:2]).T)
    )
    arcs = np.eye(len(CELLS))[blocks] - np.eye(len(CELLS))[needed]
    return tonnes, grades, -linprog(-values, arcs, np.zeros(len(arcs)), bounds=(0, 1)).fun


NOTATIONS = st.sampled_from(
    [(",", "."), (",", ","), (";", ","), (";", "."), ("\t", ","), ("  ", "."), (" ", ",")]
)
AXIS_NAMES = st.sampled_from(
    [
        "X|Y|Z",
        "xc|yc|zc",
        "centroid_x|centroid_y|centroid_z",
        "XCENTRE|YCENTRE|ZCENTRE",
        "X_Gravity_Center|Y_Gravity_Center|Z_Gravity_Center",
        "xworld|yworld|zworld",
        "East|North|RL",
        "Este|Norte|Elevación",
        "Leste|Norte|Cota",
    ]
)


def delimited(frame, draw, header=True):
    (separator, decimal), thousands = draw(NOTATIONS), draw(st.booleans())
    marks = str.maketrans(".,", ".," if decimal == "." else ",.")
    quoted = separator == "," or draw(st.booleans())

    def cell(value):
        text = format(value, ",.10g" if thousands else ".10g").translate(marks)
        return f'"{text}"' if quoted and ("," in text or separator != ",") else text

    rows = [separator.join(map(cell, row)) for row in frame.to_numpy()]
    above = draw(st.sampled_from([[], ["# exported 2024", ""], ["North pit"]]))
    units = [separator.join(["m", "m", "m", "t", "%"])] * draw(st.integers(0, 1))
    text = draw(st.sampled_from(["\n", "\r\n", "\r"])).join(
        [*above, *([separator.join(frame.columns), *units] if header else []), *rows, ""]
    )
    return text.encode(draw(st.sampled_from(["utf-8", "utf-8-sig", "utf-16", "cp1252"])))


def written(frame, form, draw):
    if form in ("xlsx", "parquet"):
        file = io.BytesIO()
        (frame.to_excel if form == "xlsx" else frame.to_parquet)(file, index=False)
        return file.getvalue()
    if form.startswith("gslib"):
        return "\n".join(
            [
                "pit",
                str(frame.shape[1]),
                *frame.columns,
                frame.to_csv(sep=" ", header=False, index=False),
            ]
        ).encode()
    return delimited(frame, draw, header=form != "headless")


FORMS = [
    "text",
    "headless",
    "gslib",
    "gslib grid",
    "xlsx",
    "parquet",
    "indices",
    "from top",
    "corners",
]


@pytest.mark.parametrize("form", FORMS)
@settings(max_examples=8)
@given(
    seed=st.integers(0, 2),
    origin=st.sampled_from([(10, 10, -135), (512_340.5, 7_612_000, 2105), (-4000, 310, 5)]),
    degrees=st.sampled_from([0, 10, -33.5, 72]),
    data=st.data(),
)
def test_every_form_of_a_deposit_gives_the_same_pit(form, seed, origin, degrees, data):
    tonnes, grades, value = deposit(seed)
    names, reading, counts = data.draw(AXIS_NAMES).split("|"), ReadOptions(), None
    where = placed(CELLS - 0.5 * (form == "corners"), origin, degrees).round(2)
    placing = PlaceOptions(corners=form == "corners" or None)
    if form in ("indices", "from top", "gslib grid"):
        names, where = ["i", "j", "k"], CELLS + 1
        if form == "from top":
            where[:, 2] = SHAPE[2] - CELLS[:, 2]
        placing = PlaceOptions(
            size=SIZE, origin=origin, rotation=degrees, from_top=form == "from top"
        )
    frame = pd.DataFrame({**dict(zip(names, where.T, strict=True)), "t": tonnes, "cu": grades})
    if form == "gslib grid":
        frame, counts = frame[["t", "cu"]], SHAPE
    else:
        frame = frame.sample(frac=1, random_state=data.draw(st.integers(0, 99)))
    if form == "headless":
        reading = ReadOptions(names=tuple(frame.columns))
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "pit.dat"
        path.write_bytes(written(frame, form, data.draw))
        imported = import_blocks(path, reading, placing, Listener(), counts)

    location, columns = imported.location, imported.columns
    table = ColumnTable(
        "pit", columns, columns.get, len(CELLS), Placement(location.points, grid=location.grid)
    )
    assert location.grid.size == SIZE
    assert value > 0
    assert run_ultimate_pit(table, SCENARIO, Listener()).value == pytest.approx(value, rel=1e-9)
