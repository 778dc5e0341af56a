"""Every block's whole cone as a row of bits, so that cones are joined and weighed quickly."""

import numpy as np

from ..model.problem import Precedence
from .compiled import kernel

MOST_BLOCKS = 40_000  # the rows take the square of this in bits

# The top six bits of a single bit times this de Bruijn sequence differ for each of the 64 places.
_SEQUENCE = np.uint64(0x03F79D71B4CB0A89)
_PLACE = np.argsort([(int(_SEQUENCE) << place) % 2**64 >> 58 for place in range(64)])


class ConeBits:
    def __init__(self, precedence: Precedence, tonnes: np.ndarray) -> None:
        self._cones = _cones(precedence.start, precedence.needs)
        self._before = np.concatenate([[0.0], np.cumsum(tonnes)])
        self.none = np.zeros(self._cones.shape[1], np.uint64)

    def in_all(self, blocks: np.ndarray) -> np.ndarray:
        return np.bitwise_and.reduce(self._cones[blocks])

    def in_any(self, blocks: np.ndarray) -> np.ndarray:
        return _join(self._cones, blocks)

    def beyond(self, blocks: np.ndarray, dug: np.ndarray) -> np.ndarray:
        """The tonnes of each block's cone that are not dug."""
        return _weigh(self._cones, blocks, dug, ~dug, self._before)

    def unlike(self, blocks: np.ndarray, other: int) -> np.ndarray:
        """The tonnes that are in each block's cone or in the other's, but not in both."""
        return _weigh(self._cones, blocks, self._cones[other], ~self.none, self._before)

    def mask(self, bits: np.ndarray) -> np.ndarray:
        """(blocks,) bool."""
        flags = np.unpackbits(bits.astype("<u8").view(np.uint8), bitorder="little")
        return flags[: len(self._cones)].view(np.bool_)


@kernel
def _cones(start: np.ndarray, needs: np.ndarray) -> np.ndarray:
    """Each row ends with at least one bit that is no block's."""
    blocks = len(start) - 1
    cones = np.zeros((blocks, blocks // 64 + 1), np.uint64)
    for block in range(blocks):
        cones[block, block // 64] = np.uint64(1) << np.uint64(block % 64)
        for arc in range(start[block], start[block + 1]):
            for word in range(needs[arc] // 64 + 1):
                cones[block, word] |= cones[needs[arc], word]
    return cones


@kernel
def _join(cones: np.ndarray, blocks: np.ndarray) -> np.ndarray:
    joined = np.zeros(cones.shape[1], np.uint64)
    for block in blocks[::-1]:
        if not joined[block // 64] >> np.uint64(block % 64) & np.uint64(1):
            for word in range(block // 64 + 1):
                joined[word] |= cones[block, word]
    return joined


@kernel
def _weigh(
    cones: np.ndarray, blocks: np.ndarray, flip: np.ndarray, keep: np.ndarray, before: np.ndarray
) -> np.ndarray:
    """The tonnes of `(cone ^ flip) & keep` for each block, from the ends of its runs of ones."""
    tonnes, one = np.zeros(len(blocks)), np.uint64(1)
    for at in range(len(blocks)):
        cone, total, sign, carried = cones[blocks[at]], 0.0, -1.0, np.uint64(0)
        for word in range(len(flip)):
            bits = (cone[word] ^ flip[word]) & keep[word]
            ends, carried = bits ^ (bits << one | carried), bits >> np.uint64(63)
            while ends:
                end = ends & (~ends + one)
                total += sign * before[64 * word + _PLACE[end * _SEQUENCE >> np.uint64(58)]]
                ends, sign = ends ^ end, -sign
        tonnes[at] = total
    return tonnes
