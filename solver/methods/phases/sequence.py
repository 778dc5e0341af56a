"""Each phase as one sequence of blocks, so that a schedule is the place of each phase's face.

Panels follow each other from the top down. A panel is opened at its richest ground and grows
outward, faster through ore, so that whatever a period takes of it is one connected cut. The
sequence is cut into *segments*, and a *position* is a boundary between two.
"""

import heapq
from dataclasses import replace
from functools import cached_property

import numpy as np
from scipy.ndimage import gaussian_filter

from ...model.common.errors import present
from ...model.data.problem import Phases
from ..core import tuning
from ..core.compiled import kernel
from ..core.instance import Instance
from .panels import Panels


class Benches:
    """What all designs of one pit share: each block's neighbours, and the ore near it."""

    def __init__(self, instance: Instance, rules: Phases) -> None:
        self.instance, self.rules, cells = instance, rules, present(instance.cells)
        self.plain = replace(instance, stock=None)
        self.level, self.tonnes = cells[:, 2].astype(np.int64), rules.tonnes[instance.source]
        self._at = tuple((cells - cells.min(axis=0) + [1, 1, 0]).T)
        self._shape = np.ptp(cells, axis=0) + np.array([3, 3, 1])
        number = np.full(self._shape, instance.blocks, np.int32)
        number[self._at] = np.arange(instance.blocks)
        i, j, k = self._at
        sides = [
            number[i + east, j + north, k] for east, north in ((1, 0), (-1, 0), (0, 1), (0, -1))
        ]
        self.beside = np.column_stack(sides)  # (blocks, 4); the number of blocks for none
        # Half of the cells that touch a block: a wall's benches meet only along their edges.
        steps = [(1, 0, 0), (0, 1, 0), (0, 0, 1), (1, 0, 1), (-1, 0, 1), (0, 1, 1), (0, -1, 1)]
        number = np.pad(number, [(0, 0), (0, 0), (0, 1)], constant_values=instance.blocks)
        self.around = np.column_stack([number[i + a, j + b, k + c] for a, b, c in steps])
        best, spread = instance.value[0].max(axis=1), np.maximum(rules.width, 2) / 2
        self.richness = self.blurred(best - instance.value[0, :, 0], spread)
        self.richness /= self.blurred(self.tonnes, spread)

    def rock_outside(self, spread: np.ndarray) -> np.ndarray:
        """(blocks,) the share of the surroundings that is neither in the instance nor air."""
        solid = np.zeros(self._shape, np.bool_)
        solid[self._at] = True
        air = (
            solid.any(axis=2, keepdims=True)
            & ~np.logical_or.accumulate(solid[:, :, ::-1], 2)[:, :, ::-1]
        )
        return (
            1
            - gaussian_filter(
                (solid | air).astype(np.float32), (*spread, 0), mode="constant", truncate=2.5
            )[self._at]
        )

    def blurred(self, amount: np.ndarray, spread: np.ndarray) -> np.ndarray:
        """(blocks,) smoothed within each bench, by a Gaussian of so many cells along i and j."""
        grid = np.zeros(self._shape, np.float32)
        grid[self._at] = amount
        smooth = gaussian_filter(grid, (*spread, 0), mode="constant", truncate=2.5)
        return smooth[self._at].astype(np.float64)


class Sequence:
    """Phase p has the positions `first[p]`..`last[p]`. Segment s ends at position s.

    The segment at a phase's first position is empty, and one after the last position holds the
    blocks of no phase.
    """

    def __init__(
        self, benches: Benches, phase: np.ndarray, phases: int, tidy: bool = False
    ) -> None:
        """`tidy` also keeps what is left of a panel in one piece, which takes longer."""
        self.benches = benches
        self.panels = panels = Panels.of(benches.rules, benches.level, phase, phases)
        self.order = _order(benches, panels, tidy)  # the blocks in phases
        panel = panels.of_block[self.order]
        blocks = np.bincount(panel, minlength=len(panels))
        parts = -(-blocks // max(-(-len(panel) // tuning.SEGMENTS), 1))
        self._ends = np.cumsum(parts) + panels.phase  # (panels,) the position after each
        self._begins = self._ends - parts + 1
        rank = np.arange(len(panel), dtype=np.int64) - (np.cumsum(blocks) - blocks)[panel]
        self.last = np.cumsum(np.bincount(panels.phase, parts, phases).astype(np.int64) + 1) - 1
        self.first = np.append(0, self.last[:-1] + 1)
        self.positions = int(self.last[-1]) + 1
        self.segment = np.full(len(phase), self.positions, np.int64)
        self.segment[self.order] = self._begins[panel] + rank * parts[panel] // blocks[panel]
        self.phase_at = np.repeat(np.arange(phases), self.last - self.first + 1)
        self.depth = np.full(self.positions, -np.inf)  # in benches, to carry faces between designs
        self.depth[self.segment[self.order]] = (rank + 1) / blocks[panel] - panels.level[panel]

    def periods(self, faces: np.ndarray) -> np.ndarray:
        """(segments + 1,) each one's period, with (periods, phases) the positions at their ends."""
        period = (faces[:, self.phase_at] < np.arange(self.positions)).sum(axis=0)
        return np.append(period, len(faces)).astype(np.int32)

    def faces_at(self, depth: np.ndarray) -> np.ndarray:
        """(periods, phases) the furthest positions that are no deeper. They may break the rules."""
        spans = zip(self.first, self.last, depth.T, strict=True)
        found = [a + np.searchsorted(self.depth[a + 1 : b + 1], own + 1e-9) for a, b, own in spans]
        return np.column_stack(found)

    @cached_property
    def needs(self) -> np.ndarray:
        """(2 lags, positions, phases) how far each phase must be, that much sooner, for a face."""
        graph, (later, sooner, lag) = self.benches.instance.precedence, self.panels.waits
        needs = np.tile(self.first, (2, self.positions, 1))
        _furthest_needed(graph.start, graph.needs, graph.lag, self.segment, self.phase_at, needs)
        np.maximum.at(
            needs, (lag, self._begins[later], self.panels.phase[sooner]), self._ends[sooner]
        )
        for first, last in zip(self.first, self.last, strict=True):
            needs[:, first : last + 1] = np.maximum.accumulate(needs[:, first : last + 1], axis=1)
        return needs

    @cached_property
    def allows(self) -> np.ndarray:
        """The converse: how far each phase may be, that much later."""
        allows, each = np.empty_like(self.needs), np.arange(self.positions)
        for lag, other, phase in np.ndindex(2, len(self.first), len(self.first)):
            own = each[self.first[phase] : self.last[phase] + 1]
            wanted = self.needs[lag, self.first[other] : self.last[other] + 1, phase]
            allows[lag, own, other] = self.first[other] + np.searchsorted(wanted, own, "right") - 1
        return allows

    def cut_arcs(self) -> np.ndarray:
        """(2, arcs) a block and one that it needs, so that cuts and what is left stay connected."""
        count, of_block = len(self.segment), self.panels.of_block
        rank = np.full(count + 1, -1)
        rank[self.order] = np.arange(len(self.order))
        beside = self.benches.beside[self.order]
        own = rank[self.order, None]
        ranks = np.where(
            np.append(of_block, -1)[beside] == of_block[self.order, None], rank[beside], own
        )
        soonest, latest = self.order[ranks.min(axis=1)], self.order[ranks.max(axis=1)]
        arcs = np.hstack([[self.order, soonest], [latest, self.order]])
        return arcs[:, arcs[0] != arcs[1]]


def _order(benches: Benches, panels: Panels, tidy: bool) -> np.ndarray:
    panel, richness = np.append(panels.of_block, -1), benches.richness
    own = np.flatnonzero(panels.of_block < len(panels))
    mean = np.bincount(panel[own], richness[own]) / np.bincount(panel[own])
    ratio = richness / np.append(mean, 1)[panels.of_block].clip(1e-300)
    seeds = own[np.lexsort((-richness[own], panel[own]))]
    order = _grow(benches.beside, panel, seeds, 1 / (0.5 + ratio.clip(0, 4)), True)
    for _ in range(2 if tidy else 0):  # grown from its end, an order leaves no islands behind
        turn = np.zeros(len(richness))
        turn[order] = -np.arange(len(order))
        order = _grow(benches.beside, panel, order[::-1].copy(), turn, False)
    return order


@kernel
def _grow(
    beside: np.ndarray, panel: np.ndarray, seeds: np.ndarray, cost: np.ndarray, summed: bool
) -> np.ndarray:
    """From each seed not yet taken, take the cheapest neighbour in its panel, again and again.

    With `summed`, a block's cost is that of the path to it.
    """
    order, seen, taken = np.empty_like(seeds), np.zeros(len(panel), np.bool_), 0
    for seed in seeds:
        if seen[seed]:
            continue
        edge, seen[seed] = [(0.0, np.int64(seed))], True
        while edge:
            reached, block = heapq.heappop(edge)
            order[taken], taken = block, taken + 1
            for other in beside[block]:
                if panel[other] == panel[block] and not seen[other]:
                    seen[other] = True
                    heapq.heappush(edge, (cost[other] + summed * reached, np.int64(other)))
    return order


@kernel
def _furthest_needed(
    start: np.ndarray,
    needs: np.ndarray,
    lag: np.ndarray,
    segment: np.ndarray,
    phase_at: np.ndarray,
    furthest: np.ndarray,
) -> None:
    for block, own in enumerate(segment):
        for arc in range(start[block], start[block + 1] if own < len(phase_at) else start[block]):
            other = segment[needs[arc]]
            at = (lag[arc], own, phase_at[other])
            furthest[at] = max(furthest[at], other)
