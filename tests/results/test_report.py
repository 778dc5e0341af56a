from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace

import numpy as np
import pytest
from result_support import BENCH, TO_PILE, WHOLE, Page, as_plan, checked, planned, section

from pit_scheduler.solver.model.common.language import set_translator
from pit_scheduler.solver.model.data.schedule import Effort
from pit_scheduler.solver.results.reports.phase_charts import descent
from pit_scheduler.solver.results.reports.report import schedule_report
from pit_scheduler.solver.results.tables.cutoffs import cutoff_policies
from pit_scheduler.solver.results.tables.phases import phase_table

BLOCKS = section([0, 5, 4, 3, 0], [0, 0, 2, 0, 0])


@pytest.fixture(scope="module")
def plan():
    return planned(BLOCKS, mill={"capacity": 2000}, mining={"capacity": 9000})


@pytest.fixture(scope="module")
def page(plan):
    with ThreadPoolExecutor(1) as worker:
        return Page(worker.submit(schedule_report, plan).result())


def test_the_tables_add_up_to_the_layer(plan, page):
    layer = BLOCKS.assign(**plan.rows.columns)
    by_period = layer.groupby("period")
    assert page.column("Cash flow") == [*by_period.cash_flow.sum(), layer.cash_flow.sum()]
    assert page.column("Mined") == [*by_period.tonnes.sum(), 4000]
    assert page.column("Discounted") == [84000 * 0.8, 44000 * 0.64, 95360]
    assert page.column("Head grade") == [4.5, 2.5, 3.5]
    assert page.words.index("95,360") < page.words.index("Mine life")


def priced(blocks, **sections):
    """A report whose relaxation is solved closely enough to give every digit of a price."""
    return Page(schedule_report(planned(blocks, effort=Effort.THOROUGH, **sections)))


def test_the_price_of_a_capacity_is_what_one_more_tonne_adds():
    """Period 1 has room for half of the second block, whose tonnes each net 37."""
    page = priced(section([5, 4]), mill={"capacity": 1500})
    assert page.column("Capacity of mill") == [pytest.approx(37 * (0.8 - 0.64), abs=0.01), 0]


def test_the_price_of_a_minimum_is_what_one_less_tonne_adds():
    """The second block loses 2 a tonne, and only the minimum has it mined."""
    page = priced(
        section([5, 0.1]), schedule={"periods": 1}, mill={"minimum": 1500, "capacity": 9000}
    )
    assert page.column("Minimum feed of mill") == [pytest.approx(2 * 0.8)]
    assert page.column("Capacity of mill") == [0]


def test_the_price_of_a_blend_is_for_a_step_in_grade_over_the_plans_feed():
    """A tonne of the rich block nets 47 and is 3 over the limit. The plan feeds the poor block."""
    page = priced(section([5, 1]), schedule={"periods": 1}, mill={"blend": {"cu": [0, 2]}})
    assert "NPV of 0.1 more" in page.words
    assert page.column("Highest blend") == [round(47 * 0.8 / 3 * 1000 * 0.1)]


def test_a_quick_price_still_proves_the_bound():
    """At a price p in period 1, a tonne takes the better of 0.8 v - p and 0.64 v."""
    plan = planned(section([5, 4]), mill={"capacity": 1500})
    prices = plan.shadow_prices[0].gain
    tonne = [max(0, *(net * 0.8 ** (t + 1) - prices[t] for t in range(3))) for net in (47, 37)]
    assert 1000 * sum(tonne) + 1500 * prices.sum() == pytest.approx(plan.solution.upper_bound)
    best = 0.8 * (1000 * 47 + 500 * 37) + 0.64 * 500 * 37
    assert best <= plan.solution.upper_bound <= best * 1.001


def test_the_page_is_self_contained(page):
    links = [
        link for _, given in page.tags for key, link in given.items() if key in ("src", "href")
    ]
    assert sum(link.startswith("data:image/svg+xml") for link in links) == 10
    assert all(link.startswith(("data:", "#")) for link in links)
    assert "link" not in {tag for tag, _ in page.tags}
    assert not [call for call in ("url(", "fetch", "import", "http") if call in page.words]


def test_it_holds_what_reproduces_it(plan, page):
    assert plan.recipe.scenario_text in page.words
    assert "capacity = 9000" in page.words.replace("_", "")
    assert all(warning in page.words for warning in plan.warnings)


@pytest.mark.parametrize("name", ["<b>it's</b>", "=1+1", "$x_{$ {{ 7*7 }} 選鉱"])
def test_a_plants_name_stays_text(name, recwarn):
    plants = {name: {"cost": 2, "capacity": 2000, "recovery": {"cu": 100}}}
    plan = planned(BLOCKS, plants=plants)
    page = Page(schedule_report(plan))
    assert f"Feed to {name}" in page.words
    assert f"Capacity of {name}" in page.words
    assert "b" not in {tag for tag, _ in page.tags}
    assert all(heading[0].isalpha() for heading in plan.periods)
    assert not [warning for warning in recwarn if "Glyph" in str(warning.message)]


def test_an_empty_plan_has_a_report_that_says_why():
    page = Page(schedule_report(planned(section([0.1]))))
    assert "mines nothing" in page.words
    assert "break-even grade" in page.words


def test_without_a_bound_nothing_is_called_proven(plan):
    unbounded = replace(plan, solution=replace(plan.solution, upper_bound=None), shadow_prices=())
    words = Page(schedule_report(unbounded)).words
    assert "No upper bound" in words
    assert "proven" not in words


def test_the_report_speaks_the_language_of_the_moment(plan):
    set_translator(lambda template: f"¡{template}")
    try:
        words = Page(schedule_report(plan)).words
    finally:
        set_translator(str)
    assert "¡Life-of-mine schedule" in words
    assert "¡Tonnes by destination" in words


def test_the_project_worked_by_hand_adds_up_from_revenue_to_npv():
    limits = {"hours": {"amount": 0.5, "to": "mill", "capacity": 1000, "total": 2000}}
    check = checked(
        BENCH, [1, 1, 1], TO_PILE, reclaimed={"low": [500, 745]}, limits=limits, **WHOLE
    )
    page = Page(schedule_report(as_plan(check)))
    first, second = 5826.8, 564.7  # see test_ledger.py
    costs = ("Mining", "Reclaim", "Processing", "Refining", "Fixed")
    spent = sum(page.column(f"{name} cost")[-1] for name in costs) + page.column("Royalty")[-1]
    operating = page.column("Operating cash flow")
    assert operating[-1] == pytest.approx(page.column("Revenue")[-1] - spent, abs=2)
    assert page.column("Capital") == [4000, 0, 200, 4200]
    assert page.column("Cash flow before tax") == [-4000, 5827, 565, round(first + second - 4000)]
    assert page.column("Cash flow after tax")[:3] == [-4000, round(first - (first - 1000) / 4), 565]
    assert page.column("Direct feed") == [990, 0, 990]
    assert page.column("Reclaimed feed") == [500, 745, 1245]
    assert page.column("Closing stock") == [1490, 745]
    assert page.column("Tonnes fed") == [990, 495, 750, 2235]
    assert page.column("Total used so far, hours") == [37.2, 55.9]
    for words in "Payback0.3 years", "IRR before tax", "Stock in low", "no qualified person's":
        assert words in page.words


PHASED = section([0, 1, 3, 1, 0], [None, 2, 4, 2, None]).assign(phase=[1, 1, 1, 2, 2, 1, 2, 2])
IN_PHASES = [1, 1, 1, 1, 3, 2, 3, 3]


def test_a_phase_goes_down_by_its_tonnes_and_is_level_while_it_waits():
    table = phase_table(checked(PHASED, IN_PHASES, phases={"field": "phase"}).evaluation)
    times, levels = descent(table, 2, 10)
    assert times.tolist() == pytest.approx([0.5, 1.5, 2.5, 2.5 + 1 / 3, 2.5 + 1 / 3, 3.5])
    assert levels.tolist() == [100, 95, 95, 90, 90, 80]


def test_the_two_bounds_are_told_apart():
    check = checked(PHASED, IN_PHASES, phases={"count": 2, "max_active": 2})
    page = Page(schedule_report(as_plan(check, check.npv + 3000, check.npv + 1000)))
    assert "a better sequence would add at most 1,000" in page.words
    assert "The 2,000 between the two bounds" in page.words
    assert page.column("Phase 2") == [1000, 0, 3000, 4000]
    assert page.column("Lowest toe") == [80, 80]
    assert "Cuts a period1.7" in page.words
    given = checked(PHASED, IN_PHASES, phases={"field": "phase"})
    words = Page(schedule_report(as_plan(given, given.npv + 1000, given.npv + 1000))).words
    assert "The phases were given" in words and "between the two bounds" not in words


def test_the_cut_off_is_a_grade_for_one_metal_and_a_return_for_two():
    blocks = section([3, 2, 1, 0.5]).assign(au=[0, 0, 9, 1])
    plan = {"destinations": ["mill", "mill", "low", "low"], "reclaimed": {"low": [0, 2000]}}
    plan |= {"stockpiles": {"low": {"plant": "mill"}}, "mining": {"dilution": 25}}
    [policy] = cutoff_policies(checked(blocks, [1] * 4, **plan))
    np.testing.assert_equal([policy.direct, policy.stocked], [[2, np.nan], [0.5, np.nan]])
    gold = {"grade": "au", "grade_unit": "g/t", "price": 30, "price_per": "g", "refining_cost": 10}
    plan |= {"metals": {"au": gold}, "mill": {"recovery": {"cu": 100, "au": 50}}}
    [policy] = cutoff_policies(checked(blocks, [1] * 4, **plan))
    assert [policy.direct[0], policy.stocked[0]] == pytest.approx([20 / 1.25, (5 + 10) / 1.25])


def test_a_plan_that_only_feeds_an_opening_stock_has_its_figures():
    piles = {"low": {"plant": "mill", "opening": {"tonnes": 900, "cu": 1}}, "x": {"plant": "mill"}}
    check = checked(
        BENCH.assign(phase=1),
        [None] * 3,
        reclaimed={"low": [900]},
        stockpiles=piles,
        phases={"count": 2},
    )
    page = Page(schedule_report(as_plan(check)))
    assert page.column("Cash flow") == [7200, 7200]
    assert "does not use stockpile x" in page.words
