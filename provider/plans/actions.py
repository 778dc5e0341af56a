"""Checks and compares the project's plans at one click, in the background."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from html import escape
from time import localtime
from typing import Any

from qgis.core import (
    Qgis,
    QgsApplication,
    QgsMessageOutput,
    QgsProcessingAlgRunnerTask,
    QgsProcessingFeedback,
    QgsProcessingOutputLayerDefinition,
    QgsProject,
    QgsVectorLayer,
)
from qgis.gui import QgisInterface
from qgis.PyQt.QtCore import QUrl
from qgis.PyQt.QtGui import QDesktopServices
from qgis.PyQt.QtWidgets import QPushButton

from ...solver.model.common.errors import InputError
from ...solver.model.common.language import tr
from ..layers.stored import read_stored
from .naming import run_name

_Results = dict[str, Any]
_TEMPORARY = "TEMPORARY_OUTPUT"
_NOTICE = "PitSchedulerResult"

_under_way: set[object] = set()  # a task uses its context and feedback until it ends
_last_check: dict[str, list[str]] = {}  # the ids of its layers, by the id of the plan


def check_plan(layer: QgsVectorLayer, iface: QgisInterface) -> None:
    earlier = None if layer.subsetString() else _npv(layer)

    def sentence(results: _Results) -> str:
        npv, count = results["NPV"], results["VIOLATIONS"]
        said = [
            tr("Violations: {count:,}.", count=count) if count else tr("Every rule is kept."),
            tr("NPV: {npv:,.0f}.", npv=npv),
        ]
        if earlier is not None and round(npv - earlier):
            said.append(tr("Change: {change:+,.0f}.", change=npv - earlier))
        return " ".join(said)

    _run("checkschedule", {"INPUT": layer}, ("OUTPUT", "OUTPUT_PERIODS"), sentence, iface)


def compare_plans(first: QgsVectorLayer, other: QgsVectorLayer, iface: QgisInterface) -> None:
    from ...solver.results.changes.comparison import npv_sentence

    names = run_name(first), run_name(other)

    def sentence(results: _Results) -> str:
        return npv_sentence(*names, results["NPV_DIFFERENCE"])

    outputs = ("OUTPUT", "OUTPUT_REPORT")
    _run("compareplans", {"INPUT": first, "OTHER": other}, outputs, sentence, iface)


def open_report(path: str) -> None:
    QDesktopServices.openUrl(QUrl.fromLocalFile(path))


def _npv(layer: QgsVectorLayer) -> float | None:
    try:
        return read_stored(layer).npv
    except InputError:
        return None


def _needs_more(layer: QgsVectorLayer) -> bool:
    """A scenario, a topography or keep-out areas, which only the dialog can ask for."""
    try:
        stored = read_stored(layer)
    except InputError:
        return True
    return stored.settings is None or bool(stored.ground)


class _Log(QgsProcessingFeedback):
    def __init__(self) -> None:
        super().__init__(False)
        self.warnings: list[str] = []
        self.errors: list[str] = []

    def pushWarning(self, text: str) -> None:
        self.warnings.append(text)

    def reportError(self, text: str, fatalError: bool = False) -> None:
        self.errors.append(text)


def _run(
    name: str,
    layers: dict[str, QgsVectorLayer],
    outputs: tuple[str, ...],
    sentence: Callable[[_Results], str],
    iface: QgisInterface,
) -> None:
    import processing
    from processing.core.ProcessingResults import resultsList
    from processing.gui.Postprocessing import handleAlgorithmResults
    from processing.tools.dataobjects import createContext

    algorithm = QgsApplication.processingRegistry().createAlgorithmById(f"pitscheduler:{name}")
    parameters: dict[str, Any] = {key: layer.id() for key, layer in layers.items()}
    if any(map(_needs_more, layers.values())):
        processing.execAlgorithmDialog(algorithm, parameters)
        return
    opened = QgsProcessingOutputLayerDefinition(_TEMPORARY, QgsProject.instance())
    parameters |= {key: _TEMPORARY if key == "OUTPUT_REPORT" else opened for key in outputs}
    log = _Log()
    context = createContext(log)
    task = QgsProcessingAlgRunnerTask(algorithm, parameters, context, log)
    parts = (algorithm, context, log, task)

    def executed(succeeded: bool, results: _Results) -> None:
        _under_way.discard(parts)
        if not succeeded:
            if log.errors and not log.isCanceled():
                _tell(iface, log.errors[0], Qgis.MessageLevel.Critical)
            return
        if report := results.get("OUTPUT_REPORT", ""):
            resultsList.addResult(algorithm.icon(), tr("Report"), localtime(), report)
        with _replacing_last_check(parameters["INPUT"], results, iface):
            handleAlgorithmResults(algorithm, context, log, parameters=results)
        level = Qgis.MessageLevel.Warning if log.warnings else Qgis.MessageLevel.Success
        _tell(iface, sentence(results), level, log.warnings, report)

    _under_way.add(parts)
    task.setDependentLayers([*layers.values()])
    task.executed.connect(executed)
    QgsApplication.taskManager().addTask(task)


@contextmanager
def _replacing_last_check(plan: str, results: _Results, iface: QgisInterface) -> Iterator[None]:
    """Checks would pile up as a plan is edited. An empty layer of offenders is not kept."""
    if "VIOLATIONS" not in results:
        yield
        return
    project = QgsProject.instance()
    earlier = filter(None, map(project.mapLayer, _last_check.get(plan, ())))
    project.removeMapLayers([each.id() for each in earlier if each.providerType() == "memory"])
    yield
    _last_check[plan] = [results["OUTPUT"], results["OUTPUT_PERIODS"]]
    if not results["VIOLATIONS"]:
        project.removeMapLayer(results["OUTPUT"])
    iface.setActiveLayer(project.mapLayer(plan))


def _tell(
    iface: QgisInterface,
    text: str,
    level: Qgis.MessageLevel,
    warnings: list[str] | None = None,
    report: str = "",
) -> None:
    """In the message bar, in place of the last such message."""
    bar = iface.messageBar()
    for earlier in bar.items():
        if earlier.property(_NOTICE):
            bar.popWidget(earlier)
    notice = bar.createMessage("Pit Scheduler", escape(text, quote=False))
    notice.setProperty(_NOTICE, True)
    if warnings:
        button = QPushButton(tr("Warnings"), notice, objectName="warnings")
        button.clicked.connect(lambda: _show_warnings(warnings))
        notice.layout().addWidget(button)
    if report:
        button = QPushButton(tr("Open the report"), notice, objectName="openReport")
        button.clicked.connect(lambda: open_report(report))
        notice.layout().addWidget(button)
    bar.pushWidget(notice, level, 0)


def _show_warnings(warnings: list[str]) -> None:
    viewer = QgsMessageOutput.createMessageOutput()
    viewer.setTitle(tr("Warnings"))
    viewer.setMessage("\n\n".join(warnings), QgsMessageOutput.MessageType.MessageText)
    viewer.showMessage(False)
