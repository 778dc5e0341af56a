"""Finds the Python behind QGIS, and its pip. `sys.executable` is often QGIS itself."""

import os
import subprocess
import sys
import sysconfig
from pathlib import Path

from ...solver.model.common.errors import SchedulerError
from ...solver.model.common.language import tr
from ...solver.studies.interpreter import likely_pythons

NO_WINDOW = getattr(subprocess, "CREATE_NO_WINDOW", 0)  # else Windows flashes a console
_IDENTITY = "import sys, sysconfig; print(sys.version_info[:2], sysconfig.get_platform())"


def find_python() -> Path:
    """An interpreter for which pip picks the wheels that this process can load."""
    identity = f"{sys.version_info[:2]} {sysconfig.get_platform()}"
    for python in likely_pythons():
        if _answer([str(python), "-c", _IDENTITY]) == identity:
            return python
    raise SchedulerError(
        tr(
            "The Python {version} program that belongs to QGIS was not found in {folder}.",
            version="{}.{}".format(*sys.version_info),
            folder=sys.exec_prefix,
        )
    )


def find_pip(python: Path) -> list[str]:
    """The start of a pip command. Where pip is not installed, it can run from its own wheel."""
    bundled = Path(sysconfig.get_path("stdlib"), "ensurepip", "_bundled")
    folders = [bundled, Path(sysconfig.get_config_var("WHEEL_PKG_DIR") or bundled)]
    wheels = [wheel for folder in folders for wheel in sorted(folder.glob("pip-*.whl"))]
    for start in (["-m", "pip"], *([str(wheel / "pip")] for wheel in wheels)):
        if _answer([str(python), *start, "--version"]) is not None:
            return [str(python), *start]
    raise SchedulerError(
        tr(
            "The Python of QGIS has no pip. Install the package python3-pip, with the system's "
            "package manager or with OSGeo4W Setup on Windows, and try again."
        )
    )


def child_environment(*first: Path) -> dict[str, str]:
    """A child sees the libraries that this process sees, and the folders `first` before them."""
    paths = [*map(str, first), *(path for path in sys.path if os.path.isabs(path))]
    return os.environ | {"PYTHONPATH": os.pathsep.join(paths), "PYTHONIOENCODING": "utf-8"}


def _answer(command: list[str]) -> str | None:
    try:
        return subprocess.run(
            command,
            env=child_environment(),
            stdin=subprocess.DEVNULL,
            capture_output=True,
            encoding="utf-8",
            errors="replace",
            timeout=60,
            check=True,
            creationflags=NO_WINDOW,
        ).stdout.strip()
    except (OSError, subprocess.SubprocessError):
        return None
