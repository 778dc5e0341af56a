"""Nested pits by revenue factor."""

from dataclasses import replace
from typing import Any

from qgis.core import QgsProcessingContext, QgsProcessingParameterString

from ..provider import parameters as shared
from ..provider.algorithm import Parameters, PitAlgorithm
from ..provider.dependencies import require
from ..provider.parameters.number_lists import read_number_list
from ..solver.model.common.feedback import Feedback
from ..solver.model.common.language import tr

_FACTORS = "0.3:1.5:0.1"


class PitShells(PitAlgorithm):
    ID = "pitshells"

    def displayName(self) -> str:
        return tr("Pit shells")

    def help(self) -> list[str]:
        return [
            tr("Finds the ultimate pit at each of several revenue factors: the nested pit shells."),
            tr(
                "A factor multiplies the last period's metal prices, so the shell at 1 is the "
                "ultimate pit. List factors (0.5, 0.75, 1), or give first:last:step (0.3:1.5:0.1)."
            ),
            tr(
                "The field shell holds the smallest shell that takes each block. The pit-by-pit "
                "table values every shell at the scenario's own prices: the best case mines shell "
                "after shell, and the worst case bench after bench. The report charts them."
            ),
        ]

    def initAlgorithm(self, configuration: Any = None) -> None:
        for parameter in (
            shared.block_model(),
            shared.scenario_file(),
            QgsProcessingParameterString(
                "REVENUE_FACTORS", tr("Revenue factors (a list, or first:last:step)"), _FACTORS
            ),
            *shared.ground(),
            shared.crs(),
            shared.layer_output("OUTPUT", tr("Pit shells")),
            shared.layer_output("OUTPUT_SHELLS", tr("Pit-by-pit table"), shared.TABLE),
            shared.report_output(),
        ):
            self.addParameter(parameter)

    def execute(
        self, parameters: Parameters, context: QgsProcessingContext, feedback: Feedback
    ) -> dict[str, Any]:
        report = ("matplotlib", "jinja2") if self.outputs.wanted("OUTPUT_REPORT") else ()
        require("numba", "scipy", "tomli_w", *report)
        from ..provider.styles import style_shells
        from ..provider.writing.layer_writing import result_layer, table_layer
        from ..solver.shells import run_shells

        factors = read_number_list(self, parameters, "REVENUE_FACTORS", context)
        layer = self.read_input(feedback)
        scenario = self.read_scenario(parameters, context, layer, feedback)
        ground = self.ground(layer, feedback)
        shells = run_shells(layer.table, scenario, factors, self.solving(feedback), ground)
        grid, scenario = shells.model.row_grid, shells.scenario

        def page() -> str:
            from ..solver.results.reports.shell_report import shell_report

            return shell_report(replace(shells, recipe=shells.recipe.named(self.outputs.run.name)))

        self.outputs.write_layer(
            "OUTPUT",
            lambda: result_layer(layer, shells, feedback),
            lambda output: style_shells(output, grid, scenario),
        )
        self.outputs.write_layer("OUTPUT_SHELLS", lambda: table_layer(shells.shells))
        self.outputs.write_text("OUTPUT_REPORT", page)
        return {}
