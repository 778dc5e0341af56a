"""A MineLib benchmark instance, solved by the same methods as a real mine."""

from typing import Any

from qgis.core import QgsProcessingContext, QgsProcessingOutputNumber, QgsProcessingParameterFile

from ..provider import parameters as shared
from ..provider.algorithm import Parameters, PitAlgorithm
from ..provider.dependencies import require
from ..solver.model.common.feedback import Feedback
from ..solver.model.common.language import tr


class SolveMineLib(PitAlgorithm):
    ID = "solveminelib"

    def displayName(self) -> str:
        return tr("Solve MineLib instance")

    def help(self) -> list[str]:
        return [
            tr("Solves one of MineLib's benchmark problems, to compare with published results."),
            tr(
                "Choose a .upit, .cpit or .pcpsp file. The .prec and .blocks files of the same "
                "name must lie beside it. Side constraints are kept, and no block is split."
            ),
            tr(
                "The solution file numbers periods from 0, as MineLib does. The layer numbers "
                "them from 1, as every schedule here does, and its points are the blocks' indices."
            ),
        ]

    def initAlgorithm(self, configuration: Any = None) -> None:
        instances = f"{tr('MineLib instances')} (*.upit *.cpit *.pcpsp)"
        for parameter in (
            QgsProcessingParameterFile("INPUT", tr("MineLib instance"), fileFilter=instances),
            *shared.search(),
            shared.file_output(
                "OUTPUT_SOLUTION", tr("Solution"), f"{tr('MineLib solutions')} (*.sol)"
            ),
            shared.layer_output("OUTPUT", tr("Scheduled blocks"), shared.POINTS),
        ):
            self.addParameter(parameter)
        self.addOutput(QgsProcessingOutputNumber("NPV", tr("NPV")))
        self.addOutput(QgsProcessingOutputNumber("UPPER_BOUND", tr("Upper bound")))
        self.addOutput(QgsProcessingOutputNumber("GAP", tr("Gap (%)")))

    def execute(
        self, parameters: Parameters, context: QgsProcessingContext, feedback: Feedback
    ) -> dict[str, Any]:
        require("numba", "highspy", "pyomo", "scipy")
        from ..provider.styles import style_schedule
        from ..provider.writing.layer_writing import block_layer
        from ..solver.formats.minelib.problem_files import solution_text
        from ..solver.minelib import run_minelib
        from ..solver.model.data.grid import Grid

        path = self.parameterAsFile(parameters, "INPUT", context)
        result = run_minelib(
            path, shared.read_settings(self, parameters, context), self.solving(feedback)
        )
        solution = result.solution
        self.outputs.write_text("OUTPUT_SOLUTION", lambda: solution_text(solution.schedule))
        grid = Grid((0.0, 0.0, 0.0), (1.0, 1.0, 1.0))
        self.outputs.write_layer(
            "OUTPUT",
            lambda: block_layer(result.columns(), result.minelib.cells.astype(float), grid=grid),
            lambda layer: style_schedule(layer, grid, None),
        )
        return {"NPV": solution.npv, "UPPER_BOUND": solution.upper_bound, "GAP": solution.gap}
