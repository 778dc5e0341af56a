"""Finds the Python behind QGIS, and its pip. `sys.executable` is often QGIS itself."""

import os
import sys
import sysconfig
import tempfile
from pathlib import Path

from ...solver.model.common.errors import SchedulerError
from ...solver.model.common.language import tr
from ...solver.studies.interpreter import TimeoutExpired, likely_pythons, start

_IDENTITY = "import sys, sysconfig; print(sys.version_info[:2], sysconfig.get_platform())"


def find_python() -> Path:
    """An interpreter for which pip picks the wheels that this process can load."""
    identity = f"{sys.version_info[:2]} {sysconfig.get_platform()}"
    for python in likely_pythons():
        if identity in (_answer([str(python), "-c", _IDENTITY]) or []):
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
    for program in (["-m", "pip"], *([str(wheel / "pip")] for wheel in wheels)):
        if _answer([str(python), *program, "--version"]) is not None:
            return [str(python), *program]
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


def _answer(command: list[str]) -> list[str] | None:
    """The lines that a program prints; None where it fails."""
    try:
        with tempfile.TemporaryFile() as log, start(command, child_environment(), log) as process:
            try:
                failed = process.wait(60)
            finally:
                process.kill()
            log.seek(0)
            return None if failed else log.read().decode(errors="replace").splitlines()
    except (OSError, TimeoutExpired):
        return None
