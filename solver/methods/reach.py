"""How soon each block can be reached: not before the capacities have moved its whole cone.

The relaxation may mine a tenth of a deep cone in the first period, ore and all. Holding each block
back until its cone can be out makes the bound much tighter where the ore is buried.
"""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from .compiled import kernel
from .graph import hold_back
from .instance import TOLERANCE, Instance
from .run import Run

MOST_BLOCKS = 150_000  # the work grows with the square of the blocks
_WORDS = 8  # of 64 bits: how many blocks' membership of every cone is worked out at once


class Burden(NamedTuple):
    resource: int
    least: np.ndarray  # (blocks,) each one's use at the destination where it uses least
    room: np.ndarray  # (periods,) the capacity up to the end of each


def burdens(instance: Instance) -> Iterator[Burden]:
    """The resources that no block gives back, and that keep some blocks from the first period."""
    upper = instance.upper.clip(0)
    # A total may share its row with another resource.
    upper[instance.row[:, instance.given_back]] = np.inf
    for resource in np.flatnonzero(~instance.given_back):
        least = np.ascontiguousarray(instance.use[:, :, resource].min(axis=1))
        room = np.cumsum(upper[instance.row[:, resource]]) * (1 + 10 * TOLERANCE)
        if least.sum() > room[0]:
            yield Burden(int(resource), least, room)


def earliest_periods(instance: Instance, run: Run) -> np.ndarray:
    """(blocks,) no valid schedule mines a block sooner."""
    graph, earliest = instance.precedence, instance.earliest
    for _, least, room in burdens(instance):
        cone = np.zeros(instance.blocks)
        for first in range(0, instance.blocks, 64 * _WORDS):
            if run.must_end():
                break  # part of a cone is still a valid, if weaker, reason to wait
            _add_to_cones(graph.start, graph.needs, least, first, cone)
        earliest = np.maximum(earliest, np.searchsorted(room, cone))
    return hold_back(graph, earliest, instance.periods)


@kernel
def _add_to_cones(
    start: np.ndarray, needs: np.ndarray, use: np.ndarray, first: int, cone: np.ndarray
) -> None:
    """Add the use of the blocks from `first` on, one bit each, to every cone that holds them."""
    by_byte = np.zeros((8 * _WORDS, 256))
    for at in range(min(64 * _WORDS, len(use) - first)):
        for byte in range(256):
            if byte >> (at % 8) & 1:
                by_byte[at // 8, byte] += use[first + at]
    holds = np.zeros((len(use) - first, _WORDS), np.uint64)
    for at in range(len(holds)):
        if at < 64 * _WORDS:
            holds[at, at // 64] = np.uint64(1) << np.uint64(at % 64)
        for arc in range(start[first + at], start[first + at + 1]):
            if needs[arc] >= first:
                for word in range(_WORDS):
                    holds[at, word] |= holds[needs[arc] - first, word]
        for word in range(_WORDS):
            bits, byte = holds[at, word], 8 * word
            while bits:
                cone[first + at] += by_byte[byte, bits & np.uint64(255)]
                bits, byte = bits >> np.uint64(8), byte + 1
