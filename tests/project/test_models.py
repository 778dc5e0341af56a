"""Chains in the modeller's format, run headless by the real `qgis_process`."""

from pathlib import Path

import pytest
from osgeo import gdal
from qgis.core import QgsApplication
from qgis_support import column, provider, rows, run, run_process

from pit_scheduler.provider.models import shipped_models


@pytest.fixture(scope="module")
def sample(tmp_path_factory):
    folder = tmp_path_factory.mktemp("sample")
    run("samplemodel", BLOCKS=600, OUTPUT=folder / "b.csv", OUTPUT_SCENARIO=folder / "s.toml")
    return {"INPUT": folder / "b.csv", "SCENARIO": folder / "s.toml", "EFFORT": 0}


def test_the_shipped_models_fit_the_algorithms_of_today():
    models = shipped_models(provider())
    assert len(models) == 2
    for model in models:
        assert model.validate() == (True, [])
        for step in model.childAlgorithms().values():
            algorithm = QgsApplication.processingRegistry().algorithmById(step.algorithmId())
            assert all(algorithm.parameterDefinition(name) for name in step.parameterSources())


def test_sample_schedule_and_check_need_no_glue(tmp_path):
    outputs = {
        "schedule:Planned": tmp_path / "planned.gpkg",
        "checkschedule:Checked": tmp_path / "checked.gpkg",
        "checkschedule:Faults": tmp_path / "faults.gpkg",
    }
    chain = Path(__file__).with_name("sample_schedule_check.model3")
    run_process(str(chain), BLOCKS=600, EFFORT=0, **outputs)
    planned = column(tmp_path / "planned.gpkg", "cash_flow")
    assert sum(planned) > 0
    assert column(tmp_path / "checked.gpkg", "cash_flow") == pytest.approx(planned)
    assert rows(tmp_path / "faults.gpkg") == []


def test_import_schedule_and_map(sample, tmp_path):
    outputs = {"schedule:Schedule": tmp_path / "plan.gpkg", "benchmaps:Maps": tmp_path / "maps.pdf"}
    run_process("importschedulemaps", **sample, **outputs)
    periods = column(tmp_path / "plan.gpkg", "period")
    assert len(periods) == 600
    assert 1 in periods
    assert (tmp_path / "maps.pdf").read_bytes().startswith(b"%PDF")


def test_pit_schedule_and_surfaces(sample, tmp_path):
    outputs = {
        "schedule:Schedule": tmp_path / "plan.gpkg",
        "pitsurfaces:Surfaces": tmp_path / "ground.tif",
    }
    run_process("pitschedulesurfaces", **sample, **outputs)
    mined = [block for block in rows(tmp_path / "plan.gpkg") if block["period"]]
    assert all(block["in_pit"] for block in mined)
    life = max(block["period"] for block in mined)
    assert gdal.Open(str(tmp_path / "ground.tif")).RasterCount == life
