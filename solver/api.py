"""The Python entry: data frames in, data frames out."""

import math
import os
from collections.abc import Mapping
from enum import IntEnum
from numbers import Integral, Real
from typing import Any, TypeVar

from .formats.common.frame_ground import Topography, frame_ground
from .formats.common.frames import frame_table
from .formats.scenario.scenario_file import read_scenario, scenario_from_mapping
from .model.common.errors import InputError
from .model.common.feedback import Feedback, LogFeedback
from .model.common.language import tr
from .model.data.scenario import Scenario
from .model.data.schedule import Effort, Method, Settings
from .planning import run_schedule
from .results.plan import Plan
from .results.tables.frames import joined_frame, table_frame
from .results.tables.phases import phase_table
from .results.tables.reserves import reserve_table
from .workbook import schedule_workbook

AnyScenario = Scenario | Mapping[str, Any] | str | os.PathLike[str]
_Choice = TypeVar("_Choice", bound=IntEnum)


class ScheduleResult:
    """A schedule that keeps every rule."""

    def __init__(self, plan: Plan, blocks: Any) -> None:
        self._plan = plan
        self.npv: float = plan.solution.npv
        self.upper_bound: float | None = plan.solution.upper_bound
        self.gap: float | None = plan.solution.gap  # per cent
        self.bound_in_phases: float | None = plan.solution.bound_in_phases
        self.npv_after_tax: float | None = plan.returns.npv_after_tax
        self.irr: float | None = plan.returns.irr  # per cent a year, before tax
        self.payback: float | None = plan.returns.payback  # years
        self.life: int = plan.evaluation.ledger.life  # periods
        self.blocks = blocks  # the input, with period, destination, bench_toe and cash_flow
        self.periods = table_frame(plan.periods)
        self.phases = table_frame(phase_table(plan.evaluation))
        self.reserves = table_frame(reserve_table(plan.evaluation))
        self.warnings: tuple[str, ...] = plan.warnings
        self.scenario_text: str = plan.recipe.scenario_text  # as run, in TOML

    def report(self) -> str:
        """The report, as one self-contained HTML page."""
        from .results.reports.report import schedule_report

        return schedule_report(self._plan)

    def workbook(self) -> bytes:
        """The workbook, as the contents of an .xlsx file."""
        return schedule_workbook(self._plan, self._plan.recipe.source)

    def __repr__(self) -> str:
        return f"ScheduleResult(npv={self.npv}, upper_bound={self.upper_bound}, gap={self.gap})"


def schedule(
    blocks: Any,
    scenario: AnyScenario,
    *,
    method: int = 1,
    effort: int = 1,
    seed: int = 0,
    time_limit: float | None = None,
    bound: bool = True,
    topography: Topography | None = None,
    keep_out: Any = None,
    feedback: Feedback | None = None,
) -> ScheduleResult:
    """Decide when to mine each block, and where to send it. `blocks` is left as it is.

    blocks: a GeoDataFrame of points or polygons, or a DataFrame with coordinate fields.
    scenario: what `read_scenario` gives, a file's path, or a dictionary with a file's keys.
    method: 0 penalised, as published; 1 best NPV; 2 exact.
    effort: 0 quick; 1 normal; 2 thorough. The same effort and `seed` give the same schedule.
    time_limit: seconds, after which the best valid schedule so far is returned.
    bound: False skips the upper bound where the method does not need it.
    topography: a function from arrays of x and y to the ground's elevations, NaN where unknown.
    keep_out: a GeoDataFrame or GeoSeries of polygons or closed lines, in which nothing is mined.
    feedback: hears the progress and the log; by default they go to the `pit_scheduler` logger.

    Raises InputError for bad input, and NoScheduleError where no schedule keeps every rule.
    """
    feedback = LogFeedback() if feedback is None else feedback
    settings = checked_settings(method, effort, seed, time_limit, bound)
    table, ground = frame_table(blocks), frame_ground(blocks, topography, keep_out)
    plan = run_schedule(table, as_scenario(scenario), settings, feedback, ground)
    return ScheduleResult(plan, joined_frame(blocks, plan.rows, plan.model.row_grid, feedback))


def as_scenario(given: AnyScenario) -> Scenario:
    if isinstance(given, Scenario):
        return given
    if isinstance(given, Mapping):
        return scenario_from_mapping(given, tr("The scenario"))
    if isinstance(given, str | os.PathLike):
        return read_scenario(os.fspath(given))
    raise InputError(
        tr(
            "The scenario must come from read_scenario, or be a path or a dictionary, not {kind}.",
            kind=type(given).__name__,
        )
    )


def checked_settings(
    method: int, effort: int, seed: int, time_limit: float | None = None, bound: bool = True
) -> Settings:
    if not isinstance(seed, Integral) or seed < 0:
        raise InputError(tr("seed must be a whole number from 0, not {given!r}.", given=seed))
    if time_limit is not None and not (isinstance(time_limit, Real) and 0 < time_limit < math.inf):
        raise InputError(
            tr("time_limit must be a number of seconds above 0, not {given!r}.", given=time_limit)
        )
    return Settings(
        _choice(Method, "method", method),
        _choice(Effort, "effort", effort),
        int(seed),
        time_limit,
        bool(bound),
    )


def _choice(choices: type[_Choice], name: str, given: int) -> _Choice:
    try:
        return choices(given)
    except ValueError:
        raise InputError(
            tr("{name} must be 0, 1 or 2, not {given!r}.", name=name, given=given)
        ) from None
