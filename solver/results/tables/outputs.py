"""The fields that each algorithm adds to its input."""

from dataclasses import replace

import numpy as np

from ...model.data.blocks import NO_PHASE, BlockModel
from ...model.data.scenario import DestinationKind, Scenario
from ...model.data.schedule import NEVER
from ...model.data.table import Table
from ..check.evaluation import Evaluation
from ..common.columns import Columns, named, texts, whole_numbers
from ..common.rows import PHASE_FIELD, RowResults, by_row, row_shares
from .fill_rows import with_fill_rows


def schedule_rows(
    table: Table,
    model: BlockModel,
    scenario: Scenario,
    evaluation: Evaluation,
    workable: np.ndarray | None,
) -> RowResults:
    schedule, ledger = evaluation.schedule, evaluation.ledger
    unmined = schedule.period == NEVER
    cash = np.full(len(model), np.nan)
    cash[ledger.blocks[ledger.mined]] = ledger.cash[ledger.mined]
    written, designed = ~unmined, {}
    if schedule.phase is not None:
        written |= schedule.phase != NO_PHASE
        if model.phase is None:
            designed[PHASE_FIELD] = whole_numbers(schedule.phase, schedule.phase == NO_PHASE)
    columns = {
        "period": whole_numbers(schedule.period + 1, unmined),
        "destination": texts([*scenario.destinations, None])[schedule.destination],
        **designed,
        "bench_toe": model.grid.toes(model.cells[:, 2]),
        "cash_flow": cash,
    }
    if workable is not None:
        columns["workable"] = whole_numbers(workable, unmined)
    return spread(table, model, scenario, columns, written, shared=("cash_flow",))


def phase_rows(
    table: Table, model: BlockModel, scenario: Scenario, phase: np.ndarray
) -> RowResults:
    columns = {PHASE_FIELD: whole_numbers(phase, phase == NO_PHASE)}
    return spread(table, model, scenario, columns, phase != NO_PHASE)


def pit_rows(table: Table, model: BlockModel, scenario: Scenario, pit: np.ndarray) -> RowResults:
    rows = spread(table, model, scenario, {"in_pit": whole_numbers(pit)}, pit)
    in_pit = whole_numbers(np.ma.filled(rows.columns["in_pit"], 0))
    return replace(rows, columns=rows.columns | {"in_pit": in_pit})


def value_rows(model: BlockModel, scenario: Scenario, values: np.ndarray) -> RowResults:
    """From (blocks, destinations) values. One is NULL where the block may not go."""
    shares = row_shares(model)
    names = scenario.destinations
    best = texts(names)[values.argmax(axis=1)]
    columns = [
        (f"value_{name}", np.where(np.isfinite(column), column, np.nan))
        for name, kind, column in zip(names, scenario.destination_kinds, values.T, strict=True)
        if kind is not DestinationKind.STOCKPILE
    ]
    columns.append(("best_value", values.max(axis=1)))
    amounts = named((name, by_row(column, model.row_block) * shares) for name, column in columns)
    return RowResults(amounts | {"best_destination": by_row(best, model.row_block)})


def spread(
    table: Table,
    model: BlockModel,
    scenario: Scenario,
    columns: Columns,
    mined: np.ndarray,
    shared: tuple[str, ...] = (),
) -> RowResults:
    """Carry columns by block to the rows, and append the `mined` blocks that have no row.

    The `shared` columns are amounts, which a block's rows divide so that the layer adds up.
    """
    rows = {name: by_row(column, model.row_block) for name, column in columns.items()}
    for name in shared:
        rows[name] *= row_shares(model)
    return with_fill_rows(rows, table, model, scenario, columns, mined, shared)
