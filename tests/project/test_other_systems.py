"""What Windows and QGIS 4 need, as far as Linux can show it."""

import os
import re
import subprocess
import sys
from pathlib import Path

import openpyxl
import pytest
from qgis_support import provider

from pit_scheduler.solver import InputError
from pit_scheduler.solver.studies.work_folder import WorkFolder

ROOT = Path(__file__).resolve().parents[2]
READ_WORKBOOK = """
import importlib.util, os, sys
spec = importlib.util.spec_from_file_location("pit_scheduler", sys.argv[1])
sys.modules["pit_scheduler"] = importlib.util.module_from_spec(spec)
from pit_scheduler.solver.formats.blocks.block_file import read_block_file
rows = len(read_block_file(sys.argv[2]).table)
from openpyxl.xml import LXML, lxml_env_set
print(rows, LXML, lxml_env_set())
"""


def test_workbooks_are_read_without_lxml(tmp_path):
    book = openpyxl.Workbook()
    for row in [("x", "y", "z", "cu"), *((10 * at, 5, 5, 0.5) for at in range(4))]:
        book.active.append(row)
    book.save(tmp_path / "blocks.xlsx")
    package = sys.modules["pit_scheduler"].__file__
    command = [sys.executable, "-c", READ_WORKBOOK, package, tmp_path / "blocks.xlsx"]
    said = subprocess.check_output(command, env=os.environ | {"OPENPYXL_LXML": "True"}, text=True)
    assert said.split() == ["4", "False", "False"]


def test_a_work_folder_that_refuses_files_is_tried_once(tmp_path, monkeypatch):
    """On Windows `tempfile` takes a refusal for a name that is in use, and tries the next."""
    tries = []

    def refuse(path, *_):
        tries.append(path)
        raise PermissionError(13, "Access is denied")

    with monkeypatch.context() as patch, pytest.raises(InputError, match="Access is denied"):
        patch.setattr(os, "open", refuse)
        patch.setattr("tempfile.TemporaryFile", None)
        WorkFolder(tmp_path).check()
    assert len(tries) == 1


def test_no_array_asks_for_the_default_integer():
    """It has 32 bits on Windows before numpy 2."""
    default = re.compile(
        r"astype\(int\)|dtype=int\b|np\.int_\b|np\.(zeros|ones|empty|full)\(.*, int\)"
    )
    found = [
        f"{file.relative_to(ROOT)}:{number}"
        for folder in ("algorithms", "provider", "solver")
        for file in (ROOT / folder).rglob("*.py")
        for number, line in enumerate(file.read_text(encoding="utf-8").splitlines(), 1)
        if default.search(line)
    ]
    assert found == []


@pytest.mark.usefixtures("qgis_app")
def test_qgis_3_and_4_are_offered_the_same_rasters():
    pairs = provider().supportedOutputRasterLayerFormatAndExtensions()
    assert pairs == [("GTiff", "tif"), ("GTiff", "tiff")]
    assert provider().supportedOutputRasterLayerExtensions() == ["tif", "tiff"]
