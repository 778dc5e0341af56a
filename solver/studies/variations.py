"""A scenario's `[study]` as numbered cases."""

import copy
import math
import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from fnmatch import fnmatchcase
from typing import Any

from ..formats.scenario.definitions import KEYS
from ..formats.scenario.scenario_file import scenario_from_mapping, scenario_to_mapping
from ..formats.scenario.values import ScenarioError
from ..model.common.errors import InputError
from ..model.common.language import tr
from ..model.data.scenario import Scenario

_MOST_CASES = 10_000

Value = float | str | list[Any]

_CHOICES = {
    "format",
    "grade_unit",
    "price_per",
    "length_unit",
    "density_unit",
    "pattern",
    "off_grid",
}
"""Keys that hold neither a quantity nor a field. Units would also change the results' meaning."""

_SECTIONS = "|".join(dict.fromkeys(section.split(".")[0] for section in KEYS))
BETWEEN_KEYS = re.compile(rf"\s*,\s*(?=(?:{_SECTIONS})\.)")  # a plant's name may hold a comma
_NO_FIELDS = re.compile(
    r"blocks\.missing|stockpiles\..+\.plant|limits\..+\.to"
    r"|(plants|stockpiles|limits)\..+\.(accepts|opening|where)\..+"
)


def names_fields(key: str) -> bool:
    """Whether a text that this key holds is the name of a field."""
    return not _NO_FIELDS.fullmatch(key)


@dataclass(frozen=True)
class Variations:
    base: Scenario  # without its `[study]`
    values: Mapping[str, Sequence[Value]]  # by key, with the patterns expanded; for keys that are
    # joined by commas, each value is a list with an entry for each

    def __len__(self) -> int:
        return math.prod(len(values) for values in self.values.values())

    @property
    def numbers(self) -> range:
        return range(1, len(self) + 1)

    def choices(self, number: int) -> dict[str, Value]:
        """What each key holds in a case. Cases count from 1, and the last key varies fastest."""
        left, chosen = number - 1, {}
        for key, values in reversed([*self.values.items()]):
            left, at = divmod(left, len(values))
            chosen[key] = values[at]
        return {key: chosen[key] for key in self.values}

    def settings(self, number: int) -> dict[str, Value]:
        """As `choices`, with the joined keys apart."""
        settings: dict[str, Value] = {}
        for joined, chosen in self.choices(number).items():
            keys = BETWEEN_KEYS.split(joined)
            apart = chosen if len(keys) > 1 and isinstance(chosen, list) else [chosen]
            settings.update(zip(keys, apart, strict=True))
        return settings

    def by_key(self) -> dict[str, list[Value]]:
        """What each single key holds in each case."""
        cases = [self.settings(number) for number in self.numbers]
        return {key: [case[key] for case in cases] for key in cases[0]}

    def name(self, number: int) -> str:
        settings = "; ".join(f"{key} = {value}" for key, value in self.settings(number).items())
        return tr("case {number} of [study] ({settings})", number=number, settings=settings)

    def scenario(self, number: int) -> Scenario:
        """Checked as a file of its own would be."""
        return scenario_from_mapping(*self._document(number))

    def clash(self, number: int) -> str | None:
        """Why a well-formed case can have no schedule. Any other fault in it is raised.

        Among the combinations of minimums and capacities, some may be impossible and the rest not.
        """
        document, source = self._document(number)
        try:
            scenario_from_mapping(document, source)
        except ScenarioError as error:
            if not error.key.endswith(".minimum"):
                raise
            for section in *document["plants"].values(), *document.get("limits", {}).values():
                if "minimum" in section:
                    section.pop("capacity", None)
            scenario_from_mapping(document, source)
            return str(error)
        return None

    def _document(self, number: int) -> tuple[dict[str, Any], str]:
        document = copy.deepcopy(dict(scenario_to_mapping(self.base)))
        source = ", ".join(filter(None, [self.base.source, self.name(number)]))
        for key, value in self.settings(number).items():
            *sections, last = _path(key, document, source)
            table: Any = document
            for section in sections:
                table = table.setdefault(section, {})
            table[last] = value
        return document, source


def read_variations(scenario: Scenario, fields: Sequence[str]) -> Variations:
    source = scenario.source or tr("The scenario")
    values: dict[str, list[Value]] = {}
    seen: set[str] = set()
    for joined, given in flattened(scenario.study):
        keys = BETWEEN_KEYS.split(joined.strip())
        for key in keys:
            if key in seen:
                raise InputError(tr("{source}: [study] has {key} twice.", source=source, key=key))
            seen.add(key)
        values[", ".join(keys)] = (
            _together(keys, given, fields, source)
            if len(keys) > 1
            else _alternatives(keys[0], given, fields, source)
        )
    if not values:
        raise InputError(
            tr(
                "{source} has no [study] section, so there is nothing to vary. Add one, with "
                "lines such as {example}.",
                source=source,
                example='"mining.cost" = [1.5, 2.0, 2.5]',
            )
        )
    count = math.prod(map(len, values.values()))
    if count > _MOST_CASES:
        raise InputError(
            tr(
                "{source}: [study] makes {count:,} cases ({lengths}), and at most {most:,} can be "
                "run. Shorten its lists, or split the study.",
                source=source,
                count=count,
                lengths=" × ".join(str(len(listed)) for listed in values.values()),
                most=_MOST_CASES,
            )
        )
    return Variations(replace(scenario, study={}), values)


def flattened(table: Mapping[str, object], prefix: str = "") -> Iterator[tuple[str, object]]:
    """TOML reads a dotted key without quotes as tables within tables."""
    for key, given in table.items():
        if isinstance(given, Mapping):
            yield from flattened(given, f"{prefix}{key}.")
        else:
            yield f"{prefix}{key}", given


def _together(keys: list[str], given: object, fields: Sequence[str], source: str) -> list[Value]:
    """The rows of keys that vary together. Patterns in one row pair their fields in order."""
    rows = _plain(given)
    if not (isinstance(rows, list) and rows) or any(
        not isinstance(row, list) or len(row) != len(keys) for row in rows
    ):
        raise InputError(
            tr(
                '{source}: "{keys}" in [study] needs a list of rows, each with one value for each '
                "of its {count} keys. For two keys, write such as [[8e6, 500e6], [10e6, 580e6]].",
                source=source,
                keys=", ".join(keys),
                count=len(keys),
            )
        )
    together: list[Value] = []
    for row in rows:
        found = [
            _alternatives(key, [value], fields, source)
            for key, value in zip(keys, row, strict=True)
        ]
        counts = {len(each) for each, value in zip(found, row, strict=True) if each != [value]}
        if len(counts) > 1:
            raise InputError(
                tr(
                    '{source}: the patterns for "{keys}" in [study] match different numbers of '
                    "fields ({counts}), so they cannot be paired. Narrow them, or list the fields.",
                    source=source,
                    keys=", ".join(keys),
                    counts=", ".join(map(str, sorted(counts))),
                )
            )
        for at in range(max(counts, default=1)):
            together.append([each[at % len(each)] for each in found])
    return together


def _alternatives(key: str, given: object, fields: Sequence[str], source: str) -> list[Value]:
    listed = _plain([given] if isinstance(given, str) else given)
    if not isinstance(listed, list) or not listed:
        raise InputError(
            tr(
                "{source}: {key} in [study] needs a list of the values to try, such as [1, 2, 3], "
                'or a pattern of fields, such as "cu_*".',
                source=source,
                key=key,
            )
        )
    fixed = key.split(".")[0] == "study" or (key.split(".")[-1] in _CHOICES and names_fields(key))
    if fixed or any(type(value) not in (int, float, str, list) for value in listed):
        raise InputError(
            tr(
                "{source}: [study] cannot vary {key} in this way. It varies keys that hold a "
                "number, a list or a field's name.",
                source=source,
                key=key,
            )
        )
    return [found for value in listed for found in _matches(key, value, fields, source)]


def _plain(value: Any) -> Any:
    """As TOML would give it: from Python may come tuples, ranges and numpy's types."""
    value = value.tolist() if hasattr(value, "tolist") else value
    return [_plain(item) for item in value] if isinstance(value, list | tuple | range) else value


def _matches(key: str, value: Value, fields: Sequence[str], source: str) -> list[Value]:
    if not isinstance(value, str) or not {"*", "?"} & set(value) or value in fields:
        return [value]
    if not names_fields(key):
        return [value]
    pattern = value.casefold().replace("[", "[[]")  # a field may be called "cu [%] 01"
    found: list[Value] = [name for name in fields if fnmatchcase(name.casefold(), pattern)]
    if not found:
        raise InputError(
            tr(
                '{source}: no field matches "{pattern}", which [study] gives for {key}. The fields '
                "are: {fields}.",
                source=source,
                pattern=value,
                key=key,
                fields=", ".join(fields),
            )
        )
    return found


def _path(key: str, document: Mapping[str, Any], source: str) -> list[str]:
    """The tables that lead to a key. The name of a metal, plant or zone may itself hold dots."""
    path: list[str] = []
    table, rest = document, key
    while inner := [name for name in table if rest.startswith(f"{name}.")]:
        name = max(inner, key=len)
        if not isinstance(table[name], Mapping):
            raise InputError(
                tr(
                    "{source}: {key} is not a key, because {outer} is not a table. To vary a "
                    "list, give a list of whole lists.",
                    source=source,
                    key=key,
                    outer=".".join([*path, name]),
                )
            )
        path.append(name)
        table, rest = table[name], rest.removeprefix(f"{name}.")
    group = rest.split(".")[0]
    if not path and f"{group}.NAME" in KEYS:
        raise InputError(
            tr(
                "{source}: {key} cannot be varied, because the scenario has no {section}. Add "
                "that section to the scenario first.",
                source=source,
                key=key,
                section=group,
            )
        )
    if len(path) == 1 and f"{path[0]}.NAME" in KEYS:
        raise InputError(
            tr(
                "{source}: {key} is not a key of the scenario's {section}, which are: {names}.",
                source=source,
                key=key,
                section=path[0],
                names=", ".join(table),
            )
        )
    return path + ([rest] if rest in table else rest.split(".", 1))
