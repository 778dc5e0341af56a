"""Writes this version's folder from its scenario.toml. pytest runs it only when it is named."""

import itertools
import json
import math
import sqlite3
from contextlib import closing

from qgis.core import (
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelChildParameterSource,
    QgsProcessingModelOutput,
    QgsProcessingModelParameter,
)
from qgis.PyQt.QtCore import QPointF
from qgis_support import provider, run, write_csv
from released_support import RELEASED, copied, figures, surface

from pit_scheduler.solver import VERSION

Source = QgsProcessingModelChildParameterSource


def test_record_this_version(tmp_path):
    folder = RELEASED / VERSION
    assert [file.name for file in folder.iterdir()] == ["scenario.toml"], "it is recorded already"
    layer = tmp_path / "schedule.gpkg"
    blocks = write_csv(tmp_path / "blocks.csv", [*_deposit()])
    imported = tmp_path / "blocks.gpkg"
    run("importblocks", INPUT=blocks, CRS="EPSG:32719", OUTPUT=imported)
    run("schedule", INPUT=imported, SCENARIO=folder / "scenario.toml", EFFORT=0, OUTPUT=layer)
    with closing(sqlite3.connect(layer)) as database:
        database.execute("VACUUM INTO ?", [str(folder / layer.name)])
    assert _chain().toFile(str(folder / "chain.model3"))
    copy = copied(folder, tmp_path)
    (folder / "figures.json").write_text(json.dumps(figures(copy), indent=2) + "\n")
    (folder / "surface.txt").write_text("\n".join(sorted(surface(copy))) + "\n", encoding="utf-8")


def _deposit():
    """A turned grid with split blocks, a missing grade, and one row off the grid."""
    for i, j, k in itertools.product(range(8), range(4), range(4)):
        copper = 1.6 * math.exp(-((i - 3.5) ** 2) / 9 - (j - 1.5) ** 2 / 3 - (k - 1.5) ** 2 / 4)
        for shift, height in ((-2.5, 5), (2.5, 5)) if (i + j + k) % 7 == 0 else ((0, 10),):
            yield _row(10 * i, 20 * j, 1005 + 10 * k + shift, height, copper)
    yield _row(80, 0, 1035, 10, 0) | {"cu": -99}
    yield _row(84, 47, 1035, 10, 1)


def _row(along, across, level, height, copper):
    cos, sin = math.cos(math.radians(30)), math.sin(math.radians(30))
    return {
        "east": round(500_000 + along * cos - across * sin, 3),
        "north": round(7_400_000 + along * sin + across * cos, 3),
        "rl": level,
        "dx": 10,
        "dy": 20,
        "dz": height,
        "rock": "oxide" if level > 1030 else "fresh" if level < 1020 else "mixed",
        "sg": round(2.4 + 0.2 * copper, 2),
        "cu": round(copper, 3),
        "cu_01": round(0.9 * copper, 3),
        "au": round(0.3 * copper, 3),
        "arsenic": 100 + 3 * along,
        "cu_recovery": 70 if level > 1030 else 88,
        "mining_cost": 2 if level > 1030 else 2.6,
        "toll_value": round(500 * height * (45 * copper - 12)),
    }


def _chain():
    model = QgsProcessingModelAlgorithm("Pit, schedule and check", "Released")
    for at, name in enumerate(("INPUT", "SCENARIO")):
        place = QgsProcessingModelParameter(name)
        place.setPosition(QPointF(150 + 250 * at, 50))
        definition = provider().algorithm("schedule").parameterDefinition(name)
        model.addModelParameter(definition.clone(), place)
    given = {name: Source.fromModelParameter(name) for name in ("INPUT", "SCENARIO")}
    quick = {"EFFORT": Source.fromStaticValue(0)}
    steps = {
        "ultimatepit": (given, "OUTPUT"),
        "schedule": ({"INPUT": Source.fromChildOutput("ultimatepit", "OUTPUT")} | quick, "OUTPUT"),
        "checkschedule": (
            {"INPUT": Source.fromChildOutput("schedule", "OUTPUT")},
            "OUTPUT_PERIODS",
        ),
    }
    for at, (name, (sources, kept)) in enumerate(steps.items()):
        step = QgsProcessingModelChildAlgorithm(f"pitscheduler:{name}")
        step.setChildId(name)
        step.setDescription(name)
        step.setPosition(QPointF(150, 170 + 140 * at))
        defaults = {  # the modeller writes these too
            each.name(): Source.fromStaticValue(each.defaultValue())
            for each in step.algorithm().parameterDefinitions()
            if each.defaultValue() is not None
        }
        for parameter, source in (defaults | sources).items():
            step.addParameterSources(parameter, [source])
        output = QgsProcessingModelOutput("Result", "Result")
        output.setChildId(name)
        output.setChildOutputName(kept)
        output.setPosition(QPointF(400, 220 + 140 * at))
        step.setModelOutputs({"Result": output})
        model.addChildAlgorithm(step)
    model.updateDestinationParameters()
    return model
