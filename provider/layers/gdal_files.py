"""GDAL as QGIS brings it. Whether it raises is a global setting of QGIS's, so both ways work."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from osgeo import gdal

if not gdal.GetUseExceptions():
    gdal.DontUseExceptions()  # changes nothing, but GDAL 3.7 warns until a choice is stated


@contextmanager
def opened(path: object, *, update: bool = False) -> Iterator[Any]:
    """A vector dataset, or None where it cannot be opened. GDAL is quiet meanwhile.

    The file closes with the last reference to it, so open it in a function of its own.
    """
    gdal.PushErrorHandler("CPLQuietErrorHandler")
    try:
        try:
            dataset = gdal.OpenEx(str(path), gdal.OF_VECTOR | (gdal.OF_UPDATE if update else 0))
        except RuntimeError:
            dataset = None
        yield dataset
    finally:
        gdal.PopErrorHandler()


def checked(call: Any, *arguments: object) -> Any:
    """Call GDAL; any failure is an OSError."""
    gdal.ErrorReset()
    try:
        result = call(*arguments)
    except RuntimeError as error:
        raise OSError(str(error)) from None
    if gdal.GetLastErrorType() >= gdal.CE_Failure:
        raise OSError(gdal.GetLastErrorMsg())
    return result


def execute(dataset: Any, statement: str) -> list[Any]:
    """Run SQL, and give the first column of its rows."""
    rows = checked(dataset.ExecuteSQL, statement)
    if rows is None:
        return []
    try:
        return [row.GetField(0) for row in rows]
    finally:
        dataset.ReleaseResultSet(rows)


def sql_name(name: str) -> str:
    return '"' + name.replace('"', '""') + '"'


def sql_text(text: object) -> str:
    return "'" + str(text).replace("'", "''") + "'"
