"""What a planner should be told about a plan, in sentences."""

from collections import defaultdict
from collections.abc import Iterator

import numpy as np

from ...model.common.language import tr
from ...model.data.blocks import BlockModel
from ...model.data.scenario import GRAMS, GRAMS_PER_TONNE, Scenario
from ...model.rules.economics import margins
from ..check.evaluation import Evaluation
from ..check.ledger import mining_rate
from ..common.figures import significant, spans
from .periods import limited_by


def what_limited(scenario: Scenario, evaluation: Evaluation) -> Iterator[str]:
    """A sentence for each group of periods that the same rules held back."""
    ledger = evaluation.ledger
    active = ledger.by_period(np.ones(len(ledger.blocks))) > 0
    groups = defaultdict(list)
    for period, rules in enumerate(limited_by(scenario, evaluation)[: ledger.life]):
        groups["; ".join(rules), bool(active[period])].append(period + 1)
    for (names, mines), periods in groups.items():
        when = spans(periods)
        if not mines:
            yield tr("Nothing is mined in period {periods}.", periods=when)
        elif names:
            yield tr("What limits period {periods}: {rules}.", periods=when, rules=names)
        else:
            yield tr("No limit is reached in period {periods}.", periods=when)


def what_is_left(
    model: BlockModel,
    scenario: Scenario,
    evaluation: Evaluation,
    values: np.ndarray,
    pit: np.ndarray,
) -> Iterator[str]:
    """How much paying ore the plan does without.

    `values` are (blocks, destinations) at the last period's prices, and `pit` is the best pit in
    the ground that the plan leaves.
    """
    ledger = evaluation.ledger
    ore = values.argmax(axis=1) > 0
    facts = {
        "life": ledger.life,
        "periods": scenario.periods,
        "tonnes": model.tonnes[pit & ore].sum(),
        "value": values[pit].max(axis=1).sum(),
    }
    if not pit.any():
        yield tr(
            "Mining ends in period {life} of {periods}. No ore that would pay for its stripping "
            "is left in the ground.",
            **facts,
        )
    elif ledger.life == scenario.periods:
        yield tr(
            "When the periods ran out, {tonnes:,.0f} t of paying ore was left in the ground, "
            "worth {value:,.0f} undiscounted after its stripping. More periods or more capacity "
            "could reach it.",
            **facts,
        )
    else:
        yield tr(
            "Mining ends in period {life} of {periods}. It leaves {tonnes:,.0f} t of paying ore "
            "in the ground, worth {value:,.0f} undiscounted after its stripping.",
            **facts,
        )
    dumped = ledger.sent_to(0)[ore[ledger.blocks]].sum()
    if dumped > 0:
        yield tr(
            "The waste includes {tonnes:,.0f} t that would pay to treat at the last period's "
            "prices.",
            tonnes=dumped,
        )


def why_empty(
    model: BlockModel, scenario: Scenario, values: np.ndarray, pit: np.ndarray
) -> Iterator[str]:
    """Why nothing is mined, given values (blocks, destinations) and their ultimate pit."""
    best = values.max(axis=1)
    paying = best > 0
    if pit.any():
        yield tr(
            "The plan is empty, although an ultimate pit of {tonnes:,.0f} t is worth {value:,.0f} "
            "undiscounted. No schedule was found that pays within the periods, limits and "
            "discount rate given.",
            tonnes=model.tonnes[pit].sum(),
            value=best[pit].sum(),
        )
    elif not paying.any():
        yield tr("Nothing is mined, because no block pays for its own mining and processing.")
    elif model.kept_out[paying].all():
        yield tr("Nothing is mined, because every block that pays lies in a keep-out area.")
    elif model.kept_out.any():
        yield tr(
            "Nothing is mined. Blocks that pay for themselves weigh {tonnes:,.0f} t, but they do "
            "not pay for the waste above them, or a keep-out area holds them in.",
            tonnes=model.tonnes[paying].sum(),
        )
    else:
        yield tr(
            "Nothing is mined. Blocks that pay for themselves weigh {tonnes:,.0f} t, but they do "
            "not pay for the waste above them.",
            tonnes=model.tonnes[paying].sum(),
        )
    yield from _break_even(model, scenario)


def what_it_cost(npv: float, earlier: float) -> str:
    """How a checked schedule's NPV compares with the one that its layer was written with."""
    facts = {"change": abs(npv - earlier), "earlier": earlier}
    if abs(npv - earlier) < max(0.5, 1e-9 * abs(earlier)):
        return tr("That is the NPV that the layer had when it was scheduled.")
    if npv < earlier:
        return tr(
            "That is {change:,.0f} less than the {earlier:,.0f} that the layer had when it was "
            "scheduled.",
            **facts,
        )
    return tr(
        "That is {change:,.0f} more than the {earlier:,.0f} that the layer had when it was "
        "scheduled.",
        **facts,
    )


def _break_even(model: BlockModel, scenario: Scenario) -> Iterator[str]:
    """The grade at which each metal alone pays for mining and treating a tonne, at best."""
    mining = mining_rate(model, scenario)
    for plant in scenario.plants:
        if plant.value is not None:
            yield tr(
                "The highest value at {plant}, in field {field}, is {value:,.2f}.",
                plant=plant.name,
                field=plant.value,
                value=model.fields[plant.value].max(),
            )
            continue
        cost = mining + model.by_block(plant.cost)
        for metal in scenario.metals:
            recovery = model.by_block(plant.recovery.get(metal.name)) / 100
            recovered = recovery > 0
            if not recovered.any():
                continue
            margin = margins(scenario, metal)[-1]
            if margin <= 0:
                yield tr(
                    "The price of {metal} does not cover its refining cost, so no grade pays.",
                    metal=metal.name,
                )
                continue
            per_grade = margin * GRAMS_PER_TONNE[metal.grade_unit] / GRAMS[metal.price_per]
            yield tr(
                "The break-even grade of {metal} at {plant} is {grade} {unit}; the highest grade "
                "found is {highest} {unit}. If that is a surprise, check grade_unit and price_per.",
                metal=metal.name,
                plant=plant.name,
                grade=significant((cost[recovered] / recovery[recovered]).min() / per_grade),
                highest=significant(model.fields[metal.grade].max()),
                unit=metal.grade_unit,
            )
