"""Runs the algorithms in real QGIS: in this process, or through `qgis_process`."""

import csv
import json
import subprocess
import sys
from pathlib import Path

from qgis.core import (
    NULL,
    QgsApplication,
    QgsFeature,
    QgsGeometry,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProject,
    QgsVectorFileWriter,
    QgsVectorLayer,
)

from pit_scheduler.provider.provider import PitSchedulerProvider

ROOT = Path(__file__).parents[1]
_providers = []


class Log(QgsProcessingFeedback):
    """Keeps what a run says. `cancel_at` presses Cancel at that per cent."""

    def __init__(self, cancel_at=None):
        super().__init__()
        self.infos, self.warnings = [], []
        if cancel_at is not None:
            self.progressChanged.connect(lambda done: done >= cancel_at and self.cancel())

    def pushInfo(self, text):
        self.infos.append(text)

    def pushWarning(self, text):
        self.warnings.append(text)

    @property
    def text(self):
        return "\n".join(self.infos + self.warnings)


def provider():
    """The plugin's provider, in the registry of pytest-qgis's application."""
    registry = QgsApplication.processingRegistry()
    if registry.providerById("pitscheduler") is None:
        _providers.append(PitSchedulerProvider())
        registry.addProvider(_providers[-1])
    return registry.providerById("pitscheduler")


def run(name, log=None, context=None, **parameters):
    """An algorithm's results, as `processing.run` gives them: temporary outputs are layers.

    Paths may be given as Path. A failure raises QgsProcessingException with the user's message.
    """
    algorithm = provider().algorithm(name).create()
    parameters = {k: str(v) if isinstance(v, Path) else v for k, v in parameters.items()}
    if context is None:
        context = QgsProcessingContext()
        context.setProject(QgsProject.instance())
    accepted, message = algorithm.checkParameterValues(parameters, context)
    if not accepted:
        raise QgsProcessingException(message)
    results, _ = algorithm.run(parameters, context, log or Log(), {}, False)
    store = context.temporaryLayerStore()
    return {
        key: context.takeResultLayer(value)
        if isinstance(value, str) and store.mapLayer(value)
        else value
        for key, value in results.items()
    }


def failure(name, **parameters):
    """The message of a run that must fail."""
    try:
        run(name, **parameters)
    except QgsProcessingException as error:
        assert "Traceback" not in str(error), error
        return str(error)
    raise AssertionError(f"{name} did not fail")


def command(name, **parameters):
    """The arguments that run an algorithm through the real `qgis_process`."""
    pairs = [f"{key}={value}" for key, value in parameters.items()]
    target = name if name.endswith(".model3") else f"pitscheduler:{name}"
    return [str(ROOT / "scripts" / "qgis-process"), "--json", "run", target, "--", *pairs]


def run_process(name, cwd=None, **parameters):
    """The results of the real `qgis_process`, which must exit with 0 and print only JSON."""
    done = subprocess.run(command(name, **parameters), cwd=cwd, capture_output=True, text=True)
    assert done.returncode == 0, done.stderr
    sys.stderr.write(done.stderr)  # where conftest.py looks for GDAL's errors
    return json.loads(done.stdout)["results"]


def open_layer(source):
    layer = source if isinstance(source, QgsVectorLayer) else QgsVectorLayer(str(source), "", "ogr")
    assert layer.isValid(), source
    return layer


def rows(source):
    """A layer's or a file's attributes, a dictionary a row, with None for NULL."""
    layer = open_layer(source)
    names = layer.fields().names()
    return [
        {n: None if v == NULL else v for n, v in zip(names, feature.attributes(), strict=True)}
        for feature in layer.getFeatures()
    ]


def column(source, name):
    return [row[name] for row in rows(source)]


def memory_layer(kind, records, shapes=None, crs="EPSG:32719"):
    """`kind` is such as "PointZ" or "None"; `records` are dictionaries, and `shapes` WKT."""
    types = {int: "integer", float: "double", str: "string(0)"}
    fields = "".join(f"&field={name}:{types[type(value)]}" for name, value in records[0].items())
    layer = QgsVectorLayer(f"{kind}?crs={crs}{fields}", "blocks", "memory")
    features = [QgsFeature(layer.fields()) for _ in records]
    for at, feature in enumerate(features):
        feature.setAttributes(list(records[at].values()))
        if shapes is not None and shapes[at] is not None:
            feature.setGeometry(QgsGeometry.fromWkt(shapes[at]))
    assert layer.dataProvider().addFeatures(features)[0]
    return layer


def write_csv(path, records):
    with open(path, "w", newline="", encoding="utf-8") as file:
        writer = csv.DictWriter(file, list(records[0]))
        writer.writeheader()
        writer.writerows(records)
    return path


def saved(layer, path, name=None):
    """The layer, written by QGIS's own writer; with `name`, as one more layer of a GeoPackage."""
    options = QgsVectorFileWriter.SaveVectorOptions()
    options.driverName = QgsVectorFileWriter.driverForExtension(path.suffix)
    options.layerName, options.fileEncoding = name or path.stem, "UTF-8"
    if path.exists():
        options.actionOnExistingFile = QgsVectorFileWriter.CreateOrOverwriteLayer
    context = QgsProject.instance().transformContext()
    assert QgsVectorFileWriter.writeAsVectorFormatV3(layer, str(path), context, options)[0] == 0
    return f"{path}|layername={name}" if name else path
