"""Asks for consent, installs in the background, and offers the command if that fails."""

import sys
from urllib.parse import quote

from qgis.core import QgsApplication, QgsNetworkAccessManager, QgsTask
from qgis.PyQt.QtCore import Qt, pyqtSignal
from qgis.PyQt.QtNetwork import QNetworkProxy
from qgis.PyQt.QtWidgets import (
    QDialog,
    QDialogButtonBox,
    QLabel,
    QLineEdit,
    QPlainTextEdit,
    QProgressBar,
    QVBoxLayout,
    QWidget,
)

from ...solver.model.common.errors import SchedulerError
from ...solver.model.common.feedback import Stage
from ...solver.model.common.language import tr
from ..dependencies import library_folder, use_installed_libraries
from .install import UnsupportedError, compile_solver, install, shell_command
from .libraries import missing_libraries


class InstallTask(QgsTask):
    """Gets the libraries and compiles the solver."""

    said = pyqtSignal(str)

    def __init__(self) -> None:
        super().__init__(tr("Installing Pit Scheduler's libraries"))
        self._folder = library_folder()
        self._proxy = proxy_address(QgsNetworkAccessManager.instance().fallbackProxy())
        self.needs_restart = False
        self.failure = ""
        self.may_retry = True

    def run(self) -> bool:
        feedback = _TaskFeedback(self)
        try:
            loaded = set(sys.modules)
            installed = install(self._folder, Stage(feedback, 0, 0.7), self._proxy)
            self.needs_restart = not loaded.isdisjoint(installed)
            compile_solver(feedback)
        except SchedulerError as error:
            self.failure, self.may_retry = str(error), not isinstance(error, UnsupportedError)
        return not self.failure


class _TaskFeedback:
    def __init__(self, task: InstallTask) -> None:
        self._task = task

    def progress(self, fraction: float) -> None:
        self._task.setProgress(100 * fraction)

    def info(self, message: str) -> None:
        self._task.said.emit(message)

    warn = info

    def cancelled(self) -> bool:
        return self._task.isCanceled()


def proxy_address(proxy: QNetworkProxy) -> str | None:
    """The proxy of QGIS's network options, as pip takes it. Mine sites are often behind one."""
    web = (QNetworkProxy.ProxyType.HttpProxy, QNetworkProxy.ProxyType.HttpCachingProxy)
    if proxy.type() not in web or not proxy.hostName():
        return None
    login = f"{quote(proxy.user(), '')}:{quote(proxy.password(), '')}@" if proxy.user() else ""
    return f"http://{login}{proxy.hostName()}:{proxy.port()}"


class InstallDialog(QDialog):
    """Closing it leaves the install running; `ended` then tells the outcome."""

    ended = pyqtSignal(bool, str)

    def __init__(self, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self.setObjectName("PitSchedulerInstall")
        self.setWindowTitle(tr("Pit Scheduler's libraries"))
        self.setMinimumWidth(620)
        self._task: InstallTask | None = None

        self.status = QLabel(wordWrap=True, textFormat=Qt.TextFormat.PlainText)
        self._busy = QProgressBar(maximum=0, visible=False)
        self._log = QPlainTextEdit(readOnly=True, visible=False)
        self.command = QLineEdit(shell_command(library_folder()), readOnly=True, visible=False)
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Close)
        action = QDialogButtonBox.ButtonRole.ActionRole
        self.install_button = buttons.addButton(tr("Install"), action)
        self.stop_button = buttons.addButton(tr("Stop"), action)
        self.copy_button = buttons.addButton(tr("Copy the command"), action)
        self.install_button.clicked.connect(self._start)
        self.stop_button.clicked.connect(self.stop)
        self.copy_button.clicked.connect(self._copy)
        buttons.rejected.connect(self.reject)

        layout = QVBoxLayout(self)
        for widget in (self.status, self.command, self._busy, self._log, buttons):
            layout.addWidget(widget)
        self._show(self._offer())

    def stop(self) -> None:
        if self._task is not None:
            self._task.cancel()

    def _offer(self) -> str:
        use_installed_libraries()
        if not (missing := missing_libraries()):
            return tr("Pit Scheduler has every library that it needs.")
        return tr(
            "Pit Scheduler needs these Python libraries: {names}.\n\n"
            "Install downloads them with pip, with whatever they need in turn, into this folder "
            "of your profile:\n{folder}\n\n"
            "It takes a few minutes and about 300 MB of disk, and you can go on working. QGIS's "
            "own libraries are left as they are. To undo it, delete that folder.",
            names=", ".join(library.name for library in missing),
            folder=library_folder(),
        )

    def _show(self, status: str, failed: bool = False) -> None:
        running = self._task is not None
        self.status.setText(status)
        self._busy.setVisible(running)
        self.stop_button.setVisible(running)
        self.install_button.setVisible(not running and bool(missing_libraries()))
        self.command.setVisible(failed)
        self.copy_button.setVisible(failed)
        self.adjustSize()

    def _start(self) -> None:
        self._task = task = InstallTask()
        task.said.connect(self._log.appendPlainText)
        task.taskCompleted.connect(self._succeeded)
        task.taskTerminated.connect(self._failed)
        self._log.clear()
        self._log.show()
        self._show(tr("Installing. You can close this window and go on working."))
        QgsApplication.taskManager().addTask(task)

    def _succeeded(self) -> None:
        task, self._task = self._task, None
        if task is not None and task.needs_restart:
            outcome = tr("The libraries are installed. Restart QGIS to use them.")
        else:
            outcome = tr("The libraries are installed. Pit Scheduler is ready.")
        self._show(outcome)
        self.ended.emit(True, outcome)

    def _failed(self) -> None:
        task, self._task = self._task, None
        if task is None or task.isCanceled():
            self._show(self._offer())
            return
        advice = tr(
            "Check the network and the proxy in QGIS's options, and try again. Or run this command "
            "in a terminal (the OSGeo4W Shell on Windows), then restart QGIS:"
        )
        self._show(
            f"{task.failure}\n\n{advice}" if task.may_retry else task.failure, task.may_retry
        )
        self.ended.emit(False, tr("The libraries could not be installed."))

    def _copy(self) -> None:
        QgsApplication.clipboard().setText(self.command.text())
