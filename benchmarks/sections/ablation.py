"""The section on what each part of method 1 earns: the change in NPV when it is left out."""

from collections.abc import Iterator
from functools import partial

from .. import cases, catalogue
from ..bench import Bench, Job, task
from ..measure import FailedError
from ..page import Row, figure

_HEADINGS = {
    "priced loop": "priced loop",
    "knapsack start": "knapsack start",
    "cone starts": "cone starts",
    "recipes after the first": "recipes after the first",
    "redrawing": "redrawing",
    "recombination": "recombination",
    "exchanges": "exchanges",
    "race": "race with method 0",
    "dive": "HiGHS for the dive",
}
_SECONDS = "CPU seconds, dive → HiGHS"
COLUMNS = ("blocks", "NPV", *_HEADINGS.values(), _SECONDS)
PARTS = {
    **dict.fromkeys([*catalogue.GENERATED, "newman1.cpit"], tuple(_HEADINGS)),
    "kd_two_plants": ("recombination", "dive"),
    "zuck_small.cpit": ("knapsack start",),
    "buried_stock": ("priced loop", "cone starts", "recipes after the first"),
}


def ablation(bench: Bench) -> Iterator[Job]:
    for name in bench.chosen(PARTS):
        yield bench.keys(name), partial(_row, bench, name)


def _row(bench: Bench, name: str) -> Row:
    if name in cases.minelib():
        files = [cases.minelib()[name]]
    else:
        files = [bench.case(name).blocks, bench.case(name).scenario]
    _, found = task("ablation", bench.effort_or(), ",".join(PARTS[name]), *files)
    if not (whole := found["npvs"].pop("whole")):
        raise FailedError("the whole search found no schedule that mines anything")
    row = {"blocks": figure(found["blocks"]), "NPV": figure(whole)}
    row |= {_HEADINGS[part]: "not used" for part in PARTS[name]}
    for part, npv in found["npvs"].items():
        row[_HEADINGS[part]] = "no schedule" if npv is None else f"{npv / whole - 1:+z.3%}"
    if seconds := found["seconds"]:
        row[_SECONDS] = f"{seconds['dive']:.1f} → {seconds['HiGHS']:.1f}"
    return row
