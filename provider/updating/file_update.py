"""UPDATE_INPUT for a file without transactions: a copy is changed, and then takes its place."""

import shutil
from collections.abc import Callable, Iterator
from contextlib import closing, contextmanager
from functools import partial
from pathlib import Path

from qgis.core import QgsDataProvider, QgsProviderRegistry, QgsVectorLayer
from qgis.PyQt import sip

from ...solver.model.common.errors import present
from ...solver.model.common.feedback import Feedback
from ...solver.model.common.language import tr
from ..layers.gdal_files import opened
from ..layers.layer_source import LayerSource
from ..layers.layer_thread import on_thread_of
from ..layers.reloading import reload_layer
from ..reading.layer_reading import InputLayer
from ..writing import staging
from ..writing.vector_files import check_complete
from .source_check import changed_error, check_unchanged


def data_file(source: LayerSource) -> Path | None:
    """The file to replace. None for a layer that is changed in memory, or in a transaction."""
    path = source.path
    if source.provider != "ogr" or source.in_geopackage:  # QGIS has transactions for no other file
        return None
    if path is None or not path.exists():
        return None
    if Path(f"{path}-wal").exists():  # SQLite's, with changes that a copy would lack
        raise OSError(tr("another program has it open"))
    if path.is_dir():
        if source.storage != "ESRI Shapefile" or not (path / f"{source.table}.shp").is_file():
            raise OSError(tr("its format cannot be changed in one safe step"))
        return path / f"{source.table}.shp"
    return path


def check_file(source: LayerSource) -> None:
    """Raise OSError now where the file could not be replaced at the run's end."""
    if path := data_file(source):
        with closing(staging.Staging(path)) as staged, _closed(source.layer):
            staging.check_replaceable(staged.target)
    elif source.path and source.path.is_file():
        with closing(staging.Staging(source.path)) as staged:
            staged.check_size()


@contextmanager
def replaced_file(
    layer: InputLayer, write: Callable[[Path], None], feedback: Feedback
) -> Iterator[None]:
    """`write(path)` makes the copy. The file itself comes back if the block fails."""
    source = layer.source
    with closing(staging.Staging(present(data_file(source)))) as staged:
        files = _files(staged.target)
        stamps = _stamps(files)
        check_unchanged(layer, feedback)
        write(staged.file)
        if _stamps(files) != stamps:
            raise changed_error(source)
        with staged.in_place(update=True, closed=partial(_closed, source.layer)):
            yield


@contextmanager
def editable_copy(source: LayerSource, path: Path) -> Iterator[QgsVectorLayer]:
    """The whole layer, in a copy of its files at `path`. It is closed after the block."""
    for file in _files(present(data_file(source)).resolve()):
        shutil.copyfile(file, path.with_name(file.name))
    registry = QgsProviderRegistry.instance()
    parts = registry.decodeUri("ogr", source.uri) | {"path": str(path), "subset": None}
    options = QgsVectorLayer.LayerOptions(False)
    options.skipCrsValidation = True
    address = registry.encodeUri("ogr", {key: part for key, part in parts.items() if part})
    copy = QgsVectorLayer(address, "", "ogr", options)
    try:
        if not copy.isValid():
            raise OSError(tr("QGIS cannot open the layer"))
        copy.setProviderEncoding(source.encoding)
        rows = copy.featureCount()
        yield copy
    finally:
        sip.delete(copy)
    check_complete(path, source.table, rows)


def _files(path: Path) -> list[Path]:
    """A file, and those beside it that GDAL reads with it."""
    with opened(path) as dataset:
        names = [] if dataset is None else dataset.GetFileList() or []
    return sorted({path, *(Path(name) for name in names if Path(name).parent == path.parent)})


def _stamps(files: list[Path]) -> list[tuple[int, int, int]]:
    return [(each.st_ino, each.st_size, each.st_mtime_ns) for each in map(Path.stat, files)]


@contextmanager
def _closed(layer: QgsVectorLayer) -> Iterator[None]:
    """While the layer's files are renamed. Windows allows that only if it lets go of them."""
    reopen: Callable[[], None] = partial(reload_layer, layer)
    if staging.ON_WINDOWS:
        reopen = on_thread_of(layer, partial(_close, layer))
    try:
        yield
    finally:
        for step in (reopen, layer.updateFields, layer.triggerRepaint):
            on_thread_of(layer, step)


def _close(layer: QgsVectorLayer) -> Callable[[], None]:
    """Point the layer at no file, which keeps its style, and give the way back."""
    address, name, crs = layer.source(), layer.name(), layer.crs()
    encoding, selected = layer.dataProvider().encoding(), layer.selectedFeatureIds()
    options = QgsDataProvider.ProviderOptions()
    options.transformContext = layer.transformContext()
    layer.reload()  # closes the handles that QGIS keeps for the next reading
    layer.setDataSource("", name, "ogr", options)

    def reopen() -> None:
        layer.setDataSource(address, name, "ogr", options)
        layer.setProviderEncoding(encoding)
        layer.setCrs(crs)
        layer.selectByIds(selected)

    return reopen
