"""Material types: blocks that are nearly alike for their size, in all that a destination changes.

A linear program can then route a few types in place of many blocks. It is an approximation, whose
error falls with the square of a type's spread; no bound and no schedule's feasibility rests on it.
"""

import heapq
from typing import NamedTuple

import numpy as np

from ..core import tuning
from ..core.instance import Instance
from ..core.stock import TONNES


class Types(NamedTuple):
    label: np.ndarray  # (blocks,) each block's type
    share: np.ndarray  # (blocks,) of its type
    sums: Instance  # with one block for each type, which is all of it

    def content(self, group: np.ndarray, groups: int) -> np.ndarray:
        """(groups, types) the share of each type that lies in each group of blocks."""
        count = self.sums.blocks
        place = group.astype(np.int64) * count + self.label
        return np.bincount(place, self.share, groups * count).reshape(groups, count)


def block_sizes(instance: Instance) -> np.ndarray:
    """(blocks,) each block's largest use of any resource, in typical blocks."""
    size = (np.abs(instance.use) / instance.unit[instance.row[0]]).max(axis=(1, 2), initial=0)
    return np.where(size > 0, size, 1.0)


def material_types(instance: Instance, most: int = tuning.MATERIAL_TYPES) -> Types:
    """Split the type of the widest spread at its mean, until there are enough."""
    size = block_sizes(instance)
    features = _features(instance, size)
    in_all = min(tuning.TYPES_IN_ALL_PERIODS, most * tuning.TYPES_FULL_PERIODS)
    count = min(most, max(in_all // instance.periods, most // 6, 8))
    label, made = np.zeros(instance.blocks, np.int64), 1
    waiting = [_spread(features, size, np.arange(instance.blocks), 0)] if instance.blocks else []
    while waiting and made < count and waiting[0][0] < -1e-9:
        _, own, blocks, above = heapq.heappop(waiting)
        label[blocks[above]] = made
        for number, part in ((own, blocks[~above]), (made, blocks[above])):
            heapq.heappush(waiting, _spread(features, size, part, number))
        made += 1
    return types_of(instance, label, size)


def types_of(instance: Instance, label: np.ndarray, size: np.ndarray) -> Types:
    total = np.bincount(label, size, 1)
    return Types(label, size / total[label], instance.merged(label, len(total)))


def _features(instance: Instance, size: np.ndarray) -> np.ndarray:
    """(features, blocks) how each destination differs from the dump, for a block of unit size."""
    gain = (instance.value[:, :, 1:] - instance.value[:, :, :1]) / size[:, None]
    use = (instance.use[:, 1:] - instance.use[:, :1]) / size[:, None, None]
    waste = np.zeros(instance.blocks, np.bool_)
    if instance.only_capacities:
        waste = (gain <= 0).all(axis=(0, 2)) & (use >= 0).all(axis=(1, 2))
    # Cut-offs lie among the low gains, so those get the finer types.
    low = np.median(np.abs(gain[:, ~waste]).max(axis=(0, 2), initial=0)) if not waste.all() else 1
    features = [2 * np.arcsinh(gain[at].T / (0.5 * low or 1.0)) for at in {0, len(gain) - 1}]
    features.append((use / instance.unit[instance.row[0]]).reshape(len(use), use[:1].size).T)
    if instance.stock is not None:
        features.append(10.0 * (instance.stock.content[:, :, TONNES].T > 0))
    stacked = np.vstack([*features, np.full(len(size), 10.0)]) * ~waste
    return stacked[np.ptp(stacked, axis=1) > 0] if len(size) else stacked


def _spread(
    features: np.ndarray, size: np.ndarray, blocks: np.ndarray, number: int
) -> tuple[float, int, np.ndarray, np.ndarray]:
    """A type as the heap holds it: less its widest variance, and the blocks above that mean."""
    own, weight = features[:, blocks], size[blocks]
    if not own.size:
        return 0.0, number, blocks, np.zeros(len(blocks), np.bool_)
    own = own - (own * weight).sum(axis=1, keepdims=True) / weight.sum()
    variance = (own**2 * weight).sum(axis=1)
    return -float(variance.max()), number, blocks, own[variance.argmax()] > 0
