"""Lines and points joined into triangles, which end where the survey does."""

from dataclasses import dataclass

import numpy as np

from ...model.common.errors import InputError
from ...model.common.feedback import Feedback, stop_if_cancelled
from ...model.common.language import tr
from .survey import Survey

_STEPS_ACROSS = 400  # lines get a vertex this often over the survey's longer side
_MOST_ADDED = 500_000
_GAP = 3  # in usual edges: a longer one at the rim bridges land that was not surveyed
_SHEER = 10  # rise over run that no wall has, but that crossing lines make
_LOOSE = -1


@dataclass(frozen=True)
class _Vertices:
    points: np.ndarray  # (n, 3)
    line: np.ndarray  # (n,) the line that each lies along; _LOOSE for points and the ends of lines
    following: np.ndarray  # (n,) on a closed line, the next vertex; otherwise -1


def triangulate(survey: Survey, feedback: Feedback) -> np.ndarray:
    """(n, 3, 3) Delaunay triangles. Lines get so many vertices that the triangles follow them."""
    from scipy.spatial import Delaunay, QhullError

    vertices = _vertices(survey)
    points = vertices.points
    try:
        # Qhull loses points that lie far from the origin, as map coordinates do.
        mesh = Delaunay(points[:, :2] - points[:, :2].mean(axis=0))
    except (QhullError, ValueError):
        raise InputError(
            tr(
                "{source} covers no area: a surface needs three points with elevations that are "
                "not on one straight line.",
                source=survey.source,
            )
        ) from None
    stop_if_cancelled(feedback)
    corners = points[mesh.simplices]
    repeated, _, kept = mesh.coplanar.T
    clashes = points[repeated[np.abs(points[repeated, 2] - points[kept, 2]) > 0.01]]
    if not survey.lines and len(clashes) >= len(points) / 3:
        raise InputError(
            tr(
                "{source} has several elevations at each place, as at x {x:.10g}, y {y:.10g}, so "
                "it is not one surface. If it is a block model, use Import block model.",
                source=survey.source,
                x=clashes[0, 0],
                y=clashes[0, 1],
            )
        )
    inside = _within_survey(vertices, mesh.simplices, mesh.neighbors)
    if survey.lines:
        edges = np.roll(corners[inside], 1, axis=1) - corners[inside]
        sheer = np.abs(edges[..., 2]) > _SHEER * np.hypot(edges[..., 0], edges[..., 1])
        clashes = np.concatenate([clashes, corners[inside][sheer]])
    if len(clashes):
        feedback.warn(
            tr(
                "{source} has different elevations at nearly one place, as at x {x:.10g}, "
                "y {y:.10g}, so the surface is uncertain there. If it holds several surfaces, "
                "import one at a time: CAD_LAYERS chooses from a drawing.",
                source=survey.source,
                x=clashes[0, 0],
                y=clashes[0, 1],
            )
        )
    return corners[inside]


def plan_areas(triangles: np.ndarray) -> np.ndarray:
    """(n,) above zero where the corners run anticlockwise."""
    (x1, y1), (x2, y2) = (triangles[:, 1:, :2] - triangles[:, :1, :2]).transpose(1, 2, 0)
    return (x1 * y2 - x2 * y1) / 2


def _vertices(survey: Survey) -> _Vertices:
    """A point with no elevation stays, and makes a hole; a line's vertex with none is skipped."""
    lines = [kept for line in survey.lines if len(kept := line[~np.isnan(line[:, 2])])]
    loose = survey.points[~np.isnan(survey.points[:, 2])] if lines else survey.points
    points, line_of, following = [loose], [np.full(len(loose), _LOOSE)], [np.full(len(loose), -1)]
    lengths = [np.hypot(*np.diff(line[:, :2], axis=0).T) for line in lines]
    span = np.ptp(np.concatenate(lines)[:, :2], axis=0).max() if lines else 0
    step = max(span / _STEPS_ACROSS, sum(map(np.sum, lengths)) / _MOST_ADDED) or 1.0
    first = len(loose)
    for number, (line, length) in enumerate(zip(lines, lengths, strict=True)):
        knots = np.r_[0, np.cumsum(np.maximum(np.ceil(length / step), 1))]
        dense = np.column_stack([np.interp(np.arange(knots[-1] + 1), knots, at) for at in line.T])
        closed = len(line) > 3 and np.abs(line[0] - line[-1])[:2].max() < step / 100
        dense = dense[:-1] if closed else dense
        count = len(dense)
        points.append(dense)
        line_of.append(np.full(count, number))
        if closed:
            following.append(first + (np.arange(count) + 1) % count)
        else:
            line_of[-1][[0, -1]] = _LOOSE
            following.append(np.full(count, -1))
        first += count
    return _Vertices(*(np.concatenate(parts) for parts in (points, line_of, following)))


def _within_survey(vertices: _Vertices, triangles: np.ndarray, beside: np.ndarray) -> np.ndarray:
    """(n,) bool. Delaunay fills every bay of the outline, so triangles are peeled from the rim.

    One goes if its outer edge is a chord of a closed line, such as a pit's crest, or is far longer
    than usual among points and the ends of lines. `beside` is across from each corner; -1 for none.
    """
    start, end = np.roll(triangles, -1, axis=1), np.roll(triangles, -2, axis=1)
    lengths = np.linalg.norm(vertices.points[start, :2] - vertices.points[end, :2], axis=2)
    longest = lengths.max(axis=1)
    order = np.argsort(longest)
    area = np.cumsum(np.abs(plan_areas(vertices.points[triangles[order]])))
    usual = longest[order[np.searchsorted(area, area[-1] / 2)]]
    line, following = vertices.line, vertices.following
    chord = (following[start] >= 0) & (line[start] == line[end])
    chord &= (following[start] != end) & (following[end] != start)
    bridge = (lengths > _GAP * usual) & (line[triangles] == _LOOSE).all(axis=1, keepdims=True)

    inside = np.append(np.ones(len(triangles), bool), False)  # the last stands for the outside
    rim = np.flatnonzero((beside < 0).any(axis=1))
    while len(gone := rim[((chord[rim] | bridge[rim]) & ~inside[beside[rim]]).any(axis=1)]):
        inside[gone] = False
        rim = np.unique(beside[gone])
        rim = rim[inside[rim]]
    return inside[:-1]
