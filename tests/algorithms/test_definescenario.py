"""The form writes the scenario that a planner would type."""

import tomllib

import pytest
import tiny_mine as tiny
from qgis_support import Log, failure, provider, run

from pit_scheduler.provider.parameters import scenario_form
from pit_scheduler.provider.translation import use_language
from pit_scheduler.solver.formats.scenario.definitions import KEYS

FORM = {
    "PERIODS": 2,
    "TONNES": "tonnes",
    "SLOPE_PATTERN": 0,
    "MINING_COST": "2",
    "MINING_CAPACITY": "13000",
    "METALS": ["cu", "cu", "%", 1000, "t", "", None],
    "PLANTS": "mill,10,80,,,",  # as on a command line
}


def written(folder, **form):
    run("definescenario", **form, OUTPUT=folder / "form.toml")
    return tomllib.loads((folder / "form.toml").read_text(encoding="utf-8"))


def test_a_short_form(tmp_path):
    assert written(tmp_path, **FORM) == tomllib.loads(tiny.SCENARIO)


def test_every_rule(tmp_path):
    form = FORM | {
        "SLOPE_PATTERN": None,
        "WALLS": ",0,45,,120,38,01,,30,clay,90,25,clay,270,28",
        "ZONE_FIELD": "rock",
        "BENCHES": 10,
        "MINING_CAPACITY": "3e6; 5e6",
        "MAX_SINKING": 4,
        "MIN_WIDTH": 60,
        "HAUL_COST": 0.001,
        "HAUL_LEVEL": 0,
        "METALS": "cu,cu,%,2200; 2000,t,500,7e4,au,gold,G/T,1800,oz,,",
        "PLANTS": [
            *("mill", "2,8", "cu=88; au = rec_au", "1e7", "9e6 0", ""),
            *[""] * 6,
            *("leach", "acid", "cu=55", "", "", ""),
        ],
        "BLENDS": ["Mill", "as", 0, "0.05"],
        "SIZE": "20; 20; 15",
        "REBLOCK": "2 2 1",
        "MISSING": "-99; -999",
        "LENGTH_UNIT": 1,
        "SKIP_OFF_GRID": True,
        "FILL_DENSITY": 2.5,
        "DISCOUNT_FIRST_PERIOD": False,
    }
    assert written(tmp_path, **form) == tomllib.loads("""
        format = 1
        schedule = { periods = 2, discount_rate = 10, discount_first_period = false }
        [blocks]
        tonnes = "tonnes"
        size = [20, 20, 15]
        reblock = [2, 2, 1]
        missing = [-99, -999]
        length_unit = "ft"
        off_grid = "skip"
        fill_density = 2.5
        [slope]
        by_azimuth = [[0, 45], [120, 38]]
        benches = 10
        zone = "rock"
        zones = { 01 = { angle = 30 }, clay = { by_azimuth = [[90, 25], [270, 28]] } }
        [mining]
        cost = 2
        capacity = [3e6, 5e6]
        max_sinking = 4
        min_width = 60
        haul_cost = 0.001
        haul_level = 0
        [metals.cu]
        grade = "cu"
        grade_unit = "%"
        price = [2200, 2000]
        price_per = "t"
        refining_cost = 500
        capacity = 7e4
        [metals.au]
        grade = "gold"
        grade_unit = "g/t"
        price = 1800
        price_per = "oz"
        [plants]
        leach = { cost = "acid", recovery = { cu = 55 } }
        [plants.mill]
        cost = 2.8
        recovery = { cu = 88, au = "rec_au" }
        capacity = 1e7
        minimum = [9e6, 0]
        blend = { as = [0, 0.05] }
    """)


def test_phases_stockpiles_ore_and_money(tmp_path):
    form = FORM | {
        "YEARS": "0.5; 1",
        "DILUTION": "dil",
        "PHASE_COUNT": 4,
        "MIN_LEAD": 0,
        "METAL_TERMS": "CU,96.5,3",
        "PLANT_RULES": "mill,class=measured | indicated; rock=1|2; zone=01,cu=0.2",
        "RECOVERY_CURVES": "mill,cu,0.2,70,Mill,cu,0.8,90",
        "STOCKPILES": "low,mill,0.8,12e6,1e6;2e6,rock=1,tonnes=2e6;cu=0.4;bwi=14",
        "LIMITS": "hours,bwi,mill;waste,,,8000,,dump,,waste,,,,45e6",
        "INITIAL_CAPITAL": "350e6",
        "FIXED_COST": "6e6; 12e6",
        "TAX_RATE": 0,
    }
    expected = tomllib.loads("""
        format = 1
        schedule = { periods = 2, discount_rate = 10, years = [0.5, 1] }
        blocks = { tonnes = "tonnes" }
        slope = { pattern = "1:5" }
        mining = { cost = 2, capacity = 13000, dilution = "dil" }
        phases = { count = 4, min_lead = 0 }
        finance = { initial_capital = 350e6, fixed_cost = [6e6, 12e6], tax_rate = 0 }
        limits.hours = { amount = "bwi", to = ["mill", "waste"], capacity = 8000 }
        limits.dump = { to = ["waste"], total = 45e6 }
        [plants.mill]
        cost = 10
        recovery = { cu = [[0.2, 70], [0.8, 90]] }
        accepts = { class = ["measured", "indicated"], rock = [1, 2], zone = ["01"] }
        cutoff = { cu = 0.2 }
        [stockpiles.low]
        plant = "mill"
        cost = 0.8
        capacity = 12e6
        reclaim = [1e6, 2e6]
        accepts = { rock = [1] }
        opening = { tonnes = 2e6, cu = 0.4, bwi = 14 }
    """)
    metal = tomllib.loads(tiny.SCENARIO)["metals"]["cu"] | {"payable": 96.5, "royalty": 3}
    assert written(tmp_path, **form) == expected | {"metals": {"cu": metal}}


def test_the_form_reaches_every_key():
    reached = {(section, key) for section, key, _ in scenario_form._KEYS.values()}
    reached |= {("metals.NAME", key) for key in scenario_form._METAL}
    reached |= {("plants.NAME", key) for key in (*scenario_form._PLANT, "blend")}
    reached |= {("metals.NAME", key) for key in scenario_form._METAL_TERMS}
    reached |= {("plants.NAME", key) for key in scenario_form._PLANT_RULES}
    reached |= {("stockpiles.NAME", key) for key in scenario_form._STOCKPILE}
    reached |= {("limits.NAME", key) for key in scenario_form._LIMIT}
    reached |= {("slope", "by_azimuth"), ("slope", "zones")}
    reached |= {("slope.zones.NAME", key) for key in ("angle", "by_azimuth")}
    assert reached == {(section, key) for section in KEYS for key in KEYS[section]}
    assert all(map(provider().algorithm("definescenario").parameterDefinition, scenario_form._KEYS))


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"TONNES": None, "MINING_COST": ""}, ["TONNES / DENSITY", "MINING_COST"]),
        ({"MINING_CAPACITY": "13,000"}, ["MINING_CAPACITY", "two ways"]),
        ({"METALS": "cu,cu,%,2.000,t,,"}, ["METALS", "Write 2000 or 2,"]),
        ({"MINING_CAPACITY": "100 200"}, ["MINING_CAPACITY", "two ways"]),
        ({"MINING_CAPACITY": "25 Mt"}, ["MINING_CAPACITY", "Mt"]),
        ({"MINING_COST": "$2"}, ["MINING_COST", "$2"]),
        ({"PLANTS": "mill,10,80"}, ["PLANTS", "rows of 6"]),
        ({"PLANTS": "mill,10,80,,,,mill,5,50,,,"}, ["PLANTS", "twice"]),
        ({"PLANTS": ",10,80,,,"}, ["PLANTS", "no name"]),
        ({"PLANTS": "mill,10,zn=80,,,"}, ["PLANTS", "zn"]),
        ({"PLANTS": "mill,10,cu=80 au=5,,,"}, ["PLANTS", "cu=88; au=65"]),
        ({"METALS": "cu,cu,pct,1000,t,,"}, ["METALS", "pct", "g/t"]),
        ({"BLENDS": "leach,as,0,1"}, ["BLENDS", "leach", "mill"]),
        ({"BLENDS": "mill,as,2,1"}, ["BLENDS", "lower limit"]),
        ({"METAL_TERMS": "zn,90,"}, ["METAL_TERMS", "zn", "cu"]),
        ({"METAL_TERMS": "cu,190,"}, ["METAL_TERMS", "payable", "too high"]),
        ({"PLANT_RULES": "mill,measured,"}, ["PLANT_RULES", "class=measured|indicated"]),
        ({"PLANT_RULES": "mill,,cu=low"}, ["PLANT_RULES", "cutoff.cu", "not a number"]),
        ({"RECOVERY_CURVES": "mill,cu,1,90,mill,cu,0.5,80"}, ["RECOVERY_CURVES", "must rise"]),
        ({"STOCKPILES": "low,leach,,,,,"}, ["STOCKPILES", 'no plant "leach"']),
        ({"STOCKPILES": "Mill,mill,,,,,"}, ["STOCKPILES", "already the name"]),
        ({"STOCKPILES": "low,mill,,,,,tonnes=5"}, ["STOCKPILES", 'no "cu"']),
        ({"LIMITS": "dump,,waste,,,,"}, ["LIMITS", "minimum, capacity, total"]),
        ({"MAX_BENCHES": 4}, ["PHASE_COUNT / PHASE_FIELD"]),
        ({"WALLS": "clay,,30,clay,,35"}, ["WALLS", "two angles"]),
    ],
)
def test_a_mistake_is_named_by_its_parameter(change, words, tmp_path):
    message = failure("definescenario", **FORM | change, OUTPUT=tmp_path / "form.toml")
    assert all(word in message for word in words), message
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize("language", ["es_CL", "pt_BR"])
def test_a_point_may_group_thousands_where_the_comma_is_decimal(language, tmp_path):
    path = tmp_path / "form.toml"
    run("definescenario", **FORM | {"MINING_COST": "2.125"}, OUTPUT=path)
    use_language(language)
    try:
        for name in ("MINING_COST", "HAUL_LEVEL"):
            message = failure("definescenario", **FORM | {name: "2.125"})
            assert all(words in message for words in (name, " 2125 ", " 2.1250"))
        run("definescenario", **FORM | {"MINING_COST": "2.1250"}, OUTPUT=path)
    finally:
        use_language("en")
    assert tomllib.loads(path.read_text(encoding="utf-8"))["mining"]["cost"] == 2.125


def test_a_fraction_is_warned_of():
    log = Log()
    run("definescenario", log, **FORM | {"PLANTS": "mill,10,0.88,,,"})
    assert "0.88" in log.warnings[0]
