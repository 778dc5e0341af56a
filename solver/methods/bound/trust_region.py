"""A trust region for the master's duals: the boxstep method (Marsten, Hogan and Blankenship, 1975).

A period's pit depends on the fall of each dual from that period to the next, which is small beside
the duals themselves where periods are many. So the box is on those falls. In the master that is a
pair of columns for each, which buy and sell capacity between the two periods:

    fall − reach  ≤  π[t] − π[t + 1]  ≤  fall + reach
"""

import numpy as np
from scipy import sparse

from ..core.instance import Instance
from ..core.program import Columns, matrix_of


def box_around(instance: Instance, duals: np.ndarray, radius: float) -> Columns:
    """`radius` is a share of each fall and of its resource's mean fall.

    The columns count in typical blocks.
    """
    row, count = instance.row, len(instance.lower)
    limited = np.isfinite(instance.lower) | np.isfinite(instance.upper)
    own = limited & (np.bincount(row.ravel(), minlength=count) == 1)
    later = np.vstack([row[1:], row[-1:]])
    follows = own[later] & (later != row)
    price = duals[row] * instance.unit[row]  # of a typical block
    fall = price - follows * duals[later] * instance.unit[row]
    least = 0.02 * instance.typical_gain * instance.discount[:, None] / instance.discount.max()
    usual = (np.abs(price).mean(axis=0) + least) / instance.periods
    reach = radius * (np.abs(fall) * np.where(follows, 1, 0.1) + usual)

    boxed = own[row]
    each, unit = np.arange(boxed.sum()), instance.unit[row[boxed]]
    entries = np.append(-unit, unit * follows[boxed])
    lent = matrix_of(
        entries, np.append(row[boxed], later[boxed]), np.tile(each, 2), count, len(each)
    )
    gain = np.append(-(fall + reach)[boxed], (fall - reach)[boxed])
    return Columns(gain, sparse.hstack([lent, -lent]))
