"""Every key of a scenario, and the kind of value that it takes."""

from dataclasses import dataclass
from difflib import get_close_matches
from typing import Any

from ...model.common.language import tr
from ...model.common.size_limits import MOST_PERIODS
from ...model.data.density import DENSITY_UNITS
from ...model.data.scenario import GRAMS, GRAMS_PER_TONNE, METRES
from .values import (
    FILTER,
    PER_CENT,
    WALL_ANGLE,
    AnglesByBearing,
    Choice,
    FieldName,
    FieldValue,
    FixedList,
    Flag,
    Key,
    Kind,
    MissingCodes,
    Named,
    Number,
    OneOrMore,
    PerBlock,
    PerPeriod,
    PlantName,
    Range,
    Recovery,
    Whole,
    nearest,
    table,
)

_MOST_BENCHES = 100  # of a cone
_MOST_PHASES = 100
_ANY_COUNT = 1_000_000


@dataclass(frozen=True)
class Section:
    """A table with the keys that KEYS lists under this name."""

    name: str

    def __call__(self, value: object, key: Key) -> dict[str, Any]:
        given, kinds = table(value, key), KEYS[self.name]
        refuse_unknown(tuple(given), tuple(kinds), key)
        return {name: kinds[name](entry, key / name) for name, entry in given.items()}


_AMOUNT = Number(0)
_POSITIVE = Number(0, above=True)
_FIELD = FieldName()
_WALL: dict[str, Kind] = {"angle": PerBlock(WALL_ANGLE), "by_azimuth": AnglesByBearing()}

KEYS: dict[str, dict[str, Kind]] = {
    "schedule": {
        "periods": Whole(1, MOST_PERIODS),
        "discount_rate": PER_CENT,
        "discount_first_period": Flag(),
        "years": PerPeriod(Number(0, 100, above=True)),
    },
    "blocks": {
        "x": _FIELD,
        "y": _FIELD,
        "z": _FIELD,
        "size": FixedList(_POSITIVE, 3, "[20, 20, 15]"),
        "tonnes": PerBlock(_POSITIVE),
        "density": PerBlock(_POSITIVE),
        "density_unit": Choice(tuple(DENSITY_UNITS)),
        "length_unit": Choice(tuple(METRES)),
        "indices": Flag(),
        "rotation": Number(-360, 360),
        "sub_size": FixedList(_FIELD, 3, '["dx", "dy", "dz"]'),
        "reblock": FixedList(Whole(1, 1000), 3, "[2, 2, 1]"),
        "missing": MissingCodes(),
        "off_grid": Choice(("error", "skip")),
        "fill_density": _POSITIVE,
        "class": _FIELD,
    },
    "slope": {
        **_WALL,
        "pattern": Choice(("1:5", "1:9")),
        "benches": Whole(1, _MOST_BENCHES),
        "zone": _FIELD,
        "zones": Named(Section("slope.zones.NAME"), "zone"),
    },
    "slope.zones.NAME": _WALL,
    "mining": {
        "cost": PerBlock(_AMOUNT),
        "capacity": PerPeriod(_AMOUNT),
        "value": _FIELD,
        "haul_cost": _AMOUNT,
        "haul_level": Number(),
        "max_sinking": Whole(1, _ANY_COUNT),
        "min_width": _POSITIVE,
        "ore_loss": PerBlock(PER_CENT),
        "dilution": PerBlock(Number(0, 1000)),
    },
    "phases": {
        "count": Whole(1, _MOST_PHASES),
        "field": _FIELD,
        "max_benches": Whole(1, _ANY_COUNT),
        "max_active": Whole(1, _ANY_COUNT),
        "min_lead": Whole(0, _ANY_COUNT),
        "max_lead": Whole(0, _ANY_COUNT),
    },
    "metals.NAME": {
        "grade": _FIELD,
        "grade_unit": Choice(tuple(GRAMS_PER_TONNE)),
        "price": PerPeriod(_AMOUNT),
        "price_per": Choice(tuple(GRAMS)),
        "refining_cost": PerPeriod(_AMOUNT),
        "capacity": PerPeriod(_AMOUNT),
        "payable": PER_CENT,
        "royalty": PER_CENT,
    },
    "plants.NAME": {
        "cost": PerBlock(_AMOUNT),
        "capacity": PerPeriod(_AMOUNT),
        "recovery": Named(Recovery(), "metal"),
        "value": _FIELD,
        "minimum": PerPeriod(_AMOUNT),
        "blend": Named(Range(), "field"),
        "accepts": FILTER,
        "cutoff": Named(Number(), "field"),
    },
    "stockpiles.NAME": {
        "plant": PlantName(),
        "cost": _AMOUNT,
        "capacity": PerPeriod(_AMOUNT),
        "reclaim": PerPeriod(_AMOUNT),
        "accepts": FILTER,
        "opening": Named(FieldValue(), "field"),
    },
    "limits.NAME": {
        "amount": PerBlock(Number()),
        "to": OneOrMore(PlantName(or_waste=True)),
        "where": FILTER,
        "minimum": PerPeriod(Number()),
        "capacity": PerPeriod(Number()),
        "total": Number(),
    },
    "finance": {
        "initial_capital": _AMOUNT,
        "fixed_cost": PerPeriod(_AMOUNT),
        "capital": PerPeriod(_AMOUNT),
        "closure_cost": _AMOUNT,
        "tax_rate": PER_CENT,
        "depreciation": Whole(1, MOST_PERIODS),
    },
}
"""By section. NAME stands for a name of the user's own."""

ATTRIBUTES = {"class": "resource_class"}
"""The keys that a Scenario holds under another name."""


def refuse_unknown(given: tuple[str, ...], known: tuple[str, ...], key: Key) -> None:
    for name in given:
        if name in known:
            continue
        message = tr(
            'This key is not known. The nearest known one is "{nearest}".',
            nearest=nearest(name, known),
        )
        homes = [f"[{section}]" for section, keys in KEYS.items() if name in keys]
        if homes:
            message += " " + tr(
                '"{key}" belongs in {sections}.', key=name, sections=", ".join(homes)
            )
        elif not get_close_matches(name.lower()[:100], known):
            message += " " + tr("The keys here are: {keys}.", keys=", ".join(known))
        raise (key / name).error(message)
