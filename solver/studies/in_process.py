"""Runs a study's cases on threads of this process, where no other could load the libraries."""

from collections import deque
from collections.abc import Callable, Iterator
from concurrent.futures import FIRST_COMPLETED, Future, ThreadPoolExecutor, wait
from threading import Event

from ..model.common.feedback import Feedback, SilentFeedback, stop_if_cancelled
from .worker import Shipment, packed_outcome

_POLL_SECONDS = 0.1


class Threads:
    """It stands in for a `Cluster`. The kernels and HiGHS release the interpreter's lock."""

    def __init__(self, workers: int, feedback: Feedback) -> None:
        self._workers, self._feedback = workers, feedback
        self._pool = ThreadPoolExecutor(workers)
        self._ended = Event()

    def __enter__(self) -> "Threads":
        return self

    def __exit__(self, *_: object) -> None:
        self._ended.set()
        self._pool.shutdown(cancel_futures=True)

    def run(
        self, shipment: Shipment, numbers: list[int], order_of: Callable[[int], str]
    ) -> Iterator[tuple[int, bytes | Exception]]:
        """Each case's number, with its packed outcome or what stopped it."""
        listener, waiting = SilentFeedback(self._ended.is_set), deque(numbers)
        running: dict[Future[bytes], int] = {}
        while waiting or running:
            stop_if_cancelled(self._feedback)
            while waiting and len(running) < self._workers:
                order = order_of(number := waiting.popleft())
                running[self._pool.submit(packed_outcome, shipment, order, listener)] = number
            for ended in wait(running, _POLL_SECONDS, FIRST_COMPLETED).done:
                fault = ended.exception()
                yield running.pop(ended), fault if isinstance(fault, Exception) else ended.result()
