"""A compact record of what the scheduler decided for each row, by which edits are found later.

Rows are known by their cell, so sorting, filtering or exporting the layer changes nothing.
"""

import base64
import zlib
from collections.abc import Iterable, Mapping
from dataclasses import replace
from typing import Any

import numpy as np

from ...model.common.feedback import Feedback
from ...model.common.language import tr
from ...model.data.grid import Grid
from ...model.data.table import Table
from ..common.columns import whole_numbers
from ..maps.weighing import phase_field
from ..plan import Check, Valued

EDITED_FIELD = "edited"

Decisions = Mapping[str, Any]
"""JSON. `choices` lists each (period, destination, phase) that occurs, the empty one first.
`rows` packs the rising numbers cell × len(choices) + choice, where cells count through the box
`low`, `shape`. A cell that is left out has only the empty choice."""

_NOTHING = ("", "", "")
_SHARED_PHASE_RULES = ("phases.max_active", "phases.max_benches")


def record_decisions(table: Table, plan: Valued) -> Decisions:
    rows, grid = plan.rows, plan.model.row_grid
    field = None if plan.scenario.phases is None else phase_field(plan.scenario)

    def written(name: str | None) -> list[object]:
        if name is None:
            return [None] * (len(table) + len(rows.fill_points))
        own = rows.columns[name] if name in rows.columns else table.texts(name)
        fill = rows.fill_columns.get(name, rows.fill_inputs.get(table.find(name) or name))
        return [*own.tolist(), *([None] * len(rows.fill_points) if fill is None else fill.tolist())]

    choices = {_NOTHING: 0}
    choice = _numbered(zip(*map(written, ("period", "destination", field)), strict=True), choices)
    cells = _cells(grid, np.concatenate([plan.model.row_points, rows.fill_points]))
    decided = cells[choice > 0] if choice.any() else cells[:1]
    low, shape = decided.min(axis=0), np.ptp(decided, axis=0) + 1
    cell = _cell_numbers(cells, low, shape)
    numbers = np.unique((cell * len(choices) + choice)[np.isin(cell, cell[choice > 0])])
    packed = zlib.compress(np.diff(numbers, prepend=0).astype("<i8").tobytes())
    return {
        "phase_field": field,
        "choices": [*map(list, choices)],
        "low": low.tolist(),
        "shape": shape.tolist(),
        "rows": base64.b64encode(packed).decode("ascii"),
    }


def edited_rows(
    decisions: Decisions, grid: Grid, points: np.ndarray, table: Table, fields: tuple[str, str]
) -> np.ndarray | None:
    """(rows,) bool. `fields` hold the period and destination. None if the record cannot tell."""
    try:
        choices = {tuple(choice): number for number, choice in enumerate(decisions["choices"])}
        low, shape = (np.array(decisions[key], np.int64).reshape(3) for key in ("low", "shape"))
        most = 8 * len(choices) * int(shape.prod())
        packed = zlib.decompressobj().decompress(base64.b64decode(decisions["rows"]), most)
        numbers, field = np.frombuffer(packed, "<i8").cumsum(), decisions["phase_field"]
    except (KeyError, TypeError, ValueError, OverflowError, zlib.error):
        return None
    if not choices or (field is not None and table.find(str(field)) is None):
        return None
    known = len(choices)
    phases = [None] * len(table) if field is None else table.texts(field)
    choice = _numbered(zip(*map(table.texts, fields), phases, strict=True), choices)
    cell = _cell_numbers(_cells(grid, points), low, shape)
    as_decided = (choice < known) & np.isin(cell * known + choice, numbers)
    return ~np.where(np.isin(cell, numbers // known), as_decided, choice == 0)


def with_edits(check: Check, edited: np.ndarray | None, feedback: Feedback) -> Check:
    """The offending rows gain the field `edited`, if any row was."""
    if edited is None or not edited.any():
        return check
    feedback.info(
        tr(
            "Rows edited since the plan was scheduled: {count:,}. Offending ones among them: "
            "{offending:,}.",
            count=int(edited.sum()),
            offending=int(edited[check.rows.selected].sum()),
        )
    )
    columns = check.rows.columns | {EDITED_FIELD: whole_numbers(edited)}
    return replace(check, rows=replace(check.rows, columns=columns))


def shared_rules(check: Check) -> frozenset[str]:
    """The keys of the rules on a whole period, which no single block can be blamed for."""
    return frozenset([*(limit.key for limit in check.evaluation.limits), *_SHARED_PHASE_RULES])


def rule_labels(check: Check) -> dict[str, str]:
    """A short name for each key that the field `rule` may hold. Others go by their keys."""
    return {
        "slope": tr("Slope"),
        "keep_out": tr("Keep-out areas"),
        "mining.max_sinking": tr("Sinking rate"),
        "schedule.periods": tr("Number of periods"),
        "phases": tr("No phase"),
        "phases.slope": tr("Slope of a phase"),
        "phases.max_benches": tr("Benches of a phase"),
        "phases.max_active": tr("Active phases"),
        "period": tr("Period"),
        "destination": tr("Destination"),
        **{limit.key: limit.label for limit in check.evaluation.limits},
    }


def _numbered(entries: Iterable[tuple[object, ...]], choices: dict[Any, int]) -> np.ndarray:
    """(rows,) each row's place in `choices`, to which new ones are added."""
    seen: dict[tuple[object, ...], int] = {}

    def number(entry: tuple[object, ...]) -> int:
        if entry not in seen:
            period, destination, phase = map(_plain, entry)
            choice = (period, destination if period else "", "" if phase == "0" else phase)
            seen[entry] = choices.setdefault(choice, len(choices))
        return seen[entry]

    return np.fromiter(map(number, entries), np.int64)


def _plain(entry: object) -> str:
    """3, 3.0 and "3,0" are one period, and Mill and mill one plant."""
    text = "" if entry is None or entry != entry else str(entry).strip().casefold()
    try:
        return f"{float(text.replace(',', '.')):.15g}"
    except ValueError:
        return text


def _cells(grid: Grid, points: np.ndarray) -> np.ndarray:
    return np.rint(np.nan_to_num(grid.cells_at(points))).astype(np.int64)


def _cell_numbers(cells: np.ndarray, low: np.ndarray, shape: np.ndarray) -> np.ndarray:
    """-1 outside the box."""
    i, j, k = (cells - low).T
    inside = ((cells >= low) & (cells < low + shape)).all(axis=1)
    return np.where(inside, (k * shape[1] + j) * shape[0] + i, -1)
