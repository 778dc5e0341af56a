"""The tables by phase and bench."""

import numpy as np

from ...model.data.blocks import NO_PHASE, BlockModel
from ...model.data.scenario import Scenario
from ...model.data.schedule import NEVER, Schedule
from ..check.evaluation import Evaluation
from ..check.ledger import Ledger, book
from ..common.columns import Columns, named, ratio, whole_numbers


def phase_table(evaluation: Evaluation) -> Columns:
    """A row for each phase, bench and period that is mined. Without phases, the phase is NULL."""
    return _by_bench(evaluation.ledger, evaluation.schedule.phase)


def design_table(
    model: BlockModel, scenario: Scenario, phase: np.ndarray, destination: np.ndarray
) -> Columns:
    """A row for each phase and bench, with its blocks at `destination` and the last prices."""
    at_the_end = np.where(phase == NO_PHASE, NEVER, scenario.periods - 1)
    table = _by_bench(book(model, scenario, Schedule(at_the_end, destination)), phase)
    del table["period"]
    return table


def _by_bench(ledger: Ledger, phase: np.ndarray | None) -> Columns:
    """Ore and its grades are as they lay, and the cash is that of the layer's blocks."""
    mined, rock = ledger.mined, ledger.rock
    blocks = ledger.blocks[mined]
    numbers = np.full(len(blocks), NO_PHASE) if phase is None else phase[blocks]
    keys = np.column_stack([numbers, -rock.cells[blocks, 2], ledger.period[mined]])
    keys, row = np.unique(keys, axis=0, return_inverse=True)

    def total(amount: np.ndarray) -> np.ndarray:
        return np.bincount(row.ravel(), amount, len(keys)).astype(float)

    waste = ledger.sent_to(0)[mined]
    ore = ledger.tonnes[mined] - waste
    grades = (
        (f"grade_{metal.name}", ratio(total(ore * rock.fields[metal.grade][blocks]), total(ore)))
        for metal in ledger.scenario.metals
    )
    return named(
        [
            ("phase", whole_numbers(keys[:, 0], keys[:, 0] == NO_PHASE)),
            ("bench_toe", rock.grid.toes(-keys[:, 1])),
            ("period", whole_numbers(keys[:, 2] + 1)),
            ("tonnes_mined", total(ore + waste)),
            ("tonnes_ore", total(ore)),
            ("tonnes_waste", total(waste)),
            *grades,
            ("cash_flow", total(ledger.cash[mined])),
        ]
    )
