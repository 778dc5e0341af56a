"""A study as one self-contained page."""

from collections.abc import Iterator

import numpy as np

from ...model.common.language import tr
from ..common.columns import Columns
from ..common.figures import figure, rounded
from ..reports.page import Column, numbers, render, settings_facts
from .study_cases import PERCENTILES, Study, case_table, swings, value_text
from .study_charts import npv_charts, period_charts, share_views, tornado

_CASES_SHOWN = 100
_FAILURES_SHOWN = 20


def study_report(study: Study) -> str:
    """The page's HTML."""
    table = case_table(study)
    planned = _known(table["npv"])
    failures = [(at, case.error) for at, case in enumerate(study.cases, start=1) if case.error]
    found = {}
    if len(planned):
        found = {
            "headlines": [*_headlines(planned)],
            "facts": [*_facts(study, table)],
            "npv_charts": [*npv_charts(study)],
            "spread": _spread(table),
            "mean": rounded(planned.mean()),
            "tornado": tornado(swings(study), planned.mean()),
            "replanning": [*_replanning(table)],
            "period_charts": [*period_charts(study)],
            "views": [*share_views(study)],
        }
    return render(
        "study.html",
        study=study,
        found=found,
        cases=_cases(study, table),
        shown=_CASES_SHOWN,
        failures=failures[:_FAILURES_SHOWN],
        failed=len(failures),
        settings=settings_facts(study.settings),
    )


def _known(values: np.ndarray) -> np.ndarray:
    return values[~np.isnan(values)]


def _headlines(planned: np.ndarray) -> Iterator[tuple[str, str, str]]:
    low, middle, high = map(rounded, np.percentile(planned, PERCENTILES))
    yield tr("Median NPV (P50)"), middle, tr("half of the cases are worth less")
    yield tr("Low NPV (P10)"), low, tr("one case in ten is worth less")
    yield tr("High NPV (P90)"), high, tr("one case in ten is worth more")


def _facts(study: Study, table: Columns) -> Iterator[tuple[str, str]]:
    base, unchanged = study.base.plan, _known(table["base_plan_npv"])
    lives = np.ma.compressed(table["life"])
    yield tr("NPV of the base scenario"), rounded(base.npv) if base else figure(None)
    yield tr("Life, in periods"), "–".join(map(str, sorted({lives.min(), lives.max()})))
    if len(unchanged):
        broken = (np.ma.compressed(table["base_plan_violations"]) > 0).sum()
        for label, count in (
            (tr("Base plan loses money"), (unchanged < 0).sum()),
            (tr("Base plan breaks a rule"), broken),
        ):
            yield label, tr("in {count:,} of {cases:,} cases", count=count, cases=len(unchanged))


def _spread(table: Columns) -> list[Column]:
    rows = {tr("Scheduled for each case"): _known(table["npv"])}
    if len(unchanged := _known(table["base_plan_npv"])):
        rows[tr("The base plan, unchanged")] = unchanged
    levels = np.array([np.percentile(row, (0, *PERCENTILES, 100)) for row in rows.values()])
    headings = (tr("Lowest"), tr("P10"), tr("P50"), tr("P90"), tr("Highest"))
    return [
        Column(tr("NPV"), list(rows), words=True),
        *(numbers(heading, level) for heading, level in zip(headings, levels.T, strict=True)),
        numbers(tr("Mean"), np.array([row.mean() for row in rows.values()])),
    ]


def _replanning(table: Columns) -> Iterator[str]:
    gain = table["npv"] - table["base_plan_npv"]
    valid = np.ma.filled(table["base_plan_violations"], 1) == 0
    fair, unfair = ~np.isnan(gain) & valid, ~np.isnan(gain) & ~valid
    if fair.any():
        best = int(np.where(fair, gain, -np.inf).argmax())
        yield tr(
            "Where the base plan keeps every rule ({count:,} of {cases:,} cases), planning anew "
            "adds {mean} on average, and at most {most}, in case {case}.",
            count=fair.sum(),
            cases=(fair | unfair).sum(),
            mean=rounded(gain[fair].mean()),
            most=rounded(gain[best]),
            case=best + 1,
        )
    if unfair.any():
        yield tr(
            "Where the base plan breaks a rule ({count:,} of {cases:,} cases), it could not be "
            "carried out as it stands, so its value is on paper only. There a new plan differs "
            "from it by {mean} on average.",
            count=unfair.sum(),
            cases=(fair | unfair).sum(),
            mean=rounded(gain[unfair].mean()),
        )


def _cases(study: Study, table: Columns) -> list[Column]:
    shown = {name: column[:_CASES_SHOWN] for name, column in table.items()}
    return [
        Column(tr("Case"), [figure(number) for number in shown["case"]]),
        *(
            Column(key, [value_text(value) for value in values[:_CASES_SHOWN]])
            for key, values in study.varied.items()
        ),
        numbers(tr("NPV"), shown["npv"]),
        numbers(tr("Base plan"), shown["base_plan_npv"], tr("NPV")),
        numbers(tr("Base plan"), shown["base_plan_violations"], tr("violations")),
        numbers(tr("Mined"), shown["tonnes_mined"], "t"),
        numbers(tr("Life"), shown["life"], tr("periods")),
    ]
