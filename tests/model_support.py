"""Small block models and scenarios for the tests of solver/model."""

import importlib.util
import itertools
import math
import sys

import numpy as np

from pit_scheduler.solver.formats.common.columns import ColumnTable
from pit_scheduler.solver.formats.scenario.scenario_file import scenario_from_mapping
from pit_scheduler.solver.model.build.building import build_blocks
from pit_scheduler.solver.model.common.feedback import LogFeedback
from pit_scheduler.solver.model.data.table import Placement


class Log(LogFeedback):
    def __init__(self):
        self.infos, self.warnings = [], []

    def info(self, message):
        self.infos.append(message)

    def warn(self, message):
        self.warnings.append(message)


def table(points=None, placement=None, **columns):
    if points is not None:
        columns = dict(zip("xyz", np.array(points, dtype=float).T, strict=True)) | columns
    sized = [len(column) for column in columns.values() if np.ndim(column)]
    rows = sized[0] if sized else len(placement.points)
    arrays = {name: np.array(np.broadcast_to(column, rows)) for name, column in columns.items()}
    arrays = {n: a.astype(object) if a.dtype.kind == "U" else a for n, a in arrays.items()}
    return ColumnTable("model.csv", arrays, arrays.get, rows, placement or Placement())


def settings(**sections):
    """A scenario as a mapping. A section given here is merged in, and None removes a key."""
    base = {
        "schedule": {"periods": 3, "discount_rate": 10},
        "blocks": {"density": 2},
        "slope": {"angle": 45},
        "mining": {"cost": 2},
        "cu": {"grade": "cu", "grade_unit": "%", "price": 5000, "price_per": "t"},
        "mill": {"cost": 10, "recovery": {"cu": 80}},
    }
    merged = {
        name: {k: v for k, v in (keys | sections.get(name, {})).items() if v is not None}
        for name, keys in base.items()
    }
    metal, plant = merged.pop("cu"), merged.pop("mill")
    metals = {"cu": metal} if "recovery" in plant else {}
    more = {name: keys for name, keys in sections.items() if name not in base}
    return merged | {"format": 1, "metals": metals, "plants": {"mill": plant}} | more


def ready_made(field):
    """Sections in which one field holds the value at every destination."""
    return {
        "mining": {"cost": None, "value": field},
        "mill": {"cost": None, "recovery": None, "value": field},
    }


def scenario(**sections):
    return scenario_from_mapping(settings(**sections), "scenario.toml")


def build(rows, log=None, ground=None, **sections):
    return build_blocks(rows, scenario(**sections), log or Log(), ground)


def box(nx, ny, nz):
    return np.array(list(itertools.product(range(nx), range(ny), range(nz))))


def on_map(cells, size=(10, 10, 10), rotation=0, origin=(5, 5, 5)):
    """Centroids, turned by complex multiplication rather than by the code under test."""
    along = np.asarray(cells) * np.array(size, dtype=float)
    flat = (along[:, 0] + 1j * along[:, 1]) * np.exp(1j * math.radians(rotation))
    return np.column_stack([flat.real, flat.imag, along[:, 2]]) + origin


def reachable(direct):
    """The transitive closure of a (blocks, blocks) matrix of arcs."""
    reach = direct.copy()
    for middle in range(len(reach)):
        reach[reach[:, middle]] |= reach[middle]
    return reach


def arc_matrix(precedence):
    blocks = len(precedence.start) - 1
    direct = np.zeros((blocks, blocks), dtype=bool)
    direct[np.repeat(np.arange(blocks), np.diff(precedence.start)), precedence.needs] = True
    return direct


def load_audit(shared):
    spec = importlib.util.spec_from_file_location("audit", shared / "audit.py")
    module = importlib.util.module_from_spec(spec)
    sys.modules["audit"] = module
    spec.loader.exec_module(module)
    return module
