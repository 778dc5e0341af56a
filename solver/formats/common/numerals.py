"""Numbers written as text, with a decimal point or a decimal comma.

A column is joined into one string, a value a line, so that each step is one pass of compiled code.
"""

import re
from collections.abc import Iterable
from functools import cached_property
from itertools import islice

import numpy as np

POINT, COMMA = ".", ","
BLANKS = ("-", "NA", "N/A", "#N/A", "NaN", "NULL", "None")
"""What programs write for an empty cell, in any letter case. Datamine writes the dash."""

_SPACES = "\xa0\u202f\u2009\t\r"
_SPELLINGS = str.maketrans({"\u2212": "-", "\u2019": "'"} | dict.fromkeys(_SPACES, " "))
_PADDING = re.compile(r"""^[ "']+|(?<![ "'])[ "']++$""", re.M)
_BLANK = re.compile(f"^(?:{'|'.join(BLANKS)})$", re.M | re.I)


def _number(mark: str) -> str:
    decimal, group = (r"\.", ",") if mark == POINT else (",", r"\.")
    whole = (
        rf"(?:[0-9]++|[1-9][0-9]{{0,2}}(?:[{group} '][0-9]{{3}})+"
        rf"|[1-9][0-9]?(?:{group}[0-9]{{2}})+{group}[0-9]{{3}})"  # lakhs: 12,34,567
    )
    return rf"[+-]?(?:{whole}(?:{decimal}[0-9]*+)?|{decimal}[0-9]++)(?:[eEdD][+-]?[0-9]++)?"


_NUMBER = {mark: re.compile(_number(mark)) for mark in (POINT, COMMA)}
_MISFIT = {mark: re.compile(rf"^(?!(?:{_number(mark)})?$)", re.M) for mark in (POINT, COMMA)}
_TEXT = re.compile(rf"^(?!(?:{_number(POINT)}|{_number(COMMA)})?$)", re.M)


def _only(text: str, characters: bytes) -> bool:
    return not text.encode("ascii", "replace").translate(None, characters)


def _tidy(text: str) -> str:
    if _only(text, b"0123456789eE+-.,\n") and "-\n" not in text + "\n":
        return text
    return _BLANK.sub("", _PADDING.sub("", text.translate(_SPELLINGS)))


def is_number(text: str) -> bool:
    """Whether one cell is a number with either decimal mark."""
    text = _tidy(text)
    return any(pattern.fullmatch(text) for pattern in _NUMBER.values())


def is_blank(text: str) -> bool:
    return not _tidy(text)


def is_mostly_text(cells: Iterable[object]) -> bool:
    """Whether a column is plainly one of words, by its first cells that are not blank."""
    filled = (cell for cell in cells if cell is not None and cell != "")
    first = [cell for cell in islice(filled, 200) if not (isinstance(cell, str) and is_blank(cell))]
    return 2 * sum(isinstance(cell, str) and not is_number(cell) for cell in first) > len(first)


def shown_marks(cells: Iterable[str]) -> set[str]:
    """The decimal marks that some cell proves: 0,5 proves the comma, and 1,250 nothing."""
    marks = set()
    for cell in map(_tidy, set(cells)):
        fitting = [mark for mark, pattern in _NUMBER.items() if pattern.fullmatch(cell)]
        if len(fitting) == 1:
            marks.update(fitting)
    return marks


class Numerals:
    """One column of text. Rows count from 0."""

    def __init__(self, cells: list[str]) -> None:
        self._rows = len(cells)
        joined = "\n".join(cells)
        if joined.count("\n") >= max(self._rows, 1):
            joined = "\n".join(cell.replace("\n", " ") for cell in cells)
        self._text = _tidy(joined)
        self._misfits: dict[str, int | None] = {}

    def misfit(self, mark: str) -> int | None:
        """The first row that is not a number with this decimal mark."""
        if mark not in self._misfits:
            plain = mark == POINT and self._plain is not None
            self._misfits[mark] = None if plain else self._row(_MISFIT[mark].search(self._text))
        return self._misfits[mark]

    def marks(self) -> list[str]:
        """The decimal marks with which every row is a number."""
        return [mark for mark in (POINT, COMMA) if self.misfit(mark) is None]

    def first_text(self) -> int | None:
        """The first row that is a number with neither mark."""
        return self._row(_TEXT.search(self._text))

    def first_with(self, mark: str) -> int | None:
        at = self._text.find(mark)
        return None if at < 0 else self._text.count("\n", 0, at)

    def values(self, mark: str) -> np.ndarray:
        """(rows,) float64, NaN where blank. `mark` must have no misfit."""
        if mark == POINT and self._plain is not None:
            return self._plain
        spelling = str.maketrans(mark + "dD", ".ee", " '" + (COMMA if mark == POINT else POINT))
        return self._floats(self._text.translate(spelling))

    @cached_property
    def _plain(self) -> np.ndarray | None:
        """The values where they are written as programs write them, which needs no patterns."""
        if not _only(self._text, b"0123456789eE+-.\n"):
            return None
        try:
            return self._floats(self._text)
        except ValueError:
            return None

    def _floats(self, text: str) -> np.ndarray:
        cells = text.split("\n")
        if "" in cells:
            cells = [cell or "nan" for cell in cells]
        return np.fromiter(map(float, cells), np.float64, self._rows)

    def _row(self, match: re.Match[str] | None) -> int | None:
        return self._text.count("\n", 0, match.start()) if match else None
