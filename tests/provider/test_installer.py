"""The installer with the real pip, on tiny wheels in a folder."""

import os
import shlex
import subprocess
import sys
import zipfile
from pathlib import Path

import pytest
from qgis.PyQt.QtNetwork import QNetworkProxy

from pit_scheduler.provider.dependencies import require
from pit_scheduler.provider.installer import dialog, libraries, python
from pit_scheduler.provider.installer.dialog import InstallTask, proxy_address
from pit_scheduler.provider.installer.install import compile_solver, install, shell_command
from pit_scheduler.provider.installer.libraries import LIBRARIES, Library
from pit_scheduler.solver.model.common.errors import CancelledError, SchedulerError
from pit_scheduler.solver.model.common.feedback import LogFeedback
from pit_scheduler.solver.studies.interpreter import likely_pythons


@pytest.fixture
def offer(tmp_path, monkeypatch):
    """Makes the plugin need `shovel`, and returns the way to put wheels where pip looks."""
    wheels = tmp_path / "wheels"
    wheels.mkdir()
    monkeypatch.setenv("PIP_CONFIG_FILE", os.devnull)
    monkeypatch.setenv("PIP_NO_INDEX", "1")
    monkeypatch.setenv("PIP_FIND_LINKS", wheels.as_uri())
    monkeypatch.setattr(sys, "path", list(sys.path))
    monkeypatch.setitem(LIBRARIES, "shovel", Library("shovel", "1.0"))

    def add(name, version, *needs, code=""):
        info = f"{name}-{version}.dist-info"
        head = f"Metadata-Version: 2.1\nName: {name}\nVersion: {version}\n"
        with zipfile.ZipFile(wheels / f"{name}-{version}-py3-none-any.whl", "w") as wheel:
            wheel.writestr(f"{name}.py", code)
            wheel.writestr(
                f"{info}/METADATA", head + "".join(f"Requires-Dist: {n}\n" for n in needs)
            )
            wheel.writestr(f"{info}/WHEEL", "Wheel-Version: 1.0\nRoot-Is-Purelib: true\n")
            wheel.writestr(f"{info}/RECORD", "")

    return add


@pytest.fixture
def folder(tmp_path):
    return tmp_path / "José's profile"


def test_it_takes_the_newest_version_that_fits_the_numpy_of_qgis(offer, folder):
    offer("numpy", "99.0")
    offer("shovel", "2.0", "numpy>=99")
    offer("shovel", "1.5", "numpy", "bucket", code="import bucket")
    offer("bucket", "1.0")
    with pytest.raises(SchedulerError, match=r"(?s)shovel.*Install libraries.*__main__\.py"):
        require("numba", "shovel")
    assert sorted(install(folder, LogFeedback())) == ["bucket", "shovel"]
    assert sorted(path.name for path in folder.glob("*/*.py")) == ["bucket.py", "shovel.py"]
    assert libraries.installed_version("shovel") == "1.5"
    require("shovel")
    assert install(folder, LogFeedback()) == []


@pytest.mark.parametrize(
    ("needs", "code", "message"),
    [
        (["rasterio"], "", "would also bring rasterio"),
        (["bucket"], "", "No matching distribution found for bucket"),
        ([], "raise ImportError('DLL load failed')", "DLL load failed"),
    ],
)
def test_a_failed_install_says_why_and_leaves_nothing(offer, folder, needs, code, message):
    offer("rasterio", "1.0")
    offer("shovel", "1.0", *needs, code=code)
    with pytest.raises(SchedulerError, match=message):
        install(folder, LogFeedback())
    assert list(folder.iterdir()) == []


def test_a_cancelled_install_leaves_nothing(offer, folder):
    class Impatient(LogFeedback):
        def cancelled(self):
            return True

    offer("shovel", "1.0")
    with pytest.raises(CancelledError):
        install(folder, Impatient())
    assert list(folder.iterdir()) == []


def test_the_command_to_copy_installs_what_is_too_old(offer, folder, tmp_path):
    old = tmp_path / "old" / "tomli_w-0.4.dist-info"
    old.mkdir(parents=True)
    (old / "METADATA").write_text("Metadata-Version: 2.1\nName: tomli_w\nVersion: 0.4\n")
    offer("tomli_w", "1.1")
    environment = os.environ | {"PYTHONPATH": str(old.parent)}
    subprocess.run(shlex.split(shell_command(folder)), env=environment, check=True)
    assert (folder / "1" / "tomli_w-1.1.dist-info").is_dir()
    assert old.is_dir()


@pytest.fixture
def macos(monkeypatch):
    python.find_python()  # sysconfig reads its settings by the name of the real system
    monkeypatch.setattr(sys, "platform", "darwin")
    yield
    for name in ("shovel", "bucket"):
        sys.modules.pop(name, None)


@pytest.mark.usefixtures("macos")
def test_on_macos_the_libraries_are_checked_in_qgis_itself(offer, folder):
    offer("bucket", "1.0")
    offer("shovel", "1.0", "bucket", code="import bucket; raise OSError('no such symbol')")
    with pytest.raises(SchedulerError, match="no such symbol"):
        install(folder, LogFeedback())
    assert list(folder.iterdir()) == [] and "bucket" not in sys.modules

    offer("shovel", "1.1", code=f"import os; assert os.getpid() == {os.getpid()}, 'another signer'")
    assert install(folder, LogFeedback()) == ["shovel"]
    assert Path(sys.modules["shovel"].__file__) == folder / "1" / "shovel.py"


@pytest.mark.usefixtures("macos")
def test_on_macos_the_solver_is_compiled_in_qgis_itself(monkeypatch):
    from pit_scheduler.provider.installer import warm_up

    runs = []
    monkeypatch.setattr(warm_up, "schedule", lambda blocks, *_, **__: runs.append(len(blocks)))
    compile_solver(LogFeedback())
    assert runs and min(runs) > 0


@pytest.mark.usefixtures("macos", "qgis_app")
@pytest.mark.parametrize(("processor", "hopeless"), [("x86_64", True), ("arm64", False)])
def test_an_intel_mac_is_told_that_no_numba_fits(processor, hopeless, offer, folder, monkeypatch):
    installer = sys.modules[install.__module__]
    monkeypatch.setattr("platform.machine", lambda: processor)
    monkeypatch.setattr(installer, "missing_libraries", lambda: [LIBRARIES["numba"]])
    monkeypatch.setattr(installer, "installed_version", {"numpy": "2.4.1"}.get)
    monkeypatch.setattr(dialog, "library_folder", lambda: folder)
    task = InstallTask()
    assert not task.run()
    assert ("Intel Macs" in task.failure, task.may_retry) == (hopeless, not hopeless)


@pytest.mark.parametrize("running", ["QGIS", "python3.12"])
def test_in_a_macos_bundle_the_wrapper_comes_first(running, monkeypatch, tmp_path):
    programs = tmp_path / "QGIS.app" / "Contents" / "MacOS"
    programs.mkdir(parents=True)
    for name in (running, "python{}.{}".format(*sys.version_info), "python"):
        (programs / name).touch()
    monkeypatch.setattr(sys, "executable", str(programs / running))
    assert next(likely_pythons()) == programs / "python"


def test_a_geospatial_library_is_left_to_the_system(monkeypatch):
    monkeypatch.setitem(LIBRARIES, "shapely", Library("shapely", "99.0", from_system=True))
    with pytest.raises(SchedulerError, match="python3-shapely"):
        require("shapely")
    assert libraries.missing_libraries() == []


def test_python_is_found_when_the_executable_is_qgis(monkeypatch, tmp_path):
    real = Path(sys.executable)
    (tmp_path / "bin").mkdir()
    (tmp_path / "bin" / "python3").symlink_to(real)
    for impostor in ("QGIS", "python3"):
        (tmp_path / impostor).write_text('#!/bin/sh\necho "(2, 7) other"; touch "$0.ran"\n')
        (tmp_path / impostor).chmod(0o755)
    monkeypatch.setattr(sys, "executable", str(tmp_path / "QGIS"))
    monkeypatch.setattr(sys, "exec_prefix", str(tmp_path))
    assert python.find_python() == tmp_path / "bin" / "python3"
    assert not (tmp_path / "QGIS.ran").exists()


def test_pip_runs_from_its_wheel_where_it_is_not_installed(monkeypatch, tmp_path):
    subprocess.run([sys.executable, "-m", "venv", "--without-pip", tmp_path], check=True)
    monkeypatch.setattr(sys, "path", [path for path in sys.path if "-packages" not in path])
    pip = python.find_pip(tmp_path / "bin" / "python")
    assert ".whl" in subprocess.check_output([*pip, "--version"], text=True)


def test_the_proxy_of_qgis_is_put_in_the_form_that_pip_takes():
    proxy = QNetworkProxy(QNetworkProxy.ProxyType.HttpProxy, "127.0.0.1", 3128, "mine\\a", "p@:/")
    assert proxy_address(proxy) == "http://mine%5Ca:p%40%3A%2F@127.0.0.1:3128"
    assert proxy_address(QNetworkProxy()) is None
