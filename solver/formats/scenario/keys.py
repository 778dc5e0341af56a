"""A scenario's sections as a checked Scenario: the rules between keys."""

from collections.abc import Mapping
from typing import Any

from ...model.common.language import tr
from ...model.data.scenario import (
    WASTE,
    BlockSettings,
    Finance,
    Metal,
    Mining,
    PhaseRules,
    Pile,
    Plant,
    Scenario,
    Slope,
    SumLimit,
    Wall,
)
from . import values as kinds
from .consistency import check_consistency
from .definitions import ATTRIBUTES, KEYS, TOPICS, Section, refuse_unknown
from .values import Key, Named, Whole

FORMAT = 1

_SINGLE = tuple(section for section in KEYS if "." not in section)
_GROUPS = tuple(section.removesuffix(".NAME") for section in KEYS if section.count(".") == 1)


def checked_scenario(mapping: object, source: str) -> Scenario:
    top = Key(source)
    sections = kinds.table(mapping, top)
    _check_format(sections.get("format", FORMAT), top / "format")
    refuse_unknown(tuple(sections), ("format", *_SINGLE, *_GROUPS, "study"), top)
    # Every section is read before any rule between keys: a misspelt key is also a missing one,
    # and the spelling is the better message.
    read = {name: Section(name)(sections.get(name, {}), top / name) for name in _SINGLE}
    read |= {name: _named_sections(name, sections, top) for name in _GROUPS}
    schedule, metals, plants = read["schedule"], read["metals"], read["plants"]

    _require(schedule, top / "schedule", *TOPICS["schedule"].needed)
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
        blocks=_blocks(read["blocks"], top / "blocks"),
        slope=_slope(read["slope"], top / "slope"),
        mining=_mining(read["mining"], top / "mining"),
        metals=tuple(
            _metal(name, given, priced, top / "metals" / name) for name, given in metals.items()
        ),
        plants=tuple(
            _plant(name, given, list(metals), top / "plants" / name)
            for name, given in plants.items()
        ),
        stockpiles=tuple(
            _pile(name, given, list(plants), top / "stockpiles" / name)
            for name, given in read["stockpiles"].items()
        ),
        limits=tuple(
            _limit(name, given, list(plants), top / "limits" / name)
            for name, given in read["limits"].items()
        ),
        phases=_phases(read["phases"], top / "phases") if "phases" in sections else None,
        finance=Finance(**read["finance"]) if "finance" in sections else None,
        study=dict(kinds.table(sections.get("study", {}), top / "study")),
        source=source,
    )
    check_consistency(scenario, top)
    return scenario


def _check_format(value: object, key: Key) -> None:
    if (version := Whole(1, 10**9)(value, key)) > FORMAT:
        raise key.error(
            tr(
                "This scenario has format {version}, and this version of Pit Scheduler reads up "
                "to format {known}. Update Pit Scheduler.",
                version=version,
                known=FORMAT,
            )
        )


def _named_sections(group: str, sections: Mapping[str, object], top: Key) -> dict[str, Any]:
    def read(value: object, key: Key) -> dict[str, Any]:
        if not isinstance(value, Mapping):
            raise key.error(
                tr("This key needs a section with a name, such as [{group}.NAME].", group=group)
            )
        return Section(f"{group}.NAME")(value, key)

    return Named(read)(sections.get(group, {}), top / group)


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
    _one_of(given, key, *TOPICS["blocks"].one_of)
    _needs(given, key, "indices", "size")
    return BlockSettings(**{ATTRIBUTES.get(name, name): value for name, value in given.items()})


def _slope(given: dict[str, Any], key: Key) -> Slope:
    _one_of(given, key, *TOPICS["slope"].one_of)
    _needs(given, key, "zones", "zone")
    _needs(given, key, "zone", "zones")
    zones = given.get("zones", {})
    for name, wall in zones.items():
        _one_of(wall, key / "zones" / name, *TOPICS["slope.zones.NAME"].one_of)
    return Slope(**(given | {"zones": {name: Wall(**wall) for name, wall in zones.items()}}))


def _phases(given: dict[str, Any], key: Key) -> PhaseRules:
    _one_of(given, key, *TOPICS["phases"].one_of)
    if given.get("min_lead", 0) > given.get("max_lead", given.get("min_lead", 0)):
        raise key.error(
            tr(
                "min_lead is {least} and max_lead is {most}: a phase cannot stay that far ahead of "
                "the next and also that near it. Lower min_lead, or raise max_lead.",
                least=given["min_lead"],
                most=given["max_lead"],
            )
        )
    return PhaseRules(**given)


def _mining(given: dict[str, Any], key: Key) -> Mining:
    _one_of(given, key, *TOPICS["mining"].one_of)
    _not_both(given, key, "haul_cost", "value")
    _needs(given, key, "haul_cost", "haul_level")
    return Mining(**given)


def _metal(name: str, given: dict[str, Any], priced: bool, key: Key) -> Metal:
    if not priced:  # with ready-made values a metal is only counted
        given = {"price": (0.0,)} | given
    _require(given, key, *TOPICS["metals.NAME"].needed)
    return Metal(name, **given)


def _plant(name: str, given: dict[str, Any], metals: list[str], key: Key) -> Plant:
    if name.casefold() == WASTE:
        raise key.error(tr('"waste" is the name of the dump. Give the plant another name.'))
    _one_of(given, key, *TOPICS["plants.NAME"].one_of)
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


def _pile(name: str, given: dict[str, Any], plants: list[str], key: Key) -> Pile:
    if name.casefold() in map(str.casefold, [WASTE, *plants]):
        raise key.error(
            tr(
                '"{name}" is already the name of a plant or of the dump. Give the stockpile '
                "another name.",
                name=name,
            )
        )
    _require(given, key, *TOPICS["stockpiles.NAME"].needed)
    opening = {
        "tonnes" if field.casefold() == "tonnes" else field: value
        for field, value in given.get("opening", {}).items()
    }
    plant = _destination(given["plant"], plants, key / "plant")
    return Pile(name, **(given | {"plant": plant, "opening": opening}))


def _limit(name: str, given: dict[str, Any], plants: list[str], key: Key) -> SumLimit:
    if not {"minimum", "capacity", "total"} & set(given):
        raise key.error(tr("One of these keys is needed: {keys}.", keys="minimum, capacity, total"))
    if "to" in given:
        spelt = (_destination(to, [*plants, WASTE], key / "to") for to in given["to"])
        given = given | {"to": tuple(dict.fromkeys(spelt))}
    return SumLimit(name, **given)


def _destination(name: str, known: list[str], key: Key) -> str:
    """A destination's name as its own section spells it."""
    for own in known:
        if own.casefold() == name.casefold():
            return own
    raise key.error(
        tr(
            'There is no plant "{name}". Use one of: {options}.',
            name=name,
            options=", ".join(known),
        )
    )
