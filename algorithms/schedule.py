"""When to mine each block, and where to send it."""

from dataclasses import replace
from typing import Any

from qgis.core import QgsProcessingContext, QgsProcessingOutputNumber, QgsProcessingParameterBoolean

from ..provider import parameters as shared
from ..provider.algorithm import Parameters, PitAlgorithm
from ..provider.dependencies import require
from ..provider.parameters import figures
from ..provider.parameters.plain_form import plain_form, read_plain_form
from ..solver.model.common.feedback import Feedback, Stage
from ..solver.model.common.language import tr


class Schedule(PitAlgorithm):
    ID = "schedule"

    def displayName(self) -> str:
        return tr("Schedule")

    def help(self) -> list[str]:
        return [
            tr(
                "Finds when to mine each block and where to send it, for the highest net present "
                "value (NPV) that keeps the slopes, capacities and other rules."
            ),
            tr(
                "Choose a block model and a scenario file; Edit scenario makes one. A layer "
                "that Pit Scheduler made carries its scenario, and needs no file."
            ),
            tr(
                "Each block gets its period (from 1), destination, bench_toe and cash_flow. A "
                "block with no period stays in the ground. Every schedule is checked against all "
                "the rules before it is written."
            ),
            tr(
                "No schedule can be worth more than the upper bound. The gap is the distance to "
                "it, in per cent of the NPV; more effort may narrow it."
            ),
            tr(
                "With [phases] in the scenario, the mine is worked in phases, which are designed "
                "for it or taken from a field. Stockpiles, limits and [finance] are optimised "
                "together with the sequence."
            ),
            tr(
                "Under Advanced, each value that you fill in overrides the scenario, which is how "
                "a batch varies a price. For one metal and one plant they can replace the file."
            ),
        ]

    def initAlgorithm(self, configuration: Any = None) -> None:
        update = QgsProcessingParameterBoolean(
            "UPDATE_INPUT", tr("Also write the schedule into the input layer"), False
        )
        for parameter in (
            shared.block_model(),
            shared.scenario_file(),
            *shared.search(),
            *shared.ground(),
            shared.crs(),
            shared.advanced(update),
            *map(shared.advanced, plain_form()),
            shared.layer_output("OUTPUT", tr("Scheduled blocks")),
            *figures.table_outputs(),
            shared.report_output(),
            shared.scenario_output("OUTPUT_SCENARIO", tr("Scenario as run"), by_default=False),
        ):
            self.addParameter(parameter)
        self.addOutput(QgsProcessingOutputNumber("NPV", tr("NPV")))
        self.addOutput(QgsProcessingOutputNumber("UPPER_BOUND", tr("Upper bound")))
        self.addOutput(QgsProcessingOutputNumber("GAP", tr("Gap (%)")))
        self.addOutput(QgsProcessingOutputNumber("BOUND_IN_PHASES", tr("Bound in these phases")))
        for output in figures.project_outputs():
            self.addOutput(output)

    def execute(
        self, parameters: Parameters, context: QgsProcessingContext, feedback: Feedback
    ) -> dict[str, Any]:
        report = ("matplotlib", "jinja2") if self.outputs.wanted("OUTPUT_REPORT") else ()
        require("numba", "highspy", "pyomo", "scipy", "tomli_w", *report)
        from ..provider.styles import style_schedule
        from ..provider.updating.input_update import check_updatable, updated_input
        from ..provider.writing.layer_writing import plan_record, result_layer
        from ..solver.formats.scenario.scenario_file import scenario_text
        from ..solver.planning import run_schedule

        figures.check_table_outputs(self.outputs)
        settings = shared.read_settings(self, parameters, context)
        layer = self.read_input(feedback)
        overrides = read_plain_form(self, parameters, context)
        scenario = self.read_scenario(parameters, context, layer, feedback, overrides)
        if update := self.parameterAsBoolean(parameters, "UPDATE_INPUT", context):
            check_updatable(layer)
        ground = self.ground(layer, feedback)
        plan = run_schedule(layer.table, scenario, settings, self.solving(feedback), ground)
        solution, grid, scenario = plan.solution, plan.model.row_grid, plan.scenario
        stored = plan_record(layer, plan)

        def page() -> str:
            from ..solver.results.reports.report import schedule_report

            return schedule_report(replace(plan, recipe=plan.recipe.named(self.outputs.run.name)))

        self.outputs.write_layer(
            "OUTPUT",
            lambda: result_layer(layer, plan, feedback, stored),
            lambda output: style_schedule(output, grid, scenario),
        )
        figures.write_tables(self.outputs, plan, layer.table.source)
        self.outputs.write_text("OUTPUT_REPORT", page)
        self.outputs.write_text("OUTPUT_SCENARIO", lambda: scenario_text(scenario))
        if update:
            if len(plan.rows.fill_points):
                feedback.warn(
                    tr("The waste that fill_density adds is in OUTPUT, but not in the input.")
                )
            stored = stored.with_ground(self.outputs.ground)
            self.outputs.also(
                updated_input(layer, plan.rows.columns, stored, Stage(feedback, 0, 0))
            )
        return {
            "NPV": solution.npv,
            "UPPER_BOUND": solution.upper_bound,
            "GAP": solution.gap,
            "BOUND_IN_PHASES": solution.bound_in_phases,
            **figures.project_figures(plan),
        }
