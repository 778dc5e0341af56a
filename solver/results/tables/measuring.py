"""A schedule's returns, and whether a fleet could follow it: worked out, and told in the log."""

from dataclasses import replace

import numpy as np

from ...model.common.feedback import Feedback
from ...model.common.language import tr
from ...model.data.blocks import BlockModel
from ...model.data.problem import WorkingWidth
from ...model.data.scenario import Scenario
from ...model.data.schedule import Schedule
from ...model.rules.formulation import working_width
from ...model.rules.workable import workable
from ..check.evaluation import Evaluation
from ..check.phase_measures import PhaseMeasures, measure_phases
from ..check.returns import Returns, returns
from . import findings
from .periods import workable_share


def measure(
    model: BlockModel, scenario: Scenario, evaluation: Evaluation, feedback: Feedback
) -> tuple[Returns, np.ndarray | None, PhaseMeasures | None]:
    """The returns; with `min_width`, the workable blocks; with `[phases]`, their measures."""
    schedule, earned = evaluation.schedule, returns(evaluation.ledger)
    for sentence in *findings.what_it_returns(earned), *findings.what_limited(evaluation):
        feedback.info(sentence)
    for warning in findings.capital_not_repaid(evaluation.ledger):
        feedback.warn(warning)
    working = working_width(model, scenario)
    is_workable = None if working is None else _workable(working, evaluation, feedback)
    measures = None
    if schedule.phase is not None:
        width = working.width if working else (1, 1)
        measures = measure_phases(model, schedule.period, schedule.phase, width, scenario.periods)
    if measures is not None:
        feedback.info(findings.how_it_is_worked(measures))
    return earned, is_workable, measures


def _workable(working: WorkingWidth, evaluation: Evaluation, feedback: Feedback) -> np.ndarray:
    schedule = evaluation.schedule
    rock = slice(None) if schedule.phase is None else working.tonnes > 0
    is_workable = np.zeros(len(working.cells), dtype=bool)
    is_workable[rock] = workable(
        replace(working, cells=working.cells[rock], tonnes=working.tonnes[rock]),
        Schedule(schedule.period[rock], schedule.destination[rock]),
    )
    share = workable_share(evaluation.ledger, is_workable)
    if share is not None:
        feedback.info(
            tr(
                "{share:.1f}% of the tonnes are workable at a width of {along} × {across} blocks.",
                share=share,
                along=working.width[0],
                across=working.width[1],
            )
        )
    return is_workable
