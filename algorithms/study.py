"""Schedule many cases of one scenario."""

from dataclasses import replace
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsApplication,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingParameterFile,
    QgsProcessingParameterString,
)

from ..provider import parameters as shared
from ..provider.algorithm import Parameters, PitAlgorithm
from ..provider.dependencies import require
from ..provider.translation import current_catalogue
from ..solver.model.common.feedback import Feedback
from ..solver.model.common.language import tr


class Study(PitAlgorithm):
    ID = "study"

    def displayName(self) -> str:
        return tr("Study prices and grades")

    def help(self) -> list[str]:
        return [
            tr("Schedules many cases of a scenario, and shows what the plan is worth in each."),
            tr(
                "Add a [study] section to the scenario file, with a line such as {prices} for each "
                "key to vary. The cases are every combination. A pattern, as in {grades}, takes "
                "every simulated grade field.",
                prices='"metals.cu.price" = [7000, 8000, 9000]',
                grades='"metals.cu.grade" = "cu_*"',
            ),
            tr(
                "Each case is scheduled anew (npv). The base scenario's own plan is also valued "
                "unchanged under each case (base_plan_npv): that is the risk of committing to it."
            ),
            tr(
                "The blocks get the share of the cases that mine them (mined_share), and their "
                "early, middle and late period. Bench maps can draw them."
            ),
            tr(
                "The cases run on this machine's cores, or on a Dask cluster that you trust. A "
                "study that was cancelled or killed goes on from its finished cases when it is "
                "run again."
            ),
        ]

    def initAlgorithm(self, configuration: Any = None) -> None:
        workers = shared.explained(
            shared.number("WORKERS", tr("Workers on this machine"), whole=True, low=0, high=1024),
            tr("Each schedules one case at a time, in memory of its own. Empty or 0: one a core."),
        )
        scheduler = shared.explained(
            QgsProcessingParameterString(
                "SCHEDULER", tr("Dask scheduler's address"), optional=True
            ),
            tr("Such as tcp://host:8786. Left empty, the cases run on this machine."),
        )
        folder = shared.explained(
            QgsProcessingParameterFile(
                "WORK_FOLDER",
                tr("Work folder"),
                QgsProcessingParameterFile.Behavior.Folder,
                optional=True,
            ),
            tr("Holds finished cases until the study ends. Left empty, it is in QGIS's profile."),
        )
        for definition in (
            shared.block_model(),
            shared.scenario_file(),
            shared.effort(),
            workers,
            shared.method(),
            shared.time_limit(),
            shared.seed(),
            *shared.ground(),
            shared.crs(),
            shared.advanced(scheduler),
            shared.advanced(folder),
            shared.layer_output("OUTPUT_CASES", tr("Cases"), shared.TABLE),
            shared.layer_output("OUTPUT", tr("Studied blocks")),
            shared.report_output(),
        ):
            self.addParameter(definition)

    def execute(
        self, parameters: Parameters, context: QgsProcessingContext, feedback: Feedback
    ) -> dict[str, Any]:
        require("numba", "highspy", "pyomo", "scipy", "tomli_w", "dask", "distributed")
        if self.outputs.wanted("OUTPUT_REPORT"):
            require("matplotlib", "jinja2")
        from ..provider.styles import style_study
        from ..provider.writing.layer_writing import result_layer, table_layer
        from ..solver.results.study.study_cases import case_table
        from ..solver.studies.running import Workplace, run_study
        from ..solver.studies.work_folder import WorkFolder

        settings = shared.read_settings(self, parameters, context)
        usual = Path(QgsApplication.qgisSettingsDirPath(), "pit_scheduler", "studies")
        self._saved = WorkFolder(self.parameterAsFile(parameters, "WORK_FOLDER", context) or usual)
        place = Workplace(
            self._saved,
            self.parameterAsInt(parameters, "WORKERS", context),
            self.parameterAsString(parameters, "SCHEDULER", context).strip(),
            current_catalogue(),
        )
        layer = self.read_input(feedback)
        scenario = self.read_scenario(parameters, context, layer, feedback)
        ground = self.ground(layer, feedback)
        study = run_study(layer.table, scenario, settings, self.solving(feedback), ground, place)

        def report() -> str:
            from ..solver.results.study.study_report import study_report

            return study_report(replace(study, recipe=study.recipe.named(self.outputs.run.name)))

        grid, as_run = study.model.row_grid, study.scenario
        self.outputs.write_layer("OUTPUT_CASES", lambda: table_layer(case_table(study)))
        self.outputs.write_layer(
            "OUTPUT",
            lambda: result_layer(layer, study, feedback),
            lambda written: style_study(written, grid, as_run),
        )
        self.outputs.write_text("OUTPUT_REPORT", report)
        return {}

    def processAlgorithm(
        self, parameters: Parameters, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> dict[str, Any]:
        results = super().processAlgorithm(parameters, context, feedback)
        self._saved.clear()  # only now, when every output is in place
        return results
