import pytest
from map_support import SIZE, WHITE, colours, pit_layer, pit_records
from qgis.core import QgsProject, QgsVectorFileWriter, QgsVectorLayer
from qgis_support import rows, run

from pit_scheduler.provider.dock import BenchDock
from pit_scheduler.provider.styles import save_styles, style_schedule, style_study
from pit_scheduler.provider.styles.symbols import AMOUNT_COLOURS
from pit_scheduler.solver.model.data.grid import Grid
from pit_scheduler.solver.results.common.palette import destination_colours, period_colours

FIRST, SECOND, THIRD = period_colours(3)
WASTE, ORE = destination_colours(["waste", "mill"])
MIDDLE_ROW = [(0, 1), (1, 1), (2, 1), (3, 1)]


@pytest.fixture
def dock(qgis_iface):
    QgsProject.instance().clear()
    dock = BenchDock(qgis_iface)
    dock.show()
    yield dock
    dock.close()
    QgsProject.instance().clear()


@pytest.fixture
def layer(dock):
    layer = pit_layer()
    style_schedule(layer, Grid((0, 0, 0), SIZE), None)
    return QgsProject.instance().addMapLayer(layer)


def offered(box):
    return [box.itemText(at) for at in range(box.count())]


def choose_colours(dock, name):
    dock.colours.setCurrentText(name)
    dock.colours.activated.emit(dock.colours.currentIndex())


def test_steps_through_mined_benches_and_periods(dock, layer):
    assert offered(dock.benches.choice) == ["All benches", "Bench 110", "Bench 105"]
    dock.benches.on.click()
    dock.benches.on.click()
    assert not dock.benches.on.isEnabled()
    assert colours(layer, MIDDLE_ROW) == [WHITE, SECOND, THIRD, WHITE]
    dock.periods.choice.setCurrentText("Period 2")
    assert colours(layer, MIDDLE_ROW) == [WHITE, SECOND, WHITE, WHITE]
    dock.benches.back.click()
    assert colours(layer, MIDDLE_ROW) == [FIRST, FIRST, FIRST, SECOND]
    dock.earlier_too.setChecked(False)
    assert colours(layer, MIDDLE_ROW) == [WHITE, WHITE, WHITE, SECOND]
    dock.close()
    assert colours(layer, MIDDLE_ROW) == [FIRST, FIRST, FIRST, SECOND]


def test_the_legend_is_unfolded_while_stepping(dock, layer):
    node = QgsProject.instance().layerTreeRoot().findLayer(layer)
    node.setExpanded(False)
    dock.benches.on.click()
    (step,) = layer.renderer().rootRule().children()
    assert node.isExpanded() and node.customProperty("expandedLegendNodes") == [step.ruleKey()]


def test_processing_still_reads_every_bench(dock, layer):
    dock.benches.choice.setCurrentText("Bench 105")
    outlines = run("pitsurfaces", INPUT=layer, OUTPUT_OUTLINES="TEMPORARY_OUTPUT")
    assert sum(row["tonnes"] for row in rows(outlines["OUTPUT_OUTLINES"])) == 14_000


def test_a_step_outlives_a_change_of_style_and_spoils_neither(dock, layer):
    dock.benches.choice.setCurrentText("Bench 105")
    choose_colours(dock, "By destination")
    assert colours(layer, MIDDLE_ROW) == [WHITE, ORE, WASTE, WHITE]
    layer.styleManager().setCurrentStyle("By period")  # from the layer's own menu
    assert dock.colours.currentText() == "By period"
    assert colours(layer, MIDDLE_ROW) == [WHITE, SECOND, THIRD, WHITE]
    dock.close()
    layer.styleManager().setCurrentStyle("By destination")
    assert colours(layer, MIDDLE_ROW) == [ORE] * 4


def test_a_geopackage_offers_its_styles_and_is_saved_whole(dock, tmp_path):
    project, path = QgsProject.instance(), str(tmp_path / "plan.gpkg")
    options = QgsVectorFileWriter.SaveVectorOptions()
    QgsVectorFileWriter.writeAsVectorFormatV3(
        pit_layer(), path, project.transformContext(), options
    )
    written = QgsVectorLayer(path)
    style_schedule(written, Grid((0, 0, 0), SIZE), None)
    save_styles(written)

    layer = project.addMapLayer(QgsVectorLayer(path, "plan"))
    assert dock.colours.currentText() == "By period"
    dock.benches.choice.setCurrentText("Bench 105")
    choose_colours(dock, "By destination")
    assert colours(layer, MIDDLE_ROW) == [WHITE, ORE, WASTE, WHITE]
    assert project.write(str(tmp_path / "mine.qgs"))
    project.clear()
    assert not dock.benches.isEnabled()
    assert project.read(str(tmp_path / "mine.qgs"))
    assert colours(project.mapLayersByName("plan")[0], MIDDLE_ROW) == [ORE] * 4


def test_a_study_steps_by_the_period_that_it_shows(dock):
    records = [
        {name: row[name] for name in ("x", "y", "z", "bench_toe")}
        | {"mined_share": float(bool(row["period"])), "period_early": row["period"] and 1}
        | {"period_middle": row["period"], "period_late": row["period"] and 5}
        for row in pit_records()
    ]
    layer = pit_layer(records)
    style_study(layer, Grid((0, 0, 0), SIZE))
    QgsProject.instance().addMapLayer(layer)
    dock.benches.choice.setCurrentText("Bench 105")
    assert colours(layer, MIDDLE_ROW) == [WHITE, AMOUNT_COLOURS[-1], AMOUNT_COLOURS[-1], WHITE]
    assert offered(dock.periods.choice)[-1] == "Period 3"
    choose_colours(dock, "By late period")
    assert offered(dock.periods.choice)[-1] == "Period 5"
