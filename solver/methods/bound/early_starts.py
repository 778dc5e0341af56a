"""Early starts: a block is not mined before the capacities have moved its whole cone.

    earliest[b] = the first t with  Σ capacity[1..t] ≥ Σ least use over the cone of b

The relaxation may mine a tenth of a deep cone in the first period, ore and all, so this makes the
bound much tighter where the ore is buried (Lambert, Brickey, Newman and Eurek, Interfaces 44,
2014).
"""

from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from typing import NamedTuple

import numpy as np

from ..core.compiled import kernel
from ..core.graph import hold_back
from ..core.instance import TOLERANCE, Instance
from ..core.run import Run
from ..core.tuning import WORKERS

_WORDS = 8  # of 64 bits: how many blocks' membership of every cone is worked out at once
_BATCH = 64 * _WORDS
_CUBE = 8  # cells along each side of one that holds a batch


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


def with_early_starts(instance: Instance, run: Run) -> Instance:
    """The same feasible schedules. Every arc must lead to a smaller number."""
    scarce = list(cumulative_capacities(instance))
    if not scarce:
        return instance
    order, graph = np.arange(instance.blocks), instance.needed_by
    if instance.cells is not None:  # few cones reach into one cube of cells
        order = np.lexsort((instance.cells // _CUBE).T)
    batches = [np.sort(order[at : at + _BATCH]) for at in range(0, len(order), _BATCH)]
    use = np.array([capacity.least for capacity in scarce])

    def sum_cones(batches: list[np.ndarray], run: Run) -> np.ndarray:
        cone, holds = np.zeros(use.shape), np.zeros((instance.blocks, _WORDS), np.uint64)
        for batch in batches:
            if run.must_end():
                break  # part of a cone is still a true, if weaker, reason to wait
            _add_to_cones(graph.start, graph.needs, use, batch, holds, cone)
        return cone

    jobs = [partial(sum_cones, batches[at::WORKERS]) for at in range(WORKERS)]
    cones, earliest = np.sum(run.aside(0.3).together(jobs), axis=0), instance.earliest
    for capacity, cone in zip(scarce, cones, strict=True):
        earliest = np.maximum(earliest, np.searchsorted(capacity.limit, cone))
    return replace(instance, earliest=hold_back(instance.precedence, earliest, instance.periods))


@kernel
def _add_to_cones(
    start: np.ndarray,
    needed_by: np.ndarray,
    use: np.ndarray,
    batch: np.ndarray,
    holds: np.ndarray,
    cone: np.ndarray,
) -> None:
    """Add the (resources, blocks) use of a batch to every cone that holds some of it.

    `holds` has a bit for each block of the batch. It is all zero before and after.
    """
    by_byte, reached = np.zeros((len(use), 8 * _WORDS, 256)), np.zeros(len(holds), np.bool_)
    for at, block in enumerate(batch):
        holds[block, at // 64], reached[block] = np.uint64(1) << np.uint64(at % 64), True
        for resource in range(len(use)):
            sums, bit = by_byte[resource, at // 8], 1 << at % 8
            for byte in range(bit):
                sums[bit + byte] = sums[byte] + use[resource, block]
    own = np.empty(_WORDS, np.uint64)
    for block in range(batch[0], len(holds)):
        if not reached[block]:
            continue
        for word in range(_WORDS):
            own[word], holds[block, word] = holds[block, word], 0
        for arc in range(start[block], start[block + 1]):
            below = np.uint32(needed_by[arc])
            reached[below] = True
            for word in range(_WORDS):
                holds[below, word] |= own[word]
        for resource in range(len(use)):
            for word in range(_WORDS):
                bits, byte, total = own[word], 8 * word, 0.0
                while bits:
                    total += by_byte[resource, byte, bits & np.uint64(255)]
                    bits, byte = bits >> np.uint64(8), byte + 1
                cone[resource, block] += total
