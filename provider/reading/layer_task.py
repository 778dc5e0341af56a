"""What the dock's and the editor's readings of a layer in the background have in common."""

from qgis.core import QgsApplication, QgsProcessingContext, QgsTask, QgsVectorLayer

from ...solver.model.common.language import tr

_under_way: set[QgsTask] = set()  # QGIS does not keep a task's Python half alive


class LayerTask(QgsTask):
    def __init__(self, layer: QgsVectorLayer, hidden: bool = False) -> None:
        flags = QgsTask.Flag.CanCancel | QgsTask.Flag.CancelWithoutPrompt
        for name in ("Silent", "Hidden") if hidden else ("Silent",):  # from QGIS 3.26
            flags |= getattr(QgsTask.Flag, name, QgsTask.Flag.CanCancel)
        super().__init__(tr("Reading {source}", source=layer.name()), flags)
        self._context = QgsProcessingContext()

    def start(self) -> None:
        _under_way.add(self)
        QgsApplication.taskManager().addTask(self)

    def release(self) -> None:
        """For `finished`. The context holds the layer's file open."""
        del self._context
        _under_way.discard(self)
