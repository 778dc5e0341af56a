"""How many of a study's cases mine each block, and when."""

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from ...model.build.filling import FILL_FIELD
from ...model.data.blocks import BlockModel
from ...model.data.scenario import Scenario
from ...model.data.schedule import NEVER, Schedule
from ...model.data.table import Table
from ..common.columns import Columns, whole_numbers
from ..common.rows import RowResults, by_row
from ..tables.outputs import spread
from .study_cases import PERCENTILES

_PERIOD_FIELDS = ("period_early", "period_middle", "period_late")


@dataclass(frozen=True)
class Mined:
    """One plan by row, not by block, since a case may merge or fill blocks in its own way."""

    row_period: np.ndarray  # (rows,) int16 from 0; NEVER for a row that stays
    fill_points: np.ndarray  # (fill, 3) the mined waste that has no row
    fill_period: np.ndarray  # (fill,)
    fill_inputs: Mapping[str, np.ndarray]  # (fill,) as in RowResults

    @classmethod
    def of(cls, table: Table, model: BlockModel, scenario: Scenario, plan: Schedule) -> "Mined":
        mined = plan.period != NEVER
        rows = spread(table, model, scenario, {"period": whole_numbers(plan.period)}, mined)
        own = np.ma.filled(rows.columns["period"], NEVER).astype(np.int16)
        fill = np.asarray(rows.fill_columns.get("period", []), dtype=np.int16)
        numbers = {name: each for name, each in rows.fill_inputs.items() if each.dtype != object}
        return cls(own, rows.fill_points, fill, numbers)


class Tally:
    """Counts by row and period, so its size does not depend on the number of cases."""

    def __init__(self, rows: int, periods: int) -> None:
        self._rows, self._cases = rows, 0
        self._counts = np.zeros((rows, periods), np.uint16)  # the fill follows the rows
        self._fill: dict[tuple[float, ...], int] = {}
        self._fill_case = np.empty(0)  # (fill,) the first case that mines it gives its tonnes
        self._fill_inputs: Columns = {}

    def add(self, number: int, mined: Mined) -> None:
        """Count a case. The order in which cases come changes nothing."""
        places = map(tuple, mined.fill_points.round(4).tolist())
        fill = np.array(
            [self._fill.setdefault(at, len(self._fill)) for at in places], dtype=np.int64
        )
        if new := len(self._fill) - len(self._fill_case):
            self._counts = np.pad(self._counts, [(0, new), (0, 0)])
            self._fill_case = np.r_[self._fill_case, np.full(new, np.inf)]
        rows = np.flatnonzero(mined.row_period != NEVER)
        self._counts[rows, mined.row_period[rows]] += 1
        self._counts[self._rows + fill, mined.fill_period] += 1
        self._cases += 1

        first = number < self._fill_case[fill]
        self._fill_case[fill[first]] = number
        for name in {*self._fill_inputs, *mined.fill_inputs}:
            known = self._fill_inputs.get(name, np.empty(0))
            column = np.r_[known, np.full(len(self._fill) - len(known), np.nan)]
            given = mined.fill_inputs.get(name)
            column[fill[first]] = np.nan if given is None else given[first]
            self._fill_inputs[name] = column

    def rows(self, model: BlockModel) -> RowResults:
        """The new fields of the layer, on the benches of the base's `model`."""
        times = self._counts.sum(axis=1, dtype=np.int64)
        share = times / self._cases if self._cases else np.full(len(times), np.nan)
        columns: Columns = {"mined_share": share}
        so_far = self._counts.cumsum(axis=1, dtype=np.uint16)
        for name, percentile in zip(_PERIOD_FIELDS, PERCENTILES, strict=True):
            enough = -(-times * percentile // 100)
            columns[name] = whole_numbers(
                (so_far >= enough[:, None]).argmax(axis=1) + 1, times == 0
            )

        points = np.reshape(list(self._fill), (-1, 3)).astype(float)
        order = np.lexsort([points[:, 0], points[:, 1], -points[:, 2]])
        own = {name: column[: self._rows] for name, column in columns.items()}
        own["bench_toe"] = by_row(model.grid.toes(model.cells[:, 2]), model.row_block)
        if not len(points):
            return RowResults(own)
        fill = {name: column[self._rows + order] for name, column in columns.items()}
        fill["bench_toe"] = model.grid.toes(np.rint(model.grid.cells_at(points[order])[:, 2]))
        inputs = {name: self._fill_inputs[name][order] for name in sorted(self._fill_inputs)}
        if FILL_FIELD not in map(str.casefold, inputs):  # else the input has an earlier run's
            own[FILL_FIELD] = whole_numbers(np.zeros(self._rows))
            fill[FILL_FIELD] = whole_numbers(np.ones(len(points)))
        return RowResults(own, points[order], fill, inputs)
