"""GSLIB and GeoEAS files: a title, the number of fields, a line for each name, then the rows."""

import re
from dataclasses import replace

from ...model.common.feedback import Feedback
from ...model.common.language import tr
from ..common.numerals import is_number
from .block_source import SPACES, BlockFile, GridDefinition, ReadOptions, field_names
from .delimited import head_lines
from .delimited_body import Body, read_body
from .layout import Layout, Row

_MOST_FIELDS = 5000


def gslib_fields(content: bytes) -> int | None:
    """The number of fields, if the text starts as such a file does."""
    words = [*head_lines(content, 2), ""][1].split()
    if (
        not words
        or not re.fullmatch("[0-9]{1,4}", words[0])
        or not 0 < int(words[0]) <= _MOST_FIELDS
    ):
        return None
    count = int(words[0])
    lines = head_lines(content, count + 20)
    names = lines[2 : count + 2]
    data = next((line.split() for line in lines[count + 2 :] if line.strip()), [])
    worded = all(name.strip() and not is_number(name.split()[0]) for name in names)
    return count if worded and any(map(is_number, data)) else None


def read_gslib(
    content: bytes, source: str, count: int, options: ReadOptions, feedback: Feedback
) -> BlockFile:
    title, counts, *names = head_lines(content, count + 2)[: count + 2]
    feedback.info(tr("GSLIB (GeoEAS) text. Title: {title}", title=title.strip()[:100]))
    header = Row(3, field_names(names))
    body = Body(
        source, content, count + 3, SPACES, Layout(header, [header], []).names(source, options)
    )
    table = read_body(body, options, feedback)
    return BlockFile(table, gridded=True, definition=_definition(title, counts.split()[1:]))


def _definition(title: str, words: list[str]) -> GridDefinition | None:
    """Simulation programs add nx ny nz, and some the origin and sizes, to the second line."""
    if sgems := re.search(r"\((\d{1,9})x(\d{1,9})x(\d{1,9})\)", title):
        words = words or list(sgems.groups())
    if len(words) < 3 or not all(re.fullmatch("[1-9][0-9]{0,8}", word) for word in words[:3]):
        return None
    definition = GridDefinition((int(words[0]), int(words[1]), int(words[2])))
    try:
        x, y, z, along, across, up = map(float, words[3:9])
    except ValueError:
        return definition
    if not all(abs(value) < 1e12 for value in (x, y, z)) or not all(
        0 < side < 1e12 for side in (along, across, up)
    ):
        return definition
    return replace(definition, origin=(x, y, z), size=(along, across, up))
