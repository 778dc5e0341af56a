"""What a search gives back."""

from typing import NamedTuple

import numpy as np

from ..core.instance import Candidate, Instance
from .master import Relaxation


class Found(NamedTuple):
    instance: Instance  # with the life and the piles' shares that the candidate has
    candidate: Candidate  # feasible, if any was
    relaxation: Relaxation | None = None
    proven: float = np.inf  # a bound besides the relaxation's; -inf if no schedule is feasible

    @staticmethod
    def nothing(instance: Instance, relaxation: Relaxation | None = None) -> "Found":
        """The plan that neither mines nor reclaims."""
        piles = 0 if instance.stock is None else instance.stock.piles
        return Found(
            instance.at_shares(np.zeros((piles, instance.periods))), instance.nothing(), relaxation
        )

    def rank(self, life_cost: np.ndarray | None = None) -> tuple[float, float]:
        """As Instance.rank, after the money that belongs to the periods."""
        fault, npv = self.instance.rank(self.candidate)
        return fault, npv - (
            0 if life_cost is None else life_cost[self.instance.life(self.candidate)]
        )
