"""Writes GeoPackages in bulk, and replaces layers of an existing one in a single transaction."""

import sqlite3
import struct
from collections.abc import Iterator, Mapping
from contextlib import closing, contextmanager, suppress
from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np
from osgeo import gdal

from ...solver.model.common.feedback import Feedback
from ..layers.gdal_files import checked, execute, opened, sql_name, sql_text
from ..layers.layer_data import LayerData, batches, free_name, plain_cells
from ..layers.stored import KEY
from .vector_files import create_layer

# An index takes longer to build than the rows take to write, and it cannot be cancelled.
_MOST_INDEXED = 150_000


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


def check_writable(path: Path) -> None:
    """Raise OSError where an existing GeoPackage is damaged, read-only or being written."""
    with _for_update(path) as dataset:
        execute(dataset, "BEGIN")
        try:
            execute(dataset, "DELETE FROM gpkg_contents WHERE 0")
        finally:
            execute(dataset, "ROLLBACK")


def write_geopackage(path: Path, name: str, data: LayerData, feedback: Feedback) -> None:
    """Add a layer to a file that nothing else has open. QGIS lays it out, and SQLite fills it."""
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
) -> Iterator[None]:
    """Copy written layers into an existing file; they are committed if the block ends well.

    The file is changed in place, because QGIS may have it open, and it may hold other layers.
    """
    with opened(written) as source, _for_update(target) as dataset:
        execute(dataset, f"ATTACH DATABASE {sql_text(written)} AS written")
        checked(dataset.StartTransaction)
        try:
            for name, data in layers.items():
                _remove(dataset, name)
                _copy(source.GetLayerByName(name), dataset, feedback)
                _finish(dataset, name, data)
            yield
            checked(dataset.CommitTransaction)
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
    insert = (
        f"INSERT INTO {sql_name(name)} ({', '.join(map(sql_name, names))}) "
        f"VALUES ({', '.join('?' * len(names))})"
    )
    for batch in batches(len(ids), feedback):
        values = [ids[batch].tolist()]
        if data.shapes is not None:
            values.append([shape and header + shape for shape in data.shapes[batch].tolist()])
        values.extend(plain_cells(column[batch]) for column in data.columns.values())
        database.executemany(insert, zip(*values, strict=True))
    database.execute(
        "UPDATE gpkg_ogr_contents SET feature_count = ? WHERE table_name = ?", [len(ids), name]
    )
    for _, statement in triggers:
        database.execute(statement)


def _header(system: int) -> bytes:
    """What GeoPackage puts before WKB: its mark, version 0, little-endian, and the CRS's id."""
    return struct.pack("<2sBBi", b"GP", 0, 1, system)


def _finish(dataset: Any, name: str, data: LayerData) -> None:
    layer = dataset.GetLayerByName(name)
    if data.shapes is not None:
        if len(data) <= _MOST_INDEXED:
            shape = sql_text(layer.GetGeometryColumn())
            execute(dataset, f"SELECT CreateSpatialIndex({sql_text(name)}, {shape})")
        execute(dataset, f"RECOMPUTE EXTENT ON {name}")  # GDAL's own command: it takes no quotes
    if data.stored is not None:
        layer.SetMetadataItem(KEY, data.stored.text())
    checked(dataset.FlushCache)


def _remove(dataset: Any, name: str) -> None:
    for at in range(dataset.GetLayerCount()):
        if dataset.GetLayer(at).GetName().lower() == name.lower():
            checked(dataset.DeleteLayer, at)
            break
    if execute(dataset, "SELECT name FROM main.sqlite_master WHERE name = 'layer_styles'"):
        execute(dataset, f"DELETE FROM layer_styles WHERE f_table_name = {sql_text(name)}")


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
        (system,) = execute(
            dataset,
            f"SELECT srs_id FROM main.gpkg_geometry_columns WHERE table_name = {sql_text(name)}",
        )
        names.append(sql_name(shape))
        values.append(f"CAST(x'{_header(system).hex()}' || substr({names[-1]}, 9) AS BLOB)")
    table = sql_name(name)
    for batch in batches(source.GetFeatureCount(), feedback):
        execute(
            dataset,
            f"INSERT INTO main.{table} ({', '.join(names)}) SELECT {', '.join(values)} "
            f"FROM written.{table} WHERE {names[0]} > "
            f"coalesce((SELECT max({names[0]}) FROM main.{table}), -1) "
            f"ORDER BY {names[0]} LIMIT {batch.stop - batch.start}",
        )
