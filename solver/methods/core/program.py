"""Linear and integer programs over an Instance's objective and rows.

Every program of the search has the same form. From a base schedule, each column z in 0..1 moves
some blocks to another period or destination:

    maximise  gain · z − penalty · slack
    subject to  lower ≤ base load + use · z − slack ≤ upper,  and z[i] ≤ z[j] for each arc (i, j)
"""

from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np
from scipy import sparse

from .highs import Program
from .instance import Instance, Terms

NO_ARCS = np.zeros((0, 2), np.int64)


class Columns(NamedTuple):
    gain: np.ndarray  # (columns,)
    use: Any  # (rows, columns) sparse


def no_columns(instance: Instance) -> Columns:
    return Columns(np.zeros(0), sparse.csr_matrix((len(instance.lower), 0)))


def moves(instance: Instance, column: np.ndarray, count: int, to: Terms, away: Terms) -> Columns:
    """`count` columns. The i-th of `column` takes decision i of `to` in place of that of `away`."""
    gain = np.bincount(column, to.gain - away.gain, count) * 1.0
    use, row = np.hstack([to.use, -away.use]), np.hstack([to.row, away.row])
    used = np.nonzero(use)
    return Columns(
        gain, matrix_of(use[used], row[used], column[used[0]], len(instance.lower), count)
    )


def slacks(
    instance: Instance, rows: np.ndarray, sign: float, penalty: np.ndarray | float
) -> Columns:
    """Columns that let these rows pass their upper limit (`sign` 1) or their lower one (−1).

    Each counts in typical blocks, and loses `penalty` for one.
    """
    each = np.arange(len(rows))
    use = matrix_of(-sign * instance.unit[rows], rows, each, len(instance.lower), len(rows))
    return Columns(-np.broadcast_to(penalty, each.shape), use)


class SoftRows:
    """Slack columns for the `upper` rows and then the `lower` ones, which are (rows,) bool."""

    def __init__(
        self, instance: Instance, upper: np.ndarray, lower: np.ndarray, penalty: np.ndarray | float
    ) -> None:
        sides = (1.0, np.flatnonzero(upper)), (-1.0, np.flatnonzero(lower))
        each = np.broadcast_to(penalty, upper.shape)
        self.columns = [slacks(instance, rows, sign, each[rows]) for sign, rows in sides]
        self._rows = np.concatenate([rows for _, rows in sides])
        self._signs = np.concatenate([np.full(len(rows), sign) for sign, rows in sides])
        self._unit = instance.unit

    @staticmethod
    def all_of(instance: Instance, penalty: np.ndarray | float) -> "SoftRows":
        return SoftRows(instance, np.isfinite(instance.upper), np.isfinite(instance.lower), penalty)

    def shortfall(self, x: np.ndarray) -> np.ndarray:
        """(rows,) signed as Instance.excess. `x` begins with these columns' values."""
        blocks = x[: len(self._rows)]
        beyond = self._signs * blocks * (blocks > 1e-6)
        return np.bincount(self._rows, beyond, len(self._unit)) * self._unit


def build_program(
    instance: Instance,
    choices: Sequence[Columns],
    arcs: np.ndarray,
    slack: Sequence[Columns],
    load: np.ndarray | float,
    scale: float,
) -> Program:
    """The instance's rows come first, in typical blocks. The objective is in units of `scale`."""
    columns, unit = [*choices, *slack], instance.unit
    gain = np.concatenate([part.gain for part in columns]) / scale
    use = sparse.hstack([part.use for part in columns], format="csr")
    use.data = use.data / np.repeat(unit, np.diff(use.indptr))
    use.data[np.abs(use.data) <= 1e-9] = 0  # what is left where two uses cancel
    use.eliminate_zeros()
    each = np.arange(len(arcs)).repeat(2)
    order = matrix_of(np.tile([1.0, -1.0], len(arcs)), each, arcs.ravel(), len(arcs), len(gain))
    return Program(
        gain,
        np.zeros(len(gain)),
        np.where(np.arange(len(gain)) < sum(len(part.gain) for part in choices), 1.0, np.inf),
        sparse.vstack([use, order], format="csr"),
        np.concatenate([(instance.lower - load) / unit, np.full(len(arcs), -np.inf)]),
        np.concatenate([(instance.upper - load) / unit, np.zeros(len(arcs))]),
    )


def duals_of(instance: Instance, found: np.ndarray, scale: float) -> np.ndarray:
    """(rows,) the dual prices of a program from `build_program`, in the instance's own units."""
    duals = found[: len(instance.unit)] * scale / instance.unit
    return np.where(np.isfinite(instance.limits_at(duals)), duals, 0.0)


def product(matrix: Any, dense: np.ndarray) -> np.ndarray:
    """A sparse matrix times an array. It uses no BLAS, whose last digits depend on the cores."""
    return np.asarray(sparse.csr_matrix(matrix) * dense)


def matrix_of(entry: np.ndarray, row: np.ndarray, column: np.ndarray, *shape: int) -> Any:
    """Entries in the same place are summed."""
    return sparse.csr_matrix((entry, (row, column)), shape=shape, dtype=float)
