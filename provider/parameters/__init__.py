"""Parameters that several algorithms share, made in one place, and read in one place."""

import math
import re
from collections.abc import Mapping
from numbers import Real
from typing import TYPE_CHECKING, Any, TypeAlias

from qgis.core import (
    NULL,
    QgsProcessing,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterCrs,
    QgsProcessingParameterDefinition,
    QgsProcessingParameterEnum,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterField,
    QgsProcessingParameterFile,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterNumber,
    QgsProcessingParameterRasterLayer,
    QgsProperty,
)

from ...solver.model.common.errors import InputError
from ...solver.model.common.language import parameter_name, tr
from ..translation import writes_decimal_commas

if TYPE_CHECKING:
    from ...solver.model.data.schedule import Settings

Definition: TypeAlias = QgsProcessingParameterDefinition
POINTS = QgsProcessing.SourceType.TypeVectorPoint
LINES = QgsProcessing.SourceType.TypeVectorLine
POLYGONS = QgsProcessing.SourceType.TypeVectorPolygon
ANY_GEOMETRY = QgsProcessing.SourceType.TypeVectorAnyGeometry
TABLE = QgsProcessing.SourceType.TypeVector

NEEDED = "pit_scheduler_needed"  # in a parameter's metadata

_NUMBER = re.compile(r"[+-]?(\d+\.?\d*|\.\d+)([eE][+-]?\d+)?", re.ASCII)  # Python also takes 1_000


def advanced(parameter: Definition) -> Definition:
    """Fold a parameter under Advanced."""
    parameter.setFlags(parameter.flags() | Definition.Flag.FlagAdvanced)
    return parameter


def explained(parameter: Definition, text: str) -> Definition:
    """Give a parameter its tooltip, which `qgis_process help` prints too."""
    parameter.setHelp(text)
    return parameter


def needed(parameter: Definition, unless: str = "") -> Definition:
    """Have the dialog say so, although something else can stand for it and its flag is optional."""
    parameter.setMetadata(parameter.metadata() | {NEEDED: unless or tr("needed")})
    return parameter


def number(
    name: str,
    label: str,
    default: float | None = None,
    *,
    whole: bool = False,
    low: float | None = None,
    high: float | None = None,
) -> Definition:
    """Optional where it has no default."""
    kinds = QgsProcessingParameterNumber.Type
    parameter = QgsProcessingParameterNumber(
        name, label, kinds.Integer if whole else kinds.Double, default, optional=default is None
    )
    if low is not None:
        parameter.setMinimum(low)
    if high is not None:
        parameter.setMaximum(high)
    return parameter


def field(name: str, label: str, default: str | None = None) -> Definition:
    """One of INPUT's fields, of any type: numbers may be stored as text."""
    return QgsProcessingParameterField(name, label, default, "INPUT", optional=True)


def block_model(label: str | None = None) -> Definition:
    """INPUT."""
    return explained(
        QgsProcessingParameterFeatureSource("INPUT", label or tr("Block model"), [TABLE]),
        tr("Points at the centroids, polygons of the footprints, or a table with coordinates."),
    )


def scenario_file(is_needed: bool = True) -> Definition:
    """SCENARIO. Its flag is always optional, because a layer can carry one."""
    # QGIS refuses a name that fits no filter, such as MINE.TOML or Notepad's mine.toml.txt.
    files = f"{tr('Scenario files')} (*.toml *.TOML *.toml.txt);;{tr('All files')} (*)"
    parameter = explained(
        QgsProcessingParameterFile(
            "SCENARIO", tr("Scenario file"), optional=True, fileFilter=files
        ),
        tr("Prices, costs, slopes and capacities. Left empty, the layer's own scenario is used."),
    )
    return needed(parameter, tr("needed unless the layer carries one")) if is_needed else parameter


def crs() -> Definition:
    """CRS."""
    return advanced(
        QgsProcessingParameterCrs("CRS", tr("CRS of a block model that has none"), optional=True)
    )


def ground() -> list[Definition]:
    """TOPOGRAPHY and KEEP_OUT."""
    topography = explained(
        QgsProcessingParameterRasterLayer("TOPOGRAPHY", tr("Topography"), optional=True),
        tr(
            "An elevation raster, in the model's unit of length. Rock above it is gone. Import "
            "surface makes one from triangles, contours or points."
        ),
    )
    keep_out = explained(
        QgsProcessingParameterFeatureSource(
            "KEEP_OUT", tr("Keep-out areas"), [POLYGONS, LINES], optional=True
        ),
        tr("No block that overlaps one of these polygons or closed lines is mined."),
    )
    return [advanced(topography), advanced(keep_out)]


def method() -> Definition:
    """METHOD."""
    options = [tr("Penalised, as published"), tr("Best NPV"), tr("Exact (small models only)")]
    return advanced(QgsProcessingParameterEnum("METHOD", tr("Method"), options, defaultValue=1))


def effort() -> Definition:
    """EFFORT."""
    options = [tr("Quick"), tr("Normal"), tr("Thorough")]
    return explained(
        QgsProcessingParameterEnum("EFFORT", tr("Effort"), options, defaultValue=1),
        tr("Counted in work, not in seconds: the same effort and seed give the same schedule."),
    )


def time_limit() -> Definition:
    """TIME_LIMIT."""
    return explained(
        advanced(number("TIME_LIMIT", tr("Time limit (seconds)"), low=0)),
        tr("When the time is up, the best valid schedule so far is returned, with a warning."),
    )


def seed() -> Definition:
    """SEED."""
    return advanced(number("SEED", tr("Random seed"), 0, whole=True, low=0, high=2**31 - 1))


def bound() -> Definition:
    """BOUND."""
    return advanced(QgsProcessingParameterBoolean("BOUND", tr("Prove an upper bound"), True))


def search() -> list[Definition]:
    """METHOD, EFFORT, TIME_LIMIT, SEED and BOUND."""
    return [method(), effort(), time_limit(), seed(), bound()]


def layer_output(
    name: str, label: str, kind: Any = ANY_GEOMETRY, *, by_default: bool = True
) -> Definition:
    """A layer or, with `TABLE`, a table. Like every output it can be left out."""
    return QgsProcessingParameterFeatureSink(
        name, label, kind, optional=True, createByDefault=by_default
    )


def file_output(name: str, label: str, file_filter: str, *, by_default: bool = True) -> Definition:
    """`file_filter` is such as "PDF files (*.pdf)"."""
    return QgsProcessingParameterFileDestination(
        name, label, file_filter, optional=True, createByDefault=by_default
    )


def report_output(*, by_default: bool = True) -> Definition:
    """OUTPUT_REPORT. Processing knows a web page by its filter's ending."""
    pages = tr("HTML files") + " (*.html)"
    return file_output("OUTPUT_REPORT", tr("Report"), pages, by_default=by_default)


def scenario_output(name: str, label: str, *, by_default: bool = True) -> Definition:
    return file_output(name, label, tr("Scenario files") + " (*.toml)", by_default=by_default)


def is_given(parameters: Mapping[str, Any], name: str) -> bool:
    """Dialogs, models and scripts each have their own way to leave a parameter out."""
    value = parameters.get(name)
    if isinstance(value, str | list):
        return bool(value)
    return not (value is None or (isinstance(value, type(NULL)) and value == NULL))


def check_typed_values(
    algorithm: QgsProcessingAlgorithm, parameters: Mapping[str, Any], context: QgsProcessingContext
) -> None:
    """Processing takes MINING_COST=2,5 for zero, and UPDATE_INPUT=no for true."""
    for definition in algorithm.parameterDefinitions():
        name = definition.name()
        if not is_given(parameters, name):
            continue
        value = parameters[name]
        if isinstance(value, QgsProperty):
            value = value.value(context.expressionContext())[0]
        if isinstance(definition, QgsProcessingParameterNumber) and not _is_number(value):
            raise InputError(
                tr(
                    '{parameter}: "{value}" is not a number. Write it with a decimal point, and '
                    "without thousands separators or units.",
                    parameter=name,
                    value=value,
                )
            )
        is_number = isinstance(definition, QgsProcessingParameterNumber)
        if is_number and isinstance(value, str) and writes_decimal_commas():
            try:
                refuse_point_in_thousands(value.strip())
            except InputError as error:
                raise InputError(f"{parameter_name(name)}: {error}") from None
        is_switch = isinstance(definition, QgsProcessingParameterBoolean)
        if is_switch and str(value).lower() not in ("true", "false", "1", "0"):
            raise InputError(
                tr('{parameter}: "{value}" is neither true nor false.', parameter=name, value=value)
            )


def refuse_point_in_thousands(text: str) -> None:
    """2.000 is refused in any language, and 2.125 in those that write decimal commas."""
    if re.fullmatch(r"[+-]?[1-9]\d{0,2}\.\d{3}", text) and (
        text.endswith("000") or writes_decimal_commas()
    ):
        raise InputError(
            tr(
                '"{value}" can be read in two ways. Write {large} or {small}, whichever you mean.',
                value=text,
                large=text.replace(".", ""),
                small=text.rstrip("0").rstrip(".") if text.endswith("0") else f"{text}0",
            )
        )


def _is_number(value: Any) -> bool:
    if isinstance(value, str) and _NUMBER.fullmatch(value.strip()):
        value = float(value)
    return isinstance(value, Real) and math.isfinite(value)


def read_settings(
    algorithm: QgsProcessingAlgorithm, parameters: Mapping[str, Any], context: QgsProcessingContext
) -> "Settings":
    """Those of METHOD, EFFORT, TIME_LIMIT, SEED and BOUND that the algorithm has."""
    from ...solver.model.data.schedule import Effort, Method, Settings

    def given(name: str) -> bool:
        return bool(algorithm.parameterDefinition(name)) and is_given(parameters, name)

    chosen: dict[str, Any] = {}
    if given("METHOD"):
        chosen["method"] = Method(algorithm.parameterAsEnum(parameters, "METHOD", context))
    if given("EFFORT"):
        chosen["effort"] = Effort(algorithm.parameterAsEnum(parameters, "EFFORT", context))
    if given("SEED"):
        chosen["seed"] = algorithm.parameterAsInt(parameters, "SEED", context)
    if given("BOUND"):
        chosen["bound"] = algorithm.parameterAsBoolean(parameters, "BOUND", context)
    if given("TIME_LIMIT"):
        chosen["time_limit"] = algorithm.parameterAsDouble(parameters, "TIME_LIMIT", context)
        if not chosen["time_limit"] > 0:
            raise InputError(tr("TIME_LIMIT must be above zero. Leave it empty for no limit."))
    return Settings(**chosen)
