"""The pit-by-pit chart and table, as one self-contained page."""

from collections.abc import Iterator

import numpy as np

from ...model.common.language import tr
from ...model.data.schedule import NEVER
from ..common.figures import figure, rounded
from ..common.palette import WASTE_COLOUR
from ..plan import Shells
from .charts import GAIN, INK, LOSS, MUTED, Chart, Picture, scale_for
from .page import Column, numbers, render
from .views import PitViews, numbered_keys, topmost


def shell_report(result: Shells) -> str:
    """The page's HTML."""
    mined = bool((result.shell != NEVER).any())
    return render(
        "shells.html",
        result=result,
        headlines=[*_headlines(result)] if mined else [],
        charts=[_value_chart(result), _tonnes_chart(result), *_views(result)] if mined else [],
        sheets=[*_sheets(result)],
    )


def _headlines(result: Shells) -> Iterator[tuple[str, str, str]]:
    table = result.shells
    for label, name in (
        (tr("Highest best case"), "best_case"),
        (tr("Highest worst case"), "worst_case"),
        (tr("Highest undiscounted value"), "value"),
    ):
        at = int(table[name].argmax())
        which = tr(
            "shell {number}, at factor {factor:g}",
            number=at + 1,
            factor=table["revenue_factor"][at],
        )
        yield label, rounded(table[name][at]), which


def _by_shell(result: Shells, title: str, unit: str, height: float) -> Chart:
    factors = result.shells["revenue_factor"]
    chart = Chart(title, unit, tr("Shell, with its revenue factor"), True, height, below=0.34)
    chart.count_along(len(factors))
    shown = np.arange(0, len(factors), len(factors) // 21 + 1)
    chart.axes.set_xticks(shown + 1, [f"{at + 1}\n{factors[at]:.3g}" for at in shown])
    return chart


def _value_chart(result: Shells) -> Picture:
    table = result.shells
    scale, unit = scale_for(table["value"], table["best_case"], table["worst_case"])
    chart = _by_shell(result, tr("Value, pit by pit"), unit, 2.7)
    chart.line(tr("Undiscounted"), MUTED, table["value"] / scale)
    chart.line(tr("Best case, discounted"), GAIN, table["best_case"] / scale)
    chart.line(tr("Worst case, discounted"), LOSS, table["worst_case"] / scale)
    for name in ("best_case", "worst_case"):
        at = int(table[name].argmax())
        chart.axes.plot(at + 1, table[name][at] / scale, "o", color=INK, fillstyle="none", ms=8)
    chart.from_zero()
    return chart.finish()


def _tonnes_chart(result: Shells) -> Picture:
    table = result.shells
    scale, unit = scale_for(table["tonnes_mined"], unit="t")
    chart = _by_shell(result, tr("Ore and waste, pit by pit"), unit, 2.1)
    ore, waste = table["tonnes_ore"] / scale, table["tonnes_waste"] / scale
    chart.stack([(tr("Ore"), GAIN, ore), (tr("Waste"), WASTE_COLOUR, waste)])
    chart.from_zero()
    return chart.finish()


def _views(result: Shells) -> Iterator[Picture]:
    model, shell = result.model, result.shell
    count = len(result.shells["shell"])
    mined = np.flatnonzero(shell != NEVER)
    unit = result.scenario.blocks.length_unit or "m"
    views = PitViews(model, mined, 1.0 / (shell[mined] + 1), unit)
    shells = (shell, numbered_keys(count), tr("Shell"))
    ground = topmost(model, np.append(mined, np.flatnonzero(shell == NEVER)))
    yield views.plan(tr("The shells at the surface"), ground, *shells)
    yield views.section(tr("Section A–B by shell"), *shells)


def _sheets(result: Shells) -> Iterator[tuple[str, list[Column]]]:
    table = result.shells

    def column(heading: str, name: str, unit: str = "", decimals: int | None = None) -> Column:
        return numbers(heading, table[name], unit, decimals=decimals)

    which = [
        Column(tr("Shell"), [figure(shell) for shell in table["shell"]]),
        Column(tr("Revenue factor"), [f"{factor:g}" for factor in table["revenue_factor"]]),
    ]
    value = [
        column(tr("Undiscounted"), "value"),
        column(tr("Best case"), "best_case"),
        column(tr("Worst case"), "worst_case"),
        column(tr("Life, best case"), "best_case_life", tr("periods"), 1),
        column(tr("Life, worst case"), "worst_case_life", tr("periods"), 1),
    ]
    yield tr("Value"), which + value
    tonnes = [
        column(tr("Mined"), "tonnes_mined", "t"),
        column(tr("Ore"), "tonnes_ore", "t"),
        column(tr("Waste"), "tonnes_waste", "t"),
        column(tr("Strip ratio"), "strip_ratio", tr("waste : ore"), 2),
    ]
    yield tr("Tonnes"), which + tonnes
    metals = []
    for metal in result.scenario.metals:
        name = metal.name
        metals += [
            column(tr("Head grade, {metal}", metal=name), f"head_grade_{name}", metal.grade_unit),
            column(tr("Output of {metal}", metal=name), f"refined_{name}", metal.price_per),
        ]
    for start in range(0, len(metals), 6):
        yield tr("Metal refined"), which + metals[start : start + 6]
