"""The blocks at the edges of a candidate's pits that would cost least to move by one period.

There are two sets of periods: with some blocks of each period one period sooner, and with
some one later. Half of them lose least at the duals. The others lose least among blocks of about
their size, since it takes odd sizes to fill a capacity to the brim.
"""

import numpy as np

from ..annealing.annealer import Annealer
from ..core.instance import Candidate


def cheap_moves(annealer: Annealer, candidate: Candidate, each: int, seed: int) -> list[np.ndarray]:
    """Up to `each` blocks a period, of those that can move alone."""
    instance, duals = annealer.instance, annealer.duals
    state, never = annealer.state(candidate), instance.periods
    rng = np.random.default_rng(seed)
    pits = []
    for way, held in ((-1, state.held_above), (1, state.held_below)):
        moved = candidate.period.copy()
        free = np.flatnonzero((held == 0) & (candidate.period + way >= instance.earliest))
        for period in range(never + 1 if way < 0 else never):
            blocks = free[candidate.period[free] == period]
            now, then = (_best(annealer, at, blocks) for at in (period, period + way))
            loss = (now - then) * rng.uniform(0.5, 1.5, len(blocks))
            rows = instance.row[[min(period, never - 1), min(period + way, never - 1)]]
            weight = (
                np.abs(duals[rows]).sum(axis=0)
                + 1e-9 * annealer.between.mean() / instance.unit[rows[0]]
            )
            size = (np.abs(instance.use[blocks, candidate.destination[blocks]]) * weight).sum(
                axis=1
            )
            if period == never:
                size = (np.abs(instance.use[blocks]).max(axis=1) * weight).sum(axis=1)
            order = np.argsort(loss, kind="stable")
            order = order[(size[order] > 1e-6 * size.max(initial=0)) | (loss[order] < 0)]
            sizes = np.rint(size[order] / (size.max(initial=0) or 1) * each)
            of_each_size = np.sort(np.unique(sizes, return_index=True)[1])[: each // 2]
            moved[
                blocks[order[np.union1d(np.arange(min(each // 2, len(order))), of_each_size)]]
            ] += way
        pits.append(moved)
    return pits


def _best(annealer: Annealer, period: int, blocks: np.ndarray) -> np.ndarray:
    if not 0 <= period < annealer.instance.periods:
        return np.zeros(len(blocks))
    return annealer.instance.reduced_profit(period, annealer.duals, blocks).max(axis=1)
