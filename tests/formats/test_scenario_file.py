import re
import tomllib
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from pit_scheduler.solver.formats.scenario.definitions import KEYS
from pit_scheduler.solver.formats.scenario.plain_form import apply_plain_form
from pit_scheduler.solver.formats.scenario.scenario_file import (
    parse_scenario,
    read_scenario,
    scenario_from_mapping,
    scenario_text,
    scenario_to_mapping,
    scenario_warnings,
)
from pit_scheduler.solver.model.common.errors import InputError
from pit_scheduler.solver.model.data.scenario import Metal, Plant, Wall

SIMPLE = """\
format = 1
[schedule]
periods = 4
discount_rate = 10
[blocks]
tonnes = "t"
[slope]
pattern = "1:5"
[mining]
cost = 2
[metals.cu]
grade = "Teor_médio"
grade_unit = "%"
price = 6000
price_per = "t"
[plants.mill]
cost = 9
recovery = { cu = 88 }
"""

FULL = """\
[schedule]
periods = 6
discount_rate = 7.5
discount_first_period = false
[blocks]
x = "i"
y = "j"
z = "k"
size = [10, 12.5, 5]
density = "sg"
length_unit = "FT"
indices = true
rotation = -12
sub_size = ["dx", "dy", "dz"]
reblock = [2, 2, 1]
missing = [-99, -1e30]
off_grid = "Skip"
fill_density = 2.6
[slope]
by_azimuth = [[200, 50], [360, 45], [90, 38]]
benches = 6
zone = "rock"
zones = { clay = { angle = 30 }, 7 = { by_azimuth = [[10, 41]] } }
[mining]
cost = "mcost"
capacity = [1e6, 2e6]
haul_cost = 0.01
haul_level = -20
max_sinking = 3
min_width = 40
[metals.Au]
grade = "au"
grade_unit = "G/T"
price = [1900, 1800]
price_per = "OZ"
refining_cost = 5
capacity = 1e5
[metals.cu]
grade = "cu"
grade_unit = "%"
price = 3
price_per = "lb"
[plants."<b>it's</b>"]
cost = 20
capacity = 5e5
minimum = [1e5, 0]
recovery = { au = "rec", cu = 80 }
blend = { as = [0, 0.2] }
[plants.leach]
value = "v"
[study]
"metals.Au.price" = [1, 2]
"""

PLAIN = {
    "PERIODS": 4,
    "DISCOUNT_RATE": 10,
    "SLOPE_ANGLE": 45,
    "DENSITY": 2.7,
    "GRADE_FIELD": "cu",
    "GRADE_UNIT": "%",
    "PRICE": 6000,
    "PRICE_PER": "t",
    "RECOVERY": 88,
    "MINING_COST": 2,
    "PROCESSING_COST": 9,
}


def edited(old, new):
    assert old in SIMPLE
    return parse_scenario(SIMPLE.replace(old, new), "pit.toml")


def test_every_key_is_read():
    scenario = parse_scenario(FULL)
    assert scenario.metals[0] == Metal("Au", "au", "g/t", (1900, 1800), "oz", (5,), (1e5,))
    assert scenario.plants == (
        Plant("<b>it's</b>", 20, (5e5,), {"Au": "rec", "cu": 80}, None, (1e5, 0), {"as": (0, 0.2)}),
        Plant("leach", value="v"),
    )
    assert scenario.slope.by_azimuth == ((0, 45), (90, 38), (200, 50))
    assert scenario.slope.zones == {"clay": Wall(30), "7": Wall(by_azimuth=((10, 41),))}
    assert (scenario.blocks.length_unit, scenario.blocks.off_grid) == ("ft", "skip")
    assert scenario.blocks.missing == (-99, -1e30)
    assert not scenario.discount_first_period
    assert scenario.study == {"metals.Au.price": [1, 2]}


@pytest.mark.parametrize("text", [SIMPLE, FULL])
def test_a_written_scenario_reads_back(text):
    scenario = parse_scenario(text)
    assert parse_scenario(scenario_text(scenario)) == scenario


def test_the_mapping_is_laid_out_as_the_file():
    assert scenario_to_mapping(parse_scenario(SIMPLE)) == tomllib.loads(SIMPLE)


@pytest.mark.parametrize("ends", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252"]
)
def test_files_as_people_save_them(tmp_path, encoding, ends):
    path = tmp_path / "pit.toml"
    path.write_bytes(SIMPLE.replace("\n", ends).encode(encoding))
    assert read_scenario(path).metals[0].grade == "Teor_médio"


def test_a_guessed_code_page_is_a_doubt_where_a_name_depends_on_it(tmp_path):
    path = tmp_path / "pit.toml"
    path.write_bytes(SIMPLE.encode("cp1252"))
    (warning,) = scenario_warnings(apply_plain_form(read_scenario(path), {"PRICE": 7000}))
    assert warning.startswith("pit.toml is not Unicode, and is read as cp1252.")
    for harmless in (SIMPLE.encode(), (SIMPLE.replace("é", "e") + "# médio").encode("cp1252")):
        path.write_bytes(harmless)
        assert scenario_warnings(read_scenario(path)) == []


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("discount_rate", "discount_rte", 'schedule.discount_rte: .* "discount_rate"'),
        ("[mining]", "[minning]", 'minning: .* "mining"'),
        ("cost = 9", "cost = 9\nrecovry = 3", 'plants.mill.recovry: .* "recovery"'),
        ("cost = 2", "cost = 2\nperiods = 3", r"belongs in \[schedule\]"),
        ("format = 1", "format = 2\nnovelty = 1", "format 2.* Update"),
        ("periods = 4", "periods = 501", "schedule.periods: .* at most 500"),
        ("periods = 4", "periods = 0", "at least 1"),
        ("periods = 4", "periods = 2.5", "not a whole number"),
        ("periods = 4", "periods = true", "true is not a number"),
        ("periods = 4", "", "schedule.periods: This key is missing"),
        ("rate = 10", "rate = nan", "nan is not a number"),
        ("rate = 10", 'rate = "10%"', '"10%" is not a number'),
        ("rate = 10", "rate = 7,5", "(?s)line 4: .*decimal comma"),
        ('"t"\n[slope]', "“t”\n[slope]", "(?s)line 6: .*curly"),
        ("cost = 2", "cost = 2\ncost = 3", "(?s)line 11: .*twice"),
        ('tonnes = "t"', 'tonnes = "t"\ndensity = 2', '"tonnes" and "density" cannot both'),
        ('tonnes = "t"', "", "blocks: One of .* tonnes, density"),
        ('tonnes = "t"', "density = 2\nindices = true", 'blocks.indices: .* "size"'),
        ('tonnes = "t"', "density = 2\nsize = [1, 2]", "list of 3"),
        ('tonnes = "t"', "density = 2\nsize = [1, 2, 0]", "above 0"),
        ('tonnes = "t"', 'density = 2\nmissing = "-99"', r"\[-99\]"),
        ('"1:5"', '"1:7"', '"1:5", "1:9"'),
        ('"1:5"', '"1:5"\nangle = 40', '"angle" and "pattern"'),
        ('"1:5"', '"1:5"\nzones.a.angle = 40', 'needs "zone"'),
        ('pattern = "1:5"', "angle = 95", "at most 90"),
        ('pattern = "1:5"', "by_azimuth = [[0, 45], [360, 40]]", "two angles"),
        ("cost = 2", "cost = -2", "mining.cost: .* at least 0"),
        ("cost = 2", "cost = [2, 3]", "cannot vary by period"),
        ("cost = 2", "cost = 2\ncapacity = []", "empty"),
        ("cost = 2", "cost = 2\nhaul_cost = 1", '"haul_level"'),
        ("cost = 2", 'value = "v"', "mined for nothing"),
        ('"%"', '"percent"', '"%", "g/t"'),
        ("[metals.cu]", "[metals]", r"\[metals.NAME\]"),
        ("[plants.mill]", "[plants.Waste]", "name of the dump"),
        ("[plants.mill]", '[plants.MILL]\nvalue = "v"\n[plants.mill]', "used twice"),
        ("cu = 88", "cu = 101", "recovery.cu: .* at most 100"),
        ("cu = 88", "co = 88", 'no such metal.* "cu"'),
        ("cost = 9", 'cost = 9\nvalue = "v"', '"cost" and "value"'),
        ("cost = 9", "cost = 9\nblend.cu = [2, 1]", "lower limit first"),
        ("cost = 9", "cost = 9\ncapacity = [9, 5]\nminimum = 7", "minimum: In period 2"),
    ],
)
def test_a_fault_names_its_place(old, new, message):
    with pytest.raises(InputError, match=message) as error:
        edited(old, new)
    assert str(error.value).startswith("pit.toml, ")


def test_text_copied_from_a_web_page():
    assert edited("periods = 4", "periods\xa0=\xa04").periods == 4


def test_a_missing_file_is_named(tmp_path):
    with pytest.raises(InputError, match=r"none\.toml cannot be read"):
        read_scenario(tmp_path / "none.toml")


@pytest.mark.parametrize(
    ("old", "new", "warning"),
    [
        ("cu = 88", "cu = 0.88", "write 88"),
        ("rate = 10", "rate = 0.1", "write 10"),
        ('tonnes = "t"', "density = 2700", 'density_unit = "kg/m3"'),
        ('pattern = "1:5"', "angle = 0.78", "nearly flat"),
        ("price = 6000", "price = 3\nrefining_cost = 500", "at least its price"),
    ],
)
def test_likely_slips_are_doubted(old, new, warning):
    assert scenario_warnings(parse_scenario(SIMPLE)) == []
    (message,) = scenario_warnings(edited(old, new))
    assert warning in message


def test_the_plain_form_makes_a_scenario():
    scenario = apply_plain_form(None, PLAIN | {"PROCESSING_CAPACITY": 5, "REFINING_CAPACITY": 3})
    assert scenario.plants == (Plant("plant", 9, (5,), {"cu": 88}),)
    assert scenario.metals == (Metal("cu", "cu", "%", (6000,), "t", capacity=(3,)),)


def test_the_plain_form_overrides_and_replaces_alternatives():
    scenario = apply_plain_form(
        parse_scenario(SIMPLE), {"PRICE": 5, "DENSITY": 3, "SLOPE_ANGLE": 40}
    )
    assert scenario.metals[0].price == (5,)
    assert (scenario.blocks.tonnes, scenario.blocks.density) == (None, 3)
    assert (scenario.slope.pattern, scenario.slope.angle) == (None, 40)
    assert scenario.plants[0].name == "mill"


@pytest.mark.parametrize(
    ("text", "form", "message"),
    [
        (None, {"PERIODS": 3}, "SCENARIO.*DISCOUNT_RATE, SLOPE_ANGLE.*DENSITY"),
        (None, PLAIN | {"TONNES_FIELD": "t"}, "cannot both"),
        (None, PLAIN | {"RECOVERY": 120}, "^RECOVERY.* at most 100"),
        (SIMPLE, {"PERIODS": 0}, "^PERIODS.* at least 1"),
        (FULL, {"PRICE": 1}, "PRICE could mean any of the metals Au, cu"),
        (FULL, {"PROCESSING_COST": 1}, "any of the plants"),
    ],
)
def test_a_fault_of_the_plain_form_names_the_parameter(text, form, message):
    with pytest.raises(InputError, match=message):
        apply_plain_form(text and parse_scenario(text), form)


def places(mapping):
    for key, value in mapping.items():
        yield mapping, key
        if isinstance(value, dict):
            yield from places(value)


ANY_VALUE = st.recursive(
    st.booleans() | st.integers() | st.floats() | st.text(max_size=4) | st.dates(),
    lambda inner: (
        st.lists(inner, max_size=3) | st.dictionaries(st.text(max_size=3), inner, max_size=2)
    ),
    max_leaves=5,
)


@settings(max_examples=300)
@given(st.integers(0, 1000), ANY_VALUE)
def test_any_value_of_any_key_is_refused_or_reads_back(place, value):
    mapping = tomllib.loads(FULL.partition("[study]")[0])
    everywhere = list(places(mapping))
    section, key = everywhere[place % len(everywhere)]
    section[key] = value
    try:
        scenario = scenario_from_mapping(mapping, "fuzz")
    except InputError as error:
        assert str(error).startswith("fuzz, ")
    else:
        assert parse_scenario(scenario_text(scenario)) == scenario


def test_the_reference_lists_exactly_the_keys_and_its_example_is_valid():
    page = (Path(__file__).parents[2] / "docs" / "scenario.md").read_text(encoding="utf-8")
    listed = {
        section: set(re.findall(r"^\| `(\w+)` \|", body, re.M))
        for section, body in re.findall(r"^#+ `\[([\w.]+)\]`\n(.*?)(?=^#|\Z)", page, re.M | re.S)
    }
    assert listed == {section: set(keys) for section, keys in KEYS.items()} | {"study": set()}
    example = parse_scenario(re.search(r"```toml\n(.*?)```", page, re.S)[1])
    assert scenario_warnings(example) == []
