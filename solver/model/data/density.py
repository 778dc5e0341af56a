"""The units that densities come in, and the densities that rock has."""

import numpy as np

from ..common.language import tr

_POUND_PER_CUBIC_FOOT = 0.45359237e-3 / 0.3048**3  # t/m³

DENSITY_UNITS = {
    "t/m3": 1.0,
    "kg/m3": 1e-3,
    "lb/ft3": _POUND_PER_CUBIC_FOOT,
    "st/ft3": 2000 * _POUND_PER_CUBIC_FOOT,
    "ft3/st": 2000 * _POUND_PER_CUBIC_FOOT,
}
"""t/m³ at a value of one. The order is the enum of `definescenario`."""

# In t/m³. Dry diatomite is 0.5, solid magnetite 5.2 and solid galena 7.6.
LIGHTEST_ROCK, DENSEST_DEPOSIT, DENSEST_ROCK = 0.4, 5.5, 10.0
_USUAL_ROCK = (1.2, DENSEST_DEPOSIT)


def tonnes_per_cubic_metre(density: np.ndarray | float, unit: str) -> np.ndarray:
    """Zero is air in every unit, a tonnage factor included."""
    values = np.asarray(density, dtype=float)
    if unit == "ft3/st":
        values = np.divide(1.0, values, out=np.zeros_like(values), where=values > 0)
    return values * DENSITY_UNITS[unit]


def in_unit(density: float, unit: str) -> float:
    """A positive density in t/m³, in another unit."""
    ratio = density / DENSITY_UNITS[unit]
    return 1 / ratio if unit == "ft3/st" else ratio


def is_rock(density: float, unit: str) -> bool:
    """Whether a whole deposit can have this density."""
    return bool(LIGHTEST_ROCK <= tonnes_per_cubic_metre(density, unit) <= DENSEST_DEPOSIT)


def unit_advice(density: float, unit: str) -> str:
    """What to do about a density that rock does not have in this unit."""
    taken = tr(
        'With density_unit = "{unit}" that is {density:.4g} t/m³, which is unlike rock.',
        unit=unit,
        density=float(tonnes_per_cubic_metre(density, unit)),
    )
    for other in DENSITY_UNITS:
        if _USUAL_ROCK[0] <= (meant := tonnes_per_cubic_metre(density, other)) <= _USUAL_ROCK[1]:
            advice = tr(
                'If it is in {unit}, set density_unit = "{unit}" under [blocks], which makes it '
                "{density:.3g} t/m³.",
                unit=other,
                density=float(meant),
            )
            return f"{taken} {advice}"
    advice = tr(
        "Correct it, or set density_unit under [blocks] to one of: {units}.",
        units=", ".join(DENSITY_UNITS),
    )
    return f"{taken} {advice}"
