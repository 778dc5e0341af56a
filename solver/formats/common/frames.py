"""A GeoDataFrame or a DataFrame as a Table."""

from typing import Any

import numpy as np

from ...model.common.errors import InputError
from ...model.common.language import tr
from ...model.data.scenario import METRES
from ...model.data.table import Placement
from .columns import ColumnTable

_POINT, _MULTIPOINT, _POLYGONS = 0, 4, (3, 6)  # shapely's type ids


def frame_table(frame: Any) -> ColumnTable:
    """Rows are named by their position, from 1, and by their label where that says more."""
    import pandas as pd

    if not isinstance(frame, pd.DataFrame):
        raise InputError(
            tr(
                "The blocks must be a GeoDataFrame or a DataFrame, not {kind}. Read a file with "
                "geopandas.read_file or pandas.read_csv first.",
                kind=type(frame).__name__,
            )
        )
    source = tr("The data frame")
    places: dict[str, int] = {}
    for place, (label, dtype) in enumerate(frame.dtypes.items()):
        if dtype.name != "geometry" and places.setdefault(str(label), place) != place:
            raise InputError(
                tr(
                    '{source} has two fields called "{field}". Rename one.',
                    source=source,
                    field=label,
                )
            )

    def where(row: int) -> str:
        return tr("row {row} (index {label})", row=row + 1, label=frame.index[row])

    def fetch(name: str) -> np.ndarray:
        return series_array(frame.iloc[:, places[name]])

    return ColumnTable(source, places, fetch, len(frame), _placement(frame), where)


def series_array(series: Any) -> np.ndarray:
    """A pandas column of any type as ColumnTable takes it."""
    if series.dtype.kind in "iuf":
        if series.dtype.kind == "f" or series.hasnans:
            return series.to_numpy(np.float64, na_value=np.nan)
        return series.to_numpy(np.int64 if series.dtype.kind == "i" else np.uint64)
    cells = np.array(series.astype(object), dtype=object)
    cells[series.isna().to_numpy()] = None
    return cells


def _placement(frame: Any) -> Placement:
    try:
        shapes, crs = np.asarray(frame.geometry.array), frame.crs
    except AttributeError:  # a plain DataFrame, or no active geometry
        return Placement()
    points, footprints = _geometry(shapes)
    unit = None
    if crs is not None and not crs.is_geographic and crs.axis_info:
        metres = crs.axis_info[0].unit_conversion_factor
        unit = next((name for name, size in METRES.items() if abs(metres / size - 1) < 1e-4), None)
    return Placement(points, footprints, bool(crs is not None and crs.is_geographic), unit)


def _geometry(shapes: np.ndarray) -> tuple[np.ndarray | None, np.ndarray | None]:
    import shapely

    present = ~(shapely.is_missing(shapes) | shapely.is_empty(shapes))
    if not present.any():
        return None, None
    kinds = shapely.get_type_id(shapes)
    polygons = present & np.isin(kinds, _POLYGONS)
    single = (
        present & np.isin(kinds, (_POINT, _MULTIPOINT)) & (shapely.get_num_geometries(shapes) == 1)
    )
    if (wrong := present & ~polygons & ~single).any():
        raise InputError(
            tr(
                "Row {row} of the data frame is a {kind}. A block must be one point or a polygon.",
                row=int(wrong.argmax()) + 1,
                kind=shapes[wrong.argmax()].geom_type,
            )
        )
    # Midway between the extremes: a point itself, and the level of a footprint or of a solid.
    vertices, owner = shapely.get_coordinates(shapes, include_z=True, return_index=True)
    first = np.searchsorted(owner, np.flatnonzero(present))
    points = np.full((len(shapes), 3), np.nan)
    points[present] = (
        np.minimum.reduceat(vertices, first) + np.maximum.reduceat(vertices, first)
    ) / 2
    if not polygons.any():
        return points, None
    footprints = np.full((len(shapes), 3), np.nan)
    rectangles = shapely.oriented_envelope(shapes[polygons])
    solid = shapely.get_type_id(rectangles) == _POLYGONS[0]  # a polygon without area gives a line
    rows = np.flatnonzero(polygons)[solid]
    corners = shapely.get_coordinates(rectangles[solid]).reshape(-1, 5, 2)
    points[rows, :2] = (corners[:, 0] + corners[:, 2]) / 2
    footprints[rows] = _sides_and_rotation(corners)
    return points, footprints


def _sides_and_rotation(corners: np.ndarray) -> np.ndarray:
    """(n, 3) from rings (n, 5, 2). The first side is the one within 45° of the map's x axis."""
    edges = np.diff(corners[:, :3], axis=1)
    sides = np.linalg.norm(edges, axis=2)
    angle = np.degrees(np.arctan2(edges[:, 0, 1], edges[:, 0, 0]))
    quarters = np.rint(angle / 90)
    sides = np.where((quarters % 2 == 1)[:, None], sides[:, ::-1], sides)
    return np.column_stack([sides, angle - 90 * quarters])
