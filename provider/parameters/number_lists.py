"""Lists of numbers that are typed as text, such as 0.5, 1 or 0.3:1.5:0.1."""

import re
from collections.abc import Mapping
from typing import Any

from qgis.core import QgsProcessingAlgorithm, QgsProcessingContext

from ...solver.model.common.errors import InputError
from ...solver.model.common.language import tr

_MOST_STEPS = 10_000  # more than any algorithm takes, and few enough to list


def read_number_list(
    algorithm: QgsProcessingAlgorithm,
    parameters: Mapping[str, Any],
    name: str,
    context: QgsProcessingContext,
) -> list[float]:
    """A string parameter's numbers. A script may give a list instead."""
    given = parameters.get(name)
    if isinstance(given, list | tuple):
        return numbers_in(" ".join(map(str, given)), name)
    return numbers_in(algorithm.parameterAsString(parameters, name, context), name)


def numbers_in(text: str, parameter: str) -> list[float]:
    """Numbers and first:last:step ranges, between commas, semicolons or spaces."""
    text = re.sub(r"\s*:\s*", ":", text.strip("[] "))
    # With no point anywhere, 0,5 has a decimal comma, and is not 0 and 5. But 0,1,2 is a list.
    whole_numbers = re.fullmatch(r"\d+(,[1-9]\d*){2,}", text)
    if "." not in text and not whole_numbers and re.search(r"(?<!\d)0,\d|\d,\d+[\s;:]", text):
        text = re.sub(r"(?<=\d),(?=\d)", ".", text)
    numbers = []
    for entry in filter(None, re.split(r"[\s,;]+", text)):
        try:
            numbers.extend(_expanded([float(part) for part in entry.split(":")]))
        except ValueError:
            raise InputError(
                tr(
                    '{parameter}: "{entry}" is neither a number, such as 0.8, nor a rising range '
                    "first:last:step, such as 0.3:1.5:0.1.",
                    parameter=parameter,
                    entry=entry,
                )
            ) from None
    return numbers


def _expanded(numbers: list[float]) -> list[float]:
    if len(numbers) == 1:
        return numbers
    first, last, step = numbers
    if not (step > 0 and 0 <= (last - first) / step < _MOST_STEPS):
        raise ValueError(numbers)
    return [
        round(first + count * step, 9) for count in range(int((last - first) / step + 1e-9) + 1)
    ]
