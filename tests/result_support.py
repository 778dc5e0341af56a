"""Tiny mines whose answers can be worked out by eye."""

from html.parser import HTMLParser

import numpy as np
import pandas as pd

from pit_scheduler.solver.formats.common.frames import frame_table
from pit_scheduler.solver.formats.scenario.scenario_file import scenario_from_mapping
from pit_scheduler.solver.model.data.schedule import Effort, Settings, Solution
from pit_scheduler.solver.planning import run_check, run_schedule
from pit_scheduler.solver.results.plan import Plan, Recipe


class Log:
    def __init__(self):
        self.infos, self.warnings, self.fractions = [], [], []

    def progress(self, fraction):
        self.fractions.append(fraction)

    def info(self, message):
        self.infos.append(message)

    def warn(self, message):
        self.warnings.append(message)

    def cancelled(self):
        return False

    @property
    def text(self):
        return "\n".join(self.infos + self.warnings)


class Page(HTMLParser):
    """A report as a browser takes it: its tags, its words and its tables' cells."""

    def __init__(self, html):
        super().__init__()
        self.tags, self.words, self.tables, self._in_cell = [], "", [], False
        self.feed(html)

    def handle_starttag(self, tag, attributes):
        self.tags.append((tag, dict(attributes)))
        if tag == "table":
            self.tables.append([])
        elif tag == "tr":
            self.tables[-1].append([])
        elif tag in ("td", "th"):
            self.tables[-1][-1].append("")
            self._in_cell = True

    def handle_endtag(self, tag):
        self._in_cell &= tag not in ("td", "th")

    def handle_data(self, data):
        self.words += data
        if self._in_cell:
            self.tables[-1][-1][-1] += data

    def column(self, heading):
        [cells] = [c for t in self.tables for c in zip(*t, strict=True) if c[0].startswith(heading)]
        return [float(cell.replace(",", "")) for cell in cells[1:] if cell not in ("", "–")]


def section(*benches):
    """Blocks of 10 m and 1,000 t in one row, from each bench's grades. The top one is first."""
    rows = [
        {"x": 1005.0 + 10 * i, "y": 2005.0, "z": 95.0 - 10 * down, "tonnes": 1000.0, "cu": grade}
        for down, bench in enumerate(benches)
        for i, grade in enumerate(bench)
        if grade is not None
    ]
    return pd.DataFrame(rows)


# A whole project, which tests/results/test_ledger.py works out by hand.
BENCH = section([2.2, 1.1, 0])
TO_PILE = ["mill", "low", "waste"]
WHOLE = {
    "schedule": {"discount_rate": 21, "years": [0.5, 1]},
    "mining": {"ore_loss": 10, "dilution": 10},
    "cu": {"refining_cost": 100, "payable": 90, "royalty": 10},
    "mill": {"recovery": {"cu": 80}},
    "stockpiles": {"low": {"plant": "mill", "cost": 0.5, "opening": {"tonnes": 1000, "cu": 0.4}}},
    "finance": {
        "initial_capital": 4000,
        "fixed_cost": 500,
        "capital": [0, 200],
        "closure_cost": 300,
        "tax_rate": 25,
        "depreciation": 4,
    },
}


def settings(**sections):
    """A block is worth -1,000 as waste, and 10,000 × its grade - 3,000 at the mill."""
    given = {
        "format": 1,
        "schedule": {"periods": 3, "discount_rate": 25},
        "blocks": {"x": "x", "y": "y", "z": "z", "size": [10, 10, 10], "tonnes": "tonnes"},
        "slope": {"pattern": "1:5"},
        "mining": {"cost": 1},
        "metals": {"cu": {"grade": "cu", "grade_unit": "%", "price": 1000, "price_per": "t"}},
        "plants": {"mill": {"cost": 2, "recovery": {"cu": 100}}},
    }
    homes = {"cu": given["metals"]["cu"], "mill": given["plants"]["mill"]}
    for name, keys in sections.items():
        home = homes.get(name) or given.setdefault(name, {})
        if name in ("slope", "plants"):
            home.clear()
        home.update(keys)
    for home in (*given.values(), *homes.values()):
        if isinstance(home, dict):
            for key in [key for key, value in home.items() if value is None]:
                del home[key]
    return given


def scenario(**sections):
    return scenario_from_mapping(settings(**sections), "test")


def checked(
    blocks, periods, /, destinations=None, log=None, ground=None, reclaimed=None, **sections
):
    """Check a schedule that sends every mined block with a grade to the mill, unless told."""
    if destinations is None:
        destinations = np.where(blocks["cu"] > 0, "mill", "waste")
    frame = blocks.assign(period=pd.Series(periods, dtype=object), destination=destinations)
    return run_check(
        frame_table(frame), scenario(**sections), log or Log(), ground, reclaimed=reclaimed
    )


def planned(blocks, /, log=None, effort=Effort.QUICK, **sections):
    asked = Settings(effort=effort)
    return run_schedule(frame_table(blocks), scenario(**sections), asked, log or Log())


def as_plan(check, upper_bound=None, bound_in_phases=None):
    """A schedule made by hand, as if the search had found it."""
    assert not check.violations, check.warnings
    valued = {name: part for name, part in vars(check).items() if name not in ("npv", "violations")}
    solution = Solution(check.evaluation.schedule, check.npv, upper_bound, None, bound_in_phases)
    found = {"shadow_prices": (), "findings": (), "walls": ()}
    recipe = Recipe("test", "", False, False)
    return Plan(**valued, recipe=recipe, settings=Settings(), solution=solution, **found)


def offenders(check):
    return np.flatnonzero(check.rows.selected).tolist()
