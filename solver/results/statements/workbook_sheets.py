"""What the workbook says, cell by cell."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace
from typing import Any

from ...model.common.language import tr
from ...model.data.sheets import Cell, Look, Row, Sheet
from ...model.version import VERSION
from ..check.ledger import waits
from ..plan import Check, Plan, Valued
from . import by_origin, by_period, totals
from .series import Series, Statement, figures, words
from .totals import Total


def workbook_sheets(plan: Valued, source: str, settings: Mapping[str, object]) -> list[Sheet]:
    """`source` names the block model, and `settings` is the scenario as its file is laid out."""
    statements = [
        *by_period.production(plan),
        *by_period.limits(plan),
        *by_period.money(plan),
        (tr("Time and rules"), [*_time_and_rules(plan)]),
    ]
    reserves = [*by_origin.reserves(plan), by_origin.reserves_in_full(plan)]
    notes = [totals.disclaimer(), *by_origin.notes_on_reserves(plan)]
    phases = [by_origin.phases(plan)] if plan.scenario.phases else []
    piles = [*by_period.stockpiles(plan)]
    no_piles = Sheet(tr("Stockpiles"), [_note(tr("The scenario has no stockpiles."))])
    return [
        Sheet(tr("Summary"), [*_summary(plan, source)]),
        _across(plan, tr("Periods"), statements),
        Sheet(tr("Reserves"), [*_down(reserves), *map(_note, notes)]),
        Sheet(tr("Phases and benches"), [*_down([*phases, by_origin.benches(plan)])]),
        _across(plan, tr("Stockpiles"), piles) if piles else no_piles,
        Sheet(tr("Scenario"), [_heading(tr("Key"), tr("Value")), *_settings(settings, "")], (1, 1)),
    ]


def _heading(*labels: str) -> Row:
    return Row([Cell(label) for label in labels], Look.HEADING)


def _caption(text: str) -> Row:
    return Row([Cell(text)], Look.CAPTION)


def _note(text: str) -> Row:
    return Row([Cell(text)], Look.NOTE)


def _summary(plan: Valued, source: str) -> Iterator[Row]:
    yield Row([Cell(tr("Life-of-mine schedule"))], Look.TITLE)
    yield _note(f"{source} · Pit Scheduler {VERSION}")
    yield _note(totals.disclaimer())
    if isinstance(plan, Check) and plan.violations:
        yield Row([Cell(tr("This schedule breaks the rules. See the warnings below."))], Look.ALERT)
    life = Total(tr("Mine life"), plan.evaluation.ledger.life, tr("periods"))
    for caption, listed in (
        (tr("Value"), [*_value(plan), *totals.project_returns(plan)]),
        (tr("Over the life"), [life, *totals.life_totals(plan)]),
        (tr("Could a fleet follow it?"), [*totals.phase_measures(plan)]),
    ):
        if listed:
            yield from (Row([]), _heading(caption, "", ""))
        for total in listed:
            yield Row([Cell(total.label), Cell(total.value, total.decimals), Cell(total.unit)])
    yield from (Row([]), _caption(tr("Basis")), *map(_note, totals.basis(plan)))
    yield from (Row([]), _caption(tr("Warnings")))
    yield from map(_note, plan.warnings or [tr("The run gave no warnings.")])


def _value(plan: Valued) -> Iterator[Total]:
    yield Total(tr("Net present value (NPV)"), plan.evaluation.npv)
    if isinstance(plan, Check):
        yield Total(tr("Violations"), plan.violations)
    if isinstance(plan, Plan):
        yield Total(tr("Upper bound"), plan.solution.upper_bound)
        yield Total(tr("Gap"), plan.solution.gap, "%", 2)
        if plan.solution.bound_in_phases is not None:
            yield Total(tr("Bound in these phases"), plan.solution.bound_in_phases)


def _time_and_rules(plan: Valued) -> Iterator[Series]:
    ledger, life = plan.evaluation.ledger, plan.evaluation.ledger.life
    yield figures(tr("Discounted over"), waits(plan.scenario, life), tr("years"), decimals=2)
    yield figures(tr("Discount factor"), ledger.discount[:life], decimals=4)
    yield words(tr("Limited by"), plan.periods["limited_by"][:life])
    if "violations" in plan.periods:
        yield figures(tr("Violations"), plan.periods["violations"][:life], decimals=0)


def _across(plan: Valued, name: str, statements: list[Statement]) -> Sheet:
    """A row for each series and a column for each period, after one for time zero if it is used."""
    from_zero = any(each.start is not None for _, series in statements for each in series)
    periods = range(0 if from_zero else 1, plan.evaluation.ledger.life + 1)
    top = [tr("Period"), tr("Unit"), tr("Total"), *periods]
    rows = [Row([Cell(label) for label in top], Look.HEADING)]
    for caption, series in statements:
        if series:
            rows.append(Row([Cell(caption), *[Cell(None)] * (len(top) - 1)], Look.BAND))
        for each in series:
            values = [each.total, *([each.start] if from_zero else []), *each.values.tolist()]
            cells = [Cell(value, each.decimals, wraps=each.is_text) for value in values]
            look = Look.RESULT if each.result else Look.PLAIN
            rows.append(Row([Cell(each.heading), Cell(each.unit), *cells], look))
    return Sheet(name, rows, frozen=(1, 3))


def _down(statements: Iterable[Statement]) -> Iterator[Row]:
    """One table under another, with a column for each series."""
    for caption, (first, *others) in statements:
        series = [replace(first, total=tr("Total")), *others]
        yield _caption(caption)
        labels = (f"{each.heading} ({each.unit})" if each.unit else each.heading for each in series)
        yield _heading(*labels)
        for values in zip(*(each.values.tolist() for each in series), strict=True):
            yield Row([Cell(v, each.decimals) for v, each in zip(values, series, strict=True)])
        yield Row([Cell(each.total, each.decimals) for each in series], Look.RESULT)
        yield Row([])


def _settings(section: Mapping[str, object], prefix: str) -> Iterator[Row]:
    """A row for each key, with a list's entries side by side, and a row for each list of a list."""
    for name, setting in section.items():
        key = f"{prefix}{name}"
        if isinstance(setting, Mapping):
            yield from _settings(setting, f"{key}.")
            continue
        entries: list[Any] = setting if isinstance(setting, list) else [setting]
        nested = entries and all(isinstance(entry, list) for entry in entries)
        for line in entries if nested else [entries]:
            plain = (v if isinstance(v, str | int | float) else str(v) for v in line)
            yield Row([Cell(key), *(Cell(value, None) for value in plain)])
