"""A PDF atlas of the mined benches."""

from typing import TYPE_CHECKING, Any

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterEnum,
    QgsProject,
)

from ..provider import parameters as shared
from ..provider.algorithm import Parameters
from ..provider.layouts.paper import SIZES, Paper
from ..provider.presenting import PresentingAlgorithm
from ..solver.model.common.errors import InputError
from ..solver.model.common.feedback import Feedback, Stage
from ..solver.model.common.language import tr

if TYPE_CHECKING:
    from ..provider.layouts.drawings import Drawings


class BenchMaps(PresentingAlgorithm):
    ID = "benchmaps"

    _editable: "Drawings | None" = None  # what `finish` is to leave in the project

    def displayName(self) -> str:
        return tr("Bench maps")

    def help(self) -> list[str]:
        return [
            tr("Draws a PDF with a page for each mined bench, and two sections through the pit."),
            tr(
                "Every bench has the same scale and extent. Blocks are coloured by period, "
                "destination, grade or phase; waste is striped and ore is solid. Phases are "
                "outlined on every page. The table gives the bench's tonnes, and the grade of its "
                "ore, by period or phase."
            ),
            tr(
                "A study's layer is drawn by its middle period, or by one of the three study "
                "themes. A layer that carries no scenario takes its tonnes and grades from the "
                "scenario file, or from the fields that you name under Advanced."
            ),
            tr(
                "The print layout appears under Project > Layouts. Its layers are temporary, "
                "unless you give a GeoPackage for them under Advanced."
            ),
        ]

    def flags(self) -> Any:
        # A layout is a graphics scene, which Qt allows only on the main thread.
        return super().flags() | QgsProcessingAlgorithm.Flag.FlagNoThreading

    def initAlgorithm(self, configuration: Any = None) -> None:
        themes = [
            tr("Period"),
            tr("Destination"),
            tr("Grade"),
            tr("Study: share of cases"),
            tr("Study: early period"),
            tr("Study: late period"),
            tr("Phase"),
        ]
        packages = tr("GeoPackages") + " (*.gpkg)"
        for parameter in (
            shared.block_model(tr("Layer with periods or phases")),
            shared.scenario_file(is_needed=False),
            QgsProcessingParameterEnum("THEME", tr("Colour the blocks by"), themes, defaultValue=0),
            QgsProcessingParameterEnum("PAPER", tr("Paper size"), list(SIZES), defaultValue=1),
            QgsProcessingParameterBoolean(
                "ADD_LAYOUT", tr("Add an editable print layout to the project"), False
            ),
            shared.advanced(shared.field("GRADE_FIELD", tr("Grade field"))),
            shared.advanced(shared.field("TONNES_FIELD", tr("Tonnes field"))),
            shared.ground()[0],
            shared.crs(),
            shared.file_output("OUTPUT", tr("Bench maps"), tr("PDF files") + " (*.pdf)"),
            shared.advanced(
                shared.file_output(
                    "OUTPUT_LAYERS", tr("The layout's layers"), packages, by_default=False
                )
            ),
        ):
            self.addParameter(parameter)

    def execute(
        self, parameters: Parameters, context: QgsProcessingContext, feedback: Feedback
    ) -> dict[str, Any]:
        from ..provider.layouts.atlas import bench_layout, export_pdf, map_crs
        from ..provider.layouts.editable import save_layers
        from ..provider.layouts.layers import atlas_layers

        editable = self.parameterAsBoolean(parameters, "ADD_LAYOUT", context)
        if editable and context.project() is None:
            feedback.warn(tr("There is no project here, so no print layout is added."))
            editable = False
        if not (editable or self.outputs.wanted("OUTPUT") or self.outputs.wanted("OUTPUT_LAYERS")):
            raise InputError(tr("There is nothing to make. Give a PDF file as OUTPUT."))
        drawings = self._draw(parameters, context, feedback)
        layers = atlas_layers(drawings)
        project = QgsProject()  # the user's own is not touched until the run has succeeded
        project.setCrs(map_crs(drawings))
        project.addMapLayers(layers.every)
        try:
            if self.outputs.wanted("OUTPUT"):
                with self.writing("OUTPUT", context) as path:
                    layout = bench_layout(project, drawings, layers)
                    project.layoutManager().addLayout(layout)
                    export_pdf(layout, path, Stage(feedback, 0.2, 0.95))
            if self.outputs.wanted("OUTPUT_LAYERS"):
                with self.writing("OUTPUT_LAYERS", context) as path:
                    save_layers(layers, path)
        finally:
            project.layoutManager().clear()
            project.removeAllMapLayers()
        self._editable = drawings if editable else None
        return {}

    def finish(self, results: dict[str, Any], context: QgsProcessingContext, feedback: Any) -> None:
        if self._editable is not None:
            from ..provider.layouts.editable import add_to_project

            name = add_to_project(context.project(), self._editable, results.get("OUTPUT_LAYERS"))
            feedback.pushInfo(tr("The print layout {name} is in the project.", name=name))

    def _draw(
        self, parameters: Parameters, context: QgsProcessingContext, feedback: Feedback
    ) -> "Drawings":
        from ..provider.layouts.drawings import Caption, draw
        from ..provider.layouts.themes import Colouring, theme_of
        from ..solver.results.maps.workings import read_workings

        colouring = Colouring(self.parameterAsEnum(parameters, "THEME", context))
        paper = Paper([*SIZES.values()][self.parameterAsEnum(parameters, "PAPER", context)])
        layer = self.read_input(feedback)
        workings = read_workings(
            layer.table,
            self.optional_scenario(parameters, context, layer, feedback),
            feedback,
            self.ground(layer, feedback),
            study_period=colouring.study_period,
            tonnes_field=self.parameterAsString(parameters, "TONNES_FIELD", context) or None,
            grade_field=self.parameterAsString(parameters, "GRADE_FIELD", context) or None,
            needs_phases=colouring == Colouring.PHASE,
        )
        theme = theme_of(colouring, workings, layer.table.source)
        caveat = ""
        if "TOPOGRAPHY" in layer.stored.ground and "TOPOGRAPHY" not in self.outputs.ground:
            caveat = tr("Without the topography, blocks at the surface count whole.")
        elif layer.source.partial:
            caveat = tr("Only the selected or filtered blocks are shown and counted.")
        caption = Caption(layer.table.source, caveat, layer.crs)
        return draw(workings, theme, paper, caption, Stage(feedback, 0.1, 0.2))
