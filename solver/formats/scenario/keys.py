"""Every key of a scenario, and the rules between keys."""

from collections.abc import Mapping
from difflib import get_close_matches
from typing import Any

from ...model.common.language import tr
from ...model.common.size_limits import MOST_PERIODS
from ...model.data.density import DENSITY_UNITS
from ...model.data.scenario import (
    GRAMS,
    GRAMS_PER_TONNE,
    METRES,
    WASTE,
    BlockSettings,
    Metal,
    Mining,
    Plant,
    Scenario,
    Slope,
    Wall,
    each_period,
)
from . import values as kinds
from .values import (
    Key,
    Kind,
    by_block,
    by_period,
    choice,
    field_name,
    fixed_list,
    named,
    number,
    whole,
)

FORMAT = 1
_MOST_BENCHES = 100

_amount = number(0)
_positive = number(0, above=True)
_WALL: dict[str, Kind] = {"angle": by_block(kinds.wall_angle), "by_azimuth": kinds.by_azimuth}


def _wall(value: object, key: Key) -> Wall:
    given = _section("slope.zones.NAME", value, key)
    _one_of(given, key, "angle", "by_azimuth")
    return Wall(**given)


def _density_unit(value: object, key: Key) -> object:
    plain = value.replace("³", "3").replace("^", "") if isinstance(value, str) else value
    return choice(DENSITY_UNITS)(plain, key)


KEYS: dict[str, dict[str, Kind]] = {
    "schedule": {
        "periods": whole(1, MOST_PERIODS),
        "discount_rate": number(0, 100),
        "discount_first_period": kinds.flag,
    },
    "blocks": {
        "x": field_name,
        "y": field_name,
        "z": field_name,
        "size": fixed_list(_positive, 3, "[20, 20, 15]"),
        "tonnes": by_block(_positive),
        "density": by_block(_positive),
        "density_unit": _density_unit,
        "length_unit": choice(METRES),
        "indices": kinds.flag,
        "rotation": number(-360, 360),
        "sub_size": fixed_list(field_name, 3, '["dx", "dy", "dz"]'),
        "reblock": fixed_list(whole(1, 1000), 3, "[2, 2, 1]"),
        "missing": kinds.missing_codes,
        "off_grid": choice(("error", "skip")),
        "fill_density": _positive,
    },
    "slope": {
        **_WALL,
        "pattern": choice(("1:5", "1:9")),
        "benches": whole(1, _MOST_BENCHES),
        "zone": field_name,
        "zones": named(_wall, any_case=False),
    },
    "slope.zones.NAME": _WALL,
    "mining": {
        "cost": by_block(_amount),
        "capacity": by_period(_amount),
        "value": field_name,
        "haul_cost": _amount,
        "haul_level": number(),
        "max_sinking": whole(1, 1_000_000),
        "min_width": _positive,
    },
    "metals.NAME": {
        "grade": field_name,
        "grade_unit": choice(GRAMS_PER_TONNE),
        "price": by_period(_amount),
        "price_per": choice(GRAMS),
        "refining_cost": by_period(_amount),
        "capacity": by_period(_amount),
    },
    "plants.NAME": {
        "cost": by_block(_amount),
        "capacity": by_period(_amount),
        "recovery": named(by_block(number(0, 100))),
        "value": field_name,
        "minimum": by_period(_amount),
        "blend": named(kinds.blend_range),
    },
}
_TOP = ("format", "schedule", "blocks", "slope", "mining", "metals", "plants", "study")


def checked_scenario(mapping: object, source: str) -> Scenario:
    top = Key(source)
    sections = kinds.table(mapping, top)
    _check_format(sections.get("format", FORMAT), top / "format")
    _refuse_unknown(sections, _TOP, top)
    # Every section is read before any rule between keys: a misspelt key is also a missing one,
    # and the spelling is the better message.
    schedule, blocks, slope, mining = (
        _section(name, sections.get(name, {}), top / name)
        for name in ("schedule", "blocks", "slope", "mining")
    )
    metals, plants = (_named_sections(name, sections, top) for name in ("metals", "plants"))

    _require(schedule, top / "schedule", "periods", "discount_rate")
    if not plants:
        raise (top / "plants").error(
            tr(
                "There is no plant. Add a section such as [plants.mill], with a cost and a "
                "recovery, or a value."
            )
        )
    priced = any("value" not in plant for plant in plants.values())
    scenario = Scenario(
        **schedule,
        blocks=_blocks(blocks, top / "blocks"),
        slope=_slope(slope, top / "slope"),
        mining=_mining(mining, top / "mining"),
        metals=tuple(
            _metal(name, given, priced, top / "metals" / name) for name, given in metals.items()
        ),
        plants=tuple(
            _plant(name, given, list(metals), top / "plants" / name)
            for name, given in plants.items()
        ),
        study=dict(kinds.table(sections.get("study", {}), top / "study")),
        source=source,
    )
    for plant in scenario.plants:
        _check_plant_in_mine(plant, scenario, top / "plants" / plant.name)
    return scenario


def _check_format(value: object, key: Key) -> None:
    if (version := whole(1, 10**9)(value, key)) > FORMAT:
        raise key.error(
            tr(
                "This scenario has format {version}, and this version of Pit Scheduler reads up "
                "to format {known}. Update Pit Scheduler.",
                version=version,
                known=FORMAT,
            )
        )


def _section(section: str, value: object, key: Key) -> dict[str, Any]:
    given = kinds.table(value, key)
    _refuse_unknown(given, tuple(KEYS[section]), key)
    return {name: KEYS[section][name](entry, key / name) for name, entry in given.items()}


def _named_sections(group: str, sections: Mapping[str, object], top: Key) -> dict[str, Any]:
    def read(value: object, key: Key) -> dict[str, Any]:
        if not isinstance(value, Mapping):
            raise key.error(
                tr("This key needs a section with a name, such as [{group}.NAME].", group=group)
            )
        return _section(f"{group}.NAME", value, key)

    return named(read)(sections.get(group, {}), top / group)


def _refuse_unknown(given: Mapping[str, object], known: tuple[str, ...], key: Key) -> None:
    for name in given:
        if name in known:
            continue
        message = tr(
            'This key is not known. The nearest known one is "{nearest}".',
            nearest=kinds.nearest(name, known),
        )
        homes = [f"[{section}]" for section, keys in KEYS.items() if name in keys]
        if homes:
            message += " " + tr(
                '"{key}" belongs in {sections}.', key=name, sections=", ".join(homes)
            )
        elif not get_close_matches(name.lower()[:100], known):
            message += " " + tr("The keys here are: {keys}.", keys=", ".join(known))
        raise (key / name).error(message)


def _require(given: Mapping[str, object], key: Key, *names: str) -> None:
    for name in names:
        if name not in given:
            raise (key / name).error(
                tr("This key is missing. Add it to [{section}].", section=key.path)
            )


def _not_both(given: Mapping[str, object], key: Key, *names: str) -> None:
    present = [name for name in names if name in given]
    if len(present) > 1:
        raise (key / present[0]).error(
            tr(
                '"{first}" and "{second}" cannot both be given. Remove one.',
                first=present[0],
                second=present[1],
            )
        )


def _one_of(given: Mapping[str, object], key: Key, *names: str) -> None:
    _not_both(given, key, *names)
    if not any(name in given for name in names):
        raise key.error(tr("One of these keys is needed: {keys}.", keys=", ".join(names)))


def _needs(given: Mapping[str, object], key: Key, name: str, other: str) -> None:
    if given.get(name) and given.get(other, {}) == {}:
        raise (key / name).error(tr('This key needs "{other}" beside it.', other=other))


def _blocks(given: dict[str, Any], key: Key) -> BlockSettings:
    _one_of(given, key, "tonnes", "density")
    _needs(given, key, "indices", "size")
    return BlockSettings(**given)


def _slope(given: dict[str, Any], key: Key) -> Slope:
    _one_of(given, key, "angle", "by_azimuth", "pattern")
    _needs(given, key, "zones", "zone")
    _needs(given, key, "zone", "zones")
    return Slope(**given)


def _mining(given: dict[str, Any], key: Key) -> Mining:
    _one_of(given, key, "cost", "value")
    _not_both(given, key, "haul_cost", "value")
    _needs(given, key, "haul_cost", "haul_level")
    return Mining(**given)


def _metal(name: str, given: dict[str, Any], priced: bool, key: Key) -> Metal:
    if not priced:  # with ready-made values a metal is only counted
        given = {"price": (0.0,)} | given
    _require(given, key, "grade", "grade_unit", "price", "price_per")
    return Metal(name, **given)


def _plant(name: str, given: dict[str, Any], metals: list[str], key: Key) -> Plant:
    if name.casefold() == WASTE:
        raise key.error(tr('"waste" is the name of the dump. Give the plant another name.'))
    _one_of(given, key, "cost", "value")
    if not metals and ("value" not in given or given.get("recovery")):
        raise key.error(tr("There is no metal to recover. Add a section such as [metals.cu]."))
    spelling = {metal.casefold(): metal for metal in metals}
    recovery = {}
    for metal, share in given.get("recovery", {}).items():
        if metal.casefold() not in spelling:
            raise (key / "recovery" / metal).error(
                tr(
                    'There is no such metal. The nearest is "{nearest}", and the metals are: '
                    "{metals}.",
                    nearest=kinds.nearest(metal, metals),
                    metals=", ".join(metals),
                )
            )
        recovery[spelling[metal.casefold()]] = share
    return Plant(name, **(given | {"recovery": recovery}))


def _check_plant_in_mine(plant: Plant, scenario: Scenario, key: Key) -> None:
    if scenario.mining.value is not None and plant.value is None:
        raise key.error(
            tr(
                "[mining] has a ready-made value and no cost, so this plant's ore would be mined "
                'for nothing. Give the plant a "value" too, or give [mining] a "cost" instead.'
            )
        )
    if plant.minimum is None or plant.capacity is None:
        return
    limits = (each_period(limit, scenario.periods) for limit in (plant.minimum, plant.capacity))
    for period, (minimum, capacity) in enumerate(zip(*limits, strict=True), start=1):
        if minimum > capacity:
            raise (key / "minimum").error(
                tr(
                    "In period {period} the minimum of {minimum:,.0f} t is above the capacity of "
                    "{capacity:,.0f} t, which proves that no schedule exists. Lower the minimum "
                    "or raise the capacity.",
                    period=period,
                    minimum=minimum,
                    capacity=capacity,
                )
            )
