"""Runs a function on a layer's own thread. On the desktop, algorithms run on another."""

from collections.abc import Callable
from concurrent.futures import Future
from typing import Any

from qgis.core import QgsMapLayer
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QObject, Qt, QThread, pyqtSignal, pyqtSlot

from ...solver.model.common.errors import InputError
from ...solver.model.common.language import tr


class _Messenger(QObject):
    sent = pyqtSignal(object)

    @pyqtSlot(object)
    def deliver(self, errand: Callable[[], None]) -> None:
        errand()


def on_thread_of(layer: QgsMapLayer, work: Callable[[], Any]) -> Any:
    """Wait for `work`, and give its result or raise its error."""
    outcome: Future[Any] = Future()

    def errand() -> None:
        try:
            _check_open(layer)
            outcome.set_result(work())
        except Exception as error:
            outcome.set_exception(error)

    _check_open(layer)
    if layer.thread() in (None, QThread.currentThread()):
        return work()
    messenger = _Messenger()
    messenger.moveToThread(layer.thread())
    messenger.sent.connect(messenger.deliver, Qt.ConnectionType.BlockingQueuedConnection)
    messenger.sent.emit(errand)
    sip.transferto(messenger, None)  # its own thread deletes it
    messenger.deleteLater()
    return outcome.result()


def _check_open(layer: QgsMapLayer) -> None:
    if sip.isdeleted(layer):
        raise InputError(tr("The input layer was closed during the run, so it cannot be updated."))
