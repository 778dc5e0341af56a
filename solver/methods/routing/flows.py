"""The linear program that routes material types, and may move some of the material in time.

    maximise    the gain with all to the dump + Σ (gain[k, t, d] − gain[k, t, dump]) · y[k, t, d]
    subject to  Σ_d y[k, t, d] ≤ supply[k, t],  and the instance's rows, which are soft

y is the share of type k that goes to d in period t. Piles at fixed shares are destinations like
any other; on_demand.py adds the columns and rows for piles that do not mix.
"""

from dataclasses import replace
from typing import Any, NamedTuple

import numpy as np
from scipy import sparse

from ..core.highs import solve_linear
from ..core.instance import Candidate, Instance
from ..core.program import (
    NO_ARCS,
    Columns,
    SoftRows,
    build_program,
    duals_of,
    matrix_of,
    moves,
    no_columns,
    product,
)
from ..core.run import Run
from ..core.stock import TONNES
from .on_demand import OnDemand, distinct_piles
from .types import Types


class Advances(NamedTuple):
    """Columns in 0..1 that each bring some material into a period from the next one."""

    columns: Columns  # with all of it to the dump
    content: np.ndarray  # (columns, types)
    period: np.ndarray  # (columns,)
    arcs: np.ndarray  # (arcs, 2): the first column is at most the second
    barred: np.ndarray  # the columns that stay at 0


class Supply(NamedTuple):
    """What a sequence delivers."""

    types: Instance  # as Types.sums
    content: np.ndarray  # (periods, types) shares, before any advance
    gain: float  # of all that, sent to the dump
    load: np.ndarray  # (rows,) likewise
    advances: Advances | None = None

    def at_shares(self, shares: np.ndarray | None) -> "Supply":
        return self._replace(types=self.types.at_shares(shares))


class Flows(NamedTuple):
    objective: float  # NPV, less the penalties
    duals: np.ndarray  # (rows,)
    shortfall: np.ndarray  # (rows,) signed as Instance.excess
    load: np.ndarray  # (rows,)
    sent: np.ndarray  # (periods, types, destinations) shares
    advanced: np.ndarray  # (columns,) of the advances
    steps: np.ndarray  # of the further columns that were given
    stock: (
        np.ndarray
    )  # (piles, periods, types + 1) on demand: the shares held when a period starts;
    out: np.ndarray  # and those reclaimed in it. The last type is the opening stock.


def supply_of(instance: Instance, types: Types, period: np.ndarray) -> Supply:
    dumped = Candidate(period, np.zeros_like(period))
    plain = replace(instance, stock=None)
    content = types.content(period, instance.periods + 1)[:-1]
    return Supply(types.sums, content, plain.npv(dumped), plain.loads(dumped)[0])


def solve_flows(
    supply: Supply,
    scale: float,
    penalty: np.ndarray | float,
    run: Run,
    steps: tuple[Columns, np.ndarray, np.ndarray] | None = None,
) -> Flows:
    """`penalty` is for a typical block beyond a limit. `steps` are further columns, with bounds."""
    types, none = supply.types, no_columns(supply.types)
    empty = np.zeros(0, np.int64)
    advances = supply.advances or Advances(none, supply.content[:0], empty, NO_ARCS, empty)
    more, floor, ceiling = steps or (none, none.gain, none.gain)
    arriving = _arrivals(advances, *supply.content.shape)
    place, destination = _routes(
        types, (supply.content.ravel() > 0) | (arriving.getnnz(axis=1) > 0)
    )
    period, kind = np.divmod(place, types.blocks)
    to, away = (types.terms(kind, period, it) for it in (destination, np.zeros_like(destination)))
    routes = moves(types, np.arange(len(place)), len(place), to, away)
    piles = OnDemand(types, period, kind, destination)
    routes = Columns(routes.gain + piles.stocking.gain, routes.use + piles.stocking.use)

    soft = SoftRows.all_of(types, penalty)
    parts, opening = [advances.columns, routes, piles.columns, more], types.opening_effect()
    load = supply.load + opening[1:]
    program = build_program(types, parts, advances.arcs, soft.columns, load, scale)
    ends = np.cumsum([len(part.gain) for part in parts])
    program.ceiling[advances.barred] = 0
    program.floor[ends[2] : ends[3]], program.ceiling[ends[2] : ends[3]] = floor, ceiling
    used, row = np.unique(place, return_inverse=True)
    taken = matrix_of(np.ones(len(place)), row, np.arange(len(place)), len(used), len(place))
    balance = [[-arriving[used], taken, None], [None, piles.inflow, piles.balance]]
    rows = sparse.bmat(balance, format="csr")
    rows.resize(rows.shape[0], len(program.gain))
    program = replace(
        program,
        matrix=sparse.vstack([program.matrix, rows]),
        lower=np.concatenate([program.lower, np.full(len(used), -np.inf), piles.lower]),
        upper=np.concatenate([program.upper, supply.content.ravel()[used], piles.upper]),
    )
    x, duals = solve_linear(program, run)
    advanced, routed, stocked, stepped, beyond = np.split(x, ends)
    sent = np.zeros((supply.content.size, types.destinations))
    sent[place, destination] = routed
    sent[:, 0] = supply.content.ravel() + product(arriving, advanced) - sent.sum(axis=1)
    return Flows(
        float((program.gain * x).sum()) * scale + supply.gain + opening[0],
        duals_of(types, duals, scale),
        soft.shortfall(beyond),
        load + product(sparse.hstack([it.use for it in parts]), x[: ends[3]]),
        sent.reshape(*supply.content.shape, types.destinations),
        advanced.clip(0, 1),
        stepped,
        *piles.read(stocked),
    )


def _arrivals(advances: Advances, periods: int, types: int) -> Any:
    """(periods × types, columns) what each advance adds to the supply."""
    column, kind = np.nonzero(advances.content > 1e-12)
    share, place = advances.content[column, kind], advances.period[column] * types + kind
    entries = np.append(share, -share), np.append(place, place + types), np.tile(column, 2)
    return matrix_of(*entries, (periods + 1) * types, len(advances.period))[: periods * types]


def _routes(types: Instance, supplied: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Each (period, type) that has a supply, with each destination that could beat the dump."""
    gains = (types.value > types.value[:, :, :1]).any(axis=0)
    differs = types.use != types.use[:, :1]
    helps = (types.use < types.use[:, :1]) if types.only_capacities else differs
    useful, stock = gains | helps.any(axis=2), types.stock
    if stock is not None:
        takes = stock.content[:, :, TONNES] > 0
        takes &= useful[:, stock.plant] | useful[:, stock.destination]
        useful[:, stock.destination] = takes & (stock.shares is not None or distinct_piles(types))
    place, destination = np.nonzero(np.tile(useful, (types.periods, 1)) & supplied[:, None])
    return place, destination
