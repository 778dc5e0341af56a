"""Where a table's header and data are, among titles, comments and rows of units."""

import re
from dataclasses import dataclass

from ...model.common.errors import InputError
from ...model.common.feedback import Feedback
from ...model.common.language import tr
from ..common.numerals import is_number
from .block_source import ReadOptions, field_names

HEAD_LINES = 1000  # the header must lie within these
COMMENT_MARKS = ("#", "//", "!", "%", "*")

_AXIS = re.compile(
    r"(?:^|[^a-z])[xyz](?:$|[^a-z])|^[ijk]$|^i[xyz]$|^[xyz](?:c$|cent|world|coord|min)"
    r"|^(?:east|north|elev|rl$|este|leste|norte|cota)"
)
_LABEL = re.compile(r"(?:variable )?(?:descriptions?|types?|defaults?|units?)\b", re.I)
_TYPE = re.compile(r"(?:float|double|real|int|integer|short|byte|name|string|text)\d*", re.I)
_UNIT = re.compile(r"[(\[].*|m|ft|t|%|ppm|metres|meters|feet|\w+/\w+", re.I)
_FAILED_CELL = re.compile(r"#N/A|#\d+|#[A-Z/0]+[!?]|[#*]{3,}")
_ANCHOR = re.compile(r"cent(?:re|er|roid)|corner|origin", re.I)
_PLAIN = re.compile(r"-?[0-9]+(?:[.,][0-9]*)?")
_DEFAULT = re.compile(r"(?:0|-1|-9+)(?:[.,]0*)?")


@dataclass(frozen=True)
class Row:
    line: int  # from 1
    cells: list[str]  # trimmed

    @property
    def width(self) -> int:
        """Without trailing empty cells."""
        return max((place for place, cell in enumerate(self.cells, start=1) if cell), default=0)

    def numbers(self) -> set[int]:
        return {place for place, cell in enumerate(self.cells) if is_number(cell)}


@dataclass(frozen=True)
class Layout:
    header: Row | None
    data: list[Row]  # the first rows of data
    skipped: list[Row]  # above the data, apart from the header

    @property
    def width(self) -> int:
        """The number of fields."""
        if self.header is None:
            return max(row.width for row in self.data)
        filled = max(row.width for row in self.data)
        return max(self.header.width, min(filled, len(self.header.cells)))

    def fits(self) -> bool:
        width = self.width
        return 2 * sum(row.width <= width <= len(row.cells) for row in self.data) > len(self.data)

    def names_axes(self) -> bool:
        return self.header is not None and _axes(self.header.cells) == 3

    def names(self, source: str, options: ReadOptions) -> list[str]:
        if not options.names:
            return field_names(
                ((self.header.cells if self.header else []) + [""] * self.width)[: self.width]
            )
        if len(options.names) != self.width:
            raise InputError(
                tr(
                    "FIELD_NAMES has {given} names, but {source} has {count} columns.",
                    given=len(options.names),
                    source=source,
                    count=self.width,
                )
            )
        return field_names(list(options.names))

    def tell(self, feedback: Feedback) -> None:
        if self.header:
            feedback.info(
                tr(
                    "The header is on line {header}, and the data starts on line {data}.",
                    header=self.header.line,
                    data=self.data[0].line,
                )
            )
        else:
            feedback.info(
                tr("There is no header. The data starts on line {data}.", data=self.data[0].line)
            )
        for row in self.skipped[-20:]:
            labelled = _LABEL.match(row.cells[0]) or is_comment(row.cells)
            like_block = len(row.numbers()) >= 2 and not labelled
            (feedback.warn if like_block else feedback.info)(
                tr(
                    "Line {line} is not taken as a block: {text}",
                    line=row.line,
                    text=" ".join(filter(None, row.cells))[:100],
                )
            )


def is_comment(cells: list[str]) -> bool:
    """A first cell such as #N/A, #REF! or a rock type *ox does not make a block a comment."""
    first = cells[0].lstrip() if cells else ""
    if not first.startswith(COMMENT_MARKS):
        return False
    word = first.lstrip("#/!%*")
    is_label = word[:1].isalpha() and " " not in word and not word.endswith((":", "="))
    if is_label and sum(map(is_number, cells[1:])) >= 4:
        return False
    return not (_FAILED_CELL.fullmatch(first) and any(map(is_number, cells[1:])))


def find_layout(rows: list[Row], options: ReadOptions) -> Layout | None:
    """None where no row has three numbers, as a block's has."""
    rows = [row for row in rows if row.width]
    start = max(options.data_line or 0, (options.header_line or 0) + 1)
    numeric = [
        (row, numbers)
        for row in rows
        if row.line >= start
        and not _is_remark(row)
        and len(numbers := row.numbers()) >= (1 if options.data_line else 3)
    ]
    if not numeric:
        return None
    # The later rows are the surest to be blocks. They show which columns always hold a number.
    later = [numbers for _, numbers in numeric[len(numeric) // 2 :]]
    always = {
        place
        for place in set().union(*later)
        if sum(place in numbers for numbers in later) >= 0.9 * len(later)
    }
    first = next((row for row, numbers in numeric if numbers >= always), numeric[0][0])
    above = [row for row in rows if row.line < (options.data_line or first.line)]
    header = _header(above, first, always, options)

    if options.data_line:
        begins = options.data_line
    else:
        # A block with a bad value stays a block, so that the value is reported and not lost.
        below = [row for row in above if header is None or row.line > header.line]
        damaged = [
            row for row in below if _is_damaged_block(row, first, always, header is not None)
        ]
        begins = (damaged or [first])[0].line
        if not damaged and below and _is_types(below[-1]) and _is_defaults(first):
            begins += 1
        elif (origin := _origin_row(rows, header)) is not None:
            begins = max(begins, origin.line + 1)
    data = [row for row in rows if row.line >= begins and not is_comment(row.cells)]
    skipped = [row for row in rows if row.line < begins and (not header or row.line != header.line)]
    return Layout(header, data, skipped) if data else None


def _axes(words: list[str]) -> int:
    """How many words look like coordinates, up to three. It only tells headers from titles."""
    return min(sum(bool(_AXIS.search(word.lower())) for word in words), 3)


def _is_remark(row: Row) -> bool:
    labelled = row.cells[0].lower().startswith("variable ") and _LABEL.match(row.cells[0])
    return bool(labelled) or is_comment(row.cells)


def _is_damaged_block(row: Row, first: Row, always: set[int], below_header: bool) -> bool:
    if _is_remark(row) or _LABEL.match(row.cells[0]):
        return False
    numbers = row.numbers()
    if below_header:
        return len(numbers & set(sorted(always)[:3])) >= 2
    return (
        len(row.cells) == len(first.cells)
        and len(always - numbers) <= 1
        and min(always, default=0) in numbers
    )


def _is_types(row: Row) -> bool:
    return 2 * sum(bool(_TYPE.fullmatch(cell)) for cell in row.cells) > row.width


def _origin_row(rows: list[Row], header: Row | None) -> Row | None:
    """Some exports put the model's origin and block size under a row of types."""
    if header is None:
        return None
    below = [row for row in rows if row.line > header.line][:200]
    if len(below) < 4 or not _is_types(below[0]):
        return None
    row, blocks = below[1], below[2:]
    if any(map(_ANCHOR.fullmatch, row.cells)) and not any(map(_ANCHOR.fullmatch, blocks[0].cells)):
        return row
    # The sizes stand between the origin's coordinates, so the numbers are in the wrong columns.
    unlike = 0
    for place, name in enumerate(header.cells):
        own, others = _values([row], place), _values(blocks, place)
        if own and others and _AXIS.search(name.lower()):
            low, high = min(others), max(others)
            unlike += max(low - own[0], own[0] - high) > 10 * (high - low) + 500
    return row if unlike >= 2 else None


def _values(rows: list[Row], place: int) -> list[float]:
    """The numbers in one column, roughly: a comma is taken for a decimal mark."""
    cells = (row.cells[place] for row in rows if place < len(row.cells))
    return [float(cell.replace(",", ".")) for cell in cells if _PLAIN.fullmatch(cell)]


def _is_defaults(row: Row) -> bool:
    return all(_DEFAULT.fullmatch(row.cells[place]) for place in row.numbers())


def _header(above: list[Row], first: Row, always: set[int], options: ReadOptions) -> Row | None:
    if options.header_line is not None:
        return next((_unmarked(row) for row in above if row.line == options.header_line), None)
    best, best_rank = None, None
    for written in above:
        row = _unmarked(written)
        words = [cell for cell in row.cells if cell and not is_number(cell)]
        axes = _axes(words)
        fits = row.width <= len(first.cells) and first.width <= len(row.cells)
        if _LABEL.match(row.cells[0]) and axes < 3:
            continue
        named = (
            fits
            and (axes == 3 or len(words) >= max(len(always) - 1, 2))
            and not row.numbers() & set(sorted(always)[:3])
        )
        # A line that names the axes is the header even if it does not fit: that is then reported.
        if not named and (axes < 3 or row.numbers() or is_comment(written.cells)):
            continue
        units = _is_types(row) or 2 * sum(bool(_UNIT.fullmatch(word)) for word in words) > len(
            words
        )
        rank = (fits and axes == 3, axes == 3, not units, not is_comment(written.cells), axes)
        if best_rank is None or rank > best_rank:
            best, best_rank = row, rank
    return best


def _unmarked(row: Row) -> Row:
    """A header that was written as a comment, without the mark."""
    if not is_comment(row.cells):
        return row
    name = row.cells[0].lstrip("#/!%* ")
    return Row(row.line, [name, *row.cells[1:]])
