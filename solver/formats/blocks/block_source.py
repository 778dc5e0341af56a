"""What every reader of block files is told, and what it answers."""

import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass

import numpy as np

from ...model.common.language import tr
from ..common.columns import ColumnTable, distinct_names

SPACES = " "
_CODE = re.compile(r"\s*0[0-9]+\s*")

Triple = tuple[float, float, float]


@dataclass(frozen=True)
class ReadOptions:
    """Overrides of what is detected; None leaves it to the reader."""

    encoding: str | None = None
    separator: str | None = None  # one character; SPACES stands for any run of spaces and tabs
    decimal: str | None = None  # "." or ","
    header_line: int | None = None  # from 1; 0 for a file without a header
    data_line: int | None = None  # from 1
    names: tuple[str, ...] = ()  # instead of the header's
    sheet: str | None = None
    code_page: str | None = None  # unlike `encoding`, only for a file that is not Unicode
    as_text: bool = False  # the table's columns hold the cells as they are written


@dataclass(frozen=True)
class GridDefinition:
    """What a GSLIB file says of its rows, which run along x first, then y, then upward."""

    counts: tuple[int, int, int]
    origin: Triple | None = None  # the first cell's centroid
    size: Triple | None = None


@dataclass(frozen=True)
class BlockFile:
    table: ColumnTable
    has_header: bool = True
    indices: bool = False  # the format's x, y and z count cells
    gridded: bool = False  # the format's rows may stand for a grid's cells, without coordinates
    definition: GridDefinition | None = None


def field_names(header: list[str]) -> list[str]:
    """Trimmed, never empty, and different whatever the letter case, as a GeoPackage needs."""
    trimmed = (" ".join(written.replace("\ufeff", "").split()) for written in header)
    return distinct_names([name or f"field_{at}" for at, name in enumerate(trimmed, start=1)])


def holds_codes(cells: Iterable[object]) -> bool:
    """Whether some are such as 007, which would not be the same as numbers."""
    return any(isinstance(cell, str) and _CODE.fullmatch(cell) for cell in cells)


def lined_table(
    source: str,
    columns: Mapping[str, np.ndarray],
    lines: np.ndarray,
    options: ReadOptions,
    shown: str | None = None,
    warn_of_points: bool = False,
) -> ColumnTable:
    """A table whose rows are named by their line in the file."""
    return ColumnTable(
        source,
        columns,
        columns.__getitem__,
        len(lines),
        where=lambda row: tr("line {line}", line=lines[row]),
        decimal=options.decimal,
        shown=shown,
        warn_of_points=warn_of_points,
    )
