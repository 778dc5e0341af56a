"""Files that are not read, known by their contents so that the error can say what they are."""

import zipfile
from pathlib import Path

from ...model.common.errors import InputError
from ...model.common.language import tr
from ..common.text_files import read_bytes

ZIP = b"PK\x03\x04"
_OLD_EXCEL, _OMF_1, _SQLITE = b"\xd0\xcf\x11\xe0", b"\x84\x83\x82\x81", b"SQLite format 3"
_ARCHIVES = (b"\x1f\x8b", b"7z\xbc\xaf", b"Rar!\x1a")
_OMF_INDEXES = {"project.json", "index.json.gz"}


def refuse_other_formats(path: Path) -> None:
    start = read_bytes(path, 16)
    members = _members(path) if start.startswith(ZIP) else set()
    if "[Content_Types].xml" in members and "xl/workbook.bin" not in members:
        return
    if start.startswith(_OMF_1) or members & _OMF_INDEXES:
        message = tr(
            "{source} is an Open Mining Format (OMF) project, which is not read. Export its block "
            "model as CSV, with centroids and block sizes.",
            source=path.name,
        )
    elif start.startswith(_OLD_EXCEL):
        message = tr(
            "{source} is an old or password-protected Excel file. Save it as a plain .xlsx, "
            "or as CSV.",
            source=path.name,
        )
    elif members & {"xl/workbook.bin", "content.xml"}:
        message = tr(
            "{source} is a kind of spreadsheet that is not read. Save it as .xlsx or as CSV.",
            source=path.name,
        )
    elif members or start.startswith(_ARCHIVES):
        message = tr(
            "{source} is a compressed archive. Unpack it, and choose the block model's file.",
            source=path.name,
        )
    elif start.startswith(_SQLITE):
        message = tr(
            "{source} is a GeoPackage or another database, which needs no import. Give its layer "
            "straight to the next algorithm.",
            source=path.name,
        )
    else:
        return
    raise InputError(message)


def _members(path: Path) -> set[str]:
    """Empty for a damaged zip, which the reader of workbooks then reports."""
    try:
        with zipfile.ZipFile(path) as archive:
            return set(archive.namelist())
    except (zipfile.BadZipFile, OSError, ValueError, NotImplementedError):
        return set()
