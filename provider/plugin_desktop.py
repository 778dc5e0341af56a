"""The plugin's menu, its docks and its messages in the QGIS window."""

from collections.abc import Callable
from functools import partial
from pathlib import Path

from qgis.core import Qgis, QgsApplication
from qgis.gui import QgisInterface
from qgis.PyQt import sip
from qgis.PyQt.QtCore import Qt, QUrl
from qgis.PyQt.QtGui import QIcon
from qgis.PyQt.QtWidgets import QAction, QMenu, QPushButton, QTextBrowser, QWidget

from ..solver.model.common.language import tr
from .docks import Docks
from .editor.launcher import remove_editor, show_editor
from .installer.dialog import InstallDialog
from .installer.libraries import missing_libraries
from .parameters.labels import speak_in_labels

_ROOT = Path(__file__).parents[1]
_NAME = "Pit Scheduler"
# The steps of a first plan, in order. The toolbox has the rest.
_IN_MENU = (
    "samplemodel",
    "importblocks",
    "editor",
    "schedule",
    "checkschedule",
    "compareplans",
    "benchmaps",
)


class Desktop:
    def __init__(self, iface: QgisInterface) -> None:
        self._iface = iface
        self._docks = Docks(iface)
        self._installer: InstallDialog | None = None
        self._manual: QTextBrowser | None = None
        self._notice: QWidget | None = None

        self._menu = QMenu(_NAME, iface.mainWindow())
        self._menu.setObjectName("PitSchedulerMenu")
        self._menu.setIcon(QIcon(str(_ROOT / "icon.svg")))
        self._editor = QAction(self._menu.icon(), tr("Scenario editor…"), self._menu)
        self._editor.setObjectName("PitScheduler_editor")
        self._editor.triggered.connect(lambda: show_editor(iface))
        iface.addToolBarIcon(self._editor)
        speak_in_labels(True)
        for name in _IN_MENU:
            if name == "editor":
                self._menu.addAction(self._editor)
                continue
            algorithm = QgsApplication.processingRegistry().algorithmById(f"pitscheduler:{name}")
            self._add(name, f"{algorithm.displayName()}…", partial(self._open, algorithm.id()))
        self._menu.addSeparator()
        self._add("benches", tr("Step through benches"), self._docks.show_benches)
        self._add("plans", tr("List of plans"), self._docks.show_plans)
        self._menu.addSeparator()
        self._add("libraries", tr("Install libraries…"), self._show_installer)
        self._add("tutorial", tr("Tutorial"), self._show_tutorial)
        iface.pluginMenu().addMenu(self._menu)

        if missing := missing_libraries():
            self._ask_for(", ".join(library.name for library in missing))

    def remove(self) -> None:
        self._withdraw_notice()
        speak_in_labels(False)
        remove_editor(self._iface)
        self._iface.removeToolBarIcon(self._editor)
        self._iface.pluginMenu().removeAction(self._menu.menuAction())
        if self._installer is not None:
            self._installer.stop()
        self._docks.remove()
        for widget in (self._menu, self._installer, self._manual):
            if widget is not None:
                widget.deleteLater()

    def _add(self, name: str, text: str, act: Callable[[], object]) -> None:
        action = self._menu.addAction(text)
        action.setObjectName(f"PitScheduler_{name}")
        action.triggered.connect(lambda: act())

    def _open(self, algorithm: str) -> None:
        import processing

        processing.execAlgorithmDialog(algorithm)

    def _show_installer(self) -> None:
        if self._installer is None:
            self._installer = InstallDialog(self._iface.mainWindow())
            self._installer.ended.connect(self._install_ended)
        self._installer.show()
        self._installer.raise_()

    def _install_ended(self, succeeded: bool, outcome: str) -> None:
        if succeeded:
            self._withdraw_notice()
            self._iface.messageBar().pushSuccess(_NAME, outcome)
        else:
            self._show_installer()

    def _show_tutorial(self) -> None:
        if self._manual is None:
            self._manual = QTextBrowser(self._iface.mainWindow())
            self._manual.setWindowFlag(Qt.WindowType.Window)
            self._manual.setWindowTitle(_NAME)
            self._manual.setOpenExternalLinks(True)
            self._manual.document().setDocumentMargin(16)
            self._manual.resize(820, 720)
        self._manual.setSource(QUrl.fromLocalFile(str(_ROOT / "docs" / "tutorial.md")))
        self._manual.show()
        self._manual.raise_()

    def _ask_for(self, names: str) -> None:
        bar = self._iface.messageBar()
        text = tr("Missing libraries: {names}.", names=names)
        self._notice = notice = bar.createMessage(_NAME, text)
        button = QPushButton(tr("Install libraries…"), notice)
        button.clicked.connect(lambda: self._show_installer())
        notice.layout().addWidget(button)
        bar.pushWidget(notice, Qgis.MessageLevel.Warning, 0)

    def _withdraw_notice(self) -> None:
        if self._notice is not None and not sip.isdeleted(self._notice):
            self._iface.messageBar().popWidget(self._notice)
        self._notice = None
