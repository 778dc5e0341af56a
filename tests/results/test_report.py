from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace
from html.parser import HTMLParser

import pytest
from result_support import planned, section

from pit_scheduler.solver.model.common.language import set_translator
from pit_scheduler.solver.model.data.schedule import Effort
from pit_scheduler.solver.results.reports.report import schedule_report


class Page(HTMLParser):
    """A report as a browser takes it: its tags, its words and its tables' cells."""

    def __init__(self, html):
        super().__init__()
        self.tags, self.words, self.tables, self._in_cell = [], "", [], False
        self.feed(html)

    def handle_starttag(self, tag, attributes):
        self.tags.append((tag, dict(attributes)))
        if tag == "table":
            self.tables.append([])
        elif tag == "tr":
            self.tables[-1].append([])
        elif tag in ("td", "th"):
            self.tables[-1][-1].append("")
            self._in_cell = True

    def handle_endtag(self, tag):
        self._in_cell &= tag not in ("td", "th")

    def handle_data(self, data):
        self.words += data
        if self._in_cell:
            self.tables[-1][-1][-1] += data

    def column(self, heading):
        [cells] = [c for t in self.tables for c in zip(*t, strict=True) if c[0].startswith(heading)]
        return [float(cell.replace(",", "")) for cell in cells[1:]]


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
    assert sum(link.startswith("data:image/svg+xml") for link in links) == 9
    assert all(link.startswith(("data:", "#")) for link in links)
    assert not {"script", "link"} & {tag for tag, _ in page.tags}
    assert "url(" not in page.words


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
