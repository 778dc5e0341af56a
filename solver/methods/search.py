"""Improve, and where that ends far from the bound, tighten the bound and improve again."""

from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ..model.data.schedule import Settings
from . import reach
from .effort import Budget, bound
from .improvement import improve
from .instance import Draft, Instance
from .relaxation import Relaxation, relax
from .reopening import fits_whole, reopen
from .run import Run
from .stripping import OreLimits

_LOOSE = 0.02  # a gap, as a share of the NPV, that is worth a tighter relaxation
_ROUGH = 5e-4  # the tolerance of a relaxation where the gap is as wide as that


class Found(NamedTuple):
    draft: Draft  # valid, if any was
    relaxation: Relaxation
    proven: float = np.inf  # a bound that rests on more than the relaxation's prices


def search(
    instance: Instance, relaxation: Relaxation, budget: Budget, settings: Settings, run: Run
) -> Found:
    dice = np.random.default_rng(settings.seed % 2**63)

    def loose(draft: Draft) -> bool:
        npv = instance.npv(draft)
        near = relaxation.bound - npv <= _LOOSE * abs(npv)
        return instance.blocks <= reach.MOST_BLOCKS and instance.valid(draft) and not near

    tiny = fits_whole(instance)
    if tiny:  # HiGHS does better than more rounds would
        budget = replace(budget, gaps=budget.gaps[:1], windows=0)
    part = run.part(0, 0.8, 0.8)
    draft = improve(instance, relaxation, budget, dice.integers(2**62), part, enough=loose)
    if tiny:
        draft = reopen(instance, draft, 1, 2 * budget.nodes**2, dice, run.aside(0.8))
    if instance.blocks > reach.MOST_BLOCKS or (instance.valid(draft) and not loose(draft)):
        return Found(draft, relaxation)

    run = run.rest()
    held = replace(instance, earliest=reach.earliest_periods(instance, run.aside(0.2)))
    tightened = False
    if (held.earliest != instance.earliest).any():
        tighter = bound(held, settings, run.part(0, 0.05, 0.2))
        if tightened := tighter.impossible or tighter.bound < relaxation.bound:
            relaxation = tighter
    if tiny or relaxation.impossible:
        return Found(draft, relaxation)
    gaps, proven = budget.gaps[1:], np.inf
    if not instance.valid(draft):  # every round has been tried
        gaps = budget.gaps[: len(budget.gaps) // 3 + 1 if tightened else 0]
    elif budget.reaching and (
        limits := OreLimits(held, relaxation, draft, budget.reaching, run.part(0.05, 0.5, 0.4))
    ):
        proven = relax(limits.as_rows(), run.part(0.5, 0.55, 0.3), _ROUGH).bound
        if committed := limits.committed(draft, run.aside(0.2)):
            start = _first_round(committed, budget, dice.integers(2**62), run.part(0.55, 0.8, 0.5))
            draft, gaps = max(draft, start, key=instance.rank), gaps[1:]
    if gaps:
        aim = replace(relaxation, worth=min(relaxation.worth, proven))
        again = replace(budget, gaps=gaps)
        draft = improve(held, aim, again, dice.integers(2**62), run.rest(), draft)
    return Found(draft, relaxation, proven)


def _first_round(committed: Instance, budget: Budget, seed: int, run: Run) -> Draft:
    """With the first pits chosen, the relaxation is a good guide again."""
    relaxation = relax(committed, run.part(0, 0.2, 0.3), _ROUGH)
    if relaxation.impossible:
        return committed.nothing()
    return improve(committed, relaxation, replace(budget, gaps=budget.gaps[:1]), seed, run.rest())
