"""The maps of what moved between two plans, and of the blocks that break a rule."""

from collections.abc import Collection, Mapping
from itertools import cycle

from qgis.core import QgsExpression, QgsRuleBasedRenderer, QgsVectorLayer

from ...solver.model.common.language import tr
from ...solver.model.data.grid import Grid
from ...solver.model.data.scenario import Scenario
from ...solver.results.changes.comparison import change_labels
from ...solver.results.changes.decisions import EDITED_FIELD
from .painter import Painter, install
from .symbols import Finish, as_label, find_field, new_rule

_UNCHANGED = "#d9d9d9"
_CHANGE_COLOURS = ("#56b4e9", "#e69f00", "#009e73", "#b2182b", "#cc79a7", "#332288", _UNCHANGED)
_RULE_COLOURS = ("#e3101a", "#ff8c00", "#ff4fd0", "#8c510a", "#00c8ff")  # no period has these
_ANY = 10_000  # periods


def style_comparison(layer: QgsVectorLayer, grid: Grid, scenario: Scenario | None) -> None:
    """What changed shows through what did not."""
    if not layer.isSpatial():
        return
    painter = Painter(layer, grid, scenario)
    changes = [
        (change, colour, label)
        for (change, label), colour in zip(change_labels().items(), _CHANGE_COLOURS, strict=True)
        if change in painter.values("change")
    ]
    moves = [
        (-_ANY, -2.5, "#08519c", tr("3 or more periods earlier")),
        (-2.5, -1.5, "#4292c6", tr("2 periods earlier")),
        (-1.5, -0.5, "#9ecae1", tr("1 period earlier")),
        (-0.5, 0.5, _UNCHANGED, tr("Same period")),
        (0.5, 1.5, "#fdbe85", tr("1 period later")),
        (1.5, 2.5, "#f16913", tr("2 periods later")),
        (2.5, _ANY, "#a63603", tr("3 or more periods later")),
    ]
    changed = f"{painter.column('change')} <> 'same'"
    moved = f"abs({painter.column('period_change')})"
    life = max(painter.highest("period"), painter.highest("other_period"))
    install(
        layer,
        {
            tr("What moved"): painter.categories("change", changes, changed, tr("In neither pit")),
            tr("By periods moved"): painter.ranges("period_change", moves, moved),
            tr("Periods of the first plan"): painter.periods("period", life),
            tr("Periods of the second plan"): painter.periods("other_period", life),
        },
    )


def style_offenders(
    layer: QgsVectorLayer,
    grid: Grid,
    scenario: Scenario | None,
    labels: Mapping[str, str],
    shared: Collection[str],
) -> None:
    """A colour for each rule. Blocks that only share a period are hatched, so the plan shows.

    `labels` name the rules by their keys, and `shared` are the keys of those on a whole period.
    """
    if not layer.isSpatial():
        return
    painter = Painter(layer, grid, scenario)
    by_key: dict[str, list[str]] = {}
    for text in sorted(map(str, painter.values("rule"))):
        keys = text.split("; ")
        own = next((key for key in keys if key not in shared), keys[0])
        by_key.setdefault(own, []).append(QgsExpression.quotedString(text))
    edited = "false"
    if field := find_field(layer, EDITED_FIELD):
        edited = f"{QgsExpression.quotedColumnRef(field)} = 1"

    root, of_its_own, wanted = new_rule(), [], []
    for key, colour in zip(sorted(by_key, key=shared.__contains__), cycle(_RULE_COLOURS)):
        breaks = f"{painter.column('rule')} IN ({', '.join(by_key[key])})"
        rule, rest = as_label(labels.get(key, key)), f"{breaks} AND NOT ({edited})"
        label = tr("Edited: {rule}", rule=rule)
        wanted.append((Finish.OUTLINED, colour, f"{breaks} AND {edited}", label))
        if key in shared:
            wanted.append(
                (Finish.HATCHED, colour, rest, tr("Shares the period: {rule}", rule=rule))
            )
        else:
            wanted.append((Finish.SOLID, colour, rest, rule))
            of_its_own.append(breaks)
    for finish, colour, condition, label in sorted(wanted, key=lambda each: each[0]):
        if painter.has_any(condition):
            symbol = painter.brush(colour, finish)
            root.appendChild(new_rule(symbol, condition, label))
    renderer = painter.stacked(QgsRuleBasedRenderer(root), edited, " OR ".join(of_its_own) or "0")
    install(layer, {tr("By rule"): renderer})
