"""Classes of decisions that are taken together: the small problem inside the large one.

Each block has a chain of *slots*, one for each period and destination in order. Its variable in
slot s says whether the block has gone by then, so a draft is one step from 0 to 1 in each chain.
A class is a set of blocks that share their variable in one slot. Blocks with the same classes in
every slot form a *group*, and all but one pass over the arcs is done on the few groups.
"""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from .compiled import kernel
from .instance import Draft, Instance


class Aggregate(NamedTuple):
    gain: np.ndarray  # (classes,) NPV of a class's variable
    use: np.ndarray  # (rows, classes)
    arcs: np.ndarray  # (arcs, 2): the first class's variable is at most the second's


@dataclass(frozen=True)
class Partition:
    group: np.ndarray  # (blocks,)
    label: np.ndarray  # (groups, slots) each variable's class
    classes: int

    @staticmethod
    def whole(instance: Instance) -> "Partition":
        slots = instance.periods * instance.destinations
        return Partition(np.zeros(instance.blocks, np.int64), np.arange(slots)[None], slots)

    def split(self, step: np.ndarray) -> "Partition":
        """Refine the classes so that they can express these steps, (blocks,) slots."""
        groups, slots = self.label.shape
        group, codes = _renumber(self.group * (slots + 1) + step, groups * (slots + 1))
        parent, own_step = np.divmod(codes, slots + 1)
        gone = np.arange(slots) >= own_step[:, None]
        label, classes = _renumber(self.label[parent] * 2 + gone, self.classes * 2)
        return Partition(group, label, len(classes))

    def free_destinations(self, destinations: int) -> "Partition":
        """Split a period's inner slots by its two ends, so that timing ties no destination."""
        label = self.label.reshape(len(self.label), -1, destinations)
        end = label[:, :, -1:]
        start = np.concatenate([np.zeros_like(end[:, :1]), end[:, :-1]], axis=1)
        codes = (label * self.classes + end) * self.classes
        codes[:, :, :-1] += start
        classes, label = np.unique(codes.ravel(), return_inverse=True)
        return Partition(self.group, label.reshape(self.label.shape), len(classes))

    def merge(self, level: np.ndarray) -> "Partition":
        """Join the classes of each slot that have the same `level`, (classes,) whole numbers."""
        slots, levels = self.label.shape[1], int(level.max()) + 1
        label, classes = _renumber(level[self.label] + levels * np.arange(slots), levels * slots)
        label, group = np.unique(label, axis=0, return_inverse=True)
        return Partition(group.ravel()[self.group], label, len(classes))

    def aggregate(self, instance: Instance) -> Aggregate:
        groups, slots = self.label.shape
        value = np.stack([_sum_by(self.group, groups, part) for part in instance.value])
        use = _sum_by(self.group, groups, instance.use.reshape(instance.blocks, -1))
        use = use.reshape(groups, *instance.use.shape[1:])
        gain, load = np.zeros(self.classes), np.zeros((len(instance.lower), self.classes))
        for slot in range(slots):
            period, destination = divmod(slot, instance.destinations)
            # A block goes in this slot by as much as its variable rises from the slot before.
            cash = instance.discount[period] * value[instance.price_set[period], :, destination]
            for at, sign in ((slot, 1.0), (slot - 1, -1.0))[: 2 if slot else 1]:
                gain += sign * np.bincount(self.label[:, at], cash, self.classes)
                for row, amount in zip(instance.row[period], use[:, destination].T, strict=True):
                    load[row] += sign * np.bincount(self.label[:, at], amount, self.classes)
        return Aggregate(gain, load, self._arcs(instance))

    def _arcs(self, instance: Instance) -> np.ndarray:
        graph, label = instance.precedence, self.label
        order = np.argsort(self.group.astype(np.min_scalar_type(len(label))), kind="stable")
        links = _group_arcs(graph.start, graph.needs, graph.lag, self.group, order, len(label))
        level, lagged = _class_arcs(links, label, instance.destinations, self.classes)
        return np.argwhere(_drop_implied(level) | lagged)


def steps(instance: Instance, draft: Draft) -> np.ndarray:
    """(blocks,) the slot in which each block goes; the number of slots if it never does."""
    going = np.where(draft.period < instance.periods, draft.destination, 0)
    return draft.period.astype(np.int64) * instance.destinations + going


def _renumber(codes: np.ndarray, most: int) -> tuple[np.ndarray, np.ndarray]:
    """Codes below `most` as numbers from 0 without gaps, and the code of each number."""
    seen = np.zeros(most, np.bool_)
    seen[codes] = True
    return (np.cumsum(seen) - 1)[codes], np.flatnonzero(seen)


@kernel
def _sum_by(group: np.ndarray, groups: int, amounts: np.ndarray) -> np.ndarray:
    sums = np.zeros((groups, amounts.shape[1]))
    for block in range(len(group)):
        for column in range(amounts.shape[1]):
            sums[group[block], column] += amounts[block, column]
    return sums


@kernel
def _group_arcs(
    start: np.ndarray,
    needs: np.ndarray,
    lag: np.ndarray,
    group: np.ndarray,
    order: np.ndarray,
    groups: int,
) -> np.ndarray:
    """(links, 3): each distinct group, group that it needs, and lag. `order` sorts by group."""
    links = np.empty((min(len(needs), 2 * groups * groups), 3), np.int32)
    last_seen_from = np.full(2 * groups, -1, np.int32)
    count = 0
    for block in order:
        own = group[block]
        for arc in range(start[block], start[block + 1]):
            other = group[np.uint32(needs[arc])]
            if last_seen_from[2 * other + lag[arc]] != own:
                last_seen_from[2 * other + lag[arc]] = own
                links[count, 0], links[count, 1], links[count, 2] = own, other, lag[arc]
                count += 1
    return links[:count]


@kernel
def _class_arcs(
    links: np.ndarray, label: np.ndarray, destinations: int, classes: int
) -> tuple[np.ndarray, np.ndarray]:
    """Two (classes, classes) matrices: the arcs that never go back in time, and those that do."""
    level, lagged = np.zeros((classes, classes), np.bool_), np.zeros((classes, classes), np.bool_)
    slots = label.shape[1]
    for group in range(len(label)):
        for slot in range(slots - 1):
            level[label[group, slot], label[group, slot + 1]] = True
    for link in range(len(links)):
        own, other, back = links[link, 0], links[link, 1], links[link, 2] * destinations
        arcs = lagged if back else level
        for slot in range(destinations - 1 + back, slots, destinations):
            arcs[label[own, slot], label[other, slot - back]] = True
    for at in range(classes):
        level[at, at] = False
    return level, lagged


@kernel
def _drop_implied(arcs: np.ndarray) -> np.ndarray:
    """Leave out the arcs that two others imply. There is no cycle: closures made the classes."""
    kept = arcs.copy()
    for first in range(len(arcs)):
        for middle in range(len(arcs)):
            if arcs[first, middle]:
                for last in range(len(arcs)):
                    kept[first, last] &= not arcs[middle, last]
    return kept
