"""UPDATE_INPUT: a schedule's fields, written into the input layer whole or not at all."""

from collections.abc import Callable, Iterator, Mapping
from contextlib import ExitStack, contextmanager
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np
from qgis.core import QgsFields, QgsVectorDataProvider

from ...solver.model.common.errors import InputError
from ...solver.model.common.feedback import Feedback
from ...solver.model.common.language import tr
from ...solver.results.common.rows import SCHEDULE_FIELDS, kept_fields
from ..layers.layer_data import TEXT, LayerData, as_texts, batches, cells, free_name
from ..layers.layer_thread import on_thread_of
from ..layers.stored import Stored, store
from ..reading.layer_reading import InputLayer
from ..reading.text_input import check_rows_match
from ..writing.vector_files import SHAPEFILE_LETTERS
from .csv_update import check_csv, write_updated_csv
from .file_update import check_file, data_file, editable_copy, replaced_file
from .layer_editors import BufferEditor, Changes, DirectEditor
from .source_check import check_unchanged

Columns = Mapping[str, np.ndarray]


def check_updatable(layer: InputLayer) -> None:
    """Refuse before the long work."""
    with _explained(layer):
        check_rows_match(layer.source, layer.ids, list(layer.data.columns))
        on_thread_of(layer.source.layer, partial(_check_layer, layer))
        if layer.source.storage == "CSV":
            check_csv(layer)
        if not on_thread_of(layer.source.layer, layer.source.layer.isEditable):
            check_file(layer.source)


@contextmanager
def updated_input(
    layer: InputLayer, columns: Columns, stored: Stored, feedback: Feedback
) -> Iterator[None]:
    """Write the columns on entry; the input is put back as it was if the block fails."""
    target, source = layer.source.layer, layer.source.name
    there = partial(on_thread_of, target)
    editing = there(target.isEditable)
    kept = kept_fields(list(layer.data.columns), columns, feedback)
    with ExitStack() as undo:
        with _explained(layer):
            there(partial(_check_layer, layer))
            if not editing and data_file(layer.source):
                write = partial(_write_copy, layer, columns, kept, feedback)
                undo.enter_context(replaced_file(layer, write, feedback))
            else:
                check_unchanged(layer, feedback)
                editor = BufferEditor(target) if editing else DirectEditor(target)
                undo.enter_context(_updated_layer(layer, columns, kept, editor, there, feedback))
        yield
    if editing:
        feedback.warn(
            tr(
                "{source} is being edited, so the schedule is among its unsaved edits. Save them "
                "to keep it, and give the scenario file to the next algorithm.",
                source=source,
            )
        )
    else:
        try:
            there(partial(store, target, stored.with_fields_renamed(kept)))
        except OSError as error:
            feedback.warn(
                tr(
                    "{source} has the schedule, but its scenario could not be stored ({reason}). "
                    "Give the scenario file to the next algorithm.",
                    source=source,
                    reason=error,
                )
            )
    if layer.source.partial:
        feedback.warn(
            tr(
                "Only the selected or filtered blocks of {source} were updated. The others keep "
                "whatever they held.",
                source=source,
            )
        )


@contextmanager
def _explained(layer: InputLayer) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        raise InputError(
            tr(
                "UPDATE_INPUT: {source} cannot be edited ({reason}), and is left as it was. Turn "
                "UPDATE_INPUT off and use OUTPUT, or save the layer as a GeoPackage.",
                source=layer.source.name,
                reason=error.strerror or error,
            )
        ) from None


def _check_layer(layer: InputLayer) -> None:
    target, can = layer.source.layer, QgsVectorDataProvider.Capability
    fields, has = target.fields(), target.dataProvider().capabilities()
    if target.readOnly() or not (has & can.AddAttributes and has & can.ChangeAttributeValues):
        raise OSError(tr("it is read-only"))
    if fields.names() != layer.source.features.fields().names():
        raise OSError(tr("its fields were changed during the run"))
    if layer.source.storage == "CSV" and target.isEditable():
        raise OSError(tr("a CSV file must be saved, with editing turned off"))
    borrowed = (QgsFields.FieldOrigin.OriginJoin, QgsFields.FieldOrigin.OriginExpression)
    for at, name in enumerate(layer.data.columns):
        if name.casefold() in SCHEDULE_FIELDS and fields.fieldOrigin(at) in borrowed:
            raise OSError(tr("its field {name} is joined or virtual", name=name))


def _write_copy(
    layer: InputLayer, columns: Columns, kept: Mapping[str, str], feedback: Feedback, path: Path
) -> None:
    if layer.source.storage == "CSV":
        write_updated_csv(layer, columns, path)
        return
    with editable_copy(layer.source, path) as copy:
        there = partial(on_thread_of, copy)
        with _updated_layer(layer, columns, kept, DirectEditor(copy), there, feedback):
            pass


@contextmanager
def _updated_layer(
    layer: InputLayer,
    columns: Columns,
    kept: Mapping[str, str],
    editor: DirectEditor | BufferEditor,
    there: Callable[[Callable[[], Any]], Any],
    feedback: Feedback,
) -> Iterator[None]:
    """Each step leaves its opposite behind: for layers without transactions, and for an output
    that fails after the commit. `there` runs a function on the edited layer's thread."""
    with ExitStack() as undo:

        def step(do: Callable[[], Any], opposite: Callable[[], Any]) -> Any:
            done = there(do)
            undo.callback(there, opposite)
            return done

        def change_back(changes: Callable[[], Changes]) -> None:
            editor.change(changes())

        there(editor.begin)
        try:
            places = _arrange_fields(layer, columns, kept, editor, step)
            names = list(layer.data.columns)
            after = dict(zip(places, columns.values(), strict=True))
            before = {
                at: layer.data.columns[names[at]]
                for at in places
                if at < len(names) and names[at] not in kept
            }
            texts = {at for at in before if layer.data.field(names[at]).type() == TEXT}
            for batch in batches(len(layer.ids), feedback):
                back = partial(_changes, layer.ids, before, texts, batch)
                undo.callback(there, partial(change_back, back))
                there(partial(editor.change, _changes(layer.ids, after, texts, batch)))
            there(editor.commit)
        except BaseException:
            if there(editor.roll_back):
                undo.pop_all()
            raise
        yield
        undo.pop_all()


def _arrange_fields(
    layer: InputLayer,
    columns: Columns,
    kept: Mapping[str, str],
    editor: DirectEditor | BufferEditor,
    step: Callable[[Callable[[], Any], Callable[[], Any]], Any],
) -> list[int]:
    """Move fields out of the way and add the new ones. Gives each column's position."""
    names, spelt = list(layer.data.columns), layer.source.features.fields().names()
    letters = SHAPEFILE_LETTERS if layer.source.storage == "ESRI Shapefile" else None
    taken = {name.lower() for name in spelt}
    for at, name in enumerate(names):
        if kept.get(name, name) != name:
            old = free_name(kept[name], taken, letters)
            taken.remove(spelt[at].lower())
            step(partial(editor.rename, at, old), partial(editor.rename, at, spelt[at]))
    earlier = {name.casefold(): at for at, name in enumerate(names) if name not in kept}
    places = []
    for name in columns:
        if name.casefold() in earlier:
            places.append(earlier[name.casefold()])
        else:
            field = LayerData(columns).field(name)
            field.setName(free_name(name, taken, letters))
            places.append(step(partial(editor.add, field), partial(editor.delete, field.name())))
    return places


def _changes(
    ids: np.ndarray, columns: Mapping[int, np.ndarray], texts: set[int], batch: slice
) -> Changes:
    by_field = [
        as_texts(column[batch]) if at in texts else cells(column[batch])
        for at, column in columns.items()
    ]
    rows = (dict(zip(columns, row, strict=True)) for row in zip(*by_field, strict=True))
    return dict(zip(ids[batch].tolist(), rows, strict=False))
