"""The dock's lists."""

from qgis.PyQt.QtCore import Qt, pyqtSignal
from qgis.PyQt.QtWidgets import QComboBox, QHBoxLayout, QToolButton, QWidget

_Arrow = tuple[Qt.ArrowType, str]  # and its tooltip


class Stepper(QWidget):
    """A list between two arrows. Its first entry stands for all of them."""

    changed = pyqtSignal()

    def __init__(self, name: str, back: _Arrow, on: _Arrow) -> None:
        super().__init__()
        self.wanted: float | None = None  # the planner's last choice, on whichever layer
        self.choice = short_list(name)
        self.back = self._arrow(f"{name}Back", *back, -1)
        self.on = self._arrow(f"{name}On", *on, 1)
        row = QHBoxLayout(self)
        row.setContentsMargins(0, 0, 0, 0)
        row.setSpacing(2)
        row.addWidget(self.choice, 1)
        row.addWidget(self.back)
        row.addWidget(self.on)
        self.choice.currentIndexChanged.connect(self._moved)

    def offer(self, everything: str, steps: dict[float, str]) -> None:
        """Opens on the wanted step, where that is on offer."""
        self.choice.blockSignals(True)
        self.choice.clear()
        self.choice.addItem(everything, None)
        for value, name in steps.items():
            self.choice.addItem(name, value)
        self.choice.setCurrentIndex(
            [None, *steps].index(self.wanted) if self.wanted in steps else 0
        )
        self.choice.blockSignals(False)
        self.setEnabled(bool(steps))
        self._enable_arrows()

    def _arrow(self, name: str, arrow: Qt.ArrowType, tip: str, step: int) -> QToolButton:
        button = QToolButton()
        button.setObjectName(name)
        button.setArrowType(arrow)
        button.setToolTip(tip)
        button.setAccessibleName(tip)
        button.setAutoRepeat(True)
        button.clicked.connect(
            lambda: self.choice.setCurrentIndex(self.choice.currentIndex() + step)
        )
        return button

    def _moved(self) -> None:
        self.wanted = self.choice.currentData()
        self._enable_arrows()
        self.changed.emit()

    def _enable_arrows(self) -> None:
        self.back.setEnabled(self.choice.currentIndex() > 0)
        self.on.setEnabled(self.choice.currentIndex() < self.choice.count() - 1)


def short_list(name: str) -> QComboBox:
    """A long name in it does not widen the dock."""
    box = QComboBox()
    box.setObjectName(name)
    box.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
    box.setMinimumContentsLength(12)
    return box
