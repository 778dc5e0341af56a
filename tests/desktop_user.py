"""A new user installs the zip and follows the tutorial. QGIS's desktop runs this with --code.

See test_installed.py. It works in the current folder: the zip is there, and the screenshots and
`seen.json` go there.
"""

import json
import os
import re
import sys
import time
import traceback
from pathlib import Path

import processing
import qgis.utils
from qgis.core import (
    Qgis,
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsNetworkAccessManager,
    QgsNetworkRequestParameters,
    QgsProcessingOutputLayerDefinition,
    QgsProject,
    QgsTask,
)
from qgis.PyQt.QtCore import QThreadPool, QTimer
from qgis.PyQt.QtWidgets import QAction, QApplication, QDockWidget, QMenu, QPushButton, QTextEdit
from qgis.utils import iface

PATIENCE = 900  # seconds for one step, on a crowded machine that must also compile the solver
IDLE = 0.3  # seconds after which an idle worker thread ends, in place of Qt's thirty
ALERTS = (Qgis.MessageLevel.Warning, Qgis.MessageLevel.Critical)
HERE = Path.cwd()
window = iface.mainWindow()
project = QgsProject.instance()
seen = {"complaints": [], "requests": [], "layers": {}}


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


def note(message, tag, level):
    """Keep the log's warnings and errors, but for Python's warnings about the code of others."""
    others = tag == "Python warning" and "plugins/pit_scheduler/" not in message.splitlines()[0]
    if level in ALERTS and not others:
        seen["complaints"].append(f"{tag}: {message}")


def start_like_any_qgis():
    """The news feed opens the authentication database in a task, whose thread later ends."""
    for pool in (
        QThreadPool.globalInstance(),
        *QgsApplication.taskManager().findChildren(QThreadPool),
    ):
        pool.setExpiryTimeout(round(1000 * IDLE))
    ended = []
    task = QgsTask.fromFunction(
        "", lambda _: ended.append(QgsApplication.authManager().configIds())
    )
    QgsApplication.taskManager().addTask(task)
    yield lambda: ended
    yield pause(4 * IDLE)


def layer_of(results, output="OUTPUT"):
    """An output is a temporary layer's id, or a file."""
    (layer,) = (
        each
        for each in project.mapLayers().values()
        if results[output] in (each.id(), each.source())
    )
    return layer


def note_layers():
    """Each layer's CRS: its code if it also has a definition, read from the file if it has one."""
    for layer in project.mapLayers().values():
        if layer.isSpatial():
            crs = layer.crs() if layer.providerType() == "memory" else layer.dataProvider().crs()
            seen["layers"][layer.id()] = [layer.name(), crs.toWkt() and crs.authid()]


def run_dialog(name, parameters):
    """From the menu where it is there, and after as long a pause as ends an idle thread."""
    yield pause(3 * IDLE)
    if window.findChild(QAction, f"PitScheduler_{name}"):
        choose(name)
    else:
        QTimer.singleShot(0, lambda: processing.execAlgorithmDialog(f"pitscheduler:{name}"))
    yield lambda: shown("AlgorithmDialog")
    dialog = shown("AlgorithmDialog")
    if blocks := dialog.mainWidget().wrappers.get("INPUT"):
        seen[f"{name} opens on"] = blocks.parameterValue()
    dialog.setParameters(parameters)
    yield from photograph(f"{name} form", dialog)
    dialog.runButton().click()
    yield lambda: dialog.runButton().isEnabled()
    yield from photograph(f"{name} log", dialog)
    results = dict(dialog.results())
    log = dialog.findChild(QTextEdit, "txtLog")
    assert results and "color:#ff0000" not in log.toHtml(), log.toPlainText()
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


def follow_the_tutorial():
    """On a smaller sample, and at quick effort. Gives the form that made the schedule."""
    scenario = HERE / "sample.toml"
    form = {"BLOCKS": 1000, "SIMULATIONS": 2, "OUTPUT_SCENARIO": str(scenario)}
    sample = layer_of((yield from run_dialog("samplemodel", form)))

    plan = {"INPUT": sample.id(), "EFFORT": 0}
    files = {"OUTPUT": opened("schedule.gpkg"), "OUTPUT_REPORT": str(HERE / "report.html")}
    results = yield from run_dialog("schedule", plan | files)
    seen["npv"], seen["schedule"] = results["NPV"], layer_of(results).id()

    project.layerTreeRoot().findLayer(sample).setItemVisibilityChecked(False)
    yield from step_through_benches()

    iface.setActiveLayer(layer_of(results, "OUTPUT_PERIODS"))
    yield from run_dialog("benchmaps", {"OUTPUT": str(HERE / "benches.pdf")})
    yield from run_dialog("pitsurfaces", {"OUTPUT": opened("ground.tif")})

    cheaper = HERE / "cheaper.toml"
    cheaper.write_text(re.sub(r"(?m)^price = .*", "price = 6500", scenario.read_text(), count=1))
    results = yield from run_dialog("schedule", plan | {"SCENARIO": str(cheaper)})
    seen["npv at a lower price"] = results.get("NPV")

    with scenario.open("a") as file:
        file.write('\n[study]\n"metals.cu.price" = [7000]\n"metals.cu.grade" = "cu_*"\n')
    form = {"SCENARIO": str(scenario), "WORKERS": 1, "OUTPUT_REPORT": str(HERE / "study.html")}
    results = yield from run_dialog("study", plan | form | {"OUTPUT": opened("study.gpkg")})
    seen["cases"] = layer_of(results, "OUTPUT_CASES").featureCount()
    note_layers()
    return plan


def opened(name):
    """An output file with "Open output file after running algorithm" ticked."""
    return QgsProcessingOutputLayerDefinition(str(HERE / name), project)


def import_a_mine_grid():
    project.clear()
    project.setCrs(QgsCoordinateReferenceSystem("EPSG:4326"))  # as a new project has
    results = yield from run_dialog(
        "importblocks", {"INPUT": str(HERE / "blocks.csv"), "OUTPUT": opened("blocks.gpkg")}
    )
    yield from photograph("mine grid")
    canvas = iface.mapCanvas()
    on_screen = canvas.width() / canvas.mapSettings().outputDpi() * 0.0254  # metres
    seen["metres a map unit"] = canvas.scale() * on_screen / canvas.extent().width()
    seen["mine grid in view"] = canvas.extent().contains(layer_of(results).extent())


def first_minutes():
    import pyplugin_installer

    QgsApplication.messageLog().messageReceived.connect(note)
    requested = QgsNetworkAccessManager.instance().requestAboutToBeCreated
    requested[QgsNetworkRequestParameters].connect(
        lambda asked: seen["requests"].append(asked.request().url().toString())
    )
    window.setGeometry(0, 0, 1400, 900)
    yield from start_like_any_qgis()
    pyplugin_installer.instance().installFromZipFile(str(next(HERE.glob("*.zip"))))
    yield from photograph("without libraries")
    seen["loaded"] = traces()
    yield from get_libraries()

    form = yield from follow_the_tutorial()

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
    yield from import_a_mine_grid()
    seen["complaints"] += [
        f"{each.title()}: {each.text()}"
        for each in iface.messageBar().items()
        if each.level() in ALERTS
    ]


def leave():
    (HERE / "seen.json").write_text(json.dumps(seen, indent=1, default=str))
    if "error" in seen:
        QApplication.primaryScreen().grabWindow(0).save(str(HERE / "error.png"))
        os._exit(1)  # a modal dialog may be open
    # Temporary layers and an unsaved project would each make QGIS ask a question.
    project.clear()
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
