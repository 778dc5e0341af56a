"""The two models as they are published, in Pyomo, and their way to HiGHS."""

from collections.abc import Iterable
from typing import Any

import numpy as np
import pyomo.core as pyo
from pyomo.core.expr import LinearExpression
from pyomo.repn.plugins.standard_form import LinearStandardFormCompiler, StandardFormFormat

from ..core.graph import tails
from ..core.highs import Answer, Program, optimise
from ..core.instance import Candidate, Instance
from ..core.run import Run
from .remainder import Remainder


def period_model(period: Instance, remainder: Remainder, must_go: np.ndarray) -> Any:
    """One period of the penalised method: δ_t · cash(done now) − δ_(t+1) · cash(left for later).

    `period` holds the undecided blocks, and the slack that the decided ones have left them.
    """
    blocks, destinations = range(period.blocks), range(period.destinations)
    model = pyo.ConcreteModel()
    model.x = pyo.Var(blocks, destinations, domain=pyo.Binary)
    x = np.array(list(model.x.values()), object).reshape(period.blocks, period.destinations)

    model.once = pyo.Constraint(blocks, rule=lambda _, b: (int(must_go[b]), sum(x[b]), 1))
    model.slopes = pyo.ConstraintList()
    for block, needed in zip(tails(period.precedence), period.precedence.needs, strict=True):
        model.slopes.add(sum(x[block]) <= sum(x[needed]))
    cash_now = _add_limits(model, period, x[None])

    if remainder.amounts:
        streams = range(len(remainder.amounts))  # m, each p_d and each r_k
        model.done, model.left = pyo.Var(streams), pyo.Var(streams)
        model.totals = pyo.ConstraintList()
        for s, amount in enumerate(remainder.amounts):
            model.totals.add(model.done[s] == remainder.settled[s] + _dot(amount, x))
            model.totals.add(model.left[s] == remainder.stocks[s] - model.done[s])
        rates = np.array(remainder.rates)
        cash_now, cash_left = _dot(rates, model.done.values()), _dot(rates, model.left.values())
    else:
        cash_left = float(period.value[0].sum()) - cash_now  # Σ v · (1 − x)
    model.objective = pyo.Objective(
        expr=remainder.now * cash_now - remainder.later * cash_left, sense=pyo.maximize
    )
    return model


def conventional_model(
    instance: Instance, run: Run, active: tuple[np.ndarray, int] | None = None
) -> Any:
    """The whole life at once. `out[t, b]` is 1 if block b is mined by the end of period t.

    `active` gives each block's phase (−1 for none), and how many a period may work. None if time
    runs out while it is being written.
    """
    shape = (instance.periods, instance.blocks, instance.destinations)
    model = pyo.ConcreteModel()
    model.x = pyo.Var(*map(range, shape), domain=pyo.Binary)
    model.out = pyo.Var(*map(range, shape[:2]), domain=pyo.Binary)
    x = np.array(list(model.x.values()), object).reshape(shape)
    out = np.array(list(model.out.values()), object).reshape(shape[:2])

    graph = instance.precedence
    arcs = np.column_stack([tails(graph), graph.needs, graph.lag]).tolist()
    model.once, model.slopes = pyo.ConstraintList(), pyo.ConstraintList()
    for t in range(instance.periods):
        if run.must_end():
            return None
        for b in range(instance.blocks):
            model.once.add(out[t, b] == (out[t - 1, b] if t else 0) + sum(x[t, b]))
            out[t, b].setub(int(t >= instance.earliest[b]))
        for block, needed, lag in arcs:
            run.check()
            model.slopes.add(out[t, block] <= (out[t - lag, needed] if t >= lag else 0))
    if active is not None:
        phase, most = active
        model.works = pyo.Var(range(instance.periods), range(phase.max() + 1), domain=pyo.Binary)
        model.phases = pyo.ConstraintList()
        for t in range(instance.periods):
            model.phases.add(sum(model.works[t, :]) <= most)
            for b in np.flatnonzero(phase >= 0):
                model.phases.add(sum(x[t, b]) <= model.works[t, phase[b]])
    model.objective = pyo.Objective(expr=_add_limits(model, instance, x), sense=pyo.maximize)
    return model


def solve_model(
    model: Any, instance: Instance, known: Candidate | None, run: Run, **options: Any
) -> tuple[Candidate | None, Answer]:
    """Solve either model. Pyomo's own interfaces need a standard output, which QGIS may lack."""
    form = LinearStandardFormCompiler().write(
        model, format=StandardFormFormat.MIXED_STANDARD_FORM, set_sense=pyo.maximize
    )
    run.check()
    matrix, columns = form.A.tocsr(), form.columns
    side, limit = np.array([row.bound_type for row in form.rows]), np.array(form.rhs, float)
    program = Program(
        form.c.toarray()[0],
        np.array([-np.inf if column.lb is None else column.lb for column in columns], float),
        np.array([np.inf if column.ub is None else column.ub for column in columns], float),
        matrix,
        np.where(side <= 0, limit, -np.inf),
        np.where(side >= 0, limit, np.inf),
        np.array([column.is_integer() for column in columns]),
    )
    position = {id(column): at for at, column in enumerate(columns)}
    shape = (instance.periods, instance.blocks, instance.destinations)
    x = np.array([position[id(variable)] for variable in model.x.values()]).reshape(shape)
    start = None
    if known is not None:
        # HiGHS has to solve for whatever is left open, so `out` is given too.
        start = np.full(len(columns), np.nan)
        start[x] = 0
        mined = np.flatnonzero(known.period < instance.periods)
        start[x[known.period[mined], mined, known.destination[mined]]] = 1
        for (period, block), variable in getattr(model, "out", {}).items():
            start[position[id(variable)]] = known.period[block] <= period
    answer = optimise(program, run, start, **options)
    if answer.x is None:
        return None, answer
    candidate = instance.nothing()
    period, block, destination = np.nonzero(answer.x[x] > 0.5)
    candidate.period[block], candidate.destination[block] = period, destination
    return candidate, answer


def _add_limits(model: Any, instance: Instance, x: np.ndarray) -> Any:
    """Add the instance's rows, in units of a typical block, and give its objective.

    `x` is (periods, blocks, destinations).
    """
    period, block, destination = np.indices(x.shape).reshape(3, -1)
    terms, model.limits = instance.terms(block, period, destination), pyo.ConstraintList()
    for row, unit in enumerate(instance.unit):
        limits = (instance.lower[row] / unit, instance.upper[row] / unit)
        lower, upper = (float(limit) if np.isfinite(limit) else None for limit in limits)
        decision, entry = np.nonzero(terms.row == row)
        if len(decision) and (lower, upper) != (None, None):
            # The first term keeps a row that no block uses from being dropped unchecked.
            load = 1e-30 * x.flat[0] + _dot(terms.use[decision, entry] / unit, x.ravel()[decision])
            model.limits.add((lower, load, upper))
    return _dot(terms.gain, x)


def _dot(amounts: np.ndarray, variables: np.ndarray | Iterable[Any]) -> Any:
    flat = variables.ravel() if isinstance(variables, np.ndarray) else variables
    terms = zip(amounts.ravel().tolist(), flat, strict=True)
    return LinearExpression([amount * variable for amount, variable in terms if amount])
