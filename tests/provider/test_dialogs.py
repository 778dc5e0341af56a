"""Labels and messages as the desktop shows them."""

import re

import pytest
import tiny_mine
from qgis_support import failure, memory_layer, provider

from pit_scheduler.provider.parameters import NEEDED
from pit_scheduler.provider.parameters.labels import speak_in_labels


@pytest.fixture
def desktop():
    speak_in_labels(True)
    yield
    speak_in_labels(False)


def blocks():
    return memory_layer("PointZ", tiny_mine.attributes(DENSITY=lambda _: 2.5), tiny_mine.points())


def test_a_script_is_told_ids():
    assert "SLOPE_ANGLE" in failure("schedule", INPUT=blocks())


def test_the_desktop_is_told_labels(desktop, tmp_path):
    message = failure("schedule", INPUT=blocks())
    assert "“Slope angle”" in message and not re.search("[A-Z_]{4}", message)
    given = {"INPUT": blocks(), "SCENARIO": tiny_mine.scenario_file(tmp_path)}
    assert failure("schedule", **given, PRICE=-1).startswith("“Metal price” →")
    assert "cu, DENSITY." in failure("schedule", **given, GRADE_FIELD="zn")  # the user's own field


def test_no_help_speaks_in_ids(desktop):
    ids = {p.name() for each in provider().algorithms() for p in each.parameterDefinitions()}
    for algorithm in provider().algorithms():
        texts = [algorithm.shortHelpString(), *(p.help() for p in algorithm.parameterDefinitions())]
        assert not ids & set(re.findall(r"\w+", " ".join(texts))) - {"CRS"}, algorithm.name()


def test_the_form_marks_what_it_cannot_do_without():
    parameters = provider().algorithm("definescenario").parameterDefinitions()
    marked = {each.name() for each in parameters if each.metadata().get(NEEDED)}
    assert marked == {"TONNES", "DENSITY", "SLOPE_ANGLE", "MINING_COST", "METALS", "PLANTS"}
