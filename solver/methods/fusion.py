"""The best mix of several drafts, by a small integer program over the pieces where they differ.

Annealing leaves each draft good in some places and poor in others, and cannot move a whole cone
at once. The integer program takes each piece from whichever draft has it best.
"""

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from .highs import QUICK_SEARCH, Program, optimise, order_program
from .instance import Draft, Instance
from .pieces import Pieces, cut_pieces
from .run import Run

import os, time
_MOST_PIECES = int(os.environ.get("MP", 1500))
_SWITCHES = 20  # changes of destination on offer in each period
_NODES = int(os.environ.get("ND", 100))
_WHOLE_AT_A_TIME = int(os.environ.get("WH", 25))
_TIGHTENINGS = int(os.environ.get("TI", 4))


class _Choices(NamedTuple):
    gain: np.ndarray  # (choices,)
    use: np.ndarray  # (rows, choices)


def fuse(
    instance: Instance,
    drafts: Sequence[Draft],
    outlines: Sequence[np.ndarray],
    prices: np.ndarray,
    run: Run,
    give: float | None = None,
) -> Draft:
    """Mix drafts, the best first, and `outlines`, which are periods without destinations.

    With `give`, limits are soft: use beyond one costs its price and this share more. Otherwise
    they hold if any mix can keep them.
    """
    t0 = time.thread_time()
    pieces = cut_pieces(instance, np.array([draft.period for draft in drafts] + list(outlines)))
    if pieces.total > _MOST_PIECES and len(drafts) > 2:
        return fuse(instance, drafts[:-1], outlines, prices, run, give)
    if pieces.total > 4 * _MOST_PIECES or run.must_end():
        return drafts[0]
    blocks = np.arange(instance.blocks)
    going = _destinations(instance, drafts, prices)
    base = Draft(pieces.latest, going[pieces.latest, blocks])
    switched, switched_to = _cheap_switches(instance, base, pieces, prices)
    choices = [
        _taking(instance, pieces, going),
        _switching(instance, base, switched, switched_to),
        _relief(instance, prices, give),
    ]
    scale = 0.01 * float(np.abs(instance.value).mean()) or 1.0
    load, unit = instance.loads(base)[0], instance.unit
    program = order_program(
        np.concatenate([choice.gain for choice in choices]) / scale,
        pieces.arcs,
        np.hstack([choice.use for choice in choices]) / unit[:, None],
        (instance.lower - load) / unit,
        (instance.upper - load) / unit,
    )
    binaries = pieces.total + len(switched)
    if not binaries:
        return drafts[0]
    guess = np.zeros(binaries)
    guess[pieces.piece] = drafts[0].period[pieces.block] <= pieces.period
    size = np.concatenate([np.bincount(pieces.piece, minlength=pieces.total), np.ones(len(switched))])
    gap = float(os.environ.get("GAP", 2e-6)) * abs(instance.npv(drafts[0])) / scale
    program.ceiling[binaries:] = np.inf
    t1 = time.thread_time()
    if give is None:
        chosen = _choose(program, np.ones(binaries, np.bool_), guess, gap, run)
    else:
        chosen = _choose_large_first(program, size, guess, 5 * gap, run)
    if os.environ.get("VF"): print(f"      [pieces {pieces.total} arcs {len(pieces.arcs)} give {give} build {t1-t0:.2f} mip {time.thread_time()-t1:.2f}]")
    chosen = chosen > 0.5
    period = pieces.periods(chosen[: pieces.total])
    destination = going[period, blocks].astype(np.int32)
    destination[switched[chosen[pieces.total :]]] = switched_to[chosen[pieces.total :]]
    return Draft(period, destination)


def _choose(
    program: Program, whole: np.ndarray, guess: np.ndarray, gap: float, run: Run
) -> np.ndarray:
    """(choices,) their values, whole numbers where `whole`. The search is cut by work, not time."""
    answer = optimise(
        replace(program, whole=np.pad(whole, (0, len(program.gain) - len(whole)))),
        run,
        guess,
        mip_max_nodes=_NODES,
        mip_rel_gap=0.0,
        mip_abs_gap=gap,
        **QUICK_SEARCH,
    )
    return guess if answer.x is None else answer.x[: len(guess)]


def _choose_large_first(
    program: Program, size: np.ndarray, guess: np.ndarray, gap: float, run: Run
) -> np.ndarray:
    """Ask for whole numbers only of the largest pieces that come out split, and round the rest.

    A few large pieces decide the matter, and HiGHS loses its way among a thousand small ones.
    """
    whole = np.zeros(len(size), np.bool_)
    whole[np.argsort(-size, kind="stable")[:_WHOLE_AT_A_TIME]] = True
    for _ in range(_TIGHTENINGS):
        chosen = _choose(program, whole, guess, gap, run)
        split = np.flatnonzero(np.abs(chosen - 0.5) < 0.499)
        if os.environ.get("VF"): print("        split", len(split), size[split].sum(), whole.sum())
        if size[split].sum() <= int(os.environ.get("SP", 100)) or run.must_end():
            break
        whole[split[np.argsort(-size[split], kind="stable")[:_WHOLE_AT_A_TIME]]] = True
    return chosen


def _destinations(instance: Instance, drafts: Sequence[Draft], prices: np.ndarray) -> np.ndarray:
    """(periods + 1, blocks) where a block goes in each period: as in a draft, else by the prices."""
    going = np.zeros((instance.periods + 1, instance.blocks), np.int16)
    if instance.destinations > 1:
        for period in range(instance.periods):
            going[period] = instance.priced(period, prices).argmax(axis=1)
        for draft in reversed(drafts):
            going[draft.period, np.arange(instance.blocks)] = draft.destination
    return going


def _cheap_switches(
    instance: Instance, base: Draft, pieces: Pieces, prices: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    """Settled blocks that lose least by another destination, and those destinations."""
    settled = np.ones(instance.blocks, np.bool_)
    settled[pieces.block] = False
    switched, switched_to = [np.zeros(0, np.int64)], [np.zeros(0, np.int64)]
    for period in range(instance.periods if instance.destinations > 1 else 0):
        blocks = np.flatnonzero(settled & (base.period == period))
        own = base.destination[blocks]
        priced = instance.priced(period, prices, blocks)
        loss = priced[np.arange(len(blocks)), own, None] - priced
        same = (instance.use[blocks] == instance.use[blocks, own, None]).all(axis=2)
        loss[same & (loss >= 0)] = np.inf
        cheapest = np.argsort(loss.min(axis=1), kind="stable")[:_SWITCHES]
        switched.append(blocks[cheapest])
        switched_to.append(loss[cheapest].argmin(axis=1))
    return np.concatenate(switched), np.concatenate(switched_to)


def _add(
    instance: Instance,
    choices: _Choices,
    choice: np.ndarray,
    block: np.ndarray,
    period: np.ndarray,
    destination: np.ndarray,
    sign: int,
) -> None:
    """Count the mining of these blocks towards these choices, or against them."""
    mined = period < instance.periods
    choice, block, period, destination = (a[mined] for a in (choice, block, period, destination))
    cash = instance.value[instance.price_set[period], block, destination]
    np.add.at(choices.gain, choice, sign * cash * instance.discount[period])
    use = sign * instance.use[block, destination]
    np.add.at(choices.use, (instance.row[period], choice[:, None]), use)


def _taking(instance: Instance, pieces: Pieces, going: np.ndarray) -> _Choices:
    """To take a piece is to bring each of its blocks forward by one period."""
    choices = _Choices(np.zeros(pieces.total), np.zeros((len(instance.lower), pieces.total)))
    for period, sign in ((pieces.period, 1), (pieces.period + 1, -1)):
        destination = going[period, pieces.block]
        _add(instance, choices, pieces.piece, pieces.block, period, destination, sign)
    return choices


def _switching(instance: Instance, base: Draft, blocks: np.ndarray, to: np.ndarray) -> _Choices:
    choices = _Choices(np.zeros(len(blocks)), np.zeros((len(instance.lower), len(blocks))))
    for destination, sign in ((to, 1), (base.destination[blocks], -1)):
        each = np.arange(len(blocks))
        _add(instance, choices, each, blocks, base.period[blocks], destination, sign)
    return choices


def _relief(instance: Instance, prices: np.ndarray, give: float | None) -> _Choices:
    """Buying and selling a typical block's use of each row, so that the program has an answer."""
    worth = prices * instance.unit
    if give is None:
        fine = np.full(len(worth), 100 * (np.abs(instance.value).max() + np.abs(worth).max(initial=1)))
        buying = selling = -fine
    else:
        margin = give * (np.abs(worth) + 0.05 * np.abs(worth).max(initial=0))
        buying, selling = -worth - margin, worth - margin
    return _Choices(
        np.concatenate([buying, selling]),
        np.hstack([-np.diag(instance.unit), np.diag(instance.unit)]),
    )
