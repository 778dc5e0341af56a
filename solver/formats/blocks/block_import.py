"""A block model's file as numeric fields and centroids on a grid, with a log of what was found."""

import math
import os
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass, replace

import numpy as np

from ...model.common.errors import InputError
from ...model.common.feedback import Feedback, SilentFeedback, Stage, stop_if_cancelled
from ...model.common.language import tr
from ...model.data.table import Placement
from ...model.detection.locating import Location
from ...model.detection.strays import name_rows, size_text
from ..common.columns import ColumnTable, NotNumbersError, warn_of_namesakes
from ..common.numerals import COMMA, is_mostly_text
from .block_file import read_block_file
from .block_places import PlaceOptions, has_coordinates, place_rows
from .block_source import BlockFile, ReadOptions, field_names, holds_codes

_FIRST_ROWS = 200  # among those that the reader of text has looked at


@dataclass(frozen=True)
class Imported:
    columns: Mapping[str, np.ndarray]  # numbers with NaN for empty, or str objects with None
    location: Location


def import_blocks(
    path: str | os.PathLike[str],
    reading: ReadOptions,
    placing: PlaceOptions,
    feedback: Feedback,
    counts: tuple[int, int, int] | None = None,
) -> Imported:
    """Every row is kept. `counts` is the grid of a file whose rows have no coordinates."""
    file, placing = _read(path, reading, placing, counts, Stage(feedback, 0, 0.6))
    table = file.table
    columns = {}
    for name in table.names:
        stop_if_cancelled(feedback)
        columns[name] = _typed(table, name, feedback)
    if marks := table.decimal_marks():
        words = [tr("comma") if mark == COMMA else tr("point") for mark in sorted(marks)]
        feedback.info(tr("Decimal mark: {mark}.", mark=", ".join(words)))
    location = place_rows(file, placing, Stage(feedback, 0.6, 1))
    _tell_grid(table, location, feedback)
    _tell_fields(table, columns, location, feedback)
    return Imported(columns, location)


def read_unplaced(
    path: str | os.PathLike[str], reading: ReadOptions, feedback: Feedback
) -> tuple[ColumnTable, ColumnTable]:
    """For a file that is used with no import: its cells, and the fields that an import gives.

    The scenario places the rows. They have points only where their fields' names do not tell.
    """
    file, placing = _read(path, reading, PlaceOptions(), None, feedback)
    table, points = file.table, None
    if placing.indices:
        points = place_rows(file, placing, feedback).points
    elif not has_coordinates(table):
        with suppress(InputError):  # the scenario may name the fields
            points = place_rows(file, placing, feedback).points
    quiet = SilentFeedback(feedback.cancelled)  # a field that is not numbers fails when it is used

    def fetch(name: str) -> np.ndarray:
        return _typed(table, name, quiet)

    def where(row: int) -> str:
        return f"{tr('row {row}', row=row + 1)} ({table.where(row)})"

    return table, ColumnTable(
        table.source, table.names, fetch, len(table), Placement(points), where
    )


def _read(
    path: str | os.PathLike[str],
    reading: ReadOptions,
    placing: PlaceOptions,
    counts: tuple[int, int, int] | None,
    feedback: Feedback,
) -> tuple[BlockFile, PlaceOptions]:
    file = read_block_file(path, reading, feedback)
    if counts or (file.gridded and not has_coordinates(file.table) and not any(placing.fields)):
        file, placing = _on_grid_definition(file, placing, counts, feedback)
    if not len(file.table):
        raise InputError(tr("{source} has no rows of data.", source=file.table.source))
    warn_of_namesakes(file.table, feedback)
    _warn_of_local_grid(file.table, feedback)
    return file, placing


def _warn_of_local_grid(table: ColumnTable, feedback: Feedback) -> None:
    angles = filter(None, map(table.find, ("ANGLE1", "ANGLE2", "ANGLE3")))
    with suppress(NotNumbersError):
        if table.find("ROTAXIS1") and any(np.nan_to_num(table.numbers(a)).any() for a in angles):
            feedback.warn(
                tr(
                    "This looks like a rotated Datamine model, whose XC, YC and ZC are local. "
                    "Export it with world coordinates: in local ones, bearings, the topography "
                    "and any dip of the grid are wrong."
                )
            )


def _on_grid_definition(
    file: BlockFile, placing: PlaceOptions, counts: tuple[int, int, int] | None, feedback: Feedback
) -> tuple[BlockFile, PlaceOptions]:
    """Give each row its cell, in GSLIB's order. Further realisations become further fields."""
    table, definition = file.table, file.definition
    counts = counts or (definition.counts if definition else None)
    if counts is None:
        raise InputError(
            tr(
                "{source} has no coordinate fields and no grid definition. If its {rows:,} rows "
                "are a grid's cells, along x, then y, then upward, set COUNT_X, COUNT_Y and "
                "COUNT_Z, the sizes and the origin in Import block model. Otherwise name the "
                "coordinates there with X_FIELD, Y_FIELD and Z_FIELD. The fields are: {fields}.",
                source=table.source,
                rows=len(table),
                fields=", ".join(table.names),
            )
        )
    cells = math.prod(counts)
    copies, rest = divmod(len(table), cells)
    if rest or not copies or copies * len(table.names) > 1900:  # SQLite holds 2,000 fields
        raise InputError(
            tr(
                "{source} has {rows:,} rows, but a grid of {counts} has {cells:,} cells. Check "
                "COUNT_X, COUNT_Y and COUNT_Z, and that the file is whole.",
                source=table.source,
                rows=len(table),
                counts=" × ".join(map(str, counts)),
                cells=cells,
            )
        )
    if copies > 1:
        feedback.warn(
            tr(
                "The file holds the grid {copies} times. Each is taken as a realisation, in "
                "numbered fields.",
                copies=copies,
            )
        )
    names, arrays = (
        ["ix", "iy", "iz"],
        [index + 1 for index in np.unravel_index(np.arange(cells), counts, order="F")],
    )
    for name in table.names:
        names += [name] if copies == 1 else [f"{name}_{copy:02}" for copy in range(1, copies + 1)]
        arrays += np.split(_typed(table, name, feedback), copies)
    columns = dict(zip(field_names(names), arrays, strict=True))
    if definition and definition.origin and definition.size:
        x, y, z = (
            own if given is None else given
            for given, own in zip(placing.origin, definition.origin, strict=True)
        )
        along, across, up = (
            given or own for given, own in zip(placing.size, definition.size, strict=True)
        )
        placing = replace(placing, origin=(x, y, z), size=(along, across, up))
    gridded = ColumnTable(table.source, columns, columns.__getitem__, cells, where=table.where)
    return BlockFile(gridded), replace(
        placing, fields=("ix", "iy", "iz"), indices=True, first_index=1
    )


def _typed(table: ColumnTable, name: str, feedback: Feedback) -> np.ndarray:
    column = table.column(name)
    if column.dtype.kind == "i":
        return column
    if not is_mostly_text(column) and not holds_codes(column[:_FIRST_ROWS]):
        try:
            return table.numbers(name)
        except NotNumbersError as error:
            feedback.warn(f"{error} " + tr('Field "{field}" is kept as text.', field=name))
    texts = table.texts(name)
    texts[texts == ""] = None
    return texts


def _tell_grid(table: ColumnTable, location: Location, feedback: Feedback) -> None:
    grid, rows = location.grid, np.flatnonzero(location.on_grid)
    cells = location.cells[rows]
    shape = cells.max(axis=0) + 1.0
    order = np.lexsort(cells.T)
    repeats = (cells[order][1:] == cells[order][:-1]).all(axis=1)
    feedback.info(
        tr(
            "Block size: {size}. Rotation: {rotation:g}°. {rows:,} rows in {blocks:,} blocks, on "
            "a grid of {shape} cells.",
            size=size_text(grid),
            rotation=grid.rotation,
            rows=len(table),
            blocks=len(rows) - int(repeats.sum()),
            shape=" × ".join(f"{count:.0f}" for count in shape),
        )
    )
    if location.sub_sizes is not None and location.sub_size_fields:
        feedback.info(
            tr(
                "The rows are sub-blocks, with their sizes in {fields}.",
                fields=", ".join(location.sub_size_fields or ()),
            )
        )
    elif location.sub_sizes is None and repeats.any():
        at = int(repeats.argmax())
        feedback.warn(
            tr(
                "{count:,} rows share a cell with another, such as {rows}. Before scheduling, "
                "check the size and the z field, name the sub-blocks' sizes as sub_size under "
                "[blocks], or remove true duplicates.",
                count=int(repeats.sum()),
                rows=name_rows(table, rows[order[at : at + 2]], location.points),
            )
        )


def _tell_fields(
    table: ColumnTable, columns: Mapping[str, np.ndarray], location: Location, feedback: Feedback
) -> None:
    negative = []
    for name, column in columns.items():
        stop_if_cancelled(feedback)
        if column.dtype.kind == "O":
            distinct = set(column.tolist()) - {None}
            feedback.info(
                tr("{field}: text. Different values: {count:,}.", field=name, count=len(distinct))
            )
        elif np.isnan(column).all():
            feedback.warn(tr("{field}: every row is empty.", field=name))
        else:
            low, high, empty = np.nanmin(column), np.nanmax(column), int(np.isnan(column).sum())
            feedback.info(
                tr(
                    "{field}: {low:.10g} to {high:.10g}. Empty rows: {empty:,}.",
                    field=name,
                    low=low,
                    high=high,
                    empty=empty,
                )
            )
            if low < 0 and name not in location.coordinate_fields:
                negative.append(f"{name} ({low:g})")
    if negative:
        feedback.warn(
            tr(
                "These fields have negative values: {fields}. For a grade, list the codes that "
                'mean "not estimated" under [blocks], as missing = [-99] or missing = "negative". '
                "A row whose density or tonnage is such a code then counts as air.",
                fields=", ".join(negative),
            )
        )
