"""A schedule's report: one self-contained page for the board."""

from collections.abc import Iterator

import numpy as np

from ...model.common.language import tr
from ..common.columns import ratio
from ..common.figures import figure, rounded
from ..plan import Plan
from ..tables.periods import workable_share
from .page import render, settings_facts
from .report_charts import cash_chart, pit_views, production_charts, tonnes_chart
from .report_tables import limit_sheets, period_sheets


def schedule_report(plan: Plan) -> str:
    """The page's HTML."""
    mined = bool(plan.evaluation.ledger.tonnes[plan.evaluation.ledger.mined].size)
    return render(
        "schedule.html",
        plan=plan,
        mined=mined,
        headlines=_headlines(plan),
        meaning=_meaning_of_gap(plan),
        facts=_facts(plan) if mined else [],
        overview=[cash_chart(plan), tonnes_chart(plan)] if mined else [],
        production=[*production_charts(plan)] if mined else [],
        views=[*pit_views(plan)] if mined else [],
        ground=[*_ground_rules(plan)],
        limits=[*limit_sheets(plan)],
        sheets=[*period_sheets(plan)],
        settings=[(tr("Blocks"), figure(len(plan.model))), *settings_facts(plan.settings)],
    )


def _headlines(plan: Plan) -> list[tuple[str, str, str]]:
    npv, bound, gap = plan.solution.npv, plan.solution.upper_bound, plan.solution.gap

    def in_full(amount: float) -> str:
        return "" if figure(amount) == rounded(amount) else figure(amount)

    headlines = [(tr("Net present value (NPV)"), rounded(npv), in_full(npv))]
    if bound is not None:
        headlines.append((tr("Upper bound"), rounded(bound), in_full(bound)))
        if gap is not None:
            at_most = tr("at most {amount} more", amount=rounded(max(bound - npv, 0)))
            headlines.append((tr("Gap"), f"{figure(gap, 2)}%", at_most))
    return headlines


def _meaning_of_gap(plan: Plan) -> str:
    npv, bound = plan.solution.npv, plan.solution.upper_bound
    if bound is None:
        return tr(
            "No upper bound was worked out, so this run does not say how much better another "
            "schedule could be."
        )
    if bound - npv < 0.5:
        return tr(
            "The NPV meets the upper bound: it is proven that no schedule under this scenario is "
            "worth more."
        )
    return tr(
        "It is proven that no schedule under this scenario can be worth more than {bound}. So even "
        "a perfect one would add at most {amount} to this plan. The bound may be out of reach, so "
        "the true shortfall may be smaller.",
        bound=figure(bound),
        amount=figure(bound - npv),
    )


def _facts(plan: Plan) -> list[tuple[str, str]]:
    ledger, table = plan.evaluation.ledger, plan.periods
    ore, waste = table["tonnes_ore"].sum(), table["tonnes_waste"].sum()
    capital = ledger.finance.initial_capital
    life = tr("{life} of {periods} periods", life=ledger.life, periods=plan.scenario.periods)
    facts = [
        (tr("Mine life"), life),
        (tr("Ore"), f"{rounded(ore)} t"),
        (tr("Waste"), f"{rounded(waste)} t"),
        (tr("Strip ratio"), figure(float(ratio(waste, ore)), 2)),
    ]
    for metal in plan.scenario.metals:
        refined = f"{rounded(ledger.refined[metal.name].sum())} {metal.price_per}"
        facts.append((tr("Output of {metal}", metal=metal.name), refined))
    facts += [
        (tr("Revenue"), rounded(table["revenue"].sum())),
        (tr("Costs"), rounded(table["costs"].sum())),
        (tr("Total cash flow"), rounded(table["cash_flow"].sum() - capital)),
    ]
    deepest = float(np.cumsum([-capital, *table["cash_flow"]]).min())
    if deepest < 0:
        facts.append((tr("Peak funding"), rounded(-deepest)))
    if plan.workable is not None:
        share = workable_share(ledger, plan.workable)
        facts.append((tr("Workable share"), f"{figure(share, 1)}%"))
    return facts


def _ground_rules(plan: Plan) -> Iterator[str]:
    """What shaped the pit, beside the limits that the charts show."""
    model, mining, ledger = plan.model, plan.scenario.mining, plan.evaluation.ledger
    unit = plan.scenario.blocks.length_unit or "m"
    yield from plan.walls
    if plan.recipe.topography:
        yield tr("Rock above the topography is taken as gone.")
    if model.kept_out.any():
        yield tr(
            "The keep-out areas hold {tonnes} t of the model, and none of it is mined.",
            tonnes=rounded(model.tonnes[model.kept_out].sum()),
        )
    if model.filled.any():
        yield tr(
            "{tonnes} t of the waste mined is in blocks that were filled in around the model.",
            tonnes=rounded(ledger.tonnes[ledger.rock.filled[ledger.blocks]].sum()),
        )
    if mining.haul_cost:
        yield tr(
            "Haulage adds {cost:g} a tonne for each {unit} below elevation {level:g}.",
            cost=mining.haul_cost,
            unit=unit,
            level=mining.haul_level or 0,
        )
    if mining.max_sinking is not None:
        yield tr(
            "The most blocks that a column may sink in a period is {most}.", most=mining.max_sinking
        )
    if plan.workable is not None:
        yield tr(
            "{share}% of the tonnes are mined with the working width of {width:g} {unit}, which is "
            "a target and not a rule.",
            share=figure(workable_share(ledger, plan.workable), 1),
            width=mining.min_width,
            unit=unit,
        )
