"""How much work each effort allows."""

from dataclasses import dataclass

import numpy as np

from ..model.data.schedule import Effort, Settings
from .instance import Instance
from .relaxation import Relaxation, relax
from .run import Run


@dataclass(frozen=True)
class Budget:
    gaps: tuple[float, ...]  # one for each round, which is run only while the gap is wider
    patience: int  # it stops when so many rounds have not closed a hundredth of the gap
    annealings: int  # in each lane and round
    visits: float  # blocks looked at by one annealing
    solves: int  # linear programs in one fusion
    windows: int  # of periods reopened, in each lane and round
    nodes: int  # of one search by HiGHS
    nesting: float  # blocks looked at to draw one period's pit
    trims: int  # of the pits' edges by HiGHS, in each lane and round
    reaching: float  # blocks looked at to limit one period's buried ore


BUDGETS = {
    Effort.QUICK: Budget(
        gaps=(1e-2,),
        patience=1,
        annealings=1,
        visits=5e6,
        solves=0,
        windows=0,
        nodes=10,
        nesting=0,
        trims=0,
        reaching=0,
    ),
    Effort.NORMAL: Budget(
        gaps=(2e-4, 3e-3, 1e-2),
        patience=1,
        annealings=2,
        visits=2e7,
        solves=100,
        windows=1,
        nodes=50,
        nesting=2e6,
        trims=1,
        reaching=4e7,
    ),
    Effort.THOROUGH: Budget(
        gaps=(1e-5,) * 10,
        patience=3,
        annealings=3,
        visits=8e7,
        solves=500,
        windows=3,
        nodes=300,
        nesting=6e6,
        trims=3,
        reaching=2e8,
    ),
}
_TOLERANCES = {Effort.QUICK: 5e-4, Effort.NORMAL: 5e-5, Effort.THOROUGH: 5e-6}


def bound(instance: Instance, settings: Settings, run: Run) -> Relaxation:
    # A round's work grows faster than the blocks, so very large models stop a few rounds sooner.
    looser = np.clip((instance.blocks / 120_000) ** 3, 1, 200)
    return relax(instance, run, min(_TOLERANCES[settings.effort] * looser, 0.01))
