"""The named styles of each kind of result layer. The first of each is the one that opens."""

from itertools import pairwise

from qgis.core import QgsExpression, QgsFeatureRequest, QgsVectorLayer

from ...solver.model.common.language import tr
from ...solver.model.data.grid import Grid
from ...solver.model.data.scenario import WASTE, Scenario
from ...solver.results.common.palette import destination_colours, distinct_colours, period_colours
from ...solver.results.maps.weighing import phase_field
from .painter import Painter, install
from .symbols import AMOUNT_COLOURS, as_label, destination_name


def style_schedule(layer: QgsVectorLayer, grid: Grid, scenario: Scenario | None) -> None:
    if not layer.isSpatial():
        return
    painter = Painter(layer, grid, scenario)
    names = scenario.destinations if scenario else painter.destinations()
    piles = [pile.name for pile in scenario.stockpiles] if scenario else []
    destinations = [
        (name, colour, as_label(destination_name(name, name in piles)))
        for name, colour in zip(names, destination_colours(names), strict=True)
    ]
    # From above, a pit is nearly all cover; so the ore shows through it.
    is_ore = f"{painter.column('destination')} <> {QgsExpression.quotedString(WASTE)}"
    install(
        layer,
        {
            tr("By period"): painter.periods("period", painter.highest("period")),
            tr("By destination"): painter.categories("destination", destinations, above=is_ore),
            **painter.phases(phase_field(scenario)),
        },
    )


def style_phases(layer: QgsVectorLayer, grid: Grid, scenario: Scenario | None = None) -> None:
    if layer.isSpatial() and (
        style := Painter(layer, grid, scenario).phases(phase_field(scenario))
    ):
        install(layer, style)


def style_pit(layer: QgsVectorLayer, grid: Grid, scenario: Scenario | None = None) -> None:
    if not layer.isSpatial():
        return
    painter = Painter(layer, grid, scenario)
    is_flag = layer.fields().field(painter.field("in_pit")).typeName().lower().startswith("bool")
    inside = (True if is_flag else 1, distinct_colours(1)[0], tr("In the pit"))
    above = f"to_int({painter.column('in_pit')})"
    renderer = painter.categories("in_pit", [inside], above, rest=tr("Outside the pit"))
    install(layer, {tr("Ultimate pit"): renderer})


def style_shells(layer: QgsVectorLayer, grid: Grid, scenario: Scenario | None = None) -> None:
    if not layer.isSpatial():
        return
    painter = Painter(layer, grid, scenario)
    shells = [
        (shell, colour, tr("Shell {number}", number=shell))
        for shell, colour in enumerate(period_colours(painter.highest("shell")), 1)
    ]
    renderer = painter.categories("shell", shells, rest=tr("Outside the shells"))
    install(layer, {tr("By shell"): renderer})


def style_study(layer: QgsVectorLayer, grid: Grid, scenario: Scenario | None = None) -> None:
    if not layer.isSpatial():
        return
    painter = Painter(layer, grid, scenario)
    fields = {
        tr("By early period"): "period_early",
        tr("By middle period"): "period_middle",
        tr("By late period"): "period_late",
    }
    life = max(painter.highest(field) for field in fields.values())
    by_period = {name: painter.periods(field, life) for name, field in fields.items()}
    install(
        layer,
        {tr("By share of cases"): painter.ranges("mined_share", share_classes()), **by_period},
    )


def style_outlines(layer: QgsVectorLayer) -> None:
    """The lowest bench is on top, as one sees them when looking into the pit."""
    if layer.isSpatial():
        painter = Painter(layer, Grid((0, 0, 0), (1, 1, 1)), None)
        ((name, renderer),) = (
            painter.phases("phase")
            or {tr("By period"): painter.periods("period", painter.highest("period"))}
        ).items()
        renderer.deleteCategory(len(renderer.categories()) - 1)  # nothing here is unmined
        downward = QgsFeatureRequest.OrderByClause(painter.column("bench_toe"), False)
        renderer.setOrderBy(QgsFeatureRequest.OrderBy([downward]))
        install(layer, {name: renderer})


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
