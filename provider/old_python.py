"""Stands in for the plugin where Python is too old for it. Keep this file valid in Python 3.7."""

import platform
from typing import Any

from qgis.core import Qgis, QgsMessageLog

_NAME = "Pit Scheduler"


class OldPython:
    def __init__(self, iface: Any) -> None:
        self._iface = iface
        self.message = (  # not translated: the solver, which holds `tr`, cannot be imported here
            "Pit Scheduler needs Python 3.11 or later, and this QGIS runs Python "
            f"{platform.python_version()}. Install a newer QGIS."
        )

    def initProcessing(self) -> None:
        """`qgis_process` has no message bar, but it shows why a plugin failed to start."""
        raise RuntimeError(self.message)

    def initGui(self) -> None:
        QgsMessageLog.logMessage(self.message, _NAME, Qgis.MessageLevel.Critical)
        self._iface.messageBar().pushCritical(_NAME, self.message)

    def unload(self) -> None:
        pass
