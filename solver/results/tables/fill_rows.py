"""Rows for the mined waste that `fill_density` made, so that the output holds the whole pit."""

import itertools
import math
import re
from collections.abc import Iterator

import numpy as np

from ...model.build.filling import FILL_FIELD, earlier_fill
from ...model.common.errors import InputError
from ...model.common.feedback import SilentFeedback
from ...model.data.blocks import NO_BLOCK, BlockModel
from ...model.data.labels import Labels
from ...model.data.scenario import Scenario
from ...model.data.table import Table
from ...model.detection.coordinates import read_coordinates
from ...model.detection.names import coordinate_names
from ..common.columns import Columns, texts, whole_numbers
from ..common.rows import RowResults


def with_fill_rows(
    rows: Columns,
    table: Table,
    model: BlockModel,
    scenario: Scenario,
    columns: Columns,
    mined: np.ndarray,
    shared: tuple[str, ...],
) -> RowResults:
    """`rows`, and after them the `mined` blocks that have no row, with their `columns`."""
    rowless = mined & model.filled
    rowless[model.row_block[model.row_block != NO_BLOCK]] = False
    if not rowless.any():
        return RowResults(rows)

    # A reblocked block goes back as cells of the rows' own grid, so that the layer stays one grid.
    merged = np.array(scenario.blocks.reblock or (1, 1, 1))
    parts = (np.array([*itertools.product(*map(range, merged))]) + 0.5) / merged - 0.5
    blocks = np.repeat(np.flatnonzero(rowless), len(parts))
    points = model.grid.centres(model.cells[blocks] + np.tile(parts, (rowless.sum(), 1))).round(6)
    appended = {name: column[blocks] for name, column in columns.items()}
    for name in shared:
        appended[name] /= len(parts)

    inputs = [*_rock(model, scenario, blocks), *_places(table, model, scenario, points)]
    mark = whole_numbers(np.ones(len(blocks)))
    if earlier_fill(table, scenario.blocks).any():
        inputs.append((FILL_FIELD, mark))
    else:
        rows = rows | {FILL_FIELD: whole_numbers(np.zeros(len(table)))}
        appended[FILL_FIELD] = mark
    spelt = {table.find(name) or name: column for name, column in inputs}
    return RowResults(rows, points, appended, spelt)


def _rock(
    model: BlockModel, scenario: Scenario, blocks: np.ndarray
) -> Iterator[tuple[str, np.ndarray]]:
    settings = scenario.blocks
    parts = math.prod(settings.reblock or (1,))
    totals = {scenario.mining.value, *(plant.value for plant in scenario.plants)}
    for name, column in model.fields.items():
        yield name, column[blocks] / (parts if name in totals else 1)
    for name in dict.fromkeys(name for limit in scenario.limits for name in limit.where):
        yield name, _label_column(model.labels[name])[blocks]
    if model.phase is not None and scenario.phases and scenario.phases.field:
        yield scenario.phases.field, np.where(model.phase, model.phase, np.nan)[blocks]
    if isinstance(settings.tonnes, str):
        yield settings.tonnes, model.tonnes[blocks] / parts
    if isinstance(settings.density, str):
        yield settings.density, np.full(len(blocks), settings.fill_density)
    for name, side in zip(settings.sub_size or (), model.row_grid.size, strict=False):
        yield name, np.full(len(blocks), side)


def _label_column(labels: Labels) -> np.ndarray:
    """Numbers if the field holds nothing else, so that it keeps its type."""
    if all(re.fullmatch(r"(-?(0|[1-9]\d{0,14})(\.\d+)?)?", name) for name in labels.names):
        return np.array([float(name or "nan") for name in labels.names])[labels.codes]
    return texts(name or None for name in labels.names)[labels.codes]


def _places(
    table: Table, model: BlockModel, scenario: Scenario, points: np.ndarray
) -> Iterator[tuple[str, np.ndarray]]:
    """The fields that the rows were placed by, and any others that repeat their coordinates."""
    for axis, names in enumerate(coordinate_names(table.names)):
        for name in names:
            try:
                given = table.numbers(name)
            except InputError:
                continue
            if np.allclose(given, model.row_points[:, axis], rtol=0, atol=0.1):
                yield name, points[:, axis]

    read, fields = read_coordinates(table, scenario.blocks, SilentFeedback())
    if scenario.blocks.indices:
        known = int((model.row_block != NO_BLOCK).argmax())
        steps = model.row_grid.cells_at(points) - model.row_grid.cells_at(model.row_points[[known]])
        points = read[known] + steps.round()
    for field, column in zip(fields, points.T, strict=True):
        if field is not None:
            yield field, column
