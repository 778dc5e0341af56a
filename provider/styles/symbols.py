"""Symbols that draw a row as its block, and the small tools that styles and maps share."""

from collections.abc import Callable
from contextlib import suppress
from enum import IntEnum
from typing import Any

import numpy as np
from qgis.core import (
    QgsExpression,
    QgsFeatureSource,
    QgsFillSymbol,
    QgsGeometryGeneratorSymbolLayer,
    QgsMarkerSymbol,
    QgsProperty,
    QgsRuleBasedRenderer,
    QgsSymbol,
    QgsSymbolLayer,
    QgsVectorLayer,
    QgsWkbTypes,
)
from qgis.PyQt.QtGui import QColor

from ...solver.model.common.language import tr
from ...solver.model.data.grid import Grid
from ...solver.model.data.scenario import WASTE


class Finish(IntEnum):
    OUTLINED = 0  # solid, within a heavy black line
    SOLID = 1
    HATCHED = 2


Brush = Callable[..., QgsSymbol]
"""Makes a layer's symbol in a colour and, if it is not to be solid, a Finish."""

UNMINED_COLOUR = "#ececec"
AMOUNT_COLOURS = ("#fbd75b", "#f98e3a", "#d94a3d", "#932667", "#3b0f70")
"""For a rising grade or share: from light to dark, and not to be taken for the periods'."""

_SHAPEFILE_LETTERS = 10
_HEAVY = 0.6  # mm


def new_rule(
    symbol: QgsSymbol | None = None, condition: str = "", label: str = ""
) -> QgsRuleBasedRenderer.Rule:
    """A copy made by QGIS. Python would write to a rule of its own after QGIS has deleted it."""
    return QgsRuleBasedRenderer.Rule(symbol, 0, 0, condition, label).clone()


def find_field(layer: QgsVectorLayer, name: str) -> str | None:
    """The layer's spelling of a field, in any letter case or cut short by a shapefile."""
    spelled = {field.casefold(): field for field in layer.fields().names()}
    name = name.casefold()
    return spelled.get(name) or spelled.get(name[:_SHAPEFILE_LETTERS])


def whole_values(layer: QgsVectorLayer, field: str) -> dict[int, list[object]]:
    """The whole numbers from 1 in a field, rising, each with the ways in which it is stored."""
    found: dict[int, list[object]] = {}
    for value in unique_values(layer, field):
        with suppress(ValueError):
            number = float(str(value).replace(",", "."))  # a CSV file's numbers come as text
            if number >= 1 and number.is_integer():
                found.setdefault(int(number), []).append(value)
    return dict(sorted(found.items()))


def as_label(text: str) -> str:
    """A layout's legend runs what stands between [% and %]; an invisible joiner stops it."""
    return text.replace("[%", "[\u2060%")


def destination_name(name: str, is_stockpile: bool) -> str:
    if is_stockpile:
        return tr("{name} (stockpile)", name=name)
    return tr("Waste") if name == WASTE else name


def bench_name(toe: float) -> str:
    return tr("Bench {toe}", toe=elevation_text(toe))


def elevation_text(elevation: float) -> str:
    return f"{round(elevation, 2) + 0.0:.10g}"  # adding zero drops the sign of -0


def block_brush(layer: QgsVectorLayer, grid: Grid, sides: tuple[str, str] | None = None) -> Brush:
    """`sides` names the fields with each sub-block's length and width."""
    if layer.geometryType() != QgsWkbTypes.GeometryType.PointGeometry:
        return _fill
    # A marker sized in map units would be wrong in a project with another CRS; a footprint is
    # made in the layer's own. A legend, which has no feature, shows a small square instead, since
    # QGIS would give a footprint its largest icon.
    footprint = _footprint(grid, sides)

    def brush(colour: str, finish: Finish = Finish.SOLID) -> QgsSymbol:
        generator = QgsGeometryGeneratorSymbolLayer.create(
            {"SymbolType": "Fill", "geometryModifier": footprint}
        )
        fill = QgsFillSymbol.createSimple({"color": colour, "outline_style": "no"})
        pattern = "b_diagonal" if finish is Finish.HATCHED else "solid"
        fill.symbolLayer(0).setDataDefinedProperty(
            QgsSymbolLayer.Property.PropertyFillStyle,
            QgsProperty.fromExpression(f"if($id IS NULL, 'no', '{pattern}')"),
        )
        if finish is Finish.OUTLINED:
            fill.symbolLayer(0).setStrokeColor(QColor("black"))
            fill.symbolLayer(0).setStrokeWidth(_HEAVY)
            fill.symbolLayer(0).setDataDefinedProperty(
                QgsSymbolLayer.Property.PropertyStrokeStyle,
                QgsProperty.fromExpression("if($id IS NULL, 'no', 'solid')"),
            )
        generator.setSubSymbol(fill)
        square = {"name": "square", "size": "3.6", "color": colour, "outline_style": "no"}
        symbol = QgsMarkerSymbol.createSimple(square | _finished(colour, finish))
        symbol.appendSymbolLayer(generator)
        symbol.symbolLayer(0).setDataDefinedProperty(
            QgsSymbolLayer.Property.PropertyLayerEnabled, QgsProperty.fromExpression("$id IS NULL")
        )
        return symbol

    return brush


def _fill(colour: str, finish: Finish = Finish.SOLID) -> QgsFillSymbol:
    if finish is Finish.HATCHED:
        return QgsFillSymbol.createSimple(
            {"color": colour, "style": "b_diagonal", "outline_style": "no"}
        )
    edge = {"outline_color": QColor(colour).darker(112).name(), "outline_width": "0.05"}
    return QgsFillSymbol.createSimple({"color": colour, **edge, **_finished(colour, finish)})


def _finished(colour: str, finish: Finish) -> dict[str, str]:
    """A marker cannot be hatched, so in a legend a cross stands for that."""
    if finish is Finish.HATCHED:
        return {"name": "cross2", "outline_style": "solid", "outline_color": colour}
    if finish is Finish.OUTLINED:
        return {"outline_style": "solid", "outline_color": "black", "outline_width": str(_HEAVY)}
    return {}


def _footprint(grid: Grid, sides: tuple[str, str] | None) -> str:
    """An expression for the rectangle around a point."""
    corners = np.array([(-1, -1, 0), (1, -1, 0), (1, 1, 0), (-1, 1, 0), (-1, -1, 0)]) / 2
    ring = Grid((0, 0, 0), grid.size, grid.rotation).centres(corners) if sides is None else corners
    points = ", ".join(f"{x:.6f} {y:.6f}" for x, y, _ in ring)
    shape = f"geom_from_wkt('POLYGON(({points}))')"
    if sides is None:
        return f"translate({shape}, x($geometry), y($geometry))"
    length, width = (
        f"coalesce(try(to_real({QgsExpression.quotedColumnRef(side)})), {float(whole)})"
        for side, whole in zip(sides, grid.size, strict=False)
    )
    return (
        f"affine_transform({shape}, x($geometry), y($geometry), "
        f"{float(grid.rotation)}, {length}, {width})"
    )


def unique_values(layer: QgsVectorLayer, field: str) -> set[Any]:
    index = layer.fields().lookupField(field)
    if "'" in layer.source():  # QGIS 3.22 misquotes such a table in SQL, so go row by row
        return set(QgsFeatureSource.uniqueValues(layer, index))
    return set(layer.uniqueValues(index))
