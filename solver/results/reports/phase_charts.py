"""The charts of a plan in phases."""

from collections.abc import Iterator

import numpy as np

from ...model.common.language import tr
from ...model.data.blocks import NO_PHASE
from ..common.columns import Columns
from ..common.palette import distinct_colours
from ..plan import Plan
from ..statements.by_period import phase_tonnes
from ..tables.phases import phase_table
from .charts import INK, Chart, Key, Picture, scale_for


def phase_keys(plan: Plan) -> dict[int, Key]:
    """By each phase's number, in the colours that the maps give them. Empty without phases."""
    phase = plan.evaluation.schedule.phase
    numbers = [] if phase is None else np.unique(phase[phase != NO_PHASE]).tolist()
    return {
        number: Key(tr("Phase {phase}", phase=number), colour)
        for number, colour in zip(numbers, distinct_colours(len(numbers)), strict=True)
    }


def phase_charts(plan: Plan) -> Iterator[Picture]:
    keys, life = phase_keys(plan), plan.evaluation.ledger.life
    if not keys:
        return
    yield _bench_chart(plan, keys)
    tonnes = phase_tonnes(plan)
    scale, unit = scale_for(sum(tonnes.values(), np.zeros(life)), unit="t")
    chart = Chart(tr("Tonnes mined by phase"), unit, tr("Period"), wide=True, height=1.85)
    chart.count_along(life)
    chart.stack([(keys[n].label, keys[n].colour, mined / scale) for n, mined in tonnes.items()])
    chart.from_zero()
    yield chart.finish()


def descent(table: Columns, phase: int, bench_height: float) -> tuple[np.ndarray, np.ndarray]:
    """The times and elevations of a phase's line, from the table by phase, bench and period.

    Period p runs from p - 0.5 to p + 0.5, and its benches share it by their tonnes. The line goes
    from a bench's crest to its toe as the bench is mined, and is level while the phase waits.
    """
    rows = np.flatnonzero(table["phase"] == phase)
    period, toe = np.asarray(table["period"])[rows], table["bench_toe"][rows]
    tonnes = table["tonnes_mined"][rows]

    def shares(group: np.ndarray) -> np.ndarray:
        """(rows, 2) how much of its group is mined before each row, and after it."""
        together = group[:, None] == group
        after = np.tril(together) @ tonnes
        return np.column_stack([after - tonnes, after]) / (together @ tonnes)[:, None]

    times = period[:, None] - 0.5 + shares(period)
    return times.ravel(), (toe[:, None] + bench_height * (1 - shares(toe))).ravel()


def _bench_chart(plan: Plan, keys: dict[int, Key]) -> Picture:
    table, life = phase_table(plan.evaluation), plan.evaluation.ledger.life
    unit = tr("elevation in {unit}", unit=plan.scenario.blocks.length_unit or "m")
    chart = Chart(tr("Bench being mined in each phase"), unit, tr("Period"), wide=True, height=2.7)
    chart.count_along(life)
    chart.axes.locator_params(axis="y", nbins=9)
    chart.shade_alternate_periods(life)
    for number in np.unique(np.asarray(table["phase"])).tolist():
        key = keys[number]
        times, levels = descent(table, number, plan.model.grid.size[2])
        chart.axes.plot(times, levels, color=key.colour, linewidth=1.8, solid_capstyle="round")
        disc = {"boxstyle": "circle,pad=0.2", "facecolor": "white", "edgecolor": key.colour}
        chart.axes.text(
            times[-1],
            levels[-1],
            str(number),
            size=6.5,
            color=INK,
            ha="center",
            va="center",
            bbox=disc,
        )
        chart.keys.append(Key(key.label, key.colour, "line"))
    return chart.finish()
