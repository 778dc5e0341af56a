"""Waste around a model that holds only the ore: out to where its walls reach the surface."""

import itertools
import math
from dataclasses import dataclass, replace

import numpy as np

from ..common.errors import InputError
from ..common.feedback import Feedback, stop_if_cancelled
from ..common.language import tr
from ..common.size_limits import MOST_BLOCKS, check_blocks, check_box
from ..data.blocks import NO_BLOCK, BlockModel
from ..data.density import tonnes_per_cubic_metre
from ..data.ground import Ground, rock_share
from ..data.scenario import METRES, BlockSettings, Scenario
from ..data.table import Table
from ..detection.coordinates import first_fault
from ..slopes.precedence import cones
from .fields import RowFields
from .merging import cell_keys

FILL_FIELD = "fill"  # 1 in the rows that a run appended to its output

_ANY_DISTANCE = 1_000_000  # cells
_DEEPEST = 2000  # benches below the ground


@dataclass(frozen=True)
class Hollows:
    """What the rows leave empty. Volumes are shares of a block."""

    top: float  # the elevation of the top of the highest row that is not air
    covered: np.ndarray  # (blocks,) the volume of each block's rows
    rock: np.ndarray  # (blocks,) the part of that which is under the ground
    old_rows: np.ndarray  # the rows that are an earlier run's fill
    old_cells: np.ndarray  # (those rows, 3) their cells


def earlier_fill(table: Table, settings: BlockSettings) -> np.ndarray:
    """(rows,) bool: fill that a run appended. It is made anew, not taken for the model's own."""
    if settings.fill_density is not None and table.find(FILL_FIELD) is not None:
        marked = np.isin(table.texts(FILL_FIELD), ("1", "True", "true"))
        if not marked.all():
            return marked
    return np.zeros(len(table), dtype=bool)


def refuse_ore_as_fill(table: Table, scenario: Scenario, marked: np.ndarray) -> None:
    """The model may have a field of that name of its own, such as one for backfill."""
    for metal in scenario.metals if marked.any() else ():
        if (ore := marked & (table.numbers(metal.grade) > 0)).any():
            raise InputError(
                tr(
                    '{source}, {where}: field "{field}" holds {value}, yet "{mark}" is 1, which '
                    'marks the barren waste that fill_density adds. If "{mark}" means something '
                    "else in this model, rename that field.",
                    mark=table.find(FILL_FIELD),
                    **first_fault(table, metal.grade, ore),
                )
            )


def with_fill(
    model: BlockModel,
    scenario: Scenario,
    fields: RowFields,
    hollows: Hollows,
    ground: Ground,
    feedback: Feedback,
) -> BlockModel:
    """Fill has no grade, and takes its costs, zone, angle and labels from the nearest block."""
    settings = scenario.blocks
    whole = math.prod(model.grid.size) * METRES[settings.length_unit or "m"] ** 3
    whole *= float(tonnes_per_cubic_metre(settings.fill_density or 0.0, settings.density_unit))
    surface = _Surface(model, hollows.top, ground, feedback)
    cells, share, nearest = _needed_cells(model, scenario, hollows.old_cells, surface, feedback)

    # Where sub-blocks or reblocking leave part of a block empty, that part is waste too.
    void = np.minimum(1 - hollows.covered, surface.share(model.cells) - hollows.rock)
    added = np.concatenate([np.where(void > 0.01, void, 0), share]) * whole
    own = np.concatenate([model.tonnes, np.zeros(len(cells))])
    tonnes, like = own + added, np.concatenate([np.arange(len(model)), nearest])
    filled = np.arange(len(like)) >= len(model)
    waste_rate = 0.0
    if scenario.mining.value is not None:
        waste_rate = _waste_rates(model, model.fields[scenario.mining.value])[like]
    columns = {}
    for name, column in model.fields.items():
        columns[name] = column[like]
        if name in fields.grades:
            columns[name] *= np.divide(own, tonnes, out=1.0 - filled, where=tonnes > 0)
        elif name in fields.totals:
            columns[name] = np.where(filled, 0, columns[name]) + waste_rate * added

    cells = np.concatenate([model.cells, cells]).astype(np.int32)
    corner = cells.min(axis=0)
    shape = cells.max(axis=0).astype(np.int64) - corner + 1
    keys = cell_keys(cells - corner, shape)
    order = np.argsort(keys)
    row_block = np.where(model.row_block == NO_BLOCK, NO_BLOCK, np.argsort(order)[model.row_block])
    row_tonnes = model.row_tonnes.copy()
    inside = surface.share(hollows.old_cells) > 0
    rows, old_keys = hollows.old_rows[inside], cell_keys(hollows.old_cells[inside] - corner, shape)
    row_block[rows] = blocks = np.searchsorted(keys[order], old_keys)
    row_tonnes[rows] = added[order][blocks] / np.bincount(blocks)[blocks]

    surface.report(int(filled.sum()), float(added.sum()))
    return replace(
        model,
        cells=cells[order],
        tonnes=tonnes[order],
        fields={name: column[order] for name, column in columns.items()},
        zones=None if model.zones is None else model.zones[like[order]],
        labels={
            name: replace(labels, codes=labels.codes[like[order]])
            for name, labels in model.labels.items()
        },
        kept_out=np.zeros(len(order), dtype=bool),
        filled=filled[order],
        row_block=row_block.astype(np.int32),
        row_tonnes=row_tonnes,
    )


def _waste_rates(model: BlockModel, values: np.ndarray) -> np.ndarray:
    """Each block's ready-made value for a tonne of waste; the average where it weighs nothing."""
    average = np.full(len(model), values.sum() / (model.tonnes.sum() or 1.0))
    return np.divide(values, model.tonnes, out=average, where=model.tonnes > 0)


class _Surface:
    """The ground over any column: the topography, else level with the top of the model."""

    def __init__(self, model: BlockModel, top: float, ground: Ground, feedback: Feedback) -> None:
        self._grid, self._ground, self._feedback = model.grid, ground, feedback
        self._top, self._holes = top, False
        over = np.array(top)
        if ground.elevation is not None:
            # Unknown ground is never air: it is as high as anything that is known of the site.
            heights, column = self._sample(model.cells)
            self._top = float(np.nanmax(heights, initial=top))
            over = np.where(np.isnan(heights), self._top, heights).max(axis=1)[column]
        self.deepest = float((over - model.grid.toes(model.cells[:, 2])).max() / model.grid.size[2])

    def share(self, cells: np.ndarray) -> np.ndarray:
        """(cells,) how much of each is under the ground."""
        heights, column = np.full((1, 1), self._top), np.zeros(len(cells), np.int64)
        if self._ground.elevation is not None and len(cells):
            heights, column = self._sample(cells)
            self._holes |= bool(np.isnan(heights).any())
            heights[np.isnan(heights)] = self._top
        return rock_share(heights, column, self._grid.toes(cells[:, 2]), self._grid.size[2])

    def report(self, blocks: int, tonnes: float) -> None:
        self._feedback.info(
            tr(
                "fill_density adds {blocks:,} blocks and {tonnes:,.0f} t of waste.",
                blocks=blocks,
                tonnes=tonnes,
            )
        )
        if self._ground.elevation is None:
            self._feedback.warn(
                tr(
                    "With no TOPOGRAPHY, waste is filled up to a level surface at {top:g}, the "
                    "top of the highest block. Give a topography to pay for the real cover.",
                    top=self._top,
                )
            )
        elif self._holes:
            self._feedback.warn(
                tr(
                    "The topography has a hole or ends within reach of the walls. Waste is filled "
                    "up to {top:g} there, the highest ground known. Extend the raster to mend it.",
                    top=self._top,
                )
            )

    def _sample(self, cells: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        keys = (cells[:, 0].astype(np.int64) << 32) + cells[:, 1]
        _, one, column = np.unique(keys, return_index=True, return_inverse=True)
        middles = cells[one, :2].astype(float)
        heights = self._ground.surface(self._grid, middles, np.ones_like(middles), self._feedback)
        return heights, column


def _check_fill(depth: float, spread: float) -> None:
    """Refuse where the deepest block's cone alone is too large. `spread` is run i × run j."""
    if depth > _DEEPEST or 2 / 3 * spread * depth**3 > MOST_BLOCKS:
        raise InputError(
            tr(
                "fill_density would add too many blocks, as the ground lies {depth:,.0f} benches "
                "above the deepest one. Check the slope angle and the topography's datum and unit, "
                "or merge cells with reblock under [blocks].",
                depth=depth,
            )
        )


def _needed_cells(
    model: BlockModel, scenario: Scenario, old: np.ndarray, surface: _Surface, feedback: Feedback
) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """The empty cells that some block needs, each one's share of rock, and its nearest block.

    Bench by bench from the lowest, every block and new cell marks its cone on the benches above.
    """
    from scipy.spatial import KDTree

    groups = cones(model, scenario, (_ANY_DISTANCE,) * 3)
    cone_of = np.empty(len(model), np.int64)
    for number, (blocks, _) in enumerate(groups):
        cone_of[blocks] = number
    runs = np.array([(np.abs(each[:, :2]) / each[:, 2:]).max(axis=0) for _, each in groups])
    _check_fill(surface.deepest, runs.prod(axis=1).min())
    rise = max(int(offsets[:, 2].max()) for _, offsets in groups)
    tree = KDTree(model.cells * model.grid.size)
    seeds = np.concatenate([model.cells, old])
    lowest, highest = seeds.min(axis=0), seeds.max(axis=0)

    found = [(np.empty((0, 3), np.int64), np.empty(0), np.empty(0, np.int64))]
    needed = np.zeros((rise + 1, 0, 0), dtype=bool)  # this bench and those above; it widens
    corner, count = lowest[:2].astype(np.int64), len(model)
    for level in itertools.count(lowest[2]):
        if level > highest[2] and not needed.any():
            break
        margin = np.ceil(runs.max(axis=0) * (level - lowest[2] + rise)).astype(np.int64)
        check_box((*(highest[:2] - lowest[:2] + 2 * margin + 1), rise + 1), 1)
        wider = np.zeros((rise + 1, *(highest[:2] - lowest[:2] + 2 * margin + 1)), dtype=bool)
        i, j = corner - (lowest[:2] - margin)
        wider[:rise, i : i + needed.shape[1], j : j + needed.shape[2]] = needed[1:]
        needed, corner = wider, lowest[:2] - margin

        own = np.flatnonzero(model.cells[:, 2] == level)
        needed[0][tuple((old[old[:, 2] == level, :2] - corner).T)] = True
        needed[0][tuple((model.cells[own, :2] - corner).T)] = False
        places = np.argwhere(needed[0]) + corner
        cells = np.column_stack([places, np.full(len(places), level)])
        share = surface.share(cells)
        cells, share = cells[share > 0], share[share > 0]
        check_blocks(count := count + len(cells))
        nearest = tree.query(cells * model.grid.size)[1].astype(np.int64)
        found.append((cells, share, nearest))

        strides = np.array([needed.shape[2], 1, needed[0].size])
        starts = (np.concatenate([model.cells[own], cells])[:, :2] - corner) @ strides[:2]
        cone, marks = cone_of[np.concatenate([own, nearest])], needed.reshape(-1)
        for number in np.unique(cone):
            below = starts[cone == number]
            for step in groups[number][1] @ strides:
                marks[below + step] = True
            stop_if_cancelled(feedback)
    cells, share, nearest = (np.concatenate(parts) for parts in zip(*found, strict=True))
    return cells, share, nearest
