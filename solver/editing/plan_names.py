"""A name for a run that says how it differs from the scenario that it came from."""

import re
from collections.abc import Collection, Iterator, Mapping
from typing import Any

from ..formats.scenario.definitions import topics
from ..model.common.language import tr
from .document import Place, same
from .draft import section_of
from .review import label_of
from .typed import Notation

_MOST_CHANGES = 2
_LONGEST = 80


def plan_name(
    name: str, base: Mapping[str, Any], now: Mapping[str, Any], notation: Notation
) -> str:
    """Such as "kd, cu price 2200"."""
    words, parts = topics(), [name]
    changes = sorted(_changes(base, now, ()), key=lambda change: change[1] is None)
    for place, value in changes[:_MOST_CHANGES]:
        owner, _, label = label_of(place, words).rpartition(": ")
        label = f"{owner} {label[:1].lower()}{label[1:]}".strip()
        if value is None or value is False:
            parts.append(tr("no {setting}", setting=label))
        elif value is True or isinstance(value, Mapping):
            parts.append(label)
        else:
            parts.append(f"{label} {notation.text(value)}")
    more = len(changes) - _MOST_CHANGES
    return ", ".join(parts)[:_LONGEST] + (f" +{more}" if more > 0 else "")


def unused_name(name: str, taken: Collection[str]) -> str:
    """One that can also name a file, on any system."""
    name = re.sub(r'[\x00-\x1f<>:"/\\|?*]', "-", name)[: 2 * _LONGEST].strip(" .") or tr("plan")
    used = {each.casefold() for each in taken}
    numbered = (f"{name} ({number})" for number in range(2, len(used) + 3))
    return next(each for each in (name, *numbered) if each.casefold() not in used)


def _changes(old: Any, new: Any, place: Place) -> Iterator[tuple[Place, Any]]:
    if same(old, new) or place == ("study",):
        return
    tables = all(isinstance(each, Mapping | None) for each in (old, new))
    whole = None in (old, new) and section_of(place).endswith("NAME")
    if not tables or whole:
        yield place, new
        return
    old, new = old or {}, new or {}
    for name in new | old:
        yield from _changes(old.get(name), new.get(name), (*place, name))
