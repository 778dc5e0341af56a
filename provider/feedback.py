"""The solver's Feedback, spoken to Processing."""

from qgis.core import QgsApplication, QgsProcessingFeedback
from qgis.PyQt.QtCore import QCoreApplication


class ProcessingFeedback:
    def __init__(self, processing: QgsProcessingFeedback) -> None:
        self.processing = processing
        self._in_terminal = QgsApplication.platform() == "qgis_process"
        self._done = 0.0
        self._warned: set[str] = set()

    def progress(self, fraction: float) -> None:
        if fraction > self._done:
            self._done = min(float(fraction), 1.0)
            self.processing.setProgress(100 * self._done)

    def info(self, message: str) -> None:
        self.processing.pushInfo(message)

    def warn(self, message: str) -> None:
        if message not in self._warned:
            self._warned.add(message)
            self.processing.pushWarning(message)

    def cancelled(self) -> bool:
        if self._in_terminal:
            # Ctrl-C arrives as an event, which qgis_process looks for only when progress changes.
            QCoreApplication.processEvents()
        return bool(self.processing.isCanceled())
