"""The grade-tonnage curve."""

from typing import Any

from qgis.core import QgsProcessingContext, QgsProcessingParameterString

from ..provider import parameters as shared
from ..provider.algorithm import Parameters, PitAlgorithm
from ..provider.dependencies import require
from ..provider.parameters.number_lists import read_number_list
from ..solver.model.common.feedback import Feedback
from ..solver.model.common.language import tr


class GradeTonnage(PitAlgorithm):
    ID = "gradetonnage"
    GROUP = "prepare"

    def displayName(self) -> str:
        return tr("Grade-tonnage curve")

    def help(self) -> list[str]:
        return [
            tr("Finds the tonnes, average grade and metal at or above each of several cut-offs."),
            tr(
                "List cut-offs (0.2, 0.3, 0.5), or give first:last:step (0:1:0.1). Left empty, "
                "they are chosen to suit the grades. Where the scenario names a class field, each "
                "class gets its own curve too."
            ),
            tr(
                "It counts the blocks that would be scheduled, as they lie: in no pit, and before "
                "ore loss and dilution. For the curve within a pit, select its blocks first."
            ),
        ]

    def initAlgorithm(self, configuration: Any = None) -> None:
        cutoffs = tr("Cut-offs (a list, or first:last:step)")
        topography, _ = shared.ground()
        for parameter in (
            shared.block_model(),
            shared.scenario_file(),
            shared.explained(
                shared.field("GRADE_FIELD", tr("Grade field")),
                tr("Left empty, the grade of the scenario's first metal is used."),
            ),
            QgsProcessingParameterString("CUTOFFS", cutoffs, optional=True),
            topography,
            shared.crs(),
            shared.layer_output("OUTPUT_TABLE", tr("Grade-tonnage table"), shared.TABLE),
            shared.report_output(),
        ):
            self.addParameter(parameter)

    def execute(
        self, parameters: Parameters, context: QgsProcessingContext, feedback: Feedback
    ) -> dict[str, Any]:
        report = ("matplotlib", "jinja2") if self.outputs.wanted("OUTPUT_REPORT") else ()
        require("numba", "scipy", "tomli_w", *report)
        from ..provider.writing.layer_writing import table_layer
        from ..solver.grade_tonnage import run_grade_tonnage

        cutoffs = read_number_list(self, parameters, "CUTOFFS", context)
        field = self.parameterAsString(parameters, "GRADE_FIELD", context)
        layer = self.read_input(feedback)
        scenario = self.read_scenario(parameters, context, layer, feedback)
        ground = self.ground(layer, feedback)
        curves, recipe, warnings = run_grade_tonnage(
            layer.table, scenario, field, cutoffs, self.solving(feedback), ground
        )

        def page() -> str:
            from ..solver.results.reports.grade_tonnage_report import grade_tonnage_report

            return grade_tonnage_report(curves, recipe.named(self.outputs.run.name), warnings)

        self.outputs.write_layer("OUTPUT_TABLE", lambda: table_layer(curves.table))
        self.outputs.write_text("OUTPUT_REPORT", page)
        return {}
