"""What a planner should be told about a plan, in sentences."""

from collections import defaultdict
from collections.abc import Iterator

import numpy as np

from ...model.common.language import tr
from ...model.data.blocks import BlockModel
from ...model.data.scenario import GRAMS, GRAMS_PER_TONNE, Scenario
from ...model.rules.economics import accepted, feed_tonnes, margins, recovery
from ..check.evaluation import Evaluation
from ..check.ledger import Ledger, mining_rate
from ..check.phase_measures import PhaseMeasures
from ..check.returns import Returns
from ..common.columns import ratio
from ..common.figures import significant, spans
from .periods import limited_by


def what_limited(evaluation: Evaluation) -> Iterator[str]:
    """A sentence for each group of periods that the same rules held back."""
    ledger = evaluation.ledger
    active = ledger.by_period(np.ones(len(ledger.blocks))) > 0
    groups = defaultdict(list)
    for period, rules in enumerate(limited_by(evaluation)[: ledger.life]):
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
    last = int(ledger.period[ledger.mined].max()) + 1
    if model.phase is not None:
        yield tr("Only the blocks in your phases are counted in what follows.")
    facts = {
        "life": last,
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
    elif last == scenario.periods:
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
    dumped = ledger.sent_to(0)[ledger.mined][ore[ledger.blocks[ledger.mined]]].sum()
    if dumped > 0:
        yield tr(
            "The waste includes {tonnes:,.0f} t that would pay to treat at the last period's "
            "prices.",
            tonnes=dumped,
        )


def what_stays_piled(ledger: Ledger) -> Iterator[str]:
    for pile, stock in zip(ledger.scenario.stockpiles, ledger.stocks, strict=True):
        if stock.at_end[-1] >= 1:
            yield tr(
                "{tonnes:,.0f} t is left in stockpile {pile} at the end, and earns nothing.",
                tonnes=stock.at_end[-1],
                pile=pile.name,
            )


def how_it_is_worked(measures: PhaseMeasures) -> str:
    return tr(
        "{wide:.1f}% of the tonnes lie where their phase is {along} × {across} blocks wide. A "
        "period works {cuts:.1f} separate cuts on average, and {large:.1f}% of the tonnes are in "
        "cuts of {blocks} blocks or more.",
        wide=measures.wide_share,
        along=measures.width[0],
        across=measures.width[1],
        cuts=measures.cuts_a_period,
        large=measures.large_cut_share,
        blocks=measures.width[0] * measures.width[1],
    )


def what_it_returns(returns: Returns) -> Iterator[str]:
    if returns.npv_after_tax is not None:
        yield tr("After tax, the NPV is {npv:,.0f}.", npv=returns.npv_after_tax)
    if returns.irr is not None:
        yield tr("The IRR before tax is {irr:.1f}% a year.", irr=returns.irr)
    if returns.payback is not None:
        yield tr("The capital is paid back after {years:.1f} years.", years=returns.payback)


def capital_not_repaid(ledger: Ledger) -> Iterator[str]:
    """A warning, where `[finance]` takes more than the plan earns."""
    if ledger.scenario.finance is None or ledger.npv >= 0:
        return
    if (cash := ledger.cash_flow.sum() - ledger.finance.initial_capital) < 0:
        yield tr(
            "The project does not repay its capital: it ends {short:,.0f} short before "
            "discounting, and its NPV is {npv:,.0f}. Not building it would lose nothing.",
            short=-cash,
            npv=ledger.npv,
        )
    else:
        yield tr(
            "The project does not repay its capital at a discount rate of {rate:g}%: its NPV is "
            "{npv:,.0f}. Not building it would lose nothing.",
            rate=ledger.scenario.discount_rate,
            npv=ledger.npv,
        )


def why_empty(
    model: BlockModel, scenario: Scenario, values: np.ndarray, pit: np.ndarray
) -> Iterator[str]:
    """Why nothing is mined, given values (blocks, destinations) and their ultimate pit."""
    best = values.max(axis=1)
    paying = best > 0
    if pit.any() and scenario.finance is not None:
        yield tr(
            "Nothing is mined, although an ultimate pit of {tonnes:,.0f} t is worth {value:,.0f} "
            "undiscounted. No schedule was found that pays for the costs under [finance] within "
            "the periods, limits and discount rate given.",
            tonnes=model.tonnes[pit].sum(),
            value=best[pit].sum(),
        )
    elif pit.any():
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
    mining, feed = mining_rate(model, scenario), ratio(feed_tonnes(model, scenario), model.tonnes)
    kept, allowed = 1 - model.by_block(scenario.mining.ore_loss) / 100, accepted(model, scenario)
    for number, plant in scenario.numbered_plants:
        if plant.value is not None:
            yield tr(
                "The highest value at {plant}, in field {field}, is {value:,.2f}.",
                plant=plant.name,
                field=plant.value,
                value=model.fields[plant.value].max(),
            )
            continue
        cost = mining + model.by_block(plant.cost) * np.nan_to_num(feed)
        for metal in scenario.metals:
            share = kept * recovery(model, scenario, plant, metal) / 100
            recovered = (share > 0) & allowed[:, number] & (model.tonnes > 0)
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
                grade=significant((cost[recovered] / share[recovered]).min() / per_grade),
                highest=significant(model.fields[metal.grade][allowed[:, number]].max()),
                unit=metal.grade_unit,
            )
