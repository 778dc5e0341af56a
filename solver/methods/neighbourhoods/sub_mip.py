"""The best schedule in which some blocks each take one of a few options, and the rest stay.

A block's options are (period, destination) pairs in order of period. The variable of option i is 1
if the block takes that option or an earlier one, so that every constraint but the rows is an arc.
These are the "by" variables of Bienstock and Zuckerberg (2010).
"""

from collections.abc import Callable
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ..core import tuning
from ..core.graph import tails
from ..core.highs import QUICK_SEARCH, optimise
from ..core.instance import Candidate, Instance
from ..core.program import build_program, moves, slacks
from ..core.run import Run


class Options(NamedTuple):
    """Sorted by block, then by period. Each block's present option is among them."""

    block: np.ndarray
    period: np.ndarray
    destination: np.ndarray


def fits_whole(instance: Instance) -> bool:
    """Whether HiGHS can search every schedule. It fills capacities best where blocks are few."""
    return (
        instance.blocks * instance.periods * instance.destinations <= tuning.WHOLE_MODEL_VARIABLES
    )


def solve_whole(instance: Instance, candidate: Candidate, nodes: int, run: Run) -> Candidate:
    free, never = np.ones(instance.blocks, np.bool_), instance.nothing().period
    options = options_within(instance, free, instance.earliest, never)
    return solve_options(instance, candidate, options, nodes, run, 1e-5)


def options_within(
    instance: Instance,
    free: np.ndarray,
    soonest: np.ndarray,
    latest: np.ndarray,
) -> Options:
    """Every destination in every period of the windows, for the `free` blocks."""
    blocks, destinations = np.flatnonzero(free), instance.destinations
    counts = (latest - soonest + 1)[blocks].astype(np.int64) * destinations
    block = blocks.repeat(counts)
    step = np.arange(len(block)) - (np.cumsum(counts) - counts).repeat(counts)
    period, destination = soonest[block] + step // destinations, step % destinations
    keep = (period < instance.periods) | (destination == 0)
    return Options(block[keep], period[keep], destination[keep])


def solve_options(
    instance: Instance, candidate: Candidate, options: Options, nodes: int, run: Run, gap: float
) -> Candidate:
    """No worse than the candidate. HiGHS stops at `nodes`, or within a `gap` of the whole NPV."""
    block, period, destination = options
    last = np.append(block[1:] != block[:-1], True)[: len(block)]
    own = np.flatnonzero(~last)
    if not len(own) or run.must_end():
        return candidate
    base = Candidate(candidate.period.copy(), candidate.destination.copy())
    base.period[block[last]], base.destination[block[last]] = period[last], destination[last]
    sooner, later = (
        instance.terms(block[at], period[at], destination[at]) for at in (own, own + 1)
    )
    choices = moves(instance, own, len(block), sooner, later)
    arcs, barred, forced = _arcs(instance, candidate, options)
    excess, scale = instance.excess(candidate), float(np.abs(choices.gain).mean()) or 1.0
    penalty = 100 * np.abs(choices.gain).max() + scale
    slack = [slacks(instance, np.flatnonzero(sign * excess > 0), sign, penalty) for sign in (1, -1)]
    arcs = np.vstack([arcs, np.column_stack([own, own + 1])])
    program = build_program(instance, [choices], arcs, slack, instance.loads(base)[0], scale)
    program.floor[np.flatnonzero(last | forced)], program.ceiling[np.flatnonzero(barred)] = 1, 0
    now = candidate.period[block].astype(np.int64) * instance.destinations
    now += candidate.destination[block] * (candidate.period[block] < instance.periods)
    answer = optimise(
        replace(program, whole=np.arange(len(program.gain)) < len(block)),
        run,
        (period * instance.destinations + destination >= now) * 1.0,
        mip_max_nodes=nodes,
        mip_rel_gap=0.0,
        mip_abs_gap=gap * abs(instance.npv(candidate)) / scale,
        **QUICK_SEARCH,
    )
    if answer.x is None:
        return candidate
    taken = np.flatnonzero(answer.x[: len(block)] > 0.5)[::-1]  # so that the first is written last
    base.period[block[taken]], base.destination[block[taken]] = period[taken], destination[taken]
    return max(candidate, base, key=instance.rank)


def _arcs(
    instance: Instance, candidate: Candidate, options: Options
) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """The arcs between the variables, and those that fixed blocks hold at 0 and at 1."""
    graph, block = instance.precedence, options.block
    free = np.zeros(instance.blocks, np.bool_)
    free[block] = True
    tail = tails(graph)
    touched = np.flatnonzero(free[tail] | free[graph.needs])
    tail, head, lag = tail[touched], graph.needs[touched], graph.lag[touched].astype(np.int64)
    by = _by_variable(instance, candidate, options, free)
    pairs = []
    for period in range(instance.periods):
        own, needed = by(tail, np.full(len(tail), period)), by(head, period - lag)
        pairs.append(np.column_stack([own, needed])[(own != _NO) & (needed != _YES)])
    arcs = np.unique(np.vstack(pairs), axis=0)
    barred, forced = np.zeros((2, len(block)), np.bool_)
    barred[arcs[arcs[:, 1] == _NO, 0]] = forced[arcs[arcs[:, 0] == _YES, 1]] = True
    return arcs[(arcs >= 0).all(axis=1)], barred, forced


_NO, _YES = -1, -2  # in place of a variable: out by then in no such schedule, or in all


def _by_variable(
    instance: Instance, candidate: Candidate, options: Options, free: np.ndarray
) -> Callable[[np.ndarray, np.ndarray], np.ndarray]:
    """A function from blocks and periods to the variables that say "out by then"."""
    span = instance.periods + 2
    keys = options.block.astype(np.int64) * span + options.period
    owner = np.append(options.block, -1)

    def by(block: np.ndarray, period: np.ndarray) -> np.ndarray:
        at = np.searchsorted(keys, block.astype(np.int64) * span + period, side="right") - 1
        variable = np.where(owner[at] != block, _NO, np.where(owner[at + 1] != block, _YES, at))
        return np.where(
            free[block], variable, np.where(candidate.period[block] <= period, _YES, _NO)
        )

    return by
