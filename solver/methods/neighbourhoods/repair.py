"""Repair: bringing a candidate within its limits, and as near to them as pays."""

import numpy as np

from ..annealing.annealer import Annealer, Cooling, candidate_of
from ..annealing.exchanges import exchange
from ..core import tuning
from ..core.instance import Candidate
from ..core.run import Run
from ..core.tuning import Budget
from .edges import cheap_moves
from .recombination import search_pieces


def repair(
    annealer: Annealer,
    candidate: Candidate,
    cooling: Cooling,
    budget: Budget,
    rng: np.random.Generator,
    run: Run,
) -> Candidate:
    """Cool the candidate, and exchange blocks until it fits. Failing that, HiGHS tries."""
    instance = annealer.instance
    state = annealer.state(candidate, rng.integers(2**62))
    duals = annealer.cool(state, cooling, run.aside(0.4))
    visits, seed = tuning.EXCHANGE_SHARE * budget.visits, rng.integers(2**62)
    best = exchange(
        annealer, candidate_of(state), tuning.EXCHANGE_REPAIR, visits, seed, run.aside(0.6), duals
    )
    annealer.settle(state, duals, run)
    best = max(best, candidate_of(state), key=instance.rank)
    for _ in range(3):
        if instance.feasible(best):
            break
        before, best = best, search_edge_blocks(annealer, best, budget.nodes, rng, run)
        if best is before:
            break
    return best


def search_edge_blocks(
    annealer: Annealer, candidate: Candidate, nodes: int, rng: np.random.Generator, run: Run
) -> Candidate:
    """Let HiGHS choose among the cheapest moves of single blocks, the more the longer it has."""
    most = max(tuning.EDGE_BLOCKS_A_NODE * nodes // annealer.instance.periods, 4)
    pits = cheap_moves(
        annealer, candidate, min(max(tuning.EDGE_BLOCKS, nodes // 6), most), rng.integers(2**62)
    )
    return search_pieces(annealer.instance, candidate, pits, annealer.duals, nodes, run)
