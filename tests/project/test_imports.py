"""Imports point only one way through the rooms, and every outside library is declared."""

import ast
import sys
import tomllib
from collections import Counter
from pathlib import Path

import pytest

from pit_scheduler.provider.installer.libraries import LIBRARIES

ROOT = Path(__file__).resolve().parents[2]
QGIS = {"qgis", "processing", "osgeo"}
DECLARED = {*LIBRARIES, "markupsafe", "psutil"}  # these come with jinja2 and distributed

# The first room that holds a module decides. A room may always import itself.
MAY_IMPORT = {
    "solver.model": (),
    "solver.formats": ("solver.model",),
    "solver.methods": ("solver.model",),
    "solver.results": ("solver.model",),
    "solver": (),  # the modules at its top, and studies, join the four rooms
    "provider.provider": ("provider", "solver", "algorithms"),
    "provider": ("solver",),
    "algorithms": ("provider", "solver"),
    "__init__": ("provider",),
}


def inside(module, room):
    return module == room or module.startswith(f"{room}.")


def imports(module, text):
    """Our modules and the outside libraries that a source imports, late imports too."""
    ours, outside = set(), set()
    for node in ast.walk(ast.parse(text)):
        if isinstance(node, ast.Import):
            outside |= {alias.name.split(".")[0] for alias in node.names}
        elif isinstance(node, ast.ImportFrom) and node.level == 0:
            outside.add(node.module.split(".")[0])
        elif isinstance(node, ast.ImportFrom):
            start = [*module.split(".")[: -node.level], *filter(None, [node.module])]
            ours |= {".".join([*start, alias.name]) for alias in node.names}
    return ours, outside - sys.stdlib_module_names


def trespasses(module, text):
    room = next(room for room in MAY_IMPORT if inside(module, room))
    ours, outside = imports(module, text)
    allowed = (room, *MAY_IMPORT[room])
    wrong = {name for name in ours if not any(inside(name, each) for each in allowed)}
    if room == "algorithms":
        wrong |= {name for name in ours if inside(name, "provider.provider")}
    return wrong | (outside - DECLARED - (set() if inside(module, "solver") else QGIS))


def test_every_module_keeps_to_its_room():
    files = [
        f for room in ("algorithms", "provider", "solver") for f in (ROOT / room).rglob("*.py")
    ]
    found = {}
    for file in [ROOT / "__init__.py", *files]:
        module = ".".join(file.relative_to(ROOT).with_suffix("").parts)
        found[module] = trespasses(module, file.read_text(encoding="utf-8"))
    assert "solver.model.common.errors" in found
    assert {module: wrong for module, wrong in found.items() if wrong} == {}


@pytest.mark.parametrize(
    ("module", "line", "wrong"),
    [
        ("solver.model.grid", "from ..methods.pit import pit", "solver.methods.pit.pit"),
        ("solver.results.check", "def f():\n from .. import methods", "solver.methods"),
        ("solver.api", "from qgis.core import Qgis", "qgis"),
        ("solver.api", "from ..provider import styles", "provider.styles"),
        ("provider.styles", "from ..algorithms import study", "algorithms.study"),
        ("provider.styles", "import PyQt5.QtCore", "PyQt5"),
        ("algorithms.study", "import pit_scheduler.solver", "pit_scheduler"),
    ],
)
def test_a_trespass_is_seen(module, line, wrong):
    assert trespasses(module, line) == {wrong}


METHODS_IN_ORDER = (
    "core", "closure", "reduction", "bound", "construct", "annealing", "neighbourhoods", "exact",
    "penalised", "routing", "stockpiles", "life", "best_npv", "phases", "failure", "solve",
)  # fmt: skip
FOLDERS_IN_ORDER = {
    "solver/methods": METHODS_IN_ORDER,
    "solver/model": ("version", "common", "data", "detection", "slopes", "rules", "build"),
}


@pytest.mark.parametrize("folder", FOLDERS_IN_ORDER)
def test_within_a_room_each_folder_imports_only_those_before_it(folder):
    order, room, late = FOLDERS_IN_ORDER[folder], folder.replace("/", "."), set()
    files = [file for file in (ROOT / folder).rglob("*.py") if file.name != "__init__.py"]
    for file in files:
        module = ".".join(file.relative_to(ROOT).with_suffix("").parts)
        own = order.index(module.split(".")[2])
        used = {name for name in imports(module, file.read_text("utf-8"))[0] if inside(name, room)}
        late |= {(module, name) for name in used if order.index(name.split(".")[2]) > own}
    assert len(files) > len(order) and late == set()


def test_no_folder_of_source_is_too_full_to_take_in():
    files = [f for room in ("provider", "solver") for f in (ROOT / room).rglob("*.py")]
    sizes = Counter(file.parent for file in files if file.name != "__init__.py")
    assert sizes and {folder: size for folder, size in sizes.items() if size > 16} == {}


def test_the_wheel_and_the_plugin_ask_for_the_same_libraries():
    declared = tomllib.loads((ROOT / "pyproject.toml").read_text())["project"]["dependencies"]
    optional = {"pyarrow", "pyogrio"}  # Parquet is read where a reader is; geopandas brings pyogrio
    assert set(declared) == {each.requirement for n, each in LIBRARIES.items() if n not in optional}
