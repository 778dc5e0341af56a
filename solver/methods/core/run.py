"""Threads, progress, cancelling and the time limit of one search."""

import os
import queue
import threading
import time
from collections.abc import Callable, Sequence
from concurrent.futures import ThreadPoolExecutor, wait
from typing import TypeVar

from ...model.common.errors import CancelledError
from ...model.common.feedback import Feedback, stop_if_cancelled

Result = TypeVar("Result")

_POLL_SECONDS = 0.1


class _Shared:
    """What the searching threads and the listening one tell each other."""

    def __init__(self, threads: int) -> None:
        self.threads = threads
        self.stopped = threading.Event()
        self.words: queue.SimpleQueue[tuple[bool, str]] = queue.SimpleQueue()
        self.progress = 0.0
        self.hurried = False


class Run:
    """A part of a search, with its share of the progress bar and of the time."""

    def __init__(self, shared: _Shared, span: tuple[float, float], deadline: float | None) -> None:
        self._shared, self._span, self._deadline = shared, span, deadline
        self._started = time.monotonic()

    def part(self, start: float, end: float, time_share: float = 1.0) -> "Run":
        """A part that fills `start`..`end` of the progress, in a share of the time that is left."""
        low, high = self._span
        deadline, now = self._deadline, time.monotonic()
        if deadline is not None:
            deadline = now + (deadline - now) * time_share
        return Run(self._shared, (low + start * (high - low), low + end * (high - low)), deadline)

    def rest(self) -> "Run":
        """A part that fills whatever is left of this one's progress and time."""
        low, high = self._span
        return Run(self._shared, (min(max(low, self._shared.progress), high), high), self._deadline)

    def aside(self, time_share: float = 1.0) -> "Run":
        """A part that does not move the progress bar."""
        return self.part(0, 0, time_share)

    def untimed(self) -> "Run":
        """A part for work without which there is no schedule, so that the time limit spares it."""
        return Run(self._shared, (0.0, 0.0), None)

    def progress(self, fraction: float) -> None:
        low, high = self._span
        self._shared.progress = max(self._shared.progress, low + min(fraction, 1) * (high - low))

    def info(self, message: str) -> None:
        self._shared.words.put((False, message))

    def warn(self, message: str) -> None:
        self._shared.words.put((True, message))

    @property
    def stopped(self) -> bool:
        return self._shared.stopped.is_set()

    def check(self) -> None:
        """Unwind if the user has cancelled."""
        if self.stopped:
            raise CancelledError

    def seconds_left(self) -> float:
        return float("inf") if self._deadline is None else self._deadline - time.monotonic()

    def time_used(self) -> float:
        """The share of this part's time that has gone; zero without a limit."""
        if self._deadline is None:
            return 0.0
        return (time.monotonic() - self._started) / max(self._deadline - self._started, 1e-9)

    def hurry(self) -> None:
        """Note that the time limit has cut some work short."""
        self._shared.hurried = True

    @property
    def hurried(self) -> bool:
        return self._shared.hurried

    def must_end(self) -> bool:
        """Whether to give up the work in hand for lack of time. Unwinds if cancelled."""
        self.check()
        if self.seconds_left() > 0:
            return False
        self.hurry()
        return True

    def together(self, jobs: Sequence[Callable[["Run"], Result]]) -> list[Result]:
        """Do independent jobs on the threads that there are; the results keep the jobs' order."""
        threads = min(self._shared.threads, len(jobs))

        def start(at: int) -> Result:
            turn, turns = at // threads, -(-len(jobs) // threads)
            return jobs[at](self.part(turn / turns, (turn + 1) / turns, 1 / (turns - turn)))

        if threads <= 1:
            return [start(at) for at in range(len(jobs))]
        with ThreadPoolExecutor(threads) as pool:
            return list(pool.map(start, range(len(jobs))))


def supervise(
    search: Callable[[Run], Result],
    feedback: Feedback,
    time_limit: float | None = None,
    threads: int | None = None,
) -> Result:
    """Search on another thread while this one listens, so Cancel never waits for a kernel."""
    shared = _Shared(threads or os.cpu_count() or 1)
    deadline = None if time_limit is None else time.monotonic() + time_limit
    pool = ThreadPoolExecutor(1)
    searching = pool.submit(search, Run(shared, (0.0, 1.0), deadline))
    try:
        finished = False
        while not finished:
            finished = bool(wait([searching], _POLL_SECONDS).done)
            while not shared.words.empty():
                warning, message = shared.words.get()
                (feedback.warn if warning else feedback.info)(message)
            feedback.progress(shared.progress)
            stop_if_cancelled(feedback)
        return searching.result()
    finally:
        shared.stopped.set()
        wait([searching], 5 * _POLL_SECONDS)
        pool.shutdown(wait=False)
