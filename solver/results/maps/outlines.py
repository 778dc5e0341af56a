"""What each period takes from each bench, as cells to be outlined at the bench's toe."""

from dataclasses import dataclass

import numpy as np

from ...model.common.feedback import Feedback, stop_if_cancelled
from ..common.columns import Columns, whole_numbers
from .sheets import Slice, plan_slice
from .workings import Workings


@dataclass(frozen=True)
class Outlines:
    cuts: list[Slice]  # from the top bench down, then by period
    columns: Columns  # (cuts,)


def cut_outlines(workings: Workings, feedback: Feedback) -> Outlines:
    cuts, toes, periods, amounts = [], [], [], []
    benches = workings.benches()
    for number, (toe, bench) in enumerate(benches, 1):
        for period in np.unique(workings.period[bench[workings.mined[bench]]]):
            stop_if_cancelled(feedback)
            rows = bench[workings.period[bench] == period]
            cuts.append(plan_slice(workings, rows))
            toes.append(toe)
            periods.append(period)
            amounts.append(_tonnes(workings, rows))
        feedback.progress(number / len(benches))
    tonnes, ore, waste = np.reshape(amounts, (-1, 3)).T
    columns = {
        "bench_toe": np.array(toes, float),
        "period": whole_numbers(np.array(periods)),
        "tonnes": tonnes,
        "ore": ore,
        "waste": waste,
    }
    return Outlines(cuts, columns)


def _tonnes(workings: Workings, rows: np.ndarray) -> tuple[float, float, float]:
    if not workings.in_tonnes:
        return np.nan, np.nan, np.nan
    tonnes = workings.weights[rows]
    if workings.destination is None:
        return tonnes.sum(), np.nan, np.nan
    ore = workings.destination[rows] > 0
    return tonnes.sum(), tonnes[ore].sum(), tonnes[~ore].sum()
