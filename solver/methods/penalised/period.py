"""One period on its own: the fast path, and the published model for what that leaves undecided."""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from typing import NamedTuple

import numpy as np

from ..annealing.annealer import Annealer, Cooling, candidate_of
from ..bound.pricing import Pricing
from ..bound.relaxation import relax
from ..closure.pit import PitFinder
from ..construct.rounding import round_relaxation
from ..core import tuning
from ..core.graph import hold_back, spread
from ..core.highs import QUICK_SEARCH
from ..core.instance import Candidate, Instance
from ..core.run import Run
from ..exact.remainder import Remainder
from ..neighbourhoods.edges import cheap_moves
from ..neighbourhoods.recombination import recombine


def period_instance(
    instance: Instance, period: int, left: np.ndarray, value: np.ndarray, run: Run
) -> Instance:
    """A period as an instance of its own, undiscounted, on those blocks `left` that could matter.

    `value` is (blocks, destinations). The result's `source` numbers the blocks of `instance`.
    """
    rows = instance.row[period]
    single = Instance(
        np.arange(instance.blocks),
        value[None],
        np.zeros(1, np.int64),
        np.ones(1),
        instance.use,
        np.arange(len(rows), dtype=np.int64)[None],
        instance.lower[rows],
        instance.upper[rows],
        instance.unit[rows],
        instance.blend[rows],
        instance.precedence,
        np.zeros(instance.blocks, np.int32),
    ).part(left)
    if single.precedence.lag.any():
        single = single.part(hold_back(single.precedence, single.earliest, 1) == 0)
    if single.only_capacities:
        single = single.part(PitFinder(single.precedence).best(single.value[0].max(axis=1), run))
    return single


class PeriodSearch(NamedTuple):
    candidates: list[Candidate]  # the best first; it is feasible if any is
    duals: np.ndarray  # the relaxation's


def search_period(
    period: Instance,
    run: Run,
    temperatures: Sequence[float],
    charge: np.ndarray | float = 0.0,
    seed: int = 0,
    tolerance: float = 1e-4,
) -> PeriodSearch:
    """The fast path: keep what the relaxation mines whole, and anneal its band and the edge.

    There is one annealing from each of `temperatures`. Where a limit binds, `charge` is taken off
    the values.
    """
    everything = Candidate(period.earliest, period.value[0].argmax(axis=1).astype(np.int32))
    if not period.blocks or (period.only_capacities and period.feasible(everything)):
        return PeriodSearch([everything], np.zeros(len(period.lower)))
    period = replace(period, value=period.value - charge)
    relaxation = relax(period, run.aside(0.5), tolerance)
    rounded = round_relaxation(period, relaxation)
    annealer = Annealer(period, relaxation.duals, rounded)
    first, last = relaxation.window()
    band = first < last
    edge = (spread(period.precedence, band) | spread(period.needed_by, band)) > 0
    if period.blocks <= tuning.SMALL_PERIOD:
        edge[:] = True

    def settled(candidate: Candidate, run: Run) -> Candidate:
        state = annealer.state(candidate, seed)
        annealer.settle(state, annealer.cool(state, Cooling(0.05, 50), run.aside()), run)
        return candidate_of(state)

    def attempt(at: int, run: Run) -> Candidate:
        moving = edge if at % 2 else band
        window = np.where(moving, 0, first), np.where(moving, 1, last)
        cooling = Cooling(
            temperatures[at],
            int(np.clip(tuning.PERIOD_VISITS / (moving.sum() + 1), 400, 3000)),
            0.02,
        )
        return settled(annealer.anneal(rounded, cooling, seed + at, run.aside(0.7), window), run)

    candidates = run.aside().together([partial(attempt, at) for at in range(len(temperatures))])
    candidates = sorted([*candidates, rounded, period.nothing()], key=period.rank, reverse=True)
    short = relaxation.bound - period.npv(candidates[0]) > 3 * tuning.CASH_TOLERANCE * abs(
        relaxation.bound
    )
    if (
        short and len(temperatures) > 1 and period.blocks > tuning.SMALL_PERIOD
    ):  # other ground may fill it better
        nearby = (
            Pricing(period).heuristic(relaxation.duals * by, run) for by in (0.97, 1.03, 0.9, 1.1)
        )
        pits = [first, last, *(found[1].period for found in nearby if found)]
        recombined = recombine(
            period, candidates[: len(temperatures)], pits, relaxation.duals, 100, run
        )
        candidates = sorted([*candidates, settled(recombined, run)], key=period.rank, reverse=True)
    return PeriodSearch(candidates[: len(temperatures)], relaxation.duals)


def finish_period(
    period: Instance, searched: PeriodSearch, remainder: Remainder, run: Run
) -> Candidate:
    """Solve the published model on a small period, or on what the fast path leaves undecided."""
    candidate = searched.candidates[0]
    if not period.blocks or run.must_end():
        return candidate
    for turn in range(3 if period.blocks > tuning.SMALL_PERIOD else 0):
        before, open_ = candidate, _undecided(period, candidate, searched, turn)
        candidate = _solve_rest(
            period, candidate, *open_, remainder, tuning.CASH_TOLERANCE / 10, 100, run
        )
        gained = period.npv(candidate) > period.npv(before) * (1 + tuning.CASH_TOLERANCE / 2)
        if period.feasible(candidate) and not gained:
            break
    if period.blocks > tuning.MIDDLING_PERIOD:
        return candidate
    whole = np.ones(period.blocks, np.bool_)
    tolerance = (
        tuning.CASH_TOLERANCE if period.blocks <= tuning.SMALL_PERIOD else 5 * tuning.CASH_TOLERANCE
    )
    return _solve_rest(period, candidate, whole, whole, remainder, tolerance, 10_000, run)


def _undecided(
    period: Instance, candidate: Candidate, searched: PeriodSearch, seed: int
) -> tuple[np.ndarray, np.ndarray]:
    """Blocks that may come or go, and those together with the ones that may change destination."""
    annealer = Annealer(period, searched.duals, candidate)
    sooner, later = cheap_moves(annealer, candidate, tuning.SMALL_PERIOD // 2, seed)
    movable = sooner != later
    for other in searched.candidates:
        if (movable | (other.period != candidate.period)).sum() <= 2 * tuning.SMALL_PERIOD:
            movable |= other.period != candidate.period
    switching_loss = annealer.switching_losses(annealer.state(candidate), searched.duals)
    marginal = np.argsort(switching_loss, kind="stable")[: tuning.SMALL_PERIOD // 3]
    undecided = movable.copy()
    undecided[marginal[np.isfinite(switching_loss[marginal])]] = True
    return movable, undecided


def _solve_rest(
    period: Instance,
    candidate: Candidate,
    movable: np.ndarray,
    undecided: np.ndarray,
    remainder: Remainder,
    tolerance: float,
    nodes: int,
    run: Run,
) -> Candidate:
    from ..exact.pyomo_models import period_model, solve_model  # Pyomo is slow to import

    if not undecided.any():
        return candidate
    decided = Candidate(np.where(undecided, 1, candidate.period), candidate.destination)
    taken = period.loads(decided)[0]
    rest = replace(period.part(undecided), lower=period.lower - taken, upper=period.upper - taken)
    # The objective is (δ_t + δ_(t+1)) · cash and a large constant, so the gap is set on the cash.
    cash = max(period.npv(candidate), 0) if period.feasible(candidate) else 0
    found, _ = solve_model(
        period_model(rest, remainder.after(decided, undecided), ~movable[undecided]),
        rest,
        Candidate(candidate.period[undecided], candidate.destination[undecided]),
        run,
        mip_rel_gap=0.0,
        mip_abs_gap=tolerance * (remainder.now + remainder.later) * cash,
        mip_max_nodes=nodes,
        **QUICK_SEARCH,
    )
    if found is None:
        return candidate
    finished = Candidate(candidate.period.copy(), candidate.destination.copy())
    finished.period[undecided], finished.destination[undecided] = found
    return max(candidate, finished, key=period.rank)
