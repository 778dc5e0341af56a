"""All that is missing, wrong or unlikely in a draft, each at its place. The reader is the judge."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from enum import IntEnum
from typing import Any

import numpy as np

from ..formats.scenario.definitions import KEYS, Topic, refuse_unknown, topics
from ..formats.scenario.scenario_file import scenario_from_mapping, scenario_warnings
from ..formats.scenario.values import (
    FILTER,
    FieldName,
    FieldValue,
    FixedList,
    Key,
    Kind,
    Named,
    PerBlock,
    Recovery,
    ScenarioError,
    nearest,
)
from ..model.common.errors import InputError
from ..model.common.language import tr
from ..model.data.labels import Labels
from ..model.data.scenario import Scenario, Slope
from ..studies.variations import read_variations
from .cone_height import benches_for
from .deposit import Deposit
from .document import Place
from .draft import holds_sections, section_of, sections, value_at
from .typed import unreadable

STUDY = ("study",)
BENCHES = ("slope", "benches")
_CASES_TRIED = 40


class Level(IntEnum):
    WARNING = 1
    MISSING = 2
    MISTAKE = 3


@dataclass(frozen=True)
class Note:
    place: Place  # of a key or a section; empty for the whole scenario
    level: Level
    text: str
    remedy: Any = None  # a value that would settle it


@dataclass(frozen=True)
class Review:
    notes: list[Note]  # the gravest first
    cases: int = 0  # of the study

    @property
    def obstacles(self) -> list[Note]:
        """What stops a schedule, which does not read [study]."""
        return [note for note in self.notes if note.level > Level.WARNING and note.place != STUDY]


def review(values: Mapping[str, Any], deposit: Deposit) -> Review:
    words = topics()
    notes = list(_unknown(values, (), ("format", *(name.split(".")[0] for name in KEYS), *STUDY)))
    notes += [Note(STUDY, Level.MISTAKE, each.reason) for each in unreadable(values.get("study"))]
    missing: list[Note] = []
    for place, section in sections(values):
        given = value_at(values, place)
        notes += _section(given or {}, place, words[section], deposit)
        if given is not None or not words[section].optional:
            missing += _missing(given or {}, place, words[section])
    notes += _without_recovery(values)
    cases = 0
    try:
        scenario = scenario_from_mapping(values)
    except ScenarioError as error:
        place = _place_of(error.key, values)
        notes += missing
        said = (note.place for note in notes if note.level > Level.WARNING and note.place != STUDY)
        if not any(other[: len(place)] == place for other in said):
            notes.append(Note(place, Level.MISTAKE, _in_labels(_problem(error), place, words)))
    else:
        said_here = {note.text for note in notes}
        warnings = (text for text in scenario_warnings(scenario) if text not in said_here)
        notes += [_warning(text, values, words) for text in warnings]
        if scenario.study and not any(unreadable(dict(scenario.study))):
            try:
                cases = _checked_cases(scenario, deposit)
            except InputError as error:
                notes.append(Note(STUDY, Level.MISTAKE, str(error)))
    notes += _of_the_deposit(values, deposit)
    return Review(sorted(notes, key=lambda note: -note.level), cases)


def label_of(place: Place, words: Mapping[str, Topic]) -> str:
    """Such as "mill: Processing cost"."""
    for end in range(len(place), 0, -1):
        if section := section_of(place[:end]):
            topic, rest = words[section], place[end:]
            name = place[end - 1] if section.endswith("NAME") else ""
            if not rest:
                return name or topic.title
            label = topic.keys[rest[0]].label if rest[0] in topic.keys else rest[0]
            return " ".join([f"{name}: {label}" if name else label, *rest[1:]])
    group = words.get(f"{place[0]}.NAME") if place else None
    return group.title if group else tr("Study") if place == STUDY else ".".join(place)


def _problem(error: ScenarioError) -> str:
    return str(error).removeprefix(f"{error.key}: ")


def _unknown(given: Mapping[str, Any], place: Place, known: tuple[str, ...]) -> Iterator[Note]:
    for name in given:
        try:
            refuse_unknown((name,), known, Key(""))
        except ScenarioError as error:
            yield Note((*place, name), Level.MISTAKE, _problem(error))


def _section(
    given: Mapping[str, Any], place: Place, topic: Topic, deposit: Deposit
) -> Iterator[Note]:
    yield from _unknown(given, place, tuple(topic.keys))
    for name, definition in topic.keys.items():
        if name not in given or holds_sections(definition.kind):
            continue
        if typed := next(unreadable(given[name]), None):
            yield Note((*place, name), Level.MISTAKE, typed.reason)
            continue
        try:
            value = definition.kind(given[name], Key(""))
        except ScenarioError as error:
            yield Note((*place, name), Level.MISTAKE, str(error).removeprefix(": "))
        else:
            if deposit.fields:
                yield from _against_fields(definition.kind, value, (*place, name), deposit)


def _missing(given: Mapping[str, Any], place: Place, topic: Topic) -> Iterator[Note]:
    for name in topic.needed:
        if name not in given:
            yield Note((*place, name), Level.MISSING, tr("This is needed."))
    if topic.one_of and not set(topic.one_of) & set(given):
        others = " / ".join(topic.keys[name].label for name in topic.one_of[1:])
        text = tr("This is needed, or else: {others}.", others=others)
        yield Note((*place, topic.one_of[0]), Level.MISSING, text)


def _without_recovery(values: Mapping[str, Any]) -> Iterator[Note]:
    """The reader warns of this too, but only once all else is there."""
    for name, plant in values.get("plants", {}).items():
        if not {"recovery", "value"} & set(plant):
            text = tr(
                "Plant {plant} recovers no metal, so it earns nothing. Give it a recovery.",
                plant=name,
            )
            yield Note(("plants", name, "recovery"), Level.WARNING, text)


def _against_fields(kind: Kind, value: Any, place: Place, deposit: Deposit) -> Iterator[Note]:
    if isinstance(kind, Named):
        for name, entry in value.items():
            # An opening stock may also name its tonnes, and its metals.
            if kind.names == "field" and not isinstance(kind.kind, FieldValue):
                yield from _against_fields(FieldName(), name, place, deposit)
            if kind == FILTER:
                yield from _absent(name, entry, place, deposit)
            yield from _against_fields(kind.kind, entry, place, deposit)
    elif isinstance(kind, FixedList):
        for entry in value:
            yield from _against_fields(kind.kind, entry, place, deposit)
    elif isinstance(kind, FieldName | PerBlock | Recovery) and isinstance(value, str):
        if deposit.find(value) is None:
            text = tr(
                'The block model has no field "{field}". The nearest is "{nearest}".',
                field=value,
                nearest=nearest(value, deposit.fields),
            )
            yield Note(place, Level.MISTAKE, text)
        elif deposit.field(value).is_text and not isinstance(kind, FieldName):
            text = tr('Field "{field}" does not hold only numbers.', field=value)
            yield Note(place, Level.MISTAKE, text)


def _absent(name: str, wanted: Any, place: Place, deposit: Deposit) -> Iterator[Note]:
    if (present := deposit.field(name).values) is not None:
        labels = Labels(present, np.arange(len(present)))
        for value in wanted:
            if value != "" and not labels.among([value]).any():
                text = tr('No block has "{value}" in field "{field}".', value=value, field=name)
                yield Note(place, Level.WARNING, text)


def _of_the_deposit(values: Mapping[str, Any], deposit: Deposit) -> Iterator[Note]:
    if deposit.fault:
        yield Note(("blocks",), Level.WARNING, deposit.fault)
    slope = values.get("slope", {})
    for zone in slope.get("zones", {}):
        yield from _absent(slope.get("zone"), [zone], ("slope", "zones", zone), deposit)
    benches = slope.get("benches", Slope.benches)
    if type(benches) is int and benches > 0:
        enough = benches_for(values, deposit, benches)
        if enough is not None and enough > benches:
            text = tr(
                "With {benches} benches, the walls are over a degree steeper than need be.",
                benches=benches,
            )
            yield Note(BENCHES, Level.WARNING, text, enough)


def _places(values: Mapping[str, Any]) -> dict[str, Place]:
    """Of every section and key, by their dotted names, the longest first."""
    places = [(*place, key) for place, section in sections(values) for key in KEYS[section]]
    places += [place[:end] for place, _ in sections(values) for end in (1, len(place))]
    places += [(name.split(".")[0],) for name in KEYS]
    return {".".join(place): place for place in sorted(places, key=lambda p: -len(".".join(p)))}


def _place_of(key: str, values: Mapping[str, Any]) -> Place:
    fitting = (place for name, place in _places(values).items() if f"{key}.".startswith(f"{name}."))
    return next(fitting, ())


def _warning(text: str, values: Mapping[str, Any], words: Mapping[str, Topic]) -> Note:
    for name, place in _places(values).items():
        if "." in name and name in text:
            label = label_of(place, words).split(": ")[-1]
            return Note(
                place, Level.WARNING, text.replace(f"{name}.", f"{label} ").replace(name, label)
            )
    return Note((), Level.WARNING, text)


def _in_labels(text: str, place: Place, words: Mapping[str, Topic]) -> str:
    """The reader names a section's keys, in quotes or in a list after a colon."""
    topic = words.get(section_of(place) or section_of(place[:-1]))
    if topic is None:
        return text
    keys = topic.keys
    word = re.compile(r'(?<=")\w+(?=")|(?<=[:,] )\w+(?=,|\.$)')
    return word.sub(lambda found: keys[found[0]].label if found[0] in keys else found[0], text)


def _checked_cases(scenario: Scenario, deposit: Deposit) -> int:
    """The study checks every case when it starts. Here each value is tried in one."""
    if not deposit.fields and re.search(r"[*?]", str(list(scenario.study.values()))):
        return 0  # patterns of fields, and no layer to match them in
    variations = read_variations(scenario, list(deposit.fields))
    numbers, stride = {1}, 1
    for listed in reversed(list(variations.values.values())):
        numbers |= {1 + stride * at for at in range(min(len(listed), _CASES_TRIED))}
        stride *= len(listed)
    for number in sorted(numbers):
        variations.clash(number)
    return len(variations)
