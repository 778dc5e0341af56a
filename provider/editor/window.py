"""The scenario editor: which scenario is open, for which layer, and saving and running it."""

import os
from collections.abc import Callable
from html import escape
from pathlib import Path
from typing import Any

from qgis.core import QgsApplication, QgsMapLayerProxyModel, QgsProject, QgsVectorLayer
from qgis.gui import QgisInterface
from qgis.PyQt.QtCore import QSize, Qt, QTimer
from qgis.PyQt.QtGui import QCloseEvent
from qgis.PyQt.QtWidgets import (
    QFileDialog,
    QHBoxLayout,
    QMessageBox,
    QPushButton,
    QToolButton,
    QVBoxLayout,
    QWidget,
)

from ...solver.editing.deposit import Deposit, Field, placing
from ...solver.editing.draft import Draft
from ...solver.editing.first_scenario import first_scenario
from ...solver.editing.review import STUDY, Level, Note
from ...solver.editing.typed import unreadable
from ...solver.model.common.errors import SchedulerError
from ...solver.model.common.language import tr
from ...solver.model.data.scenario import BlockSettings
from ..layers.stored import read_stored
from ..plans.naming import file_name, run_name
from .background import LayerSurvey, stop
from .launcher import EDITOR
from .pages import Pages
from .run_bar import RunBar
from .run_page import RunPage
from .state import State
from .widgets import coloured, layer_box, plain_label

_SIZE = QSize(1180, 690)  # with its frame, it fits 1366 × 768 beside a task bar
_PAUSE = 700  # ms before the layer is read again for other coordinates
_Button = QMessageBox.StandardButton


class ScenarioEditor(QWidget):
    def __init__(self, iface: QgisInterface) -> None:
        super().__init__(iface.mainWindow(), Qt.WindowType.Window)
        self.setObjectName(EDITOR)
        self._dialog_takes: Callable[[str], None] | None = None
        self.state = State(self)
        self.run_page = RunPage()
        self.pages = Pages(self.state, self.run_page, self._run_study)
        self.run_bar = RunBar(self.state, self.run_page, iface)
        self._survey: LayerSurvey | None = None
        self._placed = BlockSettings()
        self._handed_over: Path | None = None  # a temporary copy of the draft
        self._awaits_fields = False  # a first scenario is made once the layer is read
        self._timer = QTimer(self)
        self._timer.setSingleShot(True)
        self._timer.timeout.connect(self._read_layer)

        self._layers = layer_box(QgsMapLayerProxyModel.Filter.VectorLayer)
        self._layers.setObjectName("block model")
        self._layer_id = ""
        self._buttons: dict[str, QToolButton] = {}
        column = QVBoxLayout(self)
        column.addLayout(self._head())
        column.addWidget(self.pages, 1)
        column.addWidget(self.run_bar)
        self._hand_over_button = QPushButton(tr("Use in the dialog"))
        self._hand_over_button.setObjectName("hand over")
        self._hand_over_button.clicked.connect(self._hand_over)
        self.run_bar.line.insertWidget(2, self._hand_over_button)
        self._hand_over_button.hide()

        self._layers.activated.connect(self._layer_chosen)
        QgsProject.instance().layersRemoved.connect(self._layers_removed)
        self.run_bar.requested.connect(self._run)
        self.run_bar.shown.connect(self.pages.show_place)
        self.state.reviewed.connect(self._refresh)
        self.resize(_SIZE.boundedTo(self.screen().availableSize() - QSize(16, 40)))
        self._start(Draft(first_scenario(Deposit()), tr("scenario"), is_new=True))

    @property
    def layer(self) -> QgsVectorLayer | None:
        return QgsProject.instance().mapLayer(self._layer_id)

    @property
    def is_reading(self) -> bool:
        return self._survey is not None

    def open(self, layer: QgsVectorLayer | None, path: Path | None = None) -> None:
        """The file; else the layer's own scenario; else a first one for the layer."""
        draft = self.state.draft
        if path is not None and path in (draft.is_changed and draft.path, self._handed_over):
            self._use_layer(layer)
        elif self.may_leave():
            self._use_layer(layer)
            if path is not None:
                self._load(lambda: Draft.open(path))
            elif not self._open_stored():
                self._start_new()

    def adopt(self, layer: QgsVectorLayer | None) -> None:
        """A file, or a scenario with changes, stays open for the new layer."""
        if self.state.draft.path is not None or self.state.draft.is_changed or layer is None:
            self._use_layer(layer)
        else:
            self.open(layer)

    def serve(self, dialog_takes: Callable[[str], None] | None) -> None:
        """An algorithm's dialog is given the file that is saved, or a copy of the draft."""
        self._dialog_takes = dialog_takes
        self._hand_over_button.setVisible(dialog_takes is not None)

    def save(self, path: Path | None = None) -> bool:
        """To `path`; else to the scenario's own file; else where the user says."""
        draft = self.state.draft
        self.state.settle()
        if typed := {each.reason for each in unreadable(draft.values)}:
            notes = [note for note in self.state.review.notes if note.text in typed]
            return self._refuse(notes, tr("Correct this before saving."))
        if path is None and draft.path is None:
            return self._save_as()
        try:
            if path is None and draft.changed_on_disk():
                text = tr("Another program has changed {path}. Replace it?", path=draft.path)
                if QMessageBox.question(self, tr("Save"), coloured(text)) != _Button.Yes:
                    return False
            draft.save(path or draft.path or Path())
        except SchedulerError as error:
            self.run_bar.tell(coloured(str(error), Level.MISTAKE))
            return False
        self.run_bar.tell(coloured(tr("Saved {path}.", path=draft.path)))
        self._refresh()
        if self._dialog_takes is not None:
            self._dialog_takes(str(draft.path))
        return True

    def shut_down(self) -> None:
        self._timer.stop()
        stop(self._survey)
        self.run_bar.shut_down()

    def closeEvent(self, event: QCloseEvent) -> None:
        """A run goes on. What is discarded is not there when the editor is next shown."""
        if not self.may_leave():
            event.ignore()
        elif (draft := self.state.draft).is_changed:
            draft.revert()
            self._start(draft)

    def _head(self) -> QHBoxLayout:
        line = QHBoxLayout()
        line.addWidget(plain_label(tr("Block model")))
        line.addWidget(self._layers, 1)
        commands: dict[str, tuple[str, str, str, Callable[[], object]]] = {
            "new": (tr("New"), "mActionFileNew", "Ctrl+N", self._new),
            "open": (tr("Open…"), "mActionFileOpen", "Ctrl+O", self._choose_file),
            "stored": (tr("From the layer"), "mIconVector", "", self._stored),
            "save": (tr("Save"), "mActionFileSave", "Ctrl+S", self.save),
            "save as": (tr("Save as…"), "mActionFileSaveAs", "Ctrl+Shift+S", self._save_as),
            "undo": (tr("Undo"), "mActionUndo", "Ctrl+Z", self.state.undo),
        }
        for name, (text, icon, keys, act) in commands.items():
            self._buttons[name] = button = QToolButton()
            button.setObjectName(name)
            button.setText(text)
            button.setIcon(QgsApplication.getThemeIcon(f"/{icon}.svg"))
            button.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
            button.setAutoRaise(True)
            button.setShortcut(keys)
            button.clicked.connect(lambda _, act=act: act())
            line.addWidget(button)
        self._buttons["new"].setToolTip(tr("Starts from what can be detected in the block model."))
        self._buttons["stored"].setToolTip(tr("Opens the scenario that the block model carries."))
        self._buttons["stored"].setEnabled(False)
        return line

    def _refresh(self) -> None:
        draft = self.state.draft
        name = draft.path.name if draft.path else draft.name
        self.setWindowTitle(f"{name}[*] – {tr('Scenario editor')}")
        self.setWindowModified(draft.is_changed)
        self._buttons["undo"].setEnabled(draft.can_undo)
        self.run_bar.refresh()
        if self.layer is not None and placing(draft.values) != self._placed:
            self._read_soon()

    def _read_soon(self) -> None:
        self._timer.start(_PAUSE)

    def _start(self, draft: Draft) -> None:
        self._awaits_fields = False
        self.pages.setEnabled(True)
        self._handed_over = None
        self.run_bar.forget_draft()
        self.state.start(draft)

    def _load(self, opening: Callable[[], Draft]) -> None:
        try:
            draft = opening()
        except SchedulerError as error:
            self.run_bar.tell(coloured(str(error), Level.MISTAKE))
        else:
            self.run_bar.tell("")
            self._start(draft)

    def _start_new(self) -> None:
        name = run_name(self.layer) if self.layer is not None else tr("scenario")
        self._start(Draft(first_scenario(self.state.deposit), name, is_new=True))
        self._awaits_fields = self.is_reading
        self.pages.setEnabled(not self._awaits_fields)
        self.run_bar.tell(coloured(tr("Reading {source}", source=name)) if self.is_reading else "")

    def _carried(self) -> dict[str, Any] | None:
        try:
            return None if self.layer is None else read_stored(self.layer).settings
        except SchedulerError:
            return None  # reading the layer says what is damaged

    def _open_stored(self) -> bool:
        values, layer = self._carried(), self.layer
        if values is None or layer is None:
            return False
        self._load(lambda: Draft.checked(values, run_name(layer)))
        return True

    def _new(self) -> None:
        if self.may_leave():
            self._start_new()

    def _stored(self) -> None:
        if self.may_leave():
            self._open_stored()

    def _choose_file(self) -> None:
        if not self.may_leave():
            return
        path, _ = QFileDialog.getOpenFileName(self, tr("Open…"), str(self._folder()), _files())
        if path:
            self._load(lambda: Draft.open(Path(path)))

    def _save_as(self) -> bool:
        draft = self.state.draft
        dialog = QFileDialog(self, tr("Save as…"), str(self._folder()), _files())
        dialog.setAcceptMode(QFileDialog.AcceptMode.AcceptSave)
        dialog.setDefaultSuffix("toml")
        dialog.selectFile(f"{file_name(draft.name)}.toml")
        chosen = dialog.selectedFiles() if dialog.exec() else []
        dialog.deleteLater()
        return bool(chosen) and self.save(Path(chosen[0]))

    def _folder(self) -> Path:
        source = Path(self.layer.source().split("|")[0]) if self.layer is not None else Path()
        beside = self.state.draft.path or (source if os.path.isfile(source) else None)
        return beside.parent if beside else Path(QgsProject.instance().homePath() or Path.home())

    def may_leave(self) -> bool:
        if not self.state.draft.is_changed:
            return True
        text = escape(tr("Save the changes to {name}?", name=self.state.draft.name))
        buttons = _Button.Save | _Button.Discard | _Button.Cancel
        answer = QMessageBox.question(self, tr("Scenario editor"), f"<p>{text}</p>", buttons)
        return bool(self.save() if answer == _Button.Save else answer == _Button.Discard)

    def _use_layer(self, layer: QgsVectorLayer | None) -> None:
        self._layers.blockSignals(True)
        self._layers.setLayer(layer)
        self._layers.blockSignals(False)
        if self.layer is not None:
            self.layer.updatedFields.disconnect(self._read_soon)
        self._layer_id = "" if layer is None else layer.id()
        if layer is not None:
            layer.updatedFields.connect(self._read_soon)
        self._buttons["stored"].setEnabled(self._carried() is not None)
        names = [] if layer is None else layer.fields().names()
        self.state.use_deposit(Deposit(fields=dict.fromkeys(names, Field())))
        self._read_layer()

    def _layers_removed(self, ids: list[str]) -> None:
        """Left to itself, the box would move on to some other layer."""
        if self._layer_id in ids:
            self._use_layer(None)

    def _layer_chosen(self) -> None:
        if self._layers.currentLayer() is not self.layer:
            self.adopt(self._layers.currentLayer())

    def _read_layer(self) -> None:
        self._timer.stop()
        earlier, self._survey, self._placed = self._survey, None, placing(self.state.draft.values)
        stop(earlier)
        if self.layer is None:
            self._described(Deposit())
            return
        try:
            self._survey = survey = LayerSurvey(self.layer, self._placed)
        except SchedulerError as error:
            self._described(Deposit(fault=str(error)))
            return
        survey.described.connect(self._described)
        survey.taskTerminated.connect(self._given_up)
        survey.start()

    def _given_up(self) -> None:
        """The user has cancelled the reading, so the fields are known only by name."""
        if self._survey is not None and self.sender() is self._survey:
            self._described(self.state.deposit)

    def _described(self, deposit: Deposit) -> None:
        self._survey = None
        self.state.use_deposit(deposit)
        if self._awaits_fields:
            self._start_new()
            self.pages.show_place(next((n.place for n in self.state.review.obstacles), ()))

    def _refuse(self, notes: list[Note], text: str) -> bool:
        self.pages.show_place(notes[0].place if notes else ())
        self.run_bar.refuse(text)
        return False

    def _is_ready(self, study: bool = False) -> bool:
        self.state.settle()
        notes = self.state.review.obstacles
        if study or any(unreadable(self.state.draft.get(STUDY))):
            notes = [note for note in self.state.review.notes if note.level > Level.WARNING]
        return not notes or self._refuse(notes, tr("Correct this before running."))

    def _run(self) -> None:
        if (layer := self.layer) is None:
            self._layers.setFocus()
            self._refuse([], tr("Choose a block model to schedule."))
        elif self._is_ready():
            self.run_bar.start(layer)

    def _run_study(self) -> None:
        import processing

        if self._is_ready(study=True):
            given = self.run_page.parameters() | {"SCENARIO": str(self.run_bar.scenario_file())}
            blocks = {"INPUT": self._layer_id} if self.layer is not None else {}
            processing.execAlgorithmDialog("pitscheduler:study", given | blocks)

    def _hand_over(self) -> None:
        draft = self.state.draft
        if self._dialog_takes is not None and self._is_ready():
            saved = draft.path is not None and not draft.is_changed
            self._handed_over = None if saved else self.run_bar.scenario_file()
            self._dialog_takes(str(self._handed_over or draft.path))
            self.hide()


def _files() -> str:
    return f"{tr('Scenario files')} (*.toml *.TOML *.toml.txt);;{tr('All files')} (*)"
