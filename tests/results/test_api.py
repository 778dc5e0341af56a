import subprocess
import sys

import geopandas as gpd
import numpy as np
import pandas as pd
import pytest
import shapely
from result_support import Log, scenario, section, settings

from pit_scheduler import solver
from pit_scheduler.solver import InputError, schedule
from pit_scheduler.solver.formats.common.frames import frame_table
from pit_scheduler.solver.formats.scenario.scenario_file import parse_scenario
from pit_scheduler.solver.planning import run_check

# How many of each unit make one gram a tonne, and one gram.
GRADE = {"%": 0.0001, "g/t": 1, "ppm": 1, "oz/t": 0.032150746568628, "oz/st": 0.029166666666667}
MASS = {"t": 1e-6, "kg": 1e-3, "lb": 0.0022046226218488, "oz": 0.032150746568628, "g": 1}


def after(units, unit):
    return [*units][([*units].index(unit) + 1) % len(units)]


def points(blocks, crs="EPSG:32719"):
    where = gpd.points_from_xy(blocks.x, blocks.y, blocks.z)
    return gpd.GeoDataFrame(blocks, geometry=where, crs=crs)


@pytest.mark.parametrize("cu_per", MASS)
@pytest.mark.parametrize("cu_unit", GRADE)
def test_two_metals_and_two_plants_by_hand(cu_unit, cu_per):
    """One column of 1,000 t blocks, two a period. Mining costs 2, the mill 10 and the leach 4.

    Copper nets 7,000 a tonne. Gold nets 58 a gram, then 68.
    Block 2 has 20 t of copper and 500 g of gold, and is mined in period 1 with the waste above it:
        mill   18 × 7,000 + 250 × 58 - 12,000 = 128,500
        leach   4 × 7,000 + 400 × 58 -  6,000 =  45,200
    Block 3 has 1 t of copper and 3,000 g of gold, and is mined in period 2:
        mill   0.9 × 7,000 + 1,500 × 68 - 12,000 =  96,300
        leach  0.2 × 7,000 + 2,400 × 68 -  6,000 = 158,600
    NPV = (128,500 - 2,000) / 1.1 + 158,600 / 1.21 = 246,074.38
    """
    au_unit, au_per = after(GRADE, cu_unit), after(MASS, cu_per)
    blocks = section([0], [20_000], [1000], [0]).assign(au=[0, 0.5, 3, 0])
    blocks = blocks.assign(cu=blocks.cu * GRADE[cu_unit], au=blocks.au * GRADE[au_unit])
    cu, au = MASS[cu_per], MASS[au_per]
    given = settings(
        schedule={"periods": 2, "discount_rate": 10},
        mining={"cost": 2, "capacity": 2000},
        cu={
            "grade_unit": cu_unit,
            "price": 0.008 / cu,
            "refining_cost": 0.001 / cu,
            "price_per": cu_per,
        },
        metals={
            "au": {
                "grade": "au",
                "grade_unit": au_unit,
                "price": [60 / au, 70 / au],
                "refining_cost": 2 / au,
                "price_per": au_per,
            }
        },
        plants={
            "mill": {"cost": 10, "recovery": {"cu": 90, "au": 50}},
            "leach": {"cost": 4, "recovery": {"cu": 20, "au": 80}},
        },
    )
    result = schedule(points(blocks), given, effort=0)
    assert result.npv == pytest.approx(246_074.38, abs=0.01)
    assert result.blocks.period.tolist() == [1, 1, 2, pd.NA]
    assert result.blocks.destination.tolist()[:3] == ["waste", "mill", "leach"]
    assert result.blocks.bench_toe.tolist() == [90, 80, 70, 60]
    cash = result.blocks.cash_flow.tolist()
    assert cash == pytest.approx([-2000, 128_500, 158_600, np.nan], nan_ok=True)
    assert result.periods.refined_cu.tolist() == pytest.approx([18e6 * cu, 0.2e6 * cu])
    assert result.periods.refined_au.tolist() == pytest.approx([250 * au, 2400 * au])


def test_the_input_is_kept_and_left_alone():
    blocks = points(section([0, 0, 0], [0, 2, 0])).assign(period="Jurassic").set_axis([*"abcdea"])
    before = blocks.copy()
    result = schedule(blocks, scenario(), effort=0)
    pd.testing.assert_frame_equal(blocks, before)
    assert result.blocks.crs == blocks.crs
    assert result.blocks.geometry.equals(blocks.geometry)
    assert set(result.blocks.old_period) == {"Jurassic"}
    again = schedule(result.blocks, scenario(), effort=0)
    pd.testing.assert_frame_equal(again.blocks, result.blocks)


def test_keep_out_areas_are_reprojected_and_touching_is_not_overlapping():
    blocks = points(section([1, 1, 1, 1]).assign(x=lambda b: b.x + 5e5, y=lambda b: b.y + 7.4e6))
    lake = gpd.GeoSeries([shapely.box(501_010, 7_400_000, 501_020, 7_403_000)], crs=blocks.crs)
    pond = gpd.GeoSeries([shapely.box(501_012, 7_400_000, 501_022, 7_403_000)], crs=blocks.crs)
    for area, spared in ((lake, [1]), (pond.to_crs(4326), [1, 2])):
        result = schedule(blocks, scenario(), effort=0, keep_out=area)
        assert np.flatnonzero(result.blocks.period.isna()).tolist() == spared


def test_a_topography_takes_the_rock_above_it():
    result = schedule(section([1], [1]), scenario(), effort=0, topography=lambda x, y: 0 * x + 85)
    assert result.npv == pytest.approx(7000 / 2 / 1.25)
    assert result.blocks.period.isna().tolist() == [True, False]


ORE_ONLY = section([9, None, None, None, 9], [None, None, 9, None, None])


@pytest.mark.parametrize(
    ("blocks", "keys"),
    [
        (ORE_ONLY, {}),
        (points(ORE_ONLY).drop(columns=[*"xyz"]), dict.fromkeys("xyz")),
        (ORE_ONLY, {"tonnes": None, "density": 3}),
        (ORE_ONLY.assign(sg=3.0), {"tonnes": None, "density": "sg"}),
        (ORE_ONLY.rename(columns={"x": "East", "y": "North", "z": "RL"}), dict.fromkeys("xyz")),
        (ORE_ONLY.assign(x=[0, 4, 2], y=7, z=[3, 3, 2]), {"indices": True}),
        (pd.concat([ORE_ONLY, ORE_ONLY.assign(y=2015.0)]), {"reblock": [1, 2, 1]}),
    ],
)
def test_filled_waste_is_appended_and_the_output_checks_clean(blocks, keys):
    result = schedule(blocks, scenario(blocks={"fill_density": 2} | keys), effort=0)
    appended = result.blocks[len(blocks) :]
    assert len(appended) >= 5
    assert set(appended.destination) == {"waste"}
    assert appended.cash_flow.tolist() == pytest.approx([-2000] * len(appended))
    assert result.blocks.cash_flow.sum() == pytest.approx(result.periods.cash_flow.sum())

    as_run = parse_scenario(result.scenario_text)
    check = run_check(frame_table(result.blocks), as_run, Log())
    assert (check.violations, check.npv) == (0, pytest.approx(result.npv))
    again = schedule(result.blocks, as_run, effort=0)
    assert (len(again.blocks), again.npv) == (len(result.blocks), pytest.approx(result.npv))
    unstripped = run_check(frame_table(result.blocks[: len(blocks)]), as_run, Log())
    assert set(unstripped.rows.columns["rule"]) == {None, "slope"}


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        ({"method": 3}, "method must be"),
        ({"effort": "high"}, "effort must be"),
        ({"seed": 1.5}, "seed must be"),
        ({"time_limit": 0}, "time_limit must be"),
        ({"topography": "dem.tif"}, "topography must be"),
        ({"topography": lambda x, y: [1, 2]}, "topography must be"),
        ({"keep_out": points(section([1]))}, "keep_out must hold polygons"),
        ({"keep_out": "lease.gpkg"}, "keep_out must be"),
        ({"scenario": 3}, "scenario must"),
        ({"blocks": "blocks.csv"}, "must be a GeoDataFrame"),
    ],
)
def test_bad_arguments_are_named(arguments, words):
    with pytest.raises(InputError, match=words):
        schedule(**{"blocks": section([1]), "scenario": scenario()} | arguments)


def test_every_public_name_loads_but_none_before_it_is_used():
    assert all(getattr(solver, name) for name in solver.__all__)
    code = (
        "import sys; sys.path.insert(0, sys.argv[1]); import solver.model.common.language;"
        "print(*{'numpy', 'pandas', 'numba', 'qgis'} & set(sys.modules))"
    )
    root = solver.__path__[0] + "/.."
    ran = subprocess.run([sys.executable, "-c", code, root], capture_output=True, check=True)
    assert ran.stdout.strip() == b""
