"""A scenario as checked data. The names are the scenario file's keys; None means left out."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from enum import Enum, auto

ByBlock = float | str  # a number, or the name of a field
ByPeriod = tuple[float, ...]  # the last entry repeats
ByAzimuth = tuple[tuple[float, float], ...]  # (bearing, angle) in degrees, by rising bearing
Curve = tuple[tuple[float, float], ...]  # (grade, per cent), by rising grade
Filter = Mapping[str, tuple[str | float, ...]]  # a block passes with a listed value in every field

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


class DestinationKind(Enum):
    DUMP = auto()
    PLANT = auto()
    STOCKPILE = auto()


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
    resource_class: str | None = None  # the file's `class`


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
    ore_loss: ByBlock | None = None  # per cent
    dilution: ByBlock | None = None  # per cent


@dataclass(frozen=True)
class Metal:
    name: str
    grade: str
    grade_unit: str  # a key of GRAMS_PER_TONNE
    price: ByPeriod
    price_per: str  # a key of GRAMS
    refining_cost: ByPeriod = (0.0,)
    capacity: ByPeriod | None = None
    payable: float = 100.0  # per cent
    royalty: float = 0.0  # per cent


@dataclass(frozen=True)
class Plant:
    name: str
    cost: ByBlock | None = None
    capacity: ByPeriod | None = None
    recovery: Mapping[str, ByBlock | Curve] = field(default_factory=dict)  # per cent, by metal
    value: str | None = None
    minimum: ByPeriod | None = None
    blend: Mapping[str, tuple[float, float]] = field(default_factory=dict)
    accepts: Filter = field(default_factory=dict)
    cutoff: Mapping[str, float] = field(default_factory=dict)  # by field, before dilution


@dataclass(frozen=True)
class Pile:
    """A stockpile."""

    name: str
    plant: str  # spelt as the plant's own name
    cost: float = 0.0
    capacity: ByPeriod | None = None
    reclaim: ByPeriod | None = None
    accepts: Filter = field(default_factory=dict)
    opening: Mapping[str, float | str] = field(default_factory=dict)  # "tonnes", and fields

    @property
    def opening_tonnes(self) -> float:
        return float(self.opening.get("tonnes", 0.0))


@dataclass(frozen=True)
class SumLimit:
    """A section of `[limits]`."""

    name: str
    amount: ByBlock = 1.0
    to: tuple[str, ...] | None = None  # WASTE and plants, spelt as their own names
    where: Filter = field(default_factory=dict)
    minimum: ByPeriod | None = None
    capacity: ByPeriod | None = None
    total: float | None = None


@dataclass(frozen=True)
class PhaseRules:
    """Exactly one of `count` and `field` is set."""

    count: int | None = None
    field: str | None = None
    max_benches: int | None = None
    max_active: int | None = None
    min_lead: int | None = None
    max_lead: int | None = None


@dataclass(frozen=True)
class Finance:
    initial_capital: float = 0.0
    fixed_cost: ByPeriod = (0.0,)
    capital: ByPeriod = (0.0,)
    closure_cost: float = 0.0
    tax_rate: float | None = None  # per cent
    depreciation: int = 1  # periods


@dataclass(frozen=True)
class Scenario:
    periods: int
    discount_rate: float  # per cent a year; a period is a year unless `years` says otherwise
    slope: Slope
    mining: Mining
    plants: tuple[Plant, ...]
    metals: tuple[Metal, ...] = ()
    blocks: BlockSettings = BlockSettings()
    discount_first_period: bool = True
    years: ByPeriod = (1.0,)
    phases: PhaseRules | None = None
    stockpiles: tuple[Pile, ...] = ()
    limits: tuple[SumLimit, ...] = ()
    finance: Finance | None = None
    study: Mapping[str, object] = field(default_factory=dict)  # as written; only studies read it
    source: str = field(default="", compare=False)  # the file's name, for messages
    code_page: str = field(default="", compare=False)  # where one was guessed to read its names

    @property
    def destinations(self) -> tuple[str, ...]:
        """The dump, which is destination 0, then the plants, then the stockpiles."""
        plants, piles = self.plants, self.stockpiles
        return (WASTE, *(plant.name for plant in plants), *(pile.name for pile in piles))

    @property
    def destination_kinds(self) -> tuple[DestinationKind, ...]:
        return (
            DestinationKind.DUMP,
            *[DestinationKind.PLANT] * len(self.plants),
            *[DestinationKind.STOCKPILE] * len(self.stockpiles),
        )

    @property
    def numbered_plants(self) -> list[tuple[int, Plant]]:
        """Each plant with its number among the destinations."""
        return list(enumerate(self.plants, start=1))

    @property
    def numbered_piles(self) -> list[tuple[int, Pile]]:
        """Each stockpile with its number among the destinations."""
        return list(enumerate(self.stockpiles, start=1 + len(self.plants)))

    @property
    def filters(self) -> dict[str, Filter]:
        """Every filter that is set, by its key."""
        filters = {f"plants.{plant.name}.accepts": plant.accepts for plant in self.plants}
        filters |= {f"stockpiles.{pile.name}.accepts": pile.accepts for pile in self.stockpiles}
        filters |= {f"limits.{limit.name}.where": limit.where for limit in self.limits}
        return {key: wanted for key, wanted in filters.items() if wanted}

    def plant_of(self, pile: Pile) -> Plant:
        return next(plant for plant in self.plants if plant.name == pile.plant)

    def is_metal_grade(self, name: str) -> bool:
        """Whether a field is one that dilution lowers."""
        return any(metal.grade.casefold() == name.casefold() for metal in self.metals)

    def in_opening_stock(self, pile: Pile, name: str) -> float | str | None:
        """An opening stock's value in a field. A metal's name stands for its grade field."""
        given = {key.casefold(): value for key, value in pile.opening.items()}
        metals = [metal.name for metal in self.metals if metal.grade.casefold() == name.casefold()]
        known = (given[key] for key in map(str.casefold, [name, *metals]) if key in given)
        return next(known, None)
