"""A run of figures with its heading: a column in the report, and a row or column in a workbook."""

from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np

from ..common.columns import ratio, texts
from ..common.figures import decimals_for


@dataclass(frozen=True)
class Series:
    heading: str
    values: np.ndarray  # floats with NaN for NULL, or objects with None for NULL
    unit: str = ""
    total: float | str | None = None
    decimals: int = 0
    start: float | None = None  # by period: at time zero
    result: bool = False  # it sums up the series before it

    @property
    def is_text(self) -> bool:
        return bool(self.values.dtype == object)


Statement = tuple[str, list[Series]]
"""A caption, and series of one length."""


def figures(
    heading: str,
    values: np.ndarray,
    unit: str = "",
    total: float | None = None,
    decimals: int | None = None,
) -> Series:
    """With `decimals` None, the largest has three significant digits."""
    values = np.ma.filled(values.astype(float), np.nan)
    if decimals is None:
        decimals = decimals_for(np.abs(values[np.isfinite(values)]).max(initial=0))
    return Series(heading, values, unit, total, decimals)


def summed(heading: str, values: np.ndarray, unit: str = "") -> Series:
    return figures(heading, values, unit, float(values.sum()))


def averaged(
    heading: str, amount: np.ndarray, over: np.ndarray, unit: str = "", decimals: int | None = None
) -> Series:
    """`amount` / `over`, such as a grade, closing with the ratio of their sums."""
    return figures(
        heading, ratio(amount, over), unit, float(ratio(amount.sum(), over.sum())), decimals
    )


def words(heading: str, values: Iterable[str | None], total: str | None = None) -> Series:
    return Series(heading, texts(values), total=total)
