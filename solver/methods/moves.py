"""The annealing's state, and the moves of single blocks.

The slopes always hold: `held_above[b]` counts the blocks that stop b from going one period
sooner, and `held_below[b]` those that stop it from going one later. Limits are soft: a row whose
load lies d outside `low`..`high` is fined d · (toll + stiffness · d / 2). The period after the
last stands for "never".
"""

from typing import NamedTuple

import numpy as np

from .compiled import hot, signed, step

ROW = np.dtype([(name, "f8") for name in ("load", "low", "high", "stiffness", "toll", "shift")])

_HOPELESS = 12.0  # temperatures: a move that loses this much is not even diced for


class Mine(NamedTuple):
    """An Instance, as the kernels take it. Its arcs are there in both directions."""

    value: np.ndarray
    price_set: np.ndarray
    discount: np.ndarray
    use: np.ndarray
    row: np.ndarray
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
    dice: np.ndarray  # (32,) uint64; all but one only keep other threads off its cache line


@step
def roll(state: State) -> int:
    """32 random bits, by Marsaglia's xorshift."""
    bits = state.dice[16]
    bits ^= bits << np.uint64(13)
    bits ^= bits >> np.uint64(7)
    bits ^= bits << np.uint64(17)
    state.dice[16] = bits
    return signed(bits >> np.uint64(32))


@step
def pick(state: State, choices: int) -> int:
    return (roll(state) * choices) >> 32


@step
def accepts(state: State, gain: float, temperature: float) -> bool:
    """Metropolis's rule."""
    if gain > 0:
        return True
    if gain <= -_HOPELESS * temperature:
        return False
    return roll(state) < 2.0**32 * np.exp(gain / temperature)


@step
def beyond(rows: np.ndarray, row: int, load: float) -> float:
    return max(load - rows[row].high, 0.0) + min(load - rows[row].low, 0.0)


@step
def _extra_fine(rows: np.ndarray, row: int, amount: float) -> float:
    before = abs(beyond(rows, row, rows[row].load))
    after = abs(beyond(rows, row, rows[row].load + amount))
    return (after - before) * (rows[row].toll + 0.5 * rows[row].stiffness * (after + before))


@step
def worth(mine: Mine, block: int, period: int, destination: int) -> float:
    if period == len(mine.discount):
        return 0.0
    prices = np.uint64(mine.price_set[np.uint64(period)])
    value = mine.value[prices, np.uint64(block), np.uint64(destination)]
    return mine.discount[np.uint64(period)] * value


@step
def gain_of(mine: Mine, state: State, block: int, period: int, destination: int) -> float:
    """What moving a block would add to the NPV, less what it would add to the fines."""
    at, never = np.uint64(block), len(mine.discount)
    old_period, old_destination = state.period[at], state.destination[at]
    gain = worth(mine, block, period, destination) - worth(mine, block, old_period, old_destination)
    for resource in range(mine.use.shape[2]):
        freed = mine.use[at, np.uint64(old_destination), resource] if old_period < never else 0.0
        taken = mine.use[at, np.uint64(destination), resource] if period < never else 0.0
        old_row = np.uint64(mine.row[np.uint64(min(old_period, never - 1)), resource])
        row = np.uint64(mine.row[np.uint64(min(period, never - 1)), resource])
        if row == old_row:
            taken, freed = taken - freed, 0.0
        if freed:
            gain -= _extra_fine(state.rows, old_row, -freed)
        if taken:
            gain -= _extra_fine(state.rows, row, taken)
    return gain


@step
def best_destination(mine: Mine, state: State, block: int, period: int) -> tuple[int, float]:
    """Where a block would best go in another period, and the gain of that move."""
    chosen, best = 0, -np.inf
    for destination in range(mine.use.shape[1] if period < len(mine.discount) else 1):
        gain = gain_of(mine, state, block, period, destination)
        if gain > best:
            chosen, best = destination, gain
    return chosen, best


@step
def book(mine: Mine, state: State, block: int, period: int, destination: int) -> None:
    """Move a block and its loads, leaving the counts of what holds it as they were."""
    for when, where, sign in (
        (signed(state.period[block]), signed(state.destination[block]), -1.0),
        (signed(period), signed(destination), 1.0),
    ):
        if when < len(mine.discount):
            for resource in range(mine.use.shape[2]):
                state.rows[mine.row[when, resource]].load += sign * mine.use[block, where, resource]
    state.period[block], state.destination[block] = period, destination


@step
def recount(mine: Mine, state: State, block: int, old: int) -> None:
    """Mend the counts after one block has left the period `old`."""
    new, never = signed(state.period[block]), len(mine.discount)
    held = 0
    for arc in range(np.uint64(mine.above_start[block]), np.uint64(mine.above_start[block + 1])):
        other = np.uint32(mine.above[arc])
        soonest = signed(state.period[other]) + signed(mine.above_lag[arc])
        held += soonest >= new
        state.held_below[other] += np.int32((soonest >= new) & (new < never))
        state.held_below[other] -= np.int32((soonest >= old) & (old < never))
    state.held_above[block] = held
    held = 0
    for arc in range(np.uint64(mine.below_start[block]), np.uint64(mine.below_start[block + 1])):
        other = np.uint32(mine.below[arc])
        latest = signed(state.period[other]) - signed(mine.below_lag[arc])
        held += (new >= latest) & (state.period[other] < never)
        state.held_above[other] += np.int32(new >= latest) - np.int32(old >= latest)
    state.held_below[block] = held


@hot
def move(mine: Mine, state: State, block: int, period: int, destination: int) -> None:
    old = signed(state.period[block])
    book(mine, state, block, period, destination)
    if period != old:
        recount(mine, state, block, old)


@hot
def count_holds(mine: Mine, state: State) -> None:
    state.held_above[:] = 0
    state.held_below[:] = 0
    for block in range(len(state.period)):
        period = state.period[block]
        for arc in range(mine.above_start[block], mine.above_start[block + 1]):
            if state.period[mine.above[arc]] + mine.above_lag[arc] >= period:
                state.held_above[block] += 1
                state.held_below[mine.above[arc]] += period < len(mine.discount)


@step
def free_way(state: State, block: int) -> int:
    """-1 or 1 for a way in which the slopes let a block move by one period, else 0."""
    at = np.uint64(block)
    sooner = (state.held_above[at] == 0) & (state.period[at] > state.soonest[at])
    later = (state.held_below[at] == 0) & (state.period[at] < state.latest[at])
    if sooner & later:
        return 1 - 2 * (roll(state) & 1)
    return signed(later) - signed(sooner)


class Climate(NamedTuple):
    between: np.ndarray  # (periods,) the temperature of moves between t and t + 1
    within: np.ndarray  # (periods,) that of changes of destination
    lower: np.ndarray  # (rows,) the true limits
    upper: np.ndarray
    steering: float  # how fast the soft limits follow the loads


class Offered(NamedTuple):
    movable: np.ndarray  # blocks that are offered the period before or after their own
    marginal: np.ndarray  # blocks that are offered another destination


@step
def steer(rows: np.ndarray, climate: Climate) -> None:
    """Shift each row's soft limits against its excess: the augmented Lagrangian's price update."""
    for row in range(len(rows)):
        shift = rows[row].shift
        shift += climate.steering * (beyond(rows, row, rows[row].load) - shift)
        rows[row].shift = shift
        rows[row].low, rows[row].high = climate.lower[row] - shift, climate.upper[row] - shift


@hot
def redirect_some(mine: Mine, state: State, climate: Climate, blocks: np.ndarray) -> None:
    """Offer another destination to every fourth of these blocks."""
    others = mine.use.shape[1] - 1
    for at in range(pick(state, 4), len(blocks), 4):
        block = blocks[at]
        period = state.period[block]
        if period < len(mine.discount):
            destination = pick(state, others) if others > 1 else 0
            destination += destination >= state.destination[block]
            gain = gain_of(mine, state, block, period, destination)
            if accepts(state, gain, climate.within[period]):
                book(mine, state, block, period, destination)


@hot
def sweep(
    mine: Mine,
    state: State,
    climate: Climate,
    offered: Offered,
    sweeps: int,
) -> None:
    """Offer each block its moves, `sweeps` times over."""
    for _ in range(sweeps):
        for block in offered.movable:
            way = free_way(state, block)
            if way:
                period = state.period[block] + way
                destination, gain = best_destination(mine, state, block, period)
                if accepts(state, gain, climate.between[period - (way > 0)]):
                    move(mine, state, block, period, destination)
        redirect_some(mine, state, climate, offered.marginal)
        steer(state.rows, climate)


@hot
def regrets(mine: Mine, state: State, prices: np.ndarray, regret: np.ndarray) -> None:
    """What each block would lose, at these prices, by going to its best other destination."""
    for block in range(len(regret)):
        period, own, other = state.period[block], 0.0, -np.inf
        for destination in range(mine.use.shape[1] if period < len(mine.discount) else 0):
            priced = worth(mine, block, period, destination)
            for resource in range(mine.use.shape[2]):
                priced -= (
                    prices[mine.row[period, resource]] * mine.use[block, destination, resource]
                )
            if destination == state.destination[block]:
                own = priced
            else:
                other = max(other, priced)
        regret[block] = own - other
