"""Piles that give back any type on demand, as columns and rows of the routing program.

    out[k, t] + kept[k, t] = kept[k, t − 1] + y[k, t − 1, pile]

No mixed pile can do better, so this is the relaxation of one.
"""

import numpy as np
from scipy import sparse

from ..core.instance import Instance
from ..core.program import Columns, matrix_of
from ..core.stock import Stock


def distinct_piles(instance: Instance) -> np.ndarray:
    """(piles,) False for a pile that adds nothing on demand, being the twin of an unlimited one."""
    stock = instance.stock
    if stock is None:
        return np.zeros(0, np.bool_)
    limited = np.append(True, np.isfinite(instance.lower) | np.isfinite(instance.upper))

    def twin(pile: int, other: int) -> bool:
        pairs = ((it[pile], it[other]) for it in (stock.reclaiming, stock.holding))
        return all((one == two)[..., limited].all() for one, two in pairs) and bool(
            (stock.content[:, pile] == stock.content[:, other]).all()
        )

    twins = [any(twin(pile, other) for other in range(pile)) for pile in range(stock.piles)]
    return ~np.array(twins) | stock.opening.any(axis=1)


class OnDemand:
    """Columns for what each pile gives back of each type in a period, and for what it keeps.

    The arguments are the routes, to which `stocking` adds the holding in their own period.
    """

    def __init__(
        self, types: Instance, period: np.ndarray, kind: np.ndarray, destination: np.ndarray
    ) -> None:
        stock, periods = types.stock, types.periods
        self._shape = (0 if stock is None else stock.piles, periods, types.blocks + 1)
        place, route, pile = np.zeros((3, 0), np.int64)
        effect, start = np.zeros((0, 1 + len(types.lower))), np.zeros(self._shape)
        stocking = np.zeros((len(period), effect.shape[1]))
        if stock is not None and stock.shares is None:
            route, pile = np.nonzero(destination[:, None] == stock.destination)
            start[pile, period[route], kind[route]] = 1
            start = np.roll(start, 1, axis=1)
            start[:, 0], start[:, 0, -1] = 0, stock.opening.any(axis=1)
            place = np.flatnonzero(start.cumsum(axis=1))
            effect = self._effects(stock, *np.unravel_index(place, self._shape))
            stocking[route] = self._kept(stock, pile, period[route], kind[route])
        self._place, count, width = place, len(place), self._shape[2]
        self.columns = Columns(effect[:, 0], sparse.csr_matrix(effect[:, 1:].T))
        self.stocking = Columns(stocking[:, 0], sparse.csr_matrix(stocking[:, 1:].T))
        each, now = np.arange(count), place // width % periods
        goes_on, comes = each[now + 1 < periods], period[route] + 1 < periods
        after = np.searchsorted(place, place[goes_on] + width)
        self.balance = (
            sparse.hstack([sparse.identity(count)] * 2)
            - matrix_of(np.ones(len(after)), after, count + goes_on, count, 2 * count)
            if count
            else sparse.csr_matrix((0, 0))
        )
        entered = ((pile * periods + period[route] + 1) * width + kind[route])[comes]
        rows = np.searchsorted(place, entered)
        self.inflow = matrix_of(-np.ones(len(rows)), rows, route[comes], count, len(period))
        self.lower = self.upper = 1.0 * ((now == 0) & (place % width == width - 1))

    def read(self, x: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        held, out = np.zeros((2, *self._shape))
        given, kept = x.reshape(2, -1)
        held.flat[self._place], out.flat[self._place] = given + kept, given
        return held, out

    def _effects(self, stock: Stock, *places: np.ndarray) -> np.ndarray:
        return np.vstack([_effect(stock, stock.reclaiming, *places), self._kept(stock, *places)])

    @staticmethod
    def _kept(stock: Stock, *places: np.ndarray) -> np.ndarray:
        holding = stock.holding.copy()
        holding[:, -1] += stock.leaving
        return _effect(stock, holding, *places)


def _effect(
    stock: Stock, of: np.ndarray, pile: np.ndarray, period: np.ndarray, kind: np.ndarray
) -> np.ndarray:
    """(places, effect) of all of a type, or of the opening stock."""
    content = np.concatenate([stock.content, stock.opening[None]])
    return np.einsum("kps,ptse->ptke", content, of)[pile, period, kind]
