"""Everything that the atlas shows, as features. Blocks are dissolved, so a page has only dozens.

Each feature carries the number of its sheet: benches count from 1 at the top, and the two sections
are -1 and -2. What is on every bench has 0.
"""

from dataclasses import dataclass, field
from typing import Any

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsGeometry, QgsPointXY

from ...solver.model.common.feedback import Feedback, stop_if_cancelled
from ...solver.model.common.language import tr
from ...solver.model.data.scenario import METRES
from ...solver.results.maps.sheets import Section, Slice, plan_slice, sections
from ...solver.results.maps.workings import Workings
from ..styles.symbols import bench_name, elevation_text
from .paper import Box, Paper, View, fit
from .tables import Tables
from .themes import Theme
from .tracing import covered, dissolve, stripes

EVERY_BENCH = 0
UNMINED = "unmined"
ORE, STRIPED, CUT, CREST, TRACE = "ore", "waste", "cut", "crest", "trace"
PERIOD, PHASE, LETTER = "period", "phase", "letter"

STRIPE_GAP = 1.3  # mm

_SMALL_BLOCK = 2.5  # mm
_BADGE = 2.6  # mm: the radius that a patch needs for its period's number
_MOST_BADGES = 3  # for one period on one sheet

Feature = tuple[QgsGeometry | None, list[Any]]


@dataclass(frozen=True)
class Caption:
    """What every sheet says of its layer."""

    source: str
    caveat: str  # a sentence, where the figures are not the whole schedule's
    crs: QgsCoordinateReferenceSystem


@dataclass(frozen=True)
class SectionSheet:
    number: int
    title: str
    view: View
    frame: Box


@dataclass
class Drawings:
    theme: Theme
    paper: Paper
    caption: Caption
    unit: str
    plan: View
    extent: tuple[float, ...]  # of the pit and its section lines
    table_title: str
    headings: list[str]
    pen: float  # lines are thinner, by this factor, where blocks are small on the page
    striped: bool  # whether waste has stripes
    phased: bool  # whether there are phases to outline
    sections: list[SectionSheet] = field(default_factory=list)
    benches: list[Feature] = field(default_factory=list)  # sheet, toe, title, note
    blocks: list[Feature] = field(default_factory=list)  # sheet, class
    overlays: list[Feature] = field(default_factory=list)  # sheet, kind
    stripes: list[Feature] = field(default_factory=list)  # sheet, kind
    traces: list[Feature] = field(default_factory=list)  # sheet, kind
    marks: list[Feature] = field(default_factory=list)  # sheet, kind, text
    figures: list[Feature] = field(default_factory=list)  # sheet, line, is the total, cells


def draw(
    workings: Workings, theme: Theme, paper: Paper, caption: Caption, feedback: Feedback
) -> Drawings:
    metres = METRES[workings.length_unit]
    mined = np.flatnonzero(workings.mined)
    pit = plan_slice(workings, np.flatnonzero(workings.in_pit))
    whole = np.ones(len(pit.rows), bool)
    cuts = sections(workings)
    ends = np.concatenate([cut.trace for cut in cuts])
    corners = np.concatenate([np.reshape(pit.bounds(whole), (2, 2)), ends])
    extent = (*corners.min(axis=0), *corners.max(axis=0))
    plan = fit(extent, paper.frame, paper, metres)
    tables = Tables(workings, theme)
    drawings = Drawings(
        theme,
        paper,
        caption,
        workings.length_unit,
        plan,
        extent,
        tables.title(),
        tables.headings(),
        float(np.clip(min(workings.grid.size[:2]) / plan.per_mm / _SMALL_BLOCK, 0.6, 1)),
        workings.destination is not None and theme.stripes,
        bool(workings.phases),
    )
    drawings.overlays.append((_one(covered(pit, workings.mined[pit.rows])), [EVERY_BENCH, CREST]))

    benches = workings.benches()
    for sheet, (toe, rows) in enumerate(benches, 1):
        stop_if_cancelled(feedback)
        note = tr(
            "From {toe} to {crest} {unit}",
            toe=elevation_text(toe),
            crest=elevation_text(toe + workings.bench_height),
            unit=workings.length_unit,
        )
        drawings.benches.append((None, [sheet, toe, bench_name(toe), note]))
        _draw_slice(drawings, sheet, workings, plan_slice(workings, rows), plan)
        _add_figures(drawings, sheet, tables.lines(rows))
        feedback.progress(sheet / len(benches))

    for number, cut in enumerate(cuts, 1):
        view, frame = _framed(workings, cut, paper, metres)
        title = tr("Section {letter}–{letter}′", letter=cut.letter)
        drawings.sections.append(SectionSheet(-number, title, view, frame))
        _draw_slice(drawings, -number, workings, cut.slice, view)
        _add_figures(drawings, -number, tables.lines(mined))
        _mark_ends(drawings, -number, cut, view)
    return drawings


def _draw_slice(
    drawings: Drawings, sheet: int, workings: Workings, plane: Slice, view: View
) -> None:
    theme, rows = drawings.theme, plane.rows
    mined = workings.mined[rows]
    badges = []
    if standing := covered(plane, workings.rock[rows] & ~mined):
        drawings.blocks.append((_one(standing), [sheet, UNMINED]))
    for number, patches in dissolve(plane, np.where(mined, theme.classes[rows], -1)).items():
        drawings.blocks.append((_one(patches), [sheet, str(number)]))
        if theme.numbered:
            for spot in _label_spots(patches, _BADGE * view.per_mm):
                badges.append(spot)
                drawings.marks.append((spot, [sheet, PERIOD, theme.labels[number]]))
    if drawings.striped and workings.ore is not None:
        ore = workings.ore[rows]
        if patches := covered(plane, mined & ore):
            drawings.overlays.append((_one(patches), [sheet, ORE]))
        if lines := stripes(plane, mined & ~ore, STRIPE_GAP * drawings.pen * view.per_mm):
            drawings.stripes.append((lines, [sheet, STRIPED]))
    if patches := covered(plane, mined):
        drawings.overlays.append((_one(patches), [sheet, CUT]))
    if workings.phase is not None:
        _draw_phases(drawings, sheet, dissolve(plane, workings.phase[rows] - 1), badges, view)


def _draw_phases(
    drawings: Drawings,
    sheet: int,
    phases: dict[int, list[QgsGeometry]],
    badges: list[QgsGeometry],
    view: View,
) -> None:
    """Outlines and labels, clear of the periods' `badges`. The phases count from 0 here."""
    taken = _one(badges).buffer(1.6 * _BADGE * view.per_mm, 4)
    for number, patches in phases.items():
        drawings.overlays.append((_one(patches), [sheet, PHASE]))
        free = [patch.difference(taken) for patch in patches] if badges else patches
        free = [part for patch in free for part in patch.asGeometryCollection()]
        spots = _label_spots(free, _BADGE * view.per_mm)
        # A narrow phase gets its label too: in most themes nothing else tells its number.
        widest = max(free or patches, key=QgsGeometry.area)
        for spot in spots or [widest.poleOfInaccessibility(view.per_mm)[0]]:
            drawings.marks.append((spot, [sheet, PHASE, str(number + 1)]))


def _label_spots(patches: list[QgsGeometry], radius: float) -> list[QgsGeometry]:
    largest = sorted(patches, key=QgsGeometry.area, reverse=True)[:_MOST_BADGES]
    poles = (
        patch.poleOfInaccessibility(radius / 3)
        for patch in largest
        if patch.area() > 12 * radius**2
    )
    return [spot for spot, clearance in poles if clearance >= radius * 0.7]


def _add_figures(drawings: Drawings, sheet: int, lines: list[tuple[bool, list[str]]]) -> None:
    for line, (is_total, cells) in enumerate(lines):
        drawings.figures.append((None, [sheet, line, int(is_total), *cells]))


def _framed(workings: Workings, cut: Section, paper: Paper, metres: float) -> tuple[View, Box]:
    """A section has the same scale up as along, and leaves space under it for a key plan."""
    grid = workings.grid
    floor = float(grid.toes(workings.cells[workings.in_pit, 2].min() - 1))
    top = float(grid.toes(workings.cells[cut.slice.rows, 2].max() + 1))
    left, upper, width, height = paper.frame
    most = height * 0.62
    fitted = fit((0, floor, cut.length, top), (left, upper, width, most - 16), paper, metres)
    per_mm = fitted.per_mm
    frame = (left, upper, width, min(most, max((top - floor) / per_mm + 40, 70)))
    across, up = per_mm * frame[2] / 2, per_mm * frame[3] / 2
    middle, level = cut.length / 2, (floor + top) / 2 + 3 * per_mm
    bounds = (middle - across, level - up, middle + across, level + up)
    return View(bounds, fitted.scale, per_mm), frame


def _mark_ends(drawings: Drawings, sheet: int, cut: Section, view: View) -> None:
    ends = [QgsPointXY(*end) for end in cut.trace.tolist()]
    drawings.traces.append((QgsGeometry.fromPolylineXY(ends), [EVERY_BENCH, TRACE]))
    above = view.bounds[3] - 6 * view.per_mm
    for end, distance, text in zip(
        ends, (0, cut.length), (cut.letter, f"{cut.letter}′"), strict=True
    ):
        drawings.marks.append((QgsGeometry.fromPointXY(end), [EVERY_BENCH, LETTER, text]))
        corner = QgsPointXY(distance, above)
        drawings.marks.append((QgsGeometry.fromPointXY(corner), [sheet, LETTER, text]))


def _one(patches: list[QgsGeometry]) -> QgsGeometry:
    return QgsGeometry.collectGeometry(patches)
