"""The named styles of each kind of result layer. The first of each is the one that opens."""

from collections.abc import Iterable, Mapping, Sequence
from itertools import pairwise

from qgis.core import (
    QgsCategorizedSymbolRenderer,
    QgsExpression,
    QgsFeatureRenderer,
    QgsFeatureRequest,
    QgsGraduatedSymbolRenderer,
    QgsRendererCategory,
    QgsRendererRange,
    QgsVectorLayer,
    QgsWkbTypes,
)

from ...solver.model.common.language import tr
from ...solver.model.data.grid import Grid
from ...solver.model.data.scenario import WASTE, BlockSettings, Scenario
from ...solver.results.common.palette import destination_colours, distinct_colours, period_colours
from ...solver.results.maps.weighing import phase_field
from .symbols import (
    AMOUNT_COLOURS,
    UNMINED_COLOUR,
    as_label,
    block_brush,
    destination_name,
    find_field,
    whole_values,
)

_Category = tuple[object, str, str]  # value, colour, label


def style_schedule(layer: QgsVectorLayer, grid: Grid, scenario: Scenario | None) -> None:
    if not layer.isSpatial():
        return
    painter = _Painter(layer, grid, scenario)
    names = scenario.destinations if scenario else painter.destinations()
    piles = [pile.name for pile in scenario.stockpiles] if scenario else []
    destinations = [
        (name, colour, as_label(destination_name(name, name in piles)))
        for name, colour in zip(names, destination_colours(names), strict=True)
    ]
    # From above, a pit is nearly all cover; so the ore shows through it.
    is_ore = f"{painter.column('destination')} <> {QgsExpression.quotedString(WASTE)}"
    _install(
        layer,
        {
            tr("By period"): painter.periods("period", painter.highest("period")),
            tr("By destination"): painter.categories("destination", destinations, above=is_ore),
            **painter.phases(phase_field(scenario)),
        },
    )


def style_phases(layer: QgsVectorLayer, grid: Grid, scenario: Scenario | None = None) -> None:
    if layer.isSpatial() and (
        style := _Painter(layer, grid, scenario).phases(phase_field(scenario))
    ):
        _install(layer, style)


def style_pit(layer: QgsVectorLayer, grid: Grid, scenario: Scenario | None = None) -> None:
    if not layer.isSpatial():
        return
    painter = _Painter(layer, grid, scenario)
    is_flag = layer.fields().field(painter.field("in_pit")).typeName().lower().startswith("bool")
    inside = (True if is_flag else 1, distinct_colours(1)[0], tr("In the pit"))
    above = f"to_int({painter.column('in_pit')})"
    renderer = painter.categories("in_pit", [inside], above, rest=tr("Outside the pit"))
    _install(layer, {tr("Ultimate pit"): renderer})


def style_shells(layer: QgsVectorLayer, grid: Grid, scenario: Scenario | None = None) -> None:
    if not layer.isSpatial():
        return
    painter = _Painter(layer, grid, scenario)
    shells = [
        (shell, colour, tr("Shell {number}", number=shell))
        for shell, colour in enumerate(period_colours(painter.highest("shell")), 1)
    ]
    renderer = painter.categories("shell", shells, rest=tr("Outside the shells"))
    _install(layer, {tr("By shell"): renderer})


def style_study(layer: QgsVectorLayer, grid: Grid, scenario: Scenario | None = None) -> None:
    if not layer.isSpatial():
        return
    painter = _Painter(layer, grid, scenario)
    fields = {
        tr("By early period"): "period_early",
        tr("By middle period"): "period_middle",
        tr("By late period"): "period_late",
    }
    life = max(painter.highest(field) for field in fields.values())
    by_period = {name: painter.periods(field, life) for name, field in fields.items()}
    _install(layer, {tr("By share of cases"): painter.shares("mined_share"), **by_period})


def style_outlines(layer: QgsVectorLayer) -> None:
    """The lowest bench is on top, as one sees them when looking into the pit."""
    if layer.isSpatial():
        painter = _Painter(layer, Grid((0, 0, 0), (1, 1, 1)), None)
        ((name, renderer),) = (
            painter.phases("phase")
            or {tr("By period"): painter.periods("period", painter.highest("period"))}
        ).items()
        renderer.deleteCategory(len(renderer.categories()) - 1)  # nothing here is unmined
        downward = QgsFeatureRequest.OrderByClause(painter.column("bench_toe"), False)
        renderer.setOrderBy(QgsFeatureRequest.OrderBy([downward]))
        _install(layer, {name: renderer})


def share_classes() -> list[tuple[float, float, str, str]]:
    """(from, up to, colour, label) for the share of a study's cases that mine a block."""
    # One case in the most that a study may have. QGIS keeps four decimals when it makes rules.
    edges = (0.0001, 0.25, 0.5, 0.75, 0.9999)
    labels = [
        tr("{low}–{high}% of cases", low=round(low * 100), high=round(high * 100))
        for low, high in pairwise(edges)
    ]
    classes = zip(pairwise((*edges, 1.0)), AMOUNT_COLOURS, [*labels, tr("Every case")], strict=True)
    return [(low, high, colour, label) for (low, high), colour, label in classes]


def elevation_expression(layer: QgsVectorLayer, settings: BlockSettings | None) -> str | None:
    """Something that rises with a row's level, where the layer has it."""
    if field := find_field(layer, "bench_toe"):
        return QgsExpression.quotedColumnRef(field)
    if QgsWkbTypes.hasZ(layer.wkbType()):
        return "z(start_point($geometry))"
    field = find_field(layer, settings.z if settings and settings.z else "z")
    return f"try(to_real({QgsExpression.quotedColumnRef(field)}))" if field else None


class _Painter:
    """Makes renderers that draw one layer's rows as blocks, seen from above."""

    def __init__(self, layer: QgsVectorLayer, grid: Grid, scenario: Scenario | None) -> None:
        settings = scenario.blocks if scenario else None
        self._layer = layer
        self._elevation = elevation_expression(layer, settings)
        sizes = [find_field(layer, name) for name in (settings and settings.sub_size) or ()]
        sides = (sizes[0], sizes[1]) if sizes and sizes[0] and sizes[1] else None
        self._brush = block_brush(layer, grid, sides)

    def field(self, name: str) -> str:
        return find_field(self._layer, name) or name

    def column(self, name: str) -> str:
        return QgsExpression.quotedColumnRef(self.field(name))

    def highest(self, name: str) -> int:
        return max((int(value) for value in self._values(name)), default=0)

    def destinations(self) -> Sequence[str]:
        return (WASTE, *sorted({str(name) for name in self._values("destination")} - {WASTE}))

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
        self, name: str, shown: Iterable[_Category], above: str = "", rest: str = ""
    ) -> QgsFeatureRenderer:
        """Rows of no category are in the legend, switched off; they would bury the pit."""
        renderer = QgsCategorizedSymbolRenderer(self.field(name))
        for value, colour, label in shown:
            renderer.addCategory(QgsRendererCategory(value, self._brush(colour), label))
        unmined = self._brush(UNMINED_COLOUR)
        renderer.addCategory(QgsRendererCategory("", unmined, rest or tr("Not mined"), False))
        return self._stacked(renderer, above or f"{self.column(name)} IS NOT NULL")

    def shares(self, name: str) -> QgsFeatureRenderer:
        renderer = QgsGraduatedSymbolRenderer(self.field(name))
        for low, high, colour, label in share_classes():
            renderer.addClassRange(QgsRendererRange(low, high, self._brush(colour), label))
        return self._stacked(renderer)

    def _stacked(self, renderer: QgsFeatureRenderer, *above: str) -> QgsFeatureRenderer:
        """The last drawn is on top: rows for which `above` holds, and then the higher bench."""
        keys = [*above, self._elevation] if self._elevation else above
        clauses = [QgsFeatureRequest.OrderByClause(key, True, True) for key in keys]
        renderer.setOrderBy(QgsFeatureRequest.OrderBy(clauses))
        renderer.setOrderByEnabled(bool(clauses))
        return renderer

    def _values(self, name: str) -> list[int | float | str]:
        values = self._layer.uniqueValues(self._layer.fields().lookupField(self.field(name)))
        return [value for value in values if isinstance(value, int | float | str) and value != ""]


def _install(layer: QgsVectorLayer, renderers: Mapping[str, QgsFeatureRenderer]) -> None:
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
