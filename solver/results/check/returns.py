"""What a plan returns on its capital: after tax, as a rate, and in time."""

from dataclasses import dataclass

import numpy as np

from ...model.data.scenario import each_period
from .ledger import Ledger, waits

_GROWTHS = np.geomspace(
    1e-2, 1e4, 4000
)  # of money in a year: the rates among which an IRR is sought


@dataclass(frozen=True)
class Returns:
    """Each is None where it has no meaning, as all are without `[finance]`."""

    npv_after_tax: float | None = None
    irr: float | None = None  # per cent a year, before tax
    payback: float | None = None  # years, undiscounted and before tax


def returns(ledger: Ledger) -> Returns:
    finance = ledger.scenario.finance
    if finance is None:
        return Returns()
    after_tax = None
    if finance.tax_rate is not None:
        after_tax = ledger.npv - float(tax(ledger) @ ledger.discount)
    return Returns(after_tax, _irr(ledger), _payback(ledger))


def depreciation(ledger: Ledger) -> np.ndarray:
    """(periods,) capital, written off evenly from the period of its spending to the life's end."""
    finance, life = ledger.finance, ledger.life
    spent = ledger.overheads["capital"]
    spent[0] += finance.initial_capital
    written_off = np.zeros(len(spent))
    for period in range(life):
        due = np.minimum(period + np.arange(finance.depreciation), life - 1)
        np.add.at(written_off, due, spent[period] / finance.depreciation)
    return written_off


def tax(ledger: Ledger) -> np.ndarray:
    """(periods,) Losses carry forward, so what is taxed is each new high of the profit so far."""
    profit = ledger.cash_flow + ledger.overheads["capital"] - depreciation(ledger)
    taxed_so_far = np.maximum.accumulate(np.append(0.0, profit.cumsum()))
    return np.diff(taxed_so_far) * (ledger.finance.tax_rate or 0.0) / 100


def _irr(ledger: Ledger) -> float | None:
    """The rate at which the NPV falls through zero; of several, the nearest to the discount rate.

    A closure cost makes the NPV rise through zero too, at a rate that tells nothing.
    """
    from scipy.optimize import brentq

    cash = np.append(-ledger.finance.initial_capital, ledger.cash_flow[: ledger.life])
    years = np.append(0.0, waits(ledger.scenario, ledger.life))[cash != 0]
    cash = cash[cash != 0]
    if not len(cash):
        return None

    def scaled_npv(growth: np.ndarray | float) -> np.ndarray:
        powers = np.multiply.outer(np.log(growth), -years)
        return np.asarray((cash * np.exp(powers - powers.max(axis=-1, keepdims=True))).sum(axis=-1))

    positive = scaled_npv(_GROWTHS) > 0
    rates = [
        (float(brentq(scaled_npv, _GROWTHS[at], _GROWTHS[at + 1])) - 1) * 100
        for at in np.flatnonzero(positive[:-1] & ~positive[1:])
    ]
    return min(rates, key=lambda rate: abs(rate - ledger.scenario.discount_rate), default=None)


def _payback(ledger: Ledger) -> float | None:
    """When the cash so far last rises to zero. A period's cash comes evenly through it."""
    cash = ledger.cash_flow
    so_far = np.append(0.0, cash.cumsum()) - ledger.finance.initial_capital
    owing = np.flatnonzero(so_far < 0)
    if not len(owing) or so_far[-1] < 0:
        return None
    period, years = owing[-1], each_period(ledger.scenario.years, len(cash))
    return float(sum(years[:period]) - so_far[period] / cash[period] * years[period])
