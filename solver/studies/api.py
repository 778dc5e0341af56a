"""The Python entry of studies."""

import os
from numbers import Integral
from typing import Any

from ..api import AnyScenario, as_scenario, checked_settings
from ..formats.common.frame_ground import Topography, frame_ground
from ..formats.common.frames import frame_table
from ..model.common.errors import InputError
from ..model.common.feedback import Feedback, LogFeedback
from ..model.common.language import tr
from ..results.study.study_cases import Study, case_table
from ..results.tables.frames import joined_frame, table_frame
from .running import Workplace, run_study
from .work_folder import WorkFolder


class StudyResult:
    """One deposit, scheduled under every case of a study."""

    def __init__(self, found: Study, blocks: Any) -> None:
        self._found = found
        self.cases = table_frame(case_table(found))
        self.blocks = blocks  # the input, with mined_share and the early, middle and late period
        self.warnings: tuple[str, ...] = found.warnings

    def report(self) -> str:
        """The report, as one self-contained HTML page."""
        from ..results.study.study_report import study_report

        return study_report(self._found)

    def __repr__(self) -> str:
        return f"StudyResult(cases={len(self.cases)})"


def study(
    blocks: Any,
    scenario: AnyScenario,
    *,
    method: int = 1,
    effort: int = 1,
    seed: int = 0,
    time_limit: float | None = None,
    topography: Topography | None = None,
    keep_out: Any = None,
    workers: int | None = None,
    scheduler: str | None = None,
    work_folder: str | os.PathLike[str] | None = None,
    feedback: Feedback | None = None,
) -> StudyResult:
    """Schedule every case of the scenario's `[study]`, and value the base plan under each.

    The arguments that `schedule` has too mean the same; `time_limit` is for each case.
    workers: how many processes to start on this machine; by default one for each core.
    scheduler: instead, the address of a trusted Dask cluster whose workers have this package.
    work_folder: keeps the finished cases, so that a study that was stopped goes on from them.

    Raises InputError for bad input. A case that fails is a row of `.cases` with its `error`.
    """
    feedback = LogFeedback() if feedback is None else feedback
    settings = checked_settings(method, effort, seed, time_limit)
    if workers is not None and not (isinstance(workers, Integral) and workers >= 1):
        raise InputError(tr("workers must be a whole number from 1, not {given!r}.", given=workers))
    if not isinstance(scheduler, str | None):
        raise InputError(tr("scheduler must be an address, such as tcp://host:8786."))
    place = Workplace(WorkFolder(work_folder), workers and int(workers), scheduler)
    table, ground = frame_table(blocks), frame_ground(blocks, topography, keep_out)
    found = run_study(table, as_scenario(scenario), settings, feedback, ground, place)
    result = StudyResult(found, joined_frame(blocks, found.rows, found.model.row_grid, feedback))
    place.saved.clear()
    return result
