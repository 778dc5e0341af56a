"""A schedule's report: one self-contained page for the board."""

import numpy as np

from ..model.language import tr
from ..model.schedule import Effort, Method
from .columns import ratio
from .figures import figure, rounded
from .page import render
from .periods import workable_share
from .plan import Plan
from .report_charts import cash_chart, pit_views, production_charts, tonnes_chart
from .report_tables import limit_sheets, period_sheets


def schedule_report(plan: Plan) -> str:
    """The page's HTML."""
    mined = plan.appraisal.ledger.life > 0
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
        limits=[*limit_sheets(plan)],
        sheets=[*period_sheets(plan)],
        settings=_settings(plan),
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
        "a perfect one would add at most {amount} to this plan, and probably less, because the "
        "bound lets blocks be split between periods and destinations.",
        bound=rounded(bound),
        amount=rounded(bound - npv),
    )


def _facts(plan: Plan) -> list[tuple[str, str]]:
    ledger, table = plan.appraisal.ledger, plan.periods
    ore, waste = table["tonnes_ore"].sum(), table["tonnes_waste"].sum()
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
        (tr("Cash flow, undiscounted"), rounded(table["cash_flow"].sum())),
    ]
    deepest = float(np.cumsum(table["cash_flow"]).min())
    if deepest < 0:
        facts.append((tr("Peak funding"), rounded(-deepest)))
    if plan.workable is not None:
        share = workable_share(ledger, plan.workable)
        facts.append((tr("Workable share of the tonnes"), f"{figure(share, 1)}%"))
    return facts


def _settings(plan: Plan) -> list[tuple[str, str]]:
    settings = plan.settings
    methods = {
        Method.PENALISED: tr("0, penalised"),
        Method.BEST_NPV: tr("1, best NPV"),
        Method.EXACT: tr("2, exact"),
    }
    efforts = {
        Effort.QUICK: tr("0, quick"),
        Effort.NORMAL: tr("1, normal"),
        Effort.THOROUGH: tr("2, thorough"),
    }
    listed = [
        (tr("Rows"), figure(len(plan.model.row_block))),
        (tr("Blocks"), figure(len(plan.model))),
        (tr("Method"), methods[settings.method]),
        (tr("Effort"), efforts[settings.effort]),
        (tr("Seed"), str(settings.seed)),
    ]
    if settings.time_limit is not None:
        listed.append((tr("Time limit"), f"{settings.time_limit:g} s"))
    return listed
