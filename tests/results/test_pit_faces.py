import itertools
from collections import Counter

import numpy as np
import pytest

from pit_scheduler.solver.model.data.grid import Grid
from pit_scheduler.solver.results.maps.pit_faces import pit_faces
from pit_scheduler.solver.results.maps.tallies import Tally, View

SIDES = ((1, 0), (-1, 0), (0, 1), (0, -1))


@pytest.mark.parametrize("seed", range(5))
def test_each_period_lays_bare_the_area_that_a_count_of_faces_gives(seed):
    rng = np.random.default_rng(seed)
    tops, period = rng.integers(2, 6, (4, 3)), {}
    for i, j in itertools.product(range(4), range(3)):
        rising = np.sort(rng.integers(1, 6, tops[i, j]))
        period |= {(i, j, tops[i, j] - 1 - down): t for down, t in enumerate(rising)}
    out = {cell: t for cell, t in period.items() if t <= 3}
    height = {
        (i, j): min([top, *(k for *at, k in out if at == [i, j])])
        for (i, j), top in np.ndenumerate(tops)
    }
    expected = Counter()
    for (i, j), level in height.items():
        expected[out.get((i, j, level), 0)] += 10 * 20
        for east, north in SIDES:
            for k in range(level, height.get((i + east, j + north), 0)):
                expected[out.get((i, j, k), 0)] += 5 * (20 if east else 10)

    grid, ones = Grid((500, 700, 100), (10, 20, 5), 30), np.ones(len(period))
    periods = np.array([[*period.values()]])
    tally = Tally(grid, np.array([*period]), ones, ones, True, (), periods, ones, ())
    faces = pit_faces(tally, View(period=3), by_phase=False)
    a, b, _, d = faces.corners.transpose(1, 0, 2)
    areas = np.linalg.norm(np.cross(b - a, d - a), axis=1)
    assert np.bincount(faces.stage, areas, 4) == pytest.approx([expected[t] for t in range(4)])
