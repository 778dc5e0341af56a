"""Charts for the reports.

matplotlib draws only marks and numbers. Titles, units and legends are HTML beside the picture, so
users' names stay text in any script. pyplot and rcParams belong to the whole of QGIS and are left
alone, which makes this safe on a worker thread.
"""

import base64
import io
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from matplotlib.backends.backend_svg import FigureCanvasSVG
from matplotlib.collections import PolyCollection
from matplotlib.figure import Figure
from matplotlib.ticker import FuncFormatter, MaxNLocator

from ...model.common.language import grouped, tr

INK = "#1d2733"
MUTED = "#5b6673"
_RULE = "#dde2e7"
_SHADE = "#f4f6f8"
GAIN = "#0072b2"
LOSS = "#d55e00"

_FULL_WIDTH = 7.2  # inches: an A4 or Letter page within its margins


@dataclass(frozen=True)
class Key:
    """An entry of a legend."""

    label: str
    colour: str
    mark: str = "box"  # or "line" or "dashes"; "" makes the label a heading


@dataclass(frozen=True)
class Picture:
    """A finished chart, as the page's `picture` macro takes it."""

    title: str
    note: str
    x_label: str
    image: str  # a data URI
    keys: tuple[Key, ...]
    wide: bool


class Chart:
    """One pair of axes in the reports' style. Draw with the methods here, or on `axes`."""

    def __init__(
        self,
        title: str,
        note: str = "",
        x_label: str = "",
        wide: bool = False,
        height: float = 2.0,
        below: float = 0.22,
    ) -> None:
        """`height`, and the space `below` the axes for their numbers, are in inches."""
        self._words, self._wide = (title, note, x_label), wide
        self.keys: list[Key] = []
        self._first = 1  # where the first of a series' values is drawn
        width = _FULL_WIDTH if wide else _FULL_WIDTH * 0.48
        self._figure = Figure(figsize=(width, height), facecolor="white")
        left, bottom = 0.55 / width, below / height
        self.axes: Any = self._figure.add_axes(
            (left, bottom, 1 - left - 0.08 / width, 1 - bottom - 0.08 / height), facecolor="white"
        )
        for side, spine in self.axes.spines.items():
            spine.set(visible=side == "bottom", color=MUTED, linewidth=0.6)
        self.axes.tick_params(labelsize=7, colors=MUTED, length=0, pad=3)
        self.axes.grid(axis="y", color=_RULE, linewidth=0.6)
        self.axes.set_axisbelow(True)
        self.axes.yaxis.set_major_locator(MaxNLocator(5, steps=[1, 2, 2.5, 5, 10]))
        for axis in (self.axes.xaxis, self.axes.yaxis):
            axis.set_major_formatter(FuncFormatter(lambda value, _: grouped(value, "z,.10g")))

    def count_along(self, last: int, first: int = 1) -> None:
        """Make the x axis count, as periods and shells do. Bars and lines then begin at `first`."""
        self._first = first
        self.axes.set_xlim(first - 0.6, last + 0.6)
        most_ticks = 30 if self._wide else 15
        step = next((s for s in (1, 2, 5, 10, 20, 50) if last <= s * most_ticks), 100)
        self.axes.set_xticks(range(step if first else 0, last + 1, step))

    def shade_alternate_periods(self, last: int) -> None:
        for period in range(2, last + 1, 2):
            self.axes.axvspan(period - 0.5, period + 0.5, color=_SHADE, linewidth=0, zorder=0)

    def use_right_axis(self, colour: str) -> None:
        """Draw from now on against a second y axis, whose numbers have this colour."""
        box = self.axes.get_position()
        self.axes.set_position((box.x0, box.y0, 1 - 2 * box.x0, box.height))
        numerals, self.axes = self.axes.yaxis.get_major_formatter().func, self.axes.twinx()
        self.axes.set_frame_on(False)
        self.axes.tick_params(labelsize=7, colors=colour, length=0, pad=3)
        self.axes.yaxis.set_major_formatter(FuncFormatter(numerals))

    def bars(
        self, label: str, colour: str, heights: np.ndarray, base: np.ndarray | float = 0.0
    ) -> None:
        """A bar at 1, 2, 3… for each height."""
        x = np.arange(len(heights))[:, None] + self._first + [-0.38, 0.38, 0.38, -0.38]
        y = np.reshape(base, (-1, 1)) + heights[:, None] * [0, 0, 1, 1]
        bars = PolyCollection(list(np.stack([x, y], axis=-1)), facecolors=colour, linewidths=0)
        bars.sticky_edges.y.append(0.0)
        self.axes.add_collection(bars)
        self.axes.autoscale_view()
        self.keys.append(Key(label, colour))

    def stack(self, layers: Sequence[tuple[str, str, np.ndarray]]) -> None:
        """Bars on top of one another, from (label, colour, heights)."""
        base = np.zeros(len(layers[0][2]))
        for label, colour, heights in layers:
            self.bars(label, colour, heights, base)
            base = base + heights

    def line(
        self, label: str, colour: str, values: np.ndarray, x: np.ndarray | None = None
    ) -> None:
        """A line through `x`, or else 1, 2, 3…, broken at NaN."""
        dots = 3 if len(values) <= 40 else 1.5
        x = np.arange(len(values)) + self._first if x is None else x
        self.axes.plot(x, values, "o-", color=colour, linewidth=1.4, markersize=dots)
        self.keys.append(Key(label, colour, "line"))

    def band(self, label: str, colour: str, low: np.ndarray, high: np.ndarray) -> None:
        """The area between two lines through 1, 2, 3…"""
        self.axes.fill_between(np.arange(1, len(low) + 1), low, high, color=colour, linewidth=0)
        self.keys.append(Key(label, colour))

    def limit(self, label: str, colour: str, levels: np.ndarray) -> None:
        """A dashed step across each of 1, 2, 3…, left out where it is not finite."""
        x = np.repeat(np.arange(len(levels) + 1) + 0.5, 2)[1:-1]
        y = np.repeat(np.where(np.isfinite(levels), levels, np.nan), 2)
        self.axes.plot(x, y, color=colour, linewidth=1.0, dashes=(4, 2))
        self.keys.append(Key(label, colour, "dashes"))

    def from_zero(self) -> None:
        """Start the y axis at zero, unless something lies below it."""
        low, high = self.axes.dataLim.intervaly
        if np.isfinite(high) and low >= 0:
            self.axes.set_ylim(0, high * 1.08 or 1)

    def finish(self) -> Picture:
        svg = io.BytesIO()
        FigureCanvasSVG(self._figure).print_svg(
            svg, metadata=dict.fromkeys(("Date", "Creator", "Format", "Type"))
        )
        image = "data:image/svg+xml;base64," + base64.b64encode(svg.getvalue()).decode("ascii")
        return Picture(*self._words, image, tuple(dict.fromkeys(self.keys)), self._wide)


def scale_for(*amounts: np.ndarray, unit: str = "") -> tuple[float, str]:
    """What to divide amounts by to keep an axis short, and the words for the result."""
    sizes = np.abs(np.concatenate([np.ravel(amount) for amount in amounts]))
    largest = sizes[np.isfinite(sizes)].max(initial=0)
    if largest >= 1e10:
        return 1e9, tr("thousand million {unit}", unit=unit) if unit else tr("thousand millions")
    if largest >= 2e6:
        return 1e6, tr("million {unit}", unit=unit) if unit else tr("millions")
    if largest >= 1e4:
        return 1e3, tr("thousand {unit}", unit=unit) if unit else tr("thousands")
    return 1.0, unit
