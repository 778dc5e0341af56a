"""The editor's work that must not hold up the window: reading a layer, and running a schedule."""

from pathlib import Path
from time import localtime
from typing import Any

from qgis.core import (
    QgsApplication,
    QgsProcessingAlgorithm,
    QgsProcessingAlgRunnerTask,
    QgsProcessingFeedback,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingParameterFeatureSink,
    QgsProcessingUtils,
    QgsProject,
    QgsTask,
    QgsVectorLayer,
)
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QObject, pyqtSignal

from ...solver.editing.deposit import Deposit, describe
from ...solver.editing.review import Level
from ...solver.model.common.errors import SchedulerError
from ...solver.model.common.feedback import SilentFeedback
from ...solver.model.data.scenario import BlockSettings
from ..layers.layer_source import LayerSource
from ..reading.layer_reading import read_layer
from ..reading.layer_task import LayerTask

SCHEDULE = "pitscheduler:schedule"

_under_way: set[object] = set()  # a task uses its Python parts until it ends, whoever let go of it


def schedule_algorithm() -> QgsProcessingAlgorithm:
    return QgsApplication.processingRegistry().algorithmById(SCHEDULE)


class LayerSurvey(LayerTask):
    """Reads a layer as a run would. Making one raises SchedulerError where a run would fail."""

    described = pyqtSignal(object)

    def __init__(self, layer: QgsVectorLayer, settings: BlockSettings) -> None:
        super().__init__(layer)
        self._source = LayerSource(schedule_algorithm(), {"INPUT": layer}, "INPUT", self._context)
        self._settings = settings
        self._deposit = Deposit(layer.name())
        self.setDependentLayers([layer])

    def run(self) -> bool:
        feedback = SilentFeedback(self.isCanceled)
        try:
            table = read_layer(self._source, None, feedback).table
            self._deposit = describe(table, self._settings, feedback)
        except (SchedulerError, MemoryError) as error:
            self._deposit = Deposit(self._deposit.name, fault=str(error))
        return not self.isCanceled()

    def finished(self, _: bool) -> None:
        del self._source  # it holds the layer's file open
        self.release()
        if not self.isCanceled():
            self.described.emit(self._deposit)


class _Log(QgsProcessingFeedback):
    said = pyqtSignal(str, int)  # a Level, or 0

    def pushInfo(self, text: str) -> None:
        self.said.emit(text, 0)

    def pushWarning(self, text: str) -> None:
        self.said.emit(text, int(Level.WARNING))

    def reportError(self, text: str, fatalError: bool = False) -> None:
        self.said.emit(text, int(Level.MISTAKE))


class Run(QObject):
    """A schedule, whose outputs are made and loaded as the toolbox does it."""

    ended = pyqtSignal(object)  # the results; None where it failed or was cancelled

    def __init__(self, name: str, parameters: dict[str, Any], folder: Path | None) -> None:
        from processing.tools.dataobjects import createContext

        super().__init__()
        self.name, self.log = name, _Log(False)
        self._algorithm = schedule_algorithm().create()
        self._context = createContext(self.log)
        self._parameters = parameters | _outputs(self._algorithm, folder)
        self._task: QgsTask | None = None
        self.layer_id = ""  # of the scheduled blocks, once they are in the project

    def start(self) -> None:
        accepted, message = self._algorithm.checkParameterValues(self._parameters, self._context)
        if not accepted:
            self.log.reportError(message)
            self.ended.emit(None)
            return
        _under_way.add(self)
        self._task = task = QgsProcessingAlgRunnerTask(
            self._algorithm, self._parameters, self._context, self.log
        )
        task.setDependentLayers([QgsProject.instance().mapLayer(self._parameters["INPUT"])])
        task.executed.connect(self._executed)
        QgsApplication.taskManager().addTask(task)

    def cancel(self) -> None:
        stop(self._task)

    def _executed(self, succeeded: bool, results: dict[str, Any]) -> None:
        from processing.core.ProcessingResults import resultsList
        from processing.gui.Postprocessing import handleAlgorithmResults

        self._task = None
        _under_way.discard(self)
        if succeeded:
            handleAlgorithmResults(self._algorithm, self._context, self.log, parameters=results)
            layer = QgsProcessingUtils.mapLayerFromString(results["OUTPUT"], self._context, False)
            self.layer_id = "" if layer is None else layer.id()
            if report := results.get("OUTPUT_REPORT"):
                resultsList.addResult(self._algorithm.icon(), self.name, localtime(), report)
        self.ended.emit(results if succeeded else None)


def stop(task: QgsTask | None) -> None:
    if task is not None and not sip.isdeleted(task):
        task.cancel()


def _outputs(algorithm: QgsProcessingAlgorithm, folder: Path | None) -> dict[str, Any]:
    """Those that the dialog makes unless it is told otherwise."""
    outputs: dict[str, Any] = {}
    for output in algorithm.destinationParameterDefinitions():
        if not output.createByDefault():
            continue
        part = output.name().removeprefix("OUTPUT").strip("_").lower() or "blocks"
        is_layer = isinstance(output, QgsProcessingParameterFeatureSink)
        ending = "gpkg" if is_layer else output.defaultFileExtension()
        target = "TEMPORARY_OUTPUT" if folder is None else str(folder / f"{part}.{ending}")
        if is_layer:
            target = QgsProcessingOutputLayerDefinition(target, QgsProject.instance())
        outputs[output.name()] = target
    return outputs
