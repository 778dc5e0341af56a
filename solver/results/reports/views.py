"""Plans and sections of a pit, for the reports."""

import itertools
from collections.abc import Callable, Sequence

import numpy as np
from matplotlib.patches import PathPatch
from matplotlib.path import Path
from matplotlib.ticker import MaxNLocator

from ...model.common.language import tr
from ...model.data.blocks import BlockModel
from ...model.data.schedule import NEVER
from ..common.palette import period_colours
from .charts import INK, MUTED, Chart, Key, Picture

UNMINED = "#efebe4"
_MOST_KEYS = 25

Place = Callable[[np.ndarray], np.ndarray]
"""From points (n, 2) in cells to the same on the chart."""


class PitViews:
    """Views that frame the same pit, and share a section line through its most valuable part."""

    def __init__(
        self, model: BlockModel, mined: np.ndarray, weights: np.ndarray, unit: str
    ) -> None:
        """`mined` holds the pit's block numbers, and `weights` how much each counts."""
        self._model, self._unit = model, unit
        pit = model.cells[mined]
        margin = np.maximum(np.ptp(pit, axis=0) // 12, 1)
        self._low, self._high = pit.min(axis=0) - margin, pit.max(axis=0) + margin
        self._near = ((model.cells >= self._low) & (model.cells <= self._high)).all(axis=1)
        # The section crosses the pit the short way, where the walls show best, unless the pit
        # is itself a single section.
        spans = np.ptp(pit[:, :2], axis=0) * model.grid.size[:2]
        self._along = int(spans.argmin() if spans.all() else spans.argmax())
        rows, row = np.unique(pit[:, 1 - self._along], return_inverse=True)
        self._row = int(rows[np.bincount(row, weights).argmax()])

    def plan(
        self,
        title: str,
        shown: np.ndarray,
        classes: np.ndarray,
        keys: Sequence[Key],
        legend: str = "",
    ) -> Picture:
        """The `shown` blocks, one to a column, in the colour of `keys[classes[block]]`."""
        model = self._model
        note = tr("north is up")
        frame = self._on_map(_box(self._low[:2], self._high[:2]))
        width, depth = np.ptp(frame, axis=0)
        chart = Chart(title, note, height=float(np.clip(2.9 * depth / width, 1.6, 3.0)) + 0.3)
        shown = shown & self._near
        _paint(chart, model.cells[shown, :2], classes[shown], keys, legend, self._on_map)
        ends = np.full((2, 2), float(self._row))
        ends[:, self._along] = self._low[self._along], self._high[self._along]
        line = self._on_map(ends)
        chart.axes.plot(*line.T, color="white", linewidth=0.7)
        chart.axes.plot(*line.T, color=INK, linewidth=0.7, dashes=(5, 2))
        for letter, end in zip("AB", line, strict=True):
            _letter(chart, letter, end)
        _frame(chart, frame, 3 if width > 0.6 * depth else 2)
        return chart.finish()

    def section(
        self, title: str, classes: np.ndarray, keys: Sequence[Key], legend: str = ""
    ) -> Picture:
        """The blocks on the line from A to B, to scale."""
        model, along = self._model, self._along
        grid, axes = model.grid, [along, 2]

        def place(points: np.ndarray) -> np.ndarray:
            distance = (points[:, 0] - self._low[along]) * grid.size[along]
            return np.column_stack([distance, grid.origin[2] + points[:, 1] * grid.size[2]])

        frame = place(_box(self._low[axes], self._high[axes]))
        width, depth = np.ptp(frame, axis=0)
        wide = bool(width > 1.9 * depth)
        chart = Chart(
            title,
            tr("elevation in {unit}", unit=self._unit),
            tr("Distance from A towards B ({unit})", unit=self._unit),
            wide=wide,
            height=float(np.clip((6.6 if wide else 2.85) * depth / width, 0.6, 1.6)) + 0.3,
        )
        shown = self._near & (model.cells[:, 1 - along] == self._row)
        _paint(chart, model.cells[shown][:, axes], classes[shown], keys, legend, place)
        _frame(chart, frame, 8 if wide else 5)
        return chart.finish()

    def _on_map(self, points: np.ndarray) -> np.ndarray:
        return self._model.grid.centres(np.column_stack([points, np.zeros(len(points))]))[:, :2]


def numbered_keys(count: int) -> list[Key]:
    """A key for each of so many periods or shells."""
    return [Key(str(number), colour) for number, colour in enumerate(period_colours(count), 1)]


def topmost(model: BlockModel, blocks: np.ndarray) -> np.ndarray:
    """(blocks,) bool: the first of `blocks` in each column, which is its highest if they rise."""
    i, j, _ = model.cells[blocks].astype(np.int64).T
    first = np.zeros(len(model), dtype=bool)
    first[blocks[np.unique(j * (i.max() + 1) + i, return_index=True)[1]]] = True
    return first


def _box(low: np.ndarray, high: np.ndarray) -> np.ndarray:
    return np.array([*itertools.product(*zip(low - 0.5, high + 0.5, strict=True))])


def _paint(
    chart: Chart,
    cells: np.ndarray,
    classes: np.ndarray,
    keys: Sequence[Key],
    legend: str,
    place: Place,
) -> None:
    """Draw cells (n, 2) as one shape for each class, with each run of cells as one rectangle."""
    order = np.lexsort((cells[:, 0], cells[:, 1]))
    cells, classes = cells[order], classes[order]
    goes_on = (np.diff(cells, axis=0) == (1, 0)).all(axis=1) & (np.diff(classes) == 0)
    first, last = np.append(True, ~goes_on), np.append(~goes_on, True)
    (left, bottom), (right, top) = (cells[first] - 0.5).T, (cells[last] + 0.5).T
    corners = np.stack([left, bottom, right, bottom, right, top, left, top], axis=1)
    rectangles = place(corners.reshape(-1, 2)).reshape(-1, 4, 2)
    present = np.unique(classes)
    every = [*keys, Key(tr("Not mined"), UNMINED)]  # NEVER is the last
    for number in present:
        shape = Path.make_compound_path_from_polys(rectangles[classes[first] == number])
        colour = every[number].colour
        # The hairline hides the seams that screens and printers leave between rectangles.
        patch = PathPatch(shape, facecolor=colour, edgecolor=colour, linewidth=0.15, snap=False)
        chart.axes.add_artist(patch)
    listed = [every[number] for number in present if number != NEVER]
    if legend:
        chart.keys.append(Key(legend, INK, mark=""))
    chart.keys += listed[:: len(listed) // _MOST_KEYS + 1]
    if NEVER in present:
        chart.keys.append(every[NEVER])


def _letter(chart: Chart, letter: str, at: np.ndarray) -> None:
    disc = {"boxstyle": "circle,pad=0.2", "facecolor": "white", "edgecolor": INK, "linewidth": 0.5}
    chart.axes.text(*at, letter, size=6.5, color=INK, ha="center", va="center", bbox=disc)


def _frame(chart: Chart, corners: np.ndarray, ticks: int) -> None:
    axes = chart.axes
    (west, south), (east, north) = corners.min(axis=0), corners.max(axis=0)
    axes.set(xlim=(west, east), ylim=(south, north))
    axes.set_aspect("equal", adjustable="box")
    axes.grid(visible=False)
    axes.xaxis.set_major_locator(MaxNLocator(ticks, steps=[1, 2, 5, 10]))
    axes.tick_params(labelsize=6, length=2, width=0.5)
    for spine in axes.spines.values():
        spine.set(visible=True, color=MUTED, linewidth=0.5)
