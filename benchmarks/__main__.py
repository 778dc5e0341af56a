"""Measures the plugin, and rewrites the tables of docs/benchmarks.md row by row."""

import argparse
import sys
import tempfile
import time
from collections.abc import Callable, Iterator
from pathlib import Path

from . import cases
from .bench import RESULT_COLUMNS, Bench, Job
from .measure import HERE, FailedError
from .page import Part, hardware, put_row
from .sections import ablation, demanding, earlier, files, projects, quality, rivals, studies, sweep

_CASE = ("case", "effort")
_RUN = ("case", "method", "effort")
_SIZED = ("blocks", "periods", *RESULT_COLUMNS)
_MINEABLE = (*RESULT_COLUMNS, "workable", "NPV against plain", "time against plain")
_PEER = ("peer's NPV", "peer's seconds", "peer's peak MB", "peer's time against ours")
_PIT = ("value", "ms", "PyMineFlow's value", "PyMineFlow's ms", "our time against its")

SECTIONS: dict[Part, Callable[[Bench], Iterator[Job]]] = {
    Part("scenarios", "Scenarios", _RUN, _SIZED): quality.scenarios,
    Part("minelib", "MineLib", _RUN, _SIZED): quality.minelib,
    Part("peers", "Peers", (*_RUN, "peer"), ("NPV", "seconds", "peak MB", *_PEER)): rivals.races,
    Part("pit", "The ultimate pit", ("case",), ("blocks", "arcs", *_PIT)): rivals.pits,
    Part("cutouts", "The three methods on cut-outs of kd", _RUN, _SIZED): quality.cut_outs,
    Part("buried", "Ore under 100 m of cover", _RUN, _SIZED): quality.buried,
    Part("mineable", "Mineable plans", _RUN, _MINEABLE): quality.mineable,
    Part("phases", "Plans in phases", projects.PHASE_KEYS, projects.PHASE_COLUMNS): projects.phases,
    Part("projects", "Stockpiles and finance", _CASE, projects.COLUMNS): projects.projects,
    Part("ablation", "What each part earns", _CASE, ablation.COLUMNS): ablation.ablation,
    Part("earlier", "Against the last release", _CASE, earlier.COLUMNS): earlier.earlier,
    Part("corners", "Small and hard", _CASE, demanding.CORNER_COLUMNS): demanding.corners,
    Part("sweep", "Generated scenarios", sweep.KEYS, sweep.COLUMNS): sweep.sweep,
    Part("files", "Reading and writing", ("work", "rows"), files.FILE_COLUMNS): files.files,
    Part("maps", "Maps, surfaces and report", _CASE, files.MAP_COLUMNS): files.maps,
    Part("studies", "Studies", studies.KEYS, studies.COLUMNS): studies.studies,
    Part("growth", "Growth with blocks and periods", _RUN, _SIZED): quality.growth,
    Part(
        "resource_models", "Whole resource models", _CASE, demanding.MODEL_COLUMNS
    ): demanding.resource_models,
    Part("thorough", "MineLib at thorough effort", _RUN, RESULT_COLUMNS): quality.thorough,
}


def parse(arguments: list[str]) -> argparse.Namespace:
    names = [part.name for part in SECTIONS]
    parser = argparse.ArgumentParser("scripts/run python -m benchmarks", description=__doc__)
    add = parser.add_argument
    add("sections", nargs="*", help=f"any of {', '.join(names)}; all of them if left out")
    add("--case", nargs="+", default=["*"], help="names or patterns; other cases keep their rows")
    add("--skip", nargs="+", default=[], help="names or patterns of cases to leave out")
    add("--method", nargs="+", type=int, choices=range(3), default=[0, 1, 2])
    add("--effort", type=int, choices=range(3), help="instead of each section's own")
    add("--exact-limit", type=float, default=30, help="method 2's seconds (%(default)s)")
    add("--peer-cap", type=float, default=600, help="a peer's seconds at most (%(default)s)")
    add(
        "--scale",
        type=float,
        default=1,
        help="of the rows in `files` and the cases in `studies` and `sweep`",
    )
    add("--earlier", type=Path, metavar="CHECKOUT", help="of the last release, for `earlier`")
    add("--page", type=Path, default=HERE.parent / "docs/benchmarks.md")
    add("--keep", type=Path, help="a folder in which the inputs and outputs stay")
    add("--list", action="store_true", help="name the rows, and measure nothing")
    options = parser.parse_args(arguments)
    if unknown := set(options.sections) - set(names):
        parser.error(f"no section is called {', '.join(sorted(unknown))}")
    if options.earlier and not (options.earlier / "scripts/qgis-process").is_file():
        parser.error(f"{options.earlier} is not a checkout: it has no scripts/qgis-process")
    if options.sections == ["earlier"] and not options.earlier:
        parser.error("the section `earlier` needs --earlier CHECKOUT")
    options.sections = options.sections or names
    return options


def main(arguments: list[str]) -> int:
    options = parse(arguments)
    if not cases.published():
        sys.exit(f"The benchmarks need the published deposits in {cases.SHARED}.")
    parts = {part.name: part for part in SECTIONS}
    with tempfile.TemporaryDirectory() as scratch:
        bench = Bench(
            (options.keep or Path(scratch)).resolve(),
            options.case,
            options.skip,
            options.method,
            options.effort,
            options.exact_limit,
            options.peer_cap,
            options.scale,
            options.earlier.resolve()
            if options.earlier and "earlier" in options.sections
            else None,
        )
        bench.folder.mkdir(parents=True, exist_ok=True)
        jobs = [
            (parts[name], *job) for name in options.sections for job in SECTIONS[parts[name]](bench)
        ]
        if not jobs:
            sys.exit("No row of these sections matches --case.")
        if not options.list:
            bench.warm_up()
        started, failures = time.monotonic(), 0
        for part, keys, figures in jobs:
            row = dict(keys)
            if not options.list:
                try:
                    row |= figures()
                except FailedError as error:
                    row[part.figures[0]] = f"failed: {error}".replace(f"{bench.folder}/", "")
                    failures += 1
                put_row(options.page, part, row, hardware())
            said = ", ".join(f"{key} {row[key]}" for key in part.keys + part.figures if key in row)
            print(f"[{time.monotonic() - started:4.0f} s] {part.name}: {said}", flush=True)
    return 1 if failures else 0


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
