"""The foot of the editor: the plan's name, Run, and how the run went."""

import copy
import math
from contextlib import suppress
from html import escape
from pathlib import Path
from typing import Any

from qgis.core import QgsApplication, QgsProcessingUtils, QgsProject, QgsVectorLayer
from qgis.gui import QgisInterface
from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QHBoxLayout, QLineEdit, QProgressBar, QPushButton, QWidget

from ...solver.editing.plan_names import plan_name
from ...solver.editing.review import Level, label_of
from ...solver.model.common.language import tr
from ..plans.actions import compare_plans, open_report
from ..plans.grouping import run_groups
from ..plans.naming import file_name, free_of
from .background import Run
from .run_page import RunPage
from .state import State
from .widgets import coloured, column_in, link, plain_label, rich_label

LOG = ("run",)
_LONGEST = 220  # letters of a message here; its page has the whole


class RunBar(QWidget):
    requested = pyqtSignal()
    shown = pyqtSignal(tuple)  # a place that the user wants to see

    def __init__(self, state: State, options: RunPage, iface: QgisInterface) -> None:
        super().__init__()
        self._iface = iface
        self._plans: list[str] = []  # the ids of their layers
        self._state, self._options = state, options
        self.run: Run | None = None
        self._names: list[str] = []
        self._runs: dict[str, dict[str, Any]] = {}  # the values of this draft's, by name
        self._refusing = False
        self._last: tuple[str, float] | None = None  # a plan's name and NPV
        self._said: list[tuple[str, int]] = []
        self._report = ""
        column = column_in(self)
        self._review, self._outcome = rich_label("review"), rich_label("outcome")
        for label in self._review, self._outcome:
            label.linkActivated.connect(self._follow)
            column.addWidget(label)
        self._outcome.hide()
        column.addLayout(line := QHBoxLayout())
        self.line = line
        self._name = QLineEdit()
        self._name.setObjectName("plan name")
        self._progress = QProgressBar()
        self._progress.setFixedWidth(180)
        self._progress.hide()
        self._button = QPushButton()
        self._button.setObjectName("run")
        self._button.clicked.connect(self._clicked)
        for widget in plain_label(tr("Plan name")), self._name, self._progress, self._button:
            line.addWidget(widget)
        self._show_button()
        state.edited.connect(self._withdraw_refusal)
        state.restructured.connect(self._withdraw_refusal)

    def forget_draft(self) -> None:
        self._runs = {}
        self._name.clear()

    def refresh(self) -> None:
        self._name.setPlaceholderText(self._next_name())
        notes = self._state.review.notes
        lines = (
            f"{escape(label_of(note.place, self._state.topics))} {coloured(note.text, note.level)}"
            for note in notes
        )
        self._review.setToolTip("<br>".join(lines))
        if not notes:
            self._review.setText(coloured(tr("The scenario is complete.")))
            return
        first, label = notes[0], label_of(notes[0].place, self._state.topics)
        parts = [link(label, "note")] if label else []
        parts.append(coloured(_short(first.text) if label else first.text, first.level))
        if notes[1:]:
            parts.append(coloured(tr("(and {count} more)", count=len(notes) - 1)))
        self._review.setText(" &nbsp;".join(parts))

    def scenario_file(self) -> Path:
        """The draft as it stands, in a temporary file. Plans are named after their file."""
        name = self._next_name()
        path = Path(QgsProcessingUtils.generateTempFilename("scenario.toml")).with_name(
            f"{name}.toml"
        )
        path.write_bytes(self._state.draft.content())
        return path

    def start(self, layer: QgsVectorLayer) -> None:
        scenario, folder = self.scenario_file(), self._options.folder()
        name = scenario.stem
        if folder is not None:
            folder = folder / name
            try:
                folder.mkdir(parents=True)
            except OSError as error:
                text = tr(
                    "{path} cannot be made ({reason}). Choose another folder for the plans.",
                    path=folder,
                    reason=error.strerror or error,
                )
                self.tell(coloured(text, Level.MISTAKE))
                self.shown.emit(LOG)
                return
        parameters = self._options.parameters() | {"INPUT": layer.id(), "SCENARIO": str(scenario)}
        self.run = run = Run(name, parameters, folder)
        values = copy.deepcopy(self._state.draft.values)
        self._said = []
        self._options.begin(name)
        run.log.said.connect(self._hear)
        run.log.progressChanged.connect(self._advance)
        run.ended.connect(lambda results: self._end(name, values, folder, results))
        self._progress.setValue(0)
        self._show_button()
        self.tell(coloured(tr("Scheduling {name}…", name=name)))
        run.start()

    def _withdraw_refusal(self) -> None:
        if self._refusing:
            self.tell("")

    def refuse(self, text: str) -> None:
        """It is said until the next change."""
        self.tell(coloured(text, Level.MISTAKE))
        self._refusing = True

    def shut_down(self) -> None:
        if self.run is not None:
            self.run.ended.disconnect()
            self.run.cancel()

    def tell(self, html: str) -> None:
        self._refusing = False
        self._outcome.setText(html)
        self._outcome.setVisible(bool(html))

    def _next_name(self) -> str:
        """It tells the changes from the plan that has the scenario's plain name, or would have."""
        draft = self._state.draft
        base = next(iter(self._runs.values()), draft.values) if draft.is_new else draft.saved
        base = self._runs.get(draft.name, base)
        usual = plan_name(draft.name, base, draft.values, self._state.notation)
        folder = self._options.folder()
        taken = [group.name() for group in run_groups(QgsProject.instance().layerTreeRoot())]
        taken += [*self._names, *(path.name for path in (folder.glob("*") if folder else ()))]
        used = {name.casefold() for name in taken}
        name = file_name(self._name.text().strip() or usual)
        return free_of(name, lambda each: each.casefold() in used)

    def _clicked(self) -> None:
        if self.run is None:
            self.requested.emit()
        else:
            self.run.cancel()

    def _show_button(self) -> None:
        running = self.run is not None
        self._progress.setVisible(running)
        self._button.setText(tr("Cancel") if running else tr("Run schedule"))
        self._button.setIcon(
            QgsApplication.getThemeIcon("/mTaskCancel.svg" if running else "/mActionStart.svg")
        )
        self._button.setShortcut("" if running else "F5")

    def _advance(self, done: float) -> None:
        self._progress.setValue(int(done))

    def _hear(self, text: str, level: int) -> None:
        self._said.append((text, level))
        self._options.say(text, level)

    def _end(self, name: str, values: dict[str, Any], folder: Path | None, results: Any) -> None:
        cancelled = self.run is not None and self.run.log.isCanceled()
        self._plans += [self.run.layer_id] if self.run and self.run.layer_id else []
        self.run = None
        self._show_button()
        if results is None:
            if folder is not None:
                with suppress(OSError):
                    folder.rmdir()
            faults = [text for text, level in self._said if level == Level.MISTAKE]
            text = (
                tr("The run was cancelled. Nothing was written.")
                if cancelled
                else "".join(faults[:1])
            )
            said = coloured(_short(text), None if cancelled else Level.MISTAKE)
            self.tell(f"{said} {link(tr('Log'), 'log')}")
        else:
            self._names.append(name)
            self._runs[name] = values
            self._report = results.get("OUTPUT_REPORT") or ""
            self._name.clear()
            self.tell(self._summary(name, results))
            self._last = name, results["NPV"]
        self.refresh()

    def _summary(self, name: str, results: dict[str, Any]) -> str:
        notation, npv = self._state.notation, results["NPV"]
        parts = [tr("NPV {npv}", npv=notation.text(round(npv)))]
        if self._last is not None:
            change = round(npv - self._last[1])
            signed = f"{'+' * (change >= 0)}{notation.text(change)}"
            parts[0] += " " + tr("({change} on {name})", change=signed, name=self._last[0])
        if isinstance(results.get("GAP"), float) and math.isfinite(results["GAP"]):
            parts.append(tr("gap {gap}%", gap=notation.text(round(results["GAP"], 2))))
        warnings = sum(level == Level.WARNING for _, level in self._said)
        links = [link(tr("Report"), "report")] if self._report else []
        if len(self._last_two()) == 2:
            links.append(link(tr("Compare"), "compare"))
        links.append(
            link(tr("Warnings: {count}", count=warnings) if warnings else tr("Log"), "log")
        )
        return f"<b>{escape(name)}</b>: {escape('; '.join(parts))} &nbsp; {' &nbsp; '.join(links)}"

    def _last_two(self) -> list[QgsVectorLayer]:
        return list(filter(None, map(QgsProject.instance().mapLayer, self._plans[-2:])))

    def _follow(self, target: str) -> None:
        if target == "report":
            open_report(self._report)
        elif target == "compare":
            if len(pair := self._last_two()) == 2:
                compare_plans(pair[0], pair[1], self._iface)
        elif target == "log":
            self.shown.emit(LOG)
        elif self._state.review.notes:
            self.shown.emit(self._state.review.notes[0].place)


def _short(text: str) -> str:
    return text if len(text) <= _LONGEST else f"{text[:_LONGEST]}…"
