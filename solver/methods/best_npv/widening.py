"""Method 1 with a minimum width: trade as little NPV as it takes for cuts that a fleet can work."""

from functools import partial
from typing import NamedTuple

import numpy as np

from ...model.common.language import tr
from ...model.data.problem import WorkingWidth
from ..annealing.annealer import Annealer, Cooling, candidate_of
from ..annealing.width_grid import WidthGrid
from ..core import tuning
from ..core.instance import Candidate, Instance
from ..core.run import Run
from ..core.tuning import WORKERS, Budget
from ..neighbourhoods.repair import search_edge_blocks


class _Widened(NamedTuple):
    candidate: Candidate
    npv: float
    share: float  # workable
    narrow: float  # average blocks that are not


def widen(
    instance: Instance,
    working: WorkingWidth,
    duals: np.ndarray,
    plain: Candidate,
    budget: Budget,
    seed: int,
    run: Run,
) -> Candidate:
    """Anneal a feasible candidate with a reward for width, which rises until the target is met."""
    mined = plain.period < instance.periods
    if not mined.any():
        return plain
    delay_cost = float(Annealer(instance, duals, plain).within[plain.period[mined]].mean())
    most = min(400 + 5 * instance.blocks, 10_000)  # sweeps

    def attempt(reward: float, rng: np.random.Generator, run: Run) -> _Widened | None:
        grid = WidthGrid(instance, working)
        grid.set_periods(plain.period)
        kind = grid.moves(reward)
        annealer = Annealer(instance, duals, plain, reward, kind)
        state = annealer.state(plain, rng.integers(2**62))
        sweeps = int(np.clip(8 * budget.visits / (kind.cost * instance.blocks), 150, most))
        annealer.settle(state, annealer.cool(state, Cooling(1.0, sweeps, 0.05), run), run)
        candidate = candidate_of(state)
        for _ in range(3):
            if not instance.feasible(candidate):
                candidate = search_edge_blocks(annealer, candidate, budget.nodes, rng, run)
        return _widened(instance, grid, candidate) if instance.feasible(candidate) else None

    found = [_widened(instance, WidthGrid(instance, working), plain)]
    least = found[0].npv - tuning.WIDTH_MOST_LOSS * abs(found[0].npv)
    for turn, reward in enumerate(tuning.WIDTH_REWARDS):
        if not found[0].narrow or run.must_end():
            break
        rng = [np.random.default_rng([seed, turn, worker]) for worker in range(WORKERS)]
        part = run.part(1 - 0.5**turn, 1 - 0.5 ** (turn + 1), 0.7)
        tried = part.together([partial(attempt, reward * delay_cost, own) for own in rng])
        found += [widened for widened in tried if widened and widened.npv >= least]
        if any(widened.share >= tuning.WORKABLE_TARGET for widened in found[1:]):
            break
    price = tuning.WIDTH_REWARDS[1] * delay_cost
    best = max(
        found, key=lambda it: (it.share >= tuning.WORKABLE_TARGET, it.npv - price * it.narrow)
    )
    run.info(
        tr(
            "Seeking the minimum width took the workable share from {before:.0%} to {after:.0%}, "
            "and the NPV from {plain:,.0f} to {npv:,.0f}.",
            before=found[0].share,
            after=best.share,
            plain=found[0].npv,
            npv=best.npv,
        )
    )
    if best.share < tuning.WORKABLE_TARGET:
        run.warn(
            tr(
                "Less than {target:.0%} of the tonnes are workable: no plan with more was found "
                "within {loss:.0%} of the NPV. Try more effort, or a smaller `min_width`.",
                target=tuning.WORKABLE_TARGET,
                loss=tuning.WIDTH_MOST_LOSS,
            )
        )
    return best.candidate


def _widened(instance: Instance, grid: WidthGrid, candidate: Candidate) -> _Widened:
    grid.set_periods(candidate.period)
    mined, narrow = grid.weights()
    return _Widened(
        candidate, instance.npv(candidate), 1 - narrow / mined if mined else 1.0, narrow
    )
