"""Runs each algorithm as if QGIS had numpy and only those libraries that it has required so far.

test_requirements.py starts this in a folder of inputs. It prints each algorithm's faults as JSON.
"""

import builtins
import importlib
import json
import os
import sys
import tempfile

from qgis.core import QgsApplication, QgsProcessingContext, QgsProcessingFeedback

PACKAGE = "pit_scheduler"
USUAL = {"INPUT": "plan.csv", "SCENARIO": "tiny.toml", "EFFORT": 0, "WORKERS": 1}
real_import = builtins.__import__


def start_afresh():
    """The plugin's algorithms. Only its own modules are forgotten: the libraries load once."""
    for name in [name for name in sys.modules if name.partition(".")[0] == PACKAGE]:
        del sys.modules[name]
    builtins.__import__ = real_import
    dependencies = importlib.import_module(f"{PACKAGE}.provider.dependencies")
    absent = set(dependencies.LIBRARIES) - {"numpy"}
    real_require = dependencies.require

    def require(*names):
        absent.difference_update(names)
        real_require(*names)

    def guarded_import(name, globals=None, locals=None, fromlist=(), level=0):
        importer = (globals or {}).get("__name__", "")
        if level == 0 and name.partition(".")[0] in absent and importer.startswith(PACKAGE):
            raise ModuleNotFoundError(f"{importer} imports {name}, which was not required")
        return real_import(name, globals, locals, fromlist, level)

    dependencies.require, builtins.__import__ = require, guarded_import
    dependencies.Library.is_usable = lambda library: library.name not in absent
    return importlib.import_module(f"{PACKAGE}.provider.provider").ALGORITHMS


def faults(number, special):
    """With the first output alone, and then with all: a report needs more than a layer does."""
    prototype = start_afresh()[number]()
    algorithm = prototype.create()
    given = {name: value for name, value in USUAL.items() if algorithm.parameterDefinition(name)}
    given |= special.get(algorithm.name(), {})
    outputs = [
        (each.name(), "gpkg" if each.type() == "sink" else each.defaultFileExtension())
        for each in algorithm.destinationParameterDefinitions()
    ]
    for wanted in (outputs[:1], outputs):
        folder = tempfile.mkdtemp(dir=os.getcwd())
        parameters = given | {name: f"{folder}/{name}.{suffix}" for name, suffix in wanted}
        try:
            algorithm.run(parameters, QgsProcessingContext(), QgsProcessingFeedback(), {}, False)
        except Exception as error:
            return algorithm.name(), [str(error).strip().splitlines()[-1]]
    return algorithm.name(), []


if __name__ == "__main__":
    application = QgsApplication([], True)
    application.initQgis()
    sys.path.insert(0, os.environ["QGIS_PLUGINPATH"])
    special = json.loads(sys.argv[1])
    found = dict(faults(number, special) for number in range(len(start_afresh())))
    print(json.dumps(found), flush=True)
    os._exit(0)  # the forgotten modules hold objects of QGIS, which it cannot free in order
