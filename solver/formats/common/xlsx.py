"""Writes Excel workbooks. They hold no formulas, so a user's text can never run as one."""

import io
import math
import os
import re
from collections.abc import Sequence
from textwrap import wrap
from typing import Any

from ...model.data.sheets import Cell, Look, Row, Sheet

_INK, _MUTED, _BAND, _ALERT = "1D2733", "5B6673", "DCE9F2", "B34700"
_SENTENCES = (Look.TITLE, Look.CAPTION, Look.NOTE, Look.ALERT)  # they run on over the columns
_NARROWEST, _WIDEST = 12, 60  # a column's width, in digits
_LINE = 15  # points
_NOT_IN_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


def load_openpyxl() -> Any:
    """The library, without lxml, which crashes OSGeo4W's QGIS once a GeoPackage is loaded."""
    os.environ["OPENPYXL_LXML"] = "False"
    import openpyxl

    return openpyxl


def xlsx_file(sheets: Sequence[Sheet]) -> bytes:
    book = load_openpyxl().Workbook()
    book.remove(book.active)
    book.properties.creator = "Pit Scheduler"
    for sheet in sheets:
        _fill(book.create_sheet(sheet.name), sheet)
    file = io.BytesIO()
    book.save(file)
    return file.getvalue()


def _fill(page: Any, sheet: Sheet) -> None:
    from openpyxl.styles import Alignment
    from openpyxl.utils import get_column_letter

    widths, looks = _widths(sheet.rows), _looks()
    if any(row.look in _SENTENCES for row in sheet.rows):
        widths += [_NARROWEST] * math.ceil((90 - sum(widths)) / _NARROWEST)
    for column, width in enumerate(widths, start=1):
        page.column_dimensions[get_column_letter(column)].width = width
    for number, row in enumerate(sheet.rows, start=1):
        heading, sentence = row.look is Look.HEADING, row.look in (Look.NOTE, Look.ALERT)
        below = sheet.rows[number].cells if heading and number < len(sheet.rows) else ()
        lines = 1
        for at, cell in enumerate(row.cells):
            written = _write(page.cell(number, at + 1), cell)
            for name, style in looks[row.look].items():
                setattr(written, name, style)
            # A heading stands over its figures, on their side of the column.
            like = below[at].value if at < len(below) else cell.value
            left = isinstance(like, str) or at < max(sheet.frozen[1] - 1, 1)
            wraps = cell.wraps or heading or sentence
            written.alignment = Alignment(
                "left" if left else "right", wrap_text=wraps, indent=int(left and at > 0)
            )
            if wraps and isinstance(cell.value, str):
                width = sum(widths) if sentence else widths[at]
                lines = max(lines, len(wrap(cell.value, int(width) - 1)))
        if sentence:
            page.merge_cells(
                start_row=number, end_row=number, start_column=1, end_column=len(widths)
            )
        if lines > 1:  # Excel does not fit the height of merged cells
            page.row_dimensions[number].height = min(lines, 27) * _LINE
    rows, columns = sheet.frozen
    if rows or columns:
        page.freeze_panes = f"{get_column_letter(columns + 1)}{rows + 1}"
        page.print_title_rows = f"1:{rows}"
    page.sheet_view.showGridLines = False
    page.page_setup.orientation = "landscape" if sum(widths) > 110 else "portrait"
    page.page_setup.fitToHeight = 0
    page.sheet_properties.pageSetUpPr.fitToPage = True


def _write(target: Any, cell: Cell) -> Any:
    value = cell.value
    if isinstance(value, str):
        if value:
            target.value = _NOT_IN_XML.sub("\ufffd", value)
            target.data_type = "s"  # openpyxl takes =1+1 for a formula, and #N/A for an error
            target.quotePrefix = value[0] in "=+-@"  # and so would Excel, once the cell is edited
    elif value is not None and math.isfinite(value):
        target.value = value
        target.number_format = _number_format(value, cell.decimals)
    return target


def _number_format(value: float, decimals: int | None) -> str:
    if decimals is None:
        return "#,##0" if abs(value) >= 1e4 and value == round(value) else "General"
    return "#,##0" + ("." + "0" * decimals if decimals else "")


def _widths(rows: Sequence[Row]) -> list[int]:
    """Wide enough for every number, since Excel shows one that does not fit as ####."""
    widths = [_NARROWEST] * max(len(row.cells) for row in rows)
    for row in rows:
        for at, cell in enumerate(() if row.look in _SENTENCES else row.cells):
            if isinstance(cell.value, str):
                wraps = cell.wraps or row.look is Look.HEADING
                size = max(map(len, cell.value.split(" ") if wraps else [cell.value]))
            else:
                size = len(f"{cell.value or 0:,.{2 if cell.decimals is None else cell.decimals}f}")
            widths[at] = max(widths[at], min(size + 3, _WIDEST))
    return widths


def _looks() -> dict[Look, dict[str, Any]]:
    from openpyxl.styles import Border, Font, PatternFill, Side

    def font(colour: str = _INK, size: int = 11, bold: bool = True) -> Any:
        return Font(name="Calibri", size=size, bold=bold, color=colour)

    return {
        Look.PLAIN: {},
        Look.TITLE: {"font": font(size=16)},
        Look.CAPTION: {"font": font(size=12)},
        Look.HEADING: {"font": font("FFFFFF"), "fill": PatternFill("solid", fgColor=_INK)},
        Look.BAND: {"font": font(), "fill": PatternFill("solid", fgColor=_BAND)},
        Look.RESULT: {"font": font(), "border": Border(top=Side("thin", color=_MUTED))},
        Look.NOTE: {"font": font(_MUTED, bold=False)},
        Look.ALERT: {"font": font(_ALERT)},
    }
