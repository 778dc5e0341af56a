"""The list of topics, and the page of each."""

from collections.abc import Callable

from qgis.PyQt.QtCore import QSize
from qgis.PyQt.QtGui import QBrush
from qgis.PyQt.QtWidgets import (
    QFrame,
    QHBoxLayout,
    QListWidget,
    QListWidgetItem,
    QScrollArea,
    QStackedWidget,
    QWidget,
)

from ...solver.editing.document import Place
from ...solver.model.common.language import tr
from .form import NamedSections, SectionForm
from .run_page import RunPage
from .state import State
from .study_page import StudyPage
from .widgets import colour, discard, page_column


class Pages(QWidget):
    def __init__(self, state: State, run_page: RunPage, run_study: Callable[[], None]) -> None:
        super().__init__()
        self._state, self._run_study = state, run_study
        titles = {
            section.removesuffix(".NAME"): topic.title
            for section, topic in state.topics.items()
            if "." not in section.removesuffix(".NAME")
        }
        self._titles = titles | {"study": tr("Study"), "run": tr("Run")}
        self.names = list(self._titles)
        self._list = QListWidget()
        self._list.setObjectName("pages")
        self._stack = QStackedWidget()
        self._areas: dict[str, QScrollArea] = {}
        metrics = self._list.fontMetrics()
        for name, title in self._titles.items():
            QListWidgetItem(title, self._list).setSizeHint(QSize(0, metrics.height() + 14))
            self._areas[name] = area = QScrollArea()
            area.setObjectName(f"page:{name}")
            area.setWidgetResizable(True)
            area.setFrameShape(QFrame.Shape.NoFrame)
            self._stack.addWidget(area)
        self._areas["run"].setWidget(run_page)
        widest = max(metrics.horizontalAdvance(f"{title} (00)") for title in self._titles.values())
        self._list.setFixedWidth(widest + 16)
        self._list.currentRowChanged.connect(self._stack.setCurrentIndex)
        self._list.setCurrentRow(0)
        line = QHBoxLayout(self)
        line.setContentsMargins(0, 0, 0, 0)
        line.addWidget(self._list)
        line.addWidget(self._stack, 1)
        self.forms: list[SectionForm] = []
        self._others: list[NamedSections | StudyPage] = []
        state.restructured.connect(self._make)
        state.undone.connect(self.show_place)
        state.edited.connect(self._follow)
        state.reviewed.connect(self._refresh)

    def show_place(self, place: Place) -> None:
        """Its page and its tab, with the cursor in its entry."""
        if not place:
            return
        self._list.setCurrentRow(self.names.index(place[0]) if place[0] in self.names else 0)
        self._show_tab(place)
        for row in (row for form in self.forms for row in form.rows if row.place == place):
            row.entry.setFocus()
            self._areas[place[0]].ensureWidgetVisible(row.entry)

    def _groups(self) -> list[NamedSections]:
        return [each for each in self._others if isinstance(each, NamedSections)]

    def _show_tab(self, place: Place) -> None:
        for named in self._groups():
            depth = len(named.group)
            if place[:depth] == named.group and place[depth:] and place[depth] in named.names:
                named.tabs.setCurrentIndex(named.names.index(place[depth]))

    def _make(self, place: Place) -> None:
        tabs = [(*g.group, g.names[g.tabs.currentIndex()]) for g in self._groups() if g.names]
        self.forms, self._others = [], []
        for name, area in self._areas.items():
            if name == "run":
                continue
            if (old := area.takeWidget()) is not None:
                old.setParent(self)
                discard(old)
            area.setWidget(page := self._page(name))
            self.forms += page.findChildren(SectionForm)
            self._others += [page] if name == "study" else page.findChildren(NamedSections)
        for tab in tabs:
            self._show_tab(tab)
        self.show_place(place)

    def _page(self, name: str) -> QWidget:
        state = self._state
        if name == "study":
            return StudyPage(state, self._run_study)
        single = name in state.topics
        topic = state.topics[name if single else f"{name}.NAME"]
        column = page_column(page := QWidget(), topic.title, topic.help)
        column.addWidget((SectionForm if single else NamedSections)(state, (name,)), 1)
        return page

    def _follow(self) -> None:
        for form in self.forms:
            for row in form.rows:
                row.follow()

    def _refresh(self) -> None:
        for part in *self.forms, *self._others:
            part.refresh()
        for at, (name, title) in enumerate(self._titles.items()):
            levels = [note.level for note in self._state.review.notes if note.place[:1] == (name,)]
            item = self._list.item(at)
            item.setText(f"{title} ({len(levels)})" if levels else title)
            item.setForeground(QBrush(colour(max(levels))) if levels else self.palette().text())
