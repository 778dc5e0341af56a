"""Opens the one editor, from the menu or from the Schedule dialog. This needs no library."""

import os
from pathlib import Path
from typing import TYPE_CHECKING, Any

from qgis.core import QgsProcessingFeatureSourceDefinition, QgsProject, QgsVectorLayer
from qgis.gui import QgsProcessingAlgorithmDialogBase
from qgis.PyQt import sip
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QDialogButtonBox, QMessageBox, QPushButton, QWidget

from ...solver.model.common.errors import SchedulerError
from ...solver.model.common.language import tr
from ..dependencies import require
from ..parameters.preselection import likeliest_blocks

if TYPE_CHECKING:
    from .window import ScenarioEditor

EDITOR = "PitSchedulerEditor"


def show_editor(window: QWidget, active: QgsVectorLayer | None) -> None:
    """As it was left, so that another price is a few clicks away."""
    if (editor := _editor(window)) is None:
        return
    if editor.layer is None:
        editor.adopt(likeliest_blocks(QgsProject.instance(), active, scheduled=False))
    editor.serve(None)
    _bring_forward(editor)


def remove_editor(window: QWidget) -> None:
    if (editor := window.findChild(QWidget, EDITOR)) is not None:
        editor.shut_down()
        editor.setObjectName("")
        editor.deleteLater()


def add_editor_button(dialog: QgsProcessingAlgorithmDialogBase, window: QWidget) -> None:
    button = QPushButton(tr("Edit scenario…"))
    button.setObjectName("PitSchedulerEditScenario")
    button.setAutoDefault(False)
    button.clicked.connect(lambda: _edit_for(dialog, window))
    dialog.buttonBox().addButton(button, QDialogButtonBox.ButtonRole.ResetRole)


def _edit_for(dialog: QgsProcessingAlgorithmDialogBase, window: QWidget) -> None:
    def take(path: str) -> None:
        if not sip.isdeleted(dialog):
            dialog.mainWidget().wrappers["SCENARIO"].setParameterValue(path, _context())

    if (editor := _editor(window)) is None:
        return
    wrappers = dialog.mainWidget().wrappers
    names = ("INPUT", "SCENARIO", "EFFORT", "TOPOGRAPHY", "KEEP_OUT")
    given = {name: _plain(wrappers[name].parameterValue()) for name in names if name in wrappers}
    _bring_forward(editor)
    editor.run_page.take(given)
    path = Path(given["SCENARIO"]) if given["SCENARIO"] else None
    editor.open(_layer(str(given["INPUT"])), path)
    editor.serve(take)


def _context() -> Any:
    from processing.tools.dataobjects import createContext

    return createContext()


def _plain(value: Any) -> Any:
    is_narrowed = isinstance(value, QgsProcessingFeatureSourceDefinition)
    return value.source.staticValue() if is_narrowed else value


def _layer(source: str) -> QgsVectorLayer | None:
    """A file that the dialog names is added to the project, where the editor finds its layers."""
    project = QgsProject.instance()
    layers = project.mapLayers().values()
    layer = project.mapLayer(source) or next((x for x in layers if x.source() == source), None)
    if layer is None and os.path.isfile(file := source.split("|")[0]):
        layer = project.addMapLayer(QgsVectorLayer(source, Path(file).stem, "ogr"))
    return layer if isinstance(layer, QgsVectorLayer) else None


def _editor(window: QWidget) -> "ScenarioEditor | None":
    if (editor := window.findChild(QWidget, EDITOR)) is not None:
        return editor
    try:
        require("tomlkit", "scipy")
    except SchedulerError as error:
        QMessageBox.warning(window, tr("Scenario editor"), str(error))
        return None
    from .window import ScenarioEditor

    return ScenarioEditor(window)


def _bring_forward(editor: QWidget) -> None:
    editor.setWindowState(editor.windowState() & ~Qt.WindowState.WindowMinimized)
    editor.show()
    editor.raise_()
    editor.activateWindow()
