"""What differs between two schedules of one block model."""

from dataclasses import replace
from typing import TYPE_CHECKING, Any

from qgis.core import (
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingOutputNumber,
    QgsProcessingParameterFeatureSource,
    QgsProject,
)

from ..provider import parameters as shared
from ..provider.algorithm import Parameters, PitAlgorithm
from ..provider.dependencies import require
from ..solver.model.common.errors import InputError, SchedulerError
from ..solver.model.common.feedback import Feedback, Stage
from ..solver.model.common.language import tr

if TYPE_CHECKING:
    from ..provider.reading.layer_reading import InputLayer
    from ..solver.comparing import GivenPlan
    from ..solver.model.data.scenario import Scenario


class ComparePlans(PitAlgorithm):
    ID = "compareplans"
    GROUP = "present"
    READS_SCHEDULE = True

    def displayName(self) -> str:
        return tr("Compare plans")

    def help(self) -> list[str]:
        return [
            tr("Shows what differs between two schedules of one block model."),
            tr(
                "The map shows what the second plan mines earlier or later, adds to the pit, "
                "drops from it or sends elsewhere. The report sets the scenarios, the totals and "
                "the periods side by side. A difference is the second plan less the first."
            ),
            tr(
                "Each plan is valued as it stands, with any edits, under the scenario that it "
                "carries. Give a scenario file to value both under that one instead. Give the "
                "topography and the keep-out areas again if a plan was made with them."
            ),
        ]

    def initAlgorithm(self, configuration: Any = None) -> None:
        both = tr("Values both plans. Left empty, each is valued under the one that it carries.")
        scenario = shared.advanced(shared.explained(shared.scenario_file(), both))
        scenario.setMetadata({})  # the dialog is not to call it needed
        for parameter in (
            shared.block_model(tr("First plan")),
            QgsProcessingParameterFeatureSource("OTHER", tr("Second plan"), [shared.TABLE]),
            scenario,
            *shared.ground(),
            shared.crs(),
            shared.layer_output("OUTPUT", tr("What moved")),
            shared.report_output(),
        ):
            self.addParameter(parameter)
        self.addOutput(QgsProcessingOutputNumber("NPV_DIFFERENCE", tr("NPV difference")))

    def createCustomParametersWidget(self, parent: Any = None) -> None:
        """The dialog opens on the two plans that are highest in the layers panel."""
        from ..provider.plans.project_plans import project_plans

        super().createCustomParametersWidget(parent)
        plans = [plan.layer.id() for plan in project_plans(QgsProject.instance())]
        for name, key in zip(("OTHER", "INPUT"), [*plans, None, None], strict=False):
            self.parameterDefinition(name).setGuiDefaultValueOverride(key)

    def prepareAlgorithm(
        self, parameters: Parameters, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> bool:
        from ..provider.layers.layer_source import LayerSource

        super().prepareAlgorithm(parameters, context, feedback)
        try:
            self._layers.append(LayerSource(self, parameters, "OTHER", context))
        except SchedulerError as error:
            self._fault = self._fault or str(error)
        return True

    def execute(
        self, parameters: Parameters, context: QgsProcessingContext, feedback: Feedback
    ) -> dict[str, Any]:
        report = ("matplotlib", "jinja2") if self.outputs.wanted("OUTPUT_REPORT") else ()
        require("numba", "scipy", *report)
        from ..provider.reading.layer_reading import read_layer
        from ..provider.styles import style_comparison
        from ..provider.writing.layer_writing import result_layer
        from ..solver.comparing import run_comparison

        run = Stage(feedback)
        layers = self.read_input(run), read_layer(self._layers[-1], self._crs, Stage(run, 0, 0))
        names = [layer.source.run_name for layer in layers]
        if names[0] == names[1]:
            names = [f"{name} ({number})" for number, name in enumerate(names, 1)]
        scenarios = self._scenarios(parameters, context, layers, run)
        own = not shared.is_given(parameters, "SCENARIO")
        first, other = (
            self._plan(name, layer, scenario, own, run)
            for name, layer, scenario in zip(names, layers, scenarios, strict=True)
        )
        self.outputs.run.of_a_plan = False
        self.outputs.name_after(tr("{other} against {first}", other=other.name, first=first.name))
        result = run_comparison(first, other, self.solving(run))
        grid, scenario = result.model.row_grid, result.scenario

        def page() -> str:
            from ..solver.results.reports.comparison_report import comparison_report

            return comparison_report(result.comparison, result.keys, run.warnings)

        self.outputs.write_layer(
            "OUTPUT",
            lambda: result_layer(layers[0], result, feedback),
            lambda output: style_comparison(output, grid, scenario),
        )
        self.outputs.write_text("OUTPUT_REPORT", page)
        return {"NPV_DIFFERENCE": result.comparison.npv_difference}

    def _scenarios(
        self,
        parameters: Parameters,
        context: QgsProcessingContext,
        layers: tuple["InputLayer", "InputLayer"],
        feedback: Feedback,
    ) -> tuple["Scenario", "Scenario"]:
        first, other = (self.optional_scenario(parameters, context, at, feedback) for at in layers)
        if (either := first or other) is None:
            raise InputError(
                tr("Choose a scenario file (SCENARIO): neither of the two plans carries one.")
            )
        if first is None or other is None:
            feedback.warn(
                tr(
                    "{source} carries no scenario, so it is valued under that of the other plan.",
                    source=layers[first is not None].table.source,
                )
            )
        return first or either, other or either

    def _plan(
        self, name: str, layer: "InputLayer", scenario: "Scenario", own: bool, feedback: Feedback
    ) -> "GivenPlan":
        """Under its `own` scenario, a plan takes only the ground that it was scheduled with."""
        from ..solver.comparing import GivenPlan

        ground, stored = self.ground(layer, feedback), layer.stored
        npv = stored.npv if own else None
        if ground is not None and npv is not None:
            if "TOPOGRAPHY" not in stored.ground:
                ground = replace(ground, elevation=None)
            if "KEEP_OUT" not in stored.ground:
                ground = replace(ground, keep_out=None)
        return GivenPlan(name, layer.table, scenario, ground, stored.reclaimed, npv)
