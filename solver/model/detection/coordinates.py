"""Each row's centroid and own size, from named fields, the geometry, or fields with usual names."""

import numpy as np

from ..common.errors import InputError, present
from ..common.feedback import Feedback
from ..common.language import tr
from ..data.scenario import BlockSettings
from ..data.table import Table
from .names import coordinate_names, index_names, sub_size_names

Sources = tuple[str | None, str | None, str | None]  # a field for each axis; None = the geometry

_FARTHEST = 1e12  # map units: beyond any map, and still safe to square


def read_coordinates(
    table: Table, settings: BlockSettings, feedback: Feedback
) -> tuple[np.ndarray, Sources]:
    """(rows, 3) map coordinates, or indices where the scenario says so, and where they are from."""
    x, y, z = (_source(table, settings, axis, feedback) for axis in range(3))
    points = np.column_stack([_read(table, name, axis) for axis, name in enumerate((x, y, z))])
    in_degrees = table.placement.geographic and (x is None or y is None)
    if not settings.indices and (in_degrees or _look_like_degrees(points)):
        raise InputError(
            tr(
                "{source}: the coordinates are in degrees, such as {x:.6g}, {y:.6g}. Slopes and "
                "volumes need metres or feet: reproject the layer to a projected CRS, or name "
                "fields with mine coordinates as x and y under [blocks].",
                source=table.source,
                x=points[0, 0],
                y=points[0, 1],
            )
        )
    return np.clip(points, -_FARTHEST, _FARTHEST), (x, y, z)


def read_sub_sizes(
    table: Table, settings: BlockSettings
) -> tuple[np.ndarray, tuple[str, str, str]] | tuple[None, None]:
    """(rows, 3) each row's own size, and the fields that give it."""
    names = settings.sub_size or (None if settings.indices else sub_size_names(table.names))
    if names is None:
        return None, None
    if settings.sub_size is None and not all(_mostly_positive(table, name) for name in names):
        return None, None  # the names mean something else here
    sizes = np.column_stack([table.numbers(name) for name in names])
    for name, column in zip(names, sizes.T, strict=True):
        if (wrong := ~(column > 0)).any():
            raise InputError(
                tr(
                    '{source}, {where}: field "{field}" holds {value}, but the size of a '
                    "sub-block must be above zero. Correct it, or name other fields as sub_size "
                    "under [blocks].",
                    **first_fault(table, name, wrong),
                )
            )
    return sizes, names


def first_fault(table: Table, name: str, wrong: np.ndarray) -> dict[str, str]:
    """What a message needs to point at the first wrong value of a field."""
    row = int(wrong.argmax())
    text = table.texts(name)[row]
    return {
        "source": table.source,
        "where": table.where(row),
        "field": name,
        "value": f'"{text}"' if text else "NULL",
    }


def _source(table: Table, settings: BlockSettings, axis: int, feedback: Feedback) -> str | None:
    if named := (settings.x, settings.y, settings.z)[axis]:
        table.numbers(named)  # refuses a name that fits no field, or several
        return table.find(named) or named
    usual = coordinate_names(table.names)[axis]
    geometry = table.placement.points
    if settings.indices:
        usual = index_names(table.names)[axis] or usual
    elif geometry is not None and not np.isnan(geometry[:, axis]).all():
        # Flat layers are often saved with a Z of zero, and their levels in a field.
        flat = axis == 2 and not np.nan_to_num(geometry[:, axis]).any()
        if not (flat and usual):
            return None
    if not usual:
        raise InputError(
            tr(
                "{source}: neither the geometry nor a field with a usual name gives the blocks' "
                "{axis} coordinate. If this is a table of results, choose the layer of blocks. "
                'Otherwise name the field with {axis} = "…" under [blocks] in the scenario, or '
                "bring the file in with Import block model. The fields are: {fields}.",
                source=table.source,
                axis="xyz"[axis],
                fields=", ".join(table.names) or "–",
            )
        )
    if len(usual) == 1 or settings.indices:
        return usual[0]
    return _likeliest(table, usual, "xyz"[axis], feedback)


def _likeliest(table: Table, names: list[str], axis: str, feedback: Feedback) -> str:
    """Map coordinates win over the indices beside them."""
    columns = {name: column for name in names if (column := _numbers(table, name)) is not None}
    if names[0] not in columns:
        return names[0]  # reading it will name the fault
    mapped = [name for name, column in columns.items() if not _count_cells(column)] or names[:1]
    for other in mapped[1:]:
        if not np.allclose(columns[other], columns[mapped[0]], rtol=0, atol=0.1, equal_nan=True):
            feedback.warn(
                tr(
                    'Fields "{field}" and "{other}" could both be the {axis} coordinate, and they '
                    'differ. "{field}" is used; to choose, set {axis} under [blocks].',
                    field=mapped[0],
                    other=other,
                    axis=axis,
                )
            )
    return mapped[0]


def _numbers(table: Table, name: str) -> np.ndarray | None:
    try:
        return table.numbers(name)
    except InputError:
        return None


def _mostly_positive(table: Table, name: str) -> bool:
    column = _numbers(table, name)
    return column is not None and bool((column > 0).mean() > 0.9)


def _count_cells(column: np.ndarray) -> bool:
    distinct = np.unique(column[~np.isnan(column)])
    if len(distinct) < 2:
        return bool(np.isin(distinct, (0, 1)).all())
    return bool((distinct % 1 == 0).all() and np.median(np.diff(distinct)) == 1)


def _read(table: Table, name: str | None, axis: int) -> np.ndarray:
    if name is not None:
        column = table.numbers(name)
        if (wrong := ~np.isfinite(column)).any():
            raise InputError(
                tr(
                    '{source}, {where}: field "{field}" holds {value} where a coordinate belongs. '
                    "Correct it. Remove the row only if it is not a block: a block that is "
                    "left out counts as air.",
                    **first_fault(table, name, wrong),
                )
            )
        return column
    column = present(table.placement.points)[:, axis]
    if (wrong := ~np.isfinite(column)).any():
        raise InputError(
            tr(
                "{source}, {where}: the geometry is empty or has no {axis} coordinate. Correct the "
                "row, remove it, or name the coordinate fields under [blocks].",
                source=table.source,
                where=table.where(int(wrong.argmax())),
                axis="xyz"[axis],
            )
        )
    return column


def _look_like_degrees(points: np.ndarray) -> bool:
    """A whole mine within one unit of the map, at a possible longitude and latitude."""
    if np.abs(points[:, 0]).max() > 360 or np.abs(points[:, 1]).max() > 90:
        return False
    return bool(1e-5 < np.ptp(points[:, :2], axis=0).max() < 1)
