"""A block model's rows as they came, from a layer, a file or a data frame."""

from dataclasses import dataclass
from typing import Protocol

import numpy as np

from .grid import Grid


@dataclass(frozen=True)
class Placement:
    """What the source knows of where its rows are, apart from their fields."""

    points: np.ndarray | None = None  # (rows, 3) centroids of the geometry; NaN where it has none
    footprints: np.ndarray | None = None  # polygons only: (rows, 3) two sides and a rotation, as
    # in Grid, of each smallest enclosing rectangle; `points` then holds that rectangle's middle
    geographic: bool = False  # the CRS is in degrees
    length_unit: str | None = None  # "m" or "ft", from the CRS
    grid: Grid | None = None  # the rows' grid (before any `reblock`), carried by the layer


class Table(Protocol):
    """Fields by name, whatever the letter case. A wrong name or value raises InputError."""

    @property
    def source(self) -> str:
        """The file's or layer's name, for messages."""

    @property
    def names(self) -> tuple[str, ...]: ...

    @property
    def placement(self) -> Placement: ...

    def __len__(self) -> int: ...

    def find(self, name: str) -> str | None:
        """The table's own spelling of a field's name, or None where it has no such field."""

    def numbers(self, name: str) -> np.ndarray:
        """(rows,) float64, parsed where stored as text; NaN for NULL or empty."""

    def texts(self, name: str) -> np.ndarray:
        """(rows,) str objects, trimmed; "" for NULL, and whole numbers without ".0"."""

    def where(self, row: int) -> str:
        """How the user finds a row that counts from 0, such as "row 12"."""
