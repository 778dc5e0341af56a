"""A scenario file's own text, which takes changed values and keeps all else as it was written."""

import codecs
import re
import tomllib
from collections.abc import Mapping, MutableMapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from typing import Any

import tomlkit
from tomlkit.exceptions import TOMLKitError
from tomlkit.items import Array, InlineTable

from ..formats.common.text_files import decode
from ..formats.scenario.definitions import KEYS
from ..formats.scenario.scenario_file import parse_scenario

Place = tuple[str, ...]  # such as ("plants", "mill", "cost")
Renames = Sequence[tuple[Place, str]]  # a section's place and its new name, oldest first

_SECTIONS = [tuple(name.split(".")) for name in (*KEYS, "study")]


@dataclass(frozen=True)
class Document:
    content: bytes = b""
    text: str = ""  # its lines end in \n
    encoding: str = "utf-8"

    @classmethod
    def of(cls, content: bytes, source: str) -> "Document":
        """What is not TOML raises the reader's own InputError."""
        decoded = decode(content, source)
        text = decoded.content.decode()
        if _loaded(text) is None:
            text = text.replace("\xa0", " ")
        if _loaded(text) is None:
            parse_scenario(text, source)
        marked = content.startswith(codecs.BOM_UTF8)
        return cls(content, text, "utf-8-sig" if marked else decoded.encoding)

    def values(self) -> dict[str, Any]:
        return tomllib.loads(self.text)

    def content_with(self, values: Mapping[str, Any], renames: Renames = ()) -> bytes:
        """The file's bytes, in its own encoding and with its own line ends."""
        if same(values, self.values()):
            return self.content
        text = self._edited(values, renames)
        if b"\r" in self.content:
            text = text.replace("\n", "\r\n")
        try:
            return text.encode(self.encoding)
        except (UnicodeEncodeError, LookupError):  # a new letter, or a file of two encodings
            return text.encode()

    def _edited(self, values: Mapping[str, Any], renames: Renames) -> str:
        """What is written is read back first, so that no layout can cost a value."""
        with suppress(TOMLKitError, ValueError, KeyError):
            text = _edited(self.text, values, renames)
            if same(_loaded(text), values):
                return text
        comments = re.findall(r"(?m)(?:^|\s)(#[^\n]*\n)", self.text + "\n")
        return "".join(comments) + _edited("", values, ())


def same(first: Any, second: Any) -> bool:
    """Equal as values of a file: 2 and 2.0 are, and 1 and true are not."""
    if isinstance(first, Mapping) and isinstance(second, Mapping):
        return set(first) == set(second) and all(same(first[key], second[key]) for key in first)
    if isinstance(first, list) and isinstance(second, list):
        return len(first) == len(second) and all(map(same, first, second))
    both_nan = first != first and second != second
    return both_nan or (first == second and isinstance(first, bool) == isinstance(second, bool))


def _loaded(text: str) -> dict[str, Any] | None:
    try:
        return tomllib.loads(text)
    except (ValueError, RecursionError):
        return None


def _edited(text: str, values: Mapping[str, Any], renames: Renames) -> str:
    """tomlkit gives the lines above a [header] to the section before, so they are set aside."""
    lines = (text if text.endswith("\n") or not text else text + "\n").split("\n")
    above: dict[Place, list[str]] = {}
    for at, place in reversed(_headers(lines)):
        renamed = _renamed(place, renames)
        if renamed != place:
            comment = re.search(r"\](\s*#[^\]]*)$", lines[at])
            header = ".".join(tomlkit.key(part).as_string() for part in renamed)
            lines[at] = f"[{header}]{comment[1] if comment else ''}"
        start = at
        while start and lines[start - 1].lstrip().startswith("#"):
            start -= 1
        while start and not lines[start - 1].strip():
            start -= 1
        above[renamed] = lines[start:at] if start else []  # the file's own title stays
        del lines[at - len(above[renamed]) : at]
    bare = "\n".join(lines)
    document = tomlkit.parse(bare)
    _update(document, tomllib.loads(bare), values, ())
    lines = tomlkit.dumps(document).split("\n")
    for at, place in reversed(_headers(lines)):
        start = at
        while start and not lines[start - 1].strip():
            start -= 1
        if above.get(place) or place not in above:
            lines[start:at] = above.get(place, [""] if start else [])
    ending = text[len(text.rstrip("\n")) :] if text else "\n"
    return "\n".join(lines).rstrip("\n") + ending


def _headers(lines: list[str]) -> list[tuple[int, Place]]:
    found = []
    for at, line in enumerate(lines):
        table = _loaded(line) if re.match(r"\s*\[(?!\[)", line) else None
        if table and _loaded("\n".join(lines[:at])) is not None:  # not within a list or a text
            place = []
            while table:
                ((name, table),) = table.items()
                place.append(name)
            found.append((at, tuple(place)))
    return found


def _renamed(place: Place, renames: Renames) -> Place:
    for old, name in renames:
        if place[: len(old)] == old:
            place = (*old[:-1], name, *place[len(old) :])
    return place


def _update(
    table: MutableMapping[str, Any], old: Mapping[str, Any], new: Mapping[str, Any], place: Place
) -> None:
    for name, value in new.items():
        if name not in old:
            table[name] = _item(value, (*place, name), inline=False)
        elif same(old[name], value):
            continue
        elif isinstance(value, Mapping) and _takes_changes(table[name], value):
            _update(table[name], old[name], value, (*place, name))
        elif isinstance(table[name], Array) and isinstance(value, list):
            _update_list(table[name], old[name], value)
        else:
            table[name] = _item(value, (*place, name), inline=True)
    for name in old.keys() - new.keys():
        del table[name]


def _takes_changes(table: object, new: Mapping[str, Any]) -> bool:
    """Braces that gain or lose a key are written anew, since tomlkit spaces them unevenly."""
    if isinstance(table, InlineTable):
        return set(table) == set(new)
    return isinstance(table, Mapping)


def _update_list(array: Array, old: list[Any], new: list[Any]) -> None:
    """Entry by entry, since each may have a line and a comment of its own."""
    for at, value in enumerate(new):
        if at >= len(old):
            array.append(tomlkit.value(written(value)))
        elif not same(old[at], value):
            array[at] = tomlkit.value(written(value))
    for at in reversed(range(len(new), len(old))):
        del array[at]


def _item(value: Any, place: Place, inline: bool) -> Any:
    depths = [
        len(section)
        for section in _SECTIONS
        if len(section) >= len(place)
        and all(part in ("NAME", own) for part, own in zip(section, place, strict=False))
    ]
    if inline or not depths or not isinstance(value, Mapping):
        return tomlkit.value(written(value))
    table = tomlkit.table(is_super_table=bool(value) and len(place) not in depths)
    _update(table, {}, value, place)
    return table


def written(value: Any) -> str:
    """A value as TOML, on one line."""
    if isinstance(value, Mapping):
        pairs = (f"{tomlkit.key(k).as_string()} = {written(v)}" for k, v in value.items())
        return f"{{ {', '.join(pairs)} }}" if value else "{}"
    if isinstance(value, list):
        return f"[{', '.join(map(written, value))}]"
    if type(value) is int and abs(value) >= 100_000:
        return f"{value:_}"
    return str(tomlkit.item(value).as_string())
