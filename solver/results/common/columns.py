"""Columns of results, and the names that they go by."""

from collections.abc import Iterable

import numpy as np

Columns = dict[str, np.ndarray]
"""A table. A column is float with NaN for NULL, masked integers, or objects with None for NULL."""


def whole_numbers(values: np.ndarray, null: np.ndarray | bool = False) -> np.ndarray:
    """An integer column, NULL where `null` is true."""
    values = np.asarray(values, dtype=np.int64)
    return np.ma.masked_array(values, np.broadcast_to(null, values.shape).copy())


def texts(values: Iterable[str | None]) -> np.ndarray:
    """A text column."""
    return np.array(list(values), dtype=object)


def ratio(top: np.ndarray, bottom: np.ndarray) -> np.ndarray:
    """top / bottom, NULL where there is nothing to divide by."""
    return np.divide(top, bottom, out=np.full(np.shape(top), np.nan), where=bottom != 0)


def named(columns: Iterable[tuple[str, np.ndarray]]) -> Columns:
    """A table whose names differ in more than letter case, which layers do not tell apart.

    Names are built from the user's plants and metals, so two can meet; the later one gets a number.
    """
    table: Columns = {}
    taken: set[str] = set()
    for name, column in columns:
        free, number = name, 1
        while free.casefold() in taken:
            number += 1
            free = f"{name}_{number}"
        taken.add(free.casefold())
        table[free] = column
    return table
