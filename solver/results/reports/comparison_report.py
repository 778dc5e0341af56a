"""Two plans side by side, as one self-contained page."""

from collections.abc import Iterator, Sequence

import numpy as np

from ...model.common.language import tr
from ...model.data.schedule import NEVER
from ..changes.comparison import Comparison, Side, change_labels
from ..changes.scenario_changes import KeyChange
from ..common.columns import ratio
from ..common.figures import figure, rounded
from ..statements.totals import Total, life_totals, phase_measures, project_returns
from ..tables.periods import feed_grades
from .charts import GAIN, LOSS, Chart, Picture, scale_for
from .page import Column, numbers, render

_Lines = list[np.ndarray | None]  # by period, for each plan


def comparison_report(
    comparison: Comparison, keys: Sequence[KeyChange], warnings: Sequence[str]
) -> str:
    """The page's HTML."""
    first, other = sides = comparison.first, comparison.other
    gain, base = comparison.npv_difference, abs(first.check.npv)
    share = f"{_signed(100 * gain / base, 1)}%" if base else ""
    return render(
        "comparison.html",
        first=first,
        other=other,
        warnings=warnings,
        headlines=[
            *((tr("NPV"), rounded(side.check.npv), side.name) for side in sides),
            (tr("Difference"), "+" * (round(gain) > 0) + rounded(gain), share),
        ],
        keys=_keys(keys, sides),
        totals=_totals(sides),
        charts=[*_charts(sides)],
        moved=_moved(comparison),
        by_period=_by_period(comparison),
    )


def _signed(value: float, decimals: int = 0) -> str:
    return "+" * bool(round(value, decimals) > 0) + figure(value, decimals)


def _keys(keys: Sequence[KeyChange], sides: Sequence[Side]) -> list[Column]:
    if not keys:
        return []
    left_out = tr("not set")
    return [
        Column(tr("Key"), [each.key for each in keys], words=True),
        Column(sides[0].name, [each.first or left_out for each in keys]),
        Column(sides[1].name, [each.other or left_out for each in keys]),
    ]


def _totals(sides: Sequence[Side]) -> list[Column]:
    mine, theirs = ({(t.label, t.unit): t for t in _figures(side)} for side in sides)
    rows = []
    for key, total in (mine | theirs).items():
        before, after = (each[key].value if key in each else None for each in (mine, theirs))
        gain = np.nan if before is None or after is None else after - before
        label = f"{total.label} ({total.unit})" if total.unit else total.label
        both = (figure(value, total.decimals) for value in (before, after))
        rows.append((label, *both, _signed(gain, total.decimals)))
    headings = ("", *(side.name for side in sides), tr("Difference"))
    return [
        Column(heading, cells, words=at == 0)
        for at, (heading, *cells) in enumerate(zip(headings, *rows, strict=True))
    ]


def _figures(side: Side) -> Iterator[Total]:
    check = side.check
    yield Total(tr("NPV"), check.npv)
    yield from project_returns(check)
    yield Total(tr("Life (periods)"), check.evaluation.ledger.life)
    yield from life_totals(check)
    yield from phase_measures(check)
    yield Total(tr("Violations"), check.violations)


def _moved(comparison: Comparison) -> list[Column]:
    labels = change_labels()
    chosen = [comparison.change == change for change in labels]
    tonnes = np.array([comparison.tonnes[rows].sum() for rows in chosen])
    counts = np.array([rows.sum() for rows in chosen])
    whole = np.full(len(tonnes), tonnes.sum())
    return [
        Column("", [*labels.values()], total=tr("In either pit"), words=True),
        numbers(tr("Rows"), counts, total=counts.sum()),
        numbers(tr("Tonnes"), tonnes, "t", tonnes.sum()),
        numbers(tr("Share"), 100 * ratio(tonnes, whole), "%", 100 if whole.any() else None, 1),
    ]


def _by_period(comparison: Comparison) -> list[Column]:
    """What becomes of the rock that the first plan mines in each period."""
    before = comparison.periods[0]
    mined, labels = before != NEVER, change_labels()
    life = int(before.max()) + 1
    columns = [Column(tr("Period"), [str(each + 1) for each in range(life)], total=tr("Total"))]
    for change, label in labels.items():
        tonnes = (comparison.tonnes * (comparison.change == change))[mined]
        if tonnes.any():
            columns.append(
                numbers(label, np.bincount(before[mined], tonnes, life), "t", tonnes.sum())
            )
    return columns if life else []


def _charts(sides: Sequence[Side]) -> Iterator[Picture]:
    life = max(side.check.evaluation.ledger.life for side in sides)
    if not life:
        return

    def chart(title: str, unit: str, lines: _Lines, wide: bool = False) -> Picture:
        scale, unit = scale_for(*(line for line in lines if line is not None), unit=unit)
        drawn = Chart(title, unit, tr("Period"), wide)
        drawn.count_along(life)
        for side, colour, line in zip(sides, (GAIN, LOSS), lines, strict=True):
            if line is not None:
                drawn.line(side.name, colour, line[: side.check.evaluation.ledger.life] / scale)
        drawn.from_zero()
        return drawn.finish()

    def column(name: str) -> _Lines:
        return [side.check.periods[name] for side in sides]

    yield chart(tr("Cumulative NPV"), "", column("cumulative_npv"), wide=True)
    yield chart(tr("Cash flow"), "", column("cash_flow"))
    yield chart(tr("Mined"), "t", column("tonnes_mined"))
    yield chart(tr("Ore"), "t", column("tonnes_ore"))
    yield chart(tr("Waste"), "t", column("tonnes_waste"))
    mine, theirs = (dict(_production(side)) for side in sides)
    for key in mine | theirs:
        yield chart(*key, [mine.get(key), theirs.get(key)])


def _production(side: Side) -> Iterator[tuple[tuple[str, str], np.ndarray]]:
    """(title, unit) and the figures by period. Only like units share a chart."""
    scenario, ledger = side.check.scenario, side.check.evaluation.ledger
    for number, plant in scenario.numbered_plants:
        feed = ledger.by_period(ledger.delivered_to(number))
        yield (tr("Feed to {plant}", plant=plant.name), "t"), feed
        for metal in scenario.metals if feed.any() else ():
            title = tr("Grade of {metal} at {plant}", metal=metal.name, plant=plant.name)
            yield (title, metal.grade_unit), feed_grades(ledger, number, metal.grade)[0]
    for pile, stock in zip(scenario.stockpiles, ledger.stocks, strict=True):
        yield (tr("Stock in {pile}", pile=pile.name), "t"), stock.at_end
    for metal in scenario.metals:
        title = tr("Output of {metal}", metal=metal.name)
        yield (title, metal.price_per), ledger.by_period(ledger.refined[metal.name])
