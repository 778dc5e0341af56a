"""Gives each whole period to HiGHS: highs_periods.py PROBLEM.npz SOLUTION.sol

The solution grows period by period, so a run that is stopped leaves the periods that it finished.
"""

import sys
from pathlib import Path

import highspy
import numpy as np
from scipy import sparse

GAP = 0.005


def best_period(problem: dict[str, np.ndarray], period: int, left: np.ndarray) -> np.ndarray:
    """(blocks left, destinations) bool: the moves with the most cash."""
    values = problem["values"][period][left]
    count, destinations = values.shape
    mined = sparse.kron(sparse.eye(count), np.ones((1, destinations)), format="csr")
    number = np.cumsum(left) - 1
    live = left[problem["block"]] & left[problem["needed"]]
    walls = mined[number[problem["block"][live]]] - mined[number[problem["needed"][live]]]
    uses = sparse.csr_matrix(problem["use"][:, left].reshape(len(problem["use"]), -1))
    rows = sparse.vstack([mined, walls, uses], format="csr")
    low = np.r_[np.full(count + walls.shape[0], -np.inf), problem["low"][:, period]]
    high = np.r_[np.ones(count), np.zeros(walls.shape[0]), problem["high"][:, period]]

    solver, columns = highspy.Highs(), np.arange(values.size, dtype=np.int32)
    solver.setOptionValue("output_flag", False)
    solver.setOptionValue("mip_rel_gap", GAP)
    solver.addVars(values.size, np.zeros(values.size), np.ones(values.size))
    solver.changeColsCost(values.size, columns, -values.ravel())
    solver.changeColsIntegrality(values.size, columns, np.ones(values.size, dtype=np.uint8))
    solver.addRows(len(low), low, high, rows.nnz, rows.indptr[:-1], rows.indices, rows.data)
    solver.run()
    return np.reshape(solver.getSolution().col_value, values.shape) > 0.5


def main(problem_file: str, solution_file: str) -> None:
    problem = dict(np.load(problem_file))
    left = np.ones(problem["values"].shape[1], dtype=bool)
    for period in range(len(problem["values"])):
        if not left.any():
            break
        chosen, destinations = np.nonzero(best_period(problem, period, left))
        blocks = np.flatnonzero(left)[chosen]
        left[blocks] = False
        lines = (
            f"{block} {to} {period} 1\n" for block, to in zip(blocks, destinations, strict=True)
        )
        with Path(solution_file).open("a") as file:
            file.write("".join(lines))


if __name__ == "__main__":
    main(*sys.argv[1:])
