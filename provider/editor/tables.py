"""Small tables that take a paste from a spreadsheet, and the entries that are made of them."""

from collections.abc import Callable, Sequence
from itertools import zip_longest
from typing import Any

from qgis.PyQt.QtCore import QEvent, QObject, Qt, pyqtSignal
from qgis.PyQt.QtGui import QKeyEvent, QKeySequence, QPalette
from qgis.PyQt.QtWidgets import (
    QApplication,
    QHeaderView,
    QLineEdit,
    QMenu,
    QStyledItemDelegate,
    QTableWidget,
    QTableWidgetItem,
    QToolTip,
    QWidget,
)

from ...solver.editing.typed import Unreadable, pasted_lists
from ...solver.model.common.language import tr
from ...solver.model.common.size_limits import MOST_PERIODS
from .entries import Entry, NumberEntry, PerBlockEntry
from .state import State

_Keys = QKeySequence.StandardKey


def _holds_cells(text: str) -> bool:
    return "\t" in text.strip("\r\n") or "\n" in text.strip("\r\n")


class _PasteCatcher(QObject):
    """A line would run pasted cells together: 100 and 200 could become 100 200."""

    def __init__(self, line: QLineEdit, paste: Callable[[], None]) -> None:
        super().__init__(line)
        self._paste = paste
        line.installEventFilter(self)

    def eventFilter(self, watched: QLineEdit, event: QEvent) -> bool:
        pasting = event.type() == QEvent.Type.KeyPress and event.matches(_Keys.Paste)
        asking = event.type() == QEvent.Type.ContextMenu
        if not (pasting or asking) or not _holds_cells(QApplication.clipboard().text()):
            return False
        menu = QMenu(watched)
        menu.addAction(tr("Paste"))
        if pasting or menu.exec(event.globalPos()):
            self._paste()
        menu.deleteLater()
        return True


class _Typing(QStyledItemDelegate):
    """Hands over each key as it is typed, and shows what an empty cell stands for."""

    def createEditor(self, parent: QWidget, option: Any, index: Any) -> QLineEdit:
        line = QLineEdit(parent)
        line.textEdited.connect(lambda: self.commitData.emit(line))
        _PasteCatcher(line, lambda: self._paste(line))
        return line

    def _paste(self, line: QLineEdit) -> None:
        self.closeEditor.emit(line)
        self.parent().paste()

    def setEditorData(self, editor: QLineEdit, index: Any) -> None:
        if not editor.isModified():
            editor.setText(index.data() or "")

    def initStyleOption(self, option: Any, index: Any) -> None:
        super().initStyleOption(option, index)
        option.displayAlignment = Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter
        if not index.data() and (implied := self.parent().implied(index.row(), index.column())):
            option.text = implied
            option.features |= type(option).ViewItemFeature.HasDisplay
            faint = option.palette.color(QPalette.ColorGroup.Disabled, QPalette.ColorRole.Text)
            option.palette.setColor(QPalette.ColorRole.Text, faint)


class Cells(QTableWidget):
    """A row for each list, and a numbered column for each entry. There is always an empty one."""

    edited = pyqtSignal()

    def __init__(self, name: str, headings: Sequence[str], repeats: bool = False) -> None:
        super().__init__(len(headings), 1)
        self.setObjectName(name)
        self._repeats, self._least = repeats, 6
        self.setItemDelegate(_Typing(self))
        self.setVerticalHeaderLabels(headings)
        self.verticalHeader().setVisible(any(headings))
        self.verticalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Fixed)
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 10)
        self.horizontalHeader().setDefaultSectionSize(
            self.fontMetrics().horizontalAdvance("0" * 12)
        )
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOn)
        self.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setEditTriggers(self.editTriggers() | QTableWidget.EditTrigger.SelectedClicked)
        self.setToolTip(tr("Type, or paste cells from a spreadsheet."))
        self.setContextMenuPolicy(Qt.ContextMenuPolicy.ActionsContextMenu)
        menu = QMenu(self)
        for text, act in (
            (tr("Copy"), self.copy),
            (tr("Paste"), self.paste),
            (tr("Clear"), self.erase),
        ):
            self.addAction(menu.addAction(text, act))
        self.setFixedHeight(
            self.horizontalHeader().sizeHint().height()
            + len(headings) * self.verticalHeader().defaultSectionSize()
            + self.horizontalScrollBar().sizeHint().height()
            + 2 * self.frameWidth()
        )
        self.itemChanged.connect(self._changed)
        self._fit()

    def lists(self) -> list[list[str]]:
        """Of equal length, up to the last column that holds anything."""
        columns = [
            [self._text(row, column) for row in range(self.rowCount())]
            for column in range(self.columnCount())
        ]
        while columns and not any(columns[-1]):
            columns.pop()
        return [[column[row] for column in columns] for row in range(self.rowCount())]

    def show_lists(self, lists: Sequence[Sequence[str]]) -> None:
        self.clearContents()
        self._put(lists, 0, 0)

    def show_at_least(self, columns: int) -> None:
        self._least = columns
        self._fit()

    def implied(self, row: int, column: int) -> str:
        earlier = (self._text(row, at) for at in reversed(range(column if self._repeats else 0)))
        return next(filter(None, earlier), "")

    def paste(self) -> None:
        """From the first selected cell on. At the table's start, the paste replaces it all."""
        selected = [(index.row(), index.column()) for index in self.selectedIndexes()]
        row, column = min(selected, default=(0, 0))
        lists = pasted_lists(QApplication.clipboard().text(), self.rowCount() - row)
        if not lists:
            text = tr("The copied cells do not fit this table. Copy only its values.")
            QToolTip.showText(self.mapToGlobal(self.rect().topLeft()), text, self)
            return
        if (row, column) == (0, 0) and len(lists) == self.rowCount() and len(lists[0]) > 1:
            self.clearContents()
        self._put(lists, row, column)
        self.edited.emit()

    def copy(self) -> None:
        chosen = {(index.row(), index.column()) for index in self.selectedIndexes()}
        lines = (
            "\t".join(self._text(*at) or self.implied(*at) for at in sorted(chosen) if at[0] == row)
            for row in sorted({row for row, _ in chosen})
        )
        QApplication.clipboard().setText("\n".join(lines))

    def erase(self) -> None:
        for item in self.selectedItems():
            item.setText("")

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.matches(_Keys.Paste):
            self.paste()
        elif event.matches(_Keys.Copy):
            self.copy()
        elif event.key() in (Qt.Key.Key_Delete, Qt.Key.Key_Backspace):
            self.erase()
        else:
            super().keyPressEvent(event)

    def _text(self, row: int, column: int) -> str:
        item = self.item(row, column)
        return "" if item is None else item.text().strip()

    def _put(self, lists: Sequence[Sequence[str]], row: int, column: int) -> None:
        self.blockSignals(True)
        self.setColumnCount(max(self.columnCount(), column + max(map(len, lists), default=0)))
        for down, texts in enumerate(lists):
            for across, text in enumerate(texts):
                self.setItem(row + down, column + across, QTableWidgetItem(text))
        self.blockSignals(False)
        self._fit()

    def _fit(self) -> None:
        used = len(self.lists()[0])
        self.setColumnCount(max(self._least, used + (not self._repeats), self.currentColumn() + 1))
        for column in range(used):
            usual = self.horizontalHeader().defaultSectionSize()
            self.setColumnWidth(column, max(usual, self.sizeHintForColumn(column)))
        self.viewport().update()

    def _changed(self) -> None:
        self._fit()
        self.edited.emit()


class PerPeriodEntry(NumberEntry):
    """One number, or a list. The line and the table show the same value."""

    def __init__(self, state: State, name: str, per_cent: bool = False) -> None:
        super().__init__(state, name, per_cent)
        self.below = self._cells = Cells(f"{name}:table", [""], repeats=True)
        self._cells.hide()
        self._cells.edited.connect(self._table_edited)
        self._toggle = self.button("by period", tr("By period"))
        self._toggle.setCheckable(True)
        self._toggle.toggled.connect(self._cells.setVisible)
        self.line.addWidget(self._toggle)
        self.box.textEdited.connect(self._fill_table)
        _PasteCatcher(self.box, self._paste)

    def value(self) -> Any:
        entries: list[Any] = []
        for text in self.box.text().rstrip("; ").split(";"):
            number = self.state.notation.number(text, self.per_cent)
            entries.append(entries[-1] if number is None and entries else number)
        if len(entries) > 1 and entries[0] is None:
            return Unreadable(self.box.text(), tr("The first period needs a value, such as 0."))
        return entries if len(entries) > 1 else entries[0]

    def show_value(self, value: Any) -> None:
        super().show_value(value)
        self.box.setCursorPosition(0)
        self._fill_table()
        if isinstance(value, list) and len(value) > 1:
            self._toggle.setChecked(True)

    def refresh(self) -> None:
        periods = self.state.draft.get(("schedule", "periods"))
        known = type(periods) is int and 0 < periods <= MOST_PERIODS
        self._cells.show_at_least(periods if known else 10)

    def _fill_table(self) -> None:
        self._cells.show_lists([[text.strip() for text in self.box.text().split(";")]])

    def _table_edited(self) -> None:
        self.box.setText("; ".join(self._cells.lists()[0]))
        NumberEntry.show_value(self, self.value())
        self.box.setCursorPosition(0)
        self.announce()

    def _paste(self) -> None:
        self._toggle.setChecked(True)
        self._cells.clearSelection()
        self._cells.paste()


class _Pairs(Cells):
    def __init__(self, state: State, name: str, headings: Sequence[str]) -> None:
        super().__init__(f"{name}:table", headings)
        self._notation = state.notation
        self.hide()

    def pairs(self) -> Any:
        columns = filter(any, zip(*self.lists(), strict=True))
        pairs = [[self._notation.number(a), self._notation.number(b, True)] for a, b in columns]
        half = Unreadable("", tr("Each column needs both of its numbers."))
        return [[half if number is None else number for number in pair] for pair in pairs] or None

    def show_pairs(self, value: Any) -> None:
        listed = value if isinstance(value, list) else []
        pairs = [pair[:2] if isinstance(pair, list) else [pair] for pair in listed]
        self.show_lists([list(map(self._notation.text, each)) for each in zip_longest(*pairs)])


class BearingsEntry(Entry):
    def __init__(self, state: State, name: str) -> None:
        super().__init__(state, name)
        self.below = self._pairs = _Pairs(state, name, [tr("Bearing (°)"), tr("Angle (°)")])
        self._pairs.edited.connect(self.announce)
        self._toggle = self.button("by bearing", tr("By bearing"))
        self._toggle.setCheckable(True)
        self._toggle.toggled.connect(self._pairs.setVisible)
        self.line.addWidget(self._toggle)
        self.line.addStretch()
        self.setFocusProxy(self._toggle)

    def value(self) -> Any:
        return self._pairs.pairs()

    def show_value(self, value: Any) -> None:
        self._pairs.show_pairs(value)
        self._toggle.setChecked(value is not None)


class RecoveryEntry(PerBlockEntry):
    def __init__(self, state: State, name: str, metal: str) -> None:
        super().__init__(state, name, per_cent=True)
        self.below = self._pairs = _Pairs(
            state, name, [tr("Grade of {metal}", metal=metal), tr("Recovery (%)")]
        )
        self._pairs.edited.connect(self.announce)
        self._toggle = self.button("curve", tr("By grade"))
        self._toggle.setCheckable(True)
        self._toggle.toggled.connect(self._pairs.setVisible)
        self._toggle.toggled.connect(self.box.setDisabled)
        self._toggle.clicked.connect(self.announce)
        self.line.addWidget(self._toggle)

    def value(self) -> Any:
        return self._pairs.pairs() if self._toggle.isChecked() else super().value()

    def show_value(self, value: Any) -> None:
        self._toggle.setChecked(isinstance(value, list))
        self._pairs.show_pairs(value)
        super().show_value(None if isinstance(value, list) else value)
