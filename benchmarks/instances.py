"""MineLib's files, read for the audit and for the peers."""

from collections import defaultdict
from functools import cache
from pathlib import Path

import numpy as np

from .audit import Limit, Mine, Moves
from .measure import FailedError


@cache
def read_arcs(path: Path) -> tuple[np.ndarray, np.ndarray]:
    """The blocks, and one block that each needs."""
    lines = [np.array(words, dtype=np.int32) for words in _words(path)]
    blocks = np.repeat([line[0] for line in lines], [line[1] for line in lines])
    return blocks, np.concatenate([line[2:] for line in lines])


@cache
def read_instance(path: Path) -> Mine:
    heads: dict[str, str] = {}
    sections: defaultdict[str, list[list[str]]] = defaultdict(list)
    for words in _words(path):
        if words[0][0].isalpha():
            name, _, value = " ".join(words).partition(":")
            name = name.strip().replace(" ", "_")
            heads[name] = value.strip()
        else:
            sections[name].append(words)
    if int(heads.get("NGENERAL_SIDE_CONSTRAINTS", 0)):
        raise FailedError("the audit does not cover general side constraints")

    objective = np.array(sections["OBJECTIVE_FUNCTION"], dtype=float)
    values = objective[np.argsort(objective[:, 0]), 1:]
    periods, count = int(heads.get("NPERIODS", 1)), int(heads.get("NRESOURCE_SIDE_CONSTRAINTS", 0))
    use = np.zeros((count, *values.shape))
    for block, *destination, resource, amount in sections["RESOURCE_CONSTRAINT_COEFFICIENTS"]:
        use[int(resource), int(block), int(destination[0]) if destination else 0] = float(amount)
    low, high = np.full((count, periods), -np.inf), np.full((count, periods), np.inf)
    for resource, period, kind, *amounts in sections["RESOURCE_CONSTRAINT_LIMITS"]:
        if kind in "GI":
            low[int(resource), int(period)] = float(amounts[0])
        if kind in "LI":
            high[int(resource), int(period)] = float(amounts[-1])
    return Mine(
        [values] * periods,
        1 / (1 + float(heads.get("DISCOUNT_RATE", 0))) ** np.arange(periods),
        [Limit(f"resource {at}", use[at], low[at], high[at]) for at in range(count)],
        lambda: [read_arcs(path.with_suffix(".prec"))],
    )


def read_solution(path: Path) -> Moves:
    block, destination, period, share = np.array(_words(path), dtype=float).reshape(-1, 4).T
    return Moves(block.astype(int), destination.astype(int), period.astype(int), share)


def _words(path: Path) -> list[list[str]]:
    lines = (line.partition("%")[0].split() for line in path.read_text().splitlines())
    return [words for words in lines if words]
