"""The program of each process in this machine's cluster: the scheduler, or a worker.

It is run by its path, so that neither QGIS nor the user's script is started again, as
`multiprocessing` would do. It is told what to be on standard input, and it ends when that pipe
closes, so it never outlives a study that was killed.
"""

import asyncio
import importlib
import importlib.util
import json
import os
import shutil
import sys
import threading
import time
import traceback
from pathlib import Path

_LOOPBACK = "127.0.0.1"
CANNOT_START = 78  # exit status: starting it again would not help


def _register(package: str, root: str) -> None:
    """Import the study's own copy of the package, wherever it lies."""
    spec = importlib.util.spec_from_file_location(
        package, Path(root, "__init__.py"), submodule_search_locations=[root]
    )
    if spec is None or spec.loader is None:
        raise ImportError(package)
    sys.modules[package] = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(sys.modules[package])


def _end_with_parent(scratch: Path) -> None:
    # On Windows, loading a library hangs while a thread waits on standard input itself.
    pipe = os.dup(0)
    os.dup2(os.open(os.devnull, os.O_RDONLY), 0)

    def watch() -> None:
        while os.read(pipe, 1):
            pass
        shutil.rmtree(scratch, ignore_errors=True)  # a study that was killed could not
        os._exit(0)

    threading.Thread(target=watch, daemon=True).start()


async def _schedule(address_file: Path) -> None:
    from distributed import Scheduler

    scheduler = await Scheduler(
        host=_LOOPBACK, port=0, dashboard=False, dashboard_address=f"{_LOOPBACK}:0"
    )
    draft = address_file.with_suffix(".part")
    draft.write_text(scheduler.address)
    draft.replace(address_file)
    await scheduler.finished()


async def _work(address_file: Path) -> None:
    from distributed import Worker

    worker = await Worker(
        address_file.read_text(),
        host=_LOOPBACK,
        nthreads=1,
        memory_limit=0,  # it holds nothing that could be spilled, and a pause would never end
        dashboard=False,
        dashboard_address=f"{_LOOPBACK}:0",
        local_directory=str(address_file.parent),
    )
    await worker.finished()


def main() -> None:
    orders = json.loads(sys.stdin.readline())
    address_file, working = Path(orders["address_file"]), orders["role"] == "worker"
    _end_with_parent(address_file.parent)
    sys.path[:] = orders["path"]
    try:
        importlib.import_module("distributed")
        if working:
            _register(orders["package"], orders["root"])
            importlib.import_module(f"{orders['package']}.solver.studies.worker")
    except Exception:
        traceback.print_exc()
        sys.exit(CANNOT_START)

    import dask

    dask.config.set(
        {
            "distributed.scheduler.http.routes": [],
            "distributed.worker.http.routes": [],
            "distributed.worker.profile.enabled": False,
        }
    )
    while working and not address_file.exists():
        time.sleep(0.05)
    asyncio.run(_work(address_file) if working else _schedule(address_file))


if __name__ == "__main__":
    main()
