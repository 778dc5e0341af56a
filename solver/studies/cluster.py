"""Hands cases to a Dask cluster's workers, and takes their answers as they arrive.

Only text, bytes and functions of Python's own library travel. So the scheduler needs nothing but
Dask, and a worker with another version of this package can still say which it has.
"""

import operator
import pkgutil
import threading
import time
import uuid
import warnings
from collections import Counter, deque
from collections.abc import Callable, Iterator
from concurrent.futures import FIRST_COMPLETED, Future, wait
from dataclasses import dataclass, replace
from typing import Any, TypeVar

from ..model.common.errors import InputError, SchedulerError
from ..model.common.feedback import Feedback, stop_if_cancelled
from ..model.common.language import tr
from ..model.version import VERSION
from .local import PACKAGE, LocalCluster

Result = TypeVar("Result")
Answer = bytes | str | Exception | None

_POLL_SECONDS = 0.1
_CONNECT_SECONDS = 15
_MOST_DEATHS = 4
_WORKERLESS_SECONDS = 300  # long enough for a queueing system to start one


class WorkerDiedError(Exception):
    """Each worker that took the case has died."""


@dataclass(frozen=True)
class _Order:
    number: int
    deaths: int = 0


@dataclass(frozen=True)
class _Task:
    order: _Order
    worker: str
    future: Any


class Cluster:
    """The cluster at `address`, or with none, `workers` processes that start in the background."""

    def __init__(self, address: str | None, workers: int, feedback: Feedback) -> None:
        self._address, self._feedback = address, feedback
        self._package = "pit_scheduler" if address else PACKAGE
        self._local = None if address else LocalCluster(workers)
        self._client: Any = None
        self._workerless_since: float | None = None

    def __enter__(self) -> "Cluster":
        try:
            if self._address:
                self._connect(self._address)
                self._check_versions()
        except BaseException:
            self.__exit__()
            raise
        return self

    def __exit__(self, *_: object) -> None:
        if self._client is not None:  # closing drops its tasks, which the workers notice
            wait([_in_background(self._client.close)], 1)
        if self._local:
            self._local.close()

    def run(
        self, shipment: tuple[bytes, ...], numbers: list[int], order_of: Callable[[int], str]
    ) -> Iterator[tuple[int, bytes | Exception]]:
        """Each case's number, with what `worker.run_case` made of its order or what stopped it.

        A case is handed out only when a thread is free, so memory does not grow with their count.
        """
        from dask.task_spec import Task

        if self._local:
            self._connect(self._local.address(self._feedback))
        client, study = self._client, uuid.uuid4().hex
        with warnings.catch_warnings():
            warnings.filterwarnings("ignore", "Sending large graph")
            # A task, not scattered data: the scheduler can make it again if its workers die.
            shipped = client.submit(tuple, shipment, key=f"pit-model-{study}")
        run_case = Task(
            None, pkgutil.resolve_name, f"{self._package}.solver.studies.worker:run_case"
        )
        running: dict[Future[Answer], _Task] = {}
        waiting = deque(map(_Order, numbers))

        def hand_out(order: _Order, worker: str, model: object = None) -> None:
            arguments = (run_case, VERSION, study, order_of(order.number), model)
            key = f"pit-case-{uuid.uuid4().hex}"
            case = client.submit(operator.call, *arguments, key=key, workers=[worker])
            answer = _in_background(lambda: case.exception() or case.result())
            running[answer] = _Task(order, worker, case)

        while waiting or running:
            stop_if_cancelled(self._feedback)
            threads = self._threads()
            # Dask would leave a case that was meant for a dead worker waiting for ever.
            for lost in [at for at, task in running.items() if task.worker not in threads]:
                task = running.pop(lost)
                self._ask(task.future.cancel)
                if task.order.deaths + 1 < _MOST_DEATHS:
                    waiting.appendleft(replace(task.order, deaths=task.order.deaths + 1))
                else:
                    yield task.order.number, WorkerDiedError()
            for worker in (threads - Counter(task.worker for task in running.values())).elements():
                if waiting:
                    hand_out(waiting.popleft(), worker)
            if not running:
                time.sleep(_POLL_SECONDS)
            for ended in wait(running, 5 * _POLL_SECONDS, FIRST_COMPLETED).done:
                task, answer = running.pop(ended), self._outcome(ended)
                task.future.release()
                if answer is None:
                    hand_out(task.order, task.worker, shipped)
                elif isinstance(answer, str | ImportError):
                    raise _wrong_version(task.worker, answer)
                else:
                    yield task.order.number, answer

    def _connect(self, address: str) -> None:
        from distributed import Client

        def connect() -> Any:
            return Client(address, timeout=_CONNECT_SECONDS, set_as_default=False)

        connecting = _in_background(connect)
        try:
            self._client = self._patiently(connecting)
        except SchedulerError:  # cancelled: a connection that is made after all must not stay open
            connecting.add_done_callback(lambda late: late.exception() or late.result().close())
            raise
        except Exception as error:
            raise InputError(
                tr(
                    "No Dask scheduler answers at {address} ({reason}). Give its address, such as "
                    "tcp://host:8786, or leave it empty to use this machine.",
                    address=address,
                    reason=error,
                )
            ) from None

    def _check_versions(self) -> None:
        name = f"{self._package}.solver.model.version:VERSION"
        found = self._ask(lambda: self._client.run(pkgutil.resolve_name, name, on_error="return"))
        for worker, version in found.items():
            if version != VERSION and not isinstance(version, OSError):  # OSError: it has just left
                raise _wrong_version(worker, version)

    def _threads(self) -> Counter[str]:
        """Of each worker that there is now."""
        if self._local:
            self._local.mend()
        threads = Counter(self._ask(self._client.nthreads))
        if threads:
            self._workerless_since = None
        elif self._workerless_since is None:
            self._workerless_since = time.monotonic()
            if self._address:
                self._feedback.warn(tr("The cluster has no workers. The study is waiting for one."))
        elif time.monotonic() - self._workerless_since > _WORKERLESS_SECONDS:
            raise SchedulerError(
                tr(
                    "The cluster has had no workers for {minutes} minutes. Start some, and run the "
                    "study again.",
                    minutes=_WORKERLESS_SECONDS // 60,
                )
            )
        return threads

    def _ask(self, question: Callable[[], Result]) -> Result:
        return self._outcome(_in_background(question))

    def _outcome(self, asking: Future[Result]) -> Result:
        try:
            return self._patiently(asking)
        except SchedulerError:
            raise
        except Exception:
            raise SchedulerError(
                tr("The connection to the Dask scheduler was lost. Run the study again to go on.")
            ) from None

    def _patiently(self, work: Future[Result]) -> Result:
        """A network can keep silent for longer than Cancel may wait."""
        while not wait([work], _POLL_SECONDS).done:
            stop_if_cancelled(self._feedback)
        return work.result()


def _in_background(call: Callable[[], Result]) -> Future[Result]:
    """On a thread that, unlike an executor's, does not hold up the program's exit."""
    work: Future[Result] = Future()

    def do() -> None:
        try:
            work.set_result(call())
        except BaseException as error:
            work.set_exception(error if isinstance(error, Exception) else OSError(error))

    threading.Thread(target=do, daemon=True).start()
    return work


def _wrong_version(worker: str, found: object) -> SchedulerError:
    if isinstance(found, str):
        return SchedulerError(
            tr(
                "The worker {worker} has Pit Scheduler {theirs}, but this is {ours}. Install the "
                "same version on every worker, and restart them.",
                worker=worker,
                theirs=found,
                ours=VERSION,
            )
        )
    return SchedulerError(
        tr(
            "The worker {worker} cannot load Pit Scheduler ({reason}). Install the wheel of "
            "version {ours} on every worker, and restart them.",
            worker=worker,
            reason=found,
            ours=VERSION,
        )
    )
