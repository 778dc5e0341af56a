"""The last step: bringing a draft within its limits, and as near to them as pays."""

from collections.abc import Sequence

import numpy as np

from .annealing import Annealer, Heat, draft_of
from .fusion import refit
from .instance import Draft
from .run import Run

_MOVES = 24  # offered to HiGHS at each face, each way; more where it may search longer


def fit(
    annealer: Annealer, draft: Draft, cooling: Heat, nodes: int, dice: np.random.Generator, run: Run
) -> Draft:
    """Cool the draft, raise the fines, and let HiGHS choose among the last few blocks."""
    instance = annealer.instance
    state = annealer.state(draft, dice.integers(2**62))
    prices = annealer.cool(state, cooling, run.aside(0.5))
    packed = pack(annealer, [draft_of(state)], nodes, dice, run)
    annealer.settle(state, prices, run)
    best = max(packed, draft_of(state), key=instance.rank)
    for _ in range(3):
        before, best = best, pack(annealer, [best], nodes, dice, run)
        if best is before or instance.valid(best):
            break
    return best


def pack(
    annealer: Annealer, drafts: Sequence[Draft], nodes: int, dice: np.random.Generator, run: Run
) -> Draft:
    """Let HiGHS choose among the first draft's cheapest moves, and where the others differ."""
    outlines = cheap_moves(annealer, drafts[0], max(_MOVES, nodes // 6), dice.integers(2**62))
    return refit(annealer.instance, drafts, outlines, annealer.prices, nodes, run)


def cheap_moves(annealer: Annealer, draft: Draft, each: int, seed: int) -> list[np.ndarray]:
    """Two outlines: with some blocks of each period one period sooner, and with some one later.

    Half of them lose least at the prices. The others lose least among blocks of about their size,
    since it takes odd sizes to fill a capacity to the brim.
    """
    instance, prices = annealer.instance, annealer.prices
    state, never = annealer.state(draft), instance.periods
    dice = np.random.default_rng(seed)
    outlines = []
    for way, held in ((-1, state.held_above), (1, state.held_below)):
        outline = draft.period.copy()
        free = np.flatnonzero((held == 0) & (draft.period + way >= instance.earliest))
        for period in range(never + 1 if way < 0 else never):
            blocks = free[draft.period[free] == period]
            now, then = (_best(annealer, at, blocks) for at in (period, period + way))
            loss = (now - then) * dice.uniform(0.5, 1.5, len(blocks))
            rows = instance.row[[min(period, never - 1), min(period + way, never - 1)]]
            weight = (
                np.abs(prices[rows]).sum(axis=0)
                + 1e-9 * annealer.between.mean() / instance.unit[rows[0]]
            )
            size = (np.abs(instance.use[blocks, draft.destination[blocks]]) * weight).sum(axis=1)
            if period == never:
                size = (np.abs(instance.use[blocks]).max(axis=1) * weight).sum(axis=1)
            order = np.argsort(loss, kind="stable")
            order = order[(size[order] > 1e-6 * size.max(initial=0)) | (loss[order] < 0)]
            sizes = np.rint(size[order] / (size.max(initial=0) or 1) * each)
            of_each_size = np.sort(np.unique(sizes, return_index=True)[1])[: each // 2]
            outline[
                blocks[order[np.union1d(np.arange(min(each // 2, len(order))), of_each_size)]]
            ] += way
        outlines.append(outline)
    return outlines


def _best(annealer: Annealer, period: int, blocks: np.ndarray) -> np.ndarray:
    if not 0 <= period < annealer.instance.periods:
        return np.zeros(len(blocks))
    return annealer.instance.priced(period, annealer.prices, blocks).max(axis=1)
