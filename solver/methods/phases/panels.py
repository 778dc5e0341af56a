"""Panels, which are the benches of the phases, and the rules between them.

Every rule but `max_active` says that a panel is begun only once another is finished: the one above
it, the one `max_benches` above it (a period sooner), and those of the leads. With a node for
"begun" and one for "finished" these are arcs, and the relaxation takes them as it takes the slopes
(Rivera Letelier, Espinoza, Goycoolea, Moreno and Muñoz, Operations Research 68, 2020).
"""

from dataclasses import dataclass, replace
from functools import cached_property
from itertools import pairwise

import numpy as np
from scipy.sparse.csgraph import shortest_path

from ...model.data.problem import Phases
from ..bound.early_starts import cumulative_capacities
from ..core.graph import graph_of, hold_back, tails
from ..core.instance import Instance
from ..core.program import matrix_of, product


@dataclass(frozen=True)
class Panels:
    """Numbered by phase, and from the top down within each."""

    rules: Phases
    phases: int
    of_block: np.ndarray  # (blocks,) the number of panels for a block in no phase
    phase: np.ndarray  # (panels,)
    level: np.ndarray  # (panels,)

    @staticmethod
    def of(rules: Phases, level: np.ndarray, phase: np.ndarray, phases: int) -> "Panels":
        """From each block's level and phase, which is `phases` for none."""
        top = int(level.max())
        code = np.where(
            phase < phases, phase.astype(np.int64) * (top + 1) + top - level, phases * (top + 1)
        )
        used = np.flatnonzero(np.bincount(code)[: phases * (top + 1)])
        return Panels(
            rules, phases, np.searchsorted(used, code), used // (top + 1), top - used % (top + 1)
        )

    def __len__(self) -> int:
        return len(self.phase)

    @property
    def block_phase(self) -> np.ndarray:
        return np.append(self.phase, self.phases)[self.of_block]

    @cached_property
    def waits(self) -> np.ndarray:
        """(3, rules) a panel, one that must be finished before it is begun, and the lag."""
        rules, each, found = self.rules, np.arange(len(self)), [np.zeros((3, 0), np.int64)]
        for above, lag in ((1, 0), (rules.max_benches, 1)):
            if above is not None:
                own = each[above:][self.phase[above:] == self.phase[: max(len(self) - above, 0)]]
                found.append(np.array([own, own - above, np.full(len(own), lag)]))
        present = np.unique(self.phase)
        for inner, outer in pairwise(present):
            leads = [(outer, inner, -rules.min_lead)] if rules.min_lead is not None else []
            leads += [(inner, outer, rules.max_lead + 1)] if rules.max_lead is not None else []
            for phase, other, higher in leads:
                own, others = each[self.phase == phase], each[self.phase == other]
                count = np.searchsorted(-self.level[others], -(self.level[own] + higher), "right")
                found.append(np.array([own, others[count - 1], 0 * own])[:, count > 0])
        return np.hstack(found)

    def with_nodes(self, instance: Instance) -> Instance:
        """The blocks, then a "begun" node for each panel, then a "finished" one."""
        blocks, count, graph = instance.blocks, len(self), instance.precedence
        own = np.flatnonzero(self.of_block < count)
        begun, finished, phase = blocks, blocks + count, self.block_phase
        tail = tails(graph)
        kept = (phase[tail] < self.phases) & ((phase[tail] != phase[graph.needs]) | (graph.lag > 0))
        later, sooner, lag = self.waits
        arcs = [
            (tail[kept], graph.needs[kept], graph.lag[kept]),
            (own, begun + self.of_block[own], 0 * own),
            (finished + self.of_block[own], own, 0 * own),
            (begun + later, finished + sooner, lag),
        ]
        whole = graph_of(
            blocks + 2 * count, *(np.concatenate(part) for part in zip(*arcs, strict=True))
        )
        earliest = np.where(phase < self.phases, instance.earliest, instance.periods)
        earliest = np.append(earliest, self._early_starts(instance, tail[kept], graph.needs[kept]))
        return replace(
            instance.merged(np.arange(blocks), blocks + 2 * count),
            source=np.pad(instance.source, (0, 2 * count), constant_values=-1),
            precedence=whole,
            earliest=hold_back(whole, earliest, instance.periods),
        )

    def node_periods(self, period: np.ndarray, never: int) -> np.ndarray:
        """The blocks' periods, followed by those in which each panel is begun and finished."""
        begun, finished = np.full(len(self) + 1, never), np.zeros(len(self) + 1, np.int64)
        np.minimum.at(begun, self.of_block, period)
        np.maximum.at(finished, self.of_block, period)
        return np.concatenate([period, begun[:-1], finished[:-1]]).astype(np.int32)

    def active(self) -> tuple[np.ndarray, int] | None:
        """For `max_active`, which is no arc: each block's phase (−1 for none), and the limit."""
        if self.rules.max_active is None or not len(self):
            return None
        return np.append(self.phase, -1)[self.of_block], self.rules.max_active

    def _early_starts(self, instance: Instance, tail: np.ndarray, head: np.ndarray) -> np.ndarray:
        """(2 × panels,) no node is reached before the capacities have moved the panels it needs."""
        count, each, (later, sooner, _) = len(self), np.arange(len(self)), self.waits
        needing = np.concatenate([later, count + each, count + self.of_block[tail]])
        needed = np.concatenate([count + sooner, each, np.minimum(self.of_block[head], count - 1)])
        graph = matrix_of(np.ones(len(needing)), needing, needed, 2 * count, 2 * count)
        finishes = np.isfinite(shortest_path(graph, "D", unweighted=True))[:, count:]
        earliest = np.zeros(2 * count, np.int64)
        for _, least, limit in cumulative_capacities(instance):
            moved = product(finishes, np.bincount(self.of_block, least, count + 1)[:count])
            earliest = np.maximum(earliest, np.searchsorted(limit, moved))
        return earliest
