"""Surpac string files: a title, an axis, then string number, y, x, z and descriptions."""

import re
from dataclasses import replace

from ...model.common.feedback import Feedback
from ...model.common.language import tr
from .block_source import BlockFile, ReadOptions
from .delimited import head_lines, no_blocks_error
from .delimited_body import Body, read_body, split_line
from .layout import Layout, Row

_AXIS = re.compile(r"\s*0\s*(?:,\s*-?[\d.]+\s*){6},?\s*")
_END = re.compile(rb"\n[ \t]*0[ \t]*(?:,[ \t0.]*){4}END[\s,]*$", re.I)
_BREAK = re.compile(rb"(?m)^[ \t]*0[ \t]*,.*$")  # string 0 is the axis, or ends a segment


def is_string_file(content: bytes, suffix: str) -> bool:
    second = [*head_lines(content, 2), ""][1]
    return bool(_AXIS.fullmatch(second) and (suffix == ".str" or _END.search(content[-200:])))


def read_strings(
    content: bytes, source: str, options: ReadOptions, feedback: Feedback
) -> BlockFile:
    feedback.info(tr("Surpac string file: the string's number, y, x, z, then descriptions."))
    if not _END.search(content[-200:]):
        feedback.warn(
            tr("{source} lacks its END line. Check that the file is whole.", source=source)
        )
    content = _BREAK.sub(b"", content)  # their lines stay, so that the others keep their numbers
    rows = [
        Row(line, [cell.strip() for cell in split_line(text, ",")])
        for line, text in enumerate(head_lines(content, 1000)[2:], start=3)
        if text.strip()
    ]
    width = max((row.width for row in rows), default=0)
    if width < 4:
        raise no_blocks_error(source)
    header = Row(1, ["string", "y", "x", "z", *(f"d{at}" for at in range(1, width - 3))])
    body = Body(source, content, rows[0].line, ",", Layout(header, rows, []).names(source, options))
    return BlockFile(read_body(body, replace(options, decimal="."), feedback))
