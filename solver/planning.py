"""Whole runs, from a table of blocks and a scenario to checked results."""

import numpy as np

from .formats.scenario_file import scenario_doubts, scenario_text
from .model.blocks import BlockModel
from .model.building import build_blocks
from .model.doubts import model_doubts, pit_doubts
from .model.economics import block_values
from .model.feedback import Feedback, Stage, stop_if_cancelled
from .model.fields import named_fields
from .model.ground import Ground
from .model.language import tr
from .model.problem import FORBIDDEN, Precedence, Problem
from .model.rules import build_problem, build_room
from .model.scenario import Scenario
from .model.schedule import NEVER, Settings, Solution
from .model.slopes import build_precedence
from .model.table import Table
from .model.workable import workable
from .results import findings, outputs
from .results.check import Appraisal, appraise
from .results.edits import offending_rows, read_entries, read_schedule
from .results.periods import checked_period_table, period_table, workable_share
from .results.plan import Check, Pit, Plan, Price, Recipe, Result
from .results.rows import SCHEDULE_FIELDS, kept_fields
from .results.verifying import verify

_SUMMARIES_SHOWN = 30


class _Minutes(Stage):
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
    walls = _Minutes(run, 0.03, 0.06)
    problem = build_problem(model, scenario, walls)
    solution = solve(problem, settings, Stage(run, 0.06, 0.97))
    appraisal = verify(model, scenario, solution, run)
    run.info(tr("The schedule keeps every rule. Its NPV is {npv:,.0f}.", npv=appraisal.npv))
    for sentence in findings.what_limited(scenario, appraisal):
        run.info(sentence)
    roomy = _workable(model, scenario, appraisal, run)
    found = _explain(model, scenario, appraisal, problem.precedence, Stage(run, 0.98, 1.0))
    rows = outputs.schedule_rows(table, model, scenario, appraisal, roomy)
    periods = period_table(model, scenario, appraisal, roomy)
    prices = _prices(problem, solution)
    stop_if_cancelled(run)
    return Plan(
        model, scenario, rows, tuple(run.warnings), recipe(table, scenario, ground),
        settings, solution, appraisal, periods, prices, roomy, found, walls.said,
    )  # fmt: skip


def run_ultimate_pit(
    table: Table, scenario: Scenario, feedback: Feedback, ground: Ground | None = None
) -> Pit:
    """The pit of highest undiscounted value, at the last period's prices."""
    from .methods.pit import ultimate_pit

    run = Stage(feedback)
    model, scenario = prepare(table, scenario, Stage(run, 0.0, 0.3), ground)
    precedence = build_precedence(model, scenario, Stage(run, 0.3, 0.6))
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
    model, scenario = prepare(table, scenario, run, None)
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
) -> Check:
    """Value the schedule that a layer holds, and find every rule that it breaks.

    `earlier_npv` is what the layer was worth when it was scheduled, to say what the edits cost.
    """
    run = Stage(feedback)
    entries = read_entries(table, period_field, destination_field)
    model, scenario = prepare(table, scenario, Stage(run, 0.0, 0.5), ground)
    schedule, slips = read_schedule(entries, model, scenario)
    appraisal = appraise(model, scenario, schedule, run)
    run.progress(0.8)

    summaries = [
        tr("{fault} The first is {row}.", fault=slip.summary, row=table.where(int(slip.rows[0])))
        for slip in slips
    ] + [violation.summary for violation in appraisal.violations]
    for summary in summaries[:_SUMMARIES_SHOWN]:
        run.warn(summary)
    if len(summaries) > _SUMMARIES_SHOWN:
        run.warn(tr("More is broken than is listed here. The outputs show all of it."))
    count = appraisal.violation_count + sum(len(slip.rows) for slip in slips)
    npv = appraisal.npv
    run.info(
        tr("Violations: {count:,}. As it stands, the NPV is {npv:,.0f}.", count=count, npv=npv)
        if count
        else tr("The schedule keeps every rule. Its NPV is {npv:,.0f}.", npv=npv)
    )
    if earlier_npv is not None:
        run.info(findings.what_it_cost(npv, earlier_npv))
    for sentence in findings.what_limited(scenario, appraisal):
        run.info(sentence)
    roomy = _workable(model, scenario, appraisal, run)
    periods = checked_period_table(model, scenario, appraisal, roomy)
    rows = offending_rows(model, appraisal, slips, run)
    stop_if_cancelled(run)
    return Check(model, scenario, rows, tuple(run.warnings), npv, count, periods)


def prepare(
    table: Table, scenario: Scenario, feedback: Feedback, ground: Ground | None
) -> tuple[BlockModel, Scenario]:
    """The blocks and the scenario as run, with a warning for whatever looks like a slip."""
    for doubt in scenario_doubts(scenario):
        feedback.warn(doubt)
    model, scenario = build_blocks(table, scenario, feedback, ground)
    for doubt in model_doubts(model, scenario):
        feedback.warn(doubt)
    stop_if_cancelled(feedback)
    return model, scenario


def recipe(table: Table, scenario: Scenario, ground: Ground | None) -> Recipe:
    ground = ground or Ground()
    given = (ground.elevation is not None, ground.keep_out is not None)
    return Recipe(table.source, scenario_text(scenario), *given)


def last_values(model: BlockModel, scenario: Scenario, revenue_factor: float = 1.0) -> np.ndarray:
    """(blocks, destinations) values at the last period's prices. Fill can only be waste."""
    values = block_values(model, scenario, revenue_factor=revenue_factor)
    values[model.filled, 1:] = FORBIDDEN
    return values


def pit_values(model: BlockModel, values: np.ndarray) -> np.ndarray:
    """(blocks,) each block at its best destination, unless it is kept out."""
    return np.where(model.kept_out, FORBIDDEN, values.max(axis=1))


def warn_of_pit(
    model: BlockModel, scenario: Scenario, values: np.ndarray, pit: np.ndarray, feedback: Feedback
) -> None:
    """Say why an ultimate pit is empty, or what is doubtful about one that is not."""
    for sentence in (
        pit_doubts(model, scenario, pit)
        if pit.any()
        else findings.why_empty(model, scenario, values, pit)
    ):
        feedback.warn(sentence)


def _warn_of_displaced_fields(table: Table, scenario: Scenario, feedback: Feedback) -> None:
    read = {table.find(name) for name in named_fields(scenario)}
    for name, kept in kept_fields(table.names, SCHEDULE_FIELDS).items():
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
    appraisal: Appraisal,
    precedence: Precedence,
    feedback: Feedback,
) -> tuple[str, ...]:
    """Log what the plan leaves behind. Returns the sentences that are not warnings."""
    from .methods.pit import ultimate_pit

    mined = appraisal.schedule.period != NEVER
    values = last_values(model, scenario)
    rest = ultimate_pit(np.where(mined, 0.0, pit_values(model, values)), precedence, feedback)
    rest &= ~mined
    if not mined.any():
        for sentence in findings.why_empty(model, scenario, values, rest):
            feedback.warn(sentence)
        return ()
    found = tuple(findings.what_is_left(model, scenario, appraisal, values, rest))
    for sentence in found:
        feedback.info(sentence)
    for doubt in pit_doubts(model, scenario, mined):
        feedback.warn(doubt)
    return found


def _workable(
    model: BlockModel, scenario: Scenario, appraisal: Appraisal, feedback: Feedback
) -> np.ndarray | None:
    room = build_room(model, scenario)
    if room is None:
        return None
    roomy = workable(room, appraisal.schedule)
    share = workable_share(appraisal.ledger, roomy)
    if share is not None:
        feedback.info(
            tr(
                "{share:.1f}% of the tonnes are workable at a width of {along} × {across} blocks.",
                share=share,
                along=room.width[0],
                across=room.width[1],
            )
        )
    return roomy


def _prices(problem: Problem, solution: Solution) -> tuple[Price, ...]:
    if solution.prices is None:
        return ()
    pairs = zip(problem.resources, solution.prices, strict=True)
    return tuple(Price(resource.key, worth) for resource, worth in pairs)
