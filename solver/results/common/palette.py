"""Colours that the maps and the charts share. Colour-blind readers can tell them apart."""

from collections.abc import Sequence

from ...model.data.scenario import WASTE

WASTE_COLOUR = "#b3b3b3"

# Stops along the viridis ramp. Its lightness rises evenly, so the order survives a grey print.
_RAMP = (
    "#440154", "#482878", "#3e4989", "#31688e", "#26828e",
    "#1f9e89", "#35b779", "#6ece58", "#b5de2b", "#fde725",
)  # fmt: skip

# Okabe and Ito's palette, then four of Paul Tol's.
_DISTINCT = (
    "#0072b2", "#e69f00", "#009e73", "#cc79a7", "#56b4e9", "#d55e00", "#f0e442",
    "#332288", "#882255", "#999933", "#44aa99",
)  # fmt: skip


def period_colours(periods: int) -> list[str]:
    """A colour for each period, from dark for the first to light for the last."""
    return [_along_ramp(period / max(periods - 1, 1)) for period in range(periods)]


def distinct_colours(count: int) -> list[str]:
    """Colours for things that have no order, such as plants or metals."""
    return [_DISTINCT[number % len(_DISTINCT)] for number in range(count)]


def destination_colours(destinations: Sequence[str]) -> list[str]:
    """A colour for each name: grey for waste, and the plants' in their order."""
    plants = iter(distinct_colours(len(destinations)))
    return [WASTE_COLOUR if name == WASTE else next(plants) for name in destinations]


def _along_ramp(fraction: float) -> str:
    position = fraction * (len(_RAMP) - 1)
    stop = min(int(position), len(_RAMP) - 2)
    below, above = (bytes.fromhex(colour[1:]) for colour in _RAMP[stop : stop + 2])
    mixed = (round(a + (b - a) * (position - stop)) for a, b in zip(below, above, strict=True))
    return "#" + bytes(mixed).hex()
