"""UPDATE_INPUT: a schedule's fields, written into the input layer whole or not at all."""

from collections.abc import Callable, Iterator, Mapping
from contextlib import ExitStack, contextmanager
from functools import partial
from typing import Any

import numpy as np
from qgis.core import QgsField, QgsTransaction, QgsVectorDataProvider, QgsVectorLayer

from ..solver.formats.columns import cell_text
from ..solver.model.errors import InputError
from ..solver.model.feedback import Feedback
from ..solver.model.language import tr
from ..solver.results.rows import kept_fields
from .layer_reading import InputLayer
from .layer_thread import on_thread_of
from .sheet import TEXT, Sheet, batches, cells, free_name
from .spreadsheet_text import guarded
from .stored import Stored, store

Changes = dict[int, dict[int, Any]]  # by feature id, then by the field's position


def check_updatable(layer: InputLayer) -> None:
    """Refuse before the long work."""
    target = layer.source.layer

    def able() -> bool:
        can = QgsVectorDataProvider.Capability
        has = target.dataProvider().capabilities()
        return bool(
            not target.readOnly() and has & can.AddAttributes and has & can.ChangeAttributeValues
        )

    if not on_thread_of(target, able):
        raise InputError(
            tr(
                "UPDATE_INPUT: {source} cannot be edited. Save it as a GeoPackage, or turn "
                "UPDATE_INPUT off and use OUTPUT.",
                source=layer.source.name,
            )
        )


@contextmanager
def updated_input(
    layer: InputLayer, columns: Mapping[str, np.ndarray], stored: Stored, feedback: Feedback
) -> Iterator[None]:
    """Write the columns on entry; the input is put back as it was if the block fails."""
    target, source = layer.source.layer, layer.source.name
    there = partial(on_thread_of, target)
    editing = there(target.isEditable)
    editor = _EditBuffer(target) if editing else _Provider(target)
    with ExitStack() as undo:
        try:
            there(editor.begin)
            try:
                _write(layer, columns, editor, undo, feedback)
                there(editor.commit)
            except BaseException:
                if there(editor.roll_back):
                    undo.pop_all()
                raise
        except OSError as error:
            raise InputError(
                tr(
                    "UPDATE_INPUT: {source} could not be changed ({reason}). It is left as it was.",
                    source=source,
                    reason=error,
                )
            ) from None
        yield
        undo.pop_all()
    if editing:
        feedback.warn(
            tr(
                "{source} is being edited, so the schedule is among its unsaved edits. Save them "
                "to keep it, and give the scenario file to the next algorithm.",
                source=source,
            )
        )
    else:
        there(partial(store, target, stored.with_fields_renamed(_kept(layer, columns))))
    if layer.source.partial:
        feedback.warn(
            tr(
                "Only the selected or filtered blocks of {source} were updated. The others keep "
                "whatever they held.",
                source=source,
            )
        )


def _kept(layer: InputLayer, columns: Mapping[str, np.ndarray]) -> dict[str, str]:
    return kept_fields(list(layer.sheet.columns), columns)


def _write(
    layer: InputLayer,
    columns: Mapping[str, np.ndarray],
    editor: "_Provider | _EditBuffer",
    undo: ExitStack,
    feedback: Feedback,
) -> None:
    """Each step leaves its opposite in `undo`, for formats without transactions."""
    there = partial(on_thread_of, layer.source.layer)

    def step(do: Callable[[], Any], opposite: Callable[[], Any]) -> Any:
        done = there(do)
        undo.callback(there, opposite)
        return done

    names, kept = list(layer.sheet.columns), _kept(layer, columns)
    spelt = layer.source.features.fields().names()
    if there(lambda: layer.source.layer.fields().names()) != spelt:
        raise OSError(tr("its fields were changed during the run"))
    letters = 10 if layer.source.storage == "ESRI Shapefile" else None
    taken = {name.lower() for name in spelt}
    for at, name in enumerate(names):
        if kept.get(name, name) != name:
            old = free_name(kept[name], taken, letters)
            taken.remove(spelt[at].lower())
            step(partial(editor.rename, at, old), partial(editor.rename, at, spelt[at]))
            feedback.info(tr("The input's field {name} is kept as {old}.", name=name, old=old))

    earlier = {name.casefold(): at for at, name in enumerate(names) if name not in kept}
    places, before = {}, {}
    for name in columns:
        if (at := earlier.get(name.casefold(), -1)) >= 0:
            before[at] = layer.sheet.columns[names[at]]
        else:
            field = Sheet(columns).field(name)
            field.setName(free_name(name, taken, letters))
            at = step(partial(editor.add, field), partial(editor.delete, field.name()))
        places[at] = columns[name]

    is_csv = layer.source.storage == "CSV"
    texts = {at for at in before if layer.sheet.field(names[at]).type() == TEXT}

    def changes(values: Mapping[int, np.ndarray], batch: slice) -> Changes:
        by_field = []
        for at, column in values.items():
            part = cells(column[batch])
            if at in texts or is_csv:
                part = [None if cell is None else cell_text(cell) for cell in part]
            by_field.append([cell and guarded(cell) for cell in part] if is_csv else part)
        rows = (dict(zip(values, row, strict=True)) for row in zip(*by_field, strict=True))
        return dict(zip(layer.ids[batch].tolist(), rows, strict=False))

    # Every change to a CSV file writes all of it again.
    for batch in [slice(None)] if is_csv else batches(len(layer.ids), feedback):
        undo.callback(there, lambda batch=batch: editor.change(changes(before, batch)))
        there(partial(editor.change, changes(places, batch)))


class _Provider:
    """Straight to the data, in a transaction where the format has them."""

    def __init__(self, layer: QgsVectorLayer) -> None:
        self._layer = layer
        self._transaction: QgsTransaction | None = None

    def begin(self) -> None:
        data = self._layer.dataProvider()
        data.clearErrors()
        if QgsTransaction.supportsTransaction(self._layer) and data.transaction() is None:
            self._transaction = QgsTransaction.create([self._layer])
        if self._transaction is not None:
            begun, reason = self._transaction.begin()
            if not begun:
                self._transaction = None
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
        self._check(data.deleteAttributes([data.fields().lookupField(name)]))

    def rename(self, at: int, name: str) -> None:
        self._check(self._layer.dataProvider().renameAttributes({at: name}))

    def change(self, changes: Changes) -> None:
        self._check(not changes or self._layer.dataProvider().changeAttributeValues(changes))

    def _check(self, done: bool) -> None:
        self._layer.updateFields()
        if not done:
            raise OSError("; ".join(self._layer.dataProvider().errors()[-1:]))

    def _end(self) -> None:
        self._transaction = None
        self._layer.reload()
        self._layer.updateFields()
        self._layer.triggerRepaint()


class _EditBuffer:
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
