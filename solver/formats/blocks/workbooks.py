"""Excel workbooks (.xlsx)."""

import itertools
import warnings
from pathlib import Path
from typing import Any

import numpy as np

from ...model.common.errors import InputError, SchedulerError
from ...model.common.feedback import Feedback, stop_if_cancelled
from ...model.common.language import tr
from ..common.columns import cell_text
from ..common.xlsx import load_openpyxl
from .block_source import BlockFile, ReadOptions, lined_table
from .delimited import no_blocks_error
from .layout import HEAD_LINES, Layout, Row, find_layout, is_comment


def read_workbook(path: Path, options: ReadOptions, feedback: Feedback) -> BlockFile:
    openpyxl = load_openpyxl()
    try:
        with open(path, "rb") as file, warnings.catch_warnings():
            warnings.filterwarnings("ignore", module="openpyxl")  # of styles, which are not read
            book = openpyxl.load_workbook(file, read_only=True, data_only=True)
            sheet, layout = _choose_sheet(book.worksheets, path.name, options, feedback)
            return _read_sheet(sheet, layout, path.name, options, feedback)
    except (SchedulerError, MemoryError):
        raise
    except Exception as error:  # a damaged workbook fails in zip, in XML or anywhere in openpyxl
        raise InputError(
            tr(
                "{source} cannot be read as an Excel workbook ({reason}). Save it again as .xlsx "
                "or CSV.",
                source=path.name,
                reason=error,
            )
        ) from None


def _choose_sheet(
    sheets: list[Any], source: str, options: ReadOptions, feedback: Feedback
) -> tuple[Any, Layout]:
    titles = ", ".join(sheet.title for sheet in sheets)
    if options.sheet:
        sheets = [
            sheet
            for sheet in sheets
            if sheet.title.strip().casefold() == options.sheet.strip().casefold()
        ]
        if not sheets:
            raise InputError(
                tr(
                    '{source} has no sheet "{sheet}". Its sheets are: {sheets}.',
                    source=source,
                    sheet=options.sheet,
                    sheets=titles,
                )
            )
    tables = []
    for sheet in sheets:
        stop_if_cancelled(feedback)
        sheet.reset_dimensions()  # some programs state them wrongly, which would cut rows off
        count = HEAD_LINES + max(options.data_line or 0, options.header_line or 0)
        head = [list(map(cell_text, row)) for row in itertools.islice(sheet.values, count)]
        width = max(map(len, head), default=0)
        rows = [
            Row(line, cells + [""] * (width - len(cells)))
            for line, cells in enumerate(head, start=1)
        ]
        if layout := find_layout(rows, options):
            tables.append((sheet, layout))
    if not tables:
        raise no_blocks_error(source)
    tables = [table for table in tables if table[1].names_axes()] or tables
    if len(tables) > 1:
        raise InputError(
            tr(
                "{source} has blocks on several sheets: {sheets}. Choose one with SHEET.",
                source=source,
                sheets=", ".join(sheet.title for sheet, _ in tables),
            )
        )
    return tables[0]


def _read_sheet(
    sheet: Any, layout: Layout, source: str, options: ReadOptions, feedback: Feedback
) -> BlockFile:
    feedback.info(tr('Excel workbook, sheet "{sheet}".', sheet=sheet.title))
    layout.tell(feedback)
    names, first = layout.names(source, options), layout.data[0].line
    rows, lines = [], []
    for line, row in enumerate(
        sheet.iter_rows(min_row=first, max_col=len(names), values_only=True), start=first
    ):
        if not line % 500:
            stop_if_cancelled(feedback)
            feedback.progress(line / (line + 100_000))  # the count is not known beforehand
        remark = isinstance(row[0], str) and is_comment(list(map(cell_text, row)))
        if not remark and any(map(cell_text, row)):
            rows.append([str(cell) if isinstance(cell, bool) else cell for cell in row])
            lines.append(line)
    for name, cell in zip(names, next(sheet.iter_rows(min_row=first, max_row=first)), strict=False):
        if "%" in (cell.number_format or "") and not any(
            sign in cell.number_format for sign in '"\\'
        ):
            feedback.warn(
                tr(
                    'Field "{field}" is formatted as a percentage, so what Excel shows as 1.5% is '
                    "read as 0.015.",
                    field=name,
                )
            )
    columns = dict(zip(names, np.array(rows, dtype=object).T, strict=True))
    if layout.header:  # a table seldom starts in column A
        unnamed = [
            name for name, written in zip(names, layout.header.cells, strict=False) if not written
        ]
        for name in unnamed:
            if all(cell is None for cell in columns[name]):
                del columns[name]
    table = lined_table(source, columns, np.array(lines), options)
    return BlockFile(table, has_header=bool(layout.header or options.names))
