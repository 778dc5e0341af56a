"""The period table."""

from collections.abc import Iterator

import numpy as np

from ...model.common.language import tr
from ...model.data.blocks import BlockModel
from ...model.data.scenario import Scenario
from ...model.data.schedule import NEVER
from ..check.evaluation import Evaluation
from ..check.ledger import Ledger
from ..check.limits import Kind
from ..common.columns import Columns, named, ratio, texts, whole_numbers


def period_table(
    model: BlockModel,
    scenario: Scenario,
    evaluation: Evaluation,
    workable: np.ndarray | None = None,
    periods: int | None = None,
) -> Columns:
    """A row for each period of the mine's life, or for as many `periods` as are asked for.

    Names start with our word, not the user's, so that no spreadsheet takes one for a formula.
    """
    ledger = evaluation.ledger
    table = named(
        [
            ("period", whole_numbers(np.arange(1, scenario.periods + 1))),
            *_tonnes(ledger),
            *_feed(model, scenario, ledger),
            *_rules(evaluation, workable),
            *_money(ledger),
            ("limited_by", texts("; ".join(by) or None for by in limited_by(scenario, evaluation))),
        ]
    )
    rows = ledger.life if periods is None else periods
    return {name: column[:rows] for name, column in table.items()}


def checked_period_table(
    model: BlockModel, scenario: Scenario, evaluation: Evaluation, workable: np.ndarray | None
) -> Columns:
    """The period table with each period's count of violations, as far as there are any."""
    breaches = np.concatenate([np.empty(0, int), *(v.periods for v in evaluation.violations)])
    counts = np.bincount(breaches[breaches != NEVER], minlength=evaluation.ledger.life)
    table = period_table(model, scenario, evaluation, workable, len(counts))
    return table | {"violations": whole_numbers(counts)}


def limited_by(scenario: Scenario, evaluation: Evaluation) -> list[list[str]]:
    """For each period, the rules that it has used up."""
    binding = [(limit.label, limit.binds) for limit in evaluation.limits]
    if evaluation.sinking is not None and scenario.mining.max_sinking is not None:
        binding.append((tr("Sinking rate"), evaluation.sinking >= scenario.mining.max_sinking))
    return [[label for label, binds in binding if binds[t]] for t in range(scenario.periods)]


def feed_grades(ledger: Ledger, destination: int, grade: np.ndarray) -> tuple[np.ndarray, ...]:
    """(periods,) a plant's head grade and the lowest grade fed to it, from grades by block."""
    fed, grade = ledger.sent_to(destination), grade[ledger.blocks]
    head = ratio(ledger.by_period(fed * grade), ledger.by_period(fed))
    lowest = np.full(len(head), np.nan)
    np.fmin.at(lowest, ledger.period[fed > 0], grade[fed > 0])
    return head, lowest


def workable_share(ledger: Ledger, workable: np.ndarray) -> float | None:
    """Per cent of the tonnes mined; None where there are none."""
    mined = ledger.tonnes.sum()
    return float(ledger.tonnes[workable[ledger.blocks]].sum() / mined * 100) if mined else None


def _tonnes(ledger: Ledger) -> Iterator[tuple[str, np.ndarray]]:
    waste = ledger.by_period(ledger.sent_to(0))
    ore = ledger.by_period(ledger.tonnes - ledger.sent_to(0))
    yield "tonnes_mined", ledger.by_period(ledger.tonnes)
    yield "tonnes_ore", ore
    yield "tonnes_waste", waste
    yield "strip_ratio", ratio(waste, ore)


def _feed(
    model: BlockModel, scenario: Scenario, ledger: Ledger
) -> Iterator[tuple[str, np.ndarray]]:
    for number, plant in enumerate(scenario.plants, start=1):
        yield f"feed_{plant.name}", ledger.by_period(ledger.sent_to(number))
        for metal in scenario.metals:
            head, lowest = feed_grades(ledger, number, model.fields[metal.grade])
            yield f"head_grade_{plant.name}_{metal.name}", head
            yield f"lowest_grade_{plant.name}_{metal.name}", lowest
    for name, refined in ledger.refined.items():
        yield f"refined_{name}", ledger.by_period(refined)


def _rules(evaluation: Evaluation, workable: np.ndarray | None) -> Iterator[tuple[str, np.ndarray]]:
    # A blend's two sides share a key, and so a column.
    for limit in {limit.key: limit for limit in evaluation.limits}.values():
        if limit.kind is Kind.CAPACITY:
            yield limit.column, ratio(limit.level, limit.bound) * 100
        elif limit.kind is Kind.MINIMUM:
            yield limit.column, limit.level - limit.bound
        else:
            yield limit.column, limit.level
    if evaluation.sinking is not None:
        yield "sinking", whole_numbers(evaluation.sinking)
    if workable is not None:
        ledger = evaluation.ledger
        is_workable = ledger.by_period(ledger.tonnes * workable[ledger.blocks])
        yield "workable_share", ratio(is_workable, ledger.by_period(ledger.tonnes)) * 100


def _money(ledger: Ledger) -> Iterator[tuple[str, np.ndarray]]:
    cash = ledger.by_period(ledger.cash)
    yield "revenue", ledger.by_period(ledger.revenue)
    yield "mining_cost", ledger.by_period(ledger.mining_cost)
    yield "processing_cost", ledger.by_period(ledger.processing_cost)
    yield "refining_cost", ledger.by_period(ledger.refining_cost)
    yield "costs", ledger.by_period(ledger.costs)
    yield "cash_flow", cash
    yield "discounted_cash_flow", cash * ledger.discount
    yield "cumulative_npv", np.cumsum(cash * ledger.discount)
