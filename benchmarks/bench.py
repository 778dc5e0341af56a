"""One sitting of the benchmarks: what was asked for, and audited runs of the real program."""

import json
import os
import sys
from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from fnmatch import fnmatch
from pathlib import Path
from typing import Any

from . import cases, catalogue, shared_audit
from .audit import confirm
from .instances import read_instance, read_solution
from .measure import HERE, FailedError, Measured, measure
from .mines import Deposit, read_layer
from .page import Row, figure, megabytes
from .shared_audit import Measures

EFFORTS = ("quick", "normal", "thorough")
EXACT = 2
CHECKOUT = HERE.parent
RESULT_COLUMNS = ("NPV", "bound", "gap", "seconds", "peak MB")

Job = tuple[Row, Callable[[], Row]]
"""A row's keys, and how to measure the rest of it."""


@dataclass(frozen=True)
class Result:
    npv: float  # the audit's
    bound: float | None
    run: Measured
    blocks: int
    periods: int
    mined: int  # blocks
    output: Path
    cut_short: float | None = None  # the time limit, unless a proof came first
    bound_in_phases: float | None = None
    life: int | None = None
    measures: Measures = field(default_factory=Measures)

    def row(self) -> Row:
        limit = f" (limit {self.cut_short:g})" if self.cut_short else ""
        return {
            "blocks": figure(self.blocks),
            "periods": figure(self.periods),
            "NPV": figure(self.npv),
            "bound": figure(self.bound),
            "gap": figure(gap(self.npv, self.bound), 3, "%"),
            "mined blocks": figure(self.mined),
            "bound in phases": figure(self.bound_in_phases),
            "gap in phases": figure(gap(self.npv, self.bound_in_phases), 3, "%"),
            "life": figure(self.life),
            "seconds": figure(self.run.seconds, 1, limit),
            "peak MB": megabytes(self.run.peak),
        }

    def time_against(self, other: "Result") -> str:
        return figure(self.run.seconds / other.run.seconds, 2, "×")


def gap(npv: float, bound: float | None) -> float | None:
    """Per cent."""
    return (bound - npv) / abs(npv) * 100 if bound is not None and npv else None


@dataclass
class Bench:
    folder: Path
    patterns: list[str]  # of the cases' names
    skipped: list[str]
    methods: list[int]
    effort: int | None  # None = each section's own
    exact_limit: float  # seconds
    peer_cap: float
    scale: float  # of the rows and cases that the benchmarks generate
    earlier: Path | None = None  # a checkout of the last release
    _results: dict[tuple[object, ...], Result | FailedError] = field(default_factory=dict)
    _cases: dict[str, cases.Case] = field(default_factory=dict)

    def chosen(self, names: Iterable[str]) -> list[str]:
        def matches(name: str, patterns: list[str]) -> bool:
            return any(fnmatch(name, pattern) for pattern in patterns)

        return [n for n in names if matches(n, self.patterns) and not matches(n, self.skipped)]

    def effort_or(self, usual: int = 1) -> int:
        return usual if self.effort is None else self.effort

    def keys(self, name: str, method: int = 1, usual_effort: int = 1) -> Row:
        return {
            "case": name,
            "method": str(method),
            "effort": EFFORTS[self.effort_or(usual_effort)],
        }

    def case(self, name: str) -> cases.Case:
        if name not in self._cases:
            self._cases[name] = catalogue.make(name, self.folder)
        return self._cases[name]

    def add(self, case: cases.Case) -> None:
        self._cases[case.name] = case

    def schedule(
        self,
        name: str,
        method: int = 1,
        usual_effort: int = 1,
        bound: bool = True,
        checkout: Path = CHECKOUT,
        anew: bool = False,
    ) -> Result:
        """Schedule a scenario or a MineLib instance. Unless `anew`, a sitting shares one run."""
        effort = self.effort_or(usual_effort)
        key = (name, method, effort, bound, checkout == CHECKOUT)
        if anew or key not in self._results:
            given: dict[str, Any] = {
                "METHOD": method,
                "EFFORT": effort,
                "BOUND": str(bound).lower(),
            }
            given |= {"TIME_LIMIT": self.exact_limit} if method == EXACT else {}
            run = self._instance if name in cases.minelib() else self._scenario
            try:
                self._results[key] = run(
                    name, self.folder / "_".join(map(str, key)), given, checkout
                )
            except FailedError as error:
                self._results[key] = error
        if isinstance(result := self._results[key], FailedError):
            raise result
        return result

    def warm_up(self) -> None:
        """Compile the kernels, which a user waits for once, and start each checkout's QGIS."""
        task("warm_up")
        for checkout in filter(None, [CHECKOUT, self.earlier]):
            given = {"METHOD": 1, "EFFORT": 0}
            self._scenario("generated_small", self.folder / "warm_up", given, checkout)

    def _scenario(self, name: str, stem: Path, given: dict[str, Any], checkout: Path) -> Result:
        case, layer, table = self.case(name), Path(f"{stem}.gpkg"), Path(f"{stem}_periods.gpkg")
        scenario = case.document()
        given = given | _options(case) | {"INPUT": case.blocks, "SCENARIO": case.scenario}
        given |= {"OUTPUT_PERIODS": table} if "stockpiles" in scenario else {}
        run, said = algorithm("schedule", checkout, OUTPUT=layer, **given)
        bound, in_phases = said.get("UPPER_BOUND"), said.get("BOUND_IN_PHASES")
        lowest = min((each for each in (bound, in_phases) if each is not None), default=None)
        if shared_audit.is_needed(scenario):
            rows, periods = read_layer(layer), read_layer(table) if table.exists() else None
            value, measures = shared_audit.confirm(scenario, rows, periods, said["NPV"], lowest)
            mined = rows["period"].notna().to_numpy()
        else:
            deposit = Deposit(case)
            value, period = deposit.confirm(layer, said["NPV"], lowest)
            width, mined, measures = scenario["mining"].get("min_width"), period >= 0, Measures()
            if width and value:
                measures = Measures(workable=100 * deposit.workable_share(period, width))
        size = (len(mined), scenario["schedule"]["periods"], int(mined.sum()))
        limit = _cut_short(given, value, bound)
        return Result(value, bound, run, *size, layer, limit, in_phases, said.get("LIFE"), measures)

    def _instance(self, name: str, stem: Path, given: dict[str, Any], checkout: Path) -> Result:
        source, solution = cases.minelib()[name], Path(f"{stem}.sol")
        run, said = algorithm(
            "solveminelib", checkout, INPUT=source, OUTPUT_SOLUTION=solution, **given
        )
        mine, moves, bound = read_instance(source), read_solution(solution), said.get("UPPER_BOUND")
        if (moves.share != 1).any():
            raise FailedError("a block is split")
        value = confirm(mine, moves, said["NPV"], bound)
        size = (len(mine.values[0]), len(mine.discount), len(moves.block))
        return Result(value, bound, run, *size, solution, _cut_short(given, value, bound))


def _options(case: cases.Case) -> dict[str, Any]:
    given: dict[str, Any] = {"TIME_LIMIT": case.time_limit} if case.time_limit else {}
    if case.keep_out:
        crs = json.loads(case.keep_out.read_text())["crs"]["properties"]["name"]
        given |= {"KEEP_OUT": case.keep_out, "CRS": f"EPSG:{crs.rpartition(':')[2]}"}
    return given


def _cut_short(given: dict[str, Any], npv: float, bound: float | None) -> float | None:
    """The time limit of a run that ended without a proof."""
    proven = bound is not None and bound - npv <= 1e-7 * abs(npv)
    return None if proven else given.get("TIME_LIMIT")


def algorithm(
    name: str, checkout: Path = CHECKOUT, **given: object
) -> tuple[Measured, dict[str, Any]]:
    """Run one of the plugin's algorithms in the real qgis_process."""
    arguments = [f"{key}={value}" for key, value in given.items()]
    command = (checkout / "scripts/qgis-process", "--json", "run", f"pitscheduler:{name}", "--")
    run = measure(*command, *arguments)
    return run, json.loads(run.printed)["results"]


def task(name: str, *arguments: object) -> tuple[Measured, Any]:
    """Run a function of tasks.py in a process of its own."""
    plugins = {"PYTHONPATH": os.environ["QGIS_PLUGINPATH"]}  # where the checkout is `pit_scheduler`
    run = measure(sys.executable, "-m", "benchmarks.tasks", name, *arguments, environment=plugins)
    return run, json.loads(run.printed)
