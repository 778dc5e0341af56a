"""The tables of a schedule's report: the period table, cut to fit a page, and the prices."""

from collections.abc import Iterable, Iterator
from dataclasses import replace

import numpy as np

from ...model.common.language import tr
from ..check.limits import Kind, Limit
from ..common.figures import decimals_for, figure
from ..plan import Plan, ShadowPrice
from ..statements import by_period
from ..statements.series import Statement
from .page import Column, printed

_MOST_COLUMNS = 8  # beside those that name the rows, on a printed page

Sheet = tuple[str, list[Column]]


def period_sheets(plan: Plan) -> Iterator[Sheet]:
    parts = (by_period.production, by_period.stockpiles, by_period.limits, by_period.money)
    for caption, series in (statement for part in parts for statement in part(plan)):
        first = 1
        if any(each.start is not None for each in series):
            starts = [np.nan if each.start is None else each.start for each in series]
            pairs = zip(starts, series, strict=True)
            first, series = 0, [replace(s, values=np.append(start, s.values)) for start, s in pairs]
        yield from _by_period(plan, caption, [*map(printed, series)], first)


def sheets(statements: Iterable[Statement]) -> Iterator[Sheet]:
    """Tables whose rows are named by their columns of text."""
    for caption, series in statements:
        names = [printed(each) for each in series if each.is_text]
        for some in _pages([printed(each) for each in series if not each.is_text], _MOST_COLUMNS):
            yield caption, [*names, *some]


def limit_sheets(plan: Plan) -> Iterator[Sheet]:
    """What limits each period, and what one more unit of each limit would be worth."""
    words = [rules or tr("No limit is reached") for rules in plan.periods["limited_by"]]
    columns = [Column(tr("Limited by"), words, words=True), *_shadow_prices(plan)]
    yield from _by_period(plan, "", columns, most=5)


def _shadow_prices(plan: Plan) -> Iterator[Column]:
    ledger = plan.evaluation.ledger
    for limit in plan.evaluation.limits if plan.shadow_prices else ():
        if limit.kind in (Kind.STOCK, Kind.RECLAIM, Kind.TOTAL):
            continue  # the search gives no price for these
        gain = np.zeros(len(limit.bound))
        for price in plan.shadow_prices:
            if _prices_the_rule(price, limit):
                gain += np.maximum(price.gain if limit.upper else -price.gain, 0)
        step = f"1 {limit.unit}"
        if limit.kind is Kind.BLEND:
            # Its price is for one tonne at one unit of the field, and the limit holds for them all.
            decimals = decimals_for(limit.bound[0], digits=2)
            gain *= ledger.by_period(ledger.delivered * limit.draws) * 10.0**-decimals
            step = figure(10.0**-decimals, decimals)
        unit = (
            tr("NPV of {step} more", step=step)
            if limit.upper
            else tr("NPV of {step} less", step=step)
        )
        gain = gain[: ledger.life]
        # The relaxation stops at a tolerance, so a fourth digit would be noise.
        decimals = decimals_for(gain.max(initial=0))
        cells = [figure(price, decimals) if price > 1e-9 else "0" for price in gain]
        yield Column(limit.label, cells, unit)


def _prices_the_rule(price: ShadowPrice, limit: Limit) -> bool:
    """A plant's minimum and capacity are one resource, whose price is below zero for the first."""
    if limit.kind is Kind.MINIMUM and price.key == limit.key.removesuffix("minimum") + "capacity":
        return True
    return price.key == limit.key


def _by_period(
    plan: Plan, caption: str, columns: list[Column], first: int = 1, most: int = _MOST_COLUMNS
) -> Iterator[Sheet]:
    periods = [str(period) for period in range(first, plan.evaluation.ledger.life + 1)]
    for some in _pages(columns, most):
        closing = tr("Total") if any(column.total for column in some) else ""
        yield caption, [Column(tr("Period"), periods, total=closing), *some]


def _pages(columns: list[Column], most: int) -> Iterator[list[Column]]:
    """As few runs of columns as fit, of about one length."""
    count = -(-len(columns) // most)
    for page in range(count):
        yield columns[-(-page * len(columns) // count) : -(-(page + 1) * len(columns) // count)]
