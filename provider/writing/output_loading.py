"""Has an output that is in place opened in the project, with its style."""

from collections.abc import Callable
from pathlib import Path

from qgis.core import (
    QgsMapLayer,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingLayerPostProcessorInterface,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterRasterDestination,
    QgsProcessingUtils,
    QgsVectorLayer,
)

from ...solver.model.common.errors import SchedulerError
from ...solver.model.common.feedback import Feedback
from ...solver.model.common.language import tr
from ..layers.reloading import reload_tables
from .destinations import Destination
from .geopackage import layer_names

Style = Callable[[QgsMapLayer], object]


class _Styler(QgsProcessingLayerPostProcessorInterface):
    def __init__(self, style: Style) -> None:
        super().__init__()
        self._style = style
        _waiting.append(self)

    def postProcessLayer(
        self, layer: QgsMapLayer, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> None:
        self._style(layer)
        layer.triggerRepaint()


_waiting: list[_Styler] = []  # older QGIS does not keep a Python post-processor alive


def load_when_done(
    target: Destination, address: str, style: Style | None, context: QgsProcessingContext
) -> None:
    value = target.value
    if (
        not isinstance(value, QgsProcessingOutputLayerDefinition)
        or value.destinationProject is None
        or isinstance(target.definition, QgsProcessingParameterFileDestination)
    ):
        return
    name = value.destinationName or target.definition.description()
    details = QgsProcessingContext.LayerDetails(name, value.destinationProject, target.name)
    if isinstance(target.definition, QgsProcessingParameterRasterDestination):
        details.layerTypeHint = QgsProcessingUtils.LayerHint.Raster  # else OGR tries it, and fails
    context.addLayerToLoadOnCompletion(address, details)
    if style is not None:
        context.layerToLoadOnCompletionDetails(address).setPostProcessor(_Styler(style))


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
