"""The keys in which two scenarios differ."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any

from ...model.common.language import grouped


@dataclass(frozen=True)
class KeyChange:
    key: str  # such as metals.cu.price
    first: str  # "" where it is left out
    other: str


def scenario_changes(first: Mapping[str, Any], other: Mapping[str, Any]) -> list[KeyChange]:
    """Of scenarios laid out as their files are. `[study]` changes no schedule."""
    mine, theirs = (dict(_entries({**each, "study": {}}, ())) for each in (first, other))
    return [
        KeyChange(".".join(place), _text(mine.get(place)), _text(theirs.get(place)))
        for place in mine | theirs
        if mine.get(place) != theirs.get(place)
    ]


def _entries(value: Any, place: tuple[str, ...]) -> Iterator[tuple[tuple[str, ...], Any]]:
    if isinstance(value, Mapping):
        for name, entry in value.items():
            yield from _entries(entry, (*place, name))
    else:
        yield place, value


def _text(value: Any, form: str = ",.12g") -> str:
    if isinstance(value, list):
        return f"[{', '.join(_text(each, '.12g') for each in value)}]"
    if isinstance(value, bool):
        return str(value).lower()
    return grouped(value, form) if isinstance(value, int | float) else value or ""
