"""Which cell each row is in. This needs no economics, so the importer and the maps use it too."""

from dataclasses import dataclass

import numpy as np

from ..common.errors import InputError
from ..common.feedback import Feedback, stop_if_cancelled
from ..common.language import tr
from ..common.size_limits import check_blocks
from ..data.grid import Grid
from ..data.scenario import BlockSettings
from ..data.table import Table
from .coordinates import Sources, read_coordinates, read_sub_sizes
from .fitting import Fit, Rows, fit_grid
from .indices import from_indices
from .strays import holds_most, report_strays, size_text, tilted_error, uneven_error, unsized_error
from .sub_blocks import cell_gaps, find_parents, has_lone_rows, never_touch, unrounded
from .tilt import tilt


@dataclass(frozen=True)
class Location:
    grid: Grid  # of the rows, or of their parents; cell 0 is the lowest on each axis
    points: np.ndarray  # (rows, 3) centroids in map coordinates; a clipped polygon has its cell's
    cells: np.ndarray  # (rows, 3) int32; 0 for a row that is off the grid
    on_grid: np.ndarray  # (rows,) bool
    coordinate_fields: Sources
    sub_sizes: np.ndarray | None = None  # (rows, 3); None where every row is a whole block
    sub_size_fields: tuple[str, str, str] | None = None  # None where the centroids told the sizes
    guessed: tuple[int, ...] = ()  # the axes with one line of blocks, whose size nothing tells
    rounding: float = 0.0  # map units: how far coarsely rounded coordinates may be from the grid


def locate_rows(table: Table, settings: BlockSettings, feedback: Feedback) -> Location:
    """Find the grid. Rows off it are an error, or a warning with `off_grid = "skip"`."""
    if not len(table):
        raise InputError(
            tr(
                "{source} has no blocks. Check that the layer is not empty, and that its filter "
                "or selection leaves some features.",
                source=table.source,
            )
        )
    if settings.reblock is None:
        check_blocks(len(table))
    points, fields = read_coordinates(table, settings, feedback)
    sub_sizes, size_fields = read_sub_sizes(table, settings)
    stop_if_cancelled(feedback)
    rotation, stored = settings.rotation, table.placement.grid
    if settings.indices:
        points, rotation = from_indices(table, settings, points, feedback)
    elif stored is not None and not _agree(table, points, stored):
        stored = None
    footprints = table.placement.footprints if fields[:2] == (None, None) else None
    fit = fit_grid(Rows(points, sub_sizes, footprints), settings.size, rotation, stored)
    stop_if_cancelled(feedback)

    if sub_sizes is None and footprints is None and not settings.indices:
        fit, sub_sizes = _with_sub_blocks(table, settings, points, fit, feedback)
    elif sub_sizes is not None:
        sub_sizes = unrounded(sub_sizes, fit)
    if not fit.on_grid.all() and (angle := tilt(points, sub_sizes)):
        raise tilted_error(table, angle)

    report_strays(table, settings.off_grid, fit, points, feedback)
    if fit.rounding:
        feedback.info(
            tr(
                "The coordinates are coarsely rounded, as in single precision, so centroids may "
                "be {distance:.2g} from their cells' centres.",
                distance=fit.rounding,
            )
        )
    if sub_sizes is not None and np.allclose(
        sub_sizes[fit.on_grid], fit.grid.size, rtol=1e-3, atol=0
    ):
        sub_sizes = None
    if fit.clipped.any():
        points[fit.clipped] = fit.grid.centres(fit.cells[fit.clipped])
        feedback.info(
            tr(
                "{count:,} polygons are only part of a cell. Each is taken as a whole block, so "
                "give tonnes from a field if they hold less rock.",
                count=int(fit.clipped.sum()),
            )
        )
    _warn_of_size(fit, settings, feedback)
    return Location(
        fit.grid,
        points,
        fit.cells,
        fit.on_grid,
        fields,
        sub_sizes,
        size_fields,
        fit.guessed,
        fit.rounding,
    )


def _with_sub_blocks(
    table: Table, settings: BlockSettings, points: np.ndarray, fit: Fit, feedback: Feedback
) -> tuple[Fit, np.ndarray | None]:
    """Sub-blocks that come without sizes pass for tiny blocks, or for rows off the grid."""
    all_on_grid = (fit.on_grid | fit.far).all()
    if all_on_grid and settings.size is not None:
        return fit, None
    gaps = cell_gaps(fit)
    if all_on_grid and not has_lone_rows(gaps) and not fit.is_nearly_empty():
        return fit, None
    if angle := tilt(points, None):
        raise tilted_error(table, angle)
    parents = find_parents(points, fit, gaps, settings.size, settings.rotation, feedback)
    if parents is None:
        if settings.size is None and holds_most(fit.on_grid) and never_touch(gaps):
            raise uneven_error(table, fit.grid)
        return fit, None
    grid = parents.grid
    if len(unknown := np.flatnonzero(np.isnan(parents.sizes[:, 0]))):
        raise unsized_error(table, grid, unknown, points)
    feedback.info(
        tr(
            "{count:,} rows are sub-blocks of {size} blocks. No fields give their sizes, but only "
            "one set of sizes fills those blocks, and that is used.",
            count=int((parents.sizes != grid.size).any(axis=1).sum()),
            size=size_text(grid),
        )
    )
    return fit_grid(Rows(points, parents.sizes), grid.size, grid.rotation, grid), parents.sizes


def _agree(table: Table, points: np.ndarray, stored: Grid) -> bool:
    """A stored grid is the geometry's; named fields may hold another system of coordinates."""
    geometry = table.placement.points
    return geometry is None or not (np.abs(geometry - points) > stored.size).any(axis=1).all()


def _warn_of_size(fit: Fit, settings: BlockSettings, feedback: Feedback) -> None:
    grid = fit.grid
    for axis, name in enumerate("xyz"):
        if axis in fit.guessed:
            feedback.warn(
                tr(
                    "The model is one block thick along {axis}, so nothing tells the size that "
                    "way; {side:g} is assumed. Give size under [blocks] to set it.",
                    axis=name,
                    side=grid.size[axis],
                )
            )
            continue
        gaps = np.diff(_lines(fit.cells[fit.on_grid, axis]))
        if len(gaps) and (gaps == 1).mean() < 0.25:
            feedback.warn(
                tr(
                    "With a size of {side:g} along {axis}, hardly any blocks touch: most are "
                    "{gap:g} apart, and the space between them counts as air. Check size under "
                    "[blocks], or sub_size if the rows are sub-blocks.",
                    axis=name,
                    side=grid.size[axis],
                    gap=float(np.median(gaps)) * grid.size[axis],
                )
            )
    counted = grid.size[2] == 1 and (grid.size[0] == 1 or grid.size[0] >= 5)
    if counted and settings.size is None and 2 not in fit.guessed:
        feedback.warn(
            tr(
                "The blocks measure {size}, so some coordinates may count cells or benches. If so, "
                "set indices = true and size under [blocks]. Levels must count upward: for "
                "those that count from the top, use LEVELS_FROM_TOP in Import block model.",
                size=size_text(grid),
            )
        )


def _lines(cells: np.ndarray) -> np.ndarray:
    return np.flatnonzero(np.bincount(cells)) if cells.max() < len(cells) else np.unique(cells)
