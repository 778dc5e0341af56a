"""The entry for each kind of value, and the entries that are made of others."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from qgis.core import QgsApplication
from qgis.PyQt.QtWidgets import QHBoxLayout, QWidget

from ...solver.editing.typed import Unreadable
from ...solver.formats.scenario import values as kinds
from ...solver.model.common.language import tr
from ...solver.model.data.scenario import WASTE
from .entries import (
    Entry,
    FieldEntry,
    FieldValueEntry,
    FlagEntry,
    MissingCodesEntry,
    NumberEntry,
    Options,
    PerBlockEntry,
    PickEntry,
    SeveralEntry,
)
from .state import State
from .tables import BearingsEntry, PerPeriodEntry, RecoveryEntry
from .widgets import column_in, discard, plain_label


def entry_for(
    kind: kinds.Kind, state: State, name: str, per_cent: bool = False, values: Options = list
) -> Entry:
    """`values` are those of the field that the entry stands beside."""

    def plants(waste: bool) -> Options:
        return lambda: [*state.draft.values.get("plants", {}), *[WASTE] * waste]

    match kind:
        case kinds.Number() | kinds.Whole():
            return NumberEntry(state, name, per_cent)
        case kinds.Flag():
            return FlagEntry(state, name)
        case kinds.FieldName():
            return FieldEntry(state, name)
        case kinds.FieldValue():
            return FieldValueEntry(state, name)
        case kinds.PlantName(or_waste):
            return PickEntry(state, name, plants(or_waste), typing=False)
        case kinds.Choice(options):
            return PickEntry(state, name, lambda: options, typing=False)
        case kinds.PerBlock():
            return PerBlockEntry(state, name, per_cent)
        case kinds.PerPeriod():
            return PerPeriodEntry(state, name, per_cent)
        case kinds.OneOrMore(kinds.PlantName(or_waste)):
            return SeveralEntry(state, name, plants(or_waste), numbers=False)
        case kinds.OneOrMore():
            return SeveralEntry(state, name, values, numbers=True)
        case kinds.FixedList(inner, count):
            return ListEntry(state, name, inner, [""] * count)
        case kinds.Range():
            return ListEntry(state, name, kinds.Number(), [tr("lowest"), tr("highest")])
        case kinds.Named(inner, "metal"):
            return ByMetalEntry(state, name, inner)
        case kinds.Named(inner, "field"):
            return ByFieldEntry(state, name, inner)
        case kinds.AnglesByBearing():
            return BearingsEntry(state, name)
        case kinds.Recovery():
            return RecoveryEntry(state, name, metal=name.rpartition(".")[2])
        case kinds.MissingCodes():
            return MissingCodesEntry(state, name)
    raise TypeError(f"the editor has no entry for {kind}")


class ListEntry(Entry):
    def __init__(self, state: State, name: str, kind: kinds.Kind, hints: Sequence[str]) -> None:
        super().__init__(state, name)
        self._parts = [entry_for(kind, state, f"{name}:{at}") for at in range(len(hints))]
        for part, hint in zip(self._parts, hints, strict=True):
            part.show_default(hint)
            part.changed.connect(self.announce)
            self.line.addWidget(part, 1)
        self.setFocusProxy(self._parts[0])

    def value(self) -> Any:
        values = [part.value() for part in self._parts]
        gap = Unreadable("", tr("Fill in all {count}, or none.", count=len(values)))
        given = any(value is not None for value in values)
        return [gap if value is None else value for value in values] if given else None

    def show_value(self, value: Any) -> None:
        values = value if isinstance(value, list) else [value]
        for at, part in enumerate(self._parts):
            part.show_value(values[at] if at < len(values) else None)

    def show_default(self, default: Any) -> None:
        for at, part in enumerate(self._parts):
            part.show_default(default[at] if isinstance(default, tuple) else default)

    def refresh(self) -> None:
        for part in self._parts:
            part.refresh()


class ByMetalEntry(Entry):
    """A line for each metal of the scenario, and for any other that the value names."""

    def __init__(self, state: State, name: str, kind: kinds.Kind) -> None:
        super().__init__(state, name)
        self._kind = kind
        self._parts: dict[str, Entry] = {}
        self._value: dict[str, Any] = {}
        self.line.addWidget(lines := QWidget())
        self._lines = column_in(lines)
        self.below = QWidget()
        self._tables = column_in(self.below)

    def value(self) -> Any:
        return {name: value for name, value in self._value.items() if value is not None} or None

    def show_value(self, value: Any) -> None:
        self._value = dict(value) if isinstance(value, dict) else {}
        spelt = {metal.casefold(): metal for metal in self.state.draft.values.get("metals", {})}
        for metal in (spelt | {name.casefold(): name for name in self._value}).values():
            if metal not in self._parts:
                self._add(metal)
            self._parts[metal].show_value(self._value.get(metal))

    def refresh(self) -> None:
        for part in self._parts.values():
            part.refresh()

    def _add(self, metal: str) -> None:
        self._parts[metal] = part = entry_for(self._kind, self.state, f"{self.name}.{metal}")
        part.show_default(None)
        part.line.insertWidget(0, label := plain_label(metal))
        label.setMinimumWidth(30)
        part.changed.connect(lambda: self._take(metal))
        self._lines.addWidget(part)
        if part.below is not None:
            self._tables.addWidget(part.below)
        self.setFocusProxy(next(iter(self._parts.values())))

    def _take(self, metal: str) -> None:
        self._value[metal] = self._parts[metal].value()
        self.announce()


@dataclass
class _FieldLine:
    widget: QWidget
    field: Entry
    entry: Entry


class ByFieldEntry(Entry):
    """Lines of a field and what goes with it."""

    def __init__(self, state: State, name: str, kind: kinds.Kind) -> None:
        super().__init__(state, name)
        self._kind = kind
        self._lines: list[_FieldLine] = []
        self._made = 0
        add = self.button("add", tr("Add a field"))
        add.clicked.connect(lambda: self._add(None, None).field.setFocus())
        self.line.addWidget(add)
        self.line.addStretch()
        self.setFocusProxy(add)
        self.below = QWidget()
        self._column = column_in(self.below)

    def value(self) -> Any:
        pairs = [(line.field.value(), line.entry.value()) for line in self._lines]
        table: dict[str, Any] = {}
        for field, value in pairs:
            if field in table:
                value = Unreadable("", tr('"{field}" is there twice. Remove one.', field=field))
            elif (field is None) != (value is None):
                value = Unreadable("", tr("Each line needs a field and a value."))
            if value is not None:
                table[field or ""] = value
        return table or None

    def show_value(self, value: Any) -> None:
        for line in list(self._lines):
            self._drop(line)
        for field, entry in value.items() if isinstance(value, dict) else ():
            self._add(field, entry)

    def refresh(self) -> None:
        for line in self._lines:
            line.field.refresh()
            line.entry.refresh()

    def _fields(self) -> list[str]:
        """A field whose values can be listed comes first in a filter."""
        fields = self.state.deposit.fields
        if isinstance(self._kind, kinds.OneOrMore):
            return sorted(fields, key=lambda name: fields[name].values is None)
        if isinstance(self._kind, kinds.FieldValue):
            return list(dict.fromkeys(["tonnes", *fields]))
        return [name for name, field in fields.items() if not field.is_text]

    def _add(self, name: str | None, value: Any) -> _FieldLine:
        stem, self._made = f"{self.name}:{self._made}", self._made + 1
        field = PickEntry(self.state, f"{stem}:field", self._fields)
        field.show_default(tr("field"))
        field.show_value(name)

        def values() -> Sequence[str]:
            return self.state.deposit.field(field.value()).values or ()

        entry = entry_for(self._kind, self.state, stem, values=values)
        entry.show_value(value)
        entry.refresh()
        remove = entry.button("remove", "")
        remove.setIcon(QgsApplication.getThemeIcon("/symbologyRemove.svg"))
        remove.setToolTip(tr("Remove"))
        line = _FieldLine(QWidget(), field, entry)
        layout = QHBoxLayout(line.widget)
        layout.setContentsMargins(0, 0, 0, 0)
        for widget, share in (field, 2), (entry, 4), (remove, 0):
            layout.addWidget(widget, share)
        layout.addStretch(1)
        field.changed.connect(entry.refresh)
        field.changed.connect(self.announce)
        entry.changed.connect(self.announce)
        remove.clicked.connect(lambda: self._drop(line))
        remove.clicked.connect(self.announce)
        self._lines.append(line)
        self._column.addWidget(line.widget)
        return line

    def _drop(self, line: _FieldLine) -> None:
        self._lines.remove(line)
        discard(line.widget)
