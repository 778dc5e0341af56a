"""The one family of errors that the solver raises. Each message is written for the planner."""

from typing import TypeVar

Value = TypeVar("Value")


class SchedulerError(Exception):
    """Anything that stops a run and can be explained without a traceback."""


class InputError(SchedulerError):
    """The block model, the scenario or a parameter is wrong; the message says where."""


class NoScheduleError(SchedulerError):
    """No schedule was found that keeps every rule."""


class CancelledError(SchedulerError):
    """The user stopped the run."""


def present(value: Value | None) -> Value:
    """A value that the program's own logic has set by now. Its absence is a bug, not bad input."""
    if value is None:
        raise TypeError("a value that should have been set is None")
    return value
