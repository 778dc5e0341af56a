"""Phases from the surfaces of designed pits."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace

import numpy as np

from ...model.common.errors import InputError
from ...model.common.feedback import Feedback, stop_if_cancelled
from ...model.common.language import tr
from ...model.data.grid import Grid
from ...model.data.scenario import PhaseRules, Scenario
from ...model.data.table import Table
from ...model.detection.locating import Location, locate_rows
from ...model.detection.strays import holds_most
from ..common.columns import whole_numbers
from ..common.rows import PHASE_FIELD, RowResults
from ..maps.weighing import bare_scenario


@dataclass(frozen=True)
class DesignedPit:
    name: str
    elevation: Callable[[np.ndarray], np.ndarray]  # (n, 2) map coordinates -> (n,); NaN = no data


@dataclass(frozen=True)
class PlacedRows:
    row_grid: Grid
    row_points: np.ndarray  # (rows, 3) centroids


@dataclass(frozen=True)
class SurfacePhases:
    model: PlacedRows
    scenario: Scenario  # it takes its phases from the new field
    rows: RowResults
    grid: Grid | None  # None where a block size was only assumed


def surface_phases(
    table: Table, scenario: Scenario | None, pits: Sequence[DesignedPit], feedback: Feedback
) -> SurfacePhases:
    """A row's phase is the first of the pits that its centroid lies above."""
    scenario = scenario or bare_scenario()
    location = locate_rows(table, scenario.blocks, feedback)
    x, y, z = location.points.T
    places, column = np.unique(x + 1j * y, return_inverse=True)
    phase = np.zeros(len(table), np.int64)
    for number, pit in enumerate(pits, 1):
        stop_if_cancelled(feedback)
        heights = pit.elevation(np.column_stack([places.real, places.imag]))[column]
        inside = location.on_grid & (z > _checked(pit.name, heights, location, feedback))
        phase[taken := inside & (phase == 0)] = number
        _tell(number, pit.name, int(inside.sum()), int(taken.sum()), feedback)
        feedback.progress(number / len(pits))
    if not phase.any():
        raise InputError(
            tr(
                "No block of {source}, whose centroids lie from {low:g} to {high:g}, is above any "
                "of the surfaces. Check that they are pits, with the model's datum and unit.",
                source=table.source,
                low=z.min(),
                high=z.max(),
            )
        )
    rules = replace(scenario.phases or PhaseRules(), count=None, field=PHASE_FIELD)
    return SurfacePhases(
        PlacedRows(location.grid, location.points),
        replace(scenario, phases=rules),
        RowResults({PHASE_FIELD: whole_numbers(phase, phase == 0)}),
        None if location.guessed or not holds_most(location.on_grid) else location.grid,
    )


def _checked(name: str, heights: np.ndarray, location: Location, feedback: Feedback) -> np.ndarray:
    """The (rows,) heights, without a collar of zeros, which would take whole columns of blocks."""
    if np.isnan(heights).all():
        x, y, _ = location.points.mean(axis=0)
        raise InputError(
            tr(
                "{name} has no elevation anywhere over the model, which lies around x {x:.0f}, "
                "y {y:.0f}. Check that both have the right CRS and cover the same ground.",
                name=name,
                x=x,
                y=y,
            )
        )
    grid = location.grid
    floor = float(grid.toes(location.cells[location.on_grid, 2].min()))
    if floor > grid.size[2] and (heights == 0).any() and (heights > floor).any():
        feedback.warn(
            tr(
                "{name} is exactly 0, far below the model, under {count:,} rows. That is taken as "
                "no data, so it takes none of them.",
                name=name,
                count=int((heights == 0).sum()),
            )
        )
        heights = np.where(heights == 0, np.nan, heights)
    if (heights < floor - grid.size[2]).any():
        feedback.warn(
            tr(
                "{name} goes down to {low:g}, below the model's floor of {floor:g}, and takes "
                "whole columns of blocks there. Check its datum, its unit and its no-data value.",
                name=name,
                low=np.nanmin(heights),
                floor=floor,
            )
        )
    return heights


def _tell(phase: int, name: str, inside: int, taken: int, feedback: Feedback) -> None:
    if taken:
        feedback.info(
            tr(
                "Phase {phase} has {count:,} rows, from {name}.",
                phase=phase,
                count=taken,
                name=name,
            )
        )
    elif inside:
        feedback.warn(
            tr(
                "Phase {phase} is empty, because {name} lies within the pits before it. Give the "
                "surfaces in the order of mining, the innermost first.",
                phase=phase,
                name=name,
            )
        )
    else:
        feedback.warn(
            tr(
                "Phase {phase} is empty, because no block lies above {name}.",
                phase=phase,
                name=name,
            )
        )
