"""UPDATE_INPUT."""

import os

import pytest
import tiny_mine as tiny
from qgis.core import (
    QgsApplication,
    QgsProcessingAlgRunnerTask,
    QgsProcessingContext,
    QgsProcessingFeatureSourceDefinition,
    QgsProject,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QEventLoop, QThread, QTimer
from qgis_support import (
    Log,
    column,
    failure,
    memory_layer,
    open_layer,
    provider,
    rows,
    run,
    saved,
    write_csv,
)

from pit_scheduler.provider.updating.layer_editors import DirectEditor

pytestmark = pytest.mark.usefixtures("qgis_new_project")
FORMATS = ["memory", ".gpkg", ".shp", ".csv"]


def project_layer(form, folder, **more):
    layer = memory_layer("PointZ", tiny.table(**more), tiny.points())
    if form != "memory":
        layer = open_layer(saved(layer, folder / f"blocks{form}"))
    return QgsProject.instance().addMapLayer(layer)


@pytest.fixture
def update(tmp_path):
    return {"SCENARIO": str(tiny.scenario_file(tmp_path)), "EFFORT": 0, "UPDATE_INPUT": True}


def as_saved(layer):
    return rows(layer if layer.providerType() == "memory" else layer.source())


@pytest.mark.parametrize("form", FORMATS)
def test_the_four_fields_are_added_and_then_replaced(form, update, tmp_path):
    layer = project_layer(form, tmp_path)
    names = layer.fields().names()
    for price, cash in ((1000, 68_000), (2000, 148_000)):
        run("schedule", INPUT=layer, PRICE=price, **update)
        period, destination, toe, cash_flow = list(as_saved(layer)[tiny.ORE].values())[len(names) :]
        assert (int(period), destination, float(toe), float(cash_flow)) == (2, "mill", 100, cash)
        assert [bool(period) for period in column(layer, "period")] == list(map(bool, tiny.IN_PIT))
    assert not layer.isEditable()


@pytest.mark.parametrize("form", ["memory", ".gpkg"])
def test_the_input_then_carries_the_new_scenario(form, update, tmp_path):
    layer = project_layer(form, tmp_path)
    npv = run("schedule", INPUT=layer, PRICE=2000, **update)["NPV"]
    assert run("checkschedule", INPUT=layer)["NPV"] == pytest.approx(npv)


@pytest.mark.parametrize("form", FORMATS)
def test_a_field_in_the_way_is_kept(form, update, tmp_path):
    layer = project_layer(form, tmp_path, period=lambda _: "Jurassic")
    run("schedule", INPUT=layer, **update)
    ore = as_saved(layer)[tiny.ORE]
    assert (ore["old_period"], int(ore["period"])) == ("Jurassic", 2)


def test_a_csv_file_keeps_its_own_ways(update, tmp_path):
    records = tiny.table(rock=lambda _: "pórfido")
    lines = [";".join(records[0]), *(";".join(map(str, row.values())) for row in records)]
    lines = [line.replace(".", ",") for line in lines]
    (tmp_path / "blocks.csv").write_bytes("\r\n".join(lines).encode("cp1252"))
    run("schedule", INPUT=tmp_path / "blocks.csv", MINING_COST=2.0005, **update)
    written = (tmp_path / "blocks.csv").read_bytes().decode("cp1252").split("\r\n")
    assert written[0] == lines[0] + ";period;destination;bench_toe;cash_flow"
    assert written[1] == lines[1] + ";;;120;"
    assert written[1 + tiny.ORE] == lines[1 + tiny.ORE] + ";2;mill;100;67999,5"


def test_a_csv_file_is_put_back_when_an_output_fails(update, tmp_path, monkeypatch):
    blocks = write_csv(tmp_path / "blocks.csv", tiny.table())
    before = blocks.read_bytes()

    def locked(source, target, move=os.replace):
        if target.name == "plan.csv":
            assert blocks.read_bytes() != before
            raise PermissionError(13, "Permission denied")
        move(source, target)

    monkeypatch.setattr(os, "replace", locked)
    assert "OUTPUT" in failure("schedule", INPUT=blocks, OUTPUT=tmp_path / "plan.csv", **update)
    assert blocks.read_bytes() == before


@pytest.mark.parametrize("earlier_run", [False, True])
@pytest.mark.parametrize("form", ["memory", ".gpkg", ".shp"])
def test_a_failure_midway_leaves_the_input(form, earlier_run, update, tmp_path, monkeypatch):
    layer = project_layer(form, tmp_path)
    if earlier_run:
        run("schedule", INPUT=layer, **update)
    before, change, calls = as_saved(layer), DirectEditor.change, []

    def fail_once(self, changes):
        change(self, changes)
        calls.append(changes)
        if len(calls) == 1:
            raise OSError("disk full")

    monkeypatch.setattr(DirectEditor, "change", fail_once)
    message = failure("schedule", INPUT=layer, PRICE=2000, OUTPUT=tmp_path / "plan.gpkg", **update)
    assert "disk full" in message
    assert as_saved(layer) == rows(layer) == before
    assert not (tmp_path / "plan.gpkg").exists()
    assert len(calls) == 1 or form != ".gpkg"  # the transaction is rolled back


def test_a_layer_being_edited_gets_one_step_to_undo(update, tmp_path):
    layer = project_layer(".gpkg", tmp_path)
    before = rows(layer)
    layer.startEditing()
    run("schedule", INPUT=layer, **update)
    assert column(layer, "period")[tiny.ORE] == 2
    assert as_saved(layer) == before
    layer.undoStack().undo()
    assert rows(layer) == before
    layer.rollBack()


def test_only_the_selection_is_updated(update, tmp_path):
    layer, log = project_layer(".gpkg", tmp_path), Log()
    layer.selectByExpression("id >= 25")
    run("schedule", log, INPUT=QgsProcessingFeatureSourceDefinition(layer.id(), True), **update)
    assert column(layer, "period") == [None] * 25 + [inside or None for inside in tiny.IN_PIT[25:]]
    assert "Only the selected" in log.text


def test_an_output_can_share_the_inputs_geopackage(update, tmp_path):
    layer = project_layer(".gpkg", tmp_path)
    plan = run("schedule", INPUT=layer, OUTPUT=f"{layer.source()}|layername=plan", **update)[
        "OUTPUT"
    ]
    assert rows(plan) == rows(layer)


def test_a_layer_that_cannot_be_edited_is_refused(update, tmp_path):
    uri = write_csv(tmp_path / "blocks.csv", tiny.table()).as_uri()
    layer = QgsVectorLayer(f"{uri}?type=csv&geomType=none", "blocks", "delimitedtext")
    assert "cannot be edited" in failure("schedule", INPUT=layer, **update)


@pytest.mark.parametrize("form", ["memory", ".gpkg"])
def test_a_background_task_changes_the_layer_on_its_own_thread(form, update, tmp_path, monkeypatch):
    layer, threads, change = project_layer(form, tmp_path), [], DirectEditor.change

    def watched(self, changes):
        threads.append(QThread.currentThread() == layer.thread())
        change(self, changes)

    monkeypatch.setattr(DirectEditor, "change", watched)
    context, log, loop, ended = QgsProcessingContext(), Log(), QEventLoop(), []
    context.setProject(QgsProject.instance())
    parameters = {"INPUT": layer.id(), "OUTPUT": "memory:", **update}
    task = QgsProcessingAlgRunnerTask(provider().algorithm("schedule"), parameters, context, log)
    task.executed.connect(lambda *outcome: (ended.extend(outcome), loop.quit()))
    QgsApplication.taskManager().addTask(task)
    QTimer.singleShot(300_000, loop.quit)
    loop.exec()
    succeeded, results = ended
    assert succeeded and threads == [True]
    assert column(layer, "period") == column(context.getMapLayer(results["OUTPUT"]), "period")
    assert column(layer, "period")[tiny.ORE] == 2
