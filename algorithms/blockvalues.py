"""Each block's value at each destination."""

from typing import Any

from qgis.core import QgsProcessingContext

from ..provider import parameters as shared
from ..provider.algorithm import Parameters, PitAlgorithm
from ..provider.dependencies import require
from ..solver.model.common.feedback import Feedback
from ..solver.model.common.language import tr


class BlockValues(PitAlgorithm):
    ID = "blockvalues"
    GROUP = "prepare"

    def displayName(self) -> str:
        return tr("Block values")

    def help(self) -> list[str]:
        return [
            tr("Values every block as waste and at each plant, and names its best destination."),
            tr(
                "A value is the revenue less the refining, processing and mining costs, "
                "undiscounted, at the last period's prices. Work one block out by hand to check "
                "the scenario's units before you schedule."
            ),
        ]

    def initAlgorithm(self, configuration: Any = None) -> None:
        for parameter in (
            shared.block_model(),
            shared.scenario_file(),
            shared.crs(),
            shared.layer_output("OUTPUT", tr("Block values")),
        ):
            self.addParameter(parameter)

    def execute(
        self, parameters: Parameters, context: QgsProcessingContext, feedback: Feedback
    ) -> dict[str, Any]:
        require("numba", "scipy")
        from ..provider.writing.layer_writing import result_layer
        from ..solver.planning import run_block_values

        layer = self.read_input(feedback)
        scenario = self.read_scenario(parameters, context, layer, feedback)
        values = run_block_values(layer.table, scenario, self.solving(feedback))
        self.outputs.write_layer("OUTPUT", lambda: result_layer(layer, values, feedback))
        return {}
