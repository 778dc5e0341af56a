"""The share of each pile to reclaim in each period, by successive linear programming.

With the shares fixed, the problem is linear. Each step also lets them move within a shrinking trust
region, along their gradient at the present contents, while the routing and the sequence move too.
It finds a local optimum, so it starts from the best of several readings of the plan on demand.
"""

from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np
from scipy import sparse

from ...model.common.errors import present
from ..core import tuning
from ..core.highs import solve_linear
from ..core.instance import Candidate, Instance
from ..core.program import NO_ARCS, Columns, SoftRows, build_program
from ..core.run import Run
from ..core.stock import TONNES, Stock
from ..routing.flows import Flows, Supply, solve_flows
from ..routing.whole_blocks import largest_gain

_FINAL_STEPS = 30  # enough for the last to be far smaller than the limits' tolerance


def mix(
    instance: Instance, supply: Supply, on_demand: Flows, run: Run, known: Sequence[np.ndarray] = ()
) -> tuple[np.ndarray, Flows]:
    """(piles, periods) shares, and the flows at them. `known` shares are further starts."""
    scale, penalty = instance.typical_gain, largest_gain(instance)

    def at(shares: np.ndarray) -> tuple[np.ndarray, Flows]:
        return shares, solve_flows(supply.at_shares(shares), scale, penalty, run)

    starts = [*known, *_starts(present(supply.types.stock), on_demand)]
    best = max(map(at, np.unique(starts, axis=0)), key=lambda it: it[1].objective)
    shares, flows = best
    for step in range(tuning.SHARE_STEPS):
        if run.must_end():
            break
        now = supply.at_shares(shares)
        stock = present(now.types.stock)
        steps = _steps(
            stock, inflow_of(stock, flows), tuning.SHARE_STEP * tuning.SHARE_STEP_DECAY**step
        )
        before, flows = flows.objective, solve_flows(now, scale, penalty, run, steps)
        shares = _stepped(shares, flows.steps)
        if abs(flows.objective - before) < 1e-5 * abs(before):
            break
        run.progress(step / tuning.SHARE_STEPS)
    return max(best, at(shares), key=lambda it: it[1].objective)


def inflow_of(stock: Stock, flows: Flows) -> np.ndarray:
    """(piles, periods, sums) for a stock of types."""
    return np.einsum("tkp,kps->pts", flows.sent[:, :, stock.destination], stock.content)


def best_shares(instance: Instance, candidate: Candidate, run: Run) -> Instance:
    """The instance at the shares that suit these whole blocks best: no worse than its own."""
    now, sums = instance.summed(candidate)
    best, inflow = now, now.inflow(sums)
    slack = SoftRows.all_of(now, 100 * largest_gain(instance)).columns
    for step in range(_FINAL_STEPS):
        stock, trust = present(now.stock), 0.3 * 0.55**step
        columns, floor, ceiling = _steps(stock, inflow, trust)
        # Aim a little inside the limits, which HiGHS keeps only to its own tolerance.
        margin = np.minimum(1e-6 * now.unit, (now.upper - now.lower) / 2) * columns.use.getnnz(
            1
        ).clip(0, 1)
        inner = replace(now, lower=now.lower + margin, upper=now.upper - margin)
        program = build_program(
            inner, [columns], NO_ARCS, slack, now.loads(sums)[0], instance.typical_gain
        )
        program.floor[: len(floor)], program.ceiling[: len(floor)] = floor, ceiling
        moved = solve_linear(program, run)[0][: len(floor)]
        now = now.at_shares(_stepped(present(stock.shares), moved))
        best = max(best, now, key=lambda it: it.rank(sums))
        if instance.long and trust < 1e-4 and now.feasible(sums):  # each step is slow there
            break
    return instance.at_shares(present(best.stock).shares)


def _steps(
    stock: Stock, inflow: np.ndarray, trust: float
) -> tuple[Columns, np.ndarray, np.ndarray]:
    """A column for the change of each share, and its bounds."""
    shares = present(stock.shares)
    held = stock.held(inflow, shares)
    gradient = stock.gradient(held).reshape(shares.size, -1)
    reach = trust * (held[:, :, TONNES].ravel() > 0)  # an empty pile's share says nothing
    columns = Columns(gradient[:, 0], sparse.csr_matrix(gradient[:, 1:].T))
    return columns, np.maximum(-reach, -shares.ravel()), np.minimum(reach, 1 - shares.ravel())


def _stepped(shares: np.ndarray, steps: np.ndarray) -> np.ndarray:
    moved = shares + steps.reshape(shares.shape)
    return np.where(moved < 1e-9, 0.0, np.where(moved > 1 - 1e-12, 1.0, moved))


def _starts(stock: Stock, flows: Flows) -> Iterator[np.ndarray]:
    """Each pile's own shares on demand; and a plant's types sorted into its piles by gain."""
    content = np.concatenate([stock.content, stock.opening[None]])
    held, out = (
        np.einsum("ptk,kp->ptk", it, content[:, :, TONNES]) for it in (flows.stock, flows.out)
    )

    def shares(held: np.ndarray, out: np.ndarray) -> np.ndarray:
        return (out.sum(axis=-1) / np.maximum(held.sum(axis=-1), 1e-6)).clip(0, 1).round(9)

    own = shares(held, out)
    yield own
    tonnes = np.maximum(content[:, :, TONNES].max(axis=1), 1e-9)
    for by_gain, reverse in np.ndindex(2, 2):
        start = own.copy()
        for plant in np.unique(stock.plant):
            piles = np.flatnonzero(stock.plant == plant)
            gain = content[:, piles, TONNES + 1].max(axis=1).clip(0) / tonnes
            order, given = np.argsort(gain, kind="stable"), out[piles].sum(axis=0)
            weight = (given.sum(axis=0) * (gain if by_gain else 1))[order]
            part = (np.cumsum(weight) - weight / 2) * len(piles) // (weight.sum() or 1)
            for at, pile in enumerate(piles[::-1] if reverse else piles):
                if len(piles) > 1 and len(kinds := order[part == at]):
                    start[pile] = shares(held[piles].sum(axis=0)[:, kinds], given[:, kinds])
        yield start
