"""The boxes that fill a parent block, from their centres alone.

The box in the lowest corner that is still empty starts at that corner, so its centre gives its
size. Trying each centre there, corner after corner, finds every way to fill the parent.
Coordinates are whole numbers, from 0 to `sides`.
"""

import math
from collections.abc import Iterator
from itertools import islice, pairwise

Point = tuple[int, ...]
Box = tuple[Point, Point]  # the lowest corner and the highest

_STEPS_A_BOX = 20  # the search gives up after this many boxes placed, for each that there is


def only_tiling(centres: list[Point], sides: Point) -> list[Point] | None:
    """Each centre's box size; None unless the boxes fill the parent in exactly one way."""
    if len(set(centres)) < len(centres):
        return None
    lines = [sorted(set(axis)) for axis in zip(*centres, strict=True)]
    if math.prod(map(len, lines)) == len(centres):
        return _in_lines(centres, lines, sides)
    found = list(islice(_tilings(centres, sides), 2))
    if len(found) != 1 or found[0] is None:
        return None
    return [found[0][centre] for centre in centres]


def _in_lines(centres: list[Point], lines: list[list[int]], sides: Point) -> list[Point] | None:
    """Where every cut goes right through the parent, each axis is solved alone."""
    lengths = []
    for middles, side in zip(lines, sides, strict=True):
        edges = [0]
        for middle in middles:
            edges.append(2 * middle - edges[-1])
        own = [high - low for low, high in pairwise(edges)]
        if edges[-1] != side or min(own) <= 0:
            return None
        lengths.append(dict(zip(middles, own, strict=True)))
    return [tuple(own[at] for own, at in zip(lengths, centre, strict=True)) for centre in centres]


def _tilings(centres: list[Point], sides: Point) -> Iterator[dict[Point, Point] | None]:
    """Every tiling, and then None if the search gave up."""
    open_ends: list[tuple[list[Box], list[Point], dict[Point, Point]]] = [
        ([((0, 0, 0), sides)], sorted(centres, key=sum), {})
    ]
    for _ in range(_STEPS_A_BOX * len(centres)):
        if not open_ends:
            return
        empty, left, sizes = open_ends.pop()
        if not empty or not left:
            if not empty and not left:
                yield sizes
            continue
        corner = min(low for low, _ in empty)
        for centre, high in _reachable(corner, left, sides):
            size = tuple(top - low for low, top in zip(corner, high, strict=True))
            rest = [piece for box in empty for piece in _without(box, (corner, high))]
            if sum(map(_volume, empty)) - sum(map(_volume, rest)) == math.prod(size):
                others = [other for other in left if other != centre]
                open_ends.append((rest, others, sizes | {centre: size}))
    if open_ends:
        yield None


def _reachable(corner: Point, centres: list[Point], sides: Point) -> Iterator[tuple[Point, Point]]:
    """The centres whose box from this corner holds no other centre, and each box's far corner."""
    x, y, z = corner
    beyond = [(i, j, k) for i, j, k in centres if i > x and j > y and k > z]
    for centre in beyond:
        east, north, up = 2 * centre[0] - x, 2 * centre[1] - y, 2 * centre[2] - z
        inside = east <= sides[0] and north <= sides[1] and up <= sides[2]
        if inside and not any(
            i <= east and j <= north and k <= up and (i, j, k) != centre for i, j, k in beyond
        ):
            yield centre, (east, north, up)


def _without(box: Box, cut: Box) -> list[Box]:
    low, high = map(list, box)
    if any(cut[0][axis] >= high[axis] or cut[1][axis] <= low[axis] for axis in range(3)):
        return [box]
    pieces = []
    for axis in range(3):
        if cut[0][axis] > low[axis]:
            pieces.append((tuple(low), (*high[:axis], cut[0][axis], *high[axis + 1 :])))
            low[axis] = cut[0][axis]
        if cut[1][axis] < high[axis]:
            pieces.append(((*low[:axis], cut[1][axis], *low[axis + 1 :]), tuple(high)))
            high[axis] = cut[1][axis]
    return pieces


def _volume(box: Box) -> int:
    return math.prod(high - low for low, high in zip(*box, strict=True))
