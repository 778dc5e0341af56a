"""Neighbouring periods shared out anew by HiGHS, destinations and all, where they are small.

With few blocks to a period, whole blocks are coarse against the capacities, and no search by
prices packs them as well as an integer program does.
"""

from dataclasses import replace

import numpy as np

from .graph import hold_back, subgraph, tails
from .highs import QUICK_SEARCH, optimise, order_program
from .instance import Draft, Instance
from .run import Run

_MOST_VARIABLES = 700


def fits_whole(instance: Instance) -> bool:
    """Whether one window holds the whole life."""
    return instance.blocks * (instance.periods * instance.destinations) <= _MOST_VARIABLES


def reopen(
    instance: Instance, draft: Draft, windows: int, nodes: int, dice: np.random.Generator, run: Run
) -> Draft:
    """Solve at most this many windows of periods, each as wide as it can be."""
    blocks = np.bincount(draft.period, minlength=instance.periods + 1)
    spans: list[tuple[int, int]] = []
    covered = 0
    for first in range(instance.periods):
        last = np.arange(first, instance.periods + 1)
        slots = (np.minimum(last, instance.periods - 1) - first + 1) * instance.destinations
        variables = np.cumsum(blocks[first:]) * slots
        widest = first + int((variables <= _MOST_VARIABLES).sum()) - 1
        if widest > max(first, covered) and blocks[first : widest + 1].any():
            spans.append((first, covered := widest))
    for at in dice.permutation(len(spans))[:windows]:
        if not run.must_end():
            first, widest = spans[at]
            draft = max(
                draft, _solve(instance, draft, first, widest, nodes, run), key=instance.rank
            )
    return draft


def _solve(instance: Instance, draft: Draft, first: int, last: int, nodes: int, run: Run) -> Draft:
    """A variable for each block and slot says whether it has gone by then, as in partition.py."""
    inside = (first <= draft.period) & (draft.period <= last)
    blocks, destinations = np.flatnonzero(inside), instance.destinations
    when, where = np.divmod(
        np.arange(first * destinations, min(last + 1, instance.periods) * destinations),
        destinations,
    )
    variable = np.arange(len(blocks) * len(when)).reshape(len(blocks), len(when))

    cash = (
        instance.value[instance.price_set[when], blocks[:, None], where] * instance.discount[when]
    )
    use = np.zeros((len(instance.lower), *variable.shape))
    for slot, (period, destination) in enumerate(zip(when, where, strict=True)):
        use[instance.row[period], :, slot] = instance.use[blocks, destination].T
    graph, ends = (
        subgraph(instance.precedence, inside),
        variable[:, destinations - 1 :: destinations],
    )
    arcs = [np.stack([variable[:, :-1], variable[:, 1:]], axis=-1)]
    for lag in (0, 1):
        own, needed = tails(graph)[graph.lag == lag], graph.needs[graph.lag == lag]
        arcs.append(np.stack([ends[own, lag:], ends[needed, : ends.shape[1] - lag]], axis=-1))
    others = instance.loads(
        Draft(np.where(inside, instance.periods, draft.period), draft.destination)
    )[0]
    scale, unit = float(np.abs(cash).mean()) or 1.0, instance.unit
    program = order_program(
        -np.diff(cash, append=0).ravel() / scale,
        np.concatenate([pairs.reshape(-1, 2) for pairs in arcs]),
        -np.diff(use, append=0).reshape(len(use), -1) / unit[:, None],
        (instance.lower - others) / unit,
        (instance.upper - others) / unit,
    )
    program.ceiling[variable[when < _soonest(instance, draft, inside, first)[:, None]]] = 0
    program.floor[variable[:, -1]] = last < instance.periods
    step = draft.period[blocks] * destinations + draft.destination[blocks]
    answer = optimise(
        replace(program, whole=np.ones(variable.size, np.bool_)),
        run,
        (when * destinations + where >= step[:, None]).ravel() if instance.valid(draft) else None,
        mip_max_nodes=nodes,
        mip_rel_gap=1e-5,
        **QUICK_SEARCH,
    )
    if answer.x is None:
        return draft
    found = Draft(draft.period.copy(), draft.destination.copy())
    step = first * destinations + (answer.x[variable] < 0.5).sum(axis=1)
    found.period[blocks], found.destination[blocks] = np.divmod(step, destinations)
    return found


def _soonest(instance: Instance, draft: Draft, inside: np.ndarray, first: int) -> np.ndarray:
    """Each inside block's soonest period: a lag keeps it from the first, with what it needs."""
    period = np.where(inside, np.maximum(instance.earliest, first), draft.period)
    return hold_back(instance.precedence, period, instance.periods)[inside]
