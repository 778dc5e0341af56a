"""Installs the missing libraries into the plugin's folder in the profile: all of them, or none.

`pip install --target` ignores what is already there, and would bring a second numpy. So pip first
only plans, against QGIS's own libraries, and then exactly that plan is installed.
"""

import json
import os
import re
import shlex
import subprocess
import tempfile
import time
from collections.abc import Mapping
from contextlib import suppress
from pathlib import Path

from ...solver.model.common.errors import SchedulerError
from ...solver.model.common.feedback import Feedback, stop_if_cancelled
from ...solver.model.common.language import tr
from ...solver.studies.interpreter import likely_pythons
from .libraries import (
    LIBRARIES,
    finished_installs,
    installed_version,
    missing_libraries,
    put_on_path,
)
from .python import NO_WINDOW, child_environment, find_pip, find_python

_NEVER_REPLACED = ("numpy", "scipy", "pandas", "matplotlib")
_NEVER_INSTALLED = {"gdal", "pyproj", "fiona", "rasterio", "pyqt5", "pyqt6"} | {
    library.name for library in LIBRARIES.values() if library.from_system
}
# Wheels only: users have no compiler, and a wheel runs no code as it is installed.
_PIP_INSTALL = (
    "install",
    "--only-binary=:all:",
    "--no-compile",  # most of the files are never imported
    "--no-input",
    "--progress-bar=off",
    "--disable-pip-version-check",
)
_IMPORT_EACH = "import importlib, sys; [importlib.import_module(name) for name in sys.argv[1:]]"


def install(folder: Path, feedback: Feedback, proxy: str | None = None) -> list[str]:
    """Get what is missing, and return the names of the distributions that were installed."""
    put_on_path(folder)
    missing = missing_libraries()
    if not missing:
        return []
    python = find_python()
    pip = [*find_pip(python), *_PIP_INSTALL]
    # A user's own pip.conf may say `user = true`, which cannot go with a target folder.
    environment = child_environment() | {"PIP_USER": "0", "PIP_REQUIRE_VIRTUALENV": "0"}
    if proxy:
        environment["PIP_PROXY"] = proxy
    try:
        folder.mkdir(parents=True, exist_ok=True)
        with tempfile.TemporaryDirectory(dir=folder, ignore_cleanup_errors=True) as scratch:
            plan = _plan(pip, [each.requirement for each in missing], environment, feedback)
            feedback.progress(0.4)
            staged = Path(scratch, "new")
            pins = [f"{name}=={version}" for name, version in plan.items()]
            _run([*pip, "--no-deps", "--target", str(staged), *pins], environment, feedback)
            feedback.progress(0.9)
            feedback.info(tr("Checking that the libraries load…"))
            check = [str(python), "-c", _IMPORT_EACH, *(each.name for each in missing)]
            _run(check, child_environment(staged), feedback)
            last = max((int(path.name) for path in finished_installs(folder)), default=0)
            staged.rename(folder / str(last + 1))
    except OSError as error:
        raise SchedulerError(
            tr("The libraries could not be written to {folder}: {why}", folder=folder, why=error)
        ) from error
    put_on_path(folder)
    feedback.progress(1.0)
    return list(plan)


def compile_solver(feedback: Feedback) -> None:
    """Spares the first schedule the wait. If this fails or is stopped, that run compiles."""
    feedback.info(tr("Compiling the solver for this computer…"))
    with suppress(SchedulerError, OSError):
        _run([str(find_python()), "-m", f"{__package__}.warm_up"], child_environment(), feedback)


def shell_command(folder: Path) -> str:
    """The same install, as a line for a terminal."""
    python = next(likely_pythons(), "python3")
    words = [str(python), str(Path(__file__).with_name("__main__.py")), str(folder)]
    return subprocess.list2cmdline(words) if os.name == "nt" else shlex.join(words)


def _plan(
    pip: list[str], requirements: list[str], environment: Mapping[str, str], feedback: Feedback
) -> dict[str, str]:
    """The version of each distribution that the requirements need and QGIS does not have."""
    kept = {name: version for name in _NEVER_REPLACED if (version := installed_version(name))}
    pins = [f"{name}=={version}" for name, version in kept.items()]
    with tempfile.TemporaryDirectory() as scratch:
        report = Path(scratch, "report.json")
        command = [*pip, "--dry-run", "--report", str(report), *pins, *requirements]
        _run(command, environment, feedback)
        planned = [each["metadata"] for each in json.loads(report.read_bytes())["install"]]
    plan = {re.sub(r"[-.]", "_", each["name"].lower()): each["version"] for each in planned}
    if clashes := sorted(plan.keys() & (_NEVER_INSTALLED | kept.keys())):
        raise SchedulerError(
            tr(
                "Nothing was installed, because pip would also bring {names}, which can break "
                "QGIS. Get {names} from the same place as QGIS itself, and try again.",
                names=", ".join(clashes),
            )
        )
    return plan


def _run(command: list[str], environment: Mapping[str, str], feedback: Feedback) -> None:
    """Relay a program's words. They go through a file, as a silent pipe would block Cancel."""
    last_line = ""
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as scratch:
        log = Path(scratch, "log")
        with log.open("wb") as sink, log.open(encoding="utf-8", errors="replace") as words:
            process = subprocess.Popen(
                command,
                # pip's own scratch files go here too, so a killed pip leaves none behind.
                env={**environment, "TMPDIR": scratch},
                stdin=subprocess.DEVNULL,
                stdout=sink,
                stderr=subprocess.STDOUT,
                creationflags=NO_WINDOW,
            )
            try:
                running = True
                while running:
                    stop_if_cancelled(feedback)
                    time.sleep(0.1)
                    running = process.poll() is None
                    for line in filter(str.strip, words.read().splitlines()):
                        feedback.info(last_line := line)
            finally:
                process.kill()
                process.wait()
    if process.returncode != 0:
        raise SchedulerError(
            tr("The libraries could not be installed. The last message was: {why}", why=last_line)
        )
