"""What a perfectly mixed stockpile holds, period by period."""

from dataclasses import dataclass

import numpy as np

OPENING = -1
"""The period in which an opening stock arrives."""


@dataclass(frozen=True)
class Stock:
    """One pile's account. Tonnes are after loss and dilution."""

    destination: int
    plant: int
    blocks: np.ndarray  # (piled,) with the opening stock, if there is one
    arrival: np.ndarray  # (piled,) the period of each, from 0; or OPENING
    tonnes: np.ndarray  # (piled,)
    asked: np.ndarray  # (periods,) the tonnes that the schedule says are reclaimed
    share: np.ndarray  # (periods,) of what it holds at the period's start, the part reclaimed

    @property
    def stocked(self) -> np.ndarray:
        """(periods,) tonnes."""
        return _arriving(self.arrival, self.tonnes, len(self.share))[1:]

    @property
    def at_start(self) -> np.ndarray:
        """(periods,) tonnes."""
        return self.holding(self.tonnes)[:-1]

    @property
    def at_end(self) -> np.ndarray:
        """(periods,) tonnes."""
        return self.holding(self.tonnes)[1:]

    @property
    def reclaimed(self) -> np.ndarray:
        """(periods,) tonnes: what was asked, as far as the pile held it."""
        return np.minimum(self.asked, self.at_start)

    @property
    def left(self) -> np.ndarray:
        """(piled,) the share of each block that is never reclaimed."""
        staying = np.append(np.cumprod(1 - self.share[::-1])[::-1], 1.0)
        return staying[self.arrival + 1]

    def holding(self, amount: np.ndarray) -> np.ndarray:
        """(periods + 1,) of an amount by piled block: at the start, then at each period's end."""
        held = _arriving(self.arrival, amount, len(self.share))
        for period, share in enumerate(self.share):
            held[period + 1] += held[period] * (1 - share)
        return held

    def parts(self) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        """The block, the period and the share of that block, of each part that is reclaimed."""
        parts = [(np.empty(0, np.int64), np.empty(0, np.int64), np.empty(0))]
        left = np.ones(len(self.blocks))
        for period in np.flatnonzero(self.share):
            there = np.flatnonzero((self.arrival < period) & (left > 0))
            taken = left[there] * self.share[period]
            parts.append((self.blocks[there], np.full(len(there), period), taken))
            left[there] -= taken
        blocks, periods, shares = (np.concatenate(each) for each in zip(*parts, strict=True))
        return blocks, periods, shares


def reclaimed_shares(arrival: np.ndarray, tonnes: np.ndarray, asked: np.ndarray) -> np.ndarray:
    """(periods,) the share of a pile that the `asked` tonnes are; all of it where they are more."""
    arriving, share = _arriving(arrival, tonnes, len(asked)), np.zeros(len(asked))
    held = arriving[0]
    for period, out in enumerate(asked):
        if out > 0 and held > 0:
            share[period] = 1.0 if out >= held * (1 - 1e-12) else out / held
        held = held * (1 - share[period]) + arriving[period + 1]
    return share


def _arriving(arrival: np.ndarray, amount: np.ndarray, periods: int) -> np.ndarray:
    return np.bincount(arrival - OPENING, amount, periods + 1).astype(float)
