import numpy as np
import pytest
import shapely
from hypothesis import given, settings
from hypothesis import strategies as st
from model_support import Log, box, build, on_map, table

from pit_scheduler.solver.formats.common.frames import frame_table
from pit_scheduler.solver.methods.closure.pit import ultimate_pit
from pit_scheduler.solver.model.common.errors import InputError
from pit_scheduler.solver.model.data.grid import Grid
from pit_scheduler.solver.model.data.scenario import BlockSettings
from pit_scheduler.solver.model.data.table import Placement
from pit_scheduler.solver.model.detection.locating import locate_rows
from pit_scheduler.solver.model.rules.economics import block_values
from pit_scheduler.solver.model.slopes.precedence import build_precedence

UTM = (512_345.678, 7_654_321.123, -137.5)
SIZES = st.sampled_from(
    [(20, 20, 15), (10, 10, 10), (5, 25, 2.5), (12.5, 6.25, 5), (7.62, 7.62, 6.096), (2, 2, 1)]
)
ROTATIONS = st.sampled_from([0, 45, 0.25, -0.5, 36.8698976458]) | st.floats(-44.4, 44.4)


def locate(rows, log=None, **keys):
    return locate_rows(rows, BlockSettings(**keys), log or Log())


@settings(max_examples=60)
@given(
    seed=st.integers(0, 999),
    shape=st.sampled_from([(9, 8, 4), (30, 12, 3), (120, 5, 3)]),
    present=st.sampled_from([0.15, 0.5, 1.0]),
    size=SIZES,
    rotation=ROTATIONS,
    decimals=st.sampled_from([2, 3, 9]),
)
def test_sparse_turned_rounded_grids_get_their_round_size(
    seed, shape, present, size, rotation, decimals
):
    random = np.random.default_rng(seed)
    cells = random.permutation(box(*shape))[: int(np.prod(shape) * present)]
    points = on_map(cells, size, rotation, UTM)
    points[:, :2] = points[:, :2].round(decimals)
    found = locate(table(points))
    assert found.grid.size == size
    assert found.grid.rotation == pytest.approx(rotation, abs=0.1)
    assert (found.cells == cells - cells.min(axis=0)).all()
    assert np.abs(found.grid.centres(found.cells) - points).max() < 0.04


def pit_of(rows, **blocks):
    model, scenario = build(rows, blocks=blocks)
    values = block_values(model, scenario).max(axis=1)
    pit = ultimate_pit(values, build_precedence(model, scenario, Log()), Log())
    return values[pit].sum(), pit[model.row_block]


@given(seed=st.integers(0, 999), size=SIZES, rotation=st.floats(0, 360))
def test_a_deposit_shuffled_moved_and_turned_has_the_same_pit(seed, size, rotation):
    random = np.random.default_rng(seed)
    cells = box(11, 10, 5)[random.random(550) < 0.9]
    cu = np.where(random.random(len(cells)) < 0.1, random.uniform(0.5, 2, len(cells)), 0)
    value, pit = pit_of(table(on_map(cells, size), cu=cu))
    order = random.permutation(len(cells))
    points = on_map(cells, size, rotation, UTM)
    points[:, :2] = points[:, :2].round(2)
    moved_value, moved_pit = pit_of(table(points[order], cu=cu[order]))
    assert moved_value == pytest.approx(value, rel=1e-12)
    assert (moved_pit == pit[order]).all()


@pytest.mark.parametrize(("rotation", "decimals"), [(45, 2), (37, 2), (-19, 2), (45, 1), (4, 1)])
def test_a_few_rounded_blocks_show_no_scatter_and_still_get_their_round_size(rotation, decimals):
    points = on_map(box(2, 2, 2), (15, 10, 12), rotation, UTM).round(decimals)
    assert locate(table(points)).grid.size == (15, 10, 12)


def test_levels_rounded_to_centimetres_keep_their_size():
    points = on_map(box(3, 3, 40), (10, 10, 10 / 3)).round(2)
    assert locate(table(points)).grid.size[2] == pytest.approx(10 / 3, rel=1e-11)


def test_single_precision_coordinates_are_on_the_grid():
    points = on_map(box(30, 30, 2), (25, 25, 10), 20, (512_345, 4_654_321, 5)).astype(np.float32)
    found = locate(table(points))
    assert (found.grid.size, found.grid.rotation) == ((25, 25, 10), 20)


def test_a_given_size_tells_the_grids_x_from_its_y():
    points = on_map(box(6, 7, 2), (10, 20, 5), 60, UTM).round(2)
    assert locate(table(points)).grid.size == (20, 10, 5)
    assert locate(table(points), size=(10, 20, 5)).grid.rotation == 60


def test_a_chequerboard_and_a_diagonal_stay_unturned():
    cells = box(6, 6, 2)
    for kept in (cells[:, :2].sum(axis=1) % 2 == 0, cells[:, 0] == cells[:, 1]):
        grid = locate(table(on_map(cells[kept]))).grid
        assert (grid.size, grid.rotation) == ((10, 10, 10), 0)


@pytest.mark.parametrize("shape", [(6, 5, 1), (6, 1, 4), (1, 1, 4), (1, 1, 1)])
def test_one_bench_or_section_needs_a_size_only_for_a_density(shape):
    rows, log = table(on_map(box(*shape), origin=UTM), cu=1.0), Log()
    model, _ = build(rows, log, blocks={"density": None, "tonnes": 100})
    assert len(model) == np.prod(shape)
    assert "one block thick" in log.warnings[0]
    with pytest.raises(InputError, match=r"Give size = \[x, y, z\]"):
        build(rows)
    assert build(rows, blocks={"size": [10, 10, 10]})[0].tonnes[0] == 2000


def test_a_turned_section():
    grid = locate(table(on_map(box(20, 1, 4), (20, 20, 15), 25, UTM).round(2))).grid
    assert (grid.size, grid.rotation) == ((20, 20, 15), 25)


@pytest.mark.parametrize("rotation", [0, 25])
@pytest.mark.parametrize("shape", [(3, 3, 3), (20, 20, 6)])
@pytest.mark.parametrize("shift", [(5, 0, 0), (3, 0, 0), (0, 1, 0), (5, 5, 0), (0, 0, 5)])
def test_a_stray_row_is_named_and_does_not_refine_the_grid(shape, shift, rotation):
    cells = box(*shape).astype(float)
    cells[4] += np.array(shift) / 10
    rows, log = table(on_map(cells, rotation=rotation, origin=UTM)), Log()
    with pytest.raises(InputError, match=r"1 of .* off the grid of 10 × 10 × 10.*row 5 .*off_grid"):
        locate(rows)
    assert np.flatnonzero(~locate(rows, log, off_grid="skip").on_grid).tolist() == [4]
    assert "row 5" in log.warnings[0]


@pytest.mark.parametrize("rotation", [0, 25])
@pytest.mark.parametrize("size", [None, (10, 10, 10)])
@pytest.mark.parametrize("shift", [(9e6, 0, 0), (0, -3000, 0), (0, 0, 9000), (1e30, 1e30, 0)])
def test_a_far_row_is_named_and_makes_no_huge_grid(shift, size, rotation):
    points = on_map(box(8, 8, 4), rotation=rotation, origin=UTM)
    points[6] += shift
    with pytest.raises(InputError, match=r"far from all the others.*row 7 "):
        locate(table(points), size=size)
    found = locate(table(points), size=size, off_grid="skip")
    assert (found.cells.max(axis=0).tolist(), found.grid.rotation) == ([7, 7, 3], rotation)


def test_two_deposits_far_apart_are_both_kept():
    cells = np.concatenate([box(6, 6, 3), box(4, 4, 3) + np.array([700, 300, 0])])
    assert (locate(table(on_map(cells, rotation=12, origin=UTM).round(2))).cells == cells).all()


def test_a_long_vein_across_a_grid_at_an_odd_rotation():
    cells = np.unique(
        (box(4, 1, 2)[:, None] + np.arange(400)[:, None] * (1, 1, 0)).reshape(-1, 3), axis=0
    )
    found = locate(table(on_map(cells, (5, 5, 5), 22.013, UTM).round(2)))
    assert found.grid.size == (5, 5, 5)
    assert (found.cells == cells).all()


def test_a_wrong_size_is_an_error_or_a_warning():
    rows, log = table(on_map(box(6, 6, 4))), Log()
    with pytest.raises(InputError, match="grid itself is likely wrong"):
        locate(rows, size=(20, 20, 10))
    locate(rows, log, size=(5, 10, 10))
    assert "along x, hardly any blocks touch" in log.warnings[0]


@pytest.mark.parametrize(
    "names",
    [
        ("XC", "YC", "ZC"),
        (" centroid_x", "Centroid_Y ", "CENTROID_Z"),
        ("XCENTRE", "YCENTRE", "ZCENTRE"),
        ("East", "North", "RL"),
        ("Este (m)", "Norte (m)", "Elevación"),
        ("Leste", "Norte", "Cota"),
    ],
)
def test_usual_names(names):
    points = on_map(box(2, 3, 2))
    found = locate(table(**dict(zip(names, points.T, strict=True))))
    assert found.coordinate_fields == names
    assert (found.points == points).all()


@pytest.mark.parametrize(
    "sizes",
    [
        ("dX", "dY", "dZ"),
        ("dim_x", "dim_y", "dim_z"),
        ("size(X)", "size(Y)", "size(Z)"),
        ("_EAST", "_NORTH", "_RL"),
    ],
)
def test_usual_names_of_sizes(sizes):
    own = dict(zip(sizes, (10, 20, 5), strict=True))
    log = Log()
    found = locate(table(**own, EAST=[5, 15], NORTH=5, RL=5), log)
    assert (found.sub_size_fields, found.grid.size, log.warnings) == (sizes, (10, 20, 5), [])


def test_a_long_thin_cell_is_not_read_along_its_diagonal():
    points = on_map(box(2, 2, 2), (2, 40, 10), -26, UTM).round(2)
    assert locate(table(points)).grid.rotation == pytest.approx(-26, abs=0.05)


def test_map_coordinates_win_over_indices_with_a_likelier_name():
    cells = box(3, 3, 2)
    east, north, up = on_map(cells, origin=UTM).T
    found = locate(table(cells, east=east, north=north, rl=up))
    assert found.coordinate_fields == ("east", "north", "rl")


def test_a_named_field_wins_over_the_geometry_and_that_over_a_usual_name():
    points = on_map(box(2, 2, 2))
    rows = table(points + 1000, Placement(points), toe=points[:, 2] - 5)
    assert (locate(rows, z="TOE").points == points - (0, 0, 5)).all()


@pytest.mark.parametrize("flat", [0, np.nan])
def test_flat_points_take_their_level_from_a_field(flat):
    points = on_map(box(2, 2, 2))
    rows = table(placement=Placement(points * (1, 1, flat)), elevation=points[:, 2])
    assert (locate(rows).points == points).all()


def test_indices_are_scaled_and_lie_on_the_geometry_where_there_is_one():
    cells = box(3, 3, 2) + 1
    keys = {"indices": True, "size": (20, 20, 15)}
    columns = dict(zip(("IX", "IY", "IZ"), cells.T, strict=True))
    assert (locate(table(**columns), **keys).points == cells * (20, 20, 15)).all()
    points = on_map(cells, (20, 20, 15), origin=UTM)
    found = locate(table(placement=Placement(points), **columns), **keys)
    assert found.points == pytest.approx(points, abs=1e-6)


@pytest.mark.parametrize("rotation", [0, 0.25, 30, -120])
def test_indices_take_their_rotation_from_the_geometry(rotation):
    cells, log = box(9, 7, 2), Log()
    points = on_map(cells, (20, 10, 15), rotation, UTM).round(2)
    rows = table(cells, Placement(points))
    found = locate(rows, log, indices=True, size=(20, 10, 15))
    assert (found.grid.rotation, log.warnings) == (rotation, [])
    assert found.points == pytest.approx(points, abs=0.02)


def test_levels_that_count_down_the_geometry_are_not_turned_over_in_silence():
    cells, log = box(3, 3, 3), Log()
    rows = table(cells, Placement(on_map(cells * (1, 1, -1), origin=UTM)))
    locate(rows, log, indices=True, size=(10, 10, 10))
    (warning,) = log.warnings
    assert "geometry along z" in warning


def test_a_flat_geometry_that_only_draws_the_indices_is_no_mismatch():
    cells, log = box(3, 3, 3), Log()
    rows = table(cells, Placement(cells * (1.0, 1.0, 0.0)))
    assert (locate(rows, log, indices=True, size=(10, 10, 10)).points == cells * 10).all()
    assert log.warnings == []


def test_a_stored_grid_gives_the_size_unless_the_scenario_does():
    points = on_map(box(3, 3, 1) * 2)
    rows = table(placement=Placement(points, grid=Grid((5, 5, 5), (10, 10, 7))))
    assert locate(rows).grid.size == (10, 10, 7)
    assert locate(rows, size=(20, 20, 5)).grid.size == (20, 20, 5)


def polygon_rows(cells, size, rotation, change):
    import geopandas

    corners = np.array([(-1, -1, 0), (1, -1, 0), (1, 1, 0), (-1, 1, 0)]) / 2
    rings = on_map((cells[:, None] + corners).reshape(-1, 3), size, rotation, UTM)
    shapes = change(shapely.polygons(rings[:, :2].round(2).reshape(-1, 4, 2)))
    kept = shapely.area(shapes) > 0.01
    levels = {"z": cells[kept, 2] * size[2]}
    return frame_table(geopandas.GeoDataFrame(levels, geometry=shapes[kept])), cells[kept]


@pytest.mark.parametrize("rotation", [0, 20, -33])
@pytest.mark.parametrize("size", [(10, 10, 5), (20, 12.5, 5)])
@pytest.mark.parametrize("radius", [37, 71, 1000])
def test_polygons_clipped_at_a_boundary_stay_in_their_cells(radius, size, rotation):
    middle = on_map([(5.3, 5.6, 0)], size, rotation, UTM)[0]
    lease = shapely.Point(middle[:2]).buffer(radius, 2)
    rows, cells = polygon_rows(box(12, 12, 2), size, rotation, lease.intersection)
    found = locate(rows)
    assert (found.grid.size, found.grid.rotation) == (size, rotation)
    assert (found.cells == cells - cells.min(axis=0)).all()


def test_polygons_tell_the_width_of_a_single_section():
    rows, _ = polygon_rows(box(8, 1, 3), (10, 25, 5), 20, lambda shapes: shapes)
    found = locate(rows)
    assert (found.grid.size, found.guessed) == ((10, 25, 5), ())


@pytest.mark.parametrize(
    ("rows", "message"),
    [
        (table(np.empty((0, 3))), "has no blocks"),
        (table(on_map(box(3, 3, 2), (2e-4, 2e-4, 10), 0, (-70, -24, 5))), "in degrees"),
        (table(placement=Placement(on_map(box(2, 2, 2)), geographic=True)), "in degrees"),
        (table(x=[5, np.nan], y=5, z=5), 'row 2: field "x" holds NULL'),
        (table(x=["5", "east"], y=5, z=5), 'row 2: field "x" holds "east"'),
        (table(placement=Placement(np.array([(5, 5, 5), (np.nan,) * 3]))), "row 2: the geometry"),
        (table(x=[5], y=5, depth=5), "z coordinate.*z = .*x, y, depth"),
    ],
)
def test_bad_coordinates(rows, message):
    with pytest.raises(InputError, match=message):
        locate(rows)
