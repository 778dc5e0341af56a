"""Whether each block may go where it is sent, and each stockpile holds what is taken from it."""

from collections.abc import Iterator

import numpy as np

from ...model.common.language import tr
from ...model.data.blocks import BlockModel
from ...model.data.scenario import Scenario
from ...model.data.schedule import Schedule
from ..common.figures import apart
from .ledger import Ledger
from .limits import ROUNDING
from .violation import Violation, periods_of

_KILOGRAM = 1e-3  # tonnes


def refused_blocks(
    model: BlockModel, scenario: Scenario, schedule: Schedule
) -> Iterator[Violation]:
    def violation(key: str, summary: str, blocks: np.ndarray) -> Violation:
        return Violation(key, summary, schedule.period[blocks], blocks)

    def facts(blocks: np.ndarray) -> dict[str, object]:
        return {"count": len(blocks), "periods": periods_of(schedule, blocks)}

    if len(fed := np.flatnonzero(model.filled & (schedule.destination > 0))):
        summary = tr(
            "Blocks of filled-in waste, whose grades are unknown, sent to a plant or a stockpile: "
            "{count:,} (period {periods}).",
            **facts(fed),
        )
        yield violation("blocks.fill_density", summary, fed)

    filters = []
    for number, plant in scenario.numbered_plants:
        piles = [at for at, pile in scenario.numbered_piles if pile.plant == plant.name]
        bound_for = np.isin(schedule.destination, [number, *piles]) & ~model.filled
        filters.append((f"plants.{plant.name}.accepts", plant.accepts, bound_for))
        for field, lowest in plant.cutoff.items():
            if len(low := np.flatnonzero(bound_for & (model.fields[field] < lowest))):
                summary = tr(
                    "Blocks with {field} below the cut-off of {lowest:g}, sent to {plant} or its "
                    "stockpiles: {count:,} (period {periods}).",
                    field=field,
                    lowest=lowest,
                    plant=plant.name,
                    **facts(low),
                )
                yield violation(f"plants.{plant.name}.cutoff.{field}", summary, low)
    for number, pile in scenario.numbered_piles:
        filters.append(
            (f"stockpiles.{pile.name}.accepts", pile.accepts, schedule.destination == number)
        )
    for key, wanted, sent in filters:
        if len(refused := np.flatnonzero(sent & ~model.passes(wanted))):
            summary = tr(
                "Blocks sent where {key} refuses their {fields}: {count:,} (period {periods}).",
                key=key,
                fields=", ".join(wanted),
                **facts(refused),
            )
            yield violation(key, summary, refused)


def overdrawn_stocks(scenario: Scenario, ledger: Ledger) -> Iterator[Violation]:
    for pile, stock in zip(scenario.stockpiles, ledger.stocks, strict=True):
        held = stock.at_start
        for period in np.flatnonzero(stock.asked > held * (1 + ROUNDING) + _KILOGRAM):
            asked, there = apart(stock.asked[period], held[period])
            summary = tr(
                "Stockpile {pile}, period {period}: {asked} t is reclaimed, but it holds {held} t "
                "at the period's start. Only that is counted.",
                pile=pile.name,
                period=period + 1,
                asked=asked,
                held=there,
            )
            yield Violation(f"stockpiles.{pile.name}", summary, np.array([period]))
