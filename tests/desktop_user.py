"""A new user's first minutes. QGIS's desktop runs this with --code; see test_installed.py.

It works in the current folder: the zip is there, and the screenshots and `seen.json` go there.
"""

import json
import os
import sys
import time
import traceback
from pathlib import Path

import qgis.utils
from qgis.core import QgsApplication, QgsProject
from qgis.PyQt.QtCore import QTimer
from qgis.PyQt.QtWidgets import QAction, QApplication, QDockWidget, QMenu, QPushButton
from qgis.utils import iface

PATIENCE = 900  # seconds for one step, on a crowded machine that must also compile the solver
HERE = Path.cwd()
window = iface.mainWindow()
seen = {}


def pause(seconds=0.3):
    end = time.monotonic() + seconds
    return lambda: time.monotonic() > end


def photograph(name, widget=window):
    yield pause()
    yield lambda: not iface.mapCanvas().isDrawing()
    widget.grab().save(str(HERE / f"{name}.png"))


def shown(kind):
    widgets = QApplication.topLevelWidgets()
    return next((w for w in widgets if type(w).__name__ == kind and w.isVisible()), None)


def choose(entry):
    # Later, because a modal dialog would not return to this script.
    QTimer.singleShot(0, window.findChild(QAction, f"PitScheduler_{entry}").trigger)


def run_dialog(name, parameters):
    choose(name)
    yield lambda: shown("AlgorithmDialog")
    dialog = shown("AlgorithmDialog")
    dialog.setParameters(parameters)
    yield from photograph(f"{name} form", dialog)
    dialog.runButton().click()
    yield lambda: dialog.runButton().isEnabled()
    yield from photograph(f"{name} log", dialog)
    results = dict(dialog.results())
    dialog.close()
    yield pause()
    return results


def traces():
    """What the plugin has put into QGIS."""
    provider = QgsApplication.processingRegistry().providerById("pitscheduler")
    return {
        "algorithms": sorted(each.name() for each in provider.algorithms()) if provider else [],
        "menus": len(window.findChildren(QMenu, "PitSchedulerMenu")),
        "docks": len(window.findChildren(QDockWidget, "PitSchedulerBenchDock")),
    }


def picture():
    return iface.mapCanvas().grab().toImage()


def get_libraries():
    notice = iface.messageBar().currentItem()
    seen["notice"] = notice.text()
    notice.findChild(QPushButton).click()
    dialog = shown("InstallDialog")
    yield from photograph("consent", dialog)
    seen["installed before consent"] = [str(p) for p in HERE.rglob("*.dist-info")]
    outcomes = []
    dialog.ended.connect(lambda succeeded, words: outcomes.append(succeeded))

    wheels = os.environ["PIP_FIND_LINKS"]
    os.environ["PIP_FIND_LINKS"] = HERE.as_uri()  # as if the network were down
    dialog.install_button.click()
    yield lambda: outcomes
    yield from photograph("install failed", dialog)
    dialog.copy_button.click()
    seen["copied"] = QApplication.clipboard().text()

    os.environ["PIP_FIND_LINKS"] = wheels
    dialog.install_button.click()
    yield from photograph("installing", dialog)
    yield lambda: len(outcomes) == 2
    yield from photograph("installed", dialog)
    seen["installs"] = outcomes
    assert outcomes[1], dialog.status.text()
    dialog.close()


def step_through_benches():
    choose("benches")
    yield lambda: traces()["docks"]
    dock = window.findChild(QDockWidget, "PitSchedulerBenchDock")
    yield from photograph("all benches")
    seen["each bench looks different"] = []
    for step in range(3):
        before = picture()
        dock.benches.on.click()
        yield from photograph(f"bench {step + 1}")
        seen["each bench looks different"].append(picture() != before)


def first_minutes():
    import pyplugin_installer

    window.setGeometry(0, 0, 1400, 900)
    pyplugin_installer.instance().installFromZipFile(str(next(HERE.glob("*.zip"))))
    yield from photograph("without libraries")
    seen["loaded"] = traces()
    yield from get_libraries()

    scenario = str(HERE / "sample.toml")
    yield from run_dialog("samplemodel", {"BLOCKS": 2000, "OUTPUT_SCENARIO": scenario})
    (sample,) = QgsProject.instance().mapLayers().values()
    form = {"INPUT": sample.id(), "SCENARIO": scenario, "EFFORT": 0}
    seen["npv"] = (yield from run_dialog("schedule", form)).get("NPV")
    QgsProject.instance().layerTreeRoot().findLayer(sample).setItemVisibilityChecked(False)
    yield from step_through_benches()

    choose("tutorial")
    yield lambda: shown("QTextBrowser")
    yield from photograph("tutorial", shown("QTextBrowser"))
    seen["tutorial"] = shown("QTextBrowser").toPlainText()
    seen["libraries"] = {name: sys.modules[name].__file__ for name in ("numpy", "numba")}

    qgis.utils.unloadPlugin("pit_scheduler")
    yield pause()
    seen["unloaded"] = traces()
    qgis.utils.loadPlugin("pit_scheduler")
    qgis.utils.startPlugin("pit_scheduler")
    seen["reloaded"] = traces()
    seen["npv after reload"] = (yield from run_dialog("schedule", form)).get("NPV")


def leave():
    (HERE / "seen.json").write_text(json.dumps(seen, indent=1))
    if "error" in seen:
        QApplication.primaryScreen().grabWindow(0).save(str(HERE / "error.png"))
        os._exit(1)  # a modal dialog may be open
    # Temporary layers and an unsaved project would each make QGIS ask a question.
    QgsProject.instance().clear()
    iface.actionExit().trigger()


def fail(*error):
    seen["error"] = "".join(traceback.format_exception(*error))
    leave()


def advance(steps, ready=lambda: True, since=None):
    """Each step yields what it waits for; QGIS's own event loop runs in between."""
    if since is None or ready():
        ready, since = next(steps, None), time.monotonic()
        if ready is None:
            return leave()
    elif time.monotonic() - since > PATIENCE:
        steps.throw(TimeoutError)
    QTimer.singleShot(50, lambda: advance(steps, ready, since))


# Any Python error, the plugin's too, ends the visit, where QGIS would show it in a window.
sys.excepthook = fail
qgis.utils.showException = lambda kind, error, trace, *_, **__: fail(kind, error, trace)
QTimer.singleShot(0, lambda: advance(first_minutes()))
