"""Phases from designed pits."""

from dataclasses import replace
from functools import partial
from typing import TYPE_CHECKING, Any

from qgis.core import (
    QgsProcessing,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingParameterMultipleLayers,
    QgsProcessingUtils,
)

from ..provider import parameters as shared
from ..provider.algorithm import Parameters, PitAlgorithm
from ..provider.dependencies import require
from ..solver.model.common.errors import InputError
from ..solver.model.common.feedback import Feedback, Stage
from ..solver.model.common.language import tr

if TYPE_CHECKING:
    from ..provider.reading.rasters import ElevationRaster


class PhasesFromSurfaces(PitAlgorithm):
    ID = "phasesfromsurfaces"

    def displayName(self) -> str:
        return tr("Phases from surfaces")

    def help(self) -> list[str]:
        return [
            tr("Gives each block its phase from the surfaces of pits that were designed in CAD."),
            tr(
                "Give an elevation raster for each pit, the innermost first; Import surface makes "
                "them from DXF files. A raster with several bands is a pit for each band. A "
                "block's phase is the first surface that its centroid lies above, and a surface "
                "takes nothing where it has no data."
            ),
            tr(
                "With a scenario, the layer carries it with field = phase under [phases], so it "
                "can go straight into Schedule."
            ),
        ]

    def initAlgorithm(self, configuration: Any = None) -> None:
        label, rasters = (
            tr("Pit surfaces, the innermost first"),
            QgsProcessing.SourceType.TypeRaster,
        )
        for parameter in (
            shared.block_model(),
            QgsProcessingParameterMultipleLayers("SURFACES", label, rasters),
            shared.scenario_file(is_needed=False),
            shared.crs(),
            shared.layer_output("OUTPUT", tr("Phases")),
        ):
            self.addParameter(parameter)

    def checkParameterValues(
        self, parameters: Parameters, context: QgsProcessingContext
    ) -> tuple[bool, str]:
        try:
            self._rasters(parameters, context)
        except InputError as error:
            return False, str(error)
        return super().checkParameterValues(parameters, context)

    def prepareAlgorithm(
        self, parameters: Parameters, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> bool:
        super().prepareAlgorithm(parameters, context, feedback)
        try:
            self._surfaces = self._rasters(parameters, context)
        except InputError as error:
            self._fault = self._fault or str(error)
        return True

    def execute(
        self, parameters: Parameters, context: QgsProcessingContext, feedback: Feedback
    ) -> dict[str, Any]:
        rasters, self._surfaces = self._surfaces, []  # so that the files close with the run
        require("scipy")
        from ..provider.layers.stored import Stored
        from ..provider.reading.ground import to_raster
        from ..provider.styles import style_phases
        from ..provider.writing.layer_writing import result_layer
        from ..solver.results.tables.surface_phases import DesignedPit, surface_phases

        layer = self.read_input(feedback)
        scenario = self.optional_scenario(parameters, context, layer, feedback)
        pits, quiet = [], Stage(feedback, 0, 0)
        for raster in rasters:
            transform = to_raster(raster, layer.crs, context.transformContext(), feedback)
            for band in raster.bands:
                name = raster.path.name
                if len(raster.bands) > 1:
                    name = tr("band {band} of {name}", band=band, name=name)
                pits.append(DesignedPit(name, partial(raster.elevations, band, transform, quiet)))
        phases = surface_phases(layer.table, scenario, pits, self.solving(feedback))
        stored = Stored.of(phases.grid, None if scenario is None else phases.scenario)
        self.outputs.write_layer(
            "OUTPUT",
            lambda: replace(result_layer(layer, phases, feedback), stored=stored),
            lambda output: style_phases(output, phases.model.row_grid, phases.scenario),
        )
        return {}

    def _rasters(
        self, parameters: Parameters, context: QgsProcessingContext
    ) -> list["ElevationRaster"]:
        """One by one, because Processing drops from a list what it cannot open."""
        from ..provider.reading.rasters import ElevationRaster

        if not shared.is_given(parameters, "SURFACES"):
            raise InputError(tr("SURFACES is empty. Give a raster for each pit."))
        given = parameters["SURFACES"]
        rasters = []
        for value in given if isinstance(given, list | tuple) else [given]:
            found = None
            if isinstance(value, str):  # opened as a raster, since OGR would log its failure
                hint = QgsProcessingUtils.LayerHint.Raster
                found = QgsProcessingUtils.mapLayerFromString(value, context, True, hint)
            layers = self.parameterAsLayerList({"SURFACES": [found or value]}, "SURFACES", context)
            rasters += [ElevationRaster("SURFACES", layer, value) for layer in layers or [None]]
        return rasters
