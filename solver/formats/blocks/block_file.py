"""A block model's file, in whichever of the known formats, as a table."""

import os
import re
from dataclasses import replace
from pathlib import Path

from ...model.common.errors import InputError
from ...model.common.feedback import Feedback, LogFeedback
from ...model.common.language import tr
from ..common.columns import ColumnTable
from ..common.frames import series_array
from ..common.numerals import is_number
from ..common.text_files import read_bytes, read_text
from .block_source import SPACES, BlockFile, ReadOptions, field_names
from .delimited import head_lines, read_delimited
from .gslib import gslib_fields, read_gslib
from .layout import is_comment
from .other_formats import ZIP, refuse_other_formats
from .strings import is_string_file, read_strings
from .workbooks import read_workbook

_DETECT = ReadOptions()


def needed_modules(path: str | os.PathLike[str]) -> tuple[str, ...]:
    """The libraries that reading this file takes, by what it holds rather than by its name."""
    return {ZIP: ("openpyxl",), b"PAR1": ("pandas", "pyarrow")}.get(
        read_bytes(Path(path), 4), ("pandas",)
    )


def read_block_file(
    path: str | os.PathLike[str], options: ReadOptions = _DETECT, feedback: Feedback | None = None
) -> BlockFile:
    """Read the file, and log what it was taken to be."""
    path, feedback = Path(path), feedback or LogFeedback()
    refuse_other_formats(path)
    if "openpyxl" in needed_modules(path):
        return read_workbook(path, options, feedback)
    if "pyarrow" in needed_modules(path):
        return _read_parquet(path, feedback)
    text = read_text(path, options.encoding, options.code_page)
    if text.guessed:
        feedback.warn(
            tr(
                "{source} is not Unicode, and is read as {encoding}, which gives "
                '"{word}". If that is wrong, save the file as UTF-8, or set ENCODING in Import '
                "block model.",
                word=_first_accented(text.content),
                source=path.name,
                encoding=text.encoding,
            )
        )
    else:
        feedback.info(tr("Encoding: {encoding}.", encoding=text.encoding.upper()))
    laid_out = options.separator or options.header_line is not None or options.data_line
    if not laid_out and (count := gslib_fields(text.content)):
        return read_gslib(text.content, path.name, count, options, feedback)
    if not laid_out and is_string_file(text.content, path.suffix.lower()):
        return read_strings(text.content, path.name, options, feedback)
    if path.suffix.lower() == ".blocks" and (width := _minelib_width(text.content)):
        feedback.info(tr("MineLib blocks: an id, three indices, then fields without names."))
        names = tuple(field_names(["id", "x", "y", "z"] + [""] * (width - 4)))
        options = replace(options, separator=SPACES, header_line=0, names=options.names or names)
        return replace(read_delimited(text.content, path.name, options, feedback), indices=True)
    return read_delimited(text.content, path.name, options, feedback)


def _first_accented(content: bytes) -> str:
    found = re.search(rb"[\x80-\xff]", content)
    at = found.start() if found else 0
    words = re.split(r'[\s,;|"]', content[max(at - 30, 0) : at + 30].decode(errors="ignore"))
    return next((word for word in words if not word.isascii()), "")


def _minelib_width(content: bytes) -> int | None:
    rows = (line.split() for line in head_lines(content, 100))
    first = next((row for row in rows if row and not is_comment(row)), [])
    return len(first) if len(first) >= 4 and all(map(is_number, first[:4])) else None


def _read_parquet(path: Path, feedback: Feedback) -> BlockFile:
    import pyarrow
    from pyarrow import parquet, types

    feedback.info(tr("Parquet table."))
    try:
        with open(path, "rb") as file:
            table = parquet.ParquetFile(file).read()
        columns = {}
        for name, column in zip(field_names(table.column_names), table.columns, strict=True):
            if (
                types.is_nested(column.type)
                or types.is_binary(column.type)
                or types.is_large_binary(column.type)
            ):
                feedback.warn(
                    tr(
                        'Field "{field}" holds neither numbers nor text, and is left out.',
                        field=name,
                    )
                )
            elif types.is_decimal(column.type):
                columns[name] = series_array(column.cast("float64").to_pandas())
            else:
                columns[name] = series_array(column.to_pandas())
    except (pyarrow.ArrowException, OSError, ValueError) as error:
        raise InputError(
            tr(
                "{source} cannot be read as Parquet ({reason}). Export it again.",
                source=path.name,
                reason=error,
            )
        ) from None
    return BlockFile(ColumnTable(path.name, columns, columns.__getitem__, table.num_rows))
