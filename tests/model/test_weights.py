import numpy as np
import pytest
from model_support import Log, box, build, on_map, scenario, table

from pit_scheduler.solver.formats.scenario.plain_form import apply_plain_form
from pit_scheduler.solver.formats.scenario.scenario_file import scenario_warnings
from pit_scheduler.solver.model.common.errors import InputError

CUBE = on_map(box(2, 2, 2))
TOP = CUBE[:, 2] > 10
SAME_ROCK = {"t/m3": 2.5629541, "kg/m3": 2562.9541, "lb/ft3": 160, "st/ft3": 0.08, "ft3/st": 12.5}


@pytest.mark.parametrize("density", ["sg", None])
@pytest.mark.parametrize(("unit", "value"), SAME_ROCK.items())
def test_a_density_is_read_in_its_unit(unit, value, density):
    log, blocks = Log(), {"density": density or value, "density_unit": unit, "length_unit": "ft"}
    model, as_run = build(table(CUBE, sg=value, cu=0.0), log, blocks=blocks)
    assert model.tonnes == pytest.approx(80 * 0.90718474)  # 1,000 ft³ at 12.5 ft³ a short ton
    assert log.warnings == []
    assert scenario_warnings(as_run) == []


@pytest.mark.parametrize(("unit", "value"), SAME_ROCK.items())
def test_the_plain_forms_density_is_metric_beside_any_unit(unit, value):
    changed = apply_plain_form(scenario(blocks={"density_unit": unit}), {"DENSITY": 2.5629541})
    assert changed.blocks.density == pytest.approx(value)


def test_a_tonnage_factor_of_zero_is_air_and_fill_has_the_same_unit():
    rows = table(CUBE[1:], sg=np.where(CUBE[1:, 0] > 10, 12.5, 0), cu=0.0)
    blocks = {"density": "sg", "density_unit": "ft3/st", "length_unit": "ft", "fill_density": 20}
    model, _ = build(rows, blocks=blocks)
    assert set((model.tonnes / 0.90718474).round(6)) == {0, 50, 80}


@pytest.mark.parametrize("taken", SAME_ROCK)
@pytest.mark.parametrize(("unit", "value"), SAME_ROCK.items())
def test_the_wrong_unit_brings_a_warning_that_names_the_right_one(unit, value, taken):
    log = Log()
    rows = table(CUBE, sg=np.where(TOP, 0, value), cu=0.0)
    build(rows, log, blocks={"density": "sg", "density_unit": taken})
    typed = scenario_warnings(scenario(blocks={"density": value, "density_unit": taken}))
    for warnings in (log.warnings, typed):
        assert [f'set density_unit = "{unit}"' in each for each in warnings] == [True] * (
            unit != taken
        )


def test_air_with_a_token_density_is_not_a_wrong_unit():
    log = Log()
    rows = table(CUBE, sg=[2.7, *[0.001] * 7], cu=0.0)
    build(rows, log, blocks={"density": "sg"})
    assert log.warnings == []


@pytest.mark.parametrize("blocks", [{"density": "w"}, {"density": None, "tonnes": "w"}])
@pytest.mark.parametrize(
    ("missing", "code"), [([-99], -99), ([-99], np.nan), ("negative", -1), ([9999], 9999)]
)
def test_a_missing_weight_is_air_whatever_else_the_row_lacks(missing, code, blocks):
    log = Log()
    rock = {"w": 2.0, "cu": 1.0, "cost": 3.0, "wall": 40.0}
    rows = table(CUBE, **{name: np.where(TOP, code, value) for name, value in rock.items()})
    model, _ = build(
        rows,
        log,
        blocks=blocks | {"missing": missing},
        mining={"cost": "cost"},
        slope={"angle": "wall"},
    )
    assert model.tonnes.tolist() == [0] * 4 + [2 if "tonnes" in blocks else 2000] * 4
    assert 'Rows where field "w" is missing or empty, which count as air: 4.' in log.infos
    assert log.warnings == []


def test_a_missing_weight_under_rock_is_warned_of():
    log = Log()
    rows = table(CUBE, sg=np.where(TOP, 2, -99), cu=0.0)
    build(rows, log, blocks={"density": "sg", "missing": [-99]})
    assert "under rock (such rows: 4)" in log.warnings[0]


def test_a_code_that_is_not_listed_is_refused():
    with pytest.raises(InputError, match="add -9 to missing"):
        build(
            table(CUBE, sg=np.where(TOP, -9, 2), cu=0.0), blocks={"density": "sg", "missing": [-99]}
        )
