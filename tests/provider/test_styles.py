"""Styles are judged by the pixels that QGIS draws with them."""

from dataclasses import replace

import pytest
from map_support import SIZE, WHITE, colours, pit_layer, pit_records
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsLayerTree,
    QgsLayerTreeModel,
    QgsProject,
    QgsVectorFileWriter,
    QgsVectorLayer,
)

from pit_scheduler.provider import styles
from pit_scheduler.provider.styles.saving import style_documents
from pit_scheduler.provider.styles.symbols import AMOUNT_COLOURS
from pit_scheduler.solver.model.data.grid import Grid
from pit_scheduler.solver.model.data.scenario import BlockSettings, Mining, Plant, Scenario, Slope
from pit_scheduler.solver.results.common.palette import destination_colours, period_colours

GRID = Grid((0, 0, 0), SIZE)
SCENARIO = Scenario(3, 10, Slope(), Mining(), (Plant("mill"),))


@pytest.mark.parametrize(("rotation", "crs"), [(0, None), (30, None), (30, "EPSG:4326")])
def test_points_are_blocks_of_true_size_with_the_higher_bench_on_top(rotation, crs):
    layer = pit_layer(rotation=rotation)
    styles.style_schedule(layer, replace(GRID, rotation=rotation), SCENARIO)
    first, second, _ = period_colours(3)
    places = [(-0.4, -0.45), (-0.6, 0), (0, -0.55), (2, 1), (3.4, 2.45), (3.6, 1)]
    found = colours(layer, places, rotation, crs and QgsCoordinateReferenceSystem(crs))
    assert found == [first, WHITE, WHITE, first, second, WHITE]


def test_sub_blocks_have_their_own_size():
    sizes = {"dx": 5.0, "dy": 10.0, "dz": 5.0}
    layer = pit_layer([row | sizes for row in pit_records(rotation=30)])
    scenario = replace(SCENARIO, blocks=BlockSettings(sub_size=tuple(sizes)))
    styles.style_schedule(layer, replace(GRID, rotation=30), scenario)
    found = colours(layer, [(0.18, 0.21), (0.32, 0), (0, 0.3)], 30)
    assert found == [period_colours(3)[0], WHITE, WHITE]


@pytest.mark.parametrize("plant", ["<b>it's</b>", "=1+1", "[% 1 %]"])
def test_both_styles_are_saved_and_a_plant_stays_text(tmp_path, plant):
    path = str(tmp_path / "plan.gpkg")
    options = QgsVectorFileWriter.SaveVectorOptions()
    context = QgsProject.instance().transformContext()
    QgsVectorFileWriter.writeAsVectorFormatV3(pit_layer(plant=plant), path, context, options)
    for _ in range(2):  # the second time replaces them
        layer = QgsVectorLayer(path)
        styles.style_schedule(layer, GRID, replace(SCENARIO, plants=(Plant(plant),)))
        styles.save_styles(layer)

    opened = QgsVectorLayer(path)
    assert opened.listStylesInDatabase()[0] == 2
    assert set(style_documents(opened)) == {"By period", "By destination"}
    assert colours(opened, [(0, 0)]) == period_colours(3)[:1]
    layer.styleManager().setCurrentStyle("By destination")
    assert colours(layer, [(0, 0), (0, 1)]) == destination_colours(["waste", plant])
    assert layer.renderer().categories()[1].label().replace("\u2060", "") == plant


def test_pit_shells_and_study():
    def layer_with(fields):
        return pit_layer(
            [{axis: row[axis] for axis in "xyz"} | fields(row["period"]) for row in pit_records()]
        )

    places, ramp = [(0, 0), (3, 0), (4, 0)], period_colours(3)
    pit = layer_with(lambda period: {"in_pit": int(bool(period))})
    styles.style_pit(pit, GRID)
    inside, also, outside = colours(pit, places)
    assert inside == also != outside == WHITE

    shells = layer_with(lambda period: {"shell": period})
    styles.style_shells(shells, GRID)
    assert colours(shells, places) == [*ramp[:2], WHITE]

    study = layer_with(
        lambda period: (
            {"mined_share": 1 / period if period else 0.0}
            | {"period_early": period and 1, "period_middle": period, "period_late": period and 3}
        )
    )
    styles.style_study(study, GRID)
    assert colours(study, places) == [AMOUNT_COLOURS[4], AMOUNT_COLOURS[1], WHITE]
    study.styleManager().setCurrentStyle("By late period")
    assert colours(study, places) == [ramp[2], ramp[2], WHITE]


def test_the_legend_has_small_icons():
    layer = pit_layer()
    styles.style_schedule(layer, GRID, SCENARIO)
    tree = QgsLayerTree()
    node = tree.addLayer(layer)
    model = QgsLayerTreeModel(tree)
    model.setLegendMapViewData(0.05, 96, 190)
    icons = [entry.minimumIconSize() for entry in model.layerLegendNodes(node)]
    assert len(icons) == 4 and all(icon.width() <= 24 for icon in icons)
