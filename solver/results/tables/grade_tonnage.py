"""Tonnes, grade and metal at or above each of several cut-offs."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...model.data.blocks import BlockModel
from ...model.data.scenario import Metal
from ..common.columns import Columns, named, ratio
from .reserves import by_confidence, metal_at_unit_grade

_STEPS = 20  # at most, where the cut-offs are chosen here


@dataclass(frozen=True)
class Curve:
    """Each array is (cut-offs,)."""

    tonnes: np.ndarray
    grade: np.ndarray  # NaN where there are no tonnes
    metal: np.ndarray


@dataclass(frozen=True)
class GradeTonnage:
    field: str
    metal: Metal | None  # whose grade the field is. Without one, metal is tonnes × grade
    cutoffs: np.ndarray  # rising
    whole: Curve
    by_class: dict[str, Curve]  # "" is the blocks without a class

    @property
    def table(self) -> Columns:
        curves = {"": self.whole} | {f"_{n or 'no_class'}": c for n, c in self.by_class.items()}
        columns = [("cutoff", self.cutoffs)]
        for suffix, curve in curves.items():
            columns += [(f"{name}{suffix}", column) for name, column in vars(curve).items()]
        return named(columns)


def grade_tonnage(
    model: BlockModel,
    field: str,
    metal: Metal | None,
    cutoffs: Sequence[float],
    class_field: str | None,
) -> GradeTonnage:
    """Of the rock as it lies. Without `cutoffs`, round ones are chosen."""
    rock, grades = model.tonnes > 0, model.fields[field]
    levels = np.array(cutoffs or _round_cutoffs(grades[rock]), dtype=float)
    passed = np.searchsorted(levels, grades, side="right")
    unit = 1.0 if metal is None else metal_at_unit_grade(metal)

    def curve(chosen: np.ndarray) -> Curve:
        def above(amount: np.ndarray) -> np.ndarray:
            between = np.bincount(passed[chosen], amount[chosen], len(levels) + 1).astype(float)
            return between[::-1].cumsum()[::-1][1:]

        tonnes, amount = above(model.tonnes), above(model.tonnes * grades)
        return Curve(tonnes, ratio(amount, tonnes), amount * unit)

    by_class = {}
    if class_field is not None:
        labels = model.labels[class_field]
        present = {labels.names[code]: code for code in np.unique(labels.codes[rock])}
        by_class = {n: curve(rock & (labels.codes == present[n])) for n in by_confidence(present)}
    return GradeTonnage(field, metal, levels, curve(rock), by_class)


def _round_cutoffs(grades: np.ndarray) -> list[float]:
    """Up to the grade that a hundredth of the blocks with any grade reach.

    Zero is left out: all the barren rock would flatten the rest of the curve.
    """
    if not (grades > 0).any():
        return [0.0]
    top = float(np.quantile(grades[grades > 0], 0.99))
    power = 10.0 ** math.floor(math.log10(top / _STEPS))
    step = next(power * times for times in (1, 2, 5, 10, 20) if power * times * _STEPS >= top)
    return [float(f"{count * step:.6g}") for count in range(1, int(top / step + 1e-9) + 1)]
