"""Surveys of a plane, whose elevation is known everywhere, and of pits worked by hand."""

import ezdxf
import numpy as np
import pytest
import shapely
from hypothesis import example, given
from hypothesis import strategies as st
from model_support import Log

from pit_scheduler.solver.formats.blocks.block_source import ReadOptions
from pit_scheduler.solver.formats.surfaces.dxf import read_dxf
from pit_scheduler.solver.formats.surfaces.gridding import sampled
from pit_scheduler.solver.formats.surfaces.surface_import import import_surfaces
from pit_scheduler.solver.formats.surfaces.survey import Survey
from pit_scheduler.solver.formats.surfaces.xyz import read_xyz
from pit_scheduler.solver.model.common.errors import InputError
from pit_scheduler.solver.model.data.pixels import Pixels

CORNER = np.array([412_000.0, 7_315_000.0])
SQUARE = [(0, 0), (100, 0), (100, 100), (0, 100)]
LATTICE = [(x, y) for x in range(0, 101, 5) for y in range(0, 101, 5)]


def on_plane(places, raised=0):
    places = np.array(places, float)
    return np.column_stack([places + CORNER, 1200 + raised + places @ (0.2, 0.1)])


def level(places, height):
    return np.column_stack([np.array(places) + CORNER, np.full(len(places), height)])


def heights(survey, *places, log=None):
    """(bands, places) on pixels of 2, whose middles are at odd coordinates."""
    surfaces = import_surfaces(survey, 2, log or Log())
    x, y = ((np.array(places) + CORNER - surfaces.pixels.corner) // (2, -2)).astype(int).T
    return np.array([band[y, x] for band in surfaces.bands(log or Log())]).squeeze()


def near(*values):
    return pytest.approx(np.array(values), abs=1e-3, nan_ok=True)


@given(st.lists(st.integers(-4, 20), min_size=6, max_size=6))
@example([1, 1, 9, 1, 1, 9])  # its edges run through pixels' middles
def test_a_triangle_covers_the_pixels_in_it_and_no_others(halves):
    corners = np.reshape(halves, (3, 2)) / 2
    triangle = np.column_stack([corners, corners @ (2, 3)])
    found, _ = sampled(triangle[None], Pixels((0, 8), (1, 1), (8, 8)), Log())
    x, y = np.meshgrid(np.arange(8) + 0.5, 7.5 - np.arange(8))
    shape = shapely.Polygon(corners)
    inside = shapely.intersects_xy(shape, x, y) & (shape.area > 0)
    assert found == pytest.approx(np.where(inside, 2 * x + 3 * y, np.nan), nan_ok=True, abs=1e-4)


def test_points_give_their_plane_and_nothing_in_a_bay():
    points = on_plane([(x, y) for x, y in LATTICE if x <= 40 or y <= 40])
    assert heights(Survey("s", points=points), (11, 91), (91, 11), (65, 65)) == near(
        1211.3, 1219.3, np.nan
    )


@pytest.mark.parametrize("code", [0, -99, -9999])
def test_a_code_for_no_elevation_is_a_hole(code):
    points, log = on_plane(LATTICE), Log()
    points[LATTICE.index((50, 50)), 2] = code
    assert heights(Survey("s", points=points), (51, 51), (61, 51), log=log) == near(np.nan, 1217.3)
    assert f"such as {code}" in log.warnings[0]


def test_contours_far_apart_are_joined_and_a_frame_at_zero_is_left_out():
    contours = [level([(x, 0), (x, 100)], 1200 + n) for n, x in enumerate([*range(0, 71, 2), 100])]
    frame = level([(-50, -50), (150, -50), (150, 150), (-50, 150), (-50, -50)], 0)
    found = heights(Survey("s", lines=[*contours, frame]), (11, 1), (85, 1), (85, 51))
    assert found == near(1205.5, 1235.5, 1235.5)


def test_a_crest_and_a_toe_give_walls_a_floor_and_nothing_beyond_the_crest():
    crest = [(0, 0), (100, 0), (100, 50), (50, 50), (50, 100), (0, 100), (0, 0)]
    toe = [(10, 10), (90, 10), (90, 40), (40, 40), (40, 90), (10, 90), (10, 10)]
    survey, log = Survey("s", lines=[level(crest, 15), level(toe, 0)]), Log()
    found = heights(survey, (25, 25), (51, 3), (45, 71), (53, 53), (75, 55), log=log)
    assert (found, log.warnings) == (near(0, 10.5, 7.5, np.nan, np.nan), [])


def test_a_floor_at_zero_inside_a_sloping_crest_is_real():
    toe = level([(40, 40), (60, 40), (60, 60), (40, 60), (40, 40)], 0)
    crest = on_plane([*LATTICE[:21], *LATTICE[:-22:-1], LATTICE[0]], -1100)
    assert heights(Survey("s", lines=[crest, toe]), (51, 51)) == 0


def test_crossing_lines_bring_a_warning():
    log, lines = Log(), [level(SQUARE, 100), level([(50, -20), (50, 120)], 130)]
    heights(Survey("s", lines=lines), (51, 51), log=log)
    assert "several surfaces" in log.warnings[0]


@pytest.mark.parametrize(
    ("points", "words"),
    [
        (on_plane([(0, 0), (5, 5), (9, 9)]), "covers no area"),
        (level(SQUARE, 0), "no elevations other than 0"),
        (np.concatenate([on_plane(LATTICE, up) for up in (0, 10)]), "Import block model"),
        (on_plane([(0, 0), (0, 1e5), (1e5, 0)]), "larger CELL_SIZE"),
    ],
)
def test_what_is_no_surface_is_refused(points, words):
    with pytest.raises(InputError, match=words):
        heights(Survey("s", points=points), (1, 1))


def polygon_mesh(space, corners):
    mesh = space.add_polymesh((2, 2))
    for place, corner in zip([(0, 0), (1, 0), (1, 1), (0, 1)], corners, strict=True):
        mesh.set_mesh_vertex(place, corner)


def mesh_entity(space, corners):
    with space.add_mesh().edit_data() as data:
        data.add_face(corners)


def in_a_block(space, corners):
    space.doc.blocks.new("PIT").add_3dface((np.array(corners) - (*CORNER, 0)).tolist())
    space.add_blockref("PIT", (*CORNER, 0))


def flat_contours(space, _):
    for x in (-50, 0, 50, 100):  # the plane is level along (1, -2)
        ends = on_plane([(x, 100), (x + 50, 0)])
        space.add_lwpolyline(ends[:, :2].tolist(), dxfattribs={"elevation": ends[0, 2]})


DRAWN = {
    "3DFACE": lambda space, corners: space.add_3dface(corners),
    "polyface": lambda space, corners: space.add_polyface().append_face(corners),
    "polygon mesh": polygon_mesh,
    "MESH": mesh_entity,
    "block": in_a_block,
    "3D line": lambda space, corners: space.add_polyline3d(corners, close=True),
    "contours": flat_contours,
    "points": lambda space, corners: [space.add_point(corner) for corner in corners],
}


@pytest.mark.parametrize(("kind", "form"), [*((kind, "asc") for kind in DRAWN), ("3DFACE", "bin")])
def test_each_way_to_draw_a_surface(kind, form, tmp_path):
    drawing = ezdxf.new()
    DRAWN[kind](drawing.modelspace(), on_plane(SQUARE).tolist())
    drawing.modelspace().add_text("1210").set_placement((*CORNER + 30, 0))
    drawing.saveas(tmp_path / "s.dxf", fmt=form)
    survey = read_dxf(tmp_path / "s.dxf", (), Log())
    assert heights(survey, (31, 31), (91, 11)) == near(1209.3, 1219.3)


def drawing_of(path, faces):
    drawing = ezdxf.new("R12")
    for layer, corners in faces:
        drawing.modelspace().add_3dface(corners.tolist(), dxfattribs={"layer": layer})
    drawing.saveas(path)
    return path


def test_layers_above_one_another_are_bands_and_layers_side_by_side_are_one(tmp_path):
    halves = [("WALL", on_plane(SQUARE[:3])), ("RAMP", on_plane([*SQUARE[2:], SQUARE[0]]))]
    pits = [("PIT10", on_plane(SQUARE, -20)), ("pit2", on_plane(SQUARE, -10))]
    path = drawing_of(tmp_path / "s.dxf", halves + pits)
    joined = read_dxf(path, ("wall", "ramp"), Log())
    assert heights(joined, (11, 91), (91, 11)) == near(1211.3, 1219.3)
    assert heights(read_dxf(path, ("PIT10", "PIT2"), Log()), (11, 91)) == near(1201.3, 1191.3)
    with pytest.raises(InputError, match="It has: PIT10, RAMP, WALL, pit2"):
        read_dxf(path, ("TOPO",), Log())


def test_a_solid_gives_its_floor_and_a_concave_face_only_itself(tmp_path):
    dart, log = [(0, 0), (100, 0), (100, 100), (80, 20)], Log()
    path = drawing_of(tmp_path / "s.dxf", [("A", on_plane(dart, up)) for up in (30, 0, 15)])
    assert heights(read_dxf(path, (), log), (91, 11), (61, 41), log=log) == near(1219.3, np.nan)
    assert "the lowest is taken" in log.warnings[0]


@pytest.mark.parametrize(("ending", "encoding"), [("\r", "cp1252"), ("  \r\n", "utf-16")])
def test_a_drawing_that_an_editor_saved(ending, encoding, tmp_path):
    path = drawing_of(tmp_path / "s.dxf", [("A", on_plane(SQUARE))])
    path.write_bytes(path.read_text().replace("\n", ending).encode(encoding))
    assert heights(read_dxf(path, (), Log()), (11, 91)) == pytest.approx(1211.3)


def test_a_drawing_that_is_cut_short_is_refused(tmp_path):
    path = drawing_of(tmp_path / "s.dxf", [("A", on_plane(SQUARE))] * 9)
    path.write_text(path.read_text()[:-300])
    with pytest.raises(InputError, match="cut short"):
        read_dxf(path, (), Log())


@pytest.mark.parametrize(
    ("header", "row", "encoding", "names"),
    [
        ("", "{x} {y} {z}", "ascii", ()),
        ("", "{x}\t{y}\t{z}\tTN", "utf-16", ()),
        ("Levantamiento año 1\n\nPunto;Norte;Este;Cota\n", "7;{y};{x};{z}", "cp1252", ()),
        ("N,E,H\n", "{y},{x},{z}", "utf-8-sig", ()),
        ("X,Y,TOPO\n", "{x},{y},{z}", "ascii", ()),
        ("", "7,{y},{x},{z},TN", "ascii", ("id", "y", "x", "z", "code")),
    ],
)
def test_points_however_they_were_saved(header, row, encoding, names, tmp_path):
    points, path = on_plane(LATTICE[::7]) + 0.25, tmp_path / "s.xyz"
    text = "\r\n".join(row.format(x=x, y=y, z=z) for x, y, z in points.tolist())
    path.write_text(header + (text.replace(".", ",") if ";" in row else text), encoding=encoding)
    assert read_xyz(path, ReadOptions(names=names), None, Log()).points == pytest.approx(points)
    if names:
        with pytest.raises(InputError, match="all 5 in order with FIELD_NAMES"):
            read_xyz(path, ReadOptions(), None, Log())
