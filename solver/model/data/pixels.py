"""Where the pixels of a raster with north up lie on the map."""

from dataclasses import dataclass

MOST_PIXELS = 100_000_000


@dataclass(frozen=True)
class Pixels:
    corner: tuple[float, float]  # map coordinates of the north-west corner
    size: tuple[float, float]  # a pixel's width and height in map units
    shape: tuple[int, int]  # lines, and pixels in a line
