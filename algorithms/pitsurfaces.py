"""The ground at the end of each period, and the outline of each cut."""

from typing import TYPE_CHECKING, Any

from qgis.core import QgsProcessingContext, QgsProcessingParameterRasterDestination

from ..provider import parameters as shared
from ..provider.algorithm import Parameters
from ..provider.presenting import PresentingAlgorithm
from ..solver.model.common.feedback import Feedback, Stage
from ..solver.model.common.language import tr

if TYPE_CHECKING:
    from ..provider.reading.layer_reading import InputLayer
    from ..solver.results.maps.workings import Workings


class PitSurfaces(PresentingAlgorithm):
    ID = "pitsurfaces"

    def displayName(self) -> str:
        return tr("Pit surfaces and outlines")

    def help(self) -> list[str]:
        return [
            tr("Turns a schedule into the ground at the end of each period, and into outlines."),
            tr(
                "The surfaces are a GeoTIFF of elevations with north up: band 1 is the end of "
                "period 1, and the last band is the final pit. Use it for hillshade, contours and "
                "the 3D view. Before mining, the ground is the topography if you give one, else "
                "the top of the model's rock."
            ),
            tr(
                "The outlines are what each period takes from each bench, at the elevation of the "
                "bench's toe. Save them as a .dxf file for mine design: they are then closed 3D "
                "lines, on a CAD layer for each period and bench."
            ),
        ]

    def initAlgorithm(self, configuration: Any = None) -> None:
        for parameter in (
            shared.block_model(tr("Scheduled layer")),
            shared.scenario_file(),
            shared.ground()[0],
            shared.crs(),
            QgsProcessingParameterRasterDestination("OUTPUT", tr("Pit surfaces"), optional=True),
            shared.layer_output("OUTPUT_OUTLINES", tr("Pit outlines"), shared.POLYGONS),
        ):
            self.addParameter(parameter)

    def execute(
        self, parameters: Parameters, context: QgsProcessingContext, feedback: Feedback
    ) -> dict[str, Any]:
        from ..provider.writing.rasters import check_geotiff, write_surfaces
        from ..solver.results.maps.surfaces import pit_surfaces
        from ..solver.results.maps.workings import read_workings

        if self.outputs.wanted("OUTPUT"):
            check_geotiff(self.outputs.file("OUTPUT"))
        layer = self.read_input(feedback)
        scenario = self.optional_scenario(parameters, context, layer, feedback)
        ground = self.ground(layer, feedback)
        workings = read_workings(layer.table, scenario, feedback, ground)
        if self.outputs.wanted("OUTPUT"):
            surfaces = pit_surfaces(workings, feedback, ground)
            with self.writing("OUTPUT", context) as path:
                write_surfaces(path, surfaces, layer.crs, Stage(feedback, 0.2, 0.5))
        if self.outputs.wanted("OUTPUT_OUTLINES"):
            file = self.target("OUTPUT_OUTLINES", context).path
            for_cad = file is not None and file.suffix.lower() == ".dxf"
            self._write_outlines(layer, workings, for_cad, Stage(feedback, 0.5, 0.95))
        return {}

    def finish(self, results: dict[str, Any], context: QgsProcessingContext, feedback: Any) -> None:
        from ..provider.writing.output_loading import load_when_done
        from ..provider.writing.rasters import style_surfaces

        if "OUTPUT" in results:
            load_when_done(
                self.target("OUTPUT", context), results["OUTPUT"], style_surfaces, context
            )

    def _write_outlines(
        self, layer: "InputLayer", workings: "Workings", for_cad: bool, feedback: Feedback
    ) -> None:
        from ..provider.styles.results import style_outlines
        from ..provider.writing.outline_layers import cad_layer, outline_layer
        from ..solver.results.maps.outlines import cut_outlines

        outlines, tracing = cut_outlines(workings, Stage(feedback, 0, 0.2)), Stage(feedback, 0.2, 1)
        if for_cad:
            self.outputs.write_layer(
                "OUTPUT_OUTLINES", lambda: cad_layer(outlines, layer.crs, tracing)
            )
        else:
            self.outputs.write_layer(
                "OUTPUT_OUTLINES",
                lambda: outline_layer(outlines, layer.crs, tracing),
                style_outlines,
            )
