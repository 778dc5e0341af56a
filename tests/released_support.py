"""What a release is held to: its figures and its surface, as today's source gives them."""

import inspect
import shutil
from pathlib import Path

import geopandas
from qgis.core import QgsProcessing, QgsProcessingParameterDefinition
from qgis_support import ROOT, column, open_layer, provider, run

from pit_scheduler import solver
from pit_scheduler.solver.formats.scenario.definitions import KEYS
from pit_scheduler.solver.model.common.feedback import Feedback

RELEASED = ROOT / "tests" / "released"
TEMPORARY = QgsProcessing.TEMPORARY_OUTPUT

_SCHEDULED = ["period", "destination", "bench_toe", "cash_flow", "workable", "fill", "phase"]
_MINELIB = {
    "blocks": "0 0 0 0\n",
    "prec": "0 0\n",
    "upit": "TYPE: UPIT\nNBLOCKS: 1\nOBJECTIVE_FUNCTION:\n0 1\nEOF\n",
}


def copied(release, folder):
    """QGIS may write to a GeoPackage that it only opens."""
    return Path(shutil.copytree(release, folder / release.name))


def figures(folder, **given):
    """What the layer is worth. No figure depends on the search."""
    given["INPUT"] = folder / "schedule.gpkg"
    check = run("checkschedule", OUTPUT_PERIODS=TEMPORARY, **given)
    pit = run("ultimatepit", **given)
    table = check["OUTPUT_PERIODS"]
    return {
        "npv": check["NPV"],
        "violations": check["VIOLATIONS"],
        "pit_value": pit["VALUE"],
        "pit_tonnes": pit["TONNES"],
    } | {
        f"{name} {period}": amount
        for name in ("tonnes_mined", "feed_mill", "refined_cu", "mining_cost", "workable_share")
        for period, amount in enumerate(column(table, name), start=1)
    }


def surface(folder):
    """Every name and position that a script may rely on, as lines of text."""
    keys = {f"scenario key {section}.{key}" for section, keys in KEYS.items() for key in keys}
    return {*keys, *parameters(), *_fields(folder), *_python(folder)}


def parameters():
    for algorithm in provider().algorithms():
        name = algorithm.name()
        yield f"{name} algorithm"
        for output in algorithm.outputDefinitions():
            yield f"{name} output {output.name()} {output.type()}"
        for parameter in algorithm.parameterDefinitions():
            key, default = parameter.name(), parameter.defaultValue()
            yield f"{name} parameter {key} {parameter.type()}"
            if default is not None:
                yield f"{name} default {key} {default!r}"
            if parameter.flags() & QgsProcessingParameterDefinition.FlagOptional:
                yield f"{name} optional {key}"
            for at, choice in enumerate(parameter.options() if parameter.type() == "enum" else ()):
                yield f"{name} choice {key} {at} {choice}"


def _fields(folder):
    """Those that each algorithm adds. A study's come from Python, so that only one is run."""
    for suffix, text in _MINELIB.items():
        (folder / f"one.{suffix}").write_text(text)
    layer = {"INPUT": folder / "schedule.gpkg"}
    runs = {
        "samplemodel": ({"BLOCKS": 100, "SIMULATIONS": 1}, ["OUTPUT"]),
        "importblocks": ({"INPUT": folder / "one.blocks"}, ["OUTPUT"]),
        "solveminelib": ({"INPUT": folder / "one.upit"}, ["OUTPUT"]),
        "schedule": (layer | {"EFFORT": 0}, ["OUTPUT", "OUTPUT_PERIODS"]),
        "ultimatepit": (layer, ["OUTPUT"]),
        "blockvalues": (layer, ["OUTPUT"]),
        "pitshells": (layer, ["OUTPUT", "OUTPUT_SHELLS"]),
        "checkschedule": (layer, ["OUTPUT", "OUTPUT_PERIODS"]),
        "pitsurfaces": (layer, ["OUTPUT_OUTLINES"]),
    }
    if solver.read_scenario(folder / "scenario.toml").phases:
        runs["schedule"][1].extend(["OUTPUT_PHASES", "OUTPUT_RESERVES"])
        runs |= {
            "designphases": (layer | {"EFFORT": 0}, ["OUTPUT", "OUTPUT_PHASES"]),
            "gradetonnage": (layer | {"GRADE_FIELD": "cu", "CUTOFFS": "0, 0.5"}, ["OUTPUT_TABLE"]),
            "compareplans": (layer | {"OTHER": layer["INPUT"]}, ["OUTPUT"]),
        }
    own = set(open_layer(layer["INPUT"]).fields().names()) - set(_SCHEDULED)
    for name, (given, outputs) in runs.items():
        results = run(name, **given, **dict.fromkeys(outputs, TEMPORARY))
        for output in outputs:
            fields = set(results[output].fields().names())
            if output == "OUTPUT" and given.get("INPUT") == layer["INPUT"]:
                fields -= own if name == "schedule" else {*own, *_SCHEDULED}
            yield from (f"{name} field {output} {field}" for field in fields)


def _python(folder):
    for name in solver.__all__:
        public = getattr(solver, name)
        yield f"python name {name}"
        if inspect.isclass(public):
            yield from (f"python base {name} {base.__name__}" for base in public.__bases__)
        elif callable(public):
            yield from _arguments(name, public)
    blocks = geopandas.read_file(folder / "schedule.gpkg")
    scenario = solver.read_scenario(folder / "scenario.toml")
    blocks = blocks[blocks["fill"] == 0].drop(columns=_SCHEDULED, errors="ignore")
    study = solver.study(blocks, scenario, effort=0, workers=1)
    yield from (f"study field OUTPUT {field}" for field in study.blocks if field not in blocks)
    yield from (f"study field OUTPUT_CASES {field}" for field in study.cases)
    for name, result in (
        ("schedule", solver.schedule(blocks, scenario, effort=0)),
        ("study", study),
        ("feedback", Feedback),
    ):
        yield from (f"python attribute {name} {each}" for each in dir(result) if each[0] != "_")


def _arguments(name, function):
    for at, argument in enumerate(inspect.signature(function).parameters.values()):
        yield f"python argument {name} {argument.name}"
        if argument.kind is not argument.KEYWORD_ONLY:
            yield f"python position {name} {at} {argument.name}"
        if argument.default is not argument.empty:
            yield f"python default {name} {argument.name} {argument.default!r}"
