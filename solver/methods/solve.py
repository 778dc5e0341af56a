"""The way into the three methods."""

from collections.abc import Callable
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ..model.common.errors import InputError
from ..model.common.feedback import Feedback
from ..model.common.language import tr
from ..model.data.problem import Problem
from ..model.data.schedule import Method, Settings, Solution
from .best_npv import best_npv
from .effort import bound
from .exact import refuse_if_too_large, solve_exactly
from .failure import no_schedule
from .instance import Draft, Instance, pack, unpack
from .penalised import PublishedLoop
from .relaxation import Relaxation
from .run import Run, supervise


class _Found(NamedTuple):
    draft: Draft
    relaxation: Relaxation | None = None
    proven: float = np.inf  # a bound besides the relaxation's; -inf if no schedule is valid


def solve(problem: Problem, settings: Settings, feedback: Feedback) -> Solution:
    """A schedule that keeps every rule of the problem, or NoScheduleError."""
    return supervise(
        lambda run: _solve(problem, settings, run), feedback, settings.time_limit, settings.threads
    )


def _solve(problem: Problem, settings: Settings, run: Run) -> Solution:
    instance = pack(problem, run)
    run.info(
        tr(
            "Scheduling {blocks:,} of {total:,} blocks over {periods} periods.",
            blocks=instance.blocks,
            total=problem.blocks,
            periods=problem.periods,
        )
    )
    if not instance.blocks:
        found = _Found(
            instance.nothing(), proven=0 if instance.valid(instance.nothing()) else -np.inf
        )
    else:
        found = _METHODS[settings.method](problem, instance, settings, run)
    if run.hurried:
        run.warn(
            tr(
                "The time limit of {seconds:g} s cut the search short. With more time the "
                "schedule may be better, and another run may give another one.",
                seconds=settings.time_limit,
            )
        )
    if not instance.valid(found.draft):
        raise no_schedule(problem, *_nearest(instance, found, settings))
    run.progress(1)
    return _solution(problem, instance, found, settings)


def _published(problem: Problem, instance: Instance, settings: Settings, run: Run) -> _Found:
    if problem.totals:
        raise InputError(
            tr(
                "The penalised method sees one period at a time, so it cannot keep {rule}, which "
                "spans several. Use the method for the best NPV.",
                rule=problem.totals[0].label,
            )
        )
    loop = PublishedLoop(instance, problem.streams)
    relaxations: list[Relaxation] = []
    jobs: list[Callable[[Run], object]] = [loop.finish]
    if settings.bound:
        jobs.append(lambda part: relaxations.append(bound(instance, settings, part.aside())))
    run.together(jobs)
    if loop.stuck and not relaxations:
        relaxations.append(bound(instance, settings, run.aside()))
    if instance.only_capacities and (loop.draft.period == instance.periods).all():
        run.warn(
            tr(
                "No period pays by itself, so the penalised method mines nothing, although the "
                "ultimate pit has value. The method for the best NPV (METHOD=1) strips waste "
                "ahead of buried ore."
            )
        )
    return _Found(loop.draft, relaxations[0] if relaxations else None)


def _best(problem: Problem, instance: Instance, settings: Settings, run: Run) -> _Found:
    return _Found(*best_npv(problem, instance, settings, run))


def _exact(problem: Problem, instance: Instance, settings: Settings, run: Run) -> _Found:
    refuse_if_too_large(instance)
    start, relaxation, limited = best_npv(
        replace(problem, width=None), instance, settings, run.part(0, 0.3, 0.5)
    )
    if relaxation.impossible:
        return _Found(start, relaxation)
    run.info(tr("HiGHS is solving the whole model. This can take long; a time limit ends it."))
    draft, proven = solve_exactly(instance, start, run.part(0.3, 1))
    return _Found(draft, relaxation, min(proven, limited))


_METHODS = {Method.PENALISED: _published, Method.BEST_NPV: _best, Method.EXACT: _exact}


def _nearest(instance: Instance, found: _Found, settings: Settings) -> tuple[np.ndarray, str]:
    """How far the nearest schedule is from each limit, and whether a valid one may exist."""
    if found.relaxation is not None and found.relaxation.impossible:
        return found.relaxation.shortfall, tr(
            "The relaxation proves that no schedule keeps all the rules together."
        )
    if found.proven == -np.inf:
        verdict = tr("It is proven that no schedule keeps all the rules together.")
    elif settings.method == Method.PENALISED:
        verdict = tr(
            "The relaxation does not prove that none exists: the penalised method cannot look "
            "ahead, so try the method for the best NPV (METHOD=1)."
        )
    else:
        verdict = tr(
            "The relaxation does not prove that none exists: more effort or time may find one."
        )
    return instance.excess(found.draft), verdict


def _solution(problem: Problem, instance: Instance, found: _Found, settings: Settings) -> Solution:
    npv, upper_bound, prices = instance.npv(found.draft), found.proven, None
    if found.relaxation is not None:
        upper_bound = min(upper_bound, found.relaxation.bound)
        prices = found.relaxation.prices[instance.row].T[: len(problem.resources)]
    # Sums taken in another order may differ in their last digits; anything more is a fault.
    if upper_bound < npv <= upper_bound + 1e-7 * np.abs(instance.value).max(axis=(0, 2)).sum():
        upper_bound = npv
    reported = np.isfinite(upper_bound) and (settings.bound or settings.method != Method.PENALISED)
    schedule = unpack(problem, instance, found.draft)
    return Solution(schedule, npv, float(upper_bound) if reported else None, prices)
