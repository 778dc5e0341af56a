"""Whole cones in a planner's phases, where a block needs only its own phase and earlier ones."""

from typing import NamedTuple

import numpy as np
from numba import njit

from ..common.feedback import Feedback, stop_if_cancelled
from ..data.blocks import NO_BLOCK, NO_PHASE, BlockModel
from .arcs import Space, lay_out

_LOOKUPS_AT_ONCE = 200_000_000


class _Walls(NamedTuple):
    space: Space  # its steps are those of each cone in turn; air is an empty cell
    first: np.ndarray  # (cones + 1,) where each cone's steps start
    above: np.ndarray  # (blocks,) the rock directly above; or NO_BLOCK


class PhasedCones:
    """Questions about a design. Each takes (blocks,) phases, in which air has none."""

    def __init__(
        self,
        model: BlockModel,
        groups: list[tuple[np.ndarray, np.ndarray]],
        feedback: Feedback,
        across_gaps: bool = False,
    ) -> None:
        """With `across_gaps`, the rock directly above a block is the next up its column."""
        offsets = np.concatenate([offsets for _, offsets in groups]).astype(np.int64)
        space = lay_out(model.cells, offsets, [blocks for blocks, _ in groups])
        space.block_at[space.place[model.tonnes <= 0]] = 0
        rock = np.flatnonzero(model.tonnes > 0)
        i, j, k = model.cells[rock].T
        upward = np.lexsort((k, j, i))
        stacked = (np.diff(i[upward]) == 0) & (np.diff(j[upward]) == 0)
        stacked &= across_gaps | (np.diff(k[upward]) == 1)
        self.above = np.full(len(model), NO_BLOCK, np.int64)
        self.above[rock[upward[:-1][stacked]]] = rock[upward[1:][stacked]]
        sizes = np.array([0, *(len(offsets) for _, offsets in groups)], np.int64)
        self._walls = _Walls(space, sizes.cumsum(), self.above)
        at_once = max(1, _LOOKUPS_AT_ONCE // int(sizes.max()))
        self._batches = [rock[at : at + at_once] for at in range(0, len(rock), at_once)]
        self._feedback = feedback

    def with_fill(self, phase: np.ndarray, fill: np.ndarray) -> np.ndarray:
        """The phases, with each block of `fill` in the first one that needs it."""
        phase = phase.copy()
        for blocks in reversed(self._batches) if fill.any() else ():
            stop_if_cancelled(self._feedback)
            _claim_fill(blocks, self._walls, phase, fill)
        return phase

    def held_by(self, phase: np.ndarray, fixed: np.ndarray) -> np.ndarray:
        """(blocks,) bool: the blocks in phases that are `fixed`, or that need one that is."""
        held = fixed & (phase != NO_PHASE)
        for blocks in self._batches:
            stop_if_cancelled(self._feedback)
            _spread_held(blocks, self._walls, phase, held)
        return held

    def breaks(self, phase: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """(blocks,) bool, twice: those whose cone holds a later phase or none, and that rock."""
        steep, left = np.zeros(len(phase), dtype=bool), np.zeros(len(phase), dtype=bool)
        for blocks in self._batches:
            stop_if_cancelled(self._feedback)
            _find_breaks(blocks, self._walls, phase, steep, left)
        return steep, left


@njit(cache=True, nogil=True)
def _steps(walls: _Walls, block: int) -> np.ndarray:
    cone = walls.space.cone[block]
    return walls.space.steps[walls.first[cone] : walls.first[cone + 1]]


@njit(cache=True, nogil=True)
def _claim_fill(blocks: np.ndarray, walls: _Walls, phase: np.ndarray, fill: np.ndarray) -> None:
    """From the bottom up, so that fill has its phase before it claims the fill above it."""
    block_at = walls.space.block_at
    for block in blocks[::-1]:
        own, place = phase[block], walls.space.place[block]
        if own == NO_PHASE:
            continue
        _claim(walls.above[block], own, phase, fill)
        for step in _steps(walls, block):
            _claim(block_at[place + step] - 1, own, phase, fill)


@njit(cache=True, nogil=True)
def _claim(block: int, number: int, phase: np.ndarray, fill: np.ndarray) -> None:
    if block != NO_BLOCK and fill[block] and not NO_PHASE < phase[block] <= number:
        phase[block] = number


@njit(cache=True, nogil=True)
def _spread_held(blocks: np.ndarray, walls: _Walls, phase: np.ndarray, held: np.ndarray) -> None:
    block_at = walls.space.block_at
    for block in blocks:
        own, place = phase[block], walls.space.place[block]
        if own == NO_PHASE or held[block]:
            continue
        held[block] = walls.above[block] != NO_BLOCK and held[walls.above[block]]
        for step in _steps(walls, block):
            other = block_at[place + step] - 1
            if other >= 0 and held[other] and phase[other] <= own:
                held[block] = True
                break


@njit(cache=True, nogil=True)
def _find_breaks(
    blocks: np.ndarray, walls: _Walls, phase: np.ndarray, steep: np.ndarray, left: np.ndarray
) -> None:
    block_at = walls.space.block_at
    for block in blocks:
        own, place = phase[block], walls.space.place[block]
        if own == NO_PHASE:
            continue
        for step in _steps(walls, block):
            other = block_at[place + step] - 1
            if other >= 0 and not NO_PHASE < phase[other] <= own:
                steep[block] = left[other] = True
