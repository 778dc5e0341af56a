"""Values a layer's schedule, and finds the rules that it breaks."""

import os
from pathlib import Path
from typing import TYPE_CHECKING, Any

from qgis.core import (
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingOutputNumber,
    QgsProcessingParameterFeatureSource,
)

from ..provider import parameters as shared
from ..provider.algorithm import Parameters, PitAlgorithm
from ..provider.dependencies import require
from ..provider.parameters import figures
from ..solver.model.common.errors import SchedulerError
from ..solver.model.common.feedback import Feedback, Stage
from ..solver.model.common.language import tr

if TYPE_CHECKING:
    from ..solver.model.data.scenario import Scenario
    from ..solver.results.check.reclaiming import Reclaimed

_FIELDS = {"PERIOD_FIELD": "period", "DESTINATION_FIELD": "destination"}


class CheckSchedule(PitAlgorithm):
    ID = "checkschedule"
    READS_SCHEDULE = True

    def displayName(self) -> str:
        return tr("Check schedule")

    def help(self) -> list[str]:
        return [
            tr("Values the schedule that a layer holds, and finds every rule that it breaks."),
            tr(
                "Edit periods or destinations by hand, saved or not, and run this to see what "
                "broke and what it cost. It also checks a schedule from another program, or an "
                "old plan under a new scenario."
            ),
            tr(
                "A period counts from 1, and is empty for a block that stays in the ground. A "
                "destination is the name of a plant or a stockpile, or waste. The check covers "
                "every rule of the scenario, and the keep-out areas."
            ),
            tr(
                "A layer that Schedule wrote carries the tonnes that are reclaimed from "
                "stockpiles. To change them, or for any other layer, give a period table with "
                "the fields period and reclaimed_NAME."
            ),
            tr(
                "The output holds only the offending blocks, each with its reason. Those that "
                "you edited are outlined, and those that only share a period are hatched. Give the "
                "topography and the keep-out areas again if the plan was made with them."
            ),
        ]

    def initAlgorithm(self, configuration: Any = None) -> None:
        reclaim = QgsProcessingParameterFeatureSource(
            "RECLAIM", tr("Period table with the reclaimed tonnes"), [shared.TABLE], optional=True
        )
        for parameter in (
            shared.block_model(tr("Scheduled blocks")),
            shared.scenario_file(),
            shared.advanced(shared.field("PERIOD_FIELD", tr("Period field"), "period")),
            shared.advanced(
                shared.field("DESTINATION_FIELD", tr("Destination field"), "destination")
            ),
            shared.advanced(reclaim),
            *shared.ground(),
            shared.crs(),
            shared.layer_output("OUTPUT", tr("Offending blocks")),
            *figures.table_outputs(),
        ):
            self.addParameter(parameter)
        self.addOutput(QgsProcessingOutputNumber("NPV", tr("NPV")))
        self.addOutput(QgsProcessingOutputNumber("VIOLATIONS", tr("Violations")))
        for output in figures.project_outputs():
            self.addOutput(output)

    def checkParameterValues(
        self, parameters: Parameters, context: QgsProcessingContext
    ) -> tuple[bool, str]:
        """QGIS says "not found" of a table that it cannot read, or takes UTF-16 for no rows."""
        from ..provider.layers.layer_source import is_text_path
        from ..solver.formats.common.text_files import read_bytes

        path = parameters.get("RECLAIM")
        is_file = isinstance(path, str) and os.path.isfile(path)
        if is_file and (
            (is_text_path(path) and b"\0" in read_bytes(Path(str(path)), 64))
            or self.parameterAsSource(parameters, "RECLAIM", context) is None
        ):
            return False, tr(
                "RECLAIM: QGIS cannot open {path} as a table. Save it as a .csv file in UTF-8, "
                "with the fields' names in its first line.",
                path=path,
            )
        return super().checkParameterValues(parameters, context)

    def prepareAlgorithm(
        self, parameters: Parameters, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> bool:
        from ..provider.layers.layer_source import LayerSource

        super().prepareAlgorithm(parameters, context, feedback)
        try:
            if shared.is_given(parameters, "RECLAIM"):
                self._layers.append(LayerSource(self, parameters, "RECLAIM", context))
        except SchedulerError as error:
            self._fault = self._fault or str(error)
        return True

    def execute(
        self, parameters: Parameters, context: QgsProcessingContext, feedback: Feedback
    ) -> dict[str, Any]:
        require("numba", "scipy")
        from ..provider.reading.layer_reading import LONG_RESULTS
        from ..provider.styles import style_offenders
        from ..provider.writing.layer_writing import result_layer
        from ..solver.planning import run_check
        from ..solver.results.changes import decisions

        figures.check_table_outputs(self.outputs)
        layer = self.read_input(feedback)
        scenario = self.read_scenario(parameters, context, layer, feedback)
        chosen = [self.parameterAsString(parameters, p, context) or f for p, f in _FIELDS.items()]
        period, destination = (layer.table.find(f) or LONG_RESULTS.get(f, f) for f in chosen)
        # Only under the same scenario, and for the same blocks, is a change the cost of edits.
        comparable = not (
            shared.is_given(parameters, "SCENARIO")
            or layer.source.partial
            or layer.stored.ground != self.outputs.ground
        )
        check = run_check(
            layer.table,
            scenario,
            self.solving(feedback),
            self.ground(layer, feedback),
            period,
            destination,
            layer.stored.npv if comparable else None,
            self._reclaimed(scenario, feedback) or layer.stored.reclaimed,
        )
        if (stored := layer.stored).decisions is not None and stored.grid is not None:
            places, fields = check.model.row_points, (period, destination)
            edited = decisions.edited_rows(
                stored.decisions, stored.grid, places, layer.table, fields
            )
            check = decisions.with_edits(check, edited, feedback)
        drawn = check.model.row_grid, check.scenario
        rules = decisions.rule_labels(check), decisions.shared_rules(check)
        self.outputs.write_layer(
            "OUTPUT",
            lambda: result_layer(layer, check, feedback),
            lambda output: style_offenders(output, *drawn, *rules),
        )
        figures.write_tables(self.outputs, check, layer.table.source)
        return {
            "NPV": float(check.npv),
            "VIOLATIONS": int(check.violations),
            **figures.project_figures(check),
        }

    def _reclaimed(self, scenario: "Scenario", feedback: Feedback) -> "Reclaimed | None":
        """What RECLAIM says, if it is given."""
        from ..provider.reading.layer_reading import read_layer
        from ..solver.results.check.reclaiming import read_reclaimed

        source = next((each for each in self._layers if each.parameter == "RECLAIM"), None)
        if source is None:
            return None
        if not scenario.stockpiles:
            feedback.warn(tr("The scenario has no stockpiles, so RECLAIM is ignored."))
            return None
        has_periods = source.features.fields().lookupField("period") >= 0
        if has_periods and source.features.featureCount() == 0:  # the table of an empty plan
            return {pile.name: [] for pile in scenario.stockpiles}
        source.is_plain_text = False  # our own reader of text looks for blocks
        return read_reclaimed(read_layer(source, None, Stage(feedback, 0, 0)).table, scenario)
