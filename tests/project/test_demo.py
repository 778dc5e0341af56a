import csv
import os
import re
import subprocess
import tomllib
from pathlib import Path

import pytest
from qgis_support import rows

ROOT = Path(__file__).resolve().parents[2]


def files():
    return {path for path in ROOT.rglob("*") if ".git" not in path.parts}


def test_the_demo_ends_with_a_layer_maps_and_a_report_and_leaves_the_checkout_clean(tmp_path):
    before = files()
    done = subprocess.run(
        [os.path.relpath(ROOT / "scripts" / "demo", tmp_path), "my results", "2000", "0"],
        cwd=tmp_path,
        capture_output=True,
        text=True,
    )
    assert done.returncode == 0, done.stderr
    assert files() == before
    said = dict(re.findall(r"(.+?): (.+)", done.stdout))
    assert Path(said["Schedule"]).parent == tmp_path / "my results"
    mined = [block for block in rows(said["Schedule"]) if block["period"]]
    assert len({block["phase"] for block in mined} - {None}) > 1
    assert {block["destination"] for block in mined} > {"mill", "waste"}
    with open(said["Periods"], encoding="utf-8-sig") as table:
        cash = [float(row["cash_flow"]) for row in csv.DictReader(table)]
    scenario = tomllib.loads((tmp_path / "my results" / "sample.toml").read_text())
    npv = sum(flow / 1.08**period for period, flow in enumerate(cash, start=1))
    npv -= scenario["finance"]["initial_capital"]
    assert float(said["NPV"].replace(",", "")) == pytest.approx(npv) and npv > 0
    assert Path(said["Workbook"]).read_bytes().startswith(b"PK")
    assert Path(said["Bench maps"]).read_bytes().startswith(b"%PDF")
    assert "<html" in Path(said["Report"]).read_text(encoding="utf-8")
