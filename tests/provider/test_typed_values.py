"""What Processing would take for zero, or for true, in silence."""

import pytest
import tiny_mine as tiny
from qgis.core import QgsProperty
from qgis_support import failure, run, write_csv


@pytest.fixture
def mine(tmp_path):
    blocks = write_csv(tmp_path / "blocks.csv", tiny.table())
    return {"INPUT": blocks, "SCENARIO": tiny.scenario_file(tmp_path), "EFFORT": 0}


@pytest.mark.parametrize("name", ["MINING_COST", "DISCOUNT_RATE", "TIME_LIMIT"])
@pytest.mark.parametrize(
    "value", ["2,5", "1,250", "10%", "$2", "1_000", "2 000", QgsProperty.fromExpression("'2,5'")]
)
def test_a_mistyped_number_is_refused(mine, name, value):
    assert name in failure("schedule", **mine, **{name: value})


@pytest.mark.parametrize("value", ["no", "off", "N"])
def test_a_mistyped_switch_leaves_the_input_alone(mine, value):
    before = mine["INPUT"].read_bytes()
    assert "neither true nor false" in failure("schedule", **mine, UPDATE_INPUT=value)
    assert mine["INPUT"].read_bytes() == before


@pytest.mark.parametrize("value", ["2", " 2.0", "+.2e1", QgsProperty.fromExpression("1 + 1")])
def test_numbers_as_a_command_line_gives_them(mine, value):
    results = run("schedule", **mine, MINING_COST=value, BOUND="False", UPDATE_INPUT="0")
    assert results["NPV"] == pytest.approx(tiny.NPV)
