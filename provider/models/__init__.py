"""The shipped models. They are ordinary .model3 files, which the modeller opens and saves."""

from pathlib import Path
from typing import Any

from qgis.core import (
    QgsApplication,
    QgsProcessing,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingModelAlgorithm,
    QgsProcessingProvider,
)

from ...solver.model.common.language import tr


def _wording() -> dict[str, tuple[str, str]]:
    """The title and the help of each model, by its id, which is its file's name."""
    return {
        "importschedulemaps": (
            tr("Import, schedule and map"),
            tr("Imports a block model file, schedules it, and prints its bench maps."),
        ),
        "pitschedulesurfaces": (
            tr("Ultimate pit, schedule and surfaces"),
            tr("Finds the ultimate pit, schedules the blocks, and makes each period's surface."),
        ),
    }


def shipped_models(provider: QgsProcessingProvider) -> list["ShippedModel"]:
    """None until the provider is in Processing's registry, where a model looks for its steps."""
    if QgsApplication.processingRegistry().providerById(provider.id()) is not provider:
        return []
    return [ShippedModel(name) for name in _wording()]


class ShippedModel(QgsProcessingModelAlgorithm):
    """A model with a fixed id, and in the user's language."""

    def __init__(self, name: str) -> None:
        super().__init__()
        self._name = name
        self.fromFile(str(Path(__file__).with_name(f"{name}.model3")))
        self._take_labels_from_steps()

    def name(self) -> str:
        return self._name

    def displayName(self) -> str:
        return _wording()[self._name][0]

    def shortHelpString(self) -> str:
        return _wording()[self._name][1]

    def shortDescription(self) -> str:
        return self.shortHelpString()

    def groupId(self) -> str:
        return "models"

    def group(self) -> str:
        return tr("Models")

    def createInstance(self) -> "ShippedModel":
        return ShippedModel(self._name)

    def processAlgorithm(
        self,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback,
    ) -> dict[str, Any]:
        """An output that is left out is still made, as a temporary one, if a step needs it."""
        steps = self.childAlgorithms().values()
        needed = {
            (source.outputChildId(), source.outputName())
            for step in steps
            for sources in step.parameterSources().values()
            for source in sources
        }
        parameters = dict(parameters)
        for step in steps:
            for output in step.modelOutputs().values():
                name = f"{step.childId()}:{output.name()}"
                if (step.childId(), output.childOutputName()) in needed:
                    parameters[name] = parameters.get(name) or QgsProcessing.TEMPORARY_OUTPUT
        return super().processAlgorithm(parameters, context, feedback)

    def _take_labels_from_steps(self) -> None:
        for step in self.childAlgorithms().values():
            ours = {
                name: self.parameterDefinition(source.parameterName())
                for name, sources in step.parameterSources().items()
                for source in sources
                if source.parameterName()
            }
            for output in step.modelOutputs().values():
                name = f"{step.childId()}:{output.name()}"
                ours[output.childOutputName()] = self.parameterDefinition(name)
            for name, parameter in ours.items():
                theirs = step.algorithm().parameterDefinition(name)
                parameter.setDescription(theirs.description())
                if parameter.flags() == theirs.flags():  # else it would say what empty means
                    parameter.setHelp(theirs.help())
