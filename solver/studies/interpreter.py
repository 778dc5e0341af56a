"""Finds the Python that is running, which inside QGIS is often not `sys.executable`."""

import shutil
import sys
from collections.abc import Iterator
from pathlib import Path


def likely_pythons() -> Iterator[Path]:
    """The programs that exist, best first. QGIS itself is never one: it would open a window."""
    versioned = "python{}.{}".format(*sys.version_info)
    program, prefix = Path(sys.executable or ""), Path(sys.exec_prefix)
    if program.name.lower().startswith("python") and program.is_file():
        yield program
    # OSGeo4W and conda on Windows; Linux; then the two layouts of the macOS bundle.
    for folder in (prefix, prefix / "bin", program.parent / "bin", program.parent):
        for name in ("python.exe", versioned, "python3", "python"):
            if folder.is_absolute() and (folder / name).is_file():
                yield folder / name
    for name in (versioned, "python3"):
        if found := shutil.which(name):
            yield Path(found)
