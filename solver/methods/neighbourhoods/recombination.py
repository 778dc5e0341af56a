"""Recombination: the best mix of several candidates, over the pieces in which they differ.

Annealing leaves each candidate good in some places and poor in others, and cannot move a whole cone
at once. An integer program with one binary for each piece takes each from whichever candidate has
it best. This is crossover by a sub-MIP, as in Rothberg (INFORMS Journal on Computing 19, 2007).
"""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ..core import tuning
from ..core.highs import QUICK_SEARCH, optimise
from ..core.instance import Candidate, Instance
from ..core.program import Columns, build_program, moves, slacks
from ..core.run import Run
from .dive import dive
from .pieces import Pieces, cut_pieces


def recombine(
    instance: Instance,
    candidates: Sequence[Candidate],
    pits: Sequence[np.ndarray],
    duals: np.ndarray,
    solves: int,
    run: Run,
) -> Candidate:
    """Mix candidates, the best first, and `pits`, which are periods without destinations.

    The last few fractional blocks are rounded, so the result may miss its limits
    by a few blocks. It pays for that at a margin over their dual prices.
    """
    periods = [candidate.period for candidate in candidates]
    while pits and _nodes(np.array([periods[0], *pits])) > tuning.PIECE_NODES:
        pits = pits[:-2]
    while not (pieces := _few_pieces(instance, np.array([*periods, *pits]))):
        run.check()
        if len(periods) > 2:
            periods.pop()
        elif pits:
            pits = pits[:-2]
        else:
            return candidates[0]
    if not pieces.total or run.must_end():
        return candidates[0]
    price = duals * instance.unit
    margin = np.abs(price) + 0.05 * np.abs(price).max(initial=0)
    mix = _PieceProgram(instance, candidates, pieces, duals, (margin + price, margin - price))
    size = np.pad(np.bincount(pieces.piece), (0, mix.choices - pieces.total), constant_values=1)
    chosen = dive(mix.program, size, solves, run)
    return candidates[0] if chosen is None else mix.candidate(chosen)


def _nodes(periods: np.ndarray) -> int:
    return int(np.ptp(periods, axis=0).sum(dtype=np.int64))


def _few_pieces(instance: Instance, periods: np.ndarray) -> Pieces | None:
    """None if there would be too many."""
    if _nodes(periods) > tuning.PIECE_NODES:
        return None
    pieces = cut_pieces(instance, periods)
    return pieces if max(len(pieces.arcs), 2 * pieces.total) <= tuning.PIECE_ARCS else None


def search_pieces(
    instance: Instance,
    candidate: Candidate,
    pits: Sequence[np.ndarray],
    duals: np.ndarray,
    nodes: int,
    run: Run,
) -> Candidate:
    """The same for few pieces, by HiGHS, with every limit kept. No worse than the candidate."""
    pieces = cut_pieces(instance, np.array([candidate.period, *pits]))
    price = np.abs(duals * instance.unit).max(initial=1)
    penalty = 100 * (np.abs(instance.value).max() + price)
    mix = _PieceProgram(instance, [candidate], pieces, duals, (penalty, penalty))
    if not mix.choices or run.must_end():
        return candidate
    start = np.zeros(mix.choices)
    start[pieces.piece] = candidate.period[pieces.block] <= pieces.period
    answer = optimise(
        replace(mix.program, whole=np.arange(len(mix.program.gain)) < mix.choices),
        run,
        start,
        mip_max_nodes=nodes,
        mip_rel_gap=0.0,
        mip_abs_gap=1e-6 * abs(instance.npv(candidate)) / mix.scale,
        **QUICK_SEARCH,
    )
    if answer.x is None:
        return candidate
    return max(candidate, mix.candidate(answer.x), key=instance.rank)


class _PieceProgram:
    """A column for each piece, then for each change of destination, then for each row's slack.

    `penalties` are for a typical block above a row's upper limit, and below its lower one.
    """

    def __init__(
        self,
        instance: Instance,
        candidates: Sequence[Candidate],
        pieces: Pieces,
        duals: np.ndarray,
        penalties: tuple[np.ndarray | float, np.ndarray | float],
    ) -> None:
        self._pieces, self._going = pieces, _destinations(instance, candidates, duals)
        base = Candidate(pieces.latest, self._going[pieces.latest, np.arange(instance.blocks)])
        self._switched, self._switched_to = _cheap_switches(instance, base, pieces, duals)
        self.choices = pieces.total + len(self._switched)
        self.scale = 0.01 * float(np.abs(instance.value).mean()) or 1.0
        rows = np.arange(len(instance.lower))
        self.program = build_program(
            instance,
            [self._taking(instance), self._switching(instance, base)],
            pieces.arcs,
            [slacks(instance, rows, 1, penalties[0]), slacks(instance, rows, -1, penalties[1])],
            instance.loads(base)[0],
            self.scale,
        )

    def candidate(self, x: np.ndarray) -> Candidate:
        # Not a half: pieces that need each other may lie on both sides of that by rounding alone.
        taken, switched = np.split(x[: self.choices] > 0.50123, [self._pieces.total])
        period = self._pieces.periods(taken)
        destination = self._going[period, np.arange(len(period))].astype(np.int32)
        destination[self._switched[switched]] = self._switched_to[switched]
        return Candidate(period, destination)

    def _taking(self, instance: Instance) -> Columns:
        """To take a piece is to bring each of its blocks forward by one period."""
        pieces = self._pieces
        sooner, later = (
            instance.terms(pieces.block, period, self._going[period, pieces.block])
            for period in (pieces.period, pieces.period + 1)
        )
        return moves(instance, pieces.piece, pieces.total, sooner, later)

    def _switching(self, instance: Instance, base: Candidate) -> Columns:
        blocks = self._switched
        new, old = (
            instance.terms(blocks, base.period[blocks], destination)
            for destination in (self._switched_to, base.destination[blocks])
        )
        return moves(instance, np.arange(len(blocks)), len(blocks), new, old)


def _destinations(
    instance: Instance, candidates: Sequence[Candidate], duals: np.ndarray
) -> np.ndarray:
    """(periods + 1, blocks) where a block goes in each: as in a candidate, or by the duals."""
    going = np.zeros((instance.periods + 1, instance.blocks), np.int16)
    if instance.destinations > 1:
        for period in range(instance.periods):
            going[period] = instance.reduced_profit(period, duals).argmax(axis=1)
        for candidate in reversed(candidates):
            going[candidate.period, np.arange(instance.blocks)] = candidate.destination
    return going


def _cheap_switches(
    instance: Instance, base: Candidate, pieces: Pieces, duals: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    """Blocks in no piece that lose least by another destination, and those destinations."""
    settled = np.ones(instance.blocks, np.bool_)
    settled[pieces.block] = False
    switched, switched_to = [np.zeros(0, np.int64)], [np.zeros(0, np.int64)]
    for period in range(instance.periods if instance.destinations > 1 else 0):
        blocks = np.flatnonzero(settled & (base.period == period))
        own = base.destination[blocks]
        profit = instance.reduced_profit(period, duals, blocks)
        loss = profit[np.arange(len(blocks)), own, None] - profit
        same = (instance.use[blocks] == instance.use[blocks, own, None]).all(axis=2)
        loss[same & (loss >= 0)] = np.inf
        cheapest = np.argsort(loss.min(axis=1), kind="stable")[: tuning.SWITCHES_A_PERIOD]
        switched.append(blocks[cheapest])
        switched_to.append(loss[cheapest].argmin(axis=1))
    return np.concatenate(switched), np.concatenate(switched_to)
