"""Renderers that draw a layer's rows as blocks, and their place on its Styles menu."""

from collections.abc import Iterable, Mapping, Sequence

from qgis.core import (
    QgsCategorizedSymbolRenderer,
    QgsExpression,
    QgsFeatureRenderer,
    QgsFeatureRequest,
    QgsGraduatedSymbolRenderer,
    QgsRendererCategory,
    QgsRendererRange,
    QgsSingleSymbolRenderer,
    QgsVectorLayer,
    QgsWkbTypes,
)

from ...solver.model.common.language import tr
from ...solver.model.data.grid import Grid
from ...solver.model.data.scenario import WASTE, BlockSettings, Scenario
from ...solver.model.detection.names import coordinate_names
from ...solver.results.common.palette import distinct_colours, period_colours
from .symbols import UNMINED_COLOUR, block_brush, find_field, unique_values, whole_values

_ROWS_TO_TELL = 100

Category = tuple[object, str, str]  # value, colour, label
Range = tuple[float, float, str, str]  # above, up to, colour, label


def elevation_expression(layer: QgsVectorLayer, settings: BlockSettings | None) -> str | None:
    """Something that rises with a row's level, where the layer has it."""
    if field := find_field(layer, "bench_toe"):
        return QgsExpression.quotedColumnRef(field)
    if QgsWkbTypes.hasZ(layer.wkbType()):
        return _field_of_z(layer) or "z(start_point($geometry))"
    field = find_field(layer, settings.z if settings and settings.z else "z")
    return f"try(to_real({QgsExpression.quotedColumnRef(field)}))" if field else None


def _field_of_z(layer: QgsVectorLayer) -> str | None:
    """A field that repeats the geometry's z. A GeoPackage finds a bench far sooner by that."""
    rows = [*layer.getFeatures(QgsFeatureRequest().setLimit(_ROWS_TO_TELL))]
    for name in coordinate_names(layer.fields().names())[2] if rows else ():
        if all(row[name] == row.geometry().vertexAt(0).z() for row in rows):
            return str(QgsExpression.quotedColumnRef(name))
    return None


class Painter:
    """Makes renderers that draw one layer's rows as blocks, seen from above."""

    def __init__(self, layer: QgsVectorLayer, grid: Grid, scenario: Scenario | None) -> None:
        settings = scenario.blocks if scenario else None
        self._layer = layer
        self._elevation = elevation_expression(layer, settings)
        sizes = [find_field(layer, name) for name in (settings and settings.sub_size) or ()]
        sides = (sizes[0], sizes[1]) if sizes and sizes[0] and sizes[1] else None
        self.brush = block_brush(layer, grid, sides)

    def field(self, name: str) -> str:
        return find_field(self._layer, name) or name

    def column(self, name: str) -> str:
        return QgsExpression.quotedColumnRef(self.field(name))

    def highest(self, name: str) -> int:
        return max((int(value) for value in self.values(name)), default=0)

    def destinations(self) -> Sequence[str]:
        return (WASTE, *sorted({str(name) for name in self.values("destination")} - {WASTE}))

    def periods(self, name: str, life: int) -> QgsFeatureRenderer:
        periods = enumerate(period_colours(life), 1)
        return self.categories(
            name, [(each, colour, tr("Period {period}", period=each)) for each, colour in periods]
        )

    def phases(self, name: str) -> dict[str, QgsFeatureRenderer]:
        """The style by its name; none where the layer has no phases."""
        phases = whole_values(self._layer, self.field(name))
        shown = [
            (values if len(values) > 1 else values[0], colour, tr("Phase {phase}", phase=phase))
            for (phase, values), colour in zip(
                phases.items(), distinct_colours(len(phases)), strict=True
            )
        ]
        above = f"coalesce(try(to_real({self.column(name)})), 0) > 0"
        return (
            {tr("By phase"): self.categories(name, shown, above, tr("No phase"))} if shown else {}
        )

    def categories(
        self, name: str, shown: Iterable[Category], above: str = "", rest: str = ""
    ) -> QgsFeatureRenderer:
        """Rows of no category are in the legend, switched off; they would bury the pit."""
        renderer = QgsCategorizedSymbolRenderer(self.field(name))
        for value, colour, label in shown:
            renderer.addCategory(QgsRendererCategory(value, self.brush(colour), label))
        unmined = self.brush(UNMINED_COLOUR)
        renderer.addCategory(QgsRendererCategory("", unmined, rest or tr("Not mined"), False))
        return self.stacked(renderer, above or f"{self.column(name)} IS NOT NULL")

    def ranges(self, name: str, shown: Iterable[Range], *above: str) -> QgsFeatureRenderer:
        renderer = QgsGraduatedSymbolRenderer(self.field(name))
        for low, high, colour, label in shown:
            renderer.addClassRange(QgsRendererRange(low, high, self.brush(colour), label))
        return self.stacked(renderer, *above)

    def plain(self, colour: str) -> QgsFeatureRenderer:
        return QgsSingleSymbolRenderer(self.brush(colour))

    def has_any(self, condition: str) -> bool:
        request = QgsFeatureRequest().setFilterExpression(condition).setLimit(1)
        return bool([*self._layer.getFeatures(request)])

    def stacked(self, renderer: QgsFeatureRenderer, *above: str) -> QgsFeatureRenderer:
        """The last drawn is on top: rows for which `above` holds, and then the higher bench."""
        keys = [*above, self._elevation] if self._elevation else above
        clauses = [QgsFeatureRequest.OrderByClause(key, True, True) for key in keys]
        renderer.setOrderBy(QgsFeatureRequest.OrderBy(clauses))
        renderer.setOrderByEnabled(bool(clauses))
        return renderer

    def values(self, name: str) -> list[int | float | str]:
        values = unique_values(self._layer, self.field(name))
        return [value for value in values if isinstance(value, int | float | str) and value != ""]


def install(layer: QgsVectorLayer, renderers: Mapping[str, QgsFeatureRenderer]) -> None:
    """A named style also holds the layer's custom properties, so those must be set before."""
    styles = layer.styleManager()
    for name in set(styles.styles()) - {styles.currentStyle()}:  # newer QGIS loads the stored ones
        styles.removeStyle(name)
    first, *others = renderers
    styles.renameStyle(styles.currentStyle(), first)
    for name in others:
        layer.setRenderer(renderers[name])
        styles.addStyleFromLayer(name)
    layer.setRenderer(renderers[first])
    layer.triggerRepaint()
