"""Which of a block model's fields to colour it by, and in which classes."""

import math
from collections.abc import Mapping

import numpy as np

from ...model.data.scenario import Scenario
from ...model.detection.names import coordinate_names, index_names, sub_size_names
from ...model.detection.usual_fields import grade_fields, weight_fields

_MOST_FIELDS = 8
_MOST_CODES = 3  # for "not estimated"; a field with more values below zero is no grade
_ROWS_ENOUGH = 200_000
# Of the metal below each edge. By the count of blocks, background grades would take most classes.
_SHARES = (0.25, 0.45, 0.65, 0.85)


def grade_classes(
    columns: Mapping[str, np.ndarray], scenario: Scenario | None
) -> dict[str, list[float]]:
    """Each field's edges, from zero to beyond its highest value. The likeliest grade is first."""
    numeric = [name for name, column in columns.items() if column.dtype.kind in "iuf"]
    places = (*coordinate_names(numeric), *index_names(numeric), sub_size_names(numeric) or ())
    others = [name for name in numeric if not any(name in names for names in places)]
    metals = [metal.grade for metal in scenario.metals] if scenario else grade_fields(others)
    weights = weight_fields(others)
    rest = (name for name in others if name not in weights and _has_fractions(columns[name]))
    classes: dict[str, list[float]] = {}
    for name in dict.fromkeys([*metals, *rest]):
        if len(classes) < _MOST_FIELDS and name in numeric and (edges := _edges(columns[name])):
            classes[name] = edges
    return classes


def _has_fractions(column: np.ndarray) -> bool:
    """Whole numbers are codes, counts or ids."""
    return column.dtype.kind == "f" and bool((column[np.isfinite(column)] % 1).any())


def _edges(column: np.ndarray) -> list[float]:
    values = np.ma.filled(column.astype(np.float64), np.nan)
    values = values[np.isfinite(values)]
    above = values[values > 0]
    if not len(above) or len(np.unique(values[values < 0])) > _MOST_CODES:
        return []
    highest = float(above.max())
    rising = np.sort(above[:: len(above) // _ROWS_ENOUGH + 1])
    quantiles = rising[np.searchsorted(rising.cumsum(), np.multiply(_SHARES, rising.sum()))]
    # QGIS keeps four decimals when it makes rules of classes.
    edges = {round(float(f"{edge:.2g}"), 4) for edge in quantiles}
    return [0.0, *sorted(edge for edge in edges if 0 < edge < highest), math.floor(highest) + 1.0]
