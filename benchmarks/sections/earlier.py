"""The section that sets this checkout beside one of the last release."""

from collections.abc import Iterator
from functools import partial
from pathlib import Path

from .. import cases
from ..bench import Bench, Job
from ..page import Row, figure

COLUMNS = ("NPV before", "NPV", "change", "seconds before", "seconds", "time against before")


def earlier(bench: Bench) -> Iterator[Job]:
    if bench.earlier:
        for name in bench.chosen([*cases.published(), *cases.minelib(), "mclaughlin_box"]):
            yield bench.keys(name), partial(_row, bench, name, bench.earlier)


def _row(bench: Bench, name: str, checkout: Path) -> Row:
    before, now = bench.schedule(name, checkout=checkout), bench.schedule(name)
    return now.row() | {
        "NPV before": figure(before.npv),
        "change": f"{now.npv / before.npv - 1:+z.3%}",
        "seconds before": figure(before.run.seconds, 1),
        "time against before": now.time_against(before),
    }
