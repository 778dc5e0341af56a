"""Surveyed points in a table of x, y and z, which is read as a block model's file is."""

import re
from collections.abc import Sequence
from pathlib import Path

import numpy as np

from ...model.common.errors import InputError
from ...model.common.feedback import Feedback
from ...model.common.language import tr
from ...model.data.table import Table
from ...model.detection.names import coordinate_names
from ..blocks.block_file import read_block_file
from ..blocks.block_source import BlockFile, ReadOptions
from ..blocks.delimited import no_blocks_error
from ..common.numerals import is_mostly_text
from .survey import Survey

_SURVEYORS_NAMES = ("e|lon|long|longitude", "n|lat|latitude", "h|height|alt|altura|contour")


def axis_names(names: Sequence[str]) -> list[list[str]]:
    """The fields that could hold x, y and z, the likeliest first."""
    return [
        [*usual, *(name for name in names if re.fullmatch(rf"({more})( ?\(\w+\))?", name, re.I))]
        for usual, more in zip(coordinate_names(names), _SURVEYORS_NAMES, strict=True)
    ]


def read_xyz(path: Path, options: ReadOptions, z_field: str | None, feedback: Feedback) -> Survey:
    try:
        return _points(read_block_file(path, options, feedback), z_field, feedback)
    except InputError as error:
        message = str(error)
        if message == str(no_blocks_error(path.name)):
            message = tr(
                "No points were found in {source}: its first lines do not hold three numbers each. "
                "If it is a table of x, y and z, set SEPARATOR and DATA_LINE.",
                source=path.name,
            )
        # The reader's advice names the other importer, whose parameters this one has too.
        raise InputError(message.replace(tr("Import block model"), tr("Import surface"))) from None


def _points(file: BlockFile, z_field: str | None, feedback: Feedback) -> Survey:
    table = file.table
    x, y, z = (names[0] if names else None for names in axis_names(table.names))
    z = z_field or z
    fields = [name for name in (x, y, z) if name]
    if len(fields) < 3:
        numeric = [name for name in table.names if not is_mostly_text(table.column(name))]
        numeric = [name for name in numeric if (table.texts(name) != "").any()]
        rest = [name for name in numeric if name not in fields]
        if len(numeric) != 3 or (file.has_header and not (x and y)):
            raise _unnamed_error(table)
        fields = [name or rest.pop(0) for name in (x, y, z)]
    feedback.info(
        tr("x is from {x}, y from {y} and z from {z}.", **dict(zip("xyz", fields, strict=True)))
    )
    points = np.column_stack([table.numbers(name) for name in fields])
    if (placeless := np.isnan(points[:, :2]).any(axis=1)).any():
        raise InputError(
            tr(
                "{source}, {where}: the point has no x or no y. Complete or remove it.",
                source=table.source,
                where=table.where(int(placeless.argmax())),
            )
        )
    if (unknown := np.isnan(points[:, 2])).any():
        feedback.warn(
            tr(
                "{source}: {count:,} points have no elevation, from {where}. They are left out.",
                source=table.source,
                count=int(unknown.sum()),
                where=table.where(int(unknown.argmax())),
            )
        )
    return Survey(table.source, points=points)


def _unnamed_error(table: Table) -> InputError:
    return InputError(
        tr(
            "Nothing says which columns of {source} are x, y and z. Its first row is: {row}. Name "
            "all {count} in order with FIELD_NAMES, such as id,y,x,z,code for a point's number, "
            "northing, easting, elevation and description.",
            source=table.source,
            row=", ".join(table.texts(name)[0] for name in table.names)[:100],
            count=len(table.names),
        )
    )
