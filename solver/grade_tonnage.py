"""The grade-tonnage curve of a block model."""

import math
from collections.abc import Iterable
from dataclasses import replace

import numpy as np

from .model.build.building import build_blocks
from .model.common.errors import InputError
from .model.common.feedback import Feedback, Stage
from .model.common.language import tr
from .model.data.ground import Ground
from .model.data.scenario import Metal, Scenario
from .model.data.table import Table
from .planning import recipe
from .results.plan import Recipe
from .results.tables.grade_tonnage import GradeTonnage, grade_tonnage

_MOST_CUTOFFS = 1000
_MOST_CLASSES = 50  # three columns each


def run_grade_tonnage(
    table: Table,
    scenario: Scenario,
    field: str | None,
    cutoffs: Iterable[float],
    feedback: Feedback,
    ground: Ground | None = None,
) -> tuple[GradeTonnage, Recipe, tuple[str, ...]]:
    """The curves, what reproduces them, and the warnings. `field` defaults to the first metal's."""
    run, rising = Stage(feedback), _checked(cutoffs)
    field, metal = _grade_field(scenario, field)
    # A blend has the field read, checked and merged as any grade is. It limits nothing here.
    signed = bool(rising) and rising[0] < 0
    first = scenario.plants[0]
    reading = replace(first, blend={**first.blend, field: (-1.0 if signed else 0.0, math.inf)})
    for_reading = replace(scenario, phases=None, plants=(reading, *scenario.plants[1:]))
    model, as_run = build_blocks(table, for_reading, run, ground)
    model = replace(model, tonnes=np.where(model.filled, 0.0, model.tonnes))

    classes = scenario.blocks.resource_class
    if classes is not None and len(model.labels[classes].names) > _MOST_CLASSES:
        run.warn(
            tr(
                'Field "{field}" has more than {most} values, so there are no curves by class. '
                "Check class under [blocks].",
                field=classes,
                most=_MOST_CLASSES,
            )
        )
        classes = None
    curves = grade_tonnage(model, field, metal, rising, classes)
    if metal is None:
        run.warn(
            tr(
                'Field "{field}" is no metal\'s grade in the scenario, so its unit is not known, '
                "and metal is tonnes × grade.",
                field=field,
            )
        )
    if not curves.whole.tonnes.any():
        run.warn(
            tr(
                'No block reaches the lowest cut-off. The highest value in field "{field}" is '
                "{highest:g}.",
                field=field,
                highest=model.fields[field].max(),
            )
        )
    run.info(tr("The cut-offs are {cutoffs}.", cutoffs="; ".join(f"{c:g}" for c in curves.cutoffs)))
    made_by = recipe(table, replace(scenario, blocks=as_run.blocks), ground)
    return curves, made_by, tuple(run.warnings)


def _grade_field(scenario: Scenario, field: str | None) -> tuple[str, Metal | None]:
    for metal in scenario.metals:
        if not field or metal.grade.casefold() == field.casefold():
            return metal.grade, metal
    if not field:
        raise InputError(tr("The scenario has no metal, so choose a grade field (GRADE_FIELD)."))
    totals = [scenario.mining.value, *(plant.value for plant in scenario.plants)]
    if field.casefold() in {name.casefold() for name in totals if name}:
        raise InputError(
            tr(
                'GRADE_FIELD: "{field}" is a value for the whole block. Choose a field that is '
                "per tonne, such as a grade.",
                field=field,
            )
        )
    return field, None


def _checked(cutoffs: Iterable[float]) -> list[float]:
    rising = sorted(set(cutoffs))
    if len(rising) > _MOST_CUTOFFS or not all(map(math.isfinite, rising)):
        raise InputError(tr("CUTOFFS takes up to {most:,} finite numbers.", most=_MOST_CUTOFFS))
    return rising
