"""The step and the offset of evenly spaced values, despite gaps, rounding and a few strays."""

import numpy as np

ROUNDING = 0.0075  # map units: how far rounding x and y to centimetres can move a point
MOST = 0.8  # of the rows: a spacing that fewer keep is not the grid's

_EXACT = 4e-4  # map units: values that keep a spacing this well were not rounded
ROUND_ANGLES = (1, 0.5, 0.25, *(0.1**n for n in range(1, 10)))
ROUND_SIZES = (
    1,
    0.5,
    0.25,
    0.1,
    1 / 3,
    0.3048,
    0.125,
    0.05,
    0.01,
    *(0.1**n for n in range(3, 10)),
)


def tolerance(size: float, rounding: float = 0.0) -> float:
    """How far from its cell's centre a centroid may lie, in map units.

    `rounding` is how far it may have been moved by coordinates that are coarser than centimetres.
    """
    usual = min(max(0.02 * size, 2 * ROUNDING), 0.1 * size)
    return max(usual, min(1.3 * rounding, 0.2 * size))


def clusters(rising: np.ndarray, within: float) -> np.ndarray:
    """A number from 0 for each run of sorted values that lie close together."""
    return np.concatenate([[0], np.cumsum(np.diff(rising) > within)])


def roundest(value: float, units: tuple[float, ...], lever: float, scatter: float) -> float:
    """The roundest number that moves nothing `lever` away by more than the data's own scatter."""
    allowed = _EXACT if scatter < _EXACT else 1.5 * max(scatter, ROUNDING)
    for unit in units:
        near = round(value / unit) * unit
        if abs(near - value) * lever <= allowed:
            return round(near, 12) + 0.0
    return value


def find_step(
    values: np.ndarray, weights: np.ndarray, within: float, blur: float = 0.0
) -> float | None:
    """The largest step that most of the values keep; None where they are all alike.

    Values closer than `within` are the same one, and `weights` count the rows at each. `blur`
    is an error that they are known to have, though a few values may not show it.
    """
    order = np.argsort(values, kind="stable")
    values, weights = values[order], weights[order]
    cluster = clusters(values, within)
    if cluster[-1] == 0:
        return None
    rows = np.bincount(cluster, weights)
    centres = np.bincount(cluster, weights * values) / rows
    # The fullest line fits any step, so it has no vote.
    seed = int(np.lexsort((np.abs(centres - np.median(centres)), -rows))[0])
    votes = np.where(np.arange(len(rows)) == seed, 0, rows)

    tried = []
    for guess in _guesses(centres, rows, within):
        origin, step = _follow(centres, rows, centres[seed], guess)
        # The leap to a far-away row is a step too, in whose tolerance the whole model would fit.
        kept = np.abs(_misses(centres, origin, step)) <= min(tolerance(step), max(within, 0.2))
        tried.append((votes[kept].sum() / votes.sum(), step, origin))
    share, step, origin = max(tried, key=lambda each: (min(each[0], MOST), each[1]))
    if share < MOST:  # no step fits; the commonest gap makes the clearest error
        _, step, origin = tried[0]

    misses = np.abs(_misses(values, origin, step))
    kept = (misses <= tolerance(step)) & _near(values, origin, step, weights)
    if kept.sum() < 2:
        return float(step)
    lever = max(np.ptp(values[kept]) / step / 2, 0.5)
    return roundest(float(step), ROUND_SIZES, lever, max(misses[kept].max(), blur)) or float(step)


def find_offset(values: np.ndarray, step: float) -> float:
    """Where the cell nearest to zero is centred, by the vote of the most values."""
    bins = 50
    part = values / step
    part -= np.floor(part)
    counts = np.bincount((part * bins).astype(np.int64) % bins, minlength=bins)
    peak = (np.argmax(2 * counts + np.roll(counts, 1) + np.roll(counts, -1)) + 0.5) / bins
    part -= peak
    part -= np.rint(part)
    return float(peak + np.median(part[np.abs(part) <= 2 / bins])) * step


def _misses(values: np.ndarray, origin: float, step: float) -> np.ndarray:
    return values - origin - np.rint((values - origin) / step) * step


def _near(values: np.ndarray, origin: float, step: float, weights: np.ndarray) -> np.ndarray:
    """All but the values so far out that one of them would bend a fit. They are sorted."""
    shares = np.cumsum(weights) / weights.sum()
    low, high = values[np.searchsorted(shares, [0.02, 0.98])]
    return np.abs(values - origin) <= 2 * (high - low) + 20 * step


def _guesses(centres: np.ndarray, rows: np.ndarray, within: float) -> list[float]:
    """The commonest gaps, first among the full lines, then parts of them for sparse grids."""
    guesses: list[float] = []
    for lines in (rows >= 0.05 * rows.max(), rows > 0):
        gaps = np.diff(centres[lines])
        if len(gaps):
            order = np.argsort(gaps, kind="stable")
            weights = np.minimum(rows[lines][1:], rows[lines][:-1])[order]
            alike = clusters(gaps[order], within)
            support = np.bincount(alike, weights)
            means = np.bincount(alike, weights * gaps[order]) / support
            guesses += means[np.argsort(-support, kind="stable")[:5]].tolist()
    parts = [min(guesses) / count for count in (2, 3, 4)]
    return list(dict.fromkeys(guesses + [part for part in parts if part > 5 * within]))


def _follow(
    centres: np.ndarray, rows: np.ndarray, origin: float, step: float
) -> tuple[float, float]:
    """Fit the step over ever more cells, so that its error never adds up to a miscount."""
    near = _near(centres, origin, step, rows)
    centres, rows = centres[near], rows[near]
    reach, known = 2.0, np.inf  # cells: to be fitted now, and fitted so far
    while True:
        cells = np.rint((centres - origin) / step)
        drift = 2 * ROUNDING * np.abs(cells) / known  # what rounding may add up to across a gap
        misses = np.abs(_misses(centres, origin, step))
        kept = (np.abs(cells) <= reach) & (misses <= np.minimum(0.02 * step + drift, 0.3 * step))
        if kept.any() and np.ptp(cells[kept]) > 0:
            known = np.ptp(cells[kept])
            middle = np.average(cells[kept], weights=rows[kept])
            pull = rows[kept] * (cells[kept] - middle)
            centre = np.average(centres[kept], weights=rows[kept])
            step = pull @ (centres[kept] - centre) / (pull @ (cells[kept] - middle))
            origin = centre - middle * step
        if reach >= np.abs(cells).max():
            return origin, step
        reach *= 2
