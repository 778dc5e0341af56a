"""A schedule's report: one self-contained page for the board."""

from collections.abc import Iterable, Iterator

from ...model.common.language import tr
from ..common.figures import figure, rounded
from ..plan import Plan
from ..statements import by_origin, totals
from ..statements.totals import Total
from ..tables.findings import how_it_is_worked
from ..tables.periods import workable_share
from . import report_charts as charts
from .page import render, settings_facts
from .phase_charts import phase_charts
from .pit_model import pit_model
from .report_tables import limit_sheets, period_sheets, sheets


def schedule_report(plan: Plan) -> str:
    """The page's HTML."""
    ledger = plan.evaluation.ledger
    mined, runs = bool(ledger.tonnes.any()), ledger.life > 0  # an opening stock alone can be fed
    return render(
        "schedule.html",
        plan=plan,
        runs=runs,
        mined=mined,
        headlines=[*_headlines(plan)],
        meaning=[*_meaning_of_bounds(plan)],
        disclaimer=totals.disclaimer(),
        settings=[(tr("Blocks"), figure(len(plan.model))), *settings_facts(plan.settings)],
        **(_of_the_life(plan) if runs else {}),
        **(_of_the_pit(plan) if mined else {}),
    )


def _of_the_life(plan: Plan) -> dict[str, object]:
    life = tr(
        "{life} of {periods} periods",
        life=plan.evaluation.ledger.life,
        periods=plan.scenario.periods,
    )
    piles = zip(plan.scenario.stockpiles, plan.evaluation.ledger.stocks, strict=True)
    return {
        "returns": [(*said, "") for said in _said(totals.project_returns(plan))],
        "facts": [(tr("Mine life"), life), *_said(totals.life_totals(plan))],
        "basis": [*totals.basis(plan)],
        "overview": [charts.cash_chart(plan), charts.tonnes_chart(plan)],
        "reserves": [*sheets(by_origin.reserves(plan))],
        "notes_on_reserves": [*by_origin.notes_on_reserves(plan)],
        "production": [*charts.production_charts(plan)],
        "cutoffs": [*charts.cutoff_charts(plan)],
        "stocks": [*charts.stock_charts(plan)],
        "unused_piles": [pile.name for pile, stock in piles if not len(stock.blocks)],
        "limit_charts": [*charts.limit_charts(plan)],
        "limits": [*limit_sheets(plan)],
        "sheets": [*period_sheets(plan)],
    }


def _of_the_pit(plan: Plan) -> dict[str, object]:
    return {
        "pit": pit_model(plan),
        "views": [*charts.pit_views(plan)],
        "ground": [*_ground_rules(plan)],
        "phase_charts": [*phase_charts(plan)],
        "phase_rules": [*_phase_rules(plan)],
        "phase_sheets": [*sheets([by_origin.phases(plan)])] if plan.measures else [],
        "measures": _said(totals.phase_measures(plan)),
        "how_it_is_worked": plan.measures and how_it_is_worked(plan.measures),
    }


def _said(listed: Iterable[Total]) -> list[tuple[str, str]]:
    def said(total: Total) -> str:
        if total.value is None:
            return figure(None)
        amount = figure(total.value, total.decimals) if total.decimals else rounded(total.value)
        return f"{amount}%" if total.unit == "%" else f"{amount} {total.unit}".strip()

    return [(total.label, said(total)) for total in listed]


def _headlines(plan: Plan) -> Iterator[tuple[str, str, str]]:
    npv, bound, gap = plan.solution.npv, plan.solution.upper_bound, plan.solution.gap

    def in_full(amount: float) -> str:
        return "" if figure(amount) == rounded(amount) else figure(amount)

    def at_most(bound: float) -> str:
        return tr("at most {amount} more", amount=rounded(max(bound - npv, 0)))

    yield tr("Net present value (NPV)"), rounded(npv), in_full(npv)
    if (in_phases := _bound_in_design(plan)) is not None:
        yield tr("Bound in these phases"), rounded(in_phases), at_most(in_phases)
    if bound is not None:
        yield tr("Upper bound"), rounded(bound), in_full(bound)
        if gap is not None:
            yield tr("Gap"), f"{figure(gap, 2)}%", at_most(bound)


def _bound_in_design(plan: Plan) -> float | None:
    """The bound in phases that were designed. In the planner's own, it is the upper bound."""
    designed = plan.scenario.phases is not None and plan.scenario.phases.count is not None
    return plan.solution.bound_in_phases if designed else None


def _meaning_of_bounds(plan: Plan) -> Iterator[str]:
    npv, bound = plan.solution.npv, plan.solution.upper_bound
    in_phases = _bound_in_design(plan)
    if bound is None:
        yield tr(
            "No upper bound was worked out, so this run does not say how much better another "
            "schedule could be."
        )
    elif bound - npv < 0.5:
        yield tr(
            "The NPV meets the upper bound: it is proven that no schedule under this scenario is "
            "worth more."
        )
    elif in_phases is None:
        yield tr(
            "It is proven that no schedule under this scenario can be worth more than {bound}. So "
            "even a perfect one would add at most {amount} to this plan. The bound may be out of "
            "reach, so the true shortfall may be smaller.",
            bound=figure(bound),
            amount=figure(bound - npv),
        )
    else:
        yield tr(
            "It is proven that no schedule in these phases can be worth more than {in_phases}, so "
            "a better sequence would add at most {amount}. The upper bound holds for any design "
            "of phases at all, and the gap is the distance to it. The {rest} between the two "
            "bounds is the cost of mining in phases, together with whatever a better design might "
            "win back.",
            in_phases=figure(in_phases),
            amount=figure(max(in_phases - npv, 0)),
            rest=figure(max(bound - in_phases, 0)),
        )
    if bound is not None and plan.scenario.phases and plan.scenario.phases.field:
        yield tr(
            "The phases were given, so the upper bound is also the bound in these phases. Another "
            "design could be worth more."
        )


def _phase_rules(plan: Plan) -> Iterator[str]:
    if (rules := plan.scenario.phases) is None:
        return
    if rules.field is not None:
        yield tr('The phases are those of field "{field}".', field=rules.field)
    else:
        yield tr(
            "The phases were designed for this scenario, which allows {count}.", count=rules.count
        )
    if rules.max_benches is not None:
        yield tr("The most benches of one phase in a period is {most}.", most=rules.max_benches)
    if rules.max_active is not None:
        yield tr("The most phases that are mined in a period is {most}.", most=rules.max_active)
    if rules.min_lead is not None:
        yield tr(
            "The least lead of a phase over the next, in benches, is {lead}.", lead=rules.min_lead
        )
    if rules.max_lead is not None:
        yield tr(
            "The most lead of a phase over the next, in benches, is {lead}.", lead=rules.max_lead
        )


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
    if mining.ore_loss or mining.dilution:
        ore = ledger.destination[ledger.mined] > 0
        yield tr(
            "After ore loss and dilution, the {ore} t of ore that is mined gives {delivered} t.",
            ore=rounded(ledger.tonnes[ledger.mined][ore].sum()),
            delivered=rounded(ledger.delivered[ledger.mined][ore].sum()),
        )
    if plan.workable is not None and plan.scenario.phases is None:
        yield tr(
            "{share}% of the tonnes are mined with the working width of {width:g} {unit}, which is "
            "a target and not a rule.",
            share=figure(workable_share(ledger, plan.workable), 1),
            width=mining.min_width,
            unit=unit,
        )
