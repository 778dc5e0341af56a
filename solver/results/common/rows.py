"""Results by block, carried back to the rows that the blocks were made from."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field

import numpy as np

from ...model.common.feedback import Feedback
from ...model.common.language import tr
from ...model.data.blocks import NO_BLOCK, BlockModel
from .columns import Columns

SCHEDULE_FIELDS = ("period", "destination", "bench_toe", "cash_flow")
PHASE_FIELD = "phase"


@dataclass(frozen=True)
class RowResults:
    """What an output layer adds to its input."""

    columns: Columns  # (rows,) the new fields of every input row, in the input's order
    fill_points: np.ndarray = field(default_factory=lambda: np.empty((0, 3)))  # (fill, 3) map
    # coordinates of the rows to append, which have the size of `model.row_grid`
    fill_columns: Columns = field(default_factory=dict)  # (fill,) their new fields
    fill_inputs: Columns = field(default_factory=dict)  # (fill,) their values in the input's own
    # fields, by the input's names; they are NULL in the others
    selected: np.ndarray | None = None  # (rows,) bool: the only input rows to write; None for all


def kept_fields(
    input_names: Sequence[str], new_names: Iterable[str], feedback: Feedback | None = None
) -> dict[str, str]:
    """The output's name for each input field that it keeps, in the input's order.

    An input with all four of a schedule's fields holds an earlier run, which a new schedule
    replaces: those fields are left out. Any other field in the way is kept as `old_NAME`.
    """
    new = {name.casefold() for name in new_names}
    given = {name.casefold() for name in input_names}
    earlier_run = (given & new).issuperset(SCHEDULE_FIELDS)
    taken = given | new
    # Without a width there is no new `workable`, but the earlier one would pass for this run's.
    in_the_way = new | {"workable"} if earlier_run else new
    replaced = new & {*SCHEDULE_FIELDS, "workable"} if earlier_run else set()
    folded = [name.casefold() for name in input_names]
    # A run writes its phases among its other fields. Anywhere else they are the planner's design.
    if earlier_run and PHASE_FIELD in folded[folded.index("period") : folded.index("cash_flow")]:
        replaced |= new & {PHASE_FIELD}
    kept, messages = {}, []
    for name in input_names:
        if name.casefold() not in in_the_way:
            kept[name] = name
        elif name.casefold() not in replaced:
            old = f"old_{name}"
            while old.casefold() in taken:
                old = f"old_{old}"
            taken.add(old.casefold())
            kept[name] = old
            messages.append(tr("The input's field {name} is kept as {old}.", name=name, old=old))
    if earlier_run:
        messages.append(tr("The input holds an earlier schedule, whose fields are replaced."))
    if feedback is not None:
        for message in messages:
            feedback.info(message)
    return kept


def by_row(column: np.ndarray, row_block: np.ndarray) -> np.ndarray:
    """Each row's entry in a column by block; NULL for a row that is in no block."""
    rows = column[row_block]
    outside = row_block == NO_BLOCK
    if np.ma.isMaskedArray(rows):
        return np.ma.masked_array(rows.data, np.ma.getmaskarray(rows) | outside)
    rows[outside] = None if rows.dtype == object else np.nan
    return rows


def row_shares(model: BlockModel) -> np.ndarray:
    """(rows,) each row's share of its block: by tonnes, or equal where the block weighs nothing."""
    inside = np.flatnonzero(model.row_block != NO_BLOCK)
    block = model.row_block[inside]
    equal = 1.0 / np.bincount(block)[block]
    tonnes = np.bincount(block, model.row_tonnes[inside])[block]
    shares = np.zeros(len(model.row_block))
    shares[inside] = np.divide(model.row_tonnes[inside], tonnes, out=equal, where=tonnes > 0)
    return shares
