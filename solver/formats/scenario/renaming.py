"""A scenario that follows its fields when they are renamed."""

from collections.abc import Mapping
from typing import Any

from .definitions import KEYS, Section
from .values import FieldName, FixedList, Kind, Named, PerBlock, Recovery


def with_fields_renamed(sections: Mapping[str, Any], names: Mapping[str, str]) -> dict[str, Any]:
    """`sections` are laid out as the file is. Only what names a field changes."""
    moved = {old.casefold(): new for old, new in names.items() if old != new}

    def field(name: str) -> str:
        return moved.get(name.casefold(), name)

    def renamed(kind: Kind, value: Any) -> Any:
        if isinstance(kind, Section):
            return {key: renamed(KEYS[kind.name][key], entry) for key, entry in value.items()}
        if isinstance(kind, Named):
            return {
                field(name) if kind.names == "field" else name: renamed(kind.kind, entry)
                for name, entry in value.items()
            }
        if isinstance(kind, FixedList):
            return [renamed(kind.kind, entry) for entry in value]
        names_a_field = isinstance(kind, FieldName | PerBlock | Recovery) and isinstance(value, str)
        return field(value) if names_a_field else value

    changed = dict(sections)
    for name, section in sections.items():
        if name in KEYS:
            changed[name] = renamed(Section(name), section)
        elif f"{name}.NAME" in KEYS:
            changed[name] = renamed(Named(Section(f"{name}.NAME")), section)
    return changed
