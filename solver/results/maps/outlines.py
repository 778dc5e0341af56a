"""What each period or phase takes from each bench, as cells to be outlined at the bench's toe."""

from dataclasses import dataclass

import numpy as np

from ...model.common.feedback import Feedback, stop_if_cancelled
from ..common.columns import Columns, whole_numbers
from .sheets import Slice, plan_slice
from .workings import Workings


@dataclass(frozen=True)
class Outlines:
    cuts: list[Slice]  # from the top bench down, then by period or phase
    columns: Columns  # (cuts,)
    by_phase: bool = False


def cut_outlines(workings: Workings, feedback: Feedback) -> Outlines:
    cuts, toes, stages = [], [], []
    benches = workings.benches()
    for number, (toe, bench) in enumerate(benches, 1):
        for stage in np.unique(workings.stage[bench[workings.mined[bench]]]):
            stop_if_cancelled(feedback)
            cuts.append(plan_slice(workings, bench[workings.stage[bench] == stage]))
            toes.append(toe)
            stages.append(stage)
        feedback.progress(number / len(benches))
    columns = {
        "bench_toe": np.array(toes, float),
        "phase" if workings.by_phase else "period": whole_numbers(np.array(stages)),
    }
    for name, counted in _kinds(workings).items():
        columns[name] = np.full(len(cuts), np.nan)
        if workings.in_tonnes and counted is not None:
            columns[name][:] = [workings.weights[cut.rows] @ counted[cut.rows] for cut in cuts]
    return Outlines(cuts, columns, workings.by_phase)


def _kinds(workings: Workings) -> dict[str, np.ndarray | None]:
    """The rows that count in each field. Rock that is never mined is neither ore nor waste."""
    ore = workings.ore
    waste = None if ore is None else ~ore & (workings.period > 0)
    kinds = {"tonnes": workings.mined, "ore": ore, "waste": waste}
    if workings.stockpiles and workings.destination is not None:
        piles = [workings.destinations.index(name) for name in workings.stockpiles]
        kinds["stocked"] = np.isin(workings.destination, piles)
    return kinds
