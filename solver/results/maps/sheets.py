"""The sheets of a bench atlas: which rows each one shows, where, and its figures."""

import math
from dataclasses import dataclass

import numpy as np

from ...model.data.grid import Grid
from .workings import Workings


@dataclass(frozen=True)
class Slice:
    """A plane of cells: a bench in map coordinates, or a section in distance and elevation."""

    rows: np.ndarray  # (n,) several may share a cell
    cells: np.ndarray  # (n, 2) in `grid`
    grid: Grid  # only its x and y count

    def bounds(self, chosen: np.ndarray) -> tuple[float, float, float, float]:
        """The least x and y, then the greatest, of the chosen (n,) rows' cells."""
        cells = np.column_stack([self.cells[chosen], np.zeros(chosen.sum())])
        corners = [
            self.grid.centres(np.add(cells, (i, j, 0))) for i in (-0.5, 0.5) for j in (-0.5, 0.5)
        ]
        x, y, _ = np.concatenate(corners).T
        return x.min(), y.min(), x.max(), y.max()


@dataclass(frozen=True)
class Section:
    letter: str
    slice: Slice
    trace: np.ndarray  # (2, 2) map coordinates of its two ends; distances count from the first
    length: float


@dataclass(frozen=True)
class Tally:
    """One line of a sheet's table. Where the tonnes are unknown, rows are counted instead."""

    total: float
    ore: float
    waste: float
    grades: tuple[float, ...]  # of the ore, or of everything where ore is unknown; NaN for none


def plan_slice(workings: Workings, rows: np.ndarray) -> Slice:
    return Slice(rows, workings.cells[rows, :2], workings.grid)


def sections(workings: Workings) -> tuple[Section, Section]:
    """Along the grid's two axes, crossing in the middle of the pit's floor."""
    mined = workings.cells[workings.mined]
    floor = mined[mined[:, 2] == mined[:, 2].min(), :2]
    crossing = floor[np.argmin(((floor - floor.mean(axis=0)) ** 2).sum(axis=1))]
    pit = workings.cells[workings.in_pit]
    return _section(workings, "A", 0, crossing, pit), _section(workings, "B", 1, crossing, pit)


def _section(
    workings: Workings, letter: str, along: int, crossing: np.ndarray, pit: np.ndarray
) -> Section:
    grid, cells = workings.grid, workings.cells
    first, last = pit[:, along].min() - 1, pit[:, along].max() + 1
    inside = (cells[:, along] >= first) & (cells[:, along] <= last)
    rows = np.flatnonzero(inside & (cells[:, 1 - along] == crossing[1 - along]))
    ends = np.array([[*crossing, 0.0]] * 2)
    ends[:, along] = first - 0.5, last + 0.5
    step = grid.size[along]
    plane = Grid(((0.5 - first) * step, grid.origin[2], 0.0), (step, grid.size[2], 1.0))
    cut = Slice(rows, cells[rows][:, (along, 2)], plane)
    return Section(letter, cut, grid.centres(ends)[:, :2], float((last - first + 1) * step))


def tally(workings: Workings, rows: np.ndarray) -> Tally:
    weights = workings.weights[rows]
    ore = np.ones(len(rows), bool) if workings.ore is None else workings.ore[rows]
    tonnes = weights[ore].sum()
    grades = (
        float(weights[ore] @ grade.values[rows[ore]] / tonnes) if tonnes else math.nan
        for grade in workings.grades
    )
    return Tally(float(weights.sum()), float(tonnes), float(weights[~ore].sum()), tuple(grades))


def spans(periods: np.ndarray, most: int) -> list[tuple[int, int]]:
    """(first, last) of at most so many groups that hold the periods: one each, where they fit."""
    present = np.unique(periods).tolist()
    size = max(1, math.ceil(len(present) / most))
    groups = (present[at : at + size] for at in range(0, len(present), size))
    return [(group[0], group[-1]) for group in groups]


def grade_breaks(workings: Workings, values: np.ndarray) -> list[float]:
    """Round grades that part the ore into about equal classes. The first is near the cut-off."""
    chosen = workings.mined & (values > 0)
    if workings.ore is not None and (chosen & workings.ore).any():
        chosen &= workings.ore
    if not chosen.any():
        return []
    quantiles = np.quantile(values[chosen], (0.02, 0.25, 0.5, 0.75, 0.92))
    return sorted({float(f"{grade:.2g}") for grade in quantiles})
