"""The section on many generated scenarios, scheduled through the Python entry in one process."""

import math
import multiprocessing
import os
import statistics
import sys
import time
import traceback
from collections.abc import Iterator
from concurrent.futures import ProcessPoolExecutor
from concurrent.futures.process import BrokenProcessPool
from dataclasses import dataclass
from functools import cache, partial

import pandas as pd

from .. import shared_audit
from ..bench import EFFORTS, Bench, Job, gap
from ..cases import Case
from ..generated import generated
from ..measure import FailedError
from ..page import Row, figure

SCHEDULED = "scheduled"
CRASHED, UNSOUND = "crashed", "failed the audit"
NOT_FOUND, IMPOSSIBLE = "no schedule found", "proven impossible"
_ENDINGS = (CRASHED, UNSOUND, NOT_FOUND, IMPOSSIBLE)

_AGAINST = "worst time against kd's"

KEYS = ("blocks", "effort")
COLUMNS = (
    "cases",
    *_ENDINGS,
    "median seconds",
    "worst seconds",
    _AGAINST,
    "median gap",
    "worst gap",
)

_CASES = 100
_CASES_A_KD = 10  # kd is timed again after so many, as the machine's speed drifts
_SIZES = {
    "under 3,000": (0, 3000),
    "3,000 to 10,000": (3000, 10_000),
    "over 10,000": (10_000, math.inf),
    "all": (0, math.inf),
}
_PROOFS = ("relaxation proves that no schedule", "is proven that no schedule")
_QUICK = 0


@dataclass(frozen=True)
class Outcome:
    ending: str
    seconds: float | None = None
    gap: float | None = None  # to the bound in phases, where there are phases
    detail: str = ""


def sweep(bench: Bench) -> Iterator[Job]:
    effort = bench.effort_or(_QUICK)

    @cache
    def outcomes() -> list[tuple[int, Outcome, float]]:
        return list(_outcomes(bench, max(round(_CASES * bench.scale), 1), effort))

    def row(least: float, most: float) -> Row:
        own = [(outcome, kd) for blocks, outcome, kd in outcomes() if least <= blocks < most]
        worst = max(((it.seconds or 0) / kd for it, kd in own), default=None)
        return _summary([it for it, _ in own]) | {_AGAINST: figure(worst, 2, "×")}

    if bench.chosen(["sweep"]):
        for size, limits in _SIZES.items():
            yield {"blocks": size, "effort": EFFORTS[effort]}, partial(row, *limits)


def _summary(outcomes: list[Outcome]) -> Row:
    row = {"cases": figure(len(outcomes))}
    row |= {ending: figure(sum(it.ending == ending for it in outcomes)) for ending in _ENDINGS}
    for name, decimals, unit in ("seconds", 1, ""), ("gap", 2, "%"):
        if known := [each for it in outcomes if (each := getattr(it, name)) is not None]:
            row[f"median {name}"] = figure(statistics.median(known), decimals, unit)
            row[f"worst {name}"] = figure(max(known), decimals, unit)
    return row


def _outcomes(bench: Bench, count: int, effort: int) -> Iterator[tuple[int, Outcome, float]]:
    """Each case's blocks and outcome, and kd's seconds then. A process that dies is replaced."""
    process = _started(bench)
    try:
        for seed in range(count):
            if seed % _CASES_A_KD == 0:
                kd = bench.schedule("kd", anew=True).run.seconds
                print(f"  kd: {kd:.1f} s", flush=True)
            case = bench.case(f"sweep_{seed}")
            try:
                outcome = process.submit(_attempt, case, effort).result()
            except BrokenProcessPool:
                outcome, process = Outcome(CRASHED, detail="The process died."), _started(bench)
            blocks, periods = len(pd.read_csv(case.blocks)), case.document()["schedule"]["periods"]
            print(
                f"  {case.name}, {blocks:,} blocks, {periods} periods: {outcome.ending}, "
                f"{figure(outcome.seconds, 1, ' s')}, gap {figure(outcome.gap, 2, '%')}",
                outcome.detail,
                flush=True,
            )
            yield blocks, outcome, kd
    finally:
        process.shutdown()


def _started(bench: Bench) -> ProcessPoolExecutor:
    """A process that has loaded the libraries and the kernels, so that no case pays for that."""
    process = ProcessPoolExecutor(1, multiprocessing.get_context("spawn"), _find_plugin)
    for rules in ("width", "cover"), ("phases", "stockpile"):
        process.submit(
            _attempt, generated(bench.folder, "loading", 0, 300, 3, rules), _QUICK
        ).result()
    return process


def _find_plugin() -> None:
    sys.path.insert(0, os.environ["QGIS_PLUGINPATH"])


def _attempt(case: Case, effort: int) -> Outcome:
    from pit_scheduler.solver import NoScheduleError, schedule
    from pit_scheduler.solver.model.common.feedback import SilentFeedback

    blocks, started = pd.read_csv(case.blocks), time.perf_counter()
    try:
        plan = schedule(blocks, case.scenario, effort=effort, feedback=SilentFeedback())
    except NoScheduleError as error:
        ending = IMPOSSIBLE if any(proof in str(error) for proof in _PROOFS) else NOT_FOUND
        return Outcome(ending, time.perf_counter() - started, detail=str(error))
    except Exception:
        return Outcome(CRASHED, time.perf_counter() - started, detail=traceback.format_exc())
    seconds = time.perf_counter() - started
    bound = plan.upper_bound if plan.bound_in_phases is None else plan.bound_in_phases
    try:
        shared_audit.confirm(case.document(), plan.blocks, plan.periods, plan.npv, bound)
    except FailedError as error:
        return Outcome(UNSOUND, seconds, detail=str(error))
    return Outcome(SCHEDULED, seconds, gap(plan.npv, bound), f"NPV {plan.npv:,.0f}")
