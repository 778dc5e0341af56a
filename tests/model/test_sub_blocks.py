"""Sub-blocks without sizes or with rounded ones, rounded coordinates, and grids that mislead."""

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from model_support import Log, box, build, on_map, table

from pit_scheduler.solver.model.build.building import build_blocks
from pit_scheduler.solver.model.common.errors import InputError
from pit_scheduler.solver.model.detection.tiling import only_tiling

UTM = (412_005.0, 7_315_005.0, 1205.0)


def even(*parts):
    """The middles and sides of a parent's sub-blocks, in parents."""
    return (box(*parts) + 0.5) / parts - 0.5, np.tile(1 / np.array(parts), (np.prod(parts), 1))


def nested(outer, inner):
    """The first sub-block is split again."""
    (middles, sides), (within, parts) = outer, inner
    return (
        np.concatenate([middles[0] + within * sides[0], middles[1:]]),
        np.concatenate([parts * sides[0], sides[1:]]),
    )


SEAMS = (
    np.array([(0, 0, -0.4), (0, 0, -0.05), (0, 0, 0.35)]),
    np.array([(1, 1, 0.2), (1, 1, 0.5), (1, 1, 0.3)]),
)
SPLITS = {
    "halves": [even(2, 2, 2)],
    "thirds": [even(3, 3, 3)],
    "in plan": [even(2, 2, 1), even(4, 4, 1)],
    "seams": [SEAMS, even(1, 1, 2)],
    "octree": [even(2, 2, 2), nested(even(2, 2, 2), even(2, 2, 2))],
    "merged": [nested(even(2, 1, 1), even(2, 2, 2)), nested(even(1, 2, 1), even(1, 1, 4))],
}


def deposit(splits, share, size=(10, 10, 10), rotation=0, seed=0, shape=(8, 7, 4)):
    """Centroids, sizes and each row's parent. The parents nearest to the middle are split."""
    random, cells = np.random.default_rng(seed), box(*shape)
    distance = np.linalg.norm(cells - np.array(shape) / 2, axis=1) + random.random(len(cells))
    split = distance <= np.quantile(distance, share)
    parts = [splits[random.integers(len(splits))] if each else even(1, 1, 1) for each in split]
    parents = np.repeat(cells, [len(middles) for middles, _ in parts], axis=0)
    middles, sides = (np.concatenate(each) for each in zip(*parts, strict=True))
    return on_map(parents + middles, size, rotation, UTM), sides * size, parents


def sized(sizes):
    return dict(zip(("dx", "dy", "dz"), sizes.T, strict=True))


def assert_whole(model, sizes, parents):
    assert (model.cells[model.row_block] == parents).all()
    assert model.row_tonnes == pytest.approx(2 * sizes.prod(axis=1), rel=1e-9)


@pytest.mark.parametrize("splits", SPLITS)
@settings(max_examples=6)
@given(
    share=st.sampled_from([0, 0.02, 0.15, 0.6]),
    size=st.sampled_from([(10, 10, 10), (20, 20, 5), (12.5, 25, 15)]),
    rotation=st.sampled_from([0, 20, -33.5]),
    seed=st.integers(0, 99),
)
def test_sizes_are_worked_out_from_the_centroids(splits, share, size, rotation, seed):
    points, sizes, parents = deposit(SPLITS[splits], share, size, rotation, seed)
    rows, log = table(points.round(3 if splits == "merged" else 2), cu=1.0), Log()
    model, as_run = build(rows, log)
    assert (model.grid.size, model.grid.rotation, log.warnings) == (size, rotation, [])
    assert_whole(model, sizes, parents)
    assert_whole(build_blocks(rows, as_run, log)[0], sizes, parents)


@pytest.mark.parametrize("keys", [{}, {"off_grid": "skip"}, {"size": [10, 10, 10]}])
@pytest.mark.parametrize("share", [0.02, 0.3])
@pytest.mark.parametrize("splits", ["halves", "thirds", "octree"])
def test_parents_that_are_not_full_stop_the_run_until_sizes_are_named(splits, share, keys):
    kinds = [(middles[:-1], sides[:-1]) for middles, sides in SPLITS[splits]]
    points, sizes, parents = deposit(kinds, share)
    rows = table(points, cu=1.0, **dict(zip("abc", sizes.T, strict=True)))
    with pytest.raises(InputError, match="sub_size") as error:
        build(rows, blocks=keys)
    assert "skip" not in str(error.value)
    assert_whole(build(rows, blocks=keys | {"sub_size": list("abc")})[0], sizes, parents)


def test_centres_that_two_tilings_share_give_neither():
    # A pinwheel of dominoes around a square, which no cut goes right through.
    ring = [(2, 1, 1), (5, 2, 1), (4, 5, 1), (1, 4, 1), (3, 3, 1)]
    assert only_tiling(ring, (6, 6, 2)) == [(4, 2, 2), (2, 4, 2), (4, 2, 2), (2, 4, 2), (2, 2, 2)]
    # The middles of a square's four sides: the corners can go with either pair.
    cross = [(3, 1, 1), (1, 3, 1), (5, 3, 1), (3, 5, 1), (3, 3, 1)]
    assert only_tiling(cross, (6, 6, 2)) is None


@settings(max_examples=15)
@given(st.integers(0, 999), st.sampled_from([0.1, 0.3, 0.6, 0.9]))
def test_a_sparse_model_is_not_taken_for_sub_blocks(seed, present):
    cells = box(12, 12, 6)[np.random.default_rng(seed).random(864) < present]
    assert set(build(table(on_map(cells, origin=UTM), cu=1.0))[0].tonnes) == {2000}


@pytest.mark.parametrize(
    ("parts", "written"),
    [
        ((3, 3, 3), lambda sizes: sizes.round(2)),
        ((3, 3, 3), lambda sizes: sizes.round(1)),
        ((6, 6, 6), lambda sizes: sizes.round(1)),
        ((6, 3, 1), lambda sizes: np.floor(sizes * 100) / 100),
        ((8, 1, 7), lambda sizes: sizes.round(2)),
        ((3, 3, 3), lambda sizes: sizes.astype(np.float32)),
    ],
)
def test_rounded_sizes_lose_no_rock(parts, written):
    points, sizes, parents = deposit([even(*parts)], 0.05)
    rows = table(points.round(2)[:-1], cu=1.0, **sized(written(sizes)[:-1]))
    assert_whole(build(rows)[0], sizes[:-1], parents[:-1])


def test_a_size_that_is_only_near_a_third_stays():
    trimmed = np.array([(0, 0, -0.335)]), np.array([(1, 1, 0.33)])
    points, sizes, parents = deposit([trimmed], 0.1)
    assert_whole(build(table(points, cu=1.0, **sized(sizes)))[0], sizes, parents)


def test_whole_blocks_with_a_rounded_size():
    cells = box(40, 3, 30)
    points = on_map(cells, (10 / 3, 5, 10 / 3), 0, UTM).round(2)
    model, _ = build(table(points, cu=1.0, dx=3.33, dy=5, dz=3.33))
    assert_whole(model, np.tile((10 / 3, 5, 10 / 3), (len(cells), 1)), cells)


@pytest.mark.parametrize(
    ("shift", "size"),
    [
        ((-5, -7e6, 7e6), (10, 1200, 10)),
        ((-35, -35, 95), (10, 1200, 10)),
        ((-32, 3, 0), (25, 25, 25)),
        ((13, 12, 11), (20, 20, 20)),
    ],
)
def test_a_row_off_the_grid_does_not_set_the_parents_size(shift, size):
    points, sizes, _ = deposit(SPLITS["halves"], 0.05)
    rows = table([np.add(UTM, shift), *points], cu=1.0, **sized(np.array([size, *sizes])))
    model, _ = build(rows, blocks={"off_grid": "skip"})
    assert (model.grid.size, model.row_tonnes[0]) == ((10, 10, 10), 0)
    assert model.tonnes.tolist() == [2000] * 224


def test_one_parent_left_whole_still_sets_the_size():
    points, sizes, parents = deposit(SPLITS["halves"], 0.998)
    assert (sizes == 10).all(axis=1).sum() == 1
    assert_whole(build(table(points, cu=1.0, **sized(sizes)))[0], sizes, parents)


@settings(max_examples=20)
@given(
    size=st.sampled_from([(5, 5, 5), (10, 10, 5), (6.25, 12.5, 3), (25, 10, 15)]),
    rotation=st.sampled_from([0, -30, 12.5, 41, 3, -17.3]),
    shape=st.sampled_from([(10, 8, 2), (45, 30, 2)]),
    form=st.sampled_from(["bare", "sizes", "sub-blocks", "size given", "seven digits"]),
)
def test_single_precision_at_utm(size, rotation, shape, form):
    splits = [even(2, 2, 2) if form == "sub-blocks" else even(1, 1, 1)]
    points, sizes, parents = deposit(splits, 0.1, size, rotation, shape=shape)
    points = points.astype(np.float32).astype(float).round(4)
    if form == "seven digits":
        points = np.vectorize(lambda value: float(f"{value:.7g}"))(points)
    columns = sized(sizes) if form in ("sizes", "sub-blocks") else {}
    model, _ = build(
        table(points, cu=1.0, **columns), blocks={"size": size if form == "size given" else None}
    )
    assert model.grid.size == size
    assert model.grid.rotation == pytest.approx(rotation, abs=0.5)
    assert_whole(model, sizes, parents)


def test_a_mistyped_row_is_still_found_in_single_precision():
    points = on_map(box(12, 12, 3), (10, 10, 10), 25, UTM)
    points[7, 0] += 3
    with pytest.raises(InputError, match=r"1 of 432 rows .* 10 × 10 × 10 blocks at 25°: row 8 "):
        build(table(points.astype(np.float32), cu=1.0))


@pytest.mark.parametrize("columns", [{}, {"dx": 10, "dy": 10, "dz": 5}])
@pytest.mark.parametrize(("dip", "rotation"), [(20, 0), (3, 0), (36.8699, 0), (12, 30)])
def test_a_tilted_model_is_refused_for_that_reason(dip, rotation, columns):
    x, y, z = (box(10, 8, 5) * (10, 10, 5)).T
    section = (y + 1j * z) * np.exp(1j * np.radians(dip))
    points = on_map(np.column_stack([x, section.real, section.imag]), (1, 1, 1), rotation, UTM)
    with pytest.raises(InputError, match=f"tilted by about {dip:.0f}°"):
        build(table(points.round(3), cu=1.0, **columns), blocks={"off_grid": "skip"})


def test_most_of_a_model_is_never_skipped():
    rows = table(on_map(box(6, 6, 4)), cu=1.0)
    with pytest.raises(InputError, match="grid itself is likely wrong") as error:
        build(rows, blocks={"size": [20, 20, 10], "off_grid": "skip"})
    assert "skip" not in str(error.value)
