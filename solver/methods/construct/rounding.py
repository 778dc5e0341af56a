"""From the relaxation to a candidate: blocks in order of expected period, each as soon as it fits.

The expected period is Σ (1 − share out by t). This is the TopoSort heuristic of Chicoisne,
Espinoza, Goycoolea, Moreno and Rubio (Operations Research 60, 2012).
"""

import numpy as np

from ..bound.master import Relaxation
from ..core.compiled import hot
from ..core.graph import hold_back, without_lags
from ..core.instance import TOLERANCE, Candidate, Coefficients, Instance, reduced_profit
from .cones import cone_order

_TICKS = 100_000  # a period; expected periods closer than one tick are a tie


def round_relaxation(
    instance: Instance,
    relaxation: Relaxation,
    rng: np.random.Generator | None = None,
    opening: int = 0,
) -> Candidate:
    """It keeps the slopes and the capacities, though perhaps no minimum or blend.

    Blocks that the relaxation mines alike go from the top down, or with `rng` cone by cone.
    All that it begins by a later `opening` period than the first counts as mined alike.
    """
    first, last = relaxation.window()
    ticks = np.rint(relaxation.expected_period() * _TICKS)
    ticks = hold_back(without_lags(instance.precedence), ticks, np.iinfo(np.int32).max)
    alike = (first <= opening) & (opening > 0)
    ticks[alike] = first[alike] = 0
    keys = [ticks]
    if rng is not None:
        stage = np.where(alike | (first < last), ticks, -1)
        keys.insert(0, cone_order(instance, relaxation.duals, stage, rng))
    order = np.lexsort(keys)
    slack = np.where(instance.blend, np.inf, instance.upper * (1 + TOLERANCE / 2))
    candidate, graph = instance.nothing(), instance.precedence
    _place(
        order, np.maximum(first, instance.earliest), last, graph.start, graph.needs, graph.lag,
        instance.coefficients, relaxation.duals, slack, candidate,
    )  # fmt: skip
    return candidate


def last_early_start(instance: Instance, relaxation: Relaxation) -> int:
    """The last period in which the relaxation begins a block as soon as its early start allows.

    Up to there it widens its pit ring by ring, which is a poor order for whole blocks.
    """
    first = relaxation.window()[0]
    return int(first[(first == instance.earliest) & (first < instance.periods)].max(initial=0))


@hot
def _place(
    order: np.ndarray,
    first: np.ndarray,
    last: np.ndarray,
    start: np.ndarray,
    needs: np.ndarray,
    lag: np.ndarray,
    of: Coefficients,
    duals: np.ndarray,
    slack: np.ndarray,
    candidate: Candidate,
) -> None:
    """A block waits for its best destination until its `last` period in the relaxation."""
    for block in order:
        soonest = first[block]
        for arc in range(start[block], start[block + 1]):
            soonest = max(soonest, candidate.period[needs[arc]] + lag[arc])
        for period in range(soonest, len(of.discount)):
            best, best_fitting, chosen = -np.inf, -np.inf, -1
            for destination in range(of.use.shape[1]):
                profit, fits = reduced_profit(of, duals, block, period, destination), True
                for resource in range(of.use.shape[2]):
                    amount = of.use[block, destination, resource]
                    fits &= amount <= 0 or amount <= slack[of.row[period, resource]]
                best = max(best, profit)
                if fits and profit > best_fitting:
                    best_fitting, chosen = profit, destination
            if chosen >= 0 and (best_fitting == best or period >= last[block]):
                candidate.period[block], candidate.destination[block] = period, chosen
                for resource in range(of.use.shape[2]):
                    slack[of.row[period, resource]] -= of.use[block, chosen, resource]
                break
