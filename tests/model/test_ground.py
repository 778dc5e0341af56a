import re

import numpy as np
import pytest
import shapely
from model_support import Log, box, build, on_map, ready_made, table

from pit_scheduler.solver.model.build.building import build_blocks
from pit_scheduler.solver.model.common.errors import InputError
from pit_scheduler.solver.model.data.blocks import NO_BLOCK
from pit_scheduler.solver.model.data.ground import Ground
from pit_scheduler.solver.model.rules.economics import block_values
from pit_scheduler.solver.model.rules.formulation import build_problem
from pit_scheduler.solver.model.slopes.precedence import cones

ROWS = table(on_map(box(3, 2, 3)), cu=1.0, dump=-100.0)  # 2,000 t each, from 0 to 30 high
ONE = table([(5, 5, 5)], cu=1.0, dump=-4000.0, rock="weak")
FILLED = {"size": [10, 10, 10], "fill_density": 1.5}


def level(height):
    return Ground(lambda xy: np.full(len(xy), float(height)))


def test_a_cut_block_keeps_its_share_of_tonnes_and_value():
    model, scenario = build(ROWS, ground=level(14), **ready_made("dump"))
    assert model.row_tonnes[:3] == pytest.approx([2000, 800, 0])
    assert (len(model), model.row_block[2]) == (12, NO_BLOCK)
    assert block_values(model, scenario)[model.row_block[:2], 0] == pytest.approx([-100, -40])


def test_a_hillside_leaves_the_volume_under_it():
    model, _ = build(ROWS, ground=Ground(lambda xy: 3 + 0.7 * xy[:, 0]))
    assert model.tonnes.sum() == pytest.approx(2 * 30 * 20 * 13.5)


def test_sub_blocks_are_cut_one_by_one():
    rows = table([(5, 5, 2.5), (5, 5, 7.5)], cu=[1, 3], dx=10, dy=10, dz=5)
    model, _ = build(rows, ground=level(7.5), blocks={"size": [10, 10, 10]})
    assert (model.tonnes[0], model.fields["cu"][0]) == pytest.approx((1500, 5 / 3))


def test_a_hole_in_the_topography_is_rock():
    log = Log()
    model, _ = build(ROWS, log, Ground(lambda xy: np.where(xy[:, 0] < 10, np.nan, 10.0)))
    assert model.tonnes.sum() == pytest.approx(2000 * (6 + 4))
    assert "hole or ends over 6 rows" in log.warnings[0]


@pytest.mark.parametrize(("height", "message"), [(np.nan, "no elevation"), (-4, "below every")])
def test_a_topography_that_misses_the_model_is_refused(height, message):
    with pytest.raises(InputError, match=message):
        build(ROWS, ground=level(height))


@pytest.mark.parametrize(
    ("floor", "code"), [(1200, 0), (1200, 255), (1200, -999), (1200, 9999), (0, 0), (-20, -99)]
)
def test_an_undeclared_code_is_a_hole(floor, code):
    log, rows = Log(), table(on_map(box(3, 2, 3)) + np.array([0, 0, floor]), cu=1.0)
    model, _ = build(rows, log, Ground(lambda xy: np.where(xy[:, 0] < 10, code, floor + 25.0)))
    assert model.tonnes.sum() == pytest.approx(2000 * (2 * 3 + 4 * 2.5))
    assert f"such as {code} over 6 rows" in log.warnings[0]


def test_ground_that_falls_to_sea_level_is_believed():
    log, rows = Log(), table(on_map(box(3, 2, 3)) - np.array([0, 0, 20]), cu=1.0)
    model, _ = build(rows, log, Ground(lambda xy: np.where(xy[:, 0] < 10, 0.0, 5.0)))
    assert (model.tonnes.sum(), log.warnings) == (pytest.approx(2000 * (2 * 2 + 4 * 2.5)), [])


def test_a_collar_of_zeros_beyond_the_model_does_not_stop_the_fill():
    log, ground = Log(), Ground(lambda xy: np.where(xy[:, 0] < 10, 30.0, 0.0))
    assert build(ONE, log, ground, blocks=FILLED)[0].filled.sum() == 5 + 13
    assert "hole or ends within reach" in log.warnings[0]


@pytest.mark.parametrize(
    ("heights", "blocks", "words"),
    [
        (lambda x: 95 + 0 * x, {}, "well above its top of 30, up to 95.*multiply it by 0.3048"),
        (lambda x: 1030 + 0 * x, {}, "costs nothing.*fill_density.*datum"),
        (lambda x: 1.5 * x - 15, {}, "33.3% of the model.*below its floor of 0"),
        (lambda x: 340 + 0 * x, FILLED, "at least 310 above the model's top of 30"),
    ],
)
def test_ground_far_from_the_model_brings_a_warning(heights, blocks, words):
    log = Log()
    build(ROWS, log, Ground(lambda xy: heights(xy[:, 0])), blocks=blocks, slope={"angle": 80})
    assert re.search(words, log.warnings[0])


@pytest.mark.parametrize(("east", "columns"), [(10, 1), (10.1, 2)])
def test_an_overlap_keeps_a_block_out_and_a_shared_edge_does_not(east, columns):
    lease = shapely.box(-50, -50, east, 50)
    ground = Ground(keep_out=lambda corners: lease.intersects(shapely.polygons(corners)))
    model, scenario = build(ROWS, ground=ground)
    barred = np.isneginf(build_problem(model, scenario, Log()).values).all(axis=(0, 2))
    assert (barred == (model.cells[:, 0] < columns)).all()


def test_fill_is_the_cone_up_to_the_ground():
    # At 45° the benches above a cube hold 5, 13 and 29 cells; the ground halves the last.
    model, scenario = build(ONE, ground=level(35), blocks=FILLED)
    assert np.bincount(model.cells[:, 2]).tolist() == [1, 5, 13, 29]
    assert model.tonnes[model.filled].sum() == pytest.approx(1500 * (5 + 13 + 29 / 2))
    assert model.grid.centres(model.cells[model.row_block]).tolist() == [[5, 5, 5]]
    values = build_problem(model, scenario, Log()).values[0, model.filled]
    assert values[:, 0] == pytest.approx(-2 * model.tonnes[model.filled])
    assert np.isneginf(values[:, 1]).all()
    assert not model.fields["cu"][model.filled].any()


def test_fill_takes_its_zone_and_waste_value_from_the_nearest_block():
    slope = {"angle": 80, "zone": "rock", "zones": {"weak": {"angle": 45}}}
    model, scenario = build(ONE, ground=level(30), blocks=FILLED, slope=slope, **ready_made("dump"))
    assert block_values(model, scenario)[model.filled, 0] == pytest.approx([-3000] * 18)


def test_without_a_topography_fill_ends_at_the_top_of_the_model():
    log = Log()
    model, _ = build(table([(5, 5, 5), (5, 5, 25)], cu=1.0), log, blocks=FILLED)
    assert model.filled.sum() == 5 + 12
    assert any("level surface at 30" in warning for warning in log.warnings)


def test_beyond_the_edge_of_the_topography_fill_goes_on():
    log = Log()
    ground = Ground(lambda xy: np.where(xy[:, 0] < 10, 30.0, np.nan))
    assert build(ONE, log, ground, blocks=FILLED)[0].filled.sum() == 18
    assert "hole or ends within reach" in log.warnings[0]


def test_the_empty_part_of_a_merged_block_is_waste():
    rows = table([(5, 5, 5), (15, 5, 5), (5, 15, 5)], cu=1.0)
    model, _ = build(rows, blocks=FILLED | {"reblock": [2, 2, 1]})
    assert (model.tonnes[0], model.fields["cu"][0]) == pytest.approx((7500, 0.8))


@pytest.mark.parametrize("reblock", [None, [2, 2, 1]])
@pytest.mark.parametrize("rotation", [0, 25])
def test_every_cone_is_full_and_appended_fill_changes_nothing(rotation, reblock):
    random = np.random.default_rng(1)
    points = on_map(box(6, 6, 4)[random.random(144) < 0.4], rotation=rotation)
    ground = Ground(lambda xy: 62 + 0.2 * xy[:, 0])
    slope = {"angle": None, "by_azimuth": [[0, 35], [200, 55]], "benches": 3}
    blocks = {"fill_density": 1.5, "reblock": reblock}
    model, scenario = build(table(points, cu=1.0), ground=ground, blocks=blocks, slope=slope)

    [(_, offsets)] = cones(model, scenario)
    needed = set(map(tuple, (model.cells[:, None] + offsets).reshape(-1, 3).tolist()))
    absent = model.grid.centres(np.array([*needed - set(map(tuple, model.cells.tolist()))]))
    assert (absent[:, 2] - 5 > ground.elevation(absent)).all()

    mined = np.flatnonzero(model.filled)[::3]
    corner = np.array([-0.25, -0.25, 0]) if reblock else 0
    appended = model.grid.centres(model.cells[mined] + corner)
    marks = np.repeat([0, 1], [len(points), len(mined)])
    output = table(np.concatenate([points, appended]), cu=np.where(marks, np.nan, 1), fill=marks)
    again, _ = build_blocks(output, scenario, Log(), ground)
    assert again.grid.origin == pytest.approx(model.grid.origin, abs=1e-5)
    assert (again.cells == model.cells).all()
    assert again.tonnes == pytest.approx(model.tonnes, abs=0.01)
    assert (again.row_block == np.concatenate([model.row_block, mined])).all()


def test_a_topography_in_the_wrong_unit_is_refused_before_any_fill():
    with pytest.raises(InputError, match=r"900 benches.*datum"):
        build(ONE, ground=level(9000), blocks=FILLED)


def test_air_in_the_model_raises_no_fill_beside_it():
    rows = table([(5, 5, 5), (5, 5, 15), (5, 5, 25)], cu=1.0, sg=[2, 2, 0])
    assert build(rows, blocks=FILLED | {"density": "sg"})[0].filled.sum() == 4


def test_a_models_own_field_called_fill_does_not_turn_ore_into_waste():
    with pytest.raises(InputError, match=r"row 2.*rename that field"):
        build(table([(5, 5, 5), (5, 5, 15)], cu=1.0, Fill=[0, 1]), blocks=FILLED)
