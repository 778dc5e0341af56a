"""What each period takes from each bench, as polygons at the bench's toe."""

from dataclasses import dataclass

import numpy as np
import shapely

from ...model.common.feedback import Feedback, stop_if_cancelled
from ...model.data.grid import Grid
from ..common.columns import Columns, whole_numbers
from .workings import Workings


@dataclass(frozen=True)
class Outlines:
    shapes: list[shapely.MultiPolygon]  # with Z; from the top bench down, then by period
    columns: Columns  # (shapes,)


def cut_outlines(workings: Workings, feedback: Feedback) -> Outlines:
    shapes, toes, periods, amounts = [], [], [], []
    benches = workings.benches()
    for number, (toe, bench) in enumerate(benches, 1):
        for period in np.unique(workings.period[bench[workings.mined[bench]]]):
            stop_if_cancelled(feedback)
            rows = bench[workings.period[bench] == period]
            shapes.append(_placed(_dissolved(workings.cells[rows, :2]), workings.grid, toe))
            toes.append(toe)
            periods.append(period)
            amounts.append(_tonnes(workings, rows))
        feedback.progress(number / len(benches))
    tonnes, ore, waste = np.reshape(amounts, (-1, 3)).T
    columns = {
        "bench_toe": np.array(toes, float),
        "period": whole_numbers(np.array(periods)),
        "tonnes": tonnes,
        "ore": ore,
        "waste": waste,
    }
    return Outlines(shapes, columns)


def _tonnes(workings: Workings, rows: np.ndarray) -> tuple[float, float, float]:
    if not workings.in_tonnes:
        return np.nan, np.nan, np.nan
    tonnes = workings.weights[rows]
    if workings.destination is None:
        return tonnes.sum(), np.nan, np.nan
    ore = workings.destination[rows] > 0
    return tonnes.sum(), tonnes[ore].sum(), tonnes[~ore].sum()


def _dissolved(cells: np.ndarray) -> shapely.MultiPolygon:
    """The union of cells (n, 2), counted in cells, where halves are exact and leave no slivers."""
    i, j = cells[np.lexsort(cells.T)].T
    starts = np.flatnonzero(np.r_[True, (np.diff(j) != 0) | (np.diff(i) > 1)])
    ends = np.r_[starts[1:], len(i)] - 1
    runs = shapely.box(i[starts] - 0.5, j[starts] - 0.5, i[ends] + 0.5, j[ends] + 0.5)
    union = shapely.simplify(shapely.union_all(runs), 0, preserve_topology=False)
    return shapely.multipolygons(shapely.get_parts(union))


def _placed(shape: shapely.MultiPolygon, grid: Grid, toe: float) -> shapely.MultiPolygon:
    def to_map(corners: np.ndarray) -> np.ndarray:
        points = grid.centres(corners)
        points[:, 2] = toe
        return points

    return shapely.transform(shapely.force_3d(shape), to_map, include_z=True)
