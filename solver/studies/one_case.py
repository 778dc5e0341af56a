"""One case: scheduled anew, and the base plan valued under it."""

from dataclasses import dataclass, replace

import numpy as np

from ..model.build.building import build_blocks
from ..model.common.errors import NoScheduleError
from ..model.common.feedback import Feedback, SilentFeedback, Stage
from ..model.common.language import tr
from ..model.data.blocks import BlockModel
from ..model.data.ground import Ground
from ..model.data.scenario import Scenario
from ..model.data.schedule import NEVER, Schedule, Settings
from ..model.data.table import Table
from ..planning import run_schedule
from ..results.check.evaluation import Evaluation, carried, evaluate
from ..results.check.ledger import book
from ..results.study.study_blocks import Mined
from ..results.study.study_cases import Case, Figures
from .outcome import Outcome


@dataclass(frozen=True)
class BasePlan:
    model: BlockModel
    scenario: Scenario
    schedule: Schedule


def schedule_case(
    table: Table,
    ground: Ground | None,
    scenario: Scenario,
    settings: Settings,
    base: BasePlan | None,
    feedback: Feedback,
) -> Outcome:
    run = Stage(feedback)
    chosen: Evaluation | None = None
    try:
        plan = run_schedule(table, scenario, settings, run, ground)
    except NoScheduleError as error:
        model, scenario = build_blocks(table, scenario, SilentFeedback(feedback.cancelled), ground)
        case = Case(error=str(error))
    else:
        model, scenario, chosen = plan.model, plan.scenario, plan.evaluation
        case = Case(
            upper_bound=plan.solution.upper_bound, bound_in_phases=plan.solution.bound_in_phases
        )

    if base and (unchanged := _evaluate_base(base, model, scenario, run)):
        case = replace(
            case,
            base_plan=Figures.of(unchanged.ledger),
            base_plan_violations=unchanged.violation_count,
        )
        # A narrower plan breaks no rule, but taking it would hide what the wider one costs.
        wide_enough = (base.scenario.mining.min_width or 0) >= (scenario.mining.min_width or 0)
        if not unchanged.violations and wide_enough and (not chosen or unchanged.npv > chosen.npv):
            chosen, case = unchanged, replace(case, error=None, keeps_base_plan=True)
            if scenario.phases and scenario.phases.count:  # its bound was for its own design
                case = replace(case, bound_in_phases=None)

    case = replace(case, warnings=tuple(run.warnings))
    if chosen is None:
        return Outcome(case)
    case = replace(case, plan=Figures.of(chosen.ledger))
    return Outcome(case, chosen.schedule, Mined.of(table, model, scenario, chosen.schedule))


def _evaluate_base(
    base: BasePlan, model: BlockModel, scenario: Scenario, feedback: Feedback
) -> Evaluation | None:
    here = carried(base.schedule, base.model, model)
    back = carried(here, model, base.model)
    if np.array_equal(back.period, base.schedule.period) and np.array_equal(
        back.destination, base.schedule.destination
    ):
        here = replace(here, reclaimed=_same_shares(base, here, model, scenario))
        return evaluate(model, scenario, here, feedback)
    feedback.warn(
        tr(
            "The base plan mines blocks that this case does not have, or merges with others, so "
            "it could not be valued unchanged."
        )
    )
    return None


def _same_shares(
    base: BasePlan, here: Schedule, model: BlockModel, scenario: Scenario
) -> np.ndarray | None:
    """The tonnes that are the base plan's share of each pile, which may be larger in this case."""
    if base.schedule.reclaimed is None:
        return None
    periods = scenario.periods
    longer = [(0, 0), (0, max(periods - base.scenario.periods, 0))]
    reclaimed = np.pad(base.schedule.reclaimed.astype(float), longer)
    in_time = Schedule(np.where(here.period < periods, here.period, NEVER), here.destination)
    then, now = book(base.model, base.scenario, base.schedule), book(model, scenario, in_time)
    for tonnes, planned, stock in zip(reclaimed, then.stocks, now.stocks, strict=True):
        share = np.pad(planned.share, longer[1])[:periods]
        tonnes[:periods] = share * replace(stock, share=share).at_start
    return reclaimed
