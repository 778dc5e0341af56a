"""The schedule that a layer holds, which a planner may have edited by hand."""

from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np

from ...model.build.phasing import read_phases
from ...model.common.errors import InputError
from ...model.common.feedback import Feedback, stop_if_cancelled
from ...model.common.language import tr
from ...model.data.blocks import NO_BLOCK, BlockModel
from ...model.data.scenario import Scenario
from ...model.data.schedule import NEVER, Schedule
from ...model.data.table import Table
from ..common.columns import texts
from ..common.rows import PHASE_FIELD, RowResults, by_row
from .evaluation import Evaluation
from .violation import reasons

_UNKNOWN = -2


@dataclass(frozen=True)
class EntryError:
    """Rows whose entries cannot be taken as they stand. Each counts as a violation."""

    key: str  # the field at fault
    summary: str  # what is wrong, and how such rows were counted
    rows: np.ndarray
    reasons: list[str]  # one for each row


@dataclass(frozen=True)
class Entries:
    """The two fields as they were typed."""

    period_field: str
    destination_field: str
    period: np.ndarray  # (rows,) str objects
    destination: np.ndarray


def read_entries(table: Table, period_field: str, destination_field: str) -> Entries:
    for field in (period_field, destination_field):
        if table.find(field) is None:
            raise InputError(
                tr(
                    "{source} has no field {field}, so it holds no schedule to check. Choose a "
                    "scheduled layer, or name its period and destination fields. Its fields "
                    "are: {fields}.",
                    source=table.source,
                    field=field,
                    fields=", ".join(table.names),
                )
            )
    return Entries(
        period_field, destination_field, table.texts(period_field), table.texts(destination_field)
    )


def read_schedule(
    entries: Entries, model: BlockModel, scenario: Scenario
) -> tuple[Schedule, list[EntryError]]:
    """The schedule by block. A row without a period is never mined, whatever its destination."""
    entry_errors = []

    def entry_error(key: str, rows: np.ndarray, summary: str, each: Iterable[str]) -> None:
        if len(rows):
            entry_errors.append(EntryError(key, summary, rows, list(each)))

    last = scenario.periods
    period = _coded(entries.period, {text: _period(text, last) for text in set(entries.period)})
    rows = np.flatnonzero(period == _UNKNOWN)
    summary = tr(
        "Rows whose period is not a whole number from 1 to {last}: {count:,}. They count as "
        "never mined.",
        last=last,
        count=len(rows),
    )
    each = (
        tr("Its period, {text}, is not a whole number from 1 to {last}.", text=text, last=last)
        for text in entries.period[rows]
    )
    entry_error(entries.period_field, rows, summary, each)
    period[rows] = NEVER

    rows = np.flatnonzero((period != NEVER) & (model.row_block == NO_BLOCK))
    summary = tr(
        "Rows that have a period but lie off the grid or above the ground: {count:,}. They count "
        "as never mined.",
        count=len(rows),
    )
    reason = tr("It has a period, but it lies off the grid or above the ground.")
    entry_error(entries.period_field, rows, summary, [reason] * len(rows))
    period[rows] = NEVER

    names = scenario.destinations
    known = ", ".join(names)
    codes = {text: _destination(text, names) for text in set(entries.destination)}
    destination = np.where(period == NEVER, NEVER, _coded(entries.destination, codes))
    rows = np.flatnonzero(destination == _UNKNOWN)
    summary = tr(
        "Rows whose destination is not one of {known}: {count:,}. They count as waste.",
        known=known,
        count=len(rows),
    )
    each = (
        tr("Its destination, {text}, is not one of {known}.", text=text, known=known)
        if text
        else tr("It has a period but no destination.")
        for text in entries.destination[rows]
    )
    entry_error(entries.destination_field, rows, summary, each)
    destination[rows] = 0

    schedule, rows = _by_block(model, period, destination, len(names))
    summary = tr(
        "Rows that differ in period or destination from the rest of their block: {count:,}. A "
        "block is mined whole, so it follows most of its tonnes.",
        count=len(rows),
    )
    each = (
        tr("Most of its block is never mined, and a block is mined whole.")
        if schedule.period[block] == NEVER
        else tr(
            "Most of its block goes to {destination} in period {period}, and a block is mined "
            "whole.",
            destination=names[schedule.destination[block]],
            period=schedule.period[block] + 1,
        )
        for block in model.row_block[rows]
    )
    entry_error(entries.period_field, rows, summary, each)
    return schedule, entry_errors


def read_designed_phases(table: Table, model: BlockModel) -> tuple[np.ndarray, list[EntryError]]:
    """(blocks,) the phases that a run with `phases.count` wrote, as they now stand."""
    if table.find(PHASE_FIELD) is None:
        raise InputError(
            tr(
                '{source} has no field "{field}", so its phases cannot be checked. Name the field '
                "that holds them in place of count under [phases], or remove that section.",
                source=table.source,
                field=PHASE_FIELD,
            )
        )
    typed, phase = read_phases(table, model, PHASE_FIELD)
    rows = np.flatnonzero((model.row_tonnes > 0) & (typed != phase[model.row_block]))
    summary = tr(
        "Rows that differ in phase from the rest of their block: {count:,}. A block is mined "
        "whole, so it follows most of its tonnes.",
        count=len(rows),
    )
    each = [tr("Most of its block is in another phase, and a block is mined whole.")] * len(rows)
    return phase, [EntryError(PHASE_FIELD, summary, rows, each)] if len(rows) else []


def offending_rows(
    model: BlockModel, evaluation: Evaluation, entry_errors: list[EntryError], feedback: Feedback
) -> RowResults:
    """Each offending row's rules and reasons, the faults of its own before those that it shares."""
    rule, reason = (np.full(len(model), None, object) for _ in range(2))
    for violation in evaluation.violations:
        stop_if_cancelled(feedback)
        _add(rule, violation.blocks, violation.key, "; ")
        _add(reason, violation.blocks, texts(reasons(violation, model, evaluation.schedule)), " ")
    rule, reason = by_row(rule, model.row_block), by_row(reason, model.row_block)
    for entry_error in reversed(entry_errors):
        _add(rule, entry_error.rows, entry_error.key, "; ", first=True)
        _add(reason, entry_error.rows, texts(entry_error.reasons), " ", first=True)
    return RowResults({"rule": rule, "reason": reason}, selected=rule.astype(bool))


def _add(
    column: np.ndarray, at: np.ndarray, words: np.ndarray | str, gap: str, first: bool = False
) -> None:
    said, new = column[at], np.full(len(at), words, object)
    again = said.astype(bool)
    new[again] = new[again] + gap + said[again] if first else said[again] + gap + new[again]
    column[at] = new


def _coded(entries: np.ndarray, codes: dict[str, int]) -> np.ndarray:
    return np.fromiter(map(codes.__getitem__, entries), np.int32, len(entries))


def _period(text: str, last: int) -> int:
    if not text:
        return NEVER
    try:
        number = float(text.replace(",", "."))
    except ValueError:
        return _UNKNOWN
    return int(number) - 1 if number.is_integer() and 1 <= number <= last else _UNKNOWN


def _destination(text: str, names: tuple[str, ...]) -> int:
    if text in names:
        return names.index(text)
    alike = [at for at, name in enumerate(names) if name.strip().casefold() == text.casefold()]
    return alike[0] if len(alike) == 1 else _UNKNOWN


def _by_block(
    model: BlockModel, period: np.ndarray, destination: np.ndarray, destinations: int
) -> tuple[Schedule, np.ndarray]:
    """What most of each block's tonnes say, and the rows that say otherwise."""
    rows = np.flatnonzero(model.row_block != NO_BLOCK)
    block = model.row_block[rows].astype(np.int64)
    choice = np.where(period == NEVER, 0, 1 + period * destinations + destination)[rows]
    choices = int(choice.max(initial=0)) + 1
    votes, voter = np.unique(block * choices + choice, return_inverse=True)
    voted = votes // choices
    by_weight = np.lexsort((np.bincount(voter, model.row_tonnes[rows]), voted))
    winners = votes[by_weight[np.diff(voted[by_weight], append=len(model)) != 0]]
    chosen = np.zeros(len(model), np.int32)
    chosen[winners // choices] = winners % choices
    when, where = np.divmod(chosen - 1, destinations)
    schedule = Schedule(np.where(chosen, when, NEVER), np.where(chosen, where, NEVER))
    return schedule, rows[choice != chosen[block]]
