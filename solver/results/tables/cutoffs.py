"""The cut-off policy that a schedule amounts to. It is read off the plan, and is no rule of it."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ...model.data.scenario import Metal, Plant, Scenario
from ...model.data.schedule import Schedule
from ..check.ledger import Ledger, book
from ..common.columns import ratio
from ..plan import Valued


@dataclass(frozen=True)
class CutoffPolicy:
    """In the metal's grade before dilution or, without a metal, in net smelter return a tonne fed.

    Each array is (life,), and NaN where no block goes that way.
    """

    plant: Plant
    metal: Metal | None
    direct: np.ndarray  # the lowest that goes from the pit to the plant
    stocked: np.ndarray | None  # the lowest that goes to one of its stockpiles, if it has any


def plant_metals(scenario: Scenario, plant: Plant) -> list[Metal]:
    """Those that it recovers; with a ready-made value, all."""
    return [m for m in scenario.metals if m.name in plant.recovery or plant.value is not None]


def cutoff_policies(plan: Valued) -> Iterator[CutoffPolicy]:
    """One for each plant, but for a ready-made value that no single grade stands for."""
    scenario, ledger = plan.scenario, plan.evaluation.ledger
    sent = ledger.destination[ledger.mined]
    for number, plant in scenario.numbered_plants:
        metals = plant_metals(scenario, plant)
        piles = [at for at, pile in scenario.numbered_piles if pile.plant == plant.name]
        if len(metals) == 1:
            measure = ledger.rock.fields[metals[0].grade][ledger.blocks[ledger.mined]]
        elif metals and plant.value is None:
            measure = _net_smelter_return(plan, number)
        else:
            continue
        yield CutoffPolicy(
            plant,
            metals[0] if len(metals) == 1 else None,
            _lowest(ledger, measure, sent == number),
            _lowest(ledger, measure, np.isin(sent, piles)) if piles else None,
        )


def _net_smelter_return(plan: Valued, plant: int) -> np.ndarray:
    """(mined,) what a tonne would earn at the plant as it is mined, less refining and royalty."""
    period = plan.evaluation.schedule.period
    as_fed = book(plan.model, plan.scenario, Schedule(period, np.full(len(period), plant)))
    return ratio(as_fed.revenue - as_fed.refining_cost - as_fed.royalty, as_fed.delivered)


def _lowest(ledger: Ledger, measure: np.ndarray, chosen: np.ndarray) -> np.ndarray:
    chosen = chosen & (ledger.tonnes[ledger.mined] > 0)
    lowest = np.full(ledger.life, np.nan)
    np.fmin.at(lowest, ledger.period[ledger.mined][chosen], measure[chosen])
    return lowest
