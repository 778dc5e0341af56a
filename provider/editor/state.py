"""What all the editor's pages share: the draft, the block model, and the review of both."""

from typing import Any

from qgis.PyQt.QtCore import QLocale, QObject, QTimer, pyqtSignal

from ...solver.editing.cone_height import benches_for
from ...solver.editing.deposit import Deposit
from ...solver.editing.document import Place
from ...solver.editing.draft import Draft, sections, value_at
from ...solver.editing.review import BENCHES, STUDY, Review, review
from ...solver.editing.typed import Notation
from ...solver.formats.scenario.definitions import topics
from ...solver.model.data.scenario import Slope

_PAUSE = 150  # ms after the last key
_SHAPE_CONES = (("slope",), ("blocks", "size"), ("blocks", "reblock"), ("blocks", "rotation"))


def locale_notation() -> Notation:
    """QGIS sets the default locale from the system's, or from its own options."""
    locale = QLocale()
    decimal = "," if locale.decimalPoint() == "," else "."
    group = locale.groupSeparator()
    return Notation(decimal, group if group in (",", ".", "'") and group != decimal else "\xa0")


class State(QObject):
    restructured = pyqtSignal(tuple)  # the pages must be made anew; then show this place
    undone = pyqtSignal(tuple)  # at this place
    edited = pyqtSignal()
    reviewed = pyqtSignal()

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self.notation = locale_notation()
        self.topics = topics()
        self.draft = Draft({}, "")
        self.deposit = Deposit()
        self.review = Review([])
        self._slopes_changed = self._benches_typed = False
        self._timer = QTimer(self)
        self._timer.setSingleShot(True)
        self._timer.setInterval(_PAUSE)
        self._timer.timeout.connect(self.settle)

    def start(self, draft: Draft) -> None:
        self.draft = draft
        self._slopes_changed = self._benches_typed = False
        self.restructure(())

    def use_deposit(self, deposit: Deposit) -> None:
        self.deposit = deposit
        self.settle()

    def set(self, place: Place, value: Any) -> None:
        self.draft.set(place, value)
        if place == BENCHES:
            self._benches_typed = True
        elif any(place[: len(start)] == start for start in _SHAPE_CONES):
            self._slopes_changed = True
        self._timer.start()
        self.edited.emit()

    def undo(self) -> None:
        self._slopes_changed = False
        before = self._structure()
        place = self.draft.undo()
        if self._structure() != before:
            self.restructure(place)
        else:
            self.settle()
            self.undone.emit(place)

    def restructure(self, place: Place) -> None:
        self.restructured.emit(place)
        self.settle()

    def settle(self) -> None:
        """Review now, without waiting for the typing to pause."""
        self._timer.stop()
        if self._slopes_changed and not self._benches_typed:
            self._write_benches()
        self.review = review(self.draft.values, self.deposit)
        self.reviewed.emit()

    def _structure(self) -> object:
        """What the pages cannot follow without being made anew."""
        return list(sections(self.draft.values)), self.draft.get(STUDY)

    def _write_benches(self) -> None:
        """Only once the slopes are edited, so that another price changes nothing else."""
        saved = value_at(self.draft.saved, BENCHES)
        least = saved if type(saved) is int and saved > 0 else Slope.benches
        enough = benches_for(self.draft.values, self.deposit, least)
        as_saved = self.draft.values.get("slope", {}) | {"benches": saved} == (
            self.draft.saved.get("slope", {}) | {"benches": saved}
        )
        self.draft.amend(
            BENCHES, saved if enough is None or (as_saved and enough == least) else enough
        )
