"""The page of `[study]`: a table for each key that varies, or for keys that vary together."""

from collections.abc import Callable
from typing import Any

from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QFrame, QHBoxLayout, QMenu, QPushButton, QVBoxLayout, QWidget

from ...solver.editing.document import Place
from ...solver.editing.review import STUDY, label_of
from ...solver.editing.study_rows import (
    Variation,
    case_text,
    case_value,
    study_line,
    variable_places,
    variations,
)
from ...solver.model.common.language import tr
from .form import notes_html
from .state import State
from .tables import Cells
from .widgets import coloured, page_column, rich_label


class StudyPage(QWidget):
    def __init__(self, state: State, run_study: Callable[[], None]) -> None:
        super().__init__()
        self._state = state
        about = tr(
            "Every combination of these values is a case. A value is a number, a field, a pattern "
            "of fields such as cu_*, or a list by period with semicolons."
        )
        column = page_column(self, tr("Study"), about)
        column.addLayout(buttons := QHBoxLayout())
        buttons.addWidget(self._chooser("study:add", tr("Vary a setting"), self._add))
        self._run = QPushButton(tr("Run the study…"))
        self._run.setObjectName("study:run")
        self._run.clicked.connect(lambda: run_study())
        buttons.addWidget(self._run)
        self._note = rich_label("study:note")
        buttons.addWidget(self._note, 1)
        self._lines: list[tuple[str, Any]] = []
        self._tables: list[Variation] = []
        for at, (key, value, table) in enumerate(variations(state.draft.get(STUDY) or {})):
            self._lines.append((key, value))
            self._tables.append(table)
            column.addWidget(self._frame(at))
        column.addStretch(1)

    def refresh(self) -> None:
        cases = self._state.review.cases
        count = coloured(tr("Cases: {count:,}", count=cases)) if cases else ""
        self._note.setText(notes_html(self._state, STUDY) or count)
        self._run.setEnabled(bool(self._lines))

    def _places(self) -> dict[str, Place]:
        return {".".join(place): place for place in variable_places(self._state.draft.values)}

    def _frame(self, at: int) -> QFrame:
        state, (keys, lists), places = self._state, self._tables[at], self._places()
        labels = [label_of(places[key], state.topics) if key in places else key for key in keys]
        cells = Cells(f"study:{at}", labels)
        cells.show_lists([[case_text(value, state.notation) for value in row] for row in lists])
        cells.edited.connect(lambda: self._take(at, cells))
        frame = QFrame()
        row = QHBoxLayout(frame)
        row.setContentsMargins(0, 6, 0, 0)
        row.addWidget(cells, 1, Qt.AlignmentFlag.AlignTop)
        row.addLayout(buttons := QVBoxLayout())
        join = self._chooser(
            f"study:{at}:join", tr("Together with"), lambda key: self._join(at, key)
        )
        remove = QPushButton(tr("Remove"))
        remove.setObjectName(f"study:{at}:remove")
        remove.clicked.connect(lambda: self._replace(at, None))
        buttons.addWidget(join)
        buttons.addWidget(remove)
        buttons.addStretch()
        return frame

    def _chooser(self, name: str, text: str, chosen: Callable[[str], None]) -> QPushButton:
        button = QPushButton(text)
        button.setObjectName(name)
        button.setMenu(menu := QMenu(button))
        menu.aboutToShow.connect(lambda: self._list(menu))
        menu.triggered.connect(lambda action: chosen(action.data()))
        return button

    def _list(self, menu: QMenu) -> None:
        menu.clear()
        varied = {key for keys, _ in self._tables for key in keys}
        pages: dict[str, QMenu] = {}
        for key, place in self._places().items():
            if place[0] not in pages:
                pages[place[0]] = menu.addMenu(label_of(place[:1], self._state.topics))
            action = pages[place[0]].addAction(
                label_of(place, self._state.topics).replace("&", "&&")
            )
            action.setData(key)
            action.setEnabled(key not in varied)

    def _present(self, key: str) -> Any:
        return self._state.draft.get(self._places()[key])

    def _add(self, key: str) -> None:
        self._replace(len(self._lines), ([key], [[self._present(key)]]))

    def _join(self, at: int, key: str) -> None:
        keys, lists = self._tables[at]
        self._replace(at, ([*keys, key], [*lists, [self._present(key)] * len(lists[0])]))

    def _replace(self, at: int, table: Variation | None) -> None:
        self._lines[at : at + 1] = [] if table is None else [study_line(table)]
        self._state.set(STUDY, dict(self._lines) or None)
        self._state.restructure(STUDY)

    def _take(self, at: int, cells: Cells) -> None:
        """A cell that still shows its value keeps it exactly: the text "01" is not 1."""
        notation, (keys, before) = self._state.notation, self._tables[at]
        lists = []
        for texts, old in zip(cells.lists(), before, strict=True):
            kept = {case_text(value, notation): value for value in old}
            lists.append([kept[t] if t in kept else case_value(t, notation) for t in texts])
        self._tables[at] = (keys, lists)
        self._lines[at] = study_line(self._tables[at])
        self._state.set(STUDY, dict(self._lines))
