"""Opens the one editor, from the menu or from the Schedule dialog. This needs no library."""

import os
from pathlib import Path
from typing import TYPE_CHECKING, Any

from qgis.core import QgsProcessingFeatureSourceDefinition, QgsProject, QgsVectorLayer
from qgis.gui import (
    QgisInterface,
    QgsApplicationExitBlockerInterface,
    QgsProcessingAlgorithmDialogBase,
)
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


class _AsksToSave(QgsApplicationExitBlockerInterface):
    def __init__(self, editor: "ScenarioEditor") -> None:
        super().__init__()
        self._editor = editor

    def allowExit(self) -> bool:
        return self._editor.may_leave()


_blockers: list[_AsksToSave] = []  # QGIS does not keep one alive


def show_editor(iface: QgisInterface) -> None:
    """As it was left, so that another price is a few clicks away."""
    if (editor := _editor(iface)) is None:
        return
    if editor.layer is None:
        editor.adopt(likeliest_blocks(QgsProject.instance(), iface.activeLayer(), scheduled=False))
    editor.serve(None)
    _bring_forward(editor)


def remove_editor(iface: QgisInterface) -> None:
    if (editor := iface.mainWindow().findChild(QWidget, EDITOR)) is not None:
        iface.unregisterApplicationExitBlocker(_blockers.pop())
        editor.shut_down()
        editor.setObjectName("")
        editor.deleteLater()


def add_editor_button(dialog: QgsProcessingAlgorithmDialogBase, iface: QgisInterface) -> None:
    button = QPushButton(tr("Edit scenario…"))
    button.setObjectName("PitSchedulerEditScenario")
    button.setAutoDefault(False)
    button.clicked.connect(lambda: _edit_for(dialog, iface))
    hidden = [each for each in dialog.buttonBox().buttons() if each.isHidden()]
    dialog.buttonBox().addButton(button, QDialogButtonBox.ButtonRole.ResetRole)
    for each in hidden:
        each.hide()  # adding one shows them all


def _edit_for(dialog: QgsProcessingAlgorithmDialogBase, iface: QgisInterface) -> None:
    def take(path: str) -> None:
        if not sip.isdeleted(dialog):
            dialog.mainWidget().wrappers["SCENARIO"].setParameterValue(path, _context())

    if (editor := _editor(iface)) is None:
        return
    wrappers = dialog.mainWidget().wrappers
    names = ("INPUT", "SCENARIO", "EFFORT", "TOPOGRAPHY", "KEEP_OUT")
    given = {name: _plain(wrappers[name].parameterValue()) for name in names if name in wrappers}
    _bring_forward(editor)
    editor.run_page.take(given)
    path = Path(given["SCENARIO"]) if given["SCENARIO"] else None
    layer = _layer(str(given["INPUT"]))
    if path is not None or layer is not editor.layer:  # else the work in hand goes on
        editor.open(layer, path)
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


def _editor(iface: QgisInterface) -> "ScenarioEditor | None":
    if (editor := iface.mainWindow().findChild(QWidget, EDITOR)) is not None:
        return editor
    try:
        require("tomlkit", "scipy")
    except SchedulerError as error:
        QMessageBox.warning(iface.mainWindow(), tr("Scenario editor"), str(error))
        return None
    from .window import ScenarioEditor

    editor = ScenarioEditor(iface)
    _blockers.append(_AsksToSave(editor))
    iface.registerApplicationExitBlocker(_blockers[-1])
    return editor


def _bring_forward(editor: QWidget) -> None:
    editor.setWindowState(editor.windowState() & ~Qt.WindowState.WindowMinimized)
    editor.show()
    editor.raise_()
    editor.activateWindow()
