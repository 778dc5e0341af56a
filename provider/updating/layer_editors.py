"""Two ways to change a layer. Each method runs on the layer's thread, and fails with OSError."""

from typing import Any

from qgis.core import QgsField, QgsTransaction, QgsVectorLayer

from ...solver.model.common.language import tr
from ..layers.reloading import reload_layer

Changes = dict[int, dict[int, Any]]  # by feature id, then by the field's position


class DirectEditor:
    """Straight to the data, in a transaction where the format has them."""

    def __init__(self, layer: QgsVectorLayer) -> None:
        self._layer = layer
        self._transaction: QgsTransaction | None = None
        self._updating = False

    def begin(self) -> None:
        data = self._layer.dataProvider()
        data.clearErrors()
        if QgsTransaction.supportsTransaction(self._layer) and data.transaction() is None:
            self._updating = data.enterUpdateMode()  # a file has none until it is open for writing
            self._transaction = QgsTransaction.create([self._layer])
        if self._transaction is not None:
            begun, reason = self._transaction.begin()
            if not begun:
                self._end()
                raise OSError(reason)

    def commit(self) -> None:
        if self._transaction is not None:
            committed, reason = self._transaction.commit()
            if not committed:
                raise OSError(reason)
        self._end()

    def roll_back(self) -> bool:
        """Whether that has undone everything."""
        undone = self._transaction is not None and self._transaction.rollback()[0]
        self._end()
        return undone

    def add(self, field: QgsField) -> int:
        self._check(self._layer.dataProvider().addAttributes([field]))
        return int(self._layer.dataProvider().fields().count()) - 1

    def delete(self, name: str) -> None:
        data = self._layer.dataProvider()
        if (at := data.fields().lookupField(name)) >= 0:  # on a full disk SQLite has undone it
            self._check(data.deleteAttributes([at]))

    def rename(self, at: int, name: str) -> None:
        self._check(self._layer.dataProvider().renameAttributes({at: name}))

    def change(self, changes: Changes) -> None:
        self._check(not changes or self._layer.dataProvider().changeAttributeValues(changes))

    def _check(self, done: bool) -> None:
        self._layer.updateFields()
        data = self._layer.dataProvider()
        errors = data.errors()  # QGIS may go on past a row that failed, and report success
        data.clearErrors()
        if errors or not done:
            raise OSError("".join(errors[-1:]))

    def _end(self) -> None:
        self._transaction = None
        if self._updating:
            self._updating = False
            self._layer.dataProvider().leaveUpdateMode()
        reload_layer(self._layer)
        self._layer.updateFields()
        self._layer.triggerRepaint()


class BufferEditor:
    """Among the user's unsaved edits, as one step that Undo takes back."""

    def __init__(self, layer: QgsVectorLayer) -> None:
        self._layer = layer

    def begin(self) -> None:
        self._layer.beginEditCommand(tr("Schedule"))

    def commit(self) -> None:
        self._layer.endEditCommand()
        self._layer.triggerRepaint()

    def roll_back(self) -> bool:
        self._layer.destroyEditCommand()
        return True

    def add(self, field: QgsField) -> int:
        self._check(self._layer.addAttribute(field))
        return int(self._layer.fields().lookupField(field.name()))

    def delete(self, name: str) -> None:
        self._check(self._layer.deleteAttribute(self._layer.fields().lookupField(name)))

    def rename(self, at: int, name: str) -> None:
        self._check(self._layer.renameAttribute(at, name))

    def change(self, changes: Changes) -> None:
        for fid, values in changes.items():
            self._check(self._layer.changeAttributeValues(fid, values))

    def _check(self, done: bool) -> None:
        if not done:
            raise OSError(tr("the layer refused the edit"))
