"""docs/algorithms.md and the plugin's entry, held to the code."""

import ast
import re
import shlex
import sys
from unittest import mock

import pytest
from qgis.core import QgsProcessingParameterDefinition
from qgis_support import ROOT, provider, run

import pit_scheduler
from pit_scheduler.provider.provider import ALGORITHMS

PAGE = (ROOT / "docs" / "algorithms.md").read_text(encoding="utf-8")
SECTIONS = dict(re.findall(r"^### `?([^`\n]+)`?\n(.*?)(?=^##|\Z)", PAGE, re.M | re.S))
IDS = [algorithm.ID for algorithm in ALGORITHMS]


def meanings(section):
    rows = re.findall(r"^\| (`.*?) \| (.*) \|$", section, re.M)
    return {name: text for names, text in rows for name in re.findall(r"`(\w+)`", names)}


def test_the_page_has_every_algorithm_and_no_other():
    assert sorted(title for title in SECTIONS if title.islower()) == sorted(IDS)


@pytest.mark.parametrize("name", IDS)
def test_the_page_has_every_parameter_output_and_choice(name):
    algorithm, shared = provider().algorithm(name), meanings(SECTIONS["Shared parameters"])
    listed = re.search(r"Shared: (.*?)\.\n", SECTIONS[name], re.S)
    described = {key: shared[key] for key in re.findall(r"`(\w+)`", listed[1] if listed else "")}
    described |= meanings(SECTIONS[name])
    parameters = algorithm.parameterDefinitions()
    assert set(described) == {each.name() for each in (*parameters, *algorithm.outputDefinitions())}
    for parameter in parameters:
        for number, option in enumerate(parameter.options() if parameter.type() == "enum" else ()):
            assert f"{number} {option.split(': ')[0]}" in described[parameter.name()]


def test_the_pages_form_runs(tmp_path):
    example = re.search(r"definescenario -- (.*?)```", PAGE, re.S)[1].replace("\\\n", "")
    form = dict(word.split("=", 1) for word in shlex.split(example))
    run("definescenario", **form | {"OUTPUT": tmp_path / "base.toml"})
    assert "au = 65" in (tmp_path / "base.toml").read_text()


@pytest.mark.parametrize("kind", ALGORITHMS)
def test_every_algorithm_suits_processing(kind):
    algorithm = provider().algorithm(kind.ID)
    assert "run" not in vars(kind)  # it would hide the method that processing.run calls
    assert len(algorithm.shortHelpString()) > 200
    for output in algorithm.destinationParameterDefinitions():
        assert output.flags() & QgsProcessingParameterDefinition.FlagOptional


def test_a_first_schedule_asks_for_little():
    folded = QgsProcessingParameterDefinition.FlagAdvanced
    inputs = [
        p for p in provider().algorithm("schedule").parameterDefinitions() if not p.isDestination()
    ]
    assert [p.name() for p in inputs if not p.flags() & folded] == ["INPUT", "SCENARIO", "EFFORT"]
    defaults = {p.name() for p in inputs if p.defaultValue() is not None}
    assert defaults == {"METHOD", "EFFORT", "SEED", "BOUND", "UPDATE_INPUT"}


def test_an_old_python_is_told_so(qgis_iface):
    with mock.patch.object(sys, "version_info", (3, 9, 5)):
        plugin = pit_scheduler.classFactory(qgis_iface)
    with pytest.raises(RuntimeError, match=r"needs Python 3\.11"):
        plugin.initProcessing()
    for file in ("__init__.py", "provider/__init__.py", "provider/old_python.py"):
        ast.parse((ROOT / file).read_text(), feature_version=(3, 7))
