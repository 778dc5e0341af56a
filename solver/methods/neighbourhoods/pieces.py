"""The pieces of ground on which some candidates differ.

Node (b, t) means "block b is out by period t". Nodes on which the candidates agree are settled. The
others join into *pieces*: connected sets, within one period, that the same candidates have out.
"""

from typing import NamedTuple

import numpy as np
from scipy.sparse.csgraph import connected_components

from ..core.compiled import kernel
from ..core.instance import Instance
from ..core.program import matrix_of


class Pieces(NamedTuple):
    total: int
    latest: np.ndarray  # (blocks,) each block's period if no piece is taken
    block: np.ndarray  # (nodes,) sorted by block, then by period
    period: np.ndarray  # (nodes,)
    piece: np.ndarray  # (nodes,)
    arcs: np.ndarray  # (arcs, 2): the first piece needs the second

    def periods(self, taken: np.ndarray) -> np.ndarray:
        """(blocks,) the periods when these pieces, (total,) bool, are taken."""
        sooner = np.bincount(self.block[taken[self.piece]], minlength=len(self.latest))
        return (self.latest - sooner).astype(np.int32)


def cut_pieces(instance: Instance, periods: np.ndarray) -> Pieces:
    """`periods` is (candidates, blocks), for at most 63."""
    soonest, latest = periods.min(axis=0).astype(np.int64), periods.max(axis=0).astype(np.int64)
    block = np.repeat(np.arange(instance.blocks), latest - soonest)
    node_at_zero = np.cumsum(latest - soonest) - latest
    period = np.arange(len(block)) - node_at_zero[block]
    candidates = np.zeros(len(block), np.int64)
    for own in periods:
        candidates = candidates * 2 + (own[block] <= period)
    graph = instance.precedence
    links = _links(graph.start, graph.needs, graph.lag, block, period, latest, node_at_zero)
    one, other = links.T
    joined = (candidates[one] == candidates[other]) & (period[one] == period[other])
    alike = matrix_of(joined[joined], one[joined], other[joined], len(block), len(block))
    total, piece = connected_components(alike, directed=False)
    one, other = piece[one[~joined]], piece[other[~joined]]
    arcs = matrix_of(one != other, one, other, total, total).nonzero()
    return Pieces(total, latest, block, period, piece, np.column_stack(arcs))


@kernel
def _links(
    start: np.ndarray,
    needs: np.ndarray,
    lag: np.ndarray,
    block: np.ndarray,
    period: np.ndarray,
    latest: np.ndarray,
    node_at_zero: np.ndarray,
) -> np.ndarray:
    """(links, 2) the arcs between nodes that are not settled."""
    most = 0
    for own in block:
        most += start[own + 1] - start[own] + 1
    links, count = np.empty((most, 2), np.int32), 0
    for node in range(len(block)):
        own = block[node]
        if period[node] + 1 < latest[own]:
            links[count, 0], links[count, 1] = node, node + 1
            count += 1
        for arc in range(start[own], start[own + 1]):
            when = period[node] - lag[arc]
            if when < latest[needs[arc]]:
                links[count, 0], links[count, 1] = node, node_at_zero[needs[arc]] + when
                count += 1
    return links[:count]
