"""Scenario files: TOML to a checked Scenario, and back."""

import copy
import os
import re
import tomllib
from collections.abc import Mapping
from dataclasses import MISSING, fields, is_dataclass, replace
from pathlib import Path
from typing import Any

from ...model.common.errors import InputError
from ...model.common.language import tr
from ...model.data.scenario import Scenario
from ..common.text_files import read_bytes, read_text
from .definitions import ATTRIBUTES, KEYS
from .keys import FORMAT, checked_scenario
from .scenario_warnings import scenario_warnings
from .values import PerPeriod

__all__ = [
    "parse_scenario",
    "read_scenario",
    "scenario_from_mapping",
    "scenario_text",
    "scenario_to_mapping",
    "scenario_warnings",
]

_MOST_BYTES = 10_000_000
_BY_PERIOD = {
    name for kinds in KEYS.values() for name, kind in kinds.items() if isinstance(kind, PerPeriod)
}
_KEY_OF = {attribute: key for key, attribute in ATTRIBUTES.items()}


def read_scenario(path: str | os.PathLike[str]) -> Scenario:
    """Read and check a scenario file. Any fault is an InputError that names the key or line."""
    file = Path(path)
    if not os.path.exists(file) and os.path.isfile(saved := f"{file}.txt"):
        raise InputError(
            tr(
                "{path} is not there, but {other} is: a text editor has added the ending. Choose "
                "that file.",
                path=file,
                other=os.path.basename(saved),
            )
        )
    if len(read_bytes(file, _MOST_BYTES + 1)) > _MOST_BYTES:
        raise InputError(
            tr("{source} is too large to be a scenario. Choose a .toml file.", source=file.name)
        )
    text = read_text(file)
    scenario = parse_scenario(text.content.decode(), file.name)
    # A wrong guess does no harm where only comments have accents.
    if text.guessed and not str(scenario_to_mapping(scenario)).isascii():
        return replace(scenario, code_page=text.encoding)
    return scenario


def parse_scenario(text: str, source: str = "") -> Scenario:
    text = re.sub(r"\r\n?", "\n", text.lstrip("\ufeff"))
    try:
        mapping = tomllib.loads(text)
    except (ValueError, RecursionError) as error:
        if "\xa0" in text:  # copied from a web page or a word processor
            return parse_scenario(text.replace("\xa0", " "), source)
        raise InputError(_syntax_message(text, source, str(error))) from None
    return scenario_from_mapping(mapping, source)


def scenario_from_mapping(mapping: Mapping[str, Any], source: str = "") -> Scenario:
    """Check nested mappings that are laid out as the file is."""
    return checked_scenario(mapping, source)


def scenario_to_mapping(scenario: Scenario) -> dict[str, Any]:
    """New nested dictionaries and lists, laid out as the file is, without the defaults."""
    schedule = {"periods": scenario.periods, "discount_rate": _plain(scenario.discount_rate)}
    if not scenario.discount_first_period:
        schedule["discount_first_period"] = False
    if scenario.years != Scenario.years:
        schedule["years"] = _plain(scenario.years if scenario.years[1:] else scenario.years[0])
    sections = {
        "format": FORMAT,
        "schedule": schedule,
        "blocks": _plain(scenario.blocks),
        "slope": _plain(scenario.slope),
        "mining": _plain(scenario.mining),
        "phases": scenario.phases and _plain(scenario.phases),
        "metals": {metal.name: _plain(metal) for metal in scenario.metals},
        "plants": {plant.name: _plain(plant) for plant in scenario.plants},
        "stockpiles": {pile.name: _plain(pile) for pile in scenario.stockpiles},
        "limits": {limit.name: _plain(limit) for limit in scenario.limits},
        "finance": scenario.finance and _plain(scenario.finance),
        "study": copy.deepcopy(dict(scenario.study)),
    }
    # A [finance] of nothing but defaults still asks for its columns.
    return {
        name: section
        for name, section in sections.items()
        if section or (name == "finance" and section is not None)
    }


def scenario_text(scenario: Scenario) -> str:
    """The scenario as a file that reads back to an equal one."""
    import tomli_w

    text = tomli_w.dumps(scenario_to_mapping(scenario))
    # tomli_w gives each number of a list its own line; planners read [20, 20, 15] better.
    return re.sub(
        r"\[\n((?: +[-+.\de]+,\n)+) *\]", lambda found: f"[{' '.join(found[1].split())[:-1]}]", text
    )


def _plain(value: Any) -> Any:
    if is_dataclass(value):
        section = {}
        for field in fields(value):
            entry = getattr(value, field.name)
            default = field.default if field.default_factory is MISSING else field.default_factory()
            if field.name != "name" and entry != default:
                single = field.name in _BY_PERIOD and len(entry) == 1
                section[_KEY_OF.get(field.name, field.name)] = _plain(entry[0] if single else entry)
        return section
    if isinstance(value, Mapping):
        return {name: _plain(entry) for name, entry in value.items()}
    if isinstance(value, tuple | list):
        return [_plain(entry) for entry in value]
    if isinstance(value, str | bool):
        return value
    return int(value) if float(value).is_integer() and abs(value) < 2**53 else float(value)


def _syntax_message(text: str, source: str, reason: str) -> str:
    lines = text.rstrip().split("\n")
    place = re.search(r"\(at line (\d+)", reason)
    number = min(int(place[1]), len(lines)) if place else len(lines)
    line = lines[number - 1]
    if re.search("[“”‘’„]", line):
        advice = tr("Replace the curly quotes with straight ones.")
    elif re.search("twice|overwrite|duplicate", reason, re.I):
        advice = tr("The key or section is given twice. Remove one.")
    elif re.search(r"=[\s\[]*[-+$]?\.?\d", line):
        advice = tr(
            "Write numbers as 0.75, 25000000 or 25e6: no decimal comma, thousands separator or "
            "unit."
        )
    else:
        advice = tr(
            'Write each line as key = value, with text in "quotes", and sections as [name].'
        )
    return tr(
        "{source}, line {line}: this is not valid TOML ({reason}): {text}\n{advice}",
        source=source,
        line=number,
        reason=reason.split(" (at ")[0][:100],
        text=line.strip()[:100],
        advice=advice,
    )
