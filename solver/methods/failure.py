"""What to tell the planner when no schedule keeps every limit."""

import numpy as np

from ..model.common.errors import NoScheduleError
from ..model.common.language import grouped, tr
from ..model.data.problem import Problem


def no_schedule(problem: Problem, excess: np.ndarray, verdict: str) -> NoScheduleError:
    """Name the first limit that the nearest schedule breaks. `excess` is as Instance.excess."""
    row = int(np.flatnonzero(excess)[0])
    by_period = problem.periods * len(problem.resources)
    if row >= by_period:
        miss = tr(
            "No schedule was found that keeps {rule}: the nearest misses it by {amount:,.6g}.",
            rule=problem.totals[row - by_period].label,
            amount=abs(excess[row]),
        )
        return NoScheduleError(f"{miss} {verdict}")
    period, which = divmod(row, len(problem.resources))
    resource = problem.resources[which]
    limit = resource.upper[period] if excess[row] > 0 else resource.lower[period]
    miss = tr(
        "No schedule was found that keeps {rule} in period {period}: the nearest "
        "reaches {reached} {unit} against a limit of {limit} {unit}.",
        rule=resource.label,
        period=period + 1,
        reached=_amount(limit + excess[row]),
        limit=_amount(limit),
        unit=resource.unit,
    )
    return NoScheduleError(" ".join(filter(None, [miss, verdict, resource.advice])))


def _amount(amount: float) -> str:
    return grouped(amount, ",.0f" if abs(amount) >= 1000 else ".4g")
