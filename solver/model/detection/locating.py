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
from .spacing import MOST

_ROWS_NAMED = 5


@dataclass(frozen=True)
class Location:
    grid: Grid  # of the rows, or of their parents; cell 0 is the lowest on each axis
    points: np.ndarray  # (rows, 3) centroids in map coordinates; a clipped polygon has its cell's
    cells: np.ndarray  # (rows, 3) int32; 0 for a row that is off the grid
    on_grid: np.ndarray  # (rows,) bool
    coordinate_fields: Sources
    sub_sizes: np.ndarray | None = None  # (rows, 3); None where every row is a whole block
    sub_size_fields: tuple[str, str, str] | None = None
    guessed: tuple[int, ...] = ()  # the axes with one line of blocks, whose size nothing tells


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

    _report_strays(table, settings, fit, points, feedback)
    if sub_sizes is not None and np.allclose(sub_sizes, fit.grid.size, rtol=1e-3, atol=0):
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
        fit.grid, points, fit.cells, fit.on_grid, fields, sub_sizes, size_fields, fit.guessed
    )


def name_rows(table: Table, rows: np.ndarray, points: np.ndarray) -> str:
    """The first few rows, each with its coordinates."""
    named = [
        "{} ({:.10g}, {:.10g}, {:.10g})".format(table.where(row), *points[row])
        for row in rows[:_ROWS_NAMED].tolist()
    ]
    return "; ".join(named + ["…"] * (len(rows) > _ROWS_NAMED))


def size_text(grid: Grid) -> str:
    return " × ".join(f"{side:.6g}" for side in grid.size)


def _agree(table: Table, points: np.ndarray, stored: Grid) -> bool:
    """A stored grid is the geometry's; named fields may hold another system of coordinates."""
    geometry = table.placement.points
    return geometry is None or not (np.abs(geometry - points) > stored.size).any(axis=1).all()


def _report_strays(
    table: Table, settings: BlockSettings, fit: Fit, points: np.ndarray, feedback: Feedback
) -> None:
    strays = np.flatnonzero(~fit.on_grid)
    if not len(strays):
        return
    facts = {
        "source": table.source,
        "size": size_text(fit.grid),
        "rotation": fit.grid.rotation,
        "total": len(table),
    }
    sentences = []
    if len(rows := np.flatnonzero(~fit.on_grid & ~fit.far)):
        sentences.append(
            tr(
                "{source}: {count:,} of {total:,} rows are off the grid of {size} blocks at "
                "{rotation:g}°: {rows}.",
                count=len(rows),
                rows=name_rows(table, rows, points),
                **facts,
            )
        )
    if len(rows := np.flatnonzero(fit.far)):
        sentences.append(
            tr(
                "{source}: {count:,} of {total:,} rows are off the grid, far from all the others, "
                "as if a coordinate were mistyped: {rows}.",
                count=len(rows),
                rows=name_rows(table, rows, points),
                **facts,
            )
        )
    wrong_grid = fit.on_grid.mean() < MOST and len(strays) > 1
    if wrong_grid:
        sentences.append(
            tr(
                "With so many, the grid itself is likely wrong: check size and rotation under "
                "[blocks], and sub_size if the rows are sub-blocks."
            )
        )
    if settings.off_grid == "skip" and fit.on_grid.any():
        sentences.append(tr("These rows stay in the output and are never mined."))
        feedback.warn(" ".join(sentences))
        return
    sentences.append(
        tr('Correct these rows, or set off_grid = "skip" under [blocks] to leave them unmined.')
    )
    raise InputError(" ".join(sentences))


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
                    "{gap:g} apart. Check size under [blocks].",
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
                "give elevations, or set indices = true and size under [blocks].",
                size=size_text(grid),
            )
        )


def _lines(cells: np.ndarray) -> np.ndarray:
    return np.flatnonzero(np.bincount(cells)) if cells.max() < len(cells) else np.unique(cells)
