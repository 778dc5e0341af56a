"""HiGHS on plain arrays: silent, on one thread, and stopped by Cancel or the time limit."""

from dataclasses import dataclass
from typing import Any, NamedTuple

import highspy
import numpy as np
from scipy import sparse

from ...model.common.errors import SchedulerError
from ...model.common.language import tr
from .run import Run

QUICK_SEARCH = {
    "mip_allow_restart": False,
    "mip_detect_symmetry": False,
    "mip_pscost_minreliable": 0,
    "mip_heuristic_run_feasibility_jump": False,
    "mip_heuristic_run_rins": False,
    "mip_heuristic_run_root_reduced_cost": False,
    "mip_feasibility_tolerance": 1e-8,
}
"""Options for improving a good start where no proof is wanted."""


@dataclass(frozen=True)
class Program:
    """Maximise gain · x, with lower ≤ matrix · x ≤ upper and x within `floor`..`ceiling`."""

    gain: np.ndarray
    floor: np.ndarray
    ceiling: np.ndarray
    matrix: Any  # sparse
    lower: np.ndarray
    upper: np.ndarray
    whole: np.ndarray | None = None  # (columns,) bool: which must be whole numbers


class Answer(NamedTuple):
    x: np.ndarray | None  # None if nothing feasible was found
    duals: np.ndarray  # of a linear program: the gain from one more unit of each row's limit
    bound: float  # of an integer program: no x gains more
    finished: bool  # optimal within the gap, or shown to be infeasible


def optimise(program: Program, run: Run, start: np.ndarray | None = None, **options: Any) -> Answer:
    """`options` are HiGHS's own. A linear program is always solved to its end."""
    highs = _load(program, options)
    if start is not None:
        known = np.flatnonzero(~np.isnan(start)).astype(np.int32)
        highs.setSolution(len(known), known, start[known].astype(float))
    if program.whole is not None:
        highs.cbMipInterrupt.subscribe(lambda event: event.interrupt(run.stopped))
        highs.setOptionValue("time_limit", max(run.seconds_left(), 0.01))
    highs.run()
    run.check()
    status, info, solution = highs.getModelStatus(), highs.getInfo(), highs.getSolution()
    if status == highspy.HighsModelStatus.kTimeLimit:
        run.hurry()
    ends = (highspy.HighsModelStatus.kOptimal, highspy.HighsModelStatus.kInfeasible)
    found = info.primal_solution_status == highspy.kSolutionStatusFeasible
    return Answer(
        np.array(solution.col_value) if found or status == ends[0] else None,
        -np.array(solution.row_dual),
        -info.mip_dual_bound,
        status in ends,
    )


def solve_linear(program: Program, run: Run) -> tuple[np.ndarray, np.ndarray]:
    """The optimum and the duals of a linear program that is known to have one."""
    answer = optimise(program, run, presolve="off")
    if answer.x is None:  # rounding trouble, which another road through HiGHS gets round
        answer = optimise(program, run, solver="ipm")
    if answer.x is None:
        raise SchedulerError(
            tr(
                "The solver lost precision on this model. Look for a block or a limit that is "
                "millions of times larger than the others."
            )
        )
    return answer.x, answer.duals


class LinearProgram:
    """Solved again and again with other columns fixed, each time from the last basis."""

    def __init__(self, program: Program) -> None:
        self._program, self._fixed = program, dict[int, float]()
        self._highs = _load(program, {"presolve": "off"})

    def solve(self, fixed: dict[int, float]) -> tuple[float, np.ndarray | None]:
        highs, program = self._highs, self._program
        for column in self._fixed.keys() - fixed.keys():
            highs.changeColBounds(column, program.floor[column], program.ceiling[column])
        for column, value in fixed.items() - self._fixed.items():
            highs.changeColBounds(column, value, value)
        self._fixed = fixed
        highs.run()
        if highs.getModelStatus() != highspy.HighsModelStatus.kOptimal:
            return -np.inf, None
        return -highs.getObjectiveValue(), np.array(highs.getSolution().col_value)


def _load(program: Program, options: dict[str, Any]) -> Any:
    highs = highspy.Highs()
    for name, value in ({"output_flag": False, "threads": 1} | options).items():
        highs.setOptionValue(name, value)
    matrix = sparse.csr_matrix(program.matrix, dtype=float)
    whole = np.zeros(len(program.gain)) if program.whole is None else program.whole
    highs.passModel(
        *matrix.shape[::-1],
        matrix.nnz,
        int(highspy.MatrixFormat.kRowwise),
        int(highspy.ObjSense.kMinimize),
        0.0,
        -program.gain,
        program.floor,
        program.ceiling,
        program.lower,
        program.upper,
        matrix.indptr.astype(np.int32),
        matrix.indices.astype(np.int32),
        matrix.data,
        whole.astype(np.int32),
    )
    return highs
