"""The tonnes that a schedule reclaims, which no block's row can hold."""

from collections.abc import Mapping, Sequence

import numpy as np

from ...model.common.errors import InputError
from ...model.common.feedback import Feedback
from ...model.common.language import tr
from ...model.common.size_limits import MOST_PERIODS
from ...model.data.scenario import Scenario
from ...model.data.schedule import Schedule
from ...model.data.table import Table
from ...model.detection.coordinates import first_fault

Reclaimed = Mapping[str, Sequence[float]]
"""Tonnes by period, by the stockpile's name."""


def read_reclaimed(periods: Table, scenario: Scenario) -> Reclaimed:
    """From a period table. An empty cell, or a period without a row, reclaims nothing."""
    fields = {pile.name: f"reclaimed_{pile.name}" for pile in scenario.stockpiles}
    for field in ("period", *fields.values()):
        if periods.find(field) is None:
            raise InputError(
                tr(
                    'RECLAIM: {source} has no field "{field}". Give the period table of the '
                    "schedule, or add that field. Its fields are: {fields}.",
                    source=periods.source,
                    field=field,
                    fields=", ".join(periods.names),
                )
            )
    number = periods.numbers("period")
    wrong = np.ones(len(number), dtype=bool)
    wrong[np.unique(number, return_index=True)[1]] = False
    wrong |= ~np.isin(number, np.arange(1, MOST_PERIODS + 1))
    used = ~np.isnan([number, *map(periods.numbers, fields.values())]).all(axis=0)
    if (wrong := wrong & used).any():
        raise InputError(
            tr(
                'RECLAIM: {source}, {where}: field "{field}" holds {value}. Give each row a period '
                "of its own, as a whole number from 1.",
                **first_fault(periods, "period", wrong),
            )
        )
    reclaimed = {}
    for name, field in fields.items():
        tonnes = periods.numbers(field)
        if (wrong := (tonnes < 0) | np.isinf(tonnes)).any():
            raise InputError(
                tr(
                    'RECLAIM: {source}, {where}: field "{field}" holds {value}, but reclaimed '
                    "tonnes are a number from zero up.",
                    **first_fault(periods, field, wrong),
                )
            )
        period = number[used].astype(np.int64) - 1
        reclaimed[name] = np.bincount(period, np.nan_to_num(tonnes[used])).tolist()
    return reclaimed


def reclaimed_tonnes(
    given: Reclaimed, scenario: Scenario, schedule: Schedule, source: str, feedback: Feedback
) -> np.ndarray:
    """(stockpiles, periods or more) from what is given, which must cover each pile that is used."""
    known = {name.casefold(): tonnes for name, tonnes in given.items()}
    periods = max([scenario.periods, *map(len, known.values())])
    reclaimed = np.zeros((len(scenario.stockpiles), periods))
    for row, (number, pile) in zip(reclaimed, scenario.numbered_piles, strict=True):
        if (tonnes := known.get(pile.name.casefold())) is not None:
            row[: len(tonnes)] = tonnes
        elif (schedule.destination == number).any():
            raise InputError(
                tr(
                    "{source} sends blocks to stockpile {pile}, but does not carry the tonnes that "
                    "are reclaimed. Give the schedule's period table as RECLAIM: a table with the "
                    'fields "period" and "reclaimed_{pile}".',
                    source=source,
                    pile=pile.name,
                )
            )
        elif pile.opening_tonnes:
            feedback.warn(
                tr(
                    "Nothing says what is reclaimed from stockpile {pile}, so its opening stock "
                    "is never fed. Give a period table as RECLAIM to change that.",
                    pile=pile.name,
                )
            )
    return reclaimed
