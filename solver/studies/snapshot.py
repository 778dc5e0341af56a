"""The block model and the ground in a form that can travel to a machine without QGIS.

A layer and a raster cannot be sent. So the study notes what building its models asks of them, and
a worker builds the same models from the answers.
"""

import hashlib
import json
import math
from collections.abc import Callable, Mapping
from dataclasses import asdict
from functools import partial
from typing import Any

import numpy as np

from ..formats.common.columns import ColumnTable, NotNumbersError
from ..model.common.errors import SchedulerError
from ..model.common.language import tr
from ..model.data.grid import Grid
from ..model.data.ground import Ground
from ..model.data.table import Placement, Table
from .packing import pack, unpack

Question = Callable[[np.ndarray], np.ndarray]

_SAME_PLACE = 1e-4  # map units: another machine may round a turned grid's corners differently


class Recorder:
    """A Table, and a `ground`, that pass questions on and keep the answers."""

    def __init__(self, table: Table, ground: Ground | None) -> None:
        self._table = table
        self.source, self.names, self.placement = table.source, table.names, table.placement
        self.find, self.where = table.find, table.where
        self._arrays: dict[str, np.ndarray] = {}
        self._asked: dict[str, dict[bytes, tuple[np.ndarray, np.ndarray]]] = {}
        self.ground = ground and Ground(
            self._noting("elevation", ground.elevation), self._noting("keep_out", ground.keep_out)
        )

    def __len__(self) -> int:
        return len(self._table)

    def numbers(self, name: str) -> np.ndarray:
        numbers = self._table.numbers(name)
        self._arrays[_member("numbers", self, name)] = numbers
        return numbers

    def texts(self, name: str) -> np.ndarray:
        texts = self._table.texts(name)
        self._arrays[_member("texts", self, name)] = texts.astype(str)
        return texts

    def _noting(self, name: str, question: Question | None) -> Question | None:
        if question is None:
            return None
        asked = self._asked[name] = {}

        def ask(places: np.ndarray) -> np.ndarray:
            key = hashlib.sha256(places.tobytes()).digest()
            if key not in asked:  # most cases ask the same, and a raster is slow to answer
                asked[key] = (places.copy(), np.asarray(question(places)))
            return asked[key][1].copy()

        return ask

    def packed(self) -> tuple[bytes, bytes]:
        """What `unpack_snapshot` takes, and a digest that changes with any of it but the name."""
        placement, arrays = self.placement, dict(self._arrays)
        for name, shapes in (("points", placement.points), ("footprints", placement.footprints)):
            if shapes is not None:
                arrays[name] = shapes
        for name, asked in self._asked.items():
            if asked:
                places, answers = zip(*asked.values(), strict=True)
                arrays |= {f"{name}_at": np.concatenate(places), name: np.concatenate(answers)}
        facts = {
            "names": self.names,
            "rows": len(self),
            "geographic": placement.geographic,
            "length_unit": placement.length_unit,
            "grid": placement.grid and asdict(placement.grid),
            "ground": list(self._asked),
        }
        digest = hashlib.sha256(json.dumps([facts, sorted(arrays)]).encode())
        for name in sorted(arrays):
            digest.update(arrays[name].tobytes())
        return pack(facts | {"source": self.source}, arrays), digest.digest()


class _Snapshot(ColumnTable):
    """The Table that a Recorder stood for, as far as it was read."""

    def __init__(self, facts: Mapping[str, Any], arrays: Mapping[str, np.ndarray]) -> None:
        self._arrays, grid = arrays, facts["grid"]
        placement = Placement(
            arrays.get("points"),
            arrays.get("footprints"),
            facts["geographic"],
            facts["length_unit"],
            grid and Grid(tuple(grid["origin"]), tuple(grid["size"]), grid["rotation"]),
        )
        numbers = partial(self._recorded, "numbers")
        super().__init__(facts["source"], facts["names"], numbers, facts["rows"], placement)

    def texts(self, name: str) -> np.ndarray:
        return self._recorded("texts", name).astype(object)

    def _recorded(self, kind: str, name: str) -> np.ndarray:
        if _member(kind, self, name) not in self._arrays:
            raise NotNumbersError(
                tr('{source}: field "{field}" could not be read.', source=self.source, field=name)
            )
        return self._arrays[_member(kind, self, name)]


def unpack_snapshot(packed: bytes) -> tuple[Table, Ground | None]:
    facts, arrays = unpack(packed)

    def replayed(name: str) -> Question | None:
        if name not in facts["ground"]:
            return None
        return lambda places: _recalled(arrays[f"{name}_at"], arrays[name], places)

    ground = facts["ground"] and Ground(replayed("elevation"), replayed("keep_out"))
    return _Snapshot(facts, arrays), ground or None


def _member(kind: str, table: Table, name: str) -> str:
    return f"{kind}_{table.names.index(table.find(name) or name)}"


def _recalled(known: np.ndarray, answers: np.ndarray, places: np.ndarray) -> np.ndarray:
    from scipy.spatial import KDTree

    known = known.reshape(len(known), math.prod(known.shape[1:]))
    distance, nearest = KDTree(known).query(places.reshape(len(places), known.shape[1]))
    if (distance > _SAME_PLACE).any():
        raise SchedulerError(tr("The ground was not surveyed where this case needs it."))
    return answers[nearest]
