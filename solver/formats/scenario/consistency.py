"""The rules between the sections of a scenario."""

from ...model.common.language import tr
from ...model.data.scenario import (
    GRAMS_PER_TONNE,
    WASTE,
    ByPeriod,
    Pile,
    Plant,
    Scenario,
    each_period,
)
from .values import PER_CENT, Key, Kind, Number


def check_consistency(scenario: Scenario, top: Key) -> None:
    for plant in scenario.plants:
        _check_ready_made(plant, scenario, top)
    for pile in scenario.stockpiles:
        if pile.opening:
            _check_opening(pile, scenario, top / "stockpiles" / pile.name / "opening")
    for plant in scenario.plants:
        key = top / "plants" / plant.name
        _check_minimum(plant.minimum, plant.capacity, " t", scenario.periods, key)
    for limit in scenario.limits:
        key = top / "limits" / limit.name
        _check_minimum(limit.minimum, limit.capacity, "", scenario.periods, key)


def _check_ready_made(plant: Plant, scenario: Scenario, top: Key) -> None:
    mining = scenario.mining
    if mining.value is not None and plant.value is None:
        raise (top / "plants" / plant.name).error(
            tr(
                "[mining] has a ready-made value and no cost, so this plant's ore would be mined "
                'for nothing. Give the plant a "value" too, or give [mining] a "cost" instead.'
            )
        )
    for name, setting in ("ore_loss", mining.ore_loss), ("dilution", mining.dilution):
        if setting and plant.value is not None:
            raise (top / "mining" / name).error(
                tr(
                    "Plant {plant} has a ready-made value, which this key cannot change. Remove "
                    'the key, or give the plant a "cost" and a "recovery" instead.',
                    plant=plant.name,
                )
            )


def _check_minimum(
    minimum: ByPeriod | None, capacity: ByPeriod | None, unit: str, periods: int, key: Key
) -> None:
    if minimum is None or capacity is None:
        return
    limits = zip(each_period(minimum, periods), each_period(capacity, periods), strict=True)
    for period, (least, most) in enumerate(limits, start=1):
        if least > most:
            raise (key / "minimum").error(
                tr(
                    "In period {period} the minimum of {minimum:,.12g}{unit} is above the "
                    "capacity of {capacity:,.12g}{unit}, which proves that no schedule exists. "
                    "Lower the minimum or raise the capacity.",
                    period=period,
                    minimum=least,
                    capacity=most,
                    unit=unit,
                )
            )


def _check_opening(pile: Pile, scenario: Scenario, key: Key) -> None:
    for name, kind in _read_from_opening(pile, scenario):
        value = scenario.in_opening_stock(pile, name)
        if value is None:
            raise key.error(
                tr(
                    'The opening stock has no "{field}", which is needed to feed it to {plant} '
                    "or to count it against a limit. Add its value beside the tonnes.",
                    field=name,
                    plant=pile.plant,
                )
            )
        if kind is not None:
            kind(value, key / name)


def _read_from_opening(pile: Pile, scenario: Scenario) -> list[tuple[str, Kind | None]]:
    """The fields that value an opening stock and count it, each with its kind if it is a number."""
    plant = scenario.plant_of(pile)
    settings: list[tuple[object, Kind | None]] = [
        ("tonnes", Number(0)),
        (plant.cost, Number(0)),
        (plant.value, Number()),
        *((name, Number()) for name in plant.blend),
        *((recovery, PER_CENT) for recovery in plant.recovery.values()),
    ]
    for metal in scenario.metals:
        if metal.name in plant.recovery or scenario.in_opening_stock(pile, metal.grade) is not None:
            settings.append((metal.grade, Number(0, 1e6 / GRAMS_PER_TONNE[metal.grade_unit])))
    for limit in scenario.limits:
        to = limit.to or ()
        if plant.name in to or (WASTE in to and limit.total is not None):
            settings += [(limit.amount, Number()), *((name, None) for name in limit.where)]
    return [(name, kind) for name, kind in settings if isinstance(name, str)]
