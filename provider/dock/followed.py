"""The layer that the dock follows: its steps, its tonnes, and the part of it that is drawn."""

from collections.abc import Iterable

from qgis.core import QgsProject, QgsVectorLayer
from qgis.PyQt.QtCore import QObject, QTimer, pyqtSignal

from ...solver.model.common.errors import SchedulerError
from ...solver.model.common.language import tr
from ...solver.results.maps.tallies import Tally, View
from ..layers.layer_kinds import is_offenders, is_outlines
from .lens import Lens
from .reading import Reading
from .steps import NO_STEPS, Steps, is_steppable, read_steps

_AFTER_AN_EDIT = 400  # ms: edits come in bursts


class Followed(QObject):
    changed = pyqtSignal()  # its style or its rows, so its steps are to be read again
    weighed = pyqtSignal()  # `tally` and `note` are new

    def __init__(self, layer: QgsVectorLayer, leaving: Iterable[str] = ()) -> None:
        super().__init__()
        self.leaving = set(leaving)  # the ids of layers that the project is about to delete
        self.layer, self.lens = layer, Lens(layer)
        self.steps = NO_STEPS
        self.tally: Tally | None = None
        self.note = ""
        self._reading: Reading | None = None
        self._read_for: object = None
        self._overlays: dict[str, tuple[Lens, Steps]] = {}  # a check's offending blocks
        self._timer = QTimer(self)
        self._timer.setSingleShot(True)
        self._timer.timeout.connect(self._edited)
        self._connections = [
            (layer.styleManager().currentStyleChanged, self._restyled),
            (layer.afterCommitChanges, self._edited),
            *(
                (signal, self._being_edited)
                for signal in (layer.layerModified, layer.afterRollBack)
            ),
            (layer.subsetStringChanged, self._being_edited),
            (layer.dataChanged, self._being_edited),
        ]
        for signal, slot in self._connections:
            signal.connect(slot)

    def leave(self) -> None:
        self._timer.stop()
        self._stop_reading()
        for signal, slot in self._connections:
            signal.disconnect(slot)
        self.lens.remove()
        self.drop_overlays()

    def read(self) -> None:
        self.lens.widen()
        self.steps = steps = read_steps(self.layer)
        wanted = (steps.period_fields, steps.phase_field, steps.grade_field)
        if wanted != self._read_for and not is_outlines(self.layer):
            self._read_for = wanted
            self._weigh()
        elif self.tally is not None:
            self.steps = steps.with_benches_of(self.tally)

    def draw(self, view: View, label: str) -> bool:
        """False where the layer's renderer cannot show a part of it."""
        for key, layer in QgsProject.instance().mapLayers().items():
            is_new = key not in {*self._overlays, *self.leaving} and layer is not self.layer
            if is_new and is_offenders(layer) and is_steppable(layer):
                self._overlays[key] = Lens(layer), read_steps(layer)
        for lens, steps in self._overlays.values():
            if view.phase is None or steps.phase_field:
                _show(lens, steps.condition(view), label)
        return _show(self.lens, self.steps.condition(view), label)

    def drop_overlays(self) -> None:
        while self._overlays:
            self._overlays.popitem()[1][0].remove()

    def _weigh(self) -> None:
        self._stop_reading()
        self.tally, self.note = None, tr("Adding up the tonnes…")
        try:
            self._reading = Reading(self.layer, self.steps)
        except SchedulerError as error:
            self.note = str(error)
            return
        self._reading.done.connect(self._weighed)
        self._reading.start()

    def _weighed(self, tally: Tally | None, note: str) -> None:
        self._reading, self.tally, self.note = None, tally, note
        if tally is not None:
            self.steps = self.steps.with_benches_of(tally)
        self.weighed.emit()

    def _stop_reading(self) -> None:
        if self._reading is not None:
            self._reading.abandon()
            self._reading = None

    def _restyled(self) -> None:
        self.changed.emit()

    def _being_edited(self) -> None:
        self._stop_reading()
        self._timer.start(_AFTER_AN_EDIT)

    def _edited(self) -> None:
        self._timer.stop()
        self._read_for = None
        self.changed.emit()


def _show(lens: Lens, condition: str, label: str) -> bool:
    if condition:
        return lens.narrow(condition, label)
    lens.widen()
    return True
