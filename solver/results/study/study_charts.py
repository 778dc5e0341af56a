"""The pictures of a study's report."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import partial
from itertools import pairwise

import numpy as np
from matplotlib.ticker import FuncFormatter

from ...model.common.language import tr
from ...model.data.blocks import NO_BLOCK
from ...model.data.schedule import NEVER
from ..common.figures import rounded
from ..common.palette import period_colours
from ..reports.charts import GAIN, INK, LOSS, Chart, Key, Picture, scale_for
from ..reports.views import PitViews, topmost
from .study_cases import Figures, Study, Swing, bands, npvs

_BANDS = {GAIN: "#bcd9ec", LOSS: "#f6d5bb"}
_SHARE_STEPS = 5


@dataclass(frozen=True)
class TornadoBar:
    """Drawn by the template, since its labels are the user's text. Places are per cent."""

    swing: Swing
    left: float
    middle: float
    right: float
    low: str
    high: str
    width: str


def npv_charts(study: Study) -> Iterator[Picture]:
    replanned, unchanged = (
        np.sort(values[~np.isnan(values)])
        for values in (npvs(c.plan for c in study.cases), npvs(c.base_plan for c in study.cases))
    )
    scale, unit = scale_for(replanned, unchanged)
    across = tr("NPV, {unit}", unit=unit) if unit else tr("NPV")
    series = [(tr("Scheduled for each case"), GAIN, replanned / scale)]
    if len(unchanged):
        series.append((tr("The base plan, unchanged"), LOSS, unchanged / scale))

    chart = Chart(tr("Distribution of the NPV"), tr("cases"), across, height=2.3)
    bins = int(np.clip(np.sqrt(len(replanned)) * 1.5, 5, 24))
    edges = np.histogram_bin_edges(np.r_[replanned, unchanged] / scale, bins)
    for label, colour, values in series:
        if colour == GAIN:
            chart.axes.hist(values, edges, color=colour, rwidth=0.92)
        else:
            chart.axes.hist(values, edges, color=colour, histtype="step", linewidth=1.6)
        chart.keys.append(Key(label, colour, "box" if colour == GAIN else "line"))
    chart.axes.yaxis.get_major_locator().set_params(integer=True, steps=[1, 2, 5, 10])
    yield chart.finish()

    chart = Chart(tr("Cases at or below an NPV"), "", across, height=2.3)
    for label, colour, values in series:
        shares = np.linspace(0, 100, len(values) + 1)
        chart.axes.step(np.r_[values[0], values], shares, where="post", color=colour, linewidth=1.4)
        chart.keys.append(Key(label, colour, "line"))
    chart.axes.set(ylim=(0, 101), yticks=[10, 30, 50, 70, 90])
    chart.axes.yaxis.set_major_formatter(FuncFormatter(lambda share, _: f"{share:g}%"))
    yield chart.finish()


def tornado(swings: Sequence[Swing], mean: float) -> list[TornadoBar]:
    ends = [mean, *(end for swing in swings for end in (swing.low, swing.high))]
    start, span = min(ends), (max(ends) - min(ends)) or 1.0
    bars = []
    for swing in swings:
        places = np.array([swing.low, np.clip(mean, swing.low, swing.high), swing.high])
        left, middle, right = ((places - start) / span * 100).round(2).tolist()
        said = map(rounded, (swing.low, swing.high, swing.high - swing.low))
        bars.append(TornadoBar(swing, left, middle, right, *said))
    return bars


def period_charts(study: Study) -> Iterator[Picture]:
    """In pairs: each quantity as scheduled for each case, and under the base plan."""
    scenario = study.scenario
    groups = [
        (tr("scheduled for each case"), GAIN, [case.plan for case in study.cases if case.plan]),
        (tr("base plan"), LOSS, [case.base_plan for case in study.cases if case.base_plan]),
    ]
    groups = [group for group in groups if group[2]]
    life = max(plan.life for _, _, plans in groups for plan in plans)
    if not life:
        return

    def pair(
        title: str, unit: str, pick: Callable[[Figures], np.ndarray], grade: bool = False
    ) -> Iterator[Picture]:
        after = np.nan if grade else 0.0
        spreads = [bands([pick(plan) for plan in plans], life, after) for _, _, plans in groups]
        if not np.nan_to_num(spreads).any():
            return
        scale, unit = (1.0, unit) if grade else scale_for(*spreads, unit=unit)
        low, high = min(np.nanmin(spreads), 0) / scale, max(np.nanmax(spreads), 0) / scale
        for (which, colour, _), spread in zip(groups, spreads, strict=True):
            chart = Chart(title, ", ".join(filter(None, [unit, which])), tr("Period"), height=1.7)
            chart.count_along(life)
            p10, p50, p90 = spread / scale
            chart.band(tr("P10 to P90"), _BANDS[colour], p10, p90)
            chart.line(tr("P50"), colour, p50)
            if low < 0:
                chart.axes.axhline(0, color=INK, linewidth=0.6)
            chart.axes.set_ylim(low * 1.08, high * 1.08)
            yield chart.finish()

    yield from pair(tr("Cash flow"), "", lambda plan: plan.cash)
    for at, plant in enumerate(scenario.plants):
        title = tr("Feed of {plant}", plant=plant.name)
        yield from pair(title, "t", partial(_feed, at))
        for which, metal in enumerate(scenario.metals):
            title = tr("Head grade of {metal} at {plant}", metal=metal.name, plant=plant.name)
            yield from pair(title, metal.grade_unit, partial(_grade, at, which), grade=True)


def share_views(study: Study) -> Iterator[Picture]:
    """Where the cases agree, and where the pit depends on them."""
    model, share = study.model, _share_by_block(study)
    mined = np.flatnonzero(share > 0)
    if not len(mined):
        return
    step = np.where(share > 0, np.floor(share * _SHARE_STEPS + 1e-9), NEVER).astype(np.int64)
    edges = range(0, 101, 100 // _SHARE_STEPS)
    labels = [*(f"{low}–{high}%" for low, high in pairwise(edges)), tr("Every case")]
    keys = list(map(Key, labels, period_colours(len(labels))[::-1]))
    views = PitViews(model, mined, share[mined], study.scenario.blocks.length_unit or "m")
    ground = topmost(model, np.append(mined, np.flatnonzero(share == 0)))
    yield views.plan(tr("Share of the cases that mine the surface"), ground, step, keys)
    yield views.section(tr("Section A–B by share of the cases"), step, keys)


def _share_by_block(study: Study) -> np.ndarray:
    model, rows = study.model, study.rows
    share = np.zeros(len(model))
    inside = model.row_block != NO_BLOCK
    share[model.row_block[inside]] = rows.columns["mined_share"][inside]
    if len(rows.fill_points):
        cells = np.rint(model.grid.cells_at(rows.fill_points)).astype(np.int64).tolist()
        known = dict(zip(map(tuple, cells), rows.fill_columns["mined_share"], strict=True))
        for block in np.flatnonzero(model.filled):
            share[block] = known.get(tuple(model.cells[block].tolist()), share[block])
    return share


def _feed(plant: int, plan: Figures) -> np.ndarray:
    return plan.feed[plant]


def _grade(plant: int, metal: int, plan: Figures) -> np.ndarray:
    return plan.grade[plant, metal]
