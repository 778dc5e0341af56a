"""A workbook's contents, apart from any file format."""

from collections.abc import Sequence
from dataclasses import dataclass
from enum import Enum, auto


class Look(Enum):
    PLAIN = auto()
    TITLE = auto()
    CAPTION = auto()  # above a table
    HEADING = auto()  # of a table's columns
    BAND = auto()  # opens a part of a table
    RESULT = auto()  # sums up the rows above it
    NOTE = auto()  # a sentence
    ALERT = auto()  # a sentence that must not be missed


@dataclass(frozen=True)
class Cell:
    value: str | float | None  # None and NaN leave it empty
    decimals: int | None = 0  # shown; None for as many as the number has
    wraps: bool = False


@dataclass(frozen=True)
class Row:
    cells: Sequence[Cell]
    look: Look = Look.PLAIN


@dataclass(frozen=True)
class Sheet:
    name: str
    rows: Sequence[Row]
    frozen: tuple[int, int] = (0, 0)  # the rows and the columns that do not scroll
