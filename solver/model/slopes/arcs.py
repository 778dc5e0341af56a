"""From whole cones to the few arcs that imply them.

A block's cone is scanned from its lowest level up, with one bit for each offset. A block that is
found there brings its own cone along, so the offsets which that covers need no arc. Only blocks
that are present cover anything, and each with its own cone: holes and zones lose no rule. In
a planner's phases, a block of an earlier phase covers only if it needs the whole of its cone.
"""

from typing import NamedTuple

import numpy as np
from numba import njit
from numba.cpython.unsafe.numbers import trailing_zeros

from ..common.feedback import Feedback, stop_if_cancelled
from ..common.size_limits import check_arcs, check_box
from ..data.problem import Precedence

_CACHE_WORDS = 1 << 24
_THOROUGH_OFFSETS = 4000  # beyond this, following every block of a cone costs more than it saves
_ONE = np.uint64(1)


class _Cones(NamedTuple):
    offsets: np.ndarray  # (m, 3) those of all the cones, by rising level
    number: np.ndarray  # (k, j, i) an offset's place in that list, centred in j and i; -1 for none
    bits: np.ndarray  # (cones, words) uint64: which offsets each cone has


class Space(NamedTuple):
    block_at: np.ndarray  # flat, with a margin all round: a block's number + 1; 0 where empty
    place: np.ndarray  # (blocks,) each block's index in `block_at`
    steps: np.ndarray  # (m,) each offset's distance in `block_at`
    cone: np.ndarray  # (blocks,) each block's cone


class Design(NamedTuple):
    """A block needs no block of a later phase."""

    phase: np.ndarray  # (blocks,) int32
    steep: np.ndarray  # (blocks,) bool: the cone holds a block of a later phase


class _Covers(NamedTuple):
    """The offsets that a cone covers when it stands on an offset, worked out when first needed."""

    row: np.ndarray  # (cones, m) the row of `bits`; 0 until it is worked out
    bits: np.ndarray  # (rows, words)
    used: np.ndarray  # (1,) the last row that is taken


def few_arcs(
    cells: np.ndarray,
    groups: list[tuple[np.ndarray, np.ndarray]],
    convex: bool,
    feedback: Feedback,
    design: Design | None = None,
) -> Precedence:
    """Arcs with the same closure as the groups' cones.

    With one `convex` cone for all, a covered block can cover nothing new, and is not looked at.
    """
    cones = _list_offsets([offsets for _, offsets in groups])
    space = lay_out(cells, cones.offsets, [blocks for blocks, _ in groups])
    count, words = len(cones.offsets), cones.bits.shape[1]
    covers = _Covers(
        np.zeros((len(groups), count), np.int32),
        np.empty((min(len(groups) * count, _CACHE_WORDS // words) + 1, words), np.uint64),
        np.zeros(1, np.int64),
    )
    design = design or Design(np.ones(len(cells), np.int32), np.zeros(len(cells), dtype=bool))
    thorough = not convex and count <= _THOROUGH_OFFSETS
    at_once = max(1, min(4_000_000 // count, 20_000_000_000 // count**2))
    found = np.empty(at_once * count, np.int32)

    def scan(blocks: np.ndarray, counts: np.ndarray) -> np.ndarray:
        stop_if_cancelled(feedback)
        return found[: _scan(blocks, cones, space, design, covers, thorough, counts, found)].copy()

    trial = np.linspace(0, len(cells) - 1, min(at_once, 200)).astype(np.int64)
    check_arcs(len(scan(trial, np.empty_like(trial))) / len(trial) * len(cells))

    start, parts = np.zeros(len(cells) + 1, np.int64), []
    for first in range(0, len(cells), at_once):
        last = min(first + at_once, len(cells))
        parts.append(scan(np.arange(first, last, dtype=np.int64), start[first + 1 : last + 1]))
        feedback.progress(last / len(cells))
    needs = np.concatenate(parts)
    return Precedence(np.cumsum(start), needs, np.zeros(len(needs), np.uint8))


def _list_offsets(cones: list[np.ndarray]) -> _Cones:
    far_i, far_j, far_k = np.max([np.abs(offsets).max(axis=0) for offsets in cones], axis=0)
    places = [(each[:, 2], each[:, 1] + far_j, each[:, 0] + far_i) for each in cones]
    number = np.full((far_k + 1, 2 * far_j + 1, 2 * far_i + 1), -1, np.int32)
    for place in places:
        number[place] = 0
    k, j, i = np.nonzero(number == 0)
    number[k, j, i] = np.arange(len(k))
    has = np.zeros((len(cones), -(-len(k) // 64) * 64), dtype=bool)
    for cone, place in enumerate(places):
        has[cone, number[place]] = True
    bits = np.packbits(has, axis=1, bitorder="little").view("<u8")
    return _Cones(np.column_stack([i - far_i, j - far_j, k]).astype(np.int64), number, bits)


def lay_out(cells: np.ndarray, offsets: np.ndarray, groups: list[np.ndarray]) -> Space:
    # One margin serves both sides: a step off the end of a row lands in the next row's margin.
    margin = np.abs(offsets).max(axis=0)
    shape = cells.max(axis=0).astype(np.int64) + margin + 1
    check_box(tuple(shape))
    strides = np.array([1, shape[0], shape[0] * shape[1]])
    place = (cells + margin * (1, 1, 0)) @ strides
    block_at = np.zeros(int(shape.prod() + margin @ strides), np.int32)
    block_at[place] = np.arange(1, len(cells) + 1)
    cone = np.empty(len(cells), np.int32)
    for number, blocks in enumerate(groups):
        cone[blocks] = number
    return Space(block_at, place, offsets @ strides, cone)


@njit(cache=True, nogil=True)
def _scan(
    blocks: np.ndarray,
    cones: _Cones,
    space: Space,
    design: Design,
    covers: _Covers,
    thorough: bool,
    counts: np.ndarray,
    found: np.ndarray,
) -> int:
    """Write the blocks' arcs to `found` and their counts to `counts`; give the total."""
    block_at, places, steps, cone_of = space
    offsets, number, own = cones
    phase, steep = design
    cover_row, cover_bits, _ = covers
    words, top = own.shape[1], len(number) - 1
    covered = np.empty(words, np.uint64)
    arcs = 0
    for at, block in enumerate(blocks):
        before, place, cone = arcs, places[block], cone_of[block]
        covered[:] = 0
        for word in range(words):
            waiting = own[cone, word] if thorough else own[cone, word] & ~covered[word]
            while waiting:
                bit = np.uint64(trailing_zeros(waiting))
                waiting &= waiting - _ONE
                offset = word * 64 + np.int64(bit)
                above = block_at[place + steps[offset]] - 1
                if above < 0 or phase[above] > phase[block]:
                    continue
                if not covered[word] >> bit & _ONE:
                    found[arcs] = above
                    arcs += 1
                elif not thorough:
                    continue
                if offsets[offset, 2] < top and (phase[above] == phase[block] or not steep[above]):
                    row = cover_row[cone_of[above], offset]
                    if row == 0:
                        row = _work_out_cover(cones, covers, cone_of[above], offset)
                    for later in range(word, words):
                        covered[later] |= cover_bits[row, later]
        counts[at] = arcs - before
    return arcs


@njit(cache=True, nogil=True)
def _work_out_cover(cones: _Cones, covers: _Covers, cone: int, offset: int) -> int:
    offsets, number, own = cones
    if covers.used[0] == len(covers.bits) - 1:
        covers.row[:] = 0
        covers.used[0] = 0
    covers.used[0] += 1
    row = covers.used[0]
    covers.row[cone, offset] = row
    covers.bits[row] = 0
    levels, rows, columns = number.shape
    for step in range(len(offsets)):
        i = offsets[offset, 0] + offsets[step, 0] + columns // 2
        j = offsets[offset, 1] + offsets[step, 1] + rows // 2
        k = offsets[offset, 2] + offsets[step, 2]
        if k >= levels:
            break
        in_cone = own[cone, step // 64] >> np.uint64(step % 64) & _ONE
        if in_cone and 0 <= i < columns and 0 <= j < rows and number[k, j, i] >= 0:
            covers.bits[row, number[k, j, i] // 64] |= _ONE << np.uint64(number[k, j, i] % 64)
    return row
