"""From a timetable of segments to whole blocks, each with its destination."""

from dataclasses import replace

import numpy as np

from ..bound.found import Found
from ..core import tuning
from ..core.graph import graph_of, tails
from ..core.instance import Instance
from ..core.run import Run
from ..neighbourhoods.sub_mip import fits_whole
from ..routing.types import material_types
from ..stockpiles.search import finish
from .timetable import Timetable


def whole_blocks(
    timetable: Timetable, whole: Instance, nodes: int, run: Run, wider: int = 1
) -> Found:
    """Route the blocks, and let HiGHS move those at the faces, with the cuts kept connected.

    `whole` has the panels' nodes. `wider` multiplies the number of blocks that may move.
    """
    sequence, life = timetable.sequence, len(timetable.faces)
    panels, order, graph = sequence.panels, sequence.order, whole.precedence
    period, (tail, head) = timetable.periods(), sequence.cut_arcs()
    arcs = (
        np.append(tails(graph), tail),
        np.append(graph.needs, head),
        np.pad(graph.lag, (0, len(tail))),
    )
    instance = replace(whole, precedence=graph_of(whole.blocks, *arcs)).until(life)

    worked = np.diff(timetable.faces, axis=0, prepend=sequence.first[None]) > 0
    reach = wider * max(
        min(tuning.FACE_BLOCKS, tuning.EDGE_BLOCKS_A_NODE * nodes) // (2 * max(worked.sum(), 1)), 3
    )
    phase, each = panels.block_phase[order], np.arange(len(order))
    ends = np.searchsorted(phase, phase), np.searchsorted(phase, phase, "right") - 1
    soonest, latest = period.copy(), period.copy()
    soonest[order] = period[order[np.maximum(each - reach, ends[0])]]
    latest[order] = np.where(
        each + reach > ends[1], life, period[order[np.minimum(each + reach, ends[1])]]
    )
    if not fits_whole(instance.part(whole.source >= 0)):
        soonest = np.maximum(soonest, period - 2)
        latest = np.where(latest < life, np.minimum(latest, period + 2), life)
    open_periods = np.ones((whole.blocks, life + 1), np.bool_)
    if panels.rules.max_active is not None:
        open_periods[order, :-1] = worked.T[phase]
    window = panels.node_periods(soonest, life), panels.node_periods(latest, life)
    period = panels.node_periods(period, life)
    return finish(instance, material_types(instance), period, nodes, run, (), window, open_periods)
