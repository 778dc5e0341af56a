"""The way into the three methods."""

import itertools
from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace
from typing import Any, NamedTuple

import numpy as np

from ..model.common.errors import InputError, present
from ..model.common.feedback import Feedback
from ..model.common.language import tr
from ..model.common.size_limits import check_nodes
from ..model.data.problem import Problem
from ..model.data.schedule import Effort, Method, Settings, Solution
from .best_npv.method import best_npv
from .bound.coarse import has_coarse_copy
from .bound.early_starts import with_early_starts
from .bound.found import Found
from .bound.priced_out import without_priced_out
from .core.instance import Candidate, Instance
from .core.run import Run, supervise
from .core.tuning import BUDGETS
from .exact.whole_model import refuse_if_too_large, solve_exactly
from .failure import no_schedule, phase_advice, refuse_what_cannot_be_kept
from .life import Lives
from .penalised.period_loop import PublishedLoop
from .phases.method import Phased, in_phases
from .reduction import instance_of, pit_suffices, schedule_of
from .stockpiles.bound import guess_duals, pricing_of


class _Solved(NamedTuple):
    found: Found
    bound: float  # of the NPV: +inf where none was proven, -inf where no schedule is feasible
    phased: Phased | None = None


def solve(problem: Problem, settings: Settings, feedback: Feedback) -> Solution:
    """A schedule that keeps every rule of the problem, or NoScheduleError."""
    refuse_what_cannot_be_kept(problem, settings.method)
    return supervise(
        lambda run: _solve(problem, settings, run), feedback, settings.time_limit, settings.threads
    )


def _solve(problem: Problem, settings: Settings, run: Run) -> Solution:
    instance = _ground(problem, settings.method, run)
    run.info(
        tr(
            "Scheduling {blocks:,} of {total:,} blocks over {periods} periods.",
            blocks=instance.blocks,
            total=problem.blocks,
            periods=problem.periods,
        )
    )
    if instance.blocks:
        solved = _METHODS[settings.method](problem, instance, settings, run)
        undecided = solved.found.rank()[0] and solved.bound > -np.inf
        if undecided and instance.left_out and not run.must_end():
            with suppress(InputError):  # all the ground may be too much for the machine
                check_nodes(instance.blocks + instance.left_out.blocks, instance.periods)
                instance = instance_of(problem, run)
                solved = _METHODS[settings.method](problem, instance, settings, run.rest())
    else:
        fault, npv = (found := Found.nothing(instance)).rank(problem.life_cost)
        solved = _Solved(found, -np.inf if fault else npv)
    if run.hurried:
        run.warn(
            tr(
                "The time limit of {seconds:g} s cut the search short. With more time the "
                "schedule may be better, and another run may give another one.",
                seconds=settings.time_limit,
            )
        )
    if solved.found.rank()[0]:
        raise no_schedule(problem, solved.found, solved.bound, settings, run.hurried)
    if problem.phases and solved.phased and not solved.found.instance.life(solved.found.candidate):
        nothing_pays = tr("No plan was found that pays in these phases.")
        run.warn(f"{nothing_pays} {phase_advice(problem.phases)}")
    run.progress(1)
    return _solution(problem, instance, solved, settings)


def _ground(problem: Problem, method: Method, run: Run) -> Instance:
    """The blocks to search: alike for methods 0 and 1 at any effort, so that their order holds."""
    instance = instance_of(problem, run)
    # Designs come out better with all the ground to shape, so they get it while it is not too much.
    phases = problem.phases and (problem.phases.given is not None or not has_coarse_copy(instance))
    if not (phases or pit_suffices(instance) or method == Method.EXACT):
        instance = without_priced_out(instance, guess_duals, pricing_of, run.aside(0.3))
    check_nodes(instance.blocks, instance.periods)
    # In phases, the panels have early starts of their own.
    return instance if problem.phases or instance.left_out else with_early_starts(instance, run)


def _published(problem: Problem, instance: Instance, settings: Settings, run: Run) -> _Solved:
    def bound(part: Run) -> Lives:
        return Lives(instance, problem.life_cost, BUDGETS[settings.effort], part.aside())

    loop = PublishedLoop(instance, problem.streams)
    jobs: list[Callable[[Run], Any]] = [loop.finish, bound]
    bounds = run.together(jobs[: 1 + settings.bound])[1:]
    if loop.stuck and not bounds:
        bounds = [bound(run)]
    if instance.only_capacities and (loop.candidate.period == instance.periods).all():
        run.warn(
            tr(
                "No period pays by itself, so the penalised method mines nothing, although the "
                "ultimate pit has value. The method for the best NPV strips waste ahead of buried "
                "ore."
            )
        )
    if not bounds:
        return _Solved(Found(instance, loop.candidate), np.inf)
    relaxation = bounds[0].relaxations[instance.periods]
    return _Solved(Found(instance, loop.candidate, relaxation), bounds[0].bound)


def _best(problem: Problem, instance: Instance, settings: Settings, run: Run) -> _Solved:
    """Thorough effort includes the search of normal effort, so that it never ends below.

    While no schedule is feasible, quick effort goes on as normal, and a time limit is used up.
    """

    def again(known: _Solved, settings: Settings, run: Run) -> _Solved:
        new = _search(problem, instance, settings, run)
        best = max(known, new, key=lambda it: it.found.rank(problem.life_cost))
        return best._replace(bound=min(known.bound, new.bound))

    normal = replace(settings, effort=Effort.NORMAL)
    if settings.effort == Effort.THOROUGH:
        solved = _search(problem, instance, normal, run.part(0, 0.15, 0.5))
        if solved.bound > -np.inf and not run.must_end():
            solved = again(solved, settings, run.rest())
    else:
        solved = _search(problem, instance, settings, run)
    for attempt in itertools.count(0 if settings.effort == Effort.QUICK else 1):
        more = not attempt or run.seconds_left() < np.inf
        if not (solved.found.rank()[0] and solved.bound > -np.inf and more) or run.must_end():
            break
        solved = again(solved, replace(normal, seed=settings.seed + attempt), run.rest())
    return solved


def _search(problem: Problem, instance: Instance, settings: Settings, run: Run) -> _Solved:
    if problem.phases is None:
        found, lives = best_npv(problem, instance, settings, run)
        return _Solved(found, lives.bound)
    budget, seed = BUDGETS[settings.effort], settings.seed % 2**63
    phased = in_phases(instance, problem.phases, problem.life_cost, budget, seed, run)
    if isinstance(phased, Lives):
        return _Solved(Found.nothing(instance, phased.relaxations[instance.periods]), -np.inf)
    return _Solved(phased.found, (phased.free or phased.lives).bound, phased)


def _exact(problem: Problem, instance: Instance, settings: Settings, run: Run) -> _Solved:
    """HiGHS takes over from method 1, for each life that could be the best."""
    refuse_if_too_large(instance)
    part, active = run.part(0, 0.3, 0.5), None
    if problem.phases is None:
        start, lives = best_npv(replace(problem, width=None), instance, settings, part)
        phased = None
    else:
        solved = _search(problem, instance, settings, part)
        if (phased := solved.phased) is None:
            return solved
        start, lives, active = phased.found, phased.lives, phased.panels.active()
    if not lives.impossible:
        run.info(tr("HiGHS is solving the whole model. This can take long; a time limit ends it."))

    def prove(instance: Instance, run: Run) -> Found:
        period = np.where(
            start.candidate.period < start.instance.periods,
            start.candidate.period,
            instance.periods,
        )
        known = Candidate(period.clip(max=instance.periods), start.candidate.destination)
        candidate, proven = solve_exactly(instance, known, run, active)
        return Found(instance, candidate, start.relaxation, proven)

    found = lives.prove(prove, start, run.part(0.3, 1))
    return _Solved(found, ((phased and phased.free) or lives).bound, phased)


_METHODS = {Method.PENALISED: _published, Method.BEST_NPV: _best, Method.EXACT: _exact}


def _solution(problem: Problem, whole: Instance, solved: _Solved, settings: Settings) -> Solution:
    found, phased = solved.found, solved.phased
    instance, npv, duals = found.instance, float(found.rank(problem.life_cost)[1]), None
    if found.relaxation is not None:
        duals = found.relaxation.duals[whole.row].T[: len(problem.resources)]
    rounding = 1e-7 * (np.abs(whole.value).max(axis=(0, 2)).sum() + abs(npv))

    def rounded(bound: float) -> float:
        """Sums taken in another order may differ in their last digits; anything more is a fault."""
        return npv if bound < npv <= bound + rounding else bound

    reported = np.isfinite(solved.bound) and (settings.bound or settings.method != Method.PENALISED)
    bound = rounded(solved.bound) if reported else None
    schedule = schedule_of(problem, instance, found.candidate)
    if problem.phases is None:
        return Solution(schedule, npv, bound, duals)
    phase = problem.phases.given
    if phase is None:
        phase = np.zeros(problem.blocks, np.int32)
        if phased is not None:
            rank = np.unique(phased.panels.phase, return_inverse=True)[1]
            phase[whole.source] = np.append(rank + 1, 0)[phased.panels.of_block]
    in_phases = bound if phased is None else rounded(min(phased.lives.bound, present(bound)))
    return Solution(replace(schedule, phase=phase), npv, bound, duals, in_phases)
