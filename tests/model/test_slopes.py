import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from model_support import Log, arc_matrix, box, build, on_map, reachable, table

from pit_scheduler.solver.model.common.errors import CancelledError, InputError
from pit_scheduler.solver.model.data.grid import Grid
from pit_scheduler.solver.model.slopes import arcs
from pit_scheduler.solver.model.slopes.precedence import build_precedence, cones
from pit_scheduler.solver.model.slopes.walls import built_angles

ANGLES = st.sampled_from([25, 33.3, 40, 45, 52, 70, 90])
BY_AZIMUTH = st.dictionaries(st.integers(0, 359), ANGLES, min_size=1, max_size=4).map(
    lambda wall: [list(pair) for pair in sorted(wall.items())]
)
WALLS = st.one_of(
    st.fixed_dictionaries({"angle": ANGLES | st.just("dip")}),
    st.fixed_dictionaries({"by_azimuth": BY_AZIMUTH}),
)


def needs_by_definition(points, slope, rock, dip, height):
    """Pair by pair, in map coordinates, with no grid and no offsets."""
    direct = np.zeros((len(points), len(points)), dtype=bool)
    for block, point in enumerate(points):
        east, north, up = (points - point).T
        wall = slope.get("zones", {}).get(rock[block], slope)
        angle = dip[block] if wall.get("angle") == "dip" else wall.get("angle")
        if "by_azimuth" in wall:
            bearings = np.degrees(np.arctan2(east, north))
            angle = np.interp(bearings, *zip(*wall["by_azimuth"], strict=True), period=360)
        run = np.hypot(east, north)
        inside = run * np.tan(np.radians(angle)) <= up * (1 + 1e-9)
        direct[block] = inside & (up > 0) & (up < (slope["benches"] + 0.5) * height)
    return direct


def random_model(seed, present, size, rotation, slope):
    random = np.random.default_rng(seed)
    cells = box(8, 7, 6)
    cells = cells[random.random(len(cells)) < present]
    points = on_map(cells, size, rotation)
    rock = random.choice(["weak", "hard"], len(cells))
    dip = random.uniform(28, 65, len(cells))
    model, scenario = build(
        table(points, cu=0.0, rock=rock, dip=dip),
        blocks={"size": list(size), "rotation": rotation},
        slope={"angle": None} | slope,
    )
    rows = np.argsort(model.row_block)
    return model, scenario, needs_by_definition(points, slope, rock, dip, size[2])[rows][:, rows]


@given(
    seed=st.integers(0, 999),
    present=st.sampled_from([0.15, 0.5, 0.9, 1.0]),
    size=st.sampled_from([(10, 10, 10), (20, 20, 15), (5, 12.5, 6)]),
    rotation=st.sampled_from([0, 0, 17, -40, 90, 215]),
    wall=WALLS,
    weak=st.none() | WALLS,
    benches=st.integers(1, 6),
)
def test_few_arcs_imply_the_whole_cones_and_no_more(
    seed, present, size, rotation, wall, weak, benches
):
    slope = (
        wall | {"benches": benches} | ({"zone": "rock", "zones": {"weak": weak}} if weak else {})
    )
    model, scenario, whole = random_model(seed, present, size, rotation, slope)
    precedence = build_precedence(model, scenario, Log())
    direct = arc_matrix(precedence)
    assert direct.sum() == len(precedence.needs)
    assert not np.triu(direct).any()
    assert not (direct & ~whole).any()
    closure = reachable(whole)
    assert (reachable(direct) == closure).all()
    if not weak and wall.get("angle") not in (None, "dip"):
        implied = (closure.astype(np.float32) @ closure.astype(np.float32)) > 0
        assert not (direct & implied).any()


def test_a_full_cache_of_covers_changes_no_arc(monkeypatch):
    model, scenario, _ = random_model(1, 0.7, (10, 10, 10), 0, {"angle": "dip", "benches": 5})
    roomy = build_precedence(model, scenario, Log())
    monkeypatch.setattr(arcs, "_CACHE_WORDS", 64)
    assert (arc_matrix(build_precedence(model, scenario, Log())) == arc_matrix(roomy)).all()


@pytest.mark.parametrize(("pattern", "count"), [("1:5", 5), ("1:9", 9)])
def test_patterns_reach_one_bench(pattern, count):
    model, scenario = build(
        table(on_map(box(3, 3, 2)), cu=0.0), slope={"angle": None, "pattern": pattern}
    )
    middle = np.flatnonzero((model.cells == (1, 1, 0)).all(axis=1))[0]
    assert arc_matrix(build_precedence(model, scenario, Log()))[middle].sum() == count


@pytest.mark.parametrize("rotation", [0, 30, -25, 90, 200])
@pytest.mark.parametrize("weak", [0, 45, 135, 225, 315, 350])
def test_the_weak_wall_lies_on_its_map_bearing(weak, rotation):
    wall = sorted([[weak, 25], [(weak + 40) % 360, 70], [(weak - 40) % 360, 70]])
    model, scenario = build(
        table(on_map([(0, 0, 0), (40, 40, 8)], rotation=rotation), cu=0.0),
        blocks={"size": [10, 10, 10], "rotation": rotation},
        slope={"angle": None, "by_azimuth": wall},
    )
    [(_, offsets)] = cones(model, scenario)
    east, north, _ = on_map(offsets, rotation=rotation, origin=0).T
    farthest = np.hypot(east, north).argmax()
    bearing = math.degrees(math.atan2(east[farthest], north[farthest]))
    assert abs((bearing - weak + 180) % 360 - 180) < 4
    assert math.hypot(east[farthest], north[farthest]) == pytest.approx(80 / 0.4663, rel=0.15)


def test_one_bench_of_cubes_makes_a_steeper_wall_on_the_diagonal():
    # The steps are the four sides, so along a diagonal a wall runs 1/√2 for each unit of rise.
    built = built_angles(((0, 45),), Grid((0, 0, 0), (10, 10, 10)), 1, (9, 9, 9))
    assert built[0] == pytest.approx(45)
    assert built.max() == pytest.approx(math.degrees(math.atan(math.sqrt(2))))


def test_too_few_benches_are_warned_of_and_the_advice_holds():
    rows, log = table(on_map(box(2, 2, 30)), cu=0.0), Log()
    build_precedence(*build(rows, slope={"benches": 1}), log)
    assert "45.0° to 54.7°" in log.infos[0]
    [warning] = log.warnings
    enough, log = int(warning.split("Set benches = ")[1].split()[0]), Log()
    build_precedence(*build(rows, slope={"benches": enough}), log)
    assert not log.warnings


def test_a_zone_that_no_block_has_is_warned_of():
    log = Log()
    slope = {"zone": "rock", "zones": {"weak": {"angle": 30}}}
    build(table(on_map(box(2, 2, 2)), cu=0.0, rock="WEAK"), log, slope=slope)
    assert 'No block has "weak"' in log.warnings[0]
    assert "WEAK" in log.warnings[0]


def test_cones_beyond_the_limit_are_refused():
    model, scenario = build(
        table(on_map([(0, 0, 0), (900, 900, 40)]), cu=0.0),
        blocks={"size": [10, 10, 10]},
        slope={"angle": 3, "benches": 30},
    )
    with pytest.raises(InputError, match="reblock"):
        build_precedence(model, scenario, Log())


def test_cancelling_stops_the_arcs():
    log = Log()
    log.cancelled = lambda: True
    with pytest.raises(CancelledError):
        build_precedence(*build(table(on_map(box(3, 3, 3)), cu=0.0)), log)
