"""A scenario file from a form."""

from typing import Any

from qgis.core import (
    QgsProcessingContext,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterEnum,
    QgsProcessingParameterMatrix,
    QgsProcessingParameterString,
)

from ..provider import parameters as shared
from ..provider.algorithm import Parameters, PitAlgorithm
from ..provider.dependencies import require
from ..provider.parameters import Definition, advanced, needed, number
from ..solver.model.common.feedback import Feedback
from ..solver.model.common.language import tr

_PREFILLED = ("PERIODS", "DISCOUNT_RATE")


class DefineScenario(PitAlgorithm):
    ID = "definescenario"
    GROUP = "prepare"

    def displayName(self) -> str:
        return tr("Define scenario")

    def help(self) -> list[str]:
        return [
            tr("Writes a scenario file: the periods, slopes, costs, metals and plants of a plan."),
            tr(
                "Give either tonnes or a density. These, the slope angle, a cost and a recovery "
                "can each be a number or the name of a field."
            ),
            tr(
                "Prices, refining costs, capacities and minimums can change by period: 3e6; 5e6; "
                "7e6. The last entry repeats. An empty capacity is unlimited."
            ),
            tr(
                "Metals: a grade is in %, g/t, ppm, oz/t or oz/st. The price, the refining cost "
                "and the capacity are per t, kg, lb, oz or g of recovered metal."
            ),
            tr(
                "Plants: write recoveries in per cent, as cu=88; au=65, or one number for every "
                "metal. A minimum holds in every period, so end its list with 0."
            ),
            tr(
                "Walls, under Advanced: a row without a zone gives the angle at one bearing, "
                "clockwise from north, instead of the slope angle. A row with a zone is for blocks "
                "with that value in the zone field; leave its bearing empty for all directions."
            ),
            tr(
                "Phases, stockpiles, limits and the project's money are under Advanced too. Write "
                "a filter as class=measured|indicated; rock=2, a cut-off as cu=0.2, an opening "
                "stock as tonnes=2e6; cu=0.4, and where a limit counts as mill; waste."
            ),
            tr(
                "This form is for scripts and models. Plugins > Pit Scheduler > Scenario editor "
                "is easier, and also changes a file."
            ),
        ]

    def initAlgorithm(self, configuration: Any = None) -> None:
        for parameter in (
            *_first_things(),
            *map(advanced, (*_rules(), *_block_model(), *_ore(), *_phases(), *_money())),
            shared.scenario_output("OUTPUT", tr("Scenario file")),
        ):
            self.addParameter(parameter)

    def execute(
        self, parameters: Parameters, context: QgsProcessingContext, feedback: Feedback
    ) -> dict[str, Any]:
        require("tomli_w")
        from ..provider.parameters.scenario_form import scenario_from_form
        from ..solver.formats.scenario.scenario_file import scenario_text, scenario_warnings

        form = {
            definition.name(): self._entry(definition, parameters, context)
            for definition in self.parameterDefinitions()
            if not definition.isDestination()
            and (shared.is_given(parameters, definition.name()) or definition.name() in _PREFILLED)
        }
        scenario = scenario_from_form(form)
        for warning in scenario_warnings(scenario):
            feedback.warn(warning)
        self.outputs.write_text("OUTPUT", lambda: scenario_text(scenario))
        return {}

    def _entry(
        self, definition: Definition, parameters: Parameters, context: QgsProcessingContext
    ) -> Any:
        name = definition.name()
        if isinstance(definition, QgsProcessingParameterMatrix):
            if isinstance(parameters[name], str):  # QGIS would turn a zone called 01 into 1
                return parameters[name].split(",")
            return self.parameterAsMatrix(parameters, name, context)
        if isinstance(definition, QgsProcessingParameterEnum):
            return definition.options()[self.parameterAsEnum(parameters, name, context)]
        if isinstance(definition, QgsProcessingParameterBoolean):
            return self.parameterAsBoolean(parameters, name, context)
        if isinstance(definition, QgsProcessingParameterString):
            return self.parameterAsString(parameters, name, context)
        return self.parameterAsDouble(parameters, name, context)


def _first_things() -> list[Definition]:
    ready_made = tr("needed, or ready-made values")
    metals = [
        tr("Name"),
        tr("Grade field"),
        tr("Grade unit"),
        tr("Price"),
        tr("Price is per"),
        tr("Refining cost"),
        tr("Capacity"),
    ]
    plants = [
        tr("Name"),
        tr("Cost per tonne"),
        tr("Recoveries (%)"),
        tr("Capacity (t)"),
        tr("Minimum (t)"),
        tr("Value field"),
    ]
    return [
        number("PERIODS", tr("Number of periods"), 10, whole=True),
        number("DISCOUNT_RATE", tr("Discount rate (% a year)"), 10),
        needed(
            _text("TONNES", tr("Tonnes of a block (field or number)")), tr("needed, or a density")
        ),
        needed(_text("DENSITY", tr("Density (field or number)")), tr("needed, or the tonnes")),
        needed(
            _text("SLOPE_ANGLE", tr("Slope angle in degrees (number or field)")),
            tr("needed, or walls or a pattern"),
        ),
        needed(_text("MINING_COST", tr("Mining cost per tonne (number or field)")), ready_made),
        _text("MINING_CAPACITY", tr("Mining capacity (tonnes, by period)")),
        needed(
            _table("METALS", tr("Metals"), metals, ["cu", "cu", "%", "", "t", "", ""]), ready_made
        ),
        needed(_table("PLANTS", tr("Plants"), plants, ["mill", "", "", "", "", ""])),
    ]


def _rules() -> list[Definition]:
    blends = [tr("Plant"), tr("Field"), tr("Lowest average"), tr("Highest average")]
    return [
        _table("BLENDS", tr("Blend limits"), blends),
        _table("WALLS", tr("Walls by bearing or zone"), [tr("Zone"), tr("Bearing"), tr("Angle")]),
        _text("ZONE_FIELD", tr("Zone field")),
        _choice("SLOPE_PATTERN", tr("Slope pattern, instead of an angle"), ["1:5", "1:9"]),
        number("BENCHES", tr("Benches that a slope cone reaches (8 if not set)"), whole=True),
        number("MAX_SINKING", tr("Most benches sunk in a period"), whole=True),
        number("MIN_WIDTH", tr("Minimum mining width")),
        number("HAUL_COST", tr("Haul cost (per tonne and unit of depth)")),
        number("HAUL_LEVEL", tr("Elevation from which depth counts")),
        _text("WASTE_VALUE_FIELD", tr("Field with the value as waste, instead of a mining cost")),
        QgsProcessingParameterBoolean(
            "DISCOUNT_FIRST_PERIOD", tr("Discount the first period"), True
        ),
    ]


def _block_model() -> list[Definition]:
    return [
        _text("X_FIELD", tr("Easting field")),
        _text("Y_FIELD", tr("Northing field")),
        _text("Z_FIELD", tr("Elevation field")),
        QgsProcessingParameterBoolean("INDICES", tr("These fields count cells"), False),
        _text("SIZE", tr("Block size (x; y; z)")),
        number("ROTATION", tr("Rotation (degrees anticlockwise)")),
        _choice("LENGTH_UNIT", tr("Unit of length"), ["m", "ft"]),
        _text("SUB_SIZE", tr("Fields with sub-block sizes (x; y; z)")),
        _text("REBLOCK", tr("Cells to merge (x; y; z)")),
        _text("MISSING", tr("Codes for missing grades, or the word negative")),
        QgsProcessingParameterBoolean(
            "SKIP_OFF_GRID", tr("Skip rows that are off the grid"), False
        ),
        number("FILL_DENSITY", tr("Density of waste to fill empty cells with")),
        _choice(
            "DENSITY_UNIT",
            tr("Unit of density (t/m3 if not set)"),
            ["t/m3", "kg/m3", "lb/ft3", "st/ft3", "ft3/st"],
        ),
    ]


def _ore() -> list[Definition]:
    piles = [
        tr("Name"),
        tr("Plant"),
        tr("Cost per tonne reclaimed"),
        tr("Capacity (t)"),
        tr("Most reclaimed (t)"),
        tr("Accepts"),
        tr("Opening stock"),
    ]
    limits = [
        tr("Name"),
        tr("Amount per tonne"),
        tr("Counted at"),
        tr("Only blocks with"),
        tr("Minimum"),
        tr("Capacity"),
        tr("Total"),
    ]
    curves = [tr("Plant"), tr("Metal"), tr("Grade"), tr("Recovery (%)")]
    return [
        _text("ORE_LOSS", tr("Ore loss (%, number or field)")),
        _text("DILUTION", tr("Dilution (%, number or field)")),
        _text("CLASS_FIELD", tr("Resource class field")),
        _table(
            "METAL_TERMS",
            tr("Payability and royalties"),
            [tr("Metal"), tr("Payable (%)"), tr("Royalty (%)")],
        ),
        _table(
            "PLANT_RULES", tr("What each plant takes"), [tr("Plant"), tr("Accepts"), tr("Cut-off")]
        ),
        _table("RECOVERY_CURVES", tr("Recovery curves"), curves),
        _table("STOCKPILES", tr("Stockpiles"), piles),
        _table("LIMITS", tr("Limits on other sums"), limits),
    ]


def _phases() -> list[Definition]:
    return [
        number("PHASE_COUNT", tr("Most phases to design"), whole=True),
        _text("PHASE_FIELD", tr("Or a field with your own phases")),
        number("MAX_BENCHES", tr("Most benches of a phase in a period"), whole=True),
        number("MAX_ACTIVE", tr("Most phases in a period"), whole=True),
        number("MIN_LEAD", tr("Least lead of a phase over the next (benches)"), whole=True),
        number("MAX_LEAD", tr("Most lead of a phase over the next (benches)"), whole=True),
    ]


def _money() -> list[Definition]:
    return [
        _text("YEARS", tr("Length of a period (years, by period)")),
        _text("INITIAL_CAPITAL", tr("Initial capital")),
        _text("FIXED_COST", tr("Fixed cost (by period)")),
        _text("CAPITAL", tr("Sustaining capital (by period)")),
        _text("CLOSURE_COST", tr("Closure cost")),
        number("TAX_RATE", tr("Tax rate (%)")),
        number("DEPRECIATION", tr("Periods of depreciation"), whole=True),
    ]


def _text(name: str, label: str) -> Definition:
    return QgsProcessingParameterString(name, label, optional=True)


def _choice(name: str, label: str, options: list[str]) -> Definition:
    return QgsProcessingParameterEnum(name, label, options, optional=True)


def _table(name: str, label: str, headers: list[str], start: list[str] | None = None) -> Definition:
    """`start` is a row to fill in, which only the dialog shows."""
    return QgsProcessingParameterMatrix(name, label, 1, False, headers, start, optional=True)
