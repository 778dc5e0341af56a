"""A new user installs the zip and follows the tutorial. QGIS's desktop runs this with --code.

See test_installed.py. It works in the current folder: the zip and the block models are there, and
the screenshots and `seen.json` go there.
"""

import json
import os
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
from qgis.PyQt.QtCore import Qt, QThreadPool, QTimer
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import (
    QAction,
    QApplication,
    QComboBox,
    QDockWidget,
    QMenu,
    QPushButton,
    QTextEdit,
    QWidget,
)
from qgis.utils import iface

PATIENCE = 900  # seconds for one step, on a crowded machine that must also compile the solver
IDLE = 0.3  # seconds after which an idle worker thread ends, in place of Qt's thirty
ALERTS = (Qgis.MessageLevel.Warning, Qgis.MessageLevel.Critical)
HERE = Path.cwd()
window = iface.mainWindow()
project = QgsProject.instance()
seen = {"complaints": [], "requests": [], "layers": {}, "clicks": 0}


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


def open_dialog(name, parameters):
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
    return dialog


def run_dialog(name, parameters):
    dialog = yield from open_dialog(name, parameters)
    return (yield from press_run(name, dialog))


def press_run(name, dialog):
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


def click(widget, *spot):
    """With the mouse, on what a user can see without scrolling."""
    assert widget.isEnabled() and not widget.visibleRegion().isEmpty(), widget.objectName()
    seen["clicks"] += 1
    QTest.mouseClick(widget, Qt.MouseButton.LeftButton, Qt.KeyboardModifier.NoModifier, *spot)


def editor():
    return window.findChild(QWidget, "PitSchedulerEditor")


def entry(name):
    return editor().findChild(QWidget, name)


def open_editor():
    action = window.findChild(QAction, "PitScheduler_editor")
    click(iface.pluginToolBar().widgetForAction(action))
    yield lambda: not editor().is_reading
    yield pause()


def turn_to(page):
    pages = entry("pages")
    item = pages.item(editor().pages.names.index(page))
    click(pages.viewport(), pages.visualItemRect(item).center())
    yield pause(0.1)


def fill_in(key, number):
    yield from turn_to(key.split(".")[0])
    line = entry(key).lineEdit() if isinstance(entry(key), QComboBox) else entry(key)
    click(line)
    QTest.keyClick(line, Qt.Key.Key_A, Qt.KeyboardModifier.ControlModifier)
    QTest.keyClicks(line, str(number))
    assert line.text() == str(number)


def plans():
    """The project's, the newest first."""
    from pit_scheduler.provider.plans.project_plans import project_plans

    return project_plans(project)


def run_editor():
    count = len(plans())
    click(entry("run"))
    yield lambda: editor().run_bar.run is None
    assert len(plans()) == count + 1, entry("review").text() + entry("run:log").toPlainText()
    plan = plans()[0]
    seen.setdefault("npv", {})[plan.name] = plan.stored.npv
    phases = plan.layer.uniqueValues(plan.layer.fields().lookupField("phase"))
    seen.setdefault("phases", {})[plan.name] = len(list(filter(None, phases)))
    yield from photograph(f"editor after {plan.name}", editor())
    return plan.layer


def answer_to(act):
    """What the message bar says when the work that `act` starts is done."""
    bar = iface.messageBar()
    for earlier in bar.items():
        if earlier.property("PitSchedulerResult"):
            bar.popWidget(earlier)
    act()
    yield lambda: bar.currentItem() and bar.currentItem().property("PitSchedulerResult")
    return bar.currentItem().text()


def step_through_benches(dock):
    yield from photograph("all benches")
    seen["each bench looks different"] = []
    for step in range(3):
        before = picture()
        click(dock.benches.on)
        yield from photograph(f"bench {step + 1}")
        seen["each bench looks different"].append(picture() != before)


def check_an_edit(dock, plan):
    """The deepest block cannot be mined first.

    The plan is temporary: QGIS 3.40 prints an error on editing any GeoPackage that has metadata.
    """
    seen["check"] = yield from answer_to(lambda: click(dock.check))
    deepest = min(plan.getFeatures("period > 1"), key=lambda block: block["bench_toe"])
    plan.startEditing()
    plan.changeAttributeValue(deepest.id(), plan.fields().lookupField("period"), 1)
    seen["check of an edit"] = yield from answer_to(lambda: click(dock.check))
    yield from photograph("checked")
    seen["plan stays on view"] = dock.layers.currentData() == plan.id()
    plan.rollBack()


def plan_the_sample():
    """The tutorial's first four steps. The rest are taken on a model that is quicker to plan."""
    yield from run_dialog("samplemodel", {"BLOCKS": 1000, "DETAIL": 1})
    yield from open_editor()
    yield from turn_to("run")
    QTest.keyClick(entry("run:EFFORT"), Qt.Key.Key_Home)
    first = yield from run_editor()
    editor().save(HERE / "sample.toml")
    editor().close()

    dock = window.findChild(QDockWidget, "PitSchedulerBenchDock")
    yield from step_through_benches(dock)
    yield from check_an_edit(dock, first)
    note_layers()


def plan_own_deposit():
    """From a CSV file to a plan in phases, by typing only numbers."""
    project.clear()
    form = {"INPUT": str(HERE / "pit.csv"), "CRS": "EPSG:32612", "OUTPUT": opened("pit.gpkg")}
    blocks = layer_of((yield from run_dialog("importblocks", form)))
    tonnes = sum(block["tonnes"] for block in blocks.getFeatures())
    yield from open_editor()
    click(entry("new"))
    yield lambda: not editor().is_reading
    yield from photograph("a new scenario", editor())
    numbers = {
        "schedule.periods": 4,
        "slope.angle": 45,
        "mining.cost": 1,
        "mining.capacity": round(tonnes / 4),
        "phases.count": 2,
        "metals.cu.price": 2000,
        "plants.mill.cost": 4,
        "plants.mill.recovery.cu": 88,
        "plants.mill.capacity": round(tonnes / 12),
    }
    for key, number in numbers.items():
        yield from fill_in(key, number)
    entry("run:folder").setFilePath(str(HERE / "plans"))
    yield from run_editor()
    editor().save(HERE / "pit.toml")
    editor().close()
    return blocks


def compare_another_price():
    """From the map, with the editor closed."""
    assert not editor().isVisible()
    before = seen["clicks"]
    yield from open_editor()
    yield from fill_in("metals.cu.price", 2200)
    plan = yield from run_editor()
    seen["clicks for a price"] = seen["clicks"] - before

    listed, link = window.findChild(QDockWidget, "PitSchedulerPlanList"), entry("outcome")
    assert 'href="compare"' in link.text(), link.text()
    seen["comparisons"] = [
        (yield from answer_to(lambda: link.linkActivated.emit("compare"))),
        (yield from answer_to(lambda: click(listed.compare))),
    ]
    yield from photograph("compared")

    click(listed.show_plan)
    seen["shown"] = plan.id()
    yield from run_dialog("benchmaps", {"OUTPUT": str(HERE / "benches.pdf")})
    yield from run_dialog("pitsurfaces", {"OUTPUT": opened("ground.tif")})


def study_two_prices():
    yield from turn_to("study")
    menu = entry("study:add").menu()
    menu.aboutToShow.emit()
    settings = (action for page in menu.actions() for action in page.menu().actions())
    next(action for action in settings if action.data() == "metals.cu.price").trigger()
    yield pause()
    QApplication.clipboard().setText("1800\t2200")
    QTest.keyClick(entry("study:0"), Qt.Key.Key_V, Qt.KeyboardModifier.ControlModifier)
    editor().save(HERE / "study.toml")
    QTimer.singleShot(0, entry("study:run").click)
    yield lambda: shown("AlgorithmDialog")
    dialog = shown("AlgorithmDialog")
    dialog.mainWidget().setParameters({"WORKERS": 1, "OUTPUT": opened("study.gpkg")})
    results = yield from press_run("study", dialog)
    seen["cases"] = layer_of(results, "OUTPUT_CASES").featureCount()
    note_layers()


def edit_from_the_dialog(blocks):
    """The first scenario, with the second price, is to give the second plan again."""
    form = {"INPUT": blocks.id(), "SCENARIO": str(HERE / "pit.toml"), "EFFORT": 0}
    dialog = yield from open_dialog("schedule", form)
    yield pause()
    seen["label"] = dialog.mainWidget().wrappers["SCENARIO"].wrappedLabel().text()
    click(dialog.findChild(QPushButton, "PitSchedulerEditScenario"))
    yield lambda: not editor().is_reading
    yield from fill_in("metals.cu.price", 2200)
    click(entry("hand over"))
    seen["npv after reload"] = (yield from press_run("schedule", dialog))["NPV"]
    editor().save()  # or QGIS would ask before it quits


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

    yield from plan_the_sample()
    blocks = yield from plan_own_deposit()
    yield from compare_another_price()
    yield from study_two_prices()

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
    yield from edit_from_the_dialog(blocks)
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
