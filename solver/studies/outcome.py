"""A finished case, and its form on the wire and in the work folder."""

from dataclasses import astuple, dataclass, fields
from typing import Any

import numpy as np

from ..model.data.schedule import Schedule
from ..results.check.returns import Returns
from ..results.study.study_blocks import Mined
from ..results.study.study_cases import Case, Figures
from .packing import pack, unpack

FORMAT = 2

_PLANS = ("plan", "base_plan")
_SERIES = ("cash", "feed", "grade")


@dataclass(frozen=True)
class Outcome:
    case: Case
    schedule: Schedule | None = None  # None where the case failed
    mined: Mined | None = None

    def packed(self) -> bytes:
        facts: dict[str, Any] = {
            field.name: getattr(self.case, field.name) for field in fields(Case)
        }
        arrays: dict[str, np.ndarray] = {}
        for name in _PLANS:
            if figures := facts[name]:
                returns = figures.returns and astuple(figures.returns)
                facts[name] = [figures.npv, figures.tonnes, figures.life, figures.ore, returns]
                arrays |= {f"{name}_{series}": getattr(figures, series) for series in _SERIES}
        inputs = []
        if self.schedule and self.mined:
            inputs = list(self.mined.fill_inputs)
            arrays |= {
                "period": self.schedule.period,
                "destination": self.schedule.destination,
                "row_period": self.mined.row_period,
                "fill_points": self.mined.fill_points,
                "fill_period": self.mined.fill_period,
                "fill_inputs": np.array([*self.mined.fill_inputs.values()], dtype=float),
            }
            optional = {"phase": self.schedule.phase, "reclaimed": self.schedule.reclaimed}
            arrays |= {name: each for name, each in optional.items() if each is not None}
        return pack({"format": FORMAT, "case": facts, "fill_inputs": inputs}, arrays, small=True)

    @classmethod
    def unpacked(cls, packed: bytes) -> "Outcome":
        facts, arrays = unpack(packed)
        told = facts["case"] | {"warnings": tuple(facts["case"]["warnings"])}
        for name in _PLANS:
            if told[name]:
                npv, tonnes, life, ore, earned = told[name]
                cash, feed, grade = (arrays[f"{name}_{each}"] for each in _SERIES)
                returns = Returns(*earned) if earned else None
                told[name] = Figures(npv, tonnes, life, ore, cash, feed, grade, returns)
        if "period" not in arrays:
            return cls(Case(**told))
        inputs = dict(zip(facts["fill_inputs"], arrays["fill_inputs"], strict=True))
        mined = Mined(arrays["row_period"], arrays["fill_points"], arrays["fill_period"], inputs)
        schedule = Schedule(
            arrays["period"], arrays["destination"], arrays.get("phase"), arrays.get("reclaimed")
        )
        return cls(Case(**told), schedule, mined)
