"""What the published penalty needs to know of all the blocks that are still in the ground."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..core.instance import Candidate


@dataclass(frozen=True)
class Remainder:
    """The streams are m, each p_d and each r_k. There are none where costs differ by block."""

    now: float  # δ_t
    later: float  # δ_(t+1)
    amounts: Sequence[np.ndarray]  # each stream's (blocks, destinations), for the period's blocks
    rates: Sequence[float]  # cash for a unit of each, in this period
    stocks: Sequence[float]  # "what is left" of each
    settled: Sequence[float]  # how much of each comes from blocks already decided to go now

    def after(self, decided: Candidate, undecided: np.ndarray) -> "Remainder":
        """The same for the undecided blocks alone."""
        mined = np.flatnonzero(decided.period == 0)
        return replace(
            self,
            amounts=[amount[undecided] for amount in self.amounts],
            settled=[
                before + float(amount[mined, decided.destination[mined]].sum())
                for before, amount in zip(self.settled, self.amounts, strict=True)
            ],
        )
