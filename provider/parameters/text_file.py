"""The parameters that say how a text file or a workbook is laid out, where it is not detected."""

import re
from collections.abc import Mapping
from typing import TYPE_CHECKING, Any

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingParameterEnum,
    QgsProcessingParameterString,
)

from ...solver.model.common.language import tr
from . import Definition, is_given, number

if TYPE_CHECKING:
    from ...solver.formats.blocks.block_source import ReadOptions

# What each position of a list stands for. The first leaves it to detection.
_SEPARATORS = (None, ",", ";", "\t", " ", "|")
_DECIMALS = (None, ".", ",")


def text(name: str, label: str) -> Definition:
    return QgsProcessingParameterString(name, label, optional=True)


def detected(name: str, label: str, *options: str) -> Definition:
    return QgsProcessingParameterEnum(name, label, [tr("Detect"), *options], defaultValue=0)


def listed(names: str | None) -> tuple[str, ...]:
    return tuple(name.strip() for name in re.split("[,;]", names)) if names else ()


def file_parameters() -> list[Definition]:
    separators = tr("Comma"), tr("Semicolon"), tr("Tab"), tr("Spaces"), tr("Vertical bar")
    return [
        text("ENCODING", tr("Encoding, such as cp1251")),
        detected("SEPARATOR", tr("Separator"), *separators),
        detected(
            "DECIMAL",
            tr("Decimal mark"),
            tr("Point: 1,250 is over a thousand"),
            tr("Comma: 1,250 is one and a quarter"),
        ),
        number("HEADER_LINE", tr("Line of the header (0 for none)"), whole=True, low=0),
        number("DATA_LINE", tr("First line of data"), whole=True, low=1),
        text("FIELD_NAMES", tr("Column names, such as x,y,z,au")),
        text("SHEET", tr("Sheet of a workbook")),
    ]


def read_options(
    algorithm: QgsProcessingAlgorithm, parameters: Mapping[str, Any], context: QgsProcessingContext
) -> "ReadOptions":
    from ...solver.formats.blocks.block_source import ReadOptions

    def words(name: str) -> str | None:
        return algorithm.parameterAsString(parameters, name, context).strip() or None

    def line(name: str) -> int | None:
        given = is_given(parameters, name)
        return algorithm.parameterAsInt(parameters, name, context) if given else None

    return ReadOptions(
        encoding=words("ENCODING"),
        separator=_SEPARATORS[algorithm.parameterAsEnum(parameters, "SEPARATOR", context)],
        decimal=_DECIMALS[algorithm.parameterAsEnum(parameters, "DECIMAL", context)],
        header_line=line("HEADER_LINE"),
        data_line=line("DATA_LINE"),
        names=listed(words("FIELD_NAMES")),
        sheet=words("SHEET"),
    )
