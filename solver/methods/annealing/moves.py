"""The annealing's state, and the moves of single blocks.

The slopes always hold: `held_above[b]` counts the blocks that stop b from going one period
sooner, and `held_below[b]` those that stop it from going one later. Limits are soft: a row whose
load lies d outside `low`..`high` costs d · (linear weight + quadratic weight · d / 2). The
period after the last stands for "never".
"""

from typing import NamedTuple

import numpy as np

from ..core.compiled import hot, signed, step
from ..core.instance import Coefficients, objective, reduced_profit

ROW = np.dtype(
    [(name, "f8") for name in ("load", "low", "high", "quadratic_weight", "linear_weight", "shift")]
)

_NEVER_ACCEPTED = 12.0  # temperatures: a move that loses this much draws no random number


class Arrays(NamedTuple):
    """An Instance, as the kernels take it. Its arcs are there in both directions."""

    of: Coefficients
    above_start: np.ndarray
    above: np.ndarray
    above_lag: np.ndarray
    below_start: np.ndarray
    below: np.ndarray
    below_lag: np.ndarray


class State(NamedTuple):
    period: np.ndarray  # (blocks,) int16
    destination: np.ndarray  # (blocks,) int16
    held_above: np.ndarray  # (blocks,) int32
    held_below: np.ndarray  # (blocks,) int32
    rows: np.ndarray  # (rows,) ROW
    soonest: np.ndarray  # (blocks,) int16: the window of periods that this annealing allows
    latest: np.ndarray
    rng: np.ndarray  # (32,) uint64; all but one only keep other threads off its cache line


@step
def random_bits(state: State) -> int:
    """32 random bits, by Marsaglia's xorshift."""
    bits = state.rng[16]
    bits ^= bits << np.uint64(13)
    bits ^= bits >> np.uint64(7)
    bits ^= bits << np.uint64(17)
    state.rng[16] = bits
    return signed(bits >> np.uint64(32))


@step
def random_below(state: State, choices: int) -> int:
    return (random_bits(state) * choices) >> 32


@step
def accepts(state: State, gain: float, temperature: float) -> bool:
    """Metropolis's rule."""
    if gain > 0:
        return True
    if gain <= -_NEVER_ACCEPTED * temperature:
        return False
    return random_bits(state) < 2.0**32 * np.exp(gain / temperature)


@step
def excess_of(rows: np.ndarray, row: int, load: float) -> float:
    return max(load - rows[row].high, 0.0) + min(load - rows[row].low, 0.0)


@step
def _extra_penalty(rows: np.ndarray, row: int, amount: float) -> float:
    before = abs(excess_of(rows, row, rows[row].load))
    after = abs(excess_of(rows, row, rows[row].load + amount))
    return (after - before) * (
        rows[row].linear_weight + 0.5 * rows[row].quadratic_weight * (after + before)
    )


@step
def gain_of(arrays: Arrays, state: State, block: int, period: int, destination: int) -> float:
    """What moving a block would add to the NPV, less what it would add to the penalties."""
    at, never = np.uint64(block), len(arrays.of.discount)
    old_period, old_destination = state.period[at], state.destination[at]
    gain = objective(arrays.of, block, period, destination) - objective(
        arrays.of, block, old_period, old_destination
    )
    for resource in range(arrays.of.use.shape[2]):
        freed = (
            arrays.of.use[at, np.uint64(old_destination), resource] if old_period < never else 0.0
        )
        taken = arrays.of.use[at, np.uint64(destination), resource] if period < never else 0.0
        old_row = np.uint64(arrays.of.row[np.uint64(min(old_period, never - 1)), resource])
        row = np.uint64(arrays.of.row[np.uint64(min(period, never - 1)), resource])
        if row == old_row:
            taken, freed = taken - freed, 0.0
        if freed:
            gain -= _extra_penalty(state.rows, old_row, -freed)
        if taken:
            gain -= _extra_penalty(state.rows, row, taken)
    return gain


@step
def best_destination(arrays: Arrays, state: State, block: int, period: int) -> tuple[int, float]:
    """Where a block would best go in another period, and the gain of that move."""
    chosen, best = 0, -np.inf
    for destination in range(arrays.of.use.shape[1] if period < len(arrays.of.discount) else 1):
        gain = gain_of(arrays, state, block, period, destination)
        if gain > best:
            chosen, best = destination, gain
    return chosen, best


@step
def reassign(arrays: Arrays, state: State, block: int, period: int, destination: int) -> None:
    """Move a block and its loads, leaving the counts of what holds it as they were."""
    for when, where, sign in (
        (signed(state.period[block]), signed(state.destination[block]), -1.0),
        (signed(period), signed(destination), 1.0),
    ):
        if when < len(arrays.of.discount):
            for resource in range(arrays.of.use.shape[2]):
                state.rows[arrays.of.row[when, resource]].load += (
                    sign * arrays.of.use[block, where, resource]
                )
    state.period[block], state.destination[block] = period, destination


@step
def recount(arrays: Arrays, state: State, block: int, old: int) -> None:
    """Mend the counts after one block has left the period `old`."""
    new, never = signed(state.period[block]), len(arrays.of.discount)
    held = 0
    for arc in range(
        np.uint64(arrays.above_start[block]), np.uint64(arrays.above_start[block + 1])
    ):
        other = np.uint32(arrays.above[arc])
        soonest = signed(state.period[other]) + signed(arrays.above_lag[arc])
        held += soonest >= new
        state.held_below[other] += np.int32((soonest >= new) & (new < never))
        state.held_below[other] -= np.int32((soonest >= old) & (old < never))
    state.held_above[block] = held
    held = 0
    for arc in range(
        np.uint64(arrays.below_start[block]), np.uint64(arrays.below_start[block + 1])
    ):
        other = np.uint32(arrays.below[arc])
        latest = signed(state.period[other]) - signed(arrays.below_lag[arc])
        held += (new >= latest) & (state.period[other] < never)
        state.held_above[other] += np.int32(new >= latest) - np.int32(old >= latest)
    state.held_below[block] = held


@hot
def move(arrays: Arrays, state: State, block: int, period: int, destination: int) -> None:
    old = signed(state.period[block])
    reassign(arrays, state, block, period, destination)
    if period != old:
        recount(arrays, state, block, old)


@hot
def count_holds(arrays: Arrays, state: State) -> None:
    state.held_above[:] = 0
    state.held_below[:] = 0
    for block in range(len(state.period)):
        period = state.period[block]
        for arc in range(arrays.above_start[block], arrays.above_start[block + 1]):
            if state.period[arrays.above[arc]] + arrays.above_lag[arc] >= period:
                state.held_above[block] += 1
                state.held_below[arrays.above[arc]] += period < len(arrays.of.discount)


@step
def free_way(state: State, block: int) -> int:
    """-1 or 1 for a way in which the slopes let a block move by one period, else 0."""
    at = np.uint64(block)
    sooner = (state.held_above[at] == 0) & (state.period[at] > state.soonest[at])
    later = (state.held_below[at] == 0) & (state.period[at] < state.latest[at])
    if sooner & later:
        return 1 - 2 * (random_bits(state) & 1)
    return signed(later) - signed(sooner)


class Temperatures(NamedTuple):
    between: np.ndarray  # (periods,) the temperature of moves between t and t + 1
    within: np.ndarray  # (periods,) that of changes of destination
    lower: np.ndarray  # (rows,) the true limits
    upper: np.ndarray
    multiplier_step: float  # how fast the soft limits follow the loads


class Offered(NamedTuple):
    movable: np.ndarray  # blocks that are offered the period before or after their own
    marginal: np.ndarray  # blocks that are offered another destination


@step
def update_multipliers(rows: np.ndarray, temperatures: Temperatures) -> None:
    """Shift each row's soft limits against its excess: the augmented Lagrangian's update."""
    for row in range(len(rows)):
        shift = rows[row].shift
        shift += temperatures.multiplier_step * (excess_of(rows, row, rows[row].load) - shift)
        rows[row].shift = shift
        rows[row].low, rows[row].high = (
            temperatures.lower[row] - shift,
            temperatures.upper[row] - shift,
        )


@hot
def switch_some(
    arrays: Arrays, state: State, temperatures: Temperatures, blocks: np.ndarray
) -> None:
    """Offer another destination to every fourth of these blocks."""
    others = arrays.of.use.shape[1] - 1
    for at in range(random_below(state, 4), len(blocks), 4):
        block = blocks[at]
        period = state.period[block]
        if period < len(arrays.of.discount):
            destination = random_below(state, others) if others > 1 else 0
            destination += destination >= state.destination[block]
            gain = gain_of(arrays, state, block, period, destination)
            if accepts(state, gain, temperatures.within[period]):
                reassign(arrays, state, block, period, destination)


@hot
def sweep(
    arrays: Arrays, state: State, temperatures: Temperatures, offered: Offered, sweeps: int
) -> None:
    """Offer each block its moves, `sweeps` times over."""
    for _ in range(sweeps):
        for block in offered.movable:
            way = free_way(state, block)
            if way:
                period = state.period[block] + way
                destination, gain = best_destination(arrays, state, block, period)
                if accepts(state, gain, temperatures.between[period - (way > 0)]):
                    move(arrays, state, block, period, destination)
        switch_some(arrays, state, temperatures, offered.marginal)
        update_multipliers(state.rows, temperatures)


@hot
def switching_losses(
    arrays: Arrays, state: State, duals: np.ndarray, switching_loss: np.ndarray
) -> None:
    """What each block would lose, at these duals, by going to its best other destination."""
    for block in range(len(switching_loss)):
        period, own, other = state.period[block], 0.0, -np.inf
        for destination in range(arrays.of.use.shape[1] if period < len(arrays.of.discount) else 0):
            profit = reduced_profit(arrays.of, duals, block, period, destination)
            if destination == state.destination[block]:
                own = profit
            else:
                other = max(other, profit)
        switching_loss[block] = own - other
