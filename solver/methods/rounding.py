"""From the relaxation to a draft: blocks in order of expected period, each as soon as it fits."""

import numpy as np

from .compiled import hot
from .cones import cone_order
from .graph import hold_back, without_lags
from .instance import TOLERANCE, Draft, Instance
from .relaxation import Relaxation

_TICKS = 100_000  # a period; expected periods closer than one tick are a tie


def round_relaxation(
    instance: Instance, relaxation: Relaxation, dice: np.random.Generator | None = None
) -> Draft:
    """The draft keeps the slopes and the capacities, though perhaps no minimum or blend.

    Blocks that the relaxation mines alike go from the top down, or with `dice` cone by cone.
    """
    first, last = relaxation.window()
    ticks = np.rint(relaxation.expected_period() * _TICKS)
    ticks = hold_back(without_lags(instance.precedence), ticks, np.iinfo(np.int32).max)
    keys = [ticks]
    if dice is not None:
        keys.insert(
            0, cone_order(instance, relaxation.prices, np.where(first < last, ticks, -1), dice)
        )
    order = np.lexsort(keys)
    # A row with uses of both signs is a blend, which only a whole period's feed can keep.
    blends = instance.row[:, instance.given_back]
    room = instance.upper * (1 + TOLERANCE / 2)
    room[blends] = np.inf
    draft, graph = instance.nothing(), instance.precedence
    _place(
        order, np.maximum(first, instance.earliest), last, graph.start, graph.needs, graph.lag,
        instance.value, instance.price_set, instance.discount, instance.use, instance.row,
        relaxation.prices, room, draft,
    )  # fmt: skip
    return draft


@hot
def _place(
    order: np.ndarray,
    first: np.ndarray,
    last: np.ndarray,
    start: np.ndarray,
    needs: np.ndarray,
    lag: np.ndarray,
    value: np.ndarray,
    price_set: np.ndarray,
    discount: np.ndarray,
    use: np.ndarray,
    row: np.ndarray,
    prices: np.ndarray,
    room: np.ndarray,
    draft: Draft,
) -> None:
    """A block waits for its best destination until its `last` period in the relaxation."""
    for block in order:
        soonest = first[block]
        for arc in range(start[block], start[block + 1]):
            soonest = max(soonest, draft.period[needs[arc]] + lag[arc])
        for period in range(soonest, len(discount)):
            best, best_fitting, chosen = -np.inf, -np.inf, -1
            for destination in range(use.shape[1]):
                worth, fits = discount[period] * value[price_set[period], block, destination], True
                for resource in range(use.shape[2]):
                    amount = use[block, destination, resource]
                    worth -= prices[row[period, resource]] * amount
                    fits &= amount <= 0 or amount <= room[row[period, resource]]
                best = max(best, worth)
                if fits and worth > best_fitting:
                    best_fitting, chosen = worth, destination
            if chosen >= 0 and (best_fitting == best or period >= last[block]):
                draft.period[block], draft.destination[block] = period, chosen
                for resource in range(use.shape[2]):
                    room[row[period, resource]] -= use[block, chosen, resource]
                break
