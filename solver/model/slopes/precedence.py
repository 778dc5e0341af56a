"""Which blocks must be out before a block: its cone, by pattern, angle, bearing or zone."""

from collections.abc import Iterator
from dataclasses import replace
from functools import lru_cache

import numpy as np

from ..common.errors import InputError
from ..common.feedback import Feedback
from ..common.language import tr
from ..data.blocks import NO_PHASE, BlockModel
from ..data.grid import Grid
from ..data.problem import Precedence
from ..data.scenario import ByAzimuth, Scenario, Slope, Wall
from .walls import (
    BEARINGS,
    TOUCH,
    Extent,
    angles_at,
    built_angles,
    cone_offsets,
    pattern_offsets,
    reach,
)

_WIDEST_TRIAL = 300  # cells each way: how far a cone of more benches is tried


def cones(
    model: BlockModel, scenario: Scenario, extent: Extent | None = None
) -> list[tuple[np.ndarray, np.ndarray]]:
    """(blocks, offsets (m, 3)) for each whole cone. Every block is in one group.

    Offsets beyond `extent`, which is the model's unless given, are left out: no block is there.
    """
    slope, groups = scenario.slope, []
    extent = extent or _extent(model)
    for _, blocks, wall in _zones(model, slope):
        if wall is None:
            groups.append((blocks, pattern_offsets(slope.pattern or "")))
        elif wall.by_azimuth or not isinstance(wall.angle, str):
            shape = _shapes(model, blocks, wall)[0]
            groups.append((blocks, cone_offsets(shape, model.grid, slope.benches, extent)))
        else:
            angles = model.fields[wall.angle][blocks]
            groups += _cones_by_angle(blocks, angles, model.grid, slope.benches, extent)
    return groups


def build_precedence(model: BlockModel, scenario: Scenario, feedback: Feedback) -> Precedence:
    """The walls alone, as few arcs whose closure is that of the whole cones.

    With `[phases]`, only the blocks that are `in_play` have arcs, to them or from them.
    """
    from .arcs import Design, few_arcs
    from .phased import PhasedCones

    groups = cones(model, scenario)
    _report_walls(model, scenario.slope, feedback)
    by_bearing = any(wall and wall.by_azimuth for _, _, wall in _zones(model, scenario.slope))
    convex = len(groups) == 1 and not by_bearing
    if scenario.phases is None:
        return few_arcs(model.cells, groups, convex, feedback)

    playing = in_play(model, scenario)
    blocks, number = np.flatnonzero(playing), np.cumsum(playing) - 1
    start = np.zeros(len(model) + 1, np.int64)
    if not len(blocks):
        return Precedence(start, np.empty(0, np.int32), np.empty(0, np.uint8))
    design = None
    if model.phase is not None:
        # Rock in no phase is needed by none, so only a later phase keeps a cone from covering.
        in_phases = replace(model, tonnes=model.tonnes * playing)
        steep, _ = PhasedCones(in_phases, groups, feedback).breaks(model.phase)
        design, convex = Design(model.phase[blocks], steep[blocks]), convex and not steep.any()
    groups = [(number[members[playing[members]]], offsets) for members, offsets in groups]
    arcs = few_arcs(model.cells[blocks], groups, convex, feedback, design)
    start[blocks + 1] = np.diff(arcs.start)
    return Precedence(start.cumsum(), blocks[arcs.needs].astype(np.int32), arcs.lag)


def in_play(model: BlockModel, scenario: Scenario) -> np.ndarray:
    """(blocks,) bool: all blocks; with `[phases]`, those that are in a phase or could be."""
    if scenario.phases is None:
        return np.ones(len(model), dtype=bool)
    return model.tonnes > 0 if model.phase is None else model.phase != NO_PHASE


def _extent(model: BlockModel) -> Extent:
    i, j, k = model.cells.max(axis=0).tolist()
    return i, j, max(k, 1)


def _zones(model: BlockModel, slope: Slope) -> Iterator[tuple[str, np.ndarray, Wall | None]]:
    """Each slope's key in the scenario, its blocks, and its wall, which is None for a pattern."""
    rest = np.ones(len(model), dtype=bool)
    if model.zones is not None:
        for name, wall in slope.zones.items():
            inside = model.zones == name
            rest &= ~inside
            if inside.any():
                yield f"slope.zones.{name}", np.flatnonzero(inside), wall
    if not rest.any():
        return
    if slope.pattern is not None:
        yield "slope", np.flatnonzero(rest), None
    elif slope.angle is not None or slope.by_azimuth:
        yield "slope", np.flatnonzero(rest), Wall(slope.angle, slope.by_azimuth)
    else:
        raise InputError(
            tr(
                "{count:,} blocks have no slope, such as those of zone “{zone}”. Give [slope] an "
                "angle for them, or list their zones under [slope.zones].",
                count=int(rest.sum()),
                zone="" if model.zones is None else model.zones[rest][0],
            )
        )


def _shapes(model: BlockModel, blocks: np.ndarray, wall: Wall) -> list[ByAzimuth]:
    """The wall as angles by bearing; for a field, its flattest and its steepest."""
    if wall.by_azimuth:
        return [wall.by_azimuth]
    angles = model.by_block(wall.angle)[blocks]
    return [((0.0, angle),) for angle in sorted({float(angles.min()), float(angles.max())})]


def _cones_by_angle(
    blocks: np.ndarray, angles: np.ndarray, grid: Grid, benches: int, extent: Extent
) -> list[tuple[np.ndarray, np.ndarray]]:
    """Round cones nest, so a million different angles make only as many cones as have new cells."""
    widest = cone_offsets(((0.0, float(angles.min())),), grid, benches, extent)
    run = np.hypot(widest[:, 0] * grid.size[0], widest[:, 1] * grid.size[1])
    with np.errstate(divide="ignore"):
        steepest = widest[:, 2] * grid.size[2] * TOUCH / run  # the last gradient that has the cell
    steps = np.unique(steepest)
    step = np.searchsorted(steps, np.tan(np.radians(angles)))
    order = np.argsort(step, kind="stable")
    used, first = np.unique(step[order], return_index=True)
    members = np.split(blocks[order], first[1:])
    return [(each, widest[steepest >= steps[at]]) for at, each in zip(used, members, strict=True)]


def _report_walls(model: BlockModel, slope: Slope, feedback: Feedback) -> None:
    """Tell how near whole blocks come to each angle, and whether more benches would come nearer."""
    grid, levels = model.grid, int(model.cells[:, 2].max())
    if not levels:
        return
    for key, blocks, wall in _zones(model, slope):
        if wall is None:
            along = np.degrees(np.arctan(grid.size[2] / np.array(grid.size[:2])))
            feedback.info(
                tr(
                    "The {pattern} pattern makes walls of {x:.1f}° along the grid's x axis and "
                    "{y:.1f}° along its y axis.",
                    pattern=slope.pattern,
                    x=along[0],
                    y=along[1],
                )
            )
            continue
        for shape in _shapes(model, blocks, wall):
            _report_wall(key, shape, grid, min(slope.benches, levels), levels, feedback)


def _report_wall(
    key: str, wall: ByAzimuth, grid: Grid, benches: int, levels: int, feedback: Feedback
) -> None:
    if _most_tried(wall, grid, benches, levels) < benches:
        return  # a cone of hundreds of cells each way is round to well within a degree
    asked, now = angles_at(wall, BEARINGS), _built(wall, grid, benches)
    feedback.info(
        tr(
            "Whole blocks make the walls of [{key}] {low:.1f}° to {high:.1f}°: at most "
            "{steeper:.1f}° steeper and {flatter:.1f}° flatter than asked for.",
            key=key,
            low=now.min(),
            high=now.max(),
            steeper=max(0.0, (now - asked).max()),
            flatter=max(0.0, (asked - now).max()),
        )
    )
    enough = enough_benches([wall], grid, benches, levels)
    if enough > benches:
        feedback.warn(
            tr(
                "With slope.benches = {benches}, the walls of [{key}] are up to {change:.1f}° "
                "steeper than more benches would make them. Set benches = {enough} under [slope] "
                "to come within a degree.",
                benches=benches,
                key=key,
                change=_too_steep(wall, grid, benches, levels),
                enough=enough,
            )
        )


def enough_benches(walls: list[ByAzimuth], grid: Grid, benches: int, levels: int) -> int:
    """The fewest, from `benches` up, that more would not better by a degree on any wall.

    `levels` is how far the model's top bench lies above its lowest.
    """
    while any(_too_steep(wall, grid, benches, levels) > 1 for wall in walls):
        benches += 1
    return benches


def _too_steep(wall: ByAzimuth, grid: Grid, benches: int, levels: int) -> float:
    """Degrees by which a cone of more benches would flatten the wall."""
    most = _most_tried(wall, grid, benches, levels)
    if most <= benches:
        return 0.0
    return float((_built(wall, grid, benches) - _built(wall, grid, most)).max())


def _most_tried(wall: ByAzimuth, grid: Grid, benches: int, levels: int) -> int:
    return min(levels, max(3 * benches, 24), int(_WIDEST_TRIAL / max(reach(wall, grid, 1))))


@lru_cache(maxsize=256)
def _built(wall: ByAzimuth, grid: Grid, benches: int) -> np.ndarray:
    return built_angles(wall, grid, benches, (_WIDEST_TRIAL, _WIDEST_TRIAL, benches))
