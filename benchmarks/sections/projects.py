"""The sections on phases, stockpiles and finance. Each case is timed against its plain scenario."""

from collections.abc import Iterator
from dataclasses import replace
from functools import partial

import numpy as np
import pandas as pd

from .. import cases
from ..audit import Moves, confirm, mixed
from ..bench import Bench, Job, Result, algorithm, task
from ..instances import read_instance
from ..mines import read_layer
from ..page import Row, figure

_IN_PHASES = ("bound in phases", "gap in phases")
_MEASURES = ("wide share", "cuts a period", "in large cuts")
_TIME = "time against plain"
PHASE_KEYS = ("case", "phases", "effort")
PHASE_COLUMNS = ("NPV", "bound", *_IN_PHASES, *_MEASURES, "seconds", _TIME)
COLUMNS = ("NPV", "bound", "gap", *_IN_PHASES, "life", "seconds", "peak MB", _TIME)

PHASED = {f"{name}_phases": name for name in ("kd", "mclaughlin", "p4hd", "buried_stock")}
PROJECTS = {
    "mclaughlin_piles": "mclaughlin",
    "kd_finance": "kd",
    "mclaughlin_everything": "mclaughlin",
    "zuck_small_pile": "zuck_small.pcpsp",
}
_REVENUE_FACTORS = "0.05:1:0.01"
_DUMP, _PLANT, _PILE = range(3)


def phases(bench: Bench) -> Iterator[Job]:
    def row(name: str, run: partial[Result]) -> Row:
        result = run()
        measures = result.measures
        return result.row() | {
            "wide share": figure(measures.wide, 1, "%"),
            "cuts a period": figure(measures.cuts, 1),
            "in large cuts": figure(measures.in_large_cuts, 1, "%"),
            _TIME: result.time_against(bench.schedule(PHASED[name])),
        }

    for name in bench.chosen(PHASED):
        for kind, run in ("designed", Bench.schedule), ("nested shells", _in_shells):
            yield bench.keys(name) | {"phases": kind}, partial(row, name, partial(run, bench, name))


def projects(bench: Bench) -> Iterator[Job]:
    def row(name: str) -> Row:
        plain = PROJECTS[name]
        result = _with_pile(bench, plain) if plain in cases.minelib() else bench.schedule(name)
        return result.row() | {_TIME: result.time_against(bench.schedule(plain))}

    for name in bench.chosen(PROJECTS):
        yield bench.keys(name), partial(row, name)


def grouped(shell: np.ndarray, tonnes: np.ndarray, count: int) -> np.ndarray:
    """(blocks,) phases from 1, of whole shells and about equal tonnes. 0 is none, in both."""
    within = np.bincount(shell, tonnes * (shell > 0)).cumsum()
    targets = within[-1] * np.arange(1, count + 1) / count
    ends = np.unique(1 + np.abs(within[1:, None] - targets).argmin(axis=0))
    ends = ends[within[ends] > 0]
    return np.where(shell > 0, np.searchsorted(ends[:-1], shell) + 1, 0)


def _in_shells(bench: Bench, name: str) -> Result:
    """Nested shells taken as the phases. The time includes finding them."""
    case, layer = bench.case(name), bench.folder / f"{name}_shells.gpkg"
    shells, _ = algorithm(
        "pitshells",
        INPUT=case.blocks,
        SCENARIO=case.scenario,
        REVENUE_FACTORS=_REVENUE_FACTORS,
        OUTPUT=layer,
    )
    document, blocks = case.document(), pd.read_csv(case.blocks)
    shell = read_layer(layer, "shell")["shell"].fillna(0).to_numpy(int)
    tonnes = blocks[document["blocks"]["tonnes"]].to_numpy()
    blocks["phase"] = grouped(shell, tonnes, document["phases"].pop("count"))
    document["phases"]["field"] = "phase"
    bench.add(cases.write(bench.folder, layer.stem, blocks, document))
    result = bench.schedule(layer.stem)
    return replace(result, run=replace(result.run, seconds=result.run.seconds + shells.seconds))


def _with_pile(bench: Bench, name: str) -> Result:
    """MineLib has no stockpiles, so this run is the solver's alone, without QGIS."""
    source, plan_file = cases.minelib()[name], bench.folder / f"{name}_pile.npz"
    run, said = task("piled", source, bench.effort_or(), plan_file)
    mine, plan = read_instance(source), dict(np.load(plan_file))
    period, destination, reclaimed = plan["period"], plan["destination"], plan["reclaimed"]
    piled = np.flatnonzero((destination == _PILE) & (period >= 0))
    fed = mixed(piled, period[piled], mine.limits[0].use[piled, _DUMP], reclaimed, _PLANT)
    moves = Moves.whole(period, np.where(destination == _PILE, _DUMP, destination))
    value = confirm(mine, moves, said["NPV"], said["UPPER_BOUND"], fed)
    life = int(moves.joined(fed).period.max(initial=-1)) + 1
    size = (len(period), len(mine.discount), len(moves.block))
    return Result(value, said["UPPER_BOUND"], run, *size, plan_file, life=life)
