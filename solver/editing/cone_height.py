"""A number of benches for the slope cones that brings no warning."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from ..formats.scenario.definitions import Section
from ..formats.scenario.values import Key
from ..model.common.errors import InputError
from ..model.data.scenario import ByAzimuth
from ..model.slopes.precedence import enough_benches
from .deposit import Deposit, placing
from .typed import unreadable

_FLATTEST = 10  # degrees: a flatter angle is half typed, and its cones take seconds to try


def benches_for(values: Mapping[str, Any], deposit: Deposit, least: int) -> int | None:
    """From `least` up. None where there is no cone, or its grid is not known."""
    walls = _walls(values, deposit)
    if deposit.grid is None or not walls:
        return None
    settings = placing(values)
    merge = settings.reblock or (1, 1, 1)
    x, y, z = (a * b for a, b in zip(settings.size or deposit.grid.size, merge, strict=True))
    levels = (deposit.benches - 1) // merge[2]
    return enough_benches(walls, replace(deposit.grid, size=(x, y, z)), least, levels)


def _walls(values: Mapping[str, Any], deposit: Deposit) -> list[ByAzimuth]:
    slope = values.get("slope", {})
    walls: list[ByAzimuth] = []
    for section in slope, *slope.get("zones", {}).values():
        given = {key: section[key] for key in ("angle", "by_azimuth") if key in section}
        try:
            wall = {} if any(unreadable(given)) else Section("slope")(given, Key(""))
        except InputError:
            wall = {}
        angle = wall.get("angle")
        field = deposit.field(angle)
        angles = [field.low, field.high] if isinstance(angle, str) else [angle]
        walls += [((0.0, each),) for each in angles if each is not None]
        walls += [wall["by_azimuth"]] if "by_azimuth" in wall else []
    return [wall for wall in walls if all(_FLATTEST <= angle <= 90 for _, angle in wall)]
