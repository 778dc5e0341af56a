"""The sections that race other programs. They run in an environment of their own."""

import hashlib
import subprocess
import sys
from collections.abc import Iterator
from functools import cache, partial
from pathlib import Path

import numpy as np

from .. import cases
from ..audit import Mine, Moves, confirm, faults, npv
from ..bench import Bench, Job, task
from ..instances import read_instance, read_solution
from ..measure import HERE, FailedError, measure
from ..mines import Deposit
from ..page import Row, figure, megabytes

HIGHS, OREBLOCKS = "HiGHS by period", "oreblocks"
RACES = (  # the case, our method, the peer, and the multiple of our time at which it has lost
    ("newman1.cpit", 1, HIGHS, 10),
    ("newman1.cpit", 1, OREBLOCKS, 10),
    ("kd", 0, HIGHS, 20),
    ("kd.cpit", 1, HIGHS, 10),
    ("kd.cpit", 1, OREBLOCKS, 10),
)
_REPEATS = 5


@cache
def peers_python() -> Path:
    """Made on first use, beside the project's own environment."""
    lock = HERE / "peers/requirements.lock"
    home = Path(sys.prefix).parent / f"peers-{hashlib.sha256(lock.read_bytes()).hexdigest()[:10]}"
    python = home / "bin/python"
    if not (home / "complete").exists():
        subprocess.run([sys.executable, "-m", "venv", "--clear", home], check=True)
        subprocess.run([python, "-m", "pip", "install", "-q", "--no-deps", "-r", lock], check=True)
        (home / "complete").touch()
    return python


def races(bench: Bench) -> Iterator[Job]:
    for name, method, peer, lost_at in RACES:
        if bench.chosen([name]):
            keys = bench.keys(name, method) | {"peer": peer}
            yield keys, partial(_race, bench, name, method, peer, lost_at)


def _race(bench: Bench, name: str, method: int, peer: str, lost_at: float) -> Row:
    ours, source = bench.schedule(name, method, bound=method != 0), cases.minelib().get(name)
    mine = read_instance(source) if source else Deposit(bench.case(name)).mine
    solution = bench.folder / f"{name}_{peer}.sol"
    solution.write_text("")
    if peer == HIGHS:
        script, source = "highs_periods.py", _problem_file(mine, bench.folder / f"{name}.npz")
    else:
        script = "oreblocks_cpit.py"
    cap = min(lost_at * ours.run.seconds, bench.peer_cap)
    run = measure(peers_python(), HERE / "peers" / script, source, solution, cap=cap)

    moves, over = read_solution(solution), "> " if run.stopped else ""
    if run.stopped:
        outcome = f"stopped with {moves.period.max(initial=-1) + 1} of {ours.periods} periods"
    else:
        outcome = figure(npv(mine, moves)) + "".join(f"; {fault}" for fault in faults(mine, moves))
    return ours.row() | {
        "peer's NPV": outcome,
        "peer's seconds": over + figure(run.seconds, 1),
        "peer's peak MB": megabytes(run.peak),
        "peer's time against ours": over + figure(run.seconds / ours.run.seconds, 1, "×"),
    }


def _problem_file(mine: Mine, path: Path) -> Path:
    """The baseline is handed ready arrays, so its time holds no reading or writing of layers."""
    block, needed = np.concatenate([np.array(lot) for lot in mine.arcs()], axis=1)
    np.savez(
        path,
        values=np.array(mine.values),
        block=block,
        needed=needed,
        use=np.array([limit.use for limit in mine.limits]),
        low=np.array([limit.low for limit in mine.limits]),
        high=np.array([limit.high for limit in mine.limits]),
    )
    return path


def pits(bench: Bench) -> Iterator[Job]:
    for name in bench.chosen(name for name in cases.minelib() if name.endswith(".cpit")):
        yield {"case": name}, partial(_pit_race, bench, name)


def _pit_race(bench: Bench, name: str) -> Row:
    """Both sides get the same arrays, and the best of several tries in a warm process."""
    source = read_instance(cases.minelib()[name])
    ((block, needed),) = source.arcs()
    values, block, needed = _top_down(source.values[0][:, 0], block, needed)
    graph, pit = bench.folder / f"{name}_graph.npz", bench.folder / "pit.npy"
    start = np.searchsorted(block, np.arange(len(values) + 1))
    np.savez(graph, values=values, start=start, needs=needed.astype(np.int32))
    mine = Mine([values[:, None]], np.ones(1), [], lambda: [(block, needed)])

    def value_found() -> float:
        period = np.where(np.load(pit), 0, -1)
        return confirm(mine, Moves.whole(period, np.zeros_like(period)), None)

    _, ours = task("pit", graph, pit, _REPEATS)
    our_value = value_found()
    run = measure(
        peers_python(), HERE / "peers/mineflow_pit.py", graph, pit, _REPEATS, cap=bench.peer_cap
    )
    if run.stopped:
        raise FailedError("PyMineFlow was stopped by the cap")
    return {
        "blocks": figure(len(values)),
        "arcs": figure(len(block)),
        "value": figure(our_value),
        "ms": figure(1000 * ours, 1),
        "PyMineFlow's value": figure(value_found()),
        "PyMineFlow's ms": figure(1000 * float(run.printed), 1),
        "our time against its": figure(ours / float(run.printed), 2, "×"),
    }


def _top_down(
    values: np.ndarray, block: np.ndarray, needed: np.ndarray
) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """Numbered so that a block needs only earlier ones, with the arcs sorted by block."""
    order = np.arange(len(values))
    if (needed >= block).any():
        depth = np.zeros(len(values), dtype=int)
        while (shallow := depth[block] <= depth[needed]).any():
            depth[block[shallow]] += 1
        order = np.argsort(depth, kind="stable")
    number = np.argsort(order)
    by_block = np.argsort(number[block], kind="stable")
    return values[order], number[block][by_block], number[needed][by_block]
