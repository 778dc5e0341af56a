"""A scenario as checked data. The names are the scenario file's keys; None means left out."""

from collections.abc import Mapping
from dataclasses import dataclass, field

ByBlock = float | str  # a number, or the name of a field
ByPeriod = tuple[float, ...]  # the last entry repeats
ByAzimuth = tuple[tuple[float, float], ...]  # (bearing, angle) in degrees, by rising bearing

WASTE = "waste"

GRAMS = {"t": 1e6, "kg": 1e3, "lb": 453.59237, "oz": 31.1034768, "g": 1.0}
"""Grams in each `price_per` unit. The order is the plain form's enum."""

GRAMS_PER_TONNE = {
    "%": 1e4,
    "g/t": 1.0,
    "ppm": 1.0,
    "oz/t": GRAMS["oz"],
    "oz/st": GRAMS["oz"] / 0.90718474,
}
"""Grams of metal in a tonne of rock at a grade of one. The order is the plain form's enum."""

METRES = {"m": 1.0, "ft": 0.3048}


def each_period(setting: ByPeriod, periods: int) -> list[float]:
    """A by-period setting with exactly one entry for each period."""
    return [setting[min(period, len(setting) - 1)] for period in range(periods)]


@dataclass(frozen=True)
class BlockSettings:
    x: str | None = None
    y: str | None = None
    z: str | None = None
    size: tuple[float, float, float] | None = None
    tonnes: ByBlock | None = None
    density: ByBlock | None = None
    length_unit: str | None = None
    indices: bool = False
    rotation: float | None = None
    sub_size: tuple[str, str, str] | None = None
    reblock: tuple[int, int, int] | None = None
    missing: tuple[float, ...] | str = ()  # codes, or "negative"
    off_grid: str = "error"
    fill_density: float | None = None
    density_unit: str = "t/m3"  # of `density` and `fill_density`; a key of DENSITY_UNITS


@dataclass(frozen=True)
class Wall:
    """A zone's slope: exactly one of the two is set."""

    angle: ByBlock | None = None
    by_azimuth: ByAzimuth | None = None


@dataclass(frozen=True)
class Slope:
    angle: ByBlock | None = None
    by_azimuth: ByAzimuth | None = None
    pattern: str | None = None
    benches: int = 8
    zone: str | None = None
    zones: Mapping[str, Wall] = field(default_factory=dict)


@dataclass(frozen=True)
class Mining:
    cost: ByBlock | None = None
    capacity: ByPeriod | None = None
    value: str | None = None
    haul_cost: float | None = None
    haul_level: float | None = None
    max_sinking: int | None = None
    min_width: float | None = None


@dataclass(frozen=True)
class Metal:
    name: str
    grade: str
    grade_unit: str  # a key of GRAMS_PER_TONNE
    price: ByPeriod
    price_per: str  # a key of GRAMS
    refining_cost: ByPeriod = (0.0,)
    capacity: ByPeriod | None = None


@dataclass(frozen=True)
class Plant:
    name: str
    cost: ByBlock | None = None
    capacity: ByPeriod | None = None
    recovery: Mapping[str, ByBlock] = field(default_factory=dict)  # per cent, by metal's name
    value: str | None = None
    minimum: ByPeriod | None = None
    blend: Mapping[str, tuple[float, float]] = field(default_factory=dict)


@dataclass(frozen=True)
class Scenario:
    periods: int
    discount_rate: float  # per cent a period
    slope: Slope
    mining: Mining
    plants: tuple[Plant, ...]
    metals: tuple[Metal, ...] = ()
    blocks: BlockSettings = BlockSettings()
    discount_first_period: bool = True
    study: Mapping[str, object] = field(default_factory=dict)  # as written; only studies read it
    source: str = field(default="", compare=False)  # the file's name, for messages
    code_page: str = field(default="", compare=False)  # where one was guessed to read its names

    @property
    def destinations(self) -> tuple[str, ...]:
        """Destination 0 is the dump, and the plants follow in the scenario's order."""
        return (WASTE, *(plant.name for plant in self.plants))
