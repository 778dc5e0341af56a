"""Reads a layer's tonnes and grades in the background, as an algorithm would read them."""

import threading

from qgis.core import QgsVectorLayer
from qgis.PyQt.QtCore import pyqtSignal

from ...solver.model.common.errors import SchedulerError
from ...solver.model.common.feedback import SilentFeedback, stop_if_cancelled
from ...solver.model.common.language import tr
from ...solver.results.maps.tallies import Tally, read_tally
from ..dependencies import require
from ..layers.layer_source import LayerSource
from ..reading.layer_reading import read_layer
from ..reading.layer_task import LayerTask
from .steps import Steps


class Reading(LayerTask):
    """Making one raises SchedulerError where the layer cannot be read."""

    done = pyqtSignal(object, str)  # the Tally or None, and a note on it

    def __init__(self, layer: QgsVectorLayer, steps: Steps) -> None:
        super().__init__(layer, hidden=True)
        self._source: LayerSource | None = LayerSource.of(layer, self._context)
        self._stored, self._steps = self._source.stored, steps
        self._at_the_layer, self._abandoned = threading.Lock(), threading.Event()
        self._tally: Tally | None = None
        self._note = ""

    def abandon(self) -> None:
        """Returns once the layer is no longer in use, so that it may be deleted."""
        self._abandoned.set()
        with self._at_the_layer:
            self._source = None

    def run(self) -> bool:
        feedback = SilentFeedback(lambda: self._abandoned.is_set() or self.isCanceled())
        try:
            scenario, steps = self._stored.scenario(), self._steps
            if scenario is not None and scenario.blocks.fill_density is not None:
                require("scipy")
            with self._at_the_layer:
                stop_if_cancelled(feedback)
                if self._source is None:
                    return True
                table = read_layer(self._source, None, feedback).table
            self._tally = read_tally(
                table, scenario, feedback, steps.period_fields, steps.phase_field, steps.grade_field
            )
        except (SchedulerError, MemoryError) as error:
            self._note = tr("No tonnes can be shown. {reason}", reason=error)
        if self._tally is not None and "TOPOGRAPHY" in self._stored.ground:
            self._note = tr("Blocks that the topography cuts count whole here.")
        return True

    def finished(self, _: bool) -> None:
        self._source = None  # it holds the layer's file open
        self.release()
        if not self._abandoned.is_set():
            self.done.emit(self._tally, self._note)
