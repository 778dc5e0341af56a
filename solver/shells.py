"""Nested pits by revenue factor."""

import math
from collections.abc import Iterable, Iterator
from dataclasses import replace

import numpy as np

from .model.common.errors import InputError
from .model.common.feedback import Feedback, Stage, stop_if_cancelled
from .model.common.language import tr
from .model.data.ground import Ground
from .model.data.scenario import Scenario
from .model.data.schedule import NEVER
from .model.data.table import Table
from .model.slopes.precedence import build_precedence
from .planning import last_values, pit_values, prepare_unphased, recipe, warn_of_pit
from .results.common.columns import whole_numbers
from .results.plan import Shells
from .results.tables.outputs import spread
from .results.tables.pit_by_pit import pit_by_pit

_MOST_FACTORS = 200


def run_shells(
    table: Table,
    scenario: Scenario,
    factors: Iterable[float],
    feedback: Feedback,
    ground: Ground | None = None,
) -> Shells:
    """The ultimate pit at each factor on the last period's prices, and the pit-by-pit table."""
    from .methods.closure.pit import nested_pits

    rising = _checked(factors)
    run = Stage(feedback)
    if rising[0] > 5:
        run.warn(tr("Revenue factors are not percentages: 1 stands for the scenario's prices."))
    model, scenario = prepare_unphased(table, scenario, Stage(run, 0.0, 0.1), ground)
    precedence = build_precedence(model, replace(scenario, phases=None), Stage(run, 0.1, 0.2))

    def falling_values() -> Iterator[np.ndarray]:
        for done, factor in enumerate(reversed(rising)):
            run.progress(0.2 + 0.75 * done / len(rising))
            yield pit_values(model, last_values(model, scenario, factor))

    pits = nested_pits(falling_values(), precedence, Stage(run, 0.2, 0.2))
    largest = pits[0]
    shell = np.where(largest, len(rising) - np.count_nonzero(pits, axis=0), NEVER)
    values = last_values(model, scenario)
    if largest.any() or rising[-1] >= 1:
        warn_of_pit(model, scenario, values, largest, run)
    else:
        run.warn(tr("Every shell is empty. Try revenue factors up to 1 or beyond."))

    shells = pit_by_pit(model, scenario, rising, shell, values.argmax(axis=1))
    if largest.any():
        best, worst = (int(shells[case].argmax()) for case in ("best_case", "worst_case"))
        run.info(
            tr(
                "The best case peaks at shell {best} with {best_value:,.0f}, and the worst case "
                "at shell {worst} with {worst_value:,.0f}.",
                best=best + 1,
                best_value=shells["best_case"][best],
                worst=worst + 1,
                worst_value=shells["worst_case"][worst],
            )
        )
    rows = spread(table, model, scenario, {"shell": whole_numbers(shell + 1, ~largest)}, largest)
    stop_if_cancelled(run)
    made_by = recipe(table, scenario, ground)
    return Shells(model, scenario, rows, tuple(run.warnings), made_by, shell, shells)


def _checked(factors: Iterable[float]) -> list[float]:
    rising = sorted({round(float(factor), 9) for factor in factors})
    for factor in rising:
        if not (math.isfinite(factor) and factor > 0):
            raise InputError(
                tr(
                    "A revenue factor must be a number above zero, such as 0.8, not {factor:g}.",
                    factor=factor,
                )
            )
    if not 1 <= len(rising) <= _MOST_FACTORS:
        raise InputError(
            tr(
                "Give from 1 to {most} revenue factors, not {count}.",
                most=_MOST_FACTORS,
                count=len(rising),
            )
        )
    return rising
