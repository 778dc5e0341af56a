"""The real `qgis_process`: exit statuses, clean JSON and Ctrl-C."""

import signal
import subprocess
import sys
import time

import pytest
import tiny_mine as tiny
from qgis.core import (
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelChildParameterSource,
    QgsProcessingModelOutput,
)
from qgis_support import column, command, provider, run, run_process, write_csv


@pytest.fixture
def folder(tmp_path):
    (folder := tmp_path / "año 2 plan").mkdir()
    write_csv(folder / "my blocks.csv", tiny.table())
    tiny.scenario_file(folder)
    return folder


def test_a_schedule_in_a_folder_with_a_space(folder):
    given = {"INPUT": "my blocks.csv", "SCENARIO": "tiny.toml", "METHOD": 2, "EFFORT": 0}
    results = run_process("schedule", folder, **given, OUTPUT="my plan.gpkg", UPDATE_INPUT="true")
    assert results["NPV"] == pytest.approx(tiny.NPV)
    assert results["OUTPUT"] == str(folder / "my plan.gpkg")
    assert {path.name for path in folder.iterdir()} == {
        "my blocks.csv",
        "tiny.toml",
        "my plan.gpkg",
    }
    assert column(folder / "my blocks.csv", "destination")[tiny.ORE] == "mill"


def test_the_audit_agrees_with_a_csv_output(folder, shared):
    located = 'x = "x"\ny = "y"\nz = "z"\nsize = [20, 10, 10]'
    scenario, plan = tiny.scenario_file(folder, blocks=located), folder / "plan.csv"
    run("schedule", INPUT=folder / "my blocks.csv", SCENARIO=scenario, EFFORT=0, OUTPUT=plan)
    audit = [sys.executable, shared / "audit.py", plan, scenario]
    assert subprocess.check_output(audit, text=True).strip() == f"NPV {tiny.NPV:,.0f}"


def test_bad_input_fails_with_one_message(folder):
    records = tiny.table()
    records[6]["tonnes"] = -5
    write_csv(folder / "my blocks.csv", records)
    arguments = command("schedule", INPUT="my blocks.csv", SCENARIO="tiny.toml", OUTPUT="plan.gpkg")
    done = subprocess.run(arguments, cwd=folder, capture_output=True, text=True)
    assert done.returncode == 1 and "Traceback" not in done.stderr
    # QGIS prints any algorithm's error once from its log and once from its feedback.
    (message,) = {line for line in done.stderr.splitlines() if "my blocks.csv" in line}
    assert message.startswith("my blocks.csv, row 7 (line 8)")
    assert not (folder / "plan.gpkg").exists()


def test_a_model_passes_the_scenario_along(folder):
    provider()
    model, source = QgsProcessingModelAlgorithm("chain"), QgsProcessingModelChildParameterSource
    steps = {
        "samplemodel": {"BLOCKS": source.fromStaticValue(300)},
        "schedule": {
            "INPUT": source.fromChildOutput("samplemodel", "OUTPUT"),
            "EFFORT": source.fromStaticValue(0),
        },
        "checkschedule": {"INPUT": source.fromChildOutput("schedule", "OUTPUT")},
    }
    for name, inputs in steps.items():
        step = QgsProcessingModelChildAlgorithm(f"pitscheduler:{name}")
        step.setChildId(name)
        for parameter, value in inputs.items():
            step.addParameterSources(parameter, [value])
        if name != "samplemodel":
            output = QgsProcessingModelOutput(f"{name}_periods")
            output.setChildId(name)
            output.setChildOutputName("OUTPUT_PERIODS")
            step.setModelOutputs({output.name(): output})
        model.addChildAlgorithm(step)
    model.updateDestinationParameters()
    assert model.toFile(str(folder / "chain.model3"))
    tables = {
        definition.name(): folder / f"{at}.csv"
        for at, definition in enumerate(model.destinationParameterDefinitions())
    }
    run_process(str(folder / "chain.model3"), **tables)
    planned, checked = (column(path, "discounted_cash_flow") for path in tables.values())
    assert planned == checked and sum(map(float, planned)) > 0


def test_the_exit_is_clean_after_geopandas(folder, monkeypatch):
    """Wheels with their own GEOS or GDAL crash QGIS as it exits, and plain Python hides that."""
    run("samplemodel", BLOCKS=200, OUTPUT=folder / "blocks.gpkg")
    (folder / "sitecustomize.py").write_text(
        "import geopandas, sys\n"
        "blocks = geopandas.read_file('blocks.gpkg').to_crs(32718)\n"
        "open('area', 'w').write(str(blocks.buffer(1).union_all().area))\n"
    )
    monkeypatch.setenv("PYTHONPATH", str(folder))
    results = run_process("blockvalues", folder, INPUT="blocks.gpkg", OUTPUT="values.gpkg")
    assert float((folder / "area").read_text()) > 0
    assert len(column(results["OUTPUT"], "cu")) == 200


def test_ctrl_c_stops_a_long_run_and_writes_nothing(folder):
    """The time is the processor's, so that a busy machine does not fail the test."""
    psutil = pytest.importorskip("psutil")
    run("schedule", INPUT=folder / "my blocks.csv", SCENARIO=folder / "tiny.toml")  # compiles
    run("samplemodel", BLOCKS=30_000, OUTPUT=folder / "blocks.gpkg")
    before = set(folder.iterdir())
    arguments = command("schedule", INPUT="blocks.gpkg", EFFORT=2, OUTPUT="plan.gpkg")
    arguments.remove("--json")  # which holds the log back until the end
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.STDOUT, "text": True}
    with psutil.Popen(arguments, cwd=folder, **pipes) as process:

        def worked():
            """Seconds that each thread has worked."""
            return {
                thread.id: thread.user_time + thread.system_time for thread in process.threads()
            }

        try:
            while sum(process.cpu_times()[:2]) < 6:
                assert process.status() != psutil.STATUS_ZOMBIE, process.stdout.read()
                time.sleep(0.05)
            pressed = worked()
            process.send_signal(signal.SIGINT)
            while process.status() != psutil.STATUS_ZOMBIE:
                assert all(now - pressed.get(at, 0) < 2 for at, now in worked().items())
                time.sleep(0.05)
        finally:
            if process.status() != psutil.STATUS_ZOMBIE:
                process.kill()
        said = process.stdout.read()
    assert process.returncode == 1
    assert "cancelled" in said and "Traceback" not in said
    assert set(folder.iterdir()) == before
