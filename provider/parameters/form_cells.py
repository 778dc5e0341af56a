"""The texts and tables of a form, as the values of a scenario."""

import re
from collections.abc import Callable, Iterator, Mapping
from typing import Any

from qgis.core import NULL

from ...solver.formats.common.columns import cell_text
from ...solver.formats.common.numerals import COMMA, POINT, Numerals, is_number
from ...solver.model.common.errors import InputError
from ...solver.model.common.language import parameter_name, tr
from . import refuse_point_in_thousands

Section = dict[str, Any]


def _two_ways(text: str) -> InputError:
    return InputError(
        tr(
            '"{value}" can be read in two ways. Write it with a decimal point and no thousands '
            "separator, and put semicolons between the entries of a list.",
            value=text,
        )
    )


def one_number(text: str) -> float | str:
    """Text that is no number stays text, for the scenario's check to name."""
    if not is_number(text):
        return text
    refuse_point_in_thousands(text)
    numerals = Numerals([text])
    marks = numerals.marks()
    if "," in text and len(marks) > 1:
        raise _two_ways(text)
    return float(numerals.values(POINT if POINT in marks else COMMA)[0])


def by_block(text: str) -> float | str:
    value = one_number(text)
    if isinstance(value, str) and re.match(r"[-+$.]*\d", value):
        raise InputError(
            tr('"{value}" must be one number, with no unit, or the name of a field.', value=text)
        )
    return value


def entries(text: str) -> list[str]:
    return [entry.strip() for entry in text.strip("[]").split(";") if entry.strip()]


def numbers(text: str) -> list[float | str]:
    if re.search(r"\d\s+\d{3}(?!\d)", text):  # 100 200 is one number or two
        raise _two_ways(text)
    return [one_number(part) for entry in entries(text) for part in re.split(r",?\s+", entry)]


def missing_codes(text: str) -> Any:
    return text if text.isalpha() else numbers(text)


def as_typed(value: Any) -> Any:
    return value


def read_in(parameter: str, read: Callable[..., Any], *typed: Any) -> Any:
    try:
        return read(*typed)
    except InputError as error:
        raise InputError(f"{parameter_name(parameter)}: {error}") from None


def table_rows(parameter: str, form: Mapping[str, Any], width: int) -> Iterator[list[str]]:
    cells = ["" if cell == NULL else cell_text(cell) for cell in form.get(parameter, ())]
    if len(cells) % width and any(cells):
        raise InputError(
            tr(
                "{parameter} has {count} cells, which do not make rows of {width}. Empty cells "
                "count too, and a list inside a cell takes semicolons.",
                parameter=parameter,
                count=len(cells),
                width=width,
            )
        )
    return filter(any, (cells[start : start + width] for start in range(0, len(cells), width)))


def add_once(section: Section, name: str, value: Any) -> None:
    if not name:
        raise InputError(tr("A row has no name. Give it one, or remove the row."))
    if name in section:
        raise InputError(tr('"{name}" is given twice. Remove one.', name=name))
    section[name] = value


def named_rows(
    parameter: str, form: Mapping[str, Any], keys: Mapping[str, Callable[[str], Any]]
) -> Section:
    sections: Section = {}
    for name, *row in table_rows(parameter, form, 1 + len(keys)):
        typed = zip(keys.items(), row, strict=True)
        given = {key: read_in(parameter, read, cell) for (key, read), cell in typed if cell}
        read_in(parameter, add_once, sections, name, given)
    return sections


def _pairs(text: str, example: str) -> dict[str, str]:
    pairs: dict[str, str] = {}
    for entry in entries(text):
        name, sign, value = entry.partition("=")
        if not sign or "=" in value:
            raise InputError(
                tr('Write "{value}" in this way: {example}', value=text, example=example)
            )
        add_once(pairs, name.strip(), value.strip())
    return pairs


def by_field(text: str) -> dict[str, float | str]:
    """A cut-off, or an opening stock."""
    return {name: one_number(value) for name, value in _pairs(text, "cu=0.4; au=0.1").items()}


def block_filter(text: str) -> dict[str, list[float] | list[str]]:
    """A field's values are numbers only if all are plainly so: a code such as 01 is a text."""
    wanted: dict[str, list[float] | list[str]] = {}
    for name, listed in _pairs(text, "class=measured|indicated; rock=2").items():
        values = [value.strip() for value in listed.split("|") if value.strip()]
        plain = all(re.fullmatch(r"-?(0|[1-9]\d*)(\.\d+)?", value) for value in values)
        wanted[name] = [float(value) for value in values] if plain else values
    return wanted
