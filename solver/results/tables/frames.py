"""Results as data frames."""

from typing import Any

import numpy as np
import pandas as pd

from ...model.common.feedback import Feedback
from ...model.data.grid import CORNERS, Grid
from ..common.columns import Columns
from ..common.rows import RowResults, kept_fields


def table_frame(columns: Columns) -> pd.DataFrame:
    """A table as a DataFrame, whose whole numbers are nullable."""
    return pd.DataFrame({name: _cells(column) for name, column in columns.items()})


def joined_frame(blocks: Any, rows: RowResults, row_grid: Grid, feedback: Feedback) -> Any:
    """A copy of the input's frame with the new fields, as the output layer has them."""
    labels = {str(label): label for label in blocks.columns}
    kept = kept_fields([*labels], rows.columns, feedback)
    renamed = {labels[name]: new for name, new in kept.items() if new != name}
    frame = blocks.drop(columns=[label for name, label in labels.items() if name not in kept])
    frame = frame.rename(columns=renamed)
    for name, column in rows.columns.items():
        frame[name] = _cells(column)
    if not len(rows.fill_points):
        return frame

    inputs = {
        renamed.get(labels[name], labels[name]): column
        for name, column in rows.fill_inputs.items()
        if name in kept
    }
    fill = table_frame(inputs | rows.fill_columns)
    if frame.index.dtype.kind in "iu":
        fill.index += frame.index.max() + 1
    else:
        fill.index = pd.Index([f"fill {number}" for number in range(1, len(fill) + 1)])
    if getattr(frame, "active_geometry_name", None) is not None:
        shapes = _fill_shapes(frame.geometry, rows.fill_points, row_grid)
        fill[frame.geometry.name] = type(frame.geometry)(shapes, index=fill.index, crs=frame.crs)
    # Left to itself, concat would turn whole numbers into floats to make room for the NULLs.
    whole = [
        label for label, kind in frame.dtypes.items() if kind.kind in "iu" and label not in fill
    ]
    return pd.concat([frame.astype(dict.fromkeys(whole, "Int64")), fill])


def _cells(column: np.ndarray) -> Any:
    if np.ma.isMaskedArray(column):
        return pd.arrays.IntegerArray(np.ma.getdata(column), np.ma.getmaskarray(column))
    return column


def _fill_shapes(like: Any, points: np.ndarray, grid: Grid) -> np.ndarray:
    import shapely

    axes = 3 if like.has_z.any() else 2
    if not like.geom_type.isin(["Polygon", "MultiPolygon"]).any():
        return shapely.points(points[:, :axes])
    corners = points[:, None] + (grid.centres(CORNERS) - grid.origin)
    return shapely.polygons(corners[..., :axes])
