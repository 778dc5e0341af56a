"""Triangles, contours or surveyed points as an elevation raster."""

from pathlib import Path
from typing import TYPE_CHECKING, Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingParameterCrs,
    QgsProcessingParameterRasterDestination,
)

from ..provider import parameters as shared
from ..provider.algorithm import Parameters
from ..provider.dependencies import require
from ..provider.parameters import text_file
from ..provider.parameters.survey import SurveyParameter
from ..provider.presenting import PresentingAlgorithm
from ..solver.model.common.errors import InputError, SchedulerError, present
from ..solver.model.common.feedback import Feedback, Stage
from ..solver.model.common.language import tr

if TYPE_CHECKING:
    from ..provider.layers.layer_source import LayerSource
    from ..solver.formats.surfaces.survey import Survey


class ImportSurface(PresentingAlgorithm):
    ID = "importsurface"
    GROUP = "prepare"
    READS_SCHEDULE = False

    def displayName(self) -> str:
        return tr("Import surface")

    def help(self) -> list[str]:
        return [
            tr("Turns a topography or a designed pit into an elevation raster."),
            tr(
                "It reads a DXF drawing of triangles or 3D lines, a layer of contours or points, "
                "and a text file of x, y and z. Triangles are kept as they are; lines and points "
                "are joined into triangles. Outside the survey the raster has no data."
            ),
            tr(
                "Where CAD layers hold triangles that lie above one another, each layer becomes a "
                "band, in the order of their names. Give the raster as TOPOGRAPHY, or to Phases "
                "from surfaces."
            ),
        ]

    def initAlgorithm(self, configuration: Any = None) -> None:
        details = (
            text_file.text("Z_FIELD", tr("Field with the elevation")),
            text_file.text("CAD_LAYERS", tr("CAD layers to read, such as CREST,TOE")),
            *text_file.file_parameters(),
        )
        for parameter in (
            SurveyParameter("INPUT", tr("Triangles, contours or points")),
            shared.explained(
                shared.number("CELL_SIZE", tr("Pixel size"), low=0),
                tr("In map units: a third of a block or less. Left empty, it suits the survey."),
            ),
            QgsProcessingParameterCrs("CRS", tr("CRS (empty for a mine grid)"), optional=True),
            *map(shared.advanced, details),
            QgsProcessingParameterRasterDestination("OUTPUT", tr("Surface"), optional=True),
        ):
            self.addParameter(parameter)

    def prepareAlgorithm(
        self, parameters: Parameters, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> bool:
        from ..provider.reading.survey_layers import survey_source

        super().prepareAlgorithm(parameters, context, feedback)
        self._source: Path | LayerSource | None = None
        try:
            self._source = survey_source(self, parameters, context)
        except SchedulerError as error:
            self._fault = self._fault or str(error)
        return True

    def execute(
        self, parameters: Parameters, context: QgsProcessingContext, feedback: Feedback
    ) -> dict[str, Any]:
        require("scipy")
        from ..provider.writing.rasters import check_geotiff, write_elevations
        from ..solver.formats.surfaces.surface_import import import_surfaces

        size = None
        if shared.is_given(parameters, "CELL_SIZE"):
            size = self.parameterAsDouble(parameters, "CELL_SIZE", context)
            if size <= 0:
                raise InputError(tr("CELL_SIZE must be above zero. Correct or clear it."))
        if not self.outputs.wanted("OUTPUT"):
            raise InputError(tr("There is nothing to make. Give a .tif file as OUTPUT."))
        check_geotiff(self.outputs.file("OUTPUT"))
        survey, crs = self._read(parameters, context, Stage(feedback, 0, 0.4))
        surfaces = import_surfaces(survey, size, Stage(feedback, 0.4, 0.6))
        with self.writing("OUTPUT", context) as path:
            bands = surfaces.bands(Stage(feedback, 0.6, 0.95))
            write_elevations(path, surfaces.pixels, list(surfaces.triangles), bands, crs)
        return {}

    def finish(self, results: dict[str, Any], context: QgsProcessingContext, feedback: Any) -> None:
        self.open_surfaces(results, context)

    def _read(
        self, parameters: Parameters, context: QgsProcessingContext, feedback: Feedback
    ) -> tuple["Survey", QgsCoordinateReferenceSystem]:
        """A layer with a CRS of its own is reprojected to the one that is given."""
        from ..provider.reading.ground import has_crs
        from ..provider.reading.survey_layers import read_survey

        source, self._source = self._source, None  # so that its file closes with the run
        crs = QgsCoordinateReferenceSystem() if self._crs is None else self._crs
        z_field = self.parameterAsString(parameters, "Z_FIELD", context).strip() or None
        cad_layers = text_file.listed(self.parameterAsString(parameters, "CAD_LAYERS", context))
        is_drawing = isinstance(source, Path) and source.suffix.lower() == ".dxf"
        if (cad_layers and not is_drawing) or (z_field and is_drawing):
            raise InputError(
                tr("CAD_LAYERS is only for a whole DXF file, and Z_FIELD for any other input.")
            )
        if isinstance(source, Path) and is_drawing:
            require("ezdxf")
            from ..solver.formats.surfaces.dxf import read_dxf

            return read_dxf(source, cad_layers, feedback), crs
        if isinstance(source, Path):
            from ..solver.formats.blocks.block_file import needed_modules
            from ..solver.formats.surfaces.xyz import read_xyz

            require(*needed_modules(source))
            options = text_file.read_options(self, parameters, context)
            return read_xyz(source, options, z_field, feedback), crs
        layer, transform = present(source), None
        if has_crs(own := layer.features.sourceCrs(), layer.features.sourceExtent()):
            if crs.isValid() and crs != own:
                transform = QgsCoordinateTransform(own, crs, context.transformContext())
            else:
                crs = own
        return read_survey(layer, z_field, transform, feedback), crs
