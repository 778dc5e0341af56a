"""Annealing by exchanges, for periods of few blocks.

Where one block is a large part of a limit, no single move fits, and multipliers that follow the
loads keep a limit only on average. So a move that is refused alone is offered with a second one in
the same periods, most often another block going the opposite way. The penalty is exact: each row's
weight rises while the row is broken and falls while it holds, so the search keeps near its limits
and ends within them.
"""

from typing import NamedTuple

import numpy as np

from ..core import tuning
from ..core.compiled import hot, signed, step
from ..core.instance import TOLERANCE, Candidate, Instance
from ..core.run import Run
from .annealer import Annealer, candidate_of
from .moves import (
    Arrays,
    State,
    best_destination,
    excess_of,
    free_way,
    gain_of,
    move,
    random_below,
    random_bits,
    reassign,
    recount,
)

_SOONER, _SWITCH, _LATER = 0, 1, 2  # the way that a block may go, plus one
_PARTNERS = 3  # tried for one move
_MORE_STAGES = 20  # while a limit is broken
_SHORT_STAGE = 60_000  # visits


class _Offers(NamedTuple):
    """The blocks that could make each kind of move when the sweep began."""

    block: np.ndarray  # (3, blocks) int32, by period
    first: np.ndarray  # (3, periods + 3) int32: where each period's begin
    marginal: np.ndarray  # (blocks,) bool: another destination is worth trying


class _Weights(NamedTuple):
    least: np.ndarray  # (rows,) for a unit of excess
    most: np.ndarray
    rise: float  # factors for one sweep
    fall: float


def few_blocks(instance: Instance) -> bool:
    """Whether exchanges are to do the main search, and not only the repair."""
    return instance.blocks <= tuning.FEW_BLOCKS_A_PERIOD * instance.periods


def exchange(
    annealer: Annealer,
    candidate: Candidate,
    temperature: float,
    visits: float,
    seed: int,
    run: Run,
    found: np.ndarray | None = None,
) -> Candidate:
    """The best candidate at the end of any stage, and no worse than the given one.

    `found` are duals that suit the candidate better than the relaxation's.
    """
    prices = annealer.duals if found is None else found
    instance, best, stages = annealer.instance, candidate, tuning.COOLING_STAGES
    state, unit = annealer.state(candidate, seed), instance.unit
    rows, duals, delay = state.rows, np.abs(prices), annealer.row_cost / unit
    rows["low"] = instance.lower - TOLERANCE / 4 * unit
    rows["high"] = instance.upper + TOLERANCE / 4 * unit
    rows["linear_weight"] = duals + delay
    least, most = 1.2 * duals + 0.1 * delay, 1e6 * (duals + delay + instance.typical_gain / unit)
    offers = _Offers(
        np.zeros((3, instance.blocks), np.int32),
        np.zeros((3, instance.periods + 3), np.int32),
        np.zeros(instance.blocks, np.bool_),
    )
    near = tuning.MARGINAL_LOSS * instance.typical_gain * np.append(instance.discount, 0)
    sweeps = max(int(visits / instance.blocks / stages), 4)
    cooling = np.geomspace(temperature, tuning.EXCHANGE_END, stages)
    for stage in range(stages + _MORE_STAGES):
        if stage < stages and run.time_used() > (stage + 2) / stages:
            run.hurry()
            continue
        # The last stages make the plan feasible, so a time limit spares them if they are short.
        too_late = run.must_end() and sweeps * instance.blocks > _SHORT_STAGE
        if too_late or (stage >= stages and instance.feasible(candidate_of(state))):
            break
        late = max(stage / stages - 0.7, 0) / 0.3  # from here the limits harden
        rise = min(tuning.WEIGHT_RISE / sweeps, 0.1)
        weights = _Weights(
            least, most, 1 + rise * (1 + 3 * late**2), 1 - rise * max(1 - late, 0) / 5
        )
        offers.marginal[:] = annealer.switching_losses(state, prices) < near[state.period]
        temperatures = cooling[min(stage, stages - 1)] * annealer.between
        _sweep(annealer.arrays, state, offers, weights, temperatures, sweeps)
        if late and _broken(rows):
            near *= 1.3
        elif late:
            best = max(best, candidate_of(state), key=instance.rank)
    return max(best, candidate_of(state), key=instance.rank)


def _broken(rows: np.ndarray) -> bool:
    return bool(((rows["load"] < rows["low"]) | (rows["load"] > rows["high"])).any())


@step
def _may(state: State, offers: _Offers, block: int, kind: int) -> bool:
    if kind == _SOONER:
        return state.held_above[block] == 0 and state.period[block] > state.soonest[block]
    if kind == _LATER:
        return state.held_below[block] == 0 and state.period[block] < state.latest[block]
    return offers.marginal[block]


@step
def _list_offers(state: State, offers: _Offers) -> None:
    for kind in range(3):
        first = offers.first[kind]
        for period in range(len(first)):
            first[period] = 0
        for block in range(len(state.period)):
            first[state.period[block] + 2] += _may(state, offers, block, kind)
        for period in range(len(first) - 1):
            first[period + 1] += first[period]
        for block in range(len(state.period)):
            if _may(state, offers, block, kind):
                offers.block[kind, first[state.period[block] + 1]] = block
                first[state.period[block] + 1] += 1


@step
def _furthest(arrays: Arrays, state: State, block: int, way: int) -> int:
    """The furthest period, that way, to which the slopes let a block go."""
    if way < 0:
        period = signed(state.soonest[block])
        for arc in range(arrays.above_start[block], arrays.above_start[block + 1]):
            period = max(period, state.period[arrays.above[arc]] + arrays.above_lag[arc])
        return period
    period = signed(state.latest[block])
    for arc in range(arrays.below_start[block], arrays.below_start[block + 1]):
        below = signed(state.period[arrays.below[arc]])
        if below < len(arrays.of.discount):
            period = min(period, below - arrays.below_lag[arc])
    return period


@step
def _target(arrays: Arrays, state: State, block: int, way: int) -> int:
    """The next period that way, or as often any that the block could reach."""
    period = signed(state.period[block])
    if not way or random_bits(state) & 1:
        return period + way
    return period + way * (
        1 + random_below(state, (_furthest(arrays, state, block, way) - period) * way)
    )


@step
def _reaches(arrays: Arrays, state: State, block: int, period: int) -> bool:
    way = np.sign(period - signed(state.period[block]))
    return not way or (_furthest(arrays, state, block, way) - period) * way >= 0


@step
def _partner(state: State, offers: _Offers, old: int, new: int, never: int) -> tuple[int, int]:
    """A block, or −1, and its new period: into, out of or within one of these two."""
    draw = random_below(state, 20)
    if draw < 10 and old != new:
        period, to = new, old
    else:
        period = to = old if random_bits(state) & 1 else new
        draw %= 5
        to += draw - 1 if draw < 3 else 0
        period += 2 * draw - 7 if draw >= 3 else 0
    if min(period, to) < 0 or max(period, to) > never or min(period, to) == never:
        return -1, to
    kind = np.sign(to - period) + 1
    first, after = offers.first[kind, period], offers.first[kind, period + 1]
    if first == after:
        return -1, to
    block = signed(offers.block[kind, first + random_below(state, after - first)])
    return block if state.period[block] == period and _may(state, offers, block, kind) else -1, to


@step
def _other_destination(arrays: Arrays, state: State, block: int) -> int:
    destination = random_below(state, arrays.of.use.shape[1] - 1)
    return destination + (destination >= state.destination[block])


@step
def _offer(
    arrays: Arrays, state: State, offers: _Offers, block: int, way: int, temperature: float
) -> None:
    """Make one move, or that and a partner's, if they gain enough."""
    old, was, never = (
        signed(state.period[block]),
        signed(state.destination[block]),
        len(arrays.of.discount),
    )
    destination = was
    if not way:
        destination = _other_destination(arrays, state, block)
    elif old == never or (offers.marginal[block] and not random_below(state, 4)):
        destination = random_below(state, arrays.of.use.shape[1])
    new = _target(arrays, state, block, way)
    wanted = temperature * np.log((random_bits(state) + 1) / 2.0**32)
    wanted -= gain_of(arrays, state, block, new, destination)
    reassign(arrays, state, block, new, destination)
    for _ in range(_PARTNERS if wanted >= 0 else 0):
        other, to = _partner(state, offers, old, new, never)
        if other < 0 or other == block:
            continue
        goes, gain = best_destination(arrays, state, other, to)
        if gain > wanted and _reaches(arrays, state, other, to):
            if way:
                recount(arrays, state, block, old)
            move(arrays, state, other, to, goes)
            return
    if wanted >= 0:
        reassign(arrays, state, block, old, was)
    elif way:
        recount(arrays, state, block, old)


@hot
def _sweep(
    arrays: Arrays,
    state: State,
    offers: _Offers,
    weights: _Weights,
    temperatures: np.ndarray,
    sweeps: int,
) -> None:
    never, rows = len(arrays.of.discount), state.rows
    for _ in range(sweeps):
        _list_offers(state, offers)
        for block in range(len(state.period)):
            way, period = free_way(state, block), signed(state.period[block])
            if way or (period < never and offers.marginal[block] and not random_below(state, 4)):
                temperature = temperatures[period - (way < 0)]
                _offer(arrays, state, offers, block, way, temperature)
        for row in range(len(rows)):
            broken = excess_of(rows, row, rows[row].load) != 0
            weight = rows[row].linear_weight * (weights.rise if broken else weights.fall)
            rows[row].linear_weight = min(max(weight, weights.least[row]), weights.most[row])
