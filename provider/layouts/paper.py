"""Paper sizes, and the scale at which a pit fits on one."""

import math
from dataclasses import dataclass

from qgis.core import QgsTextFormat
from qgis.PyQt.QtGui import QColor, QFont

# Landscape, in millimetres. The order is the PAPER parameter's.
SIZES = {
    "A4": (297.0, 210.0),
    "A3": (420.0, 297.0),
    "A2": (594.0, 420.0),
    "A1": (841.0, 594.0),
    "A0": (1189.0, 841.0),
    "Letter": (279.4, 215.9),
    "Tabloid": (431.8, 279.4),
    "ANSI D": (863.6, 558.8),
}
INK = "#222222"

_SCALES = (1, 1.25, 1.5, 2, 2.5, 3, 4, 5, 6, 7.5, 10)
_STEPS = (1, 2, 5, 10)
_MARGIN = 10  # mm: room for the letters at a section's two ends

Box = tuple[float, float, float, float]  # left, top, width, height


@dataclass(frozen=True)
class Paper:
    """A page is laid out in the millimetres of A3, which `zoom` turns into the paper's own."""

    size: tuple[float, float]

    @property
    def zoom(self) -> float:
        return min(self.size[0] / 420, self.size[1] / 297)

    @property
    def width(self) -> float:
        return self.size[0] / self.zoom

    @property
    def height(self) -> float:
        return self.size[1] / self.zoom

    @property
    def panel(self) -> Box:
        return self.width - 130, 14, 116, self.height - 28

    @property
    def frame(self) -> Box:
        """The map's, with room for the coordinates to its left and below."""
        return 20, 14, self.panel[0] - 28, self.height - 34

    def text(self, points: float, bold: bool = False, colour: str = INK) -> QgsTextFormat:
        font = QFont("Arial")
        font.setStyleHint(QFont.StyleHint.SansSerif)
        font.setBold(bold)
        font.setPointSizeF(points * self.zoom)
        text = QgsTextFormat()
        text.setFont(font)
        text.setSize(points * self.zoom)
        text.setColor(QColor(colour))
        return text


@dataclass(frozen=True)
class View:
    """What a map's frame shows."""

    bounds: tuple[float, float, float, float]  # the least x and y, then the greatest
    scale: float  # one to this many
    per_mm: float  # map units in a millimetre of A3


def fit(bounds: tuple[float, ...], frame: Box, paper: Paper, metres: float) -> View:
    """The largest round scale that holds the bounds; `metres` is a map unit."""
    west, south, east, north = bounds
    needed = max((east - west) / (frame[2] - _MARGIN), (north - south) / (frame[3] - _MARGIN))
    to_scale = metres * 1000 / paper.zoom
    scale = _round_up(needed * to_scale, _SCALES)
    per_mm = scale / to_scale
    x, y = (west + east) / 2, (south + north) / 2
    across, up = per_mm * frame[2] / 2, per_mm * frame[3] / 2
    return View((x - across, y - up, x + across, y + up), scale, per_mm)


def round_step(least: float) -> float:
    return _round_up(least, _STEPS)


def _round_up(value: float, leading: tuple[float, ...]) -> float:
    power = 10.0 ** math.floor(math.log10(value))
    return next((each * power for each in leading if each * power >= value), 10 * power)
