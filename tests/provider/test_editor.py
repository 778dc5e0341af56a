"""The scenario editor's window, driven by keys and clicks."""

import time
import tomllib

import pytest
import tiny_mine
from qgis.core import QgsLayerTreeModel, QgsProject
from qgis.gui import QgsLayerTreeView
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QEvent, QLocale, Qt
from qgis.PyQt.QtGui import QTextDocumentFragment
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QApplication, QComboBox, QLabel, QWidget
from qgis_support import ROOT, memory_layer, provider

from pit_scheduler.provider.editor.widgets import colour
from pit_scheduler.provider.editor.window import ScenarioEditor
from pit_scheduler.provider.layers.stored import read_stored
from pit_scheduler.solver.editing.draft import Draft, sections
from pit_scheduler.solver.editing.review import Level
from pit_scheduler.solver.formats.scenario.definitions import KEYS

CONTROL = Qt.KeyboardModifier.ControlModifier


class Planner:
    def __init__(self, iface):
        self.editor = ScenarioEditor(iface)
        self.editor.show()

    def find(self, name):
        (widget,) = self.editor.findChildren(QWidget, name)
        return widget

    def reads(self, name):
        self.editor.state.settle()
        return QTextDocumentFragment.fromHtml(self.find(name).text()).toPlainText()

    def types(self, name, text):
        widget = self.find(name)
        line = widget.lineEdit() if isinstance(widget, QComboBox) else widget
        line.selectAll()
        QTest.keyClick(line, Qt.Key.Key_Delete)
        QTest.keyClicks(line, text)

    def picks(self, name, text):
        self.editor.state.settle()
        box = self.find(name)
        assert box.findText(text) > 0
        box.setCurrentIndex(box.findText(text))

    def pastes(self, name, text):
        QApplication.clipboard().setText(text)
        QTest.keyClick(self.find(name), Qt.Key.Key_V, CONTROL)

    def chooses(self, name, *texts):
        menu = self.find(name).menu()
        menu.aboutToShow.emit()
        for text in texts:
            (action,) = [each for each in menu.actions() if each.text() == text]
            menu = action.menu()
        action.trigger()

    def opens(self, layer, path=None):
        self.editor.open(layer, path)
        self.waits()

    def waits(self):
        give_up = time.monotonic() + 300
        while self.editor.is_reading or self.editor.run_bar.run is not None:
            assert time.monotonic() < give_up
            QApplication.processEvents()
            time.sleep(0.01)

    def runs(self):
        self.find("run").click()
        self.waits()
        return self.reads("outcome")

    def holds(self, key):
        return self.editor.state.draft.get(tuple(key.split(".")))


@pytest.fixture
def planner(request, qgis_iface, qgis_processing, qgis_new_project, monkeypatch):
    provider()
    # Later versions of Processing ask for the layers panel, which pytest-qgis's window lacks.
    panel = QgsLayerTreeView()
    panel.setModel(QgsLayerTreeModel(QgsProject.instance().layerTreeRoot(), panel))
    monkeypatch.setattr(qgis_iface, "layerTreeView", lambda: panel, raising=False)
    before = QLocale()
    QLocale.setDefault(QLocale(getattr(request, "param", "en_GB")))
    planner = Planner(qgis_iface)
    yield planner
    planner.editor.shut_down()
    sip.delete(planner.editor)
    sip.delete(panel)
    QLocale.setDefault(before)
    QgsProject.instance().clear()


@pytest.fixture
def blocks(planner):
    rows = tiny_mine.attributes(rock=lambda row: ["oxide", "01"][row % 2])
    return QgsProject.instance().addMapLayer(memory_layer("PointZ", rows, tiny_mine.points()))


def plans():
    layers = QgsProject.instance().mapLayers().values()
    return [layer for layer in layers if read_stored(layer).npv is not None]


def test_from_a_layer_to_a_plan_and_to_another_price(planner, blocks, tmp_path):
    planner.opens(blocks)
    assert "Correct this" in planner.runs() and not plans()
    planner.picks("slope.pattern", "1:5")
    typed = {"schedule.periods": "2", "mining.cost": "2", "mining.capacity": "13,000"}
    typed |= {"metals.cu.price": "1000", "plants.mill.cost": "10", "plants.mill.recovery.cu": "80"}
    for key, text in typed.items():
        planner.types(key, text)
    assert "1.25 % cu pays for processing; 1.5 %" in planner.reads("plants.mill:break-even")
    assert planner.editor.state.draft.values == tomllib.loads(tiny_mine.SCENARIO)
    assert planner.runs().startswith(f"blocks: NPV {tiny_mine.NPV:,.0f}")

    planner.types("metals.cu.price", "1100")
    planner.find("run:folder").setFilePath(str(tmp_path))
    gain = 8000 / 1.1**2
    said = f"blocks, cu price 1100: NPV {tiny_mine.NPV + gain:,.0f} (+{gain:.0f} on blocks)"
    assert planner.runs().startswith(said) and "Compare" in planner.reads("outcome")
    first, second = sorted(plans(), key=lambda layer: read_stored(layer).npv)
    assert (tmp_path / "blocks, cu price 1100" / "blocks.gpkg").samefile(
        second.source().split("|")[0]
    )

    assert planner.editor.save(tmp_path / "mine.toml")
    planner.opens(first)
    assert planner.find("metals.cu.price").text() == "1000"
    assert planner.find("plan name").placeholderText() == "blocks (2)"
    QgsProject.instance().removeMapLayer(first)
    assert "Choose a block model" in planner.runs()


def test_a_failed_and_a_cancelled_run_say_so(planner, blocks, tmp_path):
    planner.opens(blocks, tiny_mine.scenario_file(tmp_path))
    planner.find("run").click()
    planner.find("run").click()
    planner.waits()
    assert "cancelled" in planner.reads("outcome")
    planner.picks("metals.cu.grade", "rock")
    assert '"oxide"' in planner.runs() and not plans()


def test_every_key_has_an_entry_a_label_and_a_place_for_its_mistakes(planner):
    values = {"slope": {"zones": {"a": {}}}}
    values |= {name.split(".")[0]: {"a": {}} for name in KEYS if name.count(".") == 1}
    planner.editor.state.start(Draft(values, "all"))
    keys = [".".join((*place, key)) for place, name in sections(values) for key in KEYS[name]]
    assert len(keys) == sum(map(len, KEYS.values()))
    keys.remove("slope.zones")
    for wrong in {"no": [[["such"]]]}, [[["such"], 2]]:
        for key in keys:
            planner.editor.state.draft.amend(tuple(key.split(".")), wrong)
        planner.editor.state.settle()
        labels = {each.objectName(): each.text() for each in planner.editor.findChildren(QLabel)}
        for key in keys:
            assert colour(Level.MISTAKE).name() in labels[f"{key}:label"], key
            assert colour(Level.MISTAKE).name() in labels[f"{key}:note"], key


def saved_again(planner, path, folder):
    planner.opens(None, path)
    QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
    assert planner.editor.state.draft.path == path
    assert planner.editor.state.review.obstacles == []
    for row in (row for form in planner.editor.pages.forms for row in form.rows):
        row.entry.announce()  # as if it had been typed again
    assert planner.editor.save(folder / "again.toml")
    return (folder / "again.toml").read_bytes()


@pytest.mark.parametrize("planner", ["pt_BR"], indirect=True)
def test_opening_and_saving_changes_no_byte(planner, shared, tmp_path):
    paths = list(shared.glob("*/*.toml"))
    assert paths
    for path in paths:
        assert saved_again(planner, path, tmp_path) == path.read_bytes(), path


def test_a_released_scenario_is_shown_whole(planner, tmp_path):
    for path in (ROOT / "tests" / "released").glob("*/scenario.toml"):
        assert saved_again(planner, path, tmp_path) == path.read_bytes()
    assert planner.find("study:0").lists() == [["3.5", "4.5; 4"]]


@pytest.mark.parametrize("planner", ["pt_BR"], indirect=True)
def test_numbers_and_pasted_lists_follow_the_locale(planner, blocks, tmp_path):
    planner.opens(blocks, tiny_mine.scenario_file(tmp_path))
    assert planner.find("mining.capacity").text() == "13.000"
    planner.types("mining.cost", "2.5")
    assert "12.500,75" in planner.reads("mining.cost:note")
    assert not planner.editor.save()
    planner.types("mining.cost", "2,5")
    planner.pastes("metals.cu.price", "Ano\tPreço\r\n1\t9.200\r\n2\t8.800,5\r\n3\t100\r\n")
    assert planner.holds("metals.cu.price") == [9200, 8800.5, 100]
    table = planner.find("mining.capacity:table")
    table.setCurrentCell(0, 1)
    planner.pastes("mining.capacity:table", "100\t\t200\n")
    assert planner.holds("mining.capacity") == [13000, 100, 100, 200]
    planner.find("plants.mill.recovery.cu:curve").click()
    planner.pastes("plants.mill.recovery.cu:table", "0,2\t70%\n0,8\t90%\n")
    assert planner.editor.save()
    saved = tomllib.loads((tmp_path / "tiny.toml").read_text())
    assert saved["mining"]["cost"] == 2.5
    assert saved["plants"]["mill"]["recovery"] == {"cu": [[0.2, 70], [0.8, 90]]}


def test_a_cell_is_taken_as_it_is_typed(planner, blocks, tmp_path):
    planner.opens(blocks, tiny_mine.scenario_file(tmp_path))
    planner.editor.pages.show_place(("mining",))
    planner.find("mining.capacity:by period").click()
    table = planner.find("mining.capacity:table")
    table.setCurrentCell(0, 1)
    QTest.keyClicks(table, "9")
    assert planner.holds("mining.capacity") == [13000, 9]
    QTest.keyClicks(table.indexWidget(table.currentIndex()), "00x")
    assert '"900x" is not a number' in planner.reads("mining.capacity:note")


def test_filters_units_and_studies_come_from_the_layer_and_the_draft(planner, blocks, tmp_path):
    planner.opens(blocks, tiny_mine.scenario_file(tmp_path))
    planner.find("plants.mill.accepts:add").click()
    planner.picks("plants.mill.accepts:0:field", "rock")
    planner.chooses("plants.mill.accepts:0:choose", "01")
    assert planner.holds("plants.mill.accepts") == {"rock": ["01"]}
    planner.picks("metals.cu.price_per", "lb")
    assert planner.reads("metals.cu.refining_cost:unit") == "per lb"
    planner.chooses("study:add", "Plants", "mill: Processing cost")
    planner.chooses("study:0:join", "Mining", "Mining cost")
    planner.pastes("study:0", "10\t2\n12\t3\n14\t4\n")
    assert planner.holds("study") == {"plants.mill.cost, mining.cost": [[10, 2], [12, 3], [14, 4]]}
    assert planner.reads("study:note") == "Cases: 3"
    while planner.find("undo").isEnabled():
        planner.find("undo").click()
    assert not planner.editor.isWindowModified()


def test_benches_are_written_once_the_slope_is_edited(planner, tmp_path):
    rows = [
        {"x": 1000.0 + 20 * i, "y": 1000.0 + 20 * j, "z": 15.0 * k, "tonnes": 1000, "cu": 1.0}
        for i in range(2)
        for j in range(2)
        for k in range(30)
    ]
    layer = QgsProject.instance().addMapLayer(memory_layer("None", rows))
    planner.opens(layer, tiny_mine.scenario_file(tmp_path, 'pattern = "1:5"', "angle = 45"))
    planner.types("metals.cu.price", "5")
    assert "steeper" in planner.reads("slope.benches:note")
    assert planner.holds("slope.benches") is None
    planner.types("slope.angle", "45")
    assert "steeper" not in planner.reads("slope.benches:note")
    assert int(planner.find("slope.benches").text()) == planner.holds("slope.benches") > 8
    planner.picks("slope.pattern", "1:9")
    assert planner.reads("review") == "The scenario is complete."
    assert planner.holds("slope") == {"pattern": "1:9"}
