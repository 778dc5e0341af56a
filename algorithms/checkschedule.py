"""Values a layer's schedule, and finds the rules that it breaks."""

from typing import Any

from qgis.core import QgsProcessingContext, QgsProcessingOutputNumber

from ..provider import parameters as shared
from ..provider.algorithm import Parameters, PitAlgorithm
from ..provider.dependencies import require
from ..solver.model.common.feedback import Feedback
from ..solver.model.common.language import tr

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
                "destination is a plant's name or waste. The check covers slopes, capacities, "
                "minimums, blends, sinking and keep-out areas."
            ),
            tr(
                "The output holds only the offending blocks, each with its reason. Give the "
                "topography and the keep-out areas again if the plan was made with them."
            ),
        ]

    def initAlgorithm(self, configuration: Any = None) -> None:
        for parameter in (
            shared.block_model(tr("Scheduled blocks")),
            shared.scenario_file(),
            shared.advanced(shared.field("PERIOD_FIELD", tr("Period field"), "period")),
            shared.advanced(
                shared.field("DESTINATION_FIELD", tr("Destination field"), "destination")
            ),
            *shared.ground(),
            shared.crs(),
            shared.layer_output("OUTPUT", tr("Offending blocks")),
            shared.layer_output("OUTPUT_PERIODS", tr("Periods"), shared.TABLE),
        ):
            self.addParameter(parameter)
        self.addOutput(QgsProcessingOutputNumber("NPV", tr("NPV")))
        self.addOutput(QgsProcessingOutputNumber("VIOLATIONS", tr("Violations")))

    def execute(
        self, parameters: Parameters, context: QgsProcessingContext, feedback: Feedback
    ) -> dict[str, Any]:
        require("numba")
        from ..provider.reading.layer_reading import LONG_RESULTS
        from ..provider.writing.layer_writing import result_layer, table_layer
        from ..solver.planning import run_check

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
        )
        self.outputs.write_layer("OUTPUT", lambda: result_layer(layer, check, feedback))
        self.outputs.write_layer("OUTPUT_PERIODS", lambda: table_layer(check.periods))
        return {"NPV": float(check.npv), "VIOLATIONS": int(check.violations)}
