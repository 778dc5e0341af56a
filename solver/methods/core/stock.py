"""The part of the statement that falls after the mining: what stockpiles hold and give back.

A pile's *content* is a vector of sums: its tonnes, the gain from feeding it at each set of prices,
its use of each resource when fed, and its use as waste. With the share s[t] reclaimed in period t,

    content[t] = (1 − s[t]) · content[t − 1] + what comes in during t

which is perfect mixing. For fixed shares, the gain and every load are linear in what comes in.
An *effect* is a vector with the gain first, and then the load on each row.
"""

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

TONNES = 0  # the place of the tonnes in a content


@dataclass(frozen=True)
class Stock:
    destination: np.ndarray  # (piles,)
    plant: np.ndarray  # (piles,) the destination that each feeds
    content: np.ndarray  # (blocks, piles, sums) zero where the pile does not take the block
    opening: np.ndarray  # (piles, sums)
    reclaiming: np.ndarray  # (piles, periods, sums, effect) of feeding a content in a period
    holding: np.ndarray  # (piles, periods, sums, effect) of holding it at the period's end
    leaving: np.ndarray  # (piles, sums, effect) of leaving it there after the last period
    shares: np.ndarray | None = None  # (piles, periods); None = any block on demand, unmixed

    @property
    def piles(self) -> int:
        return len(self.destination)

    def until(self, periods: int) -> "Stock":
        return replace(
            self,
            reclaiming=self.reclaiming[:, :periods],
            holding=self.holding[:, :periods],
            leaving=self.leaving + self.holding[:, periods:].sum(axis=1),
        )

    @cached_property
    def later(self) -> np.ndarray:
        """(piles, periods + 1, sums, effect) of a content that is there when a period starts."""
        shares = np.zeros(self.holding.shape[:2]) if self.shares is None else self.shares
        later = [self.leaving]
        for period in reversed(range(shares.shape[1])):
            share, kept = shares[:, period, None, None], self.holding[:, period] + later[0]
            later.insert(0, share * self.reclaiming[:, period] + (1 - share) * kept)
        return np.stack(later, axis=1)

    @cached_property
    def stocking(self) -> np.ndarray:
        """(piles, periods, sums, effect) of a content that comes in during a period."""
        return self.holding + self.later[:, 1:]

    def effect(self, block: np.ndarray, period: np.ndarray, destination: np.ndarray) -> np.ndarray:
        """(decisions, effect) all that follows from each, at the fixed shares."""
        effect = np.zeros((len(block), self.leaving.shape[-1]))
        for pile, now in np.ndindex(self.holding.shape[:2]):
            own = np.flatnonzero((destination == self.destination[pile]) & (period == now))
            effect[own] = np.einsum(
                "bs,se->be", self.content[block[own], pile], self.stocking[pile, now]
            )
        return effect

    def opening_effect(self) -> np.ndarray:
        return np.einsum("ps,pse->e", self.opening, self.later[:, 0])

    def inflow(self, block: np.ndarray, period: np.ndarray, share: np.ndarray) -> np.ndarray:
        """(piles, periods, sums) of these blocks, with (decisions, destinations) shares of each."""
        inflow = np.zeros(self.holding.shape[:3])
        for pile, destination in enumerate(self.destination):
            sent = np.flatnonzero((share[:, destination] > 0) & (period < inflow.shape[1]))
            content = self.content[block[sent], pile] * share[sent, destination, None]
            np.add.at(inflow[pile], period[sent], content)
        return inflow

    def held(self, inflow: np.ndarray, shares: np.ndarray) -> np.ndarray:
        """(piles, periods, sums) the content when each period starts."""
        held = [self.opening]
        for period in range(shares.shape[1] - 1):
            held.append((1 - shares[:, period, None]) * held[-1] + inflow[:, period])
        return np.stack(held, axis=1)

    def gradient(self, held: np.ndarray) -> np.ndarray:
        """(piles, periods, effect) the change for a unit rise of each share."""
        return np.einsum("pts,ptse->pte", held, self.reclaiming - self.stocking)


def priced(effect: np.ndarray, duals: np.ndarray, earning: float = 1.0) -> np.ndarray:
    """Effects as reduced profits: the gain, less the loads at the dual prices."""
    return np.einsum("...e,e->...", effect, np.append(earning, -duals))
