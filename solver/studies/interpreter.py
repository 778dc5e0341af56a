"""Finds and starts the Python that is running, which inside QGIS is often not `sys.executable`."""

import os
import shlex
import shutil
import subprocess  # nosec B404
import sys
from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path
from typing import IO

Process = subprocess.Popen[bytes]
TimeoutExpired = subprocess.TimeoutExpired


def likely_pythons() -> Iterator[Path]:
    """The programs that exist, best first. QGIS itself is never one: it would open a window."""
    versioned = "python{}.{}".format(*sys.version_info)
    program, prefix = Path(sys.executable or ""), Path(sys.exec_prefix)
    # In a macOS bundle, only the script of this name tells Python where its library is.
    if program.parent.name == "MacOS" and program.with_name("python").is_file():
        yield program.with_name("python")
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


def in_macos_app() -> bool:
    """There only QGIS itself may load libraries that others have signed; its Python may not."""
    return sys.platform == "darwin" and "qgis.core" in sys.modules


def start(
    command: Sequence[str],
    environment: Mapping[str, str],
    log: IO[bytes],
    *,
    piped: bool = False,
) -> Process:
    """The one place that starts a program: always Python, with our own arguments and no shell.

    One that is `piped` reads orders on its standard input, and does not hear Ctrl-C.
    """
    return subprocess.Popen(  # nosec B603
        command,
        env=environment,
        stdin=subprocess.PIPE if piped else subprocess.DEVNULL,
        stdout=log,
        stderr=log,
        start_new_session=piped,
        creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0),  # else Windows flashes a console
    )


def command_line(command: Sequence[str]) -> str:
    """As it is typed in this system's terminal."""
    return subprocess.list2cmdline(command) if os.name == "nt" else shlex.join(command)
