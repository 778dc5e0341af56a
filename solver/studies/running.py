"""A whole study, from a table of blocks and a scenario with `[study]` to its results."""

import contextlib
import hashlib
import json
import math
import os
from collections.abc import Mapping
from dataclasses import asdict, dataclass, field, replace
from functools import partial
from textwrap import shorten

from ..model.common.feedback import Feedback, Stage, stop_if_cancelled
from ..model.common.language import tr
from ..model.data.ground import Ground
from ..model.data.scenario import Scenario
from ..model.data.schedule import Settings
from ..model.data.table import Table
from ..model.version import VERSION
from ..planning import prepare, recipe
from ..results.common.figures import spans
from ..results.study.study_blocks import Tally
from ..results.study.study_cases import Case, Study
from . import worker
from .cluster import Cluster, WorkerDiedError
from .in_process import Threads
from .interpreter import in_macos_app
from .one_case import schedule_case
from .outcome import FORMAT, Outcome
from .snapshot import Recorder
from .survey import check_scenarios, survey
from .variations import Variations, read_variations
from .work_folder import WorkFolder

_BASE = 0  # its number in the work folder
_CHECKED = 0.02  # of the progress
_WARNINGS_SHOWN = 12


@dataclass(frozen=True)
class Workplace:
    """Where a study runs. None of it changes the results."""

    saved: WorkFolder  # the caller clears it, once the results are written
    workers: int | None = None  # of this machine; None = its cores
    scheduler: str | None = None
    words: Mapping[str, str] = field(default_factory=dict)  # translations, for the workers


class _Harvest:
    """The finished cases. Only a few figures of each are kept."""

    def __init__(self, variations: Variations, rows: int) -> None:
        lives = variations.by_key().get("schedule.periods", [variations.base.periods])
        self.cases: dict[int, Case] = {}
        self.tally = Tally(rows, max(int(life) for life in lives if isinstance(life, int | float)))

    def add(self, number: int, outcome: Outcome) -> None:
        self.cases[number] = outcome.case
        if outcome.mined:
            self.tally.add(number, outcome.mined)


def run_study(
    table: Table,
    scenario: Scenario,
    settings: Settings,
    feedback: Feedback,
    ground: Ground | None,
    place: Workplace,
) -> Study:
    run = Stage(feedback)
    variations, recorder = read_variations(scenario, table.names), Recorder(table, ground)
    faults = check_scenarios(variations, recorder, run)
    run.info(tr("Cases in the study: {count:,}.", count=len(variations)))
    place.saved.check()
    model, as_run = prepare(recorder, variations.base, Stage(run, 0, 0), recorder.ground)
    harvest = _Harvest(variations, len(table))
    for number, fault in survey(variations, faults, recorder, Stage(run, 0, _CHECKED)).items():
        harvest.add(number, Outcome(Case(error=fault)))
        _tell(number, harvest, variations, feedback)
    snapshot, digest = recorder.packed()
    base = _resume(
        variations, table, _fingerprint(digest, variations, settings), place, harvest, run
    )

    left = [number for number in variations.numbers if number not in harvest.cases]
    workers = place.workers or os.cpu_count() or 1
    base_share = _CHECKED + (1 - _CHECKED) / (1 + math.ceil(len(left) / workers) * 2)
    # This machine's workers start up while the base is scheduled.
    with (
        _workers(place, min(workers, len(left)), run) if left else contextlib.nullcontext()
    ) as cluster:
        if base is None:
            run.info(tr("Scheduling the base scenario."))
            with_threads = replace(settings, threads=workers)
            stage = Stage(run, _CHECKED, base_share)
            base = schedule_case(table, ground, variations.base, with_threads, None, stage)
            place.saved.save(_BASE, base.packed())
        for warning in base.case.warnings:
            if warning not in run.warnings:
                run.warn(warning)
        if base.case.error:
            run.warn(tr("There is no base plan to value. {reason}", reason=base.case.error))
        if cluster:
            shipment = worker.shipment(snapshot, variations.base, base, settings, place.words)
            stage = Stage(feedback, base_share, 1)
            for number, answer in cluster.run(shipment, left, partial(_order, variations)):
                harvest.add(number, _kept(number, answer, place.saved))
                stage.progress(len(harvest.cases) / len(variations))
                _tell(number, harvest, variations, feedback)

    cases = [harvest.cases[number] for number in variations.numbers]
    _warn_of(cases, run)
    stop_if_cancelled(run)
    choices = [variations.choices(number) for number in variations.numbers]
    varied = {key: [chosen[key] for chosen in choices] for key in variations.values}
    as_run = replace(as_run, study=variations.values)
    return Study(
        model, as_run, harvest.tally.rows(model), tuple(dict.fromkeys(run.warnings)),
        recipe(table, as_run, ground), settings, base.case, varied, cases, variations.by_key(),
    )  # fmt: skip


def _workers(place: Workplace, count: int, feedback: Feedback) -> Cluster | Threads:
    if in_macos_app() and not place.scheduler:
        return Threads(count, feedback)
    return Cluster(place.scheduler, count, feedback)


def _fingerprint(blocks: bytes, variations: Variations, settings: Settings) -> str:
    """Of all that decides a study's results."""
    scenario = worker.order(replace(variations.base, source="", study=variations.values))
    facts = [FORMAT, VERSION, scenario, asdict(replace(settings, threads=None))]
    return hashlib.sha256(blocks + json.dumps(facts).encode()).hexdigest()


def _resume(
    variations: Variations,
    table: Table,
    fingerprint: str,
    place: Workplace,
    harvest: _Harvest,
    feedback: Feedback,
) -> Outcome | None:
    """Take up the cases that an earlier run finished. Returns the base's, if it is one of them."""
    outdated = place.saved.open(f"{table.source}\n{variations.base.source}", fingerprint)
    before = len(harvest.cases)
    for number in variations.numbers:
        stop_if_cancelled(feedback)
        if number not in harvest.cases and (outcome := place.saved.load(number)):
            harvest.add(number, outcome)
    if found := len(harvest.cases) - before:
        feedback.info(tr("Finished cases taken from the work folder: {count:,}.", count=found))
    elif outdated:
        feedback.info(
            tr(
                "The cases in the work folder are not used, because the input, scenario, settings "
                "or version have changed."
            )
        )
    return place.saved.load(_BASE)


def _order(variations: Variations, number: int) -> str:
    """With the base's name, so that a warning that many cases share is one warning."""
    return worker.order(replace(variations.scenario(number), source=variations.base.source))


def _kept(number: int, answer: bytes | Exception, saved: WorkFolder) -> Outcome:
    """An answer is saved, even a failure. An accident is not: another try may go better."""
    if isinstance(answer, bytes):
        saved.save(number, answer)
        return Outcome.unpacked(answer)
    if isinstance(answer, WorkerDiedError | MemoryError):
        reason = tr("Its worker died or ran out of memory. Use fewer workers, or larger blocks.")
    else:
        reason = tr(
            "It met a fault in Pit Scheduler ({fault}). Please report it, with the scenario.",
            fault=f"{type(answer).__name__}: {answer}",
        )
    return Outcome(Case(error=reason))


def _tell(number: int, harvest: _Harvest, variations: Variations, feedback: Feedback) -> None:
    case = harvest.cases[number]
    facts = {"number": number, "done": len(harvest.cases), "count": len(variations)}
    if case.plan:
        feedback.info(
            tr(
                "Case {number} has an NPV of {npv:,.0f} ({done:,} of {count:,} done).",
                npv=case.plan.npv,
                **facts,
            )
        )
    else:
        feedback.warn(
            tr(
                "Case {number} failed ({done:,} of {count:,} done). {reason}",
                reason=case.error,
                **facts,
            )
        )


def _warn_of(cases: list[Case], run: Stage) -> None:
    """What the cases warned of beyond the base, in their own order and not in that of arrival."""
    if failed := sum(case.plan is None for case in cases):
        run.warn(
            tr(
                "Cases that failed: {failed:,} of {count:,}. Their rows say why. They are left out "
                "of every share and percentile, which may therefore look better than they are.",
                failed=failed,
                count=len(cases),
            )
        )
    heard: dict[str, list[int]] = {}
    for number, case in enumerate(cases, start=1):
        for warning in case.warnings:
            if warning not in run.warnings:
                heard.setdefault(warning, []).append(number)
    for warning, numbers in [*heard.items()][:_WARNINGS_SHOWN]:
        run.warn(tr("Case {numbers}: {warning}", numbers=_some(numbers), warning=warning))
    if len(heard) > _WARNINGS_SHOWN:
        rest = sorted({n for numbers in [*heard.values()][_WARNINGS_SHOWN:] for n in numbers})
        run.warn(
            tr(
                "There are more warnings, from case {numbers}. Schedule a case alone to read them.",
                numbers=_some(rest),
            )
        )


def _some(numbers: list[int]) -> str:
    return shorten(spans(numbers), 60, placeholder=" …")
