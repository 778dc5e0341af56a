"""A readable heading for each field of a table. The fields keep their names."""

from collections.abc import Iterator

from ...model.common.language import tr
from ...model.data.scenario import Scenario

_Headings = Iterator[tuple[str, str]]


def headings(names: list[str], scenario: Scenario | None) -> dict[str, str]:
    """A field that has none, such as a study's varied key, is left out."""
    known = _fixed() | (dict(_named(scenario)) if scenario else {})
    found = {name: known[name] for name in names if name in known}
    if "cutoff" in names:  # a grade-tonnage table, which repeats its columns for each class
        for name in names:
            figure, _, kind = name.partition("_")
            if kind and figure in known:
                found[name] = f"{known[figure]}, {tr('No class') if kind == 'no_class' else kind}"
    return found


def _fixed() -> dict[str, str]:
    return {
        "period": tr("Period"),
        "years": tr("Length (years)"),
        "phase": tr("Phase"),
        "bench_toe": tr("Bench toe"),
        "tonnes": tr("Tonnes"),
        "tonnes_mined": _with(tr("Mined"), "t"),
        "tonnes_ore": _with(tr("Ore"), "t"),
        "tonnes_waste": _with(tr("Waste"), "t"),
        "strip_ratio": tr("Strip ratio"),
        "use_mining": _used(tr("Mining capacity")),
        "sinking": _with(tr("Fastest sinking"), tr("blocks")),
        "workable_share": _with(tr("Workable share"), "%"),
        "active_phases": tr("Active phases"),
        "most_benches": tr("Most benches of a phase"),
        "cuts": tr("Cuts"),
        "revenue": tr("Revenue"),
        "mining_cost": tr("Mining cost"),
        "reclaim_cost": tr("Reclaim cost"),
        "processing_cost": tr("Processing cost"),
        "refining_cost": tr("Refining cost"),
        "royalty": tr("Royalty"),
        "fixed_cost": tr("Fixed cost"),
        "capital": tr("Capital"),
        "closure_cost": tr("Closure cost"),
        "costs": tr("Costs"),
        "cash_flow": tr("Cash flow"),
        "discounted_cash_flow": tr("Discounted cash flow"),
        "cumulative_npv": tr("Cumulative NPV"),
        "depreciation": tr("Depreciation"),
        "tax": tr("Tax"),
        "cash_flow_after_tax": tr("Cash flow after tax"),
        "cumulative_npv_after_tax": tr("Cumulative NPV after tax"),
        "limited_by": tr("Limited by"),
        "violations": tr("Violations"),
        "class": tr("Class"),
        "plant": tr("Plant"),
        "feed": tr("Feed"),
        "stockpile": tr("Stockpile"),
        "opening_stock": tr("Opening stock"),
        "cutoff": tr("Cut-off"),
        "grade": tr("Average grade"),
        "metal": tr("Contained metal"),
        "shell": tr("Shell"),
        "revenue_factor": tr("Revenue factor"),
        "value": tr("Undiscounted value"),
        "best_case": tr("Best case"),
        "worst_case": tr("Worst case"),
        "best_case_life": tr("Life, best case"),
        "worst_case_life": tr("Life, worst case"),
        "case": tr("Case"),
        "npv": tr("NPV"),
        "upper_bound": tr("Upper bound"),
        "bound_in_phases": tr("Bound in these phases"),
        "npv_after_tax": tr("NPV after tax"),
        "irr": tr("IRR before tax (% a year)"),
        "payback": tr("Payback (years)"),
        "base_plan_npv": tr("NPV of the base plan"),
        "base_plan_violations": tr("Violations of the base plan"),
        "keeps_base_plan": tr("Keeps the base plan"),
        "life": tr("Life (periods)"),
        "error": tr("Error"),
    }


def _with(heading: str, unit: str) -> str:
    return f"{heading} ({unit})" if unit else heading


def _used(limit: str) -> str:
    return tr("{limit} (% used)", limit=limit)


def _named(scenario: Scenario) -> _Headings:
    yield from _of_metals(scenario)
    yield from _of_plants(scenario)
    yield from _of_stockpiles(scenario)
    for limit in scenario.limits:
        name = limit.name
        yield f"sum_limit_{name}", _with(name, "t" if limit.amount == 1 else "")
        yield f"use_limit_{name}", _used(name)
        yield f"use_total_{name}", _used(tr("Total of {limit}", limit=name))
        yield f"over_minimum_limit_{name}", tr("Above the minimum of {limit}", limit=name)


def _of_metals(scenario: Scenario) -> _Headings:
    for metal in scenario.metals:
        name, grade, amount = metal.name, metal.grade_unit, metal.price_per
        yield f"grade_{name}", _with(tr("Grade of {metal}", metal=name), grade)
        yield f"head_grade_{name}", _with(tr("Head grade, {metal}", metal=name), grade)
        yield f"contained_{name}", _with(tr("Contained {metal}", metal=name), amount)
        yield f"refined_{name}", _with(tr("Output of {metal}", metal=name), amount)
        yield f"use_refining_{name}", _used(tr("Refining capacity for {metal}", metal=name))


def _of_plants(scenario: Scenario) -> _Headings:
    for plant in scenario.plants:
        name = plant.name
        yield f"feed_{name}", _with(tr("Feed to {plant}", plant=name), "t")
        yield f"use_plant_{name}", _used(tr("Capacity of {plant}", plant=name))
        yield f"over_minimum_{name}", _with(tr("Above the minimum of {limit}", limit=name), "t")
        for field in plant.blend:
            yield (
                f"blend_{name}_{field}",
                tr("Blend of {field} at {plant}", field=field, plant=name),
            )
        for metal in scenario.metals:
            head = tr("Grade of {metal} at {plant}", metal=metal.name, plant=name)
            lowest = tr("Lowest {metal} at {plant}", metal=metal.name, plant=name)
            yield f"head_grade_{name}_{metal.name}", _with(head, metal.grade_unit)
            yield f"lowest_grade_{name}_{metal.name}", _with(lowest, metal.grade_unit)


def _of_stockpiles(scenario: Scenario) -> _Headings:
    for pile in scenario.stockpiles:
        name = pile.name
        yield f"stocked_{name}", _with(tr("Sent to {pile}", pile=name), "t")
        yield f"reclaimed_{name}", _with(tr("Reclaimed from {pile}", pile=name), "t")
        yield f"stock_{name}", _with(tr("Stock in {pile}", pile=name), "t")
        yield f"use_stock_{name}", _used(tr("Capacity of {pile}", pile=name))
        yield f"use_reclaim_{name}", _used(tr("Reclaim rate of {pile}", pile=name))
        units = dict.fromkeys(scenario.plant_of(pile).blend, "")
        units |= {metal.name: metal.grade_unit for metal in scenario.metals}
        for field, unit in units.items():
            grade = tr("Grade of {metal} in {pile}", metal=field, pile=name)
            yield f"stock_grade_{name}_{field}", _with(grade, unit)
