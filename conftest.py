"""Registers the checkout as `pit_scheduler`, whatever its folder is called."""

import gc
import importlib.util
import os
import re
import sys
import tempfile
from pathlib import Path

import pytest
from hypothesis import HealthCheck, configuration, settings
from qgis.core import Qgis, QgsApplication, QgsMapLayer, QgsProject
from qgis.PyQt import sip
from qgis.PyQt.QtCore import Qt

ROOT = Path(__file__).parent
COMPLAINTS = pytest.StashKey[list[str]]()

# numba keeps compiled kernels by path, so the tests take the same link as qgis_process does.
link = Path(os.environ.get("QGIS_PLUGINPATH", ""), "pit_scheduler")
package = link if link.resolve() == ROOT.resolve() else ROOT
spec = importlib.util.spec_from_file_location(
    "pit_scheduler", package / "__init__.py", submodule_search_locations=[str(package)]
)
sys.modules["pit_scheduler"] = importlib.util.module_from_spec(spec)
spec.loader.exec_module(sys.modules["pit_scheduler"])

configuration.set_hypothesis_home_dir(os.path.join(tempfile.gettempdir(), "pit-hypothesis"))
settings.register_profile(
    "seeded",
    derandomize=True,
    database=None,
    deadline=None,
    max_examples=40,
    suppress_health_check=list(HealthCheck),
)
settings.load_profile("seeded")


@pytest.fixture(scope="session")
def shared():
    """The folder of published deposits, which the project has no licence to ship."""
    folder = ROOT.parent / "shared"
    if not (folder / "deposits").is_dir():
        pytest.skip("the published deposits are not in ../shared")
    return folder


@pytest.fixture(scope="session", autouse=True)
def close_layers_before_qgis_exits(qgis_app):
    """A layer that is still open when GDAL is unloaded crashes Python as it exits."""
    yield
    QgsProject.instance().clear()
    gc.collect()
    for layer in [kept for kept in gc.get_objects() if issubclass(type(kept), QgsMapLayer)]:
        if not sip.isdeleted(layer) and sip.ispyowned(layer):
            sip.delete(layer)


def pytest_configure(config):
    config.addinivalue_line("markers", "gdal_errors: the test provokes errors of GDAL on purpose")
    for kind in ("DeprecationWarning", "PendingDeprecationWarning", "FutureWarning"):
        config.addinivalue_line("filterwarnings", f"error::{kind}:pit_scheduler")


@pytest.fixture(autouse=True)
def listen_to_the_log(request, qgis_app):
    """QGIS sends some of GDAL's errors to its own log."""
    complaints = request.node.stash[COMPLAINTS] = []

    def note(message, tag, level):
        if tag in ("OGR", "GDAL") and level != Qgis.MessageLevel.Info:
            complaints.append(f"{tag}: {message}")

    received = QgsApplication.messageLog().messageReceived
    received.connect(note, Qt.ConnectionType.DirectConnection)
    yield
    received.disconnect(note)


@pytest.hookimpl(wrapper=True)
def pytest_runtest_makereport(item, call):
    """A user would see GDAL's errors, so they fail a test: in this process, or in a child."""
    report = yield
    if call.when == "call" and report.passed and not item.get_closest_marker("gdal_errors"):
        printed = re.findall(r"(?m)^ERROR \d+: .*", report.capstderr)
        if errors := printed + item.stash.get(COMPLAINTS, []):
            report.outcome = "failed"
            report.longrepr = "GDAL reported errors:\n" + "\n".join(errors)
    return report
