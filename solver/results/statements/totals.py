"""A schedule's figures for the whole life, and what they rest on."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ...model.common.language import tr
from ..common.columns import ratio
from ..plan import Valued
from ..tables.periods import workable_share


@dataclass(frozen=True)
class Total:
    label: str
    value: float | None  # None where it has no meaning
    unit: str = ""
    decimals: int = 0


def project_returns(plan: Valued) -> Iterator[Total]:
    """Nothing without `[finance]`."""
    if (finance := plan.scenario.finance) is None:
        return
    if finance.tax_rate is not None:
        yield Total(tr("NPV after tax"), plan.returns.npv_after_tax)
    yield Total(tr("IRR before tax"), plan.returns.irr, "%", 1)
    yield Total(tr("Payback"), plan.returns.payback, tr("years"), 1)


def life_totals(plan: Valued) -> Iterator[Total]:
    ledger, table = plan.evaluation.ledger, plan.periods
    ore, waste = table["tonnes_ore"].sum(), table["tonnes_waste"].sum()
    if "years" in table:
        yield Total(tr("Mine life in years"), table["years"][: ledger.life].sum(), decimals=2)
    yield Total(tr("Ore"), ore, "t")
    yield Total(tr("Waste"), waste, "t")
    yield Total(tr("Strip ratio"), float(ratio(waste, ore)) if ore else None, decimals=2)
    if ledger.stocks:
        yield Total(tr("Reclaimed"), sum(stock.reclaimed.sum() for stock in ledger.stocks), "t")
    for metal in plan.scenario.metals:
        label = tr("Output of {metal}", metal=metal.name)
        yield Total(label, ledger.refined[metal.name].sum(), metal.price_per)
    yield from _money(plan)
    if plan.workable is not None:
        yield Total(tr("Workable share"), workable_share(ledger, plan.workable), "%", 1)


def phase_measures(plan: Valued) -> Iterator[Total]:
    if (measures := plan.measures) is not None:
        yield Total(tr("Wide share"), measures.wide_share, "%", 1)
        yield Total(tr("Cuts a period"), measures.cuts_a_period, decimals=1)
        yield Total(tr("Share in large cuts"), measures.large_cut_share, "%", 1)


def basis(plan: Valued) -> Iterator[str]:
    """Sentences on how the money is counted."""
    scenario, rate = plan.scenario, plan.scenario.discount_rate
    if scenario.discount_first_period:
        yield tr("Cash is discounted at {rate:g}% a year, from each period's end.", rate=rate)
    else:
        yield tr("Cash is discounted at {rate:g}% a year, from each period's start.", rate=rate)
    if "years" not in plan.periods:
        yield tr("A period is a year.")
    yield tr("Money is in the scenario's currency. Prices and grades are taken as certain.")
    if scenario.finance is None:
        yield tr("Capital and tax count only as far as the scenario's costs include them.")
        return
    yield tr("The NPV is before tax, and after capital, fixed costs and closure.")
    if scenario.finance.tax_rate is not None:
        yield tr(
            "Tax is {rate:g}% of the profit after depreciation, with losses carried forward. It is "
            "reported, and not optimised.",
            rate=scenario.finance.tax_rate,
        )


def disclaimer() -> str:
    return tr(
        "These figures are an optimiser's, and no qualified person's. They are not a Mineral "
        "Reserve or an Ore Reserve under NI 43-101, JORC or any other reporting code."
    )


def _money(plan: Valued) -> Iterator[Total]:
    table, finance = plan.periods, plan.scenario.finance
    initial = plan.evaluation.ledger.finance.initial_capital
    yield Total(tr("Revenue"), table["revenue"].sum())
    if finance is None:
        yield Total(tr("Costs"), table["costs"].sum())
    else:
        later = (table["capital"] + table["closure_cost"]).sum()
        yield Total(tr("Operating costs"), table["costs"].sum() - later)
        yield Total(tr("Initial capital"), initial)
        yield Total(tr("Later capital and closure"), later)
    yield Total(tr("Total cash flow"), table["cash_flow"].sum() - initial)
    if "tax" in table:
        yield Total(tr("Tax"), table["tax"].sum())
    if (deepest := float(np.cumsum([-initial, *table["cash_flow"]]).min())) < 0:
        yield Total(tr("Peak funding"), -deepest)
