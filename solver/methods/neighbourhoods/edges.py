"""The blocks at the edges of a candidate's pits that would cost least to move by one period.

Each function gives two sets of periods: with some blocks of each period one period sooner, and with
some one later. Half of them lose least at the duals. The others lose least among blocks of about
their size, since it takes odd sizes to fill a capacity to the brim.
"""

import numpy as np

from ..annealing.annealer import Annealer
from ..core.compiled import kernel
from ..core.instance import Candidate
from ..core.tuning import EDGE_CONE_SIZE

_SIZES = 16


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


def cheap_cones(
    annealer: Annealer, candidate: Candidate, each: int, rng: np.random.Generator
) -> list[np.ndarray]:
    """About `each` blocks a period: small cones, and going later, the small tips of pits."""
    instance, pits = annealer.instance, []
    for way, graph in ((-1, instance.precedence), (1, instance.needed_by)):
        then = candidate.period + way
        allowed = (instance.earliest <= then) & (then <= instance.periods)
        cones = _cones(graph.start, graph.needs, graph.lag, candidate.period, allowed, way)
        moved, tips = candidate.period.copy(), cones[:, 0] >= 0
        for period in np.unique(candidate.period[tips]):
            own = cones[tips & (candidate.period == period)]
            own = own[_cheapest_first(annealer, own, period, way, rng)]
            blocks, first = np.unique(own.ravel(), return_index=True)
            blocks, turn = blocks[blocks >= 0], first[blocks >= 0] // EDGE_CONE_SIZE
            moved[blocks[turn <= np.sort(turn)[:each].max(initial=0)]] += way
        pits.append(moved)
    return pits


def _cheapest_first(
    annealer: Annealer, cones: np.ndarray, period: int, way: int, rng: np.random.Generator
) -> np.ndarray:
    """The order of these cones, less those that use nothing and gain nothing."""
    instance, duals, sooner = annealer.instance, annealer.duals, min(period, period + way)
    blocks, at = np.unique(cones.ravel(), return_inverse=True)
    at, real = at.reshape(cones.shape), blocks >= 0
    going = instance.reduced_profit(sooner, duals, blocks).argmax(axis=1)
    each_size = real * np.abs(instance.use[blocks, going] * duals[instance.row[sooner]]).sum(1)
    each_loss = real * (_best(annealer, period, blocks) - _best(annealer, period + way, blocks))
    size, loss = each_size[at].sum(axis=1), each_loss[at].sum(axis=1)
    # Where the duals favour one way, the largest cones would otherwise crowd out the rest.
    favour = np.quantile(loss[size > 0] / size[size > 0], 0.02) if size.any() else 0.0
    cost = (loss - min(favour, 0) * size) * rng.lognormal(0, 0.5, len(cones))
    order = np.argsort(cost, kind="stable")
    order = order[(size[order] > 0) | (loss[order] < 0)]
    tip = each_size[at[order, 0]]
    sizes = np.rint(tip / (tip.max(initial=0) or 1) * _SIZES)
    turn, kinds = np.arange(len(order), dtype=float), np.unique(sizes)
    for kind in kinds:
        alike = sizes == kind
        turn[alike] = np.minimum(turn[alike], (np.arange(alike.sum()) + 0.5) * len(kinds))
    return order[np.argsort(turn, kind="stable")]


def _best(annealer: Annealer, period: int, blocks: np.ndarray) -> np.ndarray:
    if not 0 <= period < annealer.instance.periods:
        return np.zeros(len(blocks))
    return annealer.instance.reduced_profit(period, annealer.duals, blocks).max(axis=1)


@kernel
def _cones(
    start: np.ndarray,
    arcs: np.ndarray,
    lag: np.ndarray,
    period: np.ndarray,
    allowed: np.ndarray,
    way: int,
) -> np.ndarray:
    """(blocks, EDGE_CONE_SIZE) each block and those that must move with it, then -1.

    A row is all -1 where the block cannot move, or not with so few others.
    """
    cones = np.full((len(period), EDGE_CONE_SIZE), -1, np.int32)
    seen = np.full(len(period), -1, np.int32)
    for at in range(len(period)):
        block = at if way < 0 else len(period) - 1 - at  # after all that its arcs lead to
        cone, size, done = cones[block], int(allowed[block]), 0
        cone[0] = block
        while done < size:
            own = cone[done]
            done += 1
            for arc in range(start[own], start[own + 1]):
                other = arcs[arc]
                if way * (period[other] - period[block]) > lag[arc] or seen[other] == block:
                    continue
                if lag[arc] or cones[other, 0] < 0 or size == EDGE_CONE_SIZE:
                    size = 0
                    break
                cone[size], seen[other] = other, block
                size += 1
        cone[size:] = -1
    return cones
