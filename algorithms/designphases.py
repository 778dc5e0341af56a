"""Phases for the planner to edit."""

from dataclasses import replace
from typing import Any

from qgis.core import QgsProcessingContext, QgsProcessingParameterBoolean

from ..provider import parameters as shared
from ..provider.algorithm import Parameters, PitAlgorithm
from ..provider.dependencies import require
from ..provider.parameters.plain_form import plain_form, read_plain_form
from ..solver.model.common.feedback import Feedback, Stage
from ..solver.model.common.language import tr


class DesignPhases(PitAlgorithm):
    ID = "designphases"

    def displayName(self) -> str:
        return tr("Design phases")

    def help(self) -> list[str]:
        return [
            tr(
                "Designs wide phases (pushbacks) for the NPV of the schedule that they allow. "
                "They are the phases that Schedule would design, and take as long."
            ),
            tr(
                "The most phases to design is count under [phases] in the scenario, or the number "
                "given here. The design seeks the scenario's minimum mining width."
            ),
            tr(
                "Each block gets its phase, from 1, or none. Edit that field as you like, and run "
                "Schedule on the layer with no scenario file: the scenario that it carries takes "
                "its phases from the field, so your edits are kept."
            ),
        ]

    def initAlgorithm(self, configuration: Any = None) -> None:
        update = QgsProcessingParameterBoolean(
            "UPDATE_INPUT", tr("Also write the phases into the input layer"), False
        )
        for parameter in (
            shared.block_model(),
            shared.scenario_file(),
            shared.number(
                "COUNT", tr("Most phases, instead of the scenario's"), whole=True, low=1, high=100
            ),
            *shared.search(),
            *shared.ground(),
            shared.crs(),
            shared.advanced(update),
            *map(shared.advanced, plain_form()),
            shared.layer_output("OUTPUT", tr("Phases")),
            shared.layer_output("OUTPUT_PHASES", tr("Phases and benches"), shared.TABLE),
            shared.scenario_output(
                "OUTPUT_SCENARIO", tr("Scenario in these phases"), by_default=False
            ),
        ):
            self.addParameter(parameter)

    def execute(
        self, parameters: Parameters, context: QgsProcessingContext, feedback: Feedback
    ) -> dict[str, Any]:
        require("numba", "highspy", "pyomo", "scipy", "tomli_w")
        from ..provider.layers.stored import Stored
        from ..provider.styles import style_phases
        from ..provider.updating.input_update import check_updatable, updated_input
        from ..provider.writing.layer_writing import result_layer, table_layer
        from ..solver.formats.scenario.scenario_file import scenario_text
        from ..solver.model.data.scenario import PhaseRules
        from ..solver.planning import run_design

        settings = shared.read_settings(self, parameters, context)
        layer = self.read_input(feedback)
        overrides = read_plain_form(self, parameters, context)
        scenario = self.read_scenario(parameters, context, layer, feedback, overrides)
        if shared.is_given(parameters, "COUNT"):
            count = self.parameterAsInt(parameters, "COUNT", context)
            rules = replace(scenario.phases or PhaseRules(), count=count, field=None)
            scenario = replace(scenario, phases=rules)
        if update := self.parameterAsBoolean(parameters, "UPDATE_INPUT", context):
            check_updatable(layer)
        ground = self.ground(layer, feedback)
        design = run_design(layer.table, scenario, settings, self.solving(feedback), ground)
        grid = design.model.row_grid

        self.outputs.write_layer(
            "OUTPUT",
            lambda: result_layer(layer, design, feedback),
            lambda output: style_phases(output, grid, design.scenario),
        )
        self.outputs.write_layer("OUTPUT_PHASES", lambda: table_layer(design.benches))
        self.outputs.write_text("OUTPUT_SCENARIO", lambda: scenario_text(design.scenario))
        if update:
            if len(design.rows.fill_points):
                feedback.warn(
                    tr("The waste that fill_density adds is in OUTPUT, but not in the input.")
                )
            stored = Stored.of(grid, design.scenario).with_ground(self.outputs.ground)
            self.outputs.also(
                updated_input(layer, design.rows.columns, stored, Stage(feedback, 0, 0))
            )
        return {}
