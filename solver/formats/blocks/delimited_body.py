"""The rows of delimited text, read by pandas once their shape has been checked.

pandas pads a short row without a word, which would move its values into other fields. So a body
goes to it directly only if every line has the same number of cells; any other is first written
again row by row.
"""

import csv
import io
import re
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np

from ...model.common.errors import InputError
from ...model.common.feedback import Feedback, stop_if_cancelled
from ...model.common.language import tr
from ..common.columns import ColumnTable
from ..common.numerals import BLANKS, COMMA, POINT, is_blank, is_number, shown_marks
from ..minelib.lines import line_error, words_by_line
from .block_source import SPACES, ReadOptions, holds_codes, lined_table
from .layout import COMMENT_MARKS, is_comment

_CHUNK_CELLS = 1_000_000  # read between two looks at Cancel
_CHUNK_BYTES = 4_000_000
_SAMPLE_LINES = 300
_WORD = re.compile(r'"((?:[^"]|"")*)"(?![^ \t])|([^ \t]+)')


@dataclass(frozen=True)
class Body:
    source: str
    content: bytes  # the whole file, as Text has it
    first_line: int  # of the data, from 1
    separator: str
    names: list[str]
    header: list[str] | None = None  # as written, to know it again where files were joined


@dataclass(frozen=True)
class _Even:
    """Rows that all have the same number of cells."""

    content: bytes
    separator: str
    lines: np.ndarray  # (rows,) in the file


def split_line(line: str, separator: str) -> list[str]:
    if separator == SPACES:
        return [word or quoted.replace('""', '"') for quoted, word in _WORD.findall(line)]
    return next(csv.reader([line], delimiter=separator, skipinitialspace=True), [])


def read_body(body: Body, options: ReadOptions, feedback: Feedback) -> ColumnTable:
    even = _as_it_is(body, feedback) or _written_again(body, feedback)
    if not len(even.lines):
        raise InputError(tr("{source} has no rows of data.", source=body.source))
    sample = _sample(even, len(body.names))
    numeric = [
        at for at, cells in enumerate(sample) if all(is_number(c) or is_blank(c) for c in cells)
    ]
    marks = shown_marks(cell for at in numeric for cell in sample[at])
    shown = options.decimal or (next(iter(marks)) if len(marks) == 1 else None)
    warn_of_points = body.separator == ";"  # the separator of the countries with decimal commas
    if not shown and (marks or _may_be_ambiguous(even, warn_of_points)):
        numeric = []  # left as text, for the table to settle from every row
    numeric = [] if options.as_text else [at for at in numeric if not holds_codes(sample[at])]
    # pandas's quick conversion is exact up to 15 digits.
    exact = any(len(cell.strip()) > 16 for at in numeric for cell in sample[at])
    try:
        columns = _parse(even, range(len(body.names)), numeric, shown or POINT, feedback, exact)
        if again := [at for at in numeric if not _is_numeric(columns[at])]:
            columns |= _parse(even, again, [], POINT, feedback)
    except ValueError as error:  # pandas's own errors are ValueErrors
        raise InputError(
            tr("{source} cannot be read as a table: {reason}", source=body.source, reason=error)
        ) from None
    if len(columns[0]) != len(even.lines):
        raise InputError(
            tr("{source} has quotes that do not pair up. Remove them.", source=body.source)
        )
    keep = _filled(list(columns.values()))
    named = {name: columns[at][keep] for at, name in enumerate(body.names)}
    return lined_table(body.source, named, even.lines[keep], options, shown, warn_of_points)


def _data(body: Body) -> bytes:
    start = 0
    for _ in range(body.first_line - 1):
        start = body.content.find(b"\n", start) + 1 or len(body.content)
    end = len(body.content)
    while end > start and body.content[end - 2 : end] == b"\n\n":
        end -= 1
    data = body.content[start:end]
    return data if data.endswith(b"\n") else data + b"\n"


def _chunks(data: bytes, feedback: Feedback) -> Iterator[bytes]:
    at = 0
    while at < len(data):
        stop_if_cancelled(feedback)
        end = data.find(b"\n", at + _CHUNK_BYTES) + 1 or len(data)
        yield data[at:end]
        at = end


def _as_it_is(body: Body, feedback: Feedback) -> _Even | None:
    data, rows = _data(body), 0
    signs = [mark.encode() for mark in COMMENT_MARKS]
    repeated = max(body.header or [""], key=len).encode()
    for chunk in _chunks(data, feedback):
        if any(
            sign[:1] in chunk and re.search(rb'(?m)^[ \t"]*' + re.escape(sign), chunk)
            for sign in signs
        ):
            return None
        if repeated and _repeats_header(chunk, repeated, body):
            return None
        count = _even_lines(chunk, body.separator, len(body.names))
        if count is None:
            return None
        rows += count
    return _Even(data, body.separator, np.arange(rows) + body.first_line)


def _repeats_header(chunk: bytes, longest: bytes, body: Body) -> bool:
    # A search for one byte is many times faster than one for a word, and mostly settles it.
    names = [name.encode() for name in body.header or ()]
    return (
        all(name[:1] in chunk for name in names)
        and longest in chunk
        and all(name in chunk for name in names)
    )


def _even_lines(chunk: bytes, separator: str, width: int) -> int | None:
    """The number of lines, if each has `width` cells, perhaps with a separator at its end."""
    if separator == SPACES:
        counts = words_by_line(chunk)
        plain = not any(sign in chunk for sign in (b'"', b"\v", b"\f"))
        return len(counts) if plain and (counts == width).all() else None
    mark = separator.encode()
    skeleton = chunk.translate(None, bytes(set(range(256)) - set(mark + b'"\n')))
    if b'"' in skeleton:
        skeleton = re.sub(rb'"[^"\n]*"', b"", skeleton.replace(b'""', b""))
    lines = skeleton.count(b"\n")
    if skeleton == (mark * (width - 1) + b"\n") * lines:
        return lines
    trailing = skeleton == (mark * width + b"\n") * lines and chunk.count(mark + b"\n") == lines
    return lines if trailing else None


def _written_again(body: Body, feedback: Feedback) -> _Even:
    text, lines, width = io.StringIO(), [], len(body.names)
    writer = csv.writer(text, delimiter="\t", lineterminator="\n")
    remarks = []
    for line, cells in _rows(body):
        if not line % 10_000:
            stop_if_cancelled(feedback)
        if not "".join(cells).strip():
            continue
        if is_comment(cells) or (body.header and [c.strip() for c in cells[:width]] == body.header):
            remarks.append(line)
            continue
        if len(cells) < width or "".join(cells[width:]).strip():
            raise _uneven_error(body, line, cells)
        writer.writerow(cells[:width])
        lines.append(line)
    if remarks:
        feedback.warn(
            tr(
                "Lines among the data that are comments or repeat the header were left out: "
                "{count}, from line {line}.",
                count=len(remarks),
                line=remarks[0],
            )
        )
    return _Even(text.getvalue().encode(), "\t", np.array(lines))


def _rows(body: Body) -> Iterator[tuple[int, list[str]]]:
    stream = io.TextIOWrapper(io.BytesIO(_data(body)), "utf-8", newline="\n")
    if body.separator == SPACES:
        for line, text in enumerate(stream, start=body.first_line):
            yield line, split_line(text.rstrip("\n"), SPACES)
        return
    reader = csv.reader(stream, delimiter=body.separator, skipinitialspace=True)
    line = body.first_line
    try:
        for cells in reader:
            following = body.first_line + reader.line_num
            # A quoted cell may hold a line break, but not a row: that is a quote left open.
            if following > line + 1 or (cells and cells[-1].endswith("\n")):
                inner = (part for cell in cells for part in cell.split("\n")[1:])
                if cells[-1].endswith("\n") or any(
                    part.count(body.separator) >= max(len(body.names) - 2, 2) for part in inner
                ):
                    raise csv.Error
            yield line, cells
            line = following
    except csv.Error:
        raise line_error(
            body.source, line, tr("A quote opens here and is not closed. Close or remove it.")
        ) from None


def _uneven_error(body: Body, line: int, cells: list[str]) -> InputError:
    problem = tr(
        "This line has {count} values, but the table has {width} fields: {text}",
        count=len(cells),
        width=len(body.names),
        text=body.separator.join(cells)[:100],
    )
    if len(cells) < len(body.names):
        advice = tr("Complete the line, or remove it if it is not a block.")
    else:
        advice = tr("A value that holds the separator, such as a decimal comma, must be in quotes.")
    return line_error(body.source, line, f"{problem}\n{advice}")


def _sample(even: _Even, width: int) -> list[set[str]]:
    """Each column's cells in the first lines, and in lines spread over the rest."""
    content, at = even.content, 0
    columns: list[set[str]] = [set() for _ in range(width)]
    for taken in range(2 * _SAMPLE_LINES):
        if taken >= _SAMPLE_LINES:
            at = content.find(b"\n", at + len(content) // _SAMPLE_LINES) + 1 or len(content)
        if at >= len(content):
            break
        end = content.index(b"\n", at)
        try:
            cells = split_line(content[at:end].decode(), even.separator)
        except csv.Error:
            cells = []
        for column, cell in zip(columns, cells if len(cells) >= width else (), strict=False):
            column.add(cell)
        at = end + 1
    return columns


def _may_be_ambiguous(even: _Even, warn_of_points: bool) -> bool:
    commas = b'"' if even.separator == COMMA else b","
    return commas in even.content or (warn_of_points and b"." in even.content)


def _parse(
    even: _Even,
    wanted: Any,
    numeric: list[int],
    decimal: str,
    feedback: Feedback,
    exact: bool = False,
) -> dict[int, np.ndarray]:
    """Columns by position. Those not in `numeric` stay text, exactly as written."""
    import pandas as pd

    parts: dict[int, list[np.ndarray]] = {at: [] for at in wanted}
    done = 0
    with pd.read_csv(
        io.BytesIO(even.content),
        sep=r"\s+" if even.separator == SPACES else even.separator,
        header=None,
        usecols=list(wanted),
        decimal=decimal,
        float_precision="round_trip" if exact else None,
        dtype={at: object for at in wanted if at not in numeric},
        keep_default_na=False,
        na_values={at: ["", "nan", *BLANKS] for at in numeric},
        skipinitialspace=True,
        skip_blank_lines=False,
        low_memory=False,
        chunksize=max(_CHUNK_CELLS // len(parts), 1),
    ) as chunks:
        for chunk in chunks:
            stop_if_cancelled(feedback)
            for at in parts:
                parts[at].append(chunk[at].to_numpy())
            done += len(chunk)
            feedback.progress(min(done / len(even.lines), 1))
    return {at: _joined(parts.pop(at)) for at in wanted}


def _joined(parts: list[np.ndarray]) -> np.ndarray:
    if any(part.dtype.kind not in "if" for part in parts):  # so that TRUE never becomes 1
        parts = [part.astype(object, copy=False) for part in parts]
    return np.concatenate(parts)


def _is_numeric(column: np.ndarray) -> bool:
    return column.dtype.kind == "i" or (column.dtype.kind == "f" and not np.isinf(column).any())


def _filled(columns: list[np.ndarray]) -> np.ndarray | slice:
    """The rows that hold anything: spreadsheets write the others as separators alone."""
    empty = np.arange(len(columns[0]))
    for column in sorted(columns, key=lambda column: column.dtype.kind == "O"):
        if column.dtype.kind == "O":
            empty = empty[np.array([not cell.strip() for cell in column[empty]], bool)]
        else:
            empty = empty[np.isnan(column[empty])]
    return np.delete(np.arange(len(columns[0])), empty) if len(empty) else slice(None)
