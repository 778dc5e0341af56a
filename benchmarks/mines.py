"""A CSV and its scenario, read for the audit. It covers unturned grids, and says what it lacks."""

import contextlib
import math
import sqlite3
from collections.abc import Iterator
from pathlib import Path

import numpy as np
import pandas as pd
import shapely
from scipy.ndimage import binary_opening

from .audit import Limit, Mine, Moves, confirm
from .cases import Case, Document
from .measure import FailedError

_OUNCE = 31.1034768e-6  # tonnes
_TONNES = {"t": 1, "kg": 1e-3, "lb": 0.45359237e-3, "oz": _OUNCE, "g": 1e-6}
_FRACTION = {"%": 1e-2, "g/t": 1e-6, "ppm": 1e-6, "oz/t": _OUNCE, "oz/st": _OUNCE / 0.90718474}
_NOT_COVERED = {"rotation", "sub_size", "reblock", "fill_density", "indices", "zone", "value"}


def read_layer(layer: Path, fields: str = "*") -> pd.DataFrame:
    """A GeoPackage's one layer or table, in the order of its rows."""
    with contextlib.closing(sqlite3.connect(layer)) as file:
        (name,) = file.execute(
            "select table_name from gpkg_contents order by data_type != 'features'"
        ).fetchone()
        return pd.read_sql(f'select {fields} from "{name}" order by rowid', file)


class Deposit:
    """One row is one block. Rows off the grid are in no cell, and must not be mined."""

    def __init__(self, case: Case) -> None:
        self.scenario = scenario = case.document()
        self._keep_out = case.keep_out
        sections = [scenario["blocks"], scenario["slope"], scenario["mining"]]
        if lacking := _NOT_COVERED & set().union(*sections, *scenario["plants"].values()):
            raise FailedError(f"the audit does not cover {', '.join(sorted(lacking))}")
        with case.blocks.open() as file:
            separator = ";" if ";" in file.readline() else ","
        self._rows = pd.read_csv(case.blocks, sep=separator).rename(columns=str.lower)
        self.destinations = ["waste", *scenario["plants"]]

        settings = scenario["blocks"]
        usual = [axis if axis in self._rows else f"{axis}c" for axis in "xyz"]
        names = [settings.get(axis, name) for axis, name in zip("xyz", usual, strict=True)]
        self._points = np.column_stack([self._each_block(name) for name in names])
        self.size = np.array(settings.get("size") or [_step(axis) for axis in self._points.T])
        cells = (self._points - [_commonest(axis) for axis in self._points.T]) / self.size
        self.on_grid = (np.abs(cells - np.rint(cells)) < 0.01).all(axis=1)
        self.cells = (np.rint(cells) - np.rint(cells).min(axis=0)).astype(int)
        if "tonnes" in settings:
            self.tonnes = self._each_block(settings["tonnes"])
        else:
            metres = 0.3048 if settings.get("length_unit") == "ft" else 1
            self.tonnes = self._each_block(settings["density"]) * (self.size * metres).prod()
        self.mine = self._economics()

    def confirm(self, layer: Path, claimed: float, bound: float | None) -> tuple[float, np.ndarray]:
        """The NPV and the (blocks,) periods of the schedule in a GeoPackage, if it is sound."""
        rows = read_layer(layer, "period, destination")
        if len(rows) != len(self.cells):
            raise FailedError(f"the layer has {len(rows)} rows, not {len(self.cells)}")
        period = rows["period"].astype(float).fillna(0).to_numpy(int) - 1
        destination = pd.Index(self.destinations).get_indexer(rows["destination"])
        mined = period >= 0
        if not (self.on_grid & (destination >= 0))[mined].all():
            raise FailedError("a mined block is off the grid or has no destination")
        if self._keep_out:
            area = shapely.from_geojson(self._keep_out.read_text())
            if any(shapely.contains_xy(it, *self._points[mined, :2].T).any() for it in area.geoms):
                raise FailedError("the centre of a mined block is in the keep-out area")
        if sinking := self.scenario["mining"].get("max_sinking"):
            sunk = pd.DataFrame(np.column_stack([self.cells[:, :2], period])[mined]).value_counts()
            if sunk.max() > sinking:
                raise FailedError("a column sinks too far in one period")
        return confirm(self.mine, Moves.whole(period, destination), claimed, bound), period

    def workable_share(self, period: np.ndarray, width: float) -> float:
        """Of the mined tonnes: those in a square that is out, on a floor that was in place."""
        square = np.ones([math.ceil(round(width / side, 9)) for side in self.size[:2]] + [1], bool)
        at = tuple((self.cells + square.shape).T)
        shape = self.cells.max(axis=0) + 2 * np.array(square.shape) + 1
        workable = np.zeros(len(period), dtype=bool)
        for now in np.unique(period[period >= 0]):
            clear, floor_gone = np.ones(shape, dtype=bool), np.zeros(shape, dtype=bool)
            clear[at] = (period >= 0) & (period <= now)
            floor_gone[at] = (period >= 0) & (period < now)
            clear[:, :, 1:] &= ~floor_gone[:, :, :-1]
            workable |= binary_opening(clear, square)[at] & (period == now)
        return float(self.tonnes[workable].sum() / self.tonnes[period >= 0].sum())

    def _each_block(self, setting: str | float) -> np.ndarray:
        if isinstance(setting, str):
            return self._rows[setting.lower()].to_numpy(float)
        return np.full(len(self._rows), float(setting))

    def _grade(self, field: str) -> np.ndarray:
        grade = np.nan_to_num(self._each_block(field))
        codes = self.scenario["blocks"].get("missing", [])
        return grade * ~(grade < 0 if codes == "negative" else np.isin(grade, codes))

    def _each_period(self, setting: float | list[float]) -> np.ndarray:
        periods = self.scenario["schedule"]["periods"]
        return np.pad(np.array(setting, float, ndmin=1), (0, periods), "edge")[:periods]

    def _limit(self, name: str, use: np.ndarray, low: float, high: float) -> Limit:
        return Limit(name, use, self._each_period(low), self._each_period(high))

    def _economics(self) -> Mine:
        mining, plants = self.scenario["mining"], self.scenario["plants"]
        moved = np.outer(self.tonnes, np.ones(len(self.destinations)))
        depth = (mining.get("haul_level", 0) - self._points[:, 2]).clip(0)
        rate = self._each_block(mining.get("cost", 0)) + mining.get("haul_cost", 0) * depth
        costs = moved * rate[:, None]
        limits = [self._limit("the fleet", moved, -np.inf, mining.get("capacity", np.inf))]
        for (name, plant), only in zip(plants.items(), np.eye(len(plants) + 1)[1:], strict=True):
            fed = moved * only
            costs += fed * self._each_block(plant.get("cost", 0))[:, None]
            least, most = plant.get("minimum", -np.inf), plant.get("capacity", np.inf)
            limits.append(self._limit(f"the feed of {name}", fed, least, most))
            for field, (low, high) in plant.get("blend", {}).items():
                grade = self._grade(field)[:, None]
                limits.append(
                    self._limit(f"{name}'s least {field}", fed * (grade - low), 0, np.inf)
                )
                limits.append(
                    self._limit(f"{name}'s most {field}", fed * (high - grade), 0, np.inf)
                )

        schedule = self.scenario["schedule"]
        values = [-costs] * schedule["periods"]
        for name, metal in self.scenario.get("metals", {}).items():
            held = self.tonnes * self._grade(metal["grade"]) * _FRACTION[metal["grade_unit"]]
            shares = [0, *(plant.get("recovery", {}).get(name, 0) for plant in plants.values())]
            sold = np.column_stack([held * self._each_block(share) / 100 for share in shares])
            sold /= _TONNES[metal["price_per"]]
            net = self._each_period(metal["price"])
            net -= self._each_period(metal.get("refining_cost", 0))
            values = [value + price * sold for value, price in zip(values, net, strict=True)]
            most = metal.get("capacity", np.inf)
            limits.append(self._limit(f"the refinery of {name}", sold, -np.inf, most))
        waited = np.arange(schedule["periods"]) + schedule.get("discount_first_period", True)
        return Mine(values, 1 / (1 + schedule["discount_rate"] / 100) ** waited, limits, self._arcs)

    def _arcs(self) -> Iterator[tuple[np.ndarray, np.ndarray]]:
        offsets = _cone(self.scenario["slope"], self.size)
        blocks, margin = np.flatnonzero(self.on_grid), np.abs(offsets).max(axis=0)
        _, ny, nz = shape = self.cells.max(axis=0) + 2 * margin + 1
        steps = np.array([ny * nz, nz, 1])
        places = (self.cells[blocks] + margin) @ steps
        occupant = np.full(shape.prod(), -1, dtype=np.int32)
        occupant[places] = blocks
        for step in offsets @ steps:
            above = occupant[places + step]
            yield blocks[above >= 0], above[above >= 0]


def _cone(slope: Document, size: np.ndarray) -> np.ndarray:
    """(cells, 3) the whole cone above a block."""
    if "pattern" in slope:
        corners = [(-1, -1), (-1, 1), (1, -1), (1, 1)] if slope["pattern"] == "1:9" else []
        return np.array(
            [(*cell, 1) for cell in [(0, 0), (-1, 0), (1, 0), (0, -1), (0, 1), *corners]]
        )
    bearings, angles = np.array(slope.get("by_azimuth") or [[0, slope["angle"]]], dtype=float).T
    benches = slope.get("benches", 8)
    far = math.ceil(benches * size[2] / math.tan(math.radians(angles.min())) / size[:2].min())
    cells = np.mgrid[-far : far + 1, -far : far + 1, 1 : benches + 1].reshape(3, -1).T
    east, north, up = (cells * size).T
    wall = np.interp(np.degrees(np.arctan2(east, north)), bearings, angles, period=360)
    return cells[np.degrees(np.arctan2(up, np.hypot(east, north))) >= wall - 1e-8]


def _commonest(values: np.ndarray) -> float:
    distinct, counts = np.unique(values, return_counts=True)
    return float(distinct[counts.argmax()])


def _step(coordinates: np.ndarray) -> float:
    return _commonest(np.diff(np.unique(coordinates)).round(6))
