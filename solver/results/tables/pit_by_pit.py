"""The pit-by-pit table: what each nested pit holds, and what it is worth at best and at worst."""

from dataclasses import dataclass

import numpy as np

from ...model.data.blocks import BlockModel
from ...model.data.scenario import ByPeriod, Scenario, each_period
from ...model.data.schedule import NEVER, Schedule
from ..check.ledger import book, discounts
from ..common.columns import Columns, named, ratio, whole_numbers

_LONGEST_LIFE = 2000  # periods; what is not mined by then adds nothing


@dataclass(frozen=True)
class _Pace:
    """How fast the mine may go, and what waiting costs."""

    capacities: np.ndarray  # (_LONGEST_LIFE, limits)
    discount: np.ndarray  # (_LONGEST_LIFE,)


def pit_by_pit(
    model: BlockModel,
    scenario: Scenario,
    factors: list[float],
    shell: np.ndarray,
    destination: np.ndarray,
) -> Columns:
    """A row for each pit, which is its shell and all those inside it.

    Every pit is valued at the last period's prices in full, with its blocks at `destination`.
    The best case takes the shells in turn, each from the top down. The worst case takes the whole
    pit bench by bench. Both run as fast as the capacities allow, past the last period if need be.
    """
    at_the_end = np.where(shell == NEVER, NEVER, scenario.periods - 1)
    ledger = book(model, scenario, Schedule(at_the_end, destination))
    top = int(model.cells[:, 2].max())
    slices = (len(factors), top + 1)
    in_slice = shell[ledger.blocks] * slices[1] + (top - model.cells[ledger.blocks, 2])

    def by_slice(amount: np.ndarray) -> np.ndarray:
        """(shells, benches from the top)"""
        return np.bincount(in_slice, amount, slices[0] * slices[1]).astype(float).reshape(slices)

    def by_pit(amount: np.ndarray) -> np.ndarray:
        return by_slice(amount).sum(axis=1).cumsum()

    uses: list[tuple[np.ndarray, ByPeriod | None]] = [
        (ledger.tonnes, scenario.mining.capacity),
        *((ledger.delivered_to(at), plant.capacity) for at, plant in scenario.numbered_plants),
        *((ledger.refined[metal.name], metal.capacity) for metal in scenario.metals),
    ]
    amounts = np.stack([by_slice(ledger.cash), *(by_slice(use) for use, _ in uses)], axis=-1)
    capacities = [
        each_period((limit or (np.inf,))[: scenario.periods], _LONGEST_LIFE) for _, limit in uses
    ]
    pace = _Pace(np.array(capacities).T, discounts(scenario, _LONGEST_LIFE))
    pits = range(1, len(factors) + 1)
    best = np.array([_mine_in_order(np.concatenate(amounts[:pit]), pace) for pit in pits])
    worst = np.array([_mine_in_order(amounts[:pit].sum(axis=0), pace) for pit in pits])

    fed = ledger.delivered - ledger.delivered_to(0)
    ore, waste = by_pit(ledger.tonnes - ledger.sent_to(0)), by_pit(ledger.sent_to(0))
    columns = [
        ("shell", whole_numbers(np.array(pits))),
        ("revenue_factor", np.array(factors, dtype=float)),
        ("tonnes_mined", ore + waste),
        ("tonnes_ore", ore),
        ("tonnes_waste", waste),
        ("strip_ratio", ratio(waste, ore)),
    ]
    for metal in scenario.metals:
        grade = ledger.grade(metal.grade)
        columns.append((f"head_grade_{metal.name}", ratio(by_pit(fed * grade), by_pit(fed))))
        columns.append((f"refined_{metal.name}", by_pit(ledger.refined[metal.name])))
    columns += [
        ("value", by_pit(ledger.cash)),
        ("best_case", best[:, 0]),
        ("worst_case", worst[:, 0]),
        ("best_case_life", best[:, 1]),
        ("worst_case_life", worst[:, 1]),
    ]
    return named(columns)


def _mine_in_order(slices: np.ndarray, pace: _Pace) -> tuple[float, float]:
    """The discounted value and life of slices (cash, then each limit's use), mined in turn.

    A period ends where it fills its first capacity, part of the way through a slice if need be.
    The life is NaN where the capacities never let the pit be finished.
    """
    slices = slices[slices.any(axis=1)]
    so_far = np.vstack([np.zeros(slices.shape[1]), slices.cumsum(axis=0)])
    end, done, value = len(slices), so_far[0], 0.0
    if end == 0:
        return 0.0, 0.0
    for period, (capacity, discount) in enumerate(zip(pace.capacities, pace.discount, strict=True)):
        allowed = done[1:] + capacity
        over = (so_far[:, 1:] > allowed * (1 + 1e-12)).any(axis=1)
        if not over.any():
            used = np.nan_to_num(ratio(so_far[end, 1:] - done[1:], capacity)).max()
            return value + discount * (so_far[end, 0] - done[0]), period + float(used)
        cut = int(over.argmax()) - 1
        share = np.nanmin(ratio(allowed - so_far[cut, 1:], slices[cut, 1:]))
        reached = so_far[cut] + share * slices[cut]
        value += discount * (reached[0] - done[0])
        done = reached
    return value, np.nan
