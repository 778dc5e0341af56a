"""An instance's .blocks and .prec files, and an order in which blocks follow those they need."""

import re
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from ...model.common.errors import InputError
from ...model.common.feedback import Feedback, stop_if_cancelled
from ...model.common.language import tr
from ...model.data.problem import Precedence
from .lines import line_error, read_lines, uncommented

_FIRST_FOUR = re.compile(rb"^[ \t]*+(?:\S++[ \t]*+){0,4}", re.M)


@dataclass(frozen=True)
class Arcs:
    """In the file's numbering: `block[a]` needs `needs[a]`."""

    source: str
    block: np.ndarray  # (arcs,) int32
    needs: np.ndarray  # (arcs,) int32
    line: np.ndarray  # (blocks,) each block's line in the file


def read_cells(path: Path, blocks: int, feedback: Feedback) -> np.ndarray:
    """(blocks, 3) x, y and z by block id. What follows them on a line differs by instance."""
    lines = read_lines(b"\n".join(_FIRST_FOUR.findall(uncommented(path))), path.name, feedback)
    table = lines.table(4)
    return table[lines.each_block(table[:, 0], blocks), 1:]


def read_arcs(path: Path, blocks: int, feedback: Feedback) -> Arcs:
    lines = read_lines(uncommented(path), path.name, feedback)
    first, counts = lines.start[:-1], np.diff(lines.start) - 2
    for index in np.flatnonzero(counts < 0)[:1]:
        raise lines.error(
            index, tr("A block must be followed by the count of the blocks that it needs.")
        )
    for index in np.flatnonzero(lines.values[first + 1] != counts)[:1]:
        raise lines.error(
            index,
            tr(
                "The line announces {stated:.15g} needed blocks, but lists {count}.",
                stated=lines.values[first[index] + 1],
                count=counts[index],
            ),
        )
    line_of = lines.each_block(lines.values[first], blocks)
    listed = np.ones(len(lines.values), bool)
    listed[first] = listed[first + 1] = False
    needs = lines.ids(lines.values[listed], "block", blocks, _starts(counts))
    return Arcs(
        path.name,
        np.repeat(lines.values[first].astype(np.int32), counts),
        needs,
        lines.number[line_of],
    )


def mining_order(arcs: Arcs, cells: np.ndarray, feedback: Feedback) -> np.ndarray:
    """(blocks,) ids, each after those that it needs: bench by bench where that will do."""
    top_down = np.lexsort((cells[:, 0], cells[:, 1], -cells[:, 2]))
    rank = _inverse(top_down)
    if (rank[arcs.needs] < rank[arcs.block]).all():
        return top_down
    return np.lexsort((rank, _depths(arcs, feedback)))


def renumbered(arcs: Arcs, order: np.ndarray) -> Precedence:
    rank = _inverse(order)
    start, needs = _grouped(rank[arcs.block], rank[arcs.needs], len(order))
    return Precedence(start, needs, np.zeros(len(needs), np.uint8))


def _inverse(order: np.ndarray) -> np.ndarray:
    rank = np.empty(len(order), np.int32)
    rank[order] = np.arange(len(order))
    return rank


def _starts(counts: np.ndarray) -> np.ndarray:
    return np.concatenate([[0], np.cumsum(counts)]).astype(np.int64)


def _grouped(keys: np.ndarray, members: np.ndarray, count: int) -> tuple[np.ndarray, np.ndarray]:
    return _starts(np.bincount(keys, minlength=count)), members[np.argsort(keys, kind="stable")]


def _depths(arcs: Arcs, feedback: Feedback) -> np.ndarray:
    """Kahn's algorithm, a whole layer at a time: the longest chain of needs above each block."""
    blocks = len(arcs.line)
    start, needed_by = _grouped(arcs.needs, arcs.block, blocks)
    waiting = np.bincount(arcs.block, minlength=blocks)
    depths = np.full(blocks, -1)
    layer, depth = np.flatnonzero(waiting == 0), 0
    while len(layer):
        stop_if_cancelled(feedback)
        depths[layer] = depth
        counts = start[layer + 1] - start[layer]
        leaving = np.repeat(start[layer] - _starts(counts)[:-1], counts) + np.arange(counts.sum())
        below, freed = np.unique(needed_by[leaving], return_counts=True)
        waiting[below] -= freed
        layer, depth = below[waiting[below] == 0], depth + 1
    if (depths < 0).any():
        raise _cycle_error(arcs, depths < 0)
    return depths


def _cycle_error(arcs: Arcs, stuck: np.ndarray) -> InputError:
    """Each stuck block needs another, so a walk among them comes round."""
    inner = stuck[arcs.block] & stuck[arcs.needs]
    following = np.zeros(len(stuck), np.int64)
    following[arcs.block[inner]] = arcs.needs[inner]
    walk: dict[int, int] = {}
    block = int(stuck.argmax())
    while block not in walk:
        walk[block] = len(walk)
        block = int(following[block])
    cycle = list(map(str, walk))[walk[block] :]
    chain = " → ".join([*(cycle if len(cycle) <= 10 else [*cycle[:10], "…"]), cycle[0]])
    return line_error(
        arcs.source,
        arcs.line[block],
        tr(
            "These blocks need each other in a cycle: {chain}. Remove one of its links.",
            chain=chain,
        ),
    )
