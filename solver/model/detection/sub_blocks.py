"""Sub-blocks' sizes: worked out where the rows give none, and made exact where they are rounded."""

import math
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ..common.feedback import Feedback, stop_if_cancelled
from ..data.grid import Grid
from .fitting import Fit, Size
from .plan_view import PlanView, turned
from .spacing import (
    MOST,
    ROUND_SIZES,
    ROUNDING,
    clusters,
    find_offset,
    find_step,
    roundest,
    tolerance,
)
from .tiling import only_tiling

_MOST_PARTS = 64  # along one side of a parent
_PLANS_TRIED, _HEIGHTS_TRIED = 6, 3  # parents' sides; the heights are for each plan
_FINEST = 5e-4  # map units: sub-blocks of any height have their centres on this

_Axis = tuple[float, float]  # a parent's side, and where one is centred


@dataclass(frozen=True)
class Parents:
    """A grid of parent blocks, some of them split."""

    grid: Grid
    sizes: np.ndarray  # (rows, 3) each row's own; NaN where its parent has no single tiling


def cell_numbers(cells: np.ndarray) -> np.ndarray:
    """(rows,) from 0, the same for the rows of one cell."""
    spans = np.ptp(cells, axis=0) + 1.0
    i, j, k = (cells - cells.min(axis=0)).astype(np.float64).T
    return np.unique((i * spans[1] + j) * spans[2] + k, return_inverse=True)[1]


def _gaps(cells: np.ndarray, axis: int) -> tuple[np.ndarray, np.ndarray]:
    """The rows that have a next one in their line along the axis, and those next rows."""
    first, second, along = (cells[:, (axis + turn) % 3].astype(np.float64) for turn in (1, 2, 0))
    line = first * (second.max() + 1) + second
    order = np.argsort(line * (along.max() + 1) + along)
    joined = np.diff(line[order]) == 0
    return order[:-1][joined], order[1:][joined]


def cell_gaps(fit: Fit) -> list[np.ndarray]:
    """Along each axis, how many cells lie from each row on the grid to the next in its line."""
    cells = fit.cells[fit.on_grid]
    if not len(cells) or len(cells) >= np.prod(cells.max(axis=0) + 1.0):
        return []
    pairs = (_gaps(cells, axis) for axis in range(3))
    return [cells[after, axis] - cells[row, axis] for axis, (row, after) in enumerate(pairs)]


def has_lone_rows(gaps: list[np.ndarray]) -> bool:
    """Among sub-blocks, whole blocks look like small ones at even distances, touching none."""
    for each in filter(len, gaps):
        apart = each > 1
        if apart.mean() > 0.1 or (apart[1:] & (each[1:] == each[:-1])).sum() > len(each) / 1000:
            return True
    return False


def never_touch(gaps: list[np.ndarray]) -> bool:
    """Whether the grid is only a common divisor of uneven distances."""
    return any(len(each) >= 20 and (each == 1).mean() < 0.02 and np.ptp(each) for each in gaps)


def find_parents(
    points: np.ndarray,
    fit: Fit,
    gaps: list[np.ndarray],
    size: Size | None,
    rotation: float | None,
    feedback: Feedback,
) -> Parents | None:
    """The grid on which the rows are whole blocks and sub-blocks; None where they are not that.

    A size or rotation that is given holds. `fit` takes every row for a whole block.
    """
    near = ~fit.far
    middle = np.median(points[near], axis=0)
    offsets, best, best_share = points[near] - middle, None, 0.0
    for turn in _rotations(offsets, fit, gaps) if rotation is None else [rotation]:
        along = np.column_stack([turned(offsets[:, :2], turn), offsets[:, 2]])
        # The largest first: on a finer grid, whole blocks would have air between them.
        trials = _trials(along, size, fit.rounding)
        for axes in sorted(trials, key=lambda axes: -math.prod(side for side, _ in axes)):
            stop_if_cancelled(feedback)
            sides, centres = np.array(axes).T
            split = _Split((along - centres) / sides, sides, fit.rounding)
            coarser = np.flatnonzero(sides > 1.02 * np.array(fit.grid.size))
            if not split.is_likely(bool(len(coarser))):
                continue
            sizes, share = split.sizes(feedback)
            if share > best_share and (share == 1 or split.has_whole_body(coarser)):
                x, y, z = Grid(tuple(middle), (1, 1, 1), turn).centres(centres[None])[0].tolist()
                every = np.tile(sides, (len(points), 1))
                every[near] = sizes
                best = Parents(Grid((x, y, z), (axes[0][0], axes[1][0], axes[2][0]), turn), every)
                best_share = share
            if share == 1:
                return best
    return best


def _rotations(offsets: np.ndarray, fit: Fit, gaps: list[np.ndarray]) -> Iterator[float]:
    """The centres of parents and of their halves also line up along the diagonals."""
    yield fit.grid.rotation
    touch = all(len(each) and (each == 1).mean() > 0.05 for each in gaps[:2])
    if not (touch and fit.on_grid.mean() >= MOST):
        others = PlanView(offsets[:, :2]).rotations()
        yield from (other for other in others if other != fit.grid.rotation)


def _trials(along: np.ndarray, size: Size | None, rounding: float) -> Iterator[tuple[_Axis, ...]]:
    """Grids that parents may have: a whole one lies a side from its neighbours on every axis."""
    within = 3 * ROUNDING + rounding
    lines = np.column_stack([_numbered(values, within) for values in along.T])
    gaps = np.zeros(along.shape)  # to the next row in line; for the last, from the one before
    for axis, values in enumerate(along.T):
        rows, after = _gaps(lines, axis)
        gaps[after, axis] = values[after] - values[rows]
        gaps[rows, axis] = values[after] - values[rows]
    if size is not None:
        alike = np.abs(gaps - size) <= within
        groups = [np.flatnonzero(alike.sum(axis=1) == alike.sum(axis=1).max())]
    else:
        every = np.flatnonzero((gaps > 2 * within).all(axis=1))
        in_plan = _commonest(gaps[:, :2], every, within, _PLANS_TRIED)
        groups = [
            rows
            for plan in in_plan
            for rows in _commonest(gaps[:, 2:], plan, within, _HEIGHTS_TRIED)
        ]
    for rows in groups:
        sides = size or [
            _exact_side(along[rows, axis], float(gaps[rows, axis].mean()), within)
            for axis in range(3)
        ]
        axes = tuple(
            (side, find_offset(along[rows, axis], side)) for axis, side in enumerate(sides)
        )
        on_edge = (
            np.abs((values - centre) % side - side / 2) <= within
            for values, (side, centre) in zip(along.T, axes, strict=True)
        )
        if all(each.mean() <= 0.01 for each in on_edge):
            yield axes


def _numbered(values: np.ndarray, within: float) -> np.ndarray:
    """The same number for values that lie close together, rising with them."""
    distinct, which = np.unique(values.round(3), return_inverse=True)
    return clusters(distinct, within)[which]


def _commonest(gaps: np.ndarray, rows: np.ndarray, within: float, count: int) -> list[np.ndarray]:
    """The few sets of `rows` with like gaps that take the most space: whole blocks may be few."""
    if not len(rows):
        return []
    keys = np.zeros(len(rows), np.int64)
    for column in gaps[rows].T:
        keys = keys * len(rows) + _numbered(column, within / 2)
    kinds = np.unique(keys, return_inverse=True)[1]
    space = np.bincount(kinds, gaps[rows].prod(axis=1)) * (np.bincount(kinds) >= 3)
    best = np.argsort(-space, kind="stable")[:count]
    return [rows[kinds == kind] for kind in best if space[kind]]


def _exact_side(ends: np.ndarray, side: float, within: float) -> float:
    """A mean of rounded gaps is a little off, which adds up across the model."""
    if abs(side - (quarters := round(side * 4) / 4)) < ROUNDING / 2:
        return quarters
    cells = (ends - find_offset(ends, side)) / side
    kept = ends[np.abs(cells - np.rint(cells)) < 0.03]
    step = find_step(kept, np.ones(len(kept)), within) if len(kept) > 1 else None
    if step is not None and abs(step - side) <= within:
        return step
    return roundest(side, ROUND_SIZES, 1, within)


class _Split:
    """Rows in a grid that may be their parents'. `cells` are in parents, and not rounded."""

    def __init__(self, cells: np.ndarray, sides: np.ndarray, rounding: float) -> None:
        self._sides, self._within = sides, 2 * ROUNDING + rounding
        self._cells = np.rint(cells)
        self._inside = cells - self._cells + 0.5  # from 0 to 1 across the parent
        allowed = [tolerance(side, rounding) for side in sides]
        self._central = (np.abs(self._inside - 0.5) * sides <= allowed).all(axis=1)

    def is_likely(self, coarser: bool) -> bool:
        """Some parents are whole, and the rows off their centres are more than mistyped ones."""
        if self._central.all() or not self._central.any():
            return False
        self._parent = cell_numbers(self._cells)
        self._rows = np.bincount(self._parent)
        off_centre = np.bincount(self._parent, ~self._central)
        self._whole = (self._rows == 1) & (off_centre == 0)
        grouped = off_centre[off_centre > 1].sum() >= off_centre.sum() / 2
        # The rows of a parent that they fill lie about its centre, on both sides of it or on it.
        balanced = off_centre > 1
        for inside in self._inside.T:
            lean = np.sign((inside - 0.5).round(2))
            below, above = (np.bincount(self._parent, lean == sign) > 0 for sign in (-1, 1))
            balanced &= below == above
        self._balanced = balanced
        enough = self._whole.sum() >= max(2, len(self._rows) / 100)
        regular = (self._whole | balanced).mean() > 0.5 or self._whole.mean() > 0.2
        return bool(enough and regular and (grouped or coarser))

    def has_whole_body(self, axes: np.ndarray) -> bool:
        """Whole parents lie side by side along these axes, as a sparse model's lone rows do not."""
        cells = self._cells[self._whole[self._parent]]
        cells = cells - cells.min(axis=0)
        for axis in axes:
            rows, after = _gaps(cells, axis)
            touch = cells[after, axis] - cells[rows, axis] == 1
            if len(np.union1d(rows[touch], after[touch])) < max(0.7 * len(cells), 6):
                return False
        return bool(self._whole.mean() > 0.1)

    def sizes(self, feedback: Feedback) -> tuple[np.ndarray, float]:
        """(rows, 3) as in Parents, and the share of the parents that are whole or tiled."""
        sizes = np.full(self._inside.shape, np.nan)
        sizes[self._whole[self._parent]] = self._sides
        rows = np.flatnonzero(self._balanced[self._parent])
        if not len(rows):
            return sizes, float(self._whole.mean())
        units = tuple(
            self._units(self._inside[rows, axis], side) for axis, side in enumerate(self._sides)
        )
        centres = np.rint(self._inside[rows] * units).astype(np.int64)
        order = np.lexsort((*centres.T, self._parent[rows]))
        starts = np.flatnonzero(np.diff(self._parent[rows][order])) + 1
        known: dict[bytes, np.ndarray | None] = {}
        tiled = failed = 0
        for members in np.split(order, starts):
            if (pattern := centres[members].tobytes()) not in known:
                stop_if_cancelled(feedback)
                tiling = only_tiling(list(map(tuple, centres[members].tolist())), units)
                known[pattern] = None if tiling is None else np.array(tiling) / units * self._sides
            if (own := known[pattern]) is not None:
                sizes[rows[members]], tiled = own, tiled + 1
            elif (failed := failed + 1) > 100 + 10 * tiled:
                break
        return sizes, float((self._whole.sum() + tiled) / len(self._rows))

    def _units(self, inside: np.ndarray, side: float) -> int:
        """Into how many steps a side divides, so that every centre and edge is on a step."""
        places = np.unique(inside.round(5))
        for parts in range(1, min(_MOST_PARTS, int(side / (8 * self._within))) + 1):
            steps = places * 2 * parts
            if (np.abs(steps - np.rint(steps)) * side / (2 * parts) <= self._within).all():
                return 2 * parts
        return round(side / _FINEST)


def unrounded(sizes: np.ndarray, fit: Fit) -> np.ndarray:
    """(rows, 3): 3.33 becomes a third of 10, where that makes the sub-blocks fill some parent."""
    exact = sizes.copy()
    for axis, side in enumerate(fit.grid.size):
        written, which = np.unique(sizes[:, axis], return_inverse=True)
        digits = (digit for digit in (0.1, 0.01, 1e-3, 1e-4) if _are_multiples(written, digit))
        allowed = 0.7 * next(digits, 1e-4)  # some programs cut 6.666 to 6.66
        exact[:, axis] = np.array([_simplest(own, side, allowed) for own in written.tolist()])[
            which
        ]
    if np.allclose(exact, sizes, rtol=1e-12, atol=0) or not fit.on_grid.any():
        return sizes
    parent = cell_numbers(fit.cells)
    before, after = (
        np.abs(np.bincount(parent, (own / fit.grid.size).prod(axis=1) * fit.on_grid) - 1) < 1e-9
        for own in (sizes, exact)
    )
    proven = (after & ~before)[parent] & fit.on_grid
    is_rounded = [np.isin(column, np.unique(column[proven])) for column in sizes.T]
    return np.where(np.column_stack(is_rounded), exact, sizes)


def _are_multiples(values: np.ndarray, digit: float) -> bool:
    return bool(np.allclose(values / digit, np.rint(values / digit), rtol=1e-6, atol=1e-6))


def _simplest(own: float, side: float, allowed: float) -> float:
    for parts in range(1, _MOST_PARTS // 2 + 1):
        if (count := round(own / side * parts)) and abs(side * count / parts - own) <= allowed:
            return side * count / parts
    return own
