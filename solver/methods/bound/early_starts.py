"""Early starts: a block is not mined before the capacities have moved its whole cone.

    earliest[b] = the first t with  Σ capacity[1..t] ≥ Σ least use over the cone of b

The relaxation may mine a tenth of a deep cone in the first period, ore and all, so this makes the
bound much tighter where the ore is buried (Lambert, Brickey, Newman and Eurek, Interfaces 44,
2014).
"""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from ..core.compiled import kernel
from ..core.graph import hold_back
from ..core.instance import TOLERANCE, Instance
from ..core.run import Run

_WORDS = 8  # of 64 bits: how many blocks' membership of every cone is worked out at once


class CumulativeCapacity(NamedTuple):
    resource: int
    least: np.ndarray  # (blocks,) each one's use at the destination where it uses least
    limit: np.ndarray  # (periods,) the capacity up to the end of each


def cumulative_capacities(instance: Instance) -> Iterator[CumulativeCapacity]:
    """The resources that no block gives back, and that keep some blocks from the first period."""
    upper = instance.upper.clip(0)
    # A total may share its row with another resource.
    upper[instance.row[:, instance.given_back]] = np.inf
    for resource in np.flatnonzero(~instance.given_back):
        least = np.ascontiguousarray(instance.use[:, :, resource].min(axis=1))
        limit = np.cumsum(upper[instance.row[:, resource]]) * (1 + 10 * TOLERANCE)
        if least.sum() > limit[0]:
            yield CumulativeCapacity(int(resource), least, limit)


def earliest_periods(instance: Instance, run: Run) -> np.ndarray:
    """(blocks,) no feasible schedule mines a block sooner."""
    graph, earliest = instance.precedence, instance.earliest
    for _, least, limit in cumulative_capacities(instance):
        cone = np.zeros(instance.blocks)
        for first in range(0, instance.blocks, 64 * _WORDS):
            if run.must_end():
                break  # part of a cone is still a true, if weaker, reason to wait
            _add_to_cones(graph.start, graph.needs, least, first, cone)
        earliest = np.maximum(earliest, np.searchsorted(limit, cone))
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
