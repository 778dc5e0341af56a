"""What QGIS loads: the provider everywhere, and the menu and the bench dock on the desktop."""

from typing import TYPE_CHECKING

from qgis.core import QgsApplication

from .dependencies import use_installed_libraries
from .layers.worker_threads import keep_workers_until_exit
from .provider import PitSchedulerProvider
from .translation import use_language

if TYPE_CHECKING:
    from qgis.gui import QgisInterface

    from .plugin_desktop import Desktop


class Plugin:
    def __init__(self, iface: "QgisInterface | None") -> None:
        self._iface = iface
        self._provider: PitSchedulerProvider | None = None
        self._desktop: Desktop | None = None

    def initProcessing(self) -> None:
        """All that `qgis_process` calls."""
        if self._provider is not None:
            return
        use_language()
        use_installed_libraries()
        keep_workers_until_exit()
        self._provider = PitSchedulerProvider()
        QgsApplication.processingRegistry().addProvider(self._provider)
        self._provider.refreshAlgorithms()  # only now can the shipped models be loaded

    def initGui(self) -> None:
        from .plugin_desktop import Desktop

        self.initProcessing()
        self._desktop = Desktop(self._iface)

    def unload(self) -> None:
        if self._desktop is not None:
            self._desktop.remove()
        if self._provider is not None:
            QgsApplication.processingRegistry().removeProvider(self._provider)
        self._desktop = self._provider = None
