"""A generated deposit to try the scheduler on."""

from typing import Any

from qgis.core import QgsCoordinateReferenceSystem, QgsProcessingContext, QgsProcessingParameterEnum

from ..provider import parameters as shared
from ..provider.algorithm import Parameters, PitAlgorithm
from ..provider.dependencies import require
from ..provider.layers.worker_threads import with_definition
from ..solver.model.common.feedback import Feedback, stop_if_cancelled
from ..solver.model.common.language import tr

_CRS = "EPSG:32719"  # UTM 19 south: the Andes
_POLYGONS = _DETAILED = 1


class SampleModel(PitAlgorithm):
    ID = "samplemodel"
    GROUP = "prepare"

    def displayName(self) -> str:
        return tr("Sample block model")

    def help(self) -> list[str]:
        return [
            tr("Makes an invented copper and gold deposit, with a scenario, to try the plugin on."),
            tr(
                "It lies under hills and barren cover, with copper (cu) in per cent and gold (au) "
                "in g/t. The layer carries its scenario, so it can go straight into Schedule. Save "
                "the scenario file too, as a start for your own."
            ),
            tr(
                "Simulated grades are equally likely copper grades, in the fields cu_01, cu_02 "
                "and so on, for a study. The same size and seed give the same deposit."
            ),
            tr(
                "The detailed sample has the same grades, with resource classes and hardness. Its "
                "scenario is that of a study: phases, stockpiles, ore loss and dilution, a limit "
                "on the mill's energy, capital and tax."
            ),
        ]

    def initAlgorithm(self, configuration: Any = None) -> None:
        shapes = [tr("Points"), tr("Polygons")]
        details = [tr("Simple"), tr("Detailed: phases, stockpiles and finance")]
        detail = QgsProcessingParameterEnum(
            "DETAIL", tr("Detail"), details, defaultValue=0, optional=True
        )
        for parameter in (
            shared.number("BLOCKS", tr("Number of blocks"), 20_000, whole=True),
            detail,
            QgsProcessingParameterEnum("GEOMETRY", tr("Geometry"), shapes, defaultValue=0),
            shared.number(
                "SIMULATIONS", tr("Simulated grade fields"), 0, whole=True, low=0, high=200
            ),
            shared.seed(),
            shared.layer_output("OUTPUT", tr("Sample block model")),
            shared.scenario_output("OUTPUT_SCENARIO", tr("Sample scenario")),
        ):
            self.addParameter(parameter)

    def execute(
        self, parameters: Parameters, context: QgsProcessingContext, feedback: Feedback
    ) -> dict[str, Any]:
        if self.outputs.wanted("OUTPUT_SCENARIO"):
            require("tomli_w")
        import numpy as np

        from ..provider.styles import style_deposit
        from ..provider.writing.layer_writing import block_layer
        from ..solver.formats.scenario.scenario_file import scenario_text
        from ..solver.model.build.sample import sample_deposit
        from ..solver.model.build.sample_detail import with_detail
        from ..solver.results.maps.grades import grade_classes

        blocks, seed, simulations = (
            self.parameterAsInt(parameters, name, context)
            for name in ("BLOCKS", "SEED", "SIMULATIONS")
        )
        sample = sample_deposit(blocks, seed, simulations)
        if self.parameterAsEnum(parameters, "DETAIL", context) == _DETAILED:
            sample = with_detail(sample, seed)
        stop_if_cancelled(feedback)
        points = np.column_stack([sample.columns[axis] for axis in "xyz"])
        x, y, z = sample.grid.size
        feedback.info(
            tr(
                "The sample has {blocks:,} blocks of {x:g} × {y:g} × {z:g} m.",
                blocks=len(points),
                x=x,
                y=y,
                z=z,
            )
        )
        polygons = self.parameterAsEnum(parameters, "GEOMETRY", context) == _POLYGONS
        crs = with_definition(QgsCoordinateReferenceSystem(_CRS))
        classes = grade_classes(sample.columns, sample.scenario)
        self.outputs.write_layer(
            "OUTPUT",
            lambda: block_layer(
                sample.columns, points, crs, sample.grid, sample.scenario, polygons=polygons
            ),
            lambda output: style_deposit(output, sample.grid, sample.scenario, classes),
        )
        self.outputs.write_text("OUTPUT_SCENARIO", lambda: scenario_text(sample.scenario))
        return {}
