"""The base of the algorithms that write a file of their own kind, and finish in the project."""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING, Any

from qgis.core import QgsProcessingContext, QgsProcessingFeedback

from ..solver.model.common.errors import present
from ..solver.model.common.feedback import Feedback
from .algorithm import Parameters, PitAlgorithm
from .dependencies import require

if TYPE_CHECKING:
    from ..solver.model.data.scenario import Scenario
    from .reading.layer_reading import InputLayer
    from .writing.destinations import Destination


class PresentingAlgorithm(PitAlgorithm):
    GROUP = "present"
    READS_SCHEDULE = True

    def finish(
        self,
        results: dict[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback,
    ) -> None:
        """Called on the project's thread, once the outputs are in place."""
        raise NotImplementedError

    def optional_scenario(
        self,
        parameters: Parameters,
        context: QgsProcessingContext,
        layer: "InputLayer",
        feedback: Feedback,
    ) -> "Scenario | None":
        """Drawing takes no library that QGIS may lack, unless empty cells are to be filled."""
        scenario = super().optional_scenario(parameters, context, layer, feedback)
        if scenario is not None and scenario.blocks.fill_density is not None:
            require("scipy")
        return scenario

    def target(self, name: str, context: QgsProcessingContext) -> "Destination":
        """Where a wanted output goes."""
        from .writing.destinations import destination

        return present(destination(self.parameterDefinition(name), self._parameters, context))

    def open_surfaces(self, results: dict[str, Any], context: QgsProcessingContext) -> None:
        """For `finish`, where OUTPUT is a raster of elevations."""
        from .writing.output_loading import load_when_done
        from .writing.rasters import style_surfaces

        if "OUTPUT" in results:
            target = self.target("OUTPUT", context)
            load_when_done(target, results["OUTPUT"], style_surfaces, context, self.run_layers)

    @contextmanager
    def writing(self, name: str, context: QgsProcessingContext) -> Iterator[Path]:
        """Where to write a wanted file; an OSError meanwhile becomes the user's message."""
        try:
            yield self.outputs.file(name)
        except OSError as error:
            raise self.target(name, context).error(error) from None

    def processAlgorithm(
        self, parameters: Parameters, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> dict[str, Any]:
        self._parameters = parameters
        self._results: dict[str, Any] = {}
        self._results = super().processAlgorithm(parameters, context, feedback)
        return self._results

    def postProcessAlgorithm(
        self, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> dict[str, Any]:
        self.finish(self._results, context, feedback or QgsProcessingFeedback())
        super().postProcessAlgorithm(context, feedback)
        return self._results
