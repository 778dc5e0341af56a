"""Whole runs, from a table of blocks and a scenario to checked results."""

from dataclasses import replace

import numpy as np

from .formats.scenario.scenario_file import scenario_text, scenario_warnings
from .model.build.building import build_blocks
from .model.build.fields import named_fields
from .model.build.model_warnings import model_warnings, pit_warnings
from .model.common.errors import InputError, present
from .model.common.feedback import Feedback, Stage, stop_if_cancelled
from .model.common.language import tr
from .model.data.blocks import BlockModel
from .model.data.ground import Ground
from .model.data.problem import FORBIDDEN, Precedence, Problem
from .model.data.scenario import Scenario
from .model.data.schedule import NEVER, Settings, Solution
from .model.data.table import Table
from .model.rules.economics import block_values
from .model.rules.formulation import build_problem
from .model.slopes.precedence import build_precedence, in_play
from .results.check.edits import offending_rows, read_designed_phases, read_entries, read_schedule
from .results.check.evaluation import Evaluation, evaluate
from .results.check.reclaiming import Reclaimed, reclaimed_tonnes
from .results.check.verifying import verify
from .results.common.rows import PHASE_FIELD, SCHEDULE_FIELDS, kept_fields
from .results.plan import Check, Design, Pit, Plan, Recipe, Result, ShadowPrice
from .results.tables import findings, outputs
from .results.tables.measuring import measure
from .results.tables.periods import checked_period_table, period_table
from .results.tables.phases import design_table

_SUMMARIES_SHOWN = 30


class _RecordingStage(Stage):
    """A stage that keeps what it logs, for the report."""

    said: tuple[str, ...] = ()

    def info(self, message: str) -> None:
        self.said += (message,)
        super().info(message)


def run_schedule(
    table: Table,
    scenario: Scenario,
    settings: Settings,
    feedback: Feedback,
    ground: Ground | None = None,
) -> Plan:
    """Schedule a block model. The plan has passed the check."""
    from .methods.solve import solve

    run = Stage(feedback)
    model, scenario = prepare(table, scenario, Stage(run, 0.0, 0.03), ground)
    _warn_of_displaced_fields(table, scenario, run)
    walls = _RecordingStage(run, 0.03, 0.06)
    problem = build_problem(model, scenario, walls)
    solution = solve(problem, settings, Stage(run, 0.06, 0.97))
    evaluation = verify(model, scenario, solution, run)
    run.info(tr("The schedule keeps every rule. Its NPV is {npv:,.0f}.", npv=evaluation.npv))
    earned, is_workable, measures = measure(model, scenario, evaluation, run)
    found = _explain(model, scenario, evaluation, problem.precedence, Stage(run, 0.98, 1.0))
    rows = outputs.schedule_rows(table, model, scenario, evaluation, is_workable)
    periods = period_table(evaluation, is_workable, measures)
    prices = _shadow_prices(problem, solution)
    stop_if_cancelled(run)
    return Plan(
        model, scenario, rows, tuple(run.warnings),
        evaluation, periods, earned, is_workable, measures,
        recipe(table, scenario, ground), settings, solution, prices, found, walls.said,
    )  # fmt: skip


def run_design(
    table: Table,
    scenario: Scenario,
    settings: Settings,
    feedback: Feedback,
    ground: Ground | None = None,
) -> Design:
    """The phases that `run_schedule` designs, for the planner to edit."""
    if scenario.phases is None or scenario.phases.count is None:
        raise InputError(
            tr(
                "The scenario does not say how many phases to design. Give COUNT, or set count "
                "(and no field) under [phases]."
            )
        )
    rules = replace(scenario.phases, count=None, field=PHASE_FIELD)
    plan = run_schedule(table, scenario, settings, feedback, ground)
    model, as_run, phase = plan.model, plan.scenario, present(plan.evaluation.schedule.phase)
    rows = outputs.phase_rows(table, model, as_run, phase)
    benches = design_table(model, as_run, phase, last_values(model, as_run).argmax(axis=1))
    return Design(model, replace(as_run, phases=rules), rows, plan.warnings, benches)


def run_ultimate_pit(
    table: Table, scenario: Scenario, feedback: Feedback, ground: Ground | None = None
) -> Pit:
    """The pit of highest undiscounted value, at the last period's prices."""
    from .methods.closure.pit import ultimate_pit

    run = Stage(feedback)
    model, scenario = prepare_unphased(table, scenario, Stage(run, 0.0, 0.3), ground)
    precedence = build_precedence(model, replace(scenario, phases=None), Stage(run, 0.3, 0.6))
    values = last_values(model, scenario)
    best = pit_values(model, values)
    pit = ultimate_pit(best, precedence, Stage(run, 0.6, 1.0))
    value, tonnes = float(best[pit].sum()), float(model.tonnes[pit].sum())
    run.info(
        tr(
            "The ultimate pit holds {blocks:,} blocks and {tonnes:,.0f} t, and is worth "
            "{value:,.0f} undiscounted.",
            blocks=int(pit.sum()),
            tonnes=tonnes,
            value=value,
        )
    )
    warn_of_pit(model, scenario, values, pit, run)
    rows = outputs.pit_rows(table, model, scenario, pit)
    return Pit(model, scenario, rows, tuple(run.warnings), value, tonnes)


def run_block_values(table: Table, scenario: Scenario, feedback: Feedback) -> Result:
    """Each block's value at each destination, at the last period's prices."""
    run = Stage(feedback)
    model, scenario = prepare_unphased(table, scenario, run, None)
    rows = outputs.value_rows(model, scenario, block_values(model, scenario))
    return Result(model, scenario, rows, tuple(run.warnings))


def run_check(
    table: Table,
    scenario: Scenario,
    feedback: Feedback,
    ground: Ground | None = None,
    period_field: str = "period",
    destination_field: str = "destination",
    earlier_npv: float | None = None,
    reclaimed: Reclaimed | None = None,
) -> Check:
    """Value the schedule that a layer holds, and find every rule that it breaks.

    `earlier_npv` is what the layer was worth when it was scheduled, to say what the edits cost.
    """
    run = Stage(feedback)
    entries = read_entries(table, period_field, destination_field)
    model, scenario = prepare(table, scenario, Stage(run, 0.0, 0.5), ground)
    schedule, entry_errors = read_schedule(entries, model, scenario)
    if scenario.phases is not None and scenario.phases.count is not None:
        phase, of_phases = read_designed_phases(table, model)
        schedule, entry_errors = replace(schedule, phase=phase), entry_errors + of_phases
    tonnes = reclaimed_tonnes(reclaimed or {}, scenario, schedule, table.source, run)
    evaluation = evaluate(model, scenario, replace(schedule, reclaimed=tonnes), run)
    run.progress(0.8)

    summaries = [
        tr(
            "{fault} The first is {row}.",
            fault=entry_error.summary,
            row=table.where(int(entry_error.rows[0])),
        )
        for entry_error in entry_errors
    ] + [violation.summary for violation in evaluation.violations]
    for summary in summaries[:_SUMMARIES_SHOWN]:
        run.warn(summary)
    if len(summaries) > _SUMMARIES_SHOWN:
        run.warn(tr("More is broken than is listed here. The outputs show all of it."))
    count = evaluation.violation_count + sum(len(entry_error.rows) for entry_error in entry_errors)
    npv = evaluation.npv
    run.info(
        tr("Violations: {count:,}. As it stands, the NPV is {npv:,.0f}.", count=count, npv=npv)
        if count
        else tr("The schedule keeps every rule. Its NPV is {npv:,.0f}.", npv=npv)
    )
    if earlier_npv is not None:
        run.info(findings.what_it_cost(npv, earlier_npv))
    earned, is_workable, measures = measure(model, scenario, evaluation, run)
    periods = checked_period_table(evaluation, is_workable, measures)
    rows = offending_rows(model, evaluation, entry_errors, run)
    stop_if_cancelled(run)
    return Check(
        model, scenario, rows, tuple(run.warnings),
        evaluation, periods, earned, is_workable, measures, npv, count,
    )  # fmt: skip


def prepare(
    table: Table, scenario: Scenario, feedback: Feedback, ground: Ground | None
) -> tuple[BlockModel, Scenario]:
    """The blocks and the scenario as run, with a warning for whatever looks like a mistake."""
    for warning in scenario_warnings(scenario):
        feedback.warn(warning)
    model, scenario = build_blocks(table, scenario, feedback, ground)
    for warning in model_warnings(model, scenario):
        feedback.warn(warning)
    stop_if_cancelled(feedback)
    return model, scenario


def prepare_unphased(
    table: Table, scenario: Scenario, feedback: Feedback, ground: Ground | None
) -> tuple[BlockModel, Scenario]:
    """`prepare`, for the runs that come before there are phases to read."""
    model, as_run = prepare(table, replace(scenario, phases=None), feedback, ground)
    return model, replace(as_run, phases=scenario.phases)


def recipe(table: Table, scenario: Scenario, ground: Ground | None) -> Recipe:
    ground = ground or Ground()
    given = (ground.elevation is not None, ground.keep_out is not None)
    return Recipe(table.source, scenario_text(scenario), *given)


def last_values(model: BlockModel, scenario: Scenario, revenue_factor: float = 1.0) -> np.ndarray:
    """(blocks, destinations) values at the last period's prices."""
    return block_values(model, scenario, revenue_factor=revenue_factor)


def pit_values(model: BlockModel, values: np.ndarray) -> np.ndarray:
    """(blocks,) each block at its best destination, unless it is kept out."""
    return np.where(model.kept_out, FORBIDDEN, values.max(axis=1))


def warn_of_pit(
    model: BlockModel, scenario: Scenario, values: np.ndarray, pit: np.ndarray, feedback: Feedback
) -> None:
    """Say why an ultimate pit is empty, or what to beware of in one that is not."""
    for sentence in (
        pit_warnings(model, scenario, pit)
        if pit.any()
        else findings.why_empty(model, scenario, values, pit)
    ):
        feedback.warn(sentence)


def _warn_of_displaced_fields(table: Table, scenario: Scenario, feedback: Feedback) -> None:
    read = {table.find(name) for name in named_fields(scenario)}
    designed = (PHASE_FIELD,) if scenario.phases and scenario.phases.count else ()
    for name, kept in kept_fields(table.names, (*SCHEDULE_FIELDS, *designed)).items():
        if kept != name and name in read:
            feedback.warn(
                tr(
                    "The scenario reads the field {name}, which the output keeps as {old}. Name "
                    "{old} in your scenario file before you use that file on the output.",
                    name=name,
                    old=kept,
                )
            )


def _explain(
    model: BlockModel,
    scenario: Scenario,
    evaluation: Evaluation,
    precedence: Precedence,
    feedback: Feedback,
) -> tuple[str, ...]:
    """Log what the plan leaves behind. Returns the sentences that are not warnings."""
    from .methods.closure.pit import ultimate_pit

    mined = evaluation.schedule.period != NEVER
    values = last_values(model, scenario)
    best = np.where(in_play(model, scenario), pit_values(model, values), FORBIDDEN)
    rest = ultimate_pit(np.where(mined, 0.0, best), precedence, feedback)
    rest &= ~mined
    if not mined.any():
        for sentence in findings.why_empty(model, scenario, values, rest):
            feedback.warn(sentence)
        return ()
    left = findings.what_is_left(model, scenario, evaluation, values, rest)
    found = (*left, *findings.what_stays_piled(evaluation.ledger))
    for sentence in found:
        feedback.info(sentence)
    for warning in pit_warnings(model, scenario, mined):
        feedback.warn(warning)
    return found


def _shadow_prices(problem: Problem, solution: Solution) -> tuple[ShadowPrice, ...]:
    if solution.duals is None:
        return ()
    pairs = zip(problem.resources, solution.duals, strict=True)
    return tuple(ShadowPrice(resource.key, gain) for resource, gain in pairs)
