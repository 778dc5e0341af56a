"""How result layers look on the map."""

from .changes import style_comparison, style_offenders
from .deposit import style_deposit
from .results import style_phases, style_pit, style_schedule, style_shells, style_study
from .saving import save_styles

__all__ = [
    "save_styles",
    "style_comparison",
    "style_deposit",
    "style_offenders",
    "style_phases",
    "style_pit",
    "style_schedule",
    "style_shells",
    "style_study",
]
