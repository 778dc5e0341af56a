"""Numbers as a planner types and pastes them, in the notation of their own locale."""

import math
import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from itertools import pairwise
from typing import Any

from ..formats.common.numerals import COMMA, POINT, Numerals, is_blank, is_number
from ..model.common.language import tr

_CURRENCY = re.compile(r"^(?:US|R|A|C)?[$€£]\s*|\s*[$€£]$")


@dataclass(frozen=True)
class Unreadable:
    """Stands in a draft for what is typed but is not yet a value."""

    text: str
    reason: str


def unreadable(value: object) -> Iterator[Unreadable]:
    """Those anywhere within a value."""
    if isinstance(value, Unreadable):
        yield value
    elif isinstance(value, Mapping | list):
        for entry in value.values() if isinstance(value, Mapping) else value:
            yield from unreadable(entry)


@dataclass(frozen=True)
class Notation:
    """The other decimal mark is refused: if 2.5 were let pass, 2.125 would be misread."""

    decimal: str = POINT
    group: str = COMMA

    def number(self, text: str, per_cent: bool = False) -> float | Unreadable | None:
        """None for no text. A whole number is an int."""
        bare = _CURRENCY.sub("", text.strip())
        if not text.strip():
            return None
        cell = Numerals([bare.removesuffix("%").strip() if per_cent else bare])
        value = math.nan if cell.misfit(self.decimal) is not None else cell.values(self.decimal)[0]
        if math.isfinite(value):
            return int(value) if value.is_integer() and abs(value) < 2**53 else float(value)
        reason = tr(
            '"{text}" is not a number. Write it like {example}, without a unit.',
            text=text.strip()[:40],
            example=self.text(12500.75),
        )
        return Unreadable(text, reason)

    def number_or_word(self, text: str, per_cent: bool = False) -> float | str | Unreadable | None:
        """What begins as a number does is a mistyped one, and anything else is a word."""
        value = self.number(text, per_cent)
        if isinstance(value, Unreadable) and not re.match(r"\s*[-+−$€£]?[.,]?(\d|$)", text):
            return text.strip()
        return value

    def text(self, value: Any) -> str:
        """Any value, such that a number reads back the same. A list has semicolons."""
        if isinstance(value, Unreadable):
            return value.text
        if isinstance(value, list | tuple):
            return "; ".join(map(self.text, value))
        if isinstance(value, bool) or not isinstance(value, int | float):
            return "" if value is None else str(value)
        if isinstance(value, float) and value.is_integer() and abs(value) < 2**53:
            value = int(value)
        written = format(value, "," if abs(value) >= 10_000 else "")  # 2,125 invites misreading
        return written.translate({ord(POINT): self.decimal, ord(COMMA): self.group})

    def rounded(self, value: float, digits: int = 3) -> str:
        return self.text(round(value) if abs(value) >= 10**digits else float(f"{value:.{digits}g}"))


def pasted_lists(text: str, count: int) -> list[list[str]]:
    """Cells from a spreadsheet as at most `count` lists, whether they ran down or across.

    Headings are left out, and so are the numbers of the periods or years beside a single list.
    """
    lines = text.rstrip("\r\n").splitlines()
    separator = "\t" if "\t" in text else ";"
    rows = [[cell.strip() for cell in line.split(separator)] for line in lines]
    width = max(map(len, rows), default=0)
    rows = [row + [""] * (width - len(row)) for row in rows]
    if len(rows) > 1 and _is_heading(rows[0]):
        rows = rows[1:]
    columns = [list(column) for column in zip(*rows, strict=True)]
    if len(columns) > 1 and _is_heading(columns[0]):
        columns = columns[1:]
    rows = [list(row) for row in zip(*columns, strict=True)]
    for lists in columns, rows:
        if len(lists) <= count:
            return lists
    for lists in columns, rows:
        if len(lists) == count + 1 and _counts_up(lists[0]):
            return lists[1:]
    return []


def _is_heading(cells: list[str]) -> bool:
    words = [_CURRENCY.sub("", cell) for cell in cells if not is_blank(cell)]
    return bool(words) and all(word[:1].isalpha() and not is_number(word) for word in words)


def _counts_up(cells: list[str]) -> bool:
    return all(map(str.isdecimal, cells)) and all(int(b) == int(a) + 1 for a, b in pairwise(cells))
