"""MineLib instances as problems, and schedules as MineLib solutions.

The formats are those of Espinoza, Goycoolea, Moreno and Newman, "MineLib: a library of open pit
mining problems", Annals of Operations Research 206, 2013.
"""

import os
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from ...model.common.errors import InputError
from ...model.common.feedback import Feedback, LogFeedback
from ...model.common.language import tr
from ...model.data.problem import FORBIDDEN, Problem, Resource, Total
from ...model.data.schedule import NEVER, Schedule
from .graph import Arcs, mining_order, read_arcs, read_cells, renumbered
from .instance import FORBIDDEN_BELOW, Instance, read_instance

_MOST_COEFFICIENTS = 500_000_000  # resources × blocks × destinations: 4 GB as arrays


@dataclass(frozen=True)
class MineLib:
    problem: Problem  # UPIT: one period, one destination and no resources
    ids: np.ndarray  # (blocks,) the file's id of each of the problem's blocks
    cells: np.ndarray  # (blocks, 3) x, y and z from the .blocks file, by the file's id
    instance: Instance
    arcs: Arcs

    @property
    def kind(self) -> str:
        """UPIT, CPIT or PCPSP."""
        return self.instance.kind

    def by_file_id(self, schedule: Schedule) -> Schedule:
        """A schedule of the problem, in the file's numbering."""
        blocks = np.argsort(self.ids)
        return Schedule(schedule.period[blocks], schedule.destination[blocks])


def read_minelib(path: str | os.PathLike[str], feedback: Feedback | None = None) -> MineLib:
    """Read a .upit, .cpit or .pcpsp file with the .prec and .blocks files beside it."""
    path, feedback = Path(path), feedback or LogFeedback()
    if path.suffix.lower() in (".prec", ".blocks", ".sol"):
        raise InputError(
            tr(
                "{source} has no objective to solve. Choose the .upit, .cpit or .pcpsp file.",
                source=path.name,
            )
        )
    instance = read_instance(path, feedback)
    cells_file, arcs_file = _companion(path, ".blocks"), _companion(path, ".prec")
    cells = read_cells(cells_file, len(instance.values), feedback)
    arcs = read_arcs(arcs_file, len(instance.values), feedback)
    ids = mining_order(arcs, cells, feedback)
    values = instance.values[ids]
    resources, totals = _side_constraints(instance, np.argsort(ids))
    problem = Problem(
        values=np.where(values < FORBIDDEN_BELOW, FORBIDDEN, values)[None],
        price_set=np.zeros(instance.periods, np.int64),
        discount=(1 + instance.discount_rate) ** -np.arange(instance.periods, dtype=np.float64),
        precedence=renumbered(arcs, ids),
        resources=resources,
        totals=totals,
    )
    return MineLib(problem, ids, cells, instance, arcs)


def solution_text(schedule: Schedule) -> str:
    """MineLib's `block destination period fraction`, from a schedule in the file's numbering."""
    mined = np.flatnonzero(schedule.period != NEVER)
    rows = np.column_stack([mined, schedule.destination[mined], schedule.period[mined]]).tolist()
    return "".join(f"{block} {where} {when} 1.000000\n" for block, where, when in rows)


def _companion(path: Path, suffix: str) -> Path:
    for beside in (path.with_suffix(suffix), path.with_suffix(suffix.upper())):
        if beside.is_file():
            return beside
    raise InputError(
        tr(
            "{source} needs {companion} beside it, which is not in {folder}.",
            source=path.name,
            companion=path.with_suffix(suffix).name,
            folder=path.resolve().parent,
        )
    )


class _Resources:
    """The problem's resources as they are collected."""

    def __init__(self, instance: Instance, rank: np.ndarray) -> None:
        self._instance, self._rank = instance, rank
        self._twins: dict[bytes, list[int]] = {}
        self.all: list[Resource] = []

    def add(self, key: str, label: str, terms: np.ndarray, general: bool) -> int:
        instance = self._instance
        if (len(self.all) + 1) * instance.values.size > _MOST_COEFFICIENTS:
            raise InputError(
                tr(
                    "{source} has more than {count} different side constraints, which is too many "
                    "for its number of blocks to fit in memory.",
                    source=instance.source,
                    count=len(self.all),
                )
            )
        family = instance.generals if general else instance.resources
        use = np.zeros(instance.values.shape)
        use[self._rank[family.block[terms]], family.destination[terms]] = family.amount[terms]
        unlimited = np.full(instance.periods, np.inf)
        blend = general and bool((use < 0).any())  # the format has no word for a blend
        self.all.append(Resource(key, label, "", use, -unlimited, unlimited, blend=blend))
        return len(self.all) - 1

    def general(self, row: int, terms: np.ndarray, period: int | None) -> int:
        """A resource with these terms and, as yet, no limits in `period` (None: for a Total).

        A blend is usually written once for each period, and those rows share one resource.
        """
        family = self._instance.generals
        parts = (family.block[terms], family.destination[terms], family.amount[terms])
        signature = bytes([period is None]) + b"".join(part.tobytes() for part in parts)
        twins = self._twins.setdefault(signature, [])
        for twin in twins:
            resource = self.all[twin]
            if period is None or np.isinf([resource.lower[period], resource.upper[period]]).all():
                return twin
        label = _general_label(row)
        if period is not None:
            label = tr(
                "general side constraint {number}, or its like in another period", number=row
            )
        twins.append(self.add(f"general.{row}", label, terms, general=True))
        return twins[-1]

    def limit(self, index: int, period: int | slice, limits: np.ndarray) -> None:
        self.all[index].lower[period], self.all[index].upper[period] = limits.T


def _general_label(row: int) -> str:
    return tr("general side constraint {number}", number=row)


def _side_constraints(
    instance: Instance, rank: np.ndarray
) -> tuple[tuple[Resource, ...], tuple[Total, ...]]:
    resources, totals = _Resources(instance, rank), []
    for row, limits in enumerate(instance.resources.limits):
        terms = np.flatnonzero(instance.resources.row == row)
        index = resources.add(
            f"resource.{row}", tr("resource {number}", number=row), terms, general=False
        )
        resources.limit(index, slice(None), limits)

    generals = instance.generals
    order = np.lexsort((generals.destination, generals.block, generals.row))
    starts = np.searchsorted(generals.row[order], np.arange(len(generals.limits) + 1))
    for row, limits in enumerate(generals.limits):
        terms = order[starts[row] : starts[row + 1]]
        periods = np.unique(generals.period[terms]).tolist() or [0]
        if len(periods) == 1:
            resources.limit(resources.general(row, terms, periods[0]), periods[0], limits)
            continue
        counted = np.full(instance.periods, -1, np.int64)
        for period in periods:
            counted[period] = resources.general(row, terms[generals.period[terms] == period], None)
        totals.append(Total(_general_label(row), counted, float(limits[0]), float(limits[1])))
    return tuple(resources.all), tuple(totals)
