"""What the editor knows of a block model: its fields, their values, and its grid."""

from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np

from ..formats.common.columns import field_key
from ..formats.scenario.definitions import KEYS
from ..formats.scenario.values import Key
from ..model.common.errors import CancelledError, InputError
from ..model.common.feedback import Feedback, stop_if_cancelled
from ..model.data.grid import Grid
from ..model.data.scenario import BlockSettings
from ..model.data.table import Table
from ..model.detection.locating import locate_rows
from .typed import unreadable

_MOST_VALUES = 100  # of a field that sorts blocks into kinds
_PLACING = ("x", "y", "z", "size", "indices", "rotation", "sub_size", "off_grid", "reblock")
_CODES = (-1, -9, -99, -999, -9999, -99999, -1e30)  # for "not estimated"


@dataclass(frozen=True)
class Field:
    values: tuple[str, ...] | None = None  # None where there are too many to choose from
    is_text: bool = False
    low: float | None = None  # these three leave out empty cells and the codes
    mean: float | None = None
    high: float | None = None
    codes: tuple[float, ...] = ()


@dataclass(frozen=True)
class Deposit:
    name: str = ""
    fields: Mapping[str, Field] = field(default_factory=dict)  # empty where there is no layer
    rows: int = 0
    grid: Grid | None = None
    benches: int = 0
    coordinates: tuple[str | None, ...] = (None, None, None)  # None is the geometry
    length_unit: str | None = None
    fault: str = ""  # why there is no grid

    def find(self, name: str) -> str | None:
        alike = (own for own in self.fields if field_key(own) == field_key(name))
        return name if name in self.fields else next(alike, None)

    def field(self, name: object) -> Field:
        """An empty one where there is no such field."""
        own = self.find(name) if isinstance(name, str) else None
        return Field() if own is None else self.fields[own]


def placing(values: Mapping[str, Any]) -> BlockSettings:
    """Those settings of a draft that say where the rows are, and that can be read."""
    given, read = values.get("blocks", {}), {}
    for name in _PLACING:
        if name in given and not any(unreadable(given[name])):
            with suppress(InputError):
                read[name] = KEYS["blocks"][name](given[name], Key(""))
    return BlockSettings(**read | {"indices": read.get("indices", False) and "size" in read})


def describe(table: Table, settings: BlockSettings, feedback: Feedback) -> Deposit:
    fields = {}
    for name in table.names:
        stop_if_cancelled(feedback)
        fields[name] = _field(table, name)
    deposit = Deposit(table.source, fields, len(table), length_unit=table.placement.length_unit)
    try:
        location = locate_rows(table, settings, feedback)
    except CancelledError:
        raise
    except InputError as error:
        return replace(deposit, fault=str(error))
    benches = int(np.ptp(location.cells[location.on_grid, 2])) + 1
    return replace(
        deposit, grid=location.grid, benches=benches, coordinates=location.coordinate_fields
    )


def _field(table: Table, name: str) -> Field:
    try:
        numbers = table.numbers(name)
    except InputError:
        return Field(_values(table, name), is_text=True)
    numbers = numbers[~np.isnan(numbers)]
    few = len(np.unique(numbers[:10_000])) <= _MOST_VALUES
    values = _values(table, name) if few else None
    below = numbers[numbers < 0]
    codes = tuple(code for code in _CODES if code in below) if np.isin(below, _CODES).all() else ()
    numbers = numbers[~np.isin(numbers, codes)]
    if not len(numbers):
        return Field(values, codes=codes)
    low, mean, high = (float(each) for each in (numbers.min(), numbers.mean(), numbers.max()))
    return Field(values, False, low, mean, high, codes)


def _values(table: Table, name: str) -> tuple[str, ...] | None:
    values = set(table.texts(name).tolist()) - {""}
    if len(values) > _MOST_VALUES:
        return None
    return tuple(sorted(values, key=lambda text: text.zfill(20) if text.isdecimal() else text))
