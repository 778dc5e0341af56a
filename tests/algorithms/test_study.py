"""The study, from the real qgis_process."""

import signal
import subprocess
import time

import psutil
import pytest
import tomli_w
from qgis_support import command, failure, open_layer, rows, run_process
from study_support import blocks, scenario


@pytest.fixture
def given(tmp_path):
    blocks().to_csv(tmp_path / "blocks.csv", index=False)
    (tmp_path / "study.toml").write_text(tomli_w.dumps(scenario()))
    return {
        "INPUT": tmp_path / "blocks.csv",
        "SCENARIO": tmp_path / "study.toml",
        "EFFORT": 0,
        "WORKERS": 1,
        "WORK_FOLDER": tmp_path / "work folder",
        "OUTPUT_CASES": tmp_path / "cases.gpkg",
        "OUTPUT": tmp_path / "studied.gpkg",
        "OUTPUT_REPORT": tmp_path / "study.html",
    }


@pytest.mark.parametrize("stop", [signal.SIGKILL, signal.SIGINT])
def test_a_stopped_study_leaves_its_cases_and_no_process(given, stop):
    process = subprocess.Popen(command("study", **given), stdout=subprocess.DEVNULL)
    try:
        while not [*given["WORK_FOLDER"].glob("*/case-00001.npz")]:
            assert process.poll() is None
            time.sleep(0.01)
        cluster = psutil.Process(process.pid).children()
        process.send_signal(stop)
        assert process.wait(60) != 0
    finally:
        process.kill()
    assert len(cluster) == 2
    alive = psutil.wait_procs(cluster, 30)[1]
    assert [each for each in alive if each.status() != psutil.STATUS_ZOMBIE] == []
    assert not given["OUTPUT"].exists()
    assert [*given["WORK_FOLDER"].glob("*/case-00001.npz")]
    if stop == signal.SIGINT:
        return

    results = run_process("study", **given)
    assert [*given["WORK_FOLDER"].iterdir()] == []
    cases = rows(results["OUTPUT_CASES"])
    assert [(case["metals.cu.price"], case["metals.cu.grade"]) for case in cases[1:3]] == [
        (6500, "cu_02"),
        (8000, "cu_01"),
    ]
    assert all(case["upper_bound"] >= case["npv"] >= case["base_plan_npv"] > 0 for case in cases)
    studied = rows(results["OUTPUT"])
    assert sum(float(row["tonnes"]) * row["mined_share"] for row in studied) == (
        pytest.approx(sum(case["tonnes_mined"] for case in cases) / 6)
    )
    assert all((row["period_middle"] is None) == (row["mined_share"] == 0) for row in studied)
    assert "mined_share" in open_layer(results["OUTPUT"]).renderer().dump()
    assert "What moves the NPV" in given["OUTPUT_REPORT"].read_text(encoding="utf-8")


def test_a_scenario_without_a_study_is_explained(given):
    given["SCENARIO"].write_text(tomli_w.dumps(scenario(None)))
    assert "study.toml has no [study] section" in failure("study", **given)
