"""Puts the items of a map sheet on one page of a print layout."""

import base64
from collections.abc import Sequence

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsExpressionContextUtils,
    QgsLayoutFrame,
    QgsLayoutItem,
    QgsLayoutItemAttributeTable,
    QgsLayoutItemLabel,
    QgsLayoutItemLegend,
    QgsLayoutItemMap,
    QgsLayoutItemMapGrid,
    QgsLayoutItemPage,
    QgsLayoutItemPicture,
    QgsLayoutItemScaleBar,
    QgsLayoutMeasurement,
    QgsLayoutPoint,
    QgsLayoutSize,
    QgsLayoutTableColumn,
    QgsLegendRenderer,
    QgsLegendStyle,
    QgsLineSymbol,
    QgsMapLayerLegendUtils,
    QgsPrintLayout,
    QgsRectangle,
    QgsUnitTypes,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QColor

from .layers import SHEET_VARIABLE, cell_field, legend_sample
from .paper import INK, Box, Paper, View, round_step

_ARROW = (
    b'<svg xmlns="http://www.w3.org/2000/svg" width="20" height="44" viewBox="0 0 20 44">'
    b'<g stroke="#222" stroke-width="1" fill="none"><path d="M10 14 2 42 10 35Z" fill="#222"/>'
    b'<path d="M10 14 18 42 10 35Z" fill="#fff"/><path d="M6 11V2l8 9V2" stroke-width="1.5"/></g>'
    b"</svg>"
)
_CELL_MARGIN = 0.9


class Page:
    """Boxes and font sizes are those of A3; see Paper."""

    def __init__(self, layout: QgsPrintLayout, paper: Paper) -> None:
        self._layout, self._paper, self._zoom = layout, paper, paper.zoom
        self._number = layout.pageCollection().pageCount()
        self.item = QgsLayoutItemPage(layout)
        self.item.setPageSize(QgsLayoutSize(*paper.size))
        layout.pageCollection().addPage(self.item)

    def label(
        self, text: str, box: Box, points: float, *, bold: bool = False, right: bool = False
    ) -> None:
        """`text` is a template: the user's words reach it only through a field or a variable."""
        label = QgsLayoutItemLabel(self._layout)
        label.setText(text)
        style = self._paper.text(points, bold)
        if hasattr(label, "setTextFormat"):  # from QGIS 3.24
            label.setTextFormat(style)
        else:
            label.setFont(style.font())
            label.setFontColor(style.color())
        label.setHAlign(Qt.AlignmentFlag.AlignRight if right else Qt.AlignmentFlag.AlignLeft)
        self._place(label, box)

    def map(
        self,
        layers: Sequence[QgsVectorLayer],
        crs: QgsCoordinateReferenceSystem,
        view: View,
        box: Box,
        sheet: int | None = None,
    ) -> QgsLayoutItemMap:
        """Without a sheet, it shows the atlas's bench."""
        item = QgsLayoutItemMap(self._layout)
        self._place(item, box)
        item.setCrs(crs)
        item.setLayers(layers)
        item.setKeepLayerSet(True)
        item.zoomToExtent(QgsRectangle(*map(float, view.bounds)))
        item.setFrameEnabled(True)
        item.setFrameStrokeWidth(QgsLayoutMeasurement(0.3 * self._zoom))
        if sheet is not None:
            QgsExpressionContextUtils.setLayoutItemVariable(item, SHEET_VARIABLE, sheet)
        return item

    def coordinates(self, item: QgsLayoutItemMap, steps: tuple[float, float]) -> None:
        grid = item.grid()
        grid.setEnabled(True)
        grid.setIntervalX(steps[0])
        grid.setIntervalY(steps[1])
        line = {"color": "0,0,0,60", "width": str(0.1 * self._zoom)}
        grid.setLineSymbol(QgsLineSymbol.createSimple(line))
        grid.setAnnotationEnabled(True)
        grid.setAnnotationPrecision(0 if min(steps) >= 1 else 2)
        grid.setAnnotationTextFormat(self._paper.text(8.5))
        grid.setAnnotationFrameDistance(1.2 * self._zoom)
        sides = QgsLayoutItemMapGrid.BorderSide
        for side in (sides.Top, sides.Right):
            grid.setAnnotationDisplay(QgsLayoutItemMapGrid.DisplayMode.HideAll, side)
        grid.setAnnotationDirection(QgsLayoutItemMapGrid.AnnotationDirection.Vertical, sides.Left)
        item.updateBoundingRect()

    def scale_bar(self, item: QgsLayoutItemMap, view: View, unit: str, box: Box) -> None:
        bar = QgsLayoutItemScaleBar(self._layout)
        bar.setLinkedMap(item)
        bar.setStyle("Single Box")
        # In the map's own units: a mine's grid is flat, whatever the project's ellipsoid.
        bar.setUnits(QgsUnitTypes.DistanceUnit.DistanceUnknownUnit)
        bar.setUnitLabel(unit)
        bar.setNumberOfSegmentsLeft(0)
        step = round_step(view.per_mm * box[2] / 6)
        bar.setUnitsPerSegment(step)
        bar.setNumberOfSegments(min(4, int(box[2] * view.per_mm / step)))
        bar.setTextFormat(self._paper.text(8.5))
        bar.setHeight(2 * self._zoom)
        bar.setLabelBarSpace(1.2 * self._zoom)
        bar.setBoxContentSpace(0)
        self._place(bar, box)
        bar.resizeToMinimumWidth()

    def north_arrow(self, item: QgsLayoutItemMap, box: Box) -> None:
        arrow = QgsLayoutItemPicture(self._layout)
        picture = "base64:" + base64.b64encode(_ARROW).decode()
        arrow.setPicturePath(picture, QgsLayoutItemPicture.Format.FormatSVG)
        arrow.setLinkedMap(item)
        self._place(arrow, box)

    def legend(self, layers: Sequence[QgsVectorLayer], columns: int, box: Box) -> None:
        legend = QgsLayoutItemLegend(self._layout)
        legend.setAutoUpdateModel(False)
        root = legend.model().rootGroup()
        root.removeAllChildren()
        parts = QgsLegendStyle.Style
        for layer in layers:
            node = root.addLayer(layer)
            QgsLegendRenderer.setNodeLegendStyle(node, parts.Hidden)
            for at, category in enumerate(layer.renderer().categories()):
                if sample := legend_sample(category.value(), self._zoom):
                    QgsMapLayerLegendUtils.setLegendNodeCustomSymbol(node, at, sample)
            legend.model().refreshLayerLegend(node)
        labels = legend.style(parts.SymbolLabel)
        if hasattr(labels, "setTextFormat"):  # from QGIS 3.30
            labels.setTextFormat(self._paper.text(9.5))
        else:
            labels.setFont(self._paper.text(9.5).font())
        legend.setStyle(parts.SymbolLabel, labels)
        legend.setStyleMargin(parts.Symbol, QgsLegendStyle.Side.Top, 1.3 * self._zoom)
        legend.setStyleMargin(parts.SymbolLabel, QgsLegendStyle.Side.Left, 2 * self._zoom)
        legend.setSymbolWidth(7 * self._zoom)
        legend.setSymbolHeight(4 * self._zoom)
        legend.setColumnCount(columns)
        legend.setColumnSpace(5 * self._zoom)
        legend.setSplitLayer(True)
        for side in (parts.Group, parts.Subgroup):
            legend.setStyleMargin(side, 0)
        legend.setBoxSpace(0.5 * self._zoom)
        legend.setBackgroundEnabled(False)
        self._place(legend, box)

    def table(
        self,
        figures: QgsVectorLayer,
        sheet: str,
        columns: Sequence[tuple[str, float]],
        points: float,
        box: Box,
    ) -> None:
        """`sheet` is an expression; a column has a heading and its share of the width."""
        table = QgsLayoutItemAttributeTable.create(self._layout)
        self._layout.addMultiFrame(table)
        # It stays empty until it has its columns: QGIS 3.22 overruns a buffer when it measures
        # rows that were read with more of them.
        table.setFeatureFilter("FALSE")
        table.setFilterFeatures(True)
        table.setVectorLayer(figures)
        table.setMaximumNumberOfFeatures(1000)
        table.setUseConditionalStyling(True)
        table.setCellMargin(_CELL_MARGIN * points / 9 * self._zoom)
        table.setGridStrokeWidth(0.1 * self._zoom)
        table.setGridColor(QColor("#999999"))
        table.setVerticalGrid(False)
        table.setHeaderTextFormat(self._paper.text(points, bold=True))
        table.setContentTextFormat(self._paper.text(points, colour=INK))
        made = []
        for number, (heading, share) in enumerate(columns):
            column = QgsLayoutTableColumn(heading)
            column.setAttribute(cell_field(number))
            column.setWidth(share * box[2] * self._zoom - 2 * table.cellMargin())
            column.setHAlignment(
                Qt.AlignmentFlag.AlignRight if number else Qt.AlignmentFlag.AlignLeft
            )
            made.append(column)
        table.setColumns(made)
        table.setFeatureFilter(f'"sheet" = {sheet}')
        frame = QgsLayoutFrame(self._layout, table)
        table.addFrame(frame)
        self._move(frame, box)

    def _place(self, item: QgsLayoutItem, box: Box) -> None:
        self._layout.addLayoutItem(item)
        self._move(item, box)

    def _move(self, item: QgsLayoutItem, box: Box) -> None:
        left, top, width, height = (length * self._zoom for length in box)
        item.attemptResize(QgsLayoutSize(width, height))
        item.attemptMove(QgsLayoutPoint(left, top), page=self._number)
