"""The sections on what the methods find, and how their time and memory grow."""

from collections.abc import Iterable, Iterator
from functools import partial

from .. import cases
from ..bench import EXACT, Bench, Job
from ..page import Row, figure

THOROUGH = 2
CUT_OUTS = ("kd_100", "kd_400", "kd_1600", "kd_6400", "kd")
BY_BLOCKS = (
    "mclaughlin_by_8",
    "mclaughlin_by_2",
    "mclaughlin",
    "mclaughlin_by_2_in_3",
    "mclaughlin_in_2",
    "mclaughlin_in_4",
    "mclaughlin_in_8",
)
BY_PERIODS = ("kd_6_periods", "kd", "kd_24_periods", "kd_48_periods")
WITHOUT_NEW_RULES = {
    "kd": "kd",
    "kd_idle_rules": "kd",
    "kd_mineable_no_width": "kd",
    "kd_mineable": "kd",
    "p4hd": "p4hd",
    "p4hd_wide": "p4hd",
    "mclaughlin": "mclaughlin",
    "mclaughlin_wide": "mclaughlin",
}
_EXACT_BLOCKS = 2000  # above this, method 2 runs only where it is the one method asked for


def scenarios(bench: Bench) -> Iterator[Job]:
    # Method 0 cannot look ahead, so it runs out of ore for this minimum and ends in an error.
    jobs = _by_method(bench, cases.published())
    return (job for job in jobs if (job[0]["case"], job[0]["method"]) != ("kd_mineable", "0"))


def minelib(bench: Bench) -> Iterator[Job]:
    instances = cases.minelib()
    small = [
        name
        for name, path in instances.items()
        if path.with_suffix(".blocks").read_bytes().count(b"\n") <= _EXACT_BLOCKS
    ]
    return _by_method(bench, instances, exact=small)


def thorough(bench: Bench) -> Iterator[Job]:
    for name in bench.chosen(cases.minelib()):
        yield bench.keys(name, 1, THOROUGH), partial(_row, bench, name, 1, THOROUGH)


def cut_outs(bench: Bench) -> Iterator[Job]:
    return _by_method(bench, CUT_OUTS, exact=CUT_OUTS)


def buried(bench: Bench) -> Iterator[Job]:
    made = [f"buried_{body}" for body in cases.ORE_BODIES]
    return _by_case(bench, [*made, "kd_covered", "p4hd_covered"])


def growth(bench: Bench) -> Iterator[Job]:
    return _by_case(bench, BY_BLOCKS + BY_PERIODS)


def mineable(bench: Bench) -> Iterator[Job]:
    def compared(name: str) -> Row:
        ruled, plain = bench.schedule(name), bench.schedule(WITHOUT_NEW_RULES[name])
        return ruled.row() | {
            "workable": figure(ruled.measures.workable, 1, "%"),
            "NPV against plain": figure(100 * ruled.npv / plain.npv, 2, "%"),
            "time against plain": ruled.time_against(plain),
        }

    for name in bench.chosen(WITHOUT_NEW_RULES):
        yield bench.keys(name), partial(compared, name)


def _by_case(bench: Bench, names: Iterable[str]) -> Iterator[Job]:
    for name in bench.chosen(names):
        yield bench.keys(name), partial(_row, bench, name)


def _by_method(bench: Bench, names: Iterable[str], exact: Iterable[str] = ()) -> Iterator[Job]:
    for name in bench.chosen(names):
        for method in bench.methods:
            if method != EXACT or name in exact or bench.methods == [EXACT]:
                yield bench.keys(name, method), partial(_row, bench, name, method)


def _row(bench: Bench, name: str, method: int = 1, effort: int = 1) -> Row:
    return bench.schedule(name, method, effort).row()
