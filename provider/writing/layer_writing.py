"""Results as LayerData, which `Outputs.write_layer` puts in any format."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Protocol

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsField, QgsWkbTypes

from ...solver.model.common.errors import present
from ...solver.model.common.feedback import Feedback, Stage
from ...solver.model.data.grid import Grid
from ...solver.model.data.scenario import Scenario
from ...solver.results.changes.decisions import record_decisions
from ...solver.results.common.rows import RowResults, kept_fields
from ...solver.results.plan import Plan
from ..layers.layer_data import FieldType, LayerData, as_texts, cells, has_decimal_commas, objects
from ..layers.layer_shapes import as_type, footprint_shapes, point_shapes
from ..layers.stored import Figures, Stored
from ..reading.layer_reading import InputLayer

Columns = Mapping[str, np.ndarray]


class Placed(Protocol):
    """Where the input's rows are, as a BlockModel says."""

    @property
    def row_grid(self) -> Grid: ...

    @property
    def row_points(self) -> np.ndarray: ...


class Outcome(Protocol):
    """Any run's result: a Plan, a Pit, a study."""

    @property
    def model(self) -> Placed: ...

    @property
    def scenario(self) -> Scenario: ...

    @property
    def rows(self) -> RowResults: ...


def table_layer(columns: Columns) -> LayerData:
    """A plain table, such as `plan.periods`."""
    return LayerData(columns)


def block_layer(
    columns: Columns,
    points: np.ndarray,
    crs: QgsCoordinateReferenceSystem | None = None,
    grid: Grid | None = None,
    scenario: Scenario | None = None,
    *,
    polygons: bool = False,
) -> LayerData:
    """Blocks with no source layer, as 3D points (rows, 3) or as the footprints of `grid`.

    The layer carries the grid and the scenario. From a ColumnTable, `columns` is
    `{name: table.column(name) for name in table.names}`.
    """
    as_polygons = polygons and grid is not None
    return LayerData(
        columns,
        footprint_shapes(points, grid) if polygons and grid else point_shapes(points),
        QgsWkbTypes.Type.PolygonZ if as_polygons else QgsWkbTypes.Type.PointZ,
        QgsCoordinateReferenceSystem() if crs is None else crs,
        stored=Stored.of(grid, scenario) if grid or scenario else None,
        coordinates={
            axis: values
            for axis, values in zip("xyz", points.T, strict=True)
            if not any(np.array_equal(values, column) for column in columns.values())
        },
    )


def plan_record(layer: InputLayer, plan: Plan) -> Stored:
    """All that a schedule's layer carries."""
    solution, periods = plan.solution, plan.periods
    ore, waste = (float(periods[name].sum()) for name in ("tonnes_ore", "tonnes_waste"))
    return replace(
        Stored.of(plan.model.row_grid, plan.scenario, solution.npv, plan.reclaimed),
        figures=Figures(solution.gap, int(plan.evaluation.ledger.life), ore, waste),
        decisions=record_decisions(layer.table, plan),
    )


def result_layer(
    layer: InputLayer,
    result: Outcome,
    feedback: Feedback,
    stored: Stored | None = None,
) -> LayerData:
    """The input's rows with a run's new fields, then the fill blocks that it mined.

    A table comes out as 3D points. The layer carries `stored`, else the grid and the scenario.
    """
    given, rows, model = layer.data, result.rows, result.model
    if given.shapes is None or layer.table.placement.points is None:
        given = replace(
            given, shapes=point_shapes(model.row_points), wkb_type=QgsWkbTypes.Type.PointZ
        )
    kept = kept_fields(list(given.columns), rows.columns, feedback)
    columns = {new: given.columns[old] for old, new in kept.items()} | dict(rows.columns)
    types = {new: given.types[old] for old, new in kept.items()}
    shapes, centres = present(given.shapes), model.row_points
    if rows.selected is not None:
        columns = {name: column[rows.selected] for name, column in columns.items()}
        shapes, centres = shapes[rows.selected], centres[rows.selected]

    if count := len(rows.fill_points):
        inputs = {layer.table.find(name): values for name, values in rows.fill_inputs.items()}
        added = {new: inputs[old] for old, new in kept.items() if old in inputs}
        comma = has_decimal_commas([columns[name] for name in added])
        added |= rows.fill_columns
        for name, column in columns.items():
            columns[name] = _extended(column, added.get(name), count, comma)
            if name in types and column.dtype.kind != columns[name].dtype.kind == "f":
                types[name] = QgsField(name, FieldType.Double)
        fill = (
            point_shapes(rows.fill_points)
            if layer.table.placement.footprints is None
            else footprint_shapes(rows.fill_points, model.row_grid)
        )
        shapes = np.concatenate([shapes, as_type(fill, given.wkb_type, Stage(feedback, 0, 0))])
        centres = np.concatenate([centres, rows.fill_points])

    located, blocks = layer.table.placement.points, result.scenario.blocks
    coordinates = {
        axis: centres[:, at]
        for at, axis in enumerate("xyz")
        if located is not None
        and getattr(blocks, axis) is None
        and not np.isnan(located[:, at]).all()
    }
    stored = (stored or Stored.of(model.row_grid, result.scenario)).with_fields_renamed(kept)
    return LayerData(columns, shapes, given.wkb_type, layer.crs, types, stored, coordinates)


def _extended(column: np.ndarray, added: np.ndarray | None, count: int, comma: bool) -> np.ndarray:
    """A column with `count` more rows, which are NULL without `added`, in the column's own type."""
    if column.dtype.kind not in "iuf":
        return objects(
            cells(column) + ([None] * count if added is None else as_texts(added, comma))
        )
    numbers = np.full(count, np.nan) if added is None else _floats(added)
    empty = np.isnan(numbers)
    if column.dtype.kind == "f" or (numbers[~empty] % 1).any():
        return np.concatenate([_floats(column), numbers])
    whole: np.ndarray = np.ma.masked_array(np.where(empty, 0, numbers).astype(np.int64), empty)
    return np.ma.concatenate([column, whole])


def _floats(column: np.ndarray) -> np.ndarray:
    return np.ma.filled(column.astype(np.float64), np.nan)
