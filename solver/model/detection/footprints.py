"""Blocks that are drawn as polygons, some of which may have been clipped at a boundary."""

import numpy as np


def whole_footprint(footprints: np.ndarray) -> tuple[np.ndarray | None, np.ndarray]:
    """A whole block's sides and rotation, and which polygons are smaller: those were clipped."""
    area = np.nan_to_num(footprints[:, 0] * footprints[:, 1])
    if not (area > 0).any():
        return None, np.zeros(len(area), dtype=bool)
    rising = np.sort(area[area > 0])
    alike = np.searchsorted(rising, rising * 1.01) - np.searchsorted(rising, rising * 0.99)
    usual = rising[alike >= 0.2 * alike.max()][-1]  # the largest that is common
    whole = footprints[np.abs(area / usual - 1) <= 0.01]
    # Half a block, cut along its diagonal, has as large a rectangle, but at another rotation.
    degrees = np.rint(whole[:, 2]).astype(np.int64) % 90
    counts = np.bincount(degrees, minlength=90)
    peak = int(np.argmax(2 * counts + np.roll(counts, 1) + np.roll(counts, -1)))
    apart = (whole[:, 2] - peak + 45) % 90 - 45
    whole, apart = whole[np.abs(apart) <= 2], apart[np.abs(apart) <= 2]
    crosswise = np.rint((whole[:, 2] - peak) / 90) % 2 == 1
    sides = np.median(np.where(crosswise[:, None], whole[:, 1::-1], whole[:, :2]), axis=0)
    askew = np.abs((footprints[:, 2] - peak + 45) % 90 - 45) > 2
    clipped = (area < 0.985 * sides.prod()) | (askew & (area < 1.02 * sides.prod()))
    return np.array([*sides, peak + np.median(apart)]), clipped
