"""A copy of a large instance with cells merged eight to one, for a first idea of the duals."""

from dataclasses import replace

import numpy as np

from ...model.common.errors import present
from ...model.data.problem import Precedence
from ..core.instance import Instance


def coarsen(instance: Instance) -> tuple[Instance, np.ndarray]:
    """The copy, and (blocks,) each block's number in it. It bounds nothing: its slopes are rough.

    A cone looks the same at twice the size, so a merged block takes the arcs of its lowest block,
    as steps on the coarse grid.
    """
    own_cells = present(instance.cells).astype(np.int64)
    halved = (own_cells - own_cells.min(axis=0)) // 2
    side = 3 * (halved.max() + 1)  # room for a step of any length in any direction
    strides = np.array([1, side, -side * side])  # the top comes first
    codes, parent = np.unique((halved * strides).sum(axis=1), return_inverse=True)
    lowest = np.zeros(len(codes), np.int64)
    lowest[parent] = np.arange(instance.blocks)

    graph = instance.precedence
    counts = np.diff(graph.start)[lowest]
    own = np.repeat(np.arange(len(codes)), counts)
    arc = np.arange(len(own)) + np.repeat(graph.start[lowest] - np.cumsum(counts) + counts, counts)
    code = (own_cells * strides).sum(axis=1)
    wanted = codes[own] + code[graph.needs[arc]] - code[lowest[own]]
    needed = np.searchsorted(codes, wanted).clip(max=len(codes) - 1)
    found = (codes[needed] == wanted) & (needed < own)
    start = np.concatenate([[0], np.cumsum(np.bincount(own[found], minlength=len(codes)))])
    needs = needed[found].astype(np.int32)

    coarse = replace(
        instance.merged(parent, len(codes)),
        source=lowest,
        precedence=Precedence(start, needs, np.zeros(len(needs), np.uint8)),
        cells=halved[lowest],
    )
    return coarse, parent
