"""An algorithm names every library that it imports, so a missing one is advice and no traceback."""

import json
import subprocess
import sys
from pathlib import Path

import tiny_mine as tiny
from qgis_support import run, write_csv

from pit_scheduler.provider.provider import ALGORITHMS

# What an algorithm takes beside, or in place of, USUAL in only_required.py.
SPECIAL = {
    "samplemodel": {"BLOCKS": 500},
    "definescenario": {
        "PERIODS": 2,
        "TONNES": "tonnes",
        "SLOPE_PATTERN": 0,
        "MINING_COST": "2",
        "MINING_CAPACITY": "13000",
        "METALS": "cu,cu,%,1000,t,,",
        "PLANTS": "mill,10,80,,,",
    },
    "compareplans": {"OTHER": "plan.csv"},
    "designphases": {"SCENARIO": "phases.toml"},
    "importsurface": {"INPUT": "survey.csv"},
    "phasesfromsurfaces": {"SURFACES": ["pit.tif"]},
    "solveminelib": {"INPUT": "tiny.upit"},
    "study": {"SCENARIO": "study.toml", "WORK_FOLDER": "work"},
}


def test_each_algorithm_runs_with_only_the_libraries_that_it_requires(tmp_path):
    plan = tiny.table(
        period=lambda row: 1 + (row >= 25) if tiny.IN_PIT[row] else None,
        destination=lambda row: ("mill" if row == tiny.ORE else "waste") * tiny.IN_PIT[row],
    )
    write_csv(tmp_path / "plan.csv", plan[:12] + plan[13:])
    # A wall angle, and an empty cell to fill, each take a library that the plainest mine does not.
    wall, fill = ('pattern = "1:5"', "angle = 45"), "fill_density = 2\n"
    tiny.scenario_file(tmp_path, *wall, blocks=fill)
    prices = '[study]\n"metals.cu.price" = [900]'
    tiny.scenario_file(tmp_path, *wall, blocks=fill + prices, name="study.toml")
    tiny.scenario_file(tmp_path, *wall, blocks=fill + "[phases]\ncount = 2", name="phases.toml")
    corners = [(*tiny.place(i, j), 110) for i in (-1, 5) for j in (-1, 5)]
    write_csv(tmp_path / "survey.csv", [dict(zip("xyz", each, strict=True)) for each in corners])
    run("importsurface", INPUT=tmp_path / "survey.csv", OUTPUT=tmp_path / "pit.tif")
    (tmp_path / "tiny.blocks").write_text("0 0 0 0\n1 0 0 1\n")
    (tmp_path / "tiny.prec").write_text("0 1 1\n1 0\n")
    (tmp_path / "tiny.upit").write_text(
        "TYPE: UPIT\nNBLOCKS: 2\nOBJECTIVE_FUNCTION:\n0 10\n1 -1\nEOF\n"
    )
    answer = subprocess.run(
        [sys.executable, Path(__file__).with_name("only_required.py"), json.dumps(SPECIAL)],
        cwd=tmp_path,
        stdout=subprocess.PIPE,
        check=True,
    )
    assert json.loads(answer.stdout) == {algorithm.ID: [] for algorithm in ALGORITHMS}
