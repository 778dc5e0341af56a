"""Method 1 with a minimum width: trade as little NPV as it takes for cuts that a fleet can work."""

from functools import partial
from typing import NamedTuple

import numpy as np

from ...model.common.language import tr
from ...model.data.problem import WorkingWidth
from ..annealing import floors as kernels
from ..annealing.annealer import Annealer, Cooling, Moves, candidate_of
from ..annealing.floors import EMPTY, Floors
from ..core import tuning
from ..core.instance import Candidate, Instance
from ..core.run import Run
from ..core.tuning import WORKERS, Budget
from ..neighbourhoods.repair import search_edge_blocks


class WidthGrid:
    """One annealing's view of the working width. Blocks outside the instance stay in the ground."""

    def __init__(self, instance: Instance, working: WorkingWidth) -> None:
        # A square wider than the model covers no other blocks than one just as wide.
        along, across = np.minimum(working.width, np.ptp(working.cells, axis=0)[:2] + 1)
        own = working.cells[instance.source]
        margin = np.array([along, across, 1])
        cells = working.cells - own.min(axis=0) + margin
        shape = own.max(axis=0) - own.min(axis=0) + 2 * margin + [1, 1, 2]
        strides = np.array([1, shape[0], shape[0] * shape[1]], np.int64)
        flat = (cells * strides).sum(axis=1)
        period = np.full(shape.prod(), EMPTY, np.int16)
        period[flat[((cells >= 0) & (cells < shape)).all(axis=1)]] = instance.periods
        cell, tonnes = flat[instance.source], working.tonnes[instance.source]
        weight = np.zeros(len(period), np.float32)
        weight[cell] = tonnes / (tonnes.mean() or 1)
        self._floors = Floors(
            cell,
            (np.arange(across)[:, None] * strides[1] + np.arange(along)).ravel(),
            np.array([-1, 1, -strides[1], strides[1]]),
            int(strides[2]),
            instance.periods,
            weight,
            period,
            *(np.zeros_like(period) for _ in range(4)),
        )

    def set_periods(self, period: np.ndarray) -> None:
        self._floors.period[self._floors.cell] = period
        kernels.fill_squares(self._floors)

    def weights(self) -> tuple[float, float]:
        """What is mined, and how much of that is not workable, in average blocks."""
        floors = self._floors
        mined = floors.cell[floors.period[floors.cell] < floors.never]
        weight = floors.weight[mined].astype(np.float64)
        return float(weight.sum()), float(weight[floors.served[mined] == 0].sum())

    def moves(self, reward: float) -> Moves:
        return Moves(partial(kernels.sweep, self._floors, reward), 4 + len(self._floors.square) / 2)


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

    def attempt(reward: float, rng: np.random.Generator, run: Run) -> _Widened | None:
        grid = WidthGrid(instance, working)
        grid.set_periods(plain.period)
        kind = grid.moves(reward)
        annealer = Annealer(instance, duals, plain, reward, kind)
        state = annealer.state(plain, rng.integers(2**62))
        sweeps = int(np.clip(8 * budget.visits / (kind.cost * instance.blocks), 150, 10_000))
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
