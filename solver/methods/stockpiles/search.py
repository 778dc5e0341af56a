"""Method 1 with stockpiles: shares and sequence together on types, then both for whole blocks.

Once the shares are chosen, the search for whole blocks sees the piles as one ordinary destination.
Its value holds all that follows, at the dual prices, and the limits are lowered by what the piles
are to give back. The sequence that it finds is routed again, and the shares fitted to it.
"""

from collections.abc import Callable, Sequence
from dataclasses import replace

import numpy as np

from ...model.common.errors import present
from ..bound.found import Found
from ..bound.master import Relaxation
from ..core import tuning
from ..core.instance import Instance, Window, typical_use
from ..core.run import Run
from ..core.stock import priced
from ..core.tuning import Budget
from ..routing.flows import Flows, solve_flows, supply_of
from ..routing.types import Types, material_types
from ..routing.whole_blocks import largest_gain, route, routing_gap
from .bound import StockRelaxation
from .mixing import best_shares, inflow_of, mix


def with_stockpiles(
    instance: Instance,
    relaxation: Relaxation,
    budget: Budget,
    sequence: Callable[[Instance, float, Run], Found | None],
    run: Run,
) -> Found:
    """`sequence` searches an instance without piles, unless its bound is below a given value."""
    if not isinstance(relaxation, StockRelaxation):
        raise TypeError("the relaxation has no piles")
    types, supply = material_types(instance), relaxation.supply
    shares, flows = mix(instance, supply, relaxation.flows, run.part(0, 0.15, 0.2))
    folded = _folded(instance.at_shares(shares), supply.types.at_shares(shares), flows)
    period = present(sequence(folded, -np.inf, run.part(0.15, 0.7, 0.7))).candidate.period
    best = finish(instance, types, period, budget.nodes, run.part(0.7, 0.8, 0.5), [shares])

    # A pile is never to cost anything, however the two searches turn out.
    fault, npv = best.rank()
    least = -np.inf if fault else npv + tuning.PILE_LOSS * abs(npv)
    if not run.must_end() and (
        plain := sequence(without_piles(instance), least, run.part(0.8, 1, 0.8))
    ):
        unused = Found(instance.at_shares(np.zeros_like(shares)), plain.candidate)
        routed = finish(
            instance, types, plain.candidate.period, budget.nodes, run.aside(), [shares]
        )
        best = max(best, unused, routed, key=Found.rank)
    return best._replace(relaxation=relaxation)


def finish(
    instance: Instance,
    types: Types,
    period: np.ndarray,
    nodes: int,
    run: Run,
    known: Sequence[np.ndarray] = (),
    window: Window | None = None,
    open_periods: np.ndarray | None = None,
) -> Found:
    """Destinations, and the shares of any piles, for blocks in these periods; as `route` has it."""
    if instance.stock is None:
        return Found(instance, route(instance, types, period, nodes, run, window, open_periods))
    supply = supply_of(instance, types, period)
    on_demand = solve_flows(supply, instance.typical_gain, largest_gain(instance), run)
    shares, flows = mix(instance, supply, on_demand, run.aside(0.5), known)
    instance, found = instance.at_shares(shares), list[Found]()
    # With few nodes for so many periods HiGHS seldom mends a miss, and the shares mostly do.
    brief = 2 * nodes < instance.periods
    for turn in range(2):  # the second time, at shares that whole blocks have borne out
        attempts = 1 if brief and not (turn and found[0].rank()[0]) else 3
        part = run.aside(0.5)
        candidate = route(instance, types, period, nodes, part, window, open_periods, attempts)
        instance = best_shares(instance, candidate, run)
        found.append(Found(instance, candidate))
        fault, npv = found[-1].rank()
        if window and fault < -2:  # only a wider window will mend so many blocks
            break
        if not fault and (
            flows.objective - npv < 3 * routing_gap(instance) * abs(npv) or brief or run.must_end()
        ):
            break
    return max(found, key=Found.rank)


def _folded(instance: Instance, types: Instance, flows: Flows) -> Instance:
    stock, of_types = present(instance.stock), present(types.stock)
    later = np.einsum("pts,ptse->e", inflow_of(of_types, flows), stock.stocking)[1:]
    later += instance.opening_effect()[1:]
    direct = np.setdiff1d(np.arange(instance.destinations), stock.destination)
    takes = stock.content.any(axis=2)
    first_pile = stock.destination[takes.argmax(axis=1)]
    use = instance.use[np.arange(instance.blocks), first_pile]
    value = np.empty((instance.periods, instance.blocks, len(direct) + 1))
    for period, discount in enumerate(instance.discount):
        own = instance.value[instance.price_set[period]]
        gain = np.einsum(
            "bps,ps->bp", stock.content, priced(stock.stocking[:, period], flows.duals)
        )
        piled = np.where(takes, own[:, stock.destination] + gain / discount, -np.inf).max(axis=1)
        value[period] = np.column_stack(
            [own[:, direct], np.where(takes.any(axis=1), piled, own[:, 0])]
        )
    uses = np.concatenate([instance.use[:, direct], use[:, None]], axis=1)
    if (use == instance.use[:, 0]).all():  # one destination can be the better of dump and pile
        value[:, :, 0] = value[:, :, [0, -1]].max(axis=2)
        value, uses = value[:, :, :-1], uses[:, :-1]
    # A limit that the piles fill by themselves is still kept by mining nothing.
    lower, upper, least = instance.lower - later, instance.upper - later, 1e-6 * instance.unit
    lower[(lower > 0) & (lower < least)] = 0
    upper[(upper < 0) & ((upper > -least) | ~instance.blend)] = 0
    price_set = np.arange(instance.periods, dtype=np.int64)
    return replace(
        instance,
        value=value,
        price_set=price_set,
        use=uses,
        lower=lower,
        upper=upper,
        stock=None,
        left_out=None,
    )


def without_piles(instance: Instance) -> Instance:
    """As if the scenario had none. They are the last destinations, and have the last rows."""
    stock = present(instance.stock)
    direct = int(stock.destination.min())
    rows = int(stock.holding[..., 1:].any(axis=(0, 1, 2)).argmax())
    use = instance.use[:, :direct]
    return replace(
        instance,
        value=instance.value[..., :direct],
        use=use,
        lower=instance.lower[:rows],
        upper=instance.upper[:rows],
        unit=typical_use(use, instance.row, rows),
        blend=instance.blend[:rows],
        stock=None,
        left_out=None,
    )
