"""Numbers as a planner reads them, in the log and in the reports."""

import math
from collections.abc import Iterable

from ...model.common.language import grouped, tr


def figure(value: float | None, decimals: int = 0) -> str:
    """A number in full, such as 1,250,000; a dash for NULL."""
    if value is None or not math.isfinite(value):
        return "–"
    return grouped(value, f"z,.{decimals}f")


def decimals_for(value: float, digits: int = 3) -> int:
    """The decimals that show a number to this many significant digits."""
    if value == 0 or not math.isfinite(value):
        return 0
    return max(digits - 1 - math.floor(math.log10(abs(value))), 0)


def significant(value: float, digits: int = 3) -> str:
    """A grade or a price, whose size is not known in advance."""
    return figure(value, decimals_for(value, digits))


def apart(first: float, second: float) -> tuple[str, str]:
    """Two numbers, with the decimals that it takes to see that they differ."""
    decimals = decimals_for(max(abs(first), abs(second)))
    while figure(first, decimals) == figure(second, decimals) and decimals < 12:
        decimals += 1
    return figure(first, decimals), figure(second, decimals)


def rounded(value: float) -> str:
    """A large amount as it is said, such as 335.3 million."""
    if abs(value) < 1e6:
        return figure(value)
    return tr("{amount} million", amount=significant(value / 1e6, 4))


def spans(periods: Iterable[int]) -> str:
    """Rising whole numbers, such as 1–4, 7."""
    runs: list[list[int]] = []
    for period in periods:
        if runs and runs[-1][1] == period - 1:
            runs[-1][1] = period
        else:
            runs.append([period, period])
    return ", ".join(str(first) if first == last else f"{first}–{last}" for first, last in runs)
