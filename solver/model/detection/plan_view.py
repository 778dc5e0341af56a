"""A grid's rotation and spacing, from its centroids as seen from above."""

import math

import numpy as np

from .spacing import (
    MOST,
    ROUND_ANGLES,
    ROUNDING,
    clusters,
    find_offset,
    find_step,
    roundest,
    tolerance,
)

Sides = tuple[float | None, float | None]  # None along an axis with a single line of blocks

_SAME_COLUMN = 0.05  # map units
_PATCH = 300  # columns, among which neighbours are sought


def turned(xy: np.ndarray, rotation: float) -> np.ndarray:
    """(n, 2) map offsets along the axes of a grid with this rotation."""
    if rotation == 0:
        return xy
    cos, sin = math.cos(math.radians(rotation)), math.sin(math.radians(rotation))
    return np.column_stack([xy[:, 0] * cos + xy[:, 1] * sin, xy[:, 1] * cos - xy[:, 0] * sin])


class PlanView:
    """The columns of blocks, from the middle of the model outward, whatever the rows' order."""

    def __init__(self, xy: np.ndarray) -> None:
        spots = np.rint(xy / _SAME_COLUMN)
        _, column = np.unique(spots[:, 0] + spots[:, 1] * (math.pi * 1e5), return_inverse=True)
        rows = np.bincount(column)
        columns = np.column_stack([np.bincount(column, axis) / rows for axis in xy.T]).round(8)
        seed = columns[np.hypot(*(columns - np.median(columns, axis=0)).T).argmin()]
        distance = np.hypot(*(columns - seed).T)
        outward = np.argsort(distance, kind="stable")
        self._columns, self._rows = columns[outward] - seed, rows[outward].astype(float)
        # A mistyped coordinate has the leverage to turn the whole grid, so it is left out of fits.
        self._core = int((distance <= 3 * np.quantile(distance, 0.9)).sum())

        patch = self._columns[:_PATCH]
        digits = (0.1, 0.01, 0.001)
        kept = (
            each for each in digits if np.allclose(patch / each, np.rint(patch / each), 0, 1e-3)
        )
        self._last_digit = next(kept, 0.0)
        links = patch[:, None] - patch
        lengths = np.hypot(links[..., 0], links[..., 1])
        lengths[lengths < 2 * _SAME_COLUMN] = np.inf
        nearest = np.argsort(lengths, axis=1, kind="stable")[:, :4]
        lengths = np.take_along_axis(lengths, nearest, axis=1)
        self._links = np.take_along_axis(links, nearest[..., None], axis=1)[np.isfinite(lengths)]
        neighbour = np.quantile(lengths[:, 0], 0.25, method="lower") if len(self._links) else 0.0
        self._within = max(2 * ROUNDING, 0.02 * neighbour if np.isfinite(neighbour) else 0.0)

    def rotations(self) -> list[float]:
        """The rotations worth trying, from −45° to 45°: none, then those of most neighbours."""
        angles = np.degrees(np.arctan2(self._links[:, 1], self._links[:, 0]))
        found = [0.0]
        for _ in range(4):
            if not len(angles):
                break
            counts = np.bincount(np.rint(angles).astype(np.int64) % 90, minlength=90)
            peak = np.argmax(2 * counts + np.roll(counts, 1) + np.roll(counts, -1))
            apart = (angles - peak + 45) % 90 - 45
            alike = np.abs(apart) <= 1.5
            found.append(self.refined(float(peak + np.median(apart[alike]))))
            angles = angles[~alike]
        return list(dict.fromkeys(found))

    def best_rotation(self) -> float:
        """The one with the largest cells: seen along its diagonals, a grid is a finer one."""
        fits = {rotation: self._fit(rotation) for rotation in self.rotations()}
        best = max(fits, key=lambda each: (min(fits[each][0], MOST), round(fits[each][1], 1)))
        share, area, is_round = fits[best]
        if share < MOST:
            return max(fits, key=lambda rotation: fits[rotation][0])
        # A few blocks on a diagonal, or a chequerboard, are no reason to turn a round grid.
        if fits[0.0][0] >= share and fits[0.0][2] and not is_round:
            return 0.0
        # A slight turn is lost in the tolerance near the middle, but not at the far corners.
        slight = [each for each in fits if 0 < abs(each) < 2 and fits[each][0] >= share]
        return next((each for each in slight if best == 0 and fits[each][1] > 0.9 * area), best)

    def sides(self, rotation: float, count: int | None = None) -> Sides:
        """The spacing along the grid's x and y, among the `count` middlemost columns or all."""
        along, across = turned(self._columns[:count], rotation).T
        rows, within = self._rows[:count], self._within
        blur = min(0.75 * self._last_digit, within / 2) if rotation % 90 else 0.0
        return find_step(along, rows, within, blur), find_step(across, rows, within, blur)

    def refined(self, rotation: float) -> float:
        """The round rotation near this one that straightens the lines of blocks."""
        count = 32
        # Short links give a rough angle, at which long lines hold together only loosely.
        nearest = turned(self._columns[: min(count, self._core)], rotation)
        rotation += math.degrees(_straighten(nearest, 8 * self._within)[0])
        while True:
            columns = self._columns[: min(count, self._core)]
            columns = columns[:: len(columns) // 20_000 + 1]
            turn, scatter, lever = _straighten(turned(columns, rotation), self._within)
            rotation += math.degrees(turn)
            if count >= self._core:
                break
            count *= 6
        rotation = roundest(rotation, ROUND_ANGLES, math.radians(lever), scatter)
        return round(45 - (45 - rotation) % 90, 9) + 0.0

    def _fit(self, rotation: float) -> tuple[float, float, bool]:
        """The share of the rows that a grid at this rotation holds, its cells' area, and whether
        their sides are round numbers."""
        count = 10 * _PATCH
        sides = self.sides(rotation, count)
        kept = np.ones(len(self._rows[:count]), dtype=bool)
        for values, side in zip(turned(self._columns[:count], rotation).T, sides, strict=True):
            if side is not None:
                cells = (values - find_offset(values, side)) / side
                kept &= np.abs(cells - np.rint(cells)) * side <= min(tolerance(side), self._within)
        known = [side for side in sides if side is not None] or [0.0]
        share = float(np.average(kept, weights=self._rows[:count]))
        return share, known[0] * known[-1], all(side % 0.25 == 0 for side in known)


def _straighten(columns: np.ndarray, within: float) -> tuple[float, float, float]:
    """The lines' tilt in radians, their scatter about it, and how far out that tilt is sure."""
    runs: list[np.ndarray] = []
    drifts: list[np.ndarray] = []
    for along, across in (columns.T, (columns[:, 1], -columns[:, 0])):
        order = np.argsort(across, kind="stable")
        line = clusters(across[order], within)
        members = np.bincount(line)
        shared = members[line] > 1
        for found, values in ((runs, along[order]), (drifts, across[order])):
            found.append((values - (np.bincount(line, values) / members)[line])[shared])
    run, drift = np.concatenate(runs), np.concatenate(drifts)
    if not run.any():
        return 0.0, 0.0, float(np.abs(columns).max())
    misses = np.abs(drift - run * (run @ drift) / (run @ run))
    kept = misses <= 4 * np.quantile(misses, 0.75) + _SAME_COLUMN / 5
    if run[kept].any():
        run, drift = run[kept], drift[kept]
    tilt = run @ drift / (run @ run)
    lever = min(np.ptp(columns, axis=0).max() / 2, math.sqrt(run @ run))
    return math.atan(tilt), float(np.abs(drift - run * tilt).max()), float(lever)
