"""Has an output that is in place opened in the project, with its name and its style."""

from collections.abc import Callable
from pathlib import Path

from qgis.core import (
    QgsMapLayer,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingLayerPostProcessorInterface,
    QgsProcessingParameterRasterDestination,
    QgsProcessingUtils,
    QgsVectorLayer,
)

from ...solver.model.common.errors import SchedulerError
from ...solver.model.common.feedback import Feedback
from ...solver.model.common.language import tr
from ..layers.reloading import reload_tables
from ..plans.grouping import RunLayers, arrivals
from ..plans.naming import layer_name
from .destinations import Destination
from .geopackage import layer_names

Style = Callable[[QgsMapLayer], object]


class _Opener(QgsProcessingLayerPostProcessorInterface):
    def __init__(self, style: Style | None, run: RunLayers, label: str, named: bool) -> None:
        super().__init__()
        self._style, self._run, self._label, self._named = style, run, label, named
        _waiting.append(self)

    def postProcessLayer(
        self, layer: QgsMapLayer, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> None:
        if self._style is not None:
            self._style(layer)
        self._run.place(layer, self._label, self._named)
        layer.triggerRepaint()
        arrivals().opened.emit(layer.id())


_waiting: list[_Opener] = []  # older QGIS does not keep a Python post-processor alive


def load_when_done(
    target: Destination,
    address: str,
    style: Style | None,
    context: QgsProcessingContext,
    run: RunLayers | None = None,
) -> None:
    if not target.opens:
        return
    run = run or RunLayers("")
    value, label = target.value, target.definition.description()
    if run.algorithm == "checkschedule" and target.name != "OUTPUT":
        label = tr("{table}, as checked", table=label)
    name = value.destinationName or (layer_name(run.name, label) if run.name else label)
    details = QgsProcessingContext.LayerDetails(name, value.destinationProject, target.name)
    if isinstance(target.definition, QgsProcessingParameterRasterDestination):
        details.layerTypeHint = QgsProcessingUtils.LayerHint.Raster  # else OGR tries it, and fails
    context.addLayerToLoadOnCompletion(address, details)
    run.addresses.add(address)
    opener = _Opener(style, run, label, bool(value.destinationName))
    context.layerToLoadOnCompletionDetails(address).setPostProcessor(opener)


def forget_cached(path: Path) -> None:
    """Have QGIS see the layers that were added to a GeoPackage."""
    for name in layer_names(path) or []:
        layer = _open(path, name)
        if layer.isValid():
            reload_tables(layer, path)
            return


def _open(path: Path, name: str) -> QgsVectorLayer:
    """By name and with no style: QGIS 3.22 can crash as it looks for that of a replaced layer."""
    options = QgsVectorLayer.LayerOptions(False)
    options.skipCrsValidation = True
    return QgsVectorLayer(f"{path}|layername={name}", "", "ogr", options)


def save_style(path: Path, name: str, style: Style, feedback: Feedback) -> None:
    """The results are in place by now, so a style that cannot be saved does not fail the run."""
    from ..styles import save_styles

    layer = _open(path, name)
    try:
        if not layer.isValid():
            raise OSError(tr("QGIS cannot open the layer"))
        style(layer)
        save_styles(layer)
    except (SchedulerError, OSError) as error:
        feedback.warn(
            tr("The styles could not be saved in {path}: {reason}", path=path, reason=error)
        )
