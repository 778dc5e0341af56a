"""The topography held against the block model: what it cuts away, and what cannot be its ground."""

from dataclasses import dataclass, replace

import numpy as np

from ..common.errors import InputError
from ..common.feedback import Feedback
from ..common.language import tr
from ..data.grid import Grid
from ..data.ground import Ground, rock_share
from ..data.scenario import METRES
from ..detection.locating import Location

_HIGHEST_CLIFF = 5  # in a block's longest sides: a wider gap among the elevations is no landform
_HIGHEST_STEP = 2  # likewise, between a flat of exactly zero and the lowest other ground
_STEEPEST = 2  # rise over run of the land beyond the model
_USUAL_COVER = 2  # benches by which the ground may pass the model's top without remark
_DEEP_COVER = 30  # the same, where fill pays for the cover


@dataclass(frozen=True)
class Relief:
    """The elevations that the ground can have, judging by those over the model.

    Rasters often mark their empty cells with 0, 255 or -999 and do not say so.
    """

    grid: Grid
    box: np.ndarray  # (2, 2) the least and the greatest cell (i, j) of the model
    low: float = -np.inf
    high: float = np.inf
    zero_is_hole: bool = False

    @classmethod
    def of(cls, heights: np.ndarray, grid: Grid, cells: np.ndarray) -> "Relief":
        """From `heights` sampled over the (n, 3) `cells`, NaN where unknown."""
        box = np.array([cells[:, :2].min(axis=0), cells[:, :2].max(axis=0)])
        floor, top = grid.toes(np.array([cells[:, 2].min(), cells[:, 2].max() + 1]))
        cliff = _HIGHEST_CLIFF * max(grid.size)
        levels = np.unique(heights[np.isfinite(heights) & (heights != 0)])
        groups = np.split(levels, np.flatnonzero(np.diff(levels) > cliff) + 1)
        groups = [group for group in groups if len(group) and group[-1] > floor - cliff]
        near = [group for group in groups if group[0] < top + cliff]
        if not groups:
            return cls(grid, box)
        ground = near or groups[:1]  # a buried model has no ground near it
        low, high = float(ground[0][0]), float(ground[-1][-1])
        zero_is_hole = max(low, floor) > _HIGHEST_STEP * max(grid.size)
        return cls(grid, box, low - cliff, high + cliff, bool(zero_is_hole))

    def excludes(self, heights: np.ndarray, beyond: np.ndarray | float = 0.0) -> np.ndarray:
        """Which heights are no ground, at so many map units beyond the model's sides."""
        rise = _STEEPEST * beyond
        holes = (heights < self.low - rise) | (heights > self.high + rise)
        return holes | ((heights == 0) & self.zero_is_hole)

    def screened(self, heights: np.ndarray, places: np.ndarray) -> np.ndarray:
        """The (n,) heights at (n, 2) map coordinates, with NaN for those that are no ground."""
        cells = self.grid.cells_at(np.column_stack([places, np.zeros(len(places))]))[:, :2]
        outside = np.maximum(np.abs(cells - np.clip(cells, *self.box)) - 0.5, 0)
        beyond = np.hypot(*(outside * self.grid.size[:2]).T)
        return np.where(self.excludes(heights, beyond), np.nan, heights)


def cut_by_topography(
    source: str,
    location: Location,
    used: np.ndarray,
    ground: Ground,
    filled: bool,
    feedback: Feedback,
) -> tuple[np.ndarray, Ground]:
    """(rows,) how much of each row is rock; and the ground, with holes where it cannot be right.

    `filled` says that fill_density pays for the rock between the model and the ground.
    """
    share = used.astype(float)
    if (elevation := ground.elevation) is None:
        return share, ground
    grid = location.grid
    middles, sides = location.cells[used].astype(float), np.ones((int(used.sum()), 3))
    if location.sub_sizes is None:
        keys = middles[:, 0] + 1j * middles[:, 1]
        _, one, column = np.unique(keys, return_index=True, return_inverse=True)
    else:
        middles, sides = grid.cells_at(location.points[used]), location.sub_sizes[used] / grid.size
        one = column = np.arange(len(middles))
    surface = ground.surface(grid, middles[one, :2], sides[one, :2], feedback)
    holes = np.isnan(surface)
    if holes.all():
        raise _misses_model(source, location.points[used])

    relief = Relief.of(surface, grid, location.cells[used])
    if (codes := relief.excludes(surface)).any():
        rows = codes.any(axis=1)[column]
        feedback.warn(_codes_warning(surface, codes, location.points[used][rows]))
        surface[codes] = np.nan
    toes = grid.toes(middles[:, 2] + (1 - sides[:, 2]) / 2)
    heights = sides[:, 2] * grid.size[2]
    share[used] = rock_share(surface, column, toes, heights)
    floor, top = float(toes.min()), float((toes + heights).max())
    if not share.any():
        raise InputError(
            tr(
                "The topography, at most {highest:g} high, lies below every block of {source}, "
                "which starts at {floor:g}.",
                highest=np.nanmax(surface),
                source=source,
                floor=floor,
            )
            + f" {_datum_advice(surface, top)}"
        )
    if holes.any():
        feedback.warn(
            tr(
                "The topography has a hole or ends over {count:,} rows. They keep their rock "
                "there: unknown ground is never taken for air. If some of them are air, fill the "
                "hole or extend the raster.",
                count=int(holes.any(axis=1)[column].sum()),
            )
        )
    for warning in _misfits(surface, floor, top, grid.size[2], filled):
        feedback.warn(f"{warning} {_datum_advice(surface, top)}")
    feedback.info(
        tr(
            "The topography removes {gone:,} rows and cuts {cut:,}.",
            gone=int((share[used] == 0).sum()),
            cut=int(((share > 0) & (share < 1)).sum()),
        )
    )
    return share, replace(ground, elevation=lambda xy: relief.screened(elevation(xy), xy))


def _misses_model(source: str, points: np.ndarray) -> InputError:
    x, y, _ = points.mean(axis=0)
    return InputError(
        tr(
            "The topography has no elevation anywhere over {source}, which lies around x {x:.0f}, "
            "y {y:.0f}. Check that both have the right CRS and cover the same ground, and that "
            "neither has x and y swapped.",
            source=source,
            x=x,
            y=y,
        )
    )


def _codes_warning(surface: np.ndarray, codes: np.ndarray, points: np.ndarray) -> str:
    values, counts = np.unique(surface[codes], return_counts=True)
    return tr(
        "The topography has elevations such as {value:g} over {count:,} rows, as at x {x:.0f}, "
        "y {y:.0f}, while the rest of it lies from {low:g} to {high:g}. They cannot be this "
        "model's ground, and are taken as holes: those rows keep their rock there. If {value:g} "
        "means no data, declare it so in the raster. If not, mend the raster there.",
        value=values[counts.argmax()],
        count=len(points),
        x=points[0, 0],
        y=points[0, 1],
        low=np.nanmin(surface[~codes]),
        high=np.nanmax(surface[~codes]),
    )


def _misfits(
    surface: np.ndarray, floor: float, top: float, bench: float, filled: bool
) -> list[str]:
    """Ground that may be real, but more often has another datum or unit than the model."""
    known = surface[~np.isnan(surface)]
    warnings = []
    if (below := known <= floor).any():
        warnings.append(
            tr(
                "Over {share:.1%} of the model the topography lies below its floor of {floor:g}, "
                "down to {low:g}. Whole columns of blocks are air there.",
                share=below.sum() / surface.size,
                floor=floor,
                low=known.min(),
            )
        )
    if not filled and (above := known > top + _USUAL_COVER * bench).any():
        warnings.append(
            tr(
                "Over {share:.1%} of the model the topography lies well above its top of {top:g}, "
                "up to {high:g}. The rock between them is not in the model, so mining it costs "
                "nothing. If that cover is real, set fill_density under [blocks].",
                share=above.sum() / surface.size,
                top=top,
                high=known.max(),
            )
        )
    if filled and known.min() > top + _DEEP_COVER * bench:
        warnings.append(
            tr(
                "The topography lies at least {cover:g} above the model's top of {top:g}, and all "
                "of that is filled with waste.",
                cover=known.min() - top,
                top=top,
            )
        )
    return warnings


def _datum_advice(surface: np.ndarray, top: float) -> str:
    ratio = float(np.nanmedian(surface)) / top if top else 0.0
    if abs(ratio * METRES["ft"] - 1) < 0.1:
        return tr(
            "If the topography is in feet and the model in metres, multiply it by 0.3048 with the "
            "Raster calculator."
        )
    if abs(ratio / METRES["ft"] - 1) < 0.1:
        return tr(
            "If the topography is in metres and the model in feet, divide it by 0.3048 with the "
            "Raster calculator."
        )
    return tr("Check that the topography has the model's datum and unit for elevations.")
