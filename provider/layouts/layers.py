"""The atlas's drawings as styled layers, each of which shows one sheet at a time."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from qgis.core import (
    QgsCategorizedSymbolRenderer,
    QgsConditionalStyle,
    QgsFeature,
    QgsFillSymbol,
    QgsFontMarkerSymbolLayer,
    QgsLinePatternFillSymbolLayer,
    QgsLineSymbol,
    QgsMarkerSymbol,
    QgsProperty,
    QgsRendererCategory,
    QgsSymbol,
    QgsSymbolLayer,
    QgsVectorLayer,
)
from qgis.PyQt.QtGui import QColor

from ...solver.model.common.language import tr
from ..styles.symbols import UNMINED_COLOUR, as_label
from . import drawings as kinds
from .drawings import Drawings, Feature
from .paper import INK

SHEET_VARIABLE = "pit_sheet"
BENCH_SHEET = "attribute(@atlas_feature, 'sheet')"

_PHASE_INK = "#b3002d"

# A map with the variable shows that sheet, and any other the atlas's bench.
_SHEET = f"coalesce(to_int(@{SHEET_VARIABLE}), {BENCH_SHEET})"
_ON_SHEET = f'"sheet" = {_SHEET} OR ("sheet" = 0 AND {_SHEET} > 0)'


@dataclass(frozen=True)
class AtlasLayers:
    benches: QgsVectorLayer
    figures: QgsVectorLayer
    marks: QgsVectorLayer
    traces: QgsVectorLayer
    overlays: QgsVectorLayer
    stripes: QgsVectorLayer
    blocks: QgsVectorLayer

    @property
    def drawn(self) -> list[QgsVectorLayer]:
        """From the top down."""
        return [self.marks, self.traces, self.overlays, self.stripes, self.blocks]

    @property
    def every(self) -> list[QgsVectorLayer]:
        return [*self.drawn, self.benches, self.figures]


def cell_field(column: int) -> str:
    return f"column_{column + 1}"


def atlas_layers(drawings: Drawings) -> AtlasLayers:
    def layer(name: str, shape: str, fields: Sequence[str], rows: list[Feature]) -> QgsVectorLayer:
        listed = "&".join(f"field={field}" for field in ("sheet:integer", *fields))
        made = QgsVectorLayer(f"{shape}?{listed}", name, "memory")
        made.setCrs(drawings.caption.crs)
        made.dataProvider().addFeatures([_feature(*row) for row in rows])
        made.updateExtents()
        return made

    kind, text = "kind:string(0)", "text:string(0)"
    cells = [f"{cell_field(column)}:string(0)" for column in range(len(drawings.headings))]
    bench = ["bench_toe:double", "title:string(0)", "note:string(0)"]
    layers = AtlasLayers(
        layer(tr("Benches"), "None", bench, drawings.benches),
        layer(tr("Figures"), "None", ["line:integer", "total:integer", *cells], drawings.figures),
        layer(tr("Marks"), "Point", [kind, text], drawings.marks),
        layer(tr("Sections"), "LineString", [kind], drawings.traces),
        layer(tr("Outlines"), "MultiPolygon", [kind], drawings.overlays),
        layer(tr("Waste"), "MultiLineString", [kind], drawings.stripes),
        layer(tr("Blocks"), "MultiPolygon", [kind], drawings.blocks),
    )
    style_layers(layers, drawings)
    return layers


def _feature(shape: object, values: list[object]) -> QgsFeature:
    feature = QgsFeature()
    feature.setAttributes(values)
    if shape is not None:
        feature.setGeometry(shape)
    return feature


def style_layers(layers: AtlasLayers, drawings: Drawings) -> None:
    theme, zoom = drawings.theme, drawings.paper.zoom
    pen = zoom * drawings.pen
    seam = "white" if drawings.pen == 1 else None  # it would wash out rings of small blocks
    classes = [
        (str(number), _fill(colour, seam, 0.08 * pen), as_label(label))
        for number, (colour, label) in enumerate(zip(theme.colours, theme.labels, strict=True))
    ]
    _by_kind(layers.blocks, [*classes, (kinds.UNMINED, _fill(UNMINED_COLOUR), tr("Not mined"))])

    overlays = [
        (kinds.CUT, _fill(None, INK, 0.45 * pen), tr("Edge of the pit")),
        (kinds.CREST, _fill(None, "#777777", 0.3 * pen), tr("Final pit, from above")),
    ]
    marks = [
        (kinds.PERIOD, _badge("circle", 4.4 * zoom, drawings), tr("Period")),
        (kinds.LETTER, _badge("square", 6 * zoom, drawings), tr("Section line")),
    ]
    if drawings.phased:
        edge = _fill(None, "white", 0.85 * pen)  # a casing, so that it shows on every colour
        edge.appendSymbolLayer(_fill(None, _PHASE_INK, 0.45 * pen).takeSymbolLayer(0))
        overlays.append((kinds.PHASE, edge, tr("Phase and its number")))
        badge = _badge("square", 4.4 * zoom, drawings, _PHASE_INK, "white")
        marks.append((kinds.PHASE, badge, tr("Phase")))
    stripes = []
    if drawings.striped:
        overlays.insert(0, (kinds.ORE, _fill(None, "black", 0.18 * pen), tr("Ore")))
        stripes.append((kinds.STRIPED, _stripe(pen), tr("Waste")))
    _by_kind(layers.stripes, stripes)
    _by_kind(layers.overlays, overlays)

    line = {"color": INK, "width": str(0.25 * zoom), "line_style": "dash dot"}
    _by_kind(layers.traces, [(kinds.TRACE, QgsLineSymbol.createSimple(line), tr("Section line"))])
    _by_kind(layers.marks, marks)

    total = QgsConditionalStyle('"total" = 1')
    total.setBackgroundColor(QColor("#e4e4e4"))
    layers.figures.conditionalStyles().setRowStyles([total])


def legend_sample(kind: str, zoom: float) -> QgsSymbol | None:
    """Ore and waste are drawn over a colour, so the legend must show them over one too."""
    if kind == kinds.ORE:
        return _fill("#7a7a7a", "black", 0.18 * zoom)
    if kind == kinds.STRIPED:
        sample = _fill("#7a7a7a")
        pattern = QgsLinePatternFillSymbolLayer()
        pattern.setLineAngle(45)
        pattern.setDistance(kinds.STRIPE_GAP * zoom)
        pattern.setSubSymbol(_stripe(zoom))
        sample.appendSymbolLayer(pattern)
        return sample
    return None


def _by_kind(layer: QgsVectorLayer, symbols: Iterable[tuple[str, QgsSymbol, str]]) -> None:
    renderer = QgsCategorizedSymbolRenderer(f'if({_ON_SHEET}, "kind", NULL)')
    for kind, symbol, label in symbols:
        renderer.addCategory(QgsRendererCategory(kind, symbol, label))
    layer.setRenderer(renderer)


def _fill(colour: str | None, edge: str | None = None, width: float = 0) -> QgsFillSymbol:
    return QgsFillSymbol.createSimple(
        {
            "color": colour or "white",
            "style": "solid" if colour else "no",
            "outline_color": edge or "white",
            "outline_style": "solid" if edge else "no",
            "outline_width": str(width),
            "joinstyle": "miter",
        }
    )


def _stripe(zoom: float) -> QgsLineSymbol:
    line = {"color": "white", "width": str(0.3 * zoom), "capstyle": "flat"}
    return QgsLineSymbol.createSimple(line)


def _badge(
    shape: str, size: float, drawings: Drawings, fill: str = "white", ink: str = INK
) -> QgsMarkerSymbol:
    symbol = QgsMarkerSymbol.createSimple(
        {
            "name": shape,
            "size": str(size),
            "color": fill,
            "outline_color": ink,
            "outline_width": str(size / 30),
        }
    )
    family = drawings.paper.text(10).font().family()
    letters = QgsFontMarkerSymbolLayer(family, "1", size * 0.6, QColor(ink))
    letters.setDataDefinedProperty(
        QgsSymbolLayer.Property.PropertyCharacter, QgsProperty.fromField("text")
    )
    symbol.appendSymbolLayer(letters)
    return symbol
