"""The dissolved shapes of the maps and of the outlines, against the union of each cell's square."""

import numpy as np
import pytest
import shapely
from hypothesis import given
from hypothesis import strategies as st
from qgis.core import QgsCoordinateReferenceSystem

from pit_scheduler.provider.layouts.tracing import covered, stripes
from pit_scheduler.provider.writing.outline_layers import outline_layer
from pit_scheduler.solver.model.common.feedback import LogFeedback
from pit_scheduler.solver.model.data.grid import Grid
from pit_scheduler.solver.results.maps.outlines import cut_outlines
from pit_scheduler.solver.results.maps.sheets import plan_slice
from pit_scheduler.solver.results.maps.workings import Workings

CELLS = st.lists(st.tuples(st.integers(-2, 3), st.integers(0, 4)), min_size=1, max_size=40)


@given(CELLS, st.sampled_from([0, 25]), st.sampled_from([1.3, 7.7]))
def test_shapes_cover_exactly_their_cells(cells, rotation, gap):
    squares = shapely.union_all([shapely.box(i - 0.5, j - 0.5, i + 0.5, j + 0.5) for i, j in cells])
    cos, sin = np.cos(np.radians(rotation)), np.sin(np.radians(rotation))
    to_map = np.array([[10 * cos, 10 * sin], [-4 * sin, 4 * cos]])
    expected = shapely.transform(squares, lambda corners: corners @ to_map)
    ones = np.ones(len(cells), int)
    grid, cubes = Grid((0, 0, 0), (10, 4, 2), rotation), np.column_stack([cells, ones])
    workings = Workings(grid, cubes, ones, ones + 2, ones, ones, True, 2, "m")
    plane = plan_slice(workings, np.arange(len(cells)))

    outlines = cut_outlines(workings, LogFeedback())
    (outline,) = shapely.from_wkb(
        outline_layer(outlines, QgsCoordinateReferenceSystem(), LogFeedback()).shapes
    )
    patches = shapely.MultiPolygon([shapely.from_wkt(p.asWkt()) for p in covered(plane, ones > 0)])
    assert outline.is_valid
    for shape in (outline, patches):
        assert shape.area == pytest.approx(40 * len(set(cells)))
        assert shapely.hausdorff_distance(shape, expected) < 1e-6

    rise = gap * np.sqrt(2)
    diagonals = [[(-99, -99 + n * rise), (99, 99 + n * rise)] for n in range(-40, 40)]
    inside = shapely.MultiLineString(diagonals) & shapely.transform(squares, lambda c: c * (10, 4))
    drawn = stripes(plane, ones > 0, gap)
    assert (drawn.length() if drawn else 0) == pytest.approx(inside.length, abs=0.2)
