"""A CRS outlives the thread that built it, and a model without one is not shown in degrees."""

import pytest
import tiny_mine as tiny
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsProcessingContext,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingUtils,
    QgsProject,
    QgsUnitTypes,
)
from qgis.PyQt.QtCore import QThread
from qgis_support import Log, memory_layer, open_layer, provider, run, write_csv


class Builder(QThread):
    def __init__(self, code):
        super().__init__()
        self.code = code

    def run(self):
        self.crs = QgsCoordinateReferenceSystem(self.code)


def lost_with_its_thread(code):
    QgsCoordinateReferenceSystem.invalidateCache()
    builder = Builder(code)
    builder.start()
    builder.wait()
    return builder.crs


def test_a_crs_that_was_lost_with_its_thread_is_written_all_the_same(tmp_path):
    blocks = memory_layer("PointZ", tiny.attributes(), tiny.points(), crs="")
    blocks.setCrs(lost_with_its_thread("EPSG:32750"))
    scenario = tiny.scenario_file(tmp_path)
    values = run("blockvalues", INPUT=blocks, SCENARIO=scenario, OUTPUT=tmp_path / "values.gpkg")
    assert open_layer(values["OUTPUT"]).crs().authid() == "EPSG:32750"


def loaded(project, name, output, **parameters):
    """The output layer, as the desktop takes it after a run."""
    context = QgsProcessingContext()
    context.setProject(project)
    parameters = {key: str(value) for key, value in parameters.items()}
    parameters["OUTPUT"] = QgsProcessingOutputLayerDefinition(str(output), project)
    algorithm = provider().algorithm(name).create()
    results, _ = algorithm.run(parameters, context, Log(), {}, False)
    layer = QgsProcessingUtils.mapLayerFromString(results["OUTPUT"], context)
    return context.takeResultLayer(layer.id())


@pytest.fixture
def project():
    project = QgsProject()
    project.setCrs(QgsCoordinateReferenceSystem("EPSG:4326"))
    return project


@pytest.mark.parametrize(
    ("unit", "file"), [("m", "values.gpkg"), ("ft", "values.gpkg"), ("ft", "")]
)
def test_a_model_without_a_crs_takes_a_new_project_out_of_degrees(tmp_path, project, unit, file):
    layer = loaded(
        project,
        "blockvalues",
        tmp_path / file if file else "memory:",
        INPUT=write_csv(tmp_path / "blocks.csv", tiny.table()),
        SCENARIO=tiny.scenario_file(tmp_path, blocks=f'length_unit = "{unit}"'),
    )
    assert not layer.crs().isValid()
    assert QgsUnitTypes.toAbbreviatedString(project.crs().mapUnits()) == unit
    assert project.distanceUnits() == project.crs().mapUnits()


@pytest.mark.parametrize("reason", ["another layer", "a projected CRS", "the model's CRS"])
def test_a_project_that_has_a_place_keeps_its_crs(tmp_path, project, reason):
    if reason == "another layer":
        project.addMapLayer(memory_layer("Point", [{"id": 1}], ["POINT (-70 -23)"], "EPSG:4326"))
    if reason == "a projected CRS":
        project.setCrs(QgsCoordinateReferenceSystem("EPSG:32719"))
    own = {"CRS": "EPSG:32719"} if reason == "the model's CRS" else {}
    before = project.crs()
    blocks = write_csv(tmp_path / "blocks.csv", tiny.table())
    loaded(project, "importblocks", tmp_path / "blocks.gpkg", INPUT=blocks, **own)
    assert project.crs() == before
