"""Open-pit scheduling without QGIS.

    result = schedule(blocks, read_scenario("mine.toml"))  # blocks is a GeoDataFrame

The names in `__all__` are the whole public interface. Each is loaded when it is first used, because
the plugin imports this package before it knows that the solver's libraries are installed.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from .api import schedule
    from .formats.scenario.scenario_file import read_scenario
    from .model.common.errors import InputError, NoScheduleError, SchedulerError
    from .model.version import VERSION
    from .studies.api import study

__all__ = [
    "VERSION",
    "InputError",
    "NoScheduleError",
    "SchedulerError",
    "read_scenario",
    "schedule",
    "study",
]

_HOMES = {
    "VERSION": ".model.version",
    "InputError": ".model.common.errors",
    "NoScheduleError": ".model.common.errors",
    "SchedulerError": ".model.common.errors",
    "read_scenario": ".formats.scenario.scenario_file",
    "schedule": ".api",
    "study": ".studies.api",
}


def __getattr__(name: str) -> Any:
    if name not in _HOMES:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(import_module(_HOMES[name], __name__), name)


def __dir__() -> list[str]:
    return sorted({*globals(), *__all__})
