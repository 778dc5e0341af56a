"""A broken rule, and how it is told."""

from dataclasses import dataclass, field

import numpy as np

from ...model.common.language import tr
from ...model.data.blocks import BlockModel
from ...model.data.schedule import NEVER, Schedule
from ..common.figures import spans


@dataclass(frozen=True)
class Violation:
    """One rule that is broken, and the blocks that break it."""

    key: str  # the scenario's key, or the field at fault; not translated
    summary: str  # a sentence on all of it
    periods: np.ndarray  # (count,) the period of each breach, from 0; NEVER where it has none
    blocks: np.ndarray = field(default_factory=lambda: np.empty(0, np.int64))  # (offenders,)
    causes: np.ndarray | None = None  # (offenders,) the block in the way of each, if there is one

    @property
    def count(self) -> int:
        return len(self.periods)


def periods_of(schedule: Schedule, blocks: np.ndarray) -> str:
    return spans(np.unique(schedule.period[blocks]) + 1)


def reasons(violation: Violation, model: BlockModel, schedule: Schedule) -> list[str]:
    """Why each of a violation's blocks offends."""
    if violation.causes is None:
        return [violation.summary] * len(violation.blocks)
    causes, which = np.unique(violation.causes, return_inverse=True)
    said = []
    for centre, period in zip(
        model.grid.centres(model.cells[causes]).round(2).tolist(),
        schedule.period[causes].tolist(),
        strict=True,
    ):
        place = "({:.12g}, {:.12g}, {:.12g})".format(*centre)
        said.append(
            tr("It lies under the block at {place}, which is never mined.", place=place)
            if period == NEVER
            else tr(
                "It lies under the block at {place}, which is not mined until period {period}.",
                place=place,
                period=period + 1,
            )
        )
    return [said[cause] for cause in which.tolist()]
