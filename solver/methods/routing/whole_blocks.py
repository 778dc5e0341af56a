"""A destination for each whole block, in given periods, within every limit.

The routing program is solved on types that are split, round by round, by the destination that its
duals favour, until only single blocks are shared out. HiGHS then decides those, and the others that
lose least by a change.
"""

import numpy as np

from ..core import tuning
from ..core.instance import Candidate, Instance, Window
from ..core.run import Run
from ..neighbourhoods.sub_mip import Options, options_within, solve_options
from .flows import solve_flows, supply_of
from .types import Types, block_sizes, types_of

_ROUNDS = 6
_PARTS = 8  # into which a type that is shared out is split


def route(
    instance: Instance,
    types: Types,
    period: np.ndarray,
    nodes: int,
    run: Run,
    window: Window | None = None,
    open_periods: np.ndarray | None = None,
    attempts: int = 3,
) -> Candidate:
    """Any piles are at fixed shares. Blocks may also move within a `window`, into `open_periods`.

    That is (blocks, periods + 1) bool. The candidate is the nearest found if none is feasible
    in so many `attempts`, each with more choices.
    """
    gap = routing_gap(instance)
    nodes, gap, run = (1, 0.01, run.untimed()) if run.must_end() else (nodes, gap, run.untimed())
    candidate, duals = _round(instance, types.label, period, run)
    soonest, latest = window or (period, period)
    options = options_within(instance, soonest < instance.periods, soonest, latest)
    if open_periods is not None:
        options = Options(*(it[open_periods[options.block, options.period]] for it in options))
    # HiGHS's time grows much faster than the periods, so it gets a long life in parts.
    parts = -(-instance.periods // max(nodes // 2, tuning.MERGED_PERIODS))
    fault = -np.inf
    for attempt in range(attempts):
        few = _cheapest(
            instance, candidate, options, duals, min(tuning.ROUTING_OPTIONS, nodes + 2) * 3**attempt
        )
        part = (
            candidate.period[few.block].clip(max=instance.periods - 1) * parts // instance.periods
        )
        for at in range(parts):
            own = Options(*(it[part == at] for it in few))
            candidate = solve_options(instance, candidate, own, nodes, run, gap / parts)
        before, fault = fault, instance.rank(candidate)[0]
        if not fault or (attempt and fault <= before and nodes < instance.periods):
            break
    return candidate


def routing_gap(instance: Instance) -> float:
    """The share of the NPV at which HiGHS stops: not far below what whole blocks must lose."""
    least = tuning.ROUTING_GAP * (1 if instance.stock is None else 10)  # piles make up the rest
    return max(least, min(0.1 * instance.periods / instance.blocks, 2e-3))


def largest_gain(instance: Instance) -> float:
    """A penalty for a typical block beyond a limit, which no block's own gain outweighs."""
    gain = np.abs(instance.value).max(axis=(0, 2), initial=0) / block_sizes(instance).clip(0.1)
    return 10 * max(float(gain.max(initial=0) * instance.discount.max()), instance.typical_gain)


def _round(
    instance: Instance, label: np.ndarray, period: np.ndarray, run: Run
) -> tuple[Candidate, np.ndarray]:
    size = block_sizes(instance)
    penalty = largest_gain(instance)
    every = np.arange(instance.blocks)
    label = np.where(period < instance.periods, label + 1, 0) * (instance.periods + 1) + period
    for _ in range(_ROUNDS):
        label = np.unique(label, return_inverse=True)[1].astype(np.int64)
        supply = supply_of(instance, types_of(instance, label, size), period)
        flows = solve_flows(supply, instance.typical_gain, penalty, run)
        sent = flows.sent.sum(axis=0)[label]
        first, second = np.argsort(-np.pad(sent, [(0, 0), (0, 1)]), axis=1, kind="stable").T[:2]
        shared = (sent[every, first] > 1e-6) & (sent[every, first] < 1 - 1e-6)
        shared &= np.bincount(label)[label] > 1
        if not shared.any():
            break
        profit = np.pad(_profits(instance, every, period, flows.duals), [(0, 0), (0, 1)], "edge")
        lead = (profit[every, first] - profit[every, second]) / size
        order = np.lexsort((lead, label))
        rank = np.empty(instance.blocks, np.int64)
        rank[order] = every - np.searchsorted(label[order], label[order])
        part = np.where(shared, rank * _PARTS // np.bincount(label)[label], 0)
        gains = profit.max(axis=1) > profit[every, first] + 1e-3 * instance.typical_gain
        label = (label * _PARTS + part) * 2 + gains
    return Candidate(period.astype(np.int32), first.astype(np.int32)), flows.duals


def _profits(
    instance: Instance, block: np.ndarray, period: np.ndarray, duals: np.ndarray
) -> np.ndarray:
    """(decisions, destinations) reduced profits; zero for "never"."""
    profit = np.zeros((len(block), instance.destinations))
    for now in range(instance.periods):
        own = np.flatnonzero(period == now)
        profit[own] = instance.reduced_profit(now, duals, block[own])
    return profit


def _cheapest(
    instance: Instance, candidate: Candidate, options: Options, duals: np.ndarray, each: int
) -> Options:
    """The present options, the best in each other period, and `each` cheap ones a period."""
    block, period, destination = options
    profit, every = _profits(instance, block, period, duals), np.arange(len(block))
    loss = profit.max(axis=1) - profit[every, destination]
    stays = period == candidate.period[block]
    usual = np.where(stays, candidate.destination[block], profit.argmax(axis=1))
    keep = (destination == usual) | (period == instance.periods)
    differs = (instance.use[block, destination] != instance.use[block, usual]).any(axis=1)
    differs |= profit[every, destination] != profit[every, usual]
    others = np.flatnonzero(~keep & differs)
    others = others[np.lexsort((loss[others], period[others]))]
    keep[
        others[np.arange(len(others)) - np.searchsorted(period[others], period[others]) < each]
    ] = True
    keep &= np.bincount(block[keep], minlength=instance.blocks)[block] > 1
    return Options(*(it[keep] for it in options))
