"""The pit of highest undiscounted value."""

from typing import Any

from qgis.core import QgsProcessingContext, QgsProcessingOutputNumber

from ..provider import parameters as shared
from ..provider.algorithm import Parameters, PitAlgorithm
from ..provider.dependencies import require
from ..solver.model.common.feedback import Feedback
from ..solver.model.common.language import tr


class UltimatePit(PitAlgorithm):
    ID = "ultimatepit"

    def displayName(self) -> str:
        return tr("Ultimate pit")

    def help(self) -> list[str]:
        return [
            tr("Finds the pit of highest undiscounted value that keeps the slopes."),
            tr(
                "Each block counts at its best destination, at the last period's prices. Time, "
                "capacities and blends play no part. The result is exact; among pits of equal "
                "value it is the smallest."
            ),
            tr(
                "The field in_pit is 1 inside the pit and 0 outside. The layer carries its "
                "scenario, so it can go straight into Schedule."
            ),
        ]

    def initAlgorithm(self, configuration: Any = None) -> None:
        for parameter in (
            shared.block_model(),
            shared.scenario_file(),
            *shared.ground(),
            shared.crs(),
            shared.layer_output("OUTPUT", tr("Ultimate pit")),
        ):
            self.addParameter(parameter)
        self.addOutput(QgsProcessingOutputNumber("VALUE", tr("Undiscounted value")))
        self.addOutput(QgsProcessingOutputNumber("TONNES", tr("Tonnes in the pit")))

    def execute(
        self, parameters: Parameters, context: QgsProcessingContext, feedback: Feedback
    ) -> dict[str, Any]:
        require("numba", "scipy")
        from ..provider.styles import style_pit
        from ..provider.writing.layer_writing import result_layer
        from ..solver.planning import run_ultimate_pit

        layer = self.read_input(feedback)
        scenario = self.read_scenario(parameters, context, layer, feedback)
        ground = self.ground(layer, feedback)
        pit = run_ultimate_pit(layer.table, scenario, self.solving(feedback), ground)
        grid, scenario = pit.model.row_grid, pit.scenario
        self.outputs.write_layer(
            "OUTPUT",
            lambda: result_layer(layer, pit, feedback),
            lambda output: style_pit(output, grid, scenario),
        )
        return {"VALUE": pit.value, "TONNES": pit.tonnes}
