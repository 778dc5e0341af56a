"""A Dask cluster of this machine's cores, on loopback only."""

import contextlib
import json
import os
import sys
import tempfile
import time
from pathlib import Path

from ..model.common.errors import SchedulerError, present
from ..model.common.feedback import Feedback, stop_if_cancelled
from ..model.common.language import tr
from . import node
from .interpreter import Process, likely_pythons, start

PACKAGE = __name__.removesuffix(".solver.studies.local")

_ONE_THREAD = {f"{library}_NUM_THREADS": "1" for library in ("OMP", "OPENBLAS", "MKL")}


class LocalCluster:
    """Unlike Dask's own, it prints nothing, opens no console, and stops at once in mid-case."""

    def __init__(self, workers: int) -> None:
        self._python = next(likely_pythons(), Path("python"))
        self._scratch = tempfile.TemporaryDirectory(
            prefix="pit-cluster-", ignore_cleanup_errors=True
        )
        self._address_file = Path(self._scratch.name, "address")
        self._log = Path(self._scratch.name, "log")
        self._processes: list[Process] = []  # the scheduler first
        try:
            for role in ["scheduler"] + ["worker"] * workers:
                self._processes.append(self._start(role))
        except OSError as error:
            self.close()
            raise _cannot_start(str(error)) from None

    def address(self, feedback: Feedback) -> str:
        while not self._address_file.exists():
            stop_if_cancelled(feedback)
            self.mend()
            time.sleep(0.05)
        return self._address_file.read_text()

    def mend(self) -> None:
        """Replace the workers that have died, as when the system ran out of memory."""
        for at, process in enumerate(self._processes):
            if process.poll() is None:
                continue
            if at == 0 or process.returncode == node.CANNOT_START:
                last_words = self._log.read_text(errors="replace").strip().splitlines()[-1:]
                raise _cannot_start("".join(last_words) or str(process.returncode))
            _end(process)
            self._processes[at] = self._start("worker")

    def close(self) -> None:
        for process in self._processes:
            process.kill()
        for process in self._processes:
            _end(process)
        self._scratch.cleanup()

    def _start(self, role: str) -> Process:
        with self._log.open("ab") as log:
            command = [str(self._python), "-P", node.__file__]  # -P: our modules hide none
            process = start(command, os.environ | _ONE_THREAD, log, piped=True)
        orders = {
            "role": role,
            "address_file": str(self._address_file),
            "path": [str(entry) for entry in sys.path],
            "package": PACKAGE,
            "root": str(Path(__file__).parents[2]),
        }
        pipe = present(process.stdin)
        pipe.write(json.dumps(orders).encode() + b"\n")
        pipe.flush()
        return process


def _end(process: Process) -> None:
    process.wait()
    with contextlib.suppress(OSError):
        present(process.stdin).close()


def _cannot_start(reason: str) -> SchedulerError:
    return SchedulerError(
        tr(
            "The study's processes cannot run on this machine ({reason}). Check that Dask is "
            "installed, or give the address of a Dask cluster.",
            reason=reason,
        )
    )
