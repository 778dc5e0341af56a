"""The dock's tonnes and grades, and what it keeps from one layer to the next."""

import pytest
import tiny_mine as tiny
from desktop_support import opened, run_and_open, totals, wait_for
from map_support import SIZE, WHITE, colours, phased_records, pit_layer, pit_records
from qgis.core import QgsProject, QgsVectorLayer
from qgis_support import run, write_csv

from pit_scheduler.provider.dock import BenchDock, steps
from pit_scheduler.provider.dock.pit_view import add_pit_view
from pit_scheduler.provider.styles import style_schedule
from pit_scheduler.provider.styles.symbols import AMOUNT_COLOURS, UNMINED_COLOUR
from pit_scheduler.solver.model.data.grid import Grid

project = QgsProject.instance()


@pytest.fixture
def dock(qgis_iface):
    project.clear()
    dock = BenchDock(qgis_iface)
    dock.show()
    yield dock
    dock.close()
    project.clear()


def add(records=None):
    layer = pit_layer(records)
    style_schedule(layer, Grid((0, 0, 0), SIZE), None)
    return project.addMapLayer(layer)


def test_the_totals_are_of_what_is_on_view(dock):
    layer = add(phased_records())
    assert totals(dock) == {
        "mill": ["5,000", "3.00"],
        "Waste": ["9,000", "0.250"],
        "Mined": ["14,000", "1.23"],
        "Left in phases": ["4,000", "0"],
        "Total": ["18,000", "0.958"],
    }
    dock.periods.choice.setCurrentText("Period 2")
    dock.earlier_too.setChecked(False)
    assert totals(dock)["mill"] == ["2,000", "4.50"]
    dock.phases.choice.setCurrentText("Phase 1")
    assert totals(dock)["Mined"] == ["1,000", "5.00"]
    dock.benches.choice.setCurrentText("Bench 110")
    assert totals(dock)["Mined"] == ["0", "–"]

    layer.startEditing()
    (feature,) = layer.getFeatures("cu = 1")
    layer.changeAttributeValue(feature.id(), layer.fields().lookupField("period"), 2)
    wait_for(lambda: totals(dock)["Mined"] == ["1,000", "1.00"])
    layer.rollBack()


def test_the_bench_and_period_stay_when_the_plan_changes(dock):
    deep = add()
    dock.benches.choice.setCurrentText("Bench 105")
    dock.periods.choice.setCurrentText("Period 3")
    top = [row | {"period": row["period"] if row["z"] > 110 else None} for row in pit_records()]
    shallow = add(top)  # it mines neither on that bench nor in that period
    dock.show_layer(shallow)
    assert (dock.view.toe, dock.view.period, totals(dock)["Mined"][0]) == (105, 3, "0")
    assert project.layerTreeRoot().checkedLayers() == [shallow]
    project.removeMapLayer(shallow)
    assert dock.layers.currentData() == deep.id() and totals(dock)["Mined"][0] == "2,000"


def test_offending_blocks_step_with_the_plan_that_stays_on_view(dock, tmp_path, qgis_processing):
    plan = add()
    dock.benches.choice.setCurrentText("Bench 105")
    scenario = tiny.scenario_file(tmp_path, "periods = 2", "periods = 1")
    key = run_and_open("checkschedule", INPUT=plan, SCENARIO=str(scenario), OUTPUT=opened())
    dock.layer_opened(offenders := project.mapLayer(key["OUTPUT"]))
    assert dock.layers.currentData() == plan.id() and dock.view.toe == 105
    below, above = colours(offenders, [(1, 1), (3, 1)])
    assert below != WHITE == above
    project.removeMapLayer(offenders)
    dock.benches.back.click()
    assert totals(dock)["Mined"][0] == "12,000"


@pytest.mark.parametrize("most_scanned", [100, 10])
def test_an_imported_model_opens_by_grade_and_steps(dock, tmp_path, monkeypatch, most_scanned):
    monkeypatch.setattr(steps, "_MOST_SCANNED", most_scanned)
    records = [
        {name: row[name] for name in ("x", "y", "z", "tonnes")}
        | {"hardness": 1.5, "Cu_pct": row["cu"] or -99}
        for row in pit_records()
    ]
    file = write_csv(tmp_path / "m.csv", records)
    path = run("importblocks", INPUT=file, CRS="EPSG:32719", OUTPUT=tmp_path / "m.gpkg")["OUTPUT"]
    layer = project.addMapLayer(QgsVectorLayer(path, "m"))
    assert dock.colours.currentText() == "By Cu_pct" and dock.colours.count() == 2
    assert totals(dock) == {"With a grade": ["14,000", "1.23"], "All blocks": ["45,000", "0.383"]}
    assert dock.benches.choice.count() == 4 and not dock.periods.isEnabled()
    dock.benches.choice.setCurrentText("Bench 105")
    bare, rich, poor = colours(layer, [(0, 1), (1, 1), (2, 1)])
    assert (bare, poor) == (UNMINED_COLOUR, AMOUNT_COLOURS[0]) and rich in AMOUNT_COLOURS[3:]
    assert totals(dock)["With a grade"] == ["2,000", "2.62"]


def test_the_pit_in_3d_follows_the_dock(dock):
    pit = add_pit_view(project)
    add(phased_records())
    totals(dock)

    def floors():
        """The lowest point of each period or phase."""
        return {f["stage"]: min(p.z() for p in f.geometry().vertices()) for f in pit.getFeatures()}

    assert floors() == {0: 115, 1: 110, 2: 105, 3: 105}
    dock.periods.choice.setCurrentText("Period 1")
    assert floors() == {0: 115, 1: 110}
    dock.periods.choice.setCurrentIndex(0)
    dock.colours.setCurrentText("By phase")
    dock.colours.activated.emit(dock.colours.currentIndex())
    dock.phases.choice.setCurrentText("Phase 1")
    assert floors() == {0: 115, 1: 105}
    assert len(pit.renderer3D().rootRule().children()) == 2
