"""The section on studies: a second worker's gain, and what a case costs beyond its search."""

from collections.abc import Iterator
from functools import cache, partial

import pandas as pd

from .. import cases
from ..bench import EFFORTS, Bench, Job, algorithm
from ..measure import FailedError, Measured
from ..page import NOTHING, Row, figure, megabytes

KEYS = ("study", "cases", "workers", "effort")
COLUMNS = ("seconds", "peak MB", "speed against one worker", "overhead of a case")

_PRICES = (1600, 1800, 2200, 2400)
_MILLS = (8e6, 10e6, 12e6)
_IDLE_COUNTS = (10, 210)
_QUICK = 0


def studies(bench: Bench) -> Iterator[Job]:
    """In the idle cases the metal is worthless, so all is done for them but a search."""
    effort = bench.effort_or(_QUICK)
    prices = _PRICES[: max(round(len(_PRICES) * bench.scale), 1)]
    how_many = len(prices) * len(_MILLS)
    few, many = (max(round(count * bench.scale), 2) for count in _IDLE_COUNTS)

    @cache
    def real(workers: int) -> tuple[Measured, pd.DataFrame]:
        study = {"metals.cu.price": prices, "plants.mill.capacity": _MILLS}
        return _run(bench, study, workers, effort)

    @cache
    def idle(count: int) -> Measured:
        return _run(
            bench, {"metals.cu.price": [501 + at / count for at in range(count)]}, 1, effort
        )[0]

    def overhead() -> float:
        return (idle(many).seconds - idle(few).seconds) / (many - few)

    def real_row(workers: int) -> Row:
        (run, table), (alone, expected) = real(workers), real(1)
        if not table.equals(expected):
            raise FailedError("the table differs from one worker's")
        return _row(run) | {COLUMNS[2]: figure(alone.seconds / run.seconds, 2, "×")}

    def idle_row(count: int) -> Row:
        each = figure(overhead(), 3, " s") if count == many else NOTHING
        return _row(idle(count)) | {COLUMNS[3]: each}

    def estimate() -> Row:
        """The start and the base, ten rounds of cases, and every overhead as if in one queue."""
        start = idle(few).seconds - few * overhead()
        case = (real(1)[0].seconds - start) / how_many
        return {"seconds": f"about {start + 10 * case + 1000 * overhead():,.0f}"}

    def keys(study: str, count: int, workers: int) -> Row:
        return dict(zip(KEYS, (study, figure(count), str(workers), EFFORTS[effort]), strict=True))

    if bench.chosen(["kd"]):
        for workers in (1, 2):
            yield keys("kd", how_many, workers), partial(real_row, workers)
        for count in (few, many):
            yield keys("kd, idle cases", count, 1), partial(idle_row, count)
        yield keys("kd, an estimate", 1000, 100), estimate


def _run(
    bench: Bench, study: cases.Document, workers: int, effort: int
) -> tuple[Measured, pd.DataFrame]:
    source, table = bench.case("kd"), bench.folder / "cases.csv"
    case = cases.write(bench.folder, "study", source.blocks, source.document() | {"study": study})
    run, _ = algorithm(
        "study",
        INPUT=case.blocks,
        SCENARIO=case.scenario,
        EFFORT=effort,
        WORKERS=workers,
        WORK_FOLDER=bench.folder / "work",
        OUTPUT_CASES=table,
        OUTPUT=bench.folder / "study.gpkg",
    )
    found = pd.read_csv(table)
    if found["npv"].isna().any():
        raise FailedError(f"a case failed: {found['error'].dropna().iloc[0]}")
    return run, found


def _row(run: Measured) -> Row:
    return {"seconds": figure(run.seconds, 1), "peak MB": megabytes(run.peak)}
