"""Benders cuts on a period's value: upper bounds that are linear in what it mines.

For any dual prices π on the period's rows, its best routing is worth at most

    π · limit + Σ over the blocks mined of their highest reduced profit at π

with equality at the routing program's own duals (Benders, Numerische Mathematik 4, 1962). The cuts
come from a grid of prices for each resource, and from the programs solved so far. What links the
periods, which is the totals and the piles, is priced at the last program's duals.
"""

from collections.abc import Sequence as Many

import numpy as np
from scipy import sparse

from ..core import tuning
from ..core.instance import Instance
from ..core.program import product
from ..core.stock import TONNES, priced
from ..routing.flows import Flows
from ..routing.on_demand import distinct_piles
from ..stockpiles.bound import values_held
from .faces import Values


def face_values(
    segments: Instance,
    types: Instance,
    content: np.ndarray,
    tonnes: np.ndarray,
    known: Many[np.ndarray],
    last: Flows | None,
    period: np.ndarray,
) -> Values:
    """`content` is (segments, types), `period` is each segment's, and `known` are duals."""
    duals, row = known[-1], segments.row
    limited = np.isfinite(types.lower) | np.isfinite(types.upper)
    whole_life, unrouted = _whole_life(types), types.unrouted
    direct = np.flatnonzero(kept_by_faces(types) & limited[row].any(axis=0))
    routed = np.setdiff1d(np.flatnonzero(limited[row].any(axis=0)), direct)
    dumped = [segments.value[:, :, 0].T, segments.use[:, 0, routed]]
    amounts = sparse.csr_matrix(np.hstack([content, *dumped]))
    later, held = _later_values(types, duals)
    linking = np.zeros(len(duals))
    linking[row[:, whole_life]] = duals[row[:, whole_life]]
    prefix, constant, going = [], [], np.zeros((types.periods + 1, types.blocks), np.int64)
    grid = _grid(types, routed)
    for now, discount in enumerate(types.discount):
        rows, sets = row[now, routed], np.arange(len(types.value)) == types.price_set[now]
        cut_duals = np.vstack(
            [
                duals[rows] * np.isnan(grid) + np.nan_to_num(grid) * discount,
                np.array(known)[:, rows],
            ]
        )
        cut_duals = np.where(
            cut_duals > 0,
            cut_duals * np.isfinite(types.upper[rows]),
            cut_duals * np.isfinite(types.lower[rows]),
        )
        profit = (types.reduced_profit(now, linking) + later[now])[:, :, None]
        profit = profit - np.einsum("kdr,jr->kdj", types.use[:, :, routed], cut_duals)
        going[now] = profit[:, :, -1].argmax(axis=1)
        # The totals choose the destinations here, and are penalised by themselves below.
        refund = np.einsum("kdr,r->kd", types.use, linking[row[now]])
        chosen = profit.argmax(axis=1)[:, None]
        gain = (
            np.take_along_axis(profit + refund[:, :, None], chosen, 1)[:, 0]
            - profit[:, 0]
            - refund[:, :1]
        )
        rates = np.vstack([gain, np.outer(sets * discount, np.ones(len(cut_duals))), -cut_duals.T])
        prefix.append(product(amounts, rates).cumsum(axis=0))
        limit = np.where(
            cut_duals > 0, types.upper[rows], np.where(cut_duals < 0, types.lower[rows], 0)
        )
        constant.append(
            (cut_duals * limit).sum(axis=1)
            + _reclaimed(types, last, held, now, duals, rows, cut_duals)
        )

    each = np.arange(types.blocks)
    more = types.use[each, going][:, :, direct] - types.use[:, 0, direct]
    use = segments.use[:, 0, direct] + np.einsum(
        "sk,skr->sr", content, more[np.minimum(period, types.periods - 1)]
    )
    lower, upper = types.lower[row[:, direct]], types.upper[row[:, direct]]
    if last is not None:  # a total's load is measured from the last program's
        drift = (use * (period < types.periods)[:, None]).sum(axis=0) - last.load[row[-1, direct]]
        lower, upper = (it + drift * (whole_life & ~unrouted)[direct] for it in (lower, upper))
    lower[:-1, whole_life[direct]], upper[:-1, whole_life[direct]] = -np.inf, np.inf
    scale = np.abs(types.value).max(axis=(0, 2)).sum() * types.discount
    unit = types.unit[row[0, direct]]
    most = 2 * scale[:, None] / np.maximum(np.abs(use).sum(axis=0), unit)
    return Values(
        np.array(prefix),
        np.array(constant),
        use.cumsum(axis=0),
        whole_life[direct],
        np.ascontiguousarray(lower),
        np.ascontiguousarray(upper),
        duals[row[:, direct]].clip(-most, most),
        unit,
        tonnes.cumsum(),
        0.3 * scale / (tonnes.sum() or 1),
        tuning.ACTIVE_CHARGE * scale,
    )


def kept_by_faces(instance: Instance) -> np.ndarray:
    """(resources,) those that are penalised as they are, outside the cuts."""
    return instance.unrouted | _whole_life(instance)


def _whole_life(instance: Instance) -> np.ndarray:
    return np.all(instance.row == instance.row[0], axis=0) & (instance.periods > 1)


def _grid(types: Instance, routed: np.ndarray) -> np.ndarray:
    """(cuts, routed) undiscounted prices at which types change destination; NaN = the latest."""
    grid = [np.zeros(len(routed))]
    gain = types.value[0, :, 1:] - types.value[0, :, :1]
    for at, resource in enumerate(routed):
        use, rows = types.use[:, 1:, resource] - types.use[:, :1, resource], types.row[:, resource]
        ratio = np.abs(gain[use != 0] / use[use != 0])
        size, paying = np.abs(use[use != 0]), gain[use != 0] > 0
        for sign, limit in ((1, types.upper), (-1, types.lower)):
            if np.isfinite(limit[rows]).any() and len(ratio):
                own = paying if sign > 0 and paying.any() else np.ones_like(paying)
                order = np.argsort(ratio[own])
                share = np.cumsum(size[own][order]) / size[own].sum()
                wanted = 1 - np.linspace(0.97, 0, tuning.DUAL_GRID // (1 if sign > 0 else 2)) ** 1.5
                cut_duals = ratio[own][order][np.searchsorted(share, wanted - 1e-9)]
                cut_duals = [
                    *np.unique(cut_duals),
                    10 * ratio.max(initial=0, where=size > 0.01 * size.max()),
                ]
                grid += [
                    np.where(np.arange(len(routed)) == at, sign * it, np.nan) for it in cut_duals
                ]
    return np.array(grid).reshape(len(grid), len(routed))


def _later_values(types: Instance, duals: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """What a type earns after a period's end: (periods, types, destinations) if it is sent there
    then, and (piles, periods, types + 1) if it is in a pile, with the opening stock last.
    """
    later, stock = np.zeros((types.periods, types.blocks, types.destinations)), types.stock
    held = np.zeros((0 if stock is None else stock.piles, types.periods + 1, types.blocks + 1))
    if stock is None:
        return later, held
    for pile in np.flatnonzero(distinct_piles(types)):
        content = np.vstack([stock.content[:, pile], stock.opening[pile]])
        for period, value in values_held(stock, pile, content, duals):
            held[pile, period] = value
        later[:, :, stock.destination[pile]] = held[pile, :-1, :-1]
    return later, held


def _reclaimed(
    types: Instance,
    last: Flows | None,
    held: np.ndarray,
    period: int,
    duals: np.ndarray,
    rows: np.ndarray,
    cut_duals: np.ndarray,
) -> np.ndarray | float:
    """(cuts,) the gain from feeding now, rather than later, what the last program had in stock."""
    stock = types.stock
    if stock is None or last is None:
        return 0.0
    content = np.concatenate([stock.content, stock.opening[None]])
    effect = np.einsum("kps,pse->pke", content, stock.reclaiming[:, period])
    cheaper = np.einsum("pkr,jr->pkj", effect[:, :, 1 + rows], duals[rows] - cut_duals)
    gain = (priced(effect, duals) - held[:, period])[:, :, None] + cheaper
    there = last.stock[:, period] * (content[:, :, TONNES].T > 0)
    return np.einsum("pk,pkj->j", there, gain.clip(0))
