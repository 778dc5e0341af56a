"""Classes of variables that are made equal: the small problem inside the large one.

Each block has a chain of *slots*, one for each period and destination in order. Its variable in
slot s says whether the block has gone by then, so a schedule is one step from 0 to 1 in each chain.
A class is a set of blocks that share their variable in one slot. Blocks with the same classes in
every slot form a *group*, and all but one pass over the arcs is done on the few groups.
"""

from dataclasses import dataclass

import numpy as np

from ..core.compiled import kernel
from ..core.instance import Candidate, Instance
from ..core.program import Columns, moves


@dataclass(frozen=True)
class Partition:
    instance: Instance
    group: np.ndarray  # (blocks,)
    label: np.ndarray  # (groups, slots) each variable's class
    classes: int

    @staticmethod
    def whole(instance: Instance) -> "Partition":
        slots = instance.periods * instance.destinations
        label = np.arange(slots, dtype=np.int64)[None]
        return Partition(instance, np.zeros(instance.blocks, np.int64), label, slots)._by_earliest()

    def split(self, candidate: Candidate) -> "Partition":
        """Refine the classes so that they can express a candidate."""
        (groups, slots), instance = self.label.shape, self.instance
        step = candidate.period.astype(np.int64) * instance.destinations
        step += np.where(candidate.period < instance.periods, candidate.destination, 0)
        group, codes = _renumber(self.group * (slots + 1) + step, groups * (slots + 1))
        parent, own_step = np.divmod(codes, slots + 1)
        by = np.arange(slots) >= own_step[:, None]
        label, classes = _renumber(self.label[parent] * 2 + by, self.classes * 2)
        return Partition(instance, group, label, len(classes))

    def free_destinations(self) -> "Partition":
        """Split a period's inner slots by its two ends, so that timing ties no destination."""
        if self.instance.destinations == 1:
            return self
        label = self.label.reshape(len(self.label), -1, self.instance.destinations)
        end = label[:, :, -1:]
        start = np.concatenate([np.zeros_like(end[:, :1]), end[:, :-1]], axis=1)
        codes = (label * self.classes + end) * self.classes
        codes[:, :, :-1] += start
        classes, label = np.unique(codes.ravel(), return_inverse=True)
        return Partition(self.instance, self.group, label.reshape(self.label.shape), len(classes))

    def merge(self, level: np.ndarray) -> "Partition":
        """Join the classes of each slot that have the same `level`, (classes,) whole numbers."""
        slots, levels = self.label.shape[1], int(level.max()) + 1
        label, classes = _renumber(level[self.label] + levels * np.arange(slots), levels * slots)
        label, group = np.unique(label, axis=0, return_inverse=True)
        return Partition(
            self.instance, group.ravel()[self.group], label, len(classes)
        )._by_earliest()

    def slots(self) -> np.ndarray:
        """(classes,) the slot of each."""
        slot = np.empty(self.classes, np.int64)
        slot[self.label] = np.arange(self.label.shape[1])
        return slot

    def period_ends(self) -> np.ndarray:
        """(groups, periods) the classes that say "out by the end of the period"."""
        return self.label[:, self.instance.destinations - 1 :: self.instance.destinations]

    def too_early(self) -> np.ndarray:
        """The classes of the slots before their blocks' earliest period."""
        first = np.zeros(len(self.label), np.int64)
        first[self.group] = self.instance.earliest.astype(np.int64) * self.instance.destinations
        return self.label[np.arange(self.label.shape[1]) < first[:, None]]

    def columns(self) -> Columns:
        """A class's variable brings its blocks into its slot from the next one."""
        instance, each, slot = self.instance, np.arange(self.classes), self.slots()
        sums = instance.merged(self.group, len(self.label)).merged(self.label, self.classes)
        here, after = (
            sums.terms(each, *np.divmod(at, sums.destinations)) for at in (slot, slot + 1)
        )
        return moves(instance, each, self.classes, here, after)

    def arcs(self) -> np.ndarray:
        """(arcs, 2): the first class's variable is at most the second's."""
        graph, label = self.instance.precedence, self.label
        order = np.argsort(self.group.astype(np.min_scalar_type(len(label))), kind="stable")
        links = _group_arcs(graph.start, graph.needs, graph.lag, self.group, order, len(label))
        level, lagged = _class_arcs(links, label, self.instance.destinations, self.classes)
        return np.argwhere(_drop_implied(level) | lagged)

    def _by_earliest(self) -> "Partition":
        return self.split(Candidate(self.instance.earliest, np.zeros_like(self.instance.earliest)))


def _renumber(codes: np.ndarray, most: int) -> tuple[np.ndarray, np.ndarray]:
    """Codes below `most` as numbers from 0 without gaps, and the code of each number."""
    seen = np.zeros(most, np.bool_)
    seen[codes] = True
    return (np.cumsum(seen, dtype=np.int64) - 1)[codes], np.flatnonzero(seen)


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
