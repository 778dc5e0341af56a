"""A run's outputs, all or nothing: each is written aside, and they go into place together."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import AbstractContextManager, ExitStack, contextmanager, suppress
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingParameterFile,
    QgsProcessingParameterFolderDestination,
    QgsProcessingUtils,
)

from ...solver.model.common.errors import InputError, present
from ...solver.model.common.feedback import Feedback, stop_if_cancelled
from ...solver.model.common.language import tr
from ...solver.model.data.scenario import Scenario
from ..layers.layer_data import LayerData, free_name
from ..layers.layer_source import LayerSource
from ..layers.stored import store
from ..plans.grouping import RunLayers
from ..plans.naming import file_name
from ..reading.ground import GroundLayers
from ..styles.tables import style_table
from .companion_tables import beside_the_layer
from .destinations import Destination, check_destination, destination, same_file
from .file_locks import locked
from .geopackage import finish_geopackage, layer_names, merged, write_geopackage
from .output_loading import Style, forget_cached, load_when_done, save_style
from .staging import Staging, real_path
from .vector_files import add_features, write_file


class Outputs:
    """`self.outputs` of a running algorithm. A `write_` method takes a function that makes the
    contents, and does not call it for an output that is left out."""

    def __init__(
        self,
        algorithm: QgsProcessingAlgorithm,
        parameters: Mapping[str, Any],
        context: QgsProcessingContext,
        feedback: Feedback,
    ) -> None:
        self._algorithm, self._parameters = algorithm, parameters
        self._context, self._feedback = context, feedback
        self._targets: dict[str, Destination] = {}
        self._staged: dict[Path, Staging] = {}  # where each output file is written first
        self._contents: dict[str, LayerData] = {}
        self._styles: dict[str, Style] = {}
        self._changes: list[AbstractContextManager[None]] = []
        self._input_file: Path | None = None
        self._ground: tuple[str, ...] = ()
        self._scenario: Scenario | None = None
        self.run = RunLayers(algorithm.name())

    def name_after(self, name: str, scenario: Scenario | None = None) -> None:
        """Name the layers, and any temporary file. The scenario gives tables their headings."""
        self.run.name, self._scenario = name, scenario
        for key, target in self._targets.items():
            if target.temporary and target.path and not target.layer:
                path = target.path.with_name(file_name(name) + target.path.suffix)
                self._targets[key] = replace(target, path=path)

    def wanted(self, name: str) -> bool:
        return name in self._targets

    def file(self, name: str) -> Path:
        """Where to write a wanted file (a PDF, a raster). Close it before `execute` returns."""
        target = self._targets[name]
        path = present(target.path)
        if path not in self._staged:
            with self._writing(target):
                self._staged[path] = Staging(path)
        return self._staged[path].file

    def write_text(self, name: str, text: Callable[[], str]) -> None:
        """A UTF-8 file, such as a report or a scenario."""
        if self.wanted(name):
            contents = text()
            with self._writing(self._targets[name]):
                self.file(name).write_text(contents, encoding="utf-8", newline="\n")

    def write_bytes(self, name: str, data: Callable[[], bytes]) -> None:
        """Any other file, such as a workbook."""
        if self.wanted(name):
            contents = data()
            with self._writing(self._targets[name]):
                self.file(name).write_bytes(contents)

    def require_ending(self, name: str, ending: str) -> None:
        """For a file that other programs will not open under another."""
        target = self._targets.get(name)
        if target is not None and present(target.path).suffix.lower() != ending:
            raise InputError(
                tr(
                    "{parameter}: the name of {path} must end in {ending}.",
                    parameter=name,
                    path=target.path,
                    ending=ending,
                )
            )

    def write_layer(
        self, name: str, data: Callable[[], LayerData], style: Style | None = None
    ) -> None:
        """A layer or a table; see layer_writing.py. `style(layer)` is applied when it is loaded,
        and saved in a GeoPackage."""
        if not self.wanted(name):
            return
        target, contents = self._targets[name], data()
        if contents.stored is not None:
            contents = replace(contents, stored=contents.stored.with_ground(self._ground))
        self._contents[name] = contents
        if style is not None:
            self._styles[name] = style
        with self._writing(target):
            if target.layer is not None:
                write_geopackage(self.file(name), target.layer, contents, self._feedback)
            elif target.path is not None:
                write_file(self.file(name), contents, self._feedback)

    def also(self, change: AbstractContextManager[None]) -> None:
        """A change to INPUT that is made on entry, and undone if an output then fails."""
        self._changes.append(change)

    @property
    def ground(self) -> tuple[str, ...]:
        """Which of TOPOGRAPHY and KEEP_OUT the run has."""
        return self._ground

    def check(self, layers: Sequence[LayerSource], ground: GroundLayers) -> None:
        """Resolve every destination, and refuse one that cannot or must not be written."""
        self._ground = ground.names
        self._input_file = next((each.path for each in layers if each.parameter == "INPUT"), None)
        for definition in self._algorithm.destinationParameterDefinitions():
            if isinstance(definition, QgsProcessingParameterFolderDestination):
                continue
            if target := destination(definition, self._parameters, self._context):
                target = beside_the_layer(target, self._targets.get("OUTPUT"))
                check_destination(target, self._feedback)
                target = self._apart_from_others(target)
                self._refuse_inputs(target, layers, ground.raster_path)
                self._targets[target.name] = target

    def commit(self) -> dict[str, str]:
        """Put everything in place, and say where each output is."""
        written = [t for t in self._targets.values() if t.path in self._staged]
        with ExitStack() as locks:
            self._lock(written, locks)
            return self._commit(written)

    def _lock(self, written: Sequence[Destination], locks: ExitStack) -> None:
        """In the order of their paths, so that no two runs wait for each other."""
        files = {self._staged[present(target.path)].target: target for target in written}
        updated = self._input_file if self._changes else None
        for file in sorted({*files, *([real_path(updated)] if updated else [])}):
            # Of an input that cannot be written, its update has more to say.
            with self._writing(files[file]) if file in files else suppress(OSError):
                locks.enter_context(locked(file, self._feedback))

    def _commit(self, written: Sequence[Destination]) -> dict[str, str]:
        results = {}
        files = {target.path: target for target in written}.values()
        to_merge = [t for t in files if t.layer and t.path and layer_names(t.path) is not None]
        for target in files:
            if target.layer is not None and target not in to_merge:
                with self._writing(target):
                    finish_geopackage(self.file(target.name), self._layers_in(target))
        for name in self._contents:
            if self._targets[name].path is None:
                results[name] = self._to_sink(self._targets[name])
        stop_if_cancelled(self._feedback)
        with ExitStack() as undo:
            for change in self._changes:
                undo.enter_context(change)
            commits = [undo.enter_context(self._merged(target)) for target in to_merge]
            for target in files:
                if target not in to_merge:
                    undo.enter_context(self._moved(target))
            for target, commit in zip(to_merge, commits, strict=True):  # last: it cannot be undone
                with self._writing(target):
                    commit()
        for target in to_merge:
            forget_cached(present(target.path))
        for target in written:
            results[target.name] = address = self._address(target)
            style = self._styles.get(target.name)
            if style is not None and target.layer is not None:
                save_style(present(target.path), target.layer, style, self._feedback)
            self._open(target, address)
        self.run.report = results.get("OUTPUT_REPORT", "")
        return results

    def _open(self, target: Destination, address: str) -> None:
        style, data = self._styles.get(target.name), self._contents.get(target.name)
        if data is not None and data.shapes is None:
            style = partial(style_table, scenario=self._scenario)
        load_when_done(target, address, style, self._context, self.run)

    def __enter__(self) -> "Outputs":
        return self

    def __exit__(self, *_: object) -> None:
        for staging in self._staged.values():
            staging.close()
        self._contents.clear()
        self._changes.clear()

    @contextmanager
    def _writing(self, target: Destination) -> Iterator[None]:
        try:
            yield
        except OSError as error:
            raise target.error(error) from None

    def _apart_from_others(self, target: Destination) -> Destination:
        """Two outputs may share a GeoPackage, as two layers, and no other file."""
        others = [t for t in self._targets.values() if same_file(t.path, target.path)]
        if not others:
            return target
        if target.layer is None or others[0].layer is None:
            raise InputError(
                tr(
                    "{first} and {second} are both {path}. Give each its own file.",
                    first=others[0].name,
                    second=target.name,
                    path=target.path,
                )
            )
        taken = {str(other.layer).lower() for other in others}
        layer = target.layer
        if layer.lower() in taken:
            layer = free_name(f"{layer}_{target.name.removeprefix('OUTPUT_').lower()}", taken)
        return replace(target, path=others[0].path, layer=layer)

    def _refuse_inputs(
        self, target: Destination, layers: Sequence[LayerSource], raster: Path | None
    ) -> None:
        inputs = {
            definition.name(): Path(path)
            for definition in self._algorithm.parameterDefinitions()
            if isinstance(definition, QgsProcessingParameterFile)
            and (
                path := self._algorithm.parameterAsFile(
                    self._parameters, definition.name(), self._context
                )
            )
        }
        if raster is not None and target.layer is None:
            inputs["TOPOGRAPHY"] = raster
        for source in layers:
            table = source.table
            if source.path and source.in_geopackage and isinstance(table, int):
                table = (layer_names(source.path) or [""])[table]
            if source.path and (target.layer or str(table)).lower() == str(table).lower():
                inputs[source.parameter] = source.path
        for name, path in inputs.items():
            if same_file(path, target.path):
                raise InputError(
                    tr(
                        "{output} would overwrite {input} ({path}). Choose another file.",
                        output=target.name,
                        input=name,
                        path=path,
                    )
                )

    def _layers_in(self, file: Destination) -> dict[str, LayerData]:
        return {
            target.layer: self._contents[name]
            for name, target in self._targets.items()
            if target.path == file.path and target.layer and name in self._contents
        }

    def _to_sink(self, target: Destination) -> str:
        """A temporary layer, or a table of a database."""
        data = self._contents[target.name]
        sink, address = self._algorithm.parameterAsSink(
            self._parameters, target.name, self._context, data.fields(), data.wkb_type, data.crs
        )
        with self._writing(target):
            add_features(sink, data, self._feedback)
        del sink
        layer = QgsProcessingUtils.mapLayerFromString(address, self._context, False)
        if layer is not None and self._context.temporaryLayerStore().mapLayer(layer.id()):
            layer.setCrs(data.crs)  # older QGIS gives degrees to a temporary layer without one
            if data.stored is not None:
                store(layer, data.stored)
            if target.name in self._styles:
                self._styles[target.name](layer)
        if self._context.willLoadLayerOnCompletion(address):
            self._open(target, address)
        return str(address)

    @contextmanager
    def _merged(self, target: Destination) -> Iterator[Callable[[], None]]:
        file, layers = self.file(target.name), self._layers_in(target)
        with (
            self._writing(target),
            merged(file, present(target.path), layers, self._feedback) as commit,
        ):
            yield commit

    @contextmanager
    def _moved(self, target: Destination) -> Iterator[None]:
        with self._writing(target), self._staged[present(target.path)].in_place():
            yield

    def _address(self, target: Destination) -> str:
        """The file's name, and the layer's where the file alone would open another."""
        if target.layer is None or layer_names(present(target.path)) == [target.layer]:
            return str(target.path)
        self._feedback.info(
            tr(
                'The layer "{layer}" is in {path}, beside other layers.',
                layer=target.layer,
                path=target.path,
            )
        )
        return f"{target.path}|layername={target.layer}"
