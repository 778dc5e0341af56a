"""Starts for buried ore: the pits of the whole-block ceiling, made to nest in two orders."""

from functools import partial

import numpy as np

from ..bound.ceiling import PeriodPits
from ..bound.coarse import around, coarsen, has_coarse_copy, held_back
from ..bound.master import Relaxation
from ..core.instance import Candidate, Instance
from ..core.run import Run


def nested_starts(
    instance: Instance, relaxation: Relaxation, work: float, rng: np.random.Generator, run: Run
) -> tuple[list[Candidate], float]:
    """The starts, and the ceiling.

    A large pit's are drawn on a coarse copy, and again near the copy's walls. That proves nothing.
    """
    orders = np.arange(instance.periods)[::-1], rng.permutation(instance.periods)
    if has_coarse_copy(instance):
        coarse, parent = coarsen(instance)
        starts = nested_starts(coarse, relaxation, work, rng, run.part(0, 0.5, 0.5))[0]
        pits, jobs, bound = PeriodPits(instance, relaxation, 0), [], np.inf
        for start in starts:
            soonest, latest = around(instance, (start.period[parent],) * 2)
            window = held_back(instance, soonest), held_back(instance, latest)
            jobs.append(partial(pits.nested, (), window, orders[0]))
    elif pits := PeriodPits(instance, relaxation, work):
        bound, best = pits.ceiling(instance.nothing(), run.part(0, 0.6, 0.6))
        anywhere = instance.earliest, instance.nothing().period
        jobs = [partial(pits.nested, best, anywhere, order) for order in orders]
    else:
        return [], np.inf
    return run.rest().together(jobs), bound
