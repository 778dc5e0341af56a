"""A Dask cluster of this machine's cores, on loopback only."""

import contextlib
import json
import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from ..model.common.errors import SchedulerError
from ..model.common.feedback import Feedback, stop_if_cancelled
from ..model.common.language import tr
from . import node
from .interpreter import likely_pythons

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
        self._processes: list[subprocess.Popen[bytes]] = []  # the scheduler first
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

    def _start(self, role: str) -> subprocess.Popen[bytes]:
        with self._log.open("ab") as log:
            process = subprocess.Popen(
                [self._python, "-P", node.__file__],  # -P: our modules must not hide Python's
                stdin=subprocess.PIPE,
                stdout=log,
                stderr=log,
                env=os.environ | _ONE_THREAD,
                start_new_session=True,  # Ctrl-C is for the study to hear
                creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0),
            )
        orders = {
            "role": role,
            "address_file": str(self._address_file),
            "path": [str(entry) for entry in sys.path],
            "package": PACKAGE,
            "root": str(Path(__file__).parents[2]),
        }
        assert process.stdin is not None
        process.stdin.write(json.dumps(orders).encode() + b"\n")
        process.stdin.flush()
        return process


def _end(process: subprocess.Popen[bytes]) -> None:
    process.wait()
    assert process.stdin is not None
    with contextlib.suppress(OSError):
        process.stdin.close()


def _cannot_start(reason: str) -> SchedulerError:
    return SchedulerError(
        tr(
            "The study's processes cannot run on this machine ({reason}). Check that Dask is "
            "installed, or give the address of a Dask cluster.",
            reason=reason,
        )
    )
