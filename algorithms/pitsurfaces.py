"""The ground at the end of each period or phase, and the outline of each cut."""

from dataclasses import replace
from typing import TYPE_CHECKING, Any

from qgis.core import (
    QgsProcessingContext,
    QgsProcessingParameterEnum,
    QgsProcessingParameterRasterDestination,
)

from ..provider import parameters as shared
from ..provider.algorithm import Parameters
from ..provider.dependencies import require
from ..provider.presenting import PresentingAlgorithm
from ..solver.model.common.errors import InputError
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
            tr("Turns a schedule or its phases into surfaces and outlines, for GIS and for CAD."),
            tr(
                "The surfaces are a GeoTIFF of elevations with north up: band 1 is the end of the "
                "first period or phase, and the last band is the final pit. Use it for hillshade, "
                "contours and the 3D view. Before mining, the ground is the topography if you give "
                "one, else the top of the model's rock."
            ),
            tr(
                "The outlines are what each period or phase takes from each bench, at the "
                "elevation of the bench's toe. Saved as a .dxf file, they are closed 3D lines."
            ),
            tr(
                "The triangles are the same pits for mine design: a DXF file with a CAD layer for "
                "each. By phase, all three show the whole design, also where it is never mined."
            ),
        ]

    def initAlgorithm(self, configuration: Any = None) -> None:
        stages, drawings = [tr("Period"), tr("Phase")], tr("DXF files") + " (*.dxf)"
        for parameter in (
            shared.block_model(tr("Layer with periods or phases")),
            shared.scenario_file(is_needed=False),
            QgsProcessingParameterEnum(
                "BY", tr("A surface for each"), stages, defaultValue=0, optional=True
            ),
            shared.ground()[0],
            shared.crs(),
            QgsProcessingParameterRasterDestination("OUTPUT", tr("Pit surfaces"), optional=True),
            shared.layer_output("OUTPUT_OUTLINES", tr("Pit outlines"), shared.POLYGONS),
            shared.file_output("OUTPUT_MESH", tr("Pit triangles"), drawings, by_default=False),
        ):
            self.addParameter(parameter)

    def execute(
        self, parameters: Parameters, context: QgsProcessingContext, feedback: Feedback
    ) -> dict[str, Any]:
        from ..provider.writing.rasters import check_geotiff, write_elevations
        from ..solver.results.maps.meshes import pit_meshes
        from ..solver.results.maps.surfaces import pit_surfaces
        from ..solver.results.maps.workings import read_workings

        if self.outputs.wanted("OUTPUT"):
            check_geotiff(self.outputs.file("OUTPUT"))
        if self.outputs.wanted("OUTPUT_MESH"):
            require("ezdxf")
            if (file := self.outputs.file("OUTPUT_MESH")).suffix.lower() != ".dxf":
                raise InputError(
                    tr("The triangles are a DXF file, so {name} must end in .dxf.", name=file.name)
                )
        by_phase = self.parameterAsEnum(parameters, "BY", context) == 1
        layer = self.read_input(feedback)
        scenario = self.optional_scenario(parameters, context, layer, feedback)
        ground = self.ground(layer, feedback)
        workings = read_workings(layer.table, scenario, feedback, ground, needs_phases=by_phase)
        workings = replace(workings, by_phase=by_phase or workings.by_phase)
        if self.outputs.wanted("OUTPUT"):
            surfaces = pit_surfaces(workings, feedback, ground)
            bands, unit = surfaces.bands(Stage(feedback, 0.2, 0.4)), workings.length_unit
            with self.writing("OUTPUT", context) as path:
                write_elevations(path, surfaces.pixels, surfaces.names, bands, layer.crs, unit)
        if self.outputs.wanted("OUTPUT_MESH"):
            from ..solver.formats.surfaces.dxf import write_dxf

            with self.writing("OUTPUT_MESH", context) as path:
                write_dxf(path, pit_meshes(workings, ground, Stage(feedback, 0.4, 0.7)))
        if self.outputs.wanted("OUTPUT_OUTLINES"):
            outlines = self.target("OUTPUT_OUTLINES", context).path
            for_cad = outlines is not None and outlines.suffix.lower() == ".dxf"
            self._write_outlines(layer, workings, for_cad, Stage(feedback, 0.7, 0.95))
        return {}

    def finish(self, results: dict[str, Any], context: QgsProcessingContext, feedback: Any) -> None:
        self.open_surfaces(results, context)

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
