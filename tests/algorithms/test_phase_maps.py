"""Phases and stockpiles in maps, styles and the dock; see map_support.phased_records."""

from dataclasses import replace

import pytest
from map_support import SIZE, WHITE, centre, colours, pages, phased_records, pit_layer
from qgis.core import QgsProject
from qgis_support import failure, open_layer, rows, run

from pit_scheduler.provider.dock import BenchDock
from pit_scheduler.provider.layers.stored import Stored, store
from pit_scheduler.provider.styles import style_phases, style_schedule
from pit_scheduler.solver.formats.scenario.scenario_file import scenario_from_mapping
from pit_scheduler.solver.model.data.grid import Grid
from pit_scheduler.solver.results.common.palette import distinct_colours

FIRST, SECOND = distinct_colours(2)
GRID = Grid((*centre(0, 0), 102.5), SIZE)
MIDDLE_ROW = [(i, 1) for i in range(5)]
SCENARIO = scenario_from_mapping(
    {
        "format": 1,
        "schedule": {"periods": 3, "discount_rate": 10},
        "blocks": {"tonnes": "tonnes"},
        "slope": {"pattern": "1:5"},
        "mining": {"cost": 1},
        "metals": {"cu": {"grade": "cu", "grade_unit": "%", "price": 5000, "price_per": "t"}},
        "plants": {"mill": {"cost": 5, "recovery": {"cu": 90}}},
        "stockpiles": {"low": {"plant": "mill"}},
        "phases": {"field": "pushback"},
    },
    "test",
)


def planned(scheduled=True):
    """It carries a scenario that names the phases' field. The ore at 1% goes to a stockpile."""
    records = phased_records(scheduled=scheduled, field="pushback")
    for row in records:
        if scheduled and row["cu"] == 1:
            row["destination"] = "low"
    layer = pit_layer(records)
    store(layer, Stored.of(GRID, SCENARIO))
    return layer


@pytest.fixture
def dock(qgis_iface):
    dock = BenchDock(qgis_iface)
    yield dock
    dock.close()
    QgsProject.instance().clear()


def test_the_phase_theme_counts_by_phase_and_a_stockpile_is_ore(tmp_path):
    run("benchmaps", INPUT=planned(), THEME=6, OUTPUT=tmp_path / "m.pdf")
    upper, lower, section, _ = pages(tmp_path / "m.pdf")
    assert "Phase Ore (t)" in upper and "1 3,000 6,000 9,000 2.00" in upper
    assert "mill 3,000 3.00" in upper and "low (stockpile) 1,000 1.00" in upper
    assert "1 1,000 0 1,000 5.00" in lower and "2 1,000 3,000 4,000 4.00" in section


def test_every_bench_and_section_outlines_and_numbers_its_phases(tmp_path):
    path = tmp_path / "layers.gpkg"
    run("benchmaps", INPUT=planned(), THEME=2, OUTPUT_LAYERS=path)
    areas = [
        (each["sheet"], round(each.geometry().area()))
        for each in open_layer(f"{path}|layername=overlays").getFeatures("kind = 'phase'")
    ]
    assert areas == [(1, 1800), (1, 1200), (2, 200), (2, 400), (-1, 200), (-1, 200), (-2, 400)]
    marks = rows(f"{path}|layername=marks")
    numbered = {(mark["sheet"], mark["text"]) for mark in marks if mark["kind"] == "phase"}
    assert numbered == {(sheet, text) for sheet in (1, 2, -1) for text in "12"} | {(-2, "1")}


def test_a_layer_of_phases_alone_is_drawn_by_phase(tmp_path):
    run("benchmaps", INPUT=planned(scheduled=False), OUTPUT=tmp_path / "m.pdf")
    upper, lower, *_ = pages(tmp_path / "m.pdf")
    assert "Rock in the phases" in upper and "2 6,000" in upper and "Total 3,000" in lower


def test_a_field_of_geology_called_phase_is_refused_only_as_a_theme(tmp_path):
    layer = pit_layer([row | {"phase": "oxide"} for row in phased_records()])
    assert (
        len(rows(run("pitsurfaces", INPUT=layer, OUTPUT_OUTLINES="memory:")["OUTPUT_OUTLINES"]))
        == 4
    )
    assert "a phase is a whole" in failure(
        "benchmaps", INPUT=layer, THEME=6, OUTPUT=tmp_path / "m.pdf"
    )
    style_schedule(layer, GRID, replace(SCENARIO, phases=None))
    assert "By phase" not in layer.styleManager().styles()


def test_outlines_and_styles_tell_a_stockpile_from_a_plant():
    layer = planned()
    first = rows(run("pitsurfaces", INPUT=layer, OUTPUT_OUTLINES="memory:")["OUTPUT_OUTLINES"])[0]
    assert (first["ore"], first["stocked"], first["waste"]) == (3000, 1000, 6000)
    style_schedule(layer, GRID, SCENARIO)
    layer.styleManager().setCurrentStyle("By destination")
    labels = [category.label() for category in layer.renderer().categories()]
    assert labels == ["Waste", "mill", "low (stockpile)", "Not mined"]


@pytest.mark.parametrize("scheduled", [True, False])
def test_the_dock_steps_by_phase(dock, scheduled):
    layer = planned(scheduled)
    (style_schedule if scheduled else style_phases)(layer, GRID, SCENARIO)
    layer.styleManager().setCurrentStyle("By phase")
    QgsProject.instance().addMapLayer(layer)
    assert (dock.benches.choice.count(), dock.periods.isEnabled()) == (3, scheduled)
    assert colours(layer, MIDDLE_ROW) == [FIRST, FIRST, FIRST, SECOND, SECOND]
    dock.benches.choice.setCurrentText("Bench 105")
    assert colours(layer, MIDDLE_ROW) == [WHITE, FIRST, SECOND, SECOND, WHITE]
    dock.benches.choice.setCurrentIndex(0)
    dock.phases.choice.setCurrentText("Phase 2")
    assert colours(layer, MIDDLE_ROW) == [WHITE, WHITE, SECOND, SECOND, SECOND]
