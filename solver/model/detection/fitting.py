"""Find the grid that rows sit on, whether they are whole blocks, sub-blocks or polygons."""

from dataclasses import dataclass, replace

import numpy as np

from ..common.errors import present
from ..data.grid import Grid
from .footprints import whole_footprint
from .plan_view import PlanView, turned
from .rounding import coarse_rounding, rough_grid
from .spacing import MOST, ROUNDING, find_offset, find_step, tolerance

Size = tuple[float, float, float]

_FAR = 50  # cells: nearer than this to the others, no block is called far away
_MOST_PARTS = 8  # along a side: a lone row that is larger than this many of any other is no parent


@dataclass(frozen=True)
class Rows:
    points: np.ndarray  # (rows, 3) centroids in map coordinates
    sub_sizes: np.ndarray | None = None  # (rows, 3)
    footprints: np.ndarray | None = None  # (rows, 3), as in Placement


@dataclass(frozen=True)
class Fit:
    grid: Grid
    cells: np.ndarray  # (rows, 3) int32, from 0 over the rows that are on the grid; 0 for others
    on_grid: np.ndarray  # (rows,) bool
    far: np.ndarray  # (rows,) bool: off the grid because it is far from all the others
    clipped: np.ndarray  # (rows,) bool: a polygon that is only part of its cell
    guessed: tuple[int, ...] = ()  # the axes with one line of blocks, whose size nothing tells
    rounding: float = 0.0  # map units: how far coarsely rounded coordinates may be from the grid

    def is_nearly_empty(self) -> bool:
        """Any points lie on a grid that is fine enough, and fill next to none of its cells."""
        return bool(self.on_grid.sum() < 0.05 * np.prod(self.cells.max(axis=0) + 1.0))


def fit_grid(rows: Rows, size: Size | None, rotation: float | None, stored: Grid | None) -> Fit:
    """A size or rotation that is given holds. A stored grid supplies the rest, if it fits."""
    middle = np.median(rows.points, axis=0)
    centred = replace(rows, points=rows.points - middle)
    fit = _fit(_Finder(centred, middle), rows, size, rotation, stored)
    if _is_convincing(fit) or not (rounding := coarse_rounding(rows.points[:, :2])):
        return fit
    rough = _fit(_Finder(centred, middle, rounding), rows, size, rotation, stored)
    missed, before = (int((~each.on_grid & ~each.far).sum()) for each in (rough, fit))
    growth = np.prod(rough.grid.size[:2]) / np.prod(fit.grid.size[:2])
    better = growth > 4 or (missed < before and (growth > 0.9 or fit.on_grid.mean() < MOST))
    return rough if better and missed <= max(len(rows.points) / 100, 1) else fit


def _is_convincing(fit: Fit) -> bool:
    """Rounded coordinates all lie on the grid of their last digit, and leave it nearly empty."""
    too_fine = min(fit.grid.size[:2]) <= 1 and fit.is_nearly_empty()
    return bool((fit.on_grid | fit.far).all()) and not too_fine


def _fit(
    finder: "_Finder", rows: Rows, size: Size | None, rotation: float | None, stored: Grid | None
) -> Fit:
    if stored is not None:
        anchor = np.array(stored.origin) if size in (None, stored.size) else None
        turn = stored.rotation if rotation is None else rotation
        fit = finder.place(size or stored.size, turn, anchor)
        if fit.on_grid.mean() >= MOST:
            return fit
    if size is not None and (rotation is not None or rows.sub_sizes is None):
        fit = finder.place(size, rotation or 0.0)
        if rotation is not None or fit.on_grid.all():
            return fit
    return finder.search(size, rotation)


class _Finder:
    def __init__(self, rows: Rows, middle: np.ndarray, rounding: float = 0.0) -> None:
        self._rounding = rounding
        self._points, self._sub_sizes, self._middle = rows.points, rows.sub_sizes, middle
        self._clipped = np.zeros(len(rows.points), dtype=bool)
        self._footprint: np.ndarray | None = None
        if rows.footprints is not None and rows.sub_sizes is None:
            self._footprint, self._clipped = whole_footprint(rows.footprints)

    def search(self, size: Size | None, rotation: float | None) -> Fit:
        if self._sub_sizes is not None:
            return self._search_parents(self._sub_sizes, size, rotation)
        if rough := self._rough_grid(~self._clipped):
            if size is not None:
                return self._best(size, [rough[2]])
            rotation = rough[2] if rotation is None else rotation
            crosswise = round((rough[2] - rotation) / 90) % 2
            found = [rough[crosswise], rough[1 - crosswise], _step(self._points[:, 2])]
        else:
            view = PlanView(self._points[~self._clipped, :2])
            drawn = None if self._footprint is None else view.refined(self._footprint[2])
            if size is not None:
                return self._best(size, view.rotations() if drawn is None else [drawn])
            if rotation is None:
                rotation = view.best_rotation() if drawn is None else drawn
            found = [*self._sides(view, rotation), _step(self._points[:, 2])]
        known = [side for side in found if side is not None] or [1.0]
        x, y, z = (side or known[0] for side in found)
        guessed = tuple(axis for axis, side in enumerate(found) if side is None)
        return replace(self.place((x, y, z), rotation), guessed=guessed)

    def place(self, size: Size, rotation: float, anchor: np.ndarray | None = None) -> Fit:
        """Put the rows in cells of a known size and rotation. `anchor` may be a cell's centre."""
        along = [*turned(self._points[:, :2], rotation).T, self._points[:, 2]]
        frame = Grid(tuple(self._middle), (1.0, 1.0, 1.0), rotation)
        hints = [None] * 3 if anchor is None else frame.cells_at(anchor[None])[0]
        cells, offsets = np.empty((3, len(self._points))), np.empty(3)
        on_grid = np.ones(len(self._points), dtype=bool)
        for axis, (values, side) in enumerate(zip(along, size, strict=True)):
            allowed = tolerance(side, self._rounding if axis < 2 else 0.0)
            if self._sub_sizes is None:
                offsets[axis] = _offset(values[~self._clipped], side, allowed)
                play = np.where(self._clipped, side / 2, 0) if axis < 2 else 0.0
            else:
                offsets[axis] = _parent_offset(
                    values, self._sub_sizes[:, axis], side, hints[axis], allowed
                )
                play = (side - self._sub_sizes[:, axis]) / 2
                on_grid &= play >= -tolerance(side)
            cells[axis] = np.rint((values - offsets[axis]) / side)
            on_grid &= np.abs(values - offsets[axis] - cells[axis] * side) <= play + allowed
        far = _far_rows(cells)
        on_grid &= ~far
        first = np.array([axis[on_grid].min() if on_grid.any() else 0 for axis in cells])
        east, north, up = frame.centres((offsets + first * size)[None])[0].round(6).tolist()
        cells = np.clip(np.where(on_grid, cells - first[:, None], 0), 0, 2**31 - 1)
        grid = Grid((east, north, up), size, rotation)
        cells = cells.T.astype(np.int32, order="C")
        return Fit(grid, cells, on_grid, far, self._clipped & on_grid, rounding=self._rounding)

    def _best(self, size: Size, rotations: list[float]) -> Fit:
        """The rotation that holds the most rows. Known sides tell x from y, up to 90° each way."""
        others = [round(each - 90 if each > 0 else each + 90, 9) for each in rotations]
        best = None
        for rotation in rotations + others:
            fit = self.place(size, rotation)
            if best is None or fit.on_grid.sum() > best.on_grid.sum():
                best = fit
            if best.on_grid.all():
                break
        return present(best)

    def _rough_grid(self, rows: np.ndarray) -> tuple[float, float, float] | None:
        return rough_grid(self._points[rows, :2], self._rounding) if self._rounding else None

    def _search_parents(self, own: np.ndarray, size: Size | None, rotation: float | None) -> Fit:
        """Parents are as large as the largest rows, unless those are off the others' grid."""
        near = ~_far_rows((self._points / np.median(own, axis=0)).T)
        fit = self._fit_parents(own, near, size, rotation)
        few = max(1, min(len(own) // 100, 20))
        if size is not None or near.sum() <= 2 * few:
            return fit
        usual = np.partition(own[near], -few - 1, axis=0)[-few - 1]
        large = near & (own > 1.02 * usual).any(axis=1)
        if not large.any():
            return fit
        others = near & ~large
        shared = any(
            (fit.cells[others] == fit.cells[row]).all(axis=1).any()
            and np.allclose(own[row], fit.grid.size)
            for row in np.flatnonzero(large)
        )
        huge = (np.array(fit.grid.size) > _MOST_PARTS * usual).any()
        without = self._fit_parents(own, others, None, rotation)
        cuts = without.on_grid[others].sum() > fit.on_grid[others].sum()
        return without if shared or huge or cuts or not fit.on_grid[large].any() else fit

    def _fit_parents(
        self, own: np.ndarray, rows: np.ndarray, size: Size | None, rotation: float | None
    ) -> Fit:
        x, y, z = own[rows].max(axis=0).round(6).tolist()
        rotations = [] if rotation is None else [rotation]
        if rotation is None:
            # Sub-blocks of one size line up with the grid; those of two lie on its diagonals.
            kinds = own[:, 0] * 1e6 + own[:, 1]
            distinct, counts = np.unique(kinds[rows], return_counts=True)
            for kind in dict.fromkeys([distinct[counts.argmax()], distinct[-1]]):
                alike = rows & (kinds == kind)
                rough = self._rough_grid(alike)
                rotations += [rough[2]] if rough else PlanView(self._points[alike, :2]).rotations()

        def fitted(sides: Size) -> Fit:
            if rotation is not None:
                return self.place(sides, rotation)
            return self._best(sides, list(dict.fromkeys(rotations)))

        if size is not None:
            return fitted(size)
        fit = fitted((x, y, z))
        spaced = self._as_spaced(own, rows, fit.grid)
        return fit if spaced == fit.grid.size else fitted(spaced)

    def _as_spaced(self, own: np.ndarray, rows: np.ndarray, grid: Grid) -> Size:
        """Whole blocks whose size is written as 3.33 lie a third of 10 apart."""
        whole = self._points[rows & np.isclose(own, grid.size).all(axis=1)]
        if not len(whole) or not any(side % 0.25 for side in grid.size):
            return grid.size
        steps = [*PlanView(whole[:, :2]).sides(grid.rotation), _step(whole[:, 2])]
        x, y, z = (
            step
            if step and abs(step - side) <= (0.051 if side == round(side, 1) else 0.007)
            else side
            for step, side in zip(steps, grid.size, strict=True)
        )
        return x, y, z

    def _sides(self, view: PlanView, rotation: float) -> list[float | None]:
        """The centroids' spacing; a polygon's own side where that is a whole part of it."""
        sides = list(view.sides(rotation))
        if self._footprint is not None:
            crosswise = round((self._footprint[2] - rotation) / 90) % 2
            for axis, spacing in enumerate(sides):
                drawn = float(self._footprint[(axis + crosswise) % 2])
                if spacing is None:
                    nearest = round(drawn * 4) / 4
                    sides[axis] = (
                        nearest if abs(nearest - drawn) < 3 * ROUNDING else round(drawn, 3)
                    )
                elif abs(spacing / drawn - (count := round(spacing / drawn))) < 0.02 and count:
                    sides[axis] = spacing / count
        return sides


def _step(values: np.ndarray) -> float | None:
    distinct, counts = np.unique(values, return_counts=True)
    return find_step(distinct, counts * 1.0, 2 * ROUNDING)


def _offset(values: np.ndarray, side: float, allowed: float) -> float:
    offset = find_offset(values, side)
    if allowed > tolerance(side):  # rounding spreads the values evenly, so they have no peak
        misses = (values - offset + side / 2) % side - side / 2
        offset += float(misses[np.abs(misses) <= 2 * allowed].mean())
    return offset


def _parent_offset(
    values: np.ndarray, own: np.ndarray, side: float, hint: float | None, allowed: float
) -> float:
    """Where parents are centred on one axis: as the unsplit ones are, else so as to cut fewest."""
    whole = np.abs(own - side) <= tolerance(side)
    if whole.any():
        return _offset(values[whole], side, allowed)
    edges = values - own / 2
    parts, counts = np.unique(np.round(edges % side, 2), return_counts=True)
    trials = [edges.min(), *parts[np.argsort(-counts, kind="stable")[:16]]]
    trials = ([] if hint is None else [hint]) + [edge + side / 2 for edge in trials]

    def cut(offset: float) -> int:
        miss = (values - offset + side / 2) % side - side / 2
        return int((np.abs(miss) + own / 2 > side / 2 + allowed).sum())

    return float(min(trials, key=cut))


def _far_rows(cells: np.ndarray) -> np.ndarray:
    """A handful of rows that lie farther from the rest than the rest is wide."""
    count = cells.shape[1]
    far = np.zeros(count, dtype=bool)
    if count < 3:
        return far
    few = max(1, min(count // 100, 100))
    for axis in cells:
        ends = np.partition(axis, [few, count - 1 - few])
        low, high = ends[few], ends[count - 1 - few]
        gap = max(_FAR, high - low)
        for outward, edge in ((axis, high), (-axis, -low)):
            beyond = np.unique(outward[outward > edge])
            if (leap := np.diff(beyond, prepend=edge) > gap).any():
                far |= outward >= beyond[leap.argmax()]
    return far
