"""Delimited text: find its separator and layout, then read its body."""

import csv
import re
from dataclasses import replace

from ...model.common.errors import InputError
from ...model.common.feedback import Feedback
from ...model.common.language import tr
from ..common.numerals import is_number
from .block_source import SPACES, BlockFile, ReadOptions
from .delimited_body import Body, read_body, split_line
from .layout import HEAD_LINES, Layout, Row, find_layout, is_comment

_BY_CERTAINTY = ("\t", ";", "|", ",", SPACES)  # commas and spaces also occur within numbers


def head_lines(content: bytes, count: int) -> list[str]:
    end = 0
    for _ in range(count):
        end = content.find(b"\n", end) + 1 or len(content)
        if end == len(content):
            break
    return content[:end].decode().split("\n")


def read_delimited(
    content: bytes, source: str, options: ReadOptions, feedback: Feedback
) -> BlockFile:
    lines = head_lines(content, HEAD_LINES + max(options.data_line or 0, options.header_line or 0))
    best = _best_layout(lines, options)
    if best is None and not options.data_line and (first := _first_value(lines)):
        best = _best_layout(
            lines,
            replace(
                options,
                data_line=first,
                separator=options.separator or _value_separator(lines[first - 1]),
            ),
        )
    if best is None:
        raise no_blocks_error(source)
    separator, layout = best
    words = {
        ",": tr("commas"),
        ";": tr("semicolons"),
        "\t": tr("tabs"),
        SPACES: tr("spaces"),
        "|": tr("vertical bars"),
    }
    feedback.info(tr("Delimited text. Separator: {separator}.", separator=words[separator]))
    layout.tell(feedback)
    header = layout.header.cells[: layout.width] if layout.header else None
    body = Body(
        source, content, layout.data[0].line, separator, layout.names(source, options), header
    )
    table = read_body(body, options, feedback)
    return BlockFile(table, bool(header or options.names), gridded=len(table.names) < 3)


def _first_value(lines: list[str]) -> int | None:
    """The line from which there are only one or two numbers a line: a grid's cells, in order."""
    first = None
    for number, line in enumerate(lines, start=1):
        if cells := line.replace(";", " ").split():
            values = len(cells) < 3 and all(map(is_number, cells))
            first = (first or number) if values else None
    return first


def _value_separator(line: str) -> str:
    return ";" if ";" in line else SPACES


def _best_layout(lines: list[str], options: ReadOptions) -> tuple[str, Layout] | None:
    best = None
    for separator in [options.separator] if options.separator else _BY_CERTAINTY:
        if separator != SPACES and not any(separator in line for line in lines):
            continue
        try:
            rows = [_row(number, line, separator) for number, line in enumerate(lines, start=1)]
        except csv.Error:
            continue
        layout = find_layout(rows, options)
        if layout is None:
            continue
        # The wrong separator finds numbers in a few lines at most, or leaves numbers joined.
        tail = layout.data[-50:]
        numeric = 2 * sum(len(row.numbers()) >= 3 for row in tail) > len(tail)
        rank = (
            numeric,
            not any(map(_joins_numbers, tail[0].cells)),
            layout.fits(),
            bool(layout.header),
        )
        if best is None or rank > best[0]:
            best = rank, separator, layout
        if all(rank):
            break
    if best is None:
        return None
    _, separator, layout = best
    if separator == SPACES and layout.header and not layout.fits():
        layout = _with_spaced_names(layout, layout.header, lines[layout.header.line - 1])
    return separator, layout


def no_blocks_error(source: str) -> InputError:
    return InputError(
        tr(
            "No blocks were found in {source}: none of its first {count} lines has three numbers. "
            "If it is a block model, set SEPARATOR and DATA_LINE in Import block model.",
            source=source,
            count=HEAD_LINES,
        )
    )


def _row(number: int, line: str, separator: str) -> Row:
    if separator == SPACES:
        if is_comment([line]):
            line = re.sub(r"^\s*([#/!%*]+)\s+", r"\1", line)  # the mark is not a column
        if not re.search(r"(?:^|\s)[-+.]?\d", line):
            line = re.sub(r"(?<=\w) (?=[(\[])", "\xa0", line)  # "Cu (%)" is one name
    return Row(number, [cell.strip() for cell in split_line(line, separator)])


def _joins_numbers(cell: str) -> bool:
    parts = re.split(r"[\s;|]+", cell)
    return len(parts) > 1 and not is_number(cell) and all(map(is_number, parts))


def _with_spaced_names(layout: Layout, header: Row, line: str) -> Layout:
    """In aligned columns, single spaces may lie within names."""
    spaced = replace(layout, header=Row(header.line, re.split(r"\s{2,}|\t", line.strip())))
    return spaced if spaced.fits() else layout
