"""Settings that are allowed, but are more often a mistake than meant."""

from collections.abc import Iterator

from ...model.common.language import tr
from ...model.data.density import is_rock, unit_advice
from ...model.data.scenario import Scenario, Slope, Wall, each_period
from ...model.rules.economics import life_costs

_FLATTEST_WALL = 10  # degrees
_SMALLEST_PER_CENT = 0.25  # of a royalty, a loss or a dilution, which may well be under 1


def scenario_warnings(scenario: Scenario) -> list[str]:
    """Warnings for the planner, each a whole message."""
    return [
        *_encoding(scenario),
        *_units(scenario),
        *_slopes(scenario.slope),
        *_economics(scenario),
        *_opening_stocks(scenario),
        *_closure(scenario),
    ]


def _encoding(scenario: Scenario) -> Iterator[str]:
    if scenario.code_page:
        yield tr(
            "{source} is not Unicode, and is read as {encoding}. If accented letters come out "
            "wrong, save it as UTF-8.",
            source=scenario.source,
            encoding=scenario.code_page,
        )


def _units(scenario: Scenario) -> Iterator[str]:
    shares = (
        {"schedule.discount_rate": scenario.discount_rate} if scenario.discount_rate < 1 else {}
    )
    for plant in scenario.plants:
        for metal, share in plant.recovery.items():
            if isinstance(share, tuple):
                share = max(per_cent for _, per_cent in share)
            if not isinstance(share, str):
                shares[f"plants.{plant.name}.recovery.{metal}"] = share
    shares |= {f"metals.{each.name}.payable": each.payable for each in scenario.metals}
    if scenario.finance and scenario.finance.tax_rate:
        shares["finance.tax_rate"] = scenario.finance.tax_rate
    small = {f"metals.{each.name}.royalty": each.royalty for each in scenario.metals}
    for name in ("ore_loss", "dilution"):
        if isinstance(setting := getattr(scenario.mining, name), float):
            small[f"mining.{name}"] = setting
    shares |= {key: share for key, share in small.items() if share < _SMALLEST_PER_CENT}
    for key, share in shares.items():
        if 0 < share <= 1:
            yield tr(
                "{key} = {share:g} looks like a fraction, but it is read as {share:g} per cent. "
                "For {meant:g}%, write {meant:g}.",
                key=key,
                share=share,
                meant=share * 100,
            )
    unit = scenario.blocks.density_unit
    for name in ("density", "fill_density"):
        density = getattr(scenario.blocks, name)
        if isinstance(density, int | float) and not is_rock(density, unit):
            yield f"blocks.{name} = {density:g}. {unit_advice(density, unit)}"


def _slopes(slope: Slope) -> Iterator[str]:
    if slope.pattern and not slope.zones and slope.benches != Slope().benches:
        yield tr("slope.benches has no effect beside a pattern, which looks one bench up.")
    for wall in (Wall(slope.angle, slope.by_azimuth), *slope.zones.values()):
        for angle in [wall.angle, *(angle for _, angle in wall.by_azimuth or ())]:
            if isinstance(angle, int | float) and angle < _FLATTEST_WALL:
                yield tr(
                    "A slope of {angle:g}° is nearly flat. Angles are in degrees from the "
                    "horizontal.",
                    angle=angle,
                )


def _economics(scenario: Scenario) -> Iterator[str]:
    priced = [plant for plant in scenario.plants if plant.value is None]
    for plant in priced:
        if not any(plant.recovery.values()):
            yield tr(
                "Plant {plant} recovers no metal, so it earns nothing. Give it a recovery.",
                plant=plant.name,
            )
    for metal in scenario.metals:
        prices = each_period(metal.price, scenario.periods)
        costs = each_period(metal.refining_cost, scenario.periods)
        if not priced:
            if any(prices):
                yield tr(
                    "The price of {metal} has no effect, because every plant has a ready-made "
                    "value.",
                    metal=metal.name,
                )
        elif not any(plant.recovery.get(metal.name) for plant in scenario.plants):
            yield tr("No plant recovers {metal}, so it earns nothing.", metal=metal.name)
        elif all(cost >= price for price, cost in zip(prices, costs, strict=True)) and any(costs):
            yield tr(
                "Refining {metal} costs at least its price. Both are per {unit} of metal.",
                metal=metal.name,
                unit=metal.price_per,
            )


def _opening_stocks(scenario: Scenario) -> Iterator[str]:
    for pile in scenario.stockpiles:
        plant = scenario.plant_of(pile)
        for name in dict.fromkeys([*plant.cutoff, *plant.accepts]):
            value = scenario.in_opening_stock(pile, name)
            low = isinstance(value, float) and value < plant.cutoff.get(name, value)
            if low or (value is not None and value not in plant.accepts.get(name, (value,))):
                yield tr(
                    'The opening stock of {pile} has a "{field}" that plant {plant} would not '
                    "take from the pit. It may be fed all the same. To prevent that, remove it.",
                    pile=pile.name,
                    field=name,
                    plant=plant.name,
                )


def _closure(scenario: Scenario) -> Iterator[str]:
    costs = life_costs(scenario)
    if costs is not None and (cheaper := costs[2:] < costs[1:-1] * (1 - 1e-12)).any():
        yield tr(
            "In period {period}, finance.fixed_cost is below the interest on closure_cost, so "
            "mining a token block would pay by putting closure off. No block is mined for that "
            "alone. Raise fixed_cost to what it costs to keep the site open.",
            period=int(cheaper.argmax()) + 2,
        )
