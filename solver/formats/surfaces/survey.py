"""What a surface is made from: triangles, lines and points in three dimensions."""

from dataclasses import dataclass, field

import numpy as np

from ...model.common.feedback import Feedback
from ...model.common.language import tr
from ...model.data.ground import is_no_data

_USUAL_CODES = (0, -99, -999, 9999)  # for a missing elevation, which could also be a real one
_APART = 5  # a code lies this many times the widest gap among the other elevations from them


@dataclass(frozen=True)
class Survey:
    """An elevation that is missing is NaN."""

    source: str
    triangles: dict[str, np.ndarray] = field(default_factory=dict)  # (n, 3, 3) by CAD layer
    lines: list[np.ndarray] = field(default_factory=list)  # each (n, 3)
    points: np.ndarray = field(default_factory=lambda: np.empty((0, 3)))

    def vertices(self) -> np.ndarray:
        """(n, 3), with repeats."""
        corners = (each.reshape(-1, 3) for each in self.triangles.values())
        return np.concatenate([*corners, *self.lines, self.points])


def face_triangles(corners: np.ndarray) -> list[np.ndarray]:
    """A face's (n, 3) corners as triangles that cover it in plan, also where it is concave."""
    if len(corners) <= 3:
        return [corners] if len(corners) == 3 else []
    before, after = (np.roll(corners, shift, axis=0) - corners for shift in (1, -1))
    turns = after[:, 0] * before[:, 1] - after[:, 1] * before[:, 0]
    inward = turns * np.sign(turns.sum())
    fan = np.roll(corners, -int(inward.argmin()) if inward.min() < 0 else 0, axis=0)
    return [fan[[0, at, at + 1]] for at in range(1, len(fan) - 1)]


def without_codes(survey: Survey, feedback: Feedback) -> Survey:
    """With NaN for elevations that stand for none: -9999, or the 0 of a frame drawn in plan."""
    heights = survey.vertices()[:, 2]
    levels = np.unique(heights[~np.isnan(heights)])
    real = levels[~is_no_data(levels) & ~np.isin(levels, _USUAL_CODES)]
    codes = levels[is_no_data(levels)].tolist()
    if len(real) > 2:
        reach = max(_APART * np.diff(real).max(), np.ptp(real) / _APART)
        codes += [c for c in _USUAL_CODES if c in levels and np.abs(real - c).min() > reach]
    if not codes:
        return survey
    feedback.warn(
        tr(
            "{source}: {count:,} vertices have an elevation such as {value:g}, far from all the "
            "others. It is taken to mean that they have none, and they are left out.",
            source=survey.source,
            count=int(np.isin(heights, codes).sum()),
            value=codes[0],
        )
    )

    def blanked(vertices: np.ndarray) -> np.ndarray:
        vertices = vertices.copy()
        vertices[np.isin(vertices[..., 2], codes), 2] = np.nan
        return vertices

    triangles = {name: blanked(each) for name, each in survey.triangles.items()}
    return Survey(survey.source, triangles, [*map(blanked, survey.lines)], blanked(survey.points))
