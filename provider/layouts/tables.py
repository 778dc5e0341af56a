"""The table of tonnes and grades on each sheet, as the text that is printed."""

import math

import numpy as np

from ...solver.model.common.language import grouped, tr
from ...solver.results.maps.sheets import spans, tally
from ...solver.results.maps.workings import Workings
from ..styles.symbols import destination_name
from .themes import MOST_PERIODS, Theme, span_name

_MOST_GRADES = 4
_LONGEST_NAME = 18  # letters; a longer one would push the figures off the page


class Tables:
    def __init__(self, workings: Workings, theme: Theme) -> None:
        self._workings, self._theme = workings, theme
        self._grades = workings.grades[:_MOST_GRADES]
        self._decimals = [_decimals(grade.values[workings.mined]) for grade in self._grades]

    def title(self) -> str:
        if self._workings.share is not None:
            return tr("Rock that some case mines")
        if self._workings.by_phase:
            return tr("Rock in the phases")
        if self._grades and self._workings.destination is not None:
            return tr("Rock mined, and the grade of its ore")
        return tr("Rock mined")

    def headings(self) -> list[str]:
        if not self._workings.in_tonnes:
            amounts = [tr("Ore blocks"), tr("Waste blocks"), tr("All blocks")]
        else:
            amounts = [tr("Ore (t)"), tr("Waste (t)"), tr("Total (t)")]
        stage = tr("Phase") if self._workings.by_phase else tr("Period")
        return [
            self._theme.title if self._theme.tallied or self._theme.numbered else stage,
            *self._shown(amounts),
            *(_short(grade.label) for grade in self._grades),
        ]

    def lines(self, rows: np.ndarray) -> list[tuple[bool, list[str]]]:
        """Whether each line is the total, and its cells, for the mined ones among the rows."""
        workings, theme = self._workings, self._theme
        rows = rows[workings.mined[rows]]
        if theme.tallied:
            classes = theme.classes[rows]
            parts = [(theme.labels[each], rows[classes == each]) for each in np.unique(classes)]
        else:
            stages = workings.stage[rows]
            parts = [
                (span_name(first, last), rows[(stages >= first) & (stages <= last)])
                for first, last in spans(stages, MOST_PERIODS)
            ]
        lines = [(False, self._cells(name, part)) for name, part in parts]
        lines.append((True, self._cells(tr("Total"), rows)))
        if workings.destination is not None and len(workings.destinations) > 2:
            for number, place in enumerate(workings.destinations[1:], 1):
                if len(sent := rows[workings.destination[rows] == number]):
                    label = destination_name(_short(place), place in workings.stockpiles)
                    name, ore, _, _, *grades = self._cells(label, sent)
                    lines.append((False, [name, ore, "", "", *grades]))
        return lines

    def _cells(self, name: str, rows: np.ndarray) -> list[str]:
        found = tally(self._workings, rows)
        amounts = [grouped(amount, ",.0f") for amount in (found.ore, found.waste, found.total)]
        grades = (
            "–" if math.isnan(grade) else f"{grade:.{decimals}f}"
            for grade, decimals in zip(found.grades, self._decimals, strict=False)
        )
        return [name, *self._shown(amounts), *grades]

    def _shown(self, amounts: list[str]) -> list[str]:
        """Of ore, waste and total: without destinations there is only the last."""
        return amounts[-1:] if self._workings.destination is None else amounts


def _decimals(grades: np.ndarray) -> int:
    """Enough for three figures of a usual grade."""
    present = grades[grades > 0]
    usual = present.mean() if len(present) else 1
    return int(np.clip(2 - math.floor(math.log10(usual)), 0, 6))


def _short(name: str) -> str:
    return name if len(name) <= _LONGEST_NAME else name[: _LONGEST_NAME - 1] + "…"
