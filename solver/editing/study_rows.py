"""A `[study]` as tables: keys that vary together, each with a value for each case."""

import tomllib
from collections.abc import Iterator, Mapping
from typing import Any

from ..formats.scenario.definitions import KEYS
from ..formats.scenario.values import Choice, Flag, Named
from ..model.common.language import tr
from ..studies.variations import BETWEEN_KEYS, flattened
from .document import Place, written
from .draft import holds_sections, sections, value_at
from .typed import Notation, Unreadable

Variation = tuple[list[str], list[list[Any]]]  # the keys, and a list of values for each


def variations(study: Mapping[str, Any]) -> Iterator[tuple[str, Any, Variation]]:
    """Each line's key and value as they are written, and its table."""
    for joined, given in flattened(study):
        keys = BETWEEN_KEYS.split(joined.strip())
        cases = given if isinstance(given, list) else [given]
        if len(keys) == 1:
            yield joined, given, (keys, [cases])
            continue
        rows = [(row if isinstance(row, list) else [row]) + [None] * len(keys) for row in cases]
        yield joined, given, (keys, [[row[at] for row in rows] for at in range(len(keys))])


def study_line(variation: Variation) -> tuple[str, Any]:
    keys, lists = variation
    cases = [list(row) for row in zip(*lists, strict=True) if any(v is not None for v in row)]
    gap = Unreadable("", tr("Each case needs a value in every row."))
    cases = [[gap if value is None else value for value in row] for row in cases]
    return ", ".join(keys), cases if len(keys) > 1 else [value for (value,) in cases]


def variable_places(values: Mapping[str, Any]) -> Iterator[Place]:
    """The keys that a study of this draft can vary."""
    for place, section in sections(values):
        for key, kind in KEYS[section].items():
            if isinstance(kind, Named) and not holds_sections(kind):
                given = values.get("metals") if kind.names == "metal" else None
                given = given or value_at(values, (*place, key))
                names = given if isinstance(given, Mapping) else ()
                yield from ((*place, key, name) for name in names)
            elif not isinstance(kind, Choice | Flag | Named):
                yield (*place, key)


def case_text(value: Any, notation: Notation) -> str:
    """A list has semicolons. One of a single entry, or of lists, is written as in the file."""
    plain = isinstance(value, list) and len(value) > 1 and list not in map(type, value)
    return notation.text(value) if plain or not isinstance(value, list) else written(value)


def case_value(text: str, notation: Notation) -> Any:
    if text.lstrip().startswith("["):
        try:
            return tomllib.loads(f"value = {text}")["value"]
        except ValueError:
            reason = tr("Write a list of lists such as [[0.2, 70], [0.8, 90]].")
            return Unreadable(text, reason)
    entries = [notation.number_or_word(part) for part in text.split(";") if part.strip()]
    return entries if ";" in text else next(iter(entries), None)
