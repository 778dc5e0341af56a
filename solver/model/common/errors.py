"""The one family of errors that the solver raises. Each message is written for the planner."""


class SchedulerError(Exception):
    """Anything that stops a run and can be explained without a traceback."""


class InputError(SchedulerError):
    """The block model, the scenario or a parameter is wrong; the message says where."""


class NoScheduleError(SchedulerError):
    """No schedule was found that keeps every rule."""


class CancelledError(SchedulerError):
    """The user stopped the run."""
