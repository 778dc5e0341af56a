"""What the colours of a bench map stand for."""

from dataclasses import dataclass
from enum import IntEnum
from itertools import pairwise

import numpy as np

from ...solver.model.common.errors import InputError, present
from ...solver.model.common.language import tr
from ...solver.results.common.palette import destination_colours, distinct_colours, period_colours
from ...solver.results.maps.sheets import grade_breaks, spans
from ...solver.results.maps.workings import Workings
from ..styles.results import share_classes
from ..styles.symbols import AMOUNT_COLOURS, destination_name

MOST_PERIODS = 30  # that a legend or a table has room for; more are shown in groups

_BARREN = "#a9bdd0"


class Colouring(IntEnum):
    """The THEME parameter."""

    PERIOD = 0
    DESTINATION = 1
    GRADE = 2
    SHARE = 3
    EARLY = 4
    LATE = 5
    PHASE = 6

    @property
    def study_period(self) -> str:
        fields = {Colouring.EARLY: "period_early", Colouring.LATE: "period_late"}
        return fields.get(self, "period_middle")


@dataclass(frozen=True)
class Theme:
    title: str
    colours: list[str]
    labels: list[str]
    classes: np.ndarray  # (rows,) which colour; it counts only for a mined row
    stripes: bool = True  # whether waste needs them to be told from ore
    numbered: bool = False  # whether a label is short enough to stand on the map
    tallied: bool = False  # whether the table goes by these classes, not by period


def theme_of(colouring: Colouring, workings: Workings, source: str) -> Theme:
    is_study = workings.share is not None
    if colouring in (Colouring.SHARE, Colouring.EARLY, Colouring.LATE) and not is_study:
        raise InputError(
            tr(
                "{source} is not a study's layer: it lacks mined_share or its periods. Choose the "
                "theme Period, Destination or Grade.",
                source=source,
            )
        )
    if colouring == Colouring.DESTINATION and workings.destination is None:
        raise InputError(
            tr("{source} has no destinations to show. Choose another theme.", source=source)
        )
    if colouring == Colouring.GRADE and not workings.grades:
        raise InputError(
            tr(
                "Nothing says which field of {source} holds a grade. Give GRADE_FIELD, or a "
                "scenario with a metal.",
                source=source,
            )
        )
    if colouring == Colouring.PHASE or (colouring == Colouring.PERIOD and workings.by_phase):
        return _phase_theme(workings)
    match colouring:
        case Colouring.DESTINATION:
            return _destination_theme(workings)
        case Colouring.GRADE:
            return _grade_theme(workings)
        case Colouring.SHARE:
            return _share_theme(workings)
        case Colouring.EARLY:
            return _period_theme(workings, tr("Early period"))
        case Colouring.LATE:
            return _period_theme(workings, tr("Late period"))
    return _period_theme(workings, tr("Middle period") if is_study else tr("Period"))


def _period_theme(workings: Workings, title: str) -> Theme:
    groups = spans(np.arange(1, workings.life + 1), MOST_PERIODS)
    colours = period_colours(workings.life)
    return Theme(
        title,
        [colours[first - 1] for first, _ in groups],
        [span_name(*group) for group in groups],
        np.searchsorted([last for _, last in groups], workings.period),
        numbered=len(groups) == workings.life,
    )


def _phase_theme(workings: Workings) -> Theme:
    phases = workings.phases
    groups = spans(np.array(phases), MOST_PERIODS)
    colours, labels = distinct_colours(len(groups)), [span_name(*group) for group in groups]
    classes = np.searchsorted([last for _, last in groups], present(workings.phase))
    if (outside := workings.mined & (workings.phase == 0)).any():
        colours, labels = [*colours, _BARREN], [*labels, tr("No phase")]
        classes[outside] = len(groups)
    return Theme(tr("Phase"), colours, labels, classes, tallied=True)


def _destination_theme(workings: Workings) -> Theme:
    names = workings.destinations
    labels = [destination_name(name, name in workings.stockpiles) for name in names]
    classes = present(workings.destination)
    return Theme(tr("Destination"), destination_colours(names), labels, classes, stripes=False)


def _grade_theme(workings: Workings) -> Theme:
    grade = workings.grades[0]
    breaks = grade_breaks(workings, grade.values)
    labels = [tr("No grade")]
    if breaks:
        labels = [
            f"< {_grade(breaks[0])}",
            *(f"{_grade(low)} – {_grade(high)}" for low, high in pairwise(breaks)),
            f"≥ {_grade(breaks[-1])}",
        ]
    return Theme(
        tr("Grade of {metal}", metal=grade.label),
        [_BARREN, *AMOUNT_COLOURS[: len(breaks)]],
        labels,
        np.searchsorted(breaks, grade.values, side="right"),
    )


def _share_theme(workings: Workings) -> Theme:
    _, highs, colours, labels = zip(*share_classes(), strict=True)
    classes = np.minimum(np.searchsorted(highs, present(workings.share)), len(highs) - 1)
    return Theme(tr("Mined in"), list(colours), list(labels), classes, tallied=True)


def span_name(first: int, last: int) -> str:
    return str(first) if first == last else f"{first}–{last}"


def _grade(value: float) -> str:
    return np.format_float_positional(value, trim="-")
