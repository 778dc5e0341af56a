"""The widgets that hold one plain value: a number, a field, a choice or a switch.

An entry never writes by itself: it says `changed` when the user has changed it, so that a value
which it cannot show exactly stays in the file as it was.
"""

from collections.abc import Callable, Mapping, Sequence
from typing import Any

from qgis.PyQt.QtCore import QEvent, QObject, Qt, QTimer, pyqtSignal
from qgis.PyQt.QtWidgets import (
    QCheckBox,
    QComboBox,
    QCompleter,
    QHBoxLayout,
    QLineEdit,
    QMenu,
    QSizePolicy,
    QToolButton,
    QWidget,
)

from ...solver.editing.typed import Unreadable, unreadable
from ...solver.model.common.language import tr
from .state import State

Options = Callable[[], Sequence[str]]


class Entry(QWidget):
    """`name` is the dotted key, and the object name of the widget that takes the typing."""

    changed = pyqtSignal()

    def __init__(self, state: State, name: str) -> None:
        super().__init__()
        self.state, self.name = state, name
        self.words: Mapping[str, str] = {}  # what to show for some values
        self.below: QWidget | None = None  # a wide part, which the form puts under the row
        self.line = QHBoxLayout(self)
        self.line.setContentsMargins(0, 0, 0, 0)
        self.line.setSpacing(4)

    def value(self) -> Any:
        """None where it is empty."""
        raise NotImplementedError

    def show_value(self, value: Any) -> None:
        raise NotImplementedError

    def show_default(self, default: Any) -> None:
        """What holds while it is empty."""

    def refresh(self) -> None:
        """The block model or another key may have changed."""

    def announce(self, *_: object) -> None:
        self.changed.emit()

    def button(self, part: str, text: str) -> QToolButton:
        button = QToolButton()
        button.setObjectName(f"{self.name}:{part}")
        button.setText(text)
        return button


class _OneClick(QObject):
    """A click selects the whole value, and the wheel scrolls the page instead of the choices."""

    def eventFilter(self, watched: QWidget, event: QEvent) -> bool:
        if (
            event.type() == QEvent.Type.FocusIn
            and event.reason() == Qt.FocusReason.MouseFocusReason
        ):
            line = watched.lineEdit() if isinstance(watched, QComboBox) else watched
            if line is not None:
                QTimer.singleShot(0, line.selectAll)
        if event.type() == QEvent.Type.Wheel:
            event.ignore()
            return True
        return False


def tamed(widget: QWidget, name: str) -> Any:
    widget.setObjectName(name)
    widget.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
    widget.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
    widget.setMinimumWidth(50)
    widget.installEventFilter(_OneClick(widget))
    return widget


class NumberEntry(Entry):
    def __init__(self, state: State, name: str, per_cent: bool = False) -> None:
        super().__init__(state, name)
        self.per_cent = per_cent
        self.box = tamed(QLineEdit(), name)
        self.box.textEdited.connect(self.announce)
        self.box.editingFinished.connect(self._tidy)
        self.line.addWidget(self.box, 1)
        self.setFocusProxy(self.box)

    def value(self) -> Any:
        return self.state.notation.number(self.box.text(), self.per_cent)

    def show_value(self, value: Any) -> None:
        self.box.setText(self.state.notation.text(value))

    def show_default(self, default: Any) -> None:
        self.box.setPlaceholderText(self.state.notation.text(default))

    def _tidy(self) -> None:
        """Shows how the typing was read."""
        if self.box.isModified() and not any(unreadable(value := self.value())):
            self.box.setText(self.state.notation.text(value))


class FieldValueEntry(NumberEntry):
    def value(self) -> Any:
        return self.state.notation.number_or_word(self.box.text())


class PickEntry(Entry):
    """A word from a list. With `typing`, another can be typed, as where there is no layer."""

    def __init__(self, state: State, name: str, options: Options, typing: bool = True) -> None:
        super().__init__(state, name)
        self._options = options
        self._listed: tuple[str, ...] = ("",)
        self.box = tamed(QComboBox(), name)
        self.box.setEditable(typing)
        self.box.setMaxVisibleItems(20)
        self.box.addItem("")
        self._typing, self._default = typing, ""
        if typing:
            self.box.setInsertPolicy(QComboBox.InsertPolicy.NoInsert)
            self.box.completer().setCompletionMode(QCompleter.CompletionMode.PopupCompletion)
        self.box.currentTextChanged.connect(self.announce)
        self.line.addWidget(self.box, 1)
        self.setFocusProxy(self.box)
        self.refresh()

    def text(self) -> str:
        return self.box.currentText() if self._typing else self.box.currentData() or ""

    def value(self) -> Any:
        return self.text().strip() or None

    def show_value(self, value: Any) -> None:
        self._show(self.state.notation.text(value))

    def show_default(self, default: Any) -> None:
        text = self.state.notation.text(default)
        if self._typing:
            self.box.lineEdit().setPlaceholderText(text)
        elif text != self._default:
            self._default = text
            self._show(self.text())

    def refresh(self) -> None:
        if (listed := ("", *self._options())) != self._listed:
            self._listed = listed
            self._show(self.text())

    def _show(self, text: str) -> None:
        self.box.blockSignals(True)
        self.box.clear()
        default = self.words.get(self._default, self._default)
        self.box.addItem(f"({default})" if default else "", "")
        unlisted = [] if text in self._listed or self._typing else [text]
        for option in *self._listed[1:], *unlisted:
            self.box.addItem(self.words.get(option, option), option)
        self.box.setCurrentIndex(max(self.box.findData(text), 0))
        if self._typing:
            self.box.setEditText(text)
        self.box.blockSignals(False)


class FieldEntry(PickEntry):
    def __init__(self, state: State, name: str) -> None:
        super().__init__(state, name, lambda: list(state.deposit.fields))


class PerBlockEntry(PickEntry):
    def __init__(self, state: State, name: str, per_cent: bool = False) -> None:
        def numeric() -> list[str]:
            return [name for name, field in state.deposit.fields.items() if not field.is_text]

        super().__init__(state, name, numeric)
        self.per_cent = per_cent

    def value(self) -> Any:
        text = self.text()
        value = self.state.notation.number_or_word(text, self.per_cent)
        picked = text in self.state.deposit.fields
        return text if picked and isinstance(value, Unreadable) else value

    def show_default(self, default: Any) -> None:
        super().show_default(tr("a number or a field") if default is None else default)


class MissingCodesEntry(PickEntry):
    def __init__(self, state: State, name: str) -> None:
        super().__init__(state, name, lambda: ["-99", "-999", "-99; -999", tr("all negative")])

    def value(self) -> Any:
        if self.text().strip().casefold() in ("negative", tr("all negative").casefold()):
            return "negative"
        parts = filter(str.strip, self.text().split(";"))
        return [self.state.notation.number(part) for part in parts] or None

    def show_value(self, value: Any) -> None:
        super().show_value(tr("all negative") if value == "negative" else value)


class FlagEntry(Entry):
    def __init__(self, state: State, name: str) -> None:
        super().__init__(state, name)
        self.box = QCheckBox()
        self.box.setObjectName(name)
        self.box.clicked.connect(self.announce)
        self.line.addWidget(self.box, 1)
        self.setFocusProxy(self.box)
        self._default = self._was_given = False

    def value(self) -> Any:
        checked = self.box.isChecked()
        return None if checked == self._default and not self._was_given else checked

    def show_value(self, value: Any) -> None:
        self._was_given = value is not None
        self.box.setChecked(self._default if value is None else value is True)

    def show_default(self, default: Any) -> None:
        self._default = bool(default)


class SeveralEntry(Entry):
    """Values that are ticked in a list, or typed with semicolons between them."""

    def __init__(self, state: State, name: str, options: Options, numbers: bool) -> None:
        super().__init__(state, name)
        self._options, self._numbers = options, numbers
        self._values: list[Any] = []
        self.box = tamed(QLineEdit(), name)
        self.box.textEdited.connect(self._typed)
        self._choose = self.button("choose", tr("Choose"))
        self._choose.setPopupMode(QToolButton.ToolButtonPopupMode.InstantPopup)
        self._menu = QMenu(self._choose)
        self._menu.setStyleSheet("QMenu { menu-scrollable: 1; }")
        self._menu.aboutToShow.connect(self._list)
        self._menu.triggered.connect(lambda action: self._toggle(action.data()))
        self._choose.setMenu(self._menu)
        self.line.addWidget(self.box, 1)
        self.line.addWidget(self._choose)
        self.setFocusProxy(self.box)

    def value(self) -> Any:
        return list(self._values) or None

    def show_value(self, value: Any) -> None:
        self._values = list(value) if isinstance(value, list) else [] if value is None else [value]
        self.box.setText(self.state.notation.text(self._values))
        self.box.setCursorPosition(0)

    def refresh(self) -> None:
        self._choose.setEnabled(bool(self._options()))

    def _read(self, text: str) -> Any:
        """A listed value is the layer's own text, and 01 is not 1 there."""
        if not self._numbers or text in self._options():
            return int(text) if self._numbers and text.isascii() and _is_plain(text) else text
        number = self.state.notation.number(text)
        return text if isinstance(number, Unreadable) else number

    def _typed(self, text: str) -> None:
        self._values = [self._read(part.strip()) for part in text.split(";") if part.strip()]
        self.announce()

    def _list(self) -> None:
        self._menu.clear()
        for option in self._options():
            action = self._menu.addAction(option.replace("&", "&&"))
            action.setData(option)
            action.setCheckable(True)
            action.setChecked(option in map(str, self._values))

    def _toggle(self, option: str) -> None:
        others = [value for value in self._values if str(value) != option]
        self.show_value(others if others != self._values else [*others, self._read(option)])
        self.announce()


def _is_plain(text: str) -> bool:
    return text.isdecimal() and len(text) < 16 and str(int(text)) == text
