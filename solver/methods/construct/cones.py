"""Starts that go straight down to the ore: one cone after another, the best for its size first.

The relaxation strips a wide pit a fraction at a time, which no mine can do, and annealing cannot
grow a deep cone from nothing. So this greedy takes the cone whose unmined rest has the highest
value / size^a, with the size in the rows' dual prices and a drawn between 1 and 6.
"""

import numpy as np

from ..core.compiled import kernel
from ..core.instance import Instance
from ..core.tuning import CONE_TIPS


def cone_order(
    instance: Instance, duals: np.ndarray, stage: np.ndarray, rng: np.random.Generator
) -> np.ndarray:
    """(blocks,) the turn of the first cone that holds each block.

    Cones go by rising `stage` of their tips; a block with a stage below zero is no tip.
    """
    price = np.abs(duals[instance.row]).sum(axis=0)
    going = instance.reduced_profit(instance.periods // 4, duals).argmax(axis=1)
    blocks = np.arange(instance.blocks)
    value = instance.value[0][blocks, going]
    size = (np.abs(instance.use[blocks, going]) * price).sum(axis=1)
    size += 0.05 * size.mean() or 1.0
    paying = np.flatnonzero((value > 0) & (stage >= 0))
    tips = np.sort(
        rng.choice(
            paying, min(CONE_TIPS, len(paying), max(64, 10**8 // instance.blocks)), replace=False
        )
    )
    graph = instance.precedence
    holders = _holders(graph.start, graph.needs, tips)
    noise = rng.lognormal(0, 0.1, len(tips))
    return _take_cones(holders, value, size, stage[tips], noise, 6 ** rng.random())


@kernel
def _holders(start: np.ndarray, needs: np.ndarray, tips: np.ndarray) -> np.ndarray:
    """(blocks, bytes) a bit for each tip whose cone holds the block."""
    holders = np.zeros((len(start) - 1, CONE_TIPS // 64), np.uint64)
    for tip in range(len(tips)):
        holders[tips[tip], tip // 64] |= np.uint64(1) << np.uint64(tip % 64)
    for block in range(len(holders) - 1, -1, -1):
        for arc in range(start[block], start[block + 1]):
            for word in range(CONE_TIPS // 64):
                holders[needs[arc], word] |= holders[block, word]
    return holders


@kernel
def _count(sums: np.ndarray, holders: np.ndarray, value: float, size: float) -> None:
    for word in range(len(holders)):
        bits, tip = holders[word], 64 * word
        while bits:
            if bits & np.uint64(1):
                sums[tip, 0] += value
                sums[tip, 1] += size
            bits, tip = bits >> np.uint64(1), tip + 1


@kernel
def _take_cones(
    holders: np.ndarray,
    value: np.ndarray,
    size: np.ndarray,
    stage: np.ndarray,
    noise: np.ndarray,
    size_exponent: float,
) -> np.ndarray:
    """Take the cone whose rest has the best value for its size; an exponent favours small ones."""
    sums, held = np.zeros((CONE_TIPS, 2)), np.zeros(len(value), np.bool_)
    for block in range(len(value)):
        held[block] = holders[block].any()
        _count(sums, holders[block], value[block], size[block])
    turn, taken = np.full(len(value), CONE_TIPS, np.int32), np.zeros(len(stage), np.bool_)
    left, least = np.flatnonzero(held), size.min() / 2
    for now in range(len(stage)):
        best, best_key = -1, (-np.inf, -np.inf)
        for tip in range(len(stage)):
            if sums[tip, 1] > least and not taken[tip]:
                ratio = sums[tip, 0] / sums[tip, 1] ** (size_exponent if sums[tip, 0] > 0 else 1.0)
                if (-float(stage[tip]), ratio * noise[tip]) > best_key:
                    best, best_key = tip, (-float(stage[tip]), ratio * noise[tip])
        if best < 0:
            break
        taken[best], kept = True, 0
        for block in left:
            if holders[block, best // 64] >> np.uint64(best % 64) & np.uint64(1):
                turn[block] = now
                _count(sums, holders[block], -value[block], -size[block])
            else:
                left[kept], kept = block, kept + 1
        left = left[:kept]
    return turn
