"""The dock's controls, and the part of a layer that they ask for."""

from itertools import compress

from qgis.gui import QgisInterface
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import (
    QCheckBox,
    QDockWidget,
    QFormLayout,
    QHBoxLayout,
    QLabel,
    QPushButton,
    QVBoxLayout,
    QWidget,
)

from ...solver.model.common.language import tr
from ...solver.results.maps.tallies import View
from ..styles.symbols import bench_name
from .stepper import Stepper, short_list
from .steps import Steps
from .totals import Totals


class Controls(QDockWidget):
    def __init__(self, iface: QgisInterface) -> None:
        super().__init__(tr("Benches"), iface.mainWindow())
        self.setObjectName("PitSchedulerBenchDock")
        up, down = Qt.ArrowType.UpArrow, Qt.ArrowType.DownArrow
        left, right = Qt.ArrowType.LeftArrow, Qt.ArrowType.RightArrow
        self.layers, self.colours = short_list("layers"), short_list("colours")
        self.benches = Stepper("benches", (up, tr("Bench above")), (down, tr("Bench below")))
        self.phases = Stepper("phases", (left, tr("Previous phase")), (right, tr("Next phase")))
        self.periods = Stepper("periods", (left, tr("Previous period")), (right, tr("Next period")))
        self.earlier_too = QCheckBox(tr("With earlier periods"), objectName="earlierToo")
        self.earlier_too.setChecked(True)
        self.totals = Totals()
        self.note = QLabel(objectName="note", wordWrap=True)
        self.note.setTextFormat(Qt.TextFormat.PlainText)
        self.in_3d = QPushButton(tr("3D view"), objectName="in3d")
        self.check = QPushButton(tr("Check"), objectName="check")
        self.in_3d.setToolTip(tr("The pit at the end of the chosen period or phase"))
        self.check.setToolTip(tr("Value the plan as it stands, and show the rules that it breaks"))

        form = QFormLayout()
        form.addRow(tr("Layer"), self.layers)
        form.addRow(tr("Colours"), self.colours)
        form.addRow(tr("Bench"), self.benches)
        form.addRow(tr("Phase"), self.phases)
        form.addRow(tr("Period"), self.periods)
        form.addRow(self.earlier_too)
        buttons = QHBoxLayout()
        buttons.addWidget(self.in_3d)
        buttons.addWidget(self.check)
        body = QWidget()
        column = QVBoxLayout(body)
        column.addLayout(form)
        column.addLayout(buttons)
        column.addWidget(self.note)
        column.addWidget(self.totals, 1)
        self.setWidget(body)

    @property
    def view(self) -> View:
        bench, period, phase = (
            each.choice.currentData() for each in (self.benches, self.periods, self.phases)
        )
        return View(bench, period, self.earlier_too.isChecked(), phase)

    def offer(self, steps: Steps) -> None:
        """The chosen bench and period stay on offer, though this plan may mine nothing there."""
        toes = steps.benches.around(self.benches.wanted)
        life = max(steps.life, int(self.periods.wanted or 0)) if steps.life else 0
        self.benches.offer(tr("All benches"), {toe: bench_name(toe) for toe in toes})
        self.phases.offer(
            tr("All phases"), {each: tr("Phase {phase}", phase=each) for each in steps.phases}
        )
        self.periods.offer(
            tr("All periods"),
            {each: tr("Period {period}", period=each) for each in range(1, life + 1)},
        )
        self.earlier_too.setEnabled(life > 0)

    def legend_title(self) -> str:
        view, when = self.view, self.periods.choice.currentText()
        if view.earlier_too and view.period is not None:
            when = tr("To the end of period {period}", period=view.period)
        shown = [self.benches.choice.currentText(), self.phases.choice.currentText(), when]
        offered = (True, self.phases.choice.count() > 1, self.periods.choice.count() > 1)
        return " · ".join(compress(shown, offered))

    def say(self, note: str) -> None:
        self.note.setText(note)
        self.note.setVisible(bool(note))
