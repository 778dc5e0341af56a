"""What is said of rows that are off the grid, and of grids that cannot be the right one."""

import numpy as np

from ..common.errors import InputError
from ..common.feedback import Feedback
from ..common.language import tr
from ..data.grid import Grid
from ..data.table import Table
from .fitting import Fit
from .spacing import MOST

KEEP = "keep"  # `off_grid` for the importer, which loses no row

_ROWS_NAMED = 5


def name_rows(table: Table, rows: np.ndarray, points: np.ndarray) -> str:
    """The first few rows, each with its coordinates."""
    named = [
        "{} ({:.10g}, {:.10g}, {:.10g})".format(table.where(row), *points[row])
        for row in rows[:_ROWS_NAMED].tolist()
    ]
    return "; ".join(named + ["…"] * (len(rows) > _ROWS_NAMED))


def size_text(grid: Grid) -> str:
    return " × ".join(f"{side:.6g}" for side in grid.size)


def holds_most(on_grid: np.ndarray) -> bool:
    """Whether so few rows are off the grid that it can be the right one."""
    return bool(on_grid.mean() >= MOST or (~on_grid).sum() == 1)


def report_strays(
    table: Table, off_grid: str, fit: Fit, points: np.ndarray, feedback: Feedback
) -> None:
    if fit.on_grid.all():
        return
    sentences = _name_strays(table, fit, points)
    if not (likely := holds_most(fit.on_grid)):
        sentences.append(
            tr(
                "With so many, the grid itself is likely wrong: check size and rotation under "
                "[blocks], and sub_size if the rows are sub-blocks."
            )
        )
    if off_grid == "skip" and fit.on_grid.mean() >= 0.5:
        sentences.append(
            tr("These rows stay in the output, but count as air: they are never mined or paid for.")
        )
        feedback.warn(" ".join(sentences))
        return
    if likely:
        sentences.append(
            tr(
                "If they are sub-blocks, name their size fields as sub_size under [blocks]. If "
                'they are mistyped, correct them. Set off_grid = "skip" only for rows that are '
                "no part of the deposit: it makes air of them."
            )
        )
    if off_grid != KEEP or not fit.on_grid.any():
        raise InputError(" ".join(sentences))
    feedback.warn(" ".join(sentences))


def _name_strays(table: Table, fit: Fit, points: np.ndarray) -> list[str]:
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
    return sentences


def tilted_error(table: Table, angle: float) -> InputError:
    return InputError(
        tr(
            "{source}: the grid is tilted by about {angle:.0f}°, so its layers are not level "
            "benches. Only a rotation about the vertical can be scheduled. In your mining "
            "program, regularise the model onto a grid with no dip or plunge, and export that.",
            source=table.source,
            angle=angle,
        )
    )


def unsized_error(table: Table, parents: Grid, rows: np.ndarray, points: np.ndarray) -> InputError:
    found = tr(
        "{source}: the rows seem to be blocks of {size} and their sub-blocks, but the centroids "
        "do not tell the sizes of {count:,} rows: {rows}.",
        source=table.source,
        size=size_text(parents),
        count=len(rows),
        rows=name_rows(table, rows, points),
    )
    return InputError(f"{found} {_give_sizes()}")


def uneven_error(table: Table, grid: Grid) -> InputError:
    found = tr(
        "{source}: the centroids are unevenly spaced, as those of sub-blocks are. As blocks of "
        "{size}, which is all that fits them, they would not touch.",
        source=table.source,
        size=size_text(grid),
    )
    return InputError(f"{found} {_give_sizes()}")


def _give_sizes() -> str:
    return tr(
        "Export the model with each row's size, and name those three fields as sub_size under "
        "[blocks] (SUB_SIZE_FIELDS in Import block model). If the rows are all of one size "
        "after all, give that as size (SIZE_X, SIZE_Y and SIZE_Z), and correct mistyped ones."
    )
