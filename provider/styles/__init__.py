"""How result layers look on the map."""

from .results import style_phases, style_pit, style_schedule, style_shells, style_study
from .saving import save_styles

__all__ = [
    "save_styles",
    "style_phases",
    "style_pit",
    "style_schedule",
    "style_shells",
    "style_study",
]
