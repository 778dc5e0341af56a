"""A section of the scenario as a form, made from its definitions."""

import re
from html import escape
from typing import Any

from qgis.PyQt.QtWidgets import (
    QFrame,
    QGridLayout,
    QHBoxLayout,
    QInputDialog,
    QMessageBox,
    QPushButton,
    QTabWidget,
    QVBoxLayout,
    QWidget,
)

from ...solver.editing.document import Place, same, written
from ...solver.editing.draft import default_of, holds_sections, section_of
from ...solver.editing.review import Level
from ...solver.formats.scenario.definitions import Definition
from ...solver.model.common.errors import InputError
from ...solver.model.common.language import tr
from .break_even_text import break_even_html
from .kinds import entry_for
from .state import State
from .widgets import colour, coloured, column_in, link, plain_label, rich_label

_WIDTHS = (25, 32, 14)  # of the label, the entry and the unit, in digits


def notes_html(state: State, place: Place) -> str:
    notes = [note for note in state.review.notes if note.place == place]
    return "<br>".join(coloured(note.text, note.level) for note in notes)


class Row:
    """A key: its label, its entry, its unit, and its help, which a mistake displaces."""

    def __init__(
        self, state: State, place: Place, definition: Definition, grid: QGridLayout
    ) -> None:
        self._state, self.place, self._definition = state, place, definition
        name, at = ".".join(place), grid.rowCount()
        self.entry = entry_for(definition.kind, state, name, definition.unit.startswith("%"))
        self.entry.words = definition.words
        self._label = rich_label(f"{name}:label")
        self._label.setToolTip(escape(name))
        self.entry.setAccessibleName(definition.label)
        self._unit = plain_label("", wrap=True)
        self._unit.setObjectName(f"{name}:unit")
        self._note = rich_label(f"{name}:note")
        self._note.linkActivated.connect(self._remedy)
        digit = self._label.fontMetrics().horizontalAdvance("0")
        for column, widget in enumerate((self._label, self.entry, self._unit)):
            widget.setFixedWidth(_WIDTHS[column] * digit)
            grid.addWidget(widget, at, column)
        grid.addWidget(self._note, at, 3)
        if self.entry.below is not None:
            grid.addWidget(self.entry.below, at + 1, 1, 1, 3)
        self._shown = state.draft.get(place)
        self.entry.show_default(self._default())
        self.entry.show_value(self._shown)
        self.entry.changed.connect(self._take)

    def follow(self) -> None:
        """Another key may have displaced this one."""
        if not same(value := self._state.draft.get(self.place), self._shown):
            self._shown = value
            self.entry.show_value(value)

    def refresh(self) -> None:
        self.follow()
        self.entry.refresh()
        self.entry.show_default(self._default())
        self._unit.setText(
            re.sub(r"<(\w+)>", lambda key: self._beside(key[1]), self._definition.unit)
        )
        notes = [note for note in self._state.review.notes if note.place == self.place]
        html = notes_html(self._state, self.place) or coloured(self._help())
        if notes and notes[0].remedy is not None:
            html += " " + link(tr("Use {value}", value=notes[0].remedy), "remedy")
        self._note.setText(html)
        label = self._definition.label
        label = coloured(label, notes[0].level) if notes else escape(label)
        self._label.setText(f"<b>{label}</b>" if self._is_needed() else label)

    def _take(self) -> None:
        self._shown = self.entry.value()
        self._state.set(self.place, self._shown)

    def _remedy(self) -> None:
        for note in self._state.review.notes:
            if note.place == self.place and note.remedy is not None:
                self._state.set(self.place, note.remedy)

    def _is_needed(self) -> bool:
        """Of keys that stand for each other, the one that is given, or else the first."""
        section = self.place[:-1]
        topic, given = self._state.topics[section_of(section)], self._state.draft.get(section)
        chosen = [key for key in topic.one_of if key in (given or {})] or topic.one_of[:1]
        in_use = given is not None or not topic.optional
        return self._definition.needed or (in_use and self.place[-1] in chosen)

    def _default(self) -> Any:
        deposit, key = self._state.deposit, self.place[-1]
        detected: dict[str, Any] = {"length_unit": deposit.length_unit}
        if deposit.grid is not None:
            sources = (name or tr("the geometry") for name in deposit.coordinates)
            detected |= dict(zip("xyz", sources, strict=True))
            detected |= {"size": tuple(round(side, 4) for side in deposit.grid.size)}
            detected |= {"rotation": round(deposit.grid.rotation, 4)}
        if self.place[0] == "blocks" and detected.get(key) is not None:
            return detected[key]
        return self._definition.empty or default_of(section_of(self.place[:-1]), key)

    def _beside(self, key: str) -> str:
        """The value of a key that holds a unit."""
        draft, deposit = self._state.draft, self._state.deposit
        given = draft.get((*self.place[:-1], key)) or draft.get(("blocks", key))
        usual = {"length_unit": deposit.length_unit or "m"}.get(key)
        in_blocks = key in self._state.topics["blocks"].keys
        return str(given or usual or (default_of("blocks", key) if in_blocks else tr("unit")))

    def _help(self) -> str:
        """A field's range lets the planner see at once whether it and its unit are right."""
        field = self._state.deposit.field(self._shown)
        if field.low is None or field.mean is None or field.high is None:
            return self._definition.help
        low, mean, high = map(self._state.notation.rounded, (field.low, field.mean, field.high))
        return tr("From {low} to {high}, with a mean of {mean}.", low=low, high=high, mean=mean)


class SectionForm(QWidget):
    def __init__(self, state: State, place: Place) -> None:
        super().__init__()
        self._state, self.place = state, place
        self.rows: list[Row] = []
        topic, name = state.topics[section_of(place)], ".".join(place)
        column = column_in(self)
        self._note = rich_label(f"{name}:note")
        self._note.linkActivated.connect(self._remove_unknown)
        column.addWidget(self._note)
        self._break_even = rich_label(f"{name}:break-even")
        self._break_even.setMargin(6)
        self._break_even.setFrameShape(QFrame.Shape.StyledPanel)
        column.addWidget(self._break_even)
        column.addLayout(grid := QGridLayout())
        grid.setColumnStretch(3, 1)
        grid.setVerticalSpacing(4)
        for key, definition in topic.keys.items():
            if holds_sections(definition.kind):
                column.addWidget(NamedSections(state, (*place, key)))
            else:
                self.rows.append(Row(state, (*place, key), definition, grid))
        column.addStretch(1)

    def refresh(self) -> None:
        for row in self.rows:
            row.refresh()
        lines = [notes_html(self._state, self.place)]
        for at, place in enumerate(self._unknown()):
            line = f"{place[-1]} = {written(self._state.draft.get(place))}"[:80]
            remove = link(tr("Remove"), str(at))
            lines.append(f"<b>{escape(line)}</b> {notes_html(self._state, place)} {remove}")
        self._note.setText("<br>".join(filter(None, lines)))
        self._note.setVisible(any(lines))
        self._break_even.setVisible(self.place[0] == "plants")
        if self.place[0] == "plants":
            self._break_even.setText(break_even_html(self._state, self.place[-1]))

    def _unknown(self) -> list[Place]:
        """Keys that the reader does not know. The first page has those outside any section."""
        state, known = self._state, self._state.topics[section_of(self.place)].keys
        places = [
            (*self.place, key) for key in state.draft.get(self.place) or {} if key not in known
        ]
        if section_of(self.place) == next(iter(state.topics)):
            sections = {"format", "study", *(name.split(".")[0] for name in state.topics)}
            places += [(key,) for key in state.draft.values if key not in sections]
        return places

    def _remove_unknown(self, at: str) -> None:
        self._state.set(self._unknown()[int(at)], None)
        self._state.settle()


class NamedSections(QWidget):
    """The metals, plants, stockpiles, limits or zones: a tab for each."""

    def __init__(self, state: State, group: Place) -> None:
        super().__init__()
        self._state, self.group = state, group
        self._topic, name = state.topics[".".join((*group, "NAME"))], ".".join(group)
        column = column_in(self)
        column.addLayout(buttons := QHBoxLayout())
        self._note = rich_label(f"{name}:note")
        column.addWidget(self._note)
        self.names = list(state.draft.get(group) or {})
        self.tabs = QTabWidget()
        self.tabs.setObjectName(f"{name}:tabs")
        for each in self.names:
            QVBoxLayout(sheet := QWidget()).addWidget(SectionForm(state, (*group, each)))
            self.tabs.addTab(sheet, each.replace("&", "&&"))
        column.addWidget(self.tabs)
        self.tabs.setVisible(bool(self.names))
        column.addStretch(1)
        commands = {"add": (self._topic.add, self._add)}
        if self.names:
            commands |= {
                "rename": (tr("Rename"), self._rename),
                "remove": (tr("Remove"), self._remove),
            }
        for part, (text, act) in commands.items():
            buttons.addWidget(button := QPushButton(text if part == "remove" else f"{text}…"))
            button.setObjectName(f"{name}:{part}")
            button.clicked.connect(act)
        buttons.addStretch()

    def refresh(self) -> None:
        self._note.setText(notes_html(self._state, self.group))
        self._note.setVisible(bool(self._note.text()))
        for at, name in enumerate(self.names):
            place = (*self.group, name)
            levels = [n.level for n in self._state.review.notes if n.place[: len(place)] == place]
            plain = self.palette().windowText().color()
            self.tabs.tabBar().setTabTextColor(at, colour(Level(max(levels))) if levels else plain)

    def _current(self) -> Place:
        return (*self.group, self.names[self.tabs.currentIndex()])

    def _add(self) -> None:
        if name := self._ask(self._topic.add, self._topic.example):
            self._change(name, self._state.draft.add, self.group)

    def _rename(self) -> None:
        if name := self._ask(tr("Rename"), self._current()[-1]):
            self._change(name, self._state.draft.rename, self._current())

    def _remove(self) -> None:
        self._state.draft.remove(self._current())
        self._state.restructure(self.group)

    def _ask(self, title: str, name: str) -> str:
        """A zone is named after a value of the zone field."""
        dialog = QInputDialog(self.window())
        dialog.setObjectName("PitSchedulerName")
        dialog.setWindowTitle(title)
        dialog.setLabelText(tr("Name"))
        field = self._state.draft.get((*self.group[:-1], "zone")) if self.group[1:] else None
        values = self._state.deposit.field(field).values or ()
        if options := [value for value in values if value not in self.names]:
            dialog.setComboBoxEditable(True)
            dialog.setComboBoxItems(options)
        else:
            dialog.setTextValue(name)
        name = dialog.textValue().strip() if dialog.exec() else ""
        dialog.deleteLater()
        return name

    def _change(self, name: str, change: Any, place: Place) -> None:
        try:
            change(place, name)
        except InputError as error:
            QMessageBox.warning(self.window(), self._topic.title, coloured(str(error)))
        else:
            self._state.restructure((*self.group, name))
