"""The planner's own phases: from a field of the rows to a phase for each block."""

from dataclasses import replace

import numpy as np

from ..common.errors import InputError
from ..common.feedback import Feedback
from ..common.language import tr
from ..data.blocks import NO_BLOCK, NO_PHASE, BlockModel
from ..data.labels import Labels
from ..data.scenario import Scenario
from ..data.table import Table
from ..detection.coordinates import first_fault
from ..detection.strays import name_rows
from ..slopes.precedence import cones
from .merging import Members

_HIGHEST = 1_000_000_000
_LAST = np.iinfo(np.int32).max  # where no phase stands in the order of the phases


def read_phases(table: Table, model: BlockModel, field: str) -> tuple[np.ndarray, np.ndarray]:
    """Each row's phase, and each block's, which is that of most of its tonnes."""
    rock = (model.row_block != NO_BLOCK) & (model.row_tonnes > 0)
    texts = Labels.of(table.texts(field))
    by_row = np.array([_phase(text) for text in texts.names], np.int32)[texts.codes]
    if (wrong := rock & (by_row < 0)).any():
        raise InputError(
            tr(
                '{source}, {where}: field "{field}" holds {value}, but a phase is a whole number '
                "from 1 up (rows at fault: {count:,}). Number the phases in the order of mining, "
                "and leave the field empty or 0 outside them.",
                count=int(wrong.sum()),
                **first_fault(table, field, wrong),
            )
        )
    by_row[~rock] = NO_PHASE
    by_block = np.full(len(model), NO_PHASE, np.int32)
    if rock.any():
        members = _members(model, rock)
        blocks = model.row_block[members.rows[members.first]]
        by_block[blocks] = members.commonest(by_row, model.row_tonnes)
    return by_row, by_block


def with_given_phases(
    table: Table, model: BlockModel, scenario: Scenario, field: str, feedback: Feedback
) -> BlockModel:
    """The model with its `phase`, in which no block lies under rock of a later phase or of none."""
    from ..slopes.phased import PhasedCones

    by_row, phase = read_phases(table, model, field)
    if not phase.any():
        raise InputError(
            tr(
                '{source}: no block has a phase in field "{field}", so nothing could be mined. '
                "Number the phases from 1, or set count under [phases] to have them designed.",
                source=table.source,
                field=field,
            )
        )
    walls = PhasedCones(
        model, cones(model, scenario), feedback, scenario.mining.max_sinking is not None
    )
    phase = walls.with_fill(phase, model.filled & (phase == NO_PHASE))
    phase = _without_overhangs(table, model, walls.above, by_row, phase, feedback)
    if (model.kept_out & (phase != NO_PHASE)).any():
        held = walls.held_by(phase, model.kept_out)
        feedback.warn(
            tr(
                "{count:,} blocks of {tonnes:,.0f} t leave their phase, because they lie in a "
                "keep-out area or need a block that does.",
                count=int(held.sum()),
                tonnes=model.tonnes[held].sum(),
            )
        )
        phase = np.where(held, NO_PHASE, phase)
    steep, left = walls.breaks(phase)
    if steep.any():
        feedback.warn(
            tr(
                'The phases in field "{field}" are steeper than [slope]: the cones of {count:,} '
                "blocks hold {left:,} blocks of a later phase or of none. The design is trusted, "
                "so those need not be mined first. The first is above {rows}.",
                field=field,
                count=int(steep.sum()),
                left=int(left.sum()),
                rows=_name_block(table, model, int(steep.argmax())),
            )
        )
    return replace(model, phase=phase)


def _phase(text: str) -> int:
    """Below zero for what is no phase's number."""
    try:
        number = float(text.replace(",", ".") or NO_PHASE)
    except ValueError:
        return -1
    return int(number) if number.is_integer() and 0 <= number <= _HIGHEST else -1


def _members(model: BlockModel, rows: np.ndarray) -> Members:
    return Members.group(np.flatnonzero(rows), model.cells[model.row_block], model.row_points)


def _without_overhangs(
    table: Table,
    model: BlockModel,
    above: np.ndarray,
    by_row: np.ndarray,
    phase: np.ndarray,
    feedback: Feedback,
) -> np.ndarray:
    """Refuse an overhang of the design. One that only merging made waits for the block above."""
    order = np.where(phase == NO_PHASE, _LAST, phase)
    lower = np.flatnonzero(above != NO_BLOCK)
    lower = lower[order[above[lower]] > order[lower]]
    if not len(lower):
        return phase
    rock = (model.row_block != NO_BLOCK) & (model.row_tonnes > 0)
    row_order = np.where(by_row == NO_PHASE, _LAST, by_row)[rock]
    earliest, latest = order.copy(), order.copy()
    np.minimum.at(earliest, model.row_block[rock], row_order)
    np.maximum.at(latest, model.row_block[rock], row_order)
    if len(wrong := lower[earliest[above[lower]] > latest[lower]]):
        block, upper = int(wrong[0]), int(above[wrong[0]])
        raise InputError(
            tr(
                "{source}: {lower} is in phase {phase}, directly beneath {upper}, which is in "
                "{later} (blocks under such an overhang: {count:,}). Put the rock above in the "
                "same phase or an earlier one, or the rock below in a later one.",
                source=table.source,
                lower=_name_block(table, model, block),
                phase=int(phase[block]),
                upper=_name_block(table, model, upper),
                later=tr("phase {number}", number=int(phase[upper]))
                if phase[upper]
                else tr("no phase"),
                count=len(wrong),
            )
        )
    for bench in np.split(np.arange(len(model)), np.flatnonzero(np.diff(model.cells[:, 2])) + 1):
        bench = bench[above[bench] != NO_BLOCK]
        order[bench] = np.maximum(order[bench], order[above[bench]])
    mended = np.where(order == _LAST, NO_PHASE, order)
    feedback.warn(
        tr(
            "{count:,} merged blocks would lie under a later phase, or under none, and so take "
            "the phase of the block above them.",
            count=int((mended != phase).sum()),
        )
    )
    return mended


def _name_block(table: Table, model: BlockModel, block: int) -> str:
    rows = np.flatnonzero(model.row_block == block)
    if len(rows):
        return name_rows(table, rows, model.row_points)
    place = "({:.10g}, {:.10g}, {:.10g})".format(*model.grid.centres(model.cells[[block]])[0])
    return tr("the fill at {place}", place=place)
