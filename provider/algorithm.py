"""The base of every algorithm: its errors, its input layer and its all-or-nothing outputs."""

import os
from collections.abc import Mapping
from dataclasses import replace
from difflib import get_close_matches
from html import escape
from pathlib import Path
from typing import TYPE_CHECKING, Any

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProcessingParameterFeatureSource,
    QgsProject,
)
from qgis.PyQt.QtCore import QTimer
from qgis.PyQt.QtGui import QIcon

from ..solver.model.common.errors import InputError, SchedulerError
from ..solver.model.common.feedback import Feedback, Stage
from ..solver.model.common.language import tr
from .feedback import ProcessingFeedback
from .layers.worker_threads import with_definition
from .parameters import check_typed_values, is_given
from .parameters.labels import in_labels
from .plans.naming import scenario_name, with_changes

if TYPE_CHECKING:
    from ..solver.model.data.ground import Ground
    from ..solver.model.data.scenario import Scenario
    from .plans.grouping import RunLayers
    from .reading.layer_reading import InputLayer
    from .writing.outputs import Outputs

ICON = str(Path(__file__).parents[1] / "icon.svg")
Parameters = dict[str, Any]

_READING, _WRITING = 0.05, 0.95  # where the progress bar stands after reading, and before writing
_OF_QGIS_PROCESS = ("PROJECT_PATH", "ELLIPSOID", "DISTANCE_UNIT", "AREA_UNIT")


class PitAlgorithm(QgsProcessingAlgorithm):
    """A subclass sets `ID` and `GROUP`; algorithms/ultimatepit.py shows the four methods it needs.

    Every destination is checked before `execute`, and put in place only after it has returned. The
    destinations' entries in the results are added here. `execute` may be on a worker thread, so the
    layers INPUT, TOPOGRAPHY and KEEP_OUT are taken hold of before it.
    """

    ID = ""
    GROUP = "plan"  # "prepare", "plan" or "present"
    READS_SCHEDULE = False  # INPUT is a layer that has periods

    outputs: "Outputs"
    run_layers: "RunLayers | None" = None  # for an output that is opened after `execute`

    def help(self) -> list[str]:
        """Paragraphs of plain text. The first is also the toolbox's tooltip."""
        raise NotImplementedError

    def execute(
        self, parameters: Parameters, context: QgsProcessingContext, feedback: Feedback
    ) -> dict[str, Any]:
        """Do the work, and return the outputs that are not destinations. Raise SchedulerError."""
        raise NotImplementedError

    def read_input(self, feedback: Feedback) -> "InputLayer":
        """INPUT's rows, with its selection, filter and unsaved edits, in the optional CRS."""
        from .reading.layer_reading import read_layer

        layer = read_layer(self._input, self._crs, Stage(feedback, 0, _READING))
        crs = with_definition(layer.crs)
        return replace(layer, crs=crs, data=replace(layer.data, crs=crs))

    def read_scenario(
        self,
        parameters: Parameters,
        context: QgsProcessingContext,
        layer: "InputLayer",
        feedback: Feedback,
        overrides: Mapping[str, object] | None = None,
    ) -> "Scenario":
        """SCENARIO, else the one that the layer carries; then the plain form's overrides."""
        from ..solver.formats.scenario.plain_form import apply_plain_form

        scenario = self.optional_scenario(parameters, context, layer, feedback)
        if scenario is None and overrides is None:
            raise InputError(
                tr(
                    "Choose a scenario file (SCENARIO): {source} does not carry one. "
                    "The scenario editor makes one.",
                    source=layer.table.source,
                )
            )
        as_run = apply_plain_form(scenario, overrides or {})
        changed = {} if scenario is None else overrides or {}
        labels = {self.parameterDefinition(key).description(): changed[key] for key in changed}
        self.outputs.name_after(with_changes(self.outputs.run.name, labels), as_run)
        return as_run

    def optional_scenario(
        self,
        parameters: Parameters,
        context: QgsProcessingContext,
        layer: "InputLayer",
        feedback: Feedback,
    ) -> "Scenario | None":
        """SCENARIO, else the one that the layer carries, else None. It names the run."""
        from ..solver.formats.scenario.scenario_file import read_scenario

        for name in layer.stored.ground:
            if self.parameterDefinition(name) and name not in self._ground.names:
                feedback.warn(
                    tr(
                        "{source} was made with {parameter}, which a layer cannot carry. "
                        "Give it again, or the results will differ.",
                        source=layer.table.source,
                        parameter=name,
                    )
                )
        path = self.parameterAsFile(parameters, "SCENARIO", context)
        scenario = read_scenario(path) if path else layer.stored.scenario(layer.table.source)
        self.run_layers = self.outputs.run
        self.run_layers.of_a_plan = self.READS_SCHEDULE
        of_the_layer = self.READS_SCHEDULE or not path
        self.outputs.name_after(
            layer.source.run_name if of_the_layer else scenario_name(path), scenario
        )
        if scenario is not None and not path:
            feedback.info(
                tr("Using the scenario that {source} carries.", source=layer.table.source)
            )
        return scenario

    def ground(self, layer: "InputLayer", feedback: Feedback) -> "Ground | None":
        """TOPOGRAPHY and KEEP_OUT in the layer's CRS; None where neither is given."""
        return self._ground.in_crs(layer.crs, feedback)

    def solving(self, feedback: Feedback) -> Feedback:
        """The part of the progress bar between reading and writing."""
        return Stage(feedback, _READING, _WRITING)

    def name(self) -> str:
        return self.ID

    def groupId(self) -> str:
        return self.GROUP

    def group(self) -> str:
        return {
            "prepare": tr("1. Prepare"),
            "plan": tr("2. Plan"),
            "present": tr("3. Present"),
        }[self.GROUP]

    def icon(self) -> QIcon:
        return QIcon(ICON)

    def svgIconPath(self) -> str:
        return ICON

    def shortDescription(self) -> str:
        return self.help()[0]

    @in_labels
    def shortHelpString(self) -> str:
        return "\n".join(escape(paragraph, quote=False) for paragraph in self.help())

    def createInstance(self) -> "PitAlgorithm":
        return type(self)()

    def createCustomParametersWidget(self, parent: Any = None) -> None:
        """The desktop asks just before it makes the usual dialog, which then opens on blocks."""
        from qgis.utils import iface

        from .parameters.dialog import amend_dialogs
        from .parameters.preselection import likeliest_blocks

        if iface is not None:
            QTimer.singleShot(0, lambda: amend_dialogs(iface))
        blocks = self.parameterDefinition("INPUT")
        if iface is not None and isinstance(blocks, QgsProcessingParameterFeatureSource):
            layer = likeliest_blocks(
                QgsProject.instance(), iface.activeLayer(), self.READS_SCHEDULE
            )
            blocks.setGuiDefaultValueOverride(None if layer is None else layer.id())

    @in_labels
    def checkParameterValues(
        self, parameters: Parameters, context: QgsProcessingContext
    ) -> tuple[bool, str]:
        """QGIS says "not found" of a file that is there but that it cannot read, such as UTF-16."""
        from .layers.layer_source import LayerSource, is_text_path, no_rows, only_we_can_read

        takes_rows = isinstance(
            self.parameterDefinition("INPUT"), QgsProcessingParameterFeatureSource
        )
        path = parameters.get("INPUT")
        accepted, message = False, ""
        if not (takes_rows and only_we_can_read(path)):
            accepted, message = super().checkParameterValues(parameters, context)
        if not accepted and takes_rows:
            if is_text_path(path):  # our own reader judges it
                accepted, message = super().checkParameterValues(
                    parameters | {"INPUT": no_rows()}, context
                )
            elif isinstance(path, str) and os.path.isfile(path):
                try:
                    LayerSource(self, parameters, "INPUT", context)
                except SchedulerError as error:
                    return False, str(error)
        if not accepted:
            from .reading.ground import unreadable_ground

            message = unreadable_ground(self, parameters, context) or message
        return accepted, message

    @in_labels
    def prepareAlgorithm(
        self, parameters: Parameters, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> bool:
        from .layers.layer_source import LayerSource
        from .reading.ground import GroundLayers

        # An error raised here would reach a script as "there were errors", without its message.
        self._fault = ""
        self._written: dict[str, str] = {}
        self._layers: list[LayerSource] = []
        try:
            if isinstance(self.parameterDefinition("INPUT"), QgsProcessingParameterFeatureSource):
                self._input = LayerSource(self, parameters, "INPUT", context)
                self._layers.append(self._input)
            self._crs = self._given_crs(parameters, context)
            self._ground = GroundLayers(self, parameters, context)
            self._layers.extend(self._ground.vectors)
        except SchedulerError as error:
            self._fault = str(error)
        return True

    @in_labels
    def processAlgorithm(
        self, parameters: Parameters, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> dict[str, Any]:
        from .writing.outputs import Outputs

        listener = ProcessingFeedback(feedback or QgsProcessingFeedback())
        try:
            self._check_names(parameters, listener)
            check_typed_values(self, parameters, context)
            if self._fault:
                raise InputError(self._fault)
            writing = Stage(listener, _WRITING, 1)
            with Outputs(self, parameters, context, writing) as self.outputs:
                self.outputs.check(self._layers, self._ground)
                results = self.execute(parameters, context, listener)
                self._written = self.outputs.commit()
                results.update(self._written)
        except SchedulerError as error:
            raise QgsProcessingException(str(error)) from None
        except MemoryError:
            raise QgsProcessingException(
                tr(
                    "The computer ran out of memory. Close other programs, or merge blocks with "
                    "reblock = [2, 2, 1] under [blocks] in the scenario."
                )
            ) from None
        finally:
            # The dialog keeps the algorithm, which must not keep the input's files open.
            for name in ("outputs", "_input", "_layers", "_ground", "_fault"):
                self.__dict__.pop(name, None)
        listener.progress(1)
        return results

    def postProcessAlgorithm(
        self, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> dict[str, Any]:
        from .layers.mine_grid import prepare_project

        prepare_project(self._written.values(), context)
        return {}

    def _given_crs(self, parameters: Parameters, context: QgsProcessingContext) -> Any:
        if not (self.parameterDefinition("CRS") and is_given(parameters, "CRS")):
            return None
        crs = self.parameterAsCrs(parameters, "CRS", context)
        if not crs.isValid() and isinstance(parameters["CRS"], str):
            raise InputError(
                tr(
                    'CRS: "{value}" is not a coordinate system that QGIS knows. Give a code such '
                    "as EPSG:32719, or leave it empty.",
                    value=parameters["CRS"],
                )
            )
        return with_definition(crs) if crs.isValid() else None

    def _check_names(self, parameters: Parameters, feedback: Feedback) -> None:
        """Processing drops a misspelt parameter in silence, and the plan would ignore it."""
        known = [definition.name() for definition in self.parameterDefinitions()]
        for name in parameters:
            if name in known or name.upper().startswith(_OF_QGIS_PROCESS):
                continue
            for near in get_close_matches(name.upper(), known, n=1, cutoff=0.8):
                if near not in parameters:
                    raise InputError(
                        tr(
                            "There is no parameter {name}. Did you mean {near}?",
                            name=name,
                            near=near,
                        )
                    )
            feedback.warn(tr("There is no parameter {name}, so it is ignored.", name=name))
