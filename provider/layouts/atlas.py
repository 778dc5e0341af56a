"""The print layout: one page that the atlas repeats for each bench, and a page for each section."""

from collections import Counter
from pathlib import Path

from qgis.core import (
    Qgis,
    QgsCoordinateReferenceSystem,
    QgsExpressionContextUtils,
    QgsFeedback,
    QgsLayoutExporter,
    QgsLayoutItemMap,
    QgsLayoutObject,
    QgsPrintLayout,
    QgsProject,
    QgsProperty,
)
from qgis.PyQt.QtGui import QFontMetricsF

from ...solver.model.common.feedback import Feedback, stop_if_cancelled
from ...solver.model.common.language import grouped, tr
from ...solver.model.data.scenario import METRES
from ..layers.mine_grid import flat_crs
from .drawings import Drawings, SectionSheet
from .layers import BENCH_SHEET, AtlasLayers
from .page import Page
from .paper import View, fit, round_step

_TABLE_TOP, _FOOT = 47, 30  # mm of A3: above the table, and under the legend
_LEGEND_LINE = 5.8
_MM_A_POINT = 25.4 / 72
_LAST_BENCH = "@atlas_featurenumber >= @atlas_totalfeatures"


def map_crs(drawings: Drawings) -> QgsCoordinateReferenceSystem:
    """A map without a CRS would take the project's, with its units; so it gets a flat stand-in.

    The layers stay without one, and are therefore drawn at their own coordinates.
    """
    if drawings.caption.crs.isValid():
        return drawings.caption.crs
    return flat_crs(drawings.unit)


def bench_layout(project: QgsProject, drawings: Drawings, layers: AtlasLayers) -> QgsPrintLayout:
    """The layers must be in the project."""
    layout = QgsPrintLayout(project)
    layout.undoStack().blockCommands(True)
    layout.renderContext().setTextRenderFormat(Qgis.TextRenderFormat.AlwaysText)
    crs = drawings.caption.crs
    words = {
        "pit_source": drawings.caption.source,
        "pit_caveat": drawings.caption.caveat,
        "pit_theme": drawings.theme.title,
        "pit_crs": crs.authid() or crs.description() or tr("Mine grid"),
    }
    for name, text in words.items():
        QgsExpressionContextUtils.setLayoutVariable(layout, name, text)
    atlas = layout.atlas()
    atlas.setCoverageLayer(layers.benches)
    atlas.setPageNameExpression('"title"')
    atlas.setSortFeatures(True)
    atlas.setSortExpression('"sheet"')
    atlas.setEnabled(True)
    _bench_page(layout, drawings, layers)
    for section in drawings.sections:
        _section_page(layout, drawings, layers, section)
    layout.undoStack().blockCommands(False)
    return layout


def export_pdf(layout: QgsPrintLayout, path: Path, feedback: Feedback) -> None:
    """Raises OSError where the file cannot be written."""
    atlas, stop = layout.atlas(), QgsFeedback()

    def page_turned(_: object) -> None:
        feedback.progress(max(atlas.currentFeatureNumber(), 0) / max(atlas.count(), 1))
        if feedback.cancelled():
            stop.cancel()

    settings = QgsLayoutExporter.PdfExportSettings()
    settings.forceVectorOutput = True
    settings.appendGeoreference = settings.exportMetadata = False
    settings.textRenderFormat = layout.renderContext().textRenderFormat()
    atlas.featureChanged.connect(page_turned)
    try:
        outcome, reason = QgsLayoutExporter.exportToPdf(atlas, str(path), settings, stop)
    finally:
        atlas.featureChanged.disconnect(page_turned)
    stop_if_cancelled(feedback)
    if outcome != QgsLayoutExporter.ExportResult.Success:
        raise OSError(reason)


def _bench_page(layout: QgsPrintLayout, drawings: Drawings, layers: AtlasLayers) -> None:
    paper, view = drawings.paper, drawings.plan
    page = Page(layout, paper)
    plan = page.map(layers.drawn, map_crs(drawings), view, paper.frame)
    layout.setReferenceMap(plan)
    step = round_step(view.per_mm * 22)
    page.coordinates(plan, (step, step))
    _panel(page, drawings, layers, ('[% "title" %]', '[% "note" %]'), None)
    _foot(page, drawings, plan, view, "[% @atlas_featurenumber %]")
    left, top, width, height = paper.panel
    page.north_arrow(plan, (left + width - 9, top + height - 27, 9, 19))


def _section_page(
    layout: QgsPrintLayout, drawings: Drawings, layers: AtlasLayers, section: SectionSheet
) -> None:
    paper, view, crs = drawings.paper, section.view, map_crs(drawings)
    page = Page(layout, paper)
    page.item.dataDefinedProperties().setProperty(
        QgsLayoutObject.DataDefinedProperty.ExcludeFromExports,
        QgsProperty.fromExpression(f"NOT ({_LAST_BENCH})"),
    )
    cut = page.map(layers.drawn, crs, view, section.frame, section.number)
    page.coordinates(cut, (round_step(view.per_mm * 24), round_step(view.per_mm * 11)))

    left, top, width, height = section.frame
    axes = tr(
        "Distance along the section and elevation, in {unit}, at the same scale",
        unit=drawings.unit,
    )
    page.label(axes, (left, top + height + 7, width, 6), 9.5)
    below = top + height + 24
    side = min(paper.frame[1] + paper.frame[3] - below, 130)
    page.label(tr("Where it is cut"), (left, below - 6.5, width, 6), 10.5, bold=True)
    box = (left, below, side * paper.frame[2] / paper.frame[3], side)
    key = fit(drawings.extent, box, paper, METRES[drawings.unit])
    plan = page.map(layers.drawn, crs, key, box, len(drawings.benches) + 1)
    page.north_arrow(plan, (left + box[2] + 4, below, 9, 19))

    _panel(page, drawings, layers, (section.title, tr("Figures for the whole pit")), section.number)
    _foot(page, drawings, cut, view, f"[% @atlas_totalfeatures + {-section.number} %]")


def _panel(
    page: Page, drawings: Drawings, layers: AtlasLayers, titles: tuple[str, str], sheet: int | None
) -> None:
    """The titles, the table and the legend. `sheet` is a section's; None for the benches."""
    left, top, width, height = drawings.paper.panel
    page.label(titles[0], (left, top - 1, width, 12), 24, bold=True)
    page.label(titles[1], (left, top + 11, width, 6), 11)
    page.label("[% @pit_source %]", (left, top + 17, width, 6), 11)

    labels = [*drawings.theme.labels, tr("Not mined")]
    columns = max(1, min(4, int(width / (14 + 1.9 * max(map(len, labels)))), len(labels) // 3))
    colours = -(-len(labels) // columns) * _LEGEND_LINE + 3
    signs = 3 * _LEGEND_LINE + 3
    legend = top + height - _FOOT - signs - colours
    page.label("[% @pit_theme %]", (left, legend - 4.5, width, 6), 10.5, bold=True)
    page.legend([layers.blocks], columns, (left, legend, width, colours))
    page.legend(
        [layers.stripes, layers.overlays, layers.traces], 2, (left, legend + colours, width, signs)
    )

    lines = [row for _, row in drawings.figures if row[0] == sheet or (not sheet and row[0] > 0)]
    space = legend - 14 - _TABLE_TOP
    shares, widest = _column_shares(drawings, [row[3:] for row in lines])
    most = max(Counter(row[0] for row in lines).values()) + 1
    points = min(10, width / widest, space / most / (1.7 * _MM_A_POINT))
    page.label(drawings.table_title, (left, _TABLE_TOP - 6, width, 6), 10.5, bold=True)
    page.table(
        layers.figures,
        BENCH_SHEET if sheet is None else str(sheet),
        list(zip(drawings.headings, shares, strict=True)),
        points,
        (left, _TABLE_TOP, width, space + 6),
    )


def _column_shares(drawings: Drawings, lines: list[list[str]]) -> tuple[list[float], float]:
    """Each column's share of the table, and the table's width in millimetres for a font of 1 pt."""
    font = drawings.paper.text(10, bold=True).font()
    font.setPixelSize(100)
    advance = QFontMetricsF(font).horizontalAdvance
    columns = zip(drawings.headings, *lines, strict=True)
    widths = [(max(map(advance, column)) / 100 + 1) * _MM_A_POINT for column in columns]
    return [width / sum(widths) for width in widths], sum(widths)


def _foot(page: Page, drawings: Drawings, item: QgsLayoutItemMap, view: View, number: str) -> None:
    left, top, width, height = drawings.paper.panel
    bottom = top + height
    page.label("[% @pit_caveat %]", (left, bottom - 28, width - 12, 9), 8.5, bold=True)
    page.scale_bar(item, view, drawings.unit, (left, bottom - 18, width - 36, 8))
    page.label(
        f"1:{grouped(view.scale, ',.0f')} · [% @pit_crs %]", (left, bottom - 5, width - 36, 5), 8.5
    )
    sheets = f"[% @atlas_totalfeatures + {len(drawings.sections)} %]"
    count = tr("Sheet {number} of {sheets}", number=number, sheets=sheets)
    page.label(count, (left + width - 36, bottom - 5, 36, 5), 8.5, right=True)
