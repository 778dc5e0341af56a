"""The dock's controls."""

from itertools import compress

from qgis.core import QgsMapLayer, QgsProject, QgsVectorLayer
from qgis.gui import QgisInterface
from qgis.PyQt.QtCore import Qt, pyqtSignal
from qgis.PyQt.QtGui import QCloseEvent, QShowEvent
from qgis.PyQt.QtWidgets import (
    QCheckBox,
    QComboBox,
    QDockWidget,
    QFormLayout,
    QHBoxLayout,
    QLabel,
    QToolButton,
    QWidget,
)

from ...solver.model.common.language import tr
from ..styles.saving import shown_style, style_documents
from ..styles.symbols import bench_name
from .lens import Lens
from .steps import Steps, is_steppable, read_steps


class Stepper(QWidget):
    """A list between two arrows. Its first entry stands for all of them."""

    changed = pyqtSignal()

    def __init__(self, back: tuple[Qt.ArrowType, str], on: tuple[Qt.ArrowType, str]) -> None:
        super().__init__()
        self.choice = _short_list()
        self.back, self.on = self._arrow(*back, -1), self._arrow(*on, 1)
        row = QHBoxLayout(self)
        row.setContentsMargins(0, 0, 0, 0)
        row.setSpacing(2)
        row.addWidget(self.choice, 1)
        row.addWidget(self.back)
        row.addWidget(self.on)
        self.choice.currentIndexChanged.connect(self._moved)

    def offer(self, everything: str, steps: dict[str, float]) -> None:
        """Keeps the present step where it is still on offer."""
        present = self.choice.currentText()
        self.blockSignals(True)
        self.choice.clear()
        self.choice.addItem(everything, None)
        for name, value in steps.items():
            self.choice.addItem(name, value)
        self.choice.setCurrentIndex(max(self.choice.findText(present), 0))
        self._moved()
        self.blockSignals(False)

    def _arrow(self, arrow: Qt.ArrowType, tip: str, step: int) -> QToolButton:
        button = QToolButton()
        button.setArrowType(arrow)
        button.setToolTip(tip)
        button.setAccessibleName(tip)
        button.setAutoRepeat(True)
        button.clicked.connect(
            lambda: self.choice.setCurrentIndex(self.choice.currentIndex() + step)
        )
        return button

    def _moved(self) -> None:
        self.back.setEnabled(self.choice.currentIndex() > 0)
        self.on.setEnabled(self.choice.currentIndex() < self.choice.count() - 1)
        self.changed.emit()


class BenchDock(QDockWidget):
    def __init__(self, iface: QgisInterface) -> None:
        super().__init__(tr("Benches"), iface.mainWindow())
        self.setObjectName("PitSchedulerBenchDock")
        self._iface = iface
        self._lens: Lens | None = None
        self._steps: Steps | None = None
        self._watching = False

        self.layers, self.colours = _short_list(), _short_list()
        self.benches = Stepper(
            (Qt.ArrowType.UpArrow, tr("Bench above")), (Qt.ArrowType.DownArrow, tr("Bench below"))
        )
        self.periods = Stepper(
            (Qt.ArrowType.LeftArrow, tr("Previous period")),
            (Qt.ArrowType.RightArrow, tr("Next period")),
        )
        self.phases = Stepper(
            (Qt.ArrowType.LeftArrow, tr("Previous phase")),
            (Qt.ArrowType.RightArrow, tr("Next phase")),
        )
        self.earlier_too = QCheckBox(tr("With earlier periods"))
        self.earlier_too.setChecked(True)
        self._note = QLabel()
        self._note.setWordWrap(True)

        body = QWidget()
        form = QFormLayout(body)
        form.addRow(tr("Layer"), self.layers)
        form.addRow(tr("Colours"), self.colours)
        form.addRow(tr("Bench"), self.benches)
        form.addRow(tr("Phase"), self.phases)
        form.addRow(tr("Period"), self.periods)
        form.addRow("", self.earlier_too)
        form.addRow(self._note)
        self.setWidget(body)

        self.layers.activated.connect(self._follow_choice)
        self.colours.activated.connect(self._recolour)
        self.benches.changed.connect(self._draw)
        self.phases.changed.connect(self._draw)
        self.periods.changed.connect(self._draw)
        self.earlier_too.toggled.connect(self._draw)
        self._watch()

    def showEvent(self, event: QShowEvent) -> None:
        self._watch()
        super().showEvent(event)

    def closeEvent(self, event: QCloseEvent) -> None:
        """A closed dock leaves the whole layer on the map, and no connection behind it."""
        if self._watching:
            self._watching = False
            QgsProject.instance().layersAdded.disconnect(self._layers_added)
            QgsProject.instance().layersWillBeRemoved.disconnect(self._layers_leaving)
            self._follow(None)
        super().closeEvent(event)

    def _watch(self) -> None:
        if not self._watching:
            self._watching = True
            QgsProject.instance().layersAdded.connect(self._layers_added)
            QgsProject.instance().layersWillBeRemoved.connect(self._layers_leaving)
            active = self._iface.activeLayer()
            self._list_layers(active.id() if active else None)

    def _layers_added(self, layers: list[QgsMapLayer]) -> None:
        """A new schedule is the one that the planner wants to see."""
        if results := [layer for layer in layers if is_steppable(layer)]:
            self._list_layers(results[-1].id())

    def _layers_leaving(self, leaving: list[str]) -> None:
        self._list_layers(self.layers.currentData(), leaving)

    def _list_layers(self, wanted: str | None, leaving: list[str] | None = None) -> None:
        self.layers.clear()
        for key, layer in QgsProject.instance().mapLayers().items():
            if is_steppable(layer) and key not in (leaving or ()):
                self.layers.addItem(layer.name(), key)
        self.layers.setCurrentIndex(max(self.layers.findData(wanted), 0))
        self._follow_choice()

    def _follow_choice(self) -> None:
        layer = QgsProject.instance().mapLayer(self.layers.currentData() or "")
        if self._lens is None or self._lens.layer is not layer:
            self._follow(layer)

    def _follow(self, layer: QgsVectorLayer | None) -> None:
        if self._lens is not None:
            self._lens.layer.styleManager().currentStyleChanged.disconnect(self._refresh)
            self._lens.layer.afterCommitChanges.disconnect(self._refresh)
            self._lens.remove()
        self._lens = None if layer is None else Lens(layer)
        self.benches.offer(tr("All benches"), {})
        self.periods.offer(tr("All periods"), {})
        self.phases.offer(tr("All phases"), {})
        self.colours.clear()
        steppers = self.benches, self.phases, self.periods
        for control in (self.layers, self.colours, *steppers, self.earlier_too):
            control.setEnabled(layer is not None)
        if layer is None:
            self._say(tr("Run Schedule, or add a layer with periods or phases to the project."))
            return
        layer.styleManager().currentStyleChanged.connect(self._refresh)
        layer.afterCommitChanges.connect(self._refresh)
        self._refresh()

    def _refresh(self) -> None:
        if self._lens is None:
            return
        self._lens.widen()
        layer = self._lens.layer
        if not is_steppable(layer):  # a field was deleted
            self._list_layers(None)
            return
        documents = style_documents(layer)
        self.colours.clear()
        self.colours.addItems(list(documents))
        self.colours.setCurrentIndex(self.colours.findText(shown_style(layer, documents)))
        self._steps = steps = read_steps(layer)
        self.benches.offer(tr("All benches"), {bench_name(toe): toe for toe in steps.benches.toes})
        self.phases.offer(
            tr("All phases"), {tr("Phase {phase}", phase=each): each for each in steps.phases}
        )
        self.phases.setEnabled(bool(steps.phases))
        self.periods.setEnabled(steps.life > 0)
        self.earlier_too.setEnabled(steps.life > 0)
        self.periods.offer(
            tr("All periods"),
            {tr("Period {period}", period=each): each for each in range(1, steps.life + 1)},
        )
        self._draw()

    def _recolour(self) -> None:
        if self._lens is not None:
            layer, name = self._lens.layer, self.colours.currentText()
            before = layer.styleManager().currentStyle()
            self._lens.colour(name, style_documents(layer).get(name, ""))
            if layer.styleManager().currentStyle() == before:  # else its signal has done this
                self._refresh()

    def _draw(self) -> None:
        if self._lens is None or self._steps is None:
            return
        bench, period, phase = self.benches.choice, self.periods.choice, self.phases.choice
        earlier_too = self.earlier_too.isChecked()
        condition = self._steps.condition(
            bench.currentData(), period.currentData(), earlier_too, phase.currentData()
        )
        when = period.currentText()
        if earlier_too and period.currentData() is not None:
            when = tr("To the end of period {period}", period=period.currentData())
        shown = [bench.currentText(), phase.currentText(), when]
        label = " · ".join(compress(shown, (True, self._steps.phases, self._steps.life)))
        self._say("")
        if not condition:
            self._lens.widen()
        elif not self._lens.narrow(condition, label):
            self._say(tr("This kind of symbology cannot be shown by bench. Choose other colours."))

    def _say(self, note: str) -> None:
        self._note.setText(note)
        self._note.setVisible(bool(note))


def _short_list() -> QComboBox:
    """A long name in it does not widen the dock."""
    box = QComboBox()
    box.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
    box.setMinimumContentsLength(12)
    return box
