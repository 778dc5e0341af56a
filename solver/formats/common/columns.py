"""The one Table: columns from any source, fetched when first asked for and parsed once."""

import math
import re
from collections import Counter
from collections.abc import Callable, Iterable
from difflib import get_close_matches
from numbers import Real
from unicodedata import normalize

import numpy as np

from ...model.common.errors import InputError
from ...model.common.feedback import Feedback
from ...model.common.language import tr
from ...model.data.table import Placement
from .numerals import COMMA, POINT, Numerals, is_mostly_text

_NOWHERE = Placement()


class NotNumbersError(InputError):
    """A field holds text, or numbers in two notations."""


def field_key(name: str) -> str:
    """What two spellings of one field's name have in common."""
    return normalize("NFKC", name).replace("\ufeff", "").strip().casefold()


def distinct_names(names: list[str]) -> list[str]:
    """Names that differ whatever their case, as a GeoPackage needs: cu and CU are cu (1), CU (2).

    All that clash are numbered, or a scenario that names the second would read the first.
    """
    counts = Counter(map(field_key, names))
    taken, distinct = set(counts), []
    for name in names:
        numbered, number = name, 0
        while counts[field_key(name)] > 1 and field_key(numbered) in taken:
            number += 1
            numbered = f"{name} ({number})"
        taken.add(field_key(numbered))
        distinct.append(numbered)
    return distinct


def namesakes(names: Iterable[str]) -> dict[str, str]:
    """The fields that `distinct_names` numbered, each with the name that it had."""
    bare = {name: found[1] for name in names if (found := re.fullmatch(r"(.+) \(\d+\)", name))}
    counts = Counter(map(field_key, bare.values()))
    return {name: before for name, before in bare.items() if counts[field_key(before)] > 1}


def warn_of_namesakes(table: "ColumnTable", feedback: Feedback) -> None:
    if numbered := namesakes(table.names):
        feedback.warn(
            tr(
                "{source} has fields whose names differ only in letter case, or not at all. They "
                "are told apart as: {fields}.",
                source=table.source,
                fields=", ".join(numbered),
            )
        )


def cell_text(cell: object) -> str:
    """A cell as a planner would type it: "" for NULL, and 3 for 3.0."""
    if isinstance(cell, str):
        return normalize("NFC", cell.strip())  # macOS may keep an accent apart from its letter
    if cell is None:
        return ""
    if isinstance(cell, float | np.floating):
        if math.isnan(cell):
            return ""
        return str(int(cell)) if float(cell).is_integer() else str(cell)
    return str(cell)


class ColumnTable:
    """`fetch(exact name)` gives a numeric array (NaN = NULL), or objects: text, None and numbers.

    `decimal` is the decimal mark where the user has named it. Otherwise each field shows its own,
    and one that could have either (1,250) follows the other fields, or the mark `shown` by those
    that are numbers already. Where none of them tells, a comma stops the run, and a point is a
    decimal point unless `warn_of_points` is set.
    """

    def __init__(
        self,
        source: str,
        names: Iterable[str],
        fetch: Callable[[str], np.ndarray],
        rows: int,
        placement: Placement = _NOWHERE,
        where: Callable[[int], str] | None = None,
        *,
        decimal: str | None = None,
        shown: str | None = None,
        warn_of_points: bool = False,
    ) -> None:
        self.source = source
        self.names = tuple(names)
        self.placement = placement
        self._fetch, self._rows, self._where = fetch, rows, where
        self._decimal, self._shown_before, self._warn_of_points = decimal, shown, warn_of_points
        self._columns: dict[str, np.ndarray] = {}
        self._numbers: dict[str, np.ndarray] = {}
        self._marks_used: set[str] = set()
        self._shown: dict[str, str | None] = {}

    def __len__(self) -> int:
        return self._rows

    def where(self, row: int) -> str:
        return self._where(int(row)) if self._where else tr("row {row}", row=int(row) + 1)

    def find(self, name: str) -> str | None:
        if name in self.names:
            return name
        alike = self._alike(name)
        return alike[0] if alike else None

    def column(self, name: str) -> np.ndarray:
        """A field as its source holds it."""
        name = self._exact(name)
        if name not in self._columns:
            self._columns[name] = np.asarray(self._fetch(name))
        return self._columns[name]

    def numbers(self, name: str) -> np.ndarray:
        name = self._exact(name)
        if name not in self._numbers:
            column = self.column(name)
            numeric = column.dtype.kind in "biuf"
            values = np.asarray(column, np.float64) if numeric else self._parse(name)
            if np.isinf(values).any():
                raise self._not_a_number(name, int(np.isinf(values).argmax()))
            self._numbers[name] = values
        return self._numbers[name].copy()

    def texts(self, name: str) -> np.ndarray:
        column = self.column(name)
        if column.dtype.kind in "biuf":
            distinct, which = np.unique(column, return_inverse=True)
            return np.array([cell_text(cell) for cell in distinct], dtype=object)[which]
        cells = column.tolist()
        if not set(map(type, cells)) <= {str, type(None)}:
            return np.array([cell_text(cell) for cell in cells], dtype=object)
        texts = {cell: cell_text(cell) for cell in set(cells)}
        return np.fromiter(map(texts.__getitem__, cells), object, len(cells))

    def decimal_marks(self) -> set[str]:
        """The marks with which numbers have been read so far."""
        return self._marks_used | ({self._shown_before} if self._shown_before else set())

    def _alike(self, name: str) -> list[str]:
        key = field_key(name)
        if alike := [own for own in self.names if field_key(own) == key]:
            return alike
        before = {own: was for own, was in namesakes(self.names).items() if field_key(was) == key}
        return [own for own, was in before.items() if was == name] or list(before)

    def _exact(self, name: str) -> str:
        if name in self.names:
            return name
        alike = self._alike(name)
        if len(alike) == 1:
            return alike[0]
        if alike:
            raise InputError(
                tr(
                    '{source}: "{field}" could be any of the fields {fields}. '
                    "Write the name exactly as the one that you mean.",
                    source=self.source,
                    field=name,
                    fields=", ".join(alike),
                )
            )
        message = tr(
            '{source} has no field "{field}". Its fields are: {fields}.',
            source=self.source,
            field=name,
            fields=", ".join(self.names) or "–",
        )
        known = {field_key(own): own for own in self.names}
        for near in get_close_matches(field_key(name), known, n=1):
            message += " " + tr('Did you mean "{name}"?', name=known[near])
        if len(self.names) <= 2 or self.names[-1].startswith("field_"):
            message += " " + tr(
                "If its columns were not recognised, run Import block model on the file, and "
                "name them with FIELD_NAMES."
            )
        raise InputError(message)

    def _split(self, name: str) -> tuple[Numerals, np.ndarray | None]:
        """A column's text, and beside it any cells that are numbers already."""
        cells = self.column(name).tolist()
        kinds = set(map(type, cells))
        if kinds <= {str}:
            return Numerals(cells), None
        if kinds <= {str, type(None)}:
            return Numerals([cell or "" for cell in cells]), None
        ready = np.array([cell if isinstance(cell, Real) else np.nan for cell in cells], np.float64)
        return Numerals(
            ["" if isinstance(cell, Real) else cell_text(cell) for cell in cells]
        ), ready

    def _parse(self, name: str) -> np.ndarray:
        numerals, ready = self._split(name)
        mark = self._mark(name, numerals)
        if numerals.first_with(mark) is not None:
            self._marks_used.add(mark)
        values = numerals.values(mark)
        return values if ready is None else np.where(np.isnan(ready), values, ready)

    def _mark(self, name: str, numerals: Numerals) -> str:
        if self._decimal:
            if (row := numerals.misfit(self._decimal)) is not None:
                raise self._not_a_number(name, row)
            return self._decimal
        if numerals.first_with(POINT) is None and numerals.first_with(COMMA) is None:
            marks = [POINT] if numerals.misfit(POINT) is None else []
        else:
            marks = numerals.marks()
        if not marks:
            raise self._misfit(name, numerals)
        return marks[0] if len(marks) == 1 else self._settle(name, numerals)

    def _settle(self, name: str, numerals: Numerals) -> str:
        """The mark of a field that reads both ways, from the fields that do not."""
        comma, point = numerals.first_with(COMMA), numerals.first_with(POINT)
        shown = {self._shown_before}
        for other in sorted(self.names, key=lambda other: other not in self._columns):
            shown.add(self._shown_mark(other))
            if comma is None and shown - {None} == {POINT}:
                return POINT  # the usual case, which should not fetch every field
        marks = [mark for mark in shown if mark]
        if len(marks) == 1:
            return marks[0]
        if not marks and comma is None and not self._warn_of_points:
            return POINT
        row = (point if comma is None else comma) or 0
        cell = Numerals([cell_text(self.column(name)[row])])
        small, large = sorted((cell.values(mark)[0] for mark in (POINT, COMMA)), key=abs)
        raise InputError(
            tr(
                '{source}, {where}: "{value}" in field "{field}" can be read as {large} or as '
                "{small}, and nothing else in the data says which. Choose the decimal mark "
                "(DECIMAL: point or comma) in Import block model, or save the numbers without "
                "thousands separators and with a decimal point.",
                **self._cell(name, row),
                large=cell_text(large),
                small=cell_text(small),
            )
        )

    def _shown_mark(self, name: str) -> str | None:
        if name not in self._shown:
            column = self.column(name)
            silent = column.dtype.kind in "biuf" or is_mostly_text(column)
            marks = [] if silent else self._split(name)[0].marks()
            self._shown[name] = marks[0] if len(marks) == 1 else None
        return self._shown[name]

    def _misfit(self, name: str, numerals: Numerals) -> InputError:
        if (row := numerals.first_text()) is not None:
            return self._not_a_number(name, row)
        first, row = sorted(numerals.misfit(mark) or 0 for mark in (POINT, COMMA))
        return NotNumbersError(
            tr(
                '{source}: field "{field}" mixes decimal points and decimal commas: "{first}" in '
                '{first_where} and "{value}" in {where}. Write them all in one way.',
                **self._cell(name, row),
                first=cell_text(self.column(name)[first]),
                first_where=self.where(first),
            )
        )

    def _not_a_number(self, name: str, row: int) -> InputError:
        message = tr(
            '{source}, {where}: field "{field}" holds "{value}", which is not a number. '
            "Correct that value, or choose another field.",
            **self._cell(name, row),
        )
        if row == 0 and not is_mostly_text(self.column(name)):
            message += " " + tr(
                "If this row holds units or types, Import block model can skip it (DATA_LINE)."
            )
        return NotNumbersError(message)

    def _cell(self, name: str, row: int) -> dict[str, str]:
        value = cell_text(self.column(name)[row])[:60]
        return {"source": self.source, "where": self.where(row), "field": name, "value": value}
