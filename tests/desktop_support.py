"""Runs an algorithm into the project, as the toolbox does, and waits for the dock."""

import time

import tiny_mine as tiny
from qgis.core import (
    QgsApplication,
    QgsProcessingContext,
    QgsProcessingOutputLayerDefinition,
    QgsProject,
)
from qgis_support import Log, memory_layer, provider

TEMPORARY = "TEMPORARY_OUTPUT"


def opened(where=TEMPORARY):
    return QgsProcessingOutputLayerDefinition(str(where), QgsProject.instance())


def run_and_open(name, **parameters):
    from processing.gui import Postprocessing

    Postprocessing.iface = None  # there is no desktop, and pytest-qgis's has no layers panel
    algorithm, context, log = provider().algorithm(name).create(), QgsProcessingContext(), Log()
    context.setProject(QgsProject.instance())
    results, _ = algorithm.run(parameters, context, log, {}, False)
    assert Postprocessing.handleAlgorithmResults(algorithm, context, log, parameters=results)
    return results


def tiny_layer(**more):
    return memory_layer("PointZ", tiny.attributes(**more), tiny.points())


def named(name):
    (layer,) = QgsProject.instance().mapLayersByName(name)
    return layer


def wait_for(condition):
    deadline = time.monotonic() + 300  # only so that a fault does not hang the suite
    while not condition():
        assert time.monotonic() < deadline
        QgsApplication.processEvents()
        time.sleep(0.005)


def totals(dock):
    """The dock's table by the rows' labels, once it is filled."""
    table = dock.totals
    wait_for(lambda: table.rowCount() or "Adding up" not in dock.note.text())
    cells = [
        [table.item(row, column).text() for column in range(table.columnCount())]
        for row in range(table.rowCount())
    ]
    return {label: figures for label, *figures in cells}
