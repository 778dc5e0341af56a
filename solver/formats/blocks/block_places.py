"""From a file's coordinates to centroids: indices, corners, and levels counted from the top."""

from dataclasses import dataclass, replace

import numpy as np

from ...model.common.errors import InputError
from ...model.common.feedback import Feedback, SilentFeedback
from ...model.common.language import tr
from ...model.data.grid import Grid
from ...model.data.scenario import BlockSettings
from ...model.data.table import Placement
from ...model.detection.coordinates import read_coordinates, read_sub_sizes
from ...model.detection.locating import Location, locate_rows
from ...model.detection.names import coordinate_names, index_names, sub_size_names
from ...model.detection.strays import KEEP
from ..common.columns import ColumnTable, NotNumbersError
from .block_source import BlockFile, Triple

Axes = tuple[float | None, float | None, float | None]
Fields = tuple[str | None, str | None, str | None]

_CORNER_NAMES = ("{}min", "{}_min", "min{}", "min_{}", "{}corner", "{}_corner", "corner_{}")


@dataclass(frozen=True)
class PlaceOptions:
    """Overrides of where the rows are; None leaves it to detection."""

    fields: Fields = (None, None, None)
    size: Axes = (None, None, None)
    rotation: float | None = None
    sub_size: tuple[str, str, str] | None = None
    indices: bool | None = None
    first_index: int | None = None
    origin: Axes = (None, None, None)  # of the cell with the first index on every axis
    corners: bool | None = None  # the coordinates, or the origin, are a corner and not a centroid
    from_top: bool = False  # z counts levels downward


def place_rows(file: BlockFile, options: PlaceOptions, feedback: Feedback) -> Location:
    """The rows' centroids and grid. Rows off the grid are kept, with a warning."""
    table = file.table
    options = _with_fields(file, options, feedback)
    x, y, z = options.fields
    points, fields = read_coordinates(
        table, BlockSettings(x, y, z, indices=bool(options.indices)), feedback
    )
    feedback.info(tr("Coordinate fields: {fields}.", fields=", ".join(map(str, fields))))
    if options.indices is None and _are_indices(table, points, options):
        options = replace(options, indices=True)
    if options.indices or options.from_top:
        points, options = _from_indices(table, points, fields, options, feedback)
    elif options.origin != (None, None, None):
        raise InputError(
            tr(
                "An origin is for coordinates that count cells. Set COORDINATES to indices, or "
                "clear the origin."
            )
        )
    if options.corners:
        points = _from_corners(table, points, options, feedback)
    return replace(_locate(table, points, options, feedback), coordinate_fields=fields)


def has_coordinates(table: ColumnTable) -> bool:
    return all(coordinate_names(table.names)) or all(index_names(table.names))


def _with_fields(file: BlockFile, options: PlaceOptions, feedback: Feedback) -> PlaceOptions:
    """Settle what the usual names of centroids leave open."""
    table = file.table
    if options.indices is None and file.indices:
        if None in options.size:
            feedback.warn(
                tr("The file gives no block size, so 1 is used. Set SIZE_X, SIZE_Y and SIZE_Z.")
            )
        x, y, z = (side or 1.0 for side in options.size)
        first = 0 if options.first_index is None else options.first_index
        options = replace(options, indices=True, size=(x, y, z), first_index=first)
    usual = coordinate_names(table.names)
    if not any(options.fields) and not any(usual) and all(index_names(table.names)):
        options = replace(options, indices=options.indices is not False)
        if not options.indices:
            i, j, k = (names[0] for names in index_names(table.names))
            return replace(options, fields=(i, j, k))
    if options.indices is None and not options.from_top and options.origin[:2] != (None, None):
        # Nothing but indices needs an origin; fields that cannot be indices are refused later.
        options = replace(options, indices=True)
    if any(options.fields) or any(usual) or all(index_names(table.names)):
        return options
    for form in _CORNER_NAMES:
        left, front, floor = (table.find(form.format(axis)) for axis in "xyz")
        if left and front and floor:
            return replace(
                options, fields=(left, front, floor), corners=options.corners is not False
            )
    if not file.has_header:
        return replace(options, fields=_leading_fields(table, feedback))
    return options


def _leading_fields(table: ColumnTable, feedback: Feedback) -> Fields:
    """The first three numeric columns, past a leading one that only numbers the rows."""
    names: list[str] = []
    for name in table.names:
        try:
            values = table.numbers(name)
        except NotNumbersError:
            if names:
                raise
            continue
        numbers_rows = (
            len(table) > 3 and not (values % 1).any() and len(np.unique(values)) == len(table)
        )
        if not (name == table.names[0] and numbers_rows and len(table.names) > 3):
            names.append(name)
        if len(names) == 3:
            feedback.warn(
                tr(
                    "The file has no header, so {fields} are taken as x, y and z. If that is "
                    "wrong, name the columns with FIELD_NAMES in Import block model, or set x, "
                    "y and z under [blocks].",
                    fields=", ".join(names),
                )
            )
            return names[0], names[1], names[2]
    return None, None, None


def _are_indices(table: ColumnTable, points: np.ndarray, options: PlaceOptions) -> bool:
    """Whole blocks that are wider than 1 cannot lie 1 apart, unless the numbers count them."""
    if (
        options.sub_size
        or sub_size_names(table.names)
        or not all((side or 0) > 1 for side in options.size[:2])
    ):
        return False
    steps = np.concatenate([np.diff(np.unique(axis)) for axis in points[:, :2].T])
    if not len(steps) or (points % 1).any() or np.median(steps) != 1:
        return False
    # A turned grid rounded to whole metres has steps of 1 as well, but no rows that close.
    plan = np.unique(points[:, :2], axis=0)
    return bool((np.abs(np.diff(plan, axis=0)).sum(axis=1) == 1).mean() > 0.5)


def _from_indices(
    table: ColumnTable,
    points: np.ndarray,
    fields: Fields,
    options: PlaceOptions,
    feedback: Feedback,
) -> tuple[np.ndarray, PlaceOptions]:
    """Centroids where all three axes count cells; where only z does, x and y stay as they are."""
    axes = [0, 1, 2] if options.indices else [2]
    if missing := [f"SIZE_{'XYZ'[axis]}" for axis in axes if options.size[axis] is None]:
        raise InputError(
            tr(
                "{source}: {fields} count cells, so the block size is needed. Set {parameters}.",
                source=table.source,
                fields=", ".join(str(fields[axis]) for axis in axes),
                parameters=", ".join(missing),
            )
        )
    for row, at in np.argwhere(points[:, axes] % 1 != 0)[:1]:
        raise InputError(
            tr(
                '{source}, {where}: field "{field}" holds {value:g}, but an index is a whole '
                "number. Choose other fields, or clear the settings for indices.",
                source=table.source,
                where=table.where(row),
                field=fields[axes[at]],
                value=points[row, axes[at]],
            )
        )
    steps = points - _first_index(table, points[:, axes], options, feedback)
    if options.from_top:
        steps[:, 2] *= -1
        if options.corners:
            steps[:, 2] -= 1  # the origin is then the top of the first level
    if not options.indices:
        points[:, 2] = _triple(options.origin)[2] + steps[:, 2] * _triple(options.size)[2]
        return points, options
    grid = Grid(_triple(options.origin), _triple(options.size), options.rotation or 0.0)
    return grid.centres(steps), replace(options, rotation=grid.rotation)


def _first_index(
    table: ColumnTable, indices: np.ndarray, options: PlaceOptions, feedback: Feedback
) -> int:
    lowest, first = indices.min(axis=0), options.first_index
    if first is None and (lowest.min() <= 0 or options.origin == (None, None, None)):
        first = 0
    elif first is None and (lowest == 1).all():
        first = 1
    elif first is None:
        raise InputError(
            tr(
                "{source}: the lowest indices are {lowest}, so they may count from 0 or from 1. "
                "Set FIRST_INDEX.",
                source=table.source,
                lowest=", ".join(f"{index:g}" for index in lowest),
            )
        )
    feedback.info(
        tr(
            "Indices count from {first}, at the origin {origin}.",
            first=first,
            origin=", ".join(f"{value:.10g}" for value in _triple(options.origin)),
        )
    )
    return first


def _from_corners(
    table: ColumnTable, corners: np.ndarray, options: PlaceOptions, feedback: Feedback
) -> np.ndarray:
    feedback.info(tr("The coordinates are corners. Each block is moved to its centroid."))
    own = (
        None
        if options.indices
        else read_sub_sizes(table, BlockSettings(sub_size=options.sub_size))[0]
    )
    if own is None and None not in options.size and options.rotation is not None:
        return corners + Grid((0, 0, 0), _triple(options.size), options.rotation).centres(
            np.full((1, 3), 0.5)
        )
    # Corners lie on a lattice that is turned as the grid is, whatever the blocks' sizes.
    same = slice(None) if own is None else (own == _commonest(own)).all(axis=1)
    found = _locate(
        _only(table, corners[same]),
        corners[same],
        replace(options, sub_size=None),
        SilentFeedback(feedback.cancelled),
    )
    if own is None and found.guessed:
        raise InputError(
            tr(
                "{source}: the model is one block thick, so corners do not tell the centroids. "
                "Set {parameters}.",
                source=table.source,
                parameters=", ".join(f"SIZE_{'XYZ'[axis]}" for axis in found.guessed),
            )
        )
    sides = np.array([found.grid.size]) if own is None else own
    return corners + Grid((0, 0, 0), (1, 1, 1), found.grid.rotation).centres(sides / 2)


def _commonest(sizes: np.ndarray) -> np.ndarray:
    kinds, counts = np.unique(sizes, axis=0, return_counts=True)
    return kinds[counts.argmax()]


def _only(table: ColumnTable, points: np.ndarray) -> ColumnTable:
    return ColumnTable(table.source, (), table.column, len(points))


def _locate(
    table: ColumnTable, points: np.ndarray, options: PlaceOptions, feedback: Feedback
) -> Location:
    # Where every point's z is zero, locate_rows would prefer a field with a usual name.
    hidden = [] if points[:, 2].any() else coordinate_names(table.names)[2]
    names = [] if options.indices else [name for name in table.names if name not in hidden]
    placed = ColumnTable(
        table.source, names, table.numbers, len(table), Placement(points), table.where
    )
    settings = BlockSettings(rotation=options.rotation, sub_size=options.sub_size, off_grid=KEEP)
    if not any(options.size):
        return locate_rows(placed, settings, feedback)
    size = options.size
    guessed: tuple[int, ...] = ()
    if None in size:
        found = locate_rows(placed, settings, SilentFeedback(feedback.cancelled))
        x, y, z = (given or own for given, own in zip(size, found.grid.size, strict=True))
        guessed = tuple(axis for axis in found.guessed if size[axis] is None)
        size = x, y, z
    return replace(
        locate_rows(placed, replace(settings, size=_triple(size)), feedback), guessed=guessed
    )


def _triple(values: Axes) -> Triple:
    x, y, z = (value or 0.0 for value in values)
    return x, y, z
