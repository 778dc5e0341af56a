"""Lines of numbers in MineLib's files, read in bulk. Every error names its file and line."""

import re
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from ...model.common.errors import InputError
from ...model.common.feedback import Feedback, stop_if_cancelled
from ...model.common.language import tr
from ..common.text_files import read_text

_CHUNK = 2_000_000  # bytes parsed between two looks at Cancel
_DIGITS = b"0123456789 \t\n"


def line_error(source: str, line: int, problem: str) -> InputError:
    return InputError(
        tr("{source}, line {line}: {problem}", source=source, line=int(line), problem=problem)
    )


def uncommented(path: Path) -> bytes:
    content = read_text(path).content
    return re.sub(rb"%[^\n]*", b"", content) if b"%" in content else content


def real(word: bytes) -> float:
    """NaN for anything but a number as MineLib writes them."""
    try:
        return np.nan if b"_" in word else float(word)
    except ValueError:
        return np.nan


def not_a_number(word: bytes) -> str:
    return tr(
        '"{word}" is not a number. MineLib wants decimal points, and spaces between numbers.',
        word=word.decode(errors="replace")[:40],
    )


def out_of_range(kind: str, value: float, count: int) -> str:
    templates = {
        "block": tr(
            "There is no block {value:.15g}. Blocks are numbered from 0 to {last}.",
            value=value,
            last=count - 1,
        ),
        "period": tr(
            "There is no period {value:.15g}. Periods are numbered from 0 to {last}.",
            value=value,
            last=count - 1,
        ),
        "destination": tr(
            "There is no destination {value:.15g}. Destinations are numbered from 0 to {last}.",
            value=value,
            last=count - 1,
        ),
        "constraint": tr(
            "There is no constraint {value:.15g}. The header declares {count}, numbered from 0.",
            value=value,
            count=count,
        ),
    }
    return templates[kind]


@dataclass(frozen=True)
class Lines:
    """The lines that are not empty. Line i holds `values[start[i]:start[i + 1]]`."""

    source: str
    values: np.ndarray
    start: np.ndarray  # (lines + 1,)
    number: np.ndarray  # (lines,) in the file, from 1
    end: int  # the number of the last line, where what is missing is reported

    def error(self, index: int, problem: str) -> InputError:
        return line_error(self.source, self.number[index], problem)

    def table(self, width: int) -> np.ndarray:
        """(lines, width)"""
        counts = np.diff(self.start)
        for index in np.flatnonzero(counts != width)[:1]:
            raise self.error(
                index,
                tr(
                    "This line has {count} numbers where {width} belong.",
                    count=counts[index],
                    width=width,
                ),
            )
        return self.values.reshape(-1, width)

    def ids(
        self, values: np.ndarray, kind: str, count: int, start: np.ndarray | None = None
    ) -> np.ndarray:
        """Values checked to count from 0 to below `count`: one a line, or divided by `start`."""
        wrong = (values < 0) | (values >= count)
        if values.dtype.kind == "f":
            wrong |= values != np.floor(values)
        for at in np.flatnonzero(wrong)[:1]:
            index = at if start is None else np.searchsorted(start, at, side="right") - 1
            raise self.error(index, out_of_range(kind, values[at], count))
        return values.astype(np.int32)

    def refuse_repeats(self, *ids: np.ndarray) -> None:
        order = np.lexsort(ids)
        same = np.logical_and.reduce([column[order][1:] == column[order][:-1] for column in ids])
        for at in np.flatnonzero(same)[:1]:
            raise self.error(
                order[at + 1],
                tr(
                    "This entry was given before, on line {line}. Remove one.",
                    line=self.number[order[at]],
                ),
            )

    def each_block(self, values: np.ndarray, blocks: int) -> np.ndarray:
        """(blocks,) the index of each block's line, where `values` must name each block once."""
        ids = self.ids(values, "block", blocks)
        self.refuse_repeats(ids)
        if len(ids) < blocks:
            raise line_error(
                self.source,
                self.end,
                tr(
                    "NBLOCKS is {blocks}, but the list that ends here has {count} blocks. The "
                    "first without a line is block {block}.",
                    blocks=blocks,
                    count=len(ids),
                    block=np.setdiff1d(np.arange(len(ids) + 1), ids)[0],
                ),
            )
        return np.argsort(ids)


def read_lines(text: bytes, source: str, feedback: Feedback, first_line: int = 1) -> Lines:
    values, counts, at, line = [], [], 0, first_line
    text = text.rstrip() + b"\n"
    while at < len(text):
        stop_if_cancelled(feedback)
        end = text.find(b"\n", at + _CHUNK) + 1 or len(text)
        chunk = text[at:end]
        counts.append(words_by_line(chunk))
        values.append(_numbers(chunk, counts[-1], source, line))
        at, line = end, line + len(counts[-1])
    words = np.concatenate(counts)
    used = np.flatnonzero(words)
    start = np.concatenate([[0], np.cumsum(words[used])])
    return Lines(source, np.concatenate(values), start, used + first_line, line - 1)


def words_by_line(chunk: bytes) -> np.ndarray:
    letters = np.frombuffer(chunk, np.uint8)
    space = (letters == 32) | ((letters >= 9) & (letters <= 13))  # as bytes.split has it
    word_ends = np.flatnonzero(space[1:] > space[:-1])
    return np.diff(np.searchsorted(word_ends, np.flatnonzero(letters == 10)), prepend=0)


def _numbers(chunk: bytes, counts: np.ndarray, source: str, first_line: int) -> np.ndarray:
    if not counts.any():
        return np.empty(0, np.int64)
    if not chunk.translate(None, _DIGITS):
        return np.fromstring(chunk, np.int64, sep=" ")
    words = chunk.split()
    values = np.fromiter(map(real, words), np.float64, len(words))
    for at in np.flatnonzero(~np.isfinite(values))[:1]:
        line = first_line + int(np.searchsorted(np.cumsum(counts), at, side="right"))
        raise line_error(source, line, not_a_number(words[at]))
    return values
