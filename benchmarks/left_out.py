"""Method 1 on one case, whole and then with each part left out. It runs as a task.

The searches share the relaxation and method 0's schedule. The ceiling and the knapsack cuts are
off: they serve the bound, and would take most of the time.
"""

import time
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager
from dataclasses import replace
from typing import Any
from unittest.mock import patch

import numpy as np
import pandas as pd

from pit_scheduler.solver.formats.common.frames import frame_table
from pit_scheduler.solver.formats.minelib.problem_files import read_minelib
from pit_scheduler.solver.formats.scenario.scenario_file import read_scenario
from pit_scheduler.solver.methods.annealing import exchanges
from pit_scheduler.solver.methods.best_npv import method, search, workers
from pit_scheduler.solver.methods.bound.early_starts import with_early_starts
from pit_scheduler.solver.methods.bound.found import Found
from pit_scheduler.solver.methods.bound.relaxation import relax
from pit_scheduler.solver.methods.construct.knapsack_start import KnapsackStart
from pit_scheduler.solver.methods.construct.rounding import round_relaxation
from pit_scheduler.solver.methods.core import highs, tuning
from pit_scheduler.solver.methods.core.instance import Candidate
from pit_scheduler.solver.methods.core.run import Run, supervise
from pit_scheduler.solver.methods.neighbourhoods import recombination
from pit_scheduler.solver.methods.penalised.period_loop import PublishedLoop, dual_priced_loop
from pit_scheduler.solver.methods.reduction import instance_of
from pit_scheduler.solver.model.common.feedback import SilentFeedback
from pit_scheduler.solver.model.data.problem import Problem
from pit_scheduler.solver.model.data.schedule import Effort
from pit_scheduler.solver.model.rules.formulation import build_problem
from pit_scheduler.solver.planning import prepare

_WHOLE_PIECES = 40  # the largest, which HiGHS must take or leave; it does worse with all of them


def _by_highs(program: highs.Program, size: np.ndarray, solves: int, run: Run) -> np.ndarray | None:
    largest = np.argsort(-size, kind="stable")[:_WHOLE_PIECES]
    whole = np.zeros(len(program.gain), bool)
    whole[largest] = size[largest] > tuning.ROUNDED_BLOCKS
    x = highs.optimise(
        replace(program, whole=whole), run, mip_max_nodes=solves // 3, **highs.QUICK_SEARCH
    ).x
    return None if x is None else x[: len(size)]


def _by_priced_loop(start: KnapsackStart, _: Any, rng: np.random.Generator, run: Run) -> Candidate:
    return dual_priced_loop(start._instance, start._relaxation, rng.integers(2**62), run)


_REPLACEMENTS: dict[str, tuple[Any, str, Any]] = {
    "priced loop": (workers, "dual_priced_loop", lambda *given: round_relaxation(*given[:2])),
    "knapsack start": (KnapsackStart, "draw", _by_priced_loop),
    "cone starts": (tuning, "CONE_START_GAP", np.inf),
    "recipes after the first": (tuning, "RECIPES", tuning.RECIPES[:1]),
    "redrawing": (workers.Workers, "_redrawn", lambda _, lead, *rest: lead),
    "recombination": (workers, "recombine", lambda _, parents, *rest: parents[0]),
    "exchanges": (exchanges, "_sweep", lambda *given: None),
    "dive": (recombination, "dive", _by_highs),
}


def weigh_parts(effort: str, parts: str, source: str, scenario: str = "") -> dict[str, Any]:
    """NPVs, or None for no schedule: "whole", and without each of the `parts` that was used.

    `parts` are joined by commas. `source` is a MineLib file, or a CSV with its scenario.
    """
    problem, wanted = _problem(source, scenario), parts.split(",")
    budget = replace(tuning.BUDGETS[Effort(int(effort))], cut_visits=0, ceiling_gap=np.inf)

    def weigh(run: Run) -> dict[str, Any]:
        instance = with_early_starts(instance_of(problem, run), run)
        tolerance = tuning.bound_tolerance(budget, instance.blocks, instance.periods)
        relaxation = relax(instance, run, tolerance)
        rival = PublishedLoop(instance, problem.streams)

        def npv(*candidates: Candidate) -> float | None:
            fault, value = max(map(instance.rank, candidates))
            return None if fault else float(value)

        def raced(found: Found) -> float | None:
            if not (budget.races and "race" in wanted):
                return npv(found.candidate)
            while not rival.finished and method._could_beat(rival, found):
                rival.advance(run)
            return npv(found.candidate, rival.candidate)

        with _watching() as used:
            found = search.search(instance, relaxation, budget, 0, run)
        npvs, seconds = {"whole": raced(found)}, {}
        if budget.races and "race" in wanted:
            npvs["race"] = npv(found.candidate)
        for part in (part for part in wanted if part in used):
            with patch.object(*_REPLACEMENTS[part]), _watching() as instead:
                npvs[part] = raced(search.search(instance, relaxation, budget, 0, run))
            if part == "dive":
                seconds = {"dive": sum(used[part]), "HiGHS": sum(instead.get(part, []))}
        return {"blocks": problem.blocks, "npvs": npvs, "seconds": seconds}

    return supervise(weigh, SilentFeedback())


def _problem(source: str, scenario: str) -> Problem:
    if not scenario:
        return read_minelib(source).problem
    table, silent = frame_table(pd.read_csv(source)), SilentFeedback()
    return build_problem(*prepare(table, read_scenario(scenario), silent, None), silent)


@contextmanager
def _watching() -> Iterator[dict[str, list[float]]]:
    """Notes the CPU seconds of each call to a part."""
    used: dict[str, list[float]] = {}

    def timed(part: str, function: Callable[..., Any]) -> Callable[..., Any]:
        def call(*given: Any, **named: Any) -> Any:
            started, answer = time.thread_time(), function(*given, **named)
            used.setdefault(part, []).append(time.thread_time() - started)
            return answer

        return call

    def start(*given: Any) -> Candidate:
        """Within a worker's start, only cone starts round the relaxation."""
        before, candidate = len(used.get("rounding", [])), real_start(*given)
        if len(used.get("rounding", [])) > before:
            used["cone starts"] = []
        return candidate

    real_start = workers.Workers.start
    watched = {part: place[:2] for part, place in _REPLACEMENTS.items() if callable(place[2])}
    watched["recipes after the first"] = workers.Workers, "_cooling"
    watched["rounding"] = workers, "round_relaxation"
    with ExitStack() as stack:
        stack.enter_context(patch.object(workers.Workers, "start", start))
        for part, (owner, name) in watched.items():
            stack.enter_context(patch.object(owner, name, timed(part, getattr(owner, name))))
        yield used
