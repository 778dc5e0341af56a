"""The published models, against their stated pits and an independent audit."""

import tomllib

import numpy as np
import pandas as pd
import pytest
from model_support import Log, load_audit, table

from pit_scheduler.solver.formats.scenario.scenario_file import read_scenario, scenario_from_mapping
from pit_scheduler.solver.methods.closure.pit import ultimate_pit
from pit_scheduler.solver.model.build.building import build_blocks
from pit_scheduler.solver.model.build.model_warnings import model_warnings
from pit_scheduler.solver.model.data.scenario import BlockSettings
from pit_scheduler.solver.model.data.schedule import NEVER, Schedule
from pit_scheduler.solver.model.detection.locating import locate_rows
from pit_scheduler.solver.model.rules.formulation import build_problem
from pit_scheduler.solver.model.rules.workable import workable
from pit_scheduler.solver.model.slopes.precedence import cones


def read(path):
    frame = pd.read_csv(path, sep=";" if "semicolon" in path.name else ",")
    return table(**{name: frame[name].to_numpy() for name in frame})


@pytest.mark.parametrize(
    ("name", "value", "only_ore"),
    [
        ("exports/copper_semicolon", 1_018_487_560, False),
        ("exports/iron_desenvolver_minus99", 2_214_984_515, True),
        ("exports/pygslib_gold_bmodel", 36_392_765, True),
        ("deposits/kd", 648_764_380, False),
        ("deposits/p4hd", 144_979_033, False),
        ("deposits/mclaughlin", 2_174_117_961, False),
    ],
)
def test_ultimate_pits(shared, name, value, only_ore):
    scenario = read_scenario(shared / f"{name}.toml")
    model, scenario = build_blocks(read(shared / f"{name}.csv"), scenario, Log())
    problem = build_problem(model, scenario, Log())
    values = problem.values[0].max(axis=1)
    assert round(values[ultimate_pit(values, problem.precedence, Log())].sum()) == value
    assert bool(model_warnings(model, scenario)) == only_ore


def test_the_bunny(shared):
    rows = read(shared / "exports/bunny_rotated_subblocked.csv")
    found = locate_rows(rows, BlockSettings(), Log())
    assert (found.grid.rotation, found.grid.size) == (10, (400, 400, 400))
    _, parent = np.unique(found.cells, axis=0, return_inverse=True)
    assert np.bincount(parent.ravel(), found.sub_sizes.prod(axis=1)) == pytest.approx(400**3)


ZONES = {"zone": "rock", "zones": {"1": {"angle": 33}, "2": {"by_azimuth": [[10, 40], [350, 55]]}}}


@pytest.mark.parametrize(
    ("name", "slope"),
    [
        ("kd", None),
        ("kd_mineable", None),
        ("kd_two_plants", {"angle": "dip", "benches": 5} | ZONES),
    ],
)
def test_the_arrays_are_the_audits(shared, name, slope):
    audit, random = load_audit(shared), np.random.default_rng(0)
    texts = audit.read_table(shared / "deposits/kd.csv")
    for field, choices in {"rock": "0123", "dip": ("36.87", "40", "45", "45.01")}.items():
        texts[field] = random.choice(list(choices), len(texts["x"])).tolist()
    given = tomllib.loads((shared / f"deposits/{name}.toml").read_text())
    given["slope"] = slope or given["slope"]
    mine = audit.build_mine(texts, given)
    model, scenario = build_blocks(table(**texts), scenario_from_mapping(given, name), Log())
    problem, block = build_problem(model, scenario, Log()), model.row_block

    assert np.allclose(problem.values[problem.price_set][:, block], mine.values)
    assert np.allclose(problem.discount, mine.discount)
    limits = [each for each in mine.limits.values() if np.isfinite([each.low, each.high]).any()]
    for ours, theirs in zip(problem.resources, limits, strict=True):
        assert np.allclose(ours.use[block], theirs.use)
        assert (ours.upper == theirs.high).all()
        floor = 0 if (theirs.use >= 0).all() else -np.inf
        assert (np.maximum(ours.lower, floor) == np.maximum(theirs.low, floor)).all()

    def by_block(groups, number):
        shapes = np.empty(len(block), dtype=np.int64)
        for blocks, offsets in groups:
            shapes[number[blocks]] = hash(frozenset(map(tuple, (offsets + 100).tolist())))
        return shapes

    ours = by_block(cones(model, scenario), np.arange(len(block)))
    assert (ours == by_block(mine.cones, block)).all()

    if problem.width is not None:
        i, j, k = model.cells.T
        period = np.minimum((np.hypot(i - 35, j - 20) / 4 + (18 - k) / 3).astype(int), 12)
        period = np.minimum(period + (random.random(len(period)) < 0.1), 12)  # ragged cuts
        schedule = Schedule(np.where(period < 12, period, NEVER), np.zeros_like(period))
        share = (
            model.tonnes[workable(problem.width, schedule)].sum() / model.tonnes[period < 12].sum()
        )
        assert 0.1 < share < 0.99
        assert share == pytest.approx(audit.workable_share(mine, period[block], [4, 4]))
