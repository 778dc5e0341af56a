"""What the desktop's own dialog for an algorithm gains: truer labels, and the scenario editor."""

from qgis.core import QgsProcessingAlgorithm, QgsProcessingParameterDefinition
from qgis.gui import QgisInterface, QgsProcessingAlgorithmDialogBase
from qgis.PyQt.QtWidgets import QApplication

from ..editor.launcher import add_editor_button
from . import NEEDED

_DONE = "pit_scheduler_amended"


def amend_dialogs(iface: QgisInterface) -> None:
    """QGIS makes the dialog in another way in each version, so it is amended once it is made."""
    for dialog in QApplication.topLevelWidgets():
        if not isinstance(dialog, QgsProcessingAlgorithmDialogBase) or dialog.property(_DONE):
            continue
        wrappers = getattr(dialog.mainWidget(), "wrappers", None)
        if isinstance(wrappers, dict) and _is_ours(algorithm := dialog.algorithm()):
            dialog.setProperty(_DONE, True)
            for definition in algorithm.parameterDefinitions():
                _relabel(wrappers.get(definition.name()), definition)
            scenario = algorithm.parameterDefinition("SCENARIO")
            if scenario is not None and scenario.metadata().get(NEEDED):
                add_editor_button(dialog, iface)


def _is_ours(algorithm: QgsProcessingAlgorithm | None) -> bool:
    return algorithm is not None and algorithm.id().startswith("pitscheduler:")


def _relabel(wrapper: object, definition: QgsProcessingParameterDefinition) -> None:
    """QGIS adds "[optional]" to whatever a script may leave out in favour of something else."""
    label = getattr(wrapper, "wrappedLabel", lambda: None)()
    if label is not None and (when := definition.metadata().get(NEEDED)):
        label.setText(f"{definition.description()} [{when}]")
