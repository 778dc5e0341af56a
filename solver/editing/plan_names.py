"""A name for a run that says how it differs from the scenario that it came from."""

from collections.abc import Iterator, Mapping
from typing import Any

from ..formats.scenario.definitions import topics
from ..model.common.language import tr
from .document import Place, same
from .draft import section_of
from .review import label_of
from .typed import Notation

_MOST_CHANGES = 2
_LONGEST = 56  # letters: it also names files and folders


def plan_name(
    name: str, base: Mapping[str, Any], now: Mapping[str, Any], notation: Notation
) -> str:
    """Such as "kd, cu price 2200"."""
    words, parts = topics(), name.split(", ")
    changes = sorted(_changes(base, now, ()), key=lambda change: change[1] is None)
    for place, value in changes[:_MOST_CHANGES]:
        owner, _, label = label_of(place, words).rpartition(": ")
        label = f"{owner} {label[:1].lower()}{label[1:]}".strip()
        # A plan's own scenario is named after the plan, and so after an earlier change.
        parts[1:] = [part for part in parts[1:] if not part.startswith(f"{label} ")]
        if value is None or value is False:
            parts.append(tr("no {setting}", setting=label))
        elif value is True or isinstance(value, Mapping):
            parts.append(label)
        else:
            parts.append(f"{label} {notation.text(value)}")
    more = max(len(changes) - _MOST_CHANGES, 0)
    while len(parts) > 1 and len(", ".join(parts)) > _LONGEST:  # a number cut short would mislead
        parts, more = parts[:-1], more + 1
    return ", ".join(parts) + (f" +{more}" if more else "")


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
