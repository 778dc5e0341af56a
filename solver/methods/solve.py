"""The way into the three methods."""

from collections.abc import Callable
from dataclasses import replace

import numpy as np

from ..model.common.errors import InputError, present
from ..model.common.feedback import Feedback
from ..model.common.language import tr
from ..model.data.problem import Problem
from ..model.data.schedule import Method, Settings, Solution
from .best_npv.method import best_npv
from .best_npv.search import Found
from .bound.master import Relaxation
from .bound.relaxation import relax
from .core.instance import Instance
from .core.run import Run, supervise
from .core.tuning import BUDGETS, bound_tolerance
from .exact.whole_model import refuse_if_too_large, solve_exactly
from .failure import no_schedule
from .penalised.period_loop import PublishedLoop
from .reduction import instance_of, schedule_of


def solve(problem: Problem, settings: Settings, feedback: Feedback) -> Solution:
    """A schedule that keeps every rule of the problem, or NoScheduleError."""
    return supervise(
        lambda run: _solve(problem, settings, run), feedback, settings.time_limit, settings.threads
    )


def _solve(problem: Problem, settings: Settings, run: Run) -> Solution:
    instance = instance_of(problem, run)
    run.info(
        tr(
            "Scheduling {blocks:,} of {total:,} blocks over {periods} periods.",
            blocks=instance.blocks,
            total=problem.blocks,
            periods=problem.periods,
        )
    )
    if not instance.blocks:
        found = Found(
            instance.nothing(), proven=0 if instance.feasible(instance.nothing()) else -np.inf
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
    if not instance.feasible(found.candidate):
        raise no_schedule(problem, *_nearest(instance, found, settings))
    run.progress(1)
    return _solution(problem, instance, found, settings)


def _published(problem: Problem, instance: Instance, settings: Settings, run: Run) -> Found:
    if problem.totals:
        raise InputError(
            tr(
                "The penalised method sees one period at a time, so it cannot keep {rule}, which "
                "spans several. Use the method for the best NPV.",
                rule=problem.totals[0].label,
            )
        )
    loop = PublishedLoop(instance, problem.streams)
    tolerance = bound_tolerance(BUDGETS[settings.effort], instance.blocks)
    relaxations: list[Relaxation] = []
    jobs: list[Callable[[Run], object]] = [loop.finish]
    if settings.bound:
        jobs.append(lambda part: relaxations.append(relax(instance, part.aside(), tolerance)))
    run.together(jobs)
    if loop.stuck and not relaxations:
        relaxations.append(relax(instance, run.aside(), tolerance))
    if instance.only_capacities and (loop.candidate.period == instance.periods).all():
        run.warn(
            tr(
                "No period pays by itself, so the penalised method mines nothing, although the "
                "ultimate pit has value. The method for the best NPV (METHOD=1) strips waste "
                "ahead of buried ore."
            )
        )
    return Found(loop.candidate, relaxations[0] if relaxations else None)


def _exact(problem: Problem, instance: Instance, settings: Settings, run: Run) -> Found:
    refuse_if_too_large(instance)
    start, relaxation, limited = best_npv(
        replace(problem, width=None), instance, settings, run.part(0, 0.3, 0.5)
    )
    if present(relaxation).impossible:
        return Found(start, relaxation)
    run.info(tr("HiGHS is solving the whole model. This can take long; a time limit ends it."))
    candidate, proven = solve_exactly(instance, start, run.part(0.3, 1))
    return Found(candidate, relaxation, min(proven, limited))


_METHODS = {Method.PENALISED: _published, Method.BEST_NPV: best_npv, Method.EXACT: _exact}


def _nearest(instance: Instance, found: Found, settings: Settings) -> tuple[np.ndarray, str]:
    """How far the nearest schedule is from each limit, and whether a feasible one may exist."""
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
    return instance.excess(found.candidate), verdict


def _solution(problem: Problem, instance: Instance, found: Found, settings: Settings) -> Solution:
    npv, upper_bound, duals = instance.npv(found.candidate), found.proven, None
    if found.relaxation is not None:
        upper_bound = min(upper_bound, found.relaxation.bound)
        duals = found.relaxation.duals[instance.row].T[: len(problem.resources)]
    # Sums taken in another order may differ in their last digits; anything more is a fault.
    if upper_bound < npv <= upper_bound + 1e-7 * np.abs(instance.value).max(axis=(0, 2)).sum():
        upper_bound = npv
    reported = np.isfinite(upper_bound) and (settings.bound or settings.method != Method.PENALISED)
    schedule = schedule_of(problem, instance, found.candidate)
    return Solution(schedule, npv, float(upper_bound) if reported else None, duals)
