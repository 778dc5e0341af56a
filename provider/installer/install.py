"""Installs the missing libraries into the plugin's folder in the profile: all of them, or none.

`pip install --target` ignores what is already there, and would bring a second numpy. So pip first
only plans, against QGIS's own libraries, and then exactly that plan is installed.
"""

import importlib
import json
import platform
import re
import shutil
import sys
import tempfile
import time
import uuid
from collections.abc import Mapping
from contextlib import suppress
from pathlib import Path

from ...solver.model.common.errors import CancelledError, SchedulerError
from ...solver.model.common.feedback import Feedback, SilentFeedback, stop_if_cancelled
from ...solver.model.common.language import tr
from ...solver.studies.interpreter import command_line, in_macos_app, likely_pythons, start
from .libraries import (
    LIBRARIES,
    finished_installs,
    installed_version,
    missing_libraries,
    put_on_path,
    release,
)
from .python import child_environment, find_pip, find_python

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


class UnsupportedError(SchedulerError):
    """No attempt can succeed with this QGIS, whatever the network."""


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
        # Not `tempfile`'s, which on Windows tries name after name for hours when refused.
        staged = folder / f"new-{uuid.uuid4().hex[:8]}"
        staged.mkdir()
        try:
            plan = _plan(pip, [each.requirement for each in missing], environment, feedback)
            feedback.progress(0.4)
            pins = [f"{name}=={version}" for name, version in plan.items()]
            _run([*pip, "--no-deps", "--target", str(staged), *pins], environment, feedback)
            feedback.progress(0.9)
            feedback.info(tr("Checking that the libraries load…"))
            names = [each.name for each in missing]
            if sys.platform != "darwin":  # where a child may not load them, though QGIS may
                _run([str(python), "-c", _IMPORT_EACH, *names], child_environment(staged), feedback)
            last = max((int(path.name) for path in finished_installs(folder)), default=0)
            installed = staged.rename(folder / str(last + 1))
        finally:
            shutil.rmtree(staged, ignore_errors=True)
    except OSError as error:
        raise SchedulerError(
            tr("The libraries could not be written to {folder}: {why}", folder=folder, why=error)
        ) from error
    put_on_path(folder)
    if in_macos_app() and not sys.modules.keys() & plan.keys():  # else they load after a restart
        _load_here(names, installed)
    feedback.progress(1.0)
    return list(plan)


def compile_solver(feedback: Feedback) -> None:
    """Spares the first schedule the wait. If this fails or is stopped, that run compiles."""
    feedback.info(tr("Compiling the solver for this computer…"))
    if in_macos_app():
        with suppress(Exception):  # such as a library of which an older version is still loaded
            from .warm_up import warm_up

            warm_up(SilentFeedback(feedback.cancelled))
        return
    with suppress(SchedulerError, OSError):
        _run([str(find_python()), "-m", f"{__package__}.warm_up"], child_environment(), feedback)


def shell_command(folder: Path) -> str:
    """The same install, as a line for a terminal."""
    python = next(likely_pythons(), "python3")
    words = [str(python), str(Path(__file__).with_name("__main__.py")), str(folder)]
    return command_line(words)


def _plan(
    pip: list[str], requirements: list[str], environment: Mapping[str, str], feedback: Feedback
) -> dict[str, str]:
    """The version of each distribution that the requirements need and QGIS does not have."""
    kept = {name: version for name in _NEVER_REPLACED if (version := installed_version(name))}
    pins = [f"{name}=={version}" for name, version in kept.items()]
    with tempfile.TemporaryDirectory() as scratch:
        report = Path(scratch, "report.json")
        command = [*pip, "--dry-run", "--report", str(report), *pins, *requirements]
        try:
            _run(command, environment, feedback)
        except SchedulerError as error:
            if not isinstance(error, CancelledError):
                _explain_intel_mac(requirements, kept.get("numpy"))
            raise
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


def _explain_intel_mac(requirements: list[str], numpy: str | None) -> None:
    """numba's last wheel for them, 0.62.1, needs a numpy below 2.4."""
    on_intel_mac = sys.platform == "darwin" and platform.machine() == "x86_64"
    needed = LIBRARIES["numba"].requirement in requirements
    if on_intel_mac and needed and numpy and release(numpy) >= (2, 4):
        raise UnsupportedError(
            tr(
                "The library numba has no version for Intel Macs that works with this QGIS's "
                "numpy, {version}. Use a QGIS whose numpy is older than 2.4; on a Mac with Apple "
                "silicon, use the QGIS that is built for it.",
                version=numpy,
            )
        ) from None


def _load_here(names: list[str], installed: Path) -> None:
    """Import the new libraries in this process, and take the install back if one fails."""
    try:
        for name in names:
            importlib.import_module(name)
    except Exception as error:
        sys.path.remove(str(installed))
        for name, module in list(sys.modules.items()):
            if Path(getattr(module, "__dict__", {}).get("__file__") or "").is_relative_to(
                installed
            ):
                del sys.modules[name]
        shutil.rmtree(installed.rename(installed.with_name(f"failed-{uuid.uuid4().hex[:8]}")), True)
        raise _failure(error) from None


def _failure(why: object) -> SchedulerError:
    return SchedulerError(
        tr("The libraries could not be installed. The last message was: {why}", why=why)
    )


def _run(command: list[str], environment: Mapping[str, str], feedback: Feedback) -> None:
    """Relay a program's words. They go through a file, as a silent pipe would block Cancel."""
    last_line = ""
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as scratch:
        log = Path(scratch, "log")
        with log.open("wb") as sink, log.open(encoding="utf-8", errors="replace") as words:
            # pip's own scratch files go here too, so a killed pip leaves none behind.
            process = start(command, {**environment, "TMPDIR": scratch}, sink)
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
        raise _failure(last_line)
