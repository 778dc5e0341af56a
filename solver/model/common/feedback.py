"""How a run tells its progress and hears that it is cancelled."""

import logging
from collections.abc import Callable
from typing import Protocol

from .errors import CancelledError
from .language import tr


class Feedback(Protocol):
    """The listener of a run. It is only ever called on the thread that started the run."""

    def progress(self, fraction: float) -> None:
        """How much of the work is done, from 0 to 1."""

    def info(self, message: str) -> None: ...

    def warn(self, message: str) -> None: ...

    def cancelled(self) -> bool: ...


class LogFeedback:
    """The default listener: words go to the `pit_scheduler` logger, and nothing cancels."""

    def progress(self, fraction: float) -> None:
        pass

    def info(self, message: str) -> None:
        logging.getLogger("pit_scheduler").info("%s", message)

    def warn(self, message: str) -> None:
        logging.getLogger("pit_scheduler").warning("%s", message)

    def cancelled(self) -> bool:
        return False


class SilentFeedback:
    """A listener for work whose words another pass will say. It still hears of Cancel."""

    def __init__(self, cancelled: Callable[[], bool] = lambda: False) -> None:
        self.cancelled = cancelled

    def progress(self, fraction: float) -> None:
        pass

    def info(self, message: str) -> None:
        pass

    def warn(self, message: str) -> None:
        pass


class Stage:
    """A part of a run: its progress fills `start`..`end` of the whole. It keeps its warnings."""

    def __init__(self, whole: Feedback, start: float = 0.0, end: float = 1.0) -> None:
        self._whole, self._start, self._end = whole, start, end
        self.warnings: list[str] = []

    def progress(self, fraction: float) -> None:
        self._whole.progress(self._start + fraction * (self._end - self._start))

    def info(self, message: str) -> None:
        self._whole.info(message)

    def warn(self, message: str) -> None:
        self.warnings.append(message)
        self._whole.warn(message)

    def cancelled(self) -> bool:
        return self._whole.cancelled()


def stop_if_cancelled(feedback: Feedback) -> None:
    """Long loops call this at least once a second."""
    if feedback.cancelled():
        raise CancelledError(tr("The run was cancelled. Nothing was written."))
