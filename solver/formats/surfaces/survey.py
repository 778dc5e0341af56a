"""What a surface is made from: triangles, lines and points in three dimensions."""

from dataclasses import dataclass, field

import numpy as np

from ...model.common.feedback import Feedback
from ...model.common.language import tr
from ...model.data.ground import is_no_data

_USUAL_CODES = (0, -99, -999, 9999)  # for a missing elevation, which could also be a real one
_APART = 5  # a code lies this many times the widest gap among the other elevations from them
_HIGHEST_WALL = 200  # map units, from a crest to a toe with no line between them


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
    vertices = survey.vertices()
    heights = vertices[:, 2]
    real = vertices[np.isfinite(heights) & ~is_no_data(heights) & ~np.isin(heights, _USUAL_CODES)]
    codes = np.unique(heights[is_no_data(heights)]).tolist()
    for code in _USUAL_CODES if len(real) else ():
        suspects = vertices[heights == code]
        if len(suspects) and _is_code(suspects, real, bool(survey.lines or survey.triangles)):
            codes.append(code)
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


def _is_code(suspects: np.ndarray, real: np.ndarray, drawn: bool) -> bool:
    """Whether (n, 3) vertices at one elevation lie too far from the (m, 3) others to belong."""
    levels = np.unique(real[:, 2])
    gap = np.abs(levels - suspects[0, 2]).min()
    if gap <= max(_APART * np.diff(levels).max(initial=0), np.ptp(levels) / _APART):
        return False
    places, others = suspects[:, :2], real[:, :2]
    may_be_floor = drawn and ((places > others.min(axis=0)) & (places < others.max(axis=0))).all()
    return bool(gap > _HIGHEST_WALL or not (may_be_floor or len(levels) < 3))
