"""Grids whose coordinates are coarsely rounded: in single precision, a UTM northing keeps 0.5 m."""

import math

import numpy as np

from .spacing import ROUND_ANGLES, ROUND_SIZES

_STEPS = (1, 0.5, 0.25, 0.125, 0.1, 0.0625, 0.03125)  # map units
_PATCH = 300  # columns, among which neighbours are sought


def coarse_rounding(xy: np.ndarray) -> float:
    """How far the rounding of x and y may have moved a point, in map units; 0 for centimetres."""
    sample = xy[:: len(xy) // 2000 + 1]
    steps = np.array([_last_step(values) for values in sample.T])
    # Single precision that is printed to seven digits has been rounded twice.
    twice = (steps == 1) * np.spacing(np.abs(np.median(sample, axis=0)).astype(np.float32))
    return math.hypot(*(steps + np.minimum(twice, 0.5))) / 2


def _last_step(values: np.ndarray) -> float:
    for step in _STEPS:
        # Not all of them: an earlier run's fill has exact coordinates.
        printed = min(0.006, step / 10) if step < 0.25 else 1e-4
        if (np.abs(values - np.rint(values / step) * step) <= printed).mean() > 0.9:
            return step
    return 0.0


def rough_grid(xy: np.ndarray, rounding: float) -> tuple[float, float, float] | None:
    """The two sides, and a rotation from −45° to 45°. None where neighbours show no grid."""
    columns = np.unique(xy[:, 0] + 1j * xy[:, 1])
    middle = np.median(columns.real) + 1j * np.median(columns.imag)
    columns = columns - columns[np.abs(columns - middle).argmin()]
    columns = columns[np.argsort(np.abs(columns), kind="stable")]
    if (links := _neighbour_links(columns[:_PATCH], rounding)) is None:
        return None
    turn = float(np.angle(links[0]))
    sides = np.abs(links)
    origin, reach = 0j, 2.0
    while True:  # over ever more cells, so that an error never adds up to a miscount
        along = (columns - origin) * np.exp(-1j * turn)
        cells = np.rint(np.column_stack([along.real, along.imag]) / sides)
        misses = np.abs(along - cells @ (sides * (1, 1j)))
        kept = (np.abs(cells).max(axis=1) <= reach) & (misses < 0.4 * sides.min())
        if kept.any() and np.ptp(cells[kept], axis=0).all():
            origin, sides, turn = _fitted(columns[kept], cells[kept], sides, turn)
        if reach >= min(np.abs(cells).max(), 1e6):
            break
        reach *= 1.5
    kept &= (
        np.abs(columns - origin - cells @ (sides * (1, 1j)) * np.exp(1j * turn)) < 1.5 * rounding
    )
    if not kept.any() or not np.ptp(cells[kept], axis=0).all():
        return None
    _, sides, turn = _fitted(columns[kept], cells[kept], sides, turn)
    return _roundest(columns[kept], cells[kept], [*sides.tolist(), math.degrees(turn)])


def _neighbour_links(patch: np.ndarray, rounding: float) -> np.ndarray | None:
    """The shortest common step from a column to another, and the shortest at right angles."""
    links = patch[:, None] - patch
    links = np.take_along_axis(links, np.argsort(np.abs(links), axis=1)[:, 1:25], axis=1).ravel()
    links = links[np.argsort(np.abs(links), kind="stable")]
    links = links[np.abs(links) > 4 * rounding]
    found: list[complex] = []
    while len(links) and len(found) < 2:
        link = links[0]
        for _ in range(3):
            alike = np.abs(links - link) <= 2 * rounding + 0.01
            link = links[alike].mean()
        alike[0] = True
        across = not found or abs((link / found[0]).real) * abs(found[0]) < rounding + 0.05 * abs(
            link
        )
        if alike.sum() >= max(2, len(patch) / 20) and across:
            found.append(link)
        links = links[~alike]
    return np.array(found) if len(found) == 2 else None


def _fitted(
    columns: np.ndarray, cells: np.ndarray, sides: np.ndarray, turn: float
) -> tuple[complex, np.ndarray, float]:
    """Least squares for the origin, the sides and the turn in radians."""
    centred, spread = columns - columns.mean(), cells - cells.mean(axis=0)
    for _ in range(3):
        turn = float(np.angle((centred * (spread @ (sides * (1, 1j))).conj()).sum()))
        along = centred * np.exp(-1j * turn)
        sides = (np.column_stack([along.real, along.imag]) * spread).sum(axis=0)
        sides /= (spread**2).sum(axis=0)
    origin = columns.mean() - cells.mean(axis=0) @ (sides * (1, 1j)) * np.exp(1j * turn)
    return complex(origin), sides, turn


def _roundest(
    columns: np.ndarray, cells: np.ndarray, fitted: list[float]
) -> tuple[float, float, float]:
    """The roundest sides and rotation that fit the columns nearly as well as the fitted ones."""

    def miss(x: float, y: float, rotation: float) -> float:
        shifts = columns - cells @ (x, 1j * y) * np.exp(1j * math.radians(rotation))
        return math.hypot(np.ptp(shifts.real), np.ptp(shifts.imag))

    allowed = 1.25 * miss(*fitted) + 0.02
    for at, units in enumerate((ROUND_SIZES, ROUND_SIZES, ROUND_ANGLES)):
        for unit in units:
            trial = fitted.copy()
            trial[at] = round(round(fitted[at] / unit) * unit, 12)
            if miss(*trial) <= allowed:
                fitted = trial
                break
    x, y, rotation = fitted
    quarters = math.ceil((rotation - 45) / 90)
    return (*((y, x) if quarters % 2 else (x, y)), round(rotation - 90 * quarters, 9) + 0.0)
