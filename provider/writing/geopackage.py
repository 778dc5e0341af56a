"""Writes GeoPackages in bulk, and replaces layers of an existing one in a single transaction."""

import re
import sqlite3
import struct
import time
from collections.abc import Callable, Iterator, Mapping
from contextlib import closing, contextmanager, suppress
from dataclasses import replace
from itertools import chain, islice
from pathlib import Path
from typing import Any

import numpy as np
from osgeo import gdal

from ...solver.model.common.feedback import Feedback, stop_if_cancelled
from ..layers.gdal_files import checked, execute, opened, sql_name, sql_text
from ..layers.layer_data import LayerData, batches, free_name, plain_cells
from ..layers.layer_shapes import bounds
from ..layers.stored import KEY
from ..styles.saving import remove_styles
from .vector_files import create_layer

# An index takes longer to build than the rows take to write, and it cannot be cancelled.
_MOST_INDEXED = 150_000
_VALUES_AT_ONCE = 999  # that any SQLite takes in one statement
_BUSY_SECONDS = 60  # that another program may keep the file locked

# GDAL and QGIS put a layer's name into SQL and into addresses without escaping these.
_UNSAFE = re.compile(r"""[";|\\\x00-\x1f]|%(?=L?\d)""")
_RESERVED = re.compile(
    r"[`~!@#$%^&*()+\-={}\[\]:'<>?,./]|gpkg|sqlite_|rtree_|(layer_styles|ogr_empty_table)?$", re.I
)


def legal_name(name: str) -> str:
    """A layer's name that GeoPackage, GDAL and QGIS all take. Most names are left as they are."""
    name = _UNSAFE.sub("_", name).strip()
    return f"layer_{name}" if _RESERVED.match(name) else name


def layer_names(path: Path) -> list[str] | None:
    """A GeoPackage's vector layers, the one that opens by default first; None for another file."""
    with opened(path) as dataset:
        if dataset is None or dataset.GetDriver().ShortName != "GPKG":
            return [] if _is_raster_package(path) else None
        names = [dataset.GetLayer(at).GetName() for at in range(dataset.GetLayerCount())]
    return [name for name in names if name != "layer_styles"]


def _is_raster_package(path: Path) -> bool:
    driver = gdal.IdentifyDriver(str(path)) if path.is_file() else None
    return driver is not None and driver.ShortName == "GPKG"


def check_writable(path: Path, feedback: Feedback) -> None:
    """Raise OSError where an existing GeoPackage is damaged, read-only or being written."""
    with _for_update(path) as dataset:
        _begin(dataset, feedback)
        checked(dataset.RollbackTransaction)


def write_geopackage(path: Path, name: str, data: LayerData, feedback: Feedback) -> None:
    """Add a layer to a file that nothing else has open. QGIS lays it out, and SQLite fills it.

    GDAL's own bulk writers need pyogrio or pyarrow, which QGIS may lack, and take twice as long.
    """
    key, ids, data = _primary_key(data)
    shape = free_name("geom", {key.lower(), *map(str.lower, data.columns)})
    options = [f"FID={key}", f"GEOMETRY_NAME={shape}", "SPATIAL_INDEX=NO"]
    create_layer(path, name, data, "GPKG", options)
    try:
        with closing(sqlite3.connect(path)) as database, database:
            _fill(database, name, [key, shape], ids, data, feedback)
    except sqlite3.Error as error:
        raise OSError(str(error)) from None


def finish_geopackage(path: Path, layers: Mapping[str, LayerData]) -> None:
    """Complete a written file that is to become the output itself."""
    with _for_update(path) as dataset:
        for name, data in layers.items():
            _finish(dataset, name, data)


@contextmanager
def merged(
    written: Path, target: Path, layers: Mapping[str, LayerData], feedback: Feedback
) -> Iterator[Callable[[], None]]:
    """Copy written layers into an existing file, and give the function that commits them.

    The file is changed in place, because QGIS may have it open, and it may hold other layers.
    """
    with opened(written) as source, _for_update(target) as dataset:
        execute(dataset, f"ATTACH DATABASE {sql_text(written)} AS written")
        # The file is untouched until the commit, however much is written before it.
        execute(dataset, "PRAGMA main.cache_spill = OFF")
        _begin(dataset, feedback)
        try:
            for name, data in layers.items():
                _remove(dataset, name)
                _copy(source.GetLayerByName(name), dataset, feedback)
                _finish(dataset, name, data)
            execute(dataset, f"PRAGMA busy_timeout = {1000 * _BUSY_SECONDS}")  # for readers
            yield lambda: checked(dataset.CommitTransaction)
        except BaseException:
            for undo in (dataset.FlushCache, dataset.RollbackTransaction):
                with suppress(OSError):
                    checked(undo)
            raise
        finally:
            with suppress(OSError):
                execute(dataset, "DETACH DATABASE written")


@contextmanager
def _for_update(path: Path) -> Iterator[Any]:
    with opened(path, update=True) as dataset:
        if dataset is None:
            raise OSError(gdal.GetLastErrorMsg() or path.name)
        yield dataset


def _begin(dataset: Any, feedback: Feedback) -> None:
    """Start a transaction that has the right to write, once no other program has it."""
    deadline = time.monotonic() + _BUSY_SECONDS
    while True:
        checked(dataset.StartTransaction)
        try:
            execute(dataset, "DELETE FROM main.gpkg_contents WHERE 0")
            return
        except OSError as error:
            checked(dataset.RollbackTransaction)
            if "is locked" not in str(error) or time.monotonic() > deadline:
                raise
        stop_if_cancelled(feedback)
        time.sleep(0.1)


def _primary_key(data: LayerData) -> tuple[str, np.ndarray, LayerData]:
    """The key's name and values, and the other columns. Rows come back in the key's order."""
    for name, column in data.columns.items():
        if name.lower() == "fid" and column.dtype.kind == "i":
            ids = np.ma.compressed(column).astype(np.int64)
            in_order = (np.diff(ids, prepend=-1) > 0).all()
            if in_order and not np.ma.is_masked(column[: len(ids)]):  # only new rows lack one
                new = ids.max(initial=0) + 1 + np.arange(len(data) - len(ids))
                others = {other: values for other, values in data.columns.items() if other != name}
                return name, np.concatenate([ids, new]), replace(data, columns=others)
    key = free_name("fid", set(map(str.lower, data.columns)))
    return key, np.arange(1, len(data) + 1), data


def _fill(
    database: sqlite3.Connection,
    name: str,
    own: list[str],
    ids: np.ndarray,
    data: LayerData,
    feedback: Feedback,
) -> None:
    database.execute("PRAGMA journal_mode = OFF")  # a failed file is thrown away whole
    database.execute("PRAGMA synchronous = OFF")
    # The triggers that count the rows would take a third of the time.
    triggers = database.execute(
        "SELECT name, sql FROM sqlite_master WHERE type = 'trigger' AND tbl_name = ?", [name]
    ).fetchall()
    for trigger, _ in triggers:
        database.execute(f"DROP TRIGGER {sql_name(trigger)}")
    systems = database.execute(
        "SELECT srs_id FROM gpkg_geometry_columns WHERE table_name = ?", [name]
    ).fetchall()
    header = _header(systems[0][0]) if systems else b""
    names = [*own[: 1 + len(systems)], *data.columns]
    insert = f"INSERT INTO {sql_name(name)} ({', '.join(map(sql_name, names))})"
    places = f"({', '.join('?' * len(names))})"
    at_once = len(names) * max(_VALUES_AT_ONCE // len(names), 1)  # a row a statement is far slower
    for batch in batches(len(ids), feedback):
        values = [ids[batch].tolist()]
        if data.shapes is not None:
            values.append([shape and header + shape for shape in data.shapes[batch].tolist()])
        values.extend(plain_cells(column[batch]) for column in data.columns.values())
        cells = chain.from_iterable(zip(*values, strict=True))
        while part := list(islice(cells, at_once)):
            rows = ", ".join([places] * (len(part) // len(names)))
            database.execute(f"{insert} VALUES {rows}", part)
    database.execute(
        "UPDATE gpkg_ogr_contents SET feature_count = ? WHERE table_name = ?", [len(ids), name]
    )
    if data.shapes is not None and (extent := bounds(data.shapes)):  # GDAL would read every row
        database.execute(
            "UPDATE gpkg_contents SET min_x = ?, min_y = ?, max_x = ?, max_y = ? "
            "WHERE table_name = ?",
            [*extent, name],
        )
    for _, statement in triggers:
        database.execute(statement)


def _header(system: int) -> bytes:
    """What GeoPackage puts before WKB: its mark, version 0, little-endian, and the CRS's id."""
    return struct.pack("<2sBBi", b"GP", 0, 1, system)


def _finish(dataset: Any, name: str, data: LayerData) -> None:
    layer = dataset.GetLayerByName(name)
    if data.shapes is not None:
        if layer.GetExtent(force=False, can_return_null=True) is None:
            execute(dataset, f"RECOMPUTE EXTENT ON {name}")  # GDAL's command takes no quotes
        if len(data) <= _MOST_INDEXED:
            shape = sql_text(layer.GetGeometryColumn())
            execute(dataset, f"SELECT CreateSpatialIndex({sql_text(name)}, {shape})")
    if data.stored is not None:
        layer.SetMetadataItem(KEY, data.stored.text())
    checked(dataset.FlushCache)


def _remove(dataset: Any, name: str) -> None:
    for at in range(dataset.GetLayerCount()):
        if dataset.GetLayer(at).GetName().lower() == name.lower():
            checked(dataset.DeleteLayer, at)
            break
    remove_styles(dataset, name)


def _copy(source: Any, dataset: Any, feedback: Feedback) -> None:
    name, key, shape = source.GetName(), source.GetFIDColumn(), source.GetGeometryColumn()
    options = [f"FID={key}", f"GEOMETRY_NAME={shape or 'geom'}", "SPATIAL_INDEX=NO"]
    layer = checked(
        dataset.CreateLayer, name, source.GetSpatialRef(), source.GetGeomType(), options
    )
    for field in source.schema:
        checked(layer.CreateField, field)
    checked(layer.SyncToDisk)
    names = [sql_name(key), *(sql_name(field.GetName()) for field in source.schema)]
    values = list(names)
    if shape:  # a CRS without a code can have another id in this file
        tables = execute(
            dataset, "SELECT table_name FROM main.gpkg_geometry_columns ORDER BY rowid"
        )
        systems = execute(dataset, "SELECT srs_id FROM main.gpkg_geometry_columns ORDER BY rowid")
        system = systems[tables.index(name)]
        names.append(sql_name(shape))
        values.append(f"CAST(x'{_header(system).hex()}' || substr({names[-1]}, 9) AS BLOB)")
    table = sql_name(name)  # SQL has no parameters for names, so each is quoted
    for batch in batches(source.GetFeatureCount(), feedback):
        execute(
            dataset,
            f"INSERT INTO main.{table} ({', '.join(names)}) SELECT {', '.join(values)} "  # nosec B608
            f"FROM written.{table} WHERE {names[0]} > "
            f"coalesce((SELECT max({names[0]}) FROM main.{table}), -1) "
            f"ORDER BY {names[0]} LIMIT {batch.stop - batch.start}",
        )
