"""The sections on what goes in and comes out."""

import contextlib
import sqlite3
from collections.abc import Iterator
from functools import cache, partial
from pathlib import Path

import numpy as np
import pandas as pd

from ..bench import EFFORTS, Bench, Job, algorithm, task
from ..measure import FailedError
from ..page import Row, figure, megabytes

FILE_COLUMNS = ("seconds", "peak MB", "peer", "peer's seconds", "our time against its")
MAP_COLUMNS = ("schedule", "bench maps", "surfaces", "report", "the three against the schedule")

_ROWS = (250_000, 1_000_000)


def files(bench: Bench) -> Iterator[Job]:
    works = {"read": _read, "write": _write, "import": _import}
    for name in bench.chosen(works):
        for rows in (round(count * bench.scale) for count in _ROWS):
            yield {"work": name, "rows": figure(rows)}, partial(works[name], bench.folder, rows)


def maps(bench: Bench) -> Iterator[Job]:
    for name in bench.chosen(["kd", "mclaughlin"]):
        yield {"case": name, "effort": EFFORTS[bench.effort_or()]}, partial(_present, bench, name)


@cache
def _table(folder: Path, rows: int) -> Path:
    """Eight numeric fields, rounded as an export would have them."""
    random, path = np.random.default_rng(1), folder / f"rows_{rows}.csv"
    side = int(np.ceil(rows ** (1 / 3)))
    k, j, i = np.unravel_index(np.arange(rows), (side, side, side))
    columns = {
        "x": 500_005.0 + 10 * i,
        "y": 7_400_005.0 + 10 * j,
        "z": 2002.5 + 5 * k,
        "rock": random.integers(1, 9, rows),
        "density": random.normal(2.7, 0.1, rows).round(2),
        **{metal: random.lognormal(-1, 0.6, rows).round(4) for metal in ("cu", "au", "s")},
    }
    pd.DataFrame(columns).to_csv(path, index=False)
    return path


def _read(folder: Path, rows: int) -> Row:
    run, ours = task("read", _table(folder, rows))
    return _against(
        ours, run.peak, "pandas.read_csv", task("read_by_peer", _table(folder, rows))[1]
    )


def _write(folder: Path, rows: int) -> Row:
    layer = folder / "written.gpkg"
    layer.unlink(missing_ok=True)
    run, ours = task("write", _table(folder, rows), layer)
    _count_and_remove(layer, rows)
    _, theirs = task("write_by_peer", _table(folder, rows), layer)
    _count_and_remove(layer, rows)
    return _against(ours, run.peak, "pyogrio", theirs)


def _import(folder: Path, rows: int) -> Row:
    """The whole process: QGIS starts, and the file is read, located and written."""
    layer = folder / "imported.gpkg"
    run, _ = algorithm("importblocks", INPUT=_table(folder, rows), OUTPUT=layer)
    _count_and_remove(layer, rows)
    return {"seconds": figure(run.seconds, 2), "peak MB": megabytes(run.peak)}


def _count_and_remove(layer: Path, rows: int) -> None:
    with contextlib.closing(sqlite3.connect(layer)) as file:
        (name,) = file.execute("select table_name from gpkg_geometry_columns").fetchone()
        (written,) = file.execute(f'select count(*) from "{name}"').fetchone()
    layer.unlink()
    if written != rows:
        raise FailedError(f"the layer has {written} rows, not {rows}")


def _against(ours: float, peak: int, peer: str, theirs: float) -> Row:
    said = (
        figure(ours, 2),
        megabytes(peak),
        peer,
        figure(theirs, 2),
        figure(ours / theirs, 2, "×"),
    )
    return dict(zip(FILE_COLUMNS, said, strict=True))


def _present(bench: Bench, name: str) -> Row:
    plan, case, stem = bench.schedule(name), bench.case(name), bench.folder / name
    atlas, _ = algorithm("benchmaps", INPUT=plan.output, OUTPUT=f"{stem}.pdf")
    surfaces, _ = algorithm(
        "pitsurfaces", INPUT=plan.output, OUTPUT=f"{stem}.tif", OUTPUT_OUTLINES=f"{stem}_lines.gpkg"
    )
    seconds = [atlas.seconds, surfaces.seconds, task("report", case.blocks, case.scenario)[1]]
    said = [figure(each, 1, " s") for each in (plan.run.seconds, *seconds)]
    return dict(
        zip(MAP_COLUMNS, [*said, figure(sum(seconds) / plan.run.seconds, 2, "×")], strict=True)
    )
