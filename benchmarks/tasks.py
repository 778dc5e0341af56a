"""Work that is measured from within a process of its own. Each prints its figure as JSON."""

import gc
import json
import os
import sys
import timeit
from collections.abc import Callable
from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np

_CRS = "EPSG:32719"


def _seconds(work: Callable[[], object], repeats: int = 1) -> float:
    return min(timeit.repeat(work, "gc.enable()", number=1, repeat=repeats, globals={"gc": gc}))


def warm_up() -> None:
    from pit_scheduler.provider.installer import warm_up
    from pit_scheduler.solver.model.common.feedback import SilentFeedback

    warm_up.warm_up(SilentFeedback())


def ablation(*arguments: str) -> dict[str, Any]:
    from .left_out import weigh_parts

    return weigh_parts(*arguments)


def piled(source: str, effort: str, plan_file: str) -> dict[str, float | None]:
    """A PCPSP instance with a free pile, as destination 2, before its plant.

    Resource 0 must be the tonnes mined, and destination 1 the plant.
    """
    from pit_scheduler.solver.formats.minelib.problem_files import read_minelib
    from pit_scheduler.solver.methods.solve import solve
    from pit_scheduler.solver.model.common.feedback import SilentFeedback
    from pit_scheduler.solver.model.data.problem import FORBIDDEN, Stockpile
    from pit_scheduler.solver.model.data.schedule import Effort, Settings

    minelib = read_minelib(source)
    plain, with_pile = minelib.problem, [0, 1, 0]  # piling costs and uses what dumping does
    values = np.take(plain.values, with_pile, axis=2)
    values[:, :, 2][values[:, :, 1] == FORBIDDEN] = FORBIDDEN
    tonnes, unlimited = plain.resources[0].use[:, 0].copy(), np.full(plain.periods, np.inf)
    problem = replace(
        plain,
        values=values,
        resources=tuple(
            replace(it, use=np.take(it.use, with_pile, axis=1)) for it in plain.resources
        ),
        stockpiles=(Stockpile("pile", 2, 1, tonnes, 0.0, unlimited, unlimited),),
    )
    found = solve(problem, Settings(effort=Effort(int(effort))), SilentFeedback())
    plan, (reclaimed,) = minelib.by_file_id(found.schedule), found.schedule.reclaimed
    np.savez(plan_file, period=plan.period, destination=plan.destination, reclaimed=reclaimed)
    return {"NPV": found.npv, "UPPER_BOUND": found.upper_bound}


def pit(graph_file: str, pit_file: str, repeats: str) -> float:
    from pit_scheduler.solver.methods.closure.pit import ultimate_pit
    from pit_scheduler.solver.model.common.feedback import LogFeedback
    from pit_scheduler.solver.model.data.problem import Precedence

    graph = dict(np.load(graph_file))
    walls = Precedence(graph["start"], graph["needs"], np.zeros(len(graph["needs"]), np.uint8))
    np.save(pit_file, ultimate_pit(graph["values"], walls, LogFeedback()))
    return _seconds(lambda: ultimate_pit(graph["values"], walls, LogFeedback()), int(repeats))


def read(csv: str) -> float:
    from pit_scheduler.solver.formats.blocks.block_file import read_block_file

    def every_field() -> list[np.ndarray]:
        table = read_block_file(csv).table
        return [table.numbers(name) for name in table.names]

    return _seconds(every_field, 3)


def read_by_peer(csv: str) -> float:
    import pandas

    return _seconds(lambda: pandas.read_csv(csv), 3)


def write(csv: str, layer: str) -> float:
    import pandas
    from qgis.core import QgsApplication, QgsCoordinateReferenceSystem

    from pit_scheduler.provider.writing.geopackage import finish_geopackage, write_geopackage
    from pit_scheduler.provider.writing.layer_writing import block_layer
    from pit_scheduler.solver.model.common.feedback import LogFeedback

    application = QgsApplication([], False)
    application.initQgis()
    rows = pandas.read_csv(csv)
    columns, points = {name: rows[name].to_numpy() for name in rows}, rows[[*"xyz"]].to_numpy()

    def to_file() -> None:
        data = block_layer(columns, points, QgsCoordinateReferenceSystem(_CRS))
        write_geopackage(Path(layer), "blocks", data, LogFeedback())
        finish_geopackage(Path(layer), {"blocks": data})

    return _seconds(to_file)


def write_by_peer(csv: str, layer: str) -> float:
    import geopandas
    import pandas
    import pyogrio

    rows = pandas.read_csv(csv)
    points = geopandas.points_from_xy(rows["x"], rows["y"], rows["z"], crs=_CRS)
    frame = geopandas.GeoDataFrame(rows, geometry=points)
    # The plugin builds no spatial index at these sizes, so neither does its peer.
    return _seconds(lambda: pyogrio.write_dataframe(frame, layer, SPATIAL_INDEX="NO"))


def report(csv: str, scenario: str) -> float:
    """Of a quick plan, whose report is as much work as any. Loading matplotlib is included."""
    import pandas

    from pit_scheduler.solver import schedule

    return _seconds(schedule(pandas.read_csv(csv), scenario, effort=0).report)


TASKS = {
    task.__name__: task
    for task in (
        warm_up,
        ablation,
        piled,
        pit,
        read,
        read_by_peer,
        write,
        write_by_peer,
        report,
    )
}

if __name__ == "__main__":
    print(json.dumps(TASKS[sys.argv[1]](*sys.argv[2:])), flush=True)
    os._exit(0)  # QGIS, started from plain Python, can crash as the interpreter winds down
