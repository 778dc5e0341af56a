"""Leaving out ground that the duals price out.

A minimum or a blend could call for any block, so the ultimate pit alone is no longer enough. But
most of a resource model is waste that pays in no period at the relaxation's duals. The search gets
the ultimate pit and whatever ground those duals price in. `Pricing.of_left_out` adds what the rest
could still gain to every bound, so the bounds hold for the whole model.
"""

from collections.abc import Callable
from dataclasses import replace

import numpy as np

from ..closure.pit import PitFinder
from ..core import tuning
from ..core.graph import hold_back, with_cones
from ..core.instance import Instance
from ..core.run import Run
from .early_starts import with_early_starts
from .pricing import Pricing

Guess = Callable[[Instance, Run], np.ndarray]
"""Gives (rows,) duals that are near the relaxation's."""


def without_priced_out(
    whole: Instance, guess: Guess, pricing_of: Callable[[Instance], Pricing], run: Run
) -> Instance:
    """The ground worth searching, with early starts and `left_out`; or `whole`, if little is."""
    if whole.blocks <= tuning.LEFT_OUT_BLOCKS:
        return whole
    keep = PitFinder(whole.precedence).best(whole.value.max(axis=(0, 2)), run)
    keep = with_cones(whole.precedence, keep | _giving_back(whole))
    for _ in range(tuning.PRICING_IN_ROUNDS):
        if (~keep).sum() < max(tuning.LEFT_OUT_BLOCKS, whole.blocks / 5):
            break
        kept = _split(whole, keep, run)
        duals, pricing = guess(kept, run.aside(0.5)), pricing_of(kept)
        gain, priced_in = pricing.of_left_out(duals, run)
        if gain > tuning.LEFT_OUT_GAIN * kept.typical_gain * kept.blocks and not run.must_end():
            keep[~keep] = _best_part(pricing, duals, priced_in, kept.blocks, run)
            continue
        # Later bounds have other duals, and the ceiling has none on the fleet.
        duals[whole.row[:, whole.unrouted & ~whole.given_back]] = 0
        near = pricing.of_left_out(tuning.PRICING_IN_MARGIN * duals, run)[1]
        if not 0 < near.sum() <= min(kept.blocks, len(near)) / 2:
            return kept
        keep[~keep] = near
        del kept, pricing
        return _split(whole, keep, run)
    return whole


def _best_part(
    pricing: Pricing, duals: np.ndarray, priced_in: np.ndarray, blocks: int, run: Run
) -> np.ndarray:
    """At most about as much ground again as so many blocks.

    While a limit is missed, its dual is a penalty, at which nearly anything pays. Lower duals show
    what pays best, and the top of a pit is a pit too.
    """
    most = max(blocks, len(priced_in) // 8)
    for factor in 0.25 ** np.arange(1, 12):
        if priced_in.sum() <= most:
            break
        if not (fewer := pricing.of_left_out(factor * duals, run)[1]).any():
            break
        priced_in = fewer
    return priced_in & (np.cumsum(priced_in) <= most)


def _split(whole: Instance, keep: np.ndarray, run: Run) -> Instance:
    kept, earliest = with_early_starts(whole.part(keep), run), whole.earliest.copy()
    earliest[keep] = kept.earliest
    earliest = hold_back(whole.precedence, earliest, whole.periods)
    return replace(kept, left_out=replace(whole, earliest=earliest).part(~keep))


def _giving_back(whole: Instance) -> np.ndarray:
    """(blocks,) the first block, and the first to give back each resource.

    With those kept, whatever is concluded from the signs of the uses holds for the whole model.
    """
    chosen = np.zeros(whole.blocks, np.bool_)
    chosen[0] = chosen[(whole.use < 0).any(axis=1).argmax(axis=0)] = True
    return chosen
