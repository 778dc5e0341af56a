"""A scenario while it is edited. It may be unfinished or wrong."""

import copy
import os
import re
import shutil
from collections.abc import Iterator, Mapping
from dataclasses import MISSING, fields
from pathlib import Path
from typing import Any

from ..formats.common.text_files import read_bytes
from ..formats.scenario.definitions import ATTRIBUTES, KEYS, TOPICS, Section
from ..formats.scenario.keys import FORMAT
from ..formats.scenario.scenario_file import read_scenario, scenario_from_mapping
from ..formats.scenario.values import Named, OneOrMore, PlantName
from ..model.common.errors import InputError
from ..model.common.language import tr
from ..studies.variations import flattened
from .document import Document, Place, same

_MOST_BYTES = 1_000_000


class Draft:
    def __init__(self, values: Mapping[str, Any], name: str, is_new: bool = False) -> None:
        self.is_new = is_new  # it was neither opened nor saved
        self.values: dict[str, Any] = copy.deepcopy(dict(values))
        self.name = name
        self.path: Path | None = None
        self.saved = copy.deepcopy(self.values)  # as opened, or as last saved
        self._document = Document()
        self._renames: list[tuple[Place, str]] = []
        self._history: list[tuple[dict[str, Any], list[tuple[Place, str]], Place]] = []
        self._typing: Place | None = None

    @classmethod
    def open(cls, path: Path) -> "Draft":
        """A wrong value opens, to be mended. A file that is not laid out as a scenario does not."""
        content = read_bytes(path, _MOST_BYTES + 1)
        if len(content) > _MOST_BYTES or not content.strip():
            read_scenario(path)
            content = read_bytes(path)
        document = Document.of(content, path.name)
        draft = cls.checked(document.values(), path.name)
        draft.path, draft.name, draft._document = path, path.stem.removesuffix(".toml"), document
        return draft

    @classmethod
    def checked(cls, values: Any, name: str) -> "Draft":
        if not _is_laid_out(values) or values.get("format", FORMAT) != FORMAT:
            scenario_from_mapping(values, name)
        return cls(values, name)

    @property
    def is_changed(self) -> bool:
        return not same(self.values, self.saved)

    @property
    def can_undo(self) -> bool:
        return bool(self._history)

    def get(self, place: Place) -> Any:
        return value_at(self.values, place)

    def set(self, place: Place, value: Any) -> None:
        """None leaves the key out. A value displaces the keys that cannot stand beside it."""
        if same(self.get(place), value):
            return
        if place != self._typing:
            self._remember(place)
        self._typing = place
        self.amend(place, value)
        topic = TOPICS.get(section_of(place[:-1]))
        if topic and value is not None and place[-1] in topic.one_of:
            for other in set(topic.one_of) - {place[-1]}:
                self.amend((*place[:-1], other), None)

    def amend(self, place: Place, value: Any) -> None:
        """As `set`, but it is undone together with the change before it."""
        if value is not None:
            table = self.values
            for name in place[:-1]:
                table = table.setdefault(name, {})
            table[place[-1]] = copy.deepcopy(value)
        elif self.get(place) is not None:
            parent = place[:-1]
            del self.get(parent)[place[-1]]
            named = section_of(parent).endswith("NAME")
            if parent and not self.get(parent) and not named:
                self.amend(parent, {} if value_at(self.saved, parent) == {} else None)

    def add(self, group: Place, name: str) -> None:
        """A new metal, plant, stockpile, limit or zone."""
        name = self._free(group, name)
        self._remember((*group, name))
        self.amend((*group, name), {})
        plants = list(self.values.get("plants", {}))
        for key, kind in KEYS[section_of((*group, name))].items():
            if isinstance(kind, PlantName) and len(plants) == 1:
                self.amend((*group, name, key), plants[0])

    def remove(self, place: Place) -> None:
        """A section with a name. A metal takes its recoveries with it."""
        self._remember(place)
        self.amend(place, None)
        self._follow(place, None)
        self._renames.append((place, f"removed {len(self._renames)}"))  # its name is free again

    def rename(self, place: Place, name: str) -> None:
        """A section with a name, and whatever refers to it."""
        name = self._free(place[:-1], name, but=place[-1])
        self._remember(place)
        self.amend(place[:-1], _with_key(self.get(place[:-1]), place[-1], name))
        self._renames.append((place, name))
        self._follow(place, name)
        old, new = (".".join((*place[:-1], each, "")) for each in (place[-1], name))
        study = dict(flattened(self.values.get("study", {})))
        moved = {key.replace(old, new): values for key, values in study.items()}
        if place[0] == "metals":
            ending = re.compile(rf"(?<=\.recovery\.){re.escape(place[-1])}(?=\s*(,|$))")
            moved = {ending.sub(lambda _: name, key): values for key, values in moved.items()}
        if list(moved) != list(study):
            self.values["study"] = moved

    def undo(self) -> Place:
        """Takes back the last change, and says where it was."""
        self.values, self._renames, place = self._history.pop()
        self._typing = None
        return place

    def revert(self) -> None:
        self.values, self._renames, self._history = copy.deepcopy(self.saved), [], []
        self._typing = None

    def content(self) -> bytes:
        """What saving writes. No value may be Unreadable."""
        values = self.values
        if not self._document.text:
            order = ["format", *(name.split(".")[0] for name in KEYS), *values]
            values = {name: values[name] for name in order if name in values}
        return self._document.content_with(values, self._renames)

    def changed_on_disk(self) -> bool:
        exists = self.path is not None and self.path.is_file()
        return exists and read_bytes(Path(self.path or "")) != self._document.content

    def save(self, path: Path) -> None:
        content = self.content()
        target = path.resolve()
        partial = target.with_name(f".{target.name}.{os.getpid()}.partial")
        try:
            if target.exists():
                target.open("r+b").close()  # replacing would get round a read-only file
            partial.write_bytes(content)
            if target.exists():
                shutil.copymode(target, partial)
            partial.replace(target)
        except OSError as error:
            if os.path.isfile(partial):
                partial.unlink()
            raise InputError(
                tr(
                    "{path} cannot be written ({reason}). Save it in another place.",
                    path=path,
                    reason=error.strerror or error,
                )
            ) from None
        self.path, self.name, self.is_new = path, path.stem.removesuffix(".toml"), False
        self._document, self._renames = Document.of(content, path.name), []
        self._history = [(values, [], place) for values, _, place in self._history]
        self.saved, self._typing = copy.deepcopy(self.values), None

    def _remember(self, place: Place) -> None:
        self._history.append((copy.deepcopy(self.values), list(self._renames), place))
        self._typing = None

    def _free(self, group: Place, name: str, but: str = "") -> str:
        """The name as the reader will have it; an InputError where it would refuse it."""
        others = {other: None for other in self.get(group) or {} if other != but}
        fold = str if group[-1] == "zones" else str.casefold
        name = name.strip()
        if not name or not name.isprintable():
            raise InputError(
                tr("{value} cannot be a name. Use letters or digits.", value=repr(name))
            )
        if fold(name) in map(fold, others):
            raise InputError(tr("This name is used twice. Rename or remove one."))
        return name

    def _follow(self, place: Place, name: str | None) -> None:
        def is_it(given: object) -> bool:
            return isinstance(given, str) and given.casefold() == place[-1].casefold()

        for section, topic in list(sections(self.values)):
            for key, kind in KEYS[topic].items():
                value, at = self.get((*section, key)), (*section, key)
                inner = kind.kind if isinstance(kind, OneOrMore) else kind
                by_metal = isinstance(kind, Named) and kind.names == "metal"
                if place[0] == "metals" and by_metal and isinstance(value, dict):
                    for old in filter(is_it, value):
                        self.amend(at, _with_key(value, old, name) or None)
                elif place[0] == "plants" and isinstance(inner, PlantName) and name:
                    if isinstance(value, list):
                        self.amend(at, [name if is_it(each) else each for each in value])
                    elif is_it(value):
                        self.amend(at, name)


def value_at(values: Any, place: Place) -> Any:
    for name in place:
        values = values.get(name) if isinstance(values, Mapping) else None
    return values


def section_of(place: Place) -> str:
    """A section's name in the definitions, such as plants.NAME; "" where there is none."""
    whole, named = ".".join(place), ".".join((*place[:-1], "NAME"))
    return named if place and named in KEYS else whole if whole in KEYS else ""


def sections(values: Mapping[str, Any]) -> Iterator[tuple[Place, str]]:
    """The place of each section that has a name, and of each that needs none, given or not."""
    for section in KEYS:
        *group, last = place = tuple(section.split("."))
        if last != "NAME":
            yield place, section
        else:
            yield from (((*group, name), section) for name in value_at(values, tuple(group)) or {})


def default_of(section: str, key: str) -> Any:
    """What a key that is left out stands for; None where it stands for no value."""
    default = next(
        field.default
        for field in fields(TOPICS[section].holder)
        if field.name == ATTRIBUTES.get(key, key)
    )
    return None if default is MISSING or default == () else default


def holds_sections(kind: object) -> bool:
    return isinstance(kind, Named) and isinstance(kind.kind, Section)


def _is_laid_out(values: Mapping[str, Any]) -> bool:
    groups = [tuple(name.removesuffix(".NAME").split(".")) for name in (*KEYS, "study")]
    if not all(isinstance(value_at(values, group), dict | None) for group in groups):
        return False
    tables = [value_at(values, place) for place, _ in sections(values)]
    return all(isinstance(table, dict | None) for table in tables) and any(tables)


def _with_key(table: Mapping[str, Any], old: str, new: str | None) -> dict[str, Any]:
    renamed = ((new if name == old else name, value) for name, value in table.items())
    return {name: value for name, value in renamed if name is not None}
