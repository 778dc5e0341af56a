import os
import re
import subprocess
from pathlib import Path

import pytest
from qgis_support import rows

ROOT = Path(__file__).resolve().parents[2]


def files():
    return {path for path in ROOT.rglob("*") if ".git" not in path.parts}


def test_the_demo_ends_with_a_layer_maps_and_a_report_and_leaves_the_checkout_clean(tmp_path):
    before = files()
    done = subprocess.run(
        [os.path.relpath(ROOT / "scripts" / "demo", tmp_path), "my results"],
        cwd=tmp_path,
        capture_output=True,
        text=True,
    )
    assert done.returncode == 0, done.stderr
    assert files() == before
    said = dict(re.findall(r"(.+?): (.+)", done.stdout))
    assert Path(said["Schedule"]).parent == tmp_path / "my results"
    mined = [block for block in rows(said["Schedule"]) if block["period"]]
    npv = sum(block["cash_flow"] / 1.1 ** block["period"] for block in mined)
    assert float(said["NPV"].replace(",", "")) == pytest.approx(npv)
    assert Path(said["Bench maps"]).read_bytes().startswith(b"%PDF")
    assert "<html" in Path(said["Report"]).read_text(encoding="utf-8")
