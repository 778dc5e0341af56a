"""The last gate between the search and the user."""

import math

import numpy as np

from ...model.common.errors import SchedulerError
from ...model.common.feedback import Feedback
from ...model.common.language import tr
from ...model.data.blocks import BlockModel
from ...model.data.scenario import Scenario
from ...model.data.schedule import NEVER, Solution
from .evaluation import Evaluation, evaluate


def verify(
    model: BlockModel, scenario: Scenario, solution: Solution, feedback: Feedback
) -> Evaluation:
    """Check what the search found. Any disagreement is a fault of ours, and stops the run."""
    period, destination = solution.schedule.period, solution.schedule.destination
    sent = (destination >= 0) & (destination < len(scenario.destinations))
    if not np.where(period == NEVER, destination == NEVER, sent & (period >= 0)).all():
        raise _fault(tr("A block has a period but no destination, or the reverse."))
    reclaimed, phase = solution.schedule.reclaimed, solution.schedule.phase
    shape = (len(scenario.stockpiles), scenario.periods)
    if reclaimed is not None and not (reclaimed.shape == shape and (reclaimed >= 0).all()):
        raise _fault(tr("The reclaimed tonnes are not a number from zero up for each period."))
    if phase is not None and (phase < 0).any():
        raise _fault(tr("A phase has a number below zero."))
    evaluation = evaluate(model, scenario, solution.schedule, feedback)
    if evaluation.violations:
        raise _fault(evaluation.violations[0].summary)
    ledger, npv = evaluation.ledger, evaluation.npv
    overheads = ledger.finance.initial_capital + np.sum([*ledger.overheads.values()])
    rounding = 1e-9 * float((np.abs(ledger.revenue) + np.abs(ledger.costs)).sum() + overheads)
    if not math.isclose(npv, solution.npv, rel_tol=0, abs_tol=rounding):
        raise _fault(
            tr(
                "The search gives an NPV of {found:,.2f}, and the check {npv:,.2f}.",
                found=solution.npv,
                npv=npv,
            )
        )
    for bound in solution.upper_bound, solution.bound_in_phases:
        if bound is not None and not bound >= npv - rounding:
            raise _fault(
                tr(
                    "The upper bound, {bound:,.2f}, is below the NPV, {npv:,.2f}.",
                    bound=bound,
                    npv=npv,
                )
            )
    return evaluation


def _fault(what: str) -> SchedulerError:
    return SchedulerError(
        tr(
            "The schedule failed the final check, so nothing was written. {what} This is a fault "
            "in Pit Scheduler, not in your data: please report it, with the scenario.",
            what=what,
        )
    )
