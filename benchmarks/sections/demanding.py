"""The sections on small inputs that are hard for their size, and on very large ones."""

from collections.abc import Iterator
from functools import partial

from ..bench import RESULT_COLUMNS, Bench, Job
from ..page import Row

CORNER_COLUMNS = ("blocks", "periods", *RESULT_COLUMNS, "time against kd's")
MODEL_COLUMNS = ("blocks", "mined blocks", "periods", *RESULT_COLUMNS)

CORNERS = {  # their usual efforts
    "slow_small": (0,),
    "slow_many_periods": (0,),
    "poor_quick": (0, 1),
    "time_limit": (1,),
}
MODELS = ("mclaughlin_box", "mclaughlin_box_blend", "porphyry")


def corners(bench: Bench) -> Iterator[Job]:
    def row(name: str, effort: int) -> Row:
        result = bench.schedule(name, 1, effort)
        return result.row() | {"time against kd's": result.time_against(bench.schedule("kd"))}

    for name in bench.chosen(CORNERS):
        for effort in sorted({bench.effort_or(usual) for usual in CORNERS[name]}):
            yield bench.keys(name, 1, effort), partial(row, name, effort)


def resource_models(bench: Bench) -> Iterator[Job]:
    def row(name: str) -> Row:
        return bench.schedule(name).row()

    for name in bench.chosen(MODELS):
        yield bench.keys(name), partial(row, name)
