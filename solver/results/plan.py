"""What each kind of run gives back."""

from dataclasses import dataclass, replace

import numpy as np

from ..model.data.blocks import BlockModel
from ..model.data.scenario import Scenario
from ..model.data.schedule import Settings, Solution
from .check.evaluation import Evaluation
from .check.phase_measures import PhaseMeasures
from .check.reclaiming import Reclaimed
from .check.returns import Returns
from .common.columns import Columns
from .common.rows import RowResults


@dataclass(frozen=True)
class Recipe:
    """What a report says of the inputs, so that the run can be made again."""

    source: str  # the block model's name
    scenario_text: str  # as run
    topography: bool
    keep_out: bool
    name: str = ""  # the run's

    def named(self, name: str) -> "Recipe":
        return replace(self, name=name)

    def titled(self, title: str) -> str:
        return f"{self.name}: {title}" if self.name else title


@dataclass(frozen=True)
class Result:
    model: BlockModel
    scenario: Scenario  # as run
    rows: RowResults
    warnings: tuple[str, ...]


@dataclass(frozen=True)
class ShadowPrice:
    """What one more unit of a limit would add to the NPV in the relaxation."""

    key: str  # the scenario's key
    gain: np.ndarray  # (periods,) below zero where a lower limit binds


@dataclass(frozen=True)
class Valued(Result):
    """A schedule with its accounts, whether it was made here or only checked."""

    evaluation: Evaluation
    periods: Columns
    returns: Returns
    workable: np.ndarray | None  # (blocks,) bool, with `min_width`
    measures: PhaseMeasures | None  # with `[phases]`, where anything is mined

    @property
    def reclaimed(self) -> Reclaimed:
        pairs = zip(self.scenario.stockpiles, self.evaluation.ledger.stocks, strict=True)
        return {pile.name: stock.reclaimed.tolist() for pile, stock in pairs}


@dataclass(frozen=True)
class Plan(Valued):
    """A schedule that has passed the check."""

    recipe: Recipe
    settings: Settings
    solution: Solution
    shadow_prices: tuple[ShadowPrice, ...]
    findings: tuple[str, ...]  # sentences on what was left
    walls: tuple[str, ...]  # sentences on the walls that whole blocks make


@dataclass(frozen=True)
class Pit(Result):
    """The ultimate pit."""

    value: float  # undiscounted
    tonnes: float


@dataclass(frozen=True)
class Check(Valued):
    """A layer's schedule, checked. Its `rows` select the offending ones."""

    npv: float
    violations: int


@dataclass(frozen=True)
class Design(Result):
    """Designed phases. Its scenario takes them from the field that its rows add."""

    benches: Columns


@dataclass(frozen=True)
class Shells(Result):
    """Nested pits. Shell 1 is the smallest."""

    recipe: Recipe
    shell: np.ndarray  # (blocks,) the first shell that holds each block, from 0; NEVER for none
    shells: Columns  # the pit-by-pit table
