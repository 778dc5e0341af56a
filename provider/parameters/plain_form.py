"""The plain form's parameters. None has a default, because each one overrides a scenario."""

from collections.abc import Mapping
from typing import Any

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingParameterEnum,
    QgsProcessingParameterField,
)

from ...solver.model.common.language import tr
from ...solver.model.data.scenario import GRAMS, GRAMS_PER_TONNE
from . import Definition, field, is_given, number


def plain_form() -> list[Definition]:
    """Ranges are left to the scenario's own check, whose messages say what is allowed."""
    return [
        number("PERIODS", tr("Number of periods"), whole=True),
        number("DISCOUNT_RATE", tr("Discount rate (% a year)")),
        number("SLOPE_ANGLE", tr("Slope angle (degrees)")),
        field("X_FIELD", tr("Easting field")),
        field("Y_FIELD", tr("Northing field")),
        field("Z_FIELD", tr("Elevation field")),
        field("TONNES_FIELD", tr("Tonnes field")),
        number("DENSITY", tr("Density (t/m³), instead of a tonnes field")),
        field("GRADE_FIELD", tr("Grade field")),
        _unit("GRADE_UNIT", tr("Grade unit"), list(GRAMS_PER_TONNE)),
        number("PRICE", tr("Metal price")),
        _unit("PRICE_PER", tr("Price is per"), list(GRAMS)),
        number("REFINING_COST", tr("Refining cost (per unit of metal)")),
        number("RECOVERY", tr("Recovery (%)")),
        number("MINING_COST", tr("Mining cost (per tonne)")),
        number("PROCESSING_COST", tr("Processing cost (per tonne fed)")),
        number("MINING_CAPACITY", tr("Mining capacity (tonnes a period)")),
        number("PROCESSING_CAPACITY", tr("Processing capacity (tonnes a period)")),
        number("REFINING_CAPACITY", tr("Refining capacity (units of metal a period)")),
    ]


def read_plain_form(
    algorithm: QgsProcessingAlgorithm, parameters: Mapping[str, Any], context: QgsProcessingContext
) -> dict[str, object]:
    """The parameters that are given, as `apply_plain_form` takes them."""
    given: dict[str, object] = {}
    for definition in plain_form():
        name = definition.name()
        if not is_given(parameters, name):
            continue
        if isinstance(definition, QgsProcessingParameterEnum):
            given[name] = definition.options()[algorithm.parameterAsEnum(parameters, name, context)]
        elif isinstance(definition, QgsProcessingParameterField):
            given[name] = algorithm.parameterAsString(parameters, name, context)
        else:
            given[name] = algorithm.parameterAsDouble(parameters, name, context)
    return given


def _unit(name: str, label: str, units: list[str]) -> Definition:
    return QgsProcessingParameterEnum(name, label, units, optional=True)
