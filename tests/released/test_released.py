"""What each release wrote still opens whole, and what it named is still there."""

import json
import re
import tomllib

import pytest
from qgis.core import QgsProcessingModelAlgorithm
from qgis_support import column, open_layer, provider, rows, run, run_process
from released_support import RELEASED, TEMPORARY, copied, figures, parameters, surface

from pit_scheduler.provider.layers.stored import read_stored
from pit_scheduler.provider.styles.saving import style_documents
from pit_scheduler.solver import read_scenario
from pit_scheduler.solver.formats.scenario.definitions import KEYS
from pit_scheduler.solver.formats.scenario.scenario_file import parse_scenario, scenario_text
from pit_scheduler.solver.model.data.scenario import Metal, Mining, Plant, Wall


@pytest.fixture(params=sorted(RELEASED.glob("[0-9]*")), ids=lambda folder: folder.name)
def release(request, tmp_path):
    return copied(request.param, tmp_path)


def recorded(release):
    return json.loads((release / "figures.json").read_text())


def promised(release):
    return set((release / "surface.txt").read_text(encoding="utf-8").splitlines())


def test_the_first_scenario_means_what_it_did():
    scenario = read_scenario(RELEASED / "0.1.0" / "scenario.toml")
    assert (scenario.periods, scenario.discount_rate) == (4, 8)
    assert scenario.mining == Mining("mining_cost", (3e5, 2.5e5), None, 0.01, 1030, 2, 40)
    assert scenario.slope.zones == {"oxide": Wall(25), "fresh": Wall(None, ((90, 26), (270, 48)))}
    assert scenario.metals[0] == Metal("cu", "cu", "%", (4.2, 4, 3.8), "lb", (0.4, 0.5), (2.5e6,))
    assert scenario.plants[1] == Plant("peaje ñ", capacity=(3e4,), value="toll_value")
    assert scenario.study == {"metals.cu.price": [3.5, [4.5, 4]], "metals.cu.grade": "cu_0*"}


def test_the_scenario_uses_every_key_that_it_can(release):
    file = tomllib.loads((release / "scenario.toml").read_text(encoding="utf-8"))
    named = {name: file.get(name, {}) for name in ("metals", "plants", "stockpiles", "limits")}
    named["slope.zones"] = file["slope"]["zones"]
    used = {f"{section}.{key}" for section in KEYS for key in file.get(section, ())}
    for section, entries in named.items():
        used |= {f"{section}.NAME.{key}" for keys in entries.values() for key in keys}
    known = {line.split()[2] for line in promised(release) if line.startswith("scenario key")}
    excluded = {"blocks.tonnes", "slope.angle", "slope.pattern", "mining.value"}
    assert known - used == excluded | (
        {"plants.NAME.value", "phases.field"} if "phases" in file else set()
    )


def test_the_layer_carries_its_grid_scenario_and_styles(release):
    layer, scenario = open_layer(release / "schedule.gpkg"), release / "scenario.toml"
    stored = read_stored(layer)
    assert (stored.grid.size, stored.grid.rotation) == ((10, 20, 10), 30)
    assert stored.grid.origin == pytest.approx((500_000, 7_400_000, 1005), rel=0, abs=0.01)
    assert stored.scenario() == read_scenario(scenario)
    assert parse_scenario(scenario_text(stored.scenario())) == read_scenario(scenario)
    assert stored.npv == pytest.approx(recorded(release)["npv"])
    by_phase = {"By phase"} if stored.scenario().phases else set()
    assert set(style_documents(layer)) == {"By period", "By destination"} | by_phase
    assert layer.renderer().classAttribute() == "period"


def test_the_second_layer_keeps_its_phases_and_what_is_reclaimed(tmp_path):
    release = copied(RELEASED / "0.2.0", tmp_path)
    mined = [row for row in rows(release / "schedule.gpkg") if row["period"]]
    assert "low" in {row["destination"] for row in mined} and all(row["phase"] for row in mined)
    table = run("checkschedule", INPUT=release / "schedule.gpkg", OUTPUT_PERIODS=TEMPORARY)[
        "OUTPUT_PERIODS"
    ]
    assert sum(column(table, "reclaimed_low")) > 10_000  # the opening stock, and more


def test_the_first_recorded_npv_is_the_layers_discounted_cash(tmp_path):
    release = copied(RELEASED / "0.1.0", tmp_path)
    mined = [row for row in rows(release / "schedule.gpkg") if row["period"]]
    cash = sum(row["cash_flow"] / 1.08 ** (row["period"] - 1) for row in mined)
    assert cash == pytest.approx(recorded(release)["npv"])
    assert {row["destination"] for row in mined} == {"waste", "mill", "peaje ñ"}
    assert any(row["fill"] for row in mined)


@pytest.mark.parametrize("from_file", [False, True])
def test_the_layer_gives_the_recorded_figures(release, from_file):
    given = {"SCENARIO": release / "scenario.toml"} if from_file else {}
    today, then = figures(release, **given), recorded(release)
    assert {name: today[name] for name in then} == pytest.approx(then, rel=1e-9)
    assert today["violations"] == 0


def test_the_model_runs(release):
    provider()
    model = QgsProcessingModelAlgorithm()
    assert model.fromFile(str(release / "chain.model3"))
    assert model.validate() == (True, [])
    results = {f"{name}:Result": release / f"out_{name}.gpkg" for name in model.childAlgorithms()}
    given = {"INPUT": release / "schedule.gpkg", "SCENARIO": release / "scenario.toml"}
    run_process(str(release / "chain.model3"), **given, **results)
    pit = [row for row in rows(results["ultimatepit:Result"]) if row["in_pit"]]
    tonnes = sum(row["sg"] * row["dx"] * row["dy"] * row["dz"] for row in pit)
    rowless = 10 * 20 * 10 * 2.2  # the fill in the empty half of one merged block
    assert tonnes + rowless == pytest.approx(recorded(release)["pit_tonnes"])
    periods = results["checkschedule:Result"]
    assert set(column(periods, "violations")) == {0}
    # The search may improve, so its NPV is held only to a floor.
    assert column(periods, "cumulative_npv")[-1] >= 0.98 * recorded(release)["npv"]


def test_the_surface_has_not_shrunk(release):
    assert sorted(promised(release) - surface(release)) == []


def test_a_released_algorithm_needs_no_new_parameter(release):
    """A default is not enough: the modeller calls a step invalid that lacks such a parameter."""
    then, today = promised(release), set(parameters())
    added = [line.split() for line in today - then if line.split()[1] == "parameter"]
    assert [
        (name, key)
        for name, _, key, _ in added
        if f"{name} algorithm" in then and f"{name} optional {key}" not in today
    ] == []


def test_no_file_holds_a_path_of_the_machine_that_wrote_it(release):
    for file in release.iterdir():
        path = re.search(rb"[\"'=]/[a-z]+/[\w.-]+", file.read_bytes())
        assert path is None, file.name
