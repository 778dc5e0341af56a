"""The frame that every report shares. Templates extend page.html and use parts.html's macros."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache
from pathlib import Path

import jinja2
import numpy as np

from ...model.common.language import tr
from ...model.data.schedule import Effort, Method, Settings
from ...model.version import VERSION
from ..common.figures import decimals_for, figure, rounded, significant
from ..statements.series import Series


@dataclass(frozen=True)
class Column:
    """A column of a printed table."""

    heading: str
    cells: Sequence[str]
    unit: str = ""
    total: str = ""  # its entry in the closing row
    words: bool = False  # set to the left, unlike numbers


def numbers(
    heading: str,
    values: np.ndarray,
    unit: str = "",
    total: float | None = None,
    decimals: int | None = 0,
) -> Column:
    """A column of numbers. With `decimals` None, the largest has three significant digits."""
    values = np.ma.filled(values.astype(float), np.nan)
    if decimals is None:
        decimals = decimals_for(np.abs(values[np.isfinite(values)]).max(initial=0))
    closing = "" if total is None else figure(total, decimals)
    return Column(heading, [figure(value, decimals) for value in values], unit, closing)


def printed(series: Series) -> Column:
    """A series as a column, without its amount at time zero."""
    if series.is_text:
        cells = [text or "" for text in series.values]
        return Column(series.heading, cells, series.unit, str(series.total or ""), words=True)
    total = None if series.total is None else float(series.total)
    return numbers(series.heading, series.values, series.unit, total, series.decimals)


def settings_facts(settings: Settings) -> list[tuple[str, str]]:
    """What the search was asked for, as the `recipe` macro takes it."""
    methods = {
        Method.PENALISED: tr("0, penalised"),
        Method.BEST_NPV: tr("1, best NPV"),
        Method.EXACT: tr("2, exact"),
    }
    efforts = {
        Effort.QUICK: tr("0, quick"),
        Effort.NORMAL: tr("1, normal"),
        Effort.THOROUGH: tr("2, thorough"),
    }
    listed = [
        (tr("Method"), methods[settings.method]),
        (tr("Effort"), efforts[settings.effort]),
        (tr("Seed"), str(settings.seed)),
    ]
    if settings.time_limit is not None:
        listed.append((tr("Time limit"), f"{settings.time_limit:g} s"))
    return listed


def render(template: str, /, **values: object) -> str:
    """Fill a template of the templates folder. Every value is escaped."""
    return _environment().get_template(template).render(**values)


@cache
def _environment() -> jinja2.Environment:
    environment = jinja2.Environment(
        loader=jinja2.FileSystemLoader(Path(__file__).with_name("templates")),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.globals.update(tr=tr, version=VERSION)
    environment.filters.update(figure=figure, rounded=rounded, significant=significant)
    return environment
