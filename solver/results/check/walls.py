"""What lies above each mined block: its whole cone, and its own column."""

from collections import defaultdict

import numpy as np

from ...model.common.feedback import Feedback, stop_if_cancelled
from ...model.data.blocks import NO_BLOCK, BlockModel
from ...model.data.schedule import NEVER, Schedule
from .cones import Cones

LAST = np.iinfo(np.int32).max
"""Where a block that is never mined, or is in no phase, stands in the order."""

_LOOKUPS_AT_ONCE = 1 << 20


def undercuts(
    model: BlockModel,
    cones: Cones,
    lateness: np.ndarray,
    asked: np.ndarray,
    present: np.ndarray,
    feedback: Feedback,
) -> tuple[np.ndarray, np.ndarray]:
    """The `asked` blocks that come before a `present` one in their cone, and the last one there.

    A cone is cut into runs of cells along i. A grid that holds the latest block in each window of
    2ⁿ cells answers a run in two look-ups, however long it is.
    """
    in_order = np.flatnonzero(present)
    in_order = in_order[np.argsort(lateness[in_order], kind="stable")]
    extent = model.cells.max(axis=0, initial=0) + 1
    inside = [
        (blocks[asked[blocks]], offsets[(np.abs(offsets) < extent).all(axis=1)])
        for blocks, offsets in cones
    ]
    inside = [(blocks, offsets) for blocks, offsets in inside if len(blocks) and len(offsets)]
    if not inside:
        return np.empty(0, np.int64), np.empty(0, np.int64)

    every_offset = np.concatenate([offsets for _, offsets in inside])
    before = np.maximum(-every_offset.min(axis=0), 0)
    shape = extent + before + np.maximum(every_offset.max(axis=0), 0)
    strides = np.array([1, shape[0], shape[0] * shape[1]], dtype=np.int64)
    at = (model.cells + before) @ strides
    grid = np.zeros(int(shape.prod()), np.int32)  # 0 is an empty cell
    grid[at[in_order]] = np.arange(1, len(in_order) + 1)

    lookups = defaultdict(list)
    for blocks, offsets in inside:
        stop_if_cancelled(feedback)
        for window, steps in _windows(offsets @ strides).items():
            lookups[window].append((blocks, steps))
    latest = np.zeros(len(model), np.int32)
    window = 1
    while window <= max(lookups):
        for blocks, steps in lookups.get(window, ()):
            batch = max(_LOOKUPS_AT_ONCE // len(steps), 1)
            for start in range(0, len(blocks), batch):
                stop_if_cancelled(feedback)
                some = blocks[start : start + batch]
                latest[some] = np.maximum(latest[some], grid[steps[:, None] + at[some]].max(axis=0))
        grid[:-window] = np.maximum(grid[:-window], grid[window:])
        window *= 2

    covered = np.flatnonzero(latest)
    last = in_order[latest[covered] - 1]
    early = lateness[last] > lateness[covered]
    return covered[early], last[early]


def column_undercuts(
    model: BlockModel, lateness: np.ndarray, present: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    """The blocks mined before the next one up their column, across any gap, and that one."""
    i, j, k = model.cells.T
    upward = np.lexsort((k, j, i))
    upward = upward[present[upward]]
    stacked = (np.diff(i[upward]) == 0) & (np.diff(j[upward]) == 0)
    above = np.full(len(model), NO_BLOCK)
    above[upward[:-1][stacked]] = upward[1:][stacked]
    early = np.flatnonzero((above != NO_BLOCK) & (lateness[above] > lateness))
    return early, above[early]


def by_column(model: BlockModel, blocks: np.ndarray, period: np.ndarray) -> np.ndarray:
    """For each of these blocks, a number from 0 that it shares with its column in its period."""
    i, j, _ = model.cells[blocks].astype(np.int64).T
    key = (period.astype(np.int64) * (j.max(initial=0) + 1) + j) * (i.max(initial=0) + 1) + i
    return np.unique(key, return_inverse=True)[1]


def lateness_of(schedule: Schedule) -> np.ndarray:
    return np.where(schedule.period == NEVER, LAST, schedule.period)


def _windows(steps: np.ndarray) -> dict[int, np.ndarray]:
    """Where windows of each power-of-two length start, so as to cover exactly these steps."""
    steps = np.unique(steps)
    first = np.flatnonzero(np.diff(steps, prepend=steps[0] - 2) > 1)
    lengths = np.diff(first, append=len(steps))
    windows = 1 << np.log2(lengths).astype(np.int64)
    left, right = steps[first], steps[first] + lengths - windows
    return {
        int(window): np.union1d(left[windows == window], right[windows == window])
        for window in np.unique(windows)
    }
