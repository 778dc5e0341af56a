"""Time and peak memory of a command, in a process of its own."""

import contextlib
import json
import os
import signal
import subprocess
import sys
import tempfile
import time
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path

import psutil

HERE = Path(__file__).resolve().parent
_POLL_SECONDS = 0.25


class FailedError(Exception):
    """A run ended in an error, or its schedule did not pass the audit."""


@dataclass(frozen=True)
class Measured:
    seconds: float
    peak: int  # bytes, of the process and its children together
    stopped: bool  # by the cap
    printed: str


def measure(
    *command: object, cap: float | None = None, environment: Mapping[str, str] | None = None
) -> Measured:
    with tempfile.TemporaryDirectory() as scratch:
        result, out, errors = (Path(scratch, name) for name in ("result", "out", "errors"))
        with out.open("wb") as out_file, errors.open("wb") as errors_file:
            process = subprocess.Popen(
                [sys.executable, "-S", HERE / "stopwatch.py", result, *map(str, command)],
                stdin=subprocess.DEVNULL,
                stdout=out_file,
                stderr=errors_file,
                cwd=HERE.parent,
                env=os.environ | dict(environment or {}),
                start_new_session=True,
            )
        started, together, stopped = time.perf_counter(), 0, False
        try:
            while process.poll() is None and not stopped:
                together = max(together, _memory_below(process.pid))
                with contextlib.suppress(subprocess.TimeoutExpired):
                    process.wait(_POLL_SECONDS)
                stopped = cap is not None and time.perf_counter() - started > cap
        finally:
            stopped = process.poll() is None
            if stopped:
                os.killpg(process.pid, signal.SIGKILL)
                process.wait()
        if stopped:
            return Measured(time.perf_counter() - started, together, True, out.read_text())
        if process.returncode:
            last_words = dict.fromkeys(errors.read_text().strip().splitlines()[-3:])
            raise FailedError(
                " ".join(filter(None, last_words)) or f"exit status {process.returncode}"
            )
        seconds, largest = json.loads(result.read_text())
        return Measured(seconds, max(largest, together), False, out.read_text())


def _memory_below(pid: int) -> int:
    total = 0
    with contextlib.suppress(psutil.Error):
        for child in psutil.Process(pid).children(recursive=True):
            total += child.memory_info().rss
    return total
