"""The period table."""

from collections.abc import Iterator

import numpy as np

from ...model.common.language import tr
from ...model.data.scenario import Scenario, each_period
from ...model.data.schedule import NEVER
from ..check.evaluation import Evaluation
from ..check.ledger import Ledger, diluted
from ..check.limits import Kind, limit_use
from ..check.phase_measures import PhaseMeasures
from ..check.returns import depreciation, tax
from ..common.columns import Columns, named, ratio, texts, whole_numbers

_Named = Iterator[tuple[str, np.ndarray]]


def period_table(
    evaluation: Evaluation,
    workable: np.ndarray | None = None,
    measures: PhaseMeasures | None = None,
    periods: int | None = None,
) -> Columns:
    """A row for each period of the mine's life, or for as many `periods` as are asked for.

    Names start with our word, not the user's, so that no spreadsheet takes one for a formula.
    """
    ledger = evaluation.ledger
    table = named(
        [
            *_time(ledger.scenario),
            *_tonnes(ledger),
            *_stocks(ledger),
            *_feed(ledger),
            *_rules(evaluation, workable),
            *_phases(evaluation, measures),
            *_money(ledger),
            ("limited_by", texts("; ".join(by) or None for by in limited_by(evaluation))),
        ]
    )
    rows = ledger.life if periods is None else periods
    return {name: column[:rows] for name, column in table.items()}


def checked_period_table(
    evaluation: Evaluation, workable: np.ndarray | None, measures: PhaseMeasures | None
) -> Columns:
    """The period table with each period's count of violations, as far as there are any."""
    breaches = np.concatenate([np.empty(0, np.int64), *(v.periods for v in evaluation.violations)])
    counts = np.bincount(breaches[breaches != NEVER], minlength=evaluation.ledger.life)
    table = period_table(evaluation, workable, measures, len(counts))
    return table | {"violations": whole_numbers(counts)}


def limited_by(evaluation: Evaluation) -> list[list[str]]:
    """For each period, the rules that it has used up."""
    scenario, use = evaluation.ledger.scenario, evaluation.phase_use
    binding = [(limit.label, limit.binds) for limit in evaluation.limits]
    if evaluation.sinking is not None and scenario.mining.max_sinking is not None:
        binding.append((tr("Sinking rate"), evaluation.sinking >= scenario.mining.max_sinking))
    if use is not None and (rules := scenario.phases) is not None:
        binding.append((tr("Benches of a phase"), use.benches >= (rules.max_benches or np.inf)))
        binding.append((tr("Active phases"), use.active >= (rules.max_active or np.inf)))
    return [[label for label, binds in binding if binds[t]] for t in range(scenario.periods)]


def feed_grades(ledger: Ledger, plant: int, field: str) -> tuple[np.ndarray, np.ndarray]:
    """(periods,) a plant's head grade and the lowest grade fed to it, reclaimed ore included."""
    fed, grade = ledger.delivered_to(plant), ledger.grade(field)
    head = ratio(ledger.by_period(fed * grade), ledger.by_period(fed))
    lowest = np.full(len(head), np.nan)
    np.fmin.at(lowest, ledger.period[fed > 0], grade[fed > 0])
    return head, lowest


def workable_share(ledger: Ledger, workable: np.ndarray) -> float | None:
    """Per cent of the tonnes mined; None where there are none."""
    tonnes, blocks = ledger.tonnes[ledger.mined], ledger.blocks[ledger.mined]
    return float(tonnes[workable[blocks]].sum() / tonnes.sum() * 100) if tonnes.any() else None


def _time(scenario: Scenario) -> _Named:
    yield "period", whole_numbers(np.arange(1, scenario.periods + 1))
    if scenario.years != Scenario.years:
        yield "years", np.array(each_period(scenario.years, scenario.periods), dtype=float)


def _tonnes(ledger: Ledger) -> _Named:
    waste = ledger.by_period(ledger.sent_to(0))
    ore = ledger.by_period(ledger.tonnes - ledger.sent_to(0))
    yield "tonnes_mined", ledger.by_period(ledger.tonnes)
    yield "tonnes_ore", ore
    yield "tonnes_waste", waste
    yield "strip_ratio", ratio(waste, ore)


def _stocks(ledger: Ledger) -> _Named:
    scenario = ledger.scenario
    for pile, stock in zip(scenario.stockpiles, ledger.stocks, strict=True):
        yield f"stocked_{pile.name}", stock.stocked
        yield f"reclaimed_{pile.name}", stock.reclaimed
        yield f"stock_{pile.name}", stock.at_end
        fields = {metal.name: metal.grade for metal in scenario.metals}
        blended = scenario.plant_of(pile).blend
        others = [(field, field) for field in blended if not scenario.is_metal_grade(field)]
        for name, field in [*fields.items(), *others]:
            amount = stock.tonnes * diluted(ledger.rock, scenario, field)[stock.blocks]
            yield f"stock_grade_{pile.name}_{name}", ratio(stock.holding(amount)[1:], stock.at_end)


def _feed(ledger: Ledger) -> _Named:
    for number, plant in ledger.scenario.numbered_plants:
        yield f"feed_{plant.name}", ledger.by_period(ledger.delivered_to(number))
        for metal in ledger.scenario.metals:
            head, lowest = feed_grades(ledger, number, metal.grade)
            yield f"head_grade_{plant.name}_{metal.name}", head
            yield f"lowest_grade_{plant.name}_{metal.name}", lowest
    for name, refined in ledger.refined.items():
        yield f"refined_{name}", ledger.by_period(refined)


def _rules(evaluation: Evaluation, workable: np.ndarray | None) -> _Named:
    ledger = evaluation.ledger
    # A blend's two sides share a key, and so a column.
    for limit in {limit.key: limit for limit in evaluation.limits}.values():
        if limit.kind is Kind.BLEND:
            yield limit.column, limit.level
        elif limit.kind is Kind.MINIMUM:
            yield limit.column, limit.level - limit.bound
        else:
            yield limit.column, ratio(limit.level, limit.bound) * 100
    for own in ledger.scenario.limits:
        level = ledger.by_period(limit_use(own, ledger))
        yield f"sum_limit_{own.name}", level
        if own.minimum and own.capacity is None and own.total is None:
            least = np.array(each_period(own.minimum, len(level)))
            yield f"use_limit_{own.name}", ratio(level, least) * 100
    if evaluation.sinking is not None:
        yield "sinking", whole_numbers(evaluation.sinking)
    if workable is not None:
        has_room = np.zeros(len(ledger.blocks))
        has_room[ledger.mined] = workable[ledger.blocks[ledger.mined]]
        with_room = ledger.by_period(ledger.tonnes * has_room)
        yield "workable_share", ratio(with_room, ledger.by_period(ledger.tonnes)) * 100


def _phases(evaluation: Evaluation, measures: PhaseMeasures | None) -> _Named:
    if (use := evaluation.phase_use) is not None:
        yield "active_phases", whole_numbers(use.active)
        yield "most_benches", whole_numbers(use.benches)
        yield "cuts", whole_numbers(measures.cuts if measures else np.zeros(len(use.active)))


def _money(ledger: Ledger) -> _Named:
    scenario, cash = ledger.scenario, ledger.cash_flow
    yield "revenue", ledger.by_period(ledger.revenue)
    yield "mining_cost", ledger.by_period(ledger.mining_cost)
    if scenario.stockpiles:
        yield "reclaim_cost", ledger.by_period(ledger.reclaim_cost)
    yield "processing_cost", ledger.by_period(ledger.processing_cost)
    yield "refining_cost", ledger.by_period(ledger.refining_cost)
    if any(metal.royalty for metal in scenario.metals):
        yield "royalty", ledger.by_period(ledger.royalty)
    if scenario.finance is not None:
        yield from ledger.overheads.items()
    yield "costs", ledger.by_period(ledger.costs) + sum(ledger.overheads.values())
    yield "cash_flow", cash
    yield "discounted_cash_flow", cash * ledger.discount
    capital = ledger.finance.initial_capital
    yield "cumulative_npv", np.cumsum(cash * ledger.discount) - capital
    if ledger.finance.tax_rate is not None:
        due = tax(ledger)
        yield "depreciation", depreciation(ledger)
        yield "tax", due
        yield "cash_flow_after_tax", cash - due
        yield "cumulative_npv_after_tax", np.cumsum((cash - due) * ledger.discount) - capital
