"""What to tell the planner when a method cannot keep a rule, or no schedule keeps them all."""

import numpy as np

from ..model.common.errors import InputError, NoScheduleError
from ..model.common.language import grouped, tr
from ..model.data.problem import Phases, Problem
from ..model.data.schedule import Method, Settings
from .bound.found import Found
from .reduction import pile_rows

_PHASE_RULES = ("max_benches", "max_active", "min_lead", "max_lead")


def refuse_what_cannot_be_kept(problem: Problem, method: Method) -> None:
    spanning = ["[phases]"] * bool(problem.phases) + ["[stockpiles]"] * bool(problem.stockpiles)
    spanning += [total.label for total in problem.totals]
    if method == Method.PENALISED and spanning:
        raise InputError(
            tr(
                "The penalised method sees one period at a time, so it cannot keep {rule}, which "
                "spans several. Use the method for the best NPV.",
                rule=spanning[0],
            )
        )
    if method == Method.EXACT and problem.stockpiles:
        raise InputError(
            tr(
                "The exact method cannot take [stockpiles], because mixing is not linear. Use the "
                "method for the best NPV."
            )
        )


def no_schedule(
    problem: Problem, found: Found, bound: float, settings: Settings, hurried: bool
) -> NoScheduleError:
    """Name the first limit that the nearest schedule breaks, and say whether one may exist."""
    excess, relaxation = found.instance.excess(found.candidate), found.relaxation
    if relaxation is not None and relaxation.impossible:
        excess = relaxation.shortfall
        verdict = tr("The relaxation proves that no schedule keeps all the rules together.")
    elif bound == -np.inf:
        verdict = tr("It is proven that no schedule keeps all the rules together.")
    elif hurried:
        late = tr(
            "The time limit of {seconds:g} s ran out before a schedule was found that keeps every "
            "rule. Raise the limit, or leave it out.",
            seconds=settings.time_limit,
        )
        return NoScheduleError(f"{late} {_miss(problem, excess)[0]}")
    elif settings.method == Method.PENALISED:
        verdict = tr(
            "The relaxation does not prove that none exists: the penalised method cannot look "
            "ahead, so try the method for the best NPV."
        )
    else:
        verdict = tr("The relaxation does not prove that none exists: more effort may find one.")
    miss, advice = _miss(problem, excess)
    in_phases = phase_advice(problem.phases) if problem.phases else ""
    return NoScheduleError(" ".join(filter(None, [miss, verdict, in_phases, advice])))


def _miss(problem: Problem, excess: np.ndarray) -> tuple[str, str]:
    """A sentence on the first broken row, and one on what to change."""
    row = int(np.flatnonzero(excess)[0])
    by_period = problem.periods * len(problem.resources)
    for pile, _, period in np.argwhere(pile_rows(problem) == row):
        miss = tr(
            "No schedule was found that keeps stockpile {pile} within its capacity in period "
            "{period}: the nearest is over by {amount} t.",
            pile=problem.stockpiles[pile].name,
            period=period + 1,
            amount=_amount(excess[row]),
        )
        return miss, tr("Raise its capacity, or what may be reclaimed and fed before then.")
    if row >= by_period:
        miss = tr(
            "No schedule was found that keeps {rule}: the nearest misses it by {amount:,.6g}.",
            rule=problem.totals[row - by_period].label,
            amount=abs(excess[row]),
        )
        return miss, problem.totals[row - by_period].advice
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
    return miss, resource.advice


def phase_advice(phases: Phases) -> str:
    rules = [
        f"phases.{key} = {most}"
        for key in _PHASE_RULES
        if (most := getattr(phases, key)) is not None
    ]
    if not rules:
        return tr("Each phase is mined bench by bench, which delays its ore.")
    return tr(
        "Each phase is mined bench by bench, and under {rules}, which delays its ore.",
        rules=", ".join(rules),
    )


def _amount(amount: float) -> str:
    return grouped(amount, ",.0f" if abs(amount) >= 1000 else ".4g")
