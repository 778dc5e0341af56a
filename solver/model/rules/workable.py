"""Which mined blocks leave the fleet room to work."""

import numpy as np

from ..data.problem import WorkingWidth
from ..data.schedule import NEVER, Schedule

_STAYS = np.iinfo(np.int32).max


def workable(working: WorkingWidth, schedule: Schedule) -> np.ndarray:
    """(blocks,) bool: mined, and in a square that is out by then, on a floor that was in place.

    A square serves every period from the last of its blocks to the first of its floor. A block of
    the square is no later than that last one, so it is served only if it is of that very period.
    """
    mined = schedule.period != NEVER
    period = np.where(mined, schedule.period, _STAYS)
    served = np.zeros(len(period), dtype=bool)
    order = np.argsort(working.cells[:, 2], kind="stable")
    levels = working.cells[order, 2]
    for level in np.unique(working.cells[mined, 2]):
        low, middle, high = np.searchsorted(levels, [level - 1, level, level + 1])
        bench, floor = order[middle:high], order[low:middle]
        places = working.cells[order[low:high], :2]
        places = places - places.min(axis=0)
        # A square wider than the bench covers no other sets of blocks than one just as wide.
        width = np.minimum(working.width, places.max(axis=0) + 1)
        places = places + width - 1
        shape = places.max(axis=0) + width
        on_floor, on_bench = tuple(places[: len(floor)].T), tuple(places[len(floor) :].T)

        out, under = np.full(shape, -1, np.int32), np.full(shape, _STAYS, np.int32)
        out[on_bench], under[on_floor] = period[bench], period[floor]
        opens, closes = _squares(out, width, np.maximum), _squares(under, width, np.minimum)
        earliest = _squares(np.where(opens <= closes, opens, _STAYS), width, np.minimum)
        corner = tuple((places[len(floor) :] - width + 1).T)
        served[bench] = earliest[corner] == period[bench]
    return served & mined


def _squares(cells: np.ndarray, width: np.ndarray, pick: np.ufunc) -> np.ndarray:
    """The highest or lowest value in each square that fits."""
    for side in width:
        count = len(cells) - side + 1
        picked = cells[:count].copy()
        for step in range(1, side):
            pick(picked, cells[step : step + count], out=picked)
        cells = picked.T
    return cells
