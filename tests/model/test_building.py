import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from model_support import Log, box, build, on_map, ready_made, table

from pit_scheduler.solver.model.build.building import build_blocks
from pit_scheduler.solver.model.build.model_warnings import model_warnings, pit_warnings
from pit_scheduler.solver.model.common import size_limits
from pit_scheduler.solver.model.common.errors import InputError
from pit_scheduler.solver.model.data.blocks import NO_BLOCK
from pit_scheduler.solver.model.data.table import Placement
from pit_scheduler.solver.model.rules.economics import block_values
from pit_scheduler.solver.model.rules.formulation import build_problem

CUBE = on_map(box(2, 2, 2))
UTM = (512_345.67, 7_654_321.12, 100)


def one_odd(value, others=1.0):
    return np.array([others, others, value] + [others] * 5, dtype=object)


def test_blocks_run_from_the_top_bench_down_whatever_the_rows_order():
    order = np.random.default_rng(0).permutation(8)
    model, scenario = build(table(CUBE[order], cu=order / 10))
    assert model.cells[:5].tolist() == [[0, 0, 1], [1, 0, 1], [0, 1, 1], [1, 1, 1], [0, 0, 0]]
    assert (model.grid.centres(model.cells)[model.row_block] == CUBE[order]).all()
    assert (model.fields["cu"][model.row_block] == order / 10).all()
    found = scenario.blocks
    assert (found.size, found.rotation, found.length_unit) == ((10, 10, 10), 0, "m")


def test_a_map_in_feet_weighs_by_cubic_metres():
    model, _ = build(table(placement=Placement(CUBE, length_unit="ft"), cu=0.0))
    assert model.tonnes[0] == pytest.approx(2 * 28.316846592)


def split_rows(seed, rotation, everywhere):
    """Parents of 20 × 10 × 10; some, or all, are split in one of three ways."""
    random, middles, sides = np.random.default_rng(seed), [], []
    for cell in box(5, 5, 3):
        parts = np.array(
            [(2, 2, 2), (4, 2, 1), (2, 1, 5), (1, 1, 1)][random.integers(4 - everywhere)]
        )
        middles.append(cell + (box(*parts) + 0.5) / parts - 0.5)
        sides.append(np.tile((20, 10, 10) / parts, (parts.prod(), 1)))
    middles, sides = np.concatenate(middles), np.concatenate(sides)
    columns = dict(zip(("XINC", "YINC", "ZINC"), sides.T, strict=True))
    columns |= dict(
        zip("xyz", on_map(middles, (20, 10, 10), rotation, UTM).round(2).T, strict=True)
    )
    columns |= {"cu": random.random(len(sides)), "sg": random.uniform(2, 3, len(sides))}
    return columns, np.rint(middles), sides.prod(axis=1) * columns["sg"]


@given(st.integers(0, 99), st.sampled_from([0, 10, -37.5, 70]), st.booleans())
def test_sub_blocks_add_up_to_their_parents(seed, rotation, everywhere):
    columns, parents, tonnes = split_rows(seed, rotation, everywhere)
    keys = {"density": "sg", "size": [20, 10, 10] if everywhere else None}
    model, scenario = build(table(**columns), blocks=keys)
    assert (model.grid.size, model.grid.rotation) == ((20, 10, 10), rotation)
    assert (model.cells[model.row_block] == parents).all()
    assert model.tonnes == pytest.approx(np.bincount(model.row_block, tonnes))
    metal = np.bincount(model.row_block, tonnes * columns["cu"])
    assert model.tonnes * model.fields["cu"] == pytest.approx(metal)

    order = np.random.default_rng(seed).permutation(len(tonnes))
    shuffled = table(**{name: column[order] for name, column in columns.items()})
    again, same = build_blocks(shuffled, scenario, Log())
    assert (same, again.grid) == (scenario, model.grid)
    assert (again.tonnes == model.tonnes).all()
    assert (again.fields["cu"] == model.fields["cu"]).all()


def test_a_parent_listed_beside_its_sub_blocks_is_refused():
    points = [(5, 5, 5), (15, 5, 5), (2.5, 2.5, 2.5)]
    with pytest.raises(InputError, match=r"row 1 .*row 3 "):
        build(table(points, cu=1.0, dx=[10, 10, 5], dy=[10, 10, 5], dz=[10, 10, 5]))


def test_reblocking_keeps_tonnes_metal_and_money():
    random, cells = np.random.default_rng(3), box(5, 4, 2)
    columns = {name: random.uniform(1, 60, 40) for name in ("t", "cu", "cost", "won", "dump")}
    rows = table(on_map(cells), **columns)
    keys = {"mining": {"cost": "cost"}, "mill": {"recovery": {"cu": "won"}}}
    for sections in (keys, ready_made("dump")):
        weights = {"density": None, "tonnes": "t"}
        fine, fine_scenario = build(rows, blocks=weights, **sections)
        coarse, scenario = build(rows, blocks=weights | {"reblock": [2, 2, 1]}, **sections)
        assert (coarse.cells[coarse.row_block] == cells // (2, 2, 1)).all()
        assert (coarse.grid.origin, coarse.grid.size) == ((10, 10, 5), (20, 20, 10))
        assert scenario.blocks.size == (10, 10, 10)
        by_row = block_values(fine, fine_scenario)[fine.row_block]
        summed = np.column_stack([np.bincount(coarse.row_block, each) for each in by_row.T])
        assert block_values(coarse, scenario) == pytest.approx(summed)


def test_a_merged_block_has_the_flattest_angle_and_the_heaviest_zone():
    rows = table(CUBE, cu=0.0, dip=one_odd(31, 50), rock=one_odd("weak", "hard"), t=one_odd(8))
    model, _ = build(
        rows,
        blocks={"density": None, "tonnes": "t", "reblock": [2, 2, 2]},
        slope={"angle": "dip", "zone": "rock", "zones": {"weak": {"angle": 20}}},
    )
    assert (model.fields["dip"].tolist(), model.zones.tolist()) == ([31], ["weak"])


@pytest.mark.parametrize(
    ("value", "missing"),
    [(None, None), (-99, [-99]), (999, [-1, 999]), (-3, "negative"), (np.float32(-9.9), [-9.9])],
)
def test_missing_grades_count_as_zero(value, missing):
    log = Log()
    model, _ = build(table(CUBE, cu=one_odd(value)), log, blocks={"missing": missing})
    assert model.fields["cu"][model.row_block].tolist() == [1, 1, 0, 1, 1, 1, 1, 1]
    assert any(line.endswith('"cu", which count as zero: 1.') for line in log.infos)


def test_a_skipped_row_has_no_block_and_is_not_checked():
    points = np.concatenate([on_map(box(3, 3, 3)), [(8, 5, 5)]])
    model, _ = build(table(points, cu=[1] * 27 + [-5]), blocks={"off_grid": "skip"})
    assert (len(model), model.row_block[-1], model.row_tonnes[-1]) == (27, NO_BLOCK, 0)


@pytest.mark.parametrize(
    ("odd", "sections", "message"),
    [
        (1, {"blocks": {"density": "sg"}}, 'no field "sg".*x, y, z, cu, odd'),
        (None, {"blocks": {"density": None, "tonnes": "odd"}}, 'row 3: field "odd" holds NULL'),
        ("heavy", {"blocks": {"density": "odd"}}, 'row 3: field "odd" holds "heavy"'),
        (-5, {"blocks": {"density": None, "tonnes": "odd"}}, 'row 3: field "odd" holds "-5"'),
        (-99, {"cu": {"grade": "odd"}}, r"row 3.*missing = \[-99\]"),
        (-3, {"cu": {"grade": "odd"}, "blocks": {"missing": [-99]}}, "row 3.*negative"),
        (101, {"cu": {"grade": "odd"}}, "row 3.*above 100%"),
        (4e4, {"cu": {"grade": "odd", "grade_unit": "oz/t"}}, "row 3.*above 100%"),
        (-99, {"mill": {"blend": {"odd": [0, 2]}}}, "row 3.*negative"),
        (None, {"mining": {"cost": "odd"}}, "row 3.*NULL where a number"),
        (-2, {"mill": {"cost": "odd"}}, "row 3.*cost per tonne"),
        (-99, ready_made("odd") | {"blocks": {"missing": [-99]}}, "row 3"),
        (120, {"mill": {"recovery": {"cu": "odd"}}}, "row 3.*recovery"),
        (0, {"slope": {"angle": "odd"}}, "row 3.*slope angle"),
    ],
)
def test_bad_fields_are_named(odd, sections, message):
    with pytest.raises(InputError, match=message):
        build(table(CUBE, cu=1.0, odd=one_odd(odd)), **sections)


def test_two_blocks_in_one_cell():
    with pytest.raises(InputError, match=r"two blocks are in one cell: row 2 \(5, 5, 15\); row 9"):
        build(table(np.concatenate([CUBE, CUBE[1:2]]), cu=1.0))


def test_fields_in_the_wrong_unit_are_warned_of():
    log = Log()
    rows = table(CUBE, cu=1.0, sg=2700.0, won=0.88)
    build(rows, log, blocks={"density": "sg"}, mill={"recovery": {"cu": "won"}})
    assert "density_unit" in log.warnings[0]
    assert "look like fractions" in log.warnings[1]


def test_past_a_limit_the_run_is_refused_and_reblock_suggested(monkeypatch):
    rows = table(on_map(box(6, 6, 6)), cu=1.0)
    model, scenario = build(rows, schedule={"periods": 400})
    monkeypatch.setattr(size_limits, "machine_memory", lambda: 1e6)
    with pytest.raises(InputError, match=r"216 blocks over 400 periods.*reblock"):
        build_problem(model, scenario, Log())
    monkeypatch.setattr(size_limits, "MOST_BLOCKS", 100)
    with pytest.raises(InputError, match=r"216 blocks.*reblock"):
        build(rows)
    assert len(build(rows, blocks={"reblock": [2, 2, 1]})[0]) == 54


def test_a_pit_too_large_for_the_search_is_refused(monkeypatch):
    monkeypatch.setattr(size_limits, "machine_memory", lambda: float("inf"))
    size_limits.check_nodes(20_000_000, 99)
    with pytest.raises(InputError, match=r"20,000,001 blocks times 99 periods.*reblock"):
        size_limits.check_nodes(20_000_001, 99)
    monkeypatch.setattr(size_limits, "machine_memory", lambda: 1e9)
    size_limits.check_nodes(1_000_000, 10)
    with pytest.raises(InputError, match=r"1,000,000 blocks over 11 periods need at least 1\.1 GB"):
        size_limits.check_nodes(1_000_000, 11)


@pytest.mark.parametrize("placement", [None, Placement(CUBE)])
@pytest.mark.parametrize(("unit", "warnings"), [(None, 1), ("ft", 0), ("m", 0)])
def test_coordinates_named_as_feet_are_not_taken_for_metres_in_silence(unit, warnings, placement):
    log, names = Log(), ("East (ft)", "North (ft)", "RL_FT")
    rows = table(placement=placement, **dict(zip(names, CUBE.T, strict=True)), cu=1.0)
    build(rows, log, blocks={"length_unit": unit})
    assert ['"East (ft)" seems to be in feet' in said for said in log.warnings] == [True] * warnings


def test_a_box_too_large_to_hold_is_refused():
    cells = np.concatenate([box(3, 3, 3), box(3, 3, 3) + np.array([50_000, 50_000, 0])])
    with pytest.raises(InputError, match="50,003 × 50,003 × 3 cells"):
        build(table(on_map(cells), cu=1.0))


def test_a_block_heavier_than_a_capacity_is_warned_of():
    rows = table(CUBE, cu=one_odd(1.0, 0.0))  # 2,000 t each; the ore gives 16 t of copper
    assert not model_warnings(*build(rows, mining={"capacity": [0, 2000]}, cu={"capacity": 16.1}))
    limited = {"mining": {"capacity": 1999}, "mill": {"capacity": 900}, "cu": {"capacity": 15}}
    starts = [warning.split(", ")[0] for warning in model_warnings(*build(rows, **limited))]
    assert starts == [
        "A block of 2,000 t is heavier than mining.capacity",
        "A block of 2,000 t is heavier than plants.mill.capacity",
        "A block of 16 t is heavier than metals.cu.capacity",
    ]


def test_an_ore_body_alone_is_warned_of_but_not_a_box_or_a_pit():
    cells = box(15, 15, 15)
    radius = np.linalg.norm(cells - 7, axis=1)
    shapes = {"body": radius < 7.2, "box": radius < 99}
    shapes["pit"] = np.abs(cells[:, :2] - 7).sum(axis=1) <= cells[:, 2] - 7
    for name, kept in shapes.items():
        rows = table(on_map(cells[kept]), cu=cells[kept, 0] % 2)
        assert bool(model_warnings(*build(rows))) == (name == "body")


def test_a_pit_at_the_side_or_floor_is_warned_of():
    model, scenario = build(table(on_map(box(7, 7, 4)), cu=0.0))

    def warnings(i, level):
        cone = np.abs(model.cells[:, :2] - (i, 3)).sum(axis=1) <= model.cells[:, 2] - level
        return [warning[:25] for warning in pit_warnings(model, scenario, cone)]

    assert warnings(3, 1) == []
    assert warnings(1, 1) == ["The pit reaches the side "]
    assert warnings(3, 0) == ["The pit reaches the floor"]


def test_air_that_is_mined_at_the_side_is_no_missing_wall():
    cells = box(5, 5, 6)
    model, scenario = build(
        table(on_map(cells), cu=0.0, sg=2.0 * (cells[:, 2] < 3)), blocks={"density": "sg"}
    )
    cone = np.abs(model.cells[:, :2] - 2).sum(axis=1) <= model.cells[:, 2] - 1
    assert pit_warnings(model, scenario, cone) == []
